"""METS ECO-MiC packages, from a conversion's output and report. The rest is imported late, for `convert`'s sake."""

from collections.abc import Sequence
from dataclasses import dataclass

from converter.pipeline.options import PathLike


@dataclass(frozen=True)
class Packages:
    """What a run of `eco_mic` did. The lists in its folder have the details."""

    written: int
    files: int
    """In the packages written."""
    incomplete: int
    """Packages that were not written, for lack of a file."""
    missing: int
    """The rows of missing.csv."""
    hidden: int
    """The rows of left-out.csv for objects that are hidden, deleted or replaced, and so rightly absent."""
    left_out: int
    """Its other rows."""
    warnings: int

    @property
    def exit_status(self) -> int:
        return 1 if self.incomplete or self.left_out else 0


def eco_mic(
    converted: PathLike,
    output: PathLike,
    *,
    settings: PathLike,
    report: PathLike | None = None,
    media: PathLike | Sequence[PathLike] = (),
    copy: bool = False,
    include_hidden: bool = False,
    lang: str = "en",
) -> Packages:
    """Write the packages of the conversion `converted` in the folder `output`, as `icar-convert eco-mic` does.

    Raises ConversionError where the command exits with 2.
    """
    from converter.ecomic import run

    return run.run(run.Request(converted, output, settings, report, media, copy, include_hidden, lang))
