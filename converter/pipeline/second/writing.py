"""Writes the output into temporary parts, and its rows into the report."""

import sqlite3
from dataclasses import dataclass
from pathlib import Path

from converter.index import database, plan
from converter.index.identity import DEFAULT_SYSTEM, is_system
from converter.output.envelope import EnvelopeHeader
from converter.output.parts import Parts
from converter.pipeline import workers
from converter.pipeline.options import Options
from converter.pipeline.second.batch import Mapper, Rejection
from converter.pipeline.settings import Settings
from converter.report.draft import Draft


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
        while True:
            plan.plan(self.index, self.options.system)
            parts, rejections = self._attempt(folder, pool)
            if not rejections:
                break
            for rejection in rejections:
                database.reject(self.index, rejection.seq, rejection.code, rejection.value)
            self.report.rewind()
        return parts

    def _attempt(self, folder: Path, pool: workers.Pool) -> tuple[Parts, list[Rejection]]:
        (total,) = self.index.execute("SELECT count(*) FROM place").fetchone()
        system = self.options.system or self._envelope_system()
        rejections = []
        with Parts(folder, self.header.start(system, self.settings.now), self.options.split_size) as parts:
            for batch, mapped in pool.map(Mapper, workers.in_batches(plan.steps(self.index))):
                for data, ends_record in mapped.output:
                    parts.write(data, ends_record)
                self.report.add(mapped.tally, mapped.rows)
                rejections += mapped.rejections
                self.options.progress("writing", len(batch), total)
        return parts, rejections

    def _envelope_system(self) -> str:
        if is_system(self.header.system, self.settings.vocabulary):
            return self.header.system
        row = self.index.execute("SELECT system FROM node ORDER BY seq LIMIT 1").fetchone()
        return str(row[0]) if row else DEFAULT_SYSTEM
