"""Resistances: loads that act against the motion, with a value for the working stroke and one for the return."""

import cmath
import math
from dataclasses import replace

from mechsim.analysis import Analysis
from mechsim.core.arrays import dot
from mechsim.core.errors import InputError
from mechsim.core.translation import phrase, tr
from mechsim.editing.names import fresh
from mechsim.editing.values import amend, degrees, put, tidy
from mechsim.kinematics.counting import extreme_positions
from mechsim.model import FRAME, Load, Mechanism, Ref
from mechsim.model.parts import Curve

# The values that a new resistance has until its own are typed, in N and N·m.
_FORCE, _MOMENT = 1000.0, 100.0
_WAYS = {0: phrase("to the right"), 90: phrase("up"), 180: phrase("to the left"), 270: phrase("down")}


def add_resistance(analysis: Analysis, mechanism: Mechanism, link: str) -> Mechanism:
    """A resistance on `link`: a moment if the link turns on the frame, and otherwise a force.

    The force acts at a pin that runs in a fixed slot, or else at the link's first point.
    Its working stroke is the one that position 0 of `analysis` begins.
    """
    points = mechanism.links[link].points
    rails = [pair for pair in mechanism.sliders.values() if {pair.link, pair.guide} == {link, FRAME}]
    pivoted = any(FRAME in mechanism.holders[each] for each in points)
    pins = (slot.point for slot in mechanism.slots.values() if (slot.link, slot.guide) == (link, FRAME))
    load = Load(link, working=_MOMENT) if pivoted else Load(link, next(pins, points[0]), working=_FORCE)
    for name, pair in mechanism.sliders.items():
        if pair in rails and name in analysis.geometry.lines:
            load = replace(load, toward=degrees(analysis.geometry.lines[name].direction))
    if analysis.solver is not None and load.point in (None, *analysis.geometry.points):
        load = _along_the_first_stroke(analysis, load, turn=not rails)
    return put(mechanism, fresh(mechanism, "loads", tr("resistance")), load)


def own_resistance(analysis: Analysis, mechanism: Mechanism, link: str) -> tuple[Mechanism, Ref]:
    """The first resistance on `link`, which is added with no values if there is none."""
    if name := next((key for key, load in mechanism.loads.items() if load.resists and load.link == link), None):
        return mechanism, Ref("loads", name)
    added = add_resistance(analysis, mechanism, link)
    ref = Ref("loads", list(added.loads)[-1])
    return amend(added, ref, working=0.0), ref


def with_bore(mechanism: Mechanism, ref: Ref, bore: float | None) -> Mechanism:
    """The resistance as pressures on a `bore`, or with None as forces. Going from one to the other keeps the forces."""
    load = mechanism.loads[ref.name]
    if load.point is None:
        raise InputError(tr("A pressure acts on a slider. Click a cell in its row first."))
    if bore is not None and not bore > 0:
        raise InputError(tr("A length must be more than zero, but this one is {value:g}.", value=bore))
    area = math.pi * ((bore or load.bore or 0.0) * mechanism.metres) ** 2 / 4
    factor = 1.0 if (bore is None) == (load.bore is None) else area if bore is None else 1 / area

    def converted(values: float | Curve | None, by: float) -> float | Curve:
        if isinstance(values, tuple):
            return tuple((share, tidy(value * by)) for share, value in values)
        return tidy((values or 0.0) * by)

    one_side = load.one_side and bore is not None
    back = converted(load.returning, factor if one_side == load.one_side else -factor)
    return amend(mechanism, ref, bore=bore, one_side=one_side, working=converted(load.working, factor), returning=back)


def _along_the_first_stroke(analysis: Analysis, load: Load, turn: bool) -> Load:
    """`load` reversed if need be. With `turn`, a force is first set upright if its point goes more up than across."""
    solver, counting = analysis.moving()[0], analysis.counting()
    ends = solver.along(
        extreme_positions(solver) or [counting.origin, counting.origin + counting.way * solver.drive.typed / 100]
    )
    if load.point is None:
        start, end = ends.links[load.link].angle
        return replace(load, clockwise=bool(end < start))
    start, end = ends.jet(load.point)[0]
    if turn and abs((end - start).imag) > abs((end - start).real):
        load = replace(load, toward=90.0)
    return reversed_stroke(load) if dot(load.full_force, end - start) > 0 else load


def as_resistance(load: Load) -> Load:
    """The resistance whose working stroke goes against the constant `load`."""
    if load.force is None:
        return Load(load.link, working=abs(load.full_moment), clockwise=load.full_moment > 0)
    return Load(load.link, load.point, working=tidy(abs(load.full_force)), toward=degrees(-load.full_force or 1) % 360)


def reversed_stroke(load: Load) -> Load:
    """The resistance with its working stroke going the other way."""
    if load.point is None:
        return replace(load, clockwise=not load.clockwise)
    return replace(load, toward=degrees(-cmath.rect(1, math.radians(load.toward))) % 360)


def way_text(load: Load) -> str:
    """Which way the working stroke goes, in words."""
    if load.point is None:
        return tr("clockwise") if load.clockwise else tr("counter-clockwise")
    nearest = 90 * round(load.toward / 90)
    way = tr(_WAYS[nearest % 360])
    return way if math.isclose(load.toward, nearest, abs_tol=1e-6) else f"{way}, {load.toward % 360:.4g}°"


def value_unit(load: Load) -> tuple[str, float]:
    """The unit that the values of a resistance are shown in, in English, with its size in SI units."""
    if load.bore is not None:
        return phrase("MPa"), 1e6
    return (phrase("N·m") if load.point is None else phrase("N")), 1.0
