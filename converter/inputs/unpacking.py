"""Takes one file or pipe apart, down to its documents."""

from collections.abc import Callable, Iterator
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import IO, NamedTuple

from converter.errors import UnreadableFile, unreadable_file
from converter.inputs import formats
from converter.inputs.budget import Budget
from converter.inputs.formats import Kind
from converter.inputs.source import Source
from converter.inputs.streams import Stream
from converter.wording import say

Failed = Callable[[UnreadableFile, Path | None], None]
"""Told of a file that cannot be read, and of the file on disk that holds it. Unless it raises, the search goes on."""

_COMPRESSED = (Kind.GZIP, Kind.BZIP2, Kind.XZ)
_NOT_READ = (Kind.OTHER_ARCHIVE, Kind.SPLIT_ARCHIVE)


class Packed(NamedTuple):
    """A file at any depth of the archives. `size`, `share` and `explicit` are those of a Source."""

    stream: Stream
    size: int
    share: float
    explicit: bool
    seekable: IO[bytes] | None = None
    depth: int = 0


def passed_over(name: str, path: Path | None, kind: Kind, explicit: bool, size: int = 0, share: float = 0) -> Source:
    """Refuses the file instead if it may be a part of the dump."""
    if formats.is_named_as_part(name):
        kind = Kind.SPLIT_ARCHIVE
    if explicit or kind in _NOT_READ or formats.is_named_as_dump(name):
        raise unreadable_file(name, say(f"file-is-{Kind.UNKNOWN if kind is Kind.PROGRAM else kind}"))
    return Source(name, path, explicit=False, is_xml=False, size=size, share=share)


@dataclass
class Unpacker:
    """The readers of archives are imported late: they slow the start, and most runs need none."""

    path: Path | None
    scratch: Path
    budget: Budget
    failed: Failed

    def sources(self, file: Packed) -> Iterator[Source]:
        name = file.stream.name
        kind = formats.recognise(file.stream.head)
        may_end_as_zip = kind is Kind.PROGRAM or (
            kind is Kind.UNKNOWN and (file.explicit or formats.is_named_as_dump(name))
        )
        if kind is Kind.XML:
            yield Source(name, self.path, file.explicit, True, file.size, file.share, file.stream)
        elif kind in _COMPRESSED:
            yield from self._expanded(file, kind)
        elif kind in (Kind.ZIP, Kind.TAR) or (may_end_as_zip and (file.seekable or kind is Kind.PROGRAM)):
            yield from self._members(file, kind)
        else:
            yield self._passed_over(file, kind)

    def _passed_over(self, file: Packed, kind: Kind) -> Source:
        return passed_over(file.stream.name, self.path, kind, file.explicit, file.size, file.share)

    def _expanded(self, file: Packed, kind: Kind) -> Iterator[Source]:
        from converter.inputs import compression

        self.budget.check_depth(file.depth + 1)
        size = compression.expanded_size(kind, file.size, file.seekable)
        stream = compression.expand(file.stream, kind, self.budget)
        # A compressed tar is one archive, as a zip is.
        depth = file.depth + (formats.recognise(stream.head) is not Kind.TAR)
        yield from self.sources(Packed(stream, size, file.share, file.explicit, depth=depth))

    def _members(self, file: Packed, kind: Kind) -> Iterator[Source]:
        from converter.inputs import archives, tars, zips

        name = file.stream.name
        self.budget.check_depth(file.depth + 1)
        if file.seekable:
            # The archive's reader takes the file itself, so the stream counts no more than the head.
            self.budget.count_packed(file.size - len(file.stream.head))
        with nullcontext(file.seekable) if file.seekable else archives.spooled(file.stream, self.scratch) as whole:
            if kind is not Kind.TAR:
                kind = zips.kind_by_end(whole, Kind.UNKNOWN if formats.is_named_as_part(name) else kind)
            if kind not in (Kind.ZIP, Kind.TAR):
                yield self._passed_over(file, kind)
                return
            with (zips if kind is Kind.ZIP else tars).members(name, whole, self.budget) as found:
                if kind is Kind.ZIP and zips.is_office_document(found):
                    yield self._passed_over(file, Kind.OFFICE)
                    return
                share_of_byte = file.share / (sum(member.size for member in found) or 1)
                for member_name, member in archives.in_order(name, found):
                    try:
                        with member.open(member_name) as stream:
                            share = member.size * share_of_byte
                            yield from self.sources(Packed(stream, member.size, share, False, depth=file.depth + 1))
                    except UnreadableFile as error:
                        self.failed(error, self.path)
                    if self.budget.is_spent:
                        return
