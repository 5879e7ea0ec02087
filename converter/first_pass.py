"""Reads every input into the index."""

import os
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from converter import workers
from converter.envelopes.cutter import Cutter, NotADump
from converter.envelopes.items import Header, Mets, Piece, Record
from converter.envelopes.parsing import Document
from converter.errors import ConversionError
from converter.index import database
from converter.inputs import Repair, Source, discover
from converter.output.destination import Destination
from converter.output.envelope import EnvelopeHeader
from converter.progress import Progress
from converter.report.draft import Draft
from converter.report.findings import Finding
from converter.stages.reading import Reader
from converter.xmltools import child_text

_REFUSALS = {
    "already-converted": "the file is already ICAR IMPORT 2. To check it, use `icar-convert validate`.",
    "other-xml": "the file is some other XML ({}), not ICAR-IMPORT 1 or CAT-SAN. Leave it out of the dump.",
}


@dataclass
class FirstPass:
    index: sqlite3.Connection
    report: Draft
    destination: Destination
    progress: Progress
    header: EnvelopeHeader
    protect: Callable[[Path], None]
    """Told of each input file, which the report must not replace."""
    first_refusal: str = ""
    """Why an XML file in a folder or zip was passed over, in case no other has a record."""
    _numbers: Iterator[int] = field(default_factory=lambda: count(1))
    _records: list[Record] = field(default_factory=list)

    def run(
        self,
        inputs: Sequence[str | os.PathLike[str]],
        scratch: Path,
        exclude: Sequence[Path],
        pool: workers.Pool,
    ) -> None:
        pieces = (
            (piece, len(piece.source))
            for file, source in enumerate(discover(inputs, scratch, exclude))
            for piece in self._read(file, source)
        )
        for batch, rows in pool.map(Reader, workers.in_batches(pieces)):
            for table in ("piece", "body", "name", "authority", "link"):
                database.insert(self.index, table, getattr(rows, table))
            self._store_records()
            self.progress("reading", len(batch), None)
        self._store_records()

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

        cutter = Cutter(Document(name, source.chunks(repaired)), file, self._numbers)
        # Held back until the file is known to be a dump.
        header = None
        try:
            for item in cutter.items():
                if is_output and not isinstance(item, Header):
                    raise _would_overwrite(name)
                if isinstance(item, Piece):
                    yield item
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
        database.insert(self.index, "file", [(file, name, system, cutter.container, ", ".join(sorted(cutter.formats)))])

    def _pass_over(self, name: str, source: Source, other: NotADump, is_output: bool) -> None:
        refusal = f"{name}: {_REFUSALS[other.code].format(other)}"
        if is_output:
            # An earlier run's output may lie in the input folder. Nothing else there may be replaced.
            if other.code != "already-converted":
                raise _would_overwrite(name)
            return
        if source.explicit:
            raise ConversionError(refusal)
        self.report.finding(Finding(other.code, "", name, 1, "", str(other)))
        self.first_refusal = self.first_refusal or refusal


def _would_overwrite(name: str) -> ConversionError:
    return ConversionError(f"{name} is an input, and the output would overwrite it. Give the output another name.")
