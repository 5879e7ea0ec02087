"""Walks folders in a stable order, visiting everything once."""

import os
import stat
from collections.abc import Callable, Collection, Hashable, Iterator
from pathlib import Path
from typing import NamedTuple

from converter.errors import UnreadableFile
from converter.inputs.formats import is_housekeeping
from converter.inputs.streams import printable, unreadable


class Entry(NamedTuple):
    """Something on disk. `identity` is the same for every path that leads to it."""

    name: str
    path: Path
    status: os.stat_result
    identity: Hashable


def look_up(given: str) -> Entry:
    name, path = printable(given) or '""', Path(given)
    try:
        status = os.stat(given)  # noqa: PTH116 (Path would take "" for the current folder)
    except (OSError, ValueError) as error:
        raise unreadable(name, error) from error
    # Some network drives number every file 0.
    identity = (status.st_dev, status.st_ino) if status.st_ino else os.path.realpath(path)
    return Entry(name, path, status, identity)


def walk(
    root: Entry, seen: set[Hashable], exclude: Collection[Path], failed: Callable[[UnreadableFile], None]
) -> Iterator[Entry]:
    """The files at or under `root` that are not yet in `seen`."""
    # A folder named on purpose is read even inside an excluded one, as when rejected records are fed back.
    excluded = [path for path in map(_real, exclude) if not _real(root.path).is_relative_to(path)]
    pending = [iter([root])]
    while pending:
        entry = next(pending[-1], None)
        if entry is None:
            pending.pop()
        elif entry.identity not in seen:
            seen.add(entry.identity)
            if stat.S_ISDIR(entry.status.st_mode):
                pending.append(_children(entry, excluded, failed))
            else:
                yield entry


def _children(folder: Entry, excluded: list[Path], failed: Callable[[UnreadableFile], None]) -> Iterator[Entry]:
    try:
        names = sorted(path.name for path in folder.path.iterdir())
    except OSError as error:
        failed(unreadable(folder.name, error))
        return
    real_folder = _real(folder.path)
    for name in names:
        path = folder.path / name
        real_path = _real(path) if os.path.islink(path) else real_folder / name  # noqa: PTH114 (never raises)
        if not is_housekeeping(name) and not any(map(real_path.is_relative_to, excluded)):
            try:
                yield look_up(str(path))
            except UnreadableFile as error:
                failed(error)


def _real(path: Path) -> Path:
    # Path.resolve raises on a loop of links; look_up has the better message.
    return Path(os.path.realpath(path))
