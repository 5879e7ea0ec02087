"""Reads from the index what a piece needs to know of the dump, and writes it as the input of map.xsl."""

import re
import sqlite3
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from converter.index import bodies, database
from converter.pipeline.second import links
from converter.xmltools import escape, with_numeric_references

# The codes inside a sentence or a chronology are kept with the odds.
_TEXT_BESIDE_AN_ELEMENT = re.compile(r"<(?:(?<=[^>]<)[^/]|/\w++>[^<])")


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


class _Origin(NamedTuple):
    owner: int
    seq: int
    file: str
    line: int
    kind: str
    legacy: str
    systems: str


@dataclass(slots=True)
class Context:
    seq: int
    id: str
    code: str
    system: str
    state: str
    action: str
    version: int
    name: str
    entity: str
    root: int
    depth: int
    parent: str
    previous: str
    units_above: int
    cascade: str
    updated: str
    sources: list[Source] = field(default_factory=list)
    links: "links.Links" = field(default_factory=links.Links)
    remarks: list[tuple[str, str]] = field(default_factory=list)

    @property
    def kind(self) -> str:
        return self.sources[0].kind


_CONTEXTS = """
SELECT place.seq, n.id, n.code, n.system, n.state, n.action, n.version, p.name, n.entity,
       place.root, place.depth, place.parent, place.previous, place.units_above, r.cascade, r.updated
FROM place JOIN piece p USING (seq) JOIN node n USING (seq) JOIN record r ON r.seq = p.record
WHERE place.seq IN ({batch})
"""
_ORIGINS = """
SELECT owner, seq, f.name AS file, p.line, n.kind, n.legacy, p.systems
FROM (SELECT seq AS owner, seq FROM place WHERE seq IN ({batch})
      UNION ALL SELECT survivor, seq FROM fate WHERE survivor IN ({batch}) AND fate = 'merged')
JOIN piece p USING (seq) JOIN node n USING (seq) JOIN file f ON f.id = p.file ORDER BY owner != seq, seq
"""


def load(index: sqlite3.Connection, seqs: Sequence[int]) -> list[Context]:
    batch = ",".join(map(str, seqs))
    contexts = {each.seq: each for each in database.select(index, Context, _CONTEXTS.format(batch=batch))}
    owners = {}
    for owner, source in _sources(index, batch):
        owners[source.seq] = contexts[owner]
        contexts[owner].sources.append(source)
    links.load(index, {seq: context.links for seq, context in owners.items()})
    for seq, code, value in index.execute(
        f"SELECT seq, code, value FROM remark WHERE seq IN ({','.join(map(str, owners))}) ORDER BY seq, code, value"
    ):
        owners[seq].remarks.append((code, value))
    return [contexts[seq] for seq in seqs]


def _sources(index: sqlite3.Connection, batch: str) -> Iterator[tuple[int, Source]]:
    origins = list(database.select(index, _Origin, _ORIGINS.format(batch=batch)))
    with bodies.shelf(index) as shelf:
        texts = shelf.read_all(each.seq for each in origins)
    for owner, seq, file, line, kind, legacy, systems in origins:
        xml, lines, normalised = texts[seq]
        yield owner, Source(seq, file, line, kind, legacy, systems, xml, lines, normalised)


def as_piece(context: Context) -> str:
    content = "".join(
        f'<source number="{number}">{context.links.marked(source.seq, source.normalised)}</source>'
        for number, source in enumerate(context.sources)
    )
    has_odds = " _stray." in content or "<withheld " in content or "<dropped " in content or ' _problem="' in content
    has_odds = has_odds or "<chron" in content or bool(_TEXT_BESIDE_AN_ELEMENT.search(content))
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
    return f"<piece {attributes}>{with_numeric_references(content + context.links.backlinks())}</piece>"
