"""The motion and the figures of its cycle as tables, for the console, the window and the report."""

import math
from functools import partial

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.core.numbers import number
from mechsim.core.translation import phrase, tr
from mechsim.drawing.tables import Cell, NumberRows, Table
from mechsim.kinematics.counting import counted_text
from mechsim.kinematics.metrics import Extremes, Output, grashof_type, transmission_angles
from mechsim.kinematics.motion import Motion
from mechsim.kinematics.solver import Solver
from mechsim.model import FRAME, Mechanism

_GRASHOF_TYPES = {
    "crank-rocker": phrase("crank-rocker"),
    "double-crank": phrase("double crank"),
    "double-rocker": phrase("double rocker (the coupler turns fully)"),
    "triple-rocker": phrase("triple rocker (no link turns fully)"),
    "change-point": phrase("change-point linkage"),
}


def series_table(title: str, motion: Motion, columns: dict[str, Floats]) -> Table:
    """A table with a row for each position of `motion`, led by the driver's coordinate."""
    values = np.column_stack([motion.at, *columns.values()])
    return Table(title, [motion.geometry.mechanism.coordinate().heading, *columns], NumberRows(values))


def motion_tables(motion: Motion) -> list[Table]:
    """A table for each moving point, each moving link, each slider and each cam."""
    mechanism = motion.geometry.mechanism
    length, speed, rate = tr("m"), tr("m/s"), tr("m/s²")
    tables = []
    for name, point in motion.points.items():
        if FRAME not in mechanism.holders[name]:
            parts = (("", length, point.position), ("v", speed, point.velocity), ("a", rate, point.acceleration))
            columns = {f"{sign}{axis}, {unit}": xy[:, k] for sign, unit, xy in parts for k, axis in enumerate("xy")}
            tables.append(series_table(tr("Point {name}", name=name), motion, columns))
    for name, link in motion.links.items():
        if name != FRAME:
            columns = {"θ, °": np.degrees(link.angle), f"ω, {tr('rad/s')}": link.omega}
            columns[f"ε, {tr('rad/s²')}"] = link.epsilon
            tables.append(series_table(tr("Link {name}", name=mechanism.title(name)), motion, columns))
    for name, slider in motion.sliders.items():
        columns = {f"s, {length}": slider.travel, f"v, {speed}": slider.velocity, f"a, {rate}": slider.acceleration}
        columns[f"{tr('Coriolis')}, {rate}"] = np.hypot(*slider.coriolis.T)
        tables.append(series_table(tr("Sliding in {name}", name=name), motion, columns))
    for name, cam in motion.cams.items():
        columns = {f"{tr('Pressure angle')}, °": np.degrees(cam.pressure_angle), f"ρ, {length}": cam.curvature_radius}
        tables.append(series_table(tr("Cam “{name}”", name=name), motion, columns))
    return tables


def worst_transmission(solver: Solver) -> dict[tuple[str, ...], tuple[float, float]]:
    """The least and greatest transmission angle of each dyad over the cycle, in radians."""
    turns = max(1, math.ceil((solver.cycle.stop - solver.cycle.start) / 360))
    motion = solver.sweep(3600 if turns < 10 or not solver.drive.coordinate.angular else 360 * turns)
    return {links: (float(mu.min()), float(mu.max())) for links, mu in transmission_angles(motion).items()}


def cycle_table(solver: Solver, found: Extremes | None, counted: bool = False) -> Table:
    """The figures of the cycle in words, with the extreme positions `found`; if `counted`, from position 0."""
    mechanism, cycle = solver.mechanism, solver.cycle
    place = partial(counted_text, solver) if counted else mechanism.coordinate().text
    start, stop = (mechanism.coordinate().text(end) for end in cycle.shown)
    rows: list[list[Cell]] = [[tr("Input travel"), f"{start} … {stop}"]]
    if solver.drive.timed:
        rows = [[tr("Time"), f"{start} … {stop}"]]
    elif cycle.closed:
        rows.append([tr("Turns in a cycle"), solver.turns])
    if cycle.ends:
        reasons = {
            "limit": tr("limit position"),
            "slot": tr("the end of a slot"),
            "range": tr("the driver's range"),
            "programme": tr("the start or end of the phases"),
            "escape": tr("a slider runs off to infinity"),
            "cap": tr("cut short: the motion never closes"),
        }
        rows.append([tr("Ends at"), "; ".join(dict.fromkeys(reasons[end] for end in cycle.ends))])
    if cycle.change_points:
        rows.append([tr("Change points"), "; ".join(map(place, cycle.change_points[:8]))])
    if kind := grashof_type(solver.geometry):
        rows.append([tr("Grashof type"), tr(_GRASHOF_TYPES[kind])])
    if found:
        angular = found.output.kind == "link"
        stroke = f"{number(found.stroke / mechanism.metres)} {tr(mechanism.unit)}"
        if angular:
            stroke = f"{number(math.degrees(found.stroke))}°"
        places = (
            round(at % cycle.shown[1] if cycle.closed else at, 6 if cycle.ends or solver.drive.timed else 2)
            for at in (found.least_at, found.greatest_at)
        )
        rows.append([tr("Output"), _output_name(mechanism, found.output)])
        rows.append([tr("Swing") if angular else tr("Stroke"), stroke])
        rows.append([tr("Extreme positions"), "; ".join(map(place, places))])
        if found.time_ratio is not None:
            rows.append([tr("Time ratio"), found.time_ratio])
    for links, (least, greatest) in list(worst_transmission(solver).items())[:20]:
        label = tr("Transmission angle ({links})", links=",".join(str(mechanism.numbers[link]) for link in links))
        rows.append([label, f"{math.degrees(least):.1f}° … {math.degrees(greatest):.1f}°"])
    return Table(tr("Cycle"), [tr("Quantity"), tr("Value")], rows)


def _output_name(mechanism: Mechanism, output: Output) -> str:
    if output.kind == "slider" and mechanism.guided[output.name].guide == FRAME:
        return mechanism.title(mechanism.guided[output.name].link)
    return mechanism.title(output.name) if output.kind == "link" else str(output)
