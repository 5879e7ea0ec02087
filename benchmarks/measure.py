"""Runs a command, and measures its wall time and the memory of all its processes together."""

import subprocess
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

_SAMPLE_SECONDS = 0.1

# Loading the schema is left out of xmlschema's time, since it does not grow with the file.
XMLSCHEMA = """
import sys, time, xmlschema
schema = xmlschema.XMLSchema11(sys.argv[1], allow="local")
start = time.perf_counter()
assert schema.is_valid(sys.argv[2])
print(time.perf_counter() - start)
"""


class Measure(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def python(*arguments: str | Path, folder: Path | None = None) -> Measure:
    return _measure([sys.executable, *map(str, arguments)], folder)


def _measure(command: Sequence[str], folder: Path | None) -> Measure:
    start = time.perf_counter()
    peak = 0
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        while True:
            try:
                output, _ = process.communicate(timeout=_SAMPLE_SECONDS)
                break
            except subprocess.TimeoutExpired:
                with suppress(psutil.Error):
                    parent = psutil.Process(process.pid)
                    peak = max(peak, sum(each.memory_info().rss for each in [parent, *parent.children(recursive=True)]))
    if process.returncode:
        raise SystemExit(f"exit status {process.returncode}: {' '.join(command)[-200:]}\n{output[:2000]}")
    return Measure(time.perf_counter() - start, peak / 1e6, output)
