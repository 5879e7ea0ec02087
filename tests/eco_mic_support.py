"""Legacy METS, media and settings for the tests of eco-mic, and the packages read back."""

import csv
from dataclasses import dataclass
from pathlib import Path

from builders import record
from eco_mic_profile import unmet_rows
from lxml import etree
from support import ROOT, parse

import converter

SETTINGS = ROOT / "converter/ecomic/example.toml"
STARTS = {".jpg": b"\xff\xd8\xff\xe0", ".tif": b"II*\x00", ".png": b"\x89PNG", ".pdf": b"%PDF-1.4", ".mp3": b"ID3"}


def content(name):
    return STARTS.get(Path(name).suffix, b"") + name.encode()


def media(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content(name))
    return folder


def dao(href, more=""):
    return f'<dao href="{href}" {more}/>'


def cites(href, more=""):
    return dao(href, f'daotype="otherdaotype" otherdaotype="METS" {more}')


def file(file_id, href, more=""):
    return f'<file ID="{file_id}" {more}><FLocat LOCTYPE="URL" xlink:href="{href}"/></file>'


def group(use, *files):
    return f'<fileGrp USE="{use}">{"".join(files)}</fileGrp>'


def div(label, *inside, more=""):
    """Each of `inside` is a div, or a file's id."""
    parts = "".join(each if each.startswith("<") else f'<fptr FILEID="{each}"/>' for each in inside)
    return f'<div LABEL="{label}" {more}>{parts}</div>'


def mets_body(*groups, about="", sections="", structure=""):
    header = f"<metsHdr><altRecordID>{about}</altRecordID></metsHdr>" if about else ""
    return (
        f'<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink">{header}'
        f"<amdSec>{sections}</amdSec><fileSec>{''.join(groups)}</fileSec>{structure}</mets>"
    )


def mets(header_id, *groups, action="insert", **parts):
    return record(mets_body(*groups, **parts), f'action="{action}" type="mets"', header_id)


@dataclass
class Packaged:
    folder: Path
    result: converter.Packages

    def table(self, name):
        with (self.folder / name).open(encoding="utf-8", newline="") as text:
            return list(csv.DictReader(text))

    def listed(self, name, record=None):
        """Each row's address or value, and its reason."""
        rows = [row for row in self.table(name) if record in (None, row["record"])]
        return [(row.get("href", row.get("value")), row["reason"]) for row in rows]

    @property
    def paths(self):
        return {row["record"]: self.folder / row["package"] for row in self.table("packages.csv")}

    def __getitem__(self, record):
        return parse(self.paths[record])

    def objects(self, record):
        """Each label of the physical structure, with the addresses of its versions."""
        root = self[record]
        hrefs = {each.get("ID"): each[0].get("href") for each in root.iter("file")}
        divs = root.xpath("structMap[@TYPE='PHYSICAL']/div/div")
        return [(each.get("LABEL"), *(hrefs[pointer.get("FILEID")] for pointer in each)) for each in divs]

    def outline(self, record, number=0):
        def nested(each):
            return each.get("LABEL") if each.get("TYPE") == "FILE" else {each.get("LABEL"): list(map(nested, each))}

        return list(map(nested, self[record].xpath("structMap[@TYPE='LOGICAL']/div")[number]))

    def faults(self, schema):
        found = []
        for record_id, path in self.paths.items():
            tree = etree.parse(path)
            found += [(record_id, row) for row in unmet_rows(tree.getroot())]
            found += [] if schema.validate(tree) else [(record_id, str(schema.error_log))]
        return found


def package(output, folder, settings=SETTINGS, **options):
    return Packaged(folder, converter.eco_mic(output, folder, settings=settings, **options))


def settings_with(path, more):
    path.write_text(f"{SETTINGS.read_text('utf-8')}\n{more}\n", "utf-8")
    return path
