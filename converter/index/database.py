"""The tables of the index, a scratch SQLite file."""

import os
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import chain, islice, repeat, starmap
from pathlib import Path, PurePath
from typing import Any, NamedTuple, Protocol, TypeVar
from urllib.parse import quote

_SCHEMA = """
PRAGMA page_size = 16384; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -8000;

-- Filled by the first pass. A column that is joined to a `seq` must be INTEGER too, or SQLite ignores its index.
CREATE TABLE file (id INTEGER PRIMARY KEY, name, system, container, formats, exporter);
-- `rank` is the place of a record in time, where that is not its `seq`.
CREATE TABLE record (seq INTEGER PRIMARY KEY, id, header_id, updated, kind, action, cascade, parent, hidden,
                     problem, value, guesses_kind, sets, taken, rank INTEGER);
CREATE TABLE page (file INTEGER PRIMARY KEY, repository, responded, prefix, resumes, token, token_line);
CREATE TABLE piece (seq INTEGER PRIMARY KEY, record, parent, file, line, kind, legacy, code, systems, name, entity,
                    stub, has_level, traits, state, hides, deleted, dates, size, problem, detail);
CREATE TABLE body (seq INTEGER PRIMARY KEY, writer, start, source_size, lines_size, normalised_size);
CREATE TABLE name (key, seq INTEGER, is_alias, spelling);
CREATE TABLE authority (code, seq INTEGER);
CREATE INDEX authority_seq ON authority (seq);

CREATE TABLE node (seq INTEGER PRIMARY KEY, kind, legacy, id, code, system, stated, state, action, entity,
                   version, is_renamed);
-- A piece that is not written as itself: 'rejected', 'repeated', 'merged', or 'previous' for one of an earlier run.
CREATE TABLE fate (seq INTEGER PRIMARY KEY, fate, code, value, survivor INTEGER);
CREATE INDEX fate_survivor ON fate (survivor);
CREATE TABLE remark (seq INTEGER, code, value, is_planned);
CREATE INDEX remark_seq ON remark (seq);
"""

# What is written while the workers read the index goes into a second file.
_ASIDE = """
PRAGMA aside.page_size = 16384; PRAGMA aside.journal_mode = OFF; PRAGMA aside.synchronous = OFF;
PRAGMA aside.cache_size = -2000;
"""

# Made again each time that the output is planned.
_PLAN = """
DELETE FROM remark WHERE is_planned;
DROP TABLE IF EXISTS place; DROP TABLE IF EXISTS turn;
CREATE TABLE place (seq INTEGER PRIMARY KEY, root INTEGER, depth, parent, previous, units_above);
CREATE TABLE turn (position INTEGER PRIMARY KEY, root INTEGER);
"""

_ROWS_AT_ONCE = 2000
# The most that every build of SQLite takes.
_VALUES_IN_A_STATEMENT = 999

Selected = TypeVar("Selected")


class Row(Protocol):
    """A named tuple whose fields are columns of its table."""

    @property
    def _fields(self) -> tuple[str, ...]: ...

    def __iter__(self) -> Iterator[object]: ...


class FileRow(NamedTuple):
    id: int
    name: str
    system: str
    container: str
    formats: str
    exporter: str


class PieceRow(NamedTuple):
    """Where a piece stood, and the facts that xslt/facts/ states of it."""

    seq: int
    record: int
    parent: int | None
    file: int
    line: int
    kind: str
    legacy: str
    code: str
    systems: str
    name: str
    entity: str
    stub: bool
    has_level: bool
    traits: str
    state: str
    hides: bool
    deleted: bool
    dates: str
    size: int
    problem: str
    detail: str


class NameRow(NamedTuple):
    """An id or alias by which a piece can be cited."""

    key: str
    seq: int
    is_alias: bool
    spelling: str


class AuthorityRow(NamedTuple):
    code: str
    seq: int


class Lot(NamedTuple):
    """Rows of one table, end to end. So they pass between processes, and into SQLite, in half the time."""

    table: str
    columns: tuple[str, ...]
    values: list[object]

    @classmethod
    def of(cls, table: str, rows: Sequence[Row]) -> "Lot":
        values: list[Any] = list(chain.from_iterable(rows))
        width = len(rows[0]._fields)
        # sqlite3 takes ten times as long over a bool as over an int.
        for column in range(width):
            if isinstance(values[column], bool):
                values[column::width] = map(int, values[column::width])
        return cls(table, rows[0]._fields, values)

    def insert_into(self, index: sqlite3.Connection) -> None:
        width = len(self.columns)
        start = 0
        # Few sizes, since SQLite compiles a statement for each.
        for count in (_VALUES_IN_A_STATEMENT // width, 8, 1):
            marks = ",".join([f"({','.join('?' * width)})"] * count)
            statement = f"INSERT INTO {self.table} ({','.join(self.columns)}) VALUES {marks}"
            while (end := start + count * width) <= len(self.values):
                index.execute(statement, self.values[start:end])
                start = end


class Buffer:
    """For rows that come one at a time. The last of them are inserted only by `flush`."""

    def __init__(self, index: sqlite3.Connection, table: str) -> None:
        self._index = index
        self._table = table
        self._rows: list[Row] = []

    def add(self, row: Row) -> None:
        self._rows.append(row)
        if len(self._rows) >= _ROWS_AT_ONCE:
            self.flush()

    def flush(self) -> None:
        insert(self._index, self._table, self._rows)
        self._rows.clear()


def create(path: Path) -> sqlite3.Connection:
    index = sqlite3.connect(path)
    index.executescript(_SCHEMA)
    index.execute("ATTACH ? AS aside", [os.fsencode(path.with_stem("aside"))])
    index.executescript(_ASIDE)
    return index


def clear_plan(index: sqlite3.Connection) -> None:
    index.executescript(_PLAN)


def uri(path: PurePath) -> str:
    """Without a host, which SQLite refuses: a Windows share goes into the path, as in file:////server/share."""
    name = quote(os.fsencode(path.as_posix()), safe="/:")
    return f"file://{name}" if name.startswith("/") else f"file:///{name}"


@contextmanager
def reading(path: Path) -> Iterator[sqlite3.Connection]:
    with closing(sqlite3.connect(f"{uri(path)}?immutable=1", uri=True)) as index:
        yield index


def insert(index: sqlite3.Connection, table: str, rows: Iterable[Row]) -> None:
    """In lots, so that `rows` may itself query the index."""
    remaining = iter(rows)
    while lot := list(islice(remaining, _ROWS_AT_ONCE)):
        Lot.of(table, lot).insert_into(index)


def select(
    index: sqlite3.Connection, row: Callable[..., Selected], query: str, parameters: Sequence[object] = ()
) -> Iterator[Selected]:
    """`row` is a named tuple or a dataclass. The query's columns must have the names of its first fields."""
    cursor = index.execute(query, parameters)
    columns = tuple([column[0] for column in cursor.description])
    if columns != row.__match_args__[: len(columns)]:  # type: ignore[attr-defined]
        raise TypeError(f"the columns {columns} are not those of {row}")
    if columns == getattr(row, "_fields", None):
        return named(row, cursor)
    return starmap(row, cursor)


def named(row: Callable[..., Selected], plain: Iterable[tuple[object, ...]]) -> Iterator[Selected]:
    """Whole rows as the named tuple `row`, without its own constructor, which is written in Python."""
    return map(tuple.__new__, repeat(row), plain)  # type: ignore[arg-type]


def remark(index: sqlite3.Connection, seq: int, code: str, value: str, is_planned: bool = False) -> None:
    index.execute("INSERT INTO remark VALUES (?, ?, ?, ?)", (seq, code, value, is_planned))


def aim_delete(index: sqlite3.Connection, seq: int, kind: str, legacy: str, systems: str) -> None:
    """Tells a delete without a body which record it means."""
    index.execute("UPDATE record SET id = ?, kind = ?, guesses_kind = FALSE WHERE seq = ?", (legacy, kind, seq))
    index.execute("UPDATE piece SET systems = ? WHERE seq = ?", (systems, seq))


def set_aside(
    index: sqlite3.Connection, seq: int, fate: str, code: str, value: str, survivor: int | None = None
) -> None:
    index.execute("INSERT OR REPLACE INTO fate VALUES (?, ?, ?, ?, ?)", (seq, fate, code, value, survivor))


def reject(index: sqlite3.Connection, seq: int, code: str, value: str) -> None:
    """A record that was merged into this one is rejected with it. One that a later harvest has replaced stays so."""
    if index.execute("SELECT 1 FROM fate WHERE seq = ? AND code = 'superseded'", (seq,)).fetchone():
        return
    set_aside(index, seq, "rejected", code, value)
    index.execute(
        "UPDATE fate SET fate = 'rejected', code = ?, value = ? WHERE survivor = ? AND fate = 'merged'",
        (code, value, seq),
    )
