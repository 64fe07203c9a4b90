"""Kinematic diagrams: any quantities over the cycle, by default the motion of the main output."""

from dataclasses import replace

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core.expressions import Constant, Reading
from mechsim.core.rich_text import symbol
from mechsim.core.translation import listing, tr
from mechsim.drawing.blocks import Block, Heading, Paragraph
from mechsim.drawing.diagram import stack
from mechsim.drawing.primitives import Figure
from mechsim.drawing.tables import Table
from mechsim.drawing.worked_lines import worked
from mechsim.kinematics import Solver
from mechsim.kinematics.numbered_positions import numbered_positions
from mechsim.views.motion_tables import cycle_table
from mechsim.views.notes import pace_note
from mechsim.views.plots.catalogue import named, titles_of
from mechsim.views.plots.charts import charts, counted_rows, keys_of, series, shown_series
from mechsim.views.plots.quantity import Samples
from mechsim.views.request import Request, cursor_of, position_text

# In the report, a figure holds as many charts as fit a page.
_CHARTS_A_PAGE = 3


def figure(analysis: Analysis, request: Request) -> Figure:
    """The charts, one under another, with the position marked if one is asked for."""
    cursor = None if request.at is None else cursor_of(analysis, request)
    return stack(charts(analysis, request), _caption(analysis, request), cursor)


def tables(analysis: Analysis, request: Request) -> list[Table]:
    """The plotted values at every position of the sweep."""
    return [series(analysis, request)]


def section(analysis: Analysis, request: Request) -> list[Block]:
    """The main output and the figures of the cycle, then whatever else `request` plots."""
    solver, _ = analysis.moving()
    usual = replace(request, quantities=(), against="input")
    introduction = tr(
        "The diagrams cover the whole cycle. {pace} Velocities and accelerations are exact "
        "derivatives. Angles and travels count from position 0, and counter-clockwise is positive. Dots mark the "
        "extremes, and rings {position}.",
        pace=pace_note(analysis.mechanism),
        position=position_text(analysis, request),
    )
    blocks: list[Block] = [Paragraph(introduction), *_figures(analysis, usual), _numbered(analysis, usual)]
    blocks += [
        Heading(tr("Figures of the cycle")),
        *_period(solver),
        cycle_table(solver, analysis.extremes, counted=True),
    ]
    angles = named(analysis.mechanism, "transmission")
    if varying := tuple(
        angle.key for angle in angles if np.ptp(angle.read(Samples(analysis, analysis.motion()))) > 1e-6
    ):
        blocks += _figures(analysis, replace(usual, quantities=varying))
    if (keys_of(analysis, request), request.against) != (keys_of(analysis, usual), usual.against):
        blocks += [Heading(tr("Chosen quantities")), *_figures(analysis, request), _numbered(analysis, request)]
    return blocks


def _numbered(analysis: Analysis, request: Request) -> Table:
    """The plotted values in the numbered positions, which go on if the loads take more turns than one."""
    positions = numbered_positions(analysis.moving()[0], request.positions)
    evenly = [position.at for position in positions.all if position.label.isdigit()]
    table = shown_series(
        analysis, request, counted_rows(analysis, positions.step)[:-1] if positions.period else np.array(evenly)
    )
    rows = [[str(number), *row] for number, row in enumerate(table.rows)]
    return Table(table.title, [tr("Position"), *table.columns], rows)


def _caption(analysis: Analysis, request: Request) -> str:
    subjects = listing(titles_of(analysis.mechanism, keys_of(analysis, request)), 3)
    return tr("Diagrams. {subjects}", subjects=subjects) if subjects else tr("Kinematic diagrams")


def _figures(analysis: Analysis, request: Request) -> list[Figure]:
    found, cursor, caption = charts(analysis, request), cursor_of(analysis, request), _caption(analysis, request)
    return [stack(found[k : k + _CHARTS_A_PAGE], caption, cursor) for k in range(0, len(found), _CHARTS_A_PAGE)]


def _period(solver: Solver) -> list[Block]:
    """The time of a closed cycle, with its numbers put in."""
    cycle, rpm = solver.cycle, abs(solver.drive.driver.rpm or 0.0)
    if solver.drive.timed or not (cycle.closed and rpm):
        return []
    turns = round((cycle.stop - cycle.start) / 360)
    seconds = Constant(60) * turns if turns > 1 else Constant(60)
    return [worked(symbol("T"), seconds / Reading(rpm, symbol("n"), 6), tr("s"), tr("the time of a cycle"))]
