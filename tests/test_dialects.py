"""What each exporter's quirks become. The rows name a record of the exporter's sample."""

import pytest
from support import NOTES, convert

PARENT = ".//relationentry[@localtype='ComplArchSovraordinato' or @localtype='LivelloSuperiore']"
CREATOR = ".//relationentry[@localtype='Soggetto produttore']"
CUSTODIAN = ".//relationentry[@localtype='Soggetto conservatore']"
AID = ".//relation[@otherrelationtype='StrumentoCollegato']/relationentry"
CODES = "did//@standarddate | did//@notbefore | did//@notafter"
VALIDITY = "did//*[@standarddate]/@altrender"
LIFE = ".//existDates//@standardDate | .//existDates//@notBefore | .//existDates//@notAfter"
STATE = ".//*[@localtype='VisibilitaFE'] | .//processinfo[@localtype='StatusScheda']"
FORM = "@level | .//part[@localtype='TracciatoSpecifico']"
EXTENT = "did/physdesc | did//quantity[text()] | did/physdescstructured/descriptivenote"
LINKS = ".//targetEntity/part"

ARCHIMISTA = {
    "recordid is the title": ("CA-00000001", ".//unitid[@localtype='AltroId']", ["LSV 1"]),
    "creator cited by its external id": ("CA-00000001", CREATOR, ["SP-00000001"]),
    "custodian cited by @id": ("CA-00000001", CUSTODIAN, ["SC-00000001"]),
    "finding aid listed as a source": ("CA-00000001", AID, ["SR-00000001"]),
    "end of 9999": ("CA-00000001", f"{CODES} | {VALIDITY}", ["DataApprossimativa", "1920"]),
    "constant status": ("CA-00000001", STATE, ["Completa", "Bozza"]),
    "extent in the note of the metres": ("CA-00000001", EXTENT, ["6.5 m.l.", "31", "14"]),
    "note of a document type": ("CA-00000001", ".//odd[@localtype='AltreInfo'][contains(., 'confrontare')]", []),
    "book": ("CA-00000001", ".//*[@localtype='LinkRiferimentoBibliografico']", ["SR-00000002"]),
    "law": ("CA-00000001", ".//*[@localtype='LinkFonteNormativa']", ["SR-00000003"]),
    "book cited by its address": ("UA-00000011", ".//*[@localtype='LinkRiferimentoBibliografico']", ["SR-00000002"]),
    "id as an attribute": ("CA-00000041", PARENT, ["CA-00000040"]),
    "code as an attribute": ("CA-00000040", ".//unitid[@localtype='AltroId']", ["CB 7"]),
    "line breaks, HTML and Textile": (
        "CA-00000001",
        "scopecontent/p",
        ["Il fondo comprende:", "verbali", "libri del latte", "Vi sono fotografie e disegni."],
    ),
    "compiler of a complesso": ("CA-00000001", ".//chronitem/datesingle/@standarddate", ["2019-10-08"]),
    "one day": ("CA-00000002", CODES, ["1950-03-07"]),
    "empty date note": ("CA-00000002", ".//*[@localtype='NoteAllaDatazione']", []),
    "parent's address repeats the nesting": ("CA-00000002", ".//odd", []),
    "end padded with the first day": ("UA-00000011", CODES, ["1921", "1950"]),
    "register": ("UA-00000011", "@level | .//physfacet", ["file", "Registro"]),
    "numbers typed in @localtype": ("UA-00000011", "did/unitid[starts-with(@localtype, 'NumOrd')]", ["1", "7"]),
    "number of the file": ("UA-00000011", "did/unitid[@label='Numero del fascicolo']", ["3"]),
    "shelf mark": ("UA-00000011", "did/unitid[@label='Segnatura']", ["R 4"]),
    "container": ("UA-00000011", "did/container/@localtype | did/container//num", ["Scatola", "5"]),
    "person card": ("UA-00000011", "controlaccess//@identifier[starts-with(., 'SA')]", ["SA-00000001"]),
    "export time is no date of work": ("UA-00000011", ".//chronitem//@standarddate", []),
    "unit states no status": ("UA-00000011", STATE, ["Completa", "Bozza"]),
    "empty level": ("UA-00000012", f"@level | {PARENT}", ["file", "UA-00000011"]),
    "unknown end": ("UA-00000012", f"{CODES} | {VALIDITY}", ["DataIncertaAttribuita", "1930"]),
    "photograph as a file": ("UA-00000013", FORM, ["item", "Fotografia"]),
    "month as two bounds": ("UA-00000013", CODES, ["1922-03"]),
    "sizes as facets": ("UA-00000013", ".//dimensions", ["18", "24"]),
    "case of a local type": ("UA-00000013", ".//geogname[@localtype='LuogoRappresentato']", ["Valcerreto"]),
    "map": ("UA-00000014", FORM, ["item", "Cartografia"]),
    "middle of a century": ("UA-00000014", CODES, ["1841-01-01", "1860-12-31"]),
    "plate number in odd": ("UA-00000014", "did/unitid[@localtype='NumeroTavola']", ["4"]),
    "post moved to the last day": ("UA-00000015", f"{CODES} | {VALIDITY}", ["DataPostQuem", "1950"]),
    "building file": (
        "UA-00000015",
        "scopecontent/p[position() = 1 or contains(., '88')]",
        ["Domanda, disegni e licenza.", "Numero licenza: 88"],
    ),
    "its classification": (
        "UA-00000015",
        "fileplan//@identifier | did/unitid[@label][@localtype]",
        ["X", "1951", "X.9"],
    ),
    "false predecessor": ("UA-00000013", ".//odd[contains(., 'UA-00000011')]", []),
    "stray quotation mark": ("UA-00000016", FORM, ["item", "Grafica"]),
    "parent cited by address": ("UA-00000016", PARENT, ["CA-00000002"]),
    "century padded with its first day": ("UA-00000016", "did//todate/@notafter", ["2000-12-31"]),
    "end of 2099": ("SP-00000001", LIFE, ["1920"]),
    "wrong profile code": ("SP-00000001", LINKS, ["SP-00000002", "PI-00000003", "CA-00000001"]),
    "constant kinds of relation": ("SP-00000001", ".//relationType", ["Soggetto produttore"]),
    "URL-encoded type": ("SP-00000001", ".//otherRecordId/@localType", ["Censimento regionale"]),
    "note as a language": ("SP-00000001", ".//nameEntry/@languageOfElement | .//@scriptCode", []),
    "thesaurus prefix": ("SP-00000001", ".//placeRole | .//legalStatus", ["Ente privato", "Sede"]),
    "history in abstract": ("SP-00000001", ".//biogHist/p", ["Fondata da dodici allevatori."]),
    "link typed URI": ("SP-00000001", ".//reference/@href", ["https://valcerreto.example.org/latteria"]),
    "name in one part": ("SP-00000002", ".//part[@localType='CognomePersona']", ["Rota"]),
    "placeholder place": ("SP-00000002", ".//placeName", ["Valcerreto"]),
    "family without dates": ("SP-00000003", ".//existDates", []),
    "untyped person card": ("SA-00000001", ".//identity/@localType | .//existDates", ["VoceIndice"]),
    "language nnn": ("SC-00000001", ".//@languageOfElement", []),
    "normal is AAAA": ("SR-00000001", ".//date/@normal", ["2019"]),
    "constants of a finding aid": ("SR-00000001", f".//edition | .//p[{NOTES}][contains(., 'Editore')]", []),
    "English roles": ("SR-00000001", ".//author/@localtype", ["Autore", "Curatore"]),
}

ARCHIMISTA_CAT_SAN = {
    "untyped other title": ("CA-1", "did/unittitle[@label='AltraDenominazione']", ["Setificio Morlacchi"]),
    "metres before free text": ("CA-1", "did/physdesc[@localtype='MetriLineari'] | .//quantity", ["12.5 m.l.", "80"]),
    "locale as a language": ("CA-1", ".//langmaterial//@lang", ["ita"]),
    "HTML abstract": (
        "CA-1",
        "scopecontent/p",
        ["Libri contabili e campionari.", "Vedi la mostra della seta (https://pratofosco.example.org/seta)."],
    ),
    "doubtful end": ("CA-1", f"{CODES} | {VALIDITY}", ["1872", "DataIncerta", "1958"]),
    "open end": ("CA-2", CODES, ["1901"]),
    "unpublished": ("CA-2", STATE, ["Non visibile", "Bozza"]),
    "published complesso": ("CA-1", STATE, ["Completa", "Pubblicata"]),
    "constant status of a creator": ("SP-3", "@audience | control/@status", ["external", "Bozza"]),
    "placeholder extent": ("CA-2", EXTENT, []),
    "no date": ("CA-3", "did/unitdatestructured", []),
    "no level, no custodian": ("CA-3", "@encodinganalog | .//relationentry", ["Partizione", "CA-1"]),
    "unknown end": ("SP-1", LIFE, ["1872"]),
    "placeholder seat": ("SP-1", ".//place", []),
    "relation word": ("SP-1", ".//relation[targetEntity/part='SP-2']/relationType", ["TemporalePrecedente"]),
    "its inverse": ("SP-2", ".//relationType", ["TemporaleSuccessiva"]),
    "unknown start": ("SP-2", ".//fromDate | .//toDate/@standardDate", ["1871"]),
    "creator without dates": ("SP-3", ".//existDates", []),
    "empty address fields": ("SC-1", ".//addressLine", ["Pratofosco", "Sala studio"]),
    "person or family": ("SC-2", ".//entityType/@value", ["family"]),
    "a family's home": ("SC-2", ".//*[contains(text(), 'Gelsi')][not(ancestor::*[@audience='internal'])]", []),
    "empty URL and date": ("SR-1", ".//source | .//date", []),
    "address of an aid": ("SR-1", ".//representation/@href", ["https://pratofosco.example.org/inventario"]),
}

METAFAD = {
    "underscores for spaces": ("POLO CA 501", f"{CREATOR} | {CUSTODIAN}", ["POLO_ENT_600", "POLO SC 700"]),
    "bare number as an address": ("POLO CA 501", AID, ["metaFAD-SR-800"]),
    "end of 2099 in the text": ("POLO CA 501", f"{CODES} | did//todate", ["1302-05-14"]),
    "sentence as a quantity": ("POLO CA 501", "did/physdesc/@localtype", ["NoteAllaConsistenza"]),
    "CDATA and bars": ("POLO CA 501", "custodhist", ["Versato nel 1867 || Riordinato nel 1902 / 1903"]),
    "doubled ampersand": ("POLO CA 501", ".//bibref//@href", ["https://polo.example.org/guida?fondo=501&lingua=it"]),
    "year first with slashes": ("POLO CA 501", ".//chronitem//@standarddate", ["2021-03-05"]),
    "header counter restarts": ("POLO CA 502", "did/physdesc[@localtype='MetriLineari']", ["3,5 m.l."]),
    "singular document type": ("POLO UD 503", FORM, ["item", "Pergamena"]),
    "old shelf mark": ("POLO UD 503", "did/unitid[@label='SegnaturaPrecedente']", ["Capsa II, 7"]),
    "unit in the text": ("POLO UD 503", ".//dimensions", ["410 mm", "265 mm"]),
    "actum": ("POLO UD 503", ".//*[@localtype='DataTopica']", ["Montecalvo"]),
    "day first": ("POLO UD 503", ".//chronitem//@standarddate", ["2021-03-05"]),
    "end of a century": ("POLO UA 504", CODES, ["1691-01-01", "1700-12-31"]),
    "century of 99 years": ("POLO UA 505", CODES, ["1701-01-01", "1800-12-31"]),
    "sub-unit": ("POLO UA 505", f"@encodinganalog | {PARENT}", ["Sottounità", "POLO UA 504"]),
    "activity is not existence": ("POLO_ENT_600", LIFE, ["1101-01-01", "1200-12-31", "1808"]),
    "validity in a span": ("POLO_ENT_600", ".//date[@standardDate]/@certainty", ["DataIncerta"]),
    "zero-width space": ("POLO SC 700", ".//biogHist", ["Conserva i fondi dei conventi soppressi."]),
    "holdings come from the complessi": ("POLO SC 700", LINKS, ["POLO CA 999", "POLO CA 501", "POLO CA 502"]),
    "both ends padded with 01": ("metaFAD-SR-800", ".//date/@normal", ["1902", "1903"]),
    "original title": ("metaFAD-SR-800", ".//*[@localtype='TitoloOriginale']", ["Spoglio delle cartapecore"]),
    "Italian edition types": ("metaFAD-SR-800", ".//edition/@localtype", ["Tipologia", "Specificazione"]),
}

METAFAD_CAT_SAN = {
    "one number, both roles": ("PDN-CA-10", f"{CREATOR} | {CUSTODIAN}", ["PDN-SP-40", "PDN-SP-40"]),
    "constant status": ("PDN-CA-10", STATE, ["Completa", "Bozza"]),
    "slash without an end": ("PDN-CA-10", f"{CODES} | did//todate", ["1820"]),
    "slash without a start": ("PDN-CA-11", "did//fromdate | did//todate/@standarddate", ["1900"]),
    "one number, two kinds": ("PDN-CA-11", CREATOR, ["PDN-SP-41"]),
    "slash alone": ("PDN-CA-12", "did/unitdatestructured", []),
    "direct parent": ("PDN-CA-12", PARENT, ["PDN-CA-11"]),
    "all names look authorised": ("PDN-SP-40", ".//nameEntry[@status]/part[1]", ["Società dei Naviganti"]),
    "dates of a name": ("PDN-SP-40", ".//existDates", []),
    "name as the kind of relation": ("PDN-SP-40", ".//relation[targetEntity/part='PDN-SP-41']/relationType", []),
    "street as the services": ("PDN-SP-40", ".//*[@localType='Servizi']", []),
    "labels without text": ("PDN-SP-40", ".//biogHist", []),
    "empty web address": ("PDN-SP-40", ".//contactLine", []),
    "type is the kind of entity": ("PDN-SC-42", ".//entityType/@value", ["person"]),
    "link to its own card": ("PDN-SR-50", ".//representation", []),
    "note is the medium": ("PDN-SR-50", ".//*[@localtype='TipoSupporto']", ["cartaceo"]),
}

TECA = {
    "shelf mark in the extent": ("TD0004711", f"{EXTENT} | did/physloc", ["Busta 12"]),
    "and no amount": ("TD0004711", EXTENT, []),
    "year padded on the left": ("TD0004711", CODES, ["1924"]),
    "trial record": ("TD0004711", STATE, ["Non visibile", "Bozza"]),
    "field name as the system": ("TD0004711", "did/unitid/@label", ["LEGACY"]),
    "label repeats the id": ("TD0004711", CUSTODIAN, ["IT-RM9901"]),
    "no kind of entity, date 0": ("TDP0001", ".//entityType/@value | .//existDates", ["corporateBody"]),
    "bare http://": ("TDP0001", ".//source", []),
    "trial creator": ("TDP0001", "@audience", ["internal"]),
    "postcode as a number": ("IT-RM9901", ".//*[@addressLineType='postalCode']", ["00186"]),
    "description as a title": ("TC-100", "scopecontent", ["Registri degli infermi e dei lasciti."]),
    "extent n. d.": ("TC-100", EXTENT, []),
    "zeros for no date": ("TC-101", "did/unitdatestructured", []),
    "archref is its own id": ("TC-101", PARENT, []),
    "one date as a range": ("TP-7", LIFE, ["1702", "1890-07-17"]),
    "telephone in the services": ("TS-1", ".//*[@localType='Contatti']//contactLine", ["0761 000111", "0761 000112"]),
}

GEA = {
    "entities in the title": ("GEA4_1", "did/unittitle", ["Società delle ferrovie alpine"]),
    "literal signs": (
        "GEA4_1",
        "scopecontent",
        ['Attività della "Direzione" per pendenze < 40 per mille & gallerie.'],
    ),
    "years in @normal": ("GEA4_1", CODES, ["1905", "1960"]),
    "constant extent": ("GEA4_1", EXTENT, []),
    "s.d..": ("GEA4_2", CODES, []),
    "day first in @normal": ("GEA4_3", CODES, ["1935-12-01", "1935-12-31"]),
    "file as a complesso": ("GEA4_3", f"@level | {PARENT}", ["file", "GEA4_2"]),
    "document as a complesso": ("GEA4_4", f"@level | {CODES}", ["item", "1936"]),
    "record without a header": ("GEA4_5", PARENT, ["GEA4_2"]),
}

QUIRKS = {
    "archimista": ARCHIMISTA,
    "archimista-cat-san": ARCHIMISTA_CAT_SAN,
    "metafad": METAFAD,
    "metafad-cat-san": METAFAD_CAT_SAN,
    "teca": TECA,
    "gea": GEA,
}


@pytest.mark.parametrize(("name", "quirk"), [(name, quirk) for name, table in QUIRKS.items() for quirk in table])
def test_quirk(sample, name, quirk):
    record, path, expected = QUIRKS[name][quirk]
    assert sample(name).values(record, path) == expected


@pytest.mark.parametrize(
    ("name", "code", "values"),
    [
        ("archimista", "dangling-link", []),
        ("archimista", "digital-object", ["7f3a/original.jpg"]),
        ("archimista-cat-san", "dangling-link", ["CA-40", "SP-77"]),
        ("metafad", "dangling-link", ["POLO CA 999", "POLO ENT 601"]),
        ("metafad", "self-link", ["POLO SC 700"]),
        ("metafad-cat-san", "dangling-link", []),
        ("teca", "self-link", []),
        ("teca", "padded-postcode", ["1099", "186"]),
    ],
)
def test_findings(sample, name, code, values):
    assert sorted(row["value"] for row in sample(name).findings(code)) == values


@pytest.mark.parametrize(
    ("name", "record", "kept"),
    [
        ("gea", "GEA4_1", "II VOLUMI"),
        ("metafad", "POLO_ENT_600", "dataDiAttivita: 1250"),
        ("metafad-cat-san", "PDN-CA-10", "LBC-Archivi"),
        ("metafad-cat-san", "PDN-SP-40", "1820-1861"),
    ],
)
def test_what_has_no_field_is_kept(sample, name, record, kept):
    assert kept in sample(name).notes(record)


def custodian(fields, record_id="7"):
    return (
        '<scons xmlns="http://san.mibac.it/scons-san/"><formaautorizzata>Archivio del Faro</formaautorizzata>'
        f"<identifier><recordId>{record_id}</recordId><sistemaId>PDN</sistemaId></identifier>{fields}</scons>"
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Storia: \nPatrimonio: tremila buste.\nPolitiche di gestione: ", ["Patrimonio: tremila buste."]),
        ("Storia: nato nel 1950. Patrimonio: Politiche di gestione:", ["Storia: nato nel 1950."]),
        ("Storia:&lt;br/&gt;Nato nel 1950.&lt;br/&gt;Patrimonio:", ["Storia:", "Nato nel 1950."]),
    ],
)
def test_metafad_labels_stay_only_with_their_text(tmp_path, text, expected):
    result = convert(tmp_path, custodian(f"<descrizione>{text}</descrizione>"))
    assert result.values("PDN-SC-7", ".//biogHist/p") == expected
    assert result.findings("lost-value") == []


def test_caption_without_an_address_is_no_contact(tmp_path):
    result = convert(tmp_path, custodian('<sitoweb href="">Sito ufficiale</sitoweb>'))
    assert "Sito web: Sito ufficiale" in result.notes("PDN-SC-7")


def test_metafad_person_without_a_name_is_rejected(tmp_path):
    nameless = (
        '<eac-cpf xmlns="http://san.mibac.it/eac-san/"><control><otherRecordId localType="PDN">8</otherRecordId>'
        "</control><cpfDescription><identity><entityType>person</entityType><nameEntry><part/></nameEntry>"
        "</identity></cpfDescription></eac-cpf>"
    )
    result = convert(tmp_path, custodian(""), nameless)
    assert (result.status, list(result.records), len(result.findings("missing-name"))) == (1, ["PDN-SC-7"], 1)


PYTHON_REWRITE = {
    "complesso archivistico": [
        '<ead xmlns="http://san.mibac.it/ead-san/"><archdesc level="fonds"><did><unitid>CA-1</unitid>'
        "<unittitle>Mulino Vecchio</unittitle><unitdate>1880-1930</unitdate><origination>SP-1</origination>"
        "<repository>SC-1</repository></did><processinfo><p>Pubblicato</p></processinfo></archdesc></ead>",
        '<ead xmlns="http://san.mibac.it/ead-san/"><archdesc><did><unitid>CA-2</unitid><unittitle>Carte private'
        "</unittitle></did><processinfo><p>Non pubblicato</p></processinfo></archdesc></ead>",
    ],
    "soggetto produttore": [
        '<eac-cpf xmlns="http://san.mibac.it/eac-san/"><control><otherRecordId>SP-1</otherRecordId>'
        "<maintenanceStatus>revised</maintenanceStatus></control><cpfDescription><identity><nameEntry>"
        "<part>Mulino Vecchio</part></nameEntry></identity></cpfDescription></eac-cpf>"
    ],
    "soggetto conservatore": [
        '<scons xmlns="http://san.mibac.it/scons-san/"><formaautorizzata>Museo del grano</formaautorizzata>'
        "<identifier>SC-1</identifier><localizzazione><indirizzo>Via della Roggia 6</indirizzo>"
        "<citta>Campolungo</citta></localizzazione></scons>"
    ],
    "strumento di ricerca": [
        '<ead xmlns="http://san.mibac.it/ricerca-san/"><archdesc><did><unitid>SR-1</unitid>'
        "<unittitle>Elenco del mulino</unittitle></did></archdesc></ead>"
    ],
}


@pytest.fixture(scope="module")
def rewrite(tmp_path_factory):
    records = "".join(
        f'<catRecord><catRecordHeader type="{kind}"><lastUpdate>2024-02-03</lastUpdate></catRecordHeader>'
        f"<catRecordBody>{body}</catRecordBody></catRecord>"
        for kind, bodies in PYTHON_REWRITE.items()
        for body in bodies
    )
    return convert(
        tmp_path_factory.mktemp("rewrite"),
        '<catListRecords xmlns="http://san.mibac.it/cat-import/"><catHeader><systemId>ARCPY</systemId></catHeader>'
        f"{records}</catListRecords>",
        '<ead xmlns="http://ead3.archivists.org/schema/"><control><recordid>CA-3</recordid><languagedeclaration>'
        '<language langcode="it"/></languagedeclaration></control><archdesc level="fonds"><did>'
        '<unittitle>Forno comunale</unittitle><physdescstructured coverage="linear"><quantity>2</quantity>'
        "<unittype>ml</unittype></physdescstructured></did></archdesc></ead>",
    )


@pytest.mark.parametrize(
    ("record", "path", "expected"),
    [
        ("CA-1", f"did/unitid/@label | {CODES} | {CREATOR} | {CUSTODIAN}", ["ARCPY", "1880", "1930", "SP-1", "SC-1"]),
        ("CA-1", STATE, ["Completa", "Pubblicata"]),
        ("CA-2", STATE, ["Non visibile", "Bozza"]),
        ("CA-3", f"did/unittitle | {EXTENT} | did//@lang", ["Forno comunale", "2 m.l.", "ita"]),
        ("SP-1", "control/@maintenanceStatus | control/@status", ["revised", "Bozza"]),
        ("SC-1", ".//addressLine", ["Campolungo", "Via della Roggia 6"]),
        ("SR-1", f".//titleproper | .//term/@identifier | .//p[{NOTES}]", ["Elenco del mulino"]),
    ],
)
def test_python_rewrite_of_archimista(rewrite, record, path, expected):
    assert rewrite.values(record, path) == expected


def test_python_rewrite_loses_nothing(rewrite):
    assert (rewrite.status, rewrite.findings("lost-value")) == (0, [])
