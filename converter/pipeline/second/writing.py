"""Writes the output into temporary parts, and its rows into the report."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from converter.index import database, plan
from converter.index.identity import DEFAULT_SYSTEM, is_system
from converter.output.contents import Contents
from converter.output.envelope import EnvelopeHeader
from converter.output.parts import Parts
from converter.output.spool import Definition, Spool
from converter.pipeline import workers
from converter.pipeline.options import Options
from converter.pipeline.second import planning
from converter.pipeline.second.batch import Host, Mapper, Rejection
from converter.pipeline.settings import Settings
from converter.report.draft import Draft
from converter.shared_records import definitions
from converter.shared_records.register import Register

# The pieces that a later action of the dump replaces or deletes, alone or with their tree.
_SUPERSEDED = """
SELECT seq FROM outdated UNION SELECT seq FROM place WHERE root IN (
  SELECT old.seq FROM node later CROSS JOIN place USING (seq) CROSS JOIN node old USING (id)
  WHERE later.action = 'delete' AND old.version < later.version)
"""


@dataclass
class SecondPass:
    options: Options
    settings: Settings
    index: sqlite3.Connection
    report: Draft
    header: EnvelopeHeader

    def run(self, folder: Path, pool: workers.Pool) -> Parts:
        """A record that fails only now changes the links and trees around it, so the pass then starts again."""
        self.report.mark()
        previous = map(Path, self.options.previous)
        with closing(Register(self.settings.index.with_name("shared.sqlite"), previous)) as register:
            while True:
                planning.plan(self.index, self.options.system, pool)
                register.begin()
                with closing(Spool(folder)) as spool:
                    rejections = self._map(pool, spool, register)
                    if not rejections:
                        parts, rejections = self._assemble(folder, pool, spool, register)
                        if not rejections:
                            break
                for rejection in rejections:
                    database.reject(self.index, rejection.seq, rejection.code, rejection.value)
                self.report.rewind()
        return parts

    def _map(self, pool: workers.Pool, spool: Spool, register: Register) -> list[Rejection]:
        (total,) = self.index.execute("SELECT count(*) FROM place").fetchone()
        rejections = []
        spare: Host | None = None
        for batch, mapped in pool.map(Mapper, workers.in_batches(plan.steps(self.index))):
            if mapped.host:
                host = mapped.host._replace(hook=spool.size + mapped.host.hook)
                spare = min(spare or host, host)
            register.add(mapped.citations, spool.size)
            spool.add(mapped.output, mapped.ends)
            self.report.add(mapped.tally, mapped.rows)
            rejections += mapped.rejections
            self.options.progress("writing", len(batch), total)
        if rejections:
            return rejections
        register.discount(seq for (seq,) in self.index.execute(_SUPERSEDED))
        register.settle(spare.hook if spare else None, self._remark)
        return [Rejection(seq, "reference-alone", "") for seq in register.homeless]

    def _remark(self, code: str, shared_id: str, seq: int, value: str) -> None:
        self.report.finding(definitions.finding(self.index, code, shared_id, seq, value))

    def _assemble(
        self, folder: Path, pool: workers.Pool, spool: Spool, register: Register
    ) -> tuple[Parts, list[Rejection]]:
        """A shared record that cannot be written takes with it the records that gave it."""
        faults: dict[str, tuple[str, str]] = {}

        def defined() -> Iterator[Definition]:
            batches = workers.in_batches((entry, len(entry.row)) for entry in register.entries())
            for _, batch in pool.map(definitions.Definer, batches):
                self.report.add(batch.tally, batch.rows)
                faults.update(batch.faults)
                yield from batch.definitions

        system = self.options.system or self._envelope_system()
        with Parts(folder, self.header.start(system, self.settings.now), self.options.split_size) as parts:
            spool.write(parts, Contents(self.index, parts), defined(), register.waiting)
        return parts, [Rejection(seq, *faults[shared_id]) for seq, shared_id in register.sources_of(faults.keys())]

    def _envelope_system(self) -> str:
        if is_system(self.header.system, self.settings.vocabulary):
            return self.header.system
        row = self.index.execute("SELECT system FROM node ORDER BY seq LIMIT 1").fetchone()
        return str(row[0]) if row else DEFAULT_SYSTEM
