"""Resolves each link to its target's new id."""

import sqlite3
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from converter import kinds, rows
from converter.index import backlinks, citations, database, names, roles

TABLE = """CREATE TABLE link (seq INTEGER, position INTEGER, role, cites, relation, system, caption, details,
                              PRIMARY KEY (seq, position)) WITHOUT ROWID"""

_RESOLVED = """(seq INTEGER, position, role, cites, id, kind, entity, name, problem, remark,
                PRIMARY KEY (seq, position)) WITHOUT ROWID"""
_RESOLVING = f"CREATE TABLE aside.resolving {_RESOLVED}"
_STORE = f"""
DROP TABLE IF EXISTS resolved;
CREATE TABLE resolved {_RESOLVED};
INSERT INTO resolved SELECT * FROM resolving;
DROP TABLE resolving;
INSERT INTO remark SELECT seq, remark, replace(cites, char(9), ' '), TRUE FROM resolved WHERE remark != '';
"""
_PIECES_IN_A_SPAN = 1000


class Stated(NamedTuple):
    """A link as f:link states it."""

    seq: int
    position: int
    """Of its element in the normalised body, in document order."""
    role: str
    cites: str
    relation: str = ""
    """The SIA's term for how two agents are related, or for an agent's part in a description."""
    system: str = ""
    caption: str = ""
    """The name by which it calls its target."""
    details: str = ""
    """Its dates and note, as XML."""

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
    remark: str


class Span(NamedTuple):
    """The pieces from `first` to `last`, and what their links need to know of the whole dump."""

    first: int
    last: int
    forced_system: str | None
    systems: frozenset[tuple[str, str]]
    """Each system that a record states, with that record's kind."""


class Target(NamedTuple):
    id: str = ""
    kind: str = ""
    entity: str = ""
    name: str = ""
    problem: str = ""
    remark: str = ""
    """The code of a finding about a link that is written as any other."""


class _Link(NamedTuple):
    seq: int
    position: int
    own_id: str
    role: str
    cites: str
    caption: str
    named_system: str
    kind: str
    system: str
    states_system: bool
    file: int
    file_system: str


class _Citer(NamedTuple):
    """What the resolution of a link depends on, besides its role and citations."""

    kind: str
    system: str
    states_system: bool
    file: int
    file_system: str


class _Candidate(NamedTuple):
    seq: int
    is_alias: bool
    spelling: str
    id: str
    kind: str
    entity: str
    name: str
    system: str
    stated: bool
    file: int
    is_renamed: bool
    is_local: bool
    fate: str | None


class _Ranked(NamedTuple):
    rank: tuple[bool, ...]
    """Its first says that the citation is only an alias."""
    order: int
    target: Target


_LINKS = f"""
SELECT seq, l.position, n.id AS own_id, l.role, l.cites, l.caption, l.system AS named_system,
       n.kind, n.system, n.stated AS states_system, p.file, f.system AS file_system
FROM link l JOIN node n USING (seq) JOIN piece p USING (seq) JOIN file f ON f.id = p.file LEFT JOIN fate USING (seq)
WHERE l.seq BETWEEN ? AND ? AND (fate.fate IS NULL OR fate.fate = 'merged') AND l.role != '{roles.WITHHELD}'
ORDER BY seq, l.position
"""

_CANDIDATES = """
SELECT seq, name.is_alias, name.spelling, n.id, n.kind, n.entity, p.name, n.system, n.stated, p.file, n.is_renamed,
       instr(p.traits, 'local-id') > 0 AS is_local, fate.fate
FROM name JOIN node n USING (seq) JOIN piece p USING (seq) LEFT JOIN fate USING (seq)
WHERE name.key = ? AND fate.fate IS NOT 'repeated' LIMIT 200
"""


def spans(index: sqlite3.Connection, forced_system: str | None) -> Iterator[Span]:
    systems = frozenset(index.execute("SELECT DISTINCT system, kind FROM node WHERE stated"))
    (last,) = index.execute("SELECT coalesce(max(seq), 0) FROM link").fetchone()
    for first in range(1, last + 1, _PIECES_IN_A_SPAN):
        yield Span(first, first + _PIECES_IN_A_SPAN - 1, forced_system, systems)


def resolve(index: sqlite3.Connection, span: Span) -> list[Resolved]:
    """Only reads the index."""
    return list(_Resolver(index, span).rows())


def store(index: sqlite3.Connection, lots: Iterable[database.Lot]) -> None:
    """The index stays as it is until the last lot has come."""
    index.execute(_RESOLVING)
    for lot in lots:
        lot.insert_into(index)
    index.executescript(_STORE)
    backlinks.derive(index)


class _Resolver:
    def __init__(self, index: sqlite3.Connection, span: Span) -> None:
        self._index = index
        self._first, self._last, self._forced_system, self._systems = span

    def rows(self) -> Iterator[Resolved]:
        look_up = lru_cache(maxsize=4096)(self._look_up)
        for link in database.select(self._index, _Link, _LINKS, (self._first, self._last)):
            citer = _Citer(link.kind, link.system, link.states_system, link.file, link.file_system)
            target = look_up(link.role, link.cites, link.caption, link.named_system, citer)
            if target.id == link.own_id:
                target = Target(problem="self-link")
            yield Resolved(link.seq, link.position, link.role, link.cites, *target)

    def _look_up(self, role: str, cites: str, caption: str, named_system: str, citer: _Citer) -> Target:
        # Exporters also put other things where a link names its target's system.
        if named_system and (named_system, roles.ROLES[role].kinds[0]) in self._systems:
            citer = citer._replace(system=named_system, states_system=True)
        stated = rows.items(cites)
        caption = caption or next(filter(citations.is_caption, stated[:-1]), "")
        for citation in stated:
            if target := self._match(citation, role, caption, citer):
                return target
        for outer in stated:
            for citation in citations.ids_within(outer):
                # The number at the end of an address may be anything, unless the address names the record's system.
                address = outer if citations.is_number(citation) else ""
                if target := self._match(citation, role, caption, citer, address):
                    return target._replace(remark=target.remark or "link-by-address") if "/" in outer else target
        if roles.ROLES[role].is_tentative:
            return Target()
        if citation := _id_among(stated, role, citer.kind):
            return self._outside(role, citation, citer, "dangling-link")
        return Target(problem="link-without-id")

    def _match(self, citation: str, role: str, caption: str, citer: _Citer, address: str = "") -> Target | None:
        ranked = sorted(self._candidates(citation, role, caption, citer, address))
        if len(ranked) < 2:
            return ranked[0].target if ranked else None
        # A number or an alias may be several records' code, each in a scheme of its own.
        if caption and (ranked[0].rank[0] or citations.is_number(citation)):
            ranked = [each for each in ranked if names.are_alike(caption, each.target.name)] or ranked
        rank, order, best = ranked[0]
        rivals = [each.order for each in ranked if each.rank == rank and each.target.id != best.id]
        if order in rivals or (rivals and role == "related-material"):
            return self._outside(role, citation, citer, "ambiguous-link")
        return best._replace(problem="ambiguous-link") if rivals and role == "parent" else best

    def _candidates(self, citation: str, role: str, caption: str, citer: _Citer, address: str) -> Iterator[_Ranked]:
        wanted = roles.kinds_for(role, citer.kind)
        is_number = citations.is_number(citation)
        for each in database.select(self._index, _Candidate, _CANDIDATES, (citations.loose(citation),)):
            is_rejected = each.fate == "rejected"
            if each.kind not in wanted and (each.kind or not is_rejected):
                continue
            if address and (each.is_alias or not citations.names_system(address, each.system)):
                continue
            is_other = each.system != citer.system and each.stated and citer.states_system and not address
            # Within a file, a second acronym is often the exporter's slip, unless it has records like the citing one.
            is_foreign = is_other and (each.file != citer.file or (each.system, citer.kind) in self._systems)
            if is_number and (is_foreign or not _may_have_number(each, role, caption, wanted[0])):
                continue
            is_doubtful = is_number and (is_other or self._is_only_authority_code(each, citation, caption))
            yield _Ranked(
                (each.is_alias, each.spelling != citation, is_rejected, each.system != citer.system, each.is_renamed),
                wanted.index(each.kind) if each.kind else len(wanted),
                Target(
                    each.id,
                    each.kind or wanted[0],
                    each.entity,
                    each.name,
                    "link-to-rejected" if is_rejected else "",
                    "ambiguous-link" if is_doubtful else "",
                ),
            )

    def _is_only_authority_code(self, record: _Candidate, number: str, caption: str) -> bool:
        """Such a number may be the same by chance, unless the name agrees too."""
        if not record.is_alias or (caption and names.are_alike(caption, record.name)):
            return False
        query = "SELECT 1 FROM authority WHERE seq = ? AND code LIKE '%:' || ?"
        return bool(self._index.execute(query, (record.seq, number)).fetchone())

    def _outside(self, role: str, citation: str, citer: _Citer, problem: str) -> Target:
        """The id that the target would get if a later dump brought it."""
        if roles.ROLES[role].is_tentative:
            return Target()
        kind = roles.kinds_for(role, citer.kind)[0]
        by_envelope = kind not in kinds.STATING_A_SYSTEM and not self._is_cat_san(citer.file)
        system = self._forced_system or (citer.file_system if by_envelope else "") or citer.system
        return Target(citations.new_id(system, kind, citation), kind, problem=problem)

    def _is_cat_san(self, file: int) -> bool:
        return bool(
            self._index.execute("SELECT formats LIKE '%CAT-SAN%' FROM file WHERE id = ?", (file,)).fetchone()[0]
        )


def _may_have_number(record: _Candidate, role: str, caption: str, usual_kind: str) -> bool:
    """Agents are numbered within their kind. An indexed name's number may be that of any list of names, and a
    unit's place in its fonds is not what related material cites."""
    if role == "related-material" and record.is_local:
        return False
    if roles.ROLES[role].is_tentative and caption and record.kind not in kinds.IN_EAD:
        return names.are_alike(caption, record.name)
    return record.kind == usual_kind or record.kind in kinds.DESCRIPTIONS


def _id_among(stated: list[str], role: str, citing_kind: str) -> str:
    if roles.ROLES[role].cites_ids:
        return stated[0]
    ids = [each for each in stated if not citations.is_caption(each)]
    if role == "parent":
        # The field is for an id, which may be words in capitals. A unit cannot do without it, whatever it looks like.
        ids += [each for each in stated if each.isupper() or citing_kind in kinds.UNITS]
    return ids[0] if ids else ""
