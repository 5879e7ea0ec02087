"""The folder of packages, where those of earlier runs and the user's own files may be.

A ledger lists every file written, with its MD5, before the file is put in place. Only a file that still matches it is
ever replaced or deleted.
"""

import hashlib
import json
import os
import re
import shutil
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

from converter.ecomic.lists import COLUMNS, Lists

_LEDGER = ".icar-convert-packages"
_NOT_IN_NAME = re.compile(r"[^A-Za-z0-9_\-]+")
_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)
_LONGEST_NAME = 80
# In the ledger, the lists are the files of a package with this name.
_TOP = "."


class InTheWay(Exception):
    """A file that the program did not write, or that has changed since, is where one of the package belongs."""


class Folder:
    def __init__(self, path: Path, work: Path, store: sqlite3.Connection) -> None:
        """`work` is a temporary folder on the same disk."""
        self._path = path
        self._work = work
        self._store = store
        with suppress(FileNotFoundError), (path / _LEDGER).open("rb") as ledger:
            for line in ledger:
                # An interrupted run may have left half a line.
                with suppress(ValueError, TypeError, KeyError):
                    entry = json.loads(line)
                    if entry["folder"] == _TOP or not _NOT_IN_NAME.search(entry["folder"]):
                        self._note(entry["record"], entry["folder"], entry["files"])

    def name_for(self, record: str) -> str:
        """The record's id, with a code after it where two ids would give one name, even but for case."""
        name = _NOT_IN_NAME.sub("_", record)[:_LONGEST_NAME]
        if own := self._store.execute("SELECT folder FROM written WHERE record = ?", (record,)).fetchone():
            return str(own["folder"])
        if _DEVICE.fullmatch(name) or self._store.execute("SELECT 1 FROM written WHERE folder = ?", (name,)).fetchone():
            return f"{name}-{hashlib.sha256(record.encode()).hexdigest()[:10]}"
        return name

    def new_draft(self) -> Path:
        draft = self._work / "draft"
        if draft.exists():
            shutil.rmtree(draft)
        draft.mkdir()
        return draft

    def publish(self, record: str, name: str, draft: Path, contents: dict[str, str]) -> None:
        """`contents` has the MD5 of each file of the draft, with the METS last."""
        target = self._path / name
        own = self._own_files(name)
        present = set()
        if os.path.lexists(target):
            for path, md5 in contents.items():
                if path not in own and not _is_free(target, path):
                    if _md5(target, path) != md5:
                        raise InTheWay(f"{name}/{path}")
                    present.add(path)
        # A file that the user has put there stays the user's, even if it is the very one.
        contents = {path: md5 for path, md5 in contents.items() if path not in present or path == f"{name}.xml"}
        self._enter(record, name, contents)
        self._clear(name, own)
        if target.exists():
            for path in contents:
                (target / path).parent.mkdir(parents=True, exist_ok=True)
                (draft / path).replace(target / path)
        else:
            draft.rename(target)
        self._forget(name)
        self._note(record, name, contents)

    def remove(self, record: str) -> None:
        for row in self._store.execute("SELECT DISTINCT folder FROM written WHERE record = ?", (record,)).fetchall():
            self._clear(row["folder"], self._own_files(row["folder"]))
            self._forget(row["folder"])

    def settle_earlier(self, lists: Lists) -> None:
        """An earlier package goes if its description now has none, unless only a file is missing."""
        query = """
            SELECT record, folder, record IN (SELECT id FROM description) AND record NOT IN (SELECT record FROM waiting)
                   AS is_outdated
            FROM written WHERE folder != ? AND record NOT IN (SELECT record FROM plan) GROUP BY folder"""
        for row in self._store.execute(query, (_TOP,)).fetchall():
            name = row["folder"]
            is_there = (self._path / name / f"{name}.xml").exists()
            if row["is_outdated"] or not is_there:
                self.remove(row["record"])
            if (self._path / name / f"{name}.xml").exists():
                lists.warn(row["record"], name, "earlier-package")

    def finish(self) -> None:
        """Puts the lists in place, and writes the ledger anew. A list that the user has changed steps aside."""
        own = self._own_files(_TOP)
        contents = {name: _md5(self._work, name) for name in COLUMNS}
        self._enter("", _TOP, contents)
        for name in COLUMNS:
            target = self._path / name
            if name not in own and os.path.lexists(target):
                spares = (target.with_stem(f"{target.stem}.{number}") for number in count(1))
                target.rename(next(each for each in spares if not os.path.lexists(each)))
            (self._work / name).replace(target)
        self._forget(_TOP)
        self._note("", _TOP, contents)
        with (self._work / _LEDGER).open("wb") as ledger:
            for row in self._store.execute("SELECT record, folder, path, md5 FROM written"):
                ledger.write(_line(row["record"], row["folder"], {row["path"]: row["md5"]}))
        (self._work / _LEDGER).replace(self._path / _LEDGER)

    def _own_files(self, name: str) -> set[str]:
        rows = self._store.execute("SELECT path, md5 FROM written WHERE folder = ?", (name,))
        return {row["path"] for row in rows if _md5(self._path / name, row["path"]) == row["md5"]}

    def _clear(self, name: str, own: set[str]) -> None:
        """A folder that is all ours goes at once. From another the METS goes first, never to lack its files."""
        target = self._path / name
        if not own:
            return
        if all(path in own for path in _files_in(target)):
            shutil.rmtree(target.rename(self._work / "earlier"))
            return
        for path in sorted(own, key=lambda each: each != f"{name}.xml"):
            (target / path).unlink()
            for parent in Path(path).parents[:-1]:
                with suppress(OSError):
                    (target / parent).rmdir()

    def _enter(self, record: str, name: str, contents: dict[str, str]) -> None:
        with (self._path / _LEDGER).open("ab") as ledger:
            ledger.write(_line(record, name, contents))

    def _note(self, record: str, name: str, contents: dict[str, str]) -> None:
        rows: Iterable[tuple[str, ...]] = ((name, path, md5, record) for path, md5 in dict(contents).items())
        self._store.executemany("INSERT OR REPLACE INTO written VALUES (?, ?, ?, ?)", rows)

    def _forget(self, name: str) -> None:
        self._store.execute("DELETE FROM written WHERE folder = ?", (name,))


def _line(record: str, name: str, contents: dict[str, str]) -> bytes:
    """It starts with its line end, and so cannot continue a broken line."""
    return b"\n" + json.dumps({"record": record, "folder": name, "files": contents}).encode()


def _files_in(folder: Path) -> Iterator[str]:
    for each in folder.rglob("*"):
        if each.is_symlink() or not each.is_dir():
            yield each.relative_to(folder).as_posix()


def _is_direct(folder: Path, path: str) -> bool:
    """No link and no step up lies on the way. `folder` is in one that has been resolved."""
    return (folder / path).resolve() == folder / path and (folder / path).is_relative_to(folder)


def _is_free(folder: Path, path: str) -> bool:
    above = (folder / parent for parent in Path(path).parents)
    return _is_direct(folder, path) and not os.path.lexists(folder / path) and not any(map(Path.is_file, above))


def _md5(folder: Path, path: str) -> str:
    if not (folder / path).is_file() or not _is_direct(folder, path):
        return ""
    with (folder / path).open("rb") as file:
        return hashlib.file_digest(file, lambda: hashlib.md5(usedforsecurity=False)).hexdigest()
