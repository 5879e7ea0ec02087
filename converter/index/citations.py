"""The spellings under which one record cites another."""

import re
from collections.abc import Iterator

_PREFIX = re.compile(r"^(?:oai:[^:]*:|https?://(?:www\.)?)")
_SPACING = re.compile(r"(?:[\s_+]|%20)+")
_PADDING = re.compile(r"0(?<!\d0)0*(?=\d)")
_SAN_ID = re.compile(r"san\.cat\.\w+\.\d+")
_LAST_PART = re.compile(r"[:/=#]([^:/=&?#]+)/?$")
_PROSE = re.compile(r"[,;(\[]|(?<!\S)[^\W\d_][a-zà-ÿ]{2,}[.:]?(?!\S)")


def loose(identifier: str) -> str:
    """Without what exporters vary: letter case, spaces or underscores, zero padding, an OAI prefix or URL scheme."""
    key = identifier.lower()
    if ":" in key:
        key = _PREFIX.sub("", key).rstrip("/")
    key = _SPACING.sub("_", key)
    return _PADDING.sub("", key) if "0" in key else key


def ids_within(citation: str) -> Iterator[str]:
    """What may be an id inside a URL or after a system's prefix."""
    yield from _SAN_ID.findall(citation)
    if match := _LAST_PART.search(citation):
        yield match[1]


def names_system(address: str, system: str) -> bool:
    return system.lower() in re.split(r"[\W_]+", address.lower())


def is_number(identifier: str) -> bool:
    return identifier.isascii() and identifier.isdigit()


def is_caption(citation: str) -> bool:
    """Words for a reader, such as a name or a title. An id may have spaces too, as "ICAR CA 12" has."""
    if " " not in citation:
        return citation.isalpha() and citation.istitle()
    return not any(map(str.isdigit, citation)) or bool(_PROSE.search(citation))


def new_id(system: str, kind: str, legacy: str) -> str:
    """Bare numbers collide between kinds and systems; any other id is kept."""
    return f"{system}-{kind}-{legacy}" if is_number(legacy) else legacy
