"""Prints the table of docs/eco-mic.md: many packages of one file, and one package of many files."""

import tempfile
from pathlib import Path
from typing import Annotated

import psutil
import typer

from benchmarks import measure
from converter import ecomic

_SETTINGS = Path(ecomic.__file__).with_name("example.toml")
_IMAGE = b"\xff\xd8\xff" + bytes(2000)
_ENVELOPE = """<icar-import xmlns="http://www.san.beniculturali.it/icar-import"><header><systemId>B</systemId></header>
<listRecords><record><recordBody><ead xmlns="http://ead3.archivists.org/schema/"><archdesc level="fonds">
<did><unitid identifier="F">F</unitid><unittitle>Fondo</unittitle></did><dsc>{units}</dsc></archdesc></ead>
</recordBody></record>{mets}</listRecords></icar-import>"""
_UNIT = '<c level="file"><did><unitid identifier="U{0}">U{0}</unitid><unittitle>Carte {0}</unittitle>{1}</did></c>\n'
_DAO = '<dao daotype="derived" linktitle="Carta {0}" href="{0}.jpg"/>\n'
_METS = """<record><recordBody><mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink">
<metsHdr><altRecordID>U0</altRecordID></metsHdr><amdSec>{}</amdSec>
<fileSec><fileGrp USE="reference image">{}</fileGrp></fileSec>
<structMap><div LABEL="Registro">{}</div></structMap></mets></recordBody></record>"""
_METS_PARTS = (
    """<techMD ID="T{0}"><mdWrap MDTYPE="NISOIMG"><xmlData><mix xmlns="http://www.loc.gov/mix/v20">
<BasicImageInformation><BasicImageCharacteristics><imageWidth>{0}</imageWidth><imageHeight>4000</imageHeight>
</BasicImageCharacteristics></BasicImageInformation></mix></xmlData></mdWrap></techMD>""",
    '<file ID="F{0}" ADMID="T{0}"><FLocat LOCTYPE="URN" xlink:href="{0}.jpg"/></file>\n',
    '<div LABEL="Carta {0}"><fptr FILEID="F{0}"/></div>\n',
)


def _many_packages(count: int) -> str:
    return _ENVELOPE.format(units="".join(_UNIT.format(n, _DAO.format(n)) for n in range(count)), mets="")


def _one_daoset(count: int) -> str:
    objects = f'<daoset label="Carte">{"".join(map(_DAO.format, range(count)))}</daoset>'
    return _ENVELOPE.format(units=_UNIT.format(0, objects), mets="")


def _one_mets(count: int) -> str:
    parts = ("".join(map(part.format, range(count))) for part in _METS_PARTS)
    return _ENVELOPE.format(units=_UNIT.format(0, ""), mets=_METS.format(*parts))


_SHAPES = {"A package for each file": _many_packages, "One package, dao": _one_daoset, "One package, METS": _one_mets}


def _cpu_seconds() -> float:
    times = psutil.Process().cpu_times()
    return times.children_user + times.children_system


def main(files: Annotated[int, typer.Option(help="The files of the larger runs.")] = 10_000) -> None:
    print("| Shape | Files | CPU time | Peak memory |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        dump, output, media = folder / "dump.xml", folder / "out.xml", folder / "media"
        media.mkdir()
        for number in range(files):
            (media / f"{number}.jpg").write_bytes(_IMAGE)
        for shape, write in _SHAPES.items():
            for count in (files // 10, files):
                dump.write_text(write(count), "utf-8")
                measure.python("-m", "converter", "convert", dump, "-o", output, "--jobs", "1", "--quiet")
                start = _cpu_seconds()
                options = ("--settings", _SETTINGS, "--media", media, "-o", folder / f"{shape} {count}")
                run = measure.python("-m", "converter", "eco-mic", output, *options)
                print(f"| {shape} | {count:,} | {_cpu_seconds() - start:.1f} s | {run.megabytes:.0f} MB |", flush=True)


if __name__ == "__main__":
    typer.run(main)
