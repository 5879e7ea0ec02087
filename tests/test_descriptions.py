"""Complessi and units: the rules that one row of the mapping reference cannot show."""

import pytest
from builders import component, ead, envelope, parent, record
from support import convert

from converter.validation import Validator

STATUS = "processinfo[@localtype='StatusScheda']/p | accessrestrict/accessrestrict[@localtype='VisibilitaFE']/p"
EXTENT_NOTE = "did/physdesc[@localtype='NoteAllaConsistenza'] | did/physdescstructured/descriptivenote/p"
DATE_TYPE = "did//datesingle[@localtype='DataTestuale']/@altrender"
DATE_CODES = "did//@standarddate | did//@notbefore | did//@notafter"
DATE_NOTE = "did//datesingle[@localtype='NoteAllaDatazione']"
ACCESS = "accessrestrict[@localtype='CondizioniAccesso']"
UNKNOWN = "Data non rilevabile - non rilevata"


def status(word):
    return f"<processinfo><p>{word}</p></processinfo>"


def amount(quantity, unit, more=""):
    return f"<physdescstructured><quantity>{quantity}</quantity><unittype>{unit}</unittype>{more}</physdescstructured>"


def covering(coverage, quantity, unit):
    return amount(quantity, unit).replace(">", f' coverage="{coverage}">', 1)


def note(text):
    return f'<processinfo localtype="notaDellArchivista"><p>{text}</p></processinfo>'


def traits(**values):
    return amount("", "", "".join(f'<physfacet localtype="{key}">{text}</physfacet>' for key, text in values.items()))


def types(*words):
    return f"<controlaccess>{''.join(f'<genreform><part>{word}</part></genreform>' for word in words)}</controlaccess>"


def dates(content):
    return f"<unitdatestructured><dateset>{content}</dateset></unitdatestructured>"


def span(start, start_code, end, end_code):
    return dates(
        f'<daterange><fromdate standarddate="{start_code}">{start}</fromdate>'
        f'<todate standarddate="{end_code}">{end}</todate></daterange>'
    )


def compiler(name, date):
    return (
        '<processinfo localtype="compilatori"><processinfo localtype="compilatore"><p><persname>'
        f'<part localtype="compilatore">{name}</part></persname>{date}</p></processinfo></processinfo>'
    )


def internal(body, element):
    return body.replace(f"<{element} ", f'<{element} audience="internal" ', 1)


TREES = [
    ead(
        "open",
        more=status("pubblicata"),
        components=[
            component("open-published", more=status("Pubblicata")),
            component("open-silent"),
            component("open-unpublished", more=status("nonPubblicata")),
            component("open-unknown", more=status("sospesa")),
            component("open-both", more=status("pubblicata") + status("nonPubblicata")),
            internal(component("open-internal", more=status("pubblicata")), "c"),
        ],
    ),
    ead("closed", more=status("nonPubblicata"), components=[component("closed-silent")]),
    internal(
        ead(
            "internal", components=[component("internal-silent"), component("internal-open", more=status("pubblicata"))]
        ),
        "archdesc",
    ),
    ead("trial", more=status("scheda di prova")),
    ead("draft", more=status("validata")),
    ead("silent"),
    ead("top-of-no-level", level="otherlevel"),
]
STATES = [
    ("open", "Completa", "Pubblicata"),
    ("open-published", "Completa", "Pubblicata"),
    ("open-silent", "Completa", "Bozza"),
    ("open-unknown", "Completa", "Bozza"),
    ("open-unpublished", "Non visibile", "Bozza"),
    ("open-both", "Non visibile", "Bozza"),
    ("open-internal", "Non visibile", "Bozza"),
    ("closed", "Non visibile", "Bozza"),
    ("closed-silent", "Non visibile", "Bozza"),
    ("internal", "Non visibile", "Bozza"),
    ("internal-open", "Non visibile", "Bozza"),
    ("internal-silent", "Non visibile", "Bozza"),
    ("trial", "Non visibile", "Bozza"),
    ("draft", "Completa", "Bozza"),
    ("silent", "Completa", "Bozza"),
]

# @level, @otherlevel -> @level, and @encodinganalog where the SIA's level needs it.
LEVELS = [
    *[(code, "", [code]) for code in ("recordgrp", "fonds", "collection", "subfonds", "subgrp", "series", "subseries")],
    ("file", "", ["file"]),
    ("item", "", ["item"]),
    ("class", "", ["series", "Classe"]),
    ("otherlevel", "classe", ["series", "Classe"]),
    ("otherlevel", "parte", ["subfonds", "Partizione"]),
    ("subseries", "sottosottoserie", ["subseries", "Sottosottoserie"]),
    ("otherlevel", "sottofascicolo", ["file", "Sottounità"]),
    ("file", "fotografia", ["item", "Unità documentaria"]),
]
FOREIGN_LEVELS = [
    *("articolo", "categoria", "rubrica", "sottoclasse", "sottosezione"),
    *("sottotitolo", "sottovoce", "titolo", "voce"),
]

# did -> type of date, codes, note.
DATES = [
    (span("1941", "19410101", "1984", "19841231"), "Intervallo di date", ["1941", "1984"], []),
    (span("1950", "1950", "", "9999-12-31"), "Data aperta (a partire da)", ["1950"], []),
    (span("1950", "1950", "2099-12-31", "2099-12-31"), "Data aperta (a partire da)", ["1950"], []),
    (span("", "0000", "1946", "1946"), "Data aperta (fino a)", ["1946"], []),
    (span("1984", "1984", "1941", "1941"), UNKNOWN, [], ["1984 - 1941"]),
    ("<unitdate>31 febbraio 1950</unitdate>", UNKNOWN, [], ["31 febbraio 1950"]),
    ("<unitdate>19310101/19340101</unitdate>", "Intervallo di date", ["1931", "1934"], []),
    (
        '<unitdate normal="18500101/18501231">sec. XIX</unitdate>',
        "Data singola",
        ["1801-01-01", "1900-12-31"],
        ["1850"],
    ),
    ("<unitdate>s.d.</unitdate>", UNKNOWN, [], ["s.d."]),
    ("<unitdate>3/4/1950</unitdate>", "Data singola", ["1950-04-03"], []),
    ("<unitdate>1941-1984 (con lacune)</unitdate>", "Intervallo di date", ["1941", "1984"], ["con lacune"]),
    ('<unitdate normal="1950/1959">anni \'50</unitdate>', "Intervallo di date", ["1950", "1959"], ["anni '50"]),
    (
        dates('<datesingle notbefore="1890" notafter="1900">sec. XIX fine</datesingle>'),
        "Data singola",
        ["1891-01-01", "1900-12-31"],
        [],
    ),
    (
        '<unitdate normal="18750101/19461231">sec. XIX - sec. XX</unitdate>',
        "Intervallo di date",
        ["1801-01-01", "1900-12-31", "1901-01-01", "2000-12-31"],
        ["1875 - 1946"],
    ),
    (
        dates('<datesingle standarddate="1851">sec. XIX</datesingle>'),
        "Data singola",
        ["1801-01-01", "1900-12-31"],
        ["1851"],
    ),
    (dates('<datesingle localtype="noteAllaData">età napoleonica</datesingle>'), UNKNOWN, [], ["età napoleonica"]),
]

# Id -> what the component adds, and the values expected at each path.
FIELDS = {
    "two-names": (
        {"level": "series", "title": "Atti", "did": '<unittitle localtype="denominazione">Carteggio</unittitle>'},
        {"did/unittitle[@localtype='Denominazione']": ["Atti"], "did/unittitle[@label]": ["Carteggio"]},
    ),
    "two-titles": (
        {"title": "Strade", "did": '<unittitle localtype="titolo">Ponti</unittitle>'},
        {"did/unittitle[@localtype='TitoloOriginale']": ["Strade; Ponti"]},
    ),
    "no-title": ({"title": ""}, {"did/unittitle[@localtype='TitoloAttribuito']": ["Senza titolo"]}),
    "two-shelfmarks": (
        {"did": '<unitid label="segnaturaAttuale">b. 1</unitid><unitid label="segnaturaAttuale">b. 2</unitid>'},
        {"did/unitid[@label='Segnatura']": ["b. 1; b. 2"]},
    ),
    "two-histories": (
        {"level": "series", "more": "<custodhist><p>Prima.</p></custodhist><custodhist><p>Poi.</p></custodhist>"},
        {"custodhist[1]/p": ["Prima.", "Poi."]},
    ),
    "two-conditions": (
        {"more": "<accessrestrict><p>Liberamente accessibile</p><p>Non accessibile</p></accessrestrict>"},
        {f"{ACCESS}/p": [], f"{ACCESS}/accessrestrict/p": ["Liberamente accessibile", "Non accessibile"]},
    ),
    "condition-in-other-words": (
        {"more": "<accessrestrict><p>non consultabile</p></accessrestrict>"},
        {f"{ACCESS}/p": ["Non accessibile"]},
    ),
    "two-techniques": (
        {"level": "item", "did": traits(tecnica="albumina, collodio"), "more": types("Fotografia")},
        {"did//physfacet[@localtype='Tecnica']": ["Albumina"], "odd//p": ["Tecnica: Collodio"]},
    ),
    "unknown-technique": (
        {"level": "item", "did": traits(tecnica="ferrotipo ritoccato"), "more": types("Fotografia")},
        {"did//physfacet[@localtype='Tecnica']": [], EXTENT_NOTE: ["Tecnica: ferrotipo ritoccato"]},
    ),
    "two-forms": (
        {"level": "item", "more": types("Disegni", "Cartografia")},
        {"did//genreform/part": ["Disegni; Cartografia", "Cartografia"]},
    ),
    "types-of-no-form": (
        {"level": "item", "more": types("Documenti", "Verbale", "Delibera", "Allegato", "Iconografica", "Imago")},
        {"did//genreform/part": ["Documenti; Verbale; Delibera; Allegato; Iconografica; Imago"]},
    ),
    "trait-of-another-kind": (
        {"did": traits(sigillo="in cera rossa")},
        {EXTENT_NOTE: ["Sigillo: in cera rossa"], "odd": []},
    ),
    "two-shots": (
        {"level": "item", "did": dates('<datesingle localtype="dataRipresa">1950; 1962</datesingle>')},
        {"did//datesingle[@localtype='DataRipresa']/@standarddate": ["1950", "1962"]},
    ),
    "two-dates": (
        {
            "did": dates(
                '<datesingle>1901</datesingle><datesingle>1933</datesingle><datesingle localtype="noteAllaData">'
                "copia</datesingle>"
            )
        },
        {DATE_CODES: ["1901", "1933"], "did/unitdatestructured[2]//*[@localtype='NoteAllaDatazione']": ["copia"]},
    ),
    "amount-said-twice": (
        {"level": "series", "did": amount(12, "buste") + "<physdesc>buste 12</physdesc>"},
        {"did/physdescstructured/quantity": ["12"]},
    ),
    "sum-said-in-words": (
        {"level": "series", "did": amount(10, "buste") + amount(5, "buste") + "<physdesc>15 buste</physdesc>"},
        {"did/physdescstructured/quantity": ["10", "5"], EXTENT_NOTE: ["15 buste"]},
    ),
    "whole-and-its-parts": (
        {
            "level": "series",
            "did": covering("whole", 120, "pezzi") + covering("part", 100, "buste") + covering("part", 20, "registri"),
        },
        {"did/physdescstructured/quantity": ["100", "20"], EXTENT_NOTE: ["120 pezzi"]},
    ),
    "parallel-amounts": (
        {
            "level": "series",
            "did": f'<physdescset parallel="true">{amount(12, "buste")}{amount(300, "fascicoli")}</physdescset>',
        },
        {"did/physdescstructured/quantity": ["12"], EXTENT_NOTE: ["300 fascicoli"]},
    ),
    "one-volume": (
        {"level": "item", "did": amount(1, "volume")},
        {"did//physfacet[@localtype='Tipologia']": ["Volume"]},
    ),
    "note-that-reads-as-a-status": (
        {"more": note("Pubblicato")},
        {STATUS: ["Completa", "Bozza"], "odd//p": ["Nota dell'archivista: Pubblicato"]},
    ),
    "note-beside-a-status": (
        {"more": status("pubblicata") + note("Da rivedere")},
        {STATUS: ["Completa", "Pubblicata"], "odd//p": ["Nota dell'archivista: Da rivedere"]},
    ),
    "note-that-hides": ({"more": note("uso interno")}, {STATUS: ["Non visibile", "Bozza"]}),
    "raised-figures": (
        {"title": 'Fasc. 12&lt;sup&gt;1&lt;/sup&gt;, 13<emph render="super">2</emph>, 1&lt;sup&gt;a&lt;/sup&gt; parte'},
        {"did/unittitle": ["Fasc. 12^1, 13^2, 1a parte"]},
    ),
    "map-among-drawings": (
        {"level": "item", "did": traits(tipoRappresentazione="catastale"), "more": types("Disegni")},
        {"did//part[@localtype='TracciatoSpecifico']": ["Cartografia"]},
    ),
    "map-by-its-scale": (
        {
            "level": "item",
            "did": '<materialspec label="Scala">1:500</materialspec>'
            + amount(
                "",
                "",
                '<descriptivenote><p>Veduta di <geogname localtype="luogoRappresentato"><part>Pisa</part>'
                "</geogname> dal mare</p></descriptivenote>",
            ),
        },
        {"did/materialspec": ["1:500"], EXTENT_NOTE: ["Veduta di Pisa dal mare", "Pisa"]},
    ),
    "drawing-by-its-type": (
        {"level": "item", "did": traits(tipologia="disegno tecnico", materiaTecnica="acquerello su carta")},
        {
            "did//*[@localtype='TipologiaSpecifica']": ["Disegno tecnico"],
            "did//*[@localtype='Tecnica']": ["Acquerello"],
        },
    ),
    "note-on-a-shot": (
        {
            "level": "item",
            "did": dates(
                '<datesingle localtype="dataRipresa">1950</datesingle>'
                '<datesingle localtype="noteAllaData">dal verso</datesingle>'
            ),
        },
        {"did//datesingle": ["1950; dal verso"]},
    ),
    "place-of-a-date-in-words": (
        {
            "level": "item",
            "did": "<unitdate>1350</unitdate>",
            "more": '<controlaccess><geogname localtype="actum"><part>Pisa</part></geogname></controlaccess>',
        },
        {"did//*[@localtype='DataTopica']": ["Pisa"]},
    ),
    "file-in-a-plan": (
        {"did": '<unitid label="codiceClassificazione">X.9</unitid>'},
        {"fileplan//subject[@localtype='IndiceClassificazione']/@identifier": ["X.9"]},
    ),
    "document-in-a-plan": (
        {
            "level": "item",
            "did": '<unitid label="codiceClassificazione">X.9</unitid>',
            "more": "<fileplan><p>Titolario Astengo</p></fileplan>",
        },
        {"fileplan//subject[@identifier='X.9']/part[@localtype='Qualifica']": ["Titolario Astengo"]},
    ),
    "rough-amount": (
        {"level": "series", "did": amount("circa 5", "ml")},
        {EXTENT_NOTE: ["circa 5 ml"], "did/physdesc[@localtype='MetriLineari']": ["5 m.l."]},
    ),
    "note-of-a-later-amount": (
        {
            "level": "series",
            "did": amount(4, "buste") + amount(2, "registri", "<descriptivenote><p>slegati</p></descriptivenote>"),
        },
        {EXTENT_NOTE: ["2 registri: slegati"]},
    ),
    "conservation": (
        {"more": "<phystech><p>discreto</p><p>Macchie di umido.</p></phystech>"},
        {
            "did/didnote[@localtype='StatoDiConservazione']": ["Discreto"],
            "did/didnote[@localtype='CondizioniDelMateriale']": ["Macchie di umido."],
        },
    ),
    "link-in-a-sentence": (
        {
            "more": '<relatedmaterial><archref>Vedi <ref href="https://example.org/c">il catasto</ref> antico</archref>'
            "</relatedmaterial>"
        },
        {"relatedmaterial/archref": ["Vedi il catasto antico"], "relatedmaterial//@href": ["https://example.org/c"]},
    ),
    "compiled-in-words": (
        {"more": compiler("Ada Neri", '<date localtype="dataIntervento" normal="2018">estate 2018</date>')},
        {
            ".//chronitem/datesingle/@standarddate": ["2018"],
            ".//chronlist/../p": ["data intervento: estate 2018"],
        },
    ),
    "compiled-by-nobody": (
        {"more": compiler("", "<date>2018-08-04</date>")},
        {".//chronitem": [], "odd//p": ["Compilazione: 2018-08-04"]},
    ),
    "escaped-html": (
        {
            "more": "<scopecontent><p>&lt;p&gt;Uno &lt;b&gt;due&lt;/b&gt;&lt;br&gt;citt&amp;agrave;&lt;/p&gt;</p>"
            "</scopecontent>"
        },
        {"scopecontent/p": ["Uno due", "città"]},
    ),
    "literal-signs": (
        {"title": "Neri &amp; figli", "more": "<scopecontent><p>Lire &lt; 100 &amp; soldi &gt; 5</p></scopecontent>"},
        {"did/unittitle": ["Neri & figli"], "scopecontent/p": ["Lire < 100 & soldi > 5"]},
    ),
    "internal-field": (
        {
            "level": "series",
            "more": '<scopecontent><p>Atti.</p><p audience="internal">Nomi dei malati.</p></scopecontent>',
        },
        {".//p[contains(., 'malati')]/../../@localtype": ["Osservazioni"], "scopecontent/p": ["Atti."]},
    ),
}

DESCRIBED = {"did": "<unitdate>1950</unitdate>", "more": "<scopecontent><p>Atti.</p></scopecontent>"}
DELETES = {
    "gone-fonds": ead("gone-fonds", **DESCRIBED),
    "gone-untitled": ead("gone-untitled", title="", **DESCRIBED),
    "gone-file": ead("gone-file", level="file", **DESCRIBED),
    "gone-item": ead("gone-item", level="item", did=traits(tecnica="albumina"), more=types("Foto") + parent("open")),
}


def leveled(record_id, level, otherlevel):
    return component(record_id, level=f'{level}" otherlevel="{otherlevel}' if otherlevel else level)


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    components = [
        *(leveled(f"level-{level}-{other}", level, other) for level, other, _ in LEVELS),
        *(leveled(f"foreign-{word}", "otherlevel", word) for word in FOREIGN_LEVELS),
        *(component(f"date-{number}", did=case[0], level="series") for number, case in enumerate(DATES)),
        *(component(name, **source) for name, (source, _) in FIELDS.items()),
    ]
    deletes = [record(body, 'action="delete"') for body in DELETES.values()]
    return convert(tmp_path_factory.mktemp("descriptions"), envelope(*TREES, ead(components=components), *deletes))


def test_every_case_converts_without_loss(result):
    assert (result.status, result.findings("lost-value")) == (0, [])


def test_every_case_is_valid(result, schema):
    assert list(Validator(schema).validate_file(result.output)) == []


@pytest.mark.parametrize(("name", "visibility", "state"), STATES)
def test_status_and_visibility(result, name, visibility, state):
    assert result.values(name, STATUS) == [visibility, state]


@pytest.mark.parametrize(("name", "word"), [("open-unknown", "sospesa"), ("open-internal", "pubblicata")])
def test_unknown_or_overruled_status_is_kept(result, name, word):
    assert result.notes(name) == f"Stato della scheda: {word}"


@pytest.mark.parametrize(("level", "otherlevel", "expected"), LEVELS)
def test_level(result, level, otherlevel, expected):
    assert result.values(f"level-{level}-{otherlevel}", "@level | @encodinganalog") == expected


@pytest.mark.parametrize("word", FOREIGN_LEVELS)
def test_level_that_the_sia_lacks_is_a_partition_and_is_kept(result, word):
    assert result.values(f"foreign-{word}", "@encodinganalog") == ["Partizione"]
    assert result.notes(f"foreign-{word}") == f"Livello di descrizione: {word}"


def test_units_within_units_are_sub_units(tmp_path):
    inner = [component("U3", components=[component("U4")]), leveled("U5", "otherlevel", "inserto")]
    tree = ead(components=[component("U1", components=[component("U2", components=inner)])])
    linked = [ead("L2", level="file", more=parent("L1")), ead("L1", level="file", more=parent("U1"))]
    result = convert(tmp_path, envelope(tree, *linked))
    assert {name: result.values(name, "@encodinganalog") for name in result.records.keys() - {"F1"}} == {
        "U1": [],
        **{name: ["Sottounità"] for name in ("U2", "L1")},
        **{name: ["Sottosottounità"] for name in ("U3", "U4", "U5", "L2")},
    }
    assert result.notes("U5") == "Livello di descrizione: inserto"


def test_an_internal_digital_object_is_marked(tmp_path):
    result = convert(tmp_path, envelope(ead(did='<dao audience="internal" href="a.jpg"/><dao href="b.jpg"/>')))
    assert [row["note"] for row in result.table("digital-objects.csv")] == ["USO INTERNO", ""]


def test_top_of_no_level_is_a_fonds_by_default(result):
    assert result.values("top-of-no-level", "@level") == ["fonds"]
    assert "Livello di descrizione: Fondo" in [row["value"] for row in result.findings("default", "top-of-no-level")]


@pytest.mark.parametrize("number", range(len(DATES)))
def test_date_of_a_complesso_does_not_rely_on_its_textual_form(result, number):
    _, kind, codes, note = DATES[number]
    written = [result.values(f"date-{number}", path) for path in (DATE_TYPE, DATE_CODES, DATE_NOTE)]
    assert written == [[kind], codes, note]


@pytest.mark.parametrize("name", FIELDS)
def test_field(result, name):
    expected = FIELDS[name][1]
    assert {path: result.values(name, path) for path in expected} == expected


@pytest.mark.parametrize("name", DELETES)
def test_delete_has_only_the_required_fields(result, name):
    body = result.records[name]
    assert [field.tag for field in body.find("did")] == ["unitid", "unittitle"]
    assert {field.tag for field in body} - {"relations"} == {"did", "accessrestrict", "processinfo"}
    assert result.values(name, "../control/maintenancestatus/@value") == ["deleted"]


def test_records_with_no_honest_default_are_rejected(tmp_path):
    untitled = ead("untitled", title="", **DESCRIBED)
    result = convert(tmp_path, envelope(ead(), untitled, ead("orphan", level="file")))
    errors = {(row["record"], row["code"]) for row in result.findings() if row["severity"] == "error"}
    assert errors == {("untitled", "missing-name"), ("orphan", "missing-parent")}
    assert (result.status, list(result.records)) == (1, ["F1"])


def test_digital_objects_are_listed_in_order(sample):
    rows = sample("descriptions").table("digital-objects.csv")
    assert [(row["record"], row["order"], row["href"], row["set"], row["note"]) for row in rows] == [
        ("VALD-U1", "1", "VALD-M1", "", ""),
        ("VALD-D1", "1", "img/d1-r.jpg", "Recto e verso", "Riprese del 2019"),
        ("VALD-D1", "2", "img/d1-v.jpg", "Recto e verso", "Riprese del 2019"),
    ]
    first = [rows[1][column] for column in ("type", "media_type", "coverage", "id", "title")]
    assert first == ["derived", "image/jpeg", "part", "IMG-31", "Prima carta"]
