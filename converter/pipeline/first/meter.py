"""The progress of the first pass, in bytes of the inputs as they lie on disk."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from converter.inputs import Source, total_size
from converter.pipeline.options import Options
from converter.pipeline.progress import silent


class Meter:
    def __init__(self, options: Options, exclude: Sequence[Path]) -> None:
        self._progress = options.progress
        self._total = None if options.progress is silent else total_size(options.inputs, exclude)
        self._passed = 0.0
        self._told = 0

    def through(self, source: Source, chunks: Iterator[bytes]) -> Iterator[bytes]:
        read = 0
        for chunk in chunks:
            read += len(chunk)
            if self._total is None:
                self._reach(self._told + len(chunk))
            else:
                self._reach(self._passed + source.share * read / max(read, source.size))
            yield chunk

    def passed(self, source: Source) -> None:
        self._passed += source.share
        self._reach(self._passed)

    def finish(self) -> None:
        self._reach(self._total or 0)

    def _reach(self, position: float) -> None:
        reached = int(min(position, self._total or position))
        if reached > self._told:
            self._progress("reading", reached - self._told, self._total)
            self._told = reached
