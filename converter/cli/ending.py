"""How a command ends when it cannot finish: one line, and an exit status."""

import os
import signal
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from types import FrameType
from typing import NoReturn

from converter.errors import ConversionError, describe
from converter.wording import say


class Stopped(BaseException):
    def __init__(self, number: int) -> None:
        self.signal = signal.Signals(number)


def stop_on_signal(number: int, frame: FrameType | None) -> None:
    # A second signal must not cut the cleaning short.
    signal.signal(number, signal.SIG_IGN)
    raise Stopped(number)


@contextmanager
def failing_in_one_line() -> Iterator[None]:
    try:
        yield
    except ConversionError as error:
        fail(str(error))
    except OSError as error:
        fail(describe(error, say("standard-output")))
    except MemoryError:
        fail(say("out-of-memory"))
    except Exception as error:
        # Python's own status for this would be 1, which promises an output.
        if os.environ.get("ICAR_CONVERT_DEBUG"):
            traceback.print_exc()
        fail(say("internal-error", error=repr(error)))


def fail(message: str, status: int = 2) -> NoReturn:
    with suppress(OSError):
        print(f"icar-convert: {message}", file=sys.stderr, flush=True)
    try:
        sys.stdout.flush()
    except OSError:
        # Or Python would complain of the closed pipe once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(status)
