"""Which columns of a load table hold the curve, and whether its first row only numbers the columns.

Printed tables number their rows and their columns, and those numbers look like data. Headings decide where they
say anything; otherwise the run of the numbers does.
"""

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from mechsim.model import rules


def _word(alternatives: str) -> str:
    """A pattern for any of `alternatives` that is not a part of a longer word."""
    return rf"(?<![^\W\d_])(?:{alternatives})(?![^\W\d_])"


def _any_of(*patterns: str) -> re.Pattern[str]:
    return re.compile("|".join(patterns), re.IGNORECASE)


# What headings say, in English and Russian. "Test №2" heads values, not row numbers.
_ROW_NUMBER = _any_of(
    r"№(?![№\s]*\d)", "^#$", _word(r"n[oº°r]|nn|num|number|row|index|idx|id|номер|п/п|пп|п\.п") + r"(?!\.?\s*\d)"
)
_COORDINATE = _any_of(
    "[°φϕθαψω]",
    "^" + _word("[xshх]|stroke|ход"),
    _word(r"phi|fi|theta|angle|deg\w*|rad|travel|displacement|speed|rpm|[mc]m"),
    _word(r"фи|угол|град\w*|рад|[мс]м|об/мин|перемещение"),
)
_VALUE = _any_of(
    "^" + _word("[fpmqрм]"),
    _word("force|moment|torque|pressure|load|value|out|forward|back|return"),
    _word("сила|усилие|момент|давление|нагрузка|вперёд|вперед|назад|обратный"),
)
# Under a header, a first row 1, 2 is out of keeping with a table whose next row is so many times larger.
_OUT_OF_KEEPING = 10


class Column(NamedTuple):
    """A column's `heading`, with its unit, and its `values`. A cell that is not a number is NaN."""

    heading: str
    values: Sequence[float]


def curve_columns(columns: Sequence[Column]) -> list[int]:
    """The indexes of those `columns` that do not number the rows, with the coordinate's first."""
    kept = [index for index, column in enumerate(columns) if not _is_headed_as_numbers(column)]
    while len(kept) > 2 and _leads_with_numbers([columns[index] for index in kept]):
        del kept[0]
    # Two rows would count up by chance too often.
    if len(kept) > 2 and len(last := columns[kept[-1]].values) > 2 and counts_up(last):
        heading = columns[kept[-1]].heading
        if not _VALUE.search(heading) and not counts_up(columns[kept[0]].values):
            del kept[-1]
    if kept and _VALUE.search(columns[kept[0]].heading):
        kept.sort(key=lambda index: not _is_headed_as_coordinate(columns[index]))
    return kept


def counts_up(values: Sequence[float]) -> bool:
    """Whether `values` are 0, 1, 2, … or 1, 2, 3, …"""
    return len(values) > 1 and values[0] in (0, 1) and all(after - before == 1 for before, after in pairwise(values))


def is_column_numbers(first_row: Sequence[float], below: Sequence[Column]) -> bool:
    """Whether `first_row`, which counts up, numbers the columns rather than starts the data `below` it."""
    used = curve_columns(below)
    if len(used) < 2 or len(below[0].values) < 2:
        return False
    # Numbered rows show where the data start.
    numbers = [index for index, column in enumerate(below) if index not in used and counts_up(column.values)]
    if any(first_row[index] != below[index].values[0] - 1 for index in numbers):
        return True
    along = [first_row[used[0]], *below[used[0]].values]
    if rules.turning_row(along[:3]) is not None:
        return True
    if first_row[0] == 0 or not any(column.heading for column in below) or _is_even(along[:3]):
        return False
    next_row = [abs(below[index].values[0]) / first_row[index] for index in used]
    return len(first_row) > 2 or max(next_row) >= _OUT_OF_KEEPING or along[1] == along[0]


def _is_headed_as_numbers(column: Column) -> bool:
    whole = all(value.is_integer() for value in column.values if math.isfinite(value))
    return whole and bool(_ROW_NUMBER.search(column.heading)) and not _VALUE.search(column.heading)


def _is_headed_as_coordinate(column: Column) -> bool:
    return bool(_COORDINATE.search(column.heading)) and not _VALUE.search(column.heading)


def _leads_with_numbers(columns: Sequence[Column]) -> bool:
    """Whether the first of three or more `columns` numbers the rows, though its heading does not say so."""
    first, second = columns[:2]
    if _is_headed_as_coordinate(first) or _VALUE.search(first.heading):
        return False
    if _is_headed_as_coordinate(second):
        return counts_up(first.values) or rules.turning_row(second.values) is None
    if not counts_up(first.values):
        return False
    if len(columns) > 3 or (second.heading and not first.heading):
        return True
    if _VALUE.search(second.heading) or rules.turning_row(second.values) is not None or len(set(second.values)) == 1:
        return False
    # Either could be the coordinate. That starts from 0 more often than from 1, and is evenly spread.
    return first.values[0] == 1 or second.values[0] == 0 or (len(second.values) > 3 and _is_even(second.values))


def _is_even(values: Sequence[float]) -> bool:
    return all(math.isclose(after - before, values[1] - values[0]) for before, after in pairwise(values))
