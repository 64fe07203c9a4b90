"""What goes with a position plan: how it is numbered, its tables, and the figures that are read from it."""

import math
from itertools import combinations

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core.expressions import Constant, Reading
from mechsim.core.numbers import number
from mechsim.core.rich_text import symbol
from mechsim.core.translation import listing, tr
from mechsim.drawing.blocks import Block, Formula, Paragraph
from mechsim.drawing.scales import length_scale_line
from mechsim.drawing.tables import Cell, Table
from mechsim.drawing.worked_lines import worked
from mechsim.kinematics.metrics import Extremes
from mechsim.kinematics.numbered_positions import NumberedPositions
from mechsim.model import FRAME, Mechanism
from mechsim.views.plans.letters import distance_symbol, point_index
from mechsim.views.plans.positions import telling_points

# A link with more points than this has only the lengths from its first point listed.
_MOST_POINTS = 3


def counting(analysis: Analysis, positions: NumberedPositions) -> Paragraph:
    """How the positions are numbered, and which are extreme."""
    mechanism, extremes = analysis.mechanism, analysis.extremes
    first, step = (mechanism.coordinate().text(value, 5) for value in (positions.all[0].at, positions.step))
    text = tr(
        "Position 0 is at {first}, and the others follow every {step} as the driver moves.", first=first, step=step
    )
    if extremes is None:
        return Paragraph(f"{text} {tr('No output of this mechanism has extreme positions.')}")
    labels = listing(position.label for position in positions.all if position.extreme)
    dashed = tr(
        "Positions {labels}, drawn dashed, are the extreme ones of {output}.",
        labels=labels,
        output=_of_output(mechanism, extremes),
    )
    return Paragraph(f"{text} {dashed}")


def counted_table(analysis: Analysis, positions: NumberedPositions) -> Table:
    """The first of the `position_tables`, with the driver's travel from position 0 in place of its coordinate."""
    table, first = position_tables(analysis, positions)[0], positions.all[0].at
    gone = analysis.counting()._replace(origin=first).gone(positions.motion.at, positions.period).round(6) + 0.0
    position, _, *others = table.columns
    rows = [[label, travel, *rest] for (label, _, *rest), travel in zip(table.rows, gone.tolist(), strict=True)]
    return Table(table.title, [position, analysis.mechanism.coordinate().counted_heading, *others], rows)


def position_tables(analysis: Analysis, positions: NumberedPositions) -> list[Table]:
    """The driver's coordinate and the output's travel from position 0; then the coordinates of the points."""
    mechanism, extremes, motion = analysis.mechanism, analysis.extremes, positions.motion
    labels: list[Cell] = [position.label for position in positions.all]
    columns: dict[str, list[Cell]] = {
        tr("Position"): labels,
        mechanism.coordinate().heading: motion.at.round(9).tolist(),
    }
    if extremes is not None:
        values, turns = extremes.output.read(motion)[0], extremes.output.kind == "link"
        travel = np.degrees(values - values[0]) if turns else (values - values[0]) / mechanism.metres
        name = tr("Travel of {output}", output=_of_output(mechanism, extremes))
        columns[f"{name}, {'°' if turns else tr(mechanism.unit)}"] = (travel.round(9) + 0.0).tolist()
    places: dict[str, list[Cell]] = {tr("Position"): labels}
    for point in telling_points(analysis):
        for axis, row in zip("xy", motion.points[point].position.T / mechanism.metres, strict=True):
            places[f"{symbol(axis, point_index(point))}, {tr(mechanism.unit)}"] = (row.round(12) + 0.0).tolist()
    titles = tr("Numbered positions"), tr("Points in the numbered positions")
    return [
        Table(title, list(table), list(zip(*table.values(), strict=True)))
        for title, table in zip(titles, (columns, places), strict=True)
    ]


def position_working(analysis: Analysis, scale: float) -> list[Block]:
    """The lengths of the links on paper at `scale`, the stroke and the time ratio."""
    blocks: list[Block] = [Formula(length_scale_line(scale))]
    points, mu = analysis.geometry.points, Reading(scale, symbol("μ", "l"), 6)
    for name, link in analysis.mechanism.links.items():
        pairs = list(combinations(link.points, 2))
        for first, second in pairs if len(link.points) <= _MOST_POINTS else pairs[: len(link.points) - 1]:
            (segment, length), metres = distance_symbol(first, second), abs(points[first] - points[second])
            remark = tr("the frame") if name == FRAME else tr("link {link}", link=analysis.mechanism.title(name))
            blocks.append(worked(segment, Reading(metres, length) / mu, tr("mm"), remark))
    return [*blocks, *_stroke(analysis, analysis.extremes)] if analysis.extremes else blocks


def _stroke(analysis: Analysis, extremes: Extremes) -> list[Block]:
    turns = extremes.output.kind == "link"
    letter, name, unit = ("ψ", "ψ", "°") if turns else ("s", "H", tr("m"))
    greatest, least = (round(math.degrees(v) if turns else v, 12) for v in (extremes.greatest, extremes.least))
    stroke = Reading(greatest, symbol(letter, "max")) - Reading(least, symbol(letter, "min"))
    output = _of_output(analysis.mechanism, extremes)
    remark = tr("the swing of {output}", output=output) if turns else tr("the stroke of {output}", output=output)
    blocks: list[Block] = [worked(symbol(name), stroke, unit, remark)]
    if (ratio := extremes.time_ratio) is not None:
        cycle = analysis.moving()[0].cycle
        quick = (cycle.stop - cycle.start) / (1 + ratio)
        slower, quicker = (Constant(angle, f"{number(angle)}°") for angle in (ratio * quick, quick))
        formula = f"{symbol('φ', tr('slow'))}/{symbol('φ', tr('quick'))}"
        blocks.append(worked(symbol("K"), slower / quicker, "", tr("the time ratio of the two strokes"), formula))
    return blocks


def _of_output(mechanism: Mechanism, extremes: Extremes) -> str:
    """The output as it reads after "of"."""
    kind, name = extremes.output.kind, extremes.output.name
    if kind in ("x", "y"):
        return tr("the point {name} along {axis}", name=name, axis=kind)
    if kind == "slider":
        pair = mechanism.guided[name]
        name = pair.guide if pair.link == FRAME else pair.link
    return tr("the link {name}", name=mechanism.title(name))
