"""Has map.xsl write a batch of shared records, and checks them."""

import re
import sqlite3
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from converter import rows
from converter.audit.written import WORD, Written
from converter.index import database
from converter.output import records
from converter.output.spool import Definition
from converter.pipeline.second import checking, reporting
from converter.pipeline.settings import Settings
from converter.pipeline.stylesheets import Failure, Stylesheet
from converter.pipeline.workers import Tuples
from converter.report.findings import Finding
from converter.report.tables import Entries, Tally
from converter.shared_records import citations
from converter.shared_records.kinds import EXPOSURES, NAMES, STANDING_ALONE
from converter.shared_records.register import Entry
from converter.xmltools import escape, unescape

_FINDING = re.compile(r"<\?finding (.*?)\?>", re.DOTALL)
_ORIGIN = "SELECT f.name, p.line FROM piece p JOIN file f ON f.id = p.file WHERE p.seq = ?"


@dataclass
class Defined:
    definitions: Tuples[Definition] = field(default_factory=Tuples)
    tally: Tally = field(default_factory=Tally)
    rows: dict[str, bytes] = field(default_factory=dict)
    """For the report's CSV files."""
    faults: dict[str, tuple[str, str]] = field(default_factory=dict)
    """The code and the cause, by the id of the record that cannot be written."""


class Definer:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._stylesheet = Stylesheet("map.xsl", settings.parameters)

    def __call__(self, batch: Sequence[Entry]) -> Defined:
        report = Entries(self._settings.language)
        defined = Defined(tally=report.tally)
        all_cells = [rows.cells(entry.row) for entry in batch]
        results = self._stylesheet.transform(list(map(_as_piece, batch, all_cells)))
        bodies = {}
        with database.reading(self._settings.index) as index:
            for entry, cells, result in zip(batch, all_cells, results, strict=True):
                if isinstance(result, Failure):
                    defined.faults[entry.id] = "transform-failed", f"{cells['name']}: {result}"
                    continue
                bodies[entry.id] = body = reporting.without_instructions(result.body)
                defined.definitions.append(self._definition(entry, body))
                report.shared_record(entry.id, NAMES[entry.kind], cells["name"], *EXPOSURES[entry.rank])
                for value in _unwritten(cells, body):
                    report.finding(finding(index, "dropped-type", entry.id, entry.seq, value))
                for said in map(rows.cells, _FINDING.findall(result.body)):
                    report.finding(finding(index, said["code"], entry.id, entry.seq, said["value"]))
        for shared_id, cause in checking.invalid(self._settings, bodies):
            defined.faults[shared_id] = "invalid-record", f"{shared_id}: {cause}"
        defined.rows = report.encoded()
        return defined

    def _definition(self, entry: Entry, body: str) -> Definition:
        if entry.kind in STANDING_ALONE:
            header = records.header(entry.id, entry.kind, "insert", "", self._settings.now, has_components=False)
            record = records.record(header, body, has_components=False)
            return Definition(entry.id, entry.hook, b"", record.encode(), b"")
        return Definition(entry.id, entry.hook, *map(str.encode, records.section(body)))


def finding(index: sqlite3.Connection, code: str, shared_id: str, seq: int, value: str) -> Finding:
    """About a shared record, at a piece that cites it."""
    file, line = index.execute(_ORIGIN, (seq,)).fetchone()
    return Finding(code, shared_id, file, line, "", value)


def _unwritten(cells: dict[str, str], body: str) -> Iterator[str]:
    """The audit of a citing record takes its cells as written, so they are sought here."""
    written = Written(unescape(body))
    for name, values in cells.items():
        if name not in citations.NOT_FROM_THE_SOURCE and name != "coordinate-system":
            for value in rows.items(values):
                if value not in written.text and not all(map(written.has_word, WORD.findall(value))):
                    yield value


def _as_piece(entry: Entry, cells: dict[str, str]) -> str:
    """Each cell that the source gave becomes an element, in their order."""
    exposure = EXPOSURES[entry.rank]
    named = [cell.partition("=")[::2] for cell in rows.items(entry.row)]
    named += [("other-name", name) for name in rows.items(entry.other_names)]
    return (
        f'<piece defines="{entry.kind}" status="{exposure.status}" visibility="{exposure.visibility}" '
        f'system="{escape(cells["system"])}" id="{escape(entry.id)}" code="{escape(citations.code(cells))}">'
        + "".join(
            f"<{name}>{escape(value)}</{name}>" for name, value in named if name not in citations.NOT_FROM_THE_SOURCE
        )
        + "</piece>"
    )
