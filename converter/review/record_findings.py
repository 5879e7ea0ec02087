"""The rows of findings.csv, filed under the records that have a page."""

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from converter.index import database
from converter.report import tables
from converter.report.findings import Finding
from converter.review.directory import Directory, Entry
from converter.spreadsheet import unguard

_TABLE = "CREATE TABLE filed (number INTEGER, is_serious, code, record, file, line, path, value)"
# A value is in the file in full, however long.
_LONGEST_CELL = 2**31 - 1


class _Filed(NamedTuple):
    number: int
    is_serious: bool
    code: str
    record: str
    file: str
    line: int
    path: str
    value: str


class RecordFindings:
    def __init__(self, directory: Directory, report: Path, is_every_record: bool) -> None:
        self._directory = directory
        self._index = directory.index
        wanted = None if is_every_record else {entry.id for entry in directory.where("has_page")}
        self._index.execute(_TABLE)
        usual_limit = csv.field_size_limit(_LONGEST_CELL)
        try:
            database.insert(self._index, "filed", self._rows(report / tables.FINDINGS, wanted))
        finally:
            csv.field_size_limit(usual_limit)
        self._index.execute("CREATE INDEX filed_number ON filed (number, is_serious)")

    def of(self, entry: Entry) -> list[Finding]:
        query = f"SELECT {', '.join(Finding._fields)} FROM filed WHERE number = ? ORDER BY rowid"
        return list(database.select(self._index, Finding, query, [entry.number]))

    def serious(self, entry: Entry) -> int:
        query = "SELECT count(*) FROM filed WHERE number = ? AND is_serious = TRUE"
        return int(self._index.execute(query, [entry.number]).fetchone()[0])

    def _rows(self, path: Path, wanted: set[str] | None) -> Iterator[_Filed]:
        with path.open(encoding="utf-8", newline="") as file:
            rows = csv.reader(file)
            columns = next(rows)
            record = columns.index("record")
            for row in rows:
                if wanted is None or unguard(row[record]) in wanted:
                    cells = dict(zip(columns, map(unguard, row), strict=True))
                    finding = Finding(
                        **{name: cells[name] for name in Finding._fields if name != "line"},
                        line=int(cells["line"] or 0),
                    )
                    if (entry := self._directory.behind(finding)) and entry.has_page:
                        yield _Filed(entry.number, cells["severity"] != "info", *finding)
