"""A piece's links as the index has resolved them, and how map.xsl is told of them."""

import re
import sqlite3
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from converter import rows
from converter.index import database, roles
from converter.index.links import Resolved
from converter.xmltools import escape

_START_TAG = re.compile("<(?!/)")


class Backlink(NamedTuple):
    seq: int
    role: str
    source: str
    kind: str
    entity: str
    relation: str


@dataclass(slots=True)
class Links:
    stated: dict[int, list[Resolved]] = field(default_factory=dict)
    """By the `seq` of the source that states them."""
    back: list[Backlink] = field(default_factory=list)

    def marked(self, seq: int, normalised: str) -> str:
        """The body, with the target on each element that is a link."""
        if seq not in self.stated:
            return normalised
        tags = _START_TAG.split(normalised)
        for link in self.stated[seq]:
            marks = f' _link="{link.role}" _cites="{escape(link.cites)}"{_target(link)}'
            tags[link.position + 1] = _with_attributes(tags[link.position + 1], marks)
        return "<".join(tags)

    def backlinks(self) -> str:
        """The links that only the other record states."""
        if not self.back:
            return ""
        stated = {(roles.family(link.role), link.id) for links in self.stated.values() for link in links}
        return "".join(
            f'<backlink _link="{link.role}" _to="{escape(link.source)}" _to-kind="{link.kind}"'
            + (link.entity and f' _to-entity="{link.entity}"')
            + (link.relation and f' _inverse-of="{escape(link.relation)}"')
            + "/>"
            for link in self.back
            if (roles.family(link.role), link.source) not in stated
        )

    def replaced(self, output: str) -> Iterator[str]:
        """The citations and names that the output has as their target's id."""
        for links in self.stated.values():
            for link in links:
                if link.id and (link.role == "previous" or link.id in output):
                    yield link.name
                    yield from rows.items(link.cites)


def load(index: sqlite3.Connection, owners: Mapping[int, Links]) -> None:
    """`owners` has each source of the batch. The sources of a merged agent share their Links."""
    batch = ",".join(map(str, owners))
    for link in database.select(index, Resolved, f"SELECT * FROM resolved WHERE seq IN ({batch}) ORDER BY 1, 2"):
        owners[link.seq].stated.setdefault(link.seq, []).append(link)
    query = f"""SELECT place.seq, b.role, b.source, b.kind, b.entity, b.relation
                FROM place JOIN node n USING (seq) JOIN backlink b ON b.target = n.id
                WHERE place.seq IN ({batch}) ORDER BY place.seq, b.role, b.source, b.relation"""
    for backlink in database.select(index, Backlink, query):
        owners[backlink.seq].back.append(backlink)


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
