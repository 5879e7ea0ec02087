"""Chooses the records that get a page."""

import random
from collections.abc import Iterable, Iterator, Sequence

from converter.report.findings import Finding
from converter.review.directory import Directory

ALL = "all"
_SAMPLE_SIZE = 10


def choose(directory: Directory, examples: Iterable[Finding], asked: Sequence[str]) -> list[str]:
    """Returns the ids that were asked for and name no record."""
    if ALL in asked:
        directory.give_pages("TRUE")
    else:
        for number in {*_sample(directory), *_behind(directory, examples)}:
            directory.give_pages("number = ?", [number])
    ids = {each.strip() for each in asked} - {ALL}
    return sorted(ids - _give_asked_pages(directory, ids))


def _sample(directory: Directory) -> Iterator[int]:
    """Of each type, the same on every run."""
    query = "SELECT kind, count(*) FROM entry WHERE fate = 'written' GROUP BY kind"
    picked = {
        kind: set(random.Random(kind).sample(range(count), min(count, _SAMPLE_SIZE)))
        for kind, count in directory.index.execute(query)
    }
    seen = dict.fromkeys(picked, 0)
    for number, kind in directory.index.execute("SELECT number, kind FROM entry WHERE fate = 'written' ORDER BY 1"):
        if seen[kind] in picked[kind]:
            yield number
        seen[kind] += 1


def _behind(directory: Directory, examples: Iterable[Finding]) -> Iterator[int]:
    """A finding's value may be the id of a second record, such as a look-alike."""
    for example in examples:
        yield from (entry.number for entry in (directory.behind(example), directory.named(example.value)) if entry)


def _give_asked_pages(directory: Directory, asked: set[str]) -> set[str]:
    """By new id or legacy one; returns those found. A merged custodian is on its creator's page."""
    numbers, found = [], set()
    query = "SELECT CASE fate WHEN 'merged' THEN survivor ELSE number END, id, legacy FROM entry"
    for number, *ids in directory.index.execute(query) if asked else ():
        if named := asked.intersection(filter(None, ids)):
            numbers.append(number)
            found |= named
    for number in numbers:
        directory.give_pages("number = ?", [number])
    return found
