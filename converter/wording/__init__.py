"""The catalogue of all that the program says, in each language. Its TOML files are split by topic only.

[finding.CODE] has a severity, and for each language what happened and what to do. [message.KEY] has a text for each
language, with {names} to fill in.
"""

import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

LANGUAGES = ("en", "it")

_language = ContextVar("language", default="en")


@cache
def entries(section: str) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for topic in _topics():
        own = topic.get(section, {})
        if twice := own.keys() & found.keys():
            raise ValueError(f"the catalogue has two entries for {section}.{min(twice)}")
        found |= own
    return found


@cache
def _topics() -> list[dict[str, Any]]:
    return [tomllib.loads(path.read_text("utf-8")) for path in sorted(Path(__file__).parent.glob("*.toml"))]


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Sets the language of `say` for this thread. An unknown one is left for the options to refuse, in English."""
    token = _language.set(language if language in LANGUAGES else "en")
    try:
        yield
    finally:
        _language.reset(token)


def say(key: str, /, **values: object) -> str:
    text: str = entries("message")[key][_language.get()]
    return text.format(**values)
