"""`inspect`: what a dump holds. It is converted into a scratch folder, so the answer is that of a real run."""

import re
import sqlite3
from collections import defaultdict
from typing import Any

from converter.errors import ConversionError, describe
from converter.output.destination import Destination
from converter.pipeline import run
from converter.pipeline.options import Options
from converter.report.draft import Draft
from converter.report.summary import summarise

FORMAT = 1
_LISTED_LINKS = 100

# What each exporter leaves in a record's system, its ids or the envelope's system.
_DIALECTS = {
    "Archimista": re.compile(r"ARC-ICAR|^(CA|UA|SC|SP|PI|SA|SR)-\d+$", re.MULTILINE),
    "metaFAD": re.compile(r"metafad|^PDN$|LBC-Archivi", re.IGNORECASE | re.MULTILINE),
    "Teca": re.compile(r"permanent_number|^It$|^(?i:teca)\b", re.MULTILINE),
    "GEA": re.compile(r"^GEA4?_", re.MULTILINE),
}
_MARKS = """
SELECT p.systems, p.legacy, r.header_id FROM piece p JOIN record r ON r.seq = p.record
WHERE p.file = ?1 AND p.seq BETWEEN ?2 AND ?2 + 20
"""


def inspect(options: Options) -> dict[str, Any]:
    try:
        with run.started(options) as work:
            (work.scratch / "report").mkdir()
            draft = Draft(work.scratch / "report", options.language)
            work.read(draft, Destination(None, False), [], lambda file: None)
            work.write(draft, work.scratch)
            summary = summarise(draft.totals(), [], None, draft.mets_count, strict=False)
            unmapped: dict[str, dict[str, int]] = defaultdict(dict)
            for (table, term), count in draft.tally.unmapped.most_common():
                unmapped[table][term] = count
            return {
                "format": FORMAT,
                "files": _files(work.index),
                "totals": summary.totals,
                "records": summary.records,
                "mets": summary.mets,
                "dangling_links": {
                    "count": summary.findings.get("dangling-link", 0),
                    "targets": _dangling(work.index),
                },
                "unmapped_terms": dict(sorted(unmapped.items())),
                "findings": summary.findings,
            }
    except OSError as error:
        raise ConversionError(describe(error, "the trial output")) from error


def _files(index: sqlite3.Connection) -> list[dict[str, Any]]:
    spans = {row[0]: row[1:] for row in index.execute("SELECT file, count(*), min(seq) FROM piece GROUP BY file")}
    files = []
    for file, name, system, container, formats in index.execute(
        "SELECT id, name, system, container, formats FROM file ORDER BY id"
    ):
        count, first = spans.get(file, (0, 0))
        marks = [system, *(mark for row in index.execute(_MARKS, (file, first)) for mark in row)]
        files.append(
            {
                "name": name,
                "container": container,
                "formats": formats.split(", ") if formats else [],
                "system": system or None,
                "dialect": _dialect("\n".join(marks).replace("\t", "\n")),
                "records": count,
            }
        )
    return files


def _dialect(marks: str) -> str | None:
    return next((name for name, pattern in _DIALECTS.items() if pattern.search(marks)), None)


def _dangling(index: sqlite3.Connection) -> dict[str, int]:
    """The missing records that are cited most."""
    query = "SELECT id, count(*) FROM resolved WHERE problem = 'dangling-link' GROUP BY id ORDER BY 2 DESC, 1 LIMIT ?"
    return dict(index.execute(query, (_LISTED_LINKS,)))
