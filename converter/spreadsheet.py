"""CSV that survives a round trip through a spreadsheet, Italian Excel above all."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from converter.errors import ConversionError
from converter.library_messages import cause_of
from converter.wording import say

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_SUSPECT_STARTS = frozenset((*_FORMULA_STARTS, "'"))
_DELIMITERS = ",;\t"
# How a zip (.xlsx, .ods) and an OLE file (.xls) begin.
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# LibreOffice splits a row at each of the delimiters, whichever the file uses.
_NEEDS_QUOTES = re.compile(f'[{_DELIMITERS}"\r\n]')
_ROWS_OF_TITLE = 10

Row = tuple[int, Sequence[str]]
"""Its number, as a spreadsheet shows it, and its cells."""


class Sheet(NamedTuple):
    """A table under its header, in a CSV file or a workbook."""

    place: str
    """For messages."""
    header: list[str]
    rows: list[Row]
    above: list[Row]
    """A title, or rows that sorting has put before the header."""

    def cells(self, rows: Iterable[Row], columns: Sequence[str]) -> Iterator[tuple[int, tuple[str, ...]]]:
        """Each row's trimmed cells in those columns, unless they are all blank."""
        positions = [self.header.index(column) for column in columns]
        for number, row in rows:
            values = tuple(row[position].strip() if position < len(row) else "" for position in positions)
            if any(values):
                yield number, values


def under_header(place: str, rows: Iterator[Row], columns: Sequence[str]) -> Sheet | None:
    """None if none of the first rows names the columns, which are given in lower case."""
    above: list[Row] = []
    for row in islice(rows, _ROWS_OF_TITLE + 1):
        header = [cell.strip().lower() for cell in row[1]]
        if set(columns) <= set(header):
            return Sheet(place, header, list(rows), above)
        above.append(row)
    return None


def no_header(place: str, columns: Sequence[str]) -> ConversionError:
    return ConversionError(say("table-no-header", place=place, others=", ".join(columns[:-1]), last=columns[-1]))


def guard(value: str) -> str:
    """Put an apostrophe before a value that a spreadsheet would run as a formula."""
    # A value that only looks guarded gets one too, or unguard would take its own apostrophe.
    if value[:1] in _SUSPECT_STARTS and value.lstrip("'").startswith(_FORMULA_STARTS):
        return "'" + value
    return value


def unguard(value: str) -> str:
    """The inverse of guard."""
    if value[:1] == "'" and value.lstrip("'").startswith(_FORMULA_STARTS):
        return value[1:]
    return value


def encode(rows: Iterable[Sequence[str]]) -> bytes:
    """A file that Italian Excel opens in columns and with its accents: semicolons and a byte order mark."""
    # No "sep=;" line: it makes Excel ignore the byte order mark.
    return "".join(";".join(_quoted(guard(cell)) for cell in row) + "\r\n" for row in rows).encode("utf-8-sig")


def _quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell


def read(path: Path, columns: Sequence[str]) -> Iterator[tuple[int, tuple[str, ...]]]:
    """The cells in those columns of each row under the header."""
    table = sheet(path, columns)
    return table.cells(table.rows, columns)


def sheet(path: Path, columns: Sequence[str]) -> Sheet:
    text, delimiters = _without_hint(_decode(path))
    for delimiter in delimiters:
        # With the wrong delimiter, quotation marks look misplaced. So only the right one is read strictly.
        if under_header("", _rows(path, text, delimiter, is_strict=False), columns) and (
            found := under_header(str(path), _rows(path, text, delimiter, is_strict=True), columns)
        ):
            rows = [(n, _unfolded(row, delimiter, len(found.header))) for n, row in found.rows]
            return found._replace(rows=_unguarded(rows), above=_unguarded(found.above))
    raise no_header(str(path), columns)


def _unguarded(rows: Iterable[Row]) -> list[Row]:
    return [(number, [unguard(cell.strip()) for cell in row]) for number, row in rows]


def _decode(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise ConversionError(say("table-unreadable", path=path, cause=cause_of(error))) from error
    if data.startswith(_WORKBOOK_STARTS):
        raise ConversionError(say("table-is-workbook", path=path))
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif data.startswith(codecs.BOM_UTF8):
        encodings = ["utf-8-sig"]
    else:
        encodings = ["utf-8", "cp1252"]
    for encoding in encodings:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise ConversionError(say("table-not-text", path=path))


def _without_hint(text: str) -> tuple[str, str]:
    """The text without Excel's "sep=;" line, and the delimiters to try."""
    first, _, rest = text.partition("\n")
    hint = first.rstrip("\r").strip('"')
    if hint[:4].lower() == "sep=" and len(hint) > 4:
        return rest, hint[4] + _DELIMITERS
    return text, _DELIMITERS


def _rows(path: Path, text: str, delimiter: str, is_strict: bool) -> Iterator[Row]:
    number = 0
    try:
        # Strict, since a quotation mark left open would swallow the rows after it without a word.
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=is_strict)
        for number, row in enumerate(reader, start=1):
            if "".join(row).strip():
                yield number, row
    except csv.Error as error:
        raise ConversionError(say("table-not-csv", path=path, row=number + 1, cause=cause_of(error))) from error


def _unfolded(row: Sequence[str], delimiter: str, width: int) -> Sequence[str]:
    """Italian Excel shows a comma-separated row as one cell, and quotes it whole if it holds " or ;."""
    if delimiter == "," and len(row) == 1 and ('"' in row[0] or ";" in row[0]):
        cells = next(csv.reader(io.StringIO(row[0], newline="")))
        if len(cells) == width:
            return cells
    return row
