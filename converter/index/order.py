"""Orders the records: as they came, except that a parent comes before its children."""

import sqlite3
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from converter.index import database

_LINK_TO_PARENT = """
UPDATE place SET parent = coalesce((SELECT id FROM resolved r WHERE r.seq = place.seq AND role = 'parent' AND id != ''
                                    ORDER BY position LIMIT 1), '')
WHERE depth = 0 AND parent = ''
"""

# The SIA has two levels of sub-unit. A parent that is not written is known only by the tree that it stood in.
_COUNT_UNITS_ABOVE = """
UPDATE place SET units_above = (
  SELECT max(1 + EXISTS (SELECT 1 FROM node WHERE (id = above.parent OR seq = p.parent) AND kind = 'UA'))
  FROM node n JOIN piece p USING (seq) LEFT JOIN place above USING (seq) WHERE n.id = place.parent AND n.kind = 'UA')
WHERE parent IN (SELECT id FROM node WHERE kind = 'UA') AND (SELECT kind FROM node WHERE seq = place.seq) = 'UA'
"""

_AWAITED_PARENT = "SELECT parent FROM place JOIN node n USING (seq) WHERE seq = ? AND n.action != 'delete'"

# An id's first use only: a later one must not overtake an earlier delete or update.
_RECORD_OF = """
SELECT place.root, n.action FROM node n CROSS JOIN place USING (seq) CROSS JOIN piece p USING (seq)
CROSS JOIN record r ON r.seq = p.record WHERE n.id = ? ORDER BY coalesce(r.rank, r.seq), n.seq LIMIT 1
"""

_ROOTS = """
SELECT place.seq, place.parent FROM place JOIN piece p USING (seq) JOIN record r ON r.seq = p.record
WHERE depth = 0 ORDER BY coalesce(r.rank, r.seq), place.seq
"""

_PARENTLESS_UNITS = """
SELECT seq FROM place JOIN node n USING (seq)
WHERE depth = 0 AND parent = '' AND n.kind IN ('UA', 'UD') AND n.action != 'delete'
"""


class _Turn(NamedTuple):
    root: int


def arrange(index: sqlite3.Connection) -> None:
    index.execute(_LINK_TO_PARENT)
    database.insert(index, "turn", map(_Turn, _parents_first(index)))
    index.execute(_COUNT_UNITS_ABOVE)


def reject_parentless_units(index: sqlite3.Connection) -> bool:
    """The schema requires a unit's parent, and none can be made up."""
    changes = index.total_changes
    index.execute(f"INSERT INTO fate SELECT seq, 'rejected', 'missing-parent', '', NULL FROM ({_PARENTLESS_UNITS})")
    return index.total_changes > changes


def _parents_first(index: sqlite3.Connection) -> Iterator[int]:
    (last,) = index.execute("SELECT coalesce(max(seq), 0) FROM piece").fetchone()
    is_placed = bytearray(last + 1)

    @lru_cache(maxsize=256)
    def record_of(new_id: str) -> int | None:
        root, action = index.execute(_RECORD_OF, (new_id,)).fetchone() or (None, "")
        return None if action == "delete" else root

    def is_awaited(new_id: str) -> bool:
        return (record := record_of(new_id)) is not None and not is_placed[record]

    def unplaced_line(root: int) -> list[int]:
        """The record and those of its ancestors that are not yet in the order, from the bottom up."""
        line = {root: None}
        record: int | None = root
        while (row := index.execute(_AWAITED_PARENT, (record,)).fetchone()) and (record := record_of(row[0])):
            if is_placed[record]:
                break
            if record in line:
                _break_cycle(index, list(line)[list(line).index(record) :])
                return unplaced_line(root)
            line[record] = None
        return list(line)

    for root, parent in index.execute(_ROOTS):
        if is_placed[root]:
            continue
        for record in reversed(unplaced_line(root)) if parent and is_awaited(parent) else (root,):
            is_placed[record] = True
            yield record


def _break_cycle(index: sqlite3.Connection, cycle: list[int]) -> None:
    """At its lowest id, so that the order of the files does not matter; at a complesso if there is one."""
    query = "SELECT n.kind != 'CA', n.id, seq, parent FROM node n JOIN place USING (seq) WHERE seq = ?"
    _, _, seq, parent = min(index.execute(query, (member,)).fetchone() for member in cycle)
    index.execute("UPDATE place SET parent = '' WHERE seq = ?", (seq,))
    database.remark(index, seq, "link-cycle", parent, is_planned=True)
