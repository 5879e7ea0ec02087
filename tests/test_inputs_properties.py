"""In well-formed XML the repairing layer changes nothing: it gives the tree and the lines that lxml alone gives.

Left out are the few repairs of well-formed text, such as &#146; and a stray byte-order mark.
"""

import codecs
import io
import os
from random import Random
from xml.parsers import expat

import pytest
from lxml import etree

from converter.envelopes import parsing
from converter.inputs import Source, limits
from converter.inputs.streams import Stream

SEEDS = int(os.environ.get("PROPERTY_SEEDS", "4")) * 100
# The declared name, the codec, and the byte-order mark.
ENCODINGS = [
    (None, "utf-8", b""),
    ("UTF-8", "utf-8", b""),
    ("utf-8", "utf-8", codecs.BOM_UTF8),
    ("UTF-16", "utf-16-le", codecs.BOM_UTF16_LE),
    ("UTF-16", "utf-16-be", codecs.BOM_UTF16_BE),
    ("UTF-16LE", "utf-16-le", b""),
    ("UTF-32BE", "utf-32-be", b""),
    ("US-ASCII", "ascii", b""),
    ("ISO-8859-1", "latin-1", b""),
    ("ISO-8859-15", "iso8859-15", b""),
    ("ISO-8859-2", "iso8859-2", b""),
    ("windows-1252", "cp1252", b""),
    ("KOI8-R", "koi8-r", b""),
    ("EUC-JP", "euc-jp", b""),
]
WORDS = [
    "carte", "Comunità", "«PERCHÉ»", "l’età", "È\u00a0così", "12 €", "Łódź", "Москва", "古文書", "𝔄", "ʻ", "\ufffd",
    "\u2028", " ", "  ", "\t", "\n", "\r\n", "\r", ">", "]]", "]", "-", "?", "!", "/>", "'", '"', "%a;", "o:p", "amp;",
]  # fmt: skip
REFERENCES = ["&amp;", "&lt;", "&gt;", "&quot;", "&apos;", "&#224;", "&#x00E8;", "&#10;", "&#13;", "&#9;", "&#x1D504;"]
# What would be mended or refused, if it were markup.
LOOKALIKES = [
    "&",
    "&agrave;",
    "&#1;",
    "&nulla;",
    "<",
    "<a>",
    "</a>",
    "<o:p>",
    "<!DOCTYPE a>",
    "<![endif]>",
    "<![CDATA[",
]
NAMES = ["a", "titolo", "c", "x:nota"]
DOCTYPE = """<!DOCTYPE a [\n<!-- ]> --><!ENTITY ente "Comune d'Asti &amp; &#224; > "><!ENTITY due "&ente;&ente;">]>"""


class Writer:
    def __init__(self, seed):
        self.random = random = Random(seed)
        self.label, self.codec, self.mark = random.choice(ENCODINGS)
        self.has_doctype = random.random() < 0.2
        self.words = [word for word in WORDS if word.encode(self.codec, "ignore").decode(self.codec) == word]
        self.references = REFERENCES + (["&ente;", "&due;"] if self.has_doctype else [])

    def text(self, more, without=()):
        text = "".join(self.random.choices(self.words + more, k=self.random.randrange(8)))
        for unwanted in without:
            text = text.replace(unwanted, "_")
        return text

    def comment(self):
        return f"<!--{self.text([*LOOKALIKES, '<?xml version=1?>', '?>'], ['--'])} -->"

    def instruction(self):
        return f"<?xml-stylesheet {self.text([*LOOKALIKES, '<!--'], ['?>'])}?>"

    def cdata(self):
        return f"<![CDATA[{self.text([*LOOKALIKES, '<!--', '<?xml version=1?>'], [']]>'])}]]>"

    def element(self, depth):
        random = self.random
        name = random.choice(NAMES)
        tag = name + ("" if depth else ' xmlns:x="urn:x"')
        for attribute in random.sample(NAMES, random.randrange(3)):
            quote = random.choice("'\"")
            tag += f" {attribute}={quote}{self.text(self.references, [quote])}{quote}"
        if depth > 3 or random.random() < 0.2:
            return f"<{tag}/>"
        makers = [self.comment, self.instruction, self.cdata, *[lambda: self.element(depth + 1)] * 3]
        content = "".join(
            self.text(self.references, ["]]>"]) + random.choice(makers)() for _ in range(random.randrange(6))
        )
        return f"<{tag}>{content}{self.text(self.references, [']]>'])}</{name}>"

    def document(self):
        def miscellany():
            return "".join(self.random.choice([self.comment, self.instruction, lambda: "\r\n"])() for _ in range(2))

        declaration = f'<?xml version="1.0" encoding="{self.label}"?>' if self.label else ""
        text = declaration + miscellany() + (DOCTYPE if self.has_doctype else "") + self.element(0) + miscellany()
        return self.mark + text.encode(self.codec)


def through_the_layer(data):
    repairs = []
    source = Source("a.xml", None, True, True, 0, 0, Stream("a.xml", io.BytesIO(data), lambda size: None))
    document = parsing.Document("a.xml", source.chunks(repairs.append), repairs.append)
    document.root()
    *_, (_, root) = document.events([])
    return root, document.lines, {repair.code for repair in repairs}


def start_lines(text):
    """By expat, since libxml2 gives the line on which a start tag ends."""
    parser, lines = expat.ParserCreate(), []
    parser.StartElementHandler = lambda *_: lines.append(parser.CurrentLineNumber)
    parser.Parse(text, True)
    return lines


@pytest.mark.parametrize("size", [1, 7, 64, limits.CHUNK_BYTES])
def test_well_formed_xml_is_read_as_by_lxml_alone(size, monkeypatch):
    monkeypatch.setattr(limits, "CHUNK_BYTES", size)
    monkeypatch.setattr(parsing, "_FEED_BYTES", size // 2 + 1)
    for seed in range(size, size + SEEDS):
        writer = Writer(seed)
        data = writer.document()
        expected = etree.fromstring(data, etree.XMLParser(resolve_entities="internal"))
        root, lines, repairs = through_the_layer(data)
        assert etree.tostring(root, with_tail=False) == etree.tostring(expected, with_tail=False), seed
        assert repairs == ({"ignored-doctype"} if writer.has_doctype else set()), seed
        assert lines.release(root) == start_lines(data.removeprefix(writer.mark).decode(writer.codec)), seed
