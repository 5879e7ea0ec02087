"""What counts as a value of the source, and the parts of one that must be found."""

import html
import re
from functools import lru_cache

from lxml import etree

from converter.audit.written import WORD, squash

# Attributes that say how the file is encoded, or that flag or number an element.
_NOT_VALUES = frozenset(
    """schemalocation nonamespaceschemalocation space base show actuate render style encodinganalog relatedencoding
    repositoryencoding countryencoding dateencoding scriptencoding langencoding physdescstructuredtype relationtype
    listtype calendar era parallel vocabularysource level coverage audience id identificativo principale consultazione
    privato""".split()  # noqa: SIM905
)
# Attributes that say what kind of value an element holds.
_TYPES = frozenset(
    """localtype label type tipo otherrelationtype resourcerelationtype cpfrelationtype tiporelsc relator unit linkrole
    qualifica datechar""".split()  # noqa: SIM905
)
DATE_CODE = re.compile(r"\d{8}(/\d{8})?")
_SENTINELS = frozenset({"0000", "9999", "2099"})
_ENTITY = re.compile(r"&#?\w+;")
_HTML_TAG = re.compile(r"</?[a-zA-Z][^<>]*>")
_HTML_LINK = re.compile(r"""<[^<>]*\b(?:href|src)\s*=\s*["']?([^"'\s<>]+)""")
_THOUSANDS_POINT = re.compile(r"(?<=\d)\.(?=\d{3}\b)")
_PADDED_YEAR = re.compile(r"0000[12]\d{3}")

Value = tuple[etree._Element, str, str]
"""An element, the name of its attribute or "" for its text, and the value."""


def values_and_types(source: etree._Element) -> tuple[list[Value], list[Value]]:
    values: list[Value] = []
    types: list[Value] = []
    for element in source.iter():
        text = element.text
        if text and not text.isspace() and isinstance(element.tag, str):
            values.append((element, "", text.strip()))
        for name, value in element.items():
            if (attribute := _value_attribute(name)) and value not in ("", "otherdaotype"):
                (types if attribute in _TYPES else values).append((element, attribute, value))
        tail = element.tail
        if tail and not tail.isspace() and (parent := element.getparent()) is not None:
            values.append((parent, "", tail.strip()))
    return values, types


@lru_cache(maxsize=512)
def _value_attribute(name: str) -> str:
    attribute = name.rpartition("}")[2].lower()
    return "" if attribute in _NOT_VALUES else attribute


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
