"""Settles the trees, the links and the order of the output. The workers resolve the links, a span of pieces each."""

import sqlite3
from collections.abc import Sequence

from converter.index import database, links, order, placement
from converter.index.database import Lot
from converter.pipeline import workers
from converter.pipeline.settings import Settings


def plan(index: sqlite3.Connection, system: str | None, pool: workers.Pool) -> None:
    while True:
        database.clear_plan(index)
        placement.place(index)
        index.commit()
        batches = ([span] for span in links.spans(index, system))
        links.store(index, (lot for _, lots in pool.map(_Resolving, batches) for lot in lots))
        order.arrange(index)
        if not order.reject_parentless_units(index):
            break
    index.commit()
    # The workers are about to need most memory, and the parent its cache least.
    index.execute("PRAGMA shrink_memory")


class _Resolving:
    def __init__(self, settings: Settings) -> None:
        self._index = settings.index

    def __call__(self, spans: Sequence[links.Span]) -> list[Lot]:
        with database.reading(self._index) as index:
            return [Lot.of("resolving", rows) for span in spans if (rows := links.resolve(index, span))]
