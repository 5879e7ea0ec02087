"""A record with clean tags and text, and without comments, indentation, or empty and placeholder leaves.

It reads lxml's serialisation, which is regular: every "<" and ">" there is markup, and every attribute has double
quotes. Each element gets `_n`, its number in the source in document order, by which a finding names its place.
"""

import re
from typing import NamedTuple

from converter.cleaning.markup import WORDS_OF_A_TEXT, mixed_content, spelt_out
from converter.cleaning.tags import STRAY, Tag, Tags
from converter.cleaning.text import clean
from converter.reads import Reads
from converter.vocabulary import Vocabulary
from converter.xmltools import escape, escape_text, unescape, without_comments

_WHITESPACE = " \t\n"
# An end tag, a whole leaf or the start tag of a parent; then the text that follows.
_TOKEN = re.compile(r"<(?:/[^>]*+>|([^>]*+)(?:(?<=/)>|>([^<]*+)</[^>]*+>|(>)))([^<]*+)")
_LINE_BREAKS = ("lb", "br")


class Cleaned(NamedTuple):
    xml: str
    has_odds: bool
    """It has an attribute that no rule reads, or text beside elements."""


class Cleaner:
    def __init__(self, reads: Reads, vocabulary: Vocabulary) -> None:
        self._tags = Tags(reads)
        self._is_placeholder = vocabulary.placeholder_test()
        self._telling_when_empty = reads.telling_when_empty

    def __call__(self, source: str, known_type: str) -> Cleaned:
        """`known_type` is what the envelope says of the record, which its root then has as `_type`."""
        source = spelt_out(without_comments(source))
        # Of the open element: its children, and the text before each and after the last.
        children: list[str] = []
        texts: list[str] = []
        ancestors: list[tuple[Tag, int, list[str], list[str]]] = []
        number = 0
        is_mixed = False
        for start, text, opens, following in _TOKEN.findall(source):
            if opens:
                ancestors.append((self._tags[start], number, children, texts))
                children, texts = [], [following]
                number += 1
                continue
            if not start:
                if "".join(texts).strip(_WHITESPACE):
                    is_mixed = True
                    content = mixed_content(texts, children)
                else:
                    content = "".join(children)
                (name, attributes, _), own_number, children, texts = ancestors.pop()
                opening = f'<{name} _n="{own_number}"{attributes}'
                children.append(f"{opening}>{content}</{name}>" if content else f"{opening}/>")
            else:
                children.append(self._leaf(self._tags[start], number, text))
                number += 1
            texts.append(following)
        xml = _with_root_marked(children[0], known_type)
        return Cleaned(xml, is_mixed or STRAY in xml)

    def _leaf(self, tag: Tag, number: int, text: str) -> str:
        name, attributes, has_value = tag
        if "&" in text or "  " in text or not text.isprintable():
            text = escape_text(clean(unescape(text)))
        text = text.strip(" ")
        if text and (not self._is_placeholder(text) or name in WORDS_OF_A_TEXT):
            return f'<{name} _n="{number}"{attributes}>{text}</{name}>'
        if name in _LINE_BREAKS:
            return "<lb/>"
        if has_value or not number:
            return f'<{name} _n="{number}"{attributes}/>'
        return f'<{name} _n="{number}"{attributes} _void="{escape(text)}"/>' if name in self._telling_when_empty else ""


def _with_root_marked(xml: str, known_type: str) -> str:
    """Also gives a numbered component, such as c01, the plain name."""
    if xml.startswith(("<c0", "<c1")):
        xml = "<c" + (xml[4:] if xml.endswith("/>") else f"{xml[4:-3]}>")
    return xml.replace(" ", f' _type="{known_type}" ', 1) if known_type else xml
