"""Holds the mapped records until the dump's shared records are known, then writes both into the parts."""

import struct
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import BinaryIO, NamedTuple

from converter.output.contents import Contents
from converter.output.parts import Parts

_BLOCK = 1 << 18
_END = struct.Struct("qq?")


class End(NamedTuple):
    """Of a record."""

    offset: int
    root: int
    """The `seq` of its first piece."""
    is_description: bool


class Definition(NamedTuple):
    """A whole record, or one that goes into a description, within a section."""

    id: str
    hook: int
    """The offset in the spool before which it goes."""
    opening: bytes
    content: bytes
    closing: bytes


class Spool:
    def __init__(self, folder: Path) -> None:
        self._files = ExitStack()
        self._records = self._open(folder / "records.spool")
        self._ends = self._open(folder / "ends.spool")
        self.size = 0

    def _open(self, path: Path) -> BinaryIO:
        self._files.callback(path.unlink, missing_ok=True)
        return self._files.enter_context(path.open("w+b"))

    def close(self) -> None:
        self._files.close()

    def add(self, data: bytearray, ends: Sequence[End]) -> None:
        self._records.write(data)
        self._ends.write(b"".join(_END.pack(self.size + offset, *rest) for offset, *rest in ends))
        self.size += len(data)

    def write(self, parts: Parts, contents: Contents, definitions: Iterator[Definition], waiting: range) -> None:
        """`definitions` are in the order of their hooks. Agents and finding aids within `waiting` move to its end."""
        pending = next(definitions, None)
        while pending and not pending.opening:
            root = next(contents.spare_roots)
            contents.begins_definition(pending.id, root)
            parts.write(pending.content)
            contents.ends_record(root)
            pending = next(definitions, None)
        for start, (end, root, _) in self._in_order(waiting):
            self._records.seek(start)
            while pending and start <= pending.hook < end:
                self._copy(parts, pending.hook)
                section = pending
                parts.write(section.opening)
                while pending and (pending.hook, pending.opening) == (section.hook, section.opening):
                    contents.begins_definition(pending.id, root)
                    parts.write(pending.content)
                    pending = next(definitions, None)
                # The description's own section of that kind goes on from here.
                if self._records.read(len(section.opening)) != section.opening:
                    self._records.seek(section.hook)
                    parts.write(section.closing)
            self._copy(parts, end)
            contents.ends_record(root)
        contents.flush()

    def _copy(self, parts: Parts, end: int) -> None:
        left = end - self._records.tell()
        while left > _BLOCK:
            parts.write(self._records.read(_BLOCK))
            left -= _BLOCK
        parts.write(self._records.read(left))

    def _in_order(self, waiting: range) -> Iterator[tuple[int, End]]:
        def waits(start: int, end: End) -> bool:
            return not end.is_description and start in waiting

        if waiting:
            yield from ((at, end) for at, end in self._spans() if at < waiting.stop and not waits(at, end))
            yield from ((at, end) for at, end in self._spans() if waits(at, end))
        yield from ((at, end) for at, end in self._spans() if at >= waiting.stop)

    def _spans(self) -> Iterable[tuple[int, End]]:
        self._ends.seek(0)
        start = 0
        while block := self._ends.read(_END.size * 4096):
            for end in map(End._make, _END.iter_unpack(block)):
                yield start, end
                start = end.offset
