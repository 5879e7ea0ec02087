"""Finds the creators and custodians that may be one agent, for the operator to decide."""

import sqlite3
from collections.abc import Container, Iterator
from typing import NamedTuple

from converter.index import database, names

# Many agents of one name would otherwise give pairs by the square.
_MOST_FOR_A_CUSTODIAN = 5

_TABLES = """
CREATE TABLE name_form (form, is_whole, id, seq INTEGER);
CREATE TABLE look_alike (creator INTEGER, custodian INTEGER, PRIMARY KEY (custodian, creator)) WITHOUT ROWID;
"""
_AGENTS = """
SELECT seq, n.id, p.name, n.entity = 'person' FROM agent JOIN node n USING (seq) JOIN piece p USING (seq)
WHERE n.kind = ? AND seq NOT IN (SELECT seq FROM fate) ORDER BY seq
"""
_CREATORS = "SELECT seq, id FROM name_form WHERE form = ? AND is_whole = ? ORDER BY id LIMIT ?"


class _NameForm(NamedTuple):
    form: str
    is_whole: bool
    id: str
    seq: int


class _Pair(NamedTuple):
    creator: int
    custodian: int


def find(index: sqlite3.Connection, decided: Container[tuple[int | None, int | None]]) -> None:
    """Fills `look_alike` from the agents that merging has left apart."""
    index.executescript(_TABLES)
    if not index.execute(_AGENTS, ("SC",)).fetchone():
        return
    database.insert(index, "name_form", _forms_of_creators(index))
    index.execute("CREATE INDEX name_form_form ON name_form (form, is_whole, id, seq)")
    database.insert(index, "look_alike", (pair for pair in _pairs(index) if pair not in decided))
    index.execute(
        """INSERT INTO remark SELECT custodian, 'look-alike', n.id, FALSE
           FROM look_alike JOIN node n ON n.seq = creator"""
    )


def _forms_of_creators(index: sqlite3.Connection) -> Iterator[_NameForm]:
    for seq, new_id, name, is_person in index.execute(_AGENTS, ("SP",)):
        whole, shortened = names.forms(name, is_person)
        yield _NameForm(whole, True, new_id, seq)
        yield from (_NameForm(form, False, new_id, seq) for form in shortened)


def _pairs(index: sqlite3.Connection) -> Iterator[_Pair]:
    for custodian, _, name, is_person in index.execute(_AGENTS, ("SC",)):
        whole, shortened = names.forms(name, is_person)
        searches = [(whole, True), (whole, False), *((form, True) for form in sorted(shortened))]
        creators = {
            seq: None for search in searches for seq, _ in index.execute(_CREATORS, (*search, _MOST_FOR_A_CUSTODIAN))
        }
        yield from (_Pair(creator, custodian) for creator in list(creators)[:_MOST_FOR_A_CUSTODIAN])
