"""Many searches in one long text, in a time that does not grow with its length."""

from array import array
from collections import defaultdict
from collections.abc import Container

_LONG_TEXT = 20_000
# Indexing a text takes about as long as this many searches through it.
_PLAIN_SEARCHES = 300
_GRAM = 4


def searchable(text: str) -> Container[str]:
    """Answers `part in text`."""
    return text if len(text) < _LONG_TEXT else _Indexed(text)


class _Indexed:
    def __init__(self, text: str) -> None:
        self._text = text
        self._answers: dict[str, bool] = {}
        self._starts: defaultdict[str, array[int]] = defaultdict(lambda: array("I"))

    def __contains__(self, part: object) -> bool:
        part = str(part)
        if part not in self._answers:
            is_plain = len(self._answers) < _PLAIN_SEARCHES or len(part) < _GRAM
            self._answers[part] = part in self._text if is_plain else self._look_up(part)
        return self._answers[part]

    def _look_up(self, part: str) -> bool:
        """Tries only the places that have its rarest run of characters."""
        text, starts = self._text, self._starts
        if not starts:
            for start in range(len(text) - _GRAM + 1):
                starts[text[start : start + _GRAM]].append(start)
        places = (starts.get(part[offset : offset + _GRAM], ()) for offset in range(len(part) - _GRAM + 1))
        offset, rarest = min(enumerate(places), key=lambda each: len(each[1]))
        return any(text.startswith(part, start - offset) for start in rarest if start >= offset)
