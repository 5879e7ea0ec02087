"""Finds the operator's tables in what --mappings names. Work that cannot be read is refused, never passed over."""

from dataclasses import dataclass, field
from pathlib import Path

from converter import spreadsheet, workbook
from converter.errors import ConversionError
from converter.library_messages import cause_of
from converter.spreadsheet import Row, Sheet
from converter.vocabulary import built_in
from converter.vocabulary.built_in import COLUMNS, MERGE_ANSWER, MERGE_COLUMNS, MERGES, columns_of
from converter.wording import say

WORKBOOK = "decisions.xlsx"

# How copies of the report's workbook are named, in English and in Italian.
_OWN_NAMES = "decision"
_XLSX = (".xlsx", ".xlsm")
_OTHER_WORKBOOKS = (".xls", ".ods", ".fods", ".numbers")
# Earlier releases wrote these among the tables, so an operator's folder may have them.
_RETIRED = frozenset({"known-type"})


@dataclass
class Overlay:
    sheets: dict[str, list[Sheet]] = field(default_factory=dict)
    """By table."""
    workbooks: list[Path] = field(default_factory=list)

    def add(self, table: str, sheet: Sheet) -> None:
        self.sheets.setdefault(table, []).append(sheet)


def read(mappings: Path) -> Overlay:
    overlay = Overlay()
    if mappings.is_file():
        if mappings.suffix.lower() == ".csv":
            _add_csv(overlay, mappings)
        else:
            _add_workbook(overlay, mappings, is_meant=True)
        return overlay
    try:
        # Spreadsheets and macOS leave lock and resource files beside the real ones.
        paths = sorted(path for path in mappings.iterdir() if not path.name.startswith((".", "~$")))
    except OSError as error:
        raise ConversionError(say("mappings-unreadable", path=mappings, cause=cause_of(error))) from error
    for path in paths:
        if path.suffix.lower() == ".csv":
            _add_csv(overlay, path)
    for path in paths:
        if path.suffix.lower() in (*_XLSX, *_OTHER_WORKBOOKS) and not _is_superseded(path, paths):
            is_meant = _table_name(path.name) in _tables() or path.name.lower().startswith(_OWN_NAMES)
            _add_workbook(overlay, path, is_meant)
    return overlay


def _tables() -> list[str]:
    return [*built_in.tables(), MERGES]


def _table_name(name: str) -> str:
    return name.partition(".")[0].strip().lower()


def _add_csv(overlay: Overlay, path: Path) -> None:
    name = _table_name(path.name)
    if name in _tables():
        overlay.add(name, spreadsheet.sheet(path, columns_of(name)))
    elif name not in _RETIRED:
        tables = built_in.choices(name, _tables(), "tables-are")
        raise ConversionError(say("no-such-table", path=path, name=name, choices=tables))


def _is_superseded(book: Path, paths: list[Path]) -> bool:
    """Whether it was only the working copy of a file that has been saved from it since, in a format that is read."""
    name = _table_name(book.name)
    for path in paths:
        if _table_name(path.name) == name and book.exists() and path.exists() and _saved(path) >= _saved(book):
            if path.suffix.lower() == ".csv" and name in _tables():
                if any(all(cells) for _, cells in spreadsheet.read(path, columns_of(name))):
                    return True
            elif path.suffix.lower() in _XLSX and path.stem == book.stem and book.suffix.lower() in _OTHER_WORKBOOKS:
                return True
    return False


def _saved(path: Path) -> int:
    return path.stat().st_mtime_ns


def _add_workbook(overlay: Overlay, path: Path, is_meant: bool) -> None:
    """One that is not clearly meant for us counts only if some sheet is named after a table."""
    try:
        if path.suffix.lower() in _OTHER_WORKBOOKS:
            raise ConversionError(say("workbook-format", path=path))
        sheets = workbook.read(path)
    except ConversionError:
        if is_meant:
            raise
        return
    if not is_meant and not any(_table_name(title) in _tables() for title in sheets):
        return
    found = [table for title, rows in sheets.items() if (table := _as_table(path, title, rows))]
    if not found:
        raise ConversionError(say("workbook-without-table", path=path))
    for name, sheet in found:
        overlay.add(name, sheet)
    overlay.workbooks.append(path)


def _as_table(path: Path, title: str, rows: list[Row]) -> tuple[str, Sheet] | None:
    """A sheet is of the table that it is named after, or else of the one that its file is named after."""
    place, name, file_name = say("in-sheet", path=path, sheet=title), _table_name(title), _table_name(path.name)
    if name in _tables() and rows:
        # In the report's workbook a pair is only a question, so the answers' column must not be missing.
        columns = (*MERGE_COLUMNS, MERGE_ANSWER) if name == MERGES != file_name else columns_of(name)
        if sheet := spreadsheet.under_header(place, iter(rows), columns):
            return name, sheet
        raise spreadsheet.no_header(place, columns)
    for columns in (COLUMNS, MERGE_COLUMNS):
        if name not in _RETIRED and (sheet := spreadsheet.under_header(place, iter(rows), columns)):
            if file_name in _tables() and columns == columns_of(file_name):
                return file_name, sheet
            tables = built_in.choices(name, _tables(), "tables-are")
            raise ConversionError(say("no-such-sheet", place=place, name=name, choices=tables))
    return None
