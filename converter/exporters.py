"""Tells which program wrote a file, so that xslt/normalise/ can undo its constants and slips.

A mark is markup that only that program writes. Its name in a record's text is none, nor is the mere form of an id.
"""

import re
import sqlite3
from collections.abc import Iterator

from converter.report.findings import Finding

NAMES = {"archimista": "Archimista", "metafad": "metaFAD", "teca": "Teca", "gea": "GEA"}

_NO_MARKUP = re.compile(rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)", re.DOTALL)


def _mark(*patterns: str) -> list[re.Pattern[bytes]]:
    """All the patterns must occur. In them "~" is either quote. Each starts with plain letters, which is fast."""
    return [re.compile(each.replace("~", "[\"']").encode()) for each in patterns]


def _system(acronym: str) -> list[list[re.Pattern[bytes]]]:
    """The acronym as the system of the envelope or of a record's own id."""
    return [
        _mark(rf"sistemaId>\s*{acronym}\s*<"),
        _mark(rf"identificativosistema>\s*{acronym}\s*<"),
        _mark(rf"systemId>\s*{acronym}\s*<"),
        _mark(rf"did>\s*<[\w:]*unitid [^<>]*type=~{acronym}~"),
        _mark(rf"eadid [^<>]*identifier=~{acronym}~"),
    ]


_PADDED = r"-\d{8}"
# Each exporter's marks, of which one is enough.
_MARKS = {
    "archimista": [
        *_system("ARC-ICAR"),
        _mark(r"agent agentType=~software~>\s*Archimista\s*<"),
        _mark(r"title>Export da Archimista a SAN<"),
        # ICAR-IMPORT 1: its padded ids, where or beside what the schemas do not allow.
        _mark(rf"unitid identifier=~[CU]A{_PADDED}~\s*/?>"),
        _mark(rf"archdesc [^<>]*\bid=~CA{_PADDED}~"),
        _mark(rf"c level=[^<>]*\bid=~CA{_PADDED}~"),
        _mark(rf"recordid>SR{_PADDED}<", r"scriptcode=~Italiano~|normal=~AAAA~|>strumento di corredo<"),
        _mark(rf"recordId>(?:SP|PI|SA){_PADDED}<", r"approved</[^<>]*>\s*<[^<>]*>\s*<[\w:]*agencyName"),
        _mark(rf"identificativo [^<>]*/custodians/\d+~[^<>]*>SC{_PADDED}<"),
        # CAT-SAN: an id beside the address that has its number.
        _mark(r"unitid [^<>]*/fonds/(\d+)~[^<>]*>CA-\1<"),
        _mark(r"otherRecordId [^<>]*>SP-(\d+)<(?s:.){0,400}?/creators/\1~"),
        _mark(r"identifier [^<>]*/custodians/(\d+)~>\s*<[\w:]*recordId>SC-\1<"),
    ],
    "metafad": [
        *_system("(?:(?i:metafad)|PDN)"),
        _mark(r"id>\s*metafad:"),
        _mark(r"otherRecordId [^<>]*localType=~PDN~"),
        _mark(r"repository [^<>]*label=~LBC-Archivi~"),
    ],
    "teca": [*_system("(?:permanent_number|(?i:teca))"), _mark(r"otherRecordId [^<>]*localType=~It~")],
    "gea": [_mark(r"unitid[^<>]*>\s*GEA4?_")],
}


def recognise(head: bytes, choice: str) -> str:
    """`head` is the start of the file in UTF-8, and `choice` the value of --exporter. Empty for no known exporter."""
    if choice != "auto":
        return "" if choice == "none" else choice
    markup = _NO_MARKUP.sub(b"", head)
    for name, marks in _MARKS.items():
        if any(all(pattern.search(markup) for pattern in mark) for mark in marks):
            return name
    return ""


def run_findings(index: sqlite3.Connection) -> Iterator[Finding]:
    """One warning for the run, at the first file in which a constant stood for the status."""
    query = """SELECT f.name, f.exporter FROM piece p CROSS JOIN file f ON f.id = p.file
               WHERE instr(p.traits, 'constant-status') LIMIT 1"""
    for file, exporter in index.execute(query):
        yield Finding("constant-status", "", file, 0, "", NAMES[exporter])
