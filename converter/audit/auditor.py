"""Says what became of each value of a record."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Set
from functools import cached_property, lru_cache
from typing import NamedTuple

from converter.audit import values
from converter.audit.source import Markup
from converter.audit.values import Value
from converter.audit.written import Written, fields_and_notes, squash
from converter.reads import Reads
from converter.searching import searchable
from converter.vocabulary import WORD_LISTS, Vocabulary, key
from converter.xmltools import local_name, text_of

_DATE_CODES = frozenset({"standarddate", "normal", "notbefore", "notafter", "data"})
_CODES = _DATE_CODES | {"cap", "comune", "standarddatetime", "dataevento"}
_DATES = frozenset({"unitdate", "datesingle", "fromdate", "todate", "date", "eventdatetime"})
# Their words may be spread over several fields.
_SPLIT = _DATES | {"physdesc", "extent", "quantity", "physfacet", "part", "denominazione", "formaautorizzata"}
# So may theirs, but they are long and usually whole.
_SPLIT_PROSE = frozenset({"descrizione", "servizi"})
# Elements that qualify their siblings, and mean nothing when those are empty.
_QUALIFIERS = frozenset({"placerole", "unittype", "descriptivenote", "consultazione"})
_QUALIFYING = frozenset({"scrittura", "certainty", "altrender", "altrotipo"})
# What exporters write for no address and no date.
_BLANKS = frozenset({"http://", "https://", "AAAA"})
_LONGEST_TERM = 200
_LONGEST_PLACEHOLDER = 30


class Outcome(NamedTuple):
    """All that came of one record."""

    output: str
    is_complesso: bool
    reported: list[str]
    """The values of its findings."""
    constants: list[str]
    """What its exporter writes whatever the data, which is no value."""
    replaced: Set[str]
    """What the index has put in another form, such as the ids that links cite."""
    spare: Set[str]
    """The citations that a link had no need of."""


class _Replacements:
    """What the index has put in another form, for a loose search."""

    def __init__(self, texts: Set[str]) -> None:
        self._texts = texts

    def have(self, name: str, squashed: str) -> bool:
        """A link's target has the name, which the link may give in several parts."""
        return (squashed if name == "part" else f"\n{squashed}\n") in self._lines

    @cached_property
    def _lines(self) -> Container[str]:
        return searchable("\n".join(["", *map(squash, self._texts), ""]))


class Auditor:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._terms_by_key: dict[str, set[str]] = defaultdict(set)
        for name, table in vocabulary.tables.items():
            if name not in WORD_LISTS:
                for legacy, term in table.items():
                    self._terms_by_key[legacy].add(term)
        self._placeholders = vocabulary.listed("placeholder")
        self._reads = Reads(vocabulary)
        self.values = values.Values(self._reads)
        self._languages = vocabulary.tables["language"]
        self._key = lru_cache(maxsize=8192)(key)
        self._terms = lru_cache(maxsize=8192)(lambda value: tuple(self._terms_by_key.get(key(value), ())))

    def audit(self, stated: values.Stated, outcome: Outcome, counts: Counter[str]) -> list[tuple[str, Value]]:
        """Counts each value as mapped, kept (in the notes), dropped (in a finding) or lost.

        Returns what needs a finding, with its code: the lost values, and the unknown types that were not written.
        """
        output, is_complesso, reported, constants, replaced, spare = outcome
        field_text, note_text = fields_and_notes(output, is_complesso)
        fields = Written(field_text)
        places: dict[str, Written] = {}
        replacements = _Replacements(replaced)
        source, found_values, types = stated
        lost: list[Value] = []
        unneeded: list[Value] = []
        mapped = len(found_values)
        for found in found_values:
            _, attribute, value = found
            if (
                value in replaced
                or (attribute in _DATE_CODES and not value[0].isalpha() and fields.has_years(values.years_in(value)))
                or fields.has(value)
                or self._has_term_for(value, fields)
            ):
                continue
            mapped -= 1
            if not places:
                places = {
                    "mapped": fields,
                    "kept": Written(note_text),
                    "dropped": Written("\n".join(reported)),
                    "": Written("\n".join(constants)),
                }
            if fate := self._fate(source, found, places, replacements):
                # What an attribute says of an empty element has nothing to be written with.
                if fate == "lost" and (value in spare or (attribute and self._qualifies_nothing(source, found))):
                    unneeded.append(found)
                    continue
                counts[fate] += 1
                if fate == "lost":
                    lost.append(found)
        counts["mapped"] += mapped
        missing = [("lost-value", found) for found in values.by_element(lost)]
        doubtful = types + values.by_element(unneeded)
        for found in self._dropped_types(doubtful, fields, [output, *reported, *constants], replaced):
            counts["dropped"] += 1
            missing.append(("dropped-type", found))
        return missing

    def beyond(self, stated: values.Stated, text: str) -> str:
        """The values of a record that is not written whole, less those that `text` has."""
        written = Written(text)
        found = (" ".join(value.split()) for _, _, value in values.by_element(stated.values) + stated.types)
        missing = (value for value in found if not self._is_empty(value) and not written.has_in_a_phrase(value))
        return "; ".join(dict.fromkeys(missing))

    def _dropped_types(
        self, types: list[Value], fields: Written, texts: list[str], replaced: Set[str]
    ) -> Iterator[Value]:
        """`texts` are the whole output and the findings' values."""
        anywhere: Written | None = None
        for found in types:
            _, _, word = found
            if word in replaced or fields.has(word) or self._has_term_for(word, fields) or self._is_empty(word):
                continue
            anywhere = anywhere or Written("\n".join(texts))
            if not (anywhere.has_in_a_phrase(word) or anywhere.has_pieces(values.pieces(word))):
                yield found

    def _fate(
        self, source: Markup, found: Value, places: dict[str, Written], replacements: _Replacements
    ) -> str | None:
        """None or empty for what is no value after all."""
        start, attribute, value = found
        value = " ".join(value.split())
        if self._is_empty(value) or (attribute in self._reads.languages and self._is_no_language(source, start, value)):
            return None
        name = source.name(start).lower()
        if name in _DATES and values.DATE_CODE.fullmatch(value) and places["mapped"].has_years(values.years_in(value)):
            return "mapped"
        if attribute in _CODES or (not attribute and (name in _SPLIT or _is_extent_note(source, start))):
            words = values.significant_words(value, is_date=name in _DATES or attribute in _DATE_CODES)
            words = [word for word in words if not self._has_term_for(word, places["mapped"])]
            for fate, written in places.items():
                if not (words := [word for word in words if not written.has_word(word)]):
                    return fate
        if not attribute and self._only_qualifies(source, start, name, value):
            return None
        pieces = values.pieces(value)
        if not pieces:
            return None
        for fate, written in places.items():
            if written.has_in_a_phrase(value) or written.has_pieces(pieces):
                return fate
            # Typography may hold only a part of a word.
            if name in ("emph", "span") and not attribute and value in written.text:
                return fate
        if name in _SPLIT_PROSE and all(
            places["mapped"].has_word(word) or places["kept"].has_word(word) for word in values.plain_words(value)
        ):
            return "kept"
        return "mapped" if replacements.have(name, "".join(pieces)) else "lost"

    def _qualifies_nothing(self, source: Markup, found: Value) -> bool:
        start, attribute, _ = found
        return (attribute in _QUALIFYING or attribute in self._reads.languages) and self._has_no_text(source, start)

    def _has_no_text(self, source: Markup, start: int) -> bool:
        return self._is_empty(text_of(source.element(start)))

    def _has_term_for(self, value: str, written: Written) -> bool:
        return len(value) <= _LONGEST_TERM and any(map(written.text.__contains__, self._terms(value)))

    def _is_empty(self, value: str) -> bool:
        return len(value) <= _LONGEST_PLACEHOLDER and (
            value in _BLANKS or not any(map(str.isalnum, value)) or self._key(value) in self._placeholders
        )

    def _is_no_language(self, source: Markup, start: int, value: str) -> bool:
        """Italian is the SIA's default, and the language of an empty text says nothing."""
        return self._reads.is_italian(value) or (
            self._key(value) in self._languages
            and source.name(start) != "language"
            and self._has_no_text(source, start)
        )

    def _only_qualifies(self, source: Markup, start: int, name: str, value: str) -> bool:
        if name not in _QUALIFIERS or len(value) > _LONGEST_PLACEHOLDER:
            return False
        element = source.element(start)
        if (parent := element.getparent()) is None:
            return False
        is_type = name == "descriptivenote" and local_name(parent) in ("descriptiveEntry", "cpfRelation")
        if is_type or name == "consultazione":
            return True
        qualified = parent.iterfind("{*}quantity") if name == "unittype" else parent
        siblings = ((each.text or "").strip() for each in qualified if each.tag != element.tag)
        return all(self._is_empty(text) or text == "0" for text in siblings)


def _is_extent_note(source: Markup, start: int) -> bool:
    """Archimista has a complesso's extent there."""
    return "spaceoccupied" in source.whole and any(
        above.get("physdescstructuredtype") == "spaceoccupied" for above in source.element(start).iterancestors()
    )
