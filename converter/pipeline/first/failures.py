"""The files that cannot be read, and what keeps their beginning out of the dump."""

import pickle
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TypeVar

from converter.errors import ConversionError, UnreadableFile
from converter.report.findings import Finding
from converter.wording import say

UNREADABLE_FILE = "unreadable-file"

_HELD_IN_MEMORY = 4 * 1024 * 1024

Item = TypeVar("Item")


class Failures:
    def __init__(self) -> None:
        # By message: an archive over a limit fails again in each archive around it.
        self._findings: dict[str, Finding] = {}

    def __bool__(self) -> bool:
        return bool(self._findings)

    def add(self, error: UnreadableFile) -> None:
        self._findings[str(error)] = Finding(UNREADABLE_FILE, "", error.name, error.line, "", error.reason)

    def findings(self) -> Iterable[Finding]:
        return self._findings.values()

    def refusal(self, others_are_readable: bool) -> ConversionError:
        messages = list(self._findings)
        advice = [say("try-keep-going")] if others_are_readable else []
        if len(messages) == 1:
            return ConversionError(" ".join(messages + advice))
        lines = [say("unreadable-files", count=len(messages)), *(f"  {message}" for message in messages), *advice]
        return ConversionError("\n".join(lines))


def all_or_none(items: Iterable[Item], scratch: Path) -> Iterator[Item]:
    """Yields nothing until the last item has come without an error."""
    with tempfile.SpooledTemporaryFile(_HELD_IN_MEMORY, dir=str(scratch)) as held:
        count = 0
        for item in items:
            pickle.dump(item, held)
            count += 1
        held.seek(0)
        for _ in range(count):
            yield pickle.load(held)
