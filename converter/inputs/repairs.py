"""What was mended in a document, and the refusal when something cannot be."""

from dataclasses import dataclass, replace

from converter.errors import UnreadableFile, unreadable_file
from converter.wording import say

ENCODING = "repaired-encoding"
PROLOG = "repaired-prolog"
CONTROL_CHARACTER = "repaired-control-character"
ENTITY = "repaired-entity"
PREFIX = "repaired-prefix"
WORD_MARK = "repaired-word-mark"
DOCTYPE = "ignored-doctype"


@dataclass(frozen=True)
class Repair:
    """One kind of repair in one file. `line` and `value` describe its first occurrence."""

    code: str
    line: int
    value: str
    count: int


class RepairLog:
    """Collects the repairs of one document, one per code."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._first: dict[str, Repair] = {}
        self._counts: dict[str, int] = {}

    def note(self, code: str, line: int, value: str, count: int = 1) -> None:
        # Stages share codes, so a later call can bring an earlier line.
        if code not in self._first or line < self._first[code].line:
            self._first[code] = Repair(code, line, value, count)
        self._counts[code] = self._counts.get(code, 0) + count

    def repairs(self) -> list[Repair]:
        totals = (replace(first, count=self._counts[code]) for code, first in self._first.items())
        return sorted(totals, key=lambda repair: (repair.line, repair.code))

    def refusal(self, line: int, key: str, /, **values: object) -> UnreadableFile:
        """`key` is that of the message."""
        return unreadable_file(self._name, say(key, **values), line)


def excerpt(data: bytes, length: int = 120) -> str:
    """The start of `data` on one line, to quote in a message."""
    text = " ".join(data[:length].decode(errors="ignore").split())
    return text + "..." if len(data) > length else text
