import csv
import io
import math

import openpyxl

from mechsim.core.rich_text import symbol
from mechsim.drawing.tables import Table
from mechsim.export import spreadsheets

TABLE = Table("=Title", ["name", symbol("ω", 2)], [["=1+1", -0.1234567890123], ["<b>&\x01", math.nan]])


def rows_of(data, separator=","):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=separator))


def test_one_table_is_plain_csv_with_all_digits_and_no_formula():
    assert rows_of(spreadsheets.csv([TABLE])) == [["name", "ω₂"], ["'=1+1", "-0.1234567890123"], ["<b>&\x01", ""]]


def test_several_tables_stand_under_their_titles():
    rows = rows_of(spreadsheets.csv([TABLE, Table("Second", ["x"], [[1.5]])]))
    assert (rows[0], rows[4:]) == (["'=Title"], [[], ["Second"], ["x"], ["1.5"]])


def test_a_decimal_comma_goes_with_semicolons():
    assert rows_of(spreadsheets.csv([TABLE], ","), ";")[1] == ["'=1+1", "-0,1234567890123"]


def test_a_workbook_keeps_numbers_as_numbers_and_text_as_text():
    sheet = openpyxl.load_workbook(io.BytesIO(spreadsheets.xlsx([TABLE]))).active
    assert list(sheet.values) == [("=Title", None), ("name", "ω₂"), ("=1+1", -0.1234567890123), ("<b>&\ufffd", None)]
    assert [sheet[cell].data_type for cell in ("A1", "A3", "B3")] == ["s", "s", "n"]


def test_any_titles_give_valid_and_distinct_sheet_names():
    titles = ["a/b [c]: 'd'?", "", "", "x" * 40, "X" * 40]
    book = openpyxl.load_workbook(io.BytesIO(spreadsheets.xlsx([Table(title, ["x"], [[1.0]]) for title in titles])))
    assert book.sheetnames == ["a b c ’d’", "2", "3", "x" * 31, "X" * 26 + " 2"]
