"""CAT-SAN as its schemas and the 2009 document describe it, and a real dump of it."""

import re

import pytest
from builders import cat_complesso
from support import convert, judge, parse, texts

from converter.validation import Validator


def creator(identity, description="", after="", namespace="http://san.mibac.it/eac-san/"):
    return (
        f'<eac-cpf xmlns="{namespace}"><control><otherRecordId localType="TEST">P1</otherRecordId></control>'
        f"<cpfDescription><identity>{identity}</identity><description>{description}</description>{after}"
        "</cpfDescription></eac-cpf>"
    )


def name(text):
    return f"<nameEntry><part>{text}</part></nameEntry>"


def envelope(*bodies):
    records = "".join(f"<catRecord><catRecordBody>{body}</catRecordBody></catRecord>" for body in bodies)
    return f'<cat-import xmlns="http://san.mibac.it/cat-import"><catListRecords>{records}</catListRecords></cat-import>'


@pytest.mark.parametrize(
    ("record", "path", "expected"),
    [
        ("VAL-F1", ".//relationentry[@localtype='ComplArchSovraordinato']", []),
        ("VAL-F1", ".//scopecontent/p[2]", ["Comprende gli atti delle frazioni."]),
        ("VAL-F2", ".//langmaterial/language/@lang", ["deu"]),
        ("VAL-F2", ".//@notbefore | .//@notafter", ["1751-01-01", "1800-12-31"]),
        ("VAL-F2", ".//relation[@otherrelationtype='StrumentoCollegato']", ["VAL-S1"]),
        ("VAL-F3", ".//fromdate/@altrender | .//@standarddate", ["DataAttribuita", "1861", "1895"]),
        ("VAL-F3", ".//physdesc | .//physdescstructured", []),
        ("VAL-P1", ".//nameEntry[1]/part[1]", ["Comune di Rivalunga"]),
        ("VAL-P1", ".//relation[targetEntity/part='VAL-P3']//@standardDate", ["1749", "1809", "1822", "1860"]),
        ("VAL-P2", ".//existDates[.//@qualificaData='Data di nascita']//@standardDate", ["1741-05-04"]),
        ("VAL-P2", ".//existDates[.//@qualificaData='Data di morte']//@standardDate", ["1803"]),
        ("VAL-P3", ".//existDates//@notBefore | .//existDates//toDate", ["1601-01-01"]),
        ("VAL-P3", ".//targetEntity/part", ["VAL-P1", "VAL-P1"]),
        ("VAL-C1", ".//place[@localType='Sedi']//*[@addressLineType='postalCode']", ["39099", "39098"]),
        ("VAL-C2", ".//placeRole", []),
        ("VAL-S2", ".//publicationstmt", []),
    ],
)
def test_sample(sample, record, path, expected):
    assert sample("cat-san").values(record, path) == expected


STATES = {
    "scheda pubblicata": ("Pubblicata", "Completa"),
    "Scheda Pubblicata": ("Pubblicata", "Completa"),
    "non indicato": ("Bozza", "Completa"),
    "scheda in via di compilazione": ("Bozza", "Completa"),
    "scheda in via di pubblicazione": ("Bozza", "Completa"),
    "da rivedere": ("Bozza", "Completa"),
    "rivista": ("Bozza", "Completa"),
    "divisa": ("Bozza", "Completa"),
    "parola ignota": ("Bozza", "Completa"),
    "pubblicazione locale/interna": ("Bozza", "Non visibile"),
    "scheda di prova": ("Bozza", "Non visibile"),
    "cancellata": ("Bozza", "Non visibile"),
}


def test_only_a_published_record_is_published(tmp_path):
    bodies = []
    for n, state in enumerate(STATES):
        bodies.append(cat_complesso(f"F{n}", more=f"<processinfo>{state}</processinfo>"))
        agent = creator(name("Opera pia")).replace(">P1<", f">P{n}<")
        bodies.append(agent.replace("</control>", f"<maintenanceStatus>{state}</maintenanceStatus></control>"))
    result = convert(tmp_path, envelope(*bodies))
    for n, (status, visibility) in enumerate(STATES.values()):
        path = ".//*[@localtype='StatusScheda'] | .//*[@localtype='VisibilitaFE']"
        assert result.values(f"F{n}", path) == [visibility, status]
        assert result.values(f"P{n}", "control/@status | .//*[@localType='Visibilita_FE']") == [status, visibility]


def test_spellings_of_the_2009_document(tmp_path):
    names = "".join(
        f'<nameEntry><part langcode="{code}">{text}</part></nameEntry>'
        for code, text in [("fre", "Hospice du Col"), ("ita", "Ospizio del Colle")]
    )
    result = convert(
        tmp_path,
        cat_complesso("F1", more="<otherfaindaid><extra>S1</extra></otherfaindaid>"),
        creator(
            f"<entityType>ente</entityType><nameEntryParallel>{names}</nameEntryParallel>",
            '<existDates><dateSet><date localType="data di istituzione" standarDate="17520304"/></dateSet></existDates>'
            "<bioHist><abstract>Accolse i viandanti.</abstract></bioHist>",
            "<placeDates><placeDate><place>Colle Alto</place></placeDate></placeDates>",
        ),
        '<ead xmlns="http://san.mibac.it/ricerca-san/"><eadheader><eadid identifier="TEST">S1</eadid>'
        "<filedesc><titlestmt><titleproper>Guida</titleproper></titlestmt>"
        "<publicationstm><date>1990</date></publicationstm></filedesc></eadheader></ead>",
    )
    assert result.values("F1", ".//relation[@otherrelationtype='StrumentoCollegato']") == ["S1"]
    assert result.values("P1", ".//nameEntry/@languageOfElement") == ["ita", "fra"]
    assert result.values("P1", ".//placeName | .//@standardDate | .//biogHist") == [
        "Colle Alto",
        "1752-03-04",
        "Accolse i viandanti.",
    ]
    assert result.values("S1", ".//date/@normal") == ["1990"]
    assert result.findings("lost-value") == []


@pytest.mark.parametrize("namespace", ["http://san.mibac.it/eac-san/", "http://san.mibac.it/eac-san", ""])
def test_bare_creator_is_recognised_whatever_its_namespace(tmp_path, namespace):
    result = convert(tmp_path, creator(name("Opera pia"), namespace=namespace))
    assert result.values("P1", ".//*[@localType='AcronimoSistema']") == ["TEST"]


def test_unknown_fields_and_attributes_are_kept(tmp_path):
    did = '<physdesc><extent stima="a vista">buste 3</extent><condizione>umido</condizione></physdesc>'
    result = convert(tmp_path, cat_complesso("F1", did=did, more="<appunto>Da spolverare</appunto>"))
    assert result.values("F1", ".//quantity") == ["3"]
    assert all(value in result.notes("F1") for value in ("a vista", "umido", "Da spolverare"))


@pytest.fixture(scope="module")
def corpus(shared):
    return sorted((shared / "corpus/cat-san-ibc").glob("*.xml"))


@pytest.fixture(scope="module")
def ibc(corpus, tmp_path_factory):
    return convert(tmp_path_factory.mktemp("ibc"), *corpus)


@pytest.fixture(scope="module")
def complessi(corpus):
    return parse(next(path for path in corpus if path.name == "complessi.xml")).xpath("//archdesc/did")


def test_ibc_converts_every_record(ibc):
    assert (ibc.status, len(ibc.records)) == (0, 1093)


def test_ibc_is_valid(ibc, schema):
    assert list(Validator(schema).validate_file(ibc.output)) == []


def test_ibc_loses_nothing(ibc, corpus, shared):
    assert ibc.findings("lost-value") == []
    judge(shared, ibc.output, *corpus, schema=False)


def test_ibc_plain_dates_have_the_years_of_their_text(ibc, complessi):
    end = r"\[?(\d{4}|secc?\. ?[IVX]+)\]?"
    checked = 0
    for did in complessi:
        text = " ".join(texts(did, "unitdate"))
        years = re.findall(r"\d{4}", text)
        if re.fullmatch(rf"{end}( ?- ?({end})?)?", text) and years == sorted(years):
            dates = ibc.records[texts(did, "unitid")[0]].find("did/unitdatestructured")
            assert set(texts(dates, ".//@standarddate")) == set(years), text
            assert texts(dates, ".//@standarddate | .//@notbefore"), text
            checked += 1
    assert checked > len(complessi) / 2


def test_ibc_dates_in_any_wording_are_coded(ibc, complessi):
    dated = [texts(did, "unitid")[0] for did in complessi if re.search(r"\d|sec", " ".join(texts(did, "unitdate")))]
    assert dated
    assert [each for each in dated if not ibc.values(each, "did//@standarddate | did//@notbefore")] == []


def test_ibc_custodians_that_hold_a_complesso_have_their_sites(ibc, complessi):
    holders = {each for did in complessi for each in did.xpath("repository/@id")} & ibc.records.keys()
    assert holders
    assert [each for each in holders if not ibc.values(each, ".//place[@localType='Sedi']/address")] == []
