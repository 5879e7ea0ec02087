"""The one Saxon processor of this process."""

import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

from converter import process


@cache
def processor() -> Any:
    # Imported late: a process that only directs workers saves Saxon's memory and start-up time.
    import saxonche

    _own_heap()
    return saxonche.PySaxonProcessor(license=False)


def collect_garbage() -> None:
    """Saxon puts this off for as long as its last collection was slow, so on a busy machine its heap would swell."""
    if collect := _own_heap():
        collect()


@cache
def _own_heap() -> Callable[[], None] | None:
    if not process.is_own():
        return None
    import saxonche

    from converter.pipeline import saxon_heap

    return saxon_heap.start_small(saxonche.__file__)


@contextmanager
def without_traces() -> Iterator[None]:
    """Saxon prints each failure on standard error, and has no setting against it. It raises the failure too."""
    with ExitStack() as stack:
        # A program without a console has no standard error to restore.
        with suppress(OSError):
            if not is_debugging():
                own = os.dup(2)
                stack.callback(os.close, own)
                stack.callback(os.dup2, own, 2)
                with Path(os.devnull).open("wb") as nowhere:
                    os.dup2(nowhere.fileno(), 2)
        yield


def is_debugging() -> bool:
    return bool(os.environ.get("ICAR_CONVERT_DEBUG"))


def error_class() -> type[Exception]:
    from saxonche import PySaxonApiError

    error: type[Exception] = PySaxonApiError
    return error
