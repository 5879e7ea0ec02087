"""What a report folder remembers of its run, for a later one that names it with --previous."""

import csv
import json
import re
from collections.abc import Iterator
from pathlib import Path

from converter import kinds, rows
from converter.envelopes.items import OAI_CONTAINER
from converter.errors import ConversionError
from converter.index import database
from converter.index.previous import Earlier
from converter.report.tables import FINDINGS, IDS
from converter.spreadsheet import unguard
from converter.wording import say

NAME = "memory.jsonl"
_FORMAT = {"format": 1}
_COINED = re.compile(r"(.+)-[A-Z]{2}-\d+")
_KINDS = {name: kind for kind, name in kinds.NAMES.items()}

_WRITTEN = """
SELECT n.id, n.kind,
       CASE WHEN n.system IN (p.systems, f.system) THEN n.system
            ELSE n.system || char(9) || coalesce(nullif(p.systems, ''), f.system) END AS system,
       n.legacy, n.action = 'delete' AS is_delete, n.stated, p.name, n.entity, n.state,
       CASE f.container WHEN ? THEN r.header_id ELSE '' END AS oai,
       coalesce((SELECT group_concat(spelling, char(9)) FROM name WHERE name.seq = n.seq AND is_alias), '') AS aliases
FROM node n JOIN piece p USING (seq) JOIN record r ON r.seq = p.record JOIN file f ON f.id = p.file
LEFT JOIN fate USING (seq) WHERE fate.fate IS NULL OR fate.fate = 'merged' ORDER BY coalesce(r.rank, r.seq), n.seq
"""


def write(index_file: Path, folder: Path) -> None:
    """A line for each record, in the order of its history, without the fields that are empty."""
    encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
    with database.reading(index_file) as index, (folder / NAME).open("w", encoding="utf-8", newline="\n") as file:
        file.write(encode(_FORMAT) + "\n")
        for record in database.select(index, Earlier, _WRITTEN, (OAI_CONTAINER,)):
            file.write(
                encode({name: value for name, value in zip(Earlier._fields, record, strict=True) if value}) + "\n"
            )


def read(folder: Path) -> Iterator[Earlier]:
    if not (folder / IDS).is_file():
        raise ConversionError(say("previous-no-report", folder=folder))
    path = folder / (NAME if (folder / NAME).exists() else IDS)
    try:
        yield from _remembered(path) if path.name == NAME else _listed(folder)
    except (OSError, ValueError, KeyError, TypeError, AttributeError, csv.Error) as error:
        raise ConversionError(say("previous-unreadable", path=path, cause=repr(error))) from error


def _remembered(path: Path) -> Iterator[Earlier]:
    with path.open(encoding="utf-8-sig", newline="\n") as file:
        if json.loads(file.readline()) != _FORMAT:
            raise ValueError("unknown format")
        yield from (Earlier(**json.loads(line)) for line in file if line.strip())


def _listed(folder: Path) -> Iterator[Earlier]:
    """A report from before there was a memory has the ids, and tells only of the deletes that had a body."""
    deleted = {row["record"] for row in _table(folder / FINDINGS) if row["code"] == "deleted-body"}
    for row in _table(folder / IDS):
        if row["outcome"] in ("written", "merged"):
            new_id, kind, legacy = row["new_id"], _KINDS[row["type"]], row["legacy_id"]
            system = row["system"]
            if coined := _COINED.fullmatch(new_id):
                system = rows.listed(dict.fromkeys([coined[1], system]))
            yield Earlier(new_id, kind, system, legacy, new_id in deleted, kind in kinds.STATING_A_SYSTEM)


def _table(path: Path) -> Iterator[dict[str, str]]:
    # A finding holds its value in full.
    limit = csv.field_size_limit(2**31 - 1)
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            delimiter = ";" if ";" in file.readline() else ","
            file.seek(0)
            for row in csv.DictReader(file, delimiter=delimiter):
                yield {name: unguard(value) for name, value in row.items()}
    finally:
        csv.field_size_limit(limit)
