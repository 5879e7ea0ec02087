"""Runs the engine in a second process, so that a large file is read while Saxon, which holds the GIL, works.

Not multiprocessing: that would import the caller's script again. The process ends when its input closes,
so it cannot outlive its parent.
"""

import os
import pickle
import subprocess
import sys
from contextlib import suppress
from typing import IO, cast

from converter import process
from converter.errors import ConversionError
from converter.validation.engine import Engine, Job, Program
from converter.wording import say


class EngineProcess:
    """Each `send` must be followed by one `receive`."""

    def __init__(self, program: Program) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        )
        self._input = cast(IO[bytes], self._process.stdin)
        self._output = cast(IO[bytes], self._process.stdout)
        self.send(program)

    def send(self, message: Program | Job) -> None:
        # If the process is gone, `receive` says why.
        with suppress(OSError):
            _write(message, self._input)

    def receive(self) -> str:
        try:
            answer = pickle.load(self._output)
        except (EOFError, pickle.UnpicklingError) as error:
            raise ConversionError(say("assertions-stopped")) from error
        if isinstance(answer, ConversionError):
            raise answer
        return cast(str, answer)

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        self._output.close()
        with suppress(OSError):
            self._input.close()


def serve() -> None:
    process.own()
    try:
        engine = Engine(pickle.load(sys.stdin.buffer))
        while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
            _write(engine.run(pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
    except ConversionError as error:
        _write(error, sys.stdout.buffer)


def _write(message: object, stream: IO[bytes]) -> None:
    pickle.dump(message, stream)
    stream.flush()
