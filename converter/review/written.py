"""Finds each record and component in the finished output, so that a few can be read without parsing the rest."""

import re
import sqlite3
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from converter.index import database
from converter.review.directory import Entry
from converter.xmltools import unescape

_BLOCK = 1 << 20
# The output has no comment or CDATA, so a "<" always starts a tag.
_START = re.compile(rb"<(?:c |record>\s*<recordHeader[^>]*>\s*<id>([^<]*))")
# A shared record that has no envelope of its own stands inside a description, with its id under this type.
_DEFINITION = re.compile(rb'="Identificativo(?:Toponimo|Soggetto)?"[^<>]*>([^<]+)')
_NOT_IN_TOKEN = re.compile(r"[^A-Za-z0-9.\-]")
# A stretch stops where the next piece starts, so it may leave elements open, or close those of its ancestors.
_PARSER = etree.XMLParser(recover=True, huge_tree=True, resolve_entities=False, collect_ids=False)

_TABLES = """
CREATE TABLE stretch (number INTEGER PRIMARY KEY, part, start, size);
CREATE TABLE awaited (token, position, root INTEGER, PRIMARY KEY (token, position)) WITHOUT ROWID;
INSERT INTO awaited SELECT token(n.id), position, root FROM turn JOIN node n ON n.seq = root;
INSERT INTO awaited SELECT token(id), -number, number FROM entry WHERE file = '';
CREATE TABLE definition (id PRIMARY KEY, holder INTEGER) WITHOUT ROWID;
"""


class _Stretch(NamedTuple):
    number: int
    part: int
    start: int
    size: int


class Written:
    def __init__(self, index: sqlite3.Connection, parts: Sequence[Path]) -> None:
        self._index = index
        self._parts = parts
        index.create_function("token", 1, _token, deterministic=True)
        index.executescript(_TABLES)
        database.insert(index, "stretch", self._stretches())

    def element(self, entry: Entry) -> etree._Element | None:
        """Its `record` or `c`, without its components."""
        at = next(
            database.select(self._index, _Stretch, "SELECT * FROM stretch WHERE number = ?", [entry.number]), None
        )
        if at is None:
            return None
        with self._parts[at.part].open("rb") as file:
            file.seek(at.start)
            return etree.fromstring(file.read(at.size), _PARSER)

    def holder(self, entry: Entry) -> int | None:
        """The number of the description that has this record inside it."""
        row = self._index.execute("SELECT holder FROM definition WHERE id = ?", [entry.id]).fetchone()
        return row[0] if row and entry.fate == "written" else None

    def _stretches(self) -> Iterator[_Stretch]:
        numbers: Iterator[int] = iter(())
        for part, path in enumerate(self._parts):
            for start, size, header_id, defined in _starts(path):
                if header_id is not None:
                    numbers = self._numbers_in(header_id)
                if number := next(numbers, 0):
                    yield _Stretch(number, part, start, size)
                    for each in defined:
                        self._index.execute(
                            "INSERT OR IGNORE INTO definition VALUES (?, ?)", [unescape(each.decode()), number]
                        )

    def _numbers_in(self, header_id: str) -> Iterator[int]:
        """Of a record and then of its components. Records with one id are written in the order of the plan."""
        token = _token(header_id)
        query = "SELECT position, root FROM awaited WHERE token = ? ORDER BY position LIMIT 1"
        if row := self._index.execute(query, [token]).fetchone():
            position, root = row
            self._index.execute("DELETE FROM awaited WHERE token = ? AND position = ?", [token, position])
            yield root
            components = self._index.execute("SELECT seq FROM place WHERE root = ?1 AND seq > ?1 ORDER BY seq", [root])
            yield from (seq for (seq,) in components)


def _token(record_id: str) -> str:
    """The same for an id and for its spelling in a header, which has "_" for each character that it cannot take."""
    return _NOT_IN_TOKEN.sub("_", record_id)


def _starts(path: Path) -> Iterator[tuple[int, int, str | None, list[bytes]]]:
    """Each piece's start and size, the id in its header if it is no component, and the ids that it defines."""
    offset, held = 0, b""
    with path.open("rb") as file:
        while True:
            block = file.read(_BLOCK)
            held += block
            found = [(match.start(), match[1]) for match in _START.finditer(held)]
            for (start, header_id), (end, _) in pairwise(found if block else [*found, (len(held), None)]):
                defined = _DEFINITION.findall(held, start, end)
                yield offset + start, end - start, None if header_id is None else header_id.decode(), defined
            if not block:
                return
            if found:
                offset, held = offset + found[-1][0], held[found[-1][0] :]
