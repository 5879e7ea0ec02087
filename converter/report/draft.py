"""The report while it is being written, in a temporary folder."""

import json
from collections import defaultdict
from copy import deepcopy
from pathlib import Path

from converter import spreadsheet, vocabulary
from converter.envelopes.items import Mets
from converter.report import page, tables
from converter.report.file_names import in_file_name
from converter.report.findings import Finding
from converter.report.summary import Summary
from converter.report.tables import Entries, Tally

XML_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'

_ROWS_HELD = 2000


class Draft:
    def __init__(self, folder: Path, language: str) -> None:
        self.folder = folder
        self.language = language
        self.tally = Tally()
        self.entries = Entries(language)
        self.mets_count = 0
        self.review = page.Review()
        self._rejected_count = 0
        self._mark: tuple[Tally, dict[str, int]] = (Tally(), {})
        self._append({name: tables.encode([columns]) for name, columns in tables.COLUMNS.items()})

    def finding(self, finding: Finding) -> None:
        self.entries.finding(finding)
        if len(self.entries) >= _ROWS_HELD:
            self._flush()

    def add(self, tally: Tally, rows: dict[str, bytes]) -> None:
        self._flush()
        self.tally.add(tally)
        self._append(rows)

    def mets(self, record: Mets, file: str) -> None:
        self.mets_count += 1
        name = self._write("mets", self.mets_count, record.id or Path(file).stem, record.source)
        self.finding(Finding("mets-record", record.id, file, record.line, "", name))

    def rejected(self, record_id: str, xml: bytes) -> str:
        self._rejected_count += 1
        return self._write("rejected", self._rejected_count, record_id, xml)

    def mark(self) -> None:
        """What is in the report so far stays there, however often the second pass starts again."""
        self._flush()
        self._mark = (
            deepcopy(self.tally),
            {name: (self.folder / name).stat().st_size for name in tables.COLUMNS},
        )

    def rewind(self) -> None:
        self.entries = Entries(self.language)
        self.tally = deepcopy(self._mark[0])
        for name, size in self._mark[1].items():
            with (self.folder / name).open("r+b") as file:
                file.truncate(size)

    def totals(self) -> Tally:
        self._flush()
        return self.tally

    def finish(self, summary: Summary) -> None:
        by_table = defaultdict(list)
        for (table, term), count in sorted(self.totals().unmapped.items(), key=lambda item: (-item[1], item[0])):
            by_table[table].append((term, "", str(count)))
        for table, rows in by_table.items():
            (self.folder / "unmapped").mkdir(exist_ok=True)
            (self.folder / "unmapped" / f"{table}.csv").write_bytes(
                spreadsheet.encode([(*vocabulary.COLUMNS, "count"), *rows])
            )
        (self.folder / "summary.json").write_bytes(json.dumps(summary.as_dict(), indent=2).encode() + b"\n")
        (self.folder / "index.html").write_bytes(page.render(summary, self.tally, self.language, self.review).encode())

    def _flush(self) -> None:
        if self.entries:
            entries, self.entries = self.entries, Entries(self.language)
            self.tally.add(entries.tally)
            self._append(entries.encoded())

    def _append(self, rows: dict[str, bytes]) -> None:
        for name, data in rows.items():
            if data:
                with (self.folder / name).open("ab") as file:
                    file.write(data)

    def _write(self, subfolder: str, number: int, record_id: str, xml: bytes) -> str:
        """The number makes the name unique, so the id is only a hint and cannot choose a path."""
        name = f"{subfolder}/{number:06}-{in_file_name(record_id)}.xml"
        (self.folder / subfolder).mkdir(exist_ok=True)
        (self.folder / name).write_bytes(XML_DECLARATION + xml + b"\n")
        return name
