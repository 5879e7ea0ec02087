"""The output and the report are drafted in temporary folders, and put in place as the last step."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from converter.inputs.formats import TEMPORARY_PREFIX
from converter.output.destination import Destination, flush_to_disk
from converter.report.folder import ReportFolder, is_unchanged


@contextmanager
def temporary_folder(within: Path | None) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix=TEMPORARY_PREFIX, dir=within, ignore_cleanup_errors=True) as name:
        yield Path(name).resolve()


def put_in_place(parts: list[Path], destination: Destination, draft: Path, folder: ReportFolder) -> None:
    """A file comes last, so that a failure here leaves the earlier output."""
    if destination.is_stream or not parts:
        for part in parts:
            destination.send(part)
        folder.publish(draft, {})
        return
    for part in parts:
        flush_to_disk(part)
    named = {path.name: part for path, part in zip(destination.paths(len(parts)), parts, strict=True)}
    earlier_parts = folder.publish(draft, named if destination.is_split else {})
    destination.replace(parts)
    for name, digest in earlier_parts.items():
        if name not in named and (path := destination.part_named(name)) and is_unchanged(path, digest):
            path.unlink()
