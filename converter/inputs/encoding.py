"""Works out a document's encoding from its byte-order mark, its first bytes and its declaration."""

import codecs
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from converter.inputs import repairs
from converter.inputs.repairs import RepairLog
from converter.wording import say

# These are so often declared for one another that `decoding` judges them by their bytes.
WESTERN_CODECS = frozenset({"utf-8", "ascii", "cp1252", "iso8859-15"})

# UTF-32 comes first, since its little-endian mark begins like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
# With no mark, the zero bytes around the first ASCII characters show the width and the byte order.
_ZERO_PATTERNS = {"x000": "utf-32-le", "000x": "utf-32-be", "x0x0": "utf-16-le", "0x0x": "utf-16-be"}
# Keyed by the label's letters and digits: spellings that Python lacks, or reads otherwise.
_ALIASES = {
    "utf8": "utf-8",
    "utf8bom": "utf-8",
    "utf8sig": "utf-8",
    "unicode": "utf-16",
    "ucs2": "utf-16",
    "iso10646ucs2": "utf-16",
    "ucs4": "utf-32",
    "iso10646ucs4": "utf-32",
    "iso88591": "cp1252",
    "cp1252": "cp1252",
    "win1252": "cp1252",
    "windows1252": "cp1252",
}
# Python's own codecs, and those that mean "this computer's code page".
_NOT_CHARSETS = frozenset({"unicode-escape", "raw-unicode-escape", "idna", "punycode", "charmap", "mbcs", "oem"})
_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_DECLARED = re.compile(r"""[^<]*<\?xml\s[^<>]*?encoding\s*=\s*["']\s*([^"'<>]*?)\s*["']""", re.IGNORECASE)


class Encoding(NamedTuple):
    codec: str
    mark_length: int


def head_text(head: bytes) -> str:
    """The start of a file, decoded well enough to read its markup."""
    return head.decode(_evident_encoding(head).codec or "utf-8", errors="replace")


def detect_encoding(head: bytes, log: RepairLog) -> Encoding:
    """What the bytes show counts for more than what the declaration says."""
    evident = _evident_encoding(head)
    label, line = _declared_label(head_text(head))
    if not label:
        return evident._replace(codec=evident.codec or "utf-8")
    declared = _codec_named(label)
    if evident.codec:
        actual = evident.codec
    elif declared is None:
        raise log.refusal(line, "unknown-encoding", label=repr(label))
    elif declared.startswith(("utf-16", "utf-32")) or (declared not in WESTERN_CODECS and _is_accented_utf8(head)):
        actual = "utf-8"
    else:
        actual = declared
    if declared is None or _family(declared) != _family(actual):
        log.note(repairs.ENCODING, line, say("found-encoding", label=label, actual=actual.upper()))
    return Encoding(actual, evident.mark_length)


def transcode(chunks: Iterable[bytes], codec: str, log: RepairLog) -> Iterator[bytes]:
    """Turns UTF-16 and the rarer encodings into UTF-8. The western ones pass unchanged."""
    if codec in WESTERN_CODECS:
        yield from chunks
        return
    decoder = codecs.getincrementaldecoder(codec)()
    line = 1
    try:
        for chunk in chunks:
            data = decoder.decode(chunk).encode()
            line += data.count(b"\n")
            yield data
        # Tools that end a file with NUL or Ctrl-Z add one byte, whatever the width of its characters.
        leftover = decoder.getstate()[0]
        yield decoder.decode(b"", final=True).encode() if leftover.strip(b"\x00\x1a") else leftover
    except UnicodeError as error:
        if isinstance(error, UnicodeDecodeError):
            line += error.object[: error.start].decode(codec, errors="replace").count("\n")
        raise log.refusal(line, "bad-bytes", codec=codec.upper()) from error


def _evident_encoding(head: bytes) -> Encoding:
    """The codec is empty where the first bytes do not show it."""
    for mark, codec in _MARKS:
        if head.startswith(mark):
            return Encoding(codec, len(mark))
    return Encoding(_ZERO_PATTERNS.get("".join("x" if byte else "0" for byte in head[:4]), ""), 0)


def _declared_label(text: str) -> tuple[str, int]:
    text = _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)
    match = _DECLARED.match(text)
    return (match[1], 1 + text.count("\n", 0, match.start(1))) if match else ("", 1)


def _codec_named(label: str) -> str | None:
    if alias := _ALIASES.get(re.sub(r"[^a-z0-9]", "", label.lower())):
        return alias
    try:
        codec = codecs.lookup(label).name
        if codec.startswith(("utf-16", "utf-32")):
            return codec
        if codec in _NOT_CHARSETS or b"<?xml".decode(codec) != "<?xml":
            return None
    except (LookupError, ValueError):
        return None
    # As in browsers: what is called Latin-1 nearly always has Windows' quotes and euro sign in it.
    return "cp1252" if codec == "iso8859-1" else codec


def _family(codec: str) -> str:
    return codec.removesuffix("-le").removesuffix("-be")


def _is_accented_utf8(head: bytes) -> bool:
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head)
    except UnicodeDecodeError:
        return False
    return b"\xc3" in head[:-1]
