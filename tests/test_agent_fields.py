"""An agent's hours, contacts, address, type and sources. All cases are one dump."""

from itertools import count

import pytest
from builders import creator, custodian, ead, envelope
from support import convert, texts

from converter.validation import Validator

RECORDS = [ead("F1")]
NUMBERS = count(1)
HOLDS = '<relazioni><relazione tipo="COMPL">F1</relazione></relazioni>'
SITE = ".//place[@localType='Sedi']"
TYPES = ".//otherEntityType[@localType='Ente']/term"
STATE_BEFORE, STATE_AFTER = "Statale preunitario", "Statale postunitario"


def add(build, **fields):
    record_id = f"A{next(NUMBERS)}"
    RECORDS.append(build(record_id, name=f"Agente {record_id}", **fields))
    return record_id


def keeper(site="", more="", town="Valdoro"):
    return add(custodian, more=f'<localizzazione><indirizzo comune="{town}"/>{site}</localizzazione>{more}{HOLDS}')


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return convert(tmp_path_factory.mktemp("agent-fields"), envelope(*RECORDS))


def test_every_case_is_converted_without_loss_or_warning(result):
    assert result.status == 0
    assert result.findings("lost-value") + result.findings("unmapped-term") + result.findings("dropped-type") == []


def test_every_case_is_valid(result, schema):
    assert list(Validator(schema).validate_file(result.output)) == []


def hours(text, read):
    return pytest.param(keeper(f"<orario>{text}</orario>"), text, read, id=text)


@pytest.mark.parametrize(
    ("agent", "text", "read"),
    [
        hours("Martedì e giovedì, 9-13", "mar 9:00-13:00, gio 9:00-13:00"),
        hours("12-13 dal lunedì al mercoledì", "lun 12:00-13:00, mar 12:00-13:00, mer 12:00-13:00"),
        hours("gio.-ven. 8,30 - 13,00; sab. 9.15-12", "gio 8:30-13:00, ven 8:30-13:00, sab 9:15-12:00"),
        hours("Lunedi' dalle ore 9 alle ore 12 e dalle 14 alle 17", "lun 9:00-12:00, lun 14:00-17:00"),
        hours("Sabato: 9-12,15-18", "sab 9:00-12:00, sab 15:00-18:00"),
        hours("Domenica e festivi 10-12", "dom 10:00-12:00, fes 10:00-12:00"),
        hours("Lunedì 9-12. Chiuso in agosto.", "lun 9:00-12:00"),
        hours("Lunedì 9-12", ""),
        hours("Sala studio: lunedì-venerdì 9-18. Sala mappe: sabato 10-12", ""),
        hours("Lunedì-sabato 9-13, chiuso il mercoledì", ""),
        hours("Lunedì-venerdì 9-18; venerdì 9-13", ""),
        hours("Lunedì e martedì 9-13, solo su appuntamento", ""),
        hours("Primo e terzo sabato del mese 9-13 e 14-16", ""),
        hours("Lunedì - mercoledì - venerdì 9-13", ""),
        hours("Lunedì/venerdì 9-13", ""),
        hours("Venerdì-lunedì 9-13", ""),
        hours("Martedì e giovedì 3-5", ""),
    ],
)
def test_hours_are_read_whole_or_not_at_all(agent, text, read, result):
    ranges = result.records[agent].xpath(f"{SITE}/dateSet[@localType='GiorniDiApertura']/dateRange")
    assert ", ".join(f"{each.get('localType')[:3]} {'-'.join(texts(each, '*'))}" for each in ranges) == read
    assert result.values(agent, f"{SITE}/descriptiveNote") == [text]


CLOSED = keeper("<orario>Su appuntamento. Chiuso dal 10 al 20 agosto</orario>")


def test_closing_period(result):
    assert result.values(CLOSED, ".//date[@localType='PeriodoDiChiusura']") == ["Chiuso dal 10 al 20 agosto"]


SERVED = keeper(more="<servizi>Fotocopie&lt;br&gt;Accesso disabili&lt;br&gt;Visite, su richiesta</servizi>")


def test_services_are_one_to_a_line(result):
    assert result.values(SERVED, ".//*[@localType='Servizi']") == [
        "Fotocopie",
        "Accesso disabili",
        "Visite, su richiesta",
    ]
    assert result.values(SERVED, ".//*[@localType='AccessoDisabili']") == ["SI"]


@pytest.mark.parametrize(
    ("agent", "kind"),
    [
        (keeper('<contatto tipo="">carte@valdoro.example</contatto>'), ["email"]),
        (keeper('<contatto tipo="telefono">carte@valdoro.example</contatto>'), ["email"]),
        (keeper("<contatto>carte@pec.valdoro.example</contatto>"), ["email", "PEC"]),
        (keeper('<contatto tipo="altro">www.valdoro.example</contatto>'), ["homepage"]),
        (keeper("<contatto>Fax: 0471 555</contatto>"), ["fax"]),
        (keeper("<contatto>0471 555</contatto>"), []),
        (keeper('<contatto tipo="altro" altroTipo="blog">https://diario.example</contatto>'), []),
    ],
)
def test_a_contact_whose_form_shows_its_type(agent, kind, result):
    assert result.values(agent, f"{SITE}//contactLine/@*") == kind


@pytest.mark.parametrize(
    ("agent", "province", "town"),
    [
        (keeper(town="Valdoro (Reggio Emilia)"), ["Reggio Emilia"], "Valdoro"),
        (keeper(town="Valdoro (BG)"), ["BG"], "Valdoro"),
        (keeper(town="Valdoro (Goldtal)"), [], "Valdoro (Goldtal)"),
    ],
)
def test_a_province_in_brackets(agent, province, town, result):
    assert result.values(agent, ".//*[@addressLineType='district']") == province
    assert result.values(agent, ".//*[@addressLineType='municipality']") == [town]


JOINED = keeper(
    more="<descrizione>Cenni storico istituzionali: Nato nel 1971.&lt;br&gt;Patrimonio: Dodici fondi.&lt;br&gt;"
    "Politiche di gestione e di acquisizione: Accetta depositi.</descrizione>"
)


def test_a_custodians_labelled_texts_go_to_their_fields(result):
    assert result.values(JOINED, ".//biogHist") == ["Nato nel 1971."]
    assert result.values(JOINED, ".//function[term='Patrimonio']//p") == ["Dodici fondi."]
    assert result.values(JOINED, ".//*[@localType='PoliticheGestioneAcquisizione']") == ["Accetta depositi."]


def body(word, years=""):
    dates = years and f"<existDates><date>{years}</date></existDates>"
    kind = f'<localDescription localType="tipologiaEnte"><term>{word}</term></localDescription>'
    return add(creator, description=dates + kind)


@pytest.mark.parametrize(
    ("agent", "word", "types"),
    [
        (body(word, years), word, types)
        for word, years, types in [
            ("stato", "1865-1927", [STATE_AFTER]),
            ("stato", "", []),
            ("organo giudiziario", "sec. XIX", []),
            ("organo giudiziario", "sec. XX", [STATE_AFTER]),
            ("stato", "1815-1859", [STATE_BEFORE]),
            ("organo giudiziario", "1816-1870", [STATE_BEFORE]),
            ("organo periferico dello stato", "1840-1923", [STATE_BEFORE, STATE_AFTER]),
            ("ente pubblico territoriale", "", ["Non statale"]),
            ("ente funzionale territoriale", "", ["Non statale"]),
            ("ente di istruzione e ricerca", "", ["Non statale"]),
            ("ente di cultura, ricreativo, sportivo, turistico", "", ["Non statale"]),
            ("partito politico, organizzazione sindacale", "", ["Non statale"]),
            ("ente ecclesiastico", "", ["Non statale"]),
            ("preunitario", "", [STATE_BEFORE]),
        ]
    ],
)
def test_a_broader_type_keeps_the_word_of_the_source(agent, word, types, result):
    assert result.values(agent, TYPES) == types
    assert f"Tipologia ente: {word}" in result.notes(agent)


STATE_KEEPER = keeper(more="<tipologia>stato</tipologia>")


def test_a_custodian_belongs_to_the_state_of_today(result):
    assert result.values(STATE_KEEPER, TYPES) == [STATE_AFTER]


def untyped(name, description=""):
    record_id = f"A{next(NUMBERS)}"
    RECORDS.append(creator(record_id, name, "", description=description))
    return record_id


BORN = "<place><placeRole>luogo di nascita</placeRole><placeEntry>Lodi</placeEntry></place>"
TRADE = '<localDescription localType="professione"><term>sarta</term></localDescription>'


@pytest.mark.parametrize(
    ("agent", "entity"),
    [
        (untyped("Gelsi, Lapo", BORN), "person"),
        (untyped("Gelsi, Pia", TRADE), "person"),
        (untyped("Gelsi, famiglia (sec. XIX)"), "family"),
        (untyped("Famiglia cooperativa di Valdoro"), "corporateBody"),
        (add(custodian, more="<tipologia>persona o famiglia</tipologia>"), "person"),
    ],
)
def test_an_agent_without_a_type_is_what_its_fields_show(agent, entity, result):
    assert result.values(agent, ".//entityType/@value") == [entity]


EXILE = add(
    creator, entity="person", description="<place><placeRole>esilio</placeRole><placeEntry>Lugano</placeEntry></place>"
)


def test_a_role_that_the_sia_lacks_is_kept(result):
    assert result.values(EXILE, ".//placeName | .//placeRole") == ["Lugano"]
    assert "esilio" in result.notes(EXILE)


GUARDED = add(
    custodian, more=f'<localizzazione privato="riservato"><indirizzo comune="Valdoro"/></localizzazione>{HOLDS}'
)


def test_an_unknown_mark_keeps_a_site_private(result):
    assert result.values(GUARDED, f"{SITE}/@audience") == ["internal"]


@pytest.mark.parametrize("agent", [body("altro"), keeper(more="<tipologia>Altro</tipologia>")])
def test_altro_is_no_type(agent, result):
    assert result.values(agent, TYPES) == []
    assert result.notes(agent) == ""


def source(entry):
    return add(creator, control=f"<sources><source><sourceEntry>{entry}</sourceEntry></source></sources>")


@pytest.mark.parametrize(
    ("agent", "roles"),
    [
        (
            add(creator, description="<mandates><mandate><citation>Statuto</citation></mandate></mandates>"),
            ["FonteNormativa"],
        ),
        (add(creator, description="<mandate><descriptiveNote><p>Per consuetudine</p></descriptiveNote></mandate>"), []),
        (source("R.D. 2 maggio 1901, n. 7"), ["FonteNormativa"]),
        (source("Legge n. 7 del 1901"), ["FonteNormativa"]),
        (source("L. Brembi, Le rogge, 1901"), ["RiferimentoBibliografico"]),
        (source("Legge e consuetudine nel 1901"), ["RiferimentoBibliografico"]),
    ],
)
def test_legal_sources(agent, roles, result):
    assert result.values(agent, ".//source/reference/@linkRole") == roles


TAXED = add(creator, entity="person", control='<otherRecordId localType="CF">BRMPIA61D42Z999K</otherRecordId>')


def test_a_tax_code_is_a_working_note(result):
    assert result.values(TAXED, ".//otherRecordId") == []
    assert "BRMPIA61D42Z999K" in result.notes(TAXED)


def test_archimistas_narrowed_types_are_widened_again(tmp_path):
    state = "<tipologia>TesauroSAN/archivio_di_Stato</tipologia>"
    dump = envelope(
        custodian("C1", "Prefettura", more=state), custodian("C2", "Archivio di Stato di Valdoro", more=state)
    )
    converted = convert(tmp_path, dump, exporter="archimista")
    assert [converted.values(each, TYPES) for each in ("C1", "C2")] == [[STATE_AFTER], ["Archivio di Stato"]]


def test_a_free_note_on_a_cat_san_place_is_its_note(tmp_path):
    places = "".join(
        f"<placeDate><place>{name}</place><descriptiveNote>{note}</descriptiveNote></placeDate>"
        for name, note in (("Lodi", "luogo di nascita"), ("Ponza", "rifugio in guerra"))
    )
    converted = convert(
        tmp_path,
        '<eac-cpf xmlns="http://san.mibac.it/eac-san/"><control><otherRecordId localType="TEST">P1</otherRecordId>'
        "</control><cpfDescription><identity><entityType>person</entityType><nameEntry><part>Brembi, Ivo</part>"
        f"</nameEntry></identity><description><placeDates>{places}</placeDates></description></cpfDescription></eac-cpf>",
    )
    assert converted.values("P1", ".//place/placeRole | .//place//p") == ["Nascita", "rifugio in guerra"]
    assert converted.findings("unmapped-term") == []
