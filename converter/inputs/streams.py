"""A named stream of bytes whose failures are messages for the user."""

from collections.abc import Callable, Iterator
from typing import Protocol

from converter.errors import UnreadableFile, unreadable_file
from converter.inputs import limits
from converter.library_messages import cause_of
from converter.wording import say


class Readable(Protocol):
    def read(self, size: int, /) -> bytes: ...


def printable(name: str) -> str:
    """File names can hold line ends and undecodable bytes, which messages and reports cannot."""
    if name.isprintable():
        return name
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in name)


def unreadable(name: str, error: Exception) -> UnreadableFile:
    key = "no-such-file" if isinstance(error, FileNotFoundError) else "cannot-be-read"
    return unreadable_file(name, say(key, cause=cause_of(error)))


class Stream:
    """Reads `file` once from its start. `head` is read ahead, to tell what the content is."""

    def __init__(
        self,
        name: str,
        file: Readable,
        on_read: Callable[[int], None],
        failures: tuple[type[Exception], ...] = (OSError,),
        explain: Callable[[str, Exception], UnreadableFile] = unreadable,
    ) -> None:
        self.name = name
        self._file = file
        self._on_read = on_read
        self._failures = failures
        self._explain = explain
        self.head = self._unread = self._read_file(limits.HEAD_BYTES)

    def read(self, size: int, /) -> bytes:
        data, self._unread = self._unread[:size], self._unread[size:]
        return data if len(data) == size else data + self._read_file(size - len(data))

    def __iter__(self) -> Iterator[bytes]:
        while data := self.read(limits.CHUNK_BYTES):
            yield data

    def _read_file(self, size: int) -> bytes:
        try:
            data = self._file.read(size)
        except self._failures as error:
            raise self._explain(self.name, error) from error
        self._on_read(len(data))
        return data
