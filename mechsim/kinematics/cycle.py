"""The extent of a mechanism's motion, in its first driver's coordinate."""

import math
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.core.errors import MechanismError
from mechsim.core.translation import tr
from mechsim.kinematics.branch import End, Span
from mechsim.kinematics.drive import Drive

Ending: TypeAlias = End | Literal["range"]
# How far, in travel, the default sweep stays from a place where a slider runs off to infinity.
_CLEAR_OF_ESCAPE = math.radians(5)
# The same for a limit position: just far enough for the velocities there, though huge, to be right.
INSIDE_LIMIT = 1e-11


@dataclass(frozen=True)
class Cycle:
    """The default sweep, from `start` to `stop`, in degrees or in the file's unit.

    A `closed` cycle is back in its first pose at `stop`. Otherwise `ends` says what ends it on each side:
    a "limit" position, the driver's "range", a slider's "escape" to infinity, or the "cap" on a motion that
    never closes. `drawn` is the coordinate of the drawn pose, and `reach` all that can be reached.
    """

    start: float
    stop: float
    closed: bool
    ends: tuple[Ending, Ending] | None
    drawn: float
    reach: tuple[float, float]
    change_points: tuple[float, ...]

    @property
    def shown(self) -> tuple[float, float]:
        """The cycle as axes and the scrubber show it: a closed one runs from zero."""
        return (0.0, round(self.stop - self.start, 9)) if self.closed else (self.start, self.stop)

    def spread(self, steps: int) -> Floats:
        """`steps` coordinates evenly over the cycle; a closed one leaves out the repeated last pose."""
        return np.linspace(self.start, self.stop, steps, endpoint=not self.closed)


def cycle_of(drive: Drive, span: Span, change_points: list[float]) -> Cycle:
    """The cycle of a mechanism that can reach `span`, and has `change_points` at those travels."""
    ends: list[Ending] = list(span.ends)
    ranges, shift = drive.ranges(), 0.0
    bounds = [span.low, span.high]
    for index, (first, last, turn) in enumerate(ranges):
        low, high = sorted((first, last))
        # A range may be typed one turn away from the drawn coordinate: 350° is also -10°.
        moves = [0.0, turn, -turn] if span.period is None or index or drive.driver.range is None else [0.0]
        move = min(moves, key=lambda by: (max(low + by - 1e-9, 0, -high - by - 1e-9), abs(by)))
        if not index and drive.driver.range is not None:
            move = max(moves, key=lambda by: round(min(high + by, span.high) - max(low + by, span.low), 9))
            shift = move
        if low + move > bounds[0]:
            bounds[0], ends[0] = low + move, "range"
        if high + move < bounds[1]:
            bounds[1], ends[1] = high + move, "range"
    reach = (drive.coordinate(span.low), drive.coordinate(span.high))
    if bounds[0] >= bounds[1]:
        message = tr(
            "The driver's range lies outside what the mechanism can reach, which is from {low:.6g} to {high:.6g}.",
            low=reach[0],
            high=reach[1],
        )
        raise MechanismError(message)

    if span.period is not None and not ranges:
        bounds = [0.0, span.period]
    elif drive.driver.turns and ends == ["cap", "cap"]:
        bounds[0] = 0.0
    closed = span.period is not None and abs(bounds[1] - bounds[0] - span.period) < 1e-9
    margin = min(_CLEAR_OF_ESCAPE, (bounds[1] - bounds[0]) / 10)
    for side, outwards in enumerate((-1, 1)):
        if ends[side] == "escape":
            bounds[side] -= outwards * margin
        elif ends[side] == "limit":
            bounds[side] -= outwards * INSIDE_LIMIT
        elif ends[side] == "cap" and not drive.driver.turns:
            bounds[side] = outwards * min(1.0, abs(bounds[side]))
    start, stop = (_tidy(drive.coordinate(b - shift), end) for b, end in zip(bounds, ends, strict=True))
    inside = sorted(at - shift for at in change_points if bounds[0] - 1e-4 <= at < bounds[1] - 1e-4)
    return Cycle(
        start=start,
        stop=start + round((stop - start) / 360) * 360.0 if closed else stop,
        closed=closed,
        ends=None if closed else (ends[0], ends[1]),
        drawn=drive.coordinate(-shift),
        reach=reach,
        change_points=tuple(dict.fromkeys(round(float(drive.coordinate(at)), 3) for at in inside)),
    )


def _tidy(coordinate: float, end: Ending) -> float:
    """The end of a range as it was typed, without the rounding of the way here."""
    return float(f"{round(coordinate, 12):.13g}") if end == "range" else float(coordinate)
