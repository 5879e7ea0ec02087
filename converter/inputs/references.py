"""Finds the references to mend, leaving CDATA sections, comments and processing instructions as they are."""

import re
from collections.abc import Iterable, Iterator

from converter.inputs import limits, repairs
from converter.inputs.blocks import Block, blanked
from converter.inputs.entities import SUSPECT, Entities
from converter.inputs.prolog import DECLARATION
from converter.inputs.repairs import RepairLog, excerpt
from converter.inputs.sections import WORD_MARK, Sections
from converter.wording import say


def mend_references(blocks: Iterable[Block], entities: Entities, log: RepairLog) -> Iterator[Block]:
    """Also removes the XML declarations that joining or wrapping files leaves inside a document, and Word's marks."""
    mender = _Mender(entities, log)
    for block in blocks:
        yield Block(mender.mend(block), block.line)
    if opener := mender.sections.opener:
        raise log.refusal(mender.opener_line, "never-closed", opener=excerpt(opener))


class _Mender:
    def __init__(self, entities: Entities, log: RepairLog) -> None:
        self._entities = entities
        self._log = log
        self._added_bytes = 0
        self.sections = Sections()
        self.opener_line = 0

    def mend(self, block: Block) -> bytes:
        data = block.data
        carried, pieces = self.sections.split(data)
        texts, sections = pieces[::2], pieces[1::2]
        if self.sections.opener and sections:
            self.opener_line = block.line_at(len(data) - len(sections[-1]))
        joined = b"".join(sections)
        if not (
            SUSPECT.search(b"<".join(texts))
            or b"<!DOCTYPE" in sections
            or DECLARATION.search(joined)
            or WORD_MARK.search(joined)
        ):
            return data

        self._added_bytes = 0
        line = block.line_at(len(carried))
        mended = [carried]
        for index, piece in enumerate(pieces):
            mended.append(self._section(piece, line) if index % 2 else self._text(piece, line))
            line += piece.count(b"\n")
        return b"".join(mended)

    def _section(self, section: bytes, line: int) -> bytes:
        if section == b"<!DOCTYPE":
            raise self._log.refusal(line, "doctype-misplaced")
        if DECLARATION.fullmatch(section):
            self._log.note(repairs.PROLOG, line, say("found-declaration"))
        elif WORD_MARK.fullmatch(section):
            self._log.note(repairs.WORD_MARK, line, excerpt(section))
        else:
            return section
        return blanked(section)

    def _text(self, text: bytes, line: int) -> bytes:
        counted = 0

        def replace(reference: re.Match[bytes]) -> bytes:
            nonlocal line, counted
            line += text.count(b"\n", counted, reference.start())
            counted = reference.start()
            replacement = self._entities.replacement(reference, line)
            if reference["name"]:
                self._added_bytes += len(replacement)
            if self._added_bytes > limits.MAX_ENTITY_BYTES_PER_CHUNK:
                raise self._log.refusal(line, "entities-too-many", size=limits.MAX_ENTITY_BYTES_PER_CHUNK // limits.MB)
            return replacement

        return SUSPECT.sub(replace, text)
