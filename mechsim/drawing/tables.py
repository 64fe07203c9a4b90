"""A table of results, the same for the console, the window, spreadsheets and the report."""

import csv
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TextIO, TypeAlias

from mechsim.core.numbers import number
from mechsim.core.rich_text import to_plain

Cell: TypeAlias = str | float | None


@dataclass(frozen=True)
class Table:
    """Rows of cells under `columns`. Strings are rich text, and None or NaN is an empty cell."""

    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]


def cell_text(cell: Cell, digits: int = 4) -> str:
    """A cell as it is shown."""
    if isinstance(cell, str):
        return cell
    return "—" if cell is None else number(cell, digits)


def write_csv(table: Table, stream: TextIO, separator: str = ",", point: str = ".") -> None:
    """Write `table` with all its digits. Text that a spreadsheet would run as a formula gets a leading quote."""

    def plain(cell: Cell) -> Cell:
        if isinstance(cell, str):
            cell = to_plain(cell)
            return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
        return str(cell).replace(".", point) if cell is not None and math.isfinite(cell) else None

    csv.writer(stream, delimiter=separator, lineterminator="\n").writerows(
        map(plain, row) for row in (table.columns, *table.rows)
    )
