"""Streams each input, cuts it into pieces, and stores the rows that the workers make of them."""

import os
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass, field
from itertools import chain, count
from pathlib import Path

from converter import exporters
from converter.envelopes.attributes import Unread
from converter.envelopes.bodies import EAD_2002
from converter.envelopes.cutter import Cutter, NotADump
from converter.envelopes.items import OAI_CONTAINER, Header, Mets, Piece, Record
from converter.envelopes.parsing import Document
from converter.errors import ConversionError
from converter.index import database
from converter.inputs import Repair, Source, discover
from converter.output.destination import Destination
from converter.output.envelope import EnvelopeHeader
from converter.pipeline import workers
from converter.pipeline.first.batch import Reader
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

    def run(
        self,
        scratch: Path,
        exclude: Sequence[Path],
        pool: workers.Pool,
    ) -> None:
        pieces = (
            (piece, len(piece.source))
            for file, source in enumerate(discover(self.options.inputs, scratch, exclude))
            for piece in self._read(file, source)
        )
        for batch, rows in pool.map(Reader, workers.in_batches(pieces)):
            for table, own in rows.items():
                database.insert(self.index, table, own)
            self._store_records()
            self.options.progress("reading", len(batch), None)
        self._store_records()
        if not self.index.execute("SELECT 1 FROM piece LIMIT 1").fetchone():
            raise ConversionError(self._why_empty())

    def _why_empty(self) -> str:
        names = ", ".join(os.fspath(each) for each in self.options.inputs[:3]) + (
            ", ..." if len(self.options.inputs) > 3 else ""
        )
        if self.report.mets_count:
            return (
                f"{names}: there is only METS, which has no record to convert: ICAR IMPORT 2 has no place for it. "
                "Add the files with the descriptions."
            )
        if errors := self.report.totals().examples.get("oai-error"):
            return f"{errors[0].file}: no record was found; the OAI-PMH response says: {errors[0].value}"
        return self.first_refusal or f"{names}: no record was found. Name the XML files of the dump, or their folder."

    def _store_records(self) -> None:
        database.insert(self.index, "record", self._records)
        self._records.clear()

    def _read(self, file: int, source: Source) -> Iterator[Piece]:
        name = source.name.encode(errors="replace").decode()
        is_output = source.path is not None and self.destination.may_write(source.path)
        if source.path:
            self.protect(source.path)
        if is_output and (source.explicit or source.name != str(source.path) or not source.is_xml):
            raise _would_overwrite(name)
        if not source.is_xml:
            self.report.finding(Finding("skipped-file", "", name, 0, "", ""))
            return

        def repaired(repair: Repair) -> None:
            value = repair.value + (f" (×{repair.count})" if repair.count > 1 else "")
            self.report.finding(Finding(repair.code, "", name, repair.line, "", value))

        chunks = source.chunks(repaired)
        head = _head(chunks)
        exporter = exporters.recognise(head[:_TELLING_BYTES], self.options.exporter)
        cutter = Cutter(Document(name, chain([head], chunks)), file, self._numbers, self.unread)
        # Held back until the file is known to be a dump.
        header = None
        try:
            for item in cutter.items():
                if is_output and not isinstance(item, Header):
                    raise _would_overwrite(name)
                if isinstance(item, Piece):
                    yield item._replace(exporter=exporter) if exporter else item
                elif isinstance(item, Record):
                    self._records.append(item)
                elif isinstance(item, Header):
                    header = deepcopy(item.element) if header is None else header
                elif isinstance(item, Mets):
                    self.report.mets(item, name)
                else:
                    self.report.finding(Finding(item.code, "", name, item.line, "", item.value))
        except NotADump as other:
            self._pass_over(name, source, other, is_output)
            return
        if is_output:
            raise _would_overwrite(name)
        system = ""
        if header is not None:
            system = child_text(header, "systemId")
            for line, value in self.header.read(header):
                self.report.finding(Finding("envelope-header", "", name, line, "", value))
        formats = ", ".join(sorted(cutter.formats))
        database.insert(self.index, "file", [database.FileRow(file, name, system, cutter.container, formats, exporter)])
        if cutter.container == OAI_CONTAINER:
            database.insert(self.index, "page", [cutter.page])
        if exporter:
            self.report.finding(Finding("exporter", "", name, 0, "", exporter))

    def _pass_over(self, name: str, source: Source, other: NotADump, is_output: bool) -> None:
        refusal = say("ead-2002" if str(other) == EAD_2002 else other.code, name=name, root=other)
        if is_output:
            # An earlier run's output may lie in the input folder. Nothing else there may be replaced.
            if other.code != "already-converted":
                raise _would_overwrite(name)
            return
        if source.explicit:
            raise ConversionError(refusal)
        self.report.finding(Finding(other.code, "", name, 1, "", str(other)))
        self.first_refusal = self.first_refusal or refusal


def _head(chunks: Iterator[bytes]) -> bytes:
    head = b""
    for chunk in chunks:
        head += chunk
        if len(head) >= _TELLING_BYTES:
            break
    return head


def _would_overwrite(name: str) -> ConversionError:
    return ConversionError(f"{name} is an input, and the output would overwrite it. Give the output another name.")
