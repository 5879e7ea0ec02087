"""What counts as a value of the source, and the parts of one that must be found."""

import html
import re
from functools import lru_cache

from lxml import etree

from converter.audit.written import WORD, squash
from converter.reads import Reads, attribute_name
from converter.vocabulary import key

# A date's text that is only a code. Its first or last day of the year may be padding.
DATE_CODE = re.compile(r"\d{8}(/\d{8})?|\d{4}-(01-01|12-31)|\d{4}-\d\d-\d\d/\d{4}-\d\d-\d\d")
_SENTINELS = frozenset({"0000", "9999", "2099"})
_ENTITY = re.compile(r"&#?\w+;")
_HTML_TAG = re.compile(r"</?[a-zA-Z][^<>]*>")
_HTML_LINK = re.compile(r"""<[^<>]*\b(?:href|src)\s*=\s*["']?([^"'\s<>]+)""")
_THOUSANDS_POINT = re.compile(r"(?<=\d)\.(?=\d{3}\b)")
_PADDED_YEAR = re.compile(r"0000[12]\d{3}")

Value = tuple[etree._Element, str, str]
"""An element, the name of its attribute or "" for its text, and the value."""
Stated = tuple[list[Value], list[Value]]
"""The values of a source, and apart from them its types."""


class Values:
    """The values of a source: all its text, and every attribute but housekeeping and the words that rules know."""

    def __init__(self, reads: Reads) -> None:
        self._reads = reads
        self._attribute = lru_cache(maxsize=2048)(self._attribute_of)
        self._key = lru_cache(maxsize=4096)(key)

    def __call__(self, source: etree._Element) -> Stated:
        values: list[Value] = []
        types: list[Value] = []
        for element in source.iter():
            text, tag = element.text, element.tag
            if text and not text.isspace() and isinstance(tag, str):
                values.append((element, "", text.strip()))
            for name, value in element.items():
                attribute, is_type, words = self._attribute(str(tag), name)
                if attribute and value and not (words and self._key(value) in words):
                    (types if is_type else values).append((element, attribute, value))
            tail = element.tail
            if tail and not tail.isspace() and (parent := element.getparent()) is not None:
                values.append((parent, "", tail.strip()))
        return values, types

    def _attribute_of(self, tag: str, name: str) -> tuple[str, bool, frozenset[str]]:
        reads, attribute = self._reads, attribute_name(name)
        element = tag.rpartition("}")[2]
        words = reads.words(element, attribute)
        return (
            "" if reads.says_nothing(element, attribute) else attribute,
            attribute in reads.types or bool(words),
            words,
        )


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
