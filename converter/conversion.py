"""`convert`: runs the two passes, then puts the output and the report in place."""

import os
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from converter import review as record_review
from converter.errors import ConversionError, describe
from converter.output.destination import Destination
from converter.output.drafts import flushing, put_in_place, temporary_folder
from converter.pipeline import run
from converter.pipeline.options import Options, PathLike
from converter.report.draft import Draft
from converter.report.findings import Finding, catalogue
from converter.report.folder import ReportFolder
from converter.report.summary import Summary, summarise
from converter.wording import say, speaking


def convert(
    inputs: PathLike | Sequence[PathLike],
    output: PathLike,
    *,
    report: PathLike | None = None,
    schema: PathLike | None = None,
    mappings: PathLike | None = None,
    system: str | None = None,
    jobs: int | None = None,
    strict: bool = False,
    lang: str = "en",
    split_size: int | None = None,
    exporter: str = "auto",
    default_status: str = "bozza",
    index_terms: str = "records",
    previous: PathLike | Sequence[PathLike] = (),
    keep_going: bool = False,
    review: str | Sequence[str] = (),
) -> Summary:
    """Convert a legacy dump to ICAR IMPORT 2, as `icar-convert convert` does. `split_size` is in bytes.

    Raises ConversionError where the command exits with 2: no output was written, and an earlier one is intact.
    """
    with speaking(lang):
        options = Options(
            inputs=_several(inputs),
            mappings=mappings,
            schema=None if schema is None else Path(schema),
            system=system,
            jobs=jobs,
            language=lang,
            split_size=split_size,
            exporter=exporter,
            default_status=default_status,
            index_terms=index_terms,
            previous=_several(previous),
            keep_going=keep_going,
            review=[review] if isinstance(review, str) else list(review),
        )
        return convert_with(options, output, report, strict)


def _several(paths: PathLike | Sequence[PathLike]) -> list[PathLike]:
    return [paths] if isinstance(paths, str | os.PathLike) else list(paths)


def report_path(output: PathLike, report: PathLike | None) -> Path:
    return Destination.named(output, False).default_report if report is None else Path(report)


def convert_with(options: Options, output: PathLike, report: PathLike | None, strict: bool) -> Summary:
    try:
        destination = Destination.named(output, options.split_size is not None)
        folder = ReportFolder(report_path(output, report))
        if destination.path and destination.path.resolve() == folder.path.resolve():
            raise ConversionError(say("output-is-report", output=output))
        if any(Path(each).resolve() == folder.path.resolve() for each in options.previous):
            raise ConversionError(say("previous-is-report", folder=folder.path))
        return _convert(options, destination, folder, strict)
    except OSError as error:
        raise ConversionError(describe(error, os.fspath(output))) from error


def _convert(options: Options, destination: Destination, folder: ReportFolder, strict: bool) -> Summary:
    schema = _vetted(options.schema)
    with ExitStack() as stack:
        work = stack.enter_context(run.started(options))
        # Each is drafted on the disk where it will stay, so that a rename can finish it.
        beside_output = None if destination.path is None or destination.is_stream else destination.path.resolve().parent
        output_draft = stack.enter_context(temporary_folder(beside_output))
        nearest = next(each for each in (folder.path.resolve(), *folder.path.resolve().parents) if each.is_dir())
        draft = Draft(stack.enter_context(temporary_folder(nearest)), options.language)

        work.read(draft, destination, [folder.path], folder.protect)
        parts = work.write(draft, output_draft)
        has_output = any(outcome == "written" for _, outcome in draft.totals().records)
        paths = destination.paths(len(parts.paths)) if has_output else []
        for number in parts.oversize:
            draft.finding(Finding("oversize-part", "", paths[number - 1].name, 0, "", ""))
        with flushing(parts.paths, destination), work.remembering(draft):
            record_review.write(work, draft, parts.paths)
        summary = summarise(draft.totals(), [path.name for path in paths], schema, draft.mets_count, strict)
        draft.finish(summary)

        put_in_place(parts.paths if has_output else [], destination, draft.folder, folder)
    if not has_output:
        raise ConversionError(_all_rejected(draft, folder.path))
    return summary


def _vetted(schema: Path | None) -> str | None:
    """Fails now, and not after the first pass, if the schema cannot be used."""
    if schema is None:
        return None
    from converter.validation import Validator

    validator = Validator(schema)
    if validator.hint:
        raise ConversionError(f"{validator.schema}: {validator.hint}")
    return str(validator.schema)


def _all_rejected(draft: Draft, report: Path) -> str:
    causes = catalogue(draft.language)
    first = next(examples[0] for code, examples in draft.tally.examples.items() if causes[code].severity == "error")
    cause = causes[first.code]
    where = {"file": first.file, "line": first.line, "record": first.record}
    return say("all-rejected", report=report, **where, cause=f"{cause.message} {cause.remedy}")
