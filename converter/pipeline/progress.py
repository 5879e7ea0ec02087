"""How a run tells its caller that it is moving."""

from collections.abc import Callable

Progress = Callable[[str, int, int | None], None]
"""Called with the phase, how much has just been done, and the phase's total if it is known.

"reading" counts bytes of input; "writing" and "pages" count records.
"""


def silent(phase: str, done: int, total: int | None) -> None:
    pass
