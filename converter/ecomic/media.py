"""Finds the file that an address names, in the folders and zips of --media and never outside them."""

import posixpath
import re
import stat
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, suppress
from lzma import LZMAError
from pathlib import Path
from typing import IO, Literal, NamedTuple
from urllib.parse import unquote, urlsplit

from converter.errors import ConversionError
from converter.wording import say

# zipfile raises RuntimeError for a password, and for a method that it lacks.
READ_ERRORS = (OSError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error, LZMAError)

_URL = re.compile(r"(https?|ftps?)://", re.IGNORECASE)
_DRIVE = re.compile(r"/?[A-Za-z]:/")
_DEFAULT_PORTS = {"http": 80, "https": 443, "ftp": 21}
_UTF8_FLAG = 0x800
# macOS spells an accented letter as two characters.
_FORMS: tuple[Literal["NFC", "NFD"], ...] = ("NFC", "NFD")


class Found(NamedTuple):
    root: int
    path: str
    """Under the root, and so within the package."""
    size: int


def is_url(address: str) -> bool:
    return bool(_URL.match(address))


def url_path(address: str) -> str:
    return re.sub(r"^[^/]*//[^/?#]*|[?#].*", "", address)


def places(address: str, base: str = "") -> list[str]:
    """The paths under --media at which the address is looked for. Empty if it would lead outside."""
    if is_url(address):
        spellings = _as_wget_saves(address)
    else:
        path = re.sub(r"^file:(//(localhost)?(?=/))?", "", address, flags=re.IGNORECASE).replace("\\", "/")
        is_relative = not (path.startswith("/") or _DRIVE.match(path))
        path = _DRIVE.sub("", path, 1) if _DRIVE.match(path) else path
        spellings = [
            f"{folder}/{each}" for folder in (base if is_relative else "", "") for each in (path, unquote(path))
        ]
    forms = (form for each in spellings for form in (each, *(unicodedata.normalize(n, each) for n in _FORMS)))
    paths = (posixpath.normpath(each.lstrip("/")) for each in forms)
    return list(dict.fromkeys(each for each in paths if each.split("/")[0] not in (".", "..") and "\0" not in each))


def _as_wget_saves(url: str) -> list[str]:
    """On Unix, then on Windows, then as the address is written."""
    try:
        parts = urlsplit(url)
        host, port = parts.hostname or "", parts.port
    except ValueError:
        return []
    path = parts.path if parts.path.rpartition("/")[2] else f"{parts.path or '/'}index.html"
    if not host or posixpath.normpath(unquote(path).lstrip("/")).split("/")[0] == "..":
        return []
    query = unquote(parts.query).replace("/", "%2F")
    return [
        host
        + (f"{colon}{port}" if port not in (None, _DEFAULT_PORTS.get(parts.scheme)) else "")
        + spelling
        + (mark + query if query else "")
        for spelling in ("/".join(unquote(each).replace("/", "%2F") for each in path.split("/")), path)
        for colon, mark in ((":", "?"), ("+", "@"))
    ]


class _Folder:
    def __init__(self, path: Path) -> None:
        self.path = path.resolve()

    def size(self, name: str) -> int | None:
        with suppress(OSError, RuntimeError):
            status = (self.path / name).stat()
            if stat.S_ISREG(status.st_mode) and not self.leads_outside(name):
                return status.st_size
        return None

    def leads_outside(self, name: str) -> bool:
        try:
            return not (self.path / name).resolve().is_relative_to(self.path)
        except (OSError, RuntimeError):
            return False

    def open(self, name: str) -> IO[bytes]:
        return (self.path / name).open("rb")


class _Zip:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._members = {
            posixpath.normpath(name.replace("\\", "/")): member
            for member in archive.infolist()
            if not member.is_dir()
            for name in _spellings(member)
        }

    def size(self, name: str) -> int | None:
        member = self._members.get(name)
        return None if member is None or self.leads_outside(name) else member.file_size

    def leads_outside(self, name: str) -> bool:
        return name in self._members and stat.S_ISLNK(self._members[name].external_attr >> 16)

    def open(self, name: str) -> IO[bytes]:
        return self._archive.open(self._members[name])


def _spellings(member: zipfile.ZipInfo) -> Iterator[str]:
    """Some programs write UTF-8 names without saying so."""
    yield member.filename
    if not member.flag_bits & _UTF8_FLAG:
        with suppress(UnicodeError):
            yield member.filename.encode("cp437").decode()


class Media:
    def __init__(self, paths: Sequence[Path], stack: ExitStack) -> None:
        self._roots: list[_Folder | _Zip] = []
        for path in paths:
            try:
                self._roots.append(_Folder(path) if path.is_dir() else _Zip(stack.enter_context(zipfile.ZipFile(path))))
            except READ_ERRORS as error:
                raise ConversionError(say("eco-bad-media", path=path)) from error

    def find(self, address: str, base: str = "") -> list[Found]:
        """The file in each root that has it."""
        names = places(address, base)
        found = []
        for number, root in enumerate(self._roots):
            for name in [*names, *self._within(root, address)]:
                if (size := root.size(name)) is not None:
                    found.append(Found(number, name, size))
                    break
        return found

    def leads_outside(self, address: str, base: str = "") -> bool:
        names = places(address, base)
        return not names or any(root.leads_outside(name) for root in self._roots for name in names)

    def open(self, file: Found) -> IO[bytes]:
        return self._roots[file.root].open(file.path)

    @staticmethod
    def _within(root: _Folder | _Zip, address: str) -> list[str]:
        """An absolute path may name a file of the folder where it really is."""
        if isinstance(root, _Folder) and Path(address).is_relative_to(root.path):
            return places(Path(address).relative_to(root.path).as_posix())
        return []
