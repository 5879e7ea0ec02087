"""A shortcut gives what the general reading gives, or nothing."""

from itertools import product

from dates_driver import run

TEXTS = [
    *("1941", "1984", "2099", "0999", "1941-1984", "1941 - 1984", "1984-1941", "1941-1941", "1941-2099"),
    *("1941 gennaio 1", "7 Marzo 1941", "1941 marzo 7", "1941-03-07", "1941-01-01", "1900 febbraio 29", "19410307", ""),
]
CODES = ["", "1941", "1984", "19410101", "1941-12-31", "19841231", "19410307", "1941-03-07", "19000229", "00000000"]
ENDS = list(product(TEXTS, [*CODES, "19410101/19841231", "20991231"]))


def end(text, code):
    return {key: value for key, value in (("text", text), ("code", code)) if value}


def agreeing(shortcuts, general_calls):
    taken = [(found[0], call) for found, call in zip(run(shortcuts), general_calls, strict=True) if found]
    assert [found for found, _ in taken] == run([call for _, call in taken])
    return len(taken)


def test_single():
    assert agreeing([["plain-single", *each] for each in ENDS], [["single", end(*each)] for each in ENDS]) >= 15


def test_range():
    pairs = list(product([each for each in ENDS if each[1][:2] == "19"], repeat=2))
    shortcuts = [["plain-range", *start, *stop] for start, stop in pairs]
    assert agreeing(shortcuts, [["range", end(*start), end(*stop)] for start, stop in pairs]) >= 20


def test_day():
    days = ["1941-03-07", "1900-02-29", "2000-02-29", "2089-12-31", "2099-12-31", "1941-13-01", "1941-01-00"]
    values = [day + time for day in days for time in ("", "T10:00:00", "T10:00:00Z")]
    # A space keeps a value from the shortcut.
    assert run([["day", value] for value in values]) == run([["day", f" {value}"] for value in values])
