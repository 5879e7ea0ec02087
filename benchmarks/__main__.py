"""Prints the tables of docs/performance.md. Every ratio compares runs made one after the other here."""

import filecmp
import os
import tempfile
from pathlib import Path
from statistics import median
from typing import Annotated

import typer

from benchmarks import dumps, growth, measure
from benchmarks.measure import Measure

MB = 1_000_000
_SLICE_BYTES = 200_000
_SMALL_BYTES = 20_000
_TURNS = 3


def _convert(dump: Path, output: Path, jobs: int, checkout: Path | None = None) -> Measure:
    arguments = ("convert", str(dump), "-o", str(output), "--jobs", str(jobs), "--quiet")
    return measure.python("-m", "converter", *arguments, folder=checkout)


def _validate(output: Path, schema: Path) -> Measure:
    return measure.python("-m", "converter", "validate", output, "--schema", schema)


def _row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def _head(*cells: str) -> None:
    print()
    _row(*cells)
    _row(*["---"] * len(cells))


def _conversion(shape: str, size: int, folder: Path) -> None:
    dump = dumps.write(shape, size, folder / "dump.xml")
    two = _convert(dump, folder / "two.xml", jobs=2)
    one = _convert(dump, folder / "one.xml", jobs=1)
    tenth = _convert(dumps.write(shape, size // 10, dump), folder / f"{shape}.xml", jobs=2)
    _row(
        shape,
        f"{two.seconds:.1f} s",
        f"{one.seconds / two.seconds:.2f}",
        "yes" if filecmp.cmp(folder / "one.xml", folder / "two.xml", shallow=False) else "NO",
        f"{two.seconds / tenth.seconds:.1f}",
        f"{two.megabytes / tenth.megabytes:.2f}",
        f"{two.megabytes:.0f} MB",
    )


def _comparison(shape: str, size: int, folder: Path, other: Path) -> None:
    """A shared machine changes speed, so the two take turns."""
    dump = dumps.write(shape, size, folder / "dump.xml")
    theirs, ours = [], []
    for _ in range(_TURNS):
        theirs.append(_convert(dump, folder / "theirs.xml", jobs=2, checkout=other).seconds)
        ours.append(_convert(dump, folder / "ours.xml", jobs=2))
    seconds = median(run.seconds for run in ours)
    ratios = sorted(run.seconds / before for run, before in zip(ours, theirs, strict=True))
    _row(
        shape,
        f"{median(theirs):.1f} s",
        f"{seconds:.1f} s",
        f"{seconds / median(theirs):.2f}",
        f"{ratios[0]:.2f} to {ratios[-1]:.2f}",
        f"{max(run.megabytes for run in ours):.0f} MB",
    )


def _validation(shape: str, size: int, folder: Path, schema: Path) -> None:
    output, small = folder / "large.xml", folder / "small.xml"
    _convert(dumps.write(shape, size, folder / "dump.xml"), output, jobs=2)
    _convert(dumps.write(shape, _SLICE_BYTES, folder / "dump.xml"), small, jobs=1)
    ours = _validate(output, schema)
    speed = output.stat().st_size / ours.seconds
    reference = small.stat().st_size / float(measure.python("-c", measure.XMLSCHEMA, schema, small).output)
    _row(
        shape,
        f"{output.stat().st_size / MB:.0f} MB",
        f"{speed / MB:.1f} MB/s",
        f"{reference / 1000:.0f} kB/s",
        f"{speed / reference:.0f}",
        f"{ours.megabytes:.0f} MB",
    )


def _huge_tree(size: int, folder: Path, schema: Path | None) -> None:
    output = folder / "huge.xml"
    runs = {"convert": _convert(dumps.write("tree", size, folder / "dump.xml"), output, jobs=2)}
    if schema:
        runs["validate"] = _validate(output, schema)
    _head(f"One tree of {size // MB} MB", "Time", "Memory")
    for name, result in runs.items():
        _row(name, f"{result.seconds:.0f} s", f"{result.megabytes:.0f} MB")


def main(
    shapes: Annotated[list[str] | None, typer.Argument(help="tree, agents, cat-san or headings. Default: all.")] = None,
    size: Annotated[float, typer.Option(help="Megabytes of each dump; 0 to skip the conversions.")] = 100,
    schema: Annotated[Path | None, typer.Option(help="icar-import.xsd: also compare validate with xmlschema.")] = None,
    against: Annotated[Path | None, typer.Option(help="Only compare the times with those of this checkout.")] = None,
    huge: Annotated[int, typer.Option(help="Also convert and validate one tree of this many megabytes.")] = 0,
    links: Annotated[int, typer.Option(help="Also convert one record, or one id, with this many links.")] = 0,
) -> None:
    os.environ["SOURCE_DATE_EPOCH"] = "1750000000"
    os.environ.pop("ICAR_SCHEMA", None)
    chosen = (shapes or list(dumps.SHAPES)) if size else []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if against:
            _head("Shape", "That checkout", "This one", "Ratio", "Single turns", "Most memory")
            for shape in chosen:
                _comparison(shape, int(size * MB), folder, against)
            return
        small = dumps.write("cat-san", _SMALL_BYTES, folder / "dump.xml")
        print(f"A 20 kB dump: {min(_convert(small, folder / 'small.xml', jobs=2).seconds for _ in range(3)):.1f} s")
        if chosen:
            _head("Shape", "2 jobs", "1 job ÷ 2 jobs", "Same bytes", "Time ÷ a tenth's", "Memory ÷ a tenth's", "Memory")
        for shape in chosen:
            _conversion(shape, int(size * MB), folder)
        if schema and chosen:
            _head("Shape", "Output", "validate", "xmlschema", "Ratio", "Memory")
            for shape in chosen:
                _validation(shape, int(size * MB * 0.4), folder, schema)
        if huge:
            _huge_tree(huge * MB, folder, schema)
        if links:
            _head(*growth.HEAD)
            for cells in growth.rows(links, folder):
                _row(*cells)


typer.run(main)
