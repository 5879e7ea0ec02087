"""Tells apart records whose only id is local to their tree, such as the units numbered 1 in two fonds.

The first to use such an id keeps it, by the names of the files. Those in other trees get a suffix.
"""

import hashlib
import re
import sqlite3

_SUFFIX = re.compile(r"-x[0-9a-f]{8}$")
_TABLE = "CREATE TABLE scoped (seq INTEGER PRIMARY KEY, scope)"

# A number is an id within its system and kind. A record that stands alone belongs to the parent that it cites.
_SCOPED = """
WITH claim AS (
  SELECT p.seq, p.legacy, instr(p.traits, 'local-id') > 0 AS is_local, f.name AS file,
         CASE WHEN p.legacy GLOB '*[^0-9]*' THEN ''
              ELSE p.kind || ' ' || coalesce(:system, nullif(p.systems, ''), nullif(f.system, ''), root.systems)
         END AS space,
         CASE WHEN root.legacy != '' AND p.parent IS NOT NULL AND NOT instr(root.traits, 'local-id') THEN root.legacy
              ELSE coalesce(nullif(r.parent, ''),
                            (SELECT cites FROM link WHERE seq = root.seq AND role = 'parent' ORDER BY position),
                            root.name)
         END AS scope
  FROM piece p JOIN piece root ON root.seq = p.record JOIN record r ON r.seq = p.record JOIN file f ON f.id = p.file
  WHERE p.legacy IN (SELECT legacy FROM piece WHERE instr(traits, 'local-id'))
)
INSERT INTO scoped SELECT seq, scope FROM (
  SELECT *, first_value(scope) OVER (PARTITION BY legacy, space ORDER BY is_local, file, seq) AS first FROM claim
) WHERE is_local AND scope != first
"""


def find(index: sqlite3.Connection, forced_system: str | None) -> None:
    """Fills `scoped` with the pieces that need a suffix, and what it comes from."""
    index.execute(_TABLE)
    if index.execute("SELECT 1 FROM piece WHERE instr(traits, 'local-id')").fetchone():
        index.execute(_SCOPED, {"system": forced_system})


def suffix(scope: str | None) -> str:
    return "" if scope is None else f"-x{hashlib.sha256(scope.encode()).hexdigest()[:8]}"


def suffix_of(identifier: str, legacy: str) -> str:
    """The suffix that follows `legacy` in it. A rejected record's file has it, since its rival is not fed back too."""
    match = _SUFFIX.search(identifier)
    return match[0] if match and identifier.endswith(legacy + match[0]) else ""
