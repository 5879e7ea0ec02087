"""Gathers the citations of a dump on disk, and settles what each shared record says and where it is defined."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence, Set
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

from converter import rows
from converter.index import database
from converter.shared_records import earlier
from converter.shared_records.kinds import STANDING_ALONE

# Apart from the index, which must not change while the workers read it.
_SCHEMA = """
PRAGMA page_size = 16384; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -2000;
CREATE TABLE earlier (id PRIMARY KEY, name, rank) WITHOUT ROWID;
"""
_ATTEMPT = """
DROP TABLE IF EXISTS citation; DROP TABLE IF EXISTS entry; DROP TABLE IF EXISTS discounted;
CREATE TABLE discounted (seq INTEGER PRIMARY KEY);
CREATE TABLE citation (id, kind, row, rank, seq, start, hook);
CREATE TABLE entry (id, kind, rank, row, other_names, seq, hook);
"""
_FORMS = """
SELECT id, kind, row, max(c.rank) AS rank, count(*) AS uses, min(seq) AS seq, max(c.rowid) AS last,
       min(hook) AS hook, min(CASE WHEN hook IS NULL THEN start END) AS first_without_hook,
       e.name AS earlier_name, e.rank AS earlier_rank
FROM citation c LEFT JOIN earlier e USING (id) GROUP BY id, row ORDER BY id
"""
BEFORE_ALL = -1

Remark = Callable[[str, str, int, str], None]
"""Takes a finding's code and record, the `seq` of the piece that it comes from, and its value."""


class Citation(NamedTuple):
    id: str
    kind: str
    row: str
    rank: int
    seq: int
    start: int
    """The offset of the citing piece in the spool."""
    hook: int | None
    """The offset where that piece can take a definition. Only a description can."""


class Entry(NamedTuple):
    """A shared record to define."""

    id: str
    kind: str
    rank: int
    row: str
    other_names: str
    seq: int
    hook: int


class _Form(NamedTuple):
    """The citations that say the same of one record."""

    id: str
    kind: str
    row: str
    rank: int
    uses: int
    seq: int
    last: int
    hook: int | None
    first_without_hook: int | None
    earlier_name: str
    earlier_rank: int | None
    """None unless an earlier run has defined the record."""


class Register:
    def __init__(self, path: Path, previous: Iterable[Path]) -> None:
        self._database = sqlite3.connect(path)
        self._database.executescript(_SCHEMA)
        self.homeless: list[int] = []
        """The source records that are references, in a dump with no description to hold them."""
        self.waiting = range(0)
        """The offsets from the first citation that comes before its definition to the last such definition."""
        try:
            for report in previous:
                # Of two runs that defined a record, the SIA took the first.
                self._database.executemany("INSERT OR IGNORE INTO earlier VALUES (?, ?, ?)", earlier.defined(report))
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._database.close()

    def begin(self) -> None:
        self._database.executescript(_ATTEMPT)
        self.homeless, self.waiting = [], range(0)

    def add(self, citations: Sequence[Citation], offset: int) -> None:
        """`offset` is where their batch begins in the spool."""
        self._database.executemany(
            f"INSERT INTO citation VALUES (?, ?, ?, ?, ?, ? + {offset}, ? + {offset})", citations
        )

    def discount(self, seqs: Iterable[int]) -> None:
        """What these pieces cite is still defined, but they make nothing visible."""
        self._database.executemany("INSERT OR IGNORE INTO discounted VALUES (?)", ((seq,) for seq in seqs))
        if self._database.execute("SELECT 1 FROM discounted").fetchone():
            self._database.execute("UPDATE citation SET rank = 0 WHERE seq IN discounted")

    def settle(self, spare_hook: int | None, remark: Remark) -> None:
        """`spare_hook` takes the records that no description cites."""
        forms = database.select(self._database, _Form, _FORMS)
        entries = (self._entry(list(own), spare_hook, remark) for _, own in groupby(forms, attrgetter("id")))
        database.insert(self._database, "entry", filter(None, entries))

    def entries(self) -> Iterator[Entry]:
        """In the order of the output."""
        return database.select(self._database, Entry, "SELECT * FROM entry ORDER BY hook, kind DESC, id")

    def sources_of(self, ids: Set[str]) -> Iterator[tuple[int, str]]:
        """The pieces that gave the content of one of these records, each with its id."""
        if ids:
            for seq, shared_id, row in self._database.execute("SELECT seq, id, row FROM citation"):
                if shared_id in ids and _name(row):
                    yield seq, shared_id

    def _entry(self, forms: list[_Form], spare_hook: int | None, remark: Remark) -> Entry | None:
        named = [form for form in forms if _name(form.row)]
        if not named:
            return None
        is_source_record = "\tid=" in named[0].row
        if is_source_record:
            main = max(named, key=attrgetter("last"))
            # Its own row is no citation, and nothing need wait for it.
            forms = [form for form in forms if not _name(form.row)]
            rank = min(main.rank, max((form.rank for form in forms), default=main.rank))
            named = [main]
        else:
            # What only a less visible record says must not become the name.
            main = max(named, key=lambda form: (form.rank, form.uses, len(form.row), form.row))
            rank = main.rank

        if main.earlier_rank is not None:
            if main.earlier_rank < rank:
                remark("shared-less-visible", main.id, main.seq, main.earlier_name)
            if is_source_record:
                remark("shared-defined-otherwise", main.id, main.seq, _content(main.row))
            else:
                _report_other_names(named, {main.earlier_name}, remark)
            return None

        hook = BEFORE_ALL if main.kind in STANDING_ALONE else self._hook(forms, spare_hook)
        if hook is None:
            if is_source_record:
                self.homeless.append(main.seq)
            else:
                remark("theme-link", main.id, main.seq, main.id)
            return None
        other_names = set()
        if len(named) > 1:
            other_names = {_name(form.row) for form in named if form.rank == rank} - {_name(main.row)}
            _report_other_names(named, {_name(main.row), *other_names}, remark)
        return Entry(main.id, main.kind, rank, main.row, rows.listed(sorted(other_names)), main.seq, hook)

    def _hook(self, forms: list[_Form], spare_hook: int | None) -> int | None:
        hooks = [form.hook for form in forms if form.hook is not None]
        hook = min(hooks) if hooks else spare_hook
        unhooked = [form.first_without_hook for form in forms if form.first_without_hook is not None]
        if hook is not None and unhooked and (first := min(unhooked)) < hook:
            start = min(first, self.waiting.start) if self.waiting else first
            self.waiting = range(start, max(hook, self.waiting.stop))
        return hook


def _name(row: str) -> str:
    return row.partition("\tname=")[2].partition("\t")[0]


def _content(row: str) -> str:
    return "; ".join(cell.partition("=")[2] for cell in ("name=" + row.partition("\tname=")[2]).split("\t"))


def _report_other_names(forms: list[_Form], written: set[str], remark: Remark) -> None:
    for form in forms:
        if _name(form.row) not in written:
            remark("shared-defined-otherwise", form.id, form.seq, _name(form.row))
