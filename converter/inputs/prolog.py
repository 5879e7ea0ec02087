"""Takes the XML declaration and the DOCTYPE out of what precedes the first element."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from converter.errors import ConversionError
from converter.inputs import limits, repairs
from converter.inputs.blocks import Block, blanked
from converter.inputs.entities import Declared, Entities
from converter.inputs.repairs import RepairLog, excerpt
from converter.library_messages import translated
from converter.wording import say

DECLARATION = re.compile(rb"<\?(?i:xml)(?=[\s?])[^<>]*>")
_KEPT = re.compile(rb"\s+|<!--.*?-->|<\?.*?\?>", re.DOTALL)


class _Doctype(NamedTuple):
    end: int
    entities: Declared


class _EndOfDoctypeError(Exception):
    """Stops the parser, which has no other way to be stopped."""


def strip_prolog(blocks: Iterator[Block], entities: Entities, log: RepairLog) -> Iterator[Block]:
    """Blanks the declaration and the DOCTYPE, and hands the latter's entities to `entities`."""
    data = b""
    position = 0
    kept = []
    late_declarations = []
    has_doctype = False
    while position == len(data) or data.startswith((b"<?", b"<!", b" ", b"\t", b"\n"), position):
        if position > limits.MAX_PROLOG_BYTES:
            raise _too_long(log)
        block = Block(data, 1)
        if match := DECLARATION.match(data, position):
            if position:
                late_declarations.append(position)
            kept.append(blanked(match[0]))
            position = match.end()
        elif match := _KEPT.match(data, position):
            kept.append(match[0])
            position = match.end()
        elif data.startswith(b"<!DOCTYPE", position) and (doctype := _read_doctype(block, position, log)):
            if has_doctype:
                raise log.refusal(block.line_at(position), "doctype-misplaced")
            has_doctype = True
            text = data[position : doctype.end]
            log.note(repairs.DOCTYPE, block.line_at(position), excerpt(text))
            entities.declare(doctype.entities)
            kept.append(blanked(text))
            position = doctype.end
        elif len(data) > limits.MAX_PROLOG_BYTES:
            raise _too_long(log)
        elif following := next(blocks, None):
            data += following.data
        else:
            raise log.refusal(block.line_at(position), "no-first-element")
    if late_declarations:
        line = block.line_at(late_declarations[0])
        log.note(repairs.PROLOG, line, say("found-declaration"), len(late_declarations))
    yield Block(b"".join([*kept, data[position:]]), 1)
    yield from blocks


def _too_long(log: RepairLog) -> ConversionError:
    return log.refusal(1, "prolog-too-long", size=limits.MAX_PROLOG_BYTES // limits.MB)


def _read_doctype(block: Block, start: int, log: RepairLog) -> _Doctype | None:
    """None if the block ends before the DOCTYPE does. Expat opens nothing unless given a handler that does."""
    from xml.parsers import expat

    # Without "standalone", expat skips every declaration after a parameter entity that it has not read.
    preamble = b'<?xml version="1.0" standalone="yes"?>'
    parser = expat.ParserCreate("utf-8")
    declared: Declared = {}

    def on_entity(name: str, is_parameter: bool, value: str | None, *_: str | None) -> None:
        if not is_parameter:
            declared[name.encode()] = None if value is None else value.encode()

    def on_end() -> None:
        raise _EndOfDoctypeError(start + parser.CurrentByteIndex - len(preamble) + 1)

    parser.EntityDeclHandler = on_entity
    parser.EndDoctypeDeclHandler = on_end
    try:
        parser.Parse(preamble + block.data[start:])
    except _EndOfDoctypeError as stop:
        return _Doctype(stop.args[0], declared)
    except expat.ExpatError as error:
        raise log.refusal(
            block.line_at(start) + error.lineno - 1,
            "doctype-unreadable",
            cause=translated(expat.ErrorString(error.code)),
        ) from error
    return None
