"""Records that break their own schemas in ways that no rule foresees."""

import pytest
from builders import aid, cat_complesso, component, creator, ead, envelope
from support import convert

CUSTODIAN = (
    '<scons xmlns="http://san.mibac.it/scons-san/"><formaautorizzata>Archivio civico</formaautorizzata>'
    "<identifier><recordId{}>F1</recordId><sistemaId>TEST</sistemaId></identifier>{}</scons>"
)
CAT_CREATOR = (
    '<eac-cpf xmlns="http://san.mibac.it/eac-san/"><control><otherRecordId localType="TEST">F1</otherRecordId>'
    "</control><cpfDescription><identity><nameEntry><part>Opera pia</part></nameEntry></identity>"
    "<description>{}</description></cpfDescription></eac-cpf>"
)
NOTE = "<descriptiveNote>ignota, forse fra Lomellina e Oltrepò</descriptiveNote>"
EVENT = '<maintenancehistory><maintenanceevent><eventtype value="updated"/>{}</maintenanceevent></maintenancehistory>'


def with_control(fields):
    return ead().replace("</control>", f"{fields}</control>")


@pytest.mark.parametrize(
    ("body", "line"),
    [
        (CUSTODIAN.format(' nota="da rivedere"', ""), "Nota (identificativo): da rivedere"),
        (CUSTODIAN.format(' nota="1"', ""), "Nota (identificativo): 1"),
        (ead(more='<odd xmlns:x="urn:x"><ref href="a.pdf" x:href="b.pdf">Elenco</ref></odd>'), "di «Elenco»: a.pdf"),
        (ead(more='<controlaccess><persname><part lang="lat">Petrus</part></persname></controlaccess>'), "us»: lat"),
        (ead(did='<unitdatestructured><datesingle notafter="poi">1850</datesingle></unitdatestructured>'), "data: poi"),
        (CAT_CREATOR.format(f"<placeDates><placeDate><place/>{NOTE}</placeDate></placeDates>"), "Luogo: ignota, forse"),
        (CAT_CREATOR.format(f"<descriptiveEntry><term/>{NOTE}</descriptiveEntry>"), "Nota: ignota, forse"),
        (CAT_CREATOR.format('<biogHist><abstract langcode="de_DE">Stiftung</abstract></biogHist>'), "»: de_DE"),
        (cat_complesso("F1").replace("<relatedmaterial>", "<relatedmaterial>vedi"), "Documentazione collegata: vedi"),
        (
            ead().replace("</ead>", '<archdesc otherlevel="serie"><p>Atti</p></archdesc></ead>'),
            "Scheda (serie): Atti",
        ),
        (with_control(EVENT.format('<eventtype value="created"/>')), "Tipo di evento: valore: created"),
        (with_control('<maintenancestatus value="new"/><maintenancestatus value="revised"/>'), "manutenzione: revised"),
        (
            creator("F1", entity="person", description='<function><term identifier="T9">anagrafe</term></function>'),
            "codice di «anagrafe»: T9",
        ),
        (
            creator("F1", description="<existDates><dateRange>ignote<fromDate>?</fromDate></dateRange></existDates>"),
            "Nota alle date: ignote",
        ),
    ],
)
def test_a_value_in_an_unforeseen_place_is_kept(tmp_path, body, line):
    result = convert(tmp_path, envelope(body))
    assert line in result.notes("F1")
    assert result.findings("lost-value") == []


@pytest.mark.parametrize(
    "date", ["<unitdate>{}</unitdate>", "<unitdatestructured><datesingle>{}</datesingle></unitdatestructured>"]
)
def test_a_document_with_two_did_has_both_dates_and_its_place_once(tmp_path, date):
    place = '<controlaccess><geogname localtype="actum"><part>Valdoro</part></geogname></controlaccess>'
    document = component("D1", did=date.format(1302), more=f"<did>{date.format(1310)}</did>{place}", level="item")
    result = convert(tmp_path, envelope(ead(components=[document])))
    assert result.values("D1", ".//datesingle/@standarddate") == ["1302", "1310"]
    assert result.values("D1", ".//datesingle[@localtype='DataTopica']") == ["Valdoro"]


def test_the_language_of_an_empty_name_is_no_loss(tmp_path):
    result = convert(tmp_path, envelope(CUSTODIAN.format("", '<formaautorizzata language="ger"/>')))
    assert (result.findings("lost-value"), result.summary["totals"]["written"]) == ([], 1)


def test_the_role_of_an_empty_place_says_nothing(tmp_path):
    result = convert(tmp_path, envelope(creator(description="<place><placeRole>sede</placeRole><placeEntry/></place>")))
    assert result.notes("P1") == ""


def test_a_cat_san_site_marked_private_stays_out_of_the_notes(tmp_path):
    site = '<localizzazione privato="S" comune="Valdoro">Via Riservata 3</localizzazione>'
    result = convert(tmp_path, envelope(CUSTODIAN.format("", site)))
    assert "Via Riservata" not in result.output.read_text("utf-8")
    assert any("Via Riservata 3" in row["value"] for row in result.findings("private-site"))


def test_a_tree_is_never_taken_for_a_finding_aid(tmp_path):
    tree = ead(components=[component("U1")]).replace("<recordid>F1", "<recordid>SR-00000001")
    result = convert(tmp_path, envelope(tree))
    assert result.values("F1", "@level") == ["fonds"]
    assert result.values("U1", "@level") == ["file"]


def test_a_finding_aid_that_repeats_its_complesso_is_no_stub_of_it(tmp_path):
    describes = '<localcontrol localtype="complArchCollegato"><term identifier="F1"/></localcontrol>'
    did = '<unitid identifier="F1">F1</unitid><unittitle>Archivio Valdoro</unittitle>'
    result = convert(tmp_path, envelope(ead(), aid(control=describes).replace("<unittitle/>", did)))
    assert result.values("R1", ".//titleproper")[0] == "Inventario Valdoro"
    assert result.values("F1", "relations//relationentry") == ["R1"]
    assert result.findings("lost-value") == []


def test_a_link_with_an_empty_entry_keeps_its_type(tmp_path):
    link = '<relations><relation href="F1"><relationentry localtype="complArchSup"/></relation></relations>'
    result = convert(tmp_path, envelope(ead(), ead("F2", more=link, level="series")))
    assert result.values("F2", ".//relationentry[@localtype='ComplArchSovraordinato']") == ["F1"]
