"""Reports the pieces that are not in the output, and saves the rejected ones so that they can be fed back."""

import re
import sqlite3
from typing import NamedTuple

from converter import kinds
from converter.audit import Auditor, Markup
from converter.envelopes.headers import OWN_NAMESPACE
from converter.index import bodies, database, fed_back, local_ids
from converter.output.envelope import NAMESPACE
from converter.report.draft import Draft
from converter.report.findings import Finding, catalogue
from converter.xmltools import escape, unescape


class _Unwritten(NamedTuple):
    seq: int
    survivor: int | None
    fate: str
    code: str
    value: str
    id: str
    kind: str
    legacy: str
    system: str
    state: str
    action: str
    file: str
    line: int
    parent: str | None
    header_id: str
    cascade: str
    updated: str


_HEADER_TYPES = {"": "", "SC": "scons", "SR": "strumento di ricerca"}
_QUERY = """
SELECT fate.seq, survivor,
       fate, fate.code, fate.value, n.id, n.kind, n.legacy, n.system, n.state, n.action, f.name AS file,
       p.line, coalesce((SELECT id FROM node WHERE seq = p.parent), r.parent) AS parent, r.header_id,
       r.cascade, r.updated
FROM fate JOIN node n USING (seq) JOIN piece p USING (seq) JOIN file f ON f.id = p.file
JOIN record r ON r.seq = p.record
WHERE fate IN ('rejected', 'repeated') ORDER BY fate.seq
"""


def report(index: sqlite3.Connection, draft: Draft, auditor: Auditor) -> None:
    with bodies.shelf(index) as shelf:
        for piece in database.select(index, _Unwritten, _QUERY):
            saved_as = ""
            if piece.fate == "rejected":
                xml = _envelope(piece, shelf.read(piece.seq).source, draft.language)
                saved_as = draft.rejected(piece.legacy or piece.header_id, xml)
            draft.entries.identifier(piece.system, piece.kind, piece.legacy, "" if saved_as else piece.id, piece.fate)
            record = piece.id if piece.kind or piece.legacy else piece.header_id
            draft.finding(Finding(piece.code, record, piece.file, piece.line, saved_as, piece.value))
            if piece.fate == "repeated" and piece.survivor and (source := shelf.read(piece.seq).source):
                written = shelf.read(piece.survivor).source
                if source == written:
                    continue
                if own := auditor.beyond(auditor.values(Markup(source)), unescape(written.decode())):
                    draft.finding(Finding("unwritten-value", record, piece.file, piece.line, "", own))


def _envelope(piece: _Unwritten, source: bytes, language: str) -> bytes:
    """The body as it came, in an envelope that keeps its system, action and place in its tree."""
    cause = catalogue(language)[piece.code]
    reason = f"{piece.code} ({piece.file}:{piece.line}): {cause.message} {cause.remedy} {piece.value}"
    attributes = {
        "action": piece.value if piece.code == "unknown-action" and "=" not in piece.value else piece.action,
        "cascade": piece.cascade,
        "type": _HEADER_TYPES.get(piece.kind, "ead3" if piece.kind in kinds.IN_EAD else "eac-cpf"),
        "cut:id": piece.legacy + local_ids.suffix_of(piece.id, piece.legacy),
        "cut:parent": piece.parent,
        "cut:hidden": "true" if piece.state == "hidden" else "",
        "cut:taken": fed_back.mark(piece.id) if piece.code in ("id-clash", "id-still-taken") else "",
    }
    header = "".join(f' {name}="{escape(value)}"' for name, value in attributes.items() if value)
    printable = re.sub("-(?=-)", "- ", "".join(filter(str.isprintable, reason)))
    # Prefixed, so that a body in no namespace stays in none.
    start = (
        f"<!-- {printable} -->\n"
        f'<icar:icar-import xmlns:icar="{NAMESPACE}" xmlns:cut="{OWN_NAMESPACE}">\n'
        f"<icar:header><icar:systemId>{escape(piece.system)}</icar:systemId></icar:header>\n"
        f"<icar:listRecords><icar:record>\n<icar:recordHeader{header}><icar:id>{escape(piece.header_id)}</icar:id>"
        f"<icar:lastUpdate>{escape(piece.updated)}</icar:lastUpdate></icar:recordHeader>\n<icar:recordBody>\n"
    )
    return start.encode() + source + b"\n</icar:recordBody>\n</icar:record></icar:listRecords>\n</icar:icar-import>"
