"""Saved OAI-PMH responses, deletes and METS-SAN."""

from itertools import permutations

import pytest
from builders import cat_complesso, component, ead
from lxml import etree
from support import SAMPLES, convert, texts

from converter.envelopes import headers


def response(content, prefix="ead-san"):
    return (
        '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>2021-01-01T00:00:00Z</responseDate>'
        f'<request verb="ListRecords" metadataPrefix="{prefix}">https://oai.example.org</request>{content}</OAI-PMH>'
    )


def record(identifier, body="", day="2020-02-02"):
    status, metadata = ("", f"<metadata>{body}</metadata>") if body else (' status="deleted"', "")
    return (
        f"<record><header{status}><identifier>{identifier}</identifier><datestamp>{day}</datestamp></header>"
        f"{metadata}</record>"
    )


def actions(result):
    return [(each.findtext("id"), each.get("action")) for each in result.root.iter("recordHeader")]


@pytest.mark.parametrize(
    ("prefix", "sets", "identifier", "kind", "own_id"),
    [
        ("ead-san", "", "oai:san.beniculturali.it:san.cat.complArch.9", "CA", "san.cat.complArch.9"),
        ("eac-san", "", "oai:polo.example.org:SoggettoProduttore:9", "SP", "9"),
        ("scons-san", "", "oai:polo.example.org:9", "SC", "9"),
        ("ricerca-san", "", "oai:polo.example.org:9", "SR", "9"),
        ("mets-san", "", "oai:polo.example.org:9", "mets", "9"),
        ("ead-san", "", "ca-9", "CA", "ca-9"),
        # Words in the name of the host or of a set say nothing about the record.
        ("ead-san", "Centro di ricerca", "oai:ricerca.example.org:9", "CA", "9"),
        ("ead_icar", "", "oai:strumenti.example.org:ca-9", "CA", "9"),
        ("ead_icar", "", "oai:sias.example.org:sr-9", "SR", "9"),
        ("ead_icar", "", "oai:polo.example.org:POLO_UD_9", "UD", "POLO_UD_9"),
        ("eac_icar", "", "oai:sias.example.org:sp-9", "SP", "9"),
        ("scons_icar", "", "oai:sias.example.org:sc-9", "SC", "9"),
        # A later page of a list names no prefix.
        ("", "Musica-eac-san", "oai:san.beniculturali.it:9", "SP", "9"),
        ("", "StrumentiRicerca", "oai:polo.example.org:9", "SR", "9"),
        ("", "", "oai:san.beniculturali.it:san.cat.sogC.9", "SC", "san.cat.sogC.9"),
        ("", "", "oai:ricerca.example.org:9", "", "9"),
    ],
)
def test_header_alone_tells_what_is_deleted(prefix, sets, identifier, kind, own_id):
    header = f'<header status="deleted"><identifier>{identifier}</identifier><setSpec>{sets}</setSpec></header>'
    read = headers.read(etree.fromstring(header), prefix, 1)
    assert (read.action, read.kind, read.id) == ("delete", kind, own_id)


@pytest.mark.parametrize(("header_id", "own_id"), [("SIAS:ca-12", "12"), ("CA-12", "CA-12"), ("metafad:ca-001", "")])
def test_a_counter_is_no_id_to_delete_by(header_id, own_id):
    assert headers.id_for_delete(header_id) == own_id


def test_deletes_of_both_formats(sample):
    deleted = {each for each, action in actions(sample("oai-pmh")) if action == "delete"}
    assert deleted == {"san.cat.complArch.902", "san.cat.sogP.56", "san.cat.strum.3", "SIAS-CA-301"}


def test_delete_in_a_cat_import_envelope(sample):
    assert ("VAL-F9", "delete") in actions(sample("cat-san"))


@pytest.mark.parametrize(
    ("record_id", "path", "expected"),
    [
        ("san.cat.complArch.901", ".//relationentry[@localtype='Soggetto produttore']", ["san.cat.sogP.55"]),
        ("san.cat.complArch.901", ".//fromdate/@notbefore | .//todate/@notafter", ["1701-01-01", "2000-12-31"]),
        ("san.cat.sogP.55", ".//targetEntity/part", ["san.cat.complArch.901"]),
        ("san.cat.sogP.55", ".//existDates//@standardDate", ["1883-06-06"]),
        ("SIAS-CA-300", ".//relationentry", ["SIAS-SC-20"]),
        ("SIAS-SC-20", ".//nameEntry/part[1]", ["Archivio dell'Altopiano"]),
        ("SIAS-SC-20", ".//*[@localType='IndirizzoTestuale']", ["Via del Pascolo 8"]),
    ],
)
def test_sample(sample, record_id, path, expected):
    assert sample("oai-pmh").values(record_id, path) == expected


def test_datestamp_is_the_last_update(sample):
    assert texts(sample("oai-pmh").root, "//recordHeader[id='SIAS-CA-300']/lastUpdate") == ["2021-01-15T00:00:00"]


def test_resumption_token_is_reported_unless_empty(sample):
    assert [row["value"] for row in sample("oai-pmh").findings("more-pages")] == ["pagina-2"]
    assert sample("metafad-cat-san").findings("more-pages") == []


def test_later_delete_has_the_id_of_the_insert(tmp_path):
    records = record("oai:a.example.org:7", cat_complesso("7")) + record("oai:a.example.org:7", day="2020-03-03")
    result = convert(tmp_path, response(f"<ListRecords>{records}</ListRecords>"))
    assert actions(result) == [("TEST-CA-7", "insert"), ("TEST-CA-7", "delete")]


def test_delete_of_unknown_kind_is_rejected_and_an_error_page_reported(tmp_path):
    records = record("oai:a.example.org:F1", cat_complesso("F1")) + record("oai:a.example.org:8")
    result = convert(
        tmp_path,
        response(f"<ListRecords>{records}</ListRecords>", prefix=""),
        response('<error code="badResumptionToken">scaduto</error>'),
    )
    assert (result.status, actions(result)) == (1, [("F1", "insert")])
    assert len(result.findings("unknown-delete")) == len(result.findings("oai-error")) == 1


def test_mets_san_goes_unchanged_to_the_report(sample):
    def content(element):
        return [(each.tag, each.attrib, each.text) for each in element.iter()]

    source = etree.parse(SAMPLES / "archimista-cat-san/input/data-digital-object.xml").find(".//{*}mets")
    result = sample("archimista-cat-san")
    (copy,) = (result.report / "mets").iterdir()
    assert content(etree.parse(copy).getroot()) == content(source)
    assert not any("UA-5" in each for each in result.records)


@pytest.mark.parametrize("step", [1, -1])
def test_of_two_harvests_of_a_record_the_later_is_written(step, tmp_path):
    copies = [("Vecchio", "2019-01-01"), ("Nuovo", "2020-01-01")][::step]
    records = [record("oai:example.org:F1", cat_complesso("F1", title), day) for title, day in copies]
    result = convert(tmp_path, *(response(f"<ListRecords>{each}</ListRecords>") for each in records))
    assert result.values("F1", "did/unittitle") == ["Nuovo"]
    assert (result.status, len(result.findings("superseded")), result.summary["severities"]["error"]) == (0, 1, 0)


def page(records, prefix="", resumes="", token="", responded="2021-01-01T00:00:00Z"):
    text = response(f"<ListRecords>{records}<resumptionToken>{token}</resumptionToken></ListRecords>", prefix)
    text = text.replace('metadataPrefix=""', f'resumptionToken="{resumes}"')
    return text.replace("2021-01-01T00:00:00Z", responded)


@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_actions_follow_datestamps_and_not_files(order, tmp_path):
    history = [
        record("oai:a.example.org:88", cat_complesso("F1", "Prima"), "2019-01-01"),
        record("oai:a.example.org:88", day="2020-01-01T10:00:00Z"),
        record("oai:a.example.org:88", cat_complesso("F1", "Dopo"), "2020-01-01T12:00:00+01:00"),
    ]
    result = convert(tmp_path, *(page(history[number], "ead-san") for number in order))
    assert (result.status, actions(result)) == (0, [("F1", "insert"), ("F1", "delete"), ("F1", "insert")])
    assert result.values("F1", "did/unittitle") == ["Dopo"]


def test_the_later_response_decides_between_equal_datestamps(tmp_path):
    gone = page(record("oai:a.example.org:88"), "ead-san", responded="2020-02-02T09:00:00Z")
    back = page(record("oai:a.example.org:88", cat_complesso("F1")), "ead-san", responded="2020-02-02T18:00:00Z")
    assert actions(convert(tmp_path, back, gone)) == [("F1", "delete"), ("F1", "insert")]


def test_a_delete_leaves_another_kind_with_its_identifier(tmp_path):
    complesso = page(record("oai:a.example.org:7", cat_complesso("F1"), "2019-01-01"), "ead-san")
    result = convert(tmp_path, complesso, page(record("oai:a.example.org:7"), "eac-san"), system="TEST")
    assert actions(result) == [("F1", "insert"), ("TEST-SP-7", "delete")]


def test_a_component_that_the_later_harvest_lacks_is_not_written(tmp_path):
    old = ead("F1", components=[component("U1"), component("U2", "Ritirata")])
    new = ead("F1", components=[component("U1", "Rivista")])
    pages = [
        page(record("oai:a.example.org:F1", *each), "ead_icar") for each in ((new, "2022-01-01"), (old, "2019-01-01"))
    ]
    result = convert(tmp_path, *pages)
    assert (result.status, list(result.records)) == (0, ["F1", "U1"])
    assert result.values("U1", "did/unittitle") == ["Rivista"]


def test_a_resumed_page_has_the_prefix_of_its_list(tmp_path):
    pages = [
        page(record("oai:a.example.org:F3"), resumes="b/3"),
        page(record("oai:a.example.org:F2", cat_complesso("F2")), resumes="a", token="b%2F3"),
        page(record("oai:a.example.org:F1", cat_complesso("F1")), "ead-san", token="a"),
    ]
    whole = convert(tmp_path / "whole", *pages)
    assert (whole.status, actions(whole)[0], whole.findings("more-pages")) == (0, ("F3", "delete"), [])
    assert [row["value"] for row in convert(tmp_path / "gap", pages[0], pages[2]).findings("more-pages")] == ["a"]
