"""Reads a conversion's report folder: ids, dao and METS records."""

import csv
import hashlib
import json
import re
import sqlite3
from collections.abc import Iterator, Sequence
from pathlib import Path

from converter import kinds, spreadsheet
from converter.ecomic import matching, mets
from converter.ecomic.lists import Lists
from converter.errors import ConversionError
from converter.report import tables
from converter.wording import say

# As the first release wrote them. Later ones only add columns.
_DAO_COLUMNS = ("record", "order", "href", "type", "media_type", "id", "title", "set", "note")
_KINDS = {name: kind for kind, name in kinds.NAMES.items()}
_METS_DELETE = "METS delete "
_LONGEST_CELL = 2**31 - 1


def read(folder: Path, store: sqlite3.Connection, lists: Lists) -> None:
    limit = csv.field_size_limit(_LONGEST_CELL)
    try:
        _read_ids(folder, store)
        _read_dao(folder, store, lists)
        _read_findings(folder, store)
    finally:
        csv.field_size_limit(limit)


def _read_ids(folder: Path, store: sqlite3.Connection) -> None:
    for row in _rows(folder / tables.IDS, ("system", "type", "legacy_id", "new_id")):
        for key in {matching.key(row["legacy_id"]), matching.key(row["new_id"])} - {""}:
            cells = (key, row["system"].lower(), _KINDS.get(row["type"], ""), row["legacy_id"], row["new_id"])
            store.execute("INSERT INTO id VALUES (?, ?, ?, ?, ?)", cells)
    # The output also has shared records in EAD, which are no descriptions.
    store.execute(
        "DELETE FROM description WHERE NOT EXISTS "
        "(SELECT 1 FROM id WHERE record = description.id AND kind IN ('CA', 'UA', 'UD'))"
    )
    expected = store.execute("SELECT 1 FROM id WHERE record != '' AND kind IN ('CA', 'UA', 'UD')").fetchone()
    if expected and not store.execute("SELECT 1 FROM description").fetchone():
        raise ConversionError(say("eco-other-report", path=folder))


def _read_dao(folder: Path, store: sqlite3.Connection, lists: Lists) -> None:
    for row in _rows(folder / tables.OBJECTS, _DAO_COLUMNS):
        record = row["record"]
        if row["order"] == "1":
            # The record has come again, as an update.
            for earlier in store.execute("SELECT href FROM dao WHERE record = ?", (record,)).fetchall():
                lists.leave_out(record, earlier["href"], "replaced")
            store.execute("DELETE FROM dao WHERE record = ?", (record,))
        store.execute("INSERT INTO dao VALUES (?, ?, ?)", (record, row["href"], json.dumps(row)))


def _read_findings(folder: Path, store: sqlite3.Connection) -> None:
    """Only the findings say which input file a dao or a METS was in, and what id a METS had in its envelope."""
    for row in _rows(folder / tables.FINDINGS, ("code", "record", "file", "value")):
        code, value = row["code"], row["value"]
        if code == "digital-object":
            store.execute("INSERT OR REPLACE INTO dao_file VALUES (?, ?, ?)", (row["record"], value, row["file"]))
        elif code == "mets-record":
            _read_mets(folder, row, store)
        elif code == "dropped" and value.startswith(_METS_DELETE) and (header := value.removeprefix(_METS_DELETE)):
            store.execute("UPDATE mets SET is_deleted = 1 WHERE header = ?", (header,))


def _read_mets(folder: Path, finding: dict[str, str], store: sqlite3.Connection) -> None:
    name = "mets/" + re.split(r"[/\\]", finding["value"])[-1]
    try:
        with (folder / name).open("rb") as stream:
            digest = hashlib.file_digest(stream, "sha256").hexdigest()
            stream.seek(0)
            record = mets.read(stream, store)
    except (OSError, mets.NotMets) as error:
        raise ConversionError(say("eco-bad-report", path=folder / name, cause=error)) from error
    matching.add_mets(store, record, name=name, header=finding["record"], file=finding["file"], digest=digest)


def _rows(path: Path, columns: Sequence[str]) -> Iterator[dict[str, str]]:
    try:
        with path.open("rb") as file:
            header = file.readline().rstrip().split(b",")
        if not {column.encode() for column in columns} <= set(header) or not _is_utf8(path):
            # A spreadsheet has saved it.
            for _, cells in spreadsheet.read(path, columns):
                yield dict(zip(columns, cells, strict=True))
            return
        with path.open(encoding="utf-8", newline="") as text:
            for row in csv.DictReader(text, restval="", restkey=""):
                yield {name: spreadsheet.unguard(cell) for name, cell in row.items() if name}
    except (OSError, csv.Error) as error:
        raise ConversionError(say("eco-bad-report", path=path, cause=error)) from error


def _is_utf8(path: Path) -> bool:
    try:
        with path.open(encoding="utf-8") as text:
            while text.read(2**20):
                pass
    except UnicodeDecodeError:
        return False
    return True
