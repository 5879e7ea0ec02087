"""Tells the parts of a document where "<" and "&" are markup from those where they are not."""

import re

_CLOSERS = {b"<![CDATA[": b"]]>", b"<!--": b"-->", b"<?": b"?>"}
# What Word leaves in pasted text. No XML parser takes these, and they hold no text.
_WORD = rb"\?(?i:xml:namespace)\s[^<>]*>|!\[(?:if\s[^<>\]]*|endif)\]>"
WORD_MARK = re.compile(rb"<(?:%b)" % _WORD)
# A section that is not closed runs to the end of the block.
_SECTION = re.compile(
    rb"(<(?=[!?])(?:%b|!\[CDATA\[(?:.*?\]\]>|.*)|!--(?:.*?-->|.*)|\?(?:.*?\?>|.*)|!DOCTYPE))" % _WORD, re.DOTALL
)
# Searching for the rare second byte is far quicker than for "<".
_HINTS = {b"!": re.compile(rb"!(?<=<!)"), b"?": re.compile(rb"\?(?<=<\?)")}


class Sections:
    """Follows comments, CDATA sections and processing instructions through the blocks of one document."""

    def __init__(self) -> None:
        self.opener = b""
        """The start of the section that the last block left open."""

    def split(self, data: bytes) -> tuple[bytes, list[bytes]]:
        """What belongs to a section left open, and then markup and sections by turns."""
        start = 0
        if self.opener:
            closer = _CLOSERS[self.opener]
            if (end := data.find(closer)) < 0:
                return data, [b""]
            start, self.opener = end + len(closer), b""
        if not any(sign in data and hint.search(data) for sign, hint in _HINTS.items()):
            return data[:start], [data[start:]]
        pieces = _SECTION.split(data[start:])
        if len(pieces) > 1 and not pieces[-1] and not WORD_MARK.fullmatch(last := pieces[-2]):
            for opener, closer in _CLOSERS.items():
                if last.startswith(opener) and not last.endswith(closer, len(opener)):
                    self.opener = opener
        return data[:start], pieces
