"""What typography means, written into the text before cleaning removes spacing and display attributes."""

import re

# A word such as "n.d." is no placeholder here, but part of a sentence, a list or a table.
WORDS_OF_A_TEXT = frozenset({"emph", "foreign", "quote", "item", "entry"})

# These may start or end in the middle of a word. Twin of $f:typography in xslt/shared/text/inline.xsl.
_TYPOGRAPHY = r"(?:[^\s<>:/]+:)?(?:emph|span|foreign|[ibu]|em|strong|su[pb])"
_START = rf"<{_TYPOGRAPHY}(?: (?![^>]*\b(?i:localtype)=)[^>]*+)?(?<!/)>"
_END = rf"</{_TYPOGRAPHY}>"
_ANY = re.compile(r"(?:[/:](?:emph|span|foreign|[ibu]|em|strong|su[pb]))>")
_SPACE_AFTER_START = re.compile(rf"((?:{_START})++)\s++")
_SPACE_BEFORE_END = re.compile(rf"(?<!\s)\s++((?:{_END})++)")
_SPACE_BETWEEN = re.compile(rf"({_END})\s++(?={_START})")
_RAISED_DIGIT = re.compile(r'<(?<=\d<)(?:[^ >:]+:)?emph [^>]*?\brender="(super|sub)"[^>]*>(?=\d)')
_IN_QUOTES = re.compile(r'(\brender="\w*quote"[^>]*+(?<!/)>)([^<«“"]++)(?=</)')


def spelt_out(source: str) -> str:
    """`source` is a record as lxml has written it. Its elements stay as they are."""
    if _ANY.search(source):
        # An element's text is trimmed, and mere space between elements is taken for indentation.
        source = _SPACE_BEFORE_END.sub(r"\1 ", _SPACE_AFTER_START.sub(r" \1", source))
        source = _SPACE_BETWEEN.sub(r"\1&#32;", source)
    if " render=" in source:
        # Or 12 with a raised 1 would read as 121.
        source = _RAISED_DIGIT.sub(lambda match: ("^" if match[1] == "super" else "_") + match[0], source)
        source = _IN_QUOTES.sub(r"\1«\2»", source)
    return source
