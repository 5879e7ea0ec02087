"""Converts a dump for a test, and reads the result without namespaces."""

import csv
import json
import subprocess
import sys
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from lxml import etree

import converter

ROOT = Path(__file__).resolve().parents[1]
SAMPLES = ROOT / "samples"
COMMAND = [sys.executable, "-m", "converter"]
EPOCH = "1750000000"
NOTES = (
    "ancestor::odd or ancestor::controlnote[@localtype='Osservazioni']"
    " or ancestor::localDescription[term='Osservazioni']"
)
_CITED = (
    ".//relationentry | .//targetEntity[not(@valueURI) or ../targetRole]/part | .//localcontrol/term/@identifier"
    " | .//controlaccess[not(@localtype)]//part/@identifier"
)
# These hold an id or the citation itself.
_REFERENCES = (
    ".//bibliography[starts-with(@localtype, 'Link')]/bibref/ref | .//archref[starts-with(@altrender, 'Link')]/ref"
)
_SHARED = (
    ".//ref[@altrender='Identificativo'] | .//eac[.//identity/@localType='VoceIndice']/control/recordId"
    " | .//part[starts-with(@localtype, 'Identificativo')][@localtype != 'IdentificativoDiSistema']"
)
_OWN = "//eac/control/recordId | //ead/control/recordid | //did/unitid[@identifier]"

csv.field_size_limit(2**31 - 1)


def without_namespaces(root):
    for element in root.iter(etree.Element):
        element.tag = etree.QName(element).localname
        for name in [name for name in element.attrib if name.startswith("{")]:
            element.set(etree.QName(name).localname, element.attrib.pop(name))
    return root


def parse(path):
    return without_namespaces(etree.parse(path, etree.XMLParser(huge_tree=True)).getroot())


def texts(node, xpath):
    """The values that a path selects, with their spacing normalised."""
    found = node.xpath(xpath)
    return [" ".join((each if isinstance(each, str) else "".join(each.itertext())).split()) for each in found]


@dataclass
class Result:
    output: Path
    status: int = 0

    @property
    def report(self):
        return self.output.with_suffix(".report")

    @cached_property
    def root(self):
        return parse(self.output)

    @cached_property
    def records(self):
        """By id: each eac, finding aid's ead, archdesc and c. A description comes without its components."""
        found = {}
        for element in parse(self.output).xpath(
            "//eac | //ead[control/@id] | //archdesc[did/unitid/@identifier] | //c"
        ):
            found[texts(element, "control/recordId | control/recordid | did/unitid[@identifier]")[0]] = element
        for element in found.values():
            for components in element.xpath("dsc | c"):
                element.remove(components)
        return found

    @cached_property
    def summary(self):
        return json.loads((self.report / "summary.json").read_text("utf-8"))

    def table(self, name):
        with (self.report / name).open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    def findings(self, code=None, record=None):
        rows = self.table("findings.csv")
        return [row for row in rows if code in (None, row["code"]) and record in (None, row["record"])]

    def values(self, record, xpath):
        return texts(self.records[record], xpath)

    def notes(self, record):
        """Osservazioni and AltreInfo as one text."""
        return "\n".join(self.values(record, f".//p[{NOTES}]"))


def undefined_ids(parts, result):
    """The ids that are cited without a finding and not defined, and the shared ones defined twice or too late."""
    roots = list(map(parse, parts))
    listed = {row["id"] for row in result.table("shared-records.csv")}
    known = {each for root in roots for each in texts(root, _OWN)} - listed | {""}
    reported = " ".join(row["value"] for row in result.findings() if "link" in row["code"] or "parent" in row["code"])
    faults = []
    for record in (record for root in roots for record in root.iter("record")):
        for each in (each for each in texts(record, _SHARED) if each in listed or each not in known):
            faults += [each] if each in known or each not in listed else []
            known.add(each)
        ids = [each for each in texts(record, _REFERENCES) if not set(each) & set(" /")]
        faults += [each for each in (*texts(record, _CITED), *ids) if each not in known and each not in reported]
    return faults + sorted(listed - known)


def convert(folder, *inputs, **options):
    """Each input is a path, or XML as text. The output is folder/out.xml."""
    folder.mkdir(parents=True, exist_ok=True)
    paths = []
    for number, each in enumerate(inputs):
        if isinstance(each, str):
            text, each = each, folder / f"input-{number}.xml"
            each.write_text(text, "utf-8")
        paths.append(each)
    summary = converter.convert(paths, folder / "out.xml", **{"jobs": 1, **options})
    return Result(folder / "out.xml", summary.exit_status)


def run(*arguments, **options):
    """The command, in a process of its own."""
    return subprocess.run(
        [*COMMAND, *map(str, arguments)], **{"capture_output": True, "text": True, "timeout": 300, **options}
    )


def judge(shared, output, *sources, schema=True):
    """The independent check of validity and loss: it must pass, with at most one value or 3% only reported."""
    command = [
        sys.executable,
        shared / "tools/check.py",
        output,
        *([] if schema else ["--no-schema"]),
        "--source",
        *sources,
    ]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    kept, reported, _ = (int(part.split()[0]) for part in done.stdout.rpartition("values: ")[2].split(", "))
    assert reported <= max(1, 0.03 * (kept + reported)), done.stdout
