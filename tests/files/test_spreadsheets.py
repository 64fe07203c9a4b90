"""Load tables give the same numbers however they were saved, or say which cell is in doubt."""

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechsim.core.errors import InputError, LimitError
from mechsim.files.spreadsheets import MOST_ROWS, Choice, parse_table, read_table

CURVE = ((0, -0.5), (30.5, 1250.75), (90, 4000))


def parse_curve(text):
    table = parse_table(text)
    return table.curve(table.guess)


def read_curve(path):
    table = read_table(path)
    return table.curve(table.guess)


@pytest.mark.parametrize(
    "text",
    [
        "0,-0.5\n30.5,1250.75\n90,4000",
        "angle, force\r\n0, -0.5\r\n30.5, 1250.75\r\n90, 4e3\r\n",
        "\ufeffИндикаторная диаграмма, вариант 7\n\nφ, °;F, Н\n0;−0,5\n;\n30,5;1 250,75\n90;4\u00a0000\n",
        "0\t-0,5\r30,5\t1250,75\r90\t4000\r",
        "0   -0,5\n30,5  1250,75\n  90 4000",
        'x,F\n0,"-0,5"\n"30,5","1250,75"\n90,4000',
        'x,F\n0,-.5\n30.5,"1,250.75"\n90,"4,000"',
        "sep=;\nx;F\n0;-0,5\n30,5;1.250,75\n90;4.000",
        ";x;F;note\n;0;-0.5;start\n;30.5;1250.75;\n;90;4000;end\n;Total;5250.25\nMeasured in 2024",
        "# a logger's file\n# 10 Hz, 2 channels\n0 -0.5\n30.5 1250.75\n90 4000",
        "| x | F |\n|---|---|\n| 0 | -0.5 |\n| 30.5 | 1250.75 |\n| 90 | 4000 |",
    ],
)
def test_spellings_of_one_table(text):
    assert parse_curve(text) == CURVE


def test_a_third_column_is_the_return_stroke_and_a_repeat_is_a_jump():
    assert parse_curve("s;out;back\n0;1;2\n0,1;3;4\n0,1;0;0") == ((0, 1, 2), (0.1, 3, 4), (0.1, 0, 0))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_encodings_of_a_csv_file(tmp_path, encoding):
    (path := tmp_path / "сила.csv").write_bytes("Ш;Н\r\n0;-0,5\r\n30,5;1250,75\r\n90;4\u00a0000".encode(encoding))
    assert read_curve(path) == CURVE


def test_a_workbook_with_a_cover_sheet_a_title_and_numbers_as_text(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = "Assignment 7"
    sheet = book.create_sheet("Data")
    for row in [["Gas force"], [], [None, "φ", "F"], [None, 0, -0.5], [], [None, "30,5", 1250.75], [None, 90, "4000"]]:
        sheet.append(row)
    book.save(path := tmp_path / "force.xlsx")
    assert read_curve(path) == CURVE
    sheet["C7"] = "=C6*2"
    book.save(path)
    with pytest.raises(InputError, match=r"force\.xlsx: Data: Row 7, column 3: The cell is empty"):
        read_curve(path)
    path.write_bytes(path.read_bytes()[:900])
    with pytest.raises(InputError, match="damaged"):
        read_curve(path)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "No table"),
        ("x\n1\n2", "No table"),
        ("0;1", "at least two rows"),
        ("0,1\n0,25\n0,5", "at least two rows"),
        ("x,F\n0,1,5\n1,2,5", "Row 2 .*decimal comma"),
        ("0,1\n1,2,5", "Row 2 .*decimal comma"),
        ("0,5,1,5\n1,5,2,5", "Row 1 .*decimal comma"),
        ("x;F\n0;0\n90;1,500", r"Row 3, column 2: .*may mean 1\.5 or 1500"),
        ("x;F\n0;0\n90;1.500", r"Row 3, column 2: .*may mean 1\.5 or 1500"),
        ("x;F\nNaN;0\n1;1\n2;2", "Row 2, column 1: “NaN”"),
        ("x;F\n#DIV/0!;0\n1;1\n2;2", "Row 2, column 1"),
        ("x;F\nO;0\n1;1\n2;2", "Row 2, column 1"),
        ("x;F\n0;0\n1;1\n2;", "Row 4, column 2: The cell is empty"),
        ("x;F\n0;0\n1;1\ninf;2", "Row 4, column 1"),
        ("x;F\n0;0\n1;1 kN\n2;2", "Row 3, column 2: “1 kN”"),
        ("x;F\n0;0\n1;1e999", "Row 3, column 2: A finite number"),
        ("a;b\n0;0\n50;1\n20;2", "turns back in row 4"),
        ("1;2;3;4\n5;6;7;8", "4 columns"),
        ("№;F\n1;100\n2;250\n3;400", "Row numbers are neither"),
        ("№;φ;F\n1;0;5\n2;60;6\n3;30;7", "Column 2, .* turns back in row 4"),
        ("φ;0;30;60\nF;100;250;400", "runs across"),
    ],
)
def test_what_is_in_doubt_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        parse_curve(text)


LOAD = ((0, 100), (30, 250), (60, 400))


def saved_in_every_way(text, folder):
    """The curve in a table with semicolons: pasted, in CSV files and in a workbook."""
    yield parse_curve(text)
    yield parse_curve(text.replace(";", "\t"))
    (folder / "load.csv").write_text(text, encoding="utf-8-sig")
    yield read_curve(folder / "load.csv")
    book = openpyxl.Workbook()
    for line in text.splitlines():
        book.active.append([None, *(int(cell) if cell.isdigit() else cell or None for cell in line.split(";"))])
    book.save(folder / "load.xlsx")
    yield read_curve(folder / "load.xlsx")


@pytest.mark.parametrize("start", [0, 1])
@pytest.mark.parametrize(
    "header",
    [
        "",
        *(f"{heading};φ;F\n" for heading in ("№", "№ п/п", "#", "N", "No.", "N°", "i", "Положение", "Lp.", "")),
        "a;b;c\n",
        "Table 2\n№;Угол;Сила\n;град;Н\n",
        "№;φ;F\n1;2;3\n",
        "№;φ;F\n0;1;2\n",
        "№;φ;F\n;1;2\n",
        "№;φ;F\n-;°;N\n1;2;3\n",
        "№;φ;F\n1;2;3\n-;°;N\n",
        "1;2;3\n№;φ;F\n",
        "1;2;3\n",
        ";0;1\n",
    ],
)
def test_numbers_of_rows_and_of_columns_are_not_data(header, start, tmp_path):
    text = header + "".join(f"{number};{at};{force}\n" for number, (at, force) in enumerate(LOAD, start))
    assert set(saved_in_every_way(text, tmp_path)) == {LOAD}


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("φ;F\n1;2\n10;100\n30;250", ((10, 100), (30, 250))),
        ("φ;F\n1;2\n0;100\n30;250\n60;400", LOAD),
        ("φ;F;note\n1;2;3\n0;100;start\n30;250\n60;400", LOAD),
        ("φ;F\n1;2\n360;5\n330;6", ((360, 5), (330, 6))),
        ("s;out;back\n1;2;3\n5;6;7\n10;8;9", ((5, 6, 7), (10, 8, 9))),
        ("φ;F;note\n1;2;any\n10;100;a\n30;250;b", ((10, 100), (30, 250))),
        ("F;φ;№\n100;0;1\n250;30;2\n400;60;3", LOAD),
        ("φ;F;№\n0;100;1\n30;250;2\n60;400;3", LOAD),
        ("0;100;1\n30;250;2\n60;400;3", LOAD),
        ("№;φ;F\n4;0;100\n5;30;250\n7;60;400", LOAD),
        ("№;φ;F\n1.;0;100\n2.;30;250\n3.;60;400", LOAD),
        (";№;φ;F\n0;1;0;100\n1;2;30;250\n2;3;60;400", LOAD),
        ("t, s;φ, °;F\n0;0;100\n0,1;30;250\n0,2;60;400", LOAD),
        ("k;s;out;back\n1;0;5;6\n2;1;7;8", ((0, 5, 6), (1, 7, 8))),
        ("№;φ;F\n1;0;5\n2;1;6\n3;2;8", ((0, 5), (1, 6), (2, 8))),
        ("№;φ;F\n1;2;3\n2;4;9\n3;6;8", ((2, 3), (4, 9), (6, 8))),
    ],
)
def test_other_numbered_tables(text, wanted, tmp_path):
    assert set(saved_in_every_way(text, tmp_path)) == {wanted}


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("φ;F", "0;100 1;250 2;400 3;500"),
        ("φ;F;F2", "0;0;5 1;30;6 2;60;7 3;90;9"),
        ("s, mm;a;b", "1;10;5 2;20;6 3;30;7"),
        ("k;F(φ);back", "0;0;5 1;30;6 2;60;7"),
        ("", "0;100;50 1;250;60 2;400;70 3;500;80"),
        ("", "1;100;50 2;250;60 3;40;70"),
        ("", "1;2 10;100 30;250"),
        ("x;F", "1;2 2;4 3;6"),
        ("x;F", "1;2 2;100 3;250"),
        ("x;F", "1;2 3;5 8;9"),
        ("x;F", "1;2 10;100"),
        ("x;F", "0;1 90;100 360;1"),
        ("x;out;back", "1;2;3 2;5;6 3;8;9"),
        ("x;Test №1;Test No. 2", "0;5;6 10;7;8"),
        ("n;M", "0;900 1;800 2;0"),
    ],
)
def test_honest_tables_that_count_up_keep_every_number(header, rows, tmp_path):
    wanted = tuple(tuple(map(float, row.split(";"))) for row in rows.split())
    assert set(saved_in_every_way("\n".join([header, *rows.split()]), tmp_path)) == {wanted}


@pytest.mark.parametrize("text", ["№,φ,F\n1,0,100\n2,30,250\n3,60,400", "№ п/п  φ  F\n1 0 100\n2 30 250\n3 60 400"])
def test_row_numbers_between_commas_and_spaces(text):
    assert parse_curve(text) == LOAD


def test_any_columns_can_be_chosen():
    table = parse_table("Press\n№;F;s\n;kN;mm\n1;2;3\n1;100;0\n2;250;30\n3;400;60")
    assert table.headings == {0: "№", 1: "F, kN", 2: "s, mm"}
    assert table.curve(Choice((2, 1), column_numbers=True)) == LOAD
    with pytest.raises(InputError, match="both the coordinate and a value"):
        table.curve(Choice((2, 2), column_numbers=True))


def test_too_many_rows_are_refused():
    with pytest.raises(LimitError):
        parse_curve("1;2\n" * 2 * MOST_ROWS)


@settings(max_examples=300)
@given(st.lists(st.sampled_from([*'0123;,.\t\n\n "-e|#x\0', "sep=", "0;1\n", "2,3\n"])).map("".join))
def test_any_text_gives_even_rows_or_our_own_error(text):
    try:
        rows = parse_curve(text)
    except InputError:
        return
    assert {len(row) for row in rows} in ({2}, {3})
