"""The envelope: its header, actions and cascade, and the 2018 specification's own examples."""

import pytest
from builders import aid, component, creator, custodian, ead, envelope, parent, record
from support import convert, judge, run, texts

from converter import ConversionError
from converter.validation import Validator

HEADER = """<header><systemId>VALDORO</systemId><systemTitle>Archivi di Valdoro</systemTitle>
<contact><name>Ufficio dati</name><url>https://example.org/dati</url><mail>dati@example.org</mail><phone>011 555</phone>
</contact><contact><name>Senza posta</name></contact>
<event eventType="creation" eventDate="2019-02-03T04:05:06"><agent agentType="human" id="u1">Nora Tosi</agent></event>
<fileDesc><title>Export &amp; prova</title><abstract>Tutto il sistema</abstract><date>2019-02-03T04:05:06</date>
</fileDesc></header>"""
EXAMPLES = [
    "envelope.xml",
    "12.03-conservatore-impresa.xml",
    "12.04-conservatore-torino.xml",
    "12.05-complesso.xml",
    "12.06-unita.xml",
    "12.07-unita-dao.xml",
    "12.08-unita-mets-link.xml",
    "12.09-strumento.xml",
    "12.10-ente.xml",
    "12.11-famiglia.xml",
    "12.12-persona.xml",
]
METS = '<mets xmlns="http://www.loc.gov/METS/"><fileSec><c>àè</c></fileSec></mets>'


def with_header(header, *records):
    text = envelope(*records)
    return text[: text.index("<header>")] + header + text[text.index("</header>") + len("</header>") :]


@pytest.mark.parametrize("name", EXAMPLES)
def test_example_of_the_specification_converts_whole(name, shared, tmp_path):
    source = shared / "corpus/icar-import-1-spec" / name
    result = convert(tmp_path, source)
    assert result.status == 0
    assert result.findings("lost-value") == []
    judge(shared, result.output, source)


def test_mets_alone_has_no_record_to_convert(shared, tmp_path):
    done = run("convert", shared / "corpus/icar-import-1-spec/12.08-mets.xml", "-o", tmp_path / "out.xml")
    assert done.returncode == 2
    assert "only METS" in done.stderr
    assert list(tmp_path.iterdir()) == []


def test_header_carries_over_and_gains_the_conversion(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    result = convert(tmp_path, with_header(HEADER, ead()))
    assert texts(result.root, "header/systemId | header/systemTitle") == ["VALDORO", "Archivi di Valdoro"]
    assert texts(result.root, "header/contact/*") == [
        "Ufficio dati",
        "https://example.org/dati",
        "dati@example.org",
        "011 555",
    ]
    assert texts(result.root, "header/event/@eventDate") == ["2019-02-03T04:05:06", "1970-01-02T00:00:00Z"]
    assert texts(result.root, "header/event/agent") == ["Nora Tosi", "icar-convert"]
    assert texts(result.root, "header/fileDesc/*") == ["Export & prova", "Tutto il sistema", "1970-01-02T00:00:00Z"]
    assert [row["value"] for row in result.findings("envelope-header")] == ["<name> Senza posta"]


ACTIONS = envelope(
    record(ead("F1"), 'action="insert"'),
    record(ead("F1", "Nuovo nome"), 'action="update" cascade="false"'),
    record(ead("F1", more="<scopecontent><p>Via</p></scopecontent>"), 'action="delete" cascade="true"'),
    record(ead("F1", "Rinato", components=[component("U1")]), 'status="insert"'),
    record(aid("R1"), 'action="insert"'),
    record(aid("R1", "Inventario rivisto"), 'action="update"'),
    record("", 'action="delete" type="eac-cpf"', "TEST:sp-77"),
    record("", 'action="delete" type="ead3"', "TEST:sr-78"),
    record(ead("U9", "", level="item"), 'action="delete"'),
)


def test_actions_and_cascade_carry_over_in_order(tmp_path):
    result = convert(tmp_path, ACTIONS)
    headers = [
        (texts(each, "id")[0], each.get("action"), each.get("cascade"), each.get("groupEad"), each.get("type"))
        for each in result.root.iter("recordHeader")
    ]
    assert headers == [
        ("F1", "insert", None, "single", "ead3"),
        ("F1", "update", "false", "single", "ead3"),
        ("F1", "delete", "true", "single", "ead3"),
        ("F1", "insert", None, "multiple", "ead3"),
        ("R1", "insert", None, "single", "ead3"),
        ("R1", "update", None, "single", "ead3"),
        ("TEST-SP-77", "delete", None, None, "eac"),
        ("TEST-SR-78", "delete", None, "single", "ead3"),
        ("U9", "delete", None, "single", "ead3"),
    ]
    assert set(texts(result.root, "//lastUpdate")) == {"2020-05-04T10:00:00"}
    assert "Via" not in result.output.read_text("utf-8")


def test_a_history_of_actions_is_valid(tmp_path, schema):
    assert list(Validator(schema).validate_file(convert(tmp_path, ACTIONS).output)) == []


def test_tree_keeps_its_nesting_and_order(tmp_path):
    deep = component("S1", level="series", components=[component("U1", components=[component("D1", level="item")])])
    numbered = component("U2").replace("<c ", "<c01 ").replace("</c>", "</c01>")
    result = convert(tmp_path, envelope(ead(components=[deep, numbered, component("U3")]), ead("F2")))
    nesting = [
        (
            texts(each, "did/unitid")[0],
            texts(each, "ancestor::*[did][1]/did/unitid")[0],
            *texts(each, "relations//relationentry"),
        )
        for each in result.root.iter("c")
    ]
    assert nesting == [
        ("S1", "F1", "F1"),
        ("U1", "S1", "S1"),
        ("D1", "U1", "U1"),
        ("U2", "F1", "F1"),
        ("U3", "F1", "F1"),
    ]


def test_mets_and_digital_objects_go_to_the_report(tmp_path):
    objects = '<daoset label="Carte"><dao href="a/1.jpg" linkrole="image/jpeg"/><dao href="a/2.jpg"/></daoset>'
    result = convert(tmp_path, envelope(ead(components=[component("U1", did=objects)]), record(METS, header_id="m/1")))
    rows = [(row["record"], row["order"], row["href"], row["set"]) for row in result.table("digital-objects.csv")]
    assert rows == [("U1", "1", "a/1.jpg", "Carte"), ("U1", "2", "a/2.jpg", "Carte")]
    assert METS in (result.report / "mets/000001-m_1.xml").read_text("utf-8")
    assert result.summary["mets"] == 1


@pytest.mark.parametrize("body", [ead(), ead("U1", level="file", more=parent("F1")), aid(), creator(), custodian()])
def test_bare_record_converts(body, tmp_path):
    result = convert(tmp_path, body)
    assert result.summary["totals"] == {"read": 1, "written": 1, "merged": 0, "repeated": 0, "rejected": 0}


def test_content_outside_the_records_is_reported(tmp_path):
    dump = envelope(ead()).replace("</recordBody>", "</recordBody><about>Licenza aperta</about>")
    result = convert(tmp_path, dump.replace("</listRecords>", "</listRecords><nota>Fuori posto</nota>"))
    assert [row["value"] for row in result.findings("dropped")] == ["<about> Licenza aperta", "<nota> Fuori posto"]


def test_findings_give_the_line_far_into_a_file(tmp_path):
    field = "\n<scopecontent><p>Testo</p></scopecontent>\n<curioso>\n  Valore</curioso>"
    dump = envelope(ead("F1", components=["\n" * 70_000, component("U1", more=field)]))
    (finding,) = convert(tmp_path, dump).findings("kept")
    assert (finding["path"], int(finding["line"])) == ("c/curioso", dump[: dump.index("<curioso>")].count("\n") + 1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('<TEI xmlns="http://www.tei-c.org/ns/1.0"><text/></TEI>', "some other XML (<TEI>"),
        ('<ead xmlns="urn:isbn:1-931666-22-9"><eadheader/><archdesc level="fonds"/></ead>', "is EAD 2002"),
        ('<eac xmlns="https://archivists.org/ns/eac/v2"><control/></eac>', "already ICAR IMPORT 2"),
        (envelope(), "no record was found"),
    ],
)
def test_a_file_that_is_no_dump_is_named_as_such(text, words, tmp_path):
    with pytest.raises(ConversionError, match=r"input-0\.xml") as caught:
        convert(tmp_path, text)
    assert words in str(caught.value)


def test_own_output_is_refused_when_named_and_passed_over_in_a_folder(tmp_path):
    first = convert(tmp_path / "dump", envelope(ead(components=[component("U1")]), creator()))
    with pytest.raises(ConversionError, match="already ICAR IMPORT 2"):
        convert(tmp_path / "again", first.output)
    second = convert(tmp_path / "again", tmp_path / "dump")
    assert set(second.records) == {"F1", "U1", "P1"}
    assert [row["file"] for row in second.findings("already-converted")] == [str(first.output)]
