"""The text of each piece, in scratch files beside the index. Each process that reads the dump appends to its own.

In SQLite, all of it would have to pass through the parent process.
"""

import os
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import lru_cache
from pathlib import Path
from typing import BinaryIO, NamedTuple

COLUMNS = "b.writer, b.start, b.source_size, b.lines_size, b.normalised_size"

Address = tuple[int, int, int, int, int]
"""The values of COLUMNS, in the table `body`."""


class Body(NamedTuple):
    source: bytes
    lines: bytes
    normalised: str


def append(index: Path, bodies: Iterable[Body]) -> list[Address]:
    addresses = []
    parts = []
    writer = os.getpid()
    with _path(index, writer).open("ab") as file:
        start = file.tell()
        for source, lines, text in bodies:
            normalised = text.encode()
            parts += [source, lines, normalised]
            addresses.append((writer, start, len(source), len(lines), len(normalised)))
            start += len(source) + len(lines) + len(normalised)
        file.write(b"".join(parts))
    return addresses


class Shelf:
    """Reads them back."""

    def __init__(self, index: Path, stack: ExitStack) -> None:
        def opened(writer: int) -> BinaryIO:
            return stack.enter_context(_path(index, writer).open("rb", buffering=64 * 1024))

        self._file = lru_cache(maxsize=None)(opened)

    def read(self, writer: int, start: int, source_size: int, lines_size: int, normalised_size: int) -> Body:
        file = self._file(writer)
        file.seek(start)
        return Body(file.read(source_size), file.read(lines_size), file.read(normalised_size).decode())


@contextmanager
def shelf(index: sqlite3.Connection) -> Iterator[Shelf]:
    (_, _, path) = index.execute("PRAGMA database_list").fetchone()
    with ExitStack() as stack:
        yield Shelf(Path(path), stack)


def _path(index: Path, writer: int) -> Path:
    return index.with_name(f"bodies-{writer}")
