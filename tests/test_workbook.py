"""decisions.xlsx: what the report asks, and the answers coming back through --mappings."""

import os
import shutil
import subprocess

import openpyxl
import pytest
from builders import creator, custodian, ead, envelope
from support import EPOCH, convert

from converter import resources, vocabulary
from converter.errors import ConversionError

FORMULA = '=HYPERLINK("x";"lega, antica")'
BODY_TYPE = "cpfDescription/identity//otherEntityType/term"


def typed(record_id, name, body_type):
    described = f'<localDescription localType="tipologiaEnte"><term>{body_type}</term></localDescription>'
    return creator(record_id, name, description=described)


DUMP = envelope(
    typed("P1", "Regola di Valdoro", "regola montana"),
    typed("P2", "Regola di Pian di Sotto", "Regola  Montana."),
    typed("P3", "Cenacolo dei Gelsi", "cenacolo"),
    typed("P4", "Lega dei mugnai", FORMULA),
    typed("P5", "Società del 12", "0012"),
    creator("P6", "Valli, Ugo", "person", description='<existDates><date standardDate="1901">1901</date></existDates>'),
    custodian("007", "Ugo Valli"),
    custodian("C2", "Cenacolo dei Gelsi"),
)


def rows(path, sheet):
    """By the first cell."""
    header, *rest = openpyxl.load_workbook(path)[sheet].values
    return {row[0]: dict(zip(header, row, strict=True)) for row in rest}


def answer(path, copy, **sheets):
    """Fills in the column that has the drop-down, as an archivist would."""
    book = openpyxl.load_workbook(path)
    for name, answers in sheets.items():
        sheet = book[name.replace("_", "-")]
        (drop_down,) = sheet.data_validations.dataValidation
        column = next(iter(drop_down.sqref)).min_col
        for row in sheet.iter_rows(min_row=2):
            if row[0].value in answers:
                row[column - 1].value = answers[row[0].value]
    book.save(copy)
    return copy


def offered(path, sheet):
    book = openpyxl.load_workbook(path)
    (drop_down,) = book[sheet].data_validations.dataValidation
    name, _, cells = drop_down.formula1.partition("!")
    return [cell.value for (cell,) in book[name][cells]]


def saved(path, **sheets):
    book = openpyxl.Workbook()
    for name, own in sheets.items():
        sheet = book.create_sheet(name.replace("_", "-"))
        for row in own:
            sheet.append(row)
    book.save(path)
    return path


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOURCE_DATE_EPOCH", EPOCH)
        return convert(tmp_path_factory.mktemp("first"), DUMP)


@pytest.fixture(scope="module")
def asked(first):
    return first.report / "decisions.xlsx"


@pytest.fixture(scope="module")
def terms(asked):
    return offered(asked, "body-type")


def test_a_sheet_asks_for_each_term_once_with_its_count_and_an_example(asked):
    header, commonest, *_ = openpyxl.load_workbook(asked)["body-type"].values
    assert header[:3] == ("legacy", "sia", "count")
    assert (vocabulary.key(commonest[0]), *commonest[1:3]) == ("regolamontana", None, 2)
    assert tuple(rows(asked, "body-type")["cenacolo"].values()) == ("cenacolo", None, 1, "P3", "Cenacolo dei Gelsi")


def test_the_drop_downs_hold_the_closed_lists(asked, terms):
    assert sorted(terms) == sorted(set(vocabulary.load().tables["body-type"].values()))
    assert sorted(offered(asked, "agent-merges")) == ["No", "Sì"]


def test_a_candidate_merge_has_both_ids_names_and_dates(asked):
    pair = list(rows(asked, "agent-merges")["P6"].values())
    assert pair == ["P6", "Valli, Ugo", "1901", "007", "Ugo Valli", None, None]


def test_users_text_is_text_in_every_cell(asked, first):
    cells = [cell for sheet in openpyxl.load_workbook(asked) for row in sheet for cell in row if cell.value]
    assert {cell.data_type for cell in cells if cell.column_letter != "C"} == {"s"}
    assert {FORMULA, "0012"} <= {cell.value for cell in cells}
    assert '"\'=HYPERLINK(""x"";""lega, antica"")";;1' in (first.report / "unmapped/body-type.csv").read_text("utf-8")


def test_two_rounds_keep_the_answers_of_both(asked, terms, tmp_path):
    one = answer(asked, tmp_path / "mine.xlsx", body_type={"cenacolo": terms[0]}, agent_merges={"P6": "Sì"})
    second = convert(tmp_path, DUMP, mappings=one)
    assert second.values("P3", BODY_TYPE) == [terms[0]]
    assert second.summary["totals"]["merged"] == 1

    # The second round's copy overwrites the first's.
    answers = {"body_type": {FORMULA: terms[1], "0012": terms[2]}, "agent_merges": {"P3": "No"}}
    third = convert(tmp_path, DUMP, mappings=answer(second.report / "decisions.xlsx", one, **answers))
    assert [third.values(each, BODY_TYPE) for each in ("P3", "P4", "P5")] == [[term] for term in terms[:3]]
    assert (third.summary["totals"]["merged"], third.findings("look-alike")) == (1, [])
    latest = third.report / "decisions.xlsx"
    assert next(iter(rows(latest, "body-type").values()))["sia"] is None
    assert {term: row["sia"] for term, row in rows(latest, "body-type").items() if row["sia"]} == {
        "cenacolo": terms[0],
        FORMULA: terms[1],
        "0012": terms[2],
    }
    assert {pair: row["merge"] for pair, row in rows(latest, "agent-merges").items()} == {"P6": "Sì", "P3": "No"}


def test_answers_saved_in_the_report_itself_outlast_reruns(terms, tmp_path):
    dump = envelope(typed("P3", "Cenacolo dei Gelsi", "cenacolo"))
    book = convert(tmp_path, dump).report / "decisions.xlsx"
    edited = answer(book, book, body_type={"cenacolo": terms[0]}).read_bytes()
    for _ in range(2):
        assert convert(tmp_path, dump, mappings=book).values("P3", BODY_TYPE) == [terms[0]]
    assert book.with_name("decisions.1.xlsx").read_bytes() == edited


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_workbook_saved_by_libreoffice(asked, terms, tmp_path):
    answers = {"body_type": {FORMULA: terms[0], "0012": terms[1]}, "agent_merges": {"P6": "Sì", "P3": "No"}}
    mine = answer(asked, tmp_path / "decisions.xlsx", **answers)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "saved", mine]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    loaded = vocabulary.load(tmp_path / "saved")
    assert sorted(loaded.decided["body-type"]) == [("0012", terms[1]), (FORMULA, terms[0])]
    assert (loaded.merges, loaded.distinct) == ((("P6", "007"),), (("P3", "C2"),))
    assert offered(tmp_path / "saved/decisions.xlsx", "body-type") == terms


def test_the_same_run_gives_the_same_workbook_later(asked, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", EPOCH)
    monkeypatch.setattr("time.time", lambda: 2_000_000_000.0)
    assert (convert(tmp_path, DUMP).report / "decisions.xlsx").read_bytes() == asked.read_bytes()


def test_an_unanswered_workbook_changes_nothing(asked):
    assert vocabulary.load(asked) == vocabulary.load()


def test_nothing_to_decide_gives_no_workbook(tmp_path):
    assert not (convert(tmp_path, envelope(ead())).report / "decisions.xlsx").exists()


def test_decisions_in_csv_files_are_carried_too_but_not_the_built_in_rows(terms, tmp_path):
    vocabulary.export(tmp_path / "tables")
    (tmp_path / "tables/level.mine.csv").write_text("legacy,sia\nripiano,serie", "utf-8")
    book = convert(tmp_path, DUMP, mappings=tmp_path / "tables").report / "decisions.xlsx"
    assert openpyxl.load_workbook(book).sheetnames == ["body-type", "level", "agent-merges", "lists"]
    assert {term: row["sia"] for term, row in rows(book, "level").items()} == {"ripiano": "Serie"}


def test_every_table_can_name_a_sheet():
    assert max(len(path.stem) for path in resources.MAPPINGS.glob("*.csv")) <= 31


def test_a_workbook_of_any_name_adds_to_the_csv_files_beside_it(tmp_path):
    (tmp_path / "level.csv").write_text("legacy,sia\nx,Serie")
    saved(tmp_path / "scelte di marzo.xlsx", level=[["Livelli"], [], ["SIA", "Legacy"], ["fondo", 12]], appunti=[["a"]])
    saved(tmp_path / "conti.xlsx", spese=[["a", "b"]])
    assert vocabulary.load(tmp_path).decided == {"level": [("x", "Serie"), ("12", "Fondo")]}


@pytest.mark.parametrize(("age", "decided"), [(-60, [("x", "Serie")]), (60, [("x", "Serie"), ("y", "Fondo")])])
def test_a_tables_workbook_counts_unless_its_csv_copy_is_newer(age, decided, tmp_path):
    (tmp_path / "level.csv").write_text("legacy,sia\nx,Serie")
    book = saved(tmp_path / "level.xlsx", Foglio1=[["legacy", "sia"], ["x", "Serie"], ["y", "Fondo"]])
    os.utime(book, (0, (tmp_path / "level.csv").stat().st_mtime + age))
    assert vocabulary.load(tmp_path).decided["level"] == decided


def test_the_sheet_of_merges_saved_as_csv_merges_only_what_was_answered(tmp_path):
    (tmp_path / "agent-merges.csv").write_text("creator;custodian;merge\nA;1;sì\nB;2;NO\nC;3;", "utf-8")
    loaded = vocabulary.load(tmp_path)
    assert (loaded.merges, loaded.distinct) == ((("A", "1"),), (("B", "2"),))


MERGES = ["creator", "custodian", "merge"]


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        ({"level": [["legacy", "sia"], ["x", "Seri"]]}, r'sheet level, row 2: "Seri" is not.*Did you mean "Serie"'),
        ({"level": [["termine", "sia"], ["x", "Serie"]]}, "sheet level: .*columns legacy and sia"),
        ({"livelli": [["legacy", "sia"], ["x", "Serie"]]}, 'sheet livelli: there is no table "livelli"'),
        ({"appunti": [["x"]]}, "no sheet of terms or merges"),
        ({"agent_merges": [MERGES, ["A", "1", "forse"]]}, 'row 2: "forse" is no answer'),
        ({"agent_merges": [MERGES, ["A", "1", "Sì"], ["A", "1", "No"]]}, "row 3: .*opposite.*row 2"),
        ({"agent_merges": [MERGES[:2], ["A", "1"]]}, "columns creator, custodian and merge"),
    ],
)
def test_a_mistake_is_refused_with_its_sheet_and_row(sheets, message, tmp_path):
    with pytest.raises(ConversionError, match=message):
        vocabulary.load(saved(tmp_path / "decisions.xlsx", **sheets))


@pytest.mark.parametrize(("name", "message"), [("decisions (1).xlsx", "damaged"), ("decisions.ods", "only .xlsx")])
def test_work_that_cannot_be_read_is_not_passed_over(name, message, tmp_path):
    (tmp_path / name).write_bytes(b"PK\x03\x04")
    with pytest.raises(ConversionError, match=message):
        vocabulary.load(tmp_path)
