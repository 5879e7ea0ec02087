"""Settles the pieces that share an id. The outcome does not depend on the order of the input files."""

import hashlib
import re
import sqlite3
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from converter import kinds
from converter.envelopes.items import OAI_CONTAINER
from converter.index import bodies, database
from converter.xmltools import unescape

_PLACES_AND_EMPTY_DSC = re.compile(r' _(?:n|at)="[^"]*"|<(?:dsc|dropped) [^<>]*/>')
_ID_OR_TITLE = re.compile(r"<unit(id|title) [^<>]*(?<!/)>(.*?)</unit\1>", re.DOTALL)

_USES = """
SELECT p.stub AS is_stub, rank() OVER (ORDER BY CASE f.container WHEN ? THEN r.updated END DESC) AS age,
       f.name AS file, n.seq, p.line, p.record, n.kind, n.action, p.name, n.legacy
FROM node n JOIN piece p USING (seq) JOIN file f ON f.id = p.file
JOIN record r ON r.seq = p.record
WHERE n.id = ? AND n.seq NOT IN (SELECT seq FROM fate) ORDER BY coalesce(r.rank, r.seq), n.seq
"""


class _Use(NamedTuple):
    # The first four rank the uses of an id: a full record, the latest harvest, then by file name and position.
    is_stub: bool
    age: int
    file: str
    seq: int
    line: int
    record: int
    kind: str
    action: str
    name: str
    legacy: str
    digest: bytes = b""
    ids_and_titles: frozenset[str] = frozenset()

    @property
    def where(self) -> str:
        return f"{self.file}:{self.line}"

    def adds_nothing_to(self, other: "_Use") -> bool:
        return self.name == other.name and self.ids_and_titles - {self.legacy} <= other.ids_and_titles


def settle_within_kinds(index: sqlite3.Connection) -> None:
    """An id's inserts compete; its updates and deletes are its history."""
    for new_id, uses in _shared_ids(index):
        suffixes = count(2)
        for kind in sorted({use.kind for use in uses}):
            own = [use for use in uses if use.kind == kind]
            written = {seq for life in _lives(own) for seq in _settle_life(index, new_id, life, suffixes)}
            for version, use in enumerate((use for use in own if use.seq in written), start=1):
                index.execute("UPDATE node SET version = ? WHERE seq = ?", (version, use.seq))


def settle_between_kinds(index: sqlite3.Connection) -> None:
    """Runs after merging, since a creator and a custodian may share an id by being one agent."""
    for new_id, uses in _shared_ids(index):
        winner = min(uses, key=lambda use: (use.action == "delete", use))
        suffixes = count(2)
        for use in uses:
            # A delete of another kind would remove the winner. A description, though, may have changed its level.
            is_harmless = use.action == "delete" and (
                winner.action == "delete" or {use.kind, winner.kind} <= kinds.DESCRIPTIONS
            )
            if use.kind != winner.kind and not is_harmless:
                _clash(index, new_id, use, winner, suffixes)


def _shared_ids(index: sqlite3.Connection) -> Iterator[tuple[str, list[_Use]]]:
    index.executescript(
        "DROP TABLE IF EXISTS shared; CREATE TABLE shared AS SELECT id FROM node GROUP BY id HAVING count(*) > 1"
    )
    with bodies.shelf(index) as shelf:
        for (new_id,) in index.execute("SELECT id FROM shared"):
            found = database.select(index, _Use, _USES, (OAI_CONTAINER, new_id))
            uses = [_with_content(use, shelf.read(use.seq).normalised) for use in found]
            if uses:
                yield new_id, uses


def _with_content(use: _Use, normalised: str) -> _Use:
    texts = frozenset(_PLACES_AND_EMPTY_DSC.sub("", text) for _, text in _ID_OR_TITLE.findall(normalised))
    return use._replace(digest=_digest(normalised, use.kind), ids_and_titles=frozenset(map(unescape, texts)))


def _digest(normalised: str, kind: str) -> bytes:
    """Of a description, without what differs between two exports of it: its control section, wrapper and components."""
    start = normalised.find("<did ") if kind in kinds.DESCRIPTIONS else -1
    content = _PLACES_AND_EMPTY_DSC.sub("", normalised[max(start, 0) :])
    content = content.removesuffix("</archdesc></ead>").removesuffix("</c>")
    return hashlib.blake2b(unescape(content).encode(), digest_size=12).digest()


def _lives(uses: list[_Use]) -> Iterator[list[_Use]]:
    """After a delete, an id is free to be inserted again."""
    life: list[_Use] = []
    for use in uses:
        if life and life[-1].action == "delete" and use.action != "delete":
            yield life
            life = []
        life.append(use)
    yield life


def _settle_life(index: sqlite3.Connection, new_id: str, life: list[_Use], suffixes: Iterator[int]) -> list[int]:
    """Returns the pieces that are written under this id."""
    written: list[_Use] = []
    seen: dict[bytes, _Use] = {}
    for use in sorted(use for use in life if use.action == "insert"):
        twin = seen.get(use.digest)
        # Two components without ids are two things, however alike.
        if twin and (use.legacy or twin.record != use.record):
            _repeat(index, use, twin)
        elif not written:
            written.append(use)
        elif use.is_stub and use.legacy and use.adds_nothing_to(written[0]):
            _repeat(index, use, written[0])
        else:
            _clash(index, new_id, use, written[0], suffixes)
        seen.setdefault(use.digest, use)
    previous = None
    for use in life:
        if use.action == "insert":
            continue
        if previous and previous.action == use.action and (use.action == "delete" or previous.digest == use.digest):
            _repeat(index, use, previous)
        elif previous and previous.record == use.record:
            _clash(index, new_id, use, previous, suffixes)
        else:
            written.append(previous := use)
    return [use.seq for use in written]


def _repeat(index: sqlite3.Connection, use: _Use, original: _Use) -> None:
    """A mark that hides either copy hides the record."""
    query = "UPDATE node SET state = 'hidden' WHERE seq = ? AND (SELECT state FROM node WHERE seq = ?) = 'hidden'"
    index.execute(query, (original.seq, use.seq))
    database.set_aside(index, use.seq, "repeated", "repeated-record", original.where, original.seq)


def _clash(index: sqlite3.Connection, new_id: str, use: _Use, winner: _Use, suffixes: Iterator[int]) -> None:
    """Within one tree the nesting tells the two apart, so the second needs only another id. So does a derived id."""
    if use.legacy and use.record != winner.record:
        database.reject(index, use.seq, "id-clash", winner.where)
        return
    suffix = next(
        n for n in suffixes if not index.execute("SELECT 1 FROM node WHERE id = ?", (f"{new_id}-{n}",)).fetchone()
    )
    index.execute(
        "UPDATE node SET id = id || :suffix, code = code || :suffix, is_renamed = TRUE WHERE seq = :seq",
        {"suffix": f"-{suffix}", "seq": use.seq},
    )
    if use.legacy:
        database.remark(index, use.seq, "renamed-id", f"{use.legacy} ({winner.where})")
