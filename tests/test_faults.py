"""Interruptions, a full disk and hostile input: nothing half-written, nothing left behind, one line of message."""

import os
import signal
import subprocess
import sys
import time
import zipfile

import psutil
import pytest
from builders import component, creator, ead, envelope, record
from support import COMMAND, convert, run

from benchmarks import dumps

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="uses POSIX signals and Linux resource limits")

EARLIER = "an earlier output"
PATIENCE = 120


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    return dumps.write("tree", 15_000_000, tmp_path_factory.mktemp("large") / "dump.xml")


@pytest.fixture(autouse=True)
def workplace(tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    (tmp_path / "scratch").mkdir()
    (tmp_path / "work/out.xml").write_text(EARLIER)
    monkeypatch.chdir(tmp_path / "work")
    monkeypatch.setenv("TMPDIR", str(tmp_path / "scratch"))


def assert_untouched(tmp_path, message):
    assert message.count("\n") == 1, message
    assert (tmp_path / "work/out.xml").read_text() == EARLIER
    assert os.listdir(tmp_path / "work") == ["out.xml"]
    assert os.listdir(tmp_path / "scratch") == []


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def caught_writing(dump, tmp_path, jobs=2):
    """A run that has written part of its output, and its workers."""
    process = subprocess.Popen(
        [*COMMAND, "convert", dump, "-o", "out.xml", "--jobs", str(jobs)],
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    wait_until(lambda: any(part.stat().st_size > 100_000 for part in tmp_path.glob("work/.*/records.spool")))
    return process, psutil.Process(process.pid).children(recursive=True)


@pytest.mark.parametrize(
    ("number", "jobs"), [(signal.SIGINT, 2), (signal.SIGTERM, 2), (signal.SIGINT, 1), (signal.SIGTERM, 1)]
)
def test_a_signal_stops_the_run_cleanly(number, jobs, large, tmp_path):
    process, workers = caught_writing(large, tmp_path, jobs)
    # To the whole group, as a terminal sends Ctrl-C.
    os.killpg(process.pid, number)
    _, message = process.communicate(timeout=PATIENCE)
    assert (process.returncode, len(workers)) == (128 + number, jobs if jobs > 1 else 0)
    assert all(map(is_gone, workers))
    assert_untouched(tmp_path, message)


def test_a_killed_worker_stops_the_run_cleanly(large, tmp_path):
    process, workers = caught_writing(large, tmp_path)
    workers[0].kill()
    _, message = process.communicate(timeout=PATIENCE)
    assert process.returncode == 2
    assert "worker process died" in message
    assert all(map(is_gone, workers))
    assert_untouched(tmp_path, message)


def test_after_sigkill_the_workers_end_and_the_next_run_works(large, tmp_path):
    process, workers = caught_writing(large, tmp_path)
    process.kill()
    process.communicate(timeout=PATIENCE)
    wait_until(lambda: all(map(is_gone, workers)))
    assert (tmp_path / "work/out.xml").read_text() == EARLIER

    (tmp_path / "work/out.xml").unlink()
    (tmp_path / "work/small.xml").write_text(ead())
    assert run("convert", ".", "-o", "out.xml", "--strict").returncode == 0


def limited(name, size):
    import resource

    return lambda: resource.setrlimit(getattr(resource, name), (size, size))


def test_a_full_disk_under_the_index(tmp_path):
    # Deletes have no text, so the index is the first file to reach the limit.
    deletes = [record("", 'action="delete" type="ead3"', f"CA-{number}") for number in range(20_000)]
    (tmp_path / "in.xml").write_text(envelope(*deletes))
    done = run("convert", tmp_path / "in.xml", "-o", "out.xml", preexec_fn=limited("RLIMIT_FSIZE", 1_000_000))
    assert done.returncode == 2
    assert "disk space" in done.stderr
    assert_untouched(tmp_path, done.stderr)


def test_a_full_disk_under_the_text_of_the_records(large, tmp_path):
    done = run("convert", large, "-o", "out.xml", preexec_fn=limited("RLIMIT_FSIZE", 1_000_000))
    assert done.returncode == 2
    assert "disk space in the temporary folder (TMPDIR)" in done.stderr
    assert_untouched(tmp_path, done.stderr)


def test_a_full_disk_under_the_output(tmp_path):
    # Each indexed name becomes a whole record, so the output is the first file to reach the limit.
    names = ("".join(f"<famname>N{unit}.{number}</famname>" for number in range(20)) for unit in range(150))
    units = [component(f"U{unit}", more=f"<controlaccess>{each}</controlaccess>") for unit, each in enumerate(names)]
    (tmp_path / "in.xml").write_text(envelope(ead(components=units)))
    done = run("convert", tmp_path / "in.xml", "-o", "out.xml", preexec_fn=limited("RLIMIT_FSIZE", 2_000_000))
    assert done.returncode == 2
    assert "a disk is full" in done.stderr
    assert "(TMPDIR) and for out.xml." in done.stderr
    assert_untouched(tmp_path, done.stderr)


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_dump_converts_under_a_limit_on_address_space(jobs, large, tmp_path):
    # Saxon would abort here, if it had started in its own way.
    done = run("convert", large, "-o", "out.xml", "--jobs", str(jobs), preexec_fn=limited("RLIMIT_AS", 1_500_000_000))
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "work/out.xml").stat().st_size > large.stat().st_size / 2


def test_a_closed_pipe(tmp_path):
    dump = dumps.write("tree", 500_000, tmp_path / "in.xml")
    with subprocess.Popen(
        [*COMMAND, "convert", dump, "-o", "-"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        process.stdout.read(10)
        process.stdout.close()
        message = process.stderr.read().decode()
    assert process.returncode == 2
    assert "closed the pipe" in message
    assert_untouched(tmp_path, message)


WHOLE = envelope(ead("F1"), ead("F2"), ead("F3"))


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (WHOLE[: WHOLE.index("F3")], 6),
        (WHOLE[: WHOLE.index("</listRecords>")], 7),
        (WHOLE.replace("F2</unitid>", "F2</unitd>"), 5),
        (WHOLE + WHOLE, 8),
    ],
    ids=["cut within a record", "cut between records", "mismatched tag", "two documents"],
)
def test_a_truncated_or_malformed_file_never_passes(text, line, tmp_path):
    (tmp_path / "good.xml").write_text(creator())
    (tmp_path / "broken.xml").write_text(text)
    done = run("convert", tmp_path / "good.xml", tmp_path / "broken.xml", "-o", "out.xml")
    assert done.returncode == 2
    assert f"broken.xml, line {line}:" in done.stderr
    assert_untouched(tmp_path, done.stderr)


@pytest.mark.parametrize(
    ("prolog", "content", "status"),
    [
        ('<!DOCTYPE ead [<!ENTITY x SYSTEM "{trap}">]>', "<odd>&x;</odd>", 2),
        ('<!DOCTYPE ead SYSTEM "{trap}">', "", 0),
        ('<!DOCTYPE ead [<!ENTITY % x SYSTEM "{trap}"> %x;]>', "", 0),
        ('<?xml-stylesheet href="{trap}"?>', '<include xmlns="http://www.w3.org/2001/XInclude" href="{trap}"/>', 0),
        ("", '<odd xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:x {trap}">x</odd>', 0),
    ],
    ids=["entity", "DTD", "parameter entity", "XInclude", "schema location"],
)
def test_nothing_that_the_input_names_is_opened(prolog, content, status, tmp_path):
    # Opening a pipe that has no writer would block until the time-out.
    trap = tmp_path / "trap"
    os.mkfifo(trap)
    (tmp_path / "in.xml").write_text((prolog + ead(more=content)).format(trap=trap.as_uri()))
    assert run("convert", tmp_path / "in.xml", "-o", "out.xml", timeout=PATIENCE).returncode == status


def entity_bomb(path):
    entities = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))
    path.write_text(f'<!DOCTYPE ead [<!ENTITY e0 "ah">{entities}]>{ead(title="&e11;")}')


def zip_bomb(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive, archive.open("a.xml", "w") as member:
        member.write(b"<ead>")
        for _ in range(300):
            member.write(b" " * 2**20)


HOSTILE = {
    "entities": entity_bomb,
    "zip": zip_bomb,
    "nesting": lambda path: path.write_text(ead(components=["<c>" * 100_000 + "</c>" * 100_000])),
    "field": lambda path: path.write_text(ead(title="molto lungo " * 1_000_000)),
    "attribute": lambda path: path.write_text(ead(level="molto lungo " * 1_000_000)),
    "record": lambda path: path.write_text(ead(more=f"<odd>{'testo ' * 100_000}</odd>" * 100)),
    "elements": lambda path: path.write_text(ead(more="<a/>" * 7_000_000)),
}


@pytest.mark.parametrize("name", HOSTILE)
def test_input_past_a_limit_is_refused_under_a_memory_cap(name, tmp_path):
    HOSTILE[name](tmp_path / "hostile")
    done = run("convert", tmp_path / "hostile", "-o", "out.xml", preexec_fn=limited("RLIMIT_DATA", 500_000_000))
    assert done.returncode == 2
    assert "hostile" in done.stderr
    assert "limit" in done.stderr
    assert_untouched(tmp_path, done.stderr)


def test_ids_never_choose_a_path(tmp_path):
    mets = record('<mets xmlns="http://www.loc.gov/METS/"/>', header_id="/etc/../x")
    result = convert(tmp_path / "run", envelope(ead(), creator("../../../fuori", ""), mets))
    names = [path.relative_to(result.report).as_posix() for path in sorted(result.report.rglob("*.xml"))]
    assert names == ["mets/000001-_etc_x.xml", "rejected/000001-_fuori.xml"]


@pytest.mark.parametrize("units", [1, 400])
def test_200_000_ampersands_convert(units, tmp_path):
    text = "a &amp; b " * (200_000 // units)
    parts = [component(f"U{number}", more=f"<scopecontent><p>{text}</p></scopecontent>") for number in range(units)]
    result = convert(tmp_path / "run", envelope(ead(components=parts)))
    assert result.status == 0
    assert result.output.read_text("utf-8").count("a &amp; b") == 200_000


def test_a_tree_deeper_than_saxon_allows_converts(tmp_path):
    tree = ""
    for depth in range(150):
        tree = component(f"S{depth}", level="series", components=[tree])
    result = convert(tmp_path / "run", envelope(ead(components=[tree])))
    assert (result.status, len(result.records)) == (0, 151)
