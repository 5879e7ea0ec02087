"""Notes the links that their target must state too, unless it has marked them internal."""

import sqlite3
from collections.abc import Iterator
from typing import NamedTuple

from converter import rows
from converter.index import citations, database, names, roles

_PLAN = """
DROP TABLE IF EXISTS backlink; DROP TABLE IF EXISTS outdated; DROP TABLE IF EXISTS withheld; DROP TABLE IF EXISTS role;
CREATE TABLE role (name PRIMARY KEY, inverse, family) WITHOUT ROWID;
CREATE TABLE backlink (target, role, source, relation, details, kind, entity, state,
                       PRIMARY KEY (target, role, source, relation, details)) WITHOUT ROWID;
CREATE TABLE withheld (holder, cited, PRIMARY KEY (holder, cited) ON CONFLICT IGNORE) WITHOUT ROWID;

-- An update states all of a record's links, and a delete removes them.
CREATE TABLE outdated (seq INTEGER PRIMARY KEY);
INSERT INTO outdated
SELECT old.seq
FROM (SELECT id, kind, max(version) AS version FROM node CROSS JOIN place USING (seq) WHERE version > 1
      GROUP BY id, kind) latest
CROSS JOIN node old ON old.id = latest.id WHERE old.kind = latest.kind AND old.version < latest.version;
"""

_INTERNAL_FIELDS = "SELECT n.id, l.cites FROM link l JOIN node n USING (seq) WHERE l.role = ?"
_CITED = "SELECT DISTINCT n.id FROM name JOIN node n USING (seq) WHERE name.key = ? LIMIT 200"

# A unit names its creator only to repeat its complesso, and an agent would list every unit, unless it has a role there.
_DERIVE = """
INSERT OR IGNORE INTO backlink
SELECT r.id, role.inverse, n.id, l.relation, l.details, n.kind, n.entity, n.state
FROM resolved r CROSS JOIN role ON role.name = r.role JOIN link l USING (seq, position) JOIN node n USING (seq)
WHERE role.inverse != '' AND r.id != '' AND r.problem = '' AND n.action != 'delete' AND seq NOT IN outdated
  AND (n.kind = 'CA' OR l.relation != '' OR role.family NOT IN ('creator', 'custodian'))
"""

# An internal field may give only a name. A record that also states the link in public has not withheld it.
_HALF_INTERNAL = """
CREATE TEMP TABLE told AS SELECT DISTINCT n.id AS source, r.id AS target, role.family
FROM resolved r JOIN role ON role.name = r.role JOIN node n USING (seq)
WHERE n.id IN (SELECT holder FROM withheld) AND seq NOT IN outdated;
CREATE INDEX temp.told_pair ON told (source, target, family);

CREATE TEMP TABLE half AS SELECT seq, r.position
FROM resolved r JOIN role ON role.name = r.role JOIN role back ON back.name = role.inverse
JOIN node n USING (seq) JOIN piece p USING (seq)
WHERE r.id IN (SELECT holder FROM withheld)
  AND EXISTS (SELECT 1 FROM withheld WHERE holder = r.id AND cited IN (n.id, whole_name(p.name)))
  AND NOT EXISTS (SELECT 1 FROM told WHERE source = r.id AND target = n.id AND told.family = back.family);

UPDATE resolved SET problem = 'half-internal-link' WHERE (seq, position) IN (SELECT seq, position FROM half);
DROP TABLE told; DROP TABLE half;
"""


class _Role(NamedTuple):
    name: str
    inverse: str
    family: str


class _Withheld(NamedTuple):
    holder: str
    cited: str
    """A record's new id, or a name."""


def derive(index: sqlite3.Connection) -> None:
    index.create_function("whole_name", 1, lambda name: names.forms(name).whole)
    index.executescript(_PLAN)
    database.insert(
        index, "role", (_Role(name, role.inverse, roles.family(name)) for name, role in roles.ROLES.items())
    )
    database.insert(index, "withheld", _withheld(index))
    if index.execute("SELECT 1 FROM withheld").fetchone():
        index.executescript(_HALF_INTERNAL)
    index.execute(_DERIVE)


def _withheld(index: sqlite3.Connection) -> Iterator[_Withheld]:
    """Every record that the citation may mean: one back link too few harms less than one too many."""
    for holder, cites in index.execute(_INTERNAL_FIELDS, (roles.WITHHELD,)):
        for outer in rows.items(cites):
            yield _Withheld(holder, names.forms(outer).whole)
            for citation in (outer, *citations.ids_within(outer)):
                yield from (
                    _Withheld(holder, cited) for (cited,) in index.execute(_CITED, (citations.loose(citation),))
                )
