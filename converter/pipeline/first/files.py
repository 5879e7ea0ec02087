"""Streams each input, cuts it into pieces, and stores the rows that the workers make of them."""

import os
import sqlite3
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, count
from pathlib import Path

from converter import exporters
from converter.envelopes.attributes import Unread
from converter.envelopes.bodies import EAD_2002
from converter.envelopes.cutter import Cutter, NotADump
from converter.envelopes.items import OAI_CONTAINER, Item, Mets, Piece, Record
from converter.envelopes.parsing import Document
from converter.errors import ConversionError, UnreadableFile, unreadable_file
from converter.index import database
from converter.inputs import Repair, Source, discover
from converter.output.destination import Destination
from converter.output.envelope import EnvelopeHeader
from converter.pipeline import workers
from converter.pipeline.first.batch import Reader
from converter.pipeline.first.failures import Failures, all_or_none
from converter.pipeline.first.meter import Meter
from converter.pipeline.options import Options
from converter.report.draft import Draft
from converter.report.findings import Finding
from converter.wording import say
from converter.xmltools import child_text

_TELLING_BYTES = 256 * 1024


@dataclass
class FirstPass:
    options: Options
    index: sqlite3.Connection
    report: Draft
    destination: Destination
    header: EnvelopeHeader
    protect: Callable[[Path], None]
    """Told of each input file, which the report must not replace."""
    unread: Unread
    first_refusal: str = ""
    """Why an XML file in a folder or zip was passed over, in case no other has a record."""
    _numbers: Iterator[int] = field(default_factory=lambda: count(1))
    _records: list[Record] = field(default_factory=list)
    _failures: Failures = field(default_factory=Failures)
    _has_readable_dump: bool = False

    def run(
        self,
        scratch: Path,
        exclude: Sequence[Path],
        pool: workers.Pool,
    ) -> None:
        pieces = ((piece, len(piece.source)) for piece in self._pieces(scratch, exclude))
        for _, lots in pool.map(Reader, workers.in_batches(pieces)):
            for lot in lots:
                lot.insert_into(self.index)
            self._store_records()
        self._store_records()
        if not self.index.execute("SELECT 1 FROM piece LIMIT 1").fetchone():
            raise self._failures.refusal(False) if self._failures else ConversionError(self._why_empty())
        for finding in self._failures.findings():
            self.report.finding(finding)

    def _pieces(self, scratch: Path, exclude: Sequence[Path]) -> Iterator[Piece]:
        meter = Meter(self.options, [*exclude, scratch])
        for file, source in enumerate(discover(self.options.inputs, scratch, exclude, self._failed)):
            try:
                yield from self._read(file, source, meter, scratch)
            except UnreadableFile as error:
                self._failed(error, source.path)
            meter.passed(source)
        meter.finish()
        if self._is_stopping:
            raise self._failures.refusal(self._has_readable_dump)

    @property
    def _is_stopping(self) -> bool:
        """The other files are then read only to name all that are unreadable."""
        return bool(self._failures) and not self.options.keep_going

    def _failed(self, error: UnreadableFile, path: Path | None) -> None:
        if path:
            self.protect(path)
            if self.destination.may_write(path):
                raise _would_overwrite(error.name) from error
        self._failures.add(error)

    def _why_empty(self) -> str:
        names = ", ".join(os.fspath(each) for each in self.options.inputs[:3]) + (
            ", ..." if len(self.options.inputs) > 3 else ""
        )
        if self.report.mets_count:
            return say("only-mets", names=names)
        if errors := self.report.totals().examples.get("oai-error"):
            return say("only-oai-error", name=errors[0].file, error=errors[0].value)
        return self.first_refusal or say("no-record", names=names)

    def _store_records(self) -> None:
        database.insert(self.index, "record", self._records)
        self._records.clear()

    def _read(self, file: int, source: Source, meter: Meter, scratch: Path) -> Iterator[Piece]:
        name = source.name.encode(errors="replace").decode()
        is_output = source.path is not None and self.destination.may_write(source.path)
        if source.path:
            self.protect(source.path)
        if is_output and (source.explicit or source.name != str(source.path) or not source.is_xml):
            raise _would_overwrite(name)
        if not source.is_xml:
            self.report.finding(Finding("skipped-file", "", name, 0, "", ""))
            return

        repairs: list[Repair] = []
        chunks = meter.through(source, source.chunks(repairs.append))
        head = _head(chunks)
        exporter = exporters.recognise(head[:_TELLING_BYTES], self.options.exporter)
        cutter = Cutter(Document(name, chain([head], chunks), repairs.append), file, self._numbers, self.unread)
        items = cutter.items()
        try:
            if is_output:
                # Its first item shows whether it is an earlier output.
                next(items, None)
                raise _would_overwrite(name)
            if self._is_stopping:
                deque(items, maxlen=0)
            else:
                yield from self._take(all_or_none(items, scratch) if self.options.keep_going else items, name, exporter)
        except NotADump as other:
            self._pass_over(name, source, other, is_output)
            return
        self._has_readable_dump = True
        for repair in repairs:
            value = repair.value + (f" (×{repair.count})" if repair.count > 1 else "")
            self.report.finding(Finding(repair.code, "", name, repair.line, "", value))
        system = ""
        if (header := cutter.header) is not None:
            system = child_text(header, "systemId")
            for line, value in self.header.read(header):
                self.report.finding(Finding("envelope-header", "", name, line, "", value))
        formats = ", ".join(sorted(cutter.formats))
        database.insert(self.index, "file", [database.FileRow(file, name, system, cutter.container, formats, exporter)])
        if cutter.container == OAI_CONTAINER:
            database.insert(self.index, "page", [cutter.page])
        if exporter:
            self.report.finding(Finding("exporter", "", name, 0, "", exporter))

    def _take(self, items: Iterator[Item], name: str, exporter: str) -> Iterator[Piece]:
        for item in items:
            if isinstance(item, Piece):
                yield item._replace(exporter=exporter) if exporter else item
            elif isinstance(item, Record):
                self._records.append(item)
            elif isinstance(item, Mets):
                self.report.mets(item, name)
            else:
                self.report.finding(Finding(item.code, "", name, item.line, "", item.value))

    def _pass_over(self, name: str, source: Source, other: NotADump, is_output: bool) -> None:
        refusal = unreadable_file(name, say("ead-2002" if str(other) == EAD_2002 else other.code, root=other))
        if is_output:
            # An earlier run's output may lie in the input folder. Nothing else there may be replaced.
            if other.code != "already-converted":
                raise _would_overwrite(name)
            return
        if source.explicit:
            raise refusal
        self.report.finding(Finding(other.code, "", name, 1, "", str(other)))
        self.first_refusal = self.first_refusal or str(refusal)


def _head(chunks: Iterator[bytes]) -> bytes:
    head = b""
    for chunk in chunks:
        head += chunk
        if len(head) >= _TELLING_BYTES:
            break
    return head


def _would_overwrite(name: str) -> ConversionError:
    return ConversionError(say("would-overwrite", name=name))
