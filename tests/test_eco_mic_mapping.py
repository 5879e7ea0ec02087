"""What eco-mic makes of dao and METS. One dump holds all the cases, a unit for each."""

import pytest
from builders import component, custodian, ead, envelope, record
from eco_mic_profile import mets_schema
from eco_mic_support import cites, dao, div, file, group, media, mets, mets_body, package, settings_with
from support import convert, texts

WEB = "https://teca.example.org"
INTERNAL = 'audience="internal"'


def rights(section_id, holder, label="", holder_id=""):
    return (
        f'<rightsMD ID="{section_id}"><mdWrap MDTYPE="METSRIGHTS" LABEL="{label}"><xmlData>'
        '<RightsDeclarationMD xmlns="http://cosimo.stanford.edu/sdr/metsrights/">'
        f'<RightsHolder RIGHTSHOLDERID="{holder_id}"><RightsHolderName>{holder}</RightsHolderName></RightsHolder>'
        "</RightsDeclarationMD></xmlData></mdWrap></rightsMD>"
    )


def tech(section_id, text):
    data = f'<xmlData><nota xmlns="urn:prova">{text}</nota></xmlData>'
    return f'<techMD ID="{section_id}"><mdWrap MDTYPE="proprio">{data}</mdWrap></techMD>'


def kept_by(*ids):
    return "".join(
        f'<repository><corpname identifier="{each}"><part>{each}</part></corpname></repository>' for each in ids
    )


def unit(record_id, *did, **more):
    return component(record_id, did="".join(did), **more)


def one(href):
    return group("reference image", file("f", href))


UNITS = [
    unit(
        "sets",
        f'<daoset label="Carta">{dao("1.jpg")}{dao("2.jpg")}</daoset>',
        '<daoset label="Carta"><dao href="3.jpg" linktitle="A &amp; &lt; B"/></daoset>',
        dao("a.pdf") + dao("a.mp3") + dao("1.jpg"),
    ),
    unit(
        "dao-versions",
        f'<daoset label="master">{dao("1.tif")}{dao("2.tif")}</daoset>',
        f'<daoset localtype="thumbnail">{dao("t/2.jpg")}{dao("t/1.jpg")}</daoset>',
    ),
    unit("born", dao("a.pdf", 'daotype="borndigital"')),
    unit("=città 1/2", dao("città 100% [1]#.jpg")),
    unit("manifest", dao(f"{WEB}/iiif/1/manifest.json"), dao(f"{WEB}/t.jpg", 'localtype="thumbnail"')),
    unit("viewer", dao(f"{WEB}/scheda?id=1")),
    unit("thumb", dao(f"{WEB}/scheda?id=2"), dao(f"{WEB}/thumb/2.jpg")),
    unit("spelt-twice", dao("./1.jpg", INTERNAL), dao("/1.jpg"), dao("2.jpg")),
    unit("two-folders", cites("uno/mets.xml"), cites("due/mets.xml")),
    unit("cites-hidden", cites("m-of-hidden")),
    unit("script", dao(f"{WEB}/immagine?id=1")),
    unit("prose", more=f"<scopecontent><p>Vedi {dao('1.jpg')} e {dao('segreto.jpg', INTERNAL)}</p></scopecontent>"),
    unit("withheld", dao("1.jpg"), more=f"<odd {INTERNAL}><p>Nota</p>{dao('2.jpg')}</odd>"),
    unit("secret-mets", cites("altro-nome", INTERNAL)),
    unit("secret-page", dao("2.jpg", INTERNAL)),
    unit("hidden", dao("1.jpg"), components=[unit("under-hidden")]).replace("<c ", f"<c {INTERNAL} ", 1),
    unit("ordered", cites("m-ordered")),
    *map(unit, ["grouped", "volumes", "logical", "withdrawn", "updated", "licensed"]),
    unit("in-media", cites("pacco/mets.xml")),
    unit("no-mets", cites("assente.xml"), dao("1.jpg")),
    unit("counter-1", cites("metafad:me-001")),
    unit("of-C2", kept_by("C2"), components=[unit("under-C2", dao("1.jpg"))]),
    unit("of-C3", kept_by("C3"), dao("1.jpg")),
    unit("of-two", kept_by("C1", "C2"), dao("1.jpg")),
    unit("7", dao("1.jpg")),
    unit("7", dao("2.jpg"), level="item"),
]
RECORDS = [
    ead(did=kept_by("C1"), components=UNITS),
    custodian("C1", ids='<altroidentificativo tipo="ISIL">IT-ZZ0011</altroidentificativo>'),
    custodian("C2", "Archivio parrocchiale"),
    custodian("C3", "Archivio della banda"),
    mets("m-secret", one("1.jpg"), about="secret-mets"),
    mets(
        "m-page",
        group("reference", file("a", "1.jpg", 'ADMID="ta"'), file("b", "2.jpg", 'ADMID="tb"')),
        group("thumbnail", file("c", "t/1.jpg"), file("d", "t/2.jpg")),
        about="secret-page",
        sections=tech("ta", "pubblico &amp; libero") + tech("tb", "riservato"),
        structure=f"<structMap>{div('', div('Prima', 'a'), div('Cartella clinica', div('Seconda', 'b')))}</structMap>",
    ),
    mets("m-hidden", one("1.jpg"), about="TEST:under-hidden"),
    mets("m-of-hidden", one("1.jpg"), about="hidden"),
    mets("m-orphan", one("1.jpg"), about="ALTRO:grouped"),
    mets(
        "m-ordered",
        group("reference", file("a", "1.jpg", 'SIZE="5"'), file("b", "2.jpg"), file("c", "3.jpg")),
        structure="<structMap>"
        + div("", div("Dieci", "a", more='ORDER="10"'), div("Nove", "b", "x", more='ORDER="9"'))
        + "</structMap>",
    ),
    mets(
        "m-grouped",
        group("grande", file("a", "1.tif", 'GROUPID="x"'), file("b", "2.tif", 'GROUPID="y"')),
        group("per il web", file("c", "3.jpg", 'GROUPID="y"'), file("d", "2.jpg", 'GROUPID="x"')),
        about="grouped",
    ),
    mets("m-volumes", group("Volume 1", file("a", "1.jpg")), group("Volume 2", file("b", "t/1.jpg")), about="volumes"),
    mets(
        "m-logical",
        group("reference", file("a", "1.jpg"), file("b", "2.jpg")),
        about="logical",
        structure='<structMap TYPE="LOGICAL"><div LABEL="Libro"><div ID="L" LABEL="Indice"/></div></structMap>'
        '<structMap TYPE="PHYSICAL"><div><div LABEL="1r"><fptr FILEID="a"/></div>'
        '<div ID="P" LABEL="1v"><fptr FILEID="b"/></div></div></structMap>'
        '<structLink><smLink xlink:from="L" xlink:to="P"/></structLink>',
    ),
    mets("m-withdrawn", one("1.jpg"), about="withdrawn", action="delete"),
    mets("m-updated", one("1.jpg"), about="updated"),
    mets("m-updated", one("2.jpg"), about="updated", action="update"),
    mets(
        "m-licensed",
        one("1.jpg"),
        about="licensed",
        sections=rights("r1", "Foto Neri", "CC BY 4.0")
        + rights("r2", "Pro loco")
        + rights("r3", "Museo", holder_id="4244")
        + rights("r4", "N.D."),
    ),
    mets("metafad:me-001", one("1.jpg")),
    ead("gone", did=dao("1.jpg")),
    record(ead("gone"), 'action="delete"'),
]
SECOND_FILE = [ead("F2", components=[unit("counter-2", cites("metafad:me-001"))]), mets("metafad:me-001", one("2.jpg"))]
SETTINGS = """
[[context]]
type = "Standard-IPAC"
id = "IPAC-PDP-001"
user = "Standard-IPAC"
[custodians.C1]
custodian_id = "IT-ZZ0099"
content_source = "SIA-ARC-005"
[custodians.C2]
custodian_id = "IT-ZZ0022"
rights_holder = "Parrocchia"
rights_holder_id = "Parr"
[custodians.C9]
creator = "Nessuno"
[rights_holders]
"Pro loco" = "PL"
[versions]
"per il web" = "LOW"
"""


@pytest.fixture(scope="module")
def converted(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mapping")
    names = "1.jpg 2.jpg 3.jpg 1.tif 2.tif t/1.jpg t/2.jpg a.pdf a.mp3 segreto.jpg pacco/1.jpg teca.example.org/t.jpg"
    images = media(folder / "media", *names.split(), "città 100% [1]#.jpg")
    media(images, "teca.example.org/thumb/2.jpg", "uno/1.jpg", "due/1.jpg")
    bare = [folder / name / "mets.xml" for name in ("due", "uno")]
    for path in bare:
        path.parent.mkdir()
        path.write_text(mets_body(group("reference", file(path.parent.name, "1.jpg"))))
    # As wget saves a query on Windows.
    (images / "teca.example.org/immagine@id=1").write_bytes(b"\x89PNG")
    (images / "pacco/mets.xml").write_text(mets_body(one("1.jpg")))
    return convert(folder, envelope(*RECORDS), envelope(*SECOND_FILE), *bare)


def run(converted, name, **options):
    folder = converted.output.parent
    settings = settings_with(folder / "settings.toml", SETTINGS)
    return package(converted.output, folder / name, settings, media=folder / "media", **options)


@pytest.fixture(scope="module")
def packaged(converted):
    return run(converted, "packages")


def test_every_package_is_valid(packaged, shared):
    assert packaged.faults(mets_schema(shared)) == []


def test_dao_keep_their_order_labels_and_sets(packaged):
    assert packaged.objects("sets") == [
        ("Immagine 1", "./1.jpg"),
        ("Immagine 2", "./2.jpg"),
        ("A & < B", "./3.jpg"),
        ("Documento 4", "./a.pdf"),
        ("Audio 5", "./a.mp3"),
    ]
    assert packaged.outline("sets") == [
        {"Carta": ["Immagine 1", "Immagine 2"]},
        {"Carta": ["A & < B"]},
        "Documento 4",
        "Audio 5",
    ]
    assert texts(packaged["sets"], "//fileGrp/@USE") == [
        "INTERNAL",
        "IMAGE",
        "HIGH",
        "TEXT",
        "ARCHIVE",
        "AUDIO",
        "HIGH",
    ]


@pytest.mark.parametrize(
    ("record_id", "objects"),
    [
        ("dao-versions", [("Immagine 1", "./1.tif", "./t/1.jpg"), ("Immagine 2", "./2.tif", "./t/2.jpg")]),
        ("=città 1/2", [("Immagine 1", "./città 100%25 %5B1%5D%23.jpg")]),
        ("manifest", [("manifest", f"{WEB}/iiif/1/manifest.json")]),
        ("thumb", [("viewer", f"{WEB}/scheda?id=2")]),
        ("spelt-twice", [("Immagine 1", "./2.jpg")]),
        ("two-folders", [("Immagine 1", "./uno/1.jpg"), ("Immagine 2", "./due/1.jpg")]),
        ("script", [("Immagine 1", "./teca.example.org/immagine@id=1")]),
        ("ordered", [("Nove", "./2.jpg"), ("Dieci", "./1.jpg"), ("Immagine 3", "./3.jpg")]),
        ("grouped", [("Immagine 1", "./1.tif", "./2.jpg"), ("Immagine 2", "./2.tif", "./3.jpg")]),
        ("volumes", [("Immagine 1", "./1.jpg"), ("Immagine 2", "./t/1.jpg")]),
        ("in-media", [("Immagine 1", "./pacco/1.jpg")]),
        ("counter-1", [("Immagine 1", "./1.jpg")]),
        ("counter-2", [("Immagine 1", "./2.jpg")]),
        ("updated", [("Immagine 1", "./2.jpg")]),
        ("prose", [("Immagine 1", "./1.jpg")]),
        ("withheld", [("Immagine 1", "./1.jpg")]),
        ("secret-page", [("Prima", "./1.jpg", "./t/1.jpg")]),
    ],
)
def test_objects(packaged, record_id, objects):
    # packages.csv guards an id that a spreadsheet would run.
    assert packaged.objects(record_id.replace("=", "'=")) == objects


def test_a_second_structure_is_kept(packaged):
    assert packaged.outline("logical") == [{"Libro": [{"Indice": ["1v"]}]}]


def test_what_is_left_out_is_listed(packaged):
    assert sorted((row["record"], row["reason"]) for row in packaged.table("left-out.csv")) == [
        ("", "no-description"),
        ("cites-hidden", "internal"),
        ("gone", "deleted"),
        ("hidden", "hidden"),
        ("of-two", "several-custodians"),
        ("prose", "internal"),
        ("secret-mets", "internal"),
        ("secret-page", "internal"),
        ("secret-page", "internal"),
        ("spelt-twice", "internal"),
        ("under-hidden", "hidden"),
        ("updated", "replaced"),
        ("viewer", "no-preview"),
        ("withdrawn", "deleted"),
        ("withheld", "internal"),
    ]
    assert packaged.listed("missing.csv") == [("assente.xml", "no-mets")]
    absent = {"gone", "hidden", "of-two", "secret-mets", "under-hidden", "viewer", "withdrawn", "no-mets"}
    assert not absent & {path.name for path in packaged.folder.iterdir()}
    assert packaged.result.exit_status == 1


def test_nothing_of_an_internal_object_shows(packaged, converted):
    text = packaged.paths["secret-page"].read_text("utf-8")
    assert "pubblico &amp; libero" in text
    assert [word for word in ("riservato", "clinica", "Seconda", "2.jpg") if word in text] == []
    assert "segreto" not in " ".join(converted.values("prose", "scopecontent"))


def test_hidden_objects_on_request_but_never_deleted_ones(converted):
    packaged = run(converted, "all", include_hidden=True)
    assert {"hidden", "under-hidden", "secret-mets"} <= set(packaged.paths)
    assert len(packaged.objects("withheld")) == len(packaged.objects("secret-page")) == 2
    assert not {"gone", "withdrawn"} & set(packaged.paths)


def test_the_sources_isil_wins_then_the_custodians_table(packaged):
    path = "//identifier[@type='conservativeId'] | //recordContentSource | //RightsHolder/@RIGHTSHOLDERID"
    assert texts(packaged["born"], path) == ["IT-ZZ0011", "SIA-ARC-005", "ComuneValdoro"]
    assert texts(packaged["under-C2"], path) == ["IT-ZZ0022", "Parr"]
    assert texts(packaged["of-C3"], path) == ["IT-ZZ0001", "ComuneValdoro"]
    assert texts(packaged["under-C2"], "//agent[@ROLE='CUSTODIAN'] | //Context/@CONTEXTID") == [
        "Archivio parrocchiale",
        "IPAC-PDP-001",
    ]


def test_a_holder_of_the_source_never_gets_the_id_of_another(packaged):
    holders = packaged["licensed"].xpath("//rightsMD[@ID='BCS']//RightsHolder")
    assert [(each.get("RIGHTSHOLDERID"), each[0].text) for each in holders] == [
        ("Foto_Neri", "Foto Neri"),
        ("PL", "Pro loco"),
        ("_4244", "Museo"),
    ]
    assert "CC BY 4.0" in texts(packaged["licensed"], "//rightsMD/mdWrap/@LABEL")


def test_warnings(packaged):
    assert sorted(packaged.listed("warnings.csv")) == [
        ("1.jpg", "changed"),
        ("Archivio della banda", "general-isil"),
        ("C9", "unused-custodian"),
        ("CC BY 4.0", "own-licence"),
        ("Foto Neri", "holder-without-id"),
        ("Volume 1", "unknown-use"),
        ("Volume 2", "unknown-use"),
        ("grande", "unknown-use"),
        (f"{WEB}/scheda?id=2", "taken-for-viewer"),
        ("x", "unknown-file"),
    ]


def test_identifiers(packaged):
    assert texts(packaged["born"], "//identifier[@type='relationId']") == ["digitalBorn"]
    for record_id in ("TEST-UA-7", "TEST-UD-7"):
        assert texts(packaged[record_id], "//identifier[@type='logicalId' or @type='distId']") == ["7", record_id]


def test_the_report_has_every_dao_and_attribute(converted, tmp_path):
    rows = [row for row in converted.table("digital-objects.csv") if row["record"] in ("prose", "withheld")]
    assert [(row["href"], row["note"]) for row in rows] == [
        ("1.jpg", ""),
        ("segreto.jpg", "USO INTERNO"),
        ("1.jpg", ""),
        ("2.jpg", "USO INTERNO"),
    ]
    did = '<daoset coverage="part"><dao href="a" daotype="derived" otherdaotype="foto" xpointer="p2"/></daoset>'
    (row,) = convert(tmp_path, envelope(ead(did=did))).table("digital-objects.csv")
    assert row["other"] == "daoset/@coverage=part; dao/@daotype=derived; dao/@xpointer=p2"
