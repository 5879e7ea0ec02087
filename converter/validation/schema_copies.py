"""Finds the schemas in what the user has: a file, a folder, or the zip of ICAR's repository.

A member of a zip is named as if the zip were a folder.
"""

import os
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from converter.errors import ConversionError
from converter.library_messages import cause_of
from converter.wording import say

ENTRY = "icar-import.xsd"

_LARGEST_MEMBER = 64 * 1024 * 1024
_FAILURES = (OSError, EOFError, ValueError, RuntimeError, zlib.error, zipfile.BadZipFile)


def entries(schema: Path) -> list[Path]:
    """The copies of the entry document, the least deep first."""
    try:
        if os.path.isdir(schema):  # noqa: PTH112 (Path.is_dir raises on a folder that is off limits)
            found = list(schema.rglob(ENTRY))
        elif _is_zip(schema):
            with zipfile.ZipFile(schema) as archive:
                found = [schema / name for name in _members(archive) if name.name == ENTRY]
        else:
            return [schema]
    except _FAILURES as error:
        raise _unreadable(schema, error) from error
    if not found:
        raise ConversionError(say("schema-not-found", schema=schema, entry=ENTRY))
    return sorted(found, key=lambda path: (len(path.parts), path))


def read(path: Path) -> bytes:
    try:
        holder = next(filter(_is_zip, path.parents), None)
        if holder is None:
            return path.read_bytes()
        with zipfile.ZipFile(holder) as archive:
            member = _members(archive).get(PurePosixPath(path.relative_to(holder).as_posix()))
            if member is None:
                raise FileNotFoundError("No such file or directory")
            with archive.open(member) as file:
                # What is cut short here is then refused as not well-formed.
                return file.read(_LARGEST_MEMBER)
    except _FAILURES as error:
        raise _unreadable(path, error) from error


def _is_zip(path: Path) -> bool:
    if not os.path.isfile(path):  # noqa: PTH113 (never raises)
        return False
    with path.open("rb") as file:
        return file.read(2) == b"PK"


def _members(archive: zipfile.ZipFile) -> dict[PurePosixPath, zipfile.ZipInfo]:
    return {PurePosixPath(entry.filename.replace("\\", "/").lstrip("/")): entry for entry in archive.infolist()}


def _unreadable(path: Path, error: Exception) -> ConversionError:
    return ConversionError(say("schema-unreadable", schema=path, cause=cause_of(error)))
