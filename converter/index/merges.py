"""Makes one agent of a creator and a custodian, on evidence or by the operator's table."""

import sqlite3
from collections.abc import Iterator, Sequence

from converter.index import database, look_alikes, names

# Only an agent that the dump describes once: which of several versions to merge would be a guess.
_AGENTS = """
CREATE TABLE agent AS
SELECT seq, n.kind, n.id, n.legacy, n.system, n.stated, f.system AS file_system, name_key(p.name) AS name
FROM node n JOIN piece p USING (seq) JOIN file f ON f.id = p.file
WHERE n.kind IN ('SP', 'SC') AND n.action != 'delete' AND seq NOT IN (SELECT seq FROM fate)
  AND NOT EXISTS (SELECT 1 FROM node other WHERE other.id = n.id AND other.kind = n.kind AND other.version > 1);
CREATE UNIQUE INDEX agent_seq ON agent (seq);
CREATE INDEX agent_legacy ON agent (legacy);
CREATE INDEX agent_id ON agent (id);

CREATE TABLE evidence AS
SELECT creator.seq AS creator, custodian.seq AS custodian, creator.legacy AS reason
FROM agent custodian JOIN agent creator ON creator.legacy = custodian.legacy
WHERE custodian.kind = 'SC' AND creator.kind = 'SP' AND custodian.legacy != '' AND +creator.name = custodian.name
  AND (creator.system = custodian.system OR NOT creator.stated AND creator.file_system = custodian.file_system)
UNION
SELECT min(CASE kind WHEN 'SP' THEN seq END), min(CASE kind WHEN 'SC' THEN seq END), code
FROM authority JOIN agent USING (seq) GROUP BY code
HAVING count(DISTINCT seq) = 2 AND count(DISTINCT kind) = 2;
CREATE INDEX evidence_creator ON evidence (creator);
CREATE INDEX evidence_custodian ON evidence (custodian);
"""

# Evidence that points two ways is none.
_PAIRS = """
SELECT creator, custodian, min(reason) FROM evidence e
WHERE NOT EXISTS (SELECT 1 FROM evidence WHERE creator = e.creator AND custodian != e.custodian)
  AND NOT EXISTS (SELECT 1 FROM evidence WHERE custodian = e.custodian AND creator != e.creator)
GROUP BY creator, custodian
"""


def merge(
    index: sqlite3.Connection,
    table: Sequence[tuple[str, str]],
    remembered: Sequence[tuple[str, str]],
    distinct: Sequence[tuple[str, str]] = (),
) -> Iterator[tuple[str, str]]:
    """Yields the rows of the operator's table that name no pair in this dump. `distinct` are those answered No."""
    index.create_function("name_key", 1, names.exact, deterministic=True)
    index.executescript(_AGENTS)
    for creator_id, custodian_id in table:
        creator, custodian = _find(index, "SP", creator_id), _find(index, "SC", custodian_id)
        if creator is None or custodian is None or not _join(index, creator, custodian, "agent-merges.csv"):
            yield creator_id, custodian_id
    for creator_id, custodian_id in remembered:
        creator, custodian = _find(index, "SP", creator_id), _find(index, "SC", custodian_id)
        if creator is not None and custodian is not None:
            _join(index, creator, custodian, "--previous")
    apart = {(_find(index, "SP", one), _find(index, "SC", other)) for one, other in distinct}
    for creator, custodian, reason in index.execute(_PAIRS):
        if (creator, custodian) not in apart:
            _join(index, creator, custodian, reason)
    look_alikes.find(index, apart)


def _find(index: sqlite3.Connection, kind: str, identifier: str) -> int | None:
    rows = index.execute(
        "SELECT seq FROM agent WHERE kind = ?1 AND (legacy = ?2 OR id = ?2)", (kind, identifier)
    ).fetchall()
    return rows[0][0] if len(rows) == 1 else None


def _join(index: sqlite3.Connection, creator: int, custodian: int, reason: str) -> bool:
    """The creator's id survives. A hidden record hides the whole agent."""
    if index.execute("SELECT 1 FROM fate WHERE seq = ?", (custodian,)).fetchone():
        return False
    pair = {"creator": creator, "custodian": custodian}
    legacy, action, written_action = index.execute(
        "SELECT legacy, action, (SELECT action FROM node WHERE seq = :creator) FROM node WHERE seq = :custodian", pair
    ).fetchone()
    if action != written_action:
        database.remark(index, creator, "merged-action", f"{legacy}: {action}")
    database.set_aside(index, custodian, "merged", "", "", creator)
    database.remark(index, creator, "merged-agents", f"{legacy} ({reason})")
    index.execute(
        "UPDATE node SET (id, entity) = (SELECT id, entity FROM node WHERE seq = :creator) WHERE seq = :custodian",
        pair,
    )
    index.execute(
        """UPDATE node SET state = 'hidden' WHERE seq IN (:creator, :custodian)
           AND 'hidden' IN (SELECT state FROM node WHERE seq IN (:creator, :custodian))""",
        pair,
    )
    return True
