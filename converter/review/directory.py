"""Every record of the run, written or not, under a number of its own: what the pages are chosen and linked from."""

import re
import sqlite3
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from converter.index import database
from converter.report import tables
from converter.report.findings import Finding
from converter.review import report_rows

FOLDER = "records"
HIDDEN = "Non visibile"

_MOST_ANCESTORS = 50
_NOT_IN_FILE_NAME = re.compile(r"[^A-Za-z0-9_\-]+")
_TABLE = """
CREATE TABLE aside.entry (number INTEGER PRIMARY KEY, id, legacy, kind, name, parent, action, is_hidden, fate, code,
                          survivor INTEGER, file, line, has_page);
INSERT INTO entry
SELECT n.seq, CASE WHEN n.kind != '' OR n.legacy != '' OR fate IS NULL THEN n.id ELSE r.header_id END, n.legacy,
       n.kind, p.name, coalesce(place.parent, (SELECT id FROM node WHERE seq = p.parent), ''), n.action,
       n.state = 'hidden', coalesce(fate, 'written'), fate.code, survivor, f.name, p.line, FALSE
FROM node n JOIN piece p USING (seq) LEFT JOIN place USING (seq) LEFT JOIN fate USING (seq)
JOIN record r ON r.seq = p.record JOIN file f ON f.id = p.file;
"""
_INDEXES = """
CREATE INDEX aside.entry_id ON entry (id, file, line);
CREATE INDEX aside.entry_has_page ON entry (number) WHERE has_page;
CREATE INDEX aside.entry_parent ON entry (parent) WHERE parent != '';
"""
# A book that was a record of the source is among the shared records too, and has its entry already.
_ADD_SHARED = f"""
INSERT INTO entry (id, legacy, kind, name, parent, action, is_hidden, fate, file, line, has_page)
SELECT :id, '', :kind, :name, '', '', :visibility = '{HIDDEN}', 'written', '', 0, FALSE
WHERE NOT EXISTS (SELECT 1 FROM node JOIN place USING (seq) WHERE id = :id)
"""
_NAMED = """
SELECT * FROM entry WHERE id = ? AND fate != 'merged' ORDER BY fate != 'written', action = 'delete', number LIMIT 1
"""
# A finding without an id is about a file, unless it is the rejection of a record that has none.
_BEHIND = """
SELECT * FROM entry WHERE id = ?1 AND file = ?2 AND line <= ?3 AND (id != '' OR code = ?4)
ORDER BY line DESC, code IS ?4 DESC, fate = 'written' DESC LIMIT 1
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
    def __init__(self, index: sqlite3.Connection, report: Path) -> None:
        self.index = index
        self._recently_named = lru_cache(maxsize=1024)(self._named)
        index.executescript(_TABLE)
        index.executemany(_ADD_SHARED, report_rows.read(report / tables.SHARED))
        index.executescript(_INDEXES)

    def where(self, condition: str, parameters: Sequence[object] = ()) -> Iterator[Entry]:
        return database.select(self.index, Entry, f"SELECT * FROM entry WHERE {condition} ORDER BY number", parameters)

    def count(self, condition: str, parameters: Sequence[object] = ()) -> int:
        return int(self.index.execute(f"SELECT count(*) FROM entry WHERE {condition}", parameters).fetchone()[0])

    def numbered(self, number: int) -> Entry:
        return next(self.where("number = ?", [number]))

    def named(self, record_id: str) -> Entry | None:
        """The record that a link to this id means."""
        return self._recently_named(record_id)

    def _named(self, record_id: str) -> Entry | None:
        return next(database.select(self.index, Entry, _NAMED, [record_id]), None) if record_id else None

    def behind(self, finding: Finding) -> Entry | None:
        """One id may stand for an insert and its updates, and for copies that were not written."""
        parameters = [finding.record, finding.file, finding.line, finding.code]
        entry = next(database.select(self.index, Entry, _BEHIND, parameters), None)
        if entry and entry.fate == "merged" and entry.survivor:
            return self.numbered(entry.survivor)
        return entry or self.named(finding.record)

    def ancestors(self, entry: Entry) -> list[Entry]:
        """From the top down. A parent outside the dump has only its id."""
        line = {entry.id: entry}
        while entry.parent and entry.parent not in line and len(line) <= _MOST_ANCESTORS:
            entry = self.named(entry.parent) or Entry(0, entry.parent)
            line[entry.id] = entry
        return list(line.values())[:0:-1]

    def give_pages(self, condition: str, parameters: Sequence[object] = ()) -> None:
        self.index.execute(f"UPDATE entry SET has_page = TRUE WHERE fate != 'merged' AND ({condition})", parameters)
        self._recently_named.cache_clear()
