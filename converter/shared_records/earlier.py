"""The shared records that an earlier run defined, from its report."""

from collections.abc import Iterator
from pathlib import Path

from converter import spreadsheet
from converter.report import tables
from converter.shared_records.kinds import Exposure


def defined(report: Path) -> Iterator[tuple[str, str, int]]:
    """Each one's id, name and rank of exposure. A report without the file is of a version that defined none."""
    path = report / tables.SHARED
    if path.exists():
        for _, (shared_id, name, status, visibility) in spreadsheet.read(path, ("id", "name", "status", "visibility")):
            yield shared_id, name, Exposure(status, visibility).rank
