"""Tells the line feeds that are only a file's layout from those that end a paragraph or an item."""

import re
from itertools import pairwise

_SHORTEST_WRAPPED_LINE = 50
_WIDEST_PAGE = 140
# Editors count columns in different ways.
_SLACK = 4

_INDENTED = re.compile(r"[ \t]+[^ \t\r]")
_ITEM = re.compile(r"(?:[-\u2013\u2014•*·]|\d{1,3}[.)]|[a-zA-Z]\)|[IVX]{1,4}[.)])\s")
_FUNCTION_WORDS = (
    r"il|lo|la|i|gli|le|un|uno|una|di|a|ad|da|in|con|su|per|tra|fra|e|ed|o|che|(?:de|a|da|ne|su)(?:l|ll[oae]|i|gli)"
)
_NEEDS_MORE = re.compile(
    rf"(?:(?<!\S)(?:{_FUNCTION_WORDS}|(?:[A-Z]|cfr|dott|prof|avv|ing|mons|sig|n|nn)\.)|(?:l|un)['\u2019]|,)$"
)
_STARTS_SENTENCE = re.compile(rf"(?=[A-Z])(?i:(?:{_FUNCTION_WORDS}|si|sono|contiene|comprende)\s|l['\u2019])")
_ENDS_CLAUSE = re.compile(r"""[.;:!?][)»”"]?$""")


def unwrapped(text: str) -> str:
    """With a space for each line feed that is only layout, and so of the same length."""
    lines = text.split("\n")
    words = [line.strip(" \t\r") for line in lines]
    is_list = sum(1 for each in words if _ITEM.match(each)) > 1
    width = max(map(len, words))
    pairs = list(pairwise(words))
    is_wrapped = _is_wrapped(text, pairs, width)
    joined = [lines[0]]
    for (line, following), written in zip(pairs, lines[1:], strict=True):
        if not line or not following or (_ITEM.match(following) and (is_list or line.endswith(":"))):
            is_layout = False
        else:
            is_layout = (
                bool(_INDENTED.match(written))
                or _runs_on(line, following)
                or (is_wrapped and _is_full(line, following, width) and _seems_to_go_on(line, following))
            )
        joined.append((" " if is_layout else "\n") + written)
    return "".join(joined)


def _is_wrapped(text: str, pairs: list[tuple[str, str]], width: int) -> bool:
    """Text that an editor has wrapped is narrow. A line plainly runs on, or it is sentences that fill their lines."""
    if width > _WIDEST_PAGE:
        return False
    return any(_runs_on(*pair) for pair in pairs) or (
        text.rstrip().endswith(".")
        and all(
            _ENDS_CLAUSE.search(line[-2:]) or _is_full(line, after, width) for line, after in pairs if line and after
        )
    )


def _is_full(line: str, following: str, width: int) -> bool:
    """The next word would not have fitted."""
    return len(line) >= max(_SHORTEST_WRAPPED_LINE, width - len(following.partition(" ")[0]) - _SLACK)


def _runs_on(line: str, following: str) -> bool:
    """A long line stops in the middle of a sentence. Short lines, and lines that start alike, are a list's items."""
    if len(line) < _SHORTEST_WRAPPED_LINE or not following or _start_alike(line, following):
        return False
    return bool(_NEEDS_MORE.search(line[-12:])) or (following[0].islower() and not _ENDS_CLAUSE.search(line[-2:]))


def _seems_to_go_on(line: str, following: str) -> bool:
    """Nothing shows that the next line starts something new."""
    if _start_alike(line, following):
        return False
    if _ENDS_CLAUSE.search(line[-2:]):
        return following[0].islower() and not line.endswith((";", ":"))
    return not (_STARTS_SENTENCE.match(following) or line.isupper() or line.endswith(")"))


def _start_alike(line: str, following: str) -> bool:
    word = line.partition(" ")[0]
    return following.startswith(word + " ") and not _NEEDS_MORE.match(word)
