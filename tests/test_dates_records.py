"""What a date's attributes and neighbours add to it, through whole conversions."""

import pytest
from builders import component, creator, ead, envelope
from support import convert, texts

EARLIER = "1901-1950, con docc. dal 1750"


def structured(content, attributes=""):
    return f"<unitdatestructured {attributes}>{content}</unitdatestructured>"


# did, each block's qualifier and codes, a line of the notes
DESCRIPTIONS = [
    (f'<unitdate normal="17500101/19501231">{EARLIER}</unitdate>', ["1901 1950", "Con documentazione dal 1750"], ""),
    (
        f'<unitdate>{EARLIER}</unitdate><unitdate datechar="con documentazione dal" normal="17500101"/>',
        ["1901 1950", "Con documentazione dal 1750"],
        "",
    ),
    ('<unitdate normal="19601231">con docc. fino al 1960</unitdate>', ["Con documentazione fino al 1960"], ""),
    (
        structured("<daterange><fromdate>1901</fromdate><todate>1950, con seguiti al 1955</todate></daterange>"),
        ["1901 1950", "Con documentazione fino al 1955"],
        "",
    ),
    (structured("<daterange><fromdate>400</fromdate><todate>450</todate></daterange>", 'era="bce"'), [""], ""),
    ('<unitdate era="ce" calendar="gregorian" normal="1950">1950</unitdate>', ["1950"], ""),
    ('<unitdate era="d.C." calendar="gregoriano">1950</unitdate>', ["1950"], ""),
    ('<unitdate calendar="hebrew" normal="1950">5710</unitdate>', ["1950"], ""),
    ('<unitdate normal="12">1912</unitdate>', ["1912"], "Codifica della data: 12"),
    ('<unitdate era="bce"/>', [], "Era o calendario: a.C."),
    ('<unitdate certainty="approximate"/>', [], "Validità della data: approximate"),
    (structured("<datesingle/>", 'certainty="incerta"'), [], "Validità della data: incerta"),
    (
        structured('<datesingle altrender="Data ante quem">1950</datesingle>', 'certainty="post"'),
        ["DataAnteQuem 1950"],
        "Validità della data: post",
    ),
    (
        structured('<datesingle altrender="Data incerta">1950</datesingle>', 'certainty="attribuita"'),
        ["DataIncertaAttribuita 1950"],
        "Validità della data: attribuita",
    ),
    ('<unitdate certainty="approximate">1950-1960</unitdate>', ["DataApprossimativa 1950 DataApprossimativa 1960"], ""),
]
CONTRADICTED = structured('<datesingle standarddate="1860" notbefore="1901" notafter="1912">1850</datesingle>')

# existDates, the type of each block
EXISTENCES = [
    (
        '<date localType="date di esistenza" standardDate="19460602">2 giugno 1946</date>',
        ["Data aperta (a partire da)"],
    ),
    ('<date localType="date di esistenza">1946</date>', ["Data aperta (a partire da)"]),
    ('<date localType="date di esistenza" standardDate="19460101/19461231">1946</date>', ["Data singola"]),
    ('<date localType="date di esistenza">sec. XIX</date>', ["Data singola"]),
    ('<date localType="date di esistenza">1946, 1950</date>', ["Data singola"] * 2),
    ('<date localType="data di istituzione">1946</date>', ["Data singola"]),
    ('<date localType="data di soppressione" altrender="Data incerta"/>', []),
]


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    series = [component(f"S{n}", did=case[0], level="series") for n, case in enumerate(DESCRIPTIONS)]
    agents = [
        creator(f"P{n}", f"Consorzio {n}", description=f"<existDates><dateSet>{case[0]}</dateSet></existDates>")
        for n, case in enumerate(EXISTENCES)
    ]
    return convert(tmp_path_factory.mktemp("dates"), envelope(ead(did=CONTRADICTED, components=series), *agents))


@pytest.mark.parametrize("number", range(len(DESCRIPTIONS)))
def test_description(result, number):
    _, blocks, line = DESCRIPTIONS[number]
    path = "datesingle[@localtype='QualificaData'] | .//*[@standarddate]/@*[name() != 'localtype']"
    assert [" ".join(texts(each, path)) for each in result.records[f"S{number}"].iter("dateset")] == blocks
    assert line in result.notes(f"S{number}") if line else result.notes(f"S{number}") == ""
    assert [row for row in result.findings(record=f"S{number}") if row["severity"] != "info"] == []


@pytest.mark.parametrize("number", range(len(EXISTENCES)))
def test_existence(result, number):
    assert result.values(f"P{number}", ".//existDates//@tipologiaData") == EXISTENCES[number][1]


def test_validity_of_an_agents_empty_date_is_kept(result):
    assert "Validità della data: Data incerta" in result.notes(f"P{len(EXISTENCES) - 1}")


def test_conflict_holds_every_code(result):
    [finding] = result.findings("date-conflict")
    assert all(year in finding["value"] for year in ("1850", "1860", "1901", "1912"))


def test_plain_years_need_no_notice(result):
    assert [
        row["value"] for row in result.findings("date-from-text") if row["value"] in ("1946", "1950", "1950-1960")
    ] == []


def test_nothing_is_lost(result):
    assert result.findings("lost-value") == []
