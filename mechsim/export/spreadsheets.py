"""Tables as CSV and XLSX files. Numbers keep all their digits, and text never becomes a formula."""

import gc
import io
import math
import re
import sys
import traceback
from collections.abc import Collection, Sequence

from mechsim.core import progress
from mechsim.core.rich_text import to_plain
from mechsim.drawing.tables import Cell, Table, cell_text, write_csv
from mechsim.export.svg import printable

# What a worksheet's name cannot hold, and its greatest length.
_NOT_IN_NAME = re.compile(r"[\\/*?:\[\]]")
_NAME_LENGTH = 31


def csv(tables: Sequence[Table], point: str = ".") -> bytes:
    """One table as it is, or several, each under its title. With a decimal comma, semicolons part the cells."""
    text, separator = io.StringIO(), "," if point == "." else ";"
    for table in tables:
        if len(tables) > 1:
            text.write("\n" if text.tell() else "")
            write_csv(Table("", [table.title], []), text, separator)
        write_csv(table, text, separator, point)
    # Without the byte order mark, Excel takes UTF-8 for the local code page and garbles φ and ω.
    return text.getvalue().encode("utf-8-sig", "replace")


def xlsx(tables: Sequence[Table]) -> bytes:
    """A workbook with a sheet for each table: its title, its headings, then its rows."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book, bold = Workbook(), Font(bold=True)
    book.properties.creator = "mechsim"
    book.remove(book.worksheets[0])
    for index, table in enumerate(tables):
        progress.report(index / len(tables))
        sheet = book.create_sheet(_sheet_name(table.title, book.sheetnames))
        for row, cells in enumerate(([table.title], table.columns, *table.rows), 1):
            for column, value in enumerate(map(_value, cells), 1):
                cell = sheet.cell(row, column, value)
                if isinstance(value, str):
                    cell.data_type, cell.quotePrefix = "s", value.startswith(("=", "+", "-", "@"))
                if row <= 2:
                    cell.font = bold
        for column, cells in enumerate(zip(table.columns, *table.rows[:100], strict=True), 1):
            letters = max(len(to_plain(cell_text(cell))) for cell in cells)
            sheet.column_dimensions[get_column_letter(column)].width = min(max(letters + 2, 12), 60)
        sheet.freeze_panes = "A3"
    data = io.BytesIO()
    try:
        book.save(data)
    except OSError as error:
        _discard_writers(error)
        raise
    return data.getvalue()


def _discard_writers(error: OSError) -> None:
    """openpyxl leaves its temporary file open after `error`, and would fail again, aloud, whenever it is collected."""
    hook, sys.unraisablehook = sys.unraisablehook, lambda unraisable: None
    try:
        traceback.clear_frames(error.__traceback__)
        gc.collect()
    finally:
        sys.unraisablehook = hook


def _value(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return printable(to_plain(cell))
    return cell if cell is not None and math.isfinite(cell) else None


def _sheet_name(title: str, taken: Collection[str]) -> str:
    words = " ".join(_NOT_IN_NAME.sub(" ", printable(to_plain(title)).replace("'", "’")).split())
    name, count = words[:_NAME_LENGTH].strip(), 1
    while not name or name.casefold() in map(str.casefold, taken):
        count += 1
        name = f"{words[: _NAME_LENGTH - 5]} {count}".strip()
    return name
