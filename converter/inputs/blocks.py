"""Cuts a document where no later stage has to look across the cut."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from converter.inputs import limits
from converter.inputs.repairs import RepairLog


class Block(NamedTuple):
    """Part of a document, with the number of its first line."""

    data: bytes
    line: int

    def line_at(self, offset: int) -> int:
        return self.line + self.data.count(b"\n", 0, offset)


def cut_blocks(chunks: Iterable[bytes], log: RepairLog) -> Iterator[Block]:
    """Blocks with LF line ends, each ending after a ">" or, within a very long text, after white space.

    So no character, CRLF, reference, or marker of a comment or CDATA section is ever split.
    """
    line = 1
    pending: list[bytes | memoryview] = []
    pending_size = 0
    for chunk in chunks:
        cut = chunk.rfind(b">") + 1
        if not cut and pending_size + len(chunk) >= limits.MB:
            cut = max(map(chunk.rfind, b" \t\n")) + 1
        if cut:
            data = _with_lf(b"".join([*pending, memoryview(chunk)[:cut]]))
            pending, pending_size = [], 0
            yield Block(data, line)
            line += data.count(b"\n")
        pending.append(chunk[cut:])
        pending_size += len(chunk) - cut
        if pending_size > limits.MAX_UNBROKEN_BYTES:
            raise log.refusal(line, "unbroken-text", size=limits.MAX_UNBROKEN_BYTES // limits.MB)
    yield Block(_with_lf(b"".join(pending)), line)


def blanked(data: bytes) -> bytes:
    """What stands in for removed markup, so that later lines keep their numbers."""
    return b"\n" * data.count(b"\n")


def _with_lf(data: bytes) -> bytes:
    if b"\r" not in data:
        return data
    return data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
