"""Whether this process is ours, as the command's and a worker's are, or that of a program that calls the library."""

import atexit
import gc

_is_own = False


def own() -> None:
    """Says that no other program's code runs here, so that its memory is ours to manage."""
    global _is_own
    _is_own = True
    # Importing and converting make many objects and few cycles, and none is worth looking for at the end.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def is_own() -> bool:
    return _is_own
