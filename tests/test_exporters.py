"""Recognising the exporter, turning its corrections off, and the status of records that state none."""

import pytest
from builders import aid, component, creator, custodian, ead, envelope
from support import SAMPLES, convert

from converter.exporters import recognise

STATE = ".//*[@localtype='VisibilitaFE'] | .//processinfo[@localtype='StatusScheda']"
ARCHIMISTA = SAMPLES / "archimista/input"


def status(word, attributes=""):
    return f"<processinfo{attributes}><p>{word}</p></processinfo>"


@pytest.mark.parametrize(
    ("markup", "expected"),
    [
        ('<e:unitid identifier="CA-00000031">CA-00000031</e:unitid>', "archimista"),
        ("<archdesc id='CA-00000031' level='fonds'>", "archimista"),
        ('<i:agent agentType="software">Archimista</i:agent>', "archimista"),
        ('<unitid type="VAL" identifier="http://example.org/fonds/31">CA-31</unitid>', "archimista"),
        ('<unitid type="VAL" identifier="http://example.org/fonds/7">CA-31</unitid>', ""),
        ('<unitid localtype="VAL" identifier="CA-00000031">CA-00000031</unitid>', ""),
        ('<did><unitid localtype="ARC-VAL" identifier="F1"/><unitid localtype="ARC-ICAR">CA-1</unitid>', ""),
        ("<recordId>SP-00000005</recordId><publicationStatus>published</publicationStatus>", ""),
        ("<p>Schedato con Archimista (ARC-ICAR) e poi con metaFAD.</p>", ""),
        ("<!-- <systemId>ARC-ICAR</systemId> --><p><![CDATA[<id>metafad:ca-001</id>]]></p>", ""),
        ("<i:id>metafad:ca-001</i:id>", "metafad"),
        ('<did><unitid type="permanent_number">TD1</unitid>', "teca"),
        ('<unitid type="Archivio">GEA4_1</unitid>', "gea"),
    ],
)
def test_only_markup_is_a_mark(markup, expected):
    assert recognise(markup.encode(), "auto") == expected


def test_each_file_has_its_own_exporter_and_the_run_one_warning(tmp_path):
    result = convert(tmp_path, ARCHIMISTA, envelope(ead("CA-00000099", more=status("Pubblicata"))))
    assert result.values("CA-00000099", STATE) == ["Completa", "Pubblicata"]
    assert result.values("CA-00000001", STATE) == ["Completa", "Bozza"]
    assert [row["value"] for row in result.findings("exporter")] == ["archimista"] * 3
    assert [row["severity"] for row in result.findings("constant-status")] == ["warning"]


def test_none_turns_the_corrections_off_but_keeps_the_address_out(tmp_path):
    result = convert(tmp_path, ARCHIMISTA / "icar-import.xml", ARCHIMISTA / "whole-fonds-40.xml", exporter="none")
    assert result.values("CA-00000001", STATE) == ["Completa", "Pubblicata"]
    assert result.findings("exporter") == result.findings("constant-status") == result.findings("exporter-slip") == []
    assert "SR-00000002" in result.records
    assert "CA-00000041" in result.records
    assert not result.root.xpath("//ead[contains(., 'Via del Casello')]")
    assert [row["value"] for row in result.findings("custodian-address")] == [
        "Via del Casello 2, 24099, Valcerreto (Bergamo)"
    ]


def test_a_named_exporter_needs_no_marks_and_leaves_other_values_alone(tmp_path):
    fonds = ead(more=status("Pubblicata"), components=[component("U1", more=status("non pubblicata"))])
    typed = creator(control='<otherRecordId localType="Citt%C3%A0+%28elenco%29+100%">7</otherRecordId>')
    sites = "".join(
        f'<localizzazione><indirizzo paese="ITA" comune="{town}"/></localizzazione>'
        for town in ("Lugano", "Como (Como)", "Nizza (Francia)")
    )
    keeper = custodian(more=f'{sites}<relazioni><relazione tipo="COMPL">F1</relazione></relazioni>')
    result = convert(tmp_path, envelope(fonds, typed, keeper), exporter="archimista")
    assert result.values("F1", STATE) == ["Completa", "Bozza"]
    assert result.values("U1", STATE) == ["Non visibile", "Bozza"]
    assert result.values("P1", ".//otherRecordId/@localType") == ["Città (elenco) 100%"]
    assert ["Como" in address for address in result.values("C1", ".//address[*[.='Italia']]")] == [True]
    assert result.findings("lost-value") == []


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    units = [
        component("SILENT"),
        component("NOTED", more=status("Il titolo viene dalla camicia.")),
        component("DRAFT", more=status("da rivedere")),
        component("UNKNOWN", more=status("sospesa")),
        component("TYPED", more=status("ferma in attesa del parere", ' localtype="statoScheda"')),
        component("HIDDEN", more=status("non pubblicata"), components=[component("BELOW", more=status("sospesa"))]),
    ]
    dump = envelope(
        ead(components=units),
        ead("INTERNAL", components=[component("INSIDE")]).replace("<archdesc ", '<archdesc audience="internal" '),
        aid(),
        custodian(),
        creator(),
        creator("P2", "Opera pia Valdoro", control="<publicationStatus>approved</publicationStatus>"),
    )
    return convert(tmp_path_factory.mktemp("published"), dump, ARCHIMISTA, default_status="pubblicata")


@pytest.mark.parametrize(
    ("records", "expected"),
    [
        (("F1", "SILENT", "NOTED", "CA-00000001", "UA-00000011"), ["Completa", "Pubblicata"]),
        (("DRAFT", "UNKNOWN", "TYPED"), ["Completa", "Bozza"]),
        (("HIDDEN", "BELOW", "INTERNAL", "INSIDE"), ["Non visibile", "Bozza"]),
    ],
)
def test_default_status_is_only_for_descriptions_that_state_none(published, records, expected):
    assert {record: published.values(record, STATE) for record in records} == dict.fromkeys(records, expected)


def test_default_status_of_agents_and_finding_aids(published):
    agents = ("C1", "P1", "SP-00000001", "SC-00000001", "P2")
    assert [published.values(each, "control/@status")[0] for each in agents] == [*["Pubblicata"] * 4, "Bozza"]
    assert published.values("R1", "control/publicationstatus/@value") == ["published"]
    assert len(published.findings("constant-status")) == 1
