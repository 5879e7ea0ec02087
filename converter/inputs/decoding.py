"""Reads UTF-8, Windows-1252 and any mix of the two, whichever of them was declared."""

import codecs
import re
from collections.abc import Iterable, Iterator
from functools import cache

from converter.inputs import repairs
from converter.inputs.blocks import Block
from converter.inputs.encoding import WESTERN_CODECS
from converter.inputs.repairs import RepairLog

# Well-formed UTF-8 characters in a row. It opens with a plain set, which the regex engine scans for quickly.
_TRAIL = rb"""(?: (?<=[\xc2-\xdf]) [\x80-\xbf]
    | (?: (?<=\xe0)[\xa0-\xbf] | (?<=[\xe1-\xec\xee\xef])[\x80-\xbf] | (?<=\xed)[\x80-\x9f] ) [\x80-\xbf]
    | (?: (?<=\xf0)[\x90-\xbf] | (?<=[\xf1-\xf3])[\x80-\xbf] | (?<=\xf4)[\x80-\x8f] ) [\x80-\xbf]{2} )"""
_UTF8_RUN = re.compile(rb"[\xc2-\xf4]%b(?:[\xc2-\xf4]%b){0,1000}" % (_TRAIL, _TRAIL), re.VERBOSE)
# Windows-1252 text can be valid UTF-8 by chance: the end of «PERCHÉ» is also a phonetic letter. Characters of rare
# scripts that each read as an accented letter and punctuation are taken for the latter.
_PUNCTUATION = rb"[\x85\x91-\x94\x96\x97\x99\xa0\xab\xae\xb0\xb2\xb3\xb9-\xbe]"
_UTF8_BY_CHANCE = re.compile(
    rb"(?:[\xc6-\xcd\xd2-\xdf]%b|[\xe0\xe3-\xed]%b{2}|[\xf1-\xf4]%b{3})+" % ((_PUNCTUATION,) * 3)
)
_NON_ASCII = re.compile(rb"[\x80-\xff]")
_ASCII = bytes(range(0x80))
_UNDEFINED = "\ufffe"


def decode_mixed(blocks: Iterable[Block], codec: str, log: RepairLog) -> Iterator[Block]:
    """Blocks of valid UTF-8. Those in other than a western codec have been transcoded already."""
    if codec not in WESTERN_CODECS:
        yield from blocks
        return
    decoder = _MixedDecoder(codec, log)
    for block in blocks:
        yield block if block.data.isascii() else Block(decoder.decode(block), block.line)


class _MixedDecoder:
    def __init__(self, declared: str, log: RepairLog) -> None:
        self._declared = declared
        self._log = log
        self._trusts_utf8 = declared == "utf-8"

    def decode(self, block: Block) -> bytes:
        data, line = block
        if self._trusts_utf8 and _is_utf8(data):
            return data
        self._trusts_utf8 = False
        pieces = []
        position = 0
        for run in _UTF8_RUN.finditer(data):
            if not _UTF8_BY_CHANCE.fullmatch(run[0]):
                before = Block(data[position : run.start()], line)
                line += before.data.count(b"\n")
                pieces += [self._from_single_bytes(before), self._from_utf8(run[0], line)]
                position = run.end()
        pieces.append(self._from_single_bytes(Block(data[position:], line)))
        return b"".join(pieces)

    def _from_utf8(self, run: bytes, line: int) -> bytes:
        if self._declared != "utf-8":
            text = run.decode()
            self._log.note(repairs.ENCODING, line, f"{text[0]} in UTF-8", len(text))
        return run

    def _from_single_bytes(self, block: Block) -> bytes:
        data = block.data
        if data.isascii():
            return data
        try:
            text = codecs.charmap_decode(data, "strict", _characters(self._declared))[0]
        except UnicodeDecodeError as error:
            raise self._log.refusal(block.line_at(error.start), "bad-byte", byte=data[error.start]) from error
        if self._declared in ("utf-8", "ascii") and (first := _NON_ASCII.search(data)):
            value = f"{text[first.start()]} in Windows-1252"
            count = len(data.translate(None, _ASCII))
            self._log.note(repairs.ENCODING, block.line_at(first.start()), value, count)
        return text.encode()


@cache
def _characters(declared: str) -> str:
    """The character for each byte. Latin-9 too gets Windows' punctuation in place of its control codes."""
    upper_half = declared if declared == "iso8859-15" else "cp1252"
    table = bytes(range(0xA0)).decode("cp1252", "replace") + bytes(range(0xA0, 0x100)).decode(upper_half)
    return table.replace("\ufffd", _UNDEFINED)


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True
