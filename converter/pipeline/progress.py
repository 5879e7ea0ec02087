"""How a run tells its caller that it is moving."""

from collections.abc import Callable

Progress = Callable[[str, int, int | None], None]
"""Called with the phase ("reading" or "writing"), the records just done, and the phase's total if it is known."""


def silent(phase: str, done: int, total: int | None) -> None:
    pass
