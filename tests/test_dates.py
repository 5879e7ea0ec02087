import random
import re
from datetime import date

import pytest
from dates_cases import BOUNDS, CODES, DAYS, OUTLIERS, RANGES, SPANS, TEXTS, UNREADABLE
from dates_driver import brief, run
from lxml import etree


def single(text="", code="", **more):
    return ["single", {"text": text, "code": code, **more}]


def between(from_text, from_code, to_text, to_code):
    return ["range", {"text": from_text, "code": from_code}, {"text": to_text, "code": to_code}]


READINGS = [
    *((single(text), reading) for text, reading in TEXTS),
    *((single(text), "text !unreadable") for text in UNREADABLE),
    *((single(text, code), reading) for text, code, reading in CODES),
    *((single(text, notbefore=low, notafter=high), reading) for text, low, high, reading in BOUNDS),
    *((between(*row[:4]), row[4]) for row in RANGES),
    (single("1950-1960", validity="DataIncerta"), "1950 Incerta > 1960 Incerta"),
    (single("1950", validity="boh"), "1950"),
    (single("450", "0450", reckoning="a.C."), "text !other-calendar"),
    (single("1300", "1300", reckoning="calendario: islamic"), "text !other-calendar"),
    (single("1300", "1882/1883", reckoning="calendario: islamic"), "1882 > 1883"),
    (single("15 marzo 1500", reckoning="calendario giuliano"), "1500-03-15"),
    (single("25 ottobre 1917", reckoning="calendario giuliano"), "text !other-calendar"),
    (single("1850", "1850", notbefore="1900"), "1850 !conflict"),
    (single("1850", "1850", notafter="1800"), "1850 !conflict"),
    (single("post 1850", "1850", notbefore="1851"), "1850 PostQuem"),
    (single("", "17500101", bound=True), "1750"),
    (single("1 gennaio 1750", "17500101", bound=True), "1750-01-01"),
    (single("2 giugno 1946", "19460602", opens=True), "1946-06-02 >"),
    (single("sec. XIX", opens=True), "1801..1900"),
    (["range", None, None], "none"),
    (["range", None, {"text": "1946", "validity": "DataAttribuita"}], "> 1946 Attribuita"),
    (
        [
            "range",
            {"text": "sec. XVIII fine -", "notbefore": "1790-01-01", "notafter": "1800-12-31"},
            {"notafter": "2099"},
        ],
        "1791..1800 >",
    ),
    (
        ["range", None, {"text": "sec. XX fine", "notbefore": "1910-12-31", "notafter": "2000-12-31"}],
        "> 1991..2000 !conflict",
    ),
]

# call, the keys that lead to a value in its result, the value
DETAILS = [
    *((between(*row[:4]), "text", row[5]) for row in RANGES),
    (single("[1945 - 1952]"), "start text", "[1945]"),
    (single("[1945 - 1952]"), "end text", "[1952]"),
    (single("sec. XIX - "), "start text", "sec. XIX"),
    (single("", "19461015"), "text", "1946 ott. 15"),
    (single("non indicata", "1946"), "text", "1946"),
    (single("1802-9999"), "text", "1802 -"),
    (single(notbefore="1890", notafter="1900"), "text", "sec. XIX fine"),
    (single("1941-1984 (con docc. dal 1915)"), "note", "con docc. dal 1915"),
    (single("1941-1984, con lacune", "19410101/19841231"), "note", "con lacune"),
    (single("anni '50", "1950/1959"), "note", "anni '50"),
    (single("anni Trenta del secolo XX"), "note", "anni Trenta del secolo XX"),
    (single("450", "0450", reckoning="a.C."), "text", "450 a.C."),
    (single("15 marzo 1500", reckoning="calendario giuliano"), "note", "calendario giuliano"),
    (single("estate 1944"), "note", "estate 1944"),
    (single("[ante 1950]"), "note", "[ante 1950]"),
    (single("post 1436", validity="DataAttribuita"), "note", "post 1436"),
    (single("1950", "19500307"), "note", "1950 mar. 7"),
    (single("[1950 ?]", "19500101/19501231"), "note", None),
    (single("sec. XVIII-sec. XX", "17000101/19991231"), "note", None),
    (single("1850 ca.", notbefore="1847", notafter="1853"), "note", "1847 - 1853"),
    (single("1850", notbefore="1845", notafter="1855"), "note", "termine post quem: 1845; termine ante quem: 1855"),
    (single("1850 ca.", "1850", notbefore="1848-03"), "note", "termine post quem: 1848-03"),
    (single("", "1850", notafter="1852"), "note", "termine ante quem: 1852"),
    (single("1850", "1850", notbefore="1850-01-01", notafter="9999-12-31"), "note", None),
    (single("sec. XIX metà", notbefore="1846-01-01", notafter="1855-12-31"), "note", None),
    (single("1950"), "guessed", None),
    (single("1950 – 1960", "00000000"), "guessed", None),
    (single("marzo 1950", "00000000"), "guessed", True),
    (single("1950", "1950"), "guessed", None),
    (single("", "1950"), "guessed", None),
]

# text, code, the readings
LISTS = [
    ("1749-1809; 1822-1860", "17490101/18601231", ["1749 > 1809", "1822 > 1860"]),
    ("1749-1809; 1822-1860", "17490101/18091231", ["1749 > 1809", "1822 > 1860"]),
    ("1960, 1950", "1950/1960", ["1960", "1950"]),
    ("1749-1809; 1822-1860", "1900/1910", ["1749 > 1809 !conflict", "1822 > 1860"]),
]

CALLS = [
    *(["list", {"text": text, "code": code}] for text, code, _ in LISTS),
    *(["outliers", row[0]] for row in OUTLIERS),
    *(case[0] for case in READINGS + DETAILS),
    *(["day", value] for value, _ in DAYS),
    *(["list", {"text": row[0]}] for row in SPANS),
]


@pytest.fixture(scope="module")
def result():
    results = dict(zip(map(repr, CALLS), run(CALLS), strict=True))
    return lambda call: results[repr(call)]


@pytest.mark.parametrize(("call", "reading"), READINGS, ids=str)
def test_reading(result, call, reading):
    assert brief(result(call)) == reading
    assert_fits_target(result(call))


@pytest.mark.parametrize(("call", "keys", "expected"), DETAILS, ids=str)
def test_detail(result, call, keys, expected):
    value = result(call)
    for key in keys.split():
        value = value.get(key)
    assert value == expected


@pytest.mark.parametrize(("value", "day"), DAYS)
def test_day(result, value, day):
    assert result(["day", value]) == ([day] if day else [])


@pytest.mark.parametrize("row", SPANS, ids=str)
def test_spans(result, row):
    assert [each["text"] for each in result(["list", {"text": row[0]}])] == list(row[1:] or row)


@pytest.mark.parametrize(("text", "code", "readings"), LISTS)
def test_list_with_a_code(result, text, code, readings):
    assert list(map(brief, result(["list", {"text": text, "code": code}]))) == readings


@pytest.mark.parametrize("row", OUTLIERS, ids=str)
def test_outliers(result, row):
    found = [f"{each['qualifier']}: {each['text']}" for each in result(["outliers", row[0]])]
    assert [each.removeprefix("Con documentazione ") for each in found] == list(row[1:])


def test_every_real_date_text_gets_a_code(shared):
    dump = etree.parse(shared / "corpus/cat-san-ibc/complessi.xml")
    calls = [single(element.text, element.get("normal")) for element in dump.iter("{*}unitdate")]
    assert calls
    for (_, end), found in zip(calls, run(calls), strict=True):
        assert found["kind"] == "range" and "problem" not in found, end
        assert f"{found['start']['text']}-{found['end']['text']}" == end["text"]
        assert_fits_target(found)


def test_any_input_gives_a_result_that_fits_the_target():
    chance = random.Random(1)
    texts = [row[0] for row in TEXTS + CODES + DAYS + SPANS + OUTLIERS] + UNREADABLE
    codes = [row[1] for row in CODES] + [cell for row in BOUNDS for cell in row[1:3]]
    pieces = [piece for text in texts for piece in re.findall(r"\w+|\W", text)] + list("$\\{#~§\n\u00a0")

    def noise(pool):
        parts = re.findall(r"\w+|\W", chance.choice(pool))
        for _ in range(chance.choice([0, 0, 1, 3])):
            at = chance.randint(0, len(parts))
            parts[at : at + chance.randint(0, 1)] = [chance.choice(pieces)]
        return "".join(parts)

    def end():
        pools = {"text": texts, "code": codes + texts[:40], "notbefore": codes, "notafter": codes}
        return {key: noise(pool) for key, pool in pools.items() if chance.random() < 0.5}

    calls = [["single", end()] for _ in range(2000)] + [["range", end(), end()] for _ in range(1000)]
    calls.append(single("1950 - (con " * 2000))
    others = [[name, noise(texts)] for name in ("day", "outliers") for _ in range(300)]
    others += [["list", end()] for _ in range(600)]
    for found in run(calls + others)[: len(calls)]:
        assert_fits_target(found)


SIDES = {"single": {"start"}, "from": {"start"}, "to": {"end"}, "range": {"start", "end"}}
CENTURY_PARTS = {(1, 9), (41, 19), (91, 9), (1, 24), (26, 24), (51, 24), (76, 24), (1, 49), (51, 49), (1, 99)}


def assert_fits_target(found):
    sides = found.keys() & {"start", "end"}
    assert sides == SIDES.get(found["kind"], set()), found
    assert bool(found["text"]) == (found["kind"] != "none"), found
    for end in (found[side] for side in sides):
        assert end["text"].strip(), found
        if "iso" in end:
            assert re.fullmatch(r"\d{4}(-\d\d){0,2}", end["iso"]), found
            assert 100 <= date.fromisoformat((end["iso"] + "-01-01")[:10]).year < 2099, found
        else:
            first, last = int(end["notbefore"]), int(end["notafter"])
            assert (first % 100, last - first) in CENTURY_PARTS and last <= 2100, found
