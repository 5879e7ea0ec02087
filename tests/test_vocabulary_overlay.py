"""The operator's own tables: writing the built-in ones out, and laying edited ones over them."""

import pickle

import pytest

from converter import vocabulary
from converter.errors import ConversionError

BUILT_IN = vocabulary.load()


@pytest.fixture
def overlay(tmp_path):
    def overlay(files, encoding="utf-8"):
        for name, text in files.items():
            (tmp_path / name).write_bytes(text.encode(encoding))
        return vocabulary.load(tmp_path)

    return overlay


def test_the_unmapped_list_filled_in_with_italian_excel(overlay):
    text = "legacy;sia;count\r\nunità minima;UNITA DOCUMENTARIA;12\r\ncategoria;;3\r\n"
    levels = overlay({"level.csv": text}, "cp1252").tables["level"]
    assert levels == BUILT_IN.tables["level"] | {"unitaminima": "Unità documentaria"}


def test_a_row_replaces_the_built_in_one_for_that_run_only(overlay):
    assert overlay({"level.csv": "legacy,sia\nParte,Serie"}).tables["level"]["parte"] == "Serie"
    assert vocabulary.load() == BUILT_IN


def test_redirecting_an_identity_row_leaves_the_closed_list_whole(overlay):
    levels = overlay({"level.csv": "legacy,sia\nAnnesso,Allegato\nunito,Annesso"}).tables["level"]
    assert (levels["annesso"], levels["unito"]) == ("Allegato", "Annesso")


def test_a_table_may_come_in_several_files(overlay):
    files = {"level.a.csv": "legacy,sia\nx,Serie", "Level.2.CSV": "legacy,sia\nX,serie\ny,Fondo"}
    assert overlay(files).tables["level"] == BUILT_IN.tables["level"] | {"x": "Serie", "y": "Fondo"}


def test_a_row_sorted_above_the_header_counts_and_a_title_does_not(overlay):
    levels = overlay({"level.csv": "Livelli,marzo\na,Serie\nlegacy,sia\nz,Fondo"}).tables["level"]
    assert levels == BUILT_IN.tables["level"] | {"a": "Serie", "z": "Fondo"}


def test_other_files_are_passed_over(overlay):
    assert overlay({"notes.txt": "x", "._level.csv": "x", "~$level.csv": "x", "mine.xlsx": "x"}) == BUILT_IN


def test_an_open_table_takes_any_term(overlay):
    assert overlay({"country.csv": "legacy,sia\nPER,Perù"}).tables["country"]["per"] == "Perù"


def test_a_word_list_takes_yes_and_no(overlay):
    tables = overlay({"not-a-system.csv": "legacy,sia\nvecchio,si\nid,NO"}).tables
    assert (tables["not-a-system"]["vecchio"], tables["not-a-system"]["id"]) == ("Sì", "No")


def test_merges_keep_their_order_and_spelling(overlay):
    text = "Custodian;Creator\nSC 2;SP 9\n;\nSC-1;SP-1\nSC 2;SP 9"
    assert overlay({"agent-merges.csv": text}).merges == (("SP 9", "SC 2"), ("SP-1", "SC-1"))


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (
            {"support.csv": "legacy,sia\nx,Carta\ny,Pergamene"},
            r'support\.csv, row 3: "Pergamene" is not.*Did you mean "Pergamena".*Carta; Nastro magnetico',
        ),
        ({"status.csv": "legacy,sia\nx,Validata"}, "row 2.*allowed terms are: Bozza; Pubblicata"),
        ({"placeholder.csv": "legacy,sia\nx,forse"}, "row 2.*allowed terms are: No; Sì"),
        ({"level.csv": "legacy,sia\nx,Serie\nX.,Fondo"}, r"level\.csv, row 3.*level\.csv, row 2"),
        (
            {"level.a.csv": "legacy,sia\nx,Serie", "level.b.csv": "legacy,sia\nx,Fondo"},
            r"level\.b\.csv, row 2.*level\.a\.csv, row 2",
        ),
        ({"placeholder.csv": "legacy,sia\n?,Sì"}, "row 2.*no Latin letter or digit"),
        ({"country.csv": "legacy,sia\nx,a\x01b"}, "row 2.*invisible character"),
        ({"levels.csv": "legacy,sia"}, r'levels\.csv: there is no table "levels".*Did you mean "level"'),
        ({"agent-merges.csv": "creator,custodian\nSP-1,"}, r"agent-merges\.csv, row 2.*both"),
        ({"level.xlsx": "x", "level.csv": "legacy,sia\nx,"}, r"level\.xlsx.*Save the workbook"),
    ],
)
def test_a_mistake_is_refused_with_its_place_and_remedy(overlay, files, message):
    with pytest.raises(ConversionError, match=message):
        overlay(files)


def test_a_workbook_may_lie_beside_its_csv_copy(overlay):
    assert overlay({"level.xlsx": "x", "level.csv": "legacy,sia\nx,Serie"}).tables["level"]["x"] == "Serie"


def test_a_missing_folder_is_refused(tmp_path):
    with pytest.raises(ConversionError, match="icar-convert mappings DIR"):
        vocabulary.load(tmp_path / "none")


def test_a_vocabulary_can_be_sent_to_a_worker():
    assert pickle.loads(pickle.dumps(BUILT_IN)) == BUILT_IN


def test_exported_tables_passed_back_change_nothing(tmp_path):
    folder = tmp_path / "new" / "tables"
    vocabulary.export(folder)
    assert {path.stem for path in folder.iterdir()} == {*BUILT_IN.tables, vocabulary.MERGES}
    assert (folder / "level.csv").read_bytes().startswith("\ufefflegacy;sia\r\n".encode())
    assert vocabulary.load(folder) == BUILT_IN


def test_a_second_export_restores_missing_tables(tmp_path):
    vocabulary.export(tmp_path)
    (tmp_path / "level.csv").unlink()
    vocabulary.export(tmp_path)
    assert (tmp_path / "level.csv").is_file()


def test_export_writes_nothing_beside_an_edited_table(tmp_path):
    (tmp_path / "level.csv").write_text("mine")
    with pytest.raises(ConversionError, match=r"different level\.csv"):
        vocabulary.export(tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_export_onto_a_file_is_refused(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(ConversionError, match="Name another folder"):
        vocabulary.export(tmp_path / "file")
