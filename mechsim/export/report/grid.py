"""Tables set for a page: columns that fit its width, and a strip for each row."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from mechsim.core.translation import tr
from mechsim.drawing.blocks import PAGE_WIDTH
from mechsim.drawing.primitives import Item, Path, Style, Text
from mechsim.drawing.tables import Table
from mechsim.export.report.contents import shown_columns
from mechsim.export.report.lines import LEADING, Strip, strips_of, width_of, words_of, wrap

CAPTION = 3.3
# The sizes of type that are tried, in mm.
_SIZES = (3.2, 2.9, 2.6)
_PADDING = 1.5
_MOST_SPARE = 20.0
_RULE, _HAIRLINE = Style(width=0.25), Style("grid", 0.15)
# A table of no more rows than this stays on one page.
_SHORT = 14
# A row with more lines than this may be parted between pages.
_TALL = 12
_Spans = list[tuple[float, float]]


class _Column(NamedTuple):
    """A heading and cells, with the widths of the longest word and the longest cell in units of the type's size."""

    texts: list[str]
    numeric: bool
    word: float
    line: float


def table_strips(table: Table) -> list[Strip]:
    """`table` under its title. Columns that do not fit side by side go on below, led by the first one again."""
    columns = [_measured(*column) for column in shown_columns(table)]
    size = next((size for size in _SIZES if _least_width(columns, size) <= PAGE_WIDTH), _SIZES[1])
    parts = [columns[:1]]
    for column in columns[1:]:
        if len(parts[-1]) > 1 and _least_width([*parts[-1], column], size) > PAGE_WIDTH:
            parts.append(columns[:1])
        parts[-1].append(column)
    continued = tr("{title} (continued)", title=table.title)
    return [s for k, part in enumerate(parts) for s in _part(part, size, continued if k else table.title, continued)]


def _measured(texts: list[str], numeric: bool) -> _Column:
    # A very long word is cut rather than given a column of its own width.
    word = min(max((width_of(word, 1.0) for text in texts for word in words_of(text)), default=0.0), 20.0)
    return _Column(texts, numeric, word, max(word, *(width_of(" ".join(words_of(text)), 1.0) for text in texts)))


def _least_width(columns: Sequence[_Column], size: float) -> float:
    return sum(column.word * size + 2 * _PADDING for column in columns)


def _widths(columns: Sequence[_Column], size: float) -> list[float]:
    """Each column's width. Room goes first to the cells, and then to the headings."""
    widths = [column.word * size + 2 * _PADDING for column in columns]
    cells = [max(width_of(text, size) for text in column.texts[1:]) + 2 * _PADDING for column in columns]
    for wanted in (cells, [column.line * size + 2 * _PADDING for column in columns]):
        lacking = sorted((max(want - widths[index], 0.0), index) for index, want in enumerate(wanted))
        for served, (lack, index) in enumerate(lacking):
            widths[index] += min(lack, (PAGE_WIDTH - sum(widths)) / (len(lacking) - served))
    return widths


def _spans(columns: Sequence[_Column], size: float) -> _Spans:
    """The left and right edge of each column's text. Spare room parts the columns evenly."""
    widths = _widths(columns, size)
    spare = min((PAGE_WIDTH - sum(widths)) / max(len(widths) - 1, 1), _MOST_SPARE)
    lefts = accumulate((width + spare for width in widths), initial=0.0)
    return [(left + _PADDING, left + width - _PADDING) for left, width in zip(lefts, widths, strict=False)]


def _part(columns: Sequence[_Column], size: float, title: str, continued: str) -> list[Strip]:
    spans = _spans(columns, size)
    count = len(columns[0].texts) - 1
    head = [replace(strip, joined=True) for strip in _row(columns, spans, 0, size, _RULE, _RULE)]
    again = [*_caption(continued), *head]
    strips = [*_caption(title), *head]
    for index in range(1, count + 1):
        # Two rows at least stand on either side of a page break.
        joined = index < count and (count <= _SHORT or index in (1, count - 1))
        row = _row(columns, spans, index, size, None, _RULE if index == count else _HAIRLINE)
        strips += [replace(strip, joined=joined and len(row) == 1, repeated=again) for strip in row]
    return [*strips[:-1], replace(strips[-1], height=strips[-1].height + 1.5)]


def _caption(text: str) -> list[Strip]:
    *lines, last = strips_of(wrap(text, PAGE_WIDTH, CAPTION) or [""], CAPTION, gap=4.0, joined=True)
    return [*lines, replace(last, height=last.height + 0.8)]


def _row(
    columns: Sequence[_Column], spans: _Spans, index: int, size: float, above: Style | None, below: Style
) -> list[Strip]:
    """One row with the rules `above` and `below` it: a single strip, unless it is very tall."""
    cells = [wrap(c.texts[index], right - left, size) for c, (left, right) in zip(columns, spans, strict=True)]
    end, step = spans[-1][1] + _PADDING, LEADING * size
    count = max(1, *map(len, cells))
    strips = []
    for first in range(0, count, _TALL):
        items: list[Item] = []
        for k, lines in enumerate(cells):
            right = columns[k].numeric
            x = spans[k][right]
            for row, line in enumerate(lines[first : first + _TALL]):
                items.append(Text(complex(x, -0.4 - (row + 0.5) * step), line, size, "right" if right else "left"))
        height = min(count - first, _TALL) * step + 1.0
        for rule, y in ((None if first else above, 0.0), (below if first + _TALL >= count else None, -height)):
            items += [Path((complex(0, y), complex(end, y)), rule)] if rule else []
        strips.append(Strip(items, height))
    return strips
