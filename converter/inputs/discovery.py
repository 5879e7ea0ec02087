"""Finds the documents in files, folders, archives and pipes."""

import os
import stat
import sys
from collections.abc import Collection, Hashable, Iterator, Sequence
from pathlib import Path
from typing import IO

from converter.errors import UnreadableFile, unreadable_file
from converter.inputs.budget import Budget
from converter.inputs.folders import Entry, look_up, walk
from converter.inputs.formats import Kind
from converter.inputs.source import Source
from converter.inputs.streams import Stream, unreadable
from converter.inputs.unpacking import Failed, Packed, Unpacker, passed_over
from converter.wording import say

STDIN_NAME = "<stdin>"

Inputs = Sequence[str | os.PathLike[str]]


def _stop(error: UnreadableFile, path: Path | None) -> None:
    raise error


def discover(inputs: Inputs, scratch: Path, exclude: Collection[Path] = (), failed: Failed = _stop) -> Iterator[Source]:
    """Yields each file in `inputs` once. A source can be read only until the next one is asked for.

    Folders are walked without entering `exclude` or `scratch`, which takes temporary copies of archives.
    """
    for entry, explicit in _files(inputs, [*exclude, scratch], failed):
        try:
            if entry:
                yield from _from_disk(entry, scratch, explicit, failed)
            elif sys.stdin is None:
                raise unreadable_file(STDIN_NAME, say("stdin-closed"))
            else:
                yield from _from_pipe(STDIN_NAME, sys.stdin.buffer, scratch, failed)
        except UnreadableFile as error:
            failed(error, entry.path if entry else None)


def total_size(inputs: Inputs, exclude: Collection[Path]) -> int | None:
    """What the shares of the sources add up to. None if one input is a pipe."""
    total = 0
    for entry, explicit in _files(inputs, exclude, lambda error, path: None):
        if entry and stat.S_ISREG(entry.status.st_mode):
            total += entry.status.st_size
        elif explicit:
            return None
    return total


def _files(inputs: Inputs, exclude: Collection[Path], failed: Failed) -> Iterator[tuple[Entry | None, bool]]:
    """Each file, and whether it was named. None stands for standard input."""
    # Looked up first, so that a mistyped last argument does not fail after an hour's work.
    entries: list[Entry | None] = []
    for given in dict.fromkeys(os.fspath(each) for each in inputs):
        try:
            entries.append(None if given == "-" else look_up(given))
        except UnreadableFile as error:
            failed(error, None)
    named = {entry.identity for entry in entries if entry}
    seen: set[Hashable] = set()
    for entry in entries:
        if entry:
            for file in walk(entry, seen, exclude, lambda error: failed(error, None)):
                yield file, file.identity in named
        else:
            yield None, True


def _from_pipe(name: str, pipe: IO[bytes], scratch: Path, failed: Failed) -> Iterator[Source]:
    budget = Budget(name)
    yield from Unpacker(None, scratch, budget, failed).sources(
        Packed(Stream(name, pipe, budget.count_packed), 0, 0, True)
    )


def _from_disk(entry: Entry, scratch: Path, explicit: bool, failed: Failed) -> Iterator[Source]:
    is_regular = stat.S_ISREG(entry.status.st_mode)
    if not is_regular and not explicit:
        # Opening a pipe that happens to lie in a folder could block for ever.
        yield passed_over(entry.name, entry.path, Kind.SPECIAL, explicit)
        return
    try:
        with entry.path.open("rb") as file:
            if is_regular:
                budget, size = Budget(entry.name), entry.status.st_size
                whole = Packed(Stream(entry.name, file, budget.count_packed), size, size, explicit, seekable=file)
                yield from Unpacker(entry.path, scratch, budget, failed).sources(whole)
            else:
                yield from _from_pipe(entry.name, file, scratch, failed)
    except OSError as error:
        raise unreadable(entry.name, error) from error
