"""Every record of the run, written or not, under a number of its own: what the pages are chosen and linked from."""

import re
import sqlite3
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from converter.index import database
from converter.report.findings import Finding

FOLDER = "records"

_NOT_IN_FILE_NAME = re.compile(r"[^A-Za-z0-9_\-]+")
_TABLE = """
CREATE TABLE entry (number INTEGER PRIMARY KEY, id, legacy, kind, name, parent, action, is_hidden, fate, code,
                    survivor INTEGER, file, line, has_page);
INSERT INTO entry
SELECT n.seq, CASE WHEN n.kind != '' OR n.legacy != '' OR fate IS NULL THEN n.id ELSE r.header_id END, n.legacy,
       n.kind, p.name, coalesce(place.parent, (SELECT id FROM node WHERE seq = p.parent), ''), n.action,
       n.state = 'hidden', coalesce(fate, 'written'), fate.code, survivor, f.name, p.line, FALSE
FROM node n JOIN piece p USING (seq) LEFT JOIN place USING (seq) LEFT JOIN fate USING (seq)
JOIN record r ON r.seq = p.record JOIN file f ON f.id = p.file;
CREATE INDEX entry_id ON entry (id);
CREATE INDEX entry_parent ON entry (parent) WHERE parent != '';
"""


class Entry(NamedTuple):
    number: int
    """A piece's `seq`. Shared records, which have no source of their own, come after the pieces."""
    id: str
    legacy: str = ""
    kind: str = ""
    name: str = ""
    parent: str = ""
    action: str = ""
    is_hidden: bool = False
    fate: str = "written"
    code: str | None = None
    """Of the finding that says why it is not written."""
    survivor: int | None = None
    file: str = ""
    line: int = 0
    has_page: bool = False

    @property
    def page(self) -> str:
        """The number makes the name unique, so the id is only a hint and cannot choose a path."""
        return f"{self.number:06}-{_NOT_IN_FILE_NAME.sub('_', self.id)[:60] or 'record'}.html"


class Directory:
    def __init__(self, index: sqlite3.Connection) -> None:
        self.index = index
        index.executescript(_TABLE)
        self._with_id = lru_cache(maxsize=1024)(lambda id_: list(self.where("id = ? AND fate != 'merged'", [id_])))

    def where(self, condition: str, parameters: Sequence[object] = ()) -> Iterator[Entry]:
        return database.select(self.index, Entry, f"SELECT * FROM entry WHERE {condition} ORDER BY number", parameters)

    def count(self, condition: str, parameters: Sequence[object] = ()) -> int:
        return int(self.index.execute(f"SELECT count(*) FROM entry WHERE {condition}", parameters).fetchone()[0])

    def numbered(self, number: int) -> Entry:
        return next(self.where("number = ?", [number]))

    def named(self, record_id: str) -> Entry | None:
        """The record that a link to this id means."""
        entries = self._with_id(record_id) if record_id else []
        return min(entries, key=lambda entry: (entry.fate != "written", entry.action == "delete"), default=None)

    def behind(self, finding: Finding) -> Entry | None:
        """One id may stand for an insert and its updates, and for copies that were not written."""
        entries = self._with_id(finding.record) if finding.file else []
        if len(entries) < 2:
            return next(iter(entries), None)
        above = [entry for entry in entries if entry.file == finding.file and entry.line <= finding.line]
        return max(
            above or entries, key=lambda entry: (entry.code == finding.code, entry.fate == "written", entry.line)
        )

    def ancestors(self, entry: Entry) -> list[Entry]:
        """From the top down. A parent outside the dump has only its id."""
        line = {entry.id: entry}
        while entry.parent and entry.parent not in line:
            entry = self.named(entry.parent) or Entry(0, entry.parent)
            line[entry.id] = entry
        return list(line.values())[:0:-1]

    def give_pages(self, condition: str, parameters: Sequence[object] = ()) -> None:
        self.index.execute(f"UPDATE entry SET has_page = TRUE WHERE fate != 'merged' AND ({condition})", parameters)

    def refresh(self) -> None:
        """Call after the table has changed."""
        self._with_id.cache_clear()
