"""The command line, its exit statuses, and what it does to the files around it."""

import gzip
import json
import os
import re
import subprocess
import sys
import zipfile
from contextlib import suppress

import pytest
import typer
from builders import component, creator, custodian, ead, envelope, parent
from support import COMMAND, EPOCH, ROOT, Result, convert, parse, run, texts

import converter
from benchmarks import dumps
from converter.cli.commands import app
from converter.validation import Validator

CLEAN = envelope(ead(title="Comunità di Valdoro – l’archivio"), creator())
DANGLING = envelope(ead(more=parent("ALTROVE")))
PARTLY_BAD = envelope(ead(), creator(name=""))


@pytest.fixture
def dump(tmp_path, monkeypatch):
    """Writes in.xml in the working folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", EPOCH)

    def write(text=CLEAN):
        (tmp_path / "in.xml").write_text(text, "utf-8")
        return tmp_path / "in.xml"

    return write


@pytest.mark.parametrize(
    ("text", "flags", "status"),
    [(CLEAN, ["--strict"], 0), (DANGLING, [], 0), (DANGLING, ["--strict"], 1), (PARTLY_BAD, [], 1)],
)
def test_exit_status_with_an_output(text, flags, status, dump, tmp_path):
    done = run("convert", dump(text), "-o", "out.xml", *flags)
    assert (done.returncode, done.stdout) == (status, "")
    assert "No schema was applied" in done.stderr
    assert Result(tmp_path / "out.xml").summary["exit_status"] == status
    assert sorted(os.listdir()) == ["in.xml", "out.report", "out.xml"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["in.xml"], "--output"),
        (["absent.xml", "-o", "out.xml"], "absent.xml"),
        (["in.xml", "-o", "in.xml"], "would overwrite"),
        ([".", "-o", "in.xml"], "would overwrite"),
        (["in.xml", "-o", "."], "is a folder"),
        (["in.xml", "-o", "nowhere/out.xml"], "no folder"),
        (["in.xml", "-o", "out.xml", "--report", "in.xml"], "needs a folder"),
        (["in.xml", "-o", "out.xml", "--jobs", "0"], "--jobs"),
        (["in.xml", "-o", "out.xml", "--split-size", "big"], "--split-size"),
        (["in.xml", "-o", "-", "--split-size", "1MB"], "--split-size"),
        (["in.xml", "-o", "out.xml", "--schema", "absent.xsd"], "absent.xsd"),
        (["in.xml", "-o", "out.xml", "--mappings", "absent"], "absent"),
    ],
)
def test_bad_call_exits_2_and_writes_nothing(arguments, words, dump):
    source = dump()
    done = run("convert", *arguments)
    assert done.returncode == 2
    assert words in done.stderr
    assert (os.listdir(), source.read_text("utf-8")) == (["in.xml"], CLEAN)


def test_pipes_give_the_same_bytes_in_any_locale(dump, tmp_path):
    expected = convert(tmp_path, dump()).output.read_bytes()
    environment = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = run("convert", "-", "-o", "-", "--quiet", input=CLEAN.encode(), text=False, env=environment)
    assert (done.returncode, done.stdout, done.stderr) == (0, expected, b"")
    assert (tmp_path / "icar-convert.report/summary.json").exists()


def _zipped(data):
    with zipfile.ZipFile("dump.zip", "w") as archive:
        archive.writestr("../../evil/dump.xml", data)
        archive.writestr("foto.jpg", b"\xff\xd8\xff\xe0")
    with open("dump.zip", "rb") as file:  # noqa: PTH123
        return file.read()


DECLARED = '<?xml version="1.0" encoding="{}"?>\n' + CLEAN


@pytest.mark.parametrize(
    ("make", "finding"),
    [
        (lambda: CLEAN.encode("utf-8-sig"), None),
        (lambda: DECLARED.format("UTF-16").encode("utf-16"), None),
        (lambda: DECLARED.format("ISO-8859-1").encode("cp1252"), None),
        (lambda: CLEAN.replace("\n", "\r\n").encode(), None),
        (lambda: gzip.compress(CLEAN.encode()), None),
        (lambda: _zipped(CLEAN), "skipped-file"),
        (lambda: DECLARED.format("UTF-8").encode("cp1252"), "repaired-encoding"),
        (lambda: ("\n\n" + DECLARED.format("UTF-8")).encode(), "repaired-prolog"),
        (lambda: CLEAN.replace("Valdoro", "Val\x02doro").encode(), "repaired-control-character"),
        (lambda: CLEAN.replace("à", "&agrave;").encode(), "repaired-entity"),
    ],
)
def test_a_file_as_people_bring_it_gives_the_same_output(make, finding, dump, tmp_path):
    clean = convert(tmp_path / "clean", dump())
    (tmp_path / "brought").write_bytes(make())
    result = convert(tmp_path / "result", tmp_path / "brought")
    assert result.output.read_bytes() == clean.output.read_bytes()
    assert set(result.summary["findings"]) - set(clean.summary["findings"]) == ({finding} - {None})


def test_italian_summary_and_findings(dump, tmp_path):
    done = run("convert", dump(DANGLING), "-o", "out.xml", "--lang", "it")
    assert "Nessuno schema applicato" in done.stderr
    assert "non è in questo export" in Result(tmp_path / "out.xml").findings("dangling-link")[0]["message"]


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["convert", "in.xml"], 2, "manca l'opzione '--output'"),
        (["convert", "in.xml", "-o", "out.xml", "--jobs", "due"], 2, "richiede un numero intero"),
        (["convert", "in.xml", "-o", "out.xml", "--split-size", "molto"], 2, "non è una dimensione"),
        (["convert", "in.xml", "-o", "out.xml", "--mappings", "in.xml"], 2, "non è un file .xlsx"),
        (["inspect", "in.xml"], 0, "pacchetto ICAR-IMPORT 1"),
        (["inspect", "assente.xml"], 2, "inesistente"),
        (["validate", "in.xml", "--schema", "assente.xsd"], 2, "impossibile leggere lo schema"),
        (["mappings", "tabelle"], 0, "Le tabelle sono in tabelle"),
    ],
)
def test_every_command_speaks_italian(arguments, status, words, dump):
    dump()
    done = run(*arguments, "--lang=it")
    said = done.stdout + done.stderr
    assert (done.returncode, words in said) == (status, True), said
    assert not re.search(r"\b(the|is|not|cannot|records|Error|Usage)\b", said)


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a pseudo-terminal")
def test_a_terminal_shows_both_passes_with_their_totals_and_the_time_left(dump):
    dump()
    screen, terminal = os.openpty()
    command = [*COMMAND, "convert", "in.xml", "-o", "-", "--lang", "it"]
    environment = os.environ | {"TERM": "xterm", "COLUMNS": "100", "NO_COLOR": "1"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal, env=environment) as process:
        os.close(terminal)
        shown = b""
        with suppress(OSError):
            while block := os.read(screen, 4096):
                shown += block
        os.close(screen)
        assert process.stdout.read().startswith(b"<?xml")
    text = re.sub(r"\x1b\[[\d;?]*\w", "", shown.decode())
    assert re.search(r"Lettura .*100% 0.0/0.0 MB +0:00:00 alla fine", text)
    assert re.search(r"Scrittura .*100% 2/2 +0:00:00 alla fine", text)


def test_the_guide_names_only_options_that_exist():
    guide = (ROOT / "docs/guida.md").read_text("utf-8")
    commands = typer.main.get_command(app).commands
    for command, arguments in re.findall(r"^    icar-convert (\S+) (.*)", guide, re.MULTILINE):
        known = {name for parameter in commands[command].params for name in parameter.opts}
        assert set(re.findall(r"(?<!\S)--?[a-z-]+", arguments)) <= known


def test_a_rerun_replaces_its_own_files_and_no_others(dump, tmp_path):
    first = convert(tmp_path, dump(PARTLY_BAD))
    (first.report / "appunti.txt").write_text("mio")
    (first.report / "findings.csv").write_text("annotato")
    convert(tmp_path, dump(CLEAN))
    assert not (first.report / "rejected").exists()
    assert (first.report / "appunti.txt").read_text() == "mio"
    assert (first.report / "findings.1.csv").read_text() == "annotato"
    assert first.findings("missing-name") == []


def test_output_and_report_inside_the_input_folder_are_not_read_back(dump, tmp_path):
    dump(PARTLY_BAD)
    summaries = [convert(tmp_path, tmp_path).summary for _ in range(2)]
    assert summaries[0] == summaries[1]


def test_schema_comes_from_the_environment_and_validate_gives_three_statuses(dump, tmp_path, schema, monkeypatch):
    monkeypatch.setenv("ICAR_SCHEMA", str(schema))
    assert "valid against" in run("convert", dump(), "-o", "out.xml").stderr
    assert run("validate", "out.xml").returncode == 0

    (tmp_path / "bad.xml").write_text(
        (tmp_path / "out.xml").read_text("utf-8").replace(">Completa<", ">Tutta<", 1), "utf-8"
    )
    done = run("validate", "out.xml", "bad.xml")
    assert done.returncode == 1
    assert re.match(r"bad\.xml:\d+: F1: \w+\d+: ", done.stdout)
    verdict = json.loads(run("validate", "bad.xml", "--json").stdout)
    assert (verdict["valid"], verdict["errors"][0]["record"]) == (False, "F1")
    assert run("validate", "out.xml", "absent.xml").returncode == 2


def test_inspect_says_what_the_dump_holds_and_writes_nothing(dump):
    typed = custodian("SC-00000001", more="<tipologia>cenacolo</tipologia>")
    dump(envelope(ead(more=parent("ALTROVE"), components=[component("U1")]), typed, system="ARC-ICAR"))
    found = json.loads(run("inspect", "in.xml", "--json").stdout)
    (file,) = found["files"]
    assert (file["formats"], file["dialect"], file["records"]) == (["ICAR-IMPORT 1"], "Archimista", 3)
    assert found["records"]["unita-archivistica"]["read"] == 1
    assert found["dangling_links"] == {"count": 1, "targets": {"ALTROVE": 1}}
    assert found["unmapped_terms"] == {"body-type": {"cenacolo": 1}}
    assert all(words in run("inspect", "in.xml").stdout for words in ("Archimista", "ALTROVE", "cenacolo"))
    assert os.listdir() == ["in.xml"]


@pytest.mark.parametrize(
    ("name", "dialect"),
    [
        ("archimista", "Archimista"),
        ("metafad", "metaFAD"),
        ("metafad-cat-san", "metaFAD"),
        ("teca", "Teca"),
        ("gea", "GEA"),
        ("agents", None),
    ],
)
def test_inspect_names_the_dialect(name, dialect):
    found = json.loads(run("inspect", ROOT / "samples" / name / "input", "--json").stdout)
    assert {file["dialect"] for file in found["files"] if file["records"]} == {dialect}


def test_exported_tables_pass_back_unchanged(dump, tmp_path):
    assert run("mappings", "tables").returncode == 0
    with_tables = convert(tmp_path / "a", dump(), mappings=tmp_path / "tables")
    assert with_tables.output.read_bytes() == convert(tmp_path / "b", dump()).output.read_bytes()


@pytest.mark.parametrize("shape", dumps.SHAPES)
def test_jobs_change_no_byte(shape, dump, tmp_path):
    source = dumps.write(shape, 2_500_000, tmp_path / "big.xml")
    one, two = (convert(tmp_path / str(jobs), source, jobs=jobs) for jobs in (1, 2))
    assert one.summary["values"]["lost"] == 0
    assert one.output.read_bytes() == two.output.read_bytes()
    for file in one.report.glob("*.*"):
        assert file.read_bytes() == (two.report / file.name).read_bytes()


def test_a_script_without_a_main_guard_can_use_workers(dump, tmp_path):
    dumps.write("agents", 2_500_000, tmp_path / "big.xml")
    (tmp_path / "script.py").write_text(
        "import converter\nprint(converter.convert('big.xml', 'o.xml', jobs=2).exit_status)"
    )
    done = subprocess.run([sys.executable, "script.py"], capture_output=True, text=True, check=True)
    assert done.stdout == "0\n"


def test_split_parts_keep_the_size_and_the_order(dump, tmp_path, schema):
    source = dumps.write("cat-san", 150_000, tmp_path / "big.xml")
    whole = convert(tmp_path / "whole", source)
    assert run("convert", source, "-o", "out.xml", "--split-size", "20kB").returncode == 0
    many = len(list(tmp_path.glob("out-*.xml")))
    summary = converter.convert(source, "out.xml", split_size=60_000)

    parts = sorted(tmp_path.glob("out-*.xml"))
    assert [part.name for part in parts] == summary.outputs
    assert 2 < len(parts) < many
    assert all(part.stat().st_size <= 60_000 for part in parts)
    assert [each for part in parts for each in texts(parse(part), "//recordHeader/id")] == texts(
        whole.root, "//recordHeader/id"
    )
    validator = Validator(schema)
    assert [violation for part in parts for violation in validator.validate_file(part)] == []


def test_a_record_larger_than_the_split_size_is_whole_and_reported(dump, tmp_path):
    source = dump(envelope(creator("P1"), ead(components=[component(f"U{n}") for n in range(30)]), creator("P2")))
    summary = converter.convert(source, "out.xml", split_size=6000)
    assert [texts(parse(name), "//recordHeader/id") for name in summary.outputs] == [["P1"], ["F1"], ["P2"]]
    assert [row["file"] for row in Result(tmp_path / "out.xml").findings("oversize-part")] == ["out-002.xml"]


@pytest.mark.parametrize("command", ["convert", "validate", "inspect", "mappings"])
def test_the_manual_has_every_option(command):
    help_text = subprocess.run([*COMMAND, command, "--help"], capture_output=True, text=True, check=True).stdout
    manual = (ROOT / "docs/usage.md").read_text("utf-8")
    assert f"icar-convert {command}" in manual
    assert [option for option in re.findall(r"--[a-z-]+", help_text) if option not in manual] == []


def test_public_interface():
    assert converter.__all__ == ["ConversionError", "Packages", "Summary", "convert", "eco_mic"]
