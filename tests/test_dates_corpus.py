"""Real date and extent texts, against their model-labelled readings. To read nothing is a miss, but not wrong."""

import calendar
import csv
from xml.sax.saxutils import escape

from builders import component, ead, envelope
from dates_driver import run
from support import convert

NO_READING = "-"


def corpus(shared, name):
    with (shared / "corpus/date-texts" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def score(rows, readings):
    """How many texts got a right reading, and those that got a wrong one."""
    read = [(row, reading) for row, reading in zip(rows, readings, strict=True) if reading != NO_READING]
    wrong = [(row["text"], reading) for row, reading in read if reading not in row["expected"].split("|")]
    return len(read) - len(wrong), wrong


def first_day(end):
    return ((end.get("iso") or end["notbefore"]).replace("-", "") + "0101")[:8]


def last_day(end):
    year, month, day = [*map(int, (end.get("iso") or end["notafter"]).split("-")), 0, 0][:3]
    return f"{year:04}{month or 12:02}{day or calendar.monthrange(year, month or 12)[1]:02}"


def days(dates):
    coded = [date for date in dates if date["kind"] not in ("text", "none")]
    if not coded:
        return NO_READING
    start, end = coded[0].get("start"), coded[-1].get("start" if coded[-1]["kind"] == "single" else "end")
    return f"{first_day(start) if start else ''}/{last_day(end) if end else ''}"


def test_dates(shared):
    rows = corpus(shared, "dates.tsv")
    right, wrong = score(rows, map(days, run([["list", {"text": row["text"]}] for row in rows])))
    assert wrong == []
    assert right >= 3805


def amounts(record):
    pieces = [f"{each.findtext('unittype')}={each.findtext('quantity')}" for each in record.iter("physdescstructured")]
    metres = record.xpath("did/physdesc[@localtype='MetriLineari']/text()")
    return ";".join(pieces + [f"ml={each.split()[0].replace(',', '.')}" for each in metres]) or NO_READING


def test_extents(shared, tmp_path):
    rows = corpus(shared, "extents.tsv")
    series = [
        component(f"S{n}", did=f"<physdesc>{escape(row['text'])}</physdesc>", level="series")
        for n, row in enumerate(rows)
    ]
    result = convert(tmp_path, envelope(ead(components=series)))
    right, wrong = score(rows, [amounts(result.records[f"S{n}"]) for n in range(len(rows))])
    assert wrong == []
    assert right >= 595
