"""Load tables give the same numbers however they were saved, or say which cell is in doubt."""

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechsim.core.errors import InputError, LimitError
from mechsim.files.spreadsheets import MOST_ROWS, parse_curve, read_curve

CURVE = ((0, -0.5), (30.5, 1250.75), (90, 4000))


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
        ("F;x\n0;0\n50;1\n20;2", "turns back in row 4"),
        ("1;2;3;4\n5;6;7;8", "4 columns"),
    ],
)
def test_what_is_in_doubt_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        parse_curve(text)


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
