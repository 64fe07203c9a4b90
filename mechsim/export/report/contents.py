"""What a report says: its sections, with their headings, figures and tables numbered."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import count

from mechsim.analysis import Analysis
from mechsim.core.errors import LimitError, MechanismError, NotApplicableError
from mechsim.core.numbers import signed
from mechsim.core.progress import stage
from mechsim.core.translation import phrase, tr
from mechsim.drawing.blocks import PAGE_HEIGHT, PAGE_WIDTH, Block, Heading, Paragraph
from mechsim.drawing.primitives import Figure
from mechsim.drawing.tables import Cell, Table
from mechsim.views import VIEWS, view
from mechsim.views.request import Request, position_text

# A figure may reach this far into the margins, in mm, before it has to be reduced.
_SLACK = 8.0


@dataclass(frozen=True)
class Section:
    """A numbered section. Its headings, captions and titles already carry their numbers."""

    number: int
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Report:
    """A report: its `opening` paragraphs and its `sections`. `problems` say what is missing or in doubt."""

    title: str
    subtitle: str
    opening: Sequence[Paragraph]
    sections: Sequence[Section]
    problems: Sequence[str]


def gather(analysis: Analysis, request: Request, name: str = "") -> Report:
    """The report for the position in `request`. Sections that do not apply are left out without a word."""
    mechanism = analysis.mechanism
    makers = _makers(analysis, request)
    sections: list[Section] = []
    problems = [str(analysis.problem)] if analysis.problem and mechanism.points else []
    problems += analysis.doubts
    figures, tables = count(1), count(1)
    for index, (title, make) in enumerate(makers):
        try:
            with stage(index / len(makers), (index + 1) / len(makers)):
                blocks = make()
        except (MechanismError, LimitError) as error:
            if not index and (mechanism.points or not mechanism.sheets):
                # Without the given data there is nothing to report on, but for sheets that stand alone.
                raise
            if not isinstance(error, NotApplicableError) and error is not analysis.problem and mechanism.points:
                problems.append(tr("The section “{title}” is left out. {reason}", title=title, reason=error))
            continue
        if blocks:
            number = len(sections) + 1
            sections.append(Section(number, title, list(_numbered(blocks, number, title, figures, tables))))
    # A shipped example's name and description are translated; a user's own stay as they are.
    opening = [Paragraph(line) for line in tr(mechanism.description).split("\n\n") if line.strip()]
    if analysis.solver is not None:
        position = position_text(analysis, request)
        opening.append(Paragraph(tr("The plans and the forces are for {position}.", position=position)))
    opening += [Paragraph(problem, warning=True) for problem in problems]
    title = tr(mechanism.name) or name or tr("Unnamed mechanism")
    subtitle = tr("Analysis of a planar mechanism") if mechanism.points else tr("Machine parts")
    return Report(title, subtitle, opening, sections, problems)


def reduction(figure: Figure) -> float:
    """The size that `figure` is printed at: 1, unless it is too large for the page."""
    box = figure.box
    if box.width <= PAGE_WIDTH + _SLACK and box.height <= PAGE_HEIGHT + _SLACK:
        return 1.0
    return float(f"{min(PAGE_WIDTH / box.width, PAGE_HEIGHT / box.height):.2g}")


def shown_columns(table: Table) -> list[tuple[list[str], bool]]:
    """Each column's heading and cells as text, and whether it holds only numbers, which stand to the right."""
    columns = []
    for heading, *cells in zip(table.columns, *table.rows, strict=True):
        sizes = [abs(cell) for cell in cells if isinstance(cell, float) and math.isfinite(cell)]
        texts = [_cell_text(cell, 1e-11 * max([*sizes, 0.1])) for cell in (heading, *cells)]
        columns.append((texts, not any(isinstance(cell, str) and cell for cell in cells)))
    return columns


def _cell_text(cell: Cell, noise: float) -> str:
    if isinstance(cell, str):
        return cell
    return "—" if cell is None else signed(0.0 if abs(cell) < noise else cell)


def _makers(analysis: Analysis, request: Request) -> list[tuple[str, Callable[[], Sequence[Block]]]]:
    def of_view(name: str) -> Sequence[Block]:
        return view(name).section(analysis, request)

    def of_parts() -> Sequence[Block]:
        from mechsim.views.sheets import section

        return section(analysis)

    titles = {name: tr(title) for name, title in VIEWS.items()} | {"scheme": tr("Given data")}
    return [*((title, partial(of_view, name)) for name, title in titles.items()), (tr("Machine parts"), of_parts)]


def _numbered(
    blocks: Sequence[Block], section: int, title: str, figures: Iterator[int], tables: Iterator[int]
) -> Iterator[Block]:
    """`blocks` with their numbers. A figure or table with no name of its own takes that of the heading above."""
    headings = count(1)
    for block in blocks:
        if isinstance(block, Heading):
            title = block.text
            yield Heading(f"{section}.{next(headings)}\u2002{block.text}")
        elif isinstance(block, Figure):
            caption = tr("Figure {number}. {caption}", number=next(figures), caption=block.caption or title)
            if (size := reduction(block)) < 1:
                text = phrase("reduced to {percent:g} % to fit the page, so the printed scales do not hold")
                note = tr(text, percent=100 * size)
                caption += f" ({note})"
            yield replace(block, caption=caption)
        elif not isinstance(block, Table):
            yield block
        elif block.rows:
            yield replace(block, title=tr("Table {number}. {title}", number=next(tables), title=block.title or title))
