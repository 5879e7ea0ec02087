"""Moves a finished report into its folder, where an earlier report and the user's own files may be.

A manifest lists what the last run wrote, with hashes. Only a file that still matches it is replaced or deleted, and
never one that was an input of this run. A subfolder, which may hold very many files, moves whole where it can.
"""

import hashlib
import os
import stat
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from itertools import count
from pathlib import Path

from converter.errors import ConversionError
from converter.output.moves import Moves
from converter.wording import say

_MANIFEST = ".icar-convert-manifest"
_MANIFEST_FORMAT = "icar-convert manifest 1"
# Entries for the parts of a split output, which lie beside the output and not in the report.
_PART = "part:"
_READ_BYTES = 64 * 1024
_SUBFOLDERS = ("rejected", "mets", "unmapped", "records")
# Pages link to these by name, so there the user's version steps aside. Elsewhere the new file does.
_KEEP_THEIR_NAMES = ("", "records")


class ReportFolder:
    def __init__(self, path: Path) -> None:
        if path.exists() and not path.is_dir():
            raise ConversionError(say("report-is-file", name=path))
        self.path = path
        self._real = path.resolve()
        self._inputs: set[Path] = set()

    def protect(self, file: Path) -> None:
        real = file.resolve()
        if real.is_relative_to(self._real):
            self._inputs.add(real)

    def publish(self, draft: Path, parts: dict[str, Path], moves: Moves) -> dict[str, str]:
        """`parts` is a split output, by final name. Returns the earlier one's names and hashes."""
        moves.make_folder(self.path)
        earlier_parts = {name.removeprefix(_PART): digest for name, digest in self._earlier() if name.startswith(_PART)}
        self._remove_earlier(moves)
        with (draft / _MANIFEST).open("w", encoding="utf-8", errors="replace", newline="\n") as manifest:
            manifest.write(f"{_MANIFEST_FORMAT}\n")
            manifest.writelines(f"{_hash(part)} {_PART}{name}\n" for name, part in parts.items())
            manifest.writelines(f"{digest} {name}\n" for name, digest in self._move_in(draft, "", moves))
        moves.move(draft / _MANIFEST, self.path / _MANIFEST)
        return earlier_parts

    def tidy(self) -> None:
        for subfolder in _SUBFOLDERS:
            with suppress(OSError):
                (self.path / subfolder).rmdir()

    def _earlier(self) -> Iterator[tuple[str, str]]:
        with (
            suppress(FileNotFoundError),
            (self.path / _MANIFEST).open(encoding="utf-8", errors="replace") as manifest,
        ):
            for line in manifest:
                digest, _, name = line.rstrip("\n").partition(" ")
                yield name, digest

    def _remove_earlier(self, moves: Moves) -> None:
        own = Counter(subfolder for subfolder, _ in self._own_files(_SUBFOLDERS))
        for subfolder, files in own.items():
            folder = self.path / subfolder
            if not folder.is_symlink() and files == len(os.listdir(folder)):  # noqa: PTH208 (names take less memory)
                # If Windows refuses, moving the files one by one shows which is open.
                with suppress(OSError):
                    moves.remove(folder)
        for _, file in self._own_files():
            moves.remove(file)
        if os.path.lexists(self.path / _MANIFEST):
            moves.remove(self.path / _MANIFEST)

    def _own_files(self, only: tuple[str, ...] = ()) -> Iterator[tuple[str, Path]]:
        """The earlier files that may go, with their subfolders."""
        inside = cache(self._inside)
        for name, digest in self._earlier():
            subfolder, _, last = name.rpartition("/")
            if name.startswith(_PART) or (only and subfolder not in only) or os.path.basename(last) != last:  # noqa: PTH119
                continue
            folder = inside(subfolder)
            if folder and (file := folder / last) not in self._inputs and is_unchanged(file, digest):
                yield subfolder, file

    def _inside(self, subfolder: str) -> Path | None:
        folder = (self._real / subfolder).resolve()
        return folder if folder.is_relative_to(self._real) and folder.is_dir() else None

    def _move_in(self, draft: Path, subfolder: str, moves: Moves) -> Iterator[tuple[str, str]]:
        """Gives the name and hash of each file."""
        source, folder = draft / subfolder, self.path / subfolder
        prefix = subfolder and f"{subfolder}/"
        if not os.path.lexists(folder):
            yield from _hashes(source, prefix)
            moves.move(source, folder)
            return
        for name in sorted(os.listdir(source)):  # noqa: PTH208
            if (file := source / name).is_dir():
                yield from self._move_in(draft, prefix + name, moves)
            elif name != _MANIFEST:
                digest = _hash(file)
                yield prefix + self._place(file, digest, folder / name, subfolder, moves).name, digest

    def _place(self, file: Path, digest: str, target: Path, subfolder: str, moves: Moves) -> Path:
        if os.path.lexists(target):
            if subfolder in _KEEP_THEIR_NAMES and is_unchanged(target, digest):
                # Such as a workbook that was given as --mappings, and has gained nothing.
                return target
            other = next(each for n in count(1) if not os.path.lexists(each := target.with_stem(f"{target.stem}.{n}")))
            if subfolder in _KEEP_THEIR_NAMES:
                moves.move(target, other)
            else:
                target = other
        moves.move(file, target)
        return target


def _hashes(folder: Path, prefix: str) -> Iterator[tuple[str, str]]:
    for name in sorted(os.listdir(folder)):  # noqa: PTH208
        file = folder / name
        yield from _hashes(file, f"{prefix}{name}/") if file.is_dir() else [(prefix + name, _hash(file))]


def is_unchanged(file: Path, digest: str) -> bool:
    try:
        is_regular = stat.S_ISREG(file.lstat().st_mode)
    except (OSError, ValueError):
        return False
    return is_regular and _hash(file) == digest


def _hash(path: Path) -> str:
    # Not hashlib.file_digest, whose buffer takes longer to make than a small file to read.
    digest = hashlib.sha256()
    with path.open("rb", buffering=0) as file:
        while data := file.read(_READ_BYTES):
            digest.update(data)
    return digest.hexdigest()
