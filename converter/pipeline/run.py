"""The two passes over a dump, into temporary files. Converting and inspecting both start here."""

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path

from converter import clock, exporters, vocabulary
from converter.audit import Auditor
from converter.envelopes.attributes import Unread
from converter.errors import ConversionError
from converter.index import database, harvests, links, plan
from converter.index.previous import Previous
from converter.output.destination import Destination
from converter.output.drafts import temporary_folder
from converter.output.envelope import EnvelopeHeader
from converter.output.parts import Parts
from converter.pipeline import workers
from converter.pipeline.first.files import FirstPass
from converter.pipeline.options import Options
from converter.pipeline.second.batch import Mapper
from converter.pipeline.second.writing import SecondPass
from converter.pipeline.settings import Settings
from converter.reads import Reads
from converter.report import memory, unwritten
from converter.report.draft import Draft
from converter.report.findings import Finding
from converter.wording import say


@dataclass
class Run:
    options: Options
    settings: Settings
    scratch: Path
    index: sqlite3.Connection
    pool: workers.Pool
    header: EnvelopeHeader

    def read(
        self,
        report: Draft,
        destination: Destination,
        exclude: Sequence[Path],
        protect: Callable[[Path], None],
    ) -> None:
        earlier = chain.from_iterable(memory.read(Path(folder)) for folder in self.options.previous)
        previous = Previous(self.index, earlier)
        unread = Unread(Reads(self.settings.vocabulary))
        for workbook in self.settings.vocabulary.workbooks:
            protect(workbook)
        first = FirstPass(self.options, self.index, report, destination, self.header, protect, unread)
        first.run(self.scratch, exclude, self.pool)
        self.pool.warm_up(Mapper)
        for finding in exporters.run_findings(self.index):
            report.finding(finding)
        for file, page in harvests.join_pages(self.index):
            report.finding(Finding("more-pages", "", file, page.token_line, "", page.token))
        for creator, custodian in plan.identify(self.index, self.settings.vocabulary, self.options.system, previous):
            report.finding(Finding("unused-merge", creator, "agent-merges.csv", 0, "", f"{creator}, {custodian}"))

    def write(self, report: Draft, folder: Path) -> Parts:
        parts = SecondPass(self.options, self.settings, self.index, report, self.header).run(folder, self.pool)
        unwritten.report(self.index, report, Auditor(self.settings.vocabulary))
        return parts

    def remembering(self, report: Draft) -> AbstractContextManager[None]:
        """Writes the report's memory while the block runs."""
        return self.pool.meanwhile(partial(memory.write, self.settings.index, report.folder))


@contextmanager
def started(options: Options) -> Iterator[Run]:
    """Whatever happens within, the workers end and the scratch files go."""
    tables = vocabulary.load(None if options.mappings is None else Path(options.mappings))
    now = clock.now()
    with ExitStack() as stack:
        scratch = stack.enter_context(temporary_folder(None))
        settings = Settings(
            vocabulary=tables,
            index=scratch / "index.sqlite",
            schema=options.schema,
            language=options.language,
            now=now,
            default_status=options.default_status,
            index_terms=options.index_terms,
        )
        try:
            index = stack.enter_context(closing(database.create(settings.index)))
            index.execute(links.TABLE)
            pool = stack.enter_context(closing(workers.Pool(settings, options.jobs or workers.available_cores())))
            yield Run(options, settings, scratch, index, pool, EnvelopeHeader())
        except sqlite3.OperationalError as error:
            if not error.sqlite_errorname.startswith(("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_CANTOPEN")):
                raise
            raise ConversionError(say("index-unwritable", folder=scratch.parent, cause=error)) from error
