"""Places each written piece in a tree. A piece whose parent is not written there starts a record of its own."""

import sqlite3
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from converter.index import database

_PIECES = """
SELECT seq, p.parent, n.id, fate.fate, r.parent
FROM piece p JOIN node n USING (seq) LEFT JOIN fate USING (seq) LEFT JOIN record r USING (seq) ORDER BY seq
"""


class _Place(NamedTuple):
    seq: int
    root: int
    depth: int
    parent: str
    previous: str


@dataclass(slots=True)
class _Ancestor:
    seq: int
    id: str
    fate: str | None
    root: int
    depth: int
    last_child: str = ""


def place(index: sqlite3.Connection) -> None:
    database.insert(index, "place", _places(index))
    index.execute("CREATE INDEX place_root ON place (root, seq, depth)")


def _places(index: sqlite3.Connection) -> Iterator[_Place]:
    ancestors: list[_Ancestor] = []
    for seq, parent_seq, new_id, fate, cut_from in index.execute(_PIECES):
        while ancestors and ancestors[-1].seq != parent_seq:
            ancestors.pop()
        root, depth, parent_id, previous = seq, 0, cut_from or "", ""
        if ancestors:
            parent = ancestors[-1]
            parent_id = parent.id
            if parent.fate is None:
                root, depth, previous = parent.root, parent.depth + 1, parent.last_child
                parent.last_child = parent.last_child if fate else new_id
            elif parent.fate == "rejected" and not fate:
                database.remark(index, seq, "parent-rejected", parent.id, is_planned=True)
        ancestors.append(_Ancestor(seq, new_id, fate, root, depth))
        if not fate:
            yield _Place(seq, root, depth, parent_id, previous)
