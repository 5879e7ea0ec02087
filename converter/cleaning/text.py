"""Source text as clean paragraphs: no escaped HTML, no doubled entities, a line feed between paragraphs."""

import re
from html.entities import html5
from itertools import count

from converter.cleaning.wrapping import unwrapped

_SPACES = re.compile(r"[\t\r ]{2,}|[\t\r]")
_ODD_SPACES = re.compile("[\xa0\x85\u2028]")
_INVISIBLE = re.compile("[\u200b\ufeff]")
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
        (rf":?</dt>\s*+<dd{_TAG_END}\s*+", ": "),
        (rf"<q{_TAG_END}([^<]*+)</q>", r"«\1»"),
        (rf"</?(?:{_BLOCKS}){_TAG_END}", "\n"),
        (rf"</?t[dh]{_TAG_END}", " "),
        (rf"</?(?:{_INLINES}){_TAG_END}", ""),
    ]
]
_ROW = re.compile(rf"<tr{_TAG_END}((?:(?!</?tr\b).)*+)</tr>", re.IGNORECASE | re.DOTALL)
_CELL = re.compile(rf"<t[dh]{_TAG_END}", re.IGNORECASE)
# Only one with no list inside it, whose items would be counted too.
_ORDERED_LIST = re.compile(rf"<ol({_TAG_END})((?:(?!</?[ou]l\b).)*+)</ol>", re.IGNORECASE | re.DOTALL)
_START = re.compile(r"""start\s*=\s*["']?([0-9]{1,6})""", re.IGNORECASE)
_ITEM = re.compile(rf"<li{_TAG_END}\s*+(?:<p{_TAG_END}\s*+)?", re.IGNORECASE)


def clean(text: str) -> str:
    if "&" in text:
        text = _ENTITY.sub(_character, _ENTITY.sub(_character, text))
    if not text.isascii():
        text = _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text))
    if "\n" in text:
        text = unwrapped(text)
    if "<" in text:
        text = _without_html(_ORDERED_LIST.sub(_numbered, _ROW.sub(_row, text)))
    return "\n".join(filter(None, map(_single_spaced, text.split("\n"))))


def clean_line(text: str) -> str:
    return clean(text).replace("\n", " ")


def _single_spaced(line: str) -> str:
    line = line.strip(" \t\r")
    return _SPACES.sub(" ", line) if "  " in line or "\t" in line or "\r" in line else line


def _row(row: re.Match[str]) -> str:
    """A table's row on one line, in which an empty cell keeps its column."""
    cells = [" ".join(_without_html(cell).split()) for cell in _CELL.split(row[1])]
    written = " | ".join(cell or "\N{EN DASH}" for cell in cells[1:]) if any(cells[1:]) else ""
    return f"\n{cells[0]}\n{written}\n"


def _numbered(items: re.Match[str]) -> str:
    start = _START.search(items[1])
    numbers = count(int(start[1]) if start else 1)
    return _ITEM.sub(lambda _: f"\n{next(numbers)}. ", items[2]) + "\n"


def _without_html(text: str) -> str:
    for pattern, replacement in _HTML:
        text = pattern.sub(replacement, text)
    return text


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
