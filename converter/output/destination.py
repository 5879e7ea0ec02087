"""Where the output goes, and how it gets there whole or not at all."""

import os
import re
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

from converter.errors import ConversionError
from converter.output.moves import Moves
from converter.wording import say


@dataclass(frozen=True)
class Destination:
    path: Path | None
    """None for standard output."""
    is_split: bool

    @classmethod
    def named(cls, name: str | os.PathLike[str], is_split: bool) -> "Destination":
        destination = cls(None if os.fspath(name) == "-" else Path(name), is_split)
        if destination.path and destination.path.is_dir():
            raise ConversionError(say("output-is-folder", name=name))
        # A device, such as NUL on Windows, is in no folder.
        if destination.path and not destination.is_stream and not destination.path.resolve().parent.is_dir():
            raise ConversionError(say("output-without-folder", name=name, folder=destination.path.parent))
        if is_split and destination.is_stream:
            raise ConversionError(say("split-to-stream"))
        return destination

    @property
    def is_stream(self) -> bool:
        """Standard output, a pipe or a device, which cannot be replaced by a rename."""
        return self.path is None or (self.path.exists() and not self.path.is_file())

    @property
    def default_report(self) -> Path:
        if self.path is None or self.is_stream:
            return Path("icar-convert.report")
        is_taken = self.path.suffix == ".report"
        return self.path.with_name(f"{self.path.name if is_taken else self.path.stem}.report")

    def may_write(self, file: Path) -> bool:
        """Whether the run could replace this existing file."""
        if self.path is None or self.is_stream:
            return False
        if not self.is_split:
            return self.path.exists() and self.path.samefile(file)
        return file.resolve().parent == self.path.parent.resolve() and self.is_part_name(file.resolve().name)

    def is_part_name(self, name: str) -> bool:
        path = self.path
        return path is not None and bool(
            re.fullmatch(rf"{re.escape(path.stem)}-\d{{3,}}{re.escape(path.suffix)}", name)
        )

    def part_named(self, name: str) -> Path | None:
        return self.path.with_name(name) if self.path and self.is_split and self.is_part_name(name) else None

    def paths(self, count: int) -> list[Path]:
        """Parts are numbered so that their names sort in the order of import."""
        if self.path is None:
            return []
        if not self.is_split:
            return [self.path]
        width = max(3, len(str(count)))
        return [self.path.with_stem(f"{self.path.stem}-{number:0{width}}") for number in range(1, count + 1)]

    def send(self, part: Path) -> None:
        """Copies the finished file to a stream."""
        with part.open("rb") as finished:
            if self.path:
                with self.path.open("wb") as stream:
                    shutil.copyfileobj(finished, stream)
            else:
                shutil.copyfileobj(finished, sys.stdout.buffer)
                sys.stdout.buffer.flush()

    def replace(self, parts: list[Path], moves: Moves) -> None:
        for part, path in zip(parts, self.paths(len(parts)), strict=True):
            if path.exists():
                shutil.copymode(path, part)
            target = path.resolve()
            if part is parts[-1]:
                moves.finish(part, target)
                continue
            if target.is_dir():
                raise ConversionError(say("output-is-folder", name=path))
            if target.exists():
                moves.remove(target)
            moves.move(part, target)


def flush_to_disk(path: Path) -> None:
    """So that a crash just after the rename cannot leave an empty file under the final name."""
    with path.open("r+b") as file:
        os.fsync(file.fileno())
