"""What ICAR ships, and the verdicts of Xerces, which its validator uses."""

import shutil

import pytest
from test_validation import dump, write_schema

from converter.errors import ConversionError
from converter.validation import Validator, verdicts
from converter.wording import speaking

TYPES = """
<xs:attribute name="when"><xs:simpleType><xs:union memberTypes="xs:gYear xs:date"/></xs:simpleType></xs:attribute>
<xs:attribute name="moment" type="xs:dateTime"/>
<xs:attribute name="code"><xs:simpleType><xs:restriction base="xs:string">
  <xs:pattern value="[.a]\\..+"/>
</xs:restriction></xs:simpleType></xs:attribute>
<xs:assert test="not(@kind) or @kind = 'title'" x:message="[ M9: Titles only ]"/>
"""


@pytest.fixture(scope="module")
def tiny(tmp_path_factory):
    entry = write_schema(tmp_path_factory.mktemp("schema"))
    body = entry.with_name("body.xsd")
    last_attribute = '<xs:attribute name="href" type="xs:anyURI"/>'
    body.write_text(body.read_text().replace(last_attribute, last_attribute + TYPES))
    return Validator(entry)


def messages(validator, tree, folder):
    (folder / "in.xml").write_text(dump(tree), "utf-8")
    return [violation.message for violation in validator.validate_file(folder / "in.xml")]


@pytest.mark.parametrize(
    ("attribute", "words"),
    [
        ('kind="title"', None),
        ('kind=" title "', "Titles only"),
        ('when="0000"', None),
        ('when="0000-02-29"', None),
        ('when="0000-02-30"', "'0000-02-30' is not a valid value"),
        ('moment=" 2020-01-01T00:00:00&#10;"', None),
        ('moment="2020-01-01T00:00:00&#160;"', "is not a valid value"),
        ('code="a.b"', None),
        ('code="..b&#x85;"', None),
        ('code="a.b&#x2029;"', "pattern '[.a]\\..+'"),
    ],
)
def test_values_are_read_as_by_xerces(attribute, words, tiny, tmp_path):
    found = messages(tiny, f"<c><note {attribute}/></c>", tmp_path)
    assert [words in message for message in found] == ([True] if words else [])


def test_the_files_that_xerces_has_judged(shared, schema):
    validator = Validator(schema)
    files = sorted((shared / "cases/validator").glob("*.xml"))
    found = ["invalid" if list(validator.validate_file(path)) else "valid" for path in files]
    assert files
    assert found == [path.name.partition("-")[0] for path in files]


@pytest.fixture
def repository(tmp_path):
    """In ICAR's layout: the copy that sorts first imports from the network."""
    root = tmp_path / "download/Validatore-ICAR-import-2-main"
    for name in ("import-2", "import-2-offline"):
        (root / name).mkdir(parents=True)
        write_schema(root / name)
    online = root / "import-2/icar-import.xsd"
    online.write_text(online.read_text().replace("body.xsd", "https://schemas.invalid/body.xsd"))
    return root


def test_the_copy_that_needs_no_network_is_chosen(repository):
    assert Validator(repository).schema == repository / "import-2-offline/icar-import.xsd"
    with pytest.raises(ConversionError, match="import-2-offline needs no network"):
        Validator(repository / "import-2")


def test_the_downloaded_zip_is_read_as_it_is(repository, tmp_path):
    archive = shutil.make_archive(str(tmp_path / "main"), "zip", repository.parent)
    shutil.rmtree(repository)
    validator = Validator(archive)
    assert validator.schema == tmp_path / "main.zip" / repository.name / "import-2-offline/icar-import.xsd"
    assert messages(Validator(validator.schema), "<c><note>bad &amp; wrong</note></c>", tmp_path) == ["No bad notes"]


def test_a_zip_cut_short_is_named(repository, tmp_path):
    shutil.make_archive(str(tmp_path / "main"), "zip", repository)
    (tmp_path / "main.zip").write_bytes((tmp_path / "main.zip").read_bytes()[:500])
    with pytest.raises(ConversionError, match=r"main\.zip: cannot read the schema"):
        Validator(tmp_path / "main.zip")


def test_the_output_is_italian_on_request(tiny, tmp_path, capsys):
    tree = '<c odd="1" see="x"><note when="ieri"/><other/></c><c>testo</c>'
    (tmp_path / "a.xml").write_text(dump(tree))
    (tmp_path / "b.xml").write_text(dump("<c></note>"))
    with speaking("it"):
        verdicts.check([tmp_path / name for name in ("a.xml", "b.xml", "c.xml")], tiny.schema, verdicts.TextPrinter())
    out, err = capsys.readouterr()
    assert [line.partition(": R1: ")[2] for line in out.splitlines()] == [
        "Elemento 'c', attributo 'odd': L'attributo 'odd' non è ammesso.",
        "Elemento 'note', attributo 'when': 'ieri' non è un valore valido del suo tipo unione.",
        "Elemento 'other': Questo elemento non è previsto. È atteso uno tra ( note, c ).",
        "Elemento 'c': Non è ammesso testo: può contenere solo elementi.",
        "Attributo 'see': nessun elemento ha l'ID 'x'.",
    ]
    assert "b.xml, riga 1: XML non ben formato: il tag c, aperto alla riga 1, è chiuso da note." in err
    assert "c.xml: impossibile leggere il file: file o cartella inesistente." in err
    assert "a.xml: non valido, errori: 5" in err
