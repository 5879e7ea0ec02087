"""Runs the steps that give each piece its identity, and gives the second pass its batches."""

import sqlite3
from collections.abc import Iterator
from itertools import chain, pairwise
from typing import NamedTuple

from converter.index import duplicates, fed_back, harvests, merges
from converter.index.identity import Identifier
from converter.index.previous import Previous
from converter.vocabulary import Vocabulary

_IN_ORDER = """
SELECT place.seq, place.depth, p.size FROM turn CROSS JOIN place ON place.root = turn.root
CROSS JOIN piece p ON p.seq = place.seq ORDER BY turn.position, place.seq
"""


class Step(NamedTuple):
    seq: int
    next_depth: int
    """The depth of the piece after it, which says how many elements it closes."""


def identify(
    index: sqlite3.Connection, vocabulary: Vocabulary, system: str | None, previous: Previous
) -> list[tuple[str, str]]:
    """Returns the operator's merges that could not be applied."""
    harvests.settle(index)
    previous.aim_deletes()
    Identifier(index, vocabulary, system).run()
    if not system:
        previous.restore_ids()
    fed_back.refuse_taken_ids(index)
    duplicates.settle_within_kinds(index)
    unused = list(merges.merge(index, vocabulary.merges, previous.merges(), vocabulary.distinct))
    previous.settle_halves()
    duplicates.settle_between_kinds(index)
    previous.check_inserts()
    previous.offer_as_targets()
    return [pair for pair in unused if not previous.has_merged(*pair)]


def steps(index: sqlite3.Connection) -> Iterator[tuple[Step, int]]:
    """Each written piece, with its size."""
    for (seq, _, size), (_, next_depth, _) in pairwise(chain(index.execute(_IN_ORDER), [(0, 0, 0)])):
        yield Step(seq, next_depth), size
