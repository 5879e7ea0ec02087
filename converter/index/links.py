"""Resolves each link to its target's new id, and notes the links that the target must state too."""

import sqlite3
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from converter import kinds, rows
from converter.index import citations, database, roles

TABLE = """CREATE TABLE link (seq INTEGER, position INTEGER, role, relation, system, cites,
                              PRIMARY KEY (seq, position)) WITHOUT ROWID"""

_PLAN = """
DROP TABLE IF EXISTS resolved; DROP TABLE IF EXISTS backlink; DROP TABLE IF EXISTS outdated;
CREATE TABLE resolved (seq INTEGER, position, role, cites, id, kind, entity, name, problem, relation,
                       PRIMARY KEY (seq, position)) WITHOUT ROWID;
CREATE TABLE backlink (target, role, source, kind, entity, relation,
                       PRIMARY KEY (target, role, source, relation)) WITHOUT ROWID;
CREATE TABLE outdated (seq INTEGER PRIMARY KEY);
"""


class Stated(NamedTuple):
    """A link as f:link states it."""

    seq: int
    position: int
    """Of its element in the normalised body, in document order."""
    role: str
    relation: str
    system: str
    cites: str

    @classmethod
    def of(cls, seq: int, cells: dict[str, str]) -> "Stated":
        return cls(seq, int(cells.pop("position")), **cells)


class Resolved(NamedTuple):
    seq: int
    position: int
    role: str
    cites: str
    id: str
    kind: str
    entity: str
    name: str
    problem: str
    relation: str


class Target(NamedTuple):
    id: str = ""
    kind: str = ""
    entity: str = ""
    name: str = ""
    problem: str = ""
    remark: str = ""
    """The code of a finding about a link that is written as any other."""


class _Citer(NamedTuple):
    """What the resolution of a link depends on, besides its role and citations."""

    kind: str
    system: str
    states_system: bool
    file: int
    file_system: str


_LINKS = """
SELECT seq, l.position, l.role, l.relation, l.system, l.cites, n.id, n.kind, n.system, n.stated, p.file, f.system
FROM link l JOIN node n USING (seq) JOIN piece p USING (seq) JOIN file f ON f.id = p.file LEFT JOIN fate USING (seq)
WHERE fate.fate IS NULL OR fate.fate = 'merged' ORDER BY seq, l.position
"""

_CANDIDATES = """
SELECT seq, name.is_alias, name.spelling, n.id, n.kind, n.entity, p.name, n.system, n.stated, p.file, n.is_renamed,
       fate.fate
FROM name JOIN node n USING (seq) JOIN piece p USING (seq) LEFT JOIN fate USING (seq)
WHERE name.key = ? AND fate.fate IS NOT 'repeated' LIMIT 200
"""

# An update states all of a record's links, and a delete removes them.
_OUTDATED = """
INSERT OR IGNORE INTO outdated
SELECT old.seq FROM node later CROSS JOIN place USING (seq) CROSS JOIN node old ON old.id = later.id
WHERE later.version > 1 AND old.kind = later.kind AND old.version < later.version
"""


def resolve(index: sqlite3.Connection, forced_system: str | None) -> None:
    index.executescript(_PLAN)
    database.insert(index, "resolved", _Resolver(index, forced_system).rows())
    index.execute(_OUTDATED)
    for name, role in roles.ROLES.items():
        if role.inverse:
            # A unit names its creator only to repeat its complesso, and an agent would list every unit.
            only = "AND n.kind = 'CA'" if name in ("creator", "custodian") else ""
            index.execute(
                f"""INSERT OR IGNORE INTO backlink
                    SELECT r.id, ?, n.id, n.kind, n.entity, r.relation FROM resolved r JOIN node n USING (seq)
                    WHERE r.role = ? AND r.id != '' AND r.problem = '' AND n.action != 'delete'
                      AND seq NOT IN outdated {only}""",
                (role.inverse, name),
            )


class _Resolver:
    def __init__(self, index: sqlite3.Connection, forced_system: str | None) -> None:
        self._index = index
        self._forced_system = forced_system
        self._target = lru_cache(maxsize=4096)(self._look_up)
        self._systems = set(index.execute("SELECT DISTINCT system, kind FROM node WHERE stated"))

    def rows(self) -> Iterator[Resolved]:
        for row in self._index.execute(_LINKS):
            seq, number, role, relation, named_system, cites, own_id = row[:7]
            new_id, kind, entity, name, problem, remark = self._target(role, named_system, cites, row[7:])
            if new_id == own_id:
                new_id, kind, entity, name, problem, remark = Target(problem="self-link")
            if remark:
                database.remark(self._index, seq, remark, " ".join(rows.items(cites)), is_planned=True)
            yield Resolved(seq, number, role, cites, new_id, kind, entity, name, problem, relation)

    def _look_up(self, role: str, named_system: str, cites: str, citing: tuple[str, str, bool, int, str]) -> Target:
        citer = _Citer._make(citing)
        # Exporters also put other things where a link names its target's system.
        if named_system and (named_system, roles.ROLES[role].kinds[0]) in self._systems:
            citer = citer._replace(system=named_system, states_system=True)
        wanted = roles.kinds_for(role, citer.kind)
        stated = rows.items(cites)
        for citation in stated:
            if target := self._match(citation, role, wanted, citer):
                return target
        for outer in stated:
            for citation in citations.ids_within(outer):
                # The number at the end of an address may be anything, unless the address names the record's system.
                address = outer if citations.is_number(citation) else ""
                if target := self._match(citation, role, wanted, citer, address):
                    return target._replace(remark=target.remark or "link-by-address") if "/" in outer else target
        return self._outside(role, stated[0], wanted[0], citer, "dangling-link")

    def _match(
        self, citation: str, role: str, wanted: tuple[str, ...], citer: _Citer, address: str = ""
    ) -> Target | None:
        is_number = citations.is_number(citation)
        ranked = []
        for row in self._index.execute(_CANDIDATES, (citations.loose(citation),)):
            seq, is_alias, spelling, new_id, kind, entity, name, system, stated, file, is_renamed, fate = row
            if kind not in wanted and (kind or fate != "rejected"):
                continue
            if address and (is_alias or not citations.names_system(address, system)):
                continue
            is_other = system != citer.system and stated and citer.states_system and not address
            # Within a file, a second acronym is often the exporter's slip, unless it has records like the citing one.
            is_foreign = is_other and (file != citer.file or (system, citer.kind) in self._systems)
            # A number means something only in its own system, and for an agent only among its own kind.
            if is_number and (is_foreign or (kind != wanted[0] and kind not in kinds.DESCRIPTIONS)):
                continue
            rank = (is_alias, spelling != citation, fate == "rejected", system != citer.system, is_renamed)
            order = wanted.index(kind) if kind else len(wanted)
            problem = "link-to-rejected" if fate == "rejected" else ""
            is_doubtful = is_number and (is_other or (is_alias and self._is_authority_code(seq, citation)))
            remark = "ambiguous-link" if is_doubtful else ""
            ranked.append((rank, order, Target(new_id, kind or wanted[0], entity, name, problem, remark)))
        if not ranked:
            return None
        rank, order, best = min(ranked)
        if len(ranked) == 1:
            return best
        rivals = [
            other_order for other_rank, other_order, other in ranked if other_rank == rank and other.id != best.id
        ]
        if order in rivals:
            return self._outside(role, citation, wanted[0], citer, "ambiguous-link")
        return best._replace(problem="ambiguous-link") if rivals and role == "parent" else best

    def _is_authority_code(self, seq: int, number: str) -> bool:
        query = "SELECT 1 FROM authority WHERE seq = ? AND code LIKE '%:' || ?"
        return bool(self._index.execute(query, (seq, number)).fetchone())

    def _outside(self, role: str, citation: str, kind: str, citer: _Citer, problem: str) -> Target:
        """The id that the target would get if a later dump brought it."""
        if roles.ROLES[role].is_tentative:
            return Target()
        by_envelope = kind not in kinds.STATING_A_SYSTEM and not self._is_cat_san(citer.file)
        system = self._forced_system or (citer.file_system if by_envelope else "") or citer.system
        return Target(citations.new_id(system, kind, citation), kind, problem=problem)

    def _is_cat_san(self, file: int) -> bool:
        return bool(
            self._index.execute("SELECT formats LIKE '%CAT-SAN%' FROM file WHERE id = ?", (file,)).fetchone()[0]
        )
