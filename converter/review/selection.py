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
    return [each for each in dict.fromkeys(asked) if each != ALL and not _give_page(directory, each)]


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


def _give_page(directory: Directory, identifier: str) -> bool:
    """By its new id or its legacy one. A merged custodian is on its creator's page."""
    text = identifier.encode(errors="replace").decode().strip()
    entries = list(directory.where("?1 != '' AND ?1 IN (id, legacy)", [text]))
    for entry in entries:
        directory.give_pages("number = ?", [entry.survivor if entry.fate == "merged" else entry.number])
    return bool(entries)
