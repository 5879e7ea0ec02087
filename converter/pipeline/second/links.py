"""A piece's links as the index has resolved them, and how map.xsl is told of them."""

import re
import sqlite3
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from converter import rows
from converter.index import citations, database, roles
from converter.index.links import Resolved
from converter.searching import searchable
from converter.xmltools import escape

_START_TAG = re.compile("<(?!/)")
_TO_AGENTS = ("creator", "custodian", "person")
_TO_DESCRIPTIONS = ("created", "held", "cited-in")

# A record that a later one replaces would repeat them all to no purpose, and a visible record names no hidden one.
_BACKLINKS = """
SELECT place.seq, b.role, b.source, b.kind, b.entity, b.relation, b.details, b.state
FROM place CROSS JOIN node n USING (seq) CROSS JOIN backlink b ON b.target = n.id
WHERE place.seq IN ({batch}) AND place.seq NOT IN outdated AND (b.state != 'hidden' OR n.state = 'hidden')
ORDER BY place.seq, b.role, b.source, b.relation, b.details
"""
# But a custodian needs one complesso, or the schema forbids its sites.
_ONE_HELD = """
SELECT n.seq, b.role, b.source, b.kind, b.entity, b.relation, b.details, b.state,
       b.state = 'hidden' AND n.state != 'hidden' AS is_internal
FROM node n JOIN backlink b ON b.target = n.id WHERE n.seq = ? AND b.role = 'held' AND b.kind = 'CA' LIMIT 1
"""


class Backlink(NamedTuple):
    seq: int
    role: str
    source: str
    kind: str
    entity: str
    relation: str
    details: str
    state: str
    """Of the record that states the link."""
    is_internal: bool = False

    def as_xml(self) -> str:
        return (
            f'<backlink _link="{self.role}" _to="{escape(self.source)}" _to-kind="{self.kind}"'
            + (self.entity and f' _to-entity="{self.entity}"')
            + (self.relation and f' _inverse-of="{escape(self.relation)}"')
            + (' _internal=""' if self.is_internal else "")
            + (f' _state="{self.state}">{self.details}</backlink>' if self.details else "/>")
        )


@dataclass(slots=True)
class Links:
    stated: dict[int, list[Resolved]] = field(default_factory=dict)
    """By the `seq` of the source that states them, in document order."""
    back: list[Backlink] = field(default_factory=list)

    def marked(self, seq: int, normalised: str) -> str:
        """The body, with the target on each element that is a link."""
        if seq not in self.stated:
            return normalised
        tags = _START_TAG.split(normalised, self.stated[seq][-1].position + 1)
        for link in self.stated[seq]:
            marks = f' _link="{link.role}" _cites="{escape(link.cites)}"{_target(link)}'
            tags[link.position + 1] = _with_attributes(tags[link.position + 1], marks)
        return "<".join(tags)

    def backlinks(self) -> str:
        """The links that only the other record states, or of which it says more."""
        if not self.back:
            return ""
        stated = {(roles.family(link.role), link.id) for link in self._all_stated()}
        detailed = {(link.role, link.source, link.relation) for link in self.back if link.details}
        with_role = {link.source for link in self.back if link.relation or link.role != "cited-in"}
        with_role.update(target for _, target in stated)

        def adds_something(link: Backlink) -> bool:
            if not link.details and (link.role, link.source, link.relation) in detailed:
                return False
            if (link.details and link.role in _TO_AGENTS) or (link.relation and link.role in _TO_DESCRIPTIONS):
                return True
            if link.role == "cited-in":
                return link.source not in with_role
            return (roles.family(link.role), link.source) not in stated

        return "".join(link.as_xml() for link in self.back if adds_something(link))

    def replaced(self, output: str) -> Iterator[str]:
        """The citations and names that the output has as their target's id."""
        written = searchable(output)
        for link in self._all_stated():
            if link.id and (link.role == "previous" or link.id in written):
                yield link.name
                yield from rows.items(link.cites)

    def spare_citations(self) -> Iterator[str]:
        """Of a link's several citations, those that are neither its target's id or name nor an address."""
        for link in self._all_stated():
            if len(cited := rows.items(link.cites)) > 1:
                own = citations.loose(link.id)
                yield from (
                    each for each in cited if not ("/" in each or each == link.name or citations.loose(each) in own)
                )

    def holds_a_complesso(self) -> bool:
        links: list[Resolved | Backlink] = [*self._all_stated(), *self.back]
        return any(link.role == "held" and link.kind == "CA" for link in links)

    def _all_stated(self) -> list[Resolved]:
        return [link for links in self.stated.values() for link in links]


def load(index: sqlite3.Connection, owners: Mapping[int, Links]) -> None:
    """`owners` has each source of the batch. The sources of a merged agent share their Links."""
    batch = ",".join(map(str, owners))
    for link in database.select(index, Resolved, f"SELECT * FROM resolved WHERE seq IN ({batch}) ORDER BY 1, 2"):
        owners[link.seq].stated.setdefault(link.seq, []).append(link)
    for backlink in database.select(index, Backlink, _BACKLINKS.format(batch=batch)):
        owners[backlink.seq].back.append(backlink)
    for (seq,) in index.execute(f"SELECT seq FROM node WHERE seq IN ({batch}) AND kind = 'SC'"):
        if not owners[seq].holds_a_complesso():
            owners[seq].back += database.select(index, Backlink, _ONE_HELD, (seq,))


def _with_attributes(from_name: str, attributes: str) -> str:
    tag, _, rest = from_name.partition(">")
    return f"{tag[:-1]}{attributes}/>{rest}" if tag.endswith("/") else f"{tag}{attributes}>{rest}"


def _target(link: Resolved) -> str:
    attributes = f' _problem="{link.problem}"' if link.problem else ""
    if link.id:
        attributes += f' _to="{escape(link.id)}" _to-kind="{link.kind}"'
    if link.name:
        attributes += f' _to-name="{escape(link.name)}"'
    if link.entity:
        attributes += f' _to-entity="{link.entity}"'
    return attributes
