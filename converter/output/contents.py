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

    @property
    def stands_alone(self) -> bool:
        return self.root < 0


class Contents:
    def __init__(self, index: sqlite3.Connection, parts: Parts) -> None:
        self._parts = parts
        self._spans = database.Buffer(index, "span")
        self._defined = database.Buffer(index, "defined")
        self.spare_roots = count(-1, -1)
        index.executescript(_TABLES)

    def begins_definition(self, shared_id: str, root: int) -> None:
        self._defined.add(Defined(shared_id, root, self._parts.offset_in_record))

    def ends_record(self, root: int) -> None:
        self._spans.add(Span(root, *self._parts.end_record()))

    def flush(self) -> None:
        self._spans.flush()
        self._defined.flush()
