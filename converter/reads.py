"""What the rules read, as xslt/reads.xml declares and explains it."""

from collections import defaultdict
from functools import lru_cache

from lxml import etree

from converter import resources
from converter.vocabulary import Vocabulary, key

_NAMESPACE = "{urn:icar-convert}"
_ANY = "*"


class Reads:
    """Elements are given by their local names, and attributes by theirs in lower case."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        root = etree.parse(resources.XSLT / "reads.xml").getroot()

        def listed(name: str, attribute: str = "attributes") -> frozenset[str]:
            return frozenset(word for each in root.iter(_NAMESPACE + name) for word in _words(each, attribute))

        self.types = listed("types")
        self.languages = listed("languages")
        self.kept_when_empty = listed("empty", "kept")
        self.telling_when_empty = listed("empty", "telling")
        self._housekeeping = {
            (element, attribute)
            for line in root.iter(_NAMESPACE + "housekeeping")
            for element in _words(line, "on") or [_ANY]
            for attribute in _words(line, "attributes")
        }
        self._vocabulary = vocabulary
        self._working_words = vocabulary.listed("working-note")
        self._read: set[tuple[str, str]] = set()
        self._words: dict[tuple[str, str], set[str]] = defaultdict(set)
        for line in root.iter(_NAMESPACE + "reads"):
            self._add(line)
        self._envelope = {
            (element, attribute): _words(line, "words")
            for line in root.iter(_NAMESPACE + "envelope")
            for element in _words(line, "on")
            for attribute in _words(line, "attributes")
        }
        self.words = lru_cache(maxsize=2048)(self._words_of)

    def _add(self, line: etree._Element) -> None:
        attributes = _words(line, "attributes")
        words = set(map(key, _words(line, "words")))
        for table in _words(line, "tables"):
            words.update(
                start + term for start in ("", *_words(line, "prefixes")) for term in self._vocabulary.tables[table]
            )
        for element in _words(line, "on"):
            self._read.update((element, attribute) for attribute in attributes)
            for attribute in attributes or self.types:
                self._words[element, attribute] |= words

    def is_read(self, element: str, attribute: str) -> bool:
        return attribute in self.types or (element, attribute) in self._read or (_ANY, attribute) in self._read

    def is_read_in_envelope(self, element: str, attribute: str, value: str) -> bool:
        words = self._envelope.get((element, attribute))
        return words is not None and (not words or key(value) in words)

    def is_housekeeping(self, element: str, attribute: str) -> bool:
        return self.says_nothing(element, attribute) and not self.is_read(element, attribute)

    def says_nothing(self, element: str, attribute: str) -> bool:
        """Housekeeping is no value even where a rule reads it."""
        return (_ANY, attribute) in self._housekeeping or (element, attribute) in self._housekeeping

    def is_italian(self, language: str) -> bool:
        return self._vocabulary.tables["language"].get(key(language), language.lower()) == "ita"

    def audience(self, written: str) -> str:
        """Any word that would hide a record marks an element as internal."""
        return "internal" if self._vocabulary.tables["visibility"].get(key(written)) == "Non visibile" else written

    def is_working_label(self, label: str) -> bool:
        """Twin of f:is-working-label."""
        label_key = key(label.replace("/", " "))
        return any(word in label_key for word in self._working_words)

    def _words_of(self, element: str, attribute: str) -> frozenset[str]:
        """The keys of the attribute's values that need not be written."""
        return frozenset(word for name in (element, _ANY) for word in self._words.get((name, attribute), ()))


def attribute_name(written: str) -> str:
    """Without its namespace or prefix, and in lower case."""
    return written.rpartition("}")[2].rpartition(":")[2].lower()


def _words(line: etree._Element, attribute: str) -> list[str]:
    return line.get(attribute, "").split()
