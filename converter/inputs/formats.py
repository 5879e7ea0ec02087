"""Tells from its first bytes what a file is."""

import re
from enum import StrEnum

from converter.inputs.encoding import head_text


class Kind(StrEnum):
    """For those that are not read, the catalogue has a message named file-is-VALUE."""

    XML = "xml"
    ZIP = "zip"
    TAR = "tar"
    GZIP = "gzip"
    BZIP2 = "bzip2"
    XZ = "xz"
    OTHER_ARCHIVE = "other-archive"
    SPLIT_ARCHIVE = "split-archive"
    PROGRAM = "program"
    OFFICE = "office"
    HTML = "html"
    DTD = "dtd"
    EMPTY = "empty"
    SPECIAL = "special"
    UNKNOWN = "unknown"


_SIGNATURES = (
    (re.compile(rb"PK(?:\x03\x04|\x05\x06|\x07\x08|00PK)"), Kind.ZIP),
    (re.compile(rb"\x1f\x8b"), Kind.GZIP),
    (re.compile(rb"BZh[1-9](?:1AY&SY|\x17rE8P\x90)"), Kind.BZIP2),
    (re.compile(rb"\xfd7zXZ"), Kind.XZ),
    (re.compile(rb"(?s:.{257})ustar(?:\x0000|  \x00)"), Kind.TAR),
    (
        re.compile(
            rb"""7z\xbc\xaf | Rar!\x1a | MSCF\x00 | LZIP\x01 | MSWIM\x00 | xar!\x00 | \x60\xea  # ..., ARJ
            | \x28\xb5\x2f\xfd | \x04\x22\x4d\x18 | \x1f\x9d | \x5d\x00\x00  # Zstandard, LZ4, compress, LZMA
            | ..-lh[0-7d]- | 07070[127][0-9A-Fa-f]{70} | .{32769}CD001\x01  # LHA, cpio, ISO 9660""",
            re.VERBOSE | re.DOTALL,
        ),
        Kind.OTHER_ARCHIVE,
    ),
    (re.compile(rb"MZ|\x7fELF|#!"), Kind.PROGRAM),
)
_TAR_CHECKSUM = re.compile(rb"(?s:.{148}) *([0-7]{1,7})[\x00 ]")
_PADDING = "".join(map(chr, range(0x21))) + "\ufeff"
_COMMENTS = re.compile(r"(?:\s+|<!--.*?-->|<\?[^<>]*>)*+", re.DOTALL)
_HTML = re.compile(r"<(?:!doctype\s+html|html|head|frameset)[\s>]", re.IGNORECASE)
_DTD = re.compile(r"<!(?:ELEMENT|ATTLIST|ENTITY|NOTATION|\[\s*(?:INCLUDE|IGNORE|%))|%[\w.-]+;")
_MARKUP = re.compile(r"<[A-Za-z_?!]")

TEMPORARY_PREFIX = ".icar-convert-"
_HOUSEKEEPING = frozenset({"__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini", ".git", ".hg", ".svn"})
# A file so named that holds something else may be a damaged part of the dump, so it is never just skipped.
_DUMP_NAME = re.compile(r"\.(?:(?:xml|tar)(?:\.(?:gz|bz2|xz))?|zip|tgz|tbz2?|txz|7z|rar)(?:\.p7m)?\Z", re.IGNORECASE)
_PART_NAME = re.compile(r"\.(?:z\d{2,}|(?:zip|7z|rar|tar|gz|tgz|bz2|xz)\.\d{3})\Z", re.IGNORECASE)


def recognise(head: bytes) -> Kind:
    # First, since a tar begins with a member's name, which may look like anything.
    if _is_tar(head):
        return Kind.TAR
    for signature, kind in _SIGNATURES:
        if signature.match(head):
            return kind
    text = head_text(head).lstrip(_PADDING)
    if not text:
        return Kind.EMPTY
    comments = _COMMENTS.match(text)
    start = comments.end() if comments else 0
    if _HTML.match(text, start):
        return Kind.HTML
    if _DTD.match(text, start):
        return Kind.DTD
    return Kind.XML if _MARKUP.match(text) else Kind.UNKNOWN


def _is_tar(head: bytes) -> bool:
    """The oldest kind has no signature, only the checksum of its first header."""
    stated = _TAR_CHECKSUM.match(head)
    return stated is not None and 0 in head[:512] and int(stated[1], 8) == sum(head[:148] + b" " * 8 + head[156:512])


def is_named_as_dump(name: str) -> bool:
    return bool(_DUMP_NAME.search(name))


def is_named_as_part(name: str) -> bool:
    """Of a split archive, whose later parts have no signature."""
    return bool(_PART_NAME.search(name))


def is_housekeeping(name: str) -> bool:
    """Whether a file or folder is left by the system, version control or a run. `._a.xml` is from macOS."""
    return name in _HOUSEKEEPING or name.startswith(("._", TEMPORARY_PREFIX))
