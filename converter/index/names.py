"""The forms under which two spellings of one name agree."""

import re
import unicodedata
from functools import lru_cache
from itertools import filterfalse
from typing import NamedTuple

_WORD = re.compile(r"[^\W_]+")
_BRACKETS = re.compile(r"[(<\[][^()<>\[\]]*[)>\]]")
_DATED = re.compile(r"\b\d{3,4}\b|\bsec(?:c|olo|oli)?\b", re.IGNORECASE)
_CLAUSE_END = re.compile(r",| [-\u2013] ")
_MOST_CLAUSES = 4


class Forms(NamedTuple):
    whole: str
    """All its words but its dates, in any order."""
    shortened: frozenset[str]
    """The same without what may be a place or an epithet: its brackets, and its last clauses."""


def exact(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))


@lru_cache(maxsize=1024)
def forms(name: str, is_person: bool = False) -> Forms:
    undated = _BRACKETS.sub(lambda match: "" if _DATED.search(match[0]) else match[0], name)
    all_clauses = _clauses(undated)
    whole = _key(all_clauses) or _key([name])
    clauses = _clauses(_BRACKETS.sub("", name))
    # A surname alone is not the person.
    fewest = 2 if is_person and len(clauses) > 1 and len(clauses[0].split()) == 1 else 1
    beginnings = (clauses[:end] for end in range(fewest, min(len(clauses), _MOST_CLAUSES) + 1))
    shortened = {_key(beginning) for beginning in beginnings if beginning != all_clauses}
    return Forms(whole, frozenset(shortened - {whole, ""}))


def are_alike(one: str, other: str) -> bool:
    """Two names that each add something of their own, such as a town, are not."""
    first, second = forms(one), forms(other)
    return first.whole == second.whole or first.whole in second.shortened or second.whole in first.shortened


def _clauses(name: str) -> list[str]:
    first, *others = _CLAUSE_END.split(name)
    return [first, *(clause for clause in others if clause.strip() and not _DATED.search(clause))]


def _key(clauses: list[str]) -> str:
    letters = unicodedata.normalize("NFD", " ".join(clauses).casefold().replace(".", ""))
    if not letters.isascii():
        letters = "".join(filterfalse(unicodedata.combining, letters))
    return " ".join(sorted(_WORD.findall(letters)))
