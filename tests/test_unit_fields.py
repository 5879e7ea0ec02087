"""Legacy values reach the SIA's own fields, and working notes reach none that is public."""

import pytest
from builders import component, ead, envelope
from support import convert

from converter.validation import Validator

WORKING = "odd[@localtype='Osservazioni']//p"
OTHER = "odd/odd[@localtype='AltreInfo']/p | arrangement/p"
NOTE = "did/physdescstructured/descriptivenote/p"
PUBLICATION = "userestrict[@localtype='Pubblicazione']/p"
REPRODUCTION = "userestrict[@localtype='Riproduzione']//p"
PRESENCE = "did//*[@localtype='PresenzaSigillo']"
LANGUAGES = "did/langmaterial[@label='LinguaDocumentazione']"


def traits(*pairs, more=""):
    facets = "".join(f'<physfacet localtype="{key}">{text}</physfacet>' for key, text in pairs)
    return f"<physdescstructured><quantity/><unittype/>{facets}{more}</physdescstructured>"


def item(kind, did="", more=""):
    types = "".join(f"<genreform><part>{word}</part></genreform>" for word in kind.split("+"))
    return {"level": "item", "did": did, "more": f"<controlaccess>{types}</controlaccess>{more}"}


def seals(*fields):
    """A material starts with "="."""
    return item("Pergamene", traits(*(("materialeSigillo", f[1:]) if f[0] == "=" else ("sigillo", f) for f in fields)))


def seal(number):
    return f"(did//*[@localtype='DescrizioneSigillo'])[{number}]/part"


def use(*paragraphs, head=""):
    return {"more": f"<userestrict>{head}{''.join(f'<p>{each}</p>' for each in paragraphs)}</userestrict>"}


def facet(name):
    return f"did//*[@localtype='{name}']"


FIELDS = {
    "title-with-codes": (
        {
            "title": '<date normal="19180101/19181104">1918</date>, lettere di <persname identifier="P-9"><part>Ugo'
            '</part></persname><footnote><p>Dal dorso</p></footnote> e <ref href="https://example.org/t">altri</ref>'
        },
        {
            "did/unittitle": ["1918, lettere di Ugo e altri"],
            OTHER: ["Nota al titolo: Dal dorso"],
            WORKING: [
                "Indirizzo di «altri»: https://example.org/t",
                "Codice di «1918»: 19180101/19181104",
                "Codice di «Ugo»: P-9",
            ],
        },
    ),
    "title-of-one-date": (
        {"title": '<date normal="19180315">marzo 1918</date>'},
        {"did/unittitle": ["marzo 1918"], WORKING: ["Codice di «marzo 1918»: 19180315"]},
    ),
    "type-in-a-title": (
        {"title": "Copia di <genreform><part>testamento</part></genreform>"},
        {"did/unittitle": ["Copia di testamento"]},
    ),
    "id-for-internal-use": (
        {"did": '<unitid localtype="codice uso interno">K-4</unitid>'},
        {"did/unitid[@localtype='AltroId']": ["K-4"]},
    ),
    "subtitle": (
        {"did": '<unittitle localtype="sottotitolo">secondo invio</unittitle>'},
        {"did/unittitle[@label='IntegrazioneTitolo']": ["secondo invio"], WORKING: []},
    ),
    "other-name": (
        {
            "level": "series",
            "did": '<unittitle localtype="altreDenominazioni" label="nome antico">Filze '
            "<date>1700-1750</date></unittitle>"
            '<unittitle localtype="altreDenominazioni">Mazzi</unittitle>',
        },
        {"did/unittitle": ["Carte", "Filze", "nome antico; 1700-1750", "Mazzi"], "odd": []},
    ),
    "date-and-places-of-a-photograph": (
        item("Fotografia", "<unittitle><date>1932</date><geogname><part>Pian del Lupo</part></geogname></unittitle>"),
        {"did/unittitle": ["Carte"], facet("DataRipresa"): ["1932"], facet("LuogoRappresentato"): ["Pian del Lupo"]},
    ),
    "publication": (
        use("Si può pubblicare solo con il consenso del donatore.", "Scrivere alla direzione."),
        {
            PUBLICATION: ["Si può pubblicare solo con il consenso del donatore.", "Scrivere alla direzione."],
            REPRODUCTION: [],
        },
    ),
    "publication-and-reproduction": (
        use("Riproduzione libera", "Pubblicazione su licenza"),
        {PUBLICATION: ["Pubblicazione su licenza"], REPRODUCTION: ["Riproduzione libera"]},
    ),
    "publication-by-its-heading": (
        use("libera", head="<head>Condizioni di pubblicazione</head>"),
        {PUBLICATION: ["libera"], REPRODUCTION: []},
    ),
    "heading-of-a-condition": (
        {"more": "<accessrestrict><head>Condizioni di accesso</head><p>Non accessibile</p></accessrestrict>"},
        {"accessrestrict[@localtype]//p": ["Non accessibile"]},
    ),
    "condition-of-a-part": (
        {"more": "<accessrestrict><head>Buste 1-4</head><p>Liberamente accessibile</p></accessrestrict>"},
        {"accessrestrict[@localtype]/p": [], "accessrestrict[@localtype]/*/p": ["Buste 1-4: Liberamente accessibile"]},
    ),
    "states-that-disagree": (
        {"more": "<phystech><p>buono</p><p>pessimo</p></phystech>"},
        {facet("StatoDiConservazione"): [], facet("CondizioniDelMateriale"): ["buono; pessimo"]},
    ),
    "history-of-a-unit": (
        {"more": "<acqinfo><p>Dono Neri.</p></acqinfo><arrangement><p>Per data.</p></arrangement>"},
        {"arrangement/p": ["Per data.", "Modalità di acquisizione: Dono Neri."], "odd": []},
    ),
    "public-notes": (
        {
            "level": "series",
            "more": '<odd><p>Digitalizzata.</p></odd><odd localtype="noteStoriche"><p>Già in soffitta.</p></odd>'
            "<bioghist><p>Ufficio del 1861.</p></bioghist>",
        },
        {
            OTHER: [
                "Nota: Digitalizzata.",
                "Note storiche: Già in soffitta.",
                "Storia istituzionale o biografia: Ufficio del 1861.",
            ]
        },
    ),
    "languages-in-words": (
        {"did": "<langmaterial>latino e tedesco</langmaterial>"},
        {f"{LANGUAGES}/language/@lang": ["lat", "deu"]},
    ),
    "language-in-a-sentence": (
        {"did": "<langmaterial>latino, salvo le glosse</langmaterial>"},
        {LANGUAGES: [], OTHER: ["Lingua della documentazione: latino, salvo le glosse"]},
    ),
    "language-and-script": (
        {
            "did": '<langmaterial><languageset><language langcode="heb"/><script scriptcode="Hebr"/></languageset>'
            '<language langcode="ita"/></langmaterial>'
        },
        {
            f"{LANGUAGES}[1]//@lang | {LANGUAGES}[1]//@scriptcode": ["heb", "Hebr"],
            f"{LANGUAGES}[2]/*/@lang": ["ita"],
            OTHER: [],
        },
    ),
    "seals-in-turn": (
        seals("=cera rossa", "pendente", "=piombo", "bolla, pendente"),
        {
            PRESENCE: ["Sì"],
            seal(1): ["Cera", "Pendente", "cera rossa"],
            seal(2): ["Bolla", "Piombo", "Pendente", "bolla, pendente"],
        },
    ),
    "seals-of-unclear-material": (
        seals("bolla", "aderente", "=cera"),
        {seal(1): ["Bolla"], seal(2): ["Aderente"], NOTE: ["Materiale del sigillo: cera"]},
    ),
    "seal-that-is-lost": (seals("deperdito"), {PRESENCE: [], seal(1): ["Sigillo deperdito"]}),
    "traces-of-a-seal": (seals("tracce di sigillo", "=cera"), {PRESENCE: [], seal(1): ["Cera", "tracce di sigillo"]}),
    "no-seal": (seals("no"), {PRESENCE: ["No"], seal(1): []}),
    "printed-map": (item("Cartografia", traits(("tecnica", "litografia"))), {facet("AStampa"): ["Sì"]}),
    "map-said-to-be-printed": (item("Cartografia", traits(("esecuzione", "a stampa"))), {facet("AStampa"): ["Sì"]}),
    "drawn-map": (item("Cartografia", traits(("tecnica", "manoscritta"))), {facet("AStampa"): ["No"]}),
    "map-of-both-kinds": (item("Cartografia", traits(("tecnica", "incisione e disegno"))), {facet("AStampa"): []}),
    "film": (
        item("Audiovisivo+Documentario", traits(("tecnica", "mp4"))),
        {
            facet("TipologiaSpecifica"): ["Documentario"],
            "did/materialspec[@label='Formato']": ["MPEG-4"],
            facet("Tecnica"): [],
        },
    ),
    "recording-by-its-format": (
        {"level": "item", "did": traits(("tecnica", "WAV"))},
        {facet("TracciatoSpecifico"): ["Audiovisivo"], facet("Formato"): ["WAW"]},
    ),
    "end-of-a-term": (use("negata"), {REPRODUCTION: ["Riproduzione negata"]}),
    "negative": (
        item("Fotografia", "<materialspec>negativo</materialspec>"),
        {facet("TipologiaSpecifica"): ["Negativo"], NOTE: []},
    ),
    "stated-type-first": (
        item("Disegni", traits(("tipologia", "disegno tecnico"))),
        {facet("TipologiaSpecifica"): ["Disegno tecnico"], WORKING: []},
    ),
    "two-traits-in-one": (
        item(
            "Fotografia",
            traits(more='<physfacet altrender="colore">seppia<genreform><part>calotipo</part></genreform></physfacet>'),
        ),
        {facet("Tecnica"): ["Calotipo"], NOTE: ["Colore: seppia"], WORKING: []},
    ),
    "subject-of-a-photograph": (
        item(
            "Fotografia",
            more='<controlaccess><subject localtype="Soggetto"><part>Fiera</part></subject></controlaccess>',
        ),
        {"scopecontent[@localtype='SoggettoIdentificato']/p/subject/part": ["Fiera"], "controlaccess": []},
    ),
    "inscription": (
        item("Grafica", more='<odd localtype="ElementiTestuali"><p>Al verso: 1902</p></odd>'),
        {NOTE: ["Elementi testuali: Al verso: 1902"], "odd": []},
    ),
    "end-of-a-letter": (
        item(
            "Lettera",
            traits(more='<descriptivenote><p><quote localtype="explicit">tuo Ugo</quote></p></descriptivenote>'),
        ),
        {NOTE: ["Explicit: «tuo Ugo»"]},
    ),
    "trait-that-no-list-takes": (
        item("Grafica", traits(("tecnica", "matita"), ("supporto", "altro"))),
        {NOTE: ["Tecnica: matita"]},
    ),
    "unknown-trait": (item("Grafica", traits(("tecnica", "bulino, frottage"))), {facet("Tecnica"): ["Bulino"]}),
}

SECRET = "Erede insolvente"
WORKING_NOTES = [
    f'<arrangement localtype="riservato"><p>{SECRET}</p></arrangement>',
    f'<odd localtype="promemoria"><p>{SECRET}</p></odd>',
    f'<odd localtype="note"><p>{SECRET}</p></odd>',
    f"<odd><head>Da fare</head><p>{SECRET}</p></odd>",
    f"<odd><p>Nota interna: {SECRET}</p></odd>",
    f'<odd><odd localtype="Osservazioni"><p>{SECRET}</p></odd></odd>',
    f'<odd localtype="Osservazioni"><odd><p>{SECRET}</p></odd></odd>',
    f'<scopecontent localtype="noteDiLavoro"><p>{SECRET}</p></scopecontent>',
    f"<scopecontent><p>Atti.</p><scopecontent><head>Note interne</head><p>{SECRET}</p></scopecontent></scopecontent>",
    f'<custodhist><p>Dono.</p><p localtype="nota riservata">{SECRET}</p></custodhist>',
    f'<controlaccess><genreform><part>Diari</part><part localtype="note">{SECRET}</part></genreform></controlaccess>',
]
LEVELS = ("series", "file", "item")


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    components = [component(name, **source) for name, (source, _) in FIELDS.items()] + [
        component(f"{level}-{number}", level=level, more=note)
        for level in LEVELS
        for number, note in enumerate(WORKING_NOTES)
    ]
    return convert(tmp_path_factory.mktemp("fields"), envelope(ead(components=components)))


def test_every_case_converts_without_loss(result):
    assert (result.status, result.findings("lost-value"), result.findings("dropped-type")) == (0, [], [])


def test_every_case_is_valid(result, schema):
    assert list(Validator(schema).validate_file(result.output)) == []


@pytest.mark.parametrize("name", FIELDS)
def test_field(result, name):
    expected = FIELDS[name][1]
    assert {path: result.values(name, path) for path in expected} == expected


def test_only_a_word_that_a_table_could_take_is_a_warning(result):
    assert [(row["record"], row["value"]) for row in result.findings("unmapped-term")] == [
        ("unknown-trait", "frottage")
    ]


@pytest.mark.parametrize("number", range(len(WORKING_NOTES)))
@pytest.mark.parametrize("level", LEVELS)
def test_a_working_note_is_only_in_the_working_notes(result, level, number):
    holders = result.records[f"{level}-{number}"].xpath(f".//*[text()[contains(., '{SECRET}')]]")
    assert [bool(each.xpath("ancestor::odd[@localtype='Osservazioni']")) for each in holders] == [True]
