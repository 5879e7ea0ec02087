"""OAI-PMH: joins the pages of a list, and settles the harvests of one record by their datestamps."""

import sqlite3
from collections.abc import Iterator
from datetime import UTC, datetime
from itertools import groupby
from typing import NamedTuple
from urllib.parse import unquote

from converter import kinds
from converter.envelopes import headers
from converter.envelopes.items import OAI_CONTAINER, Page, Record
from converter.index import database

_HARVESTS = """
SELECT r.header_id AS identifier, r.seq, r.action = 'delete' OR p.deleted AS is_delete, p.size > 0 AS has_body,
       CASE WHEN p.kind != '' THEN p.kind ELSE r.kind END AS kind,
       CASE WHEN p.legacy != '' THEN p.legacy ELSE r.id END AS legacy,
       p.systems, r.updated, page.responded, f.name AS file, p.line
FROM file f CROSS JOIN page ON page.file = f.id CROSS JOIN piece p ON p.file = f.id CROSS JOIN record r ON r.seq = p.seq
WHERE f.container = ? AND r.header_id != '' ORDER BY r.header_id, r.seq
"""


class _Harvest(NamedTuple):
    identifier: str
    seq: int
    is_delete: bool
    has_body: bool
    kind: str
    legacy: str
    systems: str
    updated: str
    responded: str
    file: str
    line: int

    @property
    def time(self) -> tuple[datetime, datetime]:
        """A datestamp may be only a day. Of two equal ones, the later response has the later state."""
        return _moment(self.updated), _moment(self.responded)


def join_pages(index: sqlite3.Connection) -> Iterator[tuple[str, Page]]:
    """Gives each resumed page the prefix of its list. Yields, with its file, each page whose next is missing."""
    pages = list(database.select(index, Page, "SELECT * FROM page ORDER BY file"))
    answers: dict[tuple[str, str], list[Page]] = {}
    for page in pages:
        if page.resumes:
            answers.setdefault(_link(page, page.resumes), []).append(page)
    prefixes: dict[int, set[str]] = {}
    waiting = [(page, page.prefix) for page in pages if page.prefix]
    while waiting:
        page, prefix = waiting.pop()
        for following in answers.get(_link(page, page.token), ()):
            if not following.prefix and prefix not in prefixes.setdefault(following.file, set()):
                prefixes[following.file].add(prefix)
                waiting.append((following, prefix))
    if pages:
        index.execute("CREATE INDEX piece_file ON piece (file)")
    for file, found in prefixes.items():
        # Two lists may use one token, and then it tells nothing.
        if len(found) == 1:
            _read_again(index, file, found.pop())
    for page in pages:
        if page.token and all(each is page for each in answers.get(_link(page, page.token), ())):
            yield index.execute("SELECT name FROM file WHERE id = ?", (page.file,)).fetchone()[0], page


def _link(page: Page, token: str) -> tuple[str, str]:
    return page.repository.partition("?")[0].partition("//")[2].rstrip("/").lower(), unquote(token)


def _read_again(index: sqlite3.Connection, file: int, prefix: str) -> None:
    query = f"SELECT {', '.join(Record._fields)} FROM record WHERE seq IN (SELECT seq FROM piece WHERE file = ?)"
    for record in list(database.select(index, Record, query, (file,))):
        known = headers.with_prefix(record, prefix)
        index.execute(
            "UPDATE record SET id = ?, kind = ?, guesses_kind = ? WHERE seq = ?",
            (known.id, known.kind, known.guesses_kind, record.seq),
        )


def settle(index: sqlite3.Connection) -> None:
    """Runs before ids are given, since a delete may have only its OAI identifier."""
    if not index.execute("SELECT 1 FROM page").fetchone():
        return
    index.execute("CREATE INDEX piece_record ON piece (record)")
    index.execute(f"CREATE TABLE harvest AS {_HARVESTS}", (OAI_CONTAINER,))
    harvests = database.select(index, _Harvest, "SELECT * FROM harvest ORDER BY rowid")
    for _, same in groupby(harvests, key=lambda each: each.identifier):
        for history in _histories(list(same)):
            _settle_history(index, history)


def _histories(harvests: list[_Harvest]) -> Iterator[list[_Harvest]]:
    """Some repositories number each kind of record apart, and so use one identifier for several."""
    if len(harvests) > 1:
        families = {kinds.family(each.kind) for each in harvests if each.has_body}
        for family in sorted(families):
            meant = (family, "") if len(families) == 1 else (family,)
            yield [each for each in harvests if kinds.family(each.kind) in meant or _may_be(each, family, families)]


def _may_be(delete: _Harvest, family: str, families: set[str]) -> bool:
    """A header names only a standard, which finding aids share with descriptions."""
    return not delete.has_body and delete.kind == "CA" and family == "SR" and "CA" not in families


def _settle_history(index: sqlite3.Connection, harvests: list[_Harvest]) -> None:
    in_time = sorted(harvests, key=lambda each: (each.time, each.is_delete, each.file, each.seq))
    described = next(each for each in in_time if each.has_body)
    for rank, harvest in zip(sorted(each.seq for each in harvests), in_time, strict=True):
        index.execute("UPDATE record SET rank = ? WHERE seq = ?", (rank, harvest.seq))
        if harvest.has_body:
            described = harvest
        elif harvest.is_delete:
            database.aim_delete(index, harvest.seq, described.kind, described.legacy, described.systems)
    for is_delete, run in groupby(in_time, key=lambda each: each.is_delete):
        *earlier, last = run
        for harvest in earlier:
            if not is_delete and last.has_body and harvest.time < last.time:
                _supersede(index, harvest, last)


def _supersede(index: sqlite3.Connection, earlier: _Harvest, later: _Harvest) -> None:
    """With all its components: one that the later harvest lacks has been withdrawn."""
    for (seq,) in index.execute("SELECT seq FROM piece WHERE record = ?", (earlier.seq,)).fetchall():
        database.set_aside(index, seq, "repeated", "superseded", f"{later.file}:{later.line}")


def _moment(text: str) -> datetime:
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        return datetime.min.replace(tzinfo=UTC)
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)
