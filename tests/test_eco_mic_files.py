"""eco-mic and the disk: finding media, settings, running again, and being stopped."""

import os
import re
import shutil
import stat
import tempfile
import zipfile
from pathlib import Path

import pytest
from builders import component, ead, envelope
from eco_mic_support import SETTINGS, content, dao, div, file, group, media, mets, package, settings_with
from support import convert, run

import converter
from converter import spreadsheet
from converter.ecomic import stylesheets
from converter.ecomic.media import places

HREFS = {"A": ["a/1.jpg", "a/2.jpg"], "B": ["https://teca.example.org/b%20b.jpg"], "b": ["a/1.jpg"]}
FILES = ["a/1.jpg", "a/2.jpg", "teca.example.org/b b.jpg"]


def dump(hrefs, hidden=()):
    units = [component(name, did="".join(map(dao, each))) for name, each in hrefs.items()]
    marked = [
        each.replace("<c ", '<c audience="internal" ') if name in hidden else each
        for name, each in zip(hrefs, units, strict=True)
    ]
    return envelope(ead(components=marked))


def tree(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    return convert(tmp_path_factory.mktemp("files"), dump(HREFS)).output


@pytest.fixture
def images(tmp_path):
    return media(tmp_path / "media", *FILES)


@pytest.mark.parametrize(
    ("address", "first"),
    [
        ("./a//b.jpg", "a/b.jpg"),
        ("/a/b.jpg", "a/b.jpg"),
        ("a/x/../b.jpg", "a/b.jpg"),
        ("C:\\a\\b.jpg", "a/b.jpg"),
        ("file:///C:/a/b.jpg", "a/b.jpg"),
        ("HTTP://Teca.example.org:80/a/citt%C3%A0.jpg#p", "teca.example.org/a/città.jpg"),
        ("https://teca.example.org:8443/img?id=a/1", "teca.example.org:8443/img?id=a%2F1"),
        ("https://teca.example.org/a/", "teca.example.org/a/index.html"),
        ("../b.jpg", None),
        ("a/../../b.jpg", None),
        ("..\\b.jpg", None),
        ("https://teca.example.org/%2e%2e/%2e%2e/b.jpg", None),
        ("https://../b.jpg", None),
    ],
)
def test_where_an_address_is_looked_for(address, first):
    assert next(iter(places(address)), None) == first


def test_a_missing_file_stops_only_its_package_until_it_is_fetched(output, images, tmp_path):
    (images / FILES[2]).unlink()
    arguments = ["eco-mic", output, "--settings", SETTINGS, "--media", images, "-o", tmp_path / "out"]
    done = run(*arguments, "--lang", "it")
    assert (done.returncode, done.stdout) == (1, "")
    assert "Pacchetti non scritti: 1" in done.stderr
    assert f'B,{HREFS["B"][0]},{FILES[2]},not-found,"Il file' in (tmp_path / "out/missing.csv").read_text("utf-8")
    assert sorted(path.name for path in (tmp_path / "out").glob("*/*")) == ["A.xml", "b.xml"]
    media(images, FILES[2])
    done = run(*arguments, "--quiet")
    assert (done.returncode, done.stderr) == (0, "")
    assert len((tmp_path / "out/missing.csv").read_text("utf-8").splitlines()) == 1
    assert len({path.name.lower() for path in (tmp_path / "out").glob("*/*.xml")}) == 3


@pytest.mark.skipif(os.name == "nt", reason="needs symbolic links")
def test_only_real_files_within_the_media_are_read(images, tmp_path):
    outside = media(tmp_path / "fuori", "x.jpg")
    (images / "link.jpg").symlink_to(outside / "x.jpg")
    (images / "cartella").symlink_to(outside)
    (images / "dentro.jpg").symlink_to(images / FILES[0])
    (images / "vuoto.jpg").touch()
    (images / "errore.jpg").write_text("\n<!DOCTYPE html><html>404")
    (images / "dati.xyz").write_text("dati")
    os.mkfifo(images / "tubo.jpg")
    with zipfile.ZipFile(tmp_path / "media.zip", "w") as archive:
        link = zipfile.ZipInfo("ziplink.jpg")
        link.external_attr = (stat.S_IFLNK | 0o777) << 16
        archive.writestr(link, str(outside / "x.jpg"))
        archive.writestr("../su.jpg", content("su.jpg"))
        archive.writestr("rotto.jpg", content("rotto.jpg") + b"-" * 9000 + b"intatto")
    (tmp_path / "media.zip").write_bytes((tmp_path / "media.zip").read_bytes().replace(b"intatto", b"guastoo"))
    reasons = {
        **dict.fromkeys(["link.jpg", "cartella/x.jpg", "../fuori/x.jpg", "ziplink.jpg", "../su.jpg"], "outside"),
        **dict.fromkeys([str(outside / "x.jpg"), "tubo.jpg", "a"], "not-found"),
        **{"vuoto.jpg": "empty", "errore.jpg": "web-page", "dati.xyz": "unknown-format", "rotto.jpg": "unreadable"},
    }
    hrefs = {f"U{number}": [href] for number, href in enumerate(reasons)}
    converted = convert(tmp_path / "c", dump(hrefs | {"bene": ["dentro.jpg", str(images / FILES[1])]}))
    packaged = package(converted.output, tmp_path / "out", media=[images, tmp_path / "media.zip"], copy=True)
    assert dict(packaged.listed("missing.csv")) == reasons
    assert sorted(name for name in tree(packaged.folder) if "/" in name) == [
        "bene/a/2.jpg",
        "bene/bene.xml",
        "bene/dentro.jpg",
    ]


def test_running_again_removes_what_is_now_hidden_and_nothing_of_the_users(output, images, tmp_path):
    out = tmp_path / "out"
    first = package(output, out, media=images, copy=True)
    (out / "A/appunti.txt").write_text("miei")
    (out / "A/a/2.jpg").write_text("ritoccata")
    (out / "missing.csv").write_text("annotato")
    hidden = convert(tmp_path / "c", dump(HREFS, hidden=("A", "B")))
    second = package(hidden.output, out, media=images)
    kept = second.paths["b"].relative_to(out).as_posix()
    assert (first.result.written, second.result.written) == (3, 1)
    assert {name for name in tree(out) if "/" in name} == {"A/appunti.txt", "A/a/2.jpg", kept}
    assert (out / "missing.1.csv").read_text() == "annotato"


def test_files_that_the_user_has_put_in_a_package_stay(output, images, tmp_path):
    out = tmp_path / "out"
    package(output, out, media=images)
    shutil.copytree(images / "a", out / "A/a")
    (out / "B/B.xml").write_text("corretto a mano")
    packaged = package(output, out, media=images, copy=True)
    assert packaged.listed("left-out.csv") == [("B/B.xml", "in-the-way")]
    assert (out / "B/B.xml").read_text() == "corretto a mano"
    package(output, out, media=images)
    assert sorted(tree(out / "A")) == ["A.xml", "a/1.jpg", "a/2.jpg"]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_temporary_disk_stops_the_run_and_spares_earlier_packages(output, images, tmp_path, monkeypatch):
    before = tree(package(output, tmp_path / "out", media=images).folder)
    start = stylesheets.Stylesheet.__init__

    def on_a_full_disk(self, name, versions, scratch):
        start(self, name, versions, scratch)
        if name == "package.xsl":
            (scratch / "result.xml").unlink()
            (scratch / "result.xml").symlink_to("/dev/full")

    monkeypatch.setattr(stylesheets.Stylesheet, "__init__", on_a_full_disk)
    with pytest.raises(converter.ConversionError, match=r"result\.xml"):
        package(output, tmp_path / "out", media=images)
    assert tree(tmp_path / "out") == before


def test_the_temporary_folder_may_have_any_name(output, images, tmp_path, monkeypatch):
    (tmp_path / "città %20 #1").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "città %20 #1"))
    assert set(package(output, tmp_path / "out", media=images).paths) == set(HREFS)


def test_a_mets_longer_than_the_parser_reads_at_once_keeps_every_page(tmp_path):
    pages = range(600)
    files = "\n  ".join(file(f"F{page}", f"{page}.jpg") for page in pages)
    quires = [div(f"Fascicolo {n}", *(div(f"c. {page}", f"F{page}") + "\n" for page in pages[n::2])) for n in (0, 1)]
    structure = f"<structMap>{div('Registro', *quires)}</structMap>"
    source = envelope(ead(components=[component("A")]), mets("m", group("HIGH", files), about="A", structure=structure))
    images = media(tmp_path / "media", *(f"{page}.jpg" for page in pages))
    packaged = package(convert(tmp_path, source).output, tmp_path / "out", media=images)
    assert packaged.objects("A") == [(f"c. {page}", f"./{page}.jpg") for page in (*pages[::2], *pages[1::2])]


def test_earlier_packages_outlive_a_run_without_the_media(output, images, tmp_path):
    before = tree(package(output, tmp_path / "out", media=images, copy=True).folder / "A")
    packaged = package(output, tmp_path / "out", copy=True)
    assert tree(packaged.folder / "A") == before
    assert ("A", "earlier-package") in packaged.listed("warnings.csv")
    assert (packaged.result.incomplete, packaged.result.missing, packaged.result.exit_status) == (3, 4, 1)


@pytest.mark.parametrize("is_first_run", [True, False])
def test_an_interruption_at_any_step_leaves_only_whole_packages(output, images, tmp_path, monkeypatch, is_first_run):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1")
    whole = package(output, tmp_path / "whole", media=images, copy=True).folder
    for stop_at in range(1, 7):
        out = tmp_path / f"out-{stop_at}"
        if not is_first_run:
            shutil.copytree(whole, out)
        steps = iter(range(1, 100))

        def interrupting(real, steps=steps, stop_at=stop_at):
            def step(*arguments):
                if next(steps) == stop_at:
                    raise KeyboardInterrupt
                return real(*arguments)

            return step

        with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
            patch.setattr(Path, "rename", interrupting(Path.rename))
            patch.setattr(Path, "replace", interrupting(Path.replace))
            package(output, out, media=images, copy=True)
        assert all(tree(each) == tree(whole / each.name) for each in out.iterdir() if each.is_dir())
        package(output, out, media=images, copy=True)
        assert tree(out) == tree(whole)


def test_a_report_of_the_first_release_even_if_a_spreadsheet_has_saved_it(output, images, tmp_path):
    report = shutil.copytree(output.with_suffix(".report"), tmp_path / "rapporto")
    rows = [
        ["record", "order", "href", "type", "media_type", "coverage", "id", "title", "set", "note"],
        ["A", "1", "a/2.jpg", "derived", "image/jpg", "", "", "Però", "Busta / Lettera", ""],
        ["A", "2", "a/1.jpg", "derived", "", "", "", "", "", "USO INTERNO; prova"],
        ["Z", "1", "a/1.jpg", "", "", "", "", "", "", ""],
    ]
    for data in ("".join(",".join(row) + "\r\n" for row in rows).encode(), spreadsheet.encode(rows)):
        (report / "digital-objects.csv").write_bytes(data)
        packaged = package(output, tmp_path / "out", media=images, report=report)
        assert packaged.outline("A") == [{"Busta": [{"Lettera": ["Però"]}]}]
        assert packaged.listed("left-out.csv") == [("a/1.jpg", "internal"), ("a/1.jpg", "no-description")]


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ('\ncreator = "', '\n# creator = "', "lacks creator"),
        ("\nlicence =", "\nlicense =", "license. Did you mean licence"),
        ('"IT-ZZ0001"', '"Valdoro"', "custodian_id must be an ISIL"),
        ('"IT-ZZ0001"', "1", "custodian_id must be an ISIL"),
        ('"BCS"', '"CC BY 4.0"', "licence_label becomes an XML ID"),
        ('"BCS"', '"ComuneValdoro"', "rights_holder_id is ComuneValdoro"),
        ('"http://rights', '"rights', "rights must be an address"),
        ('"Comune di Valdoro"', '" "', "rights_holder must be a text"),
        ('"Comune di Valdoro"', "Comune", "line 12"),
        ("# [[context]]", '[[context]]\ntype = "x"', "context.id, context.user"),
        ("# [versions]", '[versions]\nweb = "MEDIUM"', 'versions."web"'),
        ("# [versions]", '[custodians.C]\nrights_holder = "Altri"', 'custodians."C".rights_holder_id'),
        ("# [versions]", 'custodians = "C"', "custodians must be a table"),
    ],
)
def test_bad_settings_name_the_key(output, tmp_path, old, new, named):
    (tmp_path / "s.toml").write_text(SETTINGS.read_text("utf-8").replace(old, new), "utf-8-sig")
    with pytest.raises(converter.ConversionError, match=named):
        package(output, tmp_path / "out", tmp_path / "s.toml")
    assert not (tmp_path / "out").exists()


def test_the_printed_example_is_valid_with_every_option_on(output, images, tmp_path):
    example = run("eco-mic", "--example").stdout
    options = re.findall(r"^# (\[.*|.* = .*)", example, re.MULTILINE)
    packaged = package(output, tmp_path / "out", settings_with(tmp_path / "s.toml", "\n".join(options)), media=images)
    assert packaged["A"].xpath("//recordContentSource/text() | //UserName/text()") == ["SIA-ARC-005", "Standard-IPAC"]


def test_bad_arguments_write_nothing(output, sample, tmp_path):
    for arguments, words in [
        ({"output": tmp_path / "no.xml"}, "not the output of a conversion"),
        ({"output": output.with_name("input-0.xml")}, "not the report folder"),
        ({"output": output, "report": sample("metafad").report}, "report of another conversion"),
        ({"output": output, "media": output}, "neither a folder nor a zip"),
    ]:
        with pytest.raises(converter.ConversionError, match=words):
            package(folder=tmp_path / "out", **arguments)
    assert list(tmp_path.iterdir()) == []
    done = run("eco-mic", output, "--settings", tmp_path / "no.toml", "-o", tmp_path / "out")
    assert (done.returncode, "no.toml" in done.stderr) == (2, True)
