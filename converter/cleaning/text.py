"""Source text as clean paragraphs: no escaped HTML, no doubled entities, a line feed between paragraphs."""

import re
import unicodedata
from html.entities import html5
from itertools import pairwise

_SHORTEST_WRAPPED_LINE = 50

_SPACES = re.compile(r"[\t\r ]{2,}|[\t\r]")
_ODD_SPACES = re.compile("[\xa0\x85\u2028]")
_INVISIBLE = re.compile("[\u200b\ufeff]")
_INDENTED = re.compile(r"[ \t]+[^ \t\r]")
_ENTITY = re.compile(r"&(?:#([0-9]{1,6})|#[xX]([0-9a-fA-F]{1,5})|([a-zA-Z][a-zA-Z0-9]+));")

# Only known tag names count as HTML, so that "a < b" and "<illeggibile>" stay.
_BLOCKS = "p|br|div|ul|ol|li|dl|dt|dd|h[1-6]|hr|table|caption|tbody|thead|tfoot|tr|blockquote|pre|center"
_INLINES = "a|b|i|u|em|strong|span|font|sup|sub|small|big|cite|abbr|acronym|del|ins|strike|code|tt|wbr|o:p|html|body"
_TAG_END = r"(?:\s++[\w:\-]++\s*+=[^<>]*+|\s*+/?)>"
_HTML = [
    (re.compile(pattern, re.IGNORECASE | re.DOTALL), replacement)
    for pattern, replacement in [
        (r"""<a\s[^<>]*?href\s*=\s*["']?([^"'\s>]+)[^<>]*+>\s*\1\s*</a>""", r"\1"),
        (
            r"""<a\s[^<>]*?href\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]++))[^<>]*+>((?:(?!<a\s).)*?)</a>""",
            r"\4 (\1\2\3)",
        ),
        (r"""<(?:a|img)\s[^<>]*?(?:href|src)\s*=\s*["']?([^"'\s>]++)[^<>]*+>""", r" (\1) "),
        (rf"(\d)<sup{_TAG_END}(\d)", r"\1^\2"),
        (rf"(\d)<sub{_TAG_END}(\d)", r"\1_\2"),
        (rf"</?(?:{_BLOCKS}){_TAG_END}", "\n"),
        (rf"</?t[dh]{_TAG_END}", " "),
        (rf"</?(?:{_INLINES}){_TAG_END}", ""),
    ]
]


def clean(text: str) -> str:
    if "&" in text:
        text = _ENTITY.sub(_character, _ENTITY.sub(_character, text))
    if not text.isascii():
        text = _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text))
    if "\n" in text:
        text = _unwrapped(text)
    if "<" in text:
        for pattern, replacement in _HTML:
            text = pattern.sub(replacement, text)
    return "\n".join(filter(None, map(_single_spaced, text.split("\n"))))


def clean_line(text: str) -> str:
    return clean(text).replace("\n", " ")


def _single_spaced(line: str) -> str:
    line = line.strip(" \t\r")
    return _SPACES.sub(" ", line) if "  " in line or "\t" in line or "\r" in line else line


def _unwrapped(text: str) -> str:
    lines = text.split("\n")
    return lines[0] + "".join([f"{' ' if _runs_on(*pair) else chr(10)}{pair[1]}" for pair in pairwise(lines)])


def _runs_on(line: str, following: str) -> bool:
    """A line feed before indentation, or after a long line in the middle of a sentence, is only the file's layout.

    Short lines are the items of a list.
    """
    words = line.rstrip(" \t\r")
    if words and _INDENTED.match(following):
        return True
    return (
        len(line) >= _SHORTEST_WRAPPED_LINE
        and following != ""
        and unicodedata.category(following[0]) == "Ll"
        and not words.endswith((".", ";", ":", "!", "?"))
    )


def _character(entity: re.Match[str]) -> str:
    decimal, hexadecimal, name = entity.groups()
    if name:
        return html5.get(f"{name};", entity[0])
    code = int(decimal) if decimal else int(hexadecimal, 16)
    if code < 0x20:
        return "\n" if chr(code) in "\n\r" else " "
    # HTML gives these codes the meaning that they have in Windows-1252.
    if 0x80 <= code < 0xA0:
        return bytes([code]).decode("cp1252", "ignore")
    return entity[0] if 0xD800 <= code < 0xE000 or code in (0xFFFE, 0xFFFF) else chr(code)
