"""Marks the values that were parked in the notes, defaulted, dropped or doubted.

It goes by where a finding's value ended up, not by the finding's code, so a new code needs nothing here.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from converter.audit.written import squash
from converter.report.findings import Cause, Finding
from converter.review import labels
from converter.review.fields import Field, Value

KEPT, DEFAULT, DROPPED, CHECK = "kept", "default", "dropped", "check"

_NOTES = "notes"
_TELLING_LENGTH = 12
# "Compilatore: non indicato; Lingua: ita"
_DEFAULTS = re.compile(r"(?:^|; )([^:;]+): (.*?)(?=; [^:;]+: |$)", re.DOTALL)


class _Text(NamedTuple):
    words: str
    """Squashed."""
    section: str
    value: Value


class Marker:
    """Each finding may search the whole record, so the caller bounds their number."""

    def __init__(self, source: Sequence[Field], target: Sequence[Field], causes: Mapping[str, Cause]) -> None:
        self._source = source
        self._target = target
        self._causes = causes

    def mark(self, finding: Finding) -> None:
        if finding.code == DEFAULT or labels.defaulted_by(finding.code):
            _set(self._defaulted(finding), DEFAULT)
        elif finding.path and (words := squash(finding.value)):
            concerned = self._concerned(finding.path.lower(), words)
            severity = self._causes[finding.code].severity
            if noted := self._noted(words):
                _set((each.value for each in (*concerned, *noted)), KEPT)
                return
            for each in concerned:
                if severity == "error" or self._is_absent(each, words):
                    each.value.mark = DROPPED
                elif severity == "warning":
                    each.value.mark = CHECK

    def _is_absent(self, text: _Text, words: str) -> bool:
        """A date's code or a link's id is written in another form, so that it is not found shows nothing."""
        if text.section in labels.listed("rewritten") and any(each.section == text.section for each in self._target):
            return False
        return words not in self._written and text.words not in self._written

    def _noted(self, words: str) -> list[_Text]:
        """A note is "label: value". The label may have a colon too, and a long value may run over paragraphs."""
        return [line for line in self._lines if line.words == words] or [
            line
            for line in self._lines
            if (line.section == _NOTES and line.words.endswith(words))
            or (len(line.words) >= _TELLING_LENGTH and words.startswith(line.words))
        ]

    def _concerned(self, path: str, words: str) -> list[_Text]:
        """A path may fit several elements, and may name one that holds several values."""
        exact = self._by_path.get(path, [])
        if len(exact) == 1:
            return exact
        within = [each for own, texts in self._by_path.items() if f"{own}/".startswith(f"{path}/") for each in texts]
        return [each for each in within if each.words == words] or [
            each for each in within if each.words and (each.words in words or (exact and words in each.words))
        ]

    def _defaulted(self, finding: Finding) -> Iterator[Value]:
        labelled = [(f"{each.label} {value.label}", value) for each in self._target for value in each.each_value()]
        if label := labels.defaulted_by(finding.code):
            yield from (value for caption, value in labelled if caption.strip() == label)
            return
        for name, text in _DEFAULTS.findall(finding.value):
            same = [(caption, value) for caption, value in labelled if value.text == text]
            named = [value for caption, value in same if name.partition(" ")[0].lower() in caption.lower()]
            yield from named or (value for _, value in same)

    @cached_property
    def _by_path(self) -> dict[str, list[_Text]]:
        found = defaultdict(list)
        for each in self._source:
            for value in each.each_value():
                if value.text:
                    found[value.path.lower()].append(_Text(squash(value.text), each.section, value))
        return found

    @cached_property
    def _lines(self) -> list[_Text]:
        """The target's values that look like a note, without their labels."""
        return [
            _Text(squash(value.text.partition(": ")[2]), each.section, value)
            for each in self._target
            for value in each.values
            if ": " in value.text
        ]

    @cached_property
    def _written(self) -> str:
        return "\n".join(squash(value.text) for each in self._target for value in each.each_value())


def _set(values: Iterable[Value], mark: str) -> None:
    for value in values:
        value.mark = mark
