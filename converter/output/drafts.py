"""The output and the report are drafted in temporary folders, and put in place as the last step."""

import shutil
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from converter.inputs.formats import TEMPORARY_PREFIX
from converter.output.destination import Destination, flush_to_disk
from converter.output.moves import all_or_none, new_folder
from converter.report.folder import ReportFolder, is_unchanged


@contextmanager
def temporary_folder(within: Path | None) -> Iterator[Path]:
    """With None, a private one among the system's temporary files."""
    folder = Path(tempfile.mkdtemp(prefix=TEMPORARY_PREFIX)) if within is None else new_folder(within)
    try:
        yield folder.resolve()
    finally:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def flushing(parts: list[Path], destination: Destination) -> Iterator[None]:
    """The disk takes the output while the block runs, and has all of it when the block ends."""
    with ThreadPoolExecutor(1) as thread:
        flushed = thread.map(flush_to_disk, [] if destination.is_stream else parts)
        yield
        list(flushed)


def put_in_place(parts: list[Path], destination: Destination, draft: Path, folder: ReportFolder) -> None:
    """After `flushing`. If any step fails, the earlier output and the earlier report are both as they were."""
    named = {}
    if not destination.is_stream:
        named = {path.name: part for part, path in zip(parts, destination.paths(len(parts)), strict=False)}
    with all_or_none() as moves:
        earlier_parts = folder.publish(draft, named if destination.is_split else {}, moves)
        if destination.is_stream:
            for part in parts:
                destination.send(part)
        elif parts:
            for name, digest in earlier_parts.items():
                if name not in named and (stale := destination.part_named(name)) and is_unchanged(stale, digest):
                    moves.remove(stale)
            destination.replace(parts, moves)
    folder.tidy()
