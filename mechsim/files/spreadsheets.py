"""Load tables from CSV, from XLSX and from text pasted out of a spreadsheet."""

import csv
import io
import math
import os
import re
from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import NamedTuple, TypeAlias

from mechsim.core import limits
from mechsim.core.errors import FileError, InputError, LimitError
from mechsim.core.quantities import decimal_mark, is_plain, parse_plain
from mechsim.core.spelling import shorten
from mechsim.core.translation import phrase, tr
from mechsim.files.columns import Column, counts_up, curve_columns, is_column_numbers
from mechsim.files.decoding import check_size, decode, plain_lines, read_bytes
from mechsim.files.reader import naming
from mechsim.model import rules

Rows: TypeAlias = tuple[tuple[float, ...], ...]
_Cell: TypeAlias = str | float

MOST_ROWS = 20_000
_MOST_COLUMNS = 100
# A name, a symbol and a unit may each have a row of the header.
_MOST_HEADER_ROWS = 3
_MOST_UNPACKED = 4 * limits.FILE_BYTES
# What programs write where a number could not be computed.
_FAILED = re.compile(r"#[A-ZА-Я/0]+[!?]|#(N/A|Н/Д)|###|(?i:[-+]?(nan|inf|infinity|n/?a|null|none)\b)")
# A "#" with a cell to itself heads a column of row numbers.
_COMMENT = re.compile(r"\s*#(?! *[;,|\t])")
_MISTYPED = re.compile(rf"[-+−.]?\d|{_FAILED.pattern}")


class _Row(NamedTuple):
    """The cells that are not empty, by column, of the row with this `number` in the file."""

    number: int
    cells: dict[int, _Cell]


class Choice(NamedTuple):
    """The `columns` of the coordinate, the value and any value on the return stroke, counted from 0.

    With `column_numbers`, the first row only numbers the columns.
    """

    columns: tuple[int, ...]
    column_numbers: bool = False


@dataclass(frozen=True)
class NumberTable:
    """The `rows` of numbers that were found in the file or sheet `source`, under the rows of its `header`."""

    rows: Sequence[_Row]
    header: Sequence[_Row]
    delimiter: str | None
    source: str = ""

    @cached_property
    def may_number_columns(self) -> bool:
        """Whether the first row is 1, 2, …"""
        return len(self.rows) > 1 and _counts_up(self.rows[0])

    @cached_property
    def headings(self) -> dict[int, str]:
        """The heading of each column of numbers, which may be empty."""
        data = self.rows[1:] if self.may_number_columns else self.rows
        columns = sorted({column for row in data for column, cell in row.cells.items() if _is_number(cell)})
        cells = {column: [row.cells[column] for row in self.header if column in row.cells] for column in columns}
        return {column: ", ".join(" ".join(str(cell).split()) for cell in above) for column, above in cells.items()}

    @cached_property
    def guess(self) -> Choice:
        """The likeliest choice. It has every column but those of row numbers, which may be too few or too many."""
        numbered = self.may_number_columns and self._numbers_columns()
        found = list(self.headings)
        used = curve_columns(self._columns(self.rows[1:] if numbered else self.rows))
        return Choice(tuple(found[index] for index in used), numbered)

    def curve(self, choice: Choice) -> Rows:
        """The numbers that `choice` takes. A cell that could be read in two ways raises an `InputError`."""
        with naming(self.source) if self.source else nullcontext():
            return _curve(self.rows[1:] if choice.column_numbers else self.rows, choice.columns, self.delimiter)

    def _numbers_columns(self) -> bool:
        first = self.rows[0].cells
        if self.header and min(first) > min(self.headings, default=_MOST_COLUMNS):
            return True  # with no number over the row numbers
        first_row = [_rough(first.get(column, "")) for column in self.headings]
        return is_column_numbers(first_row, self._columns(self.rows[1:]))

    def _columns(self, rows: Sequence[_Row]) -> list[Column]:
        return [
            Column(heading, [_rough(row.cells.get(column, "")) for row in rows])
            for column, heading in self.headings.items()
        ]


def read_table(path: str | os.PathLike[str]) -> NumberTable:
    """The table in a CSV, text or XLSX file."""
    with naming(path):
        data = read_bytes(path)
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            raise FileError(tr("This is an old or password-protected Excel file. Save it as XLSX or CSV."))
        table = _read_workbook(data) if data.startswith(b"PK\x03\x04") else parse_table(decode(data, exact=False))
    return replace(table, source=": ".join(filter(None, (os.fspath(path), table.source))))


def parse_table(text: str) -> NumberTable:
    """The table in `text`. Titles above it, notes below it, and empty rows and columns are passed over."""
    check_size(len(text))
    lines = plain_lines(text).split("\n")
    if declared := re.fullmatch(r'"?sep=(.)"?\s*', lines[0]):
        lines[0] = ""
    _check_rows(lines)
    lines = ["" if _COMMENT.match(line) and not _FAILED.match(line) else line for line in lines]
    delimiter = declared[1] if declared else _delimiter(lines)
    if delimiter == " ":
        return _table(_rows(line.split() for line in lines), " ")
    try:
        rows = _rows(csv.reader(lines, delimiter=delimiter, skipinitialspace=True))
    except (csv.Error, ValueError):
        raise InputError(tr("No table of numbers was found. It needs two or three columns.")) from None
    if delimiter == ",":
        _check_commas(rows)
    return _table(rows, delimiter)


def _check_rows(lines: Sequence[object]) -> None:
    if len(lines) > MOST_ROWS + 1:
        raise LimitError(tr("The table has more than {limit} rows.", limit=MOST_ROWS))


def _delimiter(lines: list[str]) -> str:
    """What separates the columns, judged by the lines that hold nothing but numbers."""
    numeric = [re.sub(r'"[^"]*"', "0", line).strip() for line in lines if re.match(r"""[\s"';,|(]*+[-+−–.]*\d""", line)]
    # Every row may start with a name.
    numeric = numeric or [line for line in lines if re.search(r"\d", line)]
    for delimiter in "\t;|":
        if 2 * sum(delimiter in line for line in numeric) > len(numeric):
            return delimiter
    # "0,5 1,5" has decimal commas; "0, 5" and "0,1 500" have commas between the columns.
    spaced = sum(bool(re.search(r"\d +[-+−–.]?(?!\d{3}(?!\d))\d", line)) or "," not in line for line in numeric)
    return " " if 2 * spaced > len(numeric) else ","


def _rows(table: Iterable[Sequence[object]]) -> list[_Row]:
    rows = []
    for number, values in enumerate(table, 1):
        cells = {column: cell for column, value in enumerate(values[:_MOST_COLUMNS]) if (cell := _cell(value)) != ""}
        if cells:
            rows.append(_Row(number, cells))
    return rows


def _cell(value: object) -> _Cell:
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e300:
        return float(value)
    return "" if value is None else str(value).strip().strip("\ufeff\u200b'").strip()


def _is_number(cell: _Cell) -> bool:
    return isinstance(cell, float) or is_plain(cell)


def _rough(cell: _Cell) -> float:
    """The value of a cell, well enough to tell what its column is; NaN if it has none."""
    try:
        return cell if isinstance(cell, float) else parse_plain(cell, decimal_mark(cell) or ".")
    except InputError:
        return math.nan


def _counts_up(row: _Row) -> bool:
    return counts_up([_rough(cell) for cell in row.cells.values() if _is_number(cell)])


def _check_commas(rows: list[_Row]) -> None:
    """With commas between the columns, a decimal comma makes a row wider than the header or other rows."""
    body = _body(rows)
    header = [row for row in rows if row.number < body[0].number and len(row.cells) > 1][-1:]
    narrowest = min(max(row.cells) for row in header + body)
    for row in body:
        if len(row.cells) > 3 and not header and all(re.fullmatch(r"-?\d+", str(c)) for c in row.cells.values()):
            narrowest = 2
        too_wide = max(row.cells) > narrowest > 0
        leading_zero = any(re.match(r"0\d", str(cell)) for cell in row.cells.values())
        if (too_wide or leading_zero) and all(map(_is_number, row.cells.values())):
            message = phrase(
                "Row {row} has more numbers than the table has columns, or a number split by a decimal comma. "
                "Write decimal points, or put semicolons between the columns."
            )
            raise InputError(tr(message, row=row.number))


def _body(rows: list[_Row]) -> list[_Row]:
    """The rows from the first to the last one of data."""
    full = [i for i, row in enumerate(rows) if sum(map(_is_number, row.cells.values())) > 1]
    if not full:
        raise InputError(tr("No table of numbers was found. It needs two or three columns."))
    if len(full) > 2 and _counts_up(rows[full[0]]) and not any(map(_is_number, rows[full[0] + 1].cells.values())):
        del full[0]  # column numbers above the names or the units
    first, last = full[0], full[-1]
    columns = [column for column, cell in rows[first].cells.items() if _is_number(cell)]

    def is_data(row: _Row, *, below: bool) -> bool:
        """A row at either end with a mistyped or missing number must not pass for a title or a note."""
        cells = [row.cells.get(column, "") for column in columns]
        numeric = [_is_number(cell) or _MISTYPED.match(str(cell)) for cell in cells]
        if below and re.fullmatch(r"[^\W\d]\D*", str(cells[0])) and not numeric[0]:
            return False  # a total
        return all(numeric) or any(map(_is_number, cells))

    while first and is_data(rows[first - 1], below=False):
        first -= 1
    while last + 1 < len(rows) and is_data(rows[last + 1], below=True):
        last += 1
    return rows[first : last + 1]


def _table(rows: list[_Row], delimiter: str | None, source: str = "") -> NumberTable:
    body = _body(rows)
    left = min(column for row in body for column, cell in row.cells.items() if _is_number(cell))
    above = [row for row in rows if row.number < body[0].number and not _counts_up(row)][-_MOST_HEADER_ROWS:]
    # A title has one cell, at the left. Words parted by spaces head the columns only if there is one for each.
    header = [row for row in above if max(row.cells) > left]
    if delimiter == " ":
        header = [row for row in header if len(row.cells) == len(body[-1].cells)]
    if not header and _runs_across(body):
        raise InputError(tr("The table runs across, with a row for each quantity. Transpose it into columns."))
    return NumberTable(body, header, delimiter, source)


def _runs_across(body: list[_Row]) -> bool:
    """Whether each row is a name and then more numbers than there are rows."""
    cells = [list(row.cells.values()) for row in body]
    return all(not _is_number(name) and sum(map(_is_number, rest)) > max(len(body), 2) for name, *rest in cells)


def _curve(body: Sequence[_Row], columns: Sequence[int], delimiter: str | None) -> Rows:
    if len(columns) < 2:
        raise InputError(tr("A column of coordinates and a column of values are needed. Row numbers are neither."))
    if len(columns) > 3:
        message = phrase(
            "The table has {count} columns of numbers. Keep two, or three if the third is the return stroke."
        )
        raise InputError(tr(message, count=len(columns)))
    if columns[0] in columns[1:]:
        raise InputError(tr("One column cannot be both the coordinate and a value."))
    texts = [cell for row in body for column in columns if isinstance(cell := row.cells.get(column), str)]
    # "1,500" and "1.500" mean what the other numbers show. Where they show nothing, they are refused.
    marks = {decimal_mark(text) for text in texts} - {None}
    if not marks and delimiter in (",", " ") and not any("," in text for text in texts):
        marks = {"."}
    mark = marks.pop() if len(marks) == 1 else None
    curve = tuple(tuple(_number(row, column, mark) for column in columns) for row in body)
    if (index := rules.turning_row([row[0] for row in curve])) is not None:
        message = phrase(
            "Column {column}, which is taken for the coordinate, turns back in row {row}. Put the rows in order, "
            "and the values of a return stroke in a third column."
        )
        raise InputError(tr(message, column=columns[0] + 1, row=body[index].number))
    rules.curve(tuple((row[0], row[1]) for row in curve), ())
    return curve


def _number(row: _Row, column: int, mark: str | None) -> float:
    try:
        if column not in row.cells:
            raise InputError(tr("The cell is empty. Fill it in, or remove the row."))
        cell = row.cells[column]
        value = cell if isinstance(cell, float) else parse_plain(cell, mark)
        rules.number(value, ())
    except InputError as error:
        message = tr("Row {row}, column {column}: {cause}", row=row.number, column=column + 1, cause=error)
        raise InputError(message) from None
    return value


def _read_workbook(data: bytes) -> NumberTable:
    """The table on the first visible sheet that has one; the sheet that was open comes first."""
    for title, rows in _sheets(data):
        if any(sum(map(_is_number, row.cells.values())) > 1 for row in rows):
            with naming(shorten(title)):
                return _table(rows, None, shorten(title))
    raise InputError(tr("No table of numbers was found. It needs two or three columns."))


def _sheets(data: bytes) -> list[tuple[str, list[_Row]]]:
    import warnings
    import zipfile

    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED:
                check_size(_MOST_UNPACKED)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            found = []
            for sheet in sorted(book.worksheets, key=lambda sheet: sheet is not book.active):
                if sheet.sheet_state == "visible":
                    # Some programs state a wrong size for the sheet.
                    sheet.reset_dimensions()
                    table = list(islice(sheet.iter_rows(max_col=_MOST_COLUMNS, values_only=True), MOST_ROWS + 2))
                    _check_rows(table)
                    found.append((sheet.title, _rows(table)))
            return found
    except InputError:
        raise
    except Exception as error:
        # A damaged workbook fails in any of the layers of zip, XML and cell formats, each with its own errors.
        raise FileError(tr("This is not an XLSX workbook, or it is damaged. Save it as XLSX or CSV.")) from error
