"""Progress bars on the terminal, one for each phase, with the time left."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from converter.pipeline.progress import Progress, silent
from converter.wording import say


@contextmanager
def bars(quiet: bool, prefix: str = "progress") -> Iterator[Progress]:
    """A phase's name is the message `prefix`-PHASE."""
    if quiet or sys.stderr is None or not sys.stderr.isatty():
        yield silent
        return
    from rich import progress
    from rich.console import Console

    with progress.Progress(
        progress.TextColumn("{task.description}"),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TextColumn("{task.fields[amount]}"),
        progress.TimeRemainingColumn(),
        progress.TextColumn(say("progress-left")),
        console=Console(stderr=True),
        transient=True,
        refresh_per_second=4,
        # The output may be going there.
        redirect_stdout=False,
    ) as shown:
        tasks: dict[str, progress.TaskID] = {}
        reached: dict[str, int] = {}
        totals: dict[str, int | None] = {}

        def show(phase: str, done: int, total: int | None) -> None:
            if phase not in tasks:
                tasks[phase] = shown.add_task(say(f"{prefix}-{phase}"), total=total, amount="")
            elif done and reached[phase] == totals[phase]:
                # The second pass starts again after a late rejection.
                shown.reset(tasks[phase])
                reached[phase] = 0
            reached[phase], totals[phase] = reached.get(phase, 0) + done, total
            amount = _amount(reached[phase], total, is_bytes=phase in ("reading", "measuring"))
            shown.update(tasks[phase], total=total, completed=reached[phase], amount=amount)

        yield show


def _amount(done: int, total: int | None, is_bytes: bool) -> str:
    numbers = [done] if total is None else [done, total]
    if is_bytes:
        return "/".join(f"{each / 1e6:.1f}" for each in numbers) + " MB"
    return "/".join(map(str, numbers))
