"""Forces over the cycle: the effort, reactions and their hodographs, the shaking of the frame, and friction."""

import math

import numpy as np

from mechsim.core.expressions import Reading
from mechsim.core.numbers import number
from mechsim.core.peaks import greatest
from mechsim.core.rich_text import point_symbol, symbol
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Paragraph
from mechsim.drawing.chart import Chart, Curve
from mechsim.drawing.scheme import pair_text
from mechsim.drawing.tables import Cell, Table
from mechsim.drawing.worked_lines import worked
from mechsim.dynamics.balancing import Balance
from mechsim.dynamics.cycle_loads import losses
from mechsim.dynamics.reactions import Forces, shaking_center
from mechsim.kinematics import Solver
from mechsim.views.dynamics_tables import loss_table, marked, shown_sides
from mechsim.views.kinetostatics.bodies import effort_index
from mechsim.views.notes import holding_note
from mechsim.views.plots.plotter import Plotter


def effort_charts(forces: Forces) -> list[Chart]:
    """The balancing moment or force of each driver, and the power."""
    plot, mechanism = Plotter(forces.solver, forces.at), forces.mechanism
    charts, powers = [], []
    for name, effort in forces.effort.items():
        say, index = mechanism.coordinate(name), effort_index(mechanism, name)
        title = tr("Balancing moment") if say.angular else tr("Balancing force")
        label = symbol(say.effort, index)
        charts.append(plot.chart(title, f"{label}, {tr(say.effort_unit)}", [plot.curve(label, effort)]))
        power = forces.reduced_efforts[name] * forces.pace.speed
        powers.append(plot.curve(symbol("P", index[1:]), power))
    if forces.friction_shares:
        powers.append(plot.curve(tr("lost to friction"), forces.friction_loss))
    return [*charts, plot.chart(tr("Power"), f"{symbol('P')}, {tr('W')}", powers)]


def reaction_charts(forces: Forces, pair: str) -> list[Chart]:
    """The magnitude of a pair's reaction, and its hodograph; for a slider, its couple in place of that."""
    plot, mechanism = Plotter(forces.solver, forces.at), forces.mechanism
    reactions, name = forces.shown_reactions[pair], marked(forces, pair, pair)
    sides = {tr("on {link}", link=mechanism.title(link)): reactions[link] for link in shown_sides(forces, pair)}
    sizes = [plot.curve(label, np.hypot(*side.force.T)) for label, side in sides.items()]
    title = tr("Reaction in {pair}", pair=name)
    charts = [plot.chart(title, f"{symbol('R')}, {tr('N')}", sizes)]
    if pair in mechanism.sliders:
        point = point_symbol(mechanism.sliders[pair].point)
        couples = [plot.curve(label, side.moment) for label, side in sides.items()]
        title = tr("Its moment about {point}", point=point)
        return [*charts, plot.chart(title, f"{symbol('M')}, {tr('N·m')}", couples)]
    paths = [plot.curve(label, side.force[:, 1], x=side.force[:, 0]) for label, side in sides.items()]
    return [*charts, _hodograph(plot, tr("Hodograph of the reaction in {pair}", pair=name), "R", paths)]


def hinge_chart(forces: Forces) -> Chart:
    """The magnitudes of the greatest reactions together."""
    plot = Plotter(forces.solver, forces.at)
    sizes = {pair: forces.magnitude(pair) for pair in forces.reactions}
    greatest = sorted(sizes, key=lambda pair: -np.nan_to_num(sizes[pair]).max())[:4]
    curves = [
        plot.curve(marked(forces, pair, pair_text(forces.mechanism, pair)), sizes[pair], minor=index > 0)
        for index, pair in enumerate(greatest)
    ]
    return plot.chart(tr("The greatest reactions"), f"{symbol('R')}, {tr('N')}", curves)


def shaking_charts(forces: Forces) -> list[Chart]:
    """The shaking force, its hodograph, and the shaking moment."""
    plot, (x, y) = Plotter(forces.solver, forces.at), forces.shaking_force.T
    parts = [
        plot.curve(symbol("F", axis), size, bool(axis)) for axis, size in (("", np.hypot(x, y)), ("x", x), ("y", y))
    ]
    center = point_symbol(shaking_center(forces.mechanism) or "") or "(0, 0)"
    moment = plot.curve(symbol("M"), forces.shaking_moment)
    return [
        plot.chart(tr("Shaking force"), f"{symbol('F')}, {tr('N')}", parts),
        plot.chart(tr("Shaking moment about {point}", point=center), f"{symbol('M')}, {tr('N·m')}", [moment]),
        _hodograph(plot, tr("Hodograph of the shaking force"), "F", [plot.curve(symbol("F"), y, x=x)]),
    ]


def balance_charts(solver: Solver, balance: Balance) -> list[Chart]:
    """The shaking force of the mechanism of `solver`, before and after the counterweights."""
    plot, both = Plotter(solver, balance.at), ((tr("before"), balance.before), (tr("after"), balance.after))
    sizes = [plot.curve(label, np.hypot(*force.T)) for label, force in both]
    paths = [plot.curve(label, force[:, 1], x=force[:, 0]) for label, force in both]
    return [
        plot.chart(tr("Shaking force"), f"{symbol('F')}, {tr('N')}", sizes),
        _hodograph(plot, tr("Hodograph of the shaking force"), "F", paths),
    ]


def balance_lines(balance: Balance) -> list[Block]:
    """The counterweights, and what they achieve."""
    mechanism = balance.mechanism
    peaks = (greatest(balance.at, np.hypot(*force.T)) for force in (balance.before, balance.after))
    before, after = (peak.value if peak else math.nan for peak in peaks)
    if not balance.counterweights and balance.complete:
        return [Paragraph(tr("There is no shaking force to cancel."))]
    if not balance.counterweights:
        return [Paragraph(tr("No counterweight on a link can lessen the shaking force."))]
    rows: list[list[Cell]] = []
    for weight in balance.counterweights:
        offset = complex(*weight.offset)
        place = [abs(offset) / mechanism.metres, round(float(np.angle(offset, deg=True)), 6) % 360]
        rows.append([mechanism.title(weight.link), point_symbol(weight.hinge), weight.mass, *place])
    mass, radius = f"{symbol('m')}, {tr('kg')}", f"{symbol('r')}, {tr(mechanism.unit)}"
    columns = [tr("Link"), tr("Point"), mass, radius, tr("Angle, °")]
    text = tr(
        "The greatest shaking force goes from {before} N to {after} N. Directions are those of the drawn pose.",
        before=number(before),
        after=number(after),
    )
    if not balance.complete:
        text += " " + tr("Counterweights on these links cannot cancel it in every position; these leave the least.")
    return [Table("", columns, rows), Paragraph(text)]


def friction_lines(forces: Forces) -> list[Block]:
    """The losses and the efficiency; nothing if no pair rubs."""
    if not forces.friction_shares:
        return []
    found = losses(forces)
    blocks: list[Block] = [loss_table(found)]
    if (lost := sum(found.powers.values())) and found.efficiency < 1:
        efficiency = 1 - Reading(lost, symbol("P", "f")) / Reading(lost / (1 - found.efficiency), symbol("P"))
        blocks.append(worked(symbol("η"), efficiency, "", tr("efficiency over the cycle")))
    return [*blocks, Paragraph(holding_note(), True)] if found.holds else blocks


def _hodograph(plot: Plotter, title: str, letter: str, curves: list[Curve]) -> Chart:
    x_label, y_label = (f"{symbol(letter, axis)}, {tr('N')}" for axis in "xy")
    return plot.locus(title, x_label, y_label, curves)
