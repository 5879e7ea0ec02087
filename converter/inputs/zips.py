"""Lists and opens the members of a zip, also of a self-extracting one."""

import os
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import IO

from converter.errors import unreadable_file
from converter.inputs import limits
from converter.inputs.archives import DAMAGE, Member, damaged, path_parts
from converter.inputs.budget import Budget
from converter.inputs.formats import Kind
from converter.inputs.streams import Stream
from converter.wording import say

_ENCRYPTED_FLAG = 0x1
_UTF8_FLAG = 0x800
_DIRECTORY_ENTRY = b"PK\x01\x02"
# The record that ends a zip, with the number of its disk and the length of its comment.
_END = re.compile(rb"PK\x05\x06(..).{14}(..)", re.DOTALL)
_END_BYTES = 22 + 65_535
_FIRST_DISK = (b"\x00\x00", b"\xff\xff")
_OTHER_PAYLOAD = re.compile(rb"7z\xbc\xaf\x27\x1c\x00|Rar!\x1a\x07[\x00\x01]")
_LARGEST_EXTRACTOR = 2 * limits.MB


class _DirectoryGuard:
    """ZipFile loads its whole directory on opening. This counts the entries as they are read, before that."""

    def __init__(self, file: IO[bytes], budget: Budget) -> None:
        self._file = file
        self._budget = budget
        self.seek, self.tell, self.seekable = file.seek, file.tell, file.seekable

    def read(self, size: int = -1, /) -> bytes:
        if size > limits.MAX_ZIP_DIRECTORY_BYTES:
            raise self._budget.refusal("directory", limits.MAX_ZIP_DIRECTORY_BYTES // limits.MB)
        data = self._file.read(size)
        if data.startswith(_DIRECTORY_ENTRY) and (entries := data.count(_DIRECTORY_ENTRY)) > limits.MAX_ARCHIVE_MEMBERS:
            self._budget.count_members(entries)
        return data


def kind_by_end(file: IO[bytes], kind: Kind) -> Kind:
    """What a file is, given what its first bytes suggest. A zip is read from its end, whatever stands before it."""
    file.seek(max(0, file.seek(0, os.SEEK_END) - _END_BYTES))
    tail = file.read(_END_BYTES)
    ends = [end for end in _END.finditer(tail) if end.end() + int.from_bytes(end[2], "little") <= len(tail)]
    if ends:
        return Kind.ZIP if ends[-1][1] in _FIRST_DISK else Kind.SPLIT_ARCHIVE
    file.seek(0)
    if kind is Kind.ZIP and file.read(4) == b"PK\x07\x08":
        return Kind.SPLIT_ARCHIVE
    if kind is Kind.PROGRAM and _OTHER_PAYLOAD.search(file.read(_LARGEST_EXTRACTOR)):
        return Kind.OTHER_ARCHIVE
    return kind


@contextmanager
def members(name: str, file: IO[bytes], budget: Budget) -> Iterator[list[Member]]:
    """Refuses at once an archive whose directory shows it to be over the limits."""
    try:
        packed = file.seek(0, os.SEEK_END)
        archive = zipfile.ZipFile(_DirectoryGuard(file, budget))
    except DAMAGE as error:
        raise damaged(name, error) from error
    with archive:
        entries = archive.infolist()
        budget.count_members(len(entries))
        budget.check_expansion(packed, sum(entry.file_size for entry in entries))
        for entry in entries:
            budget.check_expansion(entry.compress_size, entry.file_size)
        yield [
            Member(path_parts(_name(entry)), entry.file_size, partial(_open, archive, entry, budget))
            for entry in entries
        ]


def is_office_document(found: list[Member]) -> bool:
    """Word, Excel and OpenDocument files are zips of XML, but no part of a dump."""
    names = {"/".join(member.parts) for member in found}
    return "[Content_Types].xml" in names or {"mimetype", "META-INF/manifest.xml"} <= names


def _name(entry: zipfile.ZipInfo) -> str:
    """Without the flag, zipfile assumes code page 437. macOS and Linux write UTF-8, and an Italian Windows 850."""
    # Python 3.12 and later may have taken a better name from an extra field.
    if entry.flag_bits & _UTF8_FLAG or entry.filename != entry.orig_filename.replace(os.sep, "/"):
        return entry.filename
    written = entry.filename.encode("cp437")
    with suppress(UnicodeDecodeError):
        return written.decode()
    return written.decode("cp850")


@contextmanager
def _open(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, budget: Budget, name: str) -> Iterator[Stream]:
    if entry.flag_bits & _ENCRYPTED_FLAG:
        raise unreadable_file(name, say("zip-encrypted"))
    # zipfile also reads bzip2 and LZMA, but with no bound on the memory that one read takes.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise unreadable_file(name, say("zip-method"))
    try:
        file = archive.open(entry)
    except DAMAGE as error:
        raise damaged(name, error) from error
    with file:
        yield Stream(name, file, budget.count_expanded, DAMAGE, damaged)
