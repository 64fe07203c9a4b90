"""Drawings put together on a page, at their true size."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechsim.drawing.blocks import PAGE_HEIGHT, PAGE_WIDTH
from mechsim.drawing.primitives import TEXT_SIZE, Figure, Item, Text, bounds, moved

A4 = (210.0, 297.0)
# What printers leave blank round a page, and the gap between two drawings, in mm.
MARGIN, _GAP = 10.0, 4.0
# A4 upright and on its side, then A3.
_PAPERS = (A4, A4[::-1], (297.0, 420.0), (420.0, 297.0))


@dataclass(frozen=True, eq=False)
class PagedFigure(Figure):
    """Drawings side by side on one page. For a format that has pages, `pages` are the same on upright A4."""

    pages: Sequence[Figure] = ()


def lay_out(parts: Sequence[Figure], caption: str) -> PagedFigure:
    """`parts` in their order, on the smallest paper that takes them; if A3 does not, on a longer strip of its width."""
    for paper in _PAPERS:
        if fits(drawn := _laid(parts, paper), paper):
            break
    pages: list[list[Figure]] = []
    for part in parts:
        if pages and fits(_laid([*pages[-1], part], A4), A4):
            pages[-1].append(part)
        else:
            pages.append([part])
    return PagedFigure(drawn.items, caption, pages=[_laid(page, A4) for page in pages])


def fits(figure: Figure, paper: tuple[float, float]) -> bool:
    """Whether `figure` lies within the margins of `paper`, given as its width and height in mm."""
    return figure.box.width <= paper[0] - 2 * MARGIN and figure.box.height <= paper[1] - 2 * MARGIN


def a4_pages(figure: Figure) -> Sequence[Figure]:
    """The pages of a `PagedFigure`; none for a single drawing, or if a chosen scale has made one too large for A4."""
    pages = figure.pages if isinstance(figure, PagedFigure) else ()
    return pages if all(fits(page, A4) for page in pages) else ()


def _laid(parts: Sequence[Figure], paper: tuple[float, float]) -> Figure:
    """Each part as high as there is room for it across `paper`, and then as far to the left."""
    items: list[Item] = []
    # The left and right sides of each part that is laid, and the depth of its foot, gaps included.
    laid: list[tuple[float, float, float]] = []
    for part in parts:
        box = part.box
        lefts = [0.0, *(right for _, right, _ in laid if right + box.width <= paper[0] - 2 * MARGIN)]
        top, left = min(
            (max((foot for start, end, foot in laid if start < x + box.width and x < end), default=0.0), x)
            for x in lefts
        )
        laid.append((left, left + box.width + _GAP, top + box.height + _GAP))
        items += [moved(item, complex(left - box.low.real, -top - box.high.imag)) for item in part.items]
    return Figure(items)


def fits_page(figure: Figure) -> bool:
    """Whether `figure` can go into the report at its true size."""
    return figure.box.width <= PAGE_WIDTH and figure.box.height <= PAGE_HEIGHT


def arrange(figures: Sequence[Figure], width: float, caption: str = "", gap: float = 4.0) -> Figure:
    """`figures` in rows no wider than `width`, left to right and top to bottom."""
    items: list[Item] = []
    x = top = tallest = 0.0
    for figure in figures:
        box = figure.box
        if x and x + box.width > width:
            x, top, tallest = 0.0, top - tallest - gap, 0.0
        items += [moved(item, complex(x - box.low.real, top - box.high.imag)) for item in figure.items]
        x, tallest = x + box.width + gap, max(tallest, box.height)
    return Figure(items, caption)


def titled(items: list[Item], *lines: str) -> list[Item]:
    """`items` with `lines` of text centered above them."""
    box = bounds(items)
    top = complex(box.center.real, box.high.imag + 5.5 * len(lines))
    return [*items, *(Text(top - 5.5j * row, line, TEXT_SIZE) for row, line in enumerate(lines))]
