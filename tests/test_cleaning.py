"""The one spelling that a record has when the stylesheets get it."""

from random import Random

import pytest
from builders import ead, envelope
from lxml import etree
from support import convert

from converter import ConversionError, vocabulary
from converter.cleaning import Cleaner
from converter.reads import Reads


@pytest.fixture(scope="module")
def cleaned():
    tables = vocabulary.load(None)
    clean = Cleaner(Reads(tables), tables)
    return lambda xml: clean(etree.tostring(etree.fromstring(xml), encoding="unicode"), "")


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('<e:p xmlns:e="urn:e">Atti</e:p>', '<p _n="1">Atti</p>'),
        ("<p>At<!-- <p>no</p> -->ti<?note a > b?></p>", '<p _n="1">Atti</p>'),
        ("<p><![CDATA[a < b]]></p>", '<p _n="1">a &#60; b</p>'),
        ("\n  <p/>\n  <p>non indicata</p>\n  <p> Atti  vari </p>\n", '<p _n="3">Atti vari</p>'),
        ("<p>Uno <emph>due</emph><lb/>tre</p>", '<p _n="1">Uno <emph _n="2">due</emph><lb/>tre</p>'),
        ('<p localType=" Nota d\'uso ">a</p>', '<p _n="1" localtype="Nota d\'uso" _key="notaduso">a</p>'),
        ('<p localtype="nota"/>', ""),
        ('<ref href="a/"/>', '<ref _n="1" href="a/"/>'),
        ('<ref href="http://">a</ref>', '<ref _n="1">a</ref>'),
        ('<p render="bold" xml:lang="it">a</p>', '<p _n="1">a</p>'),
        ("<p colore='\"a\" > b'>a</p>", '<p _n="1" _stray.colore="&#34;a&#34; &#62; b" _odd="">a</p>'),
        ('<p _to="F9">a</p>', '<p _n="1" _stray._to="F9" _odd="">a</p>'),
        ('<ref xmlns:x="urn:x" href="a" x:href="a"/>', '<ref _n="1" href="a"/>'),
        ('<ref xmlns:x="urn:x" href="a" x:href="b"/>', '<ref _n="1" href="b" _stray.href="a" _odd=""/>'),
        ('<ref xmlns:x="urn:x" x:href="b" href="a"/>', '<ref _n="1" href="b" _stray.href="a" _odd=""/>'),
        ("<processinfo>non indicato</processinfo>", '<processinfo _n="1" _void="non indicato"/>'),
    ],
)
def test_spelling(cleaned, source, expected):
    assert cleaned(f"<c>{source}</c>").xml == (f'<c _n="0">{expected}</c>' if expected else '<c _n="0"/>')


@pytest.mark.parametrize(("source", "expected"), [("<c07/>", '<c _n="0"/>'), ("<c12>a</c12>", '<c _n="0">a</c>')])
def test_a_numbered_component_gets_the_plain_name(cleaned, source, expected):
    assert cleaned(source).xml == expected


@pytest.mark.parametrize(
    ("source", "has_odds"), [("<c> <p>a</p> </c>", False), ("<c>a<p>b</p></c>", True), ('<c x="1"/>', True)]
)
def test_odds(cleaned, source, has_odds):
    assert cleaned(source).has_odds == has_odds


@pytest.mark.parametrize("seed", range(20))
def test_markup_characters_in_values_never_change_the_structure(cleaned, seed):
    random = Random(seed)

    def value():
        return "w" + "".join(random.choices([*"<>&\"'/=!?è", "]]>", "-->", "<!--", "?>", "/>", "</"], k=4)) + "w"

    elements = [etree.Element("c")]
    for _ in range(30):
        elements.append(etree.SubElement(random.choice(elements), "{urn:e}ref", href=value()))
        elements[-1].text, elements[-1].tail = value(), value()

    def content(root):
        return [(len(each), each.text, each.tail, each.get("href")) for each in root.iter()]

    result = etree.fromstring(cleaned(etree.tostring(elements[0])).xml)
    assert content(result) == content(elements[0])
    assert [each.get("_n") for each in result.iter()] == [str(number) for number in range(31)]


@pytest.mark.parametrize("namespace", ["urn:a&gt;b", "urn:a&quot;b", "urn:a&lt;b"])
def test_markup_in_a_namespace_name_is_refused_with_its_line(tmp_path, namespace):
    # libxml2 complains only at the end of the file, when the record has long been cleaned.
    odd = ead(more=f'<scopecontent xmlns:x="{namespace}"><p>Atti</p></scopecontent>')
    with pytest.raises(ConversionError, match=r"line 4: .* is not a valid URI"):
        convert(tmp_path, envelope(odd, *(ead(f"G{number}") for number in range(1500))))
