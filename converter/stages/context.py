"""Reads from the index what a piece needs to know of the dump, and writes it as the input of map.xsl."""

import re
import sqlite3
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from converter.index import bodies, roles
from converter.xmltools import escape, with_numeric_references

_START_TAG = re.compile("<(?!/)")


class Link(NamedTuple):
    position: int
    """Of its element in the normalised body, in document order."""
    role: str
    cites: str
    id: str
    kind: str
    entity: str
    name: str
    problem: str


class Source(NamedTuple):
    """One source of an output record. A merged agent has two."""

    seq: int
    file: str
    line: int
    kind: str
    legacy: str
    systems: str
    xml: bytes
    lines: bytes
    normalised: str


@dataclass(slots=True)
class Context:
    id: str
    code: str
    system: str
    state: str
    action: str
    version: int
    name: str
    entity: str
    depth: int
    parent: str
    previous: str
    units_above: int
    cascade: str
    updated: str
    sources: list[Source]
    links: dict[int, list[Link]] = field(default_factory=dict)
    backlinks: list[tuple[str, str, str, str, str]] = field(default_factory=list)
    remarks: list[tuple[str, str]] = field(default_factory=list)

    @property
    def kind(self) -> str:
        return self.sources[0].kind


_SOURCE = f"p.seq, f.name, p.line, n.kind, n.legacy, p.systems, {bodies.COLUMNS}"
_TABLES = "JOIN piece p USING (seq) JOIN node n USING (seq) JOIN body b USING (seq) JOIN file f ON f.id = p.file"


def load(index: sqlite3.Connection, seqs: Sequence[int]) -> list[Context]:
    batch = ",".join(map(str, seqs))
    with bodies.shelf(index) as shelf:
        contexts = {
            row[14]: Context(*row[:14], [Source._make(row[14:20] + shelf.read(*row[20:]))])  # type: ignore[call-arg]
            for row in index.execute(
                f"""SELECT n.id, n.code, n.system, n.state, n.action, n.version, p.name, n.entity,
                           place.depth, place.parent, place.previous, place.units_above, r.cascade, r.updated, {_SOURCE}
                    FROM place {_TABLES} JOIN record r ON r.seq = p.record WHERE place.seq IN ({batch})"""
            )
        }
        owners = dict(contexts)
        for row in index.execute(
            f"SELECT survivor, {_SOURCE} FROM fate {_TABLES} WHERE survivor IN ({batch}) AND fate = 'merged'"
        ):
            contexts[row[0]].sources.append(Source._make(row[1:7] + shelf.read(*row[7:])))
            owners[row[1]] = contexts[row[0]]
    batch = ",".join(map(str, owners))

    links: dict[int, list[Link]] = defaultdict(list)
    for row in index.execute(
        f"""SELECT seq, n, role, cites, id, kind, entity, name, problem FROM resolved
            WHERE seq IN ({batch}) ORDER BY seq, n"""
    ):
        links[row[0]].append(Link._make(row[1:]))
    for seq, own in links.items():
        owners[seq].links[seq] = own
    for seq, code, value in index.execute(
        f"SELECT seq, code, value FROM remark WHERE seq IN ({batch}) ORDER BY seq, code, value"
    ):
        owners[seq].remarks.append((code, value))
    for row in index.execute(
        f"""SELECT place.seq, b.role, b.source, b.kind, b.entity, b.relation
            FROM place JOIN node n USING (seq) JOIN backlink b ON b.target = n.id
            WHERE place.seq IN ({batch}) ORDER BY 1, 2, 3, 6"""
    ):
        contexts[row[0]].backlinks.append(row[1:])
    return [contexts[seq] for seq in seqs]


def as_piece(context: Context) -> str:
    content = "".join(
        f'<source number="{number}">{_with_targets(source.normalised, context.links.get(source.seq))}</source>'
        for number, source in enumerate(context.sources)
    )
    has_odds = " _stray." in content or "<withheld " in content or ' _problem="' in content
    attributes = (
        f'kind="{context.kind}" id="{escape(context.id)}" code="{escape(context.code)}" '
        f'system="{escape(context.system)}"'
        + (context.name and f' name="{escape(context.name)}"')
        + (context.entity and f' entity="{context.entity}"')
        + (context.state and f' state="{context.state}"')
        + (context.parent and f' parent="{escape(context.parent)}"')
        + (context.previous and f' previous="{escape(context.previous)}"')
        + (f' units-above="{context.units_above}"' if context.units_above else "")
        + (f' version="{context.version}"' if context.version > 1 else "")
        + ("" if context.depth else ' root="yes"')
        + (' delete="yes"' if context.action == "delete" else "")
        + (' has-odds="yes"' if has_odds else "")
    )
    return f"<piece {attributes}>{with_numeric_references(content)}{_backlinks(context)}</piece>"


def _with_targets(normalised: str, links: list[Link] | None) -> str:
    if not links:
        return normalised
    tags = _START_TAG.split(normalised)
    for link in links:
        marks = f' _link="{link.role}" _cites="{escape(link.cites)}"{_target(link)}'
        tags[link.position + 1] = _with_attributes(tags[link.position + 1], marks)
    return "<".join(tags)


def _with_attributes(from_name: str, attributes: str) -> str:
    tag, _, rest = from_name.partition(">")
    return f"{tag[:-1]}{attributes}/>{rest}" if tag.endswith("/") else f"{tag}{attributes}>{rest}"


def _target(link: Link) -> str:
    attributes = f' _problem="{link.problem}"' if link.problem else ""
    if link.id:
        attributes += f' _to="{escape(link.id)}" _to-kind="{link.kind}"'
    if link.name:
        attributes += f' _to-name="{escape(link.name)}"'
    if link.entity:
        attributes += f' _to-entity="{link.entity}"'
    return attributes


def _backlinks(context: Context) -> str:
    """The links that only the other record states."""
    if not context.backlinks:
        return ""
    stated = {(roles.family(link.role), link.id) for links in context.links.values() for link in links}
    return "".join(
        f'<backlink _link="{role}" _to="{escape(source)}" _to-kind="{kind}"'
        + (entity and f' _to-entity="{entity}"')
        + (relation and f' _inverse-of="{escape(relation)}"')
        + "/>"
        for role, source, kind, entity, relation in context.backlinks
        if (roles.family(role), source) not in stated
    )
