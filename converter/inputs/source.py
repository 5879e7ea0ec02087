"""One document of the dump, and the stages that clean it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from converter.inputs.blocks import cut_blocks
from converter.inputs.controls import remove_controls
from converter.inputs.decoding import decode_mixed
from converter.inputs.encoding import detect_encoding, transcode
from converter.inputs.entities import Entities
from converter.inputs.prolog import strip_prolog
from converter.inputs.references import mend_references
from converter.inputs.repairs import Repair, RepairLog
from converter.inputs.streams import Stream


@dataclass
class Source:
    """A file of the dump, whether on disk, in an archive or in a pipe."""

    name: str
    """For messages: `dump.xml`, `dump.zip!dir/member.xml` or `<stdin>`."""
    path: Path | None
    """The file on disk that holds it; None for a pipe."""
    explicit: bool
    """Named by the user, rather than found in a folder or archive."""
    is_xml: bool
    """False for images and other files that travel with a dump. Those cannot be read."""
    size: int
    """An estimate of its bytes, for progress; 0 where there is none."""
    share: float
    """The bytes on disk that it stands for: for a member, its part of the archive."""
    stream: Stream | None = field(default=None, repr=False)

    def chunks(self, repaired: Callable[[Repair], None]) -> Iterator[bytes]:
        """The document in UTF-8 with LF line ends, less its declaration and DOCTYPE. Lines keep their numbers.

        `repaired` is called at the end, once for each kind of repair.
        """
        stream, self.stream = self.stream, None
        if stream is None:
            raise ValueError(f"{self.name} is not XML, or has been read already")
        log = RepairLog(self.name)
        entities = Entities(log)
        encoding = detect_encoding(stream.head, log)
        stream.read(encoding.mark_length)

        blocks = cut_blocks(transcode(stream, encoding.codec, log), log)
        blocks = decode_mixed(blocks, encoding.codec, log)
        blocks = remove_controls(blocks, log)
        blocks = strip_prolog(blocks, entities, log)
        blocks = mend_references(blocks, entities, log)
        yield from (block.data for block in blocks if block.data)
        for repair in log.repairs():
            repaired(repair)
