"""Reads gzip, bzip2 and xz as streams.

Not with the standard library's file classes: gzip's refuses a line end after the data, and the others pass over
whatever follows it, even a damaged second half.
"""

import bz2
import lzma
import os
import zlib
from collections.abc import Callable
from typing import IO

from converter.inputs import limits
from converter.inputs.archives import DAMAGE, damaged
from converter.inputs.budget import Budget
from converter.inputs.formats import Kind
from converter.inputs.streams import Stream

# What shells, mailers and tape blocks add to a file.
_PADDING = b"\x00\t\n\r\x1a "
_BEST_DEFLATE_RATIO = 1032
_USUAL_RATIO = 10


class _Inflater:
    """zlib's decompressor, with the interface of bz2's and lzma's."""

    def __init__(self) -> None:
        self._zlib = zlib.decompressobj(16 + zlib.MAX_WBITS)
        self.eof, self.needs_input, self.unused_data = False, True, b""

    def decompress(self, data: bytes, max_length: int) -> bytes:
        result = self._zlib.decompress(self._zlib.unconsumed_tail + data, max_length)
        self.eof, self.unused_data = self._zlib.eof, self._zlib.unused_data
        self.needs_input = len(result) < max_length
        return result


_Decompressor = _Inflater | bz2.BZ2Decompressor | lzma.LZMADecompressor
_DECOMPRESSORS: dict[Kind, Callable[[], _Decompressor]] = {
    Kind.GZIP: _Inflater,
    Kind.BZIP2: bz2.BZ2Decompressor,
    Kind.XZ: lambda: lzma.LZMADecompressor(lzma.FORMAT_XZ, memlimit=limits.MAX_XZ_MEMORY_BYTES),
}


class _Expanded:
    """Reads on through compressed files that were joined."""

    def __init__(self, packed: Stream, start: Callable[[], _Decompressor]) -> None:
        self._packed = packed
        self._start = start
        self._current: _Decompressor | None = start()

    def read(self, size: int, /) -> bytes:
        parts = []
        while size and self._current:
            data = b""
            if self._current.eof:
                data = self._after_padding(self._current.unused_data)
                self._current = self._start() if data else None
            elif self._current.needs_input and not (data := self._packed.read(limits.HEAD_BYTES)):
                raise EOFError
            if self._current:
                parts.append(self._current.decompress(data, size))
                size -= len(parts[-1])
        return b"".join(parts)

    def _after_padding(self, data: bytes) -> bytes:
        while not (data := data.lstrip(_PADDING)):
            if not (data := self._packed.read(limits.HEAD_BYTES)):
                break
        return data


def expand(stream: Stream, kind: Kind, budget: Budget) -> Stream:
    return Stream(stream.name, _Expanded(stream, _DECOMPRESSORS[kind]), budget.count_expanded, DAMAGE, damaged)


def expanded_size(kind: Kind, packed: int, file: IO[bytes] | None) -> int:
    """An estimate: the size in a gzip's trailer wraps at 4 GB, and covers only the last of joined files."""
    if kind is Kind.GZIP and file is not None and packed >= 4:
        position = file.tell()
        file.seek(-4, os.SEEK_END)
        stated = int.from_bytes(file.read(4), "little")
        file.seek(position)
        if packed // 2 <= stated <= packed * _BEST_DEFLATE_RATIO:
            return stated
    return packed * _USUAL_RATIO
