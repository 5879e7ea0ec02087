"""What the readers of archives share. No member is ever written to disk under its own name."""

import lzma
import struct
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path
from typing import IO, NamedTuple

from converter.errors import ConversionError, UnreadableFile, unreadable_file
from converter.inputs.formats import is_housekeeping
from converter.inputs.streams import Stream, printable
from converter.library_messages import cause_of
from converter.wording import say

# What the standard library raises on damaged data.
DAMAGE = (
    OSError,
    EOFError,
    ValueError,
    IndexError,
    OverflowError,
    RuntimeError,
    struct.error,
    zlib.error,
    lzma.LZMAError,
    zipfile.BadZipFile,
    tarfile.TarError,
)


class Member(NamedTuple):
    parts: list[str]
    size: int
    open: Callable[[str], AbstractContextManager[Stream]]
    """Takes the name to give it in messages."""


def path_parts(name: str) -> list[str]:
    return [part for part in name.replace("\\", "/").split("/") if part != "."] or [""]


def in_order(archive: str, members: list[Member]) -> list[tuple[str, Member]]:
    """The files with their names, in the order in which the unpacked folder would be read."""
    return [
        (f"{archive}!{printable('/'.join(member.parts))}", member)
        for member in sorted(members, key=lambda member: member.parts)
        if member.parts[-1] and not any(map(is_housekeeping, member.parts))
    ]


def damaged(name: str, error: Exception) -> UnreadableFile:
    return unreadable_file(name, say("archive-damaged", cause=printable(cause_of(error)) or say("archive-ends")))


@contextmanager
def spooled(stream: Stream, scratch: Path) -> Iterator[IO[bytes]]:
    """A temporary copy, because members are not read in the order in which they come."""
    with ExitStack() as stack:
        try:
            scratch.mkdir(parents=True, exist_ok=True)
            # Unbuffered, or closing it on a full disk would fail a second time.
            copy = stack.enter_context(tempfile.TemporaryFile(dir=scratch, buffering=0))
            for data in stream:
                while data:
                    data = data[copy.write(data) :]
        except OSError as error:
            raise ConversionError(say("no-copy", name=stream.name, folder=scratch, cause=cause_of(error))) from error
        yield copy
