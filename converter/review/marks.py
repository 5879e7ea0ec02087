"""Marks the values that were parked in the notes, defaulted, dropped or doubted.

It goes by where a finding's value ended up, not by the finding's code, so a new code needs nothing here.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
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


class _Line(NamedTuple):
    words: str
    """What follows its label, squashed."""
    is_in_notes: bool
    value: Value


def mark(
    source: Sequence[Field], target: Sequence[Field], findings: Iterable[Finding], causes: Mapping[str, Cause]
) -> None:
    lines = [
        _Line(squash(value.text.partition(": ")[2]), each.section == _NOTES, value)
        for each in target
        for value in each.values
        if ": " in value.text
    ]
    written: str | None = None
    for finding in findings:
        if finding.code == DEFAULT or labels.defaulted_by(finding.code):
            _set(_defaulted(target, finding), DEFAULT)
            continue
        if not finding.path or not (words := squash(finding.value)):
            continue
        concerned = _concerned(source, finding, words)
        if noted := _noted(lines, words):
            _set([*concerned, *noted], KEPT)
        elif causes[finding.code].severity == "error":
            _set(concerned, DROPPED)
        else:
            if written is None:
                written = "\n".join(squash(value.text) for each in target for value in each.each_value())
            for value in concerned:
                if words not in written and squash(value.text) not in written and not _has_field(value, target, source):
                    value.mark = DROPPED
                elif causes[finding.code].severity == "warning":
                    value.mark = CHECK


def _has_field(value: Value, target: Sequence[Field], source: Sequence[Field]) -> bool:
    """A date's code or a link's id is written in another form, so its absence shows nothing."""
    section = next(each.section for each in source if any(own is value for own in each.each_value()))
    return section in labels.listed("rewritten") and any(each.section == section for each in target)


def _set(values: Iterable[Value], mark: str) -> None:
    for value in values:
        value.mark = mark


def _noted(lines: Sequence[_Line], words: str) -> list[Value]:
    """A note is "label: value". The label may have a colon too, and a long value may run over several paragraphs."""
    return [line.value for line in lines if line.words == words] or [
        line.value
        for line in lines
        if (line.is_in_notes and line.words.endswith(words))
        or (len(line.words) >= _TELLING_LENGTH and words.startswith(line.words))
    ]


def _concerned(source: Sequence[Field], finding: Finding, words: str) -> list[Value]:
    """A path may fit several elements, and may name one that holds several values."""
    path = finding.path.lower()
    values = [value for each in source for value in each.each_value() if value.text]
    exact = [value for value in values if value.path.lower() == path]
    if len(exact) == 1:
        return exact
    within = [(squash(value.text), value) for value in values if f"{value.path.lower()}/".startswith(f"{path}/")]
    same = [value for text, value in within if text == words]
    return same or [value for text, value in within if text and (text in words or (exact and words in text))]


def _defaulted(target: Sequence[Field], finding: Finding) -> Iterator[Value]:
    labelled = [(f"{each.label} {value.label}", value) for each in target for value in each.each_value()]
    if label := labels.defaulted_by(finding.code):
        yield from (value for caption, value in labelled if caption.strip().endswith(label))
        return
    for name, text in _DEFAULTS.findall(finding.value):
        same = [(caption, value) for caption, value in labelled if value.text == text]
        named = [value for caption, value in same if name.split()[0].lower() in caption.lower()]
        yield from named or (value for _, value in same)
