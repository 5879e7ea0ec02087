"""Writes records into temporary envelopes: one, or as many as a size limit needs."""

import shutil
from pathlib import Path
from types import TracebackType
from typing import BinaryIO

from converter.output.envelope import END


class Parts:
    def __init__(self, folder: Path, start: bytes, size_limit: int | None) -> None:
        self._folder = folder
        self._start = start
        self._limit = size_limit
        self.paths: list[Path] = []
        self.oversize: list[int] = []
        """The numbers of the parts that one record alone makes too large."""
        self._file = self._new_part()
        self._record_start = self._size = len(start)

    def __enter__(self) -> "Parts":
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        with self._file:
            if error is None:
                self._file.write(END)

    @property
    def offset_in_record(self) -> int:
        return self._size - self._record_start

    def write(self, data: bytes) -> None:
        self._file.write(data)
        self._size += len(data)
        if self._limit and self._size + len(END) > self._limit and self._record_start > len(self._start):
            self._move_record_to_new_part()

    def end_record(self) -> tuple[int, int, int]:
        """Gives the record's part, counted from 0, its start and its size."""
        if self._limit and self._size + len(END) > self._limit:
            self.oversize.append(len(self.paths))
        start, self._record_start = self._record_start, self._size
        return len(self.paths) - 1, start, self._size - start

    def _new_part(self) -> BinaryIO:
        self.paths.append(self._folder / f"{len(self.paths) + 1}.part")
        file = self.paths[-1].open("w+b")
        file.write(self._start)
        return file

    def _move_record_to_new_part(self) -> None:
        with self._file as full:
            self._file = self._new_part()
            full.seek(self._record_start)
            shutil.copyfileobj(full, self._file)
            full.seek(self._record_start)
            full.truncate()
            full.write(END)
        self._record_start, self._size = len(self._start), self._file.tell()
