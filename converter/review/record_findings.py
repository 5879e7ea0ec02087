"""The rows of findings.csv, filed under the records that have a page."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from converter.index import database
from converter.report import tables
from converter.report.findings import Finding
from converter.review import report_rows
from converter.review.directory import Directory, Entry

_TABLE = "CREATE TABLE aside.filed (number INTEGER, is_serious, code, record, file, line, path, value)"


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
        database.insert(self._index, "filed", self._rows(report / tables.FINDINGS, wanted))
        self._index.execute("CREATE INDEX aside.filed_number ON filed (number, is_serious)")

    def of(self, entry: Entry) -> list[Finding]:
        query = f"SELECT {', '.join(Finding._fields)} FROM filed WHERE number = ? ORDER BY rowid"
        return list(database.select(self._index, Finding, query, [entry.number]))

    def serious(self, entry: Entry) -> int:
        query = "SELECT count(*) FROM filed WHERE number = ? AND is_serious = TRUE"
        return int(self._index.execute(query, [entry.number]).fetchone()[0])

    def _rows(self, path: Path, wanted: set[str] | None) -> Iterator[_Filed]:
        for row in report_rows.read(path, wanted):
            finding = Finding(row["code"], row["record"], row["file"], int(row["line"] or 0), row["path"], row["value"])
            if (entry := self._directory.behind(finding)) and entry.has_page:
                yield _Filed(entry.number, row["severity"] != "info", *finding)
