"""Each field that ICAR's schemas name is written for some sample, or docs/target.md says why it never is."""

import re

import pytest
from lxml import etree
from support import ROOT, SAMPLES

SCHEMAS = ("ead3-sia.xsd", "eac-sia.xsd")
# What follows the attribute in an assertion, for as long as it only compares it with strings:
# = ('A', 'B'), or [.='A' or .='B'], or satisfies ($v='A' or $v='B').
COMPARISON = re.compile(r"""@local[tT]ype((?:[\s\[.=!(),]|or\b|satisfies|normalize-space|\$\w+|'[^']*'|"[^"]*")*)""")
LITERAL = re.compile(r"""'([^']*)'|"([^"]*)\"""")


@pytest.fixture(scope="module")
def named(shared):
    names = set()
    for name in SCHEMAS:
        schema = etree.parse(shared / "schemas/icar-import-2" / name)
        for test in schema.xpath("//@test"):
            for values in COMPARISON.findall(test):
                names.update(single or double for single, double in LITERAL.findall(values))
    return names - {""}


@pytest.fixture(scope="module")
def written(sample):
    outputs = [sample(folder.parent.name).root for folder in SAMPLES.glob("*/input")]
    return {str(value) for root in outputs for value in root.xpath("//@localtype | //@localType")}


@pytest.fixture(scope="module")
def reasons():
    """By field."""
    section = (ROOT / "docs/target.md").read_text("utf-8").partition("## Fields that are never written")[2]
    rows = [line.split("|")[1:3] for line in section.partition("\n## ")[0].splitlines() if line.startswith("| `")]
    return {field: reason.strip() for fields, reason in rows for field in re.findall("`([^`]+)`", fields)}


def test_every_field_is_written_or_has_a_reason(named, written, reasons):
    assert {"Denominazione", "Numeri arabi", "LuogoEnte"} <= named
    assert sorted(named - written - {field for field, reason in reasons.items() if reason}) == []


def test_the_table_has_only_fields_of_the_schemas_that_no_sample_gets(named, written, reasons):
    assert sorted(reasons.keys() - (named - written)) == []
