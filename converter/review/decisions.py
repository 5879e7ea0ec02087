"""decisions.xlsx: the terms and merges that are still to decide, above those that the operator has decided."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from converter import workbook
from converter.index import database
from converter.report.tables import Tally
from converter.review.directory import Directory
from converter.vocabulary import COLUMNS, MERGE_COLUMNS, MERGES, Vocabulary, built_in, key
from converter.wording import say
from converter.workbook import Column, Form

# Nobody answers more, and a workbook is built in memory. The rest come up once these are decided.
_MOST_MERGES = 20_000
# Merging looks an agent up by either id. The legacy one does not change with --system, but two systems may share it.
_AGENT = """
SELECT CASE WHEN a.legacy != '' AND NOT EXISTS
                 (SELECT 1 FROM agent b WHERE (b.legacy = a.legacy OR b.id = a.legacy) AND +b.kind = a.kind
                  AND b.seq != a.seq)
            THEN a.legacy ELSE a.id END AS id, p.name, p.dates
FROM agent a JOIN piece p USING (seq) WHERE {}
"""
_CANDIDATES = """
SELECT creator, custodian FROM look_alike
WHERE NOT EXISTS (SELECT 1 FROM fate WHERE seq IN (creator, custodian)) ORDER BY custodian, creator LIMIT ?
"""

Cells = list[str | int]


class Outcome(NamedTuple):
    is_written: bool
    open_terms: int
    open_merges: int


class _Agent(NamedTuple):
    id: str
    name: str = ""
    dates: str = ""


def write(path: Path, directory: Directory, tally: Tally, vocabulary: Vocabulary, now: datetime) -> Outcome:
    """Also when nothing is left to decide, if the answers came from a workbook: this one may take its place."""
    terms = _open_terms(directory, tally, vocabulary)
    merges = list(_open_merges(directory.index, vocabulary))
    open_terms, open_merges = sum(map(len, terms.values())), len(merges)
    if not (terms or merges or vocabulary.workbooks):
        return Outcome(False, 0, 0)
    # Rows that only repeat a built-in one, as most of an exported table's do, are no decisions.
    for table, rows in vocabulary.decided.items():
        own = built_in.tables()[table]
        terms[table] += [[legacy, term] for legacy, term in rows if own.get(key(legacy)) != term]
    merges += _decided_merges(directory.index, vocabulary)
    forms = [_form(table, _term_columns(), rows) for table, rows in sorted(terms.items()) if rows]
    forms += [_form(MERGES, _merge_columns(), merges)] if merges else []
    if forms:
        workbook.write(path, forms, now)
    return Outcome(bool(forms), open_terms, open_merges)


def _form(table: str, columns: list[Column], rows: list[Cells]) -> Form:
    closed_list = built_in.closed_list(table)
    return Form(table, columns, rows, [closed_list[each] for each in sorted(closed_list)])


def _term_columns() -> list[Column]:
    legacy, sia = COLUMNS
    example = [Column(say("column-example"), 30), Column(say("column-example-name"), 60)]
    return [Column(legacy, 40), Column(sia, 40, is_answer=True), Column("count", 8), *example]


def _merge_columns() -> list[Column]:
    columns = []
    for role in MERGE_COLUMNS:
        columns += [Column(role, 24), Column(say(f"column-{role}-name"), 42), Column(say(f"column-{role}-dates"), 20)]
    return [*columns, Column(built_in.MERGE_ANSWER, 8, is_answer=True)]


def _open_terms(directory: Directory, tally: Tally, vocabulary: Vocabulary) -> defaultdict[str, list[Cells]]:
    """One answer serves every spelling of a term, so they share the row of the commonest."""
    decided = {(table, key(legacy)) for table, rows in vocabulary.decided.items() for legacy, _ in rows}
    spellings = defaultdict(list)
    for (table, term), count in sorted(tally.unmapped.items(), key=lambda item: (-item[1], item[0])):
        # No table can take a term without a key.
        if key(term) and (table, key(term)) not in decided:
            spellings[table, key(term)].append((term, count))
    rows: defaultdict[str, list[Cells]] = defaultdict(list)
    for (table, _), own in sorted(spellings.items(), key=lambda item: -sum(count for _, count in item[1])):
        term = own[0][0]
        example = tally.first_use.get((table, term), "")
        entry = directory.named(example)
        rows[table].append([term, "", sum(count for _, count in own), example, entry.name if entry else ""])
    return rows


def _open_merges(index: sqlite3.Connection, vocabulary: Vocabulary) -> Iterator[Cells]:
    answered = {*vocabulary.merges, *vocabulary.distinct}
    for pair in index.execute(_CANDIDATES, [_MOST_MERGES]):
        creator, custodian = (next(database.select(index, _Agent, _AGENT.format("seq = ?"), [seq])) for seq in pair)
        if (creator.id, custodian.id) not in answered:
            yield [*creator, *custodian, ""]


def _decided_merges(index: sqlite3.Connection, vocabulary: Vocabulary) -> Iterator[Cells]:
    """Under the ids that the operator gave, whether or not this dump has them."""

    def agent(kind: str, given: str) -> _Agent:
        query = _AGENT.format("a.kind = ?1 AND (a.legacy = ?2 OR a.id = ?2)")
        return next(database.select(index, _Agent, query, [kind, given]), _Agent(given))._replace(id=given)

    for answer, pairs in (("Sì", vocabulary.merges), ("No", vocabulary.distinct)):
        for creator, custodian in pairs:
            yield [*agent("SP", creator), *agent("SC", custodian), answer]
