"""The rows of the report's CSV files, gathered a batch at a time."""

import csv
import io
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from converter import kinds
from converter.report.findings import Finding, catalogue
from converter.spreadsheet import guard

FINDINGS = "findings.csv"
IDS = "ids.csv"
OBJECTS = "digital-objects.csv"
SHARED = "shared-records.csv"
COLUMNS = {
    FINDINGS: ("severity", "code", "record", "file", "line", "path", "value", "message"),
    IDS: ("system", "type", "legacy_id", "new_id", "outcome"),
    OBJECTS: (
        *("record", "order", "href", "type", "media_type", "coverage", "id", "title", "set", "note"),
        *("set_number", "other"),
    ),
    SHARED: ("id", "kind", "name", "status", "visibility"),
}

_EXAMPLES_PER_CODE = 5
_EXAMPLE_LENGTH = 300
# Free text in a field of terms could otherwise fill the memory. findings.csv still has every one.
_MAX_UNMAPPED_TERMS = 50_000


@dataclass
class Tally:
    """The counts behind summary.json and index.html. Its size does not grow with the dump."""

    records: Counter[tuple[str, str]] = field(default_factory=Counter)
    """By kind and outcome: written, merged, repeated or rejected."""
    shared: Counter[str] = field(default_factory=Counter)
    """The shared records that were defined, by the name of their kind."""
    values: Counter[str] = field(default_factory=Counter)
    findings: Counter[str] = field(default_factory=Counter)
    examples: dict[str, list[Finding]] = field(default_factory=dict)
    unmapped: Counter[tuple[str, str]] = field(default_factory=Counter)
    """By table and legacy term."""
    first_use: dict[tuple[str, str], str] = field(default_factory=dict)
    """For each of those, the id of a record that has it."""

    def add(self, other: "Tally") -> None:
        self.records.update(other.records)
        self.shared.update(other.shared)
        self.values.update(other.values)
        self.findings.update(other.findings)
        for code, examples in other.examples.items():
            own = self.examples.setdefault(code, [])
            own += examples[: _EXAMPLES_PER_CODE - len(own)]
        for term, count in other.unmapped.items():
            if term in self.unmapped or len(self.unmapped) < _MAX_UNMAPPED_TERMS:
                self.unmapped[term] += count
                self.first_use.setdefault(term, other.first_use.get(term, ""))


class Entries:
    """What some records add to the report."""

    def __init__(self, language: str) -> None:
        self.tally = Tally()
        self._causes = catalogue(language)
        self._rows: dict[str, list[Sequence[object]]] = {name: [] for name in COLUMNS}

    def __len__(self) -> int:
        return len(self._rows[FINDINGS]) + len(self._rows[IDS])

    def finding(self, finding: Finding) -> None:
        code, record, file, line, path, value = finding
        severity, message, remedy = self._causes[code]
        advice = message if severity == "info" else f"{message} {remedy}"
        self._rows[FINDINGS].append(
            (severity, code, guard(record), guard(file), line or "", path, guard(value), advice)
        )
        self.tally.findings[code] += 1
        if self.tally.findings[code] <= _EXAMPLES_PER_CODE:
            shortened = Finding._make(_shorten(each) if isinstance(each, str) else each for each in finding)
            self.tally.examples.setdefault(code, []).append(shortened)

    def identifier(self, system: str, kind: str, legacy: str, new_id: str, outcome: str) -> None:
        self._rows[IDS].append((guard(system), kinds.NAMES[kind], guard(legacy), guard(new_id), outcome))
        self.tally.records[kind, outcome] += 1

    def digital_object(self, record: str, order: int, cells: Mapping[str, str]) -> None:
        row = {"record": record, "order": str(order), **cells}
        self._rows[OBJECTS].append([guard(row.get(column, "")) for column in COLUMNS[OBJECTS]])

    def shared_record(self, shared_id: str, kind: str, name: str, status: str, visibility: str) -> None:
        self._rows[SHARED].append((guard(shared_id), kind, guard(name), status, visibility))
        self.tally.shared[kind] += 1

    def encoded(self) -> dict[str, bytes]:
        return {name: encode(rows) for name, rows in self._rows.items()}


def encode(rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode()


def _shorten(text: str) -> str:
    return text if len(text) <= _EXAMPLE_LENGTH else text[:_EXAMPLE_LENGTH] + "…"
