"""Runs the batches of a pass in worker processes, and gives their results in order.

Saxon holds the GIL, so these are processes. They are plain subprocesses rather than multiprocessing's, which without
fork would import the caller's script again. A worker ends when its input closes, so none outlives a killed parent.
"""

import os
import pickle
import queue
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import chain, islice
from pathlib import Path
from typing import Any, TypeVar

from converter.errors import ConversionError
from converter.index import database
from converter.pipeline import saxon
from converter.pipeline.settings import Settings
from converter.wording import say, speaking

Item = TypeVar("Item")
Result = TypeVar("Result")
Stage = Callable[[Settings], Callable[[list[Item]], Result]]

# Larger batches are no faster, and Saxon holds a whole batch in memory.
_BATCH_BYTES = 250_000
_BATCH_ITEMS = 250
# Up to this many batches take less time than starting the workers.
_FEW_BATCHES = 5
_START = (
    "import sys; sys.path.insert(0, sys.argv[1]); from converter import process; process.own(); "
    "from converter.pipeline.workers import serve; serve()"
)


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Tuples(list[Item]):
    """Named tuples of one type. They pass between processes as plain ones, in a third of the time."""

    def __reduce__(self) -> tuple[Any, ...]:
        return _named, (type(self[0]) if self else tuple, list(map(tuple, self)))  # type: ignore[arg-type]


def _named(row: type[tuple[Any, ...]], plain: list[tuple[Any, ...]]) -> Tuples[Any]:
    return Tuples(database.named(row, plain))


def in_batches(sized_items: Iterable[tuple[Item, int]]) -> Iterator[list[Item]]:
    """The items are named tuples."""
    batch: Tuples[Item] = Tuples()
    size = 0
    for item, item_size in sized_items:
        batch.append(item)
        size += item_size
        if size >= _BATCH_BYTES or len(batch) >= _BATCH_ITEMS:
            yield batch
            batch, size = Tuples(), 0
    if batch:
        yield batch


class _Stages:
    """Each stage is set up once in a process."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._ready: dict[object, Callable[[Any], Any]] = {}

    def ready(self, stage: Stage[Item, Result]) -> Callable[[list[Item]], Result]:
        if stage not in self._ready:
            self._ready[stage] = stage(self._settings)
        return self._ready[stage]


def _chores(_: Settings) -> Callable[[list[Callable[[], None]]], list[None]]:
    return lambda tasks: [task() for task in tasks]


class Pool:
    def __init__(self, settings: Settings, jobs: int) -> None:
        self._settings = settings
        self._jobs = jobs
        self._own_stages = _Stages(settings)
        self._processes: list[subprocess.Popen[bytes]] = []
        self._idle: queue.SimpleQueue[subprocess.Popen[bytes]] = queue.SimpleQueue()
        self._threads = ThreadPoolExecutor(jobs)

    def close(self) -> None:
        for process in self._processes:
            process.kill()
        self._threads.shutdown(cancel_futures=True)
        for process in self._processes:
            with suppress(OSError), process:
                pass

    def warm_up(self, stage: Stage[Item, Result]) -> None:
        """Has idle workers set the stage up while the parent is busy. Any failure comes again with the first batch."""
        for _ in self._processes:
            self._threads.submit(self._ask, pickle.dumps((stage, [])))

    def map(self, stage: Stage[Item, Result], batches: Iterable[list[Item]]) -> Iterator[tuple[list[Item], Result]]:
        remaining = iter(batches)
        first = list(islice(remaining, _FEW_BATCHES + 1))
        if not self._processes and (self._jobs == 1 or len(first) <= _FEW_BATCHES):
            yield from ((batch, self._own_stages.ready(stage)(batch)) for batch in chain(first, remaining))
            return
        pending: deque[tuple[list[Item], Future[Result]]] = deque()
        for batch in chain(first, remaining):
            if len(self._processes) < self._jobs:
                self._start_worker()
            pending.append((batch, self._threads.submit(self._ask, pickle.dumps((stage, batch)))))
            if len(pending) > 4 * self._jobs:
                done, future = pending.popleft()
                yield done, future.result()
        yield from ((batch, future.result()) for batch, future in pending)

    @contextmanager
    def meanwhile(self, task: Callable[[], None]) -> Iterator[None]:
        """Has a worker, if any has started, do the task while the block runs."""
        if not self._processes:
            task()
            yield
            return
        future = self._threads.submit(self._ask, pickle.dumps((_chores, [task])))
        try:
            yield
            future.result()
        except BaseException:
            # The folder that the task writes in is about to be removed.
            self.close()
            raise

    def _start_worker(self) -> None:
        # In a group of its own, a worker does not get the Ctrl-C that is meant for the parent.
        process = subprocess.Popen(
            [sys.executable, "-P", "-c", _START, str(Path(__file__).resolve().parents[2])],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=None if saxon.is_debugging() else subprocess.DEVNULL,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._processes.append(process)
        self._threads.submit(self._greet, process)

    def _greet(self, process: "subprocess.Popen[bytes]") -> None:
        try:
            _send(process, pickle.dumps(self._settings))
        finally:
            self._idle.put(process)

    def _ask(self, request: bytes) -> Any:
        process = self._idle.get()
        try:
            assert process.stdout is not None
            _send(process, request)
            result = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            with speaking(self._settings.language):
                raise ConversionError(say("worker-died")) from None
        finally:
            self._idle.put(process)
        if isinstance(result, Exception):
            raise result
        return result


def _send(process: "subprocess.Popen[bytes]", data: bytes) -> None:
    assert process.stdin is not None
    process.stdin.write(data)
    process.stdin.flush()


def serve() -> None:
    """The life of a worker."""
    # Whatever a library prints must not get between the answers.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    settings = pickle.load(sys.stdin.buffer)
    stages = _Stages(settings)
    with speaking(settings.language), suppress(EOFError, BrokenPipeError):
        while True:
            stage, batch = pickle.load(sys.stdin.buffer)
            try:
                run = stages.ready(stage)
                result = run(batch) if batch else None
            except Exception as error:
                result = error
            pickle.dump(result, answers)
            answers.flush()
