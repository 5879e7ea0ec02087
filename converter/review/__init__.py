"""What an archivist checks and decides with: the record pages, and the workbook of decisions.

Both are made after the second pass, from the index, the finished output and the report's rows.
"""

from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

from converter.index import bodies
from converter.pipeline.run import Run
from converter.report.draft import Draft
from converter.report.findings import Finding
from converter.report.page import Named, Review
from converter.report.templating import Site
from converter.review import decisions, selection
from converter.review.directory import FOLDER, Directory, Entry
from converter.review.lists import Lists
from converter.review.pages import Pages
from converter.review.record_findings import RecordFindings
from converter.review.written import Written
from converter.vocabulary.overlay import WORKBOOK


def write(work: Run, draft: Draft, parts: Sequence[Path]) -> None:
    """Adds both to the draft, and tells it what index.html can link to."""
    tally = draft.totals()
    directory = Directory(work.index, draft.folder)
    written = Written(work.index, parts)
    examples = [example for own in tally.examples.values() for example in own]
    for identifier in selection.choose(directory, examples, work.options.review):
        draft.finding(Finding("unknown-review", "", "", 0, "", identifier.encode(errors="replace").decode()))
    is_every_record = selection.ALL in work.options.review
    total = directory.count("has_page")

    site = Site(draft.language, draft.folder / FOLDER)
    findings = RecordFindings(directory, draft.folder, is_every_record)
    lists = Lists(site, directory, findings, is_every_record)
    lists.write_index()
    with bodies.shelf(work.index) as shelf:
        for _ in Pages(site, directory, shelf, written, findings, lists).write_each():
            work.options.progress("pages", 1, total)

    now = datetime.fromisoformat(work.settings.now)
    to_decide = decisions.write(draft.folder / WORKBOOK, directory, tally, work.settings.vocabulary, now)
    draft.review = Review(
        has_workbook=to_decide.is_written,
        open_terms=to_decide.open_terms,
        open_merges=to_decide.open_merges,
        pages=total,
        is_every_record=is_every_record,
        records={each: _named(entry) for each in examples if (entry := directory.behind(each))},
        values={each.value: _named(entry) for each in examples if (entry := directory.named(each.value))},
    )


def _named(entry: Entry) -> Named:
    return Named(entry.name, f"{FOLDER}/{entry.page}")
