"""The validator on a tiny schema in the shape of ICAR's."""

import subprocess

import pytest
import xmlschema
from mutations import ICAR

from converter.errors import ConversionError
from converter.validation import Validator, pieces

EAD = "http://ead3.archivists.org/schema/"
XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
ENVELOPE_XSD = f"""<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="{ICAR}" xmlns:e="{EAD}"
    targetNamespace="{ICAR}" elementFormDefault="qualified">
  <xs:import namespace="{EAD}" schemaLocation="body.xsd"/>
  <xs:element name="icar-import"><xs:complexType>
    <xs:sequence><xs:element name="listRecords"><xs:complexType><xs:sequence>
      <xs:element name="record" type="Entry" maxOccurs="unbounded"/>
    </xs:sequence></xs:complexType></xs:element></xs:sequence>
    <xs:attribute name="anchor" type="xs:ID" fixed="top"/>
  </xs:complexType></xs:element>
  <xs:complexType name="Entry"><xs:sequence>
    <xs:element name="recordHeader"><xs:complexType><xs:sequence>
      <xs:element name="id" type="xs:NMTOKEN"/>
    </xs:sequence></xs:complexType></xs:element>
    <xs:element name="recordBody"><xs:complexType><xs:sequence>
      <xs:element ref="e:ead"/>
    </xs:sequence></xs:complexType></xs:element>
  </xs:sequence></xs:complexType>
</xs:schema>"""
CHILDREN = """<xs:element name="c" minOccurs="0" maxOccurs="unbounded">
  <xs:alternative test="@level = 'item'" type="Leaf"/><xs:alternative type="Branch"/>
</xs:element>"""
BODY_XSD = f"""<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="{EAD}" targetNamespace="{EAD}"
    xmlns:x="http://xerces.apache.org" elementFormDefault="qualified"
    xpathDefaultNamespace="##targetNamespace">
  <xs:element name="ead"><xs:complexType>
    <xs:sequence><xs:element name="archdesc"><xs:complexType><xs:sequence>
      <xs:element name="dsc"><xs:complexType>
        <xs:sequence>{CHILDREN}</xs:sequence>
      </xs:complexType></xs:element>
    </xs:sequence></xs:complexType></xs:element></xs:sequence>
    <xs:attribute name="inside" type="xs:IDREF" fixed="top"/>
    <!--ead-->
  </xs:complexType></xs:element>
  <xs:complexType name="Unit">
    <xs:sequence><xs:element name="note" type="Note" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
    <xs:attribute name="level" type="xs:token"/>
    <xs:attribute name="id" type="xs:ID"/>
    <xs:attribute name="see" type="xs:IDREFS"/>
    <xs:assert test="count(note[@kind = 'title']) le 1" x:message="[&#10;M1: One title&#10;  at most&#10;]"/>
  </xs:complexType>
  <xs:complexType name="Branch"><xs:complexContent><xs:extension base="Unit">
    <xs:sequence>{CHILDREN}</xs:sequence>
    <!--branch-->
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:complexType name="Leaf"><xs:complexContent><xs:extension base="Unit">
    <xs:attribute name="day" type="xs:date"/>
    <xs:assert test="not(@day) or year-from-date(@day) lt 2000"
      x:message="=>&#10;eac 0002 0003 Too late"/>
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:complexType name="Note" mixed="true">
    <xs:sequence><xs:element name="note" type="Note" minOccurs="0"/></xs:sequence>
    <xs:attribute name="kind" type="xs:token"/>
    <xs:attribute name="href" type="xs:anyURI"/>
    <xs:assert test="not(text() = 'bad &amp; wrong')" x:message="[ M4: No bad notes ]"/>
    <!--note-->
  </xs:complexType>
  <xs:complexType name="Short" mixed="true"><xs:complexContent><xs:extension base="Note">
    <xs:assert test="string-length(text()) lt 3" x:message="[ M5: Too long ]"/>
  </xs:extension></xs:complexContent></xs:complexType>
  <!--top-->
</xs:schema>"""
BAD = "<note>bad &amp; wrong</note>"


def write_schema(folder, **additions):
    body = BODY_XSD
    for place, text in additions.items():
        body = body.replace(f"<!--{place}-->", text)
    (folder / "body.xsd").write_text(body)
    (folder / "icar-import.xsd").write_text(ENVELOPE_XSD)
    return folder / "icar-import.xsd"


def ead(components):
    return f'<ead xmlns="{EAD}"><archdesc><dsc>{components}</dsc></archdesc></ead>'


def dump(*trees):
    records = "".join(
        f"<record><recordHeader><id>R{number}</id></recordHeader><recordBody>{ead(tree)}</recordBody></record>"
        for number, tree in enumerate(trees, 1)
    )
    return f'<icar-import xmlns="{ICAR}"><listRecords>{records}</listRecords></icar-import>'


@pytest.fixture(scope="module")
def tiny(tmp_path_factory):
    return Validator(write_schema(tmp_path_factory.mktemp("schema")))


@pytest.fixture
def check(tiny, tmp_path):
    def run(document, validator=tiny, encoding="utf-8"):
        (tmp_path / "in.xml").write_bytes(document.encode(encoding))
        return list(validator.validate_file(tmp_path / "in.xml"))

    return run


@pytest.mark.parametrize(
    ("tree", "rules"),
    [
        ('<c><note kind="title"/><c level="item" day="1999-01-01"/><c/></c>', []),
        ('<c level="item"><note kind="title"/><note kind="title"/></c>', ["M1"]),
        ('<c><note kind="title"/><note kind="Title"/></c>', []),
        ('<c level="item" day="2001-01-01"/>', ["0002 0003"]),
        ('<c level="item" day="no date"/>', ["", "0002 0003"]),
        ('<c day="1999-01-01"/>', [""]),
        ('<c level=" item" day="1999-01-01"/>', [""]),
        ('<c level="item"><c/></c>', [""]),
        ("<c><c/><c/><note/></c>", [""]),
        ("<c/>stray<c/><c/>", [""]),
        ("<c/>\u00a0<c/>", [""]),
        ("<c><note>bad &amp;<!-- split --> <![CDATA[wrong]]></note></c>", ["M4"]),
        ("<c><?type 0?>" + BAD + "</c>", ["M4"]),
        ('<c><note href="%zz [1]"/></c>', []),
        (f'<c><note {XSI} xsi:type="Short">long</note></c>', ["M5"]),
        ('<c see="a b"/><c id="a"><c id="b"/></c>', []),
        ('<c see="a b"/><c id="a"/>', [""]),
        ('<c id="a"><c id=" a"/></c>', [""]),
    ],
)
def test_verdicts(tree, rules, check, tiny):
    assert [violation.rule for violation in check(dump(tree))] == rules
    if "\u00a0" not in tree:  # xmlschema takes a no-break space for white space
        assert xmlschema.XMLSchema11(tiny.schema).is_valid(dump(tree)) == (not rules)


def test_a_violation_says_where(check):
    [found] = check(dump("<c/>", '<c/><c>\n<c/>\n<c id="U7"><note/>\n' + BAD + "</c></c>"))
    assert (found.record, found.component, found.line) == ("R2", "U7", 4)
    assert (found.rule, found.message) == ("M4", "No bad notes")
    assert found.path == "/icar-import/listRecords/record[2]/recordBody/ead/archdesc/dsc/c[2]/c[2]/note[2]"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_lines_beyond_65535(check, encoding):
    tree = "<c/>\n" * 70_000 + f'<c\nodd="">\n\n{BAD}\n</c><c see="nothing"/>'
    assert [violation.line for violation in check(dump(tree), encoding=encoding)] == [70_002, 70_004, 70_005]


def test_a_structural_error_is_placed_in_a_piece_of_very_many_elements(check):
    [found] = check(dump("<c>" + "<note/>\n" * 70_000 + '<note odd=""/></c>'))
    assert (found.line, found.path.rpartition("/")[2]) == (70_001, "note[70001]")


def test_ids_reach_across_batches_and_records(check):
    filler = f"<c><note>{'x' * 1000}</note></c>" * 1200
    found = check(dump('<c id="a" see="z lost"/>' + filler, '<c id="a"/><c id="z"/>'))
    assert [(violation.record, violation.message) for violation in found] == [
        ("R2", "Attribute 'id': the ID 'a' is used more than once."),
        ("R1", "Attribute 'see': no element has the ID 'lost'."),
    ]


def test_pieces_stay_small_however_large_the_tree(tiny, tmp_path):
    (tmp_path / "in.xml").write_text(dump("<c>" + "\n  <c><c/></c>" * 5000 + "</c>"))
    with (tmp_path / "in.xml").open("rb") as stream:
        sizes = [len(piece.xml) for piece in pieces.read(stream, "in.xml", tiny._cuts)]
    assert len(sizes) == 10_003
    assert max(sizes) < 400


def test_each_record_of_a_batch_stands_alone(tiny):
    trees = ['<c id="a"/>', '<c id="a">' + BAD + "</c>", '<c see="a"/>', ""]
    found = tiny.validate_records([ead(tree).encode() for tree in trees])
    assert [[violation.rule for violation in each] for each in found] == [[], ["M4"], [""], []]
    assert tiny.validate_records([]) == []


@pytest.mark.parametrize(
    ("document", "words"),
    [(ead(""), "envelope"), (f'<c xmlns="{EAD}"/>', "no root element 'c'"), ("<other/>", "no namespace")],
)
def test_only_an_envelope_passes_as_a_file(document, words, check):
    [found] = check(document)
    assert words in found.message


def test_200000_ampersands(check):
    found = check(dump(f'<c><note kind="{"&quot;" * 200_000}">{"&amp;&lt;&gt;" * 200_000}</note>{BAD}</c>'))
    assert [violation.rule for violation in found] == ["M4"]


@pytest.mark.parametrize("name", ["c", "note"])
@pytest.mark.parametrize("depth", [76, 77, 78, 79, 80, 2000])
def test_deep_nesting(name, depth, check):
    nest = f"<{name}>\n" * depth + '<note kind=" ">bad &amp; wrong</note>' + f"</{name}>" * depth
    [found] = check(dump(f"<c>{nest}</c>"))
    assert (found.rule, found.line) == ("M4", depth + 1)


def test_nesting_has_a_stated_limit(check):
    with pytest.raises(ConversionError, match="over 2,048 deep"):
        check(dump("<c>" * 3000 + "</c>" * 3000))


@pytest.mark.parametrize(
    ("place", "test"),
    [
        ("branch", "count(c) lt 2"),
        ("branch", "count(*) lt 2"),
        ("branch", "count(child::node()) lt 2"),
        ("ead", "not(.//note)"),
        ("ead", "not(archdesc//note)"),
        ("ead", "not(archdesc/dsc/*/*)"),
        ("ead", "string(archdesc) = ''"),
        ("ead", "string() = ''"),
    ],
)
def test_an_assertion_that_sees_components_gets_the_whole_tree(place, test, check, tmp_path):
    validator = Validator(write_schema(tmp_path, **{place: f'<xs:assert test="{test}"/>'}))
    [found] = check(dump("<c><c/><c><note>text</note></c></c>"), validator)
    assert found.record == "R1"
    assert test in found.message


@pytest.mark.parametrize(
    "test",
    [
        "empty(..) and empty(ancestor::*) and empty(following-sibling::*)",
        "matches('1-2-3', '^1(-2(-3)??)??$')",
        r"matches('?', '^[*?]\p{L}?\*?$')",
    ],
)
def test_assertions_that_hold(test, check, tmp_path):
    validator = Validator(write_schema(tmp_path, note=f'<xs:assert test="{test}"/>'))
    assert check(dump("<c><note/><note/></c>"), validator) == []


@pytest.mark.parametrize(
    ("place", "text", "words"),
    [
        ("top", "<xs:defaultOpenContent/>", "xs:defaultOpenContent"),
        ("top", '<xs:override schemaLocation="body.xsd"/>', "xs:override"),
        ("top", '<xs:element name="k"><xs:unique name="u"/></xs:element>', "xs:unique"),
        ("top", '<xs:element name="k" substitutionGroup="ead"/>', "substitutionGroup"),
        ("top", '<xs:element name="k" type="xs:ID"/>', "content of an element"),
        ("top", '<xs:element name="k" type="xs:dateTimeStamp"/>', "dateTimeStamp"),
        ("top", '<xs:element name="k" type="Missing"/>', "does not define the type Missing"),
        ("top", '<xs:element name="k"><xs:alternative test="note" type="Note"/></xs:element>', "attributes"),
        ("top", '<xs:simpleType name="s"><xs:assertion/></xs:simpleType>', "xs:assertion"),
        ("top", '<xs:include schemaLocation="absent.xsd"/>', "absent.xsd: cannot read"),
        ("top", '<xs:import namespace="urn:n" schemaLocation="https://schemas.invalid/n.xsd"/>', "network"),
        ("note", '<xs:assert test="$value"/>', r"\$value"),
        ("note", "<xs:assert test=\"doc('body.xsd')\"/>", r"doc\(\)"),
        ("note", '<xs:assert test="@kind instance of xs:token"/>', "instance of"),
        ("note", '<xs:assert test="count("/>', "cannot be compiled"),
        ("ead", '<xs:assert test="@inside"/>', "with a default"),
    ],
)  # fmt: skip
def test_what_is_not_supported_is_an_error(place, text, words, tmp_path):
    with pytest.raises(ConversionError, match=words):
        Validator(write_schema(tmp_path, **{place: text})).validate_records([ead("").encode()])


def test_xsi_type_cannot_overrule_an_alternative(check):
    with pytest.raises(ConversionError, match="line 1: xsi:type on <c>"):
        check(dump(f'<c {XSI} xsi:type="Unit"/>'))


def test_the_entry_is_found_in_a_folder(tmp_path):
    with pytest.raises(ConversionError, match=r"no icar-import\.xsd"):
        Validator(tmp_path)
    for name in ("a", "b"):
        (tmp_path / name).mkdir()
    entry = write_schema(tmp_path / "a")
    assert Validator(tmp_path).schema == entry
    write_schema(tmp_path / "b")
    with pytest.raises(ConversionError, match="holds both"):
        Validator(tmp_path)


@pytest.mark.parametrize(
    ("document", "line"),
    [
        ("", 1),
        ("not XML", 1),
        (dump("<c>\n\n</note>"), 3),
        (dump("<c/>\n<c/>")[:-30], 2),
        (dump("\n<c><p:note/></c>\n"), 2),
        (dump("\n<c><note>&agrave;</note></c>\n<c/>\n"), 2),
        (dump("") + "\n<more/>", 2),
        ('<!DOCTYPE a [<!ENTITY e "<c/>">]>\n' + dump("&e;"), 2),
    ],
)
def test_a_malformed_file_is_named_with_its_line(document, line, check):
    with pytest.raises(ConversionError, match=rf"in\.xml, line {line}: "):
        check(document)


def test_a_missing_file_is_named(tiny, tmp_path):
    with pytest.raises(ConversionError, match=r"absent\.xml: cannot read"):
        list(tiny.validate_file(tmp_path / "absent.xml"))


def test_external_entities_and_dtds_are_not_opened(check, tmp_path):
    (tmp_path / "text").write_text("harmless")
    (tmp_path / "broken.dtd").write_text("<!not a DTD")
    assert check(f'<!DOCTYPE a SYSTEM "{(tmp_path / "broken.dtd").as_uri()}">' + dump("<c/>")) == []
    doctype = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{(tmp_path / "text").as_uri()}">]>'
    with pytest.raises(ConversionError, match="Entity 'e'"):
        check(doctype + dump("<c><note>&e;</note></c>"))


def test_internal_entities_are_expanded_within_a_limit(check):
    [found] = check('<!DOCTYPE a [<!ENTITY e "bad">]>' + dump("<c><note>&e; &amp; wrong</note></c>"))
    assert found.rule == "M4"
    growth = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(7))
    with pytest.raises(ConversionError, match="amplification"):
        check(f'<!DOCTYPE a [<!ENTITY e0 "text">{growth}]>' + dump("<c><note>&e7;</note></c>"))


@pytest.fixture
def large(tmp_path, monkeypatch):
    """A file that takes a second process, and the list of the processes started."""
    started = []
    popen = subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda *a, **k: started.append(popen(*a, **k)) or started[-1])
    (tmp_path / "in.xml").write_text(dump(f"<c><note>{'x' * 5000}</note>{BAD}</c>\n" * 1000))
    return tmp_path / "in.xml", started


def test_a_large_file_is_checked_in_order_by_a_second_process(tiny, large):
    path, started = large
    assert [violation.line for violation in tiny.validate_file(path)] == list(range(1, 1001))
    assert [process.poll() is not None for process in started] == [True]


def test_the_second_process_ends_when_the_caller_stops_early(tiny, large):
    path, started = large
    violations = tiny.validate_file(path)
    next(violations)
    violations.close()
    assert started[0].poll() is not None


def test_a_killed_second_process_is_no_pass(tiny, large):
    path, started = large
    violations = tiny.validate_file(path)
    next(violations)
    started[0].kill()
    with pytest.raises(ConversionError, match="stopped"):
        list(violations)


def test_an_error_in_the_second_process_reaches_the_caller(large, tmp_path):
    validator = Validator(write_schema(tmp_path, note='<xs:assert test="count("/>'))
    with pytest.raises(ConversionError, match="cannot be compiled"):
        list(validator.validate_file(large[0]))
