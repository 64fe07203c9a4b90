"""A table of results, the same for the console, the window, spreadsheets and the report."""

import csv
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TextIO, TypeAlias

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.core.numbers import number
from mechsim.core.rich_text import to_plain

Cell: TypeAlias = str | float | None


@dataclass(frozen=True)
class Table:
    """Rows of cells under `columns`. Strings are rich text, and None or NaN is an empty cell."""

    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]


class NumberRows(Sequence[Sequence[Cell]]):
    """The rows of a two-dimensional array, which holds them in a quarter of the memory that lists would take."""

    def __init__(self, values: Floats) -> None:
        self.values = values

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, index: int | slice) -> Any:
        return self.values[index].tolist()

    def __iter__(self) -> Iterator[Sequence[Cell]]:
        return (row.tolist() for row in self.values)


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

    writer = csv.writer(stream, delimiter=separator, lineterminator="\n")
    writer.writerow(map(plain, table.columns))
    writer.writerows(map(plain, row) for row in table.rows)


def write_csv_numbers(values: Floats, stream: TextIO) -> None:
    """Write the rows of an array as `write_csv` would, several times as fast."""
    line = ",".join(["%r"] * values.shape[1]) + "\n"
    cells = np.where(np.isfinite(values), values, np.nan).ravel().tolist()
    stream.write((line * len(values) % tuple(cells)).replace("nan", ""))
