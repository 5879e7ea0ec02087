import codecs

import pytest

from converter import spreadsheet
from converter.errors import ConversionError

COLUMNS = ("legacy", "sia")


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "table.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return list(spreadsheet.read(path, COLUMNS))

    return read


@pytest.mark.parametrize("value", ["=1+1", "+39 06", "-3", "@name", "\t=1", "\r=1", "'=1", "''-"])
def test_a_formula_is_guarded_and_comes_back(value):
    assert spreadsheet.guard(value) == "'" + value
    assert spreadsheet.unguard(spreadsheet.guard(value)) == value


@pytest.mark.parametrize("value", ["", "busta", "a=b", "'", "'900", "1-2"])
def test_other_values_are_untouched(value):
    assert spreadsheet.guard(value) == spreadsheet.unguard(value) == value


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_every_way_of_saving_reads_the_same(read, encoding, delimiter, newline):
    text = f"legacy{delimiter}sia{newline}d’unità{delimiter}Sì{newline}"
    assert read(text.encode(encoding)) == [(2, ("d’unità", "Sì"))]


def test_big_endian_utf_16(read):
    assert read(codecs.BOM_UTF16_BE + "legacy;sia\nà;b".encode("utf-16-be")) == [(2, ("à", "b"))]


@pytest.mark.parametrize("text", ["sep=;\r\nlegacy;sia\r\na;b", '"SEP=|"\nlegacy|sia\na|b', "sep=,\nlegacy;sia\na;b"])
def test_the_separator_line_is_not_a_row(read, text):
    assert read(text) == [(2, ("a", "b"))]


def test_columns_are_found_by_name(read):
    assert read("count; SIA ;Legacy;note, if any\n3; b\u00a0;a;x\n") == [(2, ("a", "b"))]


def test_rows_are_numbered_as_a_spreadsheet_shows_them(read):
    text = '\nlegacy;sia;count\n;;\n"two\nlines";b;1\n\n;;7\nshort\n'
    assert read(text) == [(4, ("two\nlines", "b")), (7, ("short", ""))]


def test_the_other_delimiters_are_text(read):
    assert read("legacy;sia\na, b, c;d, e\n") == [(2, ("a, b, c", "d, e"))]
    assert read('legacy,sia\n"a, b",c; d\n') == [(2, ("a, b", "c; d"))]


def test_a_comma_row_that_excel_saved_as_one_cell(read):
    assert read('legacy,sia,count\r\n"""a, b"",c,3"\r\n') == [(2, ("a, b", "c"))]


@pytest.mark.parametrize("title", ["Livelli da decidere\n", "Livelli, marzo;;\n\n", '"Livelli; marzo";2026\n'])
def test_a_title_may_stand_above_the_header(read, title):
    assert read(f"{title}legacy;sia\na;b\n") == [(title.count("\n") + 2, ("a", "b"))]


def test_a_cell_with_a_comma_is_quoted():
    assert spreadsheet.encode([("ente, antico", "", "3")]) == '\ufeff"ente, antico";;3\r\n'.encode()


def test_what_is_encoded_reads_back(read):
    content = spreadsheet.encode([COLUMNS, ("=a;b", 'città "x"')])
    assert content == '\ufefflegacy;sia\r\n"\'=a;b";"città ""x"""\r\n'.encode()
    assert read(content) == [(2, ("=a;b", 'città "x"'))]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "must name the columns legacy and sia"),
        (b"bb.;Busta\n", "must name the columns legacy and sia"),
        (b'legacy;sia\na;b\n"c;d\ne;f\n', "row 3: .*quotation marks"),
        (b"PK\x03\x04", "workbook"),
        (b"legacy;sia\n\x81;b", "not text"),
    ],
)
def test_an_unreadable_file_is_refused_by_name(read, content, message):
    with pytest.raises(ConversionError, match=rf"table\.csv.*{message}"):
        read(content)


def test_a_missing_file_is_refused(tmp_path):
    with pytest.raises(ConversionError, match="cannot be read"):
        list(spreadsheet.read(tmp_path / "none.csv", COLUMNS))
