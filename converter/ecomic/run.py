"""One run of eco-mic: read the conversion, plan every package, then read the files and write."""

import os
import sqlite3
from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, fields
from pathlib import Path

from converter.clock import now
from converter.ecomic import Packages, converted, matching, report, settings, store
from converter.ecomic.folder import Folder
from converter.ecomic.lists import Lists
from converter.ecomic.media import Media
from converter.ecomic.planning import Planner
from converter.ecomic.writing import Writer
from converter.errors import ConversionError
from converter.output.drafts import temporary_folder
from converter.pipeline.options import PathLike
from converter.pipeline.progress import Progress, silent
from converter.wording import LANGUAGES, say, speaking


@dataclass(frozen=True)
class Request:
    converted: PathLike
    output: PathLike
    settings: PathLike
    report: PathLike | None
    media: PathLike | Sequence[PathLike]
    copy: bool
    include_hidden: bool
    language: str


def run(request: Request, progress: Progress = silent) -> Packages:
    """The phases of `progress` are "planning", in descriptions, and "measuring", in bytes."""
    with speaking(request.language):
        if request.language not in LANGUAGES:
            raise ConversionError(say("eco-bad-language", language=request.language))
        try:
            with ExitStack() as stack:
                return _run(request, progress, stack)
        except (OSError, sqlite3.OperationalError) as error:
            raise ConversionError(say("eco-unwritable", path=request.output, cause=error)) from error


def _run(request: Request, progress: Progress, stack: ExitStack) -> Packages:
    chosen = settings.load(Path(request.settings))
    files, report_folder = converted.locate(Path(request.converted), Path(request.report) if request.report else None)
    roots = [request.media] if isinstance(request.media, str | os.PathLike) else request.media
    media = Media([Path(each) for each in roots], stack)
    created = now()
    output = Path(request.output).resolve()
    if output.exists() and not output.is_dir():
        raise ConversionError(say("eco-output-is-file", path=request.output))

    # Drafts are made on the disk where they will stay, but the folder itself only once there is something to put in it.
    work = stack.enter_context(temporary_folder(next(each for each in (output, *output.parents) if each.is_dir())))
    scratch = stack.enter_context(temporary_folder(None))
    known = stack.enter_context(closing(store.create(scratch / "store")))
    with ExitStack() as open_lists:
        lists = Lists(work, open_lists)
        for file in files:
            converted.read(file, known)
        report.read(report_folder, known, lists)
        matching.link(known, media, lists)

        planner = Planner(known, chosen, media, lists, request.include_hidden, scratch)
        descriptions, size = planner.count(), 0
        for planned in planner.plan_all():
            size += planned
            progress("planning", 1, descriptions)

        output.mkdir(parents=True, exist_ok=True)
        folder = Folder(output, work, known)
        folder.settle_earlier(lists)
        writer = Writer(known, media, folder, lists, request.copy, created, scratch)
        writer.write_all(lambda done: progress("measuring", done, size))
    folder.finish()
    return Packages(**{field.name: lists.counts[field.name] for field in fields(Packages)})
