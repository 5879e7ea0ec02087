"""A start tag without namespaces, with its attributes clean and in lower case."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from converter.cleaning.text import clean_line
from converter.vocabulary import Vocabulary, key
from converter.xmltools import escape, unescape

STRAY = "_stray."

_ATTRIBUTE = re.compile(r' ([^=]+)="([^"]*)"')
_EMPTY_VALUES = frozenset({"", "http://", "https://"})
_LONGEST_CACHED_TAG = 300


@dataclass(frozen=True)
class Rules:
    """What the stylesheets read. xslt/normalise/cleaning.xsl gives and explains each field."""

    housekeeping: Sequence[str]
    qualifiers: Sequence[str]
    values: Mapping[str, Sequence[str]]
    languages: Sequence[str]
    standing_alone: Mapping[str, Sequence[str]]
    never_empty: Sequence[str]
    telling_when_empty: Sequence[str]
    numbering_keys: Sequence[str]


class Tag(NamedTuple):
    name: str
    attributes: str
    has_value: bool
    """The element says something even without a text."""


class Tags:
    def __init__(self, rules: Rules, vocabulary: Vocabulary) -> None:
        self._rules = rules
        self._vocabulary = vocabulary
        self._role = lru_cache(maxsize=1024)(self._role_of)
        self._type_key = lru_cache(maxsize=256)(key)
        self._known: dict[str, Tag] = {}

    def get(self, source: str) -> Tag:
        """`source` is what lxml has written between the angle brackets."""
        if tag := self._known.get(source):
            return tag
        tag = self._cleaned(source)
        if len(source) <= _LONGEST_CACHED_TAG:
            if len(self._known) > 4096:
                self._known.clear()
            self._known[source] = tag
        return tag

    def _cleaned(self, source: str) -> Tag:
        element = source.partition(" ")[0].rstrip("/").rpartition(":")[2]
        attributes: dict[str, str] = {}
        has_value = element in self._rules.never_empty
        has_stray = False
        for written_name, value in _ATTRIBUTE.findall(source):
            name, is_value = self._role(element, written_name)
            if not name:
                continue
            if "&" in value or "  " in value or not value.isprintable():
                value = escape(clean_line(unescape(value)))
            value = value.strip(" ")
            has_value = has_value or (is_value and value != "")
            if value in _EMPTY_VALUES or (name in ("_stray.lang", "_stray.lingua") and self._is_italian(value)):
                continue
            if attributes.get(name, value) != value:
                name, has_stray = _beside(attributes, name, ":" in written_name), True
            attributes[name] = value.lower() if name == "audience" else value
            has_stray = has_stray or name.startswith(STRAY)
        if has_stray:
            attributes["_odd"] = ""
        if "localtype" in attributes or "label" in attributes:
            attributes["_key"] = self._key_of(attributes.get("localtype", ""), attributes.get("label", ""))
        return Tag(element, "".join([f' {name}="{value}"' for name, value in attributes.items()]), has_value)

    def _role_of(self, element: str, written_name: str) -> tuple[str, bool]:
        """An attribute's name, empty if it is dropped, and whether it is a value by itself."""
        rules = self._rules
        name = written_name.rpartition(":")[2].lower()
        if written_name.partition(":")[0] == "xmlns" or name in rules.housekeeping:
            return "", False
        is_read = name in rules.qualifiers or element in rules.values.get(name, ())
        only_qualifies = name in rules.qualifiers or name in rules.languages
        return name if is_read else STRAY + name, not only_qualifies or element in rules.standing_alone.get(name, ())

    def _key_of(self, localtype: str, label: str) -> str:
        """Exporters put an element's type in either attribute, and on unitid sometimes use both."""
        label_key = self._type_key(unescape(label))
        return (
            label_key
            if not localtype or label_key in self._rules.numbering_keys
            else self._type_key(unescape(localtype))
        )

    def _is_italian(self, language: str) -> bool:
        """Italian is the SIA's own default."""
        return self._vocabulary.tables["language"].get(key(language), language.lower()) == "ita"


def _beside(attributes: dict[str, str], name: str, has_prefix: bool) -> str:
    """The name for a second value of one attribute, such as href beside xlink:href. The prefixed one is read."""
    spare = STRAY + name
    while spare in attributes:
        spare += "_"
    if not has_prefix:
        return spare
    attributes[spare] = attributes[name]
    return name
