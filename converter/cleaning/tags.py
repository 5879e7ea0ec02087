"""A start tag without namespaces, with its attributes clean and in lower case."""

from functools import lru_cache
from typing import NamedTuple

from converter.cleaning.text import clean_line
from converter.reads import Reads, attribute_name
from converter.vocabulary import key
from converter.xmltools import LONGEST_CACHED_TAG, escape, tag_attributes, tag_name, unescape

STRAY = "_stray."

_EMPTY_VALUES = frozenset({"", "http://", "https://"})
# A record needs its ids. A processinfo is never public, and its words may hide the record.
_NEVER_A_WORKING_NOTE = frozenset({"unitid", "otherrecordid", "otherRecordId", "entityId", "processinfo"})
_PROSE = frozenset(
    """p abstract footnote scopecontent custodhist arrangement acqinfo accruals appraisal bioghist biogHist phystech
    physloc relatedmaterial separatedmaterial originalsloc altformavail descriptivenote descriptiveNote""".split()  # noqa: SIM905
)


class Tag(NamedTuple):
    name: str
    attributes: str
    has_value: bool
    """The element says something even without a text."""


class Tags(dict[str, Tag]):
    """By what lxml has written between the angle brackets. Each is cleaned when it is first asked for."""

    def __init__(self, reads: Reads) -> None:
        self._reads = reads
        self._role = lru_cache(maxsize=1024)(self._role_of)
        self._type_key = lru_cache(maxsize=256)(key)
        self._is_working = lru_cache(maxsize=256)(self._is_working_note)

    def __missing__(self, source: str) -> Tag:
        tag = self._cleaned(source)
        if len(source) <= LONGEST_CACHED_TAG:
            if len(self) > 4096:
                self.clear()
            self[source] = tag
        return tag

    def _cleaned(self, source: str) -> Tag:
        element = tag_name(source)
        attributes: dict[str, str] = {}
        has_value = element in self._reads.kept_when_empty
        has_stray = False
        for written_name, value in tag_attributes(source):
            name, is_value = self._role(element, written_name)
            if not name:
                continue
            if "&" in value or "  " in value or not value.isprintable():
                value = escape(clean_line(unescape(value)))
            value = value.strip(" ")
            has_value = has_value or (is_value and value != "")
            if value in _EMPTY_VALUES or self._is_unread_italian(name, value):
                continue
            if attributes.get(name, value) != value:
                name, has_stray = _beside(attributes, name, ":" in written_name), True
            attributes[name] = self._reads.audience(value) if name == "audience" else value
            has_stray = has_stray or name.startswith(STRAY)
        # Its components have been cut out of it, and this is what hides them.
        has_value = has_value or (element == "dsc" and attributes.get("audience") == "internal")
        if has_stray:
            attributes["_odd"] = ""
        if "localtype" in attributes or "label" in attributes:
            attributes["_key"] = self._key_of(element, attributes.get("localtype", ""), attributes.get("label", ""))
            if self._is_working(element, attributes.get("localtype", attributes.get("label", ""))):
                attributes["audience"] = "internal"
        return Tag(element, "".join([f' {name}="{value}"' for name, value in attributes.items()]), has_value)

    def _is_working_note(self, element: str, type_word: str) -> bool:
        """By its type. A bare "interno" shows it only of prose, since it may also be a kind of number or of link."""
        return element not in _NEVER_A_WORKING_NOTE and (
            self._reads.is_working_label(type_word)
            or (element in _PROSE and self._reads.audience(type_word) == "internal")
        )

    def _role_of(self, element: str, written_name: str) -> tuple[str, bool]:
        """An attribute's name, empty if it is dropped, and whether it is a value by itself."""
        reads = self._reads
        name = attribute_name(written_name)
        if reads.is_housekeeping(element, name):
            return "", False
        only_qualifies = (
            name in reads.types
            or reads.says_nothing(element, name)
            or (name in reads.languages and element != "language")
        )
        return name if reads.is_read(element, name) else STRAY + name, not only_qualifies

    def _key_of(self, element: str, localtype: str, label: str) -> str:
        """Exporters put an element's type in either attribute, and sometimes a system's acronym in the first."""
        type_key, label_key = self._type_key(unescape(localtype)), self._type_key(unescape(label))
        known = self._reads.words(element, "label")
        return label_key if not localtype or (label_key in known and type_key not in known) else type_key

    def _is_unread_italian(self, name: str, value: str) -> bool:
        return (
            name.startswith(STRAY)
            and name.removeprefix(STRAY) in self._reads.languages
            and self._reads.is_italian(value)
        )


def _beside(attributes: dict[str, str], name: str, has_prefix: bool) -> str:
    """The name for a second value of one attribute, such as href beside xlink:href. The prefixed one is read."""
    spare = STRAY + name
    while spare in attributes:
        spare += "_"
    if not has_prefix:
        return spare
    attributes[spare] = attributes[name]
    return name
