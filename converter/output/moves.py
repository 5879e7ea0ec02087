"""Renames that all happen, or are all undone. On Windows any of them fails while another program has the file open."""

import errno
import os
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from converter.errors import ConversionError
from converter.inputs.formats import TEMPORARY_PREFIX
from converter.library_messages import cause_of
from converter.wording import say

# A virus scanner or an indexer holds a new file for a moment.
_WAITS = (0.05, 0.2, 0.5) if os.name == "nt" else ()


def new_folder(within: Path) -> Path:
    """Not by mkdtemp: on Windows what is made in its folder stays closed to other users, even once moved out."""
    folder = within / f"{TEMPORARY_PREFIX}{os.urandom(6).hex()}"
    folder.mkdir()
    # This closes the folder alone, and does nothing on Windows.
    with suppress(OSError):
        folder.chmod(folder.stat().st_mode & ~0o077)
    return folder


class Moves:
    """Nothing is deleted until all is in place: what must go is first moved aside."""

    def __init__(self) -> None:
        self._done: list[tuple[str, str]] = []
        self._made: list[Path] = []
        self._asides: dict[Path, Path] = {}
        self._last: Path | None = None

    def make_folder(self, folder: Path) -> None:
        for each in reversed([each for each in (folder, *folder.parents) if not each.is_dir()]):
            each.mkdir(exist_ok=True)
            self._made.append(each)

    def move(self, source: Path, target: Path) -> None:
        """`target` must be free."""
        # Noted first, since a signal may come just after the rename.
        self._done.append((str(source), str(target)))
        _rename(source, target)

    def remove(self, path: Path) -> None:
        if path.parent not in self._asides:
            self._asides[path.parent] = new_folder(path.parent)
        self.move(path, self._asides[path.parent] / path.name)

    def finish(self, source: Path, target: Path) -> None:
        """The last step may replace a file, which is then never missing, even after a crash."""
        self._last = source
        try:
            _rename(source, target)
        except OSError as error:
            error.filename = str(target)
            raise

    def undo(self) -> None:
        if self._last and not self._last.exists():
            self.clear()
            return
        stuck = None
        for source, target in reversed(self._done):
            try:
                if os.path.lexists(target) and not os.path.lexists(source):
                    _rename(Path(target), Path(source))
            except OSError:
                stuck = target
        for folder in (*self._asides.values(), *reversed(self._made)):
            with suppress(OSError):
                folder.rmdir()
        if stuck:
            kept = ", ".join(str(folder) for folder in self._asides.values() if folder.exists())
            raise ConversionError(say("not-restored", name=stuck, folders=kept or Path(stuck).parent))

    def clear(self) -> None:
        for folder in self._asides.values():
            shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def all_or_none() -> Iterator[Moves]:
    moves = Moves()
    try:
        yield moves
    except BaseException as error:
        moves.undo()
        if isinstance(error, OSError) and (isinstance(error, PermissionError) or error.errno == errno.EBUSY):
            names = [str(name) for name in (error.filename, error.filename2) if name]
            name = min(names, key=lambda name: name.count(TEMPORARY_PREFIX), default="")
            raise ConversionError(say("file-in-use", name=name, cause=cause_of(error))) from error
        raise
    moves.clear()


def _rename(source: Path, target: Path) -> None:
    for wait in _WAITS:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(wait)
    source.replace(target)
