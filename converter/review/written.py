"""Finds each record and component in the finished output, so that a few can be read without parsing the rest."""

import re
import sqlite3
from collections.abc import Iterator, Sequence
from itertools import count, pairwise
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from converter.index import database
from converter.review.directory import Entry

_BLOCK = 1 << 20
# The output has no comment or CDATA, so a "<" always starts a tag.
_START = re.compile(rb"<(?:c |record>\s*<recordHeader[^>]*>\s*<id>([^<]*))")
_NOT_ALPHANUMERIC = re.compile(r"[^A-Za-z0-9]")
# A stretch stops where the next piece starts, so it may leave elements open, or close those of its ancestors.
_PARSER = etree.XMLParser(recover=True, huge_tree=True, resolve_entities=False, collect_ids=False)

_TABLE = "CREATE TABLE stretch (number INTEGER PRIMARY KEY, part, start, size)"
_IN_ORDER = """
SELECT place.seq, place.depth, n.id FROM turn CROSS JOIN place ON place.root = turn.root
CROSS JOIN node n ON n.seq = place.seq ORDER BY turn.position, place.seq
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
        index.execute(_TABLE)
        database.insert(index, "stretch", self._stretches())

    def element(self, entry: Entry) -> etree._Element | None:
        """Its `record` or `c`, without its components."""
        at = next(database.select(self._index, _Stretch, "SELECT * FROM stretch WHERE number = ?", [entry.number]), None)
        if at is None:
            return None
        with self._parts[at.part].open("rb") as file:
            file.seek(at.start)
            return etree.fromstring(file.read(at.size), _PARSER)

    def _stretches(self) -> Iterator[_Stretch]:
        """The pieces come in the order of the plan. Any other record among them is a shared one."""
        pieces = self._index.execute(_IN_ORDER)
        seq, depth, new_id = next(pieces, (0, 0, ""))
        shared = count(self._index.execute("SELECT max(number) + 1 FROM entry").fetchone()[0])
        for part, path in enumerate(self._parts):
            for start, size, header_id in _starts(path):
                if header_id is None or (seq and not depth and _is_same_id(header_id, new_id)):
                    yield _Stretch(seq, part, start, size)
                    seq, depth, new_id = next(pieces, (0, 0, ""))
                else:
                    number = next(shared)
                    database.insert(self._index, "entry", [Entry(number, header_id)])
                    yield _Stretch(number, part, start, size)


def _is_same_id(header_id: str, new_id: str) -> bool:
    """A header's id is a token, with "_" for each character that a token cannot have."""
    return header_id == new_id or _NOT_ALPHANUMERIC.sub("", header_id) == _NOT_ALPHANUMERIC.sub("", new_id)


def _starts(path: Path) -> Iterator[tuple[int, int, str | None]]:
    """Each piece's start and size, and the id in its header if it is no component."""
    offset, held = 0, b""
    with path.open("rb") as file:
        while True:
            block = file.read(_BLOCK)
            held += block
            found = [(match.start(), match[1]) for match in _START.finditer(held)]
            for (start, header_id), (end, _) in pairwise(found if block else [*found, (len(held), None)]):
                yield offset + start, end - start, None if header_id is None else header_id.decode()
            if not block:
                return
            if found:
                offset, held = offset + found[-1][0], held[found[-1][0] :]
