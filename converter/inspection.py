"""`inspect`: what a dump holds. It is converted into a scratch folder, so the answer is that of a real run."""

import sqlite3
from collections import defaultdict
from typing import Any

from converter import exporters
from converter.errors import ConversionError, describe
from converter.index import database
from converter.output.destination import Destination
from converter.pipeline import run
from converter.pipeline.options import Options
from converter.report.draft import Draft
from converter.report.summary import summarise
from converter.wording import say

FORMAT = 1
_LISTED_LINKS = 100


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
        raise ConversionError(describe(error, say("trial-output"))) from error


def _files(index: sqlite3.Connection) -> list[dict[str, Any]]:
    counts = dict(index.execute("SELECT file, count(*) FROM piece GROUP BY file"))
    return [
        {
            "name": file.name,
            "container": file.container,
            "formats": file.formats.split(", ") if file.formats else [],
            "system": file.system or None,
            "dialect": exporters.NAMES.get(file.exporter),
            "records": counts.get(file.id, 0),
        }
        for file in database.select(index, database.FileRow, "SELECT * FROM file ORDER BY id")
    ]


def _dangling(index: sqlite3.Connection) -> dict[str, int]:
    """The missing records that are cited most."""
    query = "SELECT id, count(*) FROM resolved WHERE problem = 'dangling-link' GROUP BY id ORDER BY 2 DESC, 1 LIMIT ?"
    return dict(index.execute(query, (_LISTED_LINKS,)))
