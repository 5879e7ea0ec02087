"""Where each record and each definition stands in the parts, so that a few can be read back without the rest."""

import sqlite3
from itertools import count
from typing import NamedTuple

from converter.index import database
from converter.output.parts import Parts

_TABLES = """
DROP TABLE IF EXISTS span; DROP TABLE IF EXISTS defined;
CREATE TABLE aside.span (root INTEGER PRIMARY KEY, part, start, size);
CREATE TABLE aside.defined (id, root INTEGER, offset);
"""
_ROWS_HELD = 2000


class Span(NamedTuple):
    root: int
    """The `seq` of the record's first piece. Negative for a shared record, which has none."""
    part: int
    start: int
    size: int


class Defined(NamedTuple):
    id: str
    root: int
    offset: int
    """From the start of the record, which may yet move to another part."""


class Contents:
    def __init__(self, index: sqlite3.Connection, parts: Parts) -> None:
        self._index = index
        self._parts = parts
        self._spans: list[Span] = []
        self._defined: list[Defined] = []
        self.spare_roots = count(-1, -1)
        index.executescript(_TABLES)

    def begins_definition(self, shared_id: str, root: int) -> None:
        self._defined.append(Defined(shared_id, root, self._parts.offset_in_record))
        if len(self._defined) >= _ROWS_HELD:
            self.flush()

    def ends_record(self, root: int) -> None:
        self._spans.append(Span(root, *self._parts.end_record()))
        if len(self._spans) >= _ROWS_HELD:
            self.flush()

    def flush(self) -> None:
        database.insert(self._index, "span", self._spans)
        database.insert(self._index, "defined", self._defined)
        self._spans, self._defined = [], []
