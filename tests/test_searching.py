import random

from converter.searching import searchable


def test_a_long_text_answers_as_a_string_does():
    chance = random.Random(1)
    text = "".join(chance.choices("abcè 1<>", k=30_000))
    starts = [0, len(text) - 9, *(chance.randrange(len(text)) for _ in range(1000))]
    parts = [text[start : start + chance.randrange(12)] + chance.choice(["", "a", "1"]) for start in starts]
    parts += [text[:9], text[-9:], "x" + text[:9], text[-9:] + "x"]
    indexed = searchable(text)
    assert [part in indexed for part in parts] == [part in text for part in parts]
