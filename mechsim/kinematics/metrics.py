"""Figures of a whole cycle: extreme positions, stroke, time ratio, transmission angles, Grashof's type."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs import Prismatic, Revolute
from mechsim.constraints.topology import topology
from mechsim.core.arrays import Floats
from mechsim.core.errors import InputError
from mechsim.core.roots import sign_changes
from mechsim.core.translation import tr
from mechsim.kinematics.motion import Motion
from mechsim.kinematics.solver import Solver
from mechsim.model import FRAME, Load, Mechanism

# In radians or sizes: an output that moves less than the first stands still; one that ends further off goes round.
_STILL, _NOT_BACK = 1e-9, 1e-3
# Values of an output that differ by less than this share of its stroke are the same.
_SAME_VALUE = 1e-12
OUTPUTS_TRIED = 8


class Output(NamedTuple):
    """A coordinate worth watching: a slider's travel, a link's angle, or a point's x or y.

    With a `direction`, an angle is multiplied by it, and x is measured along it.
    """

    kind: Literal["slider", "link", "x", "y"]
    name: str
    direction: complex = 1

    def read(self, motion: Motion) -> tuple[Floats, Floats, Floats]:
        """The coordinate (m or rad) over `motion`, with its first and second derivatives."""
        if self.kind == "slider":
            slider = motion.sliders[self.name]
            return slider.travel, slider.velocity, slider.acceleration
        if self.kind == "link":
            link = motion.links[self.name]
            sign = self.direction.real
            return sign * link.angle, sign * link.omega, sign * link.epsilon
        jet = motion.jet(self.name) / self.direction
        value, first, second = jet.real if self.kind == "x" else jet.imag
        return value, first, second

    def links(self, mechanism: Mechanism) -> tuple[str, ...]:
        """The links whose motion it follows."""
        if self.kind == "slider":
            return mechanism.guided[self.name].link, mechanism.guided[self.name].guide
        return (self.name,) if self.kind == "link" else mechanism.holders[self.name]

    def reciprocates(self, motion: Motion, closed: bool) -> bool:
        """Whether it goes to and fro over `motion`, a whole cycle, and neither stands still nor turns round."""
        values = self.read(motion)[0] / (1.0 if self.kind == "link" else motion.geometry.size)
        return bool(np.ptp(values) > _STILL and not (closed and abs(values[-1] - values[0]) > _NOT_BACK))

    def __str__(self) -> str:
        return self.name if self.kind in ("slider", "link") else f"{self.name}.{self.kind}"


@dataclass(frozen=True)
class Extremes:
    """The least and greatest value (m or rad) of an `output`, and the driver's coordinates there.

    `time_ratio` is the slower stroke's time over the faster one's; None unless the cycle closes at a steady speed.
    """

    output: Output
    least: float
    least_at: float
    greatest: float
    greatest_at: float
    time_ratio: float | None

    @property
    def stroke(self) -> float:
        """The distance or angle between the extreme positions."""
        return self.greatest - self.least


def find_output(mechanism: Mechanism, text: str) -> Output:
    """The output that `text` names: a slider, a link, or a point's coordinate such as "P.x"."""
    if text in mechanism.guided:
        return Output("slider", text)
    if text in mechanism.links:
        rails = (name for name, pair in mechanism.sliders.items() if {pair.link, pair.guide} == {text, FRAME})
        return next((Output("slider", name) for name in rails), Output("link", text))
    if text[-2:] in (".x", ".y") and text[:-2] in mechanism.points:
        return Output("x" if text[-1] == "x" else "y", text[:-2])
    raise InputError(tr("The output “{name}” is not a slider, a link, or a point with .x or .y added.", name=text))


def outputs(mechanism: Mechanism) -> list[Output]:
    """The likely outputs, best first: the one named in the file, then links on the frame, resisted or late first."""
    driven = {mechanism.driven(driver)[0] for driver in mechanism.drivers.values()}
    found = [] if mechanism.output is None else [find_output(mechanism, mechanism.output)]
    resisted = [load.link for load in mechanism.loads.values() if load.resists]
    blocks = sorted(topology(mechanism).blocks, key=lambda block: not set(resisted).isdisjoint(block.links))
    for block in reversed(blocks):
        sliders = [pair for pair in block.having(Prismatic) if FRAME in pair.links]
        found += [Output("slider", slider.name) for slider in sliders if slider.links[0] not in driven]
        pivots = [hinge for hinge in block.having(Revolute) if FRAME in hinge.links]
        pivoted = [link for pivot in pivots for link in pivot.links if link != FRAME and link not in driven]
        found += [Output("link", link) for link in sorted(pivoted, key=lambda k: -len(mechanism.links[k].points))]
    found += [Output(axis, point) for point in mechanism.trace for axis in ("x", "y")]
    return list(dict.fromkeys(found))


def stroke_of(load: Load) -> Output:
    """The coordinate that rises in the working stroke of a resistance."""
    if load.point is None:
        return Output("link", load.link, -load.full_moment)
    return Output("x", load.point, -load.full_force)


def extremes(solver: Solver, output: Output) -> Extremes | None:
    """The extreme positions of `output` over the cycle; None if it stands still or turns round and round."""
    if output not in solver.known_extremes:
        solver.known_extremes[output] = _extremes(solver, output)
    return solver.known_extremes[output]


def _extremes(solver: Solver, output: Output) -> Extremes | None:
    cycle, links = solver.cycle, output.links(solver.mechanism)
    # Behind gears, the output may repeat many times in one cycle of the whole, or go much slower than the driver.
    period = solver.period_of(links) if cycle.closed or cycle.ends == ("cap", "cap") else None
    length = min(period or math.inf, cycle.stop - cycle.start)
    closed = cycle.closed or length == period
    steps = np.clip(round(length * solver.pace_of(links)), 360, 360 * solver.turns)
    at = np.linspace(cycle.start, cycle.start + length, steps + 1)
    if solver.drive.timed:
        at = np.union1d(
            np.linspace(at[0], at[-1], 360 * solver.turns + 1), solver.drive.boundaries().clip(at[0], at[-1])
        )
    motion = solver.along(at, analogs=True)
    if not output.reciprocates(motion, closed):
        return None
    turning = sign_changes(lambda at: output.read(solver.along(at, analogs=True))[1], at, output.read(motion)[1])
    if solver.drive.timed:
        # A smooth stop is too flat to be located by its velocity, but it is the end of a phase.
        ends = solver.drive.boundaries().clip(at[0], at[-1])
        turning = np.concatenate([ends, turning])
    at = np.concatenate([at[:1], turning, at[:0] if closed else at[-1:]])
    values = output.read(solver.along(at))[0]
    least, greatest = int(values.argmin()), int(values.argmax())
    if solver.drive.timed:
        # Of all the instants of a dwell the first counts, and not the one that rounding favours.
        same = _SAME_VALUE * np.ptp(values)
        least, greatest = (int((abs(values - values[end]) <= same).argmax()) for end in (least, greatest))
    share = abs(at[greatest] - at[least]) / length
    ratio = float(max(share, 1 - share) / min(share, 1 - share)) if closed and not solver.drive.timed else None
    return Extremes(output, float(values[least]), float(at[least]), float(values[greatest]), float(at[greatest]), ratio)


def main_extremes(solver: Solver) -> Extremes | None:
    """The extreme positions of the likeliest output that has any."""
    return next(filter(None, (extremes(solver, output) for output in outputs(solver.mechanism)[:OUTPUTS_TRIED])), None)


def transmission_angles(motion: Motion) -> dict[tuple[str, ...], Floats]:
    """For each dyad's links, its transmission angle in radians: π/2 is best, 0 and π are singular.

    It is the angle between the two links, the rod and the normal to its guide, the line of hinges and the
    normal to the slot, or the two guides.
    """
    angles: dict[tuple[str, ...], Floats] = {}
    pose = motion.poses
    for block in topology(motion.geometry.mechanism).blocks:
        if dyad := block.dyad:
            a, b, c = (pose.points[p.name] if isinstance(p, Revolute) else pose.direction(p.name) for p in dyad.pairs)
            sides = {
                "RRR": (a - b, c - b),
                "RRP": (a - b, 1j * c),
                "RPR": (a - c, 1j * b),
                "PRP": (a, c),
                "RPP": (b, c),
            }
            first, second = sides[dyad.kind]
            angles[block.links] = abs(np.angle(first * second.conj()))
    return angles


def grashof_type(geometry: Geometry) -> str | None:
    """The type of a hinged four-bar, as JSON names it; None for any other mechanism."""
    mechanism = geometry.mechanism
    hinges = {
        name: [point for point in link.points if len(mechanism.holders[point]) > 1]
        for name, link in mechanism.links.items()
    }
    loop = len({frozenset(points) for points in hinges.values() if len(points) == 2}) == 4
    if len(hinges) != 4 or not loop or len(mechanism.pairs) != 4:
        return None
    if any(len(links) > 2 for links in mechanism.holders.values()):
        return None
    lengths = {name: abs(geometry.points[a] - geometry.points[b]) for name, (a, b) in hinges.items()}
    shortest = min(lengths, key=lengths.__getitem__)
    spare = sum(lengths.values()) - 2 * (lengths[shortest] + max(lengths.values()))
    if abs(spare) <= geometry.tolerance:
        return "change-point"
    if spare < 0:
        return "triple-rocker"
    if shortest == FRAME:
        return "double-crank"
    return "crank-rocker" if set(hinges[shortest]) & set(hinges[FRAME]) else "double-rocker"
