"""The tables of the index, a scratch SQLite file."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path

_SCHEMA = """
PRAGMA page_size = 16384; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -8000;

-- Filled by the first pass. A column that is joined to a `seq` must be INTEGER too, or SQLite ignores its index.
CREATE TABLE file (id INTEGER PRIMARY KEY, name, system, container, formats);
CREATE TABLE record (seq INTEGER PRIMARY KEY, id, header_id, updated, kind, action, cascade, parent, hidden,
                     problem, value, guesses_kind);
CREATE TABLE piece (seq INTEGER PRIMARY KEY, record, parent, file, line, kind, legacy, code, systems, name, entity,
                    stub, has_level, state, hides, deleted, size, problem, detail);
CREATE TABLE body (seq INTEGER PRIMARY KEY, writer, start, source_size, lines_size, normalised_size);
CREATE TABLE name (key, seq INTEGER, is_alias, spelling);
CREATE TABLE authority (code, seq INTEGER);
CREATE INDEX authority_seq ON authority (seq);
CREATE TABLE link (seq INTEGER, n INTEGER, role, relation, system, cites, PRIMARY KEY (seq, n)) WITHOUT ROWID;

-- A piece's identity in the output. `stated`: its body names its system. `version` counts the uses of its id.
CREATE TABLE node (seq INTEGER PRIMARY KEY, kind, legacy, id, code, system, stated, state, action, entity,
                   version, is_renamed);
-- A piece that is not written as itself: 'rejected', 'repeated' or 'merged'.
CREATE TABLE fate (seq INTEGER PRIMARY KEY, fate, code, value, survivor INTEGER);
CREATE INDEX fate_survivor ON fate (survivor);
CREATE TABLE remark (seq INTEGER, code, value, is_planned);
CREATE INDEX remark_seq ON remark (seq);
"""

# Made again each time that the output is planned.
_PLAN = """
DELETE FROM remark WHERE is_planned;
DROP TABLE IF EXISTS place; DROP TABLE IF EXISTS resolved; DROP TABLE IF EXISTS backlink; DROP TABLE IF EXISTS turn;
DROP TABLE IF EXISTS outdated;
CREATE TABLE place (seq INTEGER PRIMARY KEY, root INTEGER, depth, parent, previous, units_above);
CREATE TABLE resolved (seq INTEGER, n, role, cites, id, kind, entity, name, problem, relation,
                       PRIMARY KEY (seq, n)) WITHOUT ROWID;
CREATE TABLE backlink (target, role, source, kind, entity, relation,
                       PRIMARY KEY (target, role, source, relation)) WITHOUT ROWID;
CREATE TABLE outdated (seq INTEGER PRIMARY KEY);
CREATE TABLE turn (position INTEGER PRIMARY KEY, root INTEGER);
"""

_ROWS_AT_ONCE = 2000


def create(path: Path) -> sqlite3.Connection:
    index = sqlite3.connect(path)
    index.executescript(_SCHEMA)
    return index


def clear_plan(index: sqlite3.Connection) -> None:
    index.executescript(_PLAN)


@contextmanager
def reading(path: Path) -> Iterator[sqlite3.Connection]:
    with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as index:
        yield index


def insert(index: sqlite3.Connection, table: str, rows: Iterable[tuple[object, ...]]) -> None:
    """In lots, so that `rows` may itself query the index."""
    remaining = iter(rows)
    while lot := list(islice(remaining, _ROWS_AT_ONCE)):
        index.executemany(f"INSERT INTO {table} VALUES ({','.join('?' * len(lot[0]))})", lot)


def remark(index: sqlite3.Connection, seq: int, code: str, value: str, is_planned: bool = False) -> None:
    index.execute("INSERT INTO remark VALUES (?, ?, ?, ?)", (seq, code, value, is_planned))


def set_aside(
    index: sqlite3.Connection, seq: int, fate: str, code: str, value: str, survivor: int | None = None
) -> None:
    index.execute("INSERT OR REPLACE INTO fate VALUES (?, ?, ?, ?, ?)", (seq, fate, code, value, survivor))


def reject(index: sqlite3.Connection, seq: int, code: str, value: str) -> None:
    """A record that was merged into this one is rejected with it."""
    set_aside(index, seq, "rejected", code, value)
    index.execute(
        "UPDATE fate SET fate = 'rejected', code = ?, value = ? WHERE survivor = ? AND fate = 'merged'",
        (code, value, seq),
    )
