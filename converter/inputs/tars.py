"""Lists and opens the members of a tar."""

import posixpath
import tarfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import IO, cast

from converter.errors import unreadable_file
from converter.inputs import limits
from converter.inputs.archives import DAMAGE, Member, damaged, path_parts
from converter.inputs.budget import Budget
from converter.inputs.streams import Stream
from converter.wording import say

_LONGEST_HEADER = 16 * limits.MB


class _HeaderGuard:
    """tarfile holds every header in memory, and one can claim to be of any length."""

    def __init__(self, file: IO[bytes], budget: Budget) -> None:
        self._file = file
        self._budget = budget
        self.seek, self.tell, self.seekable = file.seek, file.tell, file.seekable
        self.is_listing = True
        self._held = 0

    def read(self, size: int, /) -> bytes:
        if self.is_listing:
            if not 0 <= size <= _LONGEST_HEADER:
                raise tarfile.ReadError(say("tar-header"))
            self._held += size
            if self._held > limits.MAX_TAR_HEADER_BYTES:
                raise self._budget.refusal("directory", limits.MAX_TAR_HEADER_BYTES // limits.MB)
        return self._file.read(size)


@contextmanager
def members(name: str, file: IO[bytes], budget: Budget) -> Iterator[list[Member]]:
    guard = _HeaderGuard(file, budget)
    entries = []
    try:
        file.seek(0)
        archive = tarfile.TarFile(fileobj=cast(IO[bytes], guard), encoding="utf-8")
        for entry in archive:
            budget.count_members(1)
            entries.append(entry)
        _check_end(file, archive.offset)
    except DAMAGE as error:
        raise damaged(name, error) from error
    guard.is_listing = False
    # What a link within the archive leads to is read under its own name.
    held = {folder for entry in entries for folder in _folders(entry.name)} if any(map(_target, entries)) else set()
    with archive:
        yield [
            Member(path_parts(_name(entry)), entry.size, partial(_open, archive, entry, budget))
            for entry in entries
            if not (entry.isdir() or entry.isdev() or _target(entry) in held)
        ]


def _check_end(file: IO[bytes], offset: int) -> None:
    """tarfile takes a missing or damaged header for the end of the archive."""
    file.seek(offset)
    if not (data := file.read(limits.CHUNK_BYTES)):
        raise EOFError
    while data:
        if data.strip(b"\x00\r\n\x1a"):
            raise tarfile.ReadError(say("tar-header"))
        data = file.read(limits.CHUNK_BYTES)


def _folders(name: str) -> Iterator[str]:
    """A member's path, and each that leads to it."""
    parts = posixpath.normpath(name).split("/")
    return ("/".join(parts[:length]) or "." for length in range(len(parts) + 1))


def _target(entry: tarfile.TarInfo) -> str | None:
    if entry.issym():
        return posixpath.normpath(posixpath.join(posixpath.dirname(entry.name), entry.linkname))
    return posixpath.normpath(entry.linkname) if entry.islnk() else None


def _name(entry: tarfile.TarInfo) -> str:
    written = entry.name.encode(errors="surrogateescape")
    with suppress(UnicodeDecodeError):
        return written.decode()
    return written.decode("latin-1")


@contextmanager
def _open(archive: tarfile.TarFile, entry: tarfile.TarInfo, budget: Budget, name: str) -> Iterator[Stream]:
    if _target(entry):
        raise unreadable_file(name, say("tar-link"))
    # Only the holes of a sparse file make it larger than the archive, whose own bytes are counted already.
    on_read = budget.count_expanded if entry.issparse() else lambda size: None
    with cast(IO[bytes], archive.extractfile(entry)) as file:
        yield Stream(name, file, on_read, DAMAGE, damaged)
