"""The Archimista samples against what its own templates write, and the conversion of that output."""

from functools import cache

import pytest
from lxml import etree
from support import SAMPLES, convert

DUMPS = ("envelope", "envelope-external-codes", "bare-records", "bare-units", "cat-san", "ibc-envelopes")
# Their values are the user's own words.
FREE_TYPES = {"unitid", "container", "otherRecordId", "altroidentificativo", "geogname"}
TYPES = {"localtype", "localType", "relator", "otherrelationtype", "cpfRelationType", "qualifica", "scriptcode"}


def shapes(files):
    """Each element with its parent, its attributes and its type."""
    found = set()
    for element in (each for file in files for each in etree.parse(file).iter(etree.Element)):
        name, above = (each is not None and etree.QName(each).localname for each in (element, element.getparent()))
        if above:
            types = () if name in FREE_TYPES else (value for key, value in element.items() if key in TYPES)
            found.add(
                (
                    above,
                    name,
                    *sorted(etree.QName(key).localname for key in element.attrib if "Location" not in key),
                    *types,
                )
            )
    return found


@pytest.mark.parametrize(("name", "dumps"), [("archimista", DUMPS[:4]), ("archimista-cat-san", ("cat-san",))])
def test_sample_has_only_shapes_that_the_templates_write(shared, name, dumps):
    real = shapes(file for dump in dumps for file in (shared / "corpus/archimista" / dump).glob("*.xml"))
    files = [file for file in (SAMPLES / name / "input").glob("*.xml") if "digital" not in file.name]
    assert shapes(files) - real == set()


@pytest.fixture(scope="module")
def dump(shared, schema, tmp_path_factory):
    return cache(
        lambda name: convert(tmp_path_factory.mktemp(name), shared / "corpus/archimista" / name, schema=schema)
    )


@pytest.mark.parametrize("name", DUMPS)
def test_dump_converts_whole(dump, name):
    result = dump(name)
    assert (result.status, result.findings("lost-value"), result.findings("derived-id")) == (0, [], [])
    assert len(result.findings("constant-status")) == (name != "bare-units"), "units have no status"


def test_real_text_gives_amounts_and_few_warnings(dump):
    result = dump("ibc-envelopes")
    assert len(result.root.xpath("//*[did/physdescstructured/quantity/text()]")) >= 750
    assert sum(row["severity"] == "warning" for row in result.findings()) <= 60
