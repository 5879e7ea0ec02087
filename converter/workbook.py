"""Reads and writes .xlsx workbooks. openpyxl is imported late, since most runs need it only at their end."""

import io
import re
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from converter.errors import ConversionError
from converter.library_messages import cause_of
from converter.spreadsheet import Row
from converter.wording import say

# The drop-downs point at ranges of this hidden sheet: a list given in place may have no comma, and 255 characters.
_LISTS = "lists"
_SPARE_ROWS = 200
_NOT_IN_CELL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Column(NamedTuple):
    title: str
    width: int
    is_answer: bool = False


class Form(NamedTuple):
    """A sheet to fill in."""

    name: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[str | int]]
    choices: Sequence[str]
    """For the answers. Empty if any text will do."""


def read(path: Path) -> dict[str, list[Row]]:
    """Each sheet's rows that are not blank, as text. A formula gives its last result."""
    import openpyxl

    try:
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
            return {sheet.title: list(_rows(sheet)) for sheet in book.worksheets}
    except Exception as error:
        # A damaged file fails in the zip, in the XML or in the model of either, each with errors of its own.
        if isinstance(error, OSError) and error.strerror:
            raise ConversionError(say("table-unreadable", path=path, cause=cause_of(error))) from error
        raise ConversionError(say("workbook-damaged", path=path)) from error


def _rows(sheet: Any) -> Iterator[Row]:
    # Some programs state a wrong size.
    sheet.reset_dimensions()
    for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
        cells = ["" if value is None else str(value) for value in values]
        if "".join(cells).strip():
            yield number, cells


def write(path: Path, forms: Sequence[Form], now: datetime) -> None:
    import zipfile

    import openpyxl
    from openpyxl.writer.excel import ExcelWriter

    book = openpyxl.Workbook(write_only=True)
    book.properties.creator = "icar-convert"
    book.properties.created = book.properties.modified = now.replace(tzinfo=None)
    ranges = {}
    first = 1
    for form in forms:
        ranges[form.name] = f"{_LISTS}!$A${first}:$A${first + len(form.choices) - 1}"
        first += len(form.choices)
    for form in forms:
        _add(book.create_sheet(form.name), form, ranges)
    lists = book.create_sheet(_LISTS)
    lists.sheet_state = "hidden"
    for form in forms:
        for choice in form.choices:
            lists.append(_cells(lists, [choice]))

    # Saving in the usual way would stamp the workbook and each member of its zip with the clock.
    stamped = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(stamped, "w", zipfile.ZIP_DEFLATED, compresslevel=1)).save()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(path, "w") as archive:
        for name in source.namelist():
            member = zipfile.ZipInfo(name)
            member.create_system = 0
            archive.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)


def _add(sheet: Any, form: Form, ranges: Mapping[str, str]) -> None:
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    (answer,) = (position for position, column in enumerate(form.columns) if column.is_answer)
    sheet.freeze_panes = "A2"
    for number, column in enumerate(form.columns, 1):
        sheet.column_dimensions[get_column_letter(number)].width = column.width
    if form.choices:
        letter = get_column_letter(answer + 1)
        drop_down = DataValidation(type="list", formula1=ranges[form.name], allow_blank=True, showErrorMessage=True)
        drop_down.error = say("workbook-choose")
        drop_down.add(f"{letter}2:{letter}{len(form.rows) + _SPARE_ROWS}")
        sheet.data_validations.append(drop_down)

    header = _cells(sheet, [column.title for column in form.columns])
    for cell in header:
        cell.font = Font(name="Calibri", size=11, bold=True)
    sheet.append(header)
    to_fill = PatternFill("solid", fgColor="FFFFF6D6")
    for row in form.rows:
        cells = _cells(sheet, row)
        cells[answer].fill = to_fill
        sheet.append(cells)


def _cells(sheet: Any, values: Iterable[str | int]) -> list[Any]:
    """A text stays one, even when it is edited, though it looks like a formula, an error, a number or a date."""
    from openpyxl.cell import WriteOnlyCell

    cells = []
    for value in values:
        cell = WriteOnlyCell(sheet, (_NOT_IN_CELL.sub("\ufffd", value) or None) if isinstance(value, str) else value)
        if isinstance(value, str):
            cell.number_format = "@"
            if value:
                cell.data_type = "s"
                cell.quotePrefix = value.startswith(("=", "+", "-", "@", "'"))
        cells.append(cell)
    return cells
