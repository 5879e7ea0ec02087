"""The commands and their options."""

import json
import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from converter import conversion, inspection, vocabulary
from converter.cli import console
from converter.cli.bars import bars
from converter.cli.eco_mic import eco_mic
from converter.cli.ending import failing_in_one_line
from converter.errors import ConversionError
from converter.pipeline.options import Options
from converter.wording import say, speaking

app = typer.Typer(
    help="Convert ICAR-IMPORT 1 and CAT-SAN archival descriptions to ICAR IMPORT 2.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

_SIZE_UNITS = {"": 1, "k": 10**3, "m": 10**6, "g": 10**9, "ki": 2**10, "mi": 2**20, "gi": 2**30}


class Language(StrEnum):
    en = "en"
    it = "it"


Inputs = Annotated[
    list[str],
    typer.Argument(metavar="INPUT...", help="Files, folders, zip, tar or gzip archives, or - for standard input."),
]
Mappings = Annotated[
    Path | None,
    typer.Option(metavar="XLSX|DIR", help="Your decisions: the report's workbook, or a folder of it and CSV tables."),
]
Lang = Annotated[Language, typer.Option(help="The language of the messages, and of the report if there is one.")]
System = Annotated[str | None, typer.Option(metavar="ACRONYM", help="The system's acronym, in place of the dump's.")]
Jobs = Annotated[int | None, typer.Option(metavar="N", help="Worker processes. Default: the available cores.")]
Exporter = Annotated[
    str,
    typer.Option(
        metavar="auto|archimista|metafad|none", help="The program that wrote the dump, whose slips are corrected."
    ),
]
Previous = Annotated[
    list[Path] | None, typer.Option(metavar="REPORT", help="The report folder of a run already imported. Repeatable.")
]
KeepGoing = Annotated[bool, typer.Option("--keep-going", help="Convert the other files if some cannot be read.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
_SCHEMA_HELP = "ICAR's icar-import.xsd, or a folder or zip that holds it."


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        print(f"icar-convert {version('icar-convert')}")
        raise typer.Exit


@app.callback()
def _common(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    pass


@app.command()
def convert(
    inputs: Inputs,
    output: Annotated[
        str,
        typer.Option("--output", "-o", metavar="OUT.xml", help="The file to write, or - for standard output."),
    ],
    report: Annotated[Path | None, typer.Option(metavar="DIR", help="The report folder. Default: OUT.report.")] = None,
    schema: Annotated[
        Path | None,
        typer.Option(metavar="XSD", envvar="ICAR_SCHEMA", help=f"{_SCHEMA_HELP} Invalid records are rejected."),
    ] = None,
    mappings: Mappings = None,
    system: System = None,
    jobs: Jobs = None,
    split_size: Annotated[
        str | None,
        typer.Option(metavar="SIZE", help="Write OUT-001.xml and so on, each up to a size such as 50MB."),
    ] = None,
    exporter: Exporter = "auto",
    default_status: Annotated[
        str, typer.Option(metavar="bozza|pubblicata", help="The status of records that state none.")
    ] = "bozza",
    index_terms: Annotated[
        str, typer.Option(metavar="records|text", help="Write indexed names as records of their own, or as text.")
    ] = "records",
    previous: Previous = None,
    keep_going: KeepGoing = False,
    review: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Add this record's page to the report, or `all`. Repeatable.")
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 on any warning or lost value too.")] = False,
    quiet: Annotated[bool, typer.Option("--quiet", "-q", help="Print no progress and no summary.")] = False,
    lang: Lang = Language.en,
) -> None:
    """Convert a dump, and write a report beside it.

    Exit status: 0, every record was converted; 1, some were rejected; 2, no output was written.
    """
    with speaking(lang.value), failing_in_one_line(), bars(quiet) as show:
        options = Options(
            inputs=inputs,
            progress=show,
            mappings=mappings,
            schema=schema,
            system=system,
            jobs=jobs,
            language=lang.value,
            split_size=_bytes_in(split_size),
            exporter=exporter,
            default_status=default_status,
            index_terms=index_terms,
            previous=previous or (),
            keep_going=keep_going,
            review=review or (),
        )
        summary = conversion.convert_with(options, output, report, strict)
    if not quiet:
        with speaking(lang.value), suppress(OSError):
            print(
                *console.summary_lines(summary, conversion.report_path(output, report), lang.value),
                sep="\n",
                file=sys.stderr,
            )
    raise typer.Exit(summary.exit_status)


@app.command()
def validate(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="ICAR IMPORT 2 files.")],
    schema: Annotated[Path, typer.Option(metavar="XSD", envvar="ICAR_SCHEMA", help=_SCHEMA_HELP)],
    as_json: AsJson = False,
    lang: Lang = Language.en,
) -> None:
    """Check files against ICAR's schemas.

    Exit status: 0, valid; 1, invalid; 2, some file could not be checked.
    """
    from converter.validation import verdicts

    with speaking(lang.value), failing_in_one_line():
        status = verdicts.check(files, schema, verdicts.JsonPrinter() if as_json else verdicts.TextPrinter())
        sys.stdout.flush()
    raise typer.Exit(status)


app.command("eco-mic")(eco_mic)


@app.command()
def inspect(
    inputs: Inputs,
    mappings: Mappings = None,
    system: System = None,
    jobs: Jobs = None,
    exporter: Exporter = "auto",
    previous: Previous = None,
    keep_going: KeepGoing = False,
    as_json: AsJson = False,
    lang: Lang = Language.en,
) -> None:
    """Say what a dump holds, and what converting it would find. Writes nothing."""
    with speaking(lang.value), failing_in_one_line():
        with bars(quiet=False) as show:
            found = inspection.inspect(
                Options(
                    inputs=inputs,
                    progress=show,
                    mappings=mappings,
                    system=system,
                    jobs=jobs,
                    language=lang.value,
                    exporter=exporter,
                    previous=previous or (),
                    keep_going=keep_going,
                )
            )
        _print([json.dumps(found, indent=2)] if as_json else console.inspection_lines(found))


@app.command()
def mappings(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to write them in.")],
    lang: Lang = Language.en,
) -> None:
    """Write out the tables of terms, to edit and pass back with --mappings."""
    with speaking(lang.value), failing_in_one_line():
        vocabulary.export(folder)
        print(say("tables-written", folder=folder), file=sys.stderr)


def _bytes_in(size: str | None) -> int | None:
    if size is None:
        return None
    match = re.fullmatch(r"(\d+(?:\.\d+)?)\s*([kmg]i?|)b?", size.strip().lower(), re.ASCII)
    if not match:
        raise ConversionError(say("no-size", size=size))
    return int(float(match[1]) * _SIZE_UNITS[match[2]])


def _print(lines: Iterable[str]) -> None:
    print(*lines, sep="\n", flush=True)
