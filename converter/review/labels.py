"""Looks up an element or an attribute in labels.toml, whose head explains the keys."""

import re
import tomllib
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from converter.vocabulary import built_in, key

_WORD = re.compile(r"[A-Z]{2,}(?![a-z])|[A-Z]?[a-zà-ù]+|[A-Z]|\d+")
_JOINED_WORDS = re.compile(r"[A-Za-z][a-z]+([A-Z][A-Za-z]*)+")

Attributes = tuple[tuple[str, str], ...]


class Label(NamedTuple):
    text: str
    """Empty for an element that only holds its parent's value, such as a paragraph."""
    section: str = ""
    attribute: str = ""
    """The attribute that chose the label, and so need not be shown."""


@cache
def _file() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("labels.toml").read_text("utf-8"))


@cache
def _table() -> dict[str, Label]:
    inner = {name.lower(): Label(text) for name, text in _file()["inner"].items()}
    return inner | {
        name.lower(): Label(text, section) for section, own in _file()["labels"].items() for name, text in own.items()
    }


def sections() -> dict[str, str]:
    """Their titles, in the order of a page."""
    return dict(_file()["sections"])


def defaulted_by(code: str) -> str:
    return str(_file()["defaults"].get(code, ""))


def gloss(code: str) -> str:
    return str(_file()["glosses"].get(code, ""))


@cache
def listed(name: str) -> frozenset[str]:
    return frozenset(_file()[name])


def is_known(name: str, type_word: str) -> bool:
    return f"{name}[{type_word.lower()}]" in _table()


@lru_cache(maxsize=4096)
def of_element(parent: str, name: str, types: Attributes) -> Label:
    """Names are in lower case. A type that the table lacks is made readable, so a new field needs no entry."""
    table = _table()
    plain = table.get(f"{parent}/{name}") or table.get(name) or _named(name)
    for attribute, word in types:
        spelling = word.lower().replace(" ", "")
        if typed := table.get(f"{name}[{spelling}]") or table.get(f"[{spelling}]"):
            return Label(typed.text, typed.section or plain.section, attribute)
    word = dict(types).get("localtype", "").strip()
    if not word:
        return plain
    stands_alone = not plain.text or name in listed("named-by-type") or _JOINED_WORDS.fullmatch(word)
    return Label(_readable(word) if stands_alone else f"{plain.text} ({word})", plain.section, "localtype")


@lru_cache(maxsize=1024)
def of_attribute(element: str, type_word: str, name: str) -> Label:
    """Its text is empty if the attribute is only housekeeping."""
    table = _table()
    names = (f"[{type_word.lower()}]@{name}", f"{element}@{name}", f"@{name}")
    return next(filter(None, map(table.get, names)), None) or _named(name)


def _named(name: str) -> Label:
    """As the records' notes call it."""
    return Label(built_in.tables()["field-label"].get(key(name)) or _readable(name))


def _readable(word: str) -> str:
    """NoteAllaDatazione gives "Note alla datazione"."""
    if _JOINED_WORDS.fullmatch(word):
        word = " ".join(each if len(each) > 1 and each.isupper() else each.lower() for each in _WORD.findall(word))
    return word[:1].upper() + word[1:]
