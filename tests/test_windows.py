"""What Windows does otherwise, played on any system: above all, a file that is open cannot be renamed or deleted."""

import errno
import os
import sqlite3
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest
from builders import creator, ead, envelope

import converter
from converter import ConversionError
from converter.index import database
from converter.output.destination import Destination
from converter.output.drafts import put_in_place, temporary_folder
from converter.report.folder import ReportFolder

EARLIER = ["index.html", "findings.csv", "decisions.xlsx", "rejected/1.xml", "records/a.html", "records/b.html"]
LATER = ["index.html", "findings.csv", "decisions.xlsx", "mets/1.xml", "records/b.html", "records/c.html"]


@pytest.fixture(autouse=True)
def workplace(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def publish(text, names, parts=1, is_split=False, inputs=()):
    folder = ReportFolder(Path("out.report"))
    for each in inputs:
        folder.protect(Path(each))
    with temporary_folder(Path()) as draft, temporary_folder(Path()) as output:
        files = [output / f"{number}.part" for number in range(parts)]
        for file in (*files, *(draft / name for name in names)):
            file.parent.mkdir(exist_ok=True)
            file.write_text(text)
        put_in_place(files, Destination.named("out.xml", is_split), draft, folder)


def on_disk():
    return {path.as_posix(): path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def hold_open(monkeypatch, name):
    """Neither the file nor a folder above it can then be renamed, replaced or deleted."""
    held = Path(name).resolve()

    def guarded(function):
        def call(*paths, **options):
            if any(held.is_relative_to(Path(path).resolve()) for path in paths):
                raise PermissionError(13, "Permission denied", str(paths[0]), None, str(paths[-1]))
            return function(*paths, **options)

        return call

    for function in ("rename", "replace"):
        monkeypatch.setattr(os, function, guarded(getattr(os, function)))
    monkeypatch.setattr(Path, "unlink", guarded(Path.unlink))


@pytest.mark.parametrize(
    "name", ["out.xml", "out.report/.icar-convert-manifest", *(f"out.report/{n}" for n in EARLIER)]
)
def test_an_open_file_is_named_and_nothing_changes(name, monkeypatch):
    publish("earlier", EARLIER)
    Path("out.report/decisions.xlsx").write_text("edited")
    before = on_disk()
    hold_open(monkeypatch, name)
    with pytest.raises(ConversionError, match="Close it") as stop:
        publish("later", LATER)
    assert Path(str(stop.value).partition(" cannot be replaced")[0]).resolve() == Path(name).resolve()
    assert on_disk() == before


@pytest.mark.parametrize("failure", [PermissionError(13, "Permission denied"), KeyboardInterrupt()])
@pytest.mark.parametrize("has_earlier", [True, False])
def test_whichever_rename_fails_all_is_undone(failure, has_earlier, monkeypatch):
    if has_earlier:
        publish("earlier", EARLIER, parts=4, is_split=True)
        Path("out.report/records/b.html").write_text("edited")
    before = on_disk()
    replace = os.replace
    for failing in range(100):
        calls = iter(range(1000))

        def flaky(source, target, calls=calls, failing=failing):
            if not Path(source).is_dir() and next(calls) == failing:
                raise failure
            replace(source, target)

        monkeypatch.setattr(os, "replace", flaky)
        try:
            publish("later", LATER, parts=3, is_split=True)
            break
        except (ConversionError, KeyboardInterrupt):
            assert on_disk() == before
    assert failing > 5
    later = {name for name, content in on_disk().items() if content == b"later"}
    assert later == {"out-001.xml", "out-002.xml", "out-003.xml", *(f"out.report/{name}" for name in LATER)}
    assert b"earlier" not in on_disk().values()
    assert (on_disk().get("out.report/records/b.1.html") == b"edited") == has_earlier
    assert not Path("out.report/rejected").exists()


def test_what_cannot_be_moved_back_is_not_deleted(monkeypatch):
    publish("earlier", EARLIER)
    replace, calls = os.replace, iter(range(1000))

    def failing_for_good(source, target):
        if next(calls) > 3:
            raise PermissionError(13, "Permission denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", failing_for_good)
    with pytest.raises(ConversionError, match="earlier files that are missing are in"):
        publish("later", LATER)
    assert list(on_disk().values()).count(b"earlier") == len(EARLIER) + 1


def test_a_delete_that_fails_leaves_the_new_files_whole(monkeypatch):
    def deny(*_, **__):
        raise PermissionError(13, "Permission denied")

    publish("earlier", EARLIER)
    with monkeypatch.context() as patch:
        patch.setattr(os, "unlink", deny)
        publish("later", LATER)
    assert {Path(name).read_text() for name in ("out.xml", *(f"out.report/{name}" for name in LATER))} == {"later"}


def test_a_workbook_that_was_edited_or_given_as_mappings_is_never_lost():
    workbook = Path("out.report/decisions.xlsx")
    publish("first", EARLIER)
    workbook.write_text("edited")
    publish("second", EARLIER, inputs=[workbook])
    publish("second", EARLIER, inputs=[workbook])
    publish("third", ["index.html"], inputs=[workbook])
    kept = {path.name: path.read_text() for path in Path("out.report").glob("*.xlsx")}
    assert kept == {"decisions.1.xlsx": "edited", "decisions.xlsx": "second"}


def test_a_rerun_with_the_output_open_keeps_the_earlier_report(monkeypatch):
    Path("in.xml").write_text(envelope(ead(), creator("P1", "")))
    converter.convert("in.xml", "out.xml", jobs=1)
    Path("in.xml").write_text(creator())
    before = on_disk()
    hold_open(monkeypatch, "out.xml")
    with pytest.raises(ConversionError, match=r"impossibile sostituire .*out\.xml .*Chiudilo"):
        converter.convert("in.xml", "out.xml", jobs=1, lang="it")
    assert on_disk() == before


def test_a_disk_that_fails_once_to_take_the_output_changes_nothing(monkeypatch):
    """The system reports such a failure only to the first who asks."""
    Path("in.xml").write_text(ead())
    converter.convert("in.xml", "out.xml", jobs=1)
    Path("in.xml").write_text(creator())
    before = on_disk()
    failures = [OSError(errno.ENOSPC, "No space left on device")]

    def fsync(_):
        if failures:
            raise failures.pop()

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(ConversionError, match=r"out\.xml"):
        converter.convert("in.xml", "out.xml", jobs=1)
    assert on_disk() == before


def test_a_draft_folder_is_not_made_with_the_mode_that_windows_hands_down(monkeypatch):
    modes, mkdir = [], os.mkdir
    monkeypatch.setattr(os, "mkdir", lambda path, mode=0o777: modes.append(mode) or mkdir(path, mode))
    publish("text", EARLIER)
    assert set(modes) == {0o777}


def test_the_null_device_needs_no_folder(monkeypatch):
    monkeypatch.setattr(Path, "resolve", lambda path: Path("no-such-folder") / path.name)
    assert Destination.named(os.devnull, False).is_stream


def test_the_index_opens_on_a_share(tmp_path):
    assert database.uri(PureWindowsPath(r"\\server\temp\a b\index")) == "file:////server/temp/a%20b/index"
    assert database.uri(PureWindowsPath(r"C:\Temp\index")) == "file:///C:/Temp/index"
    path = tmp_path / "100% è #1"
    with closing(sqlite3.connect(path)) as index:
        index.execute("PRAGMA user_version = 7")
    with database.reading(path) as index:
        assert index.execute("PRAGMA user_version").fetchone() == (7,)
