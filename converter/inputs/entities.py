"""Gives each reference that an XML parser would refuse, or should not resolve, its replacement."""

import re

from converter.errors import ConversionError
from converter.inputs import limits, repairs
from converter.inputs.controls import stand_in_for
from converter.inputs.repairs import RepairLog, excerpt
from converter.wording import say

# An entity's value by name; None for an external one.
Declared = dict[bytes, bytes | None]

# Every "&" but those that start a predefined entity or a common, harmless character reference.
SUSPECT = re.compile(
    rb"""& (?! (?: amp | lt | gt | quot | apos
                 | \#0* (?: 9 | 1[03] | 3[2-9] | [4-9]\d | 1[016-9]\d | 12[0-7] | [2-9]\d\d | [1-9]\d{3} )
                 | \#x0* (?i: [9ad] | [2-7a-f][\da-f] | [1-9a-f][\da-f]{2} | [1-9a-c][\da-f]{3} ) ) ; )
        (?: (?P<number> \#(?: \d++ | [xX][\da-fA-F]++ ) ) ;
            (?: & (?P<low> \#(?: 5[67]\d{3} | [xX][dD][c-fC-F][\da-fA-F]{2} ) ) ; )?
          | (?P<name> [A-Za-z_:\x80-\xff][\w.:\x80-\xff-]*+ ) ; )?""",
    re.VERBOSE,
)
# A replacement must be safe inside an attribute, and add no line.
_ESCAPES = {code: f"&#{code};" for code in b"<>\"'\n\r"}
_SURROGATES = range(0xD800, 0xE000)
_LAST_CHARACTER = 0x10FFFF


class Entities:
    """The references of one document."""

    def __init__(self, log: RepairLog) -> None:
        self._log = log
        self._declared: Declared = {}
        self._expanded: dict[bytes, bytes] = {}
        self._expanded_size = 0
        self._expanding: list[bytes] = []

    def declare(self, declared: Declared) -> None:
        self._declared = declared

    def replacement(self, reference: re.Match[bytes], line: int) -> bytes:
        """What to write for a match of SUSPECT."""
        if reference["number"]:
            return self._character(reference, line)
        name = reference["name"]
        if not name:
            context = reference.string[reference.start() : reference.start() + 20].partition(b"<")[0]
            self._log.note(repairs.ENTITY, line, excerpt(context))
            return b"&amp;"
        if name not in self._declared:
            return self._html_entity(name, line)
        if name not in self._expanded:
            self._expanded[name] = self._expand(name, line)
        return self._expanded[name]

    def _character(self, reference: re.Match[bytes], line: int) -> bytes:
        found = excerpt(reference[0])
        codes = [_code_point(number) for number in reference.group("number", "low") if number]
        if len(codes) == 2 and 0xD800 <= codes[0] < 0xDC00 <= codes[1] < 0xE000:
            # Java exporters write a character beyond U+FFFF as its two UTF-16 halves.
            self._log.note(repairs.ENTITY, line, found)
            return "".join(map(chr, codes)).encode("utf-16", "surrogatepass").decode("utf-16").encode()
        if any(code in _SURROGATES or code > _LAST_CHARACTER for code in codes):
            raise self._log.refusal(line, "no-character", found=found)
        written = [b"&%b;" % number for number in reference.group("number", "low") if number]
        return b"".join(self._single_character(*pair, line) for pair in zip(written, codes, strict=True))

    def _single_character(self, written: bytes, code: int, line: int) -> bytes:
        if (stand_in := stand_in_for(code)) is not None:
            self._log.note(repairs.CONTROL_CHARACTER, line, excerpt(written))
            return stand_in
        # As in HTML, &#146; is Windows' apostrophe and not a control code.
        if 0x80 <= code < 0xA0 and (char := bytes([code]).decode("cp1252", "ignore")):
            self._log.note(repairs.ENTITY, line, excerpt(written))
            return char.encode()
        if written.startswith(b"&#X"):
            self._log.note(repairs.ENTITY, line, excerpt(written))
            return written.lower()
        return written

    def _html_entity(self, name: bytes, line: int) -> bytes:
        from html.entities import html5

        found = f"&{excerpt(name)};"
        text = html5.get(found[1:])
        if text is None:
            raise self._log.refusal(line, "entity-unknown", found=found)
        self._log.note(repairs.ENTITY, line, found)
        return text.replace("&", "&amp;").translate(_ESCAPES).encode()

    def _expand(self, name: bytes, line: int) -> bytes:
        def refusal(cause: str, limit: int = 0) -> ConversionError:
            reason = say(f"entity-{cause}", limit=limit)
            return self._log.refusal(line, "entity-refused", found=f"&{excerpt(name)};", cause=reason)

        def charged(text: bytes) -> bytes:
            self._expanded_size += len(text)
            if self._expanded_size > limits.MAX_ENTITY_BYTES:
                raise refusal("too-large", limits.MAX_ENTITY_BYTES // limits.MB)
            return text

        value = self._declared[name]
        if value is None:
            raise refusal("external")
        if b"<" in value:
            raise refusal("markup")
        if name in self._expanding:
            raise refusal("circular")
        if len(self._expanding) >= limits.MAX_ENTITY_DEPTH:
            raise refusal("too-deep", limits.MAX_ENTITY_DEPTH)
        self._expanding.append(name)
        value = charged(value.decode().translate(_ESCAPES).encode())
        value = SUSPECT.sub(lambda inner: charged(self.replacement(inner, line)), value)
        self._expanding.pop()
        return value


def _code_point(number: bytes) -> int:
    base = 16 if number[1:2] in b"xX" else 10
    # Nine digits are out of range already, and int() refuses thousands.
    return int(number.lstrip(b"#xX0")[:9] or b"0", base)
