"""The command line: arguments in, messages and an exit status out."""

import signal
import sys
from collections.abc import Callable
from itertools import pairwise

from converter import process
from converter.cli.ending import Stopped, fail, stop_on_signal
from converter.library_messages import translated
from converter.wording import say, speaking

__all__ = ["main"]


def main() -> None:
    process.own()
    # Imported only now, which spares it the garbage collector.
    from converter.cli.commands import app

    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        # A signal that the caller has ignored, as nohup does, stays ignored.
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) != signal.SIG_IGN:
            signal.signal(getattr(signal, name), stop_on_signal)
    for stream in (sys.stdout, sys.stderr):
        if stream is not None and hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    language = _language_in(sys.argv[1:])
    with speaking(language):
        try:
            if language == "it":
                _run_with_translated_usage(app)
            else:
                app(prog_name="icar-convert")
        except Stopped as stop:
            fail(say("stopped", signal=stop.signal.name), 128 + stop.signal)


def _language_in(arguments: list[str]) -> str:
    """Read ahead of the parser, whose own complaints must be in it too."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    return next((value for option, value in reversed(list(pairwise(words))) if option == "--lang"), "en")


def _run_with_translated_usage(app: Callable[..., int | None]) -> None:
    try:
        sys.exit(app(prog_name="icar-convert", standalone_mode=False))
    except Exception as error:
        # The class of usage errors is click's or typer's own, by the version of typer.
        if not hasattr(error, "format_message"):
            raise
        fail(say("see-help", cause=translated(error.format_message()).rstrip(".")))
