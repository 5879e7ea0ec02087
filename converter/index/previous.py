"""The records of runs that are already imported: their ids and merges hold, and links to them resolve."""

import sqlite3
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from converter import kinds, rows
from converter.index import citations, database
from converter.index.identity import Node


class Earlier(NamedTuple):
    """The two sources of a merged agent are two of these, with one id."""

    id: str
    kind: str
    system: str
    """The one in its id, and after it any other that the source named."""
    legacy: str = ""
    is_delete: bool = False
    stated: bool = False
    name: str = ""
    entity: str = ""
    state: str = ""
    oai: str = ""
    aliases: str = ""


class _Current(NamedTuple):
    seq: int
    id: str
    kind: str
    system: str
    legacy: str
    action: str


_TABLE = f"""
CREATE TABLE earlier ({", ".join(Earlier._fields)}, family, PRIMARY KEY (id, family));
CREATE INDEX earlier_legacy ON earlier (legacy);
CREATE INDEX earlier_oai ON earlier (oai) WHERE oai != '';
CREATE TABLE current ({", ".join(_Current._fields)});
"""
_EARLIER = f"SELECT {', '.join(Earlier._fields)} FROM earlier"
_CURRENT = "SELECT seq, id, kind, system, legacy, action FROM node WHERE seq NOT IN (SELECT seq FROM fate)"
_DELETE = "SELECT seq FROM node WHERE id = ? AND kind = ? AND legacy = ? AND action = 'delete'"
_IS_ABSENT = """
NOT EXISTS (SELECT 1 FROM node n WHERE n.id = earlier.id AND n.kind = earlier.kind AND n.seq <= ?
            AND NOT EXISTS (SELECT 1 FROM fate WHERE fate.seq = n.seq AND fate != 'merged'))
"""
_MERGED_WITH = """
SELECT system, legacy FROM earlier
WHERE kind = 'SC' AND id IN (SELECT id FROM earlier WHERE kind = 'SP' AND (id = ?1 OR legacy = ?1))
"""
_BODILESS_DELETES = """
SELECT seq, r.header_id, r.id, r.kind, r.guesses_kind, f.system FROM record r JOIN piece p USING (seq)
JOIN file f ON f.id = p.file WHERE r.action = 'delete' AND p.size = 0 AND p.systems = ''
"""


class Previous:
    """Its steps stand between those of plan.identify, and do nothing if there was no earlier run."""

    def __init__(self, index: sqlite3.Connection, records: Iterable[Earlier]) -> None:
        self._index = index
        index.executescript(_TABLE)
        for record in records:
            if record.is_delete:
                index.execute("DELETE FROM earlier WHERE id = ?", (record.id,))
            else:
                row = (*record, kinds.family(record.kind))
                index.execute(f"INSERT OR REPLACE INTO earlier VALUES ({','.join('?' * len(row))})", row)
        self._has_any = bool(index.execute("SELECT 1 FROM earlier").fetchone())

    def aim_deletes(self) -> None:
        """A delete without a body means the earlier record with its OAI identifier, or else with its legacy id."""
        deletes = self._index.execute(_BODILESS_DELETES).fetchall() if self._has_any else []
        for seq, header_id, legacy, kind, guesses, file_system in deletes:
            possible = (kind, *kinds.SAME_STANDARD.get(kind, ())) if kind else kinds.NAMES
            found = [each for each in self._where("oai = ? AND oai != ''", header_id) if each.kind in possible]
            if not found and legacy:
                found = [
                    each
                    for each in self._where("legacy = ?", legacy)
                    if each.kind in (possible if guesses or not kind else (kind,))
                    and not each.oai
                    and file_system in ("", *rows.items(each.system))
                ]
            if len(found) == 1:
                database.aim_delete(self._index, seq, found[0].kind, found[0].legacy, found[0].system)

    def restore_ids(self) -> None:
        """For a record whose id was made in another way then, such as with --system."""
        for node, earlier in self._known():
            if earlier.id != node.id and not self._partner(earlier):
                self._rename(node, earlier.id)

    def merges(self) -> list[tuple[str, str]]:
        return [(was.id, node.id) for node, was in self._known() if node.kind == "SC" and self._partner(was)]

    def has_merged(self, creator: str, custodian: str) -> bool:
        """By the ids of the operator's table, where a custodian may have the one that it had before the merge."""
        return any(
            custodian in (legacy, citations.new_id(rows.items(system)[0], "SC", legacy))
            for system, legacy in self._index.execute(_MERGED_WITH, (creator,))
        )

    def settle_halves(self) -> None:
        """One source of a merged agent, without the other, stands for the whole agent."""
        for node, earlier in self._known():
            partner = self._partner(earlier)
            is_merged = self._index.execute("SELECT 1 FROM fate WHERE survivor = ? AND fate = 'merged'", (node.seq,))
            if not partner or is_merged.fetchone():
                continue
            if node.action == "delete":
                self._settle_delete(node, partner)
                continue
            self._rename(node, earlier.id)
            database.remark(self._index, node.seq, "half-of-merge", partner.legacy)
            if "hidden" in (earlier.state, partner.state):
                self._index.execute("UPDATE node SET state = 'hidden' WHERE seq = ?", (node.seq,))

    def _settle_delete(self, node: _Current, partner: Earlier) -> None:
        """The agent goes only if both of its sources do."""
        own_id = citations.new_id(rows.items(partner.system)[0], partner.kind, partner.legacy)
        other = self._index.execute(_DELETE, (own_id, partner.kind, partner.legacy))
        if not (found := other.fetchone()):
            database.reject(self._index, node.seq, "delete-of-half", partner.legacy)
        elif node.kind == "SC":
            database.set_aside(self._index, node.seq, "repeated", "repeated-record", partner.id, found[0])

    def check_inserts(self) -> None:
        for node in self._nodes("AND version = 1 AND id IN (SELECT id FROM earlier)"):
            families = {kinds.family(each.kind) for each in self._where("id = ?", node.id)}
            if kinds.family(node.kind) not in families:
                database.reject(self._index, node.seq, "id-clash", "--previous")
            elif node.action == "insert":
                database.remark(self._index, node.seq, "already-imported", node.id)

    def offer_as_targets(self) -> None:
        """Each becomes a piece with the fate 'previous', which links can name and nothing writes."""
        (last,) = self._index.execute("SELECT max(seq) FROM piece").fetchone()
        for seq, each in enumerate(self._where(_IS_ABSENT, last), start=last + 1):
            system = rows.items(each.system)[0]
            node = Node(seq, each.kind, each.legacy, each.id, each.id, system, each.stated, each.state, "", each.entity)
            database.insert(self._index, "node", [node])
            self._index.execute("INSERT INTO piece (seq, file, name) VALUES (?, -1, ?)", (seq, each.name))
            database.set_aside(self._index, seq, "previous", "", "")
            spellings = dict.fromkeys(rows.items(each.aliases), True) | {each.legacy: False, each.id: False}
            names = [
                database.NameRow(citations.loose(spelling), seq, is_alias, spelling)
                for spelling, is_alias in spellings.items()
                if spelling
            ]
            database.insert(self._index, "name", names)

    def _known(self) -> Iterator[tuple[_Current, Earlier]]:
        """The records that an earlier run had too, under one id."""
        for node in self._nodes("AND legacy != '' AND legacy IN (SELECT legacy FROM earlier)"):
            found = [
                each
                for each in self._where("legacy = ?", node.legacy)
                if each.kind == node.kind and node.system in rows.items(each.system)
            ]
            if len(found) == 1 and node.id in (found[0].id, citations.new_id(node.system, node.kind, node.legacy)):
                yield node, found[0]

    def _partner(self, agent: Earlier) -> Earlier | None:
        return next((each for each in self._where("id = ?", agent.id) if {each.kind, agent.kind} == {"SP", "SC"}), None)

    def _rename(self, node: _Current, new_id: str) -> None:
        if new_id != node.id:
            self._index.execute("UPDATE node SET id = ? WHERE seq = ?", (new_id, node.seq))
            database.insert(self._index, "name", [database.NameRow(citations.loose(new_id), node.seq, False, new_id)])

    def _nodes(self, condition: str) -> Iterator[_Current]:
        """From a copy, since the callers change what they read."""
        if self._has_any:
            self._index.execute("DELETE FROM current")
            self._index.execute(f"INSERT INTO current {_CURRENT} {condition}")
            yield from database.select(self._index, _Current, "SELECT * FROM current")

    def _where(self, condition: str, value: object) -> Iterator[Earlier]:
        return database.select(self._index, Earlier, f"{_EARLIER} WHERE {condition}", (value,))
