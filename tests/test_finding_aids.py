"""Finding aids: the rules that one row of the mapping reference cannot show."""

import pytest
from builders import aid, component, ead, envelope, record
from support import convert

from converter.validation import Validator

STATE = "@audience | control/publicationstatus/@value | control/localcontrol[@localtype='VisibilitaFE']/term"
NOTES = ".//controlnote[@localtype='Osservazioni']/p"

IMPRINT = (
    "<publicationstmt><publisher>Tipografia Alpina</publisher><date>1977</date>"
    "<address><addressline>Valdoro</addressline></address></publicationstmt>"
)


def status(word):
    return f'<publicationstatus value="{word}"/>'


def editions(kind, *words):
    return (
        f"""<editionstmt>{"".join(f'<edition localtype="{kind}">{word}</edition>' for word in words)}</editionstmt>"""
    )


def notes(*texts):
    return f"<notestmt>{''.join(f'<controlnote><p>{text}</p></controlnote>' for text in texts)}</notestmt>"


def describes(term):
    return f'<localcontrol localtype="complArchCollegato">{term}</localcontrol>'


def detail(text):
    return f'<date localtype="specificaDellaData">{text}</date>'


STATES = {
    "published": (aid("published", control=status("published")), ["external", "published", "Completa"]),
    "approved": (aid("approved", control=status("approved")), ["external", "inprocess", "Completa"]),
    "inprocess": (aid("inprocess", control=status("inprocess")), ["external", "inprocess", "Completa"]),
    "silent": (aid("silent"), ["external", "inprocess", "Completa"]),
    "unpublished": (aid("unpublished", control=status("nonPubblicata")), ["internal", "inprocess", "Non visibile"]),
    "internal": (
        aid("internal", control=status("published")).replace("<ead ", '<ead audience="internal" '),
        ["internal", "inprocess", "Non visibile"],
    ),
}

# Source -> each date after the textual one, as its type and its code or text.
DATES = [
    ("<date>2014</date>", {"DataSingola": "2014"}),
    ('<date normal="20140101">2014</date>', {"DataSingola": "2014"}),
    ('<date normal="19500101/19600101">1950-1960</date>', {"EstremoRemoto": "1950", "EstremoRecente": "1960"}),
    ('<date normal="1950/9999"/>', {"EstremoRemoto": "1950"}),
    ('<date localtype="singleSec">XIX</date>', {"DataSingolaSecolo": "1801-01-01/1900-12-31"}),
    ('<date localtype="singleSec">XIX</date>' + detail("metà"), {"DataSingolaSecolo": "1841-01-01/1860-12-31"}),
    (
        '<date localtype="rangeSec">XV-XVI</date>',
        {"EstremoRemotoSecolo": "1401-01-01/1500-12-31", "EstremoRecenteSecolo": "1501-01-01/1600-12-31"},
    ),
    ("<date>1972</date>" + detail("ristampa"), {"DataSingola": "1972", "NoteAllaDatazione": "ristampa"}),
    (
        '<date localtype="singleSec">XIX</date>' + detail("con aggiunte"),
        {"DataSingolaSecolo": "1801-01-01/1900-12-31", "NoteAllaDatazione": "con aggiunte"},
    ),
    ("<date>1984-1941</date>", {"NoteAllaDatazione": "1984-1941"}),
]

# Id -> what the record adds, and the values expected at each path.
FIELDS = {
    "two-types": (
        {"filedesc": editions("typology", "guida", "regesto")},
        {".//edition": ["Guida"], NOTES: ["Tipologia: Regesto"]},
    ),
    "unpublished-text": ({"filedesc": editions("published", "no")}, {".//edition[@localtype='Pubblicato']": ["No"]}),
    "odd-edition": ({"filedesc": editions("published", "in parte")}, {".//edition": [], NOTES: ["Edito: in parte"]}),
    "two-notes": (
        {"filedesc": notes("Rilegato.", "Con indice.")},
        {".//controlnote[1]/p": ["Rilegato.", "Con indice."]},
    ),
    "markup": (
        {"title": "Neri &amp; figli", "filedesc": notes("pp. &lt; 20&lt;br/&gt;&lt;i&gt;Con indice&lt;/i&gt;")},
        {".//titleproper": ["Neri & figli"], ".//controlnote/p": ["pp. < 20", "Con indice"]},
    ),
    "of-a-unit": (
        {"control": describes('<term identifier="U1">carte 1-9</term>')},
        {
            "control/localcontrol[@localtype='UnitaArchivisticaCollegata']/term[@identifier='U1']": [""],
            NOTES: ["Didascalia del collegamento a U1: carte 1-9"],
        },
    ),
    "of-a-name": (
        {"control": describes("<term>Archivio Neri</term>")},
        {".//term/@identifier": [], NOTES: ["Complesso descritto: Archivio Neri"]},
    ),
    "event-of-a-year": (
        {
            "control": "<maintenancehistory><maintenanceevent><eventdatetime>2014</eventdatetime>"
            "</maintenanceevent></maintenancehistory>"
        },
        {".//maintenanceevent/*[text()]": ["non indicato", "Data: 2014"]},
    ),
    "narrower-type": (
        {"filedesc": editions("typology", "elenco analitico")},
        {".//edition": ["Elenco", "elenco analitico"]},
    ),
    "type-in-a-phrase": (
        {"filedesc": editions("typology", "indice dei notai")},
        {".//edition": ["Indice", "indice dei notai"]},
    ),
    "plain-inventory": (
        {"filedesc": editions("typology", "inventario")},
        {".//edition/@localtype": ["Specificazione"]},
    ),
    "online": (
        {"control": '<representation href="https://example.org/i.pdf"/>'},
        {".//edition[@localtype='Online']": ["Sì"]},
    ),
    "on-a-disk": (
        {"control": '<representation href="pdf/i.pdf"/>'},
        {".//edition": [], ".//representation/@href": ["pdf/i.pdf"]},
    ),
    "no-address": (
        {"control": '<representation href="SALA"/>'},
        {".//representation": [], NOTES: ["Collegamento: SALA"]},
    ),
    "printed": (
        {"filedesc": editions("published", "sì") + IMPRINT},
        {
            ".//source[@linkrole='RiferimentoBibliografico']": ["Inventario Valdoro, Valdoro, Tipografia Alpina, 1977"],
            NOTES: [],
        },
    ),
    "not-printed": (
        {"filedesc": editions("published", "no") + IMPRINT},
        {".//source": [], NOTES: ["Editore: Tipografia Alpina", "Luogo di redazione: Valdoro"]},
    ),
    "id with/signs": ({}, {"control/recordid": ["id with/signs"]}),
}


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    dump = envelope(
        ead(components=[component("U1")]),
        *(body for body, _ in STATES.values()),
        *(
            aid(f"date-{number}", filedesc=f"<publicationstmt>{source}</publicationstmt>")
            for number, (source, _) in enumerate(DATES)
        ),
        *(aid(name, **source) for name, (source, _) in FIELDS.items()),
        record(aid("gone", filedesc=editions("typology", "guida") + notes("Rilegato.")), 'action="delete"'),
        aid("twice"),
        record(aid("twice", title="Inventario rivisto"), 'action="update"'),
    )
    return convert(tmp_path_factory.mktemp("finding-aids"), dump)


def test_every_case_converts_without_loss(result):
    assert (result.status, result.findings("lost-value")) == (0, [])


def test_every_case_is_valid(result, schema):
    assert list(Validator(schema).validate_file(result.output)) == []


@pytest.mark.parametrize("name", STATES)
def test_status_and_visibility(result, name):
    assert result.values(name, STATE) == STATES[name][1]


@pytest.mark.parametrize("number", range(len(DATES)))
def test_date(result, number):
    textual, *rest = result.records[f"date-{number}"].find(".//publicationstmt")
    assert textual.get("localtype") == "DataTestuale"
    assert {date.get("localtype"): date.get("normal", date.text) for date in rest} == DATES[number][1]


@pytest.mark.parametrize("name", FIELDS)
def test_field(result, name):
    expected = FIELDS[name][1]
    assert {path: result.values(name, path) for path in expected} == expected


def test_a_type_that_the_sia_lacks_is_no_warning(result):
    assert [row["record"] for row in result.findings("unmapped-term")] == ["odd-edition"]


def test_link_is_written_on_the_described_unit_too(result):
    assert result.values("U1", "relations/relation[@otherrelationtype='StrumentoCollegato']/*") == ["of-a-unit"]


def test_insert_and_update_have_different_xml_ids(result):
    assert len(set(result.root.xpath("//control[recordid='twice']/@id"))) == 2


def test_delete_has_only_the_required_fields(result):
    assert [part.tag for part in result.records["gone"].find("control/filedesc")] == ["titlestmt"]
    assert result.values("gone", "control/maintenancestatus/@value") == ["deleted"]


def test_finding_aid_without_a_title_is_rejected(tmp_path):
    result = convert(tmp_path, envelope(aid(), aid("untitled", title="")))
    assert [row["record"] for row in result.findings("missing-name")] == ["untitled"]
    assert (result.status, list(result.records)) == (1, ["R1"])
