"""The CSV lists beside the packages. Each reason is the message eco-REASON of the catalogue."""

import csv
from collections import Counter
from contextlib import ExitStack
from pathlib import Path

from converter.ecomic import media
from converter.spreadsheet import guard
from converter.wording import say

PACKAGES = "packages.csv"
MISSING = "missing.csv"
LEFT_OUT = "left-out.csv"
WARNINGS = "warnings.csv"
COLUMNS = {
    PACKAGES: ("record", "package", "mode", "files", "bytes"),
    MISSING: ("record", "href", "path", "reason", "message"),
    LEFT_OUT: ("record", "href", "reason", "message"),
    WARNINGS: ("record", "value", "reason", "message"),
}

# What is left out for these reasons calls for no remedy.
_INTENDED = frozenset({"hidden", "internal", "deleted", "replaced"})


class Lists:
    def __init__(self, folder: Path, stack: ExitStack) -> None:
        self.counts: Counter[str] = Counter()
        """By the fields of Packages."""
        self._writers = {
            name: csv.writer(stack.enter_context((folder / name).open("w", encoding="utf-8", newline="")))
            for name in COLUMNS
        }
        for name, columns in COLUMNS.items():
            self._add(name, *columns)

    def package(self, record: str, path: str, mode: str, files: int, size: int) -> None:
        self.counts.update(written=1, files=files)
        self._add(PACKAGES, record, path, mode, str(files), str(size))

    def missing(self, record: str, href: str, reason: str, base: str = "") -> None:
        self.counts["missing"] += 1
        path = next(iter(media.places(href, base)), "")
        self._add(MISSING, record, href, path, reason, say(f"eco-{reason}"))

    def incomplete(self) -> None:
        self.counts["incomplete"] += 1

    def leave_out(self, record: str, href: str, reason: str) -> None:
        self.counts["hidden" if reason in _INTENDED else "left_out"] += 1
        self._add(LEFT_OUT, record, href, reason, say(f"eco-{reason}"))

    def warn(self, record: str, value: str, reason: str) -> None:
        self.counts["warnings"] += 1
        self._add(WARNINGS, record, value, reason, say(f"eco-{reason}"))

    def _add(self, name: str, *cells: str) -> None:
        self._writers[name].writerow(map(guard, cells))
