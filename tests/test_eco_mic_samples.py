"""The samples and ICAR's example give packages that mets.xsd and the profile's tables accept."""

import hashlib
import shutil

import pytest
from eco_mic_profile import ROWS, mets_schema, unmet_rows
from eco_mic_support import media, package
from lxml import etree
from support import EPOCH, SAMPLES, convert, texts

SAMPLE = SAMPLES / "eco-mic"
IMAGES = "storage/IT-ASTO/272476/272934/275650/004/300DPI"


@pytest.fixture(scope="module")
def converted(tmp_path_factory):
    return convert(tmp_path_factory.mktemp("sample"), SAMPLE / "dump")


@pytest.fixture(scope="module")
def packaged(converted):
    return package(converted.output, converted.output.with_name("packages"), media=SAMPLE / "media", copy=True)


def test_the_profiles_examples_meet_every_row_but_for_two_slips(shared):
    examples = sorted((shared / "corpus/eco-mic-official").glob("*.xml"))
    unmet = {path.name: unmet_rows(etree.parse(path).getroot()) for path in examples}
    assert unmet.pop("external.xml") == []
    # This one has the OBJID of another example.
    assert unmet.pop("video.xml") == ["2 OBJID", "6 LOCTYPE"]
    # These have LOCTYPE="URL" where the table asks for OTHER and SYSTEM.
    assert list(unmet.values()) == [["6 LOCTYPE"]] * 5


def test_every_row_can_fail(packaged):
    failed = set()
    for path in packaged.paths.values():
        for number, element in enumerate(etree.parse(path).iter()):
            for attribute in [*element.attrib, "", "/"]:
                root = etree.parse(path).getroot()
                changed = list(root.iter())[number]
                if attribute == "/":
                    changed.tag = "{http://www.loc.gov/METS/}structLink"
                elif attribute.endswith("href"):
                    changed.set(attribute, "/assoluto")
                elif attribute:
                    del changed.attrib[attribute]
                else:
                    changed.clear()
                failed.update(unmet_rows(root))
    assert failed == set(ROWS)


def test_the_sample_is_valid(packaged, shared):
    assert list(packaged.paths) == ["UA-1", "UA-2", "UA-3", "UA-4"]
    assert packaged.faults(mets_schema(shared)) == []
    assert (packaged.result.exit_status, packaged.result.hidden, packaged.result.warnings) == (0, 2, 0)


def test_each_href_leads_from_the_mets_to_a_copy_with_that_size_and_checksum(packaged):
    files = [(path.parent, each) for record, path in packaged.paths.items() for each in packaged[record].iter("file")]
    copied = [(folder, each) for folder, each in files if each[0].get("href").startswith("./")]
    assert len(copied) == 8
    for folder, each in copied:
        data = (folder / each[0].get("href")).read_bytes()
        assert data == (SAMPLE / "media" / each[0].get("href")).read_bytes()
        assert (each.get("SIZE"), each.get("CHECKSUM")) == (str(len(data)), hashlib.md5(data).hexdigest())


def test_a_mets_keeps_its_versions_structure_and_metadata(packaged):
    root = packaged["UA-2"]
    assert packaged.objects("UA-2") == [
        ("Coperta", "./registro/master/1.png", "./registro/web/1.png"),
        ("Carta 1r", "./registro/master/2.png", "./registro/web/2.png"),
    ]
    assert packaged.outline("UA-2") == [{"Registro": ["Coperta", {"Turni del 1890": ["Carta 1r"]}]}]
    assert texts(root, "//fileGrp/@USE") == ["INTERNAL", "IMAGE", "ARCHIVE", "HIGH"]
    assert texts(root, "//techMD//imageWidth") == ["16", "16"]
    assert texts(root, "//identifier") == ["UA-2", "IT-ZZ0417", "ISIL", "representation"]
    assert texts(root, "//rightsMD[@ID='BCS']//RightsHolder/@RIGHTSHOLDERID") == ["IT-ZZ0417"]


def test_mets_san_with_only_a_thumbnail_is_external(packaged):
    root = packaged["UA-3"]
    assert packaged.objects("UA-3") == [("viewer", "https://teca.example.org/unita/3")]
    assert texts(root, "//fileGrp[@USE='PREVIEW']//@href") == ["https://teca.example.org/mappe/3/piccola.png"]
    assert texts(root, "//rightsMD[@ID='BCS']//RightsHolderName") == ["Comune di Valdoro"]
    assert texts(root, "//agent[@ROLE='IPOWNER']") == ["Consorzio del canale"]


def test_mets_san_with_a_full_image_has_both_versions_and_its_page(packaged):
    folder = "./teca.example.org/foto/4"
    assert packaged.objects("UA-4") == [("Immagine 1", f"{folder}/piccola.png", f"{folder}/grande.png")]
    assert texts(packaged["UA-4"], "//identifier[@type='uriId']") == ["https://teca.example.org/unita/4"]
    assert texts(packaged["UA-4"], "//file/@MIMETYPE") == ["image/png"] * 2


def test_a_split_output_and_a_zip_give_the_same_bytes(converted, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", EPOCH)
    split = convert(tmp_path, SAMPLE / "dump", split_size=1000)
    archive = shutil.make_archive(tmp_path / "media", "zip", SAMPLE / "media")
    runs = [
        package(converted.output, tmp_path / "whole", media=SAMPLE / "media"),
        package(split.output, tmp_path / "split", media=archive),
        package(tmp_path / "out-002.xml", tmp_path / "part", media=[tmp_path / "whole", archive]),
    ]
    whole, *others = ({record: path.read_bytes() for record, path in run.paths.items()} for run in runs)
    assert len(whole) == 4
    assert others == [whole, whole]


def test_the_exporters_samples(sample, shared, tmp_path):
    images = ["7f3a/original.jpg", "immagini/505-1.jpg", *(f"polo.example.org/img/503-{s}.jpg" for s in "RV")]
    archimista, metafad, cat_san = (
        package(sample(name).output, tmp_path / name, media=media(tmp_path / "media", *images))
        for name in ("archimista", "metafad", "archimista-cat-san")
    )
    assert [archimista.objects(each) for each in archimista.paths] == [[("Immagine 1", f"./{images[0]}")]]
    assert metafad.objects("POLO UD 503") == [("R 1.1", f"./{images[2]}"), ("V 1.1", f"./{images[3]}")]
    assert metafad.objects("POLO UA 505") == [("Immagine 1", f"./{images[1]}")]
    assert archimista.faults(mets_schema(shared)) == metafad.faults(mets_schema(shared)) == []
    assert (archimista.result.exit_status, metafad.result.exit_status) == (0, 0)
    # CAT-SAN has no units, and the image is not that of the complesso.
    assert (cat_san.paths, cat_san.result.exit_status) == ({}, 1)
    assert [reason for _, reason in cat_san.listed("left-out.csv")] == ["no-description"]


@pytest.mark.parametrize(
    ("inputs", "count"), [(["12.08-mets.xml", "12.08-unita-mets-link.xml"], 5), (["envelope.xml"], 23)]
)
def test_the_example_of_2018(shared, tmp_path, inputs, count):
    converted = convert(tmp_path, *(shared / "corpus/icar-import-1-spec" / name for name in inputs))
    images = media(tmp_path / "media", *(f"{IMAGES}/0{number}.jpg" for number in range(1144, 1167)))
    packaged = package(converted.output, tmp_path / "packages", media=images)
    root = packaged["SIAS-UD370863"]
    assert packaged.faults(mets_schema(shared)) == []
    assert texts(root, "//identifier[@type='logicalId']") == ["SIAS-UD370863"]
    hrefs = [href for _, href in packaged.objects("SIAS-UD370863")]
    assert (len(hrefs), hrefs) == (count, sorted(hrefs))
    assert packaged.outline("SIAS-UD370863")[-1] == {
        "Registro": [
            {"Copertina": ["Copertina (1/2)", "Copertina (2/2)"]},
            {"Pagine": ["Pagine (1/3)", "Pagine (2/3)", "Pagine (3/3)"]},
        ]
    }
    cited = [each.split() for each in texts(root, "//file/@ADMID")]
    widths = [texts(root, f"//techMD[@ID='{tech}']//imageWidth")[0] for tech, _ in cited]
    assert widths == ["3183", "3289", "3233", "3433", "3113"]
    holders = [texts(root, f"//rightsMD[@ID='{rights}']//RightsHolderName")[0] for _, rights in cited]
    assert holders == ["Direzione Generale per gli Archivi"] * 2 + ["Archivio di Stato di Torino"] * 3
    assert ("SIAS-UD370863-IMG01145", "other-section") in packaged.listed("warnings.csv")
