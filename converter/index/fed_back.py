"""A record that was rejected because another has its id must not come back under that id."""

import hashlib
import re
import sqlite3

from converter.envelopes.headers import CLASH_WITHOUT_MARK
from converter.index import citations, database
from converter.report.file_names import in_file_name

_FED_BACK = """
SELECT seq, r.taken, n.id, n.kind, r.id, f.system, f.name FROM record r JOIN node n USING (seq)
JOIN piece p USING (seq) JOIN file f ON f.id = p.file WHERE r.taken != ''
"""
_SAVED_NAME = re.compile(r"(?:^|[/\\!])\d{6}-([\w\-]+)\.xml$")


def mark(new_id: str) -> str:
    """A digest, so that replacing the id throughout the file does not change the mark too."""
    return hashlib.sha256(new_id.encode()).hexdigest()[:16]


def refuse_taken_ids(index: sqlite3.Connection) -> None:
    for seq, taken, new_id, kind, stated_id, system, file in index.execute(_FED_BACK).fetchall():
        if taken == CLASH_WITHOUT_MARK:
            is_taken = new_id == citations.new_id(system, kind, stated_id) and not _is_named_otherwise(file, stated_id)
        else:
            is_taken = taken == mark(new_id)
        if is_taken:
            database.reject(index, seq, "id-still-taken", new_id)


def _is_named_otherwise(file: str, stated_id: str) -> bool:
    """Without a mark, only the file's name still has the id that clashed."""
    named = _SAVED_NAME.search(file)
    return bool(named and named[1] != in_file_name(stated_id))
