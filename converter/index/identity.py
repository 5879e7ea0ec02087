"""Gives each piece its system, id, state and action, and rejects those that lack what has no honest default."""

import hashlib
import re
import sqlite3
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from converter import kinds, rows
from converter.envelopes.items import ICAR_CONTAINER
from converter.index import citations, database, local_ids
from converter.vocabulary import Vocabulary, key

DEFAULT_SYSTEM = "LEGACY"


class Node(NamedTuple):
    """A piece's identity in the output."""

    seq: int
    kind: str
    legacy: str
    id: str
    code: str
    system: str
    stated: bool
    """Its body names its system."""
    state: str
    action: str
    entity: str
    version: int = 1
    """Counts the uses of its id."""
    is_renamed: bool = False


class _Row(NamedTuple):
    seq: int
    parent: int | None
    file: int
    kind: str
    legacy: str
    code: str
    systems: str
    name: str
    entity: str
    has_level: bool
    state: str
    hides: bool
    deleted: bool
    problem: str
    detail: str
    has_body: bool
    record_id: str
    record_kind: str
    action: str
    cut_from: str
    was_hidden: bool
    record_problem: str
    record_value: str
    guesses_kind: bool
    file_system: str
    container: str
    traits: str
    is_leaf: bool
    """Looked up only for a piece with traits."""
    scope: str | None
    """The tree that its id is local to, where another tree has the id too."""


_ROWS = """
SELECT p.seq, p.parent, p.file, p.kind, p.legacy, p.code, p.systems, p.name, p.entity, p.has_level, p.state, p.hides,
       p.deleted, p.problem, p.detail, p.size > 0 AS has_body, r.id AS record_id, r.kind AS record_kind, r.action,
       r.parent AS cut_from, r.hidden AS was_hidden, r.problem AS record_problem, r.value AS record_value,
       r.guesses_kind, f.system AS file_system, f.container, p.traits,
       p.traits != '' AND (SELECT parent FROM piece WHERE seq = p.seq + 1) IS NOT p.seq AS is_leaf, scoped.scope
FROM piece p JOIN record r ON r.seq = p.record JOIN file f ON f.id = p.file LEFT JOIN scoped ON scoped.seq = p.seq
ORDER BY p.seq
"""


class _Ancestor(NamedTuple):
    seq: int
    kind: str
    id: str
    system: str
    action: str
    is_hidden: bool
    """So are its components, unless they state a status of their own."""
    is_internal: bool
    """It or an ancestor has audience="internal", which hides its components whatever they state."""


def is_system(word: str, vocabulary: Vocabulary) -> bool:
    """Teca puts a field's name or the record's id, with its long number, where the system belongs."""
    is_listed = vocabulary.tables["not-a-system"].get(key(word), "No") != "No"
    return bool(word) and not is_listed and not re.search(r"\d{5}", word)


class Identifier:
    def __init__(self, index: sqlite3.Connection, vocabulary: Vocabulary, system: str | None) -> None:
        self._index = index
        self._forced_system = system
        self._is_system = lru_cache(maxsize=256)(partial(is_system, vocabulary=vocabulary))
        self._system_of_file = lru_cache(maxsize=16)(self._stated_in_file)

    def run(self) -> None:
        if self._index.execute("SELECT 1 FROM record WHERE guesses_kind").fetchone():
            self._index.execute("CREATE INDEX piece_legacy ON piece (legacy)")
        local_ids.find(self._index, self._forced_system)
        database.insert(self._index, "node", self._nodes())
        self._index.executescript(
            """CREATE INDEX node_id ON node (id); CREATE INDEX name_key ON name (key, seq, is_alias, spelling);
               CREATE INDEX name_aliases ON name (seq) WHERE is_alias;"""
        )

    def _nodes(self) -> Iterator[Node]:
        ancestors: list[_Ancestor] = []
        new_names = database.Buffer(self._index, "name")
        for row in database.select(self._index, _Row, _ROWS):
            while ancestors and ancestors[-1].seq != row.parent:
                ancestors.pop()
            parent = ancestors[-1] if ancestors else None
            in_header = "" if parent else row.record_id
            earlier_suffix = in_header and row.legacy and local_ids.suffix_of(in_header, row.legacy)
            in_header = in_header.removesuffix(earlier_suffix)
            legacy = (in_header or row.legacy) if "id-attribute" in row.traits else (row.legacy or in_header)
            kind = self._kind(row, legacy, parent)
            stated = self._stated_system(row.systems, legacy)
            system = self._system(row, kind, stated, parent)
            new_id = citations.new_id(system, kind, legacy) if legacy else _derived_id(system, kind, row, parent)
            suffix = earlier_suffix or local_ids.suffix(row.scope)
            new_id += suffix
            action = parent.action if parent else row.action or ("delete" if row.deleted else "insert")
            is_internal = parent.is_internal if parent else row.was_hidden
            inherits_hidden = not row.state and parent is not None and parent.is_hidden
            state = "hidden" if is_internal or inherits_hidden else row.state
            if not state and "unknown-status" in row.traits:
                state = "draft"

            if problem := self._problem(row, kind, legacy, action):
                database.reject(self._index, row.seq, *problem)
            elif not legacy:
                database.remark(self._index, row.seq, "derived-id", row.name)
            elif suffix:
                database.remark(self._index, row.seq, "local-id", legacy)
            if system == DEFAULT_SYSTEM and not (self._forced_system or parent):
                database.remark(self._index, row.seq, "default-system", system)
            if new_id != row.legacy:
                for spelling in {new_id, legacy} - {row.legacy, ""}:
                    new_names.add(database.NameRow(citations.loose(spelling), row.seq, False, spelling))

            ancestors.append(
                _Ancestor(row.seq, kind, new_id, system, action, state == "hidden", is_internal or row.hides)
            )
            entity = row.entity or ("" if kind in kinds.IN_EAD else "corporateBody")
            if kind == "SR" and state == "hidden":
                # A reference has no visibility, so a hidden book stays a finding aid.
                entity = ""
            code = (row.code or legacy or new_id) + suffix
            yield Node(row.seq, kind, legacy, new_id, code, system, bool(stated), state, action, entity)
        new_names.flush()

    def _kind(self, row: _Row, legacy: str, parent: _Ancestor | None) -> str:
        if row.kind == "CA" and not row.has_level and parent and parent.kind in kinds.UNITS:
            return parent.kind
        if parent and row.is_leaf and "may-be-unit" in row.traits:
            return "UA"
        if row.kind or row.problem or row.record_kind not in kinds.NAMES:
            return row.kind
        if not row.guesses_kind:
            return row.record_kind
        # A delete without a body most likely means the record that the dump has given before.
        earlier = self._index.execute("SELECT kind FROM piece WHERE legacy = ? AND seq < ?", (legacy, row.seq))
        found = {kind for (kind,) in earlier} & {row.record_kind, *kinds.SAME_STANDARD[row.record_kind]}
        kind = found.pop() if len(found) == 1 else row.record_kind
        if citations.is_number(legacy):
            database.remark(self._index, row.seq, "guessed-delete", kinds.NAMES[kind])
        return kind

    def _system(self, row: _Row, kind: str, stated: str, parent: _Ancestor | None) -> str:
        if known := self._forced_system or stated:
            return known
        takes_envelopes = row.container == ICAR_CONTAINER and kind not in kinds.STATING_A_SYSTEM
        # A delete without a body must get the id that its record got, so it borrows its neighbours' system.
        borrowed = "" if row.has_body or takes_envelopes else self._system_of_file(row.file)
        from_header = row.file_system if self._is_system(row.file_system) else ""
        return borrowed or from_header or (parent.system if parent else DEFAULT_SYSTEM)

    def _stated_system(self, systems: str, legacy: str) -> str:
        for each in rows.items(systems):
            if each != legacy and self._is_system(each):
                return each
        return ""

    def _stated_in_file(self, file: int) -> str:
        """The system of this file's records, or with neither records nor a header the only one in the dump."""
        query = """SELECT DISTINCT systems FROM piece WHERE systems != '' AND (file = :file OR (
                   NOT EXISTS (SELECT 1 FROM piece WHERE file = :file AND size > 0)
                   AND (SELECT system FROM file WHERE id = :file) = '')) LIMIT 50"""
        found = {self._stated_system(systems, "") for (systems,) in self._index.execute(query, {"file": file})} - {""}
        return found.pop() if len(found) == 1 else ""

    def _problem(self, row: _Row, kind: str, legacy: str, action: str) -> tuple[str, str] | None:
        if row.problem:
            return row.problem, row.detail
        if row.record_problem:
            return row.record_problem, row.record_value
        if action == "delete":
            return None if kind and legacy else ("unknown-delete", legacy)
        # A component that has only a date gets the default title.
        if not row.name and kind not in kinds.UNITS and not (row.parent and "dated" in row.traits):
            return "missing-name", legacy
        return None


def _derived_id(system: str, kind: str, row: _Row, parent: _Ancestor | None) -> str:
    """From the name and the parent, which a later export of the record most likely has too."""
    seed = "\t".join((parent.id if parent else row.cut_from, row.name))
    return f"{system}-{kind}-x{hashlib.sha256(seed.encode()).hexdigest()[:12]}"
