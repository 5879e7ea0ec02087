"""The eco-mic command."""

import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from converter import ecomic
from converter.cli.bars import bars
from converter.cli.ending import failing_in_one_line
from converter.wording import say, speaking


def _print_example(is_asked: bool) -> None:
    if is_asked:
        print(Path(ecomic.__file__).with_name("example.toml").read_text("utf-8"), end="")
        raise typer.Exit


def eco_mic(
    converted: Annotated[Path, typer.Argument(metavar="OUT.xml", help="A conversion's output, whole or split.")],
    settings: Annotated[Path, typer.Option(metavar="FILE.toml", help="The creator, custodian, holder and licence.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder for the packages.")],
    report: Annotated[Path | None, typer.Option(metavar="DIR", help="Its report folder. Default: OUT.report.")] = None,
    media: Annotated[
        list[Path] | None, typer.Option(metavar="FOLDER_OR_ZIP", help="Where the files are. Repeatable.")
    ] = None,
    copy: Annotated[bool, typer.Option("--copy", help="Put the files in their packages.")] = False,
    include_hidden: Annotated[
        bool, typer.Option("--include-hidden", help="Also package internal objects, and those of hidden records.")
    ] = False,
    quiet: Annotated[bool, typer.Option("--quiet", "-q", help="Print no progress and no summary.")] = False,
    lang: Annotated[str, typer.Option(metavar="en|it", help="The language of the lists and the messages.")] = "en",
    example: Annotated[
        bool, typer.Option("--example", callback=_print_example, is_eager=True, help="Print example settings.")
    ] = False,
) -> None:
    """Write a METS ECO-MiC package for each description with digital objects.

    Exit status: 0, all were written; 1, a file is missing or an object was left out; 2, the run could not be made.
    """
    from converter.ecomic import run

    with speaking(lang):
        with failing_in_one_line(), bars(quiet, "eco") as show:
            request = run.Request(converted, output, settings, report, media or (), copy, include_hidden, lang)
            packages = run.run(request, show)
        if not quiet:
            with suppress(OSError):
                print(*_summary(packages, output), sep="\n", file=sys.stderr)
    raise typer.Exit(packages.exit_status)


def _summary(packages: ecomic.Packages, folder: Path) -> Iterator[str]:
    from converter.ecomic import lists

    for key, name, is_due in (
        ("eco-summary-written", lists.PACKAGES, True),
        ("eco-summary-missing", lists.MISSING, packages.missing),
        ("eco-summary-left-out", lists.LEFT_OUT, packages.hidden or packages.left_out),
        ("eco-summary-warnings", lists.WARNINGS, packages.warnings),
    ):
        if is_due:
            yield say(key, **asdict(packages), path=folder / name)
