"""Fuzzes the input layer with atheris: a clear refusal is the only failure allowed. It is no part of the test suite.

python tests/fuzz_inputs.py CORPUS -max_total_time=600
"""

import bz2
import gzip
import io
import lzma
import sys
import tempfile
from itertools import count
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["converter", "tarfile", "zipfile"]):
    from converter.envelopes.cutter import Cutter, NotADump
    from converter.envelopes.items import Mets, Piece
    from converter.envelopes.parsing import Document
    from converter.errors import UnreadableFile
    from converter.inputs import compression, limits, tars, zips  # noqa: F401 (otherwise imported too late)
    from converter.inputs.budget import Budget
    from converter.inputs.streams import Stream
    from converter.inputs.unpacking import Packed, Unpacker
    from converter.xmltools import parse_own


def refused(error, path=None):
    assert str(error).startswith("in")
    assert "\n" not in str(error)
    str(error).encode()


def read(source):
    repairs = []
    document = Document(source.name, source.chunks(repairs.append), repairs.append)
    for item in Cutter(document, 0, count(1), lambda elements, lines: ()).items():
        if isinstance(item, Piece | Mets) and item.source:
            # As a worker will.
            elements = list(parse_own(item.source).iter("*"))
            assert item.line
            assert isinstance(item, Mets) or len(item.lines) in (0, 4 * len(elements))


def one_input(data):
    limits.CHUNK_BYTES = (5, 64, limits.MB)[len(data) % 3]
    budget, file = Budget("in"), io.BytesIO(data)
    whole = Packed(Stream("in", file, budget.count_packed), len(data), len(data), True, seekable=file)
    try:
        for source in Unpacker(None, Path(tempfile.gettempdir()), budget, refused).sources(whole):
            try:
                if source.is_xml:
                    read(source)
            except UnreadableFile as error:
                refused(error)
            except NotADump:
                pass
    except UnreadableFile as error:
        refused(error)


def seeds():
    from builders import component, creator, ead, envelope, record
    from test_inputs_archives import tarred
    from test_inputs_bad_files import METS, WORD
    from test_inputs_discovery import zipped
    from test_inputs_ead_2002 import TREES
    from test_inputs_properties import DOCTYPE, Writer

    small = b"<ead><c>\xe0 &egrave;</c></ead>"
    dump = envelope(ead(components=[component("U1", more=WORD)]), creator(), METS, record("", 'action="delete"'))
    yield from (dump.encode(), dump.encode("utf-16"), f"{DOCTYPE}<ead>&due;</ead>".encode(), TREES["group"].encode())
    yield from (b"<ead>%b</ead>" % Writer(seed).element(2).encode() for seed in range(10))
    yield from (Writer(seed).document() for seed in range(10))
    tar = tarred({"\u00e0.xml": small, "b": "\u00e0.xml"}).rstrip(b"\x00") + bytes(1024)
    for content in (small, tar, zipped({"a.xml": small}), b"MZ" + zipped({"a.xml": small}, 0)):
        yield from (content, gzip.compress(content), bz2.compress(content), lzma.compress(content))


if __name__ == "__main__":
    Path(sys.argv[1]).mkdir(exist_ok=True)
    for number, seed in enumerate(seeds()):
        Path(sys.argv[1], f"seed-{number}").write_bytes(seed)
    atheris.Setup(sys.argv, one_input)
    atheris.Fuzz()
