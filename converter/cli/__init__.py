"""The command line: arguments in, messages and an exit status out."""

import signal
import sys

from converter.cli.commands import app
from converter.cli.ending import Stopped, fail, stop_on_signal
from converter.pipeline import saxon

__all__ = ["app", "main"]


def main() -> None:
    saxon.own_process()
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        # A signal that the caller has ignored, as nohup does, stays ignored.
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) != signal.SIG_IGN:
            signal.signal(getattr(signal, name), stop_on_signal)
    for stream in (sys.stdout, sys.stderr):
        if stream is not None and hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="icar-convert")
    except Stopped as stop:
        fail(f"stopped by {stop.signal.name} before the end; no half-written output is left.", 128 + stop.signal)
