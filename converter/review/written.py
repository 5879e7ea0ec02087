"""Reads a record or a component back from the finished output."""

import re
import sqlite3
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from converter.index import database
from converter.output.contents import Defined, Span
from converter.review.directory import Entry

_BLOCK = 1 << 20
# The output has no comment or CDATA, so a "<" always starts a tag.
_COMPONENT = re.compile(b"<c ")
# A stretch stops where the next piece starts, so it may leave elements open, or close those of its ancestors.
_PARSER = etree.XMLParser(recover=True, huge_tree=True, resolve_entities=False, collect_ids=False)

_TABLES = """
CREATE TABLE aside.stretch (number INTEGER PRIMARY KEY, part, start, size);
CREATE INDEX aside.stretch_start ON stretch (part, start);
CREATE INDEX aside.defined_id ON defined (id);
"""
_HOLDER = "SELECT number FROM stretch WHERE part = ? AND start <= ? ORDER BY start DESC LIMIT 1"


class _Stretch(NamedTuple):
    """A piece of a record."""

    number: int
    part: int
    start: int
    size: int


class Written:
    def __init__(self, index: sqlite3.Connection, parts: Sequence[Path]) -> None:
        self._index = index
        self._parts = parts
        index.executescript(_TABLES)

    def element(self, entry: Entry) -> etree._Element | None:
        """Its `record` or `c`, without its components."""
        if row := self._index.execute("SELECT root FROM place WHERE seq = ?", [entry.number]).fetchone():
            number, root = entry.number, row[0]
        elif not entry.file and (defined := self._defined(entry)) and defined.stands_alone:
            number = root = defined.root
        else:
            return None
        if not self._divided(root):
            return None
        (at,) = database.select(self._index, _Stretch, "SELECT * FROM stretch WHERE number = ?", [number])
        with self._parts[at.part].open("rb") as file:
            file.seek(at.start)
            return etree.fromstring(file.read(at.size), _PARSER)

    def holder(self, entry: Entry) -> int | None:
        """The number of the description that has this record inside it."""
        defined = self._defined(entry)
        if entry.fate != "written" or not defined or defined.stands_alone or not (span := self._divided(defined.root)):
            return None
        return int(self._index.execute(_HOLDER, [span.part, span.start + defined.offset]).fetchone()[0])

    def _defined(self, entry: Entry) -> Defined | None:
        return next(database.select(self._index, Defined, "SELECT * FROM defined WHERE id = ?", [entry.id]), None)

    def _divided(self, root: int) -> Span | None:
        """The record, if it is in the output. It is divided into stretches when it is first asked for."""
        span = next(database.select(self._index, Span, "SELECT * FROM span WHERE root = ?", [root]), None)
        if span and not self._index.execute("SELECT 1 FROM stretch WHERE number = ?", [root]).fetchone():
            database.insert(self._index, "stretch", self._stretches(span))
        return span

    def _stretches(self, span: Span) -> Iterator[_Stretch]:
        components = self._index.execute("SELECT seq FROM place WHERE root = ?1 AND seq > ?1 ORDER BY seq", [span.root])
        numbers = chain([span.root], (seq for (seq,) in components))
        bounds = chain([span.start], self._component_starts(span), [span.start + span.size])
        for number, (start, end) in zip(numbers, pairwise(bounds), strict=True):
            yield _Stretch(number, span.part, start, end - start)

    def _component_starts(self, span: Span) -> Iterator[int]:
        end = span.start + span.size
        with self._parts[span.part].open("rb") as file:
            for offset in range(span.start, end, _BLOCK):
                file.seek(offset)
                block = file.read(min(_BLOCK + len(_COMPONENT.pattern) - 1, end - offset))
                yield from (offset + match.start() for match in _COMPONENT.finditer(block))
