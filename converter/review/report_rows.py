"""Reads the report's own CSV files back."""

import csv
from collections.abc import Container, Iterator
from pathlib import Path

from converter.spreadsheet import unguard

# A value is in the file in full, however long.
_LONGEST_CELL = 2**31 - 1


def read(path: Path, records: Container[str] | None = None) -> Iterator[dict[str, str]]:
    """Every row, or only those whose `record` is one of these."""
    usual_limit = csv.field_size_limit(_LONGEST_CELL)
    try:
        with path.open(encoding="utf-8", newline="") as file:
            rows = csv.reader(file)
            columns = next(rows)
            record = 0 if records is None else columns.index("record")
            for row in rows:
                if records is None or unguard(row[record]) in records:
                    yield dict(zip(columns, map(unguard, row), strict=True))
    finally:
        csv.field_size_limit(usual_limit)
