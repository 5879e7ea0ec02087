"""The one Saxon processor of this process."""

from functools import cache
from typing import Any

_owns_process = False


def own_process() -> None:
    """Says that no other program's code runs here, so that Saxon's heap is ours to size."""
    global _owns_process
    _owns_process = True


@cache
def processor() -> Any:
    # Imported late: a process that only directs workers saves Saxon's memory and start-up time.
    import saxonche

    if _owns_process:
        from converter.pipeline import saxon_heap

        saxon_heap.start_small(saxonche.__file__)
    return saxonche.PySaxonProcessor(license=False)


def error_class() -> type[Exception]:
    from saxonche import PySaxonApiError

    error: type[Exception] = PySaxonApiError
    return error
