"""Text with elements in it: keeps the spacing and the typography that cleaning would otherwise remove."""

import re

from converter.cleaning.text import clean
from converter.cleaning.wrapping import unwrapped
from converter.xmltools import escape_text, unescape

# A word such as "n.d." is no placeholder here, but part of a sentence, a list or a table.
WORDS_OF_A_TEXT = frozenset({"emph", "foreign", "quote", "item", "entry", "td"})

# These may start or end in the middle of a word. Twin of $f:typography in xslt/shared/text/inline.xsl.
_TYPOGRAPHY = r"(?:[^\s<>:/]++:)?(?:emph|span|foreign|[ibu]|em|strong|su[pb])"
_START = rf"<{_TYPOGRAPHY}(?: (?![^>]*\b(?i:localtype)=)[^>]*+)?(?<!/)>"
_END = rf"</{_TYPOGRAPHY}>"
_ANY = re.compile(_END)
_SPACE_AFTER_START = re.compile(rf"([(«'\u2019]?)((?:{_START})++)\s++")
_SPACE_BEFORE_END = re.compile(rf"(?<!\s)\s++((?:{_END})++)([,;:.)»]?)")
_SPACE_BETWEEN = re.compile(rf"({_END})\s++(?={_START})")
_RAISED_DIGIT = re.compile(r'<(?<=\d<)(?:[^ >:]+:)?emph [^>]*?\brender="(super|sub)"[^>]*>(?=\d)')
_IN_QUOTES = re.compile(r'(\brender="\w*quote"[^>]*+(?<!/)>)([^<«“"]++)(?=</)')
_TAG = re.compile("<[^>]*+>")


def spelt_out(source: str) -> str:
    """`source` is a record as lxml has written it. Its elements stay as they are."""
    if _ANY.search(source):
        # An element's text is trimmed, and mere space between elements is taken for indentation.
        source = _SPACE_AFTER_START.sub(lambda match: (match[1] or " ") + match[2], source)
        source = _SPACE_BEFORE_END.sub(lambda match: match[1] + (match[2] or " "), source)
        source = _SPACE_BETWEEN.sub(r"\1&#32;", source)
    if " render=" in source:
        # Or 12 with a raised 1 would read as 121.
        source = _RAISED_DIGIT.sub(lambda match: ("^" if match[1] == "super" else "_") + match[0], source)
        source = _IN_QUOTES.sub(r"\1«\2»", source)
    return source


def mixed_content(texts: list[str], children: list[str]) -> str:
    """Puts the clean children back between their texts, of which there is one more."""
    texts = list(map(unescape, texts))
    if any("\n" in text for text in texts):
        texts = _unwrapped_around(texts, [_TAG.sub("", child).replace("\n", " ") for child in children])
    return "".join([_among_elements(text) + child for text, child in zip(texts, [*children, ""], strict=True)])


def _unwrapped_around(texts: list[str], words: list[str]) -> list[str]:
    """A line's length includes the words in its elements."""
    whole = unwrapped("".join([text + each for text, each in zip(texts, [*words, ""], strict=True)]))
    parts, start = [], 0
    for text, each in zip(texts, [*words, ""], strict=True):
        parts.append(whole[start : start + len(text)])
        start += len(text) + len(each)
    return parts


def _among_elements(text: str) -> str:
    content = text.strip(" \t\n\r")
    if not content:
        return _gap(text)
    before, _, after = text.partition(content)
    return _gap(before) + escape_text(clean(content)) + _gap(after)


def _gap(space: str) -> str:
    """Beside an element, only a blank line ends a paragraph."""
    return "\n" if space.count("\n") > 1 else " " if space else ""
