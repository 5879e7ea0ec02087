"""What was written for a record, and the ways of finding a value in it."""

import re
import unicodedata
from collections.abc import Container
from functools import cached_property

from converter.searching import searchable

WORD = re.compile(r"[^\W\d_]+|\d+")

# A value this short is found by chance inside others.
_SHORT = 6
# The target's table of centuries moves a bound by up to ten years.
_CENTURY_SHIFT = 10

_NOT_WORD = re.compile(r"[\W_]+")
_CODED_YEAR = re.compile(r'(?:[dD]ate|normal|[bB]efore|[aA]fter|Time)="(\d{4})(?:[-\d]*/(\d{4}))?')
_CENTURY_BOUND = re.compile(r'not(?:[bB]efore|[aA]fter)="(\d{4})')
_DATE_NOTE = re.compile(r'"NoteAllaDatazione">([^<]*)')
_TEXTUAL_DATE = re.compile(r'<datesingle localtype="DataTestuale"[^<]*')
_NOTES = (
    ("<odd", "</odd></odd><processinfo"),
    ('<controlnote localtype="Osservazioni">', "</controlnote>"),
    ("<term>Osservazioni</term>", "</descriptiveNote>"),
)


def squash(text: str) -> str:
    """Letters and digits only, so that spacing, punctuation and case do not count."""
    return _NOT_WORD.sub("", unicodedata.normalize("NFC", text).casefold())


def fields_and_notes(output: str, is_complesso: bool) -> tuple[str, str]:
    """Without a complesso's textual date, which the SIA ignores on import."""
    if is_complesso:
        output = _TEXTUAL_DATE.sub("<datesingle>", output)
    for opening, closing in _NOTES:
        if (start := output.find(opening)) >= 0 and (end := output.find(closing, start)) >= 0:
            return output[:start] + output[end:], output[start:end]
    return output, ""


class Written:
    """Its looser forms are made only when an exact search fails."""

    def __init__(self, text: str) -> None:
        self._whole = text
        self.text = searchable(text)

    def has(self, value: str) -> bool:
        return value in self.text if len(value) >= _SHORT else self._has_whole(value)

    def has_in_a_phrase(self, value: str) -> bool:
        return self.has(value) or (value in self._on_one_line and all(map(self.has_word, WORD.findall(value))))

    def has_word(self, word: str) -> bool:
        if self._has_whole(word):
            return True
        bare = word.casefold().lstrip("0")
        return bare in self._folded and bare in self._words

    def has_pieces(self, pieces: list[str]) -> bool:
        if len(pieces) == 1 and len(pieces[0]) < _SHORT:
            return self.has_word(pieces[0])
        return all(piece in self._squashed for piece in pieces)

    def has_years(self, years: list[str]) -> bool:
        if all(f'="{year}' in self.text for year in years):
            return True
        said, bounds = self._years
        return all(
            year.lstrip("0") in said
            or (year.isdecimal() and any(abs(int(year) - bound) <= _CENTURY_SHIFT for bound in bounds))
            for year in years
        )

    def _has_whole(self, value: str) -> bool:
        text = self.text
        return f">{value}<" in text or f'"{value}"' in text or f">{value}," in text or f" {value}<" in text

    @cached_property
    def _years(self) -> tuple[set[str], set[int]]:
        """Those that a code or a date's note has, and the bounds of centuries."""
        said = {year.lstrip("0") for pair in _CODED_YEAR.findall(self._whole) for year in pair if year}
        said.update(WORD.findall(" ".join(_DATE_NOTE.findall(self._whole))))
        return said, {int(year) for year in _CENTURY_BOUND.findall(self._whole)}

    @cached_property
    def _on_one_line(self) -> Container[str]:
        return searchable(self._whole.replace("</p><p>", " ").replace("\n", " ").replace("; ", " "))

    @cached_property
    def _squashed(self) -> Container[str]:
        return searchable(squash(self._whole.replace("</p><p>", "")))

    @cached_property
    def _folded(self) -> Container[str]:
        return searchable(self._whole.casefold())

    @cached_property
    def _words(self) -> set[str]:
        return {word.lstrip("0") for word in set(WORD.findall(self._whole.casefold()))}
