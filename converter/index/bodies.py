"""The text of each piece, in scratch files beside the index. Each process that reads the dump appends to its own.

In SQLite, all of it would have to pass through the parent process.
"""

import os
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import lru_cache
from pathlib import Path
from typing import BinaryIO, NamedTuple


class Address(NamedTuple):
    """A row of the table `body`."""

    seq: int
    writer: int
    start: int
    source_size: int
    lines_size: int
    normalised_size: int


_ADDRESSES = f"SELECT {', '.join(Address._fields)} FROM body WHERE seq"


class Body(NamedTuple):
    source: bytes
    lines: bytes
    normalised: str


def append(index: Path, bodies: Mapping[int, Body]) -> list[Address]:
    addresses = []
    parts = []
    writer = os.getpid()
    with _path(index, writer).open("ab") as file:
        start = file.tell()
        for seq, (source, lines, text) in bodies.items():
            normalised = text.encode()
            parts += [source, lines, normalised]
            addresses.append(Address(seq, writer, start, len(source), len(lines), len(normalised)))
            start += len(source) + len(lines) + len(normalised)
        file.write(b"".join(parts))
    return addresses


class Shelf:
    """Reads them back."""

    def __init__(self, index: sqlite3.Connection, stack: ExitStack) -> None:
        (_, _, path) = index.execute("PRAGMA database_list").fetchone()

        def opened(writer: int) -> BinaryIO:
            return stack.enter_context(_path(Path(path), writer).open("rb", buffering=64 * 1024))

        self._index = index
        self._file = lru_cache(maxsize=None)(opened)

    def read(self, seq: int) -> Body:
        return self._at(Address._make(self._index.execute(f"{_ADDRESSES} = ?", (seq,)).fetchone()))

    def read_all(self, seqs: Iterable[int]) -> dict[int, Body]:
        found = self._index.execute(f"{_ADDRESSES} IN ({','.join(map(str, seqs))}) ORDER BY writer, start")
        return {at.seq: self._at(at) for at in map(Address._make, found)}

    def _at(self, at: Address) -> Body:
        file = self._file(at.writer)
        file.seek(at.start)
        return Body(file.read(at.source_size), file.read(at.lines_size), file.read(at.normalised_size).decode())


@contextmanager
def shelf(index: sqlite3.Connection) -> Iterator[Shelf]:
    with ExitStack() as stack:
        yield Shelf(index, stack)


def _path(index: Path, writer: int) -> Path:
    return index.with_name(f"bodies-{writer}")
