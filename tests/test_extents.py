"""Extents, through whole conversions."""

import random
import re
from xml.sax.saxutils import escape

import pytest
from builders import cat_complesso, component, ead, envelope
from extents_cases import TEXTS, UNITS, UNREAD
from support import convert

NOTE = "did/physdesc[@localtype='NoteAllaConsistenza'] | did/physdescstructured/descriptivenote/p"
WORDED = [*(("series", *row) for row in TEXTS), *(("series", text, "*") for text in UNREAD), *UNITS]


def worded(text):
    return f"<physdesc>{escape(text)}</physdesc>"


def block(quantity, unit, coverage="whole", approximate="false"):
    return (
        f'<physdescstructured coverage="{coverage}"><quantity approximate="{approximate}">{quantity}</quantity>'
        f"<unittype>{unit}</unittype></physdescstructured>"
    )


# did, amounts, note
TOGETHER = [
    (block(12, "buste") + block(3, "registri"), "12 Busta, 3 Registro", ""),
    (block(12, "buste", approximate="true"), "12 Busta", "circa 12 buste"),
    (block("ca. 5", "ml"), "5 m.l.", "ca. 5 ml"),
    (block("10-12", "buste") + block(3, "registri"), "", "10-12 buste; 3 registri"),
    (block(22, "casse") + block(6, "registri") + block(4, "ml"), "4 m.l.", "22 casse; 6 registri"),
    (block(6, "registri") + worded("22 casse"), "", "6 registri; 22 casse"),
    (block(28, "unità") + block(6, "registri"), "", "28 unità; 6 registri"),
    (block(28, "pezzi") + block(22, "buste") + block(6, "registri"), "22 Busta, 6 Registro", "28 pezzi"),
    (block(28, "buste") + block(6, "registri", "part"), "28 Busta", "6 registri"),
    (block(28, "cose") + block(22, "buste", "part") + block(6, "filze", "part"), "22 Busta, 6 Filza", "28 cose"),
    (f'<physdescset parallel="true">{block(2, "casse")}{block(30, "filze")}</physdescset>', "30 Filza", "2 casse"),
    (block(12, "buste") + worded("buste 1-12"), "12 Busta", "buste 1-12"),
    (block(12, "buste") + worded("14 buste"), "12 Busta", "14 buste"),
    (block(12, "buste") + worded("buste 12"), "12 Busta", ""),
    (block("4.5", "ml") + worded("bb. 28, ml 5"), "28 Busta, 4.5 m.l.", "bb. 28, ml 5"),
    (worded("Metri lineari: 4.5. bb. 28, ml 5"), "28 Busta, 4.5 m.l.", "Metri lineari: 4.5. bb. 28, ml 5"),
    (block(3, "metri lineari"), "3 m.l.", ""),
    (worded("buste 12") + worded("registri 3"), "12 Busta, 3 Registro", ""),
    (block(12, "buste") + worded("bb. 12, regg. 3"), "12 Busta, 3 Registro", ""),
    (block(12, "buste") + worded("bb. 14, regg. 3"), "", "12 buste; bb. 14, regg. 3"),
    (block(12, "") + block(3, "registri"), "", "12; 3 registri"),
    (worded("buste 12") + worded("buste 3"), "", "buste 12; buste 3"),
    (worded("ml 12") + worded("ml 3"), "", "ml 12; ml 3"),
    (worded("buste 1-12") + worded("registri 3"), "", "buste 1-12; registri 3"),
    (worded("buste 12") + worded("Dorsi rifatti nel 1950"), "12 Busta", "Dorsi rifatti nel 1950"),
]


def noise():
    chance = random.Random(1)
    words = [word for _, text, _ in WORDED for word in re.findall(r"\w+\.?|\S", text[:60])]
    return [" ".join(chance.choices(words, k=chance.randint(1, 12))) for _ in range(400)]


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    components = [
        *(component(f"T{n}", did=worded(text), level=level) for n, (level, text, _) in enumerate(WORDED)),
        *(component(f"S{n}", did=case[0], level="series") for n, case in enumerate(TOGETHER)),
        *(component(f"N{n}", did=worded(text), level=WORDED[-n % 20 - 20][0]) for n, text in enumerate(noise())),
    ]
    catalogue = [
        cat_complesso(f"C{n}", did=f"<physdesc><extent>{escape(text)}</extent></physdesc>")
        for n, (text, _) in enumerate(TEXTS)
    ]
    return convert(tmp_path_factory.mktemp("extents"), envelope(ead(components=components), *catalogue))


def amounts(result, record):
    blocks = result.records[record].xpath("did/physdescstructured[quantity != '']")
    found = [f"{each.findtext('quantity')} {each.findtext('unittype')}" for each in blocks]
    return ", ".join(found + result.values(record, "did/physdesc[@localtype='MetriLineari']"))


@pytest.mark.parametrize("number", range(len(WORDED)), ids=[row[1][:50] for row in WORDED])
def test_text(result, number):
    _, text, expected = WORDED[number]
    assert amounts(result, f"T{number}") == expected.removesuffix("*").strip()
    assert result.values(f"T{number}", NOTE) == ([text] if expected.endswith("*") else [])


@pytest.mark.parametrize("number", range(len(TOGETHER)))
def test_several_statements(result, number):
    _, expected, note = TOGETHER[number]
    assert (amounts(result, f"S{number}"), "".join(result.values(f"S{number}", NOTE))) == (expected, note)


def test_cat_san_gives_the_same_amounts(result):
    assert [amounts(result, f"C{n}") for n in range(len(TEXTS))] == [
        amounts(result, f"T{n}") for n in range(len(TEXTS))
    ]


def test_no_text_fails_or_is_lost(result):
    assert result.status == 0
    assert result.findings("lost-value") == []


def test_only_a_unit_that_a_table_could_take_is_a_warning(result):
    found = {row["value"] for row in result.findings("unmapped-term") if row["record"].startswith("T")}
    assert found == {"casse"}
