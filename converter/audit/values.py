"""What counts as a value of the source, and the parts of one that must be found."""

import html
import re
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from converter.audit.source import Markup
from converter.audit.written import WORD, squash
from converter.reads import Reads, attribute_name
from converter.vocabulary import key
from converter.xmltools import LONGEST_CACHED_TAG, tag_attributes, tag_name, unescape

# A date's text that is only a code. Its first or last day of the year may be padding.
DATE_CODE = re.compile(r"\d{8}(/\d{8})?|\d{4}-(01-01|12-31)|\d{4}-\d\d-\d\d/\d{4}-\d\d-\d\d")
_SENTINELS = frozenset({"0000", "9999", "2099"})
_ENTITY = re.compile(r"&#?\w+;")
_HTML_TAG = re.compile(r"</?[a-zA-Z][^<>]*>")
_HTML_LINK = re.compile(r"""<[^<>]*\b(?:href|src)\s*=\s*["']?([^"'\s<>]+)""")
_THOUSANDS_POINT = re.compile(r"(?<=\d)\.(?=\d{3}\b)")
_PADDED_YEAR = re.compile(r"0000[12]\d{3}")

Value = tuple[int, str, str]
"""An element as Markup numbers it, the name of its attribute or "" for its text, and the value."""


class Stated(NamedTuple):
    source: Markup
    values: list[Value]
    types: list[Value]


class Values:
    """The values of a source: all its text, and every attribute but housekeeping and the words that rules know."""

    def __init__(self, reads: Reads) -> None:
        self._reads = reads
        self._in_short_tag = lru_cache(maxsize=2048)(self._in_tag)
        self._attribute = lru_cache(maxsize=2048)(self._attribute_of)
        self._key = lru_cache(maxsize=4096)(key)

    def __call__(self, source: Markup) -> Stated:
        """The texts come before the attributes."""
        values: list[Value] = [
            (source.owner_of_text(index), "", plain)
            for index, text in enumerate(source.texts)
            if text and not text.isspace() and (plain := unescape(text).strip())
        ]
        types: list[Value] = []
        for start, tag in enumerate(source.tags):
            if " " in tag:
                stated = self._in_short_tag(tag) if len(tag) <= LONGEST_CACHED_TAG else self._in_tag(tag)
                for attribute, is_type, value in stated:
                    (types if is_type else values).append((start, attribute, value))
        return Stated(source, values, types)

    def _in_tag(self, tag: str) -> list[tuple[str, bool, str]]:
        element = tag_name(tag)
        found = []
        for name, escaped in tag_attributes(tag):
            attribute, is_type, words = self._attribute(element, name)
            if attribute and (value := unescape(escaped)) and not (words and self._key(value) in words):
                found.append((attribute, is_type, value))
        return found

    def _attribute_of(self, element: str, name: str) -> tuple[str, bool, frozenset[str]]:
        reads, attribute = self._reads, attribute_name(name)
        words = reads.words(element, attribute)
        return (
            "" if reads.says_nothing(element, attribute) else attribute,
            attribute in reads.types or bool(words),
            words,
        )


def by_element(values: list[Value]) -> list[Value]:
    return sorted(values, key=itemgetter(0))


def pieces(value: str) -> list[str]:
    """The runs of text between escaped HTML tags, and the addresses in the tags, each squashed."""
    return list(filter(None, map(squash, _runs(value))))


def plain_words(value: str) -> list[str]:
    return WORD.findall(" ".join(_runs(value)))


def _runs(value: str) -> list[str]:
    if "&" in value:
        # Only with their semicolon: in an address, "&reg=1" is no entity.
        for _ in range(2):
            value = _ENTITY.sub(lambda match: html.unescape(match[0]), value)
    return [*_HTML_TAG.split(value), *_HTML_LINK.findall(value)] if "<" in value else [value]


def significant_words(value: str, is_date: bool) -> list[str]:
    if not is_date:
        return [word for word in WORD.findall(_THOUSANDS_POINT.sub("", value)) if word not in ("e", "n", "su")]
    words: list[str] = WORD.findall(value)
    if any(word[:4] in _SENTINELS for word in words) or not any(word.strip("0") for word in words):
        return [word for word in words if len(word) == 4 and word not in _SENTINELS]
    # Short words only join the ends of a range.
    return [word for word in words if word.isdigit() or len(word) > 4]


def years_in(code: str) -> list[str]:
    years = [part[4:] if _PADDED_YEAR.fullmatch(part) else part[:4] for part in code.strip().split("/")]
    return [year for year in years if year and year not in _SENTINELS]
