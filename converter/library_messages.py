"""Puts what libxml2 and the operating system say into the user's language.

Each [message.library-*] of the catalogue has the library's own words as its English text.
"""

import re
from functools import cache

from converter.wording import entries, say


def translated(text: str) -> str:
    """A text that the catalogue does not know stays as it is."""
    for key, pattern in _patterns():
        if match := pattern.fullmatch(text):
            values = match.groupdict()
            if "rest" in values:
                values["rest"] = translated(values["rest"])
            return say(key, **values)
    return text


def cause_of(error: BaseException) -> str:
    return translated(error.strerror if isinstance(error, OSError) and error.strerror else str(error))


@cache
def _patterns() -> list[tuple[str, re.Pattern[str]]]:
    return [
        (key, re.compile(re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>.*?)", re.escape(texts["en"])), re.DOTALL))
        for key, texts in entries("message").items()
        if key.startswith("library-")
    ]
