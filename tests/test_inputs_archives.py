"""Tar, and the ways in which real zips and compressed files differ from Python's own."""

import bz2
import gzip
import io
import lzma
import random
import tarfile
import zipfile

import pytest
from test_inputs_discovery import JPEG, XML, found, in_empty_folder, refusal, write, zipped  # noqa: F401

from converter.errors import ConversionError
from converter.inputs import limits

COMPRESSORS = {"gzip": lambda data: gzip.compress(data, mtime=0), "bzip2": bz2.compress, "xz": lzma.compress}
PROGRAM = b"MZ\x90\x00" + random.Random(0).randbytes(100_000)


def tarred(members, layout=tarfile.PAX_FORMAT):
    """A member's content is bytes, or the target of a link as text."""
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w", format=layout) as archive:
        for name, content in members.items():
            entry = tarfile.TarInfo(name)
            if isinstance(content, str):
                entry.type, entry.linkname = tarfile.SYMTYPE, content
                archive.addfile(entry)
            else:
                entry.size = len(content)
                archive.addfile(entry, io.BytesIO(content))
    return buffer.getvalue()


@pytest.mark.parametrize("layout", [tarfile.PAX_FORMAT, tarfile.GNU_FORMAT])
@pytest.mark.parametrize("compress", [bytes, *COMPRESSORS.values()], ids=["plain", *COMPRESSORS])
def test_a_tar_in_a_folder_is_read_in_order_of_name(compress, layout):
    long = "unità" * 30
    members = {
        "./z.xml": XML,
        f"./{long}.xml": XML,
        "./in.zip": zipped({"m.xml": XML}),
        "./1.jpg": JPEG,
        "./._z.xml": b"\x00\x05",
        "./same.xml": "z.xml",
    }
    write("d/pack", compress(tarred(members, layout)))
    assert found("d") == [
        ("d/pack!1.jpg", None),
        ("d/pack!in.zip!m.xml", XML),
        (f"d/pack!{long}.xml", XML),
        ("d/pack!z.xml", XML),
    ]


def test_a_link_out_of_a_tar_is_a_missing_file():
    assert refusal(write("d.tar", tarred({"a.xml": "../a.xml"}))).startswith("d.tar!a.xml: the member is a link")


def test_a_tar_cut_short_or_with_a_bad_header_loses_no_member_quietly():
    whole = tarred({"a.xml": XML, "b.xml": XML})
    for length in (512, 530, 1024, 1300, 1536, 1550, 2048):
        assert "damaged or truncated" in refusal(write("d", whole[:length]))
    assert "damaged or truncated" in refusal(write("d", whole[:1024] + b"X" + whole[1025:]))
    assert "damaged or truncated" in refusal(write("d", whole + whole))


def test_a_tar_has_the_limits_of_a_zip(monkeypatch):
    monkeypatch.setattr(limits, "MAX_ARCHIVE_MEMBERS", 3)
    assert "more than 3 members" in refusal(write("d", tarred({f"{number}.xml": XML for number in range(4)})))
    monkeypatch.setattr(limits, "FREE_EXPANSION_BYTES", limits.MB)
    assert "600 times its size" in refusal(write("d", bz2.compress(tarred({"a.xml": XML + b" " * 2 * limits.MB}))))


def test_compressed_tars_nest_four_deep():
    content = XML
    for _ in range(limits.MAX_ARCHIVE_DEPTH):
        content = gzip.compress(tarred({"m": content}))
    assert found(write("d", content)) == [("d!m!m!m!m", XML)]
    assert "more than 4 deep" in refusal(write("d", tarred({"m": content})))


@pytest.mark.parametrize("compress", COMPRESSORS.values(), ids=COMPRESSORS)
def test_what_follows_compressed_data(compress):
    text = b"<a>" + random.Random(1).randbytes(100_000).hex().encode() + b" " * limits.MB + b"</a>"
    for ending in (b"", b"\n", b"\r\n", b"\x00" * 600):
        assert found(write("d", compress(text[:9]) + ending + compress(text[9:]) + ending)) == [("d", text)]
    assert "damaged or truncated" in refusal(write("d", compress(XML) + b"\nmore data"))
    assert "damaged or truncated" in refusal(write("d", compress(text)[:-5]))


@pytest.mark.parametrize("codec", ["utf-8", "cp850"])
def test_member_names_without_the_flag(codec):
    name = "CITTÀ di Forlì.xml"
    written = name.encode(codec)
    content = zipped({"x" * len(written): XML}).replace(b"x" * len(written), written)
    assert found(write("d.zip", content)) == [(f"d.zip!{name}", XML)]


def test_a_self_extracting_zip_is_read_and_a_program_skipped():
    write("d/a.exe", PROGRAM + zipped({"m.xml": XML}))
    write("d/b.exe", PROGRAM)
    write("d/c.zip", zipped({"n.exe": PROGRAM + zipped({"m.xml": XML})}))
    assert found("d") == [("d/a.exe!m.xml", XML), ("d/b.exe", None), ("d/c.zip!n.exe!m.xml", XML)]


def last_part():
    content = bytearray(zipped({"m.xml": XML}, zipfile.ZIP_STORED)[50:])
    content[content.rindex(b"PK\x05\x06") + 4] = 1
    return content


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.z01", b"PK\x07\x08" + zipped({"m.xml": XML})[:50], "one part of a split archive"),
        ("a.z02", JPEG, "one part of a split archive"),
        ("a.zip", last_part(), "one part of a split archive"),
        ("a.zip.001", zipped({"m.xml": XML})[:50], "one part of a split archive"),
        ("a.7z", b"7z\xbc\xaf\x27\x1c\x00\x04", "an archive other than"),
        ("backup", b"Rar!\x1a\x07\x00", "an archive other than"),
        ("a.tar.zst", b"\x28\xb5\x2f\xfd\x00", "an archive other than"),
        ("a.exe", PROGRAM + b"7z\xbc\xaf\x27\x1c\x00\x04", "an archive other than"),
        ("a.xml.p7m", b"0\x82\x10\x00" + XML, "not XML"),
        ("a.tgz", b"<html><body>404</body></html>", "an HTML page"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_archive_that_cannot_be_read_stops_the_run(name, content, words):
    write(f"d/{name}", content)
    assert refusal("d").startswith(f"d/{name}: the file is {words}")
    assert f"d.zip!{name}: the file is " in refusal(write("d.zip", zipped({name: content})))


@pytest.mark.parametrize(
    "content",
    [
        "<!-- saved from url=(0014)about:internet -->\n<html><body>Export<br></body></html>",
        '<?xml version="1.0"?>\n<!-- a -->\n<!DOCTYPE html PUBLIC "x" "y"><html><br></html>',
        "<!-- Tracciato -->\n<!-- v. 2 -->\n<!ELEMENT fondo (#PCDATA)>",
        '<?xml encoding="UTF-8"?>\n<!ENTITY % testo "(#PCDATA)">',
    ],
)
@pytest.mark.parametrize("codec", ["utf-8", "utf-16"])
def test_a_saved_page_or_a_dtd_is_skipped_unless_named(content, codec):
    write("d/leggimi", content.encode(codec))
    assert found("d") == [("d/leggimi", None)]
    with pytest.raises(ConversionError, match=r"is (an HTML page|a DTD), not XML"):
        found("d/leggimi")
