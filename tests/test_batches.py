"""How the work is divided, and what is remembered between its parts, changes no result."""

import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest
from builders import component, creator, ead, envelope, parent
from support import EPOCH, convert

from converter.pipeline import run
from converter.pipeline.first.batch import Reader
from converter.pipeline.options import Options

AMOUNT = "did/physdescstructured/*"


def fonds(number, extent):
    """Each is below the next, and cites a creator that comes after them all."""
    did = (
        f"<physdesc>{extent}</physdesc><unitdate>sec. XV - {1600 + number % 3}</unitdate>"
        f'<origination><corpname identifier="P{number % 4}"><part>Comune</part></corpname></origination>'
    )
    return ead(f"F{number}", did=did, more=parent(f"F{number + 1}"), components=[component(f"U{number}")])


def files(result):
    return {path.name: path.read_bytes() for path in [result.output, *result.report.rglob("*.*")]}


@pytest.mark.parametrize("jobs", [1, 2])
def test_small_batches_and_spans_and_a_short_memory_change_no_byte(jobs, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", EPOCH)
    dump = tmp_path / "dump.xml"
    creators = [creator(f"P{number}", f"Comune {number}") for number in range(3)]
    dump.write_text(envelope(*(fonds(number, f"buste {number % 5 + 1}") for number in range(20)), *creators))
    whole = convert(tmp_path / "whole", dump, review="all")
    assert whole.values("F7", AMOUNT) == ["3", "Busta"]
    assert {row["value"] for row in whole.findings("dangling-link")} == {"P3", "F20"}

    monkeypatch.setattr("converter.pipeline.workers._BATCH_ITEMS", 3)
    monkeypatch.setattr("converter.index.links._PIECES_IN_A_SPAN", 3)
    monkeypatch.setattr("converter.pipeline.stylesheets._BATCHES_REMEMBERED", 2)
    monkeypatch.setattr("converter.pipeline.stylesheets._MOST_CHARACTERS", 1000)
    assert files(convert(tmp_path / "divided", dump, review="all", jobs=jobs)) == files(whole)


def test_a_run_remembers_no_reading_of_the_one_before(tmp_path):
    dump = envelope(fonds(1, "filzette 4"))
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables/extent-unit-complesso.csv").write_text("legacy,sia\nfilzette,Filza\n")
    assert convert(tmp_path / "before", dump).values("F1", AMOUNT) == []
    assert convert(tmp_path / "decided", dump, mappings=tmp_path / "tables").values("F1", AMOUNT) == ["4", "Filza"]
    assert convert(tmp_path / "after", dump).values("F1", AMOUNT) == []


def test_collecting_garbage_between_batches_changes_no_byte(tmp_path, monkeypatch):
    """Only a process of our own does so, hence the subprocess."""
    monkeypatch.setenv("SOURCE_DATE_EPOCH", EPOCH)
    dump, output = tmp_path / "dump.xml", tmp_path / "collected.xml"
    dump.write_text(envelope(*(fonds(number, f"buste {number + 1}") for number in range(6))))
    script = (
        "import sys; from converter import process; process.own(); from converter import convert\n"
        "from converter.pipeline import stylesheets, workers\n"
        "workers._BATCH_ITEMS, stylesheets._BATCHES_REMEMBERED = 2, 1\n"
        "convert(sys.argv[1], sys.argv[2], jobs=1)"
    )
    subprocess.run([sys.executable, "-c", script, dump, output], check=True)
    assert output.read_bytes() == convert(tmp_path / "whole", dump).output.read_bytes()


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_task_beside_the_parent_is_done_or_its_failure_raised(jobs, tmp_path):
    with run.started(Options(inputs=[tmp_path], jobs=jobs)) as work:
        # So many batches start the workers.
        list(work.pool.map(Reader, [[]] * 8))
        with work.pool.meanwhile(partial(Path.write_text, tmp_path / "done", "yes")):
            pass
        assert (tmp_path / "done").read_text() == "yes"
        with pytest.raises(FileNotFoundError), work.pool.meanwhile(partial(Path.touch, tmp_path / "no/folder")):
            pass
