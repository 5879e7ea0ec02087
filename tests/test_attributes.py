"""An attribute on any element of any sample is in the output or the report, unless it is housekeeping."""

import os
from random import Random

import pytest
from builders import component, ead, envelope, record
from lxml import etree
from support import ROOT, SAMPLES, convert

from converter import ConversionError

NAMES = sorted(path.parent.name for path in SAMPLES.glob("*/input"))
DECLARED = etree.parse(ROOT / "xslt/reads.xml")
# Paging and the request of OAI-PMH are its housekeeping.
PROTOCOL = {"verb", "metadataprefix", "resumptiontoken", "completelistsize", "cursor", "expirationdate"}
KNOWN = sorted(
    {name for each in DECLARED.xpath("/*/*[local-name() != 'housekeeping']/@attributes") for name in each.split()}
    - PROTOCOL
)
UNKNOWN = ["nota", "Colore", "{urn:example:other}origine"]
TURNS = 3
SEED = int(os.environ.get("PROPERTY_SEEDS", "0"))


def read_on(element):
    lines = DECLARED.xpath(
        "//*[local-name() != 'housekeeping'][contains(concat(' ', normalize-space(@on), ' '), $name)]/@attributes",
        name=f" {etree.QName(element).localname} ",
    )
    return [name for each in lines for name in each.split() if name not in PROTOCOL]


def word(number):
    """Letters alone, so that no rule reads a year or an amount in it."""
    return "Zq" + "".join("bcdfghklmn"[int(digit)] for digit in f"{number:05}") + "w"


@pytest.mark.parametrize("names", ["known", "unknown"])
@pytest.mark.parametrize("sample", NAMES)
def test_no_attribute_is_dropped_in_silence(sample, names, tmp_path):
    silent = []
    for turn in range(TURNS):
        folder = tmp_path / str(turn)
        (folder / "input").mkdir(parents=True)
        turns, random, added = Random(SEED), Random(f"{SEED} {turn}"), {}
        for path in sorted((SAMPLES / sample / "input").rglob("*.xml")):
            tree = etree.parse(path)
            for element in tree.iter(etree.Element):
                if turns.randrange(TURNS) == turn:
                    name = random.choice(
                        UNKNOWN if names == "unknown" else random.choice([KNOWN, read_on(element) or KNOWN])
                    )
                    element.set(name, value := word(len(added)))
                    added[value] = f"{etree.QName(element).localname}/@{name} ({path.name}:{element.sourceline})"
            tree.write(folder / "input" / path.name, encoding="utf-8")
        try:
            convert(folder, folder / "input")
        except ConversionError as error:
            assert "every record was rejected" in str(error)
        files = [folder / "out.xml", *(folder / "out.report").glob("*.csv"), *(folder / "out.report").glob("*/*.xml")]
        said = "".join(path.read_text("utf-8") for path in files if path.exists()).lower()
        silent += [place for value, place in added.items() if value.lower() not in said]
    assert not silent, "\n".join(silent)


def test_housekeeping_gives_no_finding(tmp_path):
    body = ead(more='<scopecontent encodinganalog="3.3.1"><p style="color:red">Atti</p></scopecontent>')
    plain = convert(tmp_path / "plain", envelope(ead(more="<scopecontent><p>Atti</p></scopecontent>")))
    assert convert(tmp_path, envelope(body)).summary == plain.summary


def test_an_id_is_kept_unless_it_is_the_records_own(tmp_path):
    units = [component("U1").replace("<c ", '<c id="U1" '), component("U2", more='<odd id="nota-7"><p>Vedi</p></odd>')]
    result = convert(tmp_path, envelope(ead(components=units)))
    assert (result.notes("U1"), "Identificativo (altre informazioni): nota-7" in result.notes("U2")) == ("", True)


def test_a_known_type_is_reported_where_no_rule_reads_it(tmp_path):
    body = ead(more='<custodhist localtype="cognome" coverage="part"><p>Versato nel 1950</p></custodhist>')
    assert [row["value"] for row in convert(tmp_path, envelope(body)).findings("dropped-type")] == ["cognome", "part"]


def test_what_only_a_repeat_or_a_delete_says_is_reported(tmp_path):
    repeat = ead().replace("</recordid>", "</recordid><otherrecordid>VECCHIO-4</otherrecordid>")
    gone = record(ead("F2", more="<scopecontent><p>Carte scartate</p></scopecontent>"), 'action="delete"')
    result = convert(tmp_path, envelope(ead(), repeat, gone))
    assert sorted(row["value"] for row in result.findings("unwritten-value")) == ["Carte scartate", "VECCHIO-4"]
