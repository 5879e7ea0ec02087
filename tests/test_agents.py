"""Rules for agents that one example in docs/mapping-agents.md cannot show. All cases are one dump."""

from itertools import count

import pytest
from builders import creator, custodian, ead, envelope, parent, record
from support import convert, texts

from converter.validation import Validator

RECORDS = [ead("F1")]
NUMBERS = count(1)
HOLDS = '<relazioni><relazione tipo="COMPL">F1</relazione></relazioni>'
SITES = ".//place[@localType='Sedi']"


def add(build, header='action="insert"', **fields):
    """Adds a record to the dump, and gives its id."""
    record_id = f"A{next(NUMBERS)}"
    RECORDS.append(record(build(record_id, **fields), header))
    return record_id


def named(record_id, entries, entity="person", kind="soggettoProduttore", **fields):
    body = creator(record_id, "NAME", entity, **fields).replace("soggettoProduttore", kind, 1)
    return body.replace("<nameEntry><part>NAME</part></nameEntry>", entries)


def entry(**parts):
    return (
        "<nameEntry>"
        + "".join(f'<part localType="{key}">{text}</part>' for key, text in parts.items())
        + "</nameEntry>"
    )


def site(flags="", street="Vicolo Cieco", more=""):
    return (
        f'<localizzazione {flags}><indirizzo comune="Valdoro" denominazioneStradale="{street}"/>'
        f'<contatto tipo="telefono">0471 555</contatto>{more}</localizzazione>'
    )


def keeper(*sites, more=HOLDS):
    return add(custodian, more=f"<localizzazioni>{''.join(sites)}</localizzazioni>{more}")


def link(target, relation, kind="soggettoProduttore"):
    name = f'<relationEntry localType="{kind}">{target}</relationEntry>'
    return f'<cpfRelation cpfRelationType="{relation}">{name}</cpfRelation>'


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return convert(tmp_path_factory.mktemp("agents"), envelope(*RECORDS))


def test_every_case_is_converted_without_loss(result):
    assert result.status == 0
    assert result.findings("lost-value") == []


def test_every_case_is_valid(result, schema):
    assert list(Validator(schema).validate_file(result.output)) == []


# Status and visibility


def with_status(word):
    return add(creator, control=f"<publicationStatus>{word}</publicationStatus>")


def internal(record_id):
    body = creator(record_id, control="<publicationStatus>published</publicationStatus>")
    return body.replace("<cpfDescription>", '<cpfDescription audience="internal">')


@pytest.mark.parametrize(
    ("agent", "status", "visibility", "audience"),
    [
        (with_status("published"), "Pubblicata", "Completa", "external"),
        (with_status("approved"), "Bozza", "Completa", "external"),
        (with_status("inProcess"), "Bozza", "Completa", "external"),
        (with_status("parola ignota"), "Bozza", "Completa", "external"),
        (with_status("nonPubblicata"), "Bozza", "Non visibile", "internal"),
        (with_status("scheda di prova"), "Bozza", "Non visibile", "internal"),
        (add(internal), "Bozza", "Non visibile", "internal"),
        (add(creator), "Bozza", "Completa", "external"),
        (add(custodian), "Bozza", "Completa", "external"),
    ],
)
def test_status_and_visibility(agent, status, visibility, audience, result):
    assert result.values(agent, "control/@status") == [status]
    assert result.values(agent, "control/localControl[@localType='Visibilita_FE']") == [visibility]
    assert result.values(agent, "@audience") == [audience]


WITHHELD = add(creator, description='<biogHist audience="internal"><p>Lite in corso</p></biogHist>')


def test_internal_field_is_only_in_the_notes(result):
    assert result.values(WITHHELD, ".//biogHist") == []
    assert "Lite in corso" in result.notes(WITHHELD)


# Sites


@pytest.mark.parametrize(
    ("agent", "roles", "kept"),
    [
        (keeper(site('principale="S" consultazione="N"')), ["Principale"], ""),
        (keeper(site('principale="N" consultazione="S"')), ["Consultazione"], ""),
        (keeper(site('principale="N" consultazione="N" privato="N"')), [], ""),
        (keeper(site('principale="S" consultazione="S"')), ["Principale"], "Sede, tipologia: Consultazione"),
        (keeper(site('principale="S" privato="S"')), ["Privato"], "Sede, tipologia: Principale"),
    ],
)
def test_site_has_one_role(agent, roles, kept, result):
    assert result.values(agent, f"{SITES}/placeRole") == roles
    assert result.notes(agent) == kept


SECRET = site('principale="S" privato="S"', "Via Segreta", '<contatto tipo="altro">Citofono Segreto</contatto>')
PRIVATE_HOLDER = keeper(SECRET)
PRIVATE_AND_PUBLIC = keeper(SECRET, site(), more=f"<servizi>Fotocopie</servizi>{HOLDS}")
PRIVATE_WITHOUT_HOLDINGS = keeper(SECRET, more="")


@pytest.mark.parametrize("agent", [PRIVATE_HOLDER, PRIVATE_AND_PUBLIC, PRIVATE_WITHOUT_HOLDINGS])
def test_private_address_is_nowhere_but_in_its_site(agent, result):
    outside = ".//text()[not(ancestor::place[placeRole='Privato'][@audience='internal'])]"
    assert "Segret" not in " ".join(result.values(agent, outside))
    assert "Citofono Segreto" in [row["value"] for row in result.findings("private-site", agent)]


def test_private_site_gives_the_custodian_no_contacts(result):
    assert result.values(PRIVATE_HOLDER, ".//place/@localType") == ["Sedi"]
    assert result.values(PRIVATE_HOLDER, ".//addressLine[@addressLineType='street']") == ["Via Segreta"]


def test_services_go_to_a_public_site(result):
    assert result.values(PRIVATE_AND_PUBLIC, f"{SITES}[not(@audience)]//*[@localType='Servizi']") == ["Fotocopie"]


def held_by(agent, level="fonds"):
    did = f'<repository><corpname identifier="{agent}"><part>Archivio civico di Valdoro</part></corpname></repository>'
    add(ead, did=did, level=level, more=parent("F1"))
    return agent


@pytest.mark.parametrize(
    ("agent", "has_site"),
    [
        (keeper(site()), True),
        (held_by(keeper(site(), more="")), True),
        (keeper(site(), more=HOLDS.replace("F1", "FUORI-1")), True),
        (keeper(site(), more=""), False),
        (held_by(keeper(site(), more=""), "file"), False),
    ],
)
def test_only_the_holder_of_a_complesso_has_sites(agent, has_site, result):
    assert result.values(agent, ".//place/@localType") == (["Contatti", "Sedi"] if has_site else [])
    assert ("Vicolo Cieco, Valdoro" in result.notes(agent)) is not has_site


# Names


def person(name):
    return add(creator, name=name, entity="person")


@pytest.mark.parametrize(
    ("agent", "heading", "surname", "forename"),
    [
        (person("Rossi, Mario"), "Rossi, Mario", "Rossi", "Mario"),
        (person("De Luca, Anna Maria (1901-1980)"), "De Luca, Anna Maria (1901-1980)", "De Luca", "Anna Maria"),
        (person("Rossi, Regina"), "Rossi, Regina", "Rossi", "Regina"),
        (person("Mario Rossi"), "Mario Rossi", "Mario Rossi", None),
        (person("Carlo V, imperatore"), "Carlo V, imperatore", "Carlo V, imperatore", None),
        (person("Ugo II, Re di Cipro"), "Ugo II, Re di Cipro", "Ugo II, Re di Cipro", None),
        (person("Rossi, Mario, notaio"), "Rossi, Mario, notaio", "Rossi", "Mario"),
        *(
            (person(heading.replace("<", "&lt;")), heading, surname, forename)
            for heading, surname, forename in [
                ("Brembi, Pia, maestra, (sec. XX inizio - 1981), SIUSA", "Brembi", "Pia"),
                ("Brembi, Pia <1901-1981>", "Brembi", "Pia"),
                ("Brembi,Pia, 1901-1981", "Brembi", "Pia"),
                ("Brembi, Pia (Lodi, 1901 - Crema, 1981)", "Brembi", "Pia"),
                ("Brembi, Ivo detto il Moro", "Brembi", "Ivo"),
                ("Gelsi, Lapo de'", "Gelsi", "Lapo de'"),
                ("Pia Brembi (Lodi, 1901 - Crema, 1981)", "Pia Brembi", None),
                ("Brembi, Ivo; avvocato", "Brembi", "Ivo"),
                ("Brembi, don Ivo", "Brembi", "Ivo"),
                ("Brembi, Avv. Gio. Batta", "Brembi", "Gio. Batta"),
                *(
                    (whole, whole, None)
                    for whole in (
                        "Ivo Brembi, Lodi 1901 - Crema 1981",
                        "Ivo Brembi, Notaio",
                        "Ivo Brembi, Vescovo",
                        "Ugo II, Re",
                        "Brembi, Pia / Gelsi, Lapo",
                    )
                ),
                ("Brembi, Pia e Ivo", "Brembi, Pia e Ivo", None),
            ]
        ),
        (add(named, entries=entry(cognome="Neri, Ada, sarta")), "Neri, Ada, sarta", "Neri", "Ada"),
        (
            add(named, entries=entry(denominazione="Ada Neri") + entry(intestazione="Neri, Ada, sarta")),
            "Neri, Ada, sarta",
            "Neri",
            "Ada",
        ),
        (add(named, entries=entry(nome="Ada", cognome="Neri")), "Neri, Ada", "Neri", "Ada"),
        (add(named, entries=entry(cognome="Neri") + entry(nome="Ada")), "Neri, Ada", "Neri", "Ada"),
        (add(named, entries=entry(nome="Bonvesin")), "Bonvesin", "Bonvesin", None),
        (add(named, entries=entry(intestazione="Neri, Ada")), "Neri, Ada", "Neri", "Ada"),
    ],
)
def test_name_is_split_only_where_the_source_shows_how(agent, heading, surname, forename, result):
    assert result.values(agent, ".//nameEntry/part") == [part for part in (heading, forename, surname) if part]
    assert bool(result.findings("name-not-split", agent)) is (not forename and " " in heading)


def form(name, mark=""):
    return f"<nameEntry><part>{name}</part>{mark and f'<{mark}>NIERA</{mark}>'}</nameEntry>"


def identities(record_id, second_marks="", second_type=""):
    second = (
        f"<cpfDescription {second_marks}><identity {second_type}><entityType>person</entityType>{entry(nome='Falco')}"
        "</identity><description><existDates><date>1943</date></existDates></description></cpfDescription>"
    )
    body = creator(record_id, "Neri, Ada", "person").replace("<cpfDescription>", "<multipleIdentities><cpfDescription>")
    return body.replace("</eac-cpf>", f"{second}</multipleIdentities></eac-cpf>")


@pytest.mark.parametrize(
    ("agent", "principal", "others"),
    [
        (add(named, entries=form("Falco") + form("Neri, Ada", "authorizedForm")), "Neri, Ada", ["Falco"]),
        (add(named, entries=form("Falco", "alternativeForm") + form("Neri, Ada")), "Neri, Ada", ["Falco"]),
        (add(named, entries=entry(variante="Falco") + form("Neri, Ada")), "Neri, Ada", ["Falco"]),
        (add(named, entries=form("Falco", "alternativeForm")), "Falco", []),
        (add(identities), "Neri, Ada", ["Falco"]),
        (add(identities, second_type='identityType="given"'), "Falco", ["Neri, Ada"]),
        (add(identities, second_marks='audience="internal"'), "Neri, Ada", []),
    ],
)
def test_the_authorised_form_is_the_principal_name(agent, principal, others, result):
    assert result.values(agent, ".//nameEntry/part[@localType='IntestazionePersona']") == [principal, *others]


ALIAS = add(identities)


def test_the_dates_of_another_identity_are_not_the_life(result):
    assert result.values(ALIAS, ".//existDates") == []
    assert "Altra identità «Falco»: 1943" in result.notes(ALIAS)


# Dates of existence


def life(*dates, entity="person", **spans):
    note = "".join(f'<span localType="{key}">{text}</span>' for key, text in spans.items())
    note = note and f"<descriptiveNote><p>{note}</p></descriptiveNote>"
    return add(
        creator, entity=entity, description=f"<existDates><dateSet>{''.join(dates)}</dateSet>{note}</existDates>"
    )


def date(kind, text, code=""):
    return f'<date localType="{kind}" standardDate="{code}">{text}</date>'


def between(start, end, kind="", start_codes="", end_codes=""):
    ends = f"<fromDate {start_codes}>{start}</fromDate><toDate {end_codes}>{end}</toDate>"
    return f'<dateRange localType="{kind}">{ends}</dateRange>'


def existence(result, agent):
    """Each block as its qualifier, type, codes with their validity, and note."""
    codes = ("@standardDate", "@notBefore", "@notAfter", "@certainty")
    return [
        (
            *texts(block, "date/@qualificaData"),
            *texts(block, "date/@tipologiaData"),
            *(
                " ".join(value for code in codes for value in texts(end, code))
                for end in block.xpath(".//*[not(@localType or *)]")
            ),
            *texts(block, "date[@localType='NoteAllaDatazione']"),
        )
        for block in result.records[agent].xpath(".//existDates/dateSet")
    ]


BIRTH, DEATH, LIFE = "Data di nascita", "Data di morte", "Date di esistenza"
SINGLE, RANGE = "Data singola", "Intervallo di date"
FROM, UNTIL, UNCODED = "Data aperta (a partire da)", "Data aperta (fino a)", "Data non rilevabile - non rilevata"
NESTED_NOTE = 'sec. XV<descriptiveNote><p><span localType="specificaDataMorte">inizio</span></p></descriptiveNote>'


@pytest.mark.parametrize(
    ("agent", "blocks"),
    [
        (life(date("dataDiNascita", "1941", "19410101")), [(BIRTH, SINGLE, "1941")]),
        (life(date("dataDiMorte", "", "19410307")), [(DEATH, SINGLE, "1941-03-07")]),
        (life(date("secoloDiNascita", "sec. XIX")), [(BIRTH, SINGLE, "1801-01-01 1900-12-31")]),
        (life(date("secoloDiMorte", NESTED_NOTE)), [(DEATH, SINGLE, "1401-01-01 1410-12-31")]),
        (
            life(date("secoloDiNascita", "XIX"), specificaDataNascita="metà", validitaDataNascita="Data incerta"),
            [(BIRTH, SINGLE, "1841-01-01 1860-12-31 DataIncerta")],
        ),
        (
            life(
                between("sec. XVI", "sec. XVIII"),
                entity="family",
                specificaSecoloRecente="fine",
                validitaEstremoRemoto="circa",
            ),
            [(LIFE, RANGE, "1501-01-01 1600-12-31 DataApprossimativa", "1791-01-01 1800-12-31")],
        ),
        # What no code can say is a note, on its own date only.
        (
            life(date("dataDiNascita", "1850"), date("dataDiMorte", "1920"), validitaDataMorte="da verificare"),
            [(BIRTH, SINGLE, "1850"), (DEATH, SINGLE, "1920", "validita data morte: da verificare")],
        ),
        (
            life(date("dataDiNascita", "1850"), validitaDataMorte="Data incerta"),
            [(BIRTH, SINGLE, "1850", "validita data morte: Data incerta")],
        ),
        # A range of years for a birth is no lifetime, except in the form of the 2018 examples.
        (life(between("1850", "1852", "dataDiNascita")), [(BIRTH, RANGE, "1850", "1852")]),
        (life(between("1850", "1920", "secoloNascita")), [(LIFE, RANGE, "1850", "1920")]),
        (
            life(between("1850", "1852", "secoloNascita"), between("1919", "1920", "dataDiMorte")),
            [(BIRTH, RANGE, "1850", "1852"), (DEATH, RANGE, "1919", "1920")],
        ),
        (
            life(
                between(
                    "sec. XIX metà", "", start_codes='notBefore="1846" notAfter="1855"', end_codes='notAfter="2099"'
                )
            ),
            [(LIFE, FROM, "1841-01-01 1860-12-31")],
        ),
        (life(between("1950", "2099-12-31", end_codes='standardDate="2099-12-31"')), [(LIFE, FROM, "1950")]),
        (life(between("", "1946", start_codes='standardDate="0000-01-01"')), [(LIFE, UNTIL, "1946")]),
        (life(between("non indicata", "", "", 'standardDate="0000-01-01"', 'standardDate="2099-12-31"')), []),
        (life(date("dataDiNascita", "31 febbraio 1950")), [(BIRTH, UNCODED, "31 febbraio 1950")]),
        (life(between("1984", "1941")), [(LIFE, UNCODED, "1984 - 1941")]),
        (life(date("dataDiAttivita", "1890")), []),
        (life(date("dataDiIstituzione", "1861"), entity="corporateBody"), [("Data di istituzione", SINGLE, "1861")]),
        (
            life(date("dataDiCessazioneSoppressione", "[1927]"), entity="corporateBody"),
            [("Data di cessazione - soppressione", SINGLE, "1927 DataAttribuita")],
        ),
        (add(creator, description="<existDates>1861-1927</existDates>"), [(LIFE, RANGE, "1861", "1927")]),
    ],
)
def test_dates_of_existence(agent, blocks, result):
    assert existence(result, agent) == blocks


IMPOSSIBLE_NAME_DATE = add(
    custodian, more='<denominazione qualifica="altraDenominazione" data="19500231">La Torre</denominazione>'
)


def test_impossible_date_of_a_name_has_a_warning_and_no_code(result):
    assert len(result.findings("date-impossible", IMPOSSIBLE_NAME_DATE)) == 1
    assert result.values(IMPOSSIBLE_NAME_DATE, ".//useDates//@standardDate") == []


# Relations


def pair(relation, kind="soggettoProduttore"):
    target = add(named, entries=entry(denominazione="Secondo"), entity="corporateBody", kind=kind)
    source = add(
        named, entries=entry(denominazione="Primo"), entity="corporateBody", kind=kind, relations=link(target, relation)
    )
    return source, target


@pytest.mark.parametrize(
    ("agents", "stated", "inverse"),
    [
        (pair("hierarchical-parent"), "GerarchicaPadre", "GerarchicaFiglio"),
        (pair("hierarchical-child"), "GerarchicaFiglio", "GerarchicaPadre"),
        (pair("temporal-later"), "TemporaleSuccessiva", "TemporalePrecedente"),
        (pair("hierarchical"), "Gerarchica", "Gerarchica"),
        (pair("temporal"), "Temporale", "Temporale"),
        (pair("identity"), "Identità", "Identità"),
        (pair("temporal-earlier", "profiloIstituzionale"), "Predecessore", "Successore"),
        (pair("hierarchical-parent", "contestoStoricoIstituzionale"), "Sovraordinato", "Dipendente"),
        (pair("temporal-later", "contestoStoricoIstituzionale"), "Successivo", "Precedente"),
    ],
)
def test_relation_reads_rightly_from_both_sides(agents, stated, inverse, result):
    source, target = agents
    assert result.values(source, f".//relation[targetEntity/part='{target}']/relationType") == [stated]
    assert result.values(target, f".//relation[targetEntity/part='{source}']/relationType") == [inverse]


# Repeated fields

GENDERS = "".join(
    f'<localDescription localType="genere"><term>{word}</term></localDescription>' for word in ("femminile", "maschile")
)
TWO_DATES = (
    "<nameEntry><part>Neri, Ada</part>"
    "<useDates><dateSet><date>1901</date><date>1955</date></dateSet></useDates></nameEntry>"
)
TWO_NAMES = (
    '<nameEntry><part localType="altraDenominazione">Nerii</part>'
    '<part localType="altraDenominazione">Del Nero</part></nameEntry>'
)
TWO_ACRONYMS = "".join(f'<denominazione qualifica="acronimo">{word}</denominazione>' for word in ("ACV", "ASCV"))
ALIASES = entry(cognome="Neri", pseudonimo="Fosca") + entry(pseudonimo="Ombra")


@pytest.mark.parametrize(
    ("agent", "path", "values", "kept"),
    [
        (add(creator, entity="person", description=GENDERS), "otherEntityType", ["Femminile"], "Genere: Maschile"),
        (add(named, entries=TWO_DATES), "useDates//@standardDate", ["1901"], "Date del nome «Neri, Ada»: 1955"),
        (add(named, entries=ALIASES), "part[@localType='Pseudonimo']", ["Fosca", "Ombra"], ""),
        (add(named, entries=ALIASES, kind="schedaAnagrafica"), "part[@localType='Pseudonimo']", ["Fosca; Ombra"], ""),
        (
            add(named, entries=entry(denominazione="Neri") + TWO_NAMES, entity="family"),
            "part[@localType='Denominazione']",
            ["Nerii", "Del Nero"],
            "",
        ),
        (add(custodian, more=TWO_ACRONYMS), "part[contains(@localType, 'Acronimo')]", ["ACV", "ASCV"], ""),
        (
            add(custodian, more='<denominazione qualifica="principale">Archivio storico</denominazione>'),
            "part[@localType='DenominazionePrincipaleEnte' or @localType='AltraDenominazione']",
            ["Archivio civico di Valdoro", "Archivio storico"],
            "",
        ),
        (
            add(creator, description="<biogHist><p>Origini.</p></biogHist><biogHist><p>Declino.</p></biogHist>"),
            "biogHist[1]/p",
            ["Origini.", "Declino."],
            "",
        ),
    ],
)
def test_repeated_value_is_not_overwritten(agent, path, values, kept, result):
    assert result.values(agent, f".//{path}") == values
    assert result.notes(agent) == kept


# Deletes

DELETE = 'action="delete"'
HISTORY = "<biogHist><p>Storia.</p></biogHist>"
DELETING_EVENT = '<info><evento tipoEvento="cancellazione" dataEvento="2020-01-01T00:00:00"/></info>'


@pytest.mark.parametrize(
    ("agent", "name"),
    [
        (add(creator, DELETE, description=HISTORY), "Comune di Valdoro"),
        (add(creator, DELETE, name="Neri, Ada", entity="person", description=HISTORY), "Neri, Ada"),
        (add(creator, DELETE, name="Neri", entity="family"), "Neri"),
        (
            add(creator, "", control="<maintenanceStatus>deleted</maintenanceStatus>", description=HISTORY),
            "Comune di Valdoro",
        ),
        (add(named, DELETE, entries=entry(cognome="Neri"), kind="schedaAnagrafica"), "Neri"),
        (add(named, DELETE, entries=entry(denominazione="Pretura"), kind="profiloIstituzionale"), "Pretura"),
        (add(named, DELETE, entries=entry(denominazione="Ducato"), kind="contestoStoricoIstituzionale"), "Ducato"),
        (
            add(custodian, DELETE, more=f"<localizzazioni>{SECRET}</localizzazioni>{HOLDS}"),
            "Archivio civico di Valdoro",
        ),
        (add(custodian, "", more=DELETING_EVENT), "Archivio civico di Valdoro"),
    ],
)
def test_delete_has_only_an_identity(agent, name, result):
    assert texts(result.root, f"//record[.//recordId='{agent}']/recordHeader/@action") == ["delete"]
    assert [child.tag for child in result.records[agent].find("cpfDescription")] == ["identity"]
    assert result.values(agent, ".//nameEntry/part[1]") == [name]


# Values that the source states in an unusual way

VIAF = "http://viaf.org/viaf/123456"
IDENTICAL = (
    f'<cpfRelation cpfRelationType="identity" xlink:href="{VIAF}"><relationEntry>Valdoro</relationEntry></cpfRelation>'
)
BIRTH = '<existDates><date localType="data di nascita">1901</date></existDates>'
TWO_ROLES = "<place><placeRole>nascita</placeRole><placeRole>morte</placeRole><placeEntry>Rho</placeEntry></place>"
CHRONOLOGY = "<biogHist><p>Storia</p><chronList><chronItem><event>Fusione</event></chronItem></chronList></biogHist>"
SAME_AS = ".//relation[relationType='sameAs']/targetEntity/@*[name()='valueURI' or name()='vocabularySource']"
GERMAN = entry(nome="Alois").replace("<nameEntry>", '<nameEntry xml:lang="deu">')


@pytest.mark.parametrize(
    ("agent", "path", "expected"),
    [
        (add(creator, relations=IDENTICAL), f"{SAME_AS} | .//targetRole", [VIAF, "VIAF"]),
        (add(creator, control=f'<otherRecordId localType="VIAF">{VIAF}</otherRecordId>'), SAME_AS, [VIAF, "VIAF"]),
        (
            add(creator, entity="", description=BIRTH),
            ".//entityType/@value | .//@qualificaData",
            ["person", "Data di nascita"],
        ),
        (add(creator, entity="person", description=TWO_ROLES), ".//place/*", ["Rho", "Nascita", "Rho", "Morte"]),
        (add(creator, description=CHRONOLOGY), ".//biogHist/p", ["Storia", "Fusione"]),
        (
            add(named, entries=entry(cognome="Neri") + GERMAN + entry(nome="Luigi")),
            ".//part[@localType='IntestazionePersona'] | .//localDescription//p",
            ["Neri, Luigi", "Nome (deu): Alois"],
        ),
        (PRIVATE_HOLDER, "cpfDescription/@audience", ["internal"]),
        (PRIVATE_AND_PUBLIC, "cpfDescription/@audience", ["external"]),
        (
            keeper(site('privato="S"', more='<contatto tipo="altro" altroTipo="citofono">B12</contatto>')),
            ".//localDescription",
            [],
        ),
    ],
)
def test_unusual_value(agent, path, expected, result):
    assert result.values(agent, path) == expected
