"""Removes the characters that XML forbids, and stray byte-order marks."""

import codecs
import re
from collections.abc import Iterable, Iterator

from converter.inputs import limits, repairs
from converter.inputs.blocks import Block
from converter.inputs.repairs import RepairLog
from converter.wording import say

# Vertical tab, form feed and the four separators stand between words, so they become a space.
_SEPARATORS = b"\x0b\x0c\x1c\x1d\x1e\x1f"
_CONTROLS = bytes(code for code in range(0x20) if code not in b"\t\n\r")
_DROPPED = bytes(code for code in _CONTROLS if code not in _SEPARATORS)
_TO_SPACES = bytes.maketrans(_SEPARATORS, b" " * len(_SEPARATORS))
_NONCHARACTERS = ("\ufffe", "\uffff")
_LOST_SECTOR = re.compile(rb"(?<!\x00)\x00{%d,}+[^\x00-\x20]" % (limits.MAX_NUL_RUN + 1))


def stand_in_for(code: int) -> bytes | None:
    """What replaces a forbidden character, or None if it is not one."""
    if code < 0x20 and code in _CONTROLS:
        return b" " if code in _SEPARATORS else b""
    return b"" if code in map(ord, _NONCHARACTERS) else None


def remove_controls(blocks: Iterable[Block], log: RepairLog) -> Iterator[Block]:
    for block in blocks:
        # Thirty memchr scans take less time than one pass of translate or of a regex.
        if found := [code for code in _CONTROLS if code in block.data]:
            block = _without_controls(block, found, log)
        if b"\xef" in block.data:
            block = _without(block, codecs.BOM_UTF8, repairs.PROLOG, say("found-mark"), log)
            for char in _NONCHARACTERS:
                block = _without(block, char.encode(), repairs.CONTROL_CHARACTER, f"U+{ord(char):04X}", log)
        yield block


def _without_controls(block: Block, found: list[int], log: RepairLog) -> Block:
    data = block.data
    if 0 in found and (zeros := _LOST_SECTOR.search(data)):
        raise log.refusal(block.line_at(zeros.start()), "lost-sector", count=len(zeros[0]) - 1)
    first = min(map(data.find, found))
    count = sum(map(data.count, found))
    log.note(repairs.CONTROL_CHARACTER, block.line_at(first), f"U+{data[first]:04X}", count)
    return Block(data.translate(_TO_SPACES, _DROPPED), block.line)


def _without(block: Block, unwanted: bytes, code: str, value: str, log: RepairLog) -> Block:
    first = block.data.find(unwanted)
    if first < 0:
        return block
    log.note(code, block.line_at(first), value, block.data.count(unwanted))
    return Block(block.data.replace(unwanted, b""), block.line)
