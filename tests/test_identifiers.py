"""Which id and level a description gets, and which level its control describes."""

import pytest
from builders import EAD, aid, creator, ead, envelope, parent
from support import convert

PARENT = ".//relationentry[@localtype='ComplArchSovraordinato' or @localtype='LivelloSuperiore']"
OTHER_IDS = "did/unitid[@localtype='AltroId']"
BOX = '<container localtype="busta">4</container>'


def c(title, did="", attributes='level="file"', more=""):
    return f"<c {attributes}><did>{did}{title and f'<unittitle>{title}</unittitle>'}</did>{more}</c>"


def named(result, title):
    return [key for key, record in result.records.items() if record.xpath("did/unittitle = $title", title=title)]


def bare(title, attributes, control="", components=""):
    return (
        f'<ead xmlns="{EAD}"><control>{control}</control><archdesc level="fonds" {attributes}>'
        f"<did><unittitle>{title}</unittitle><physloc>Sala 2</physloc></did><dsc>{components}</dsc></archdesc></ead>"
    )


@pytest.fixture(scope="module")
def tree(tmp_path_factory):
    attachment = "<controlaccess><genreform><part>Allegato</part></genreform></controlaccess>"
    components = [
        c("Solo attributo", attributes='level="file" id="VAL-7"'),
        c("Codice e numero", '<unitid identifier="14"/>', 'level="file" id="VAL-0020"'),
        c("Ancora e numero", "<unitid>15</unitid>", 'level="file" id="ref9"'),
        c("Ancora e codice", '<unitid localtype="TEST" identifier="U3"/>', 'level="file" id="VAL-0021"'),
        c("Foglia in busta", BOX, 'id="L1"'),
        c("Ramo in busta", BOX, 'id="L2"', c("Lettere")),
        c("Foglia senza indizi", attributes='id="L3"'),
        c("Categoria vuota", BOX, 'id="L4" level="otherlevel" otherlevel="categoria"'),
        c("", "<unitdate>1947</unitdate>", 'id="L5"'),
        c("", "<unitdate>1948</unitdate>", 'id="L6" level="series"', c("Conti")),
        c('<emph render="italic">Il <title><part>Corriere</part></title></emph>', attributes='id="L7" level="series"'),
        c("Pianta", attributes='id="L8" level="item"', more=attachment),
        c("Pratica", attributes='id="L9" level="file"', more=attachment),
    ]
    below = c("Inserto", attributes='id="S2" level="file"', more=c("Foglio", attributes='id="S3" level="file"'))
    alone = ead("S1", "Sottofascicolo", more=parent("VAL-7"), components=[below], level="file")
    return convert(
        tmp_path_factory.mktemp("tree"),
        envelope(ead(components=components), alone, ead("S4", "Dentro", more=parent("S1"), level="file")),
        aid().replace("<archdesc ", '<archdesc id="GUIDA-3" '),
        bare("Senza unitid", 'id="VAL-1"'),
        bare("Con recordid", 'id="top"', "<recordid>VAL-2</recordid>"),
    )


@pytest.mark.parametrize(
    ("title", "expected", "others"),
    [
        ("Solo attributo", "VAL-7", []),
        ("Codice e numero", "VAL-0020", ["14"]),
        ("Ancora e numero", "TEST-UA-15", ["ref9"]),
        ("Ancora e codice", "U3", ["VAL-0021"]),
        ("Senza unitid", "VAL-1", []),
        ("Con recordid", "VAL-2", ["top"]),
    ],
)
def test_id_attribute(tree, title, expected, others):
    assert (named(tree, title), tree.values(expected, OTHER_IDS)) == ([expected], others)


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        ("L1", ["file", "Unità archivistica", "Foglia in busta"]),
        ("L2", ["subfonds", "Partizione", "Ramo in busta"]),
        ("L3", ["subfonds", "Partizione", "Foglia senza indizi"]),
        ("L4", ["subfonds", "Partizione", "Categoria vuota"]),
        ("L5", ["file", "Unità archivistica", "Senza titolo"]),
        ("L6", ["series", "Senza titolo"]),
        ("L7", ["series", "Il Corriere"]),
        ("L8", ["item", "Allegato", "Pianta"]),
        ("L9", ["file", "Pratica"]),
        ("S1", ["file", "Sottounità", "Sottofascicolo"]),
        ("S2", ["file", "Sottosottounità", "Inserto"]),
        ("S3", ["file", "Sottosottounità", "Foglio"]),
        ("S4", ["file", "Sottosottounità", "Dentro"]),
    ],
)
def test_level_and_title(tree, record, expected):
    assert tree.values(record, "@level | @encodinganalog | did/unittitle") == expected


def test_nothing_is_rejected_or_lost(tree):
    assert "GUIDA-3" in tree.notes("R1")
    assert (tree.status, tree.findings("lost-value")) == (0, [])


def numbered(fonds):
    """The same numbers and titles in each fonds."""
    unit = c("Conti", "<unitid>1</unitid>", more=c("Ricevute", attributes='level="item"'))
    return envelope(ead(fonds, f"Fondo {fonds}", components=[unit, c("Lettere", attributes='level="file" id="c2"')]))


def test_local_ids_start_again_in_each_tree(tmp_path):
    files = [tmp_path / name for name in ("a.xml", "b.xml", "copy-of-b.xml")]
    for file, fonds in zip(files, "ABB", strict=True):
        file.write_text(numbered(fonds), "utf-8")
    result, backwards = convert(tmp_path / "on", *files), convert(tmp_path / "back", *reversed(files))
    first, second = named(result, "Conti")
    assert (result.status, first, result.values(second, f"{PARENT} | {OTHER_IDS}")) == (0, "TEST-UA-1", ["1", "B"])
    assert [result.values(each, PARENT) for each in named(result, "Ricevute")] == [[first], [second]]
    assert [result.values(each, PARENT) for each in named(result, "Lettere")] == [["A"], ["B"]]
    assert len(set(result.root.xpath("//did/unitid/@identifier"))) == len(result.records) == 8
    assert {key: result.values(key, PARENT) for key in result.records} == {
        key: backwards.values(key, PARENT) for key in backwards.records
    }


@pytest.mark.parametrize(("did", "marks"), [("<unitid>1</unitid>", ""), ("", 'id="c1"')])
def test_a_local_id_keeps_its_suffix_when_it_is_fed_back(tmp_path, did, marks):
    def tree(fonds, title):
        return ead(fonds, components=[c(title, did, f'level="series" {marks}', c(f"Conti {fonds}"))])

    first = convert(tmp_path / "first", envelope(tree("A", "Serie"), tree("B", "")))
    (saved,) = (first.report / "rejected").iterdir()
    again = convert(
        tmp_path / "again",
        saved.read_text("utf-8")
        .replace("</did>", "<unittitle>Atti</unittitle></did>")
        .replace("<did/>", "<did><unittitle>Atti</unittitle></did>"),
    )
    assert list(again.records) == first.values(named(first, "Conti B")[0], PARENT) != named(first, "Serie")


def stub(code, title, level, more=""):
    return c(title, f'<unitid identifier="{code}">{code}</unitid>', f'level="{level}"', more)


def branch(record_id, title, components, address="", control=""):
    page = address and f' instanceurl="{address}"'
    return (
        f'<ead xmlns="{EAD}"><control><recordid{page}>{record_id}</recordid>'
        f"<filedesc><titlestmt><titleproper>{title}</titleproper></titlestmt></filedesc>{control}</control>"
        '<archdesc level="fonds"><did><unitid identifier="CA-00000001">CA-00000001</unitid>'
        f"<unittitle>Mulino</unittitle></did><dsc>{components}</dsc></archdesc></ead>"
    )


@pytest.mark.parametrize("exporter", ["auto", "none"])
def test_control_belongs_to_the_branch_that_it_names(tmp_path, exporter):
    """Three levels have one title, and only the address tells them apart."""
    content = "<scopecontent><p>Registri.</p></scopecontent>"
    levels = stub("CA-00000002", "Mulino", "series", content + stub("CA-00000003", "Mulino", "subseries", content))
    sources = "<sources><source><sourceentry>Storia dei mulini</sourceentry></source></sources>"
    result = convert(
        tmp_path, branch("Mulino", "Mulino", levels, "https://example.org/fonds/2", sources), exporter=exporter
    )
    for words in ("example.org/fonds/2", "Storia dei mulini"):
        having = [key for key in result.records if words in " ".join(result.values(key, ". | .//@href"))]
        assert having == ["CA-00000002"]
    assert result.root.xpath("//unitid[@localtype='AltroId']") == result.findings("lost-value") == []


def test_export_of_a_sub_unit(tmp_path):
    unit = stub("UA-00000009", "Perizia", "item", parent("units/1"))
    languages = "".join(
        f'<languagedeclaration><language langcode="{code}"/><script scriptcode="{name}"/></languagedeclaration>'
        for code, name in (("lat", "Latin"), ("ita", "Italian"))
    )
    result = convert(tmp_path, branch("UA-00000009", "Perizia", stub("CA-00000001", "Causa", "", unit), "", languages))
    assert {key: result.values(key, f"{PARENT} | {OTHER_IDS}") for key in result.records} == {
        "CA-00000001": [],
        "UA-00000001": ["CA-00000001"],
        "UA-00000009": ["UA-00000001"],
    }
    assert result.values("UA-00000009", "did/langmaterial[@label='LinguaDocumentazione']//@lang") == ["lat", "ita"]
    assert result.values("CA-00000001", "did/langmaterial") == result.findings("lost-value") == []


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        ("http://www.viaf.org/viaf/123", ["VIAF", "https://viaf.org/"]),
        ("http://n2t.net/ark:/99166/w6ab12", ["SNAC", "https://snaccooperative.org/"]),
        ("http://n2t.net/ark:/13960/t1", []),
        ("https://viaf.org.example.org/123", []),
    ],
)
def test_authority_file_of_an_address(tmp_path, address, expected):
    result = convert(tmp_path, creator(control=f"<otherRecordId>{address}</otherRecordId>"))
    assert result.values("P1", ".//targetEntity/@*[starts-with(name(), 'vocabularySource')]") == expected
