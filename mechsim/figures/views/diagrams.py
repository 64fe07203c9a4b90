"""Kinematic diagrams: any quantities over the cycle, by default the motion of the main output."""

import math
from collections.abc import Sequence
from dataclasses import replace

from mechsim.analysis import Analysis
from mechsim.figures.axes import signed
from mechsim.figures.chart import Chart
from mechsim.figures.content import PAGE_WIDTH, Block, Formula, Heading, Paragraph
from mechsim.figures.diagram import diagram
from mechsim.figures.plots.catalogue import named, titles_of
from mechsim.figures.plots.charts import charts, keys_of, series
from mechsim.figures.primitives import Figure, Item, Text, moved
from mechsim.figures.views import Request
from mechsim.figures.views.scheme import position, position_text
from mechsim.i18n import listing, tr
from mechsim.kinematics import Solver
from mechsim.kinematics.metrics import Extremes
from mechsim.kinematics.tables import cycle_table
from mechsim.notation import symbol
from mechsim.tables import Table, number

# In the report, a figure holds as many charts as fit a page, and a table has as many rows.
_CHARTS_A_PAGE = 3
_ROWS = 12


def figure(analysis: Analysis, request: Request) -> Figure:
    """The charts, one under another, with the position marked if one is asked for."""
    cursor = None if request.at is None else _cursor(analysis, request)
    return _stack(charts(analysis, request), cursor, _subjects(analysis, request))


def tables(analysis: Analysis, request: Request) -> list[Table]:
    """The plotted values at every position of the sweep."""
    return [series(analysis, request)]


def section(analysis: Analysis, request: Request) -> list[Block]:
    """The main output and the figures of the cycle, then whatever else `request` plots."""
    solver, _ = analysis.moving()
    usual = replace(request, quantities=(), against="input")
    introduction = tr(
        "The diagrams cover the whole cycle at the driver's steady speed. Velocities and accelerations are exact "
        "derivatives. Travel counts from the drawn pose, and counter-clockwise is positive. Dots mark the extremes, "
        "and rings the position {position}.",
        position=position_text(analysis, request),
    )
    blocks: list[Block] = [Paragraph(introduction), *_figures(analysis, usual), series(analysis, usual, _ROWS)]
    blocks += [Heading(tr("Figures of the cycle")), *_cycle_formulas(solver, analysis.extremes)]
    blocks.append(cycle_table(solver, analysis.extremes))
    if named(analysis.mechanism, "transmission"):
        blocks += _figures(analysis, replace(usual, quantities=("transmission",)))
    if (keys_of(analysis, request), request.against) != (keys_of(analysis, usual), usual.against):
        blocks += [Heading(tr("Chosen quantities")), *_figures(analysis, request), series(analysis, request, _ROWS)]
    return blocks


def _cursor(analysis: Analysis, request: Request) -> float | None:
    """The position asked for as the charts count it; None if it lies off them."""
    solver, _ = analysis.moving()
    cycle = solver.cycle
    at = cycle.drawn + float(position(analysis, request).travel[0]) * solver.drive.typed
    if cycle.closed:
        return round(at, 9) % cycle.shown[1]
    slack = 1e-9 * (cycle.stop - cycle.start)
    return at if cycle.start - slack <= at <= cycle.stop + slack else None


def _subjects(analysis: Analysis, request: Request) -> str:
    return listing(titles_of(analysis.mechanism, keys_of(analysis, request)), 3)


def _figures(analysis: Analysis, request: Request) -> list[Figure]:
    found, cursor, subjects = charts(analysis, request), _cursor(analysis, request), _subjects(analysis, request)
    return [_stack(found[k : k + _CHARTS_A_PAGE], cursor, subjects) for k in range(0, len(found), _CHARTS_A_PAGE)]


def _stack(found: Sequence[Chart], cursor: float | None, subjects: str) -> Figure:
    """The charts with their plots' left edges in line, each under its title."""
    items: list[Item] = []
    top = 0.0
    for chart in found:
        drawn = diagram(chart, PAGE_WIDTH - 10, 54.0 if chart.equal_axes else 42.0, cursor)
        name = next(item for item in drawn.items if isinstance(item, Text) and item.text == chart.y_label)
        title = Text(complex(max(name.box.high.real + 6, 12), name.at.imag), chart.title, name.size, "left", "faint")
        items += [moved(item, 1j * (top - drawn.box.high.imag)) for item in (*drawn.items, title)]
        top -= drawn.box.height - 2
    return Figure(items, tr("{subjects}: diagrams", subjects=subjects) if subjects else tr("Kinematic diagrams"))


def _cycle_formulas(solver: Solver, found: Extremes | None) -> list[Block]:
    """The cycle's time, and the output's stroke and time ratio, each with its numbers put in."""
    cycle, rpm = solver.cycle, abs(solver.drive.driver.rpm or 0.0)
    travel, blocks = cycle.stop - cycle.start, list[Block]()
    if cycle.closed and rpm:
        seconds = f"60·{turns}" if (turns := round(travel / 360)) > 1 else "60"
        line = f"{seconds} / {symbol('n')} = {seconds} / {number(rpm, 6)} = {number(60 * turns / rpm)} {tr('s')}"
        blocks.append(Formula(f"{symbol('T')} = {line}", tr("the time of a cycle")))
    if found is None:
        return blocks
    angular = found.output.kind == "link"
    letter = {"link": "φ", "slider": "s"}.get(found.output.kind, found.output.kind)
    values = (found.greatest, found.least, found.stroke)
    tidy = (value if abs(value) > 1e-9 * found.stroke else 0.0 for value in values)
    greatest, least, stroke = (signed(math.degrees(value) if angular else value) for value in tidy)
    least = f"({least})" if least.startswith("−") else least
    line = f"{symbol(letter, 'max')} − {symbol(letter, 'min')} = {greatest} − {least} = {stroke}"
    if angular:
        blocks.append(Formula(f"{symbol('ψ')} = {line}°", tr("the output's swing")))
    else:
        blocks.append(Formula(f"{symbol('H')} = {line} {tr('m')}", tr("the output's stroke")))
    if found.time_ratio is not None:
        quick = travel / (1 + found.time_ratio)
        line = f"{number(travel - quick)}° / {number(quick)}° = {number(found.time_ratio)}"
        remark = tr("the time ratio: the driver's turn in the slower stroke over that in the quicker one")
        blocks.append(Formula(f"{symbol('K')} = {line}", remark))
    return blocks
