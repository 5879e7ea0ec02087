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
    lines = text.split("\n")
    words = [line.strip(" \t\r") for line in lines]
    is_list = sum(1 for each in words if _ITEM.match(each)) > 1
    width = max(map(len, words))
    pairs = list(pairwise(words))
    # Text that an editor has wrapped is narrow, and is either prose to its end or has a line that plainly runs on.
    is_wrapped = width <= _WIDEST_PAGE and (text.rstrip().endswith(".") or any(_runs_on(*pair) for pair in pairs))
    joined = [lines[0]]
    for (line, following), written in zip(pairs, lines[1:], strict=True):
        if not line or not following or (_ITEM.match(following) and (is_list or line.endswith(":"))):
            is_layout = False
        else:
            is_layout = (
                bool(_INDENTED.match(written))
                or _runs_on(line, following)
                or (is_wrapped and _was_full(line, following, width))
            )
        joined.append((" " if is_layout else "\n") + written)
    return "".join(joined)


def _runs_on(line: str, following: str) -> bool:
    """A long line stops in the middle of a sentence. Short lines, and lines that start alike, are a list's items."""
    if len(line) < _SHORTEST_WRAPPED_LINE or not following or _start_alike(line, following):
        return False
    return bool(_NEEDS_MORE.search(line[-12:])) or (following[0].islower() and not _ENDS_CLAUSE.search(line[-2:]))


def _was_full(line: str, following: str, width: int) -> bool:
    """The next word did not fit, and nothing shows that it starts something new."""
    word = following.partition(" ")[0]
    if len(line) < _SHORTEST_WRAPPED_LINE or len(line) + len(word) + _SLACK < width or _start_alike(line, following):
        return False
    if _ENDS_CLAUSE.search(line[-2:]):
        return word[0].islower() and not line.endswith((";", ":"))
    return not _STARTS_SENTENCE.match(following) and not line.isupper()


def _start_alike(line: str, following: str) -> bool:
    word = line.partition(" ")[0]
    return following.startswith(word + " ") and not _NEEDS_MORE.match(word)
