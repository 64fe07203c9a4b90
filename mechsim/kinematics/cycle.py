"""The extent of a mechanism's motion, in its first driver's coordinate."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.core.errors import MechanismError
from mechsim.core.translation import tr
from mechsim.kinematics.branch import AT_END, End, Span
from mechsim.kinematics.drive import Drive

Ending: TypeAlias = End | Literal["range", "programme"]
# How far, in travel, the default sweep stays from a place where a slider runs off to infinity.
_CLEAR_OF_ESCAPE = math.radians(5)
# The same for a limit position: just far enough for the velocities there, though huge, to be right.
INSIDE_LIMIT = 1e-11
# A change point is located this well, so one at the start of a closed cycle may seem to lie just before it.
_CHANGE_POINT_ERROR = 1e-4


@dataclass(frozen=True)
class Cycle:
    """The default sweep, from `start` to `stop`, in degrees, in the file's unit or in seconds.

    A `closed` cycle is back in its first pose at `stop`. Otherwise `ends` says what ends it on each side:
    a "limit" position, the end of a "slot", the driver's "range", a slider's "escape" to infinity, the "cap" on a
    motion that never closes, or the start or end of the drivers' "programme".
    `drawn` is the coordinate of the drawn pose, and `reach` all that can be reached.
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


class _Bound(NamedTuple):
    """One end of a sweep as a travel, and its `cause`."""

    travel: float
    cause: Ending


def cycle_of(drive: Drive, span: Span, change_points: list[float], stroke: float | None) -> Cycle:
    """The cycle of a mechanism that can reach `span`, and has `change_points` at those travels.

    One that runs off along a guide is swept for the travel `stroke` each way.
    """
    low, high, shift = _within_ranges(drive, span)
    if drive.timed:
        low = _Bound(0.0, "programme") if low.travel <= 0 else low
        high = _Bound(math.tau, "programme") if high.travel > math.tau - AT_END else high
    elif span.period is not None and not drive.ranges():
        low, high = low._replace(travel=0.0), high._replace(travel=span.period)
    elif stroke is None and low.cause == high.cause == "cap":
        low = low._replace(travel=0.0)
    length = high.travel - low.travel
    closed = span.period is not None and abs(length - span.period) < AT_END
    first, last = _drawn_in(low, -1, length, stroke), _drawn_in(high, 1, length, stroke)

    def coordinate(travel: float, cause: Ending) -> float:
        at = float(drive.at(travel - shift))
        # The end of a range is given as it was typed, without the rounding of the way here.
        return float(f"{round(at, 12):.13g}") if cause in ("range", "programme") else at

    start, stop = coordinate(first, low.cause), coordinate(last, high.cause)
    passed = sorted(at for at in change_points if first <= at + _CHANGE_POINT_ERROR < last)
    return Cycle(
        start=start,
        stop=start + round((stop - start) / 360) * 360.0 if closed and not drive.timed else stop,
        closed=closed,
        ends=None if closed else (low.cause, high.cause),
        drawn=drive.at(-shift),
        reach=(drive.at(span.low), drive.at(span.high)),
        change_points=tuple(dict.fromkeys(round(float(drive.at(at - shift)), 3) for at in passed)),
    )


def _within_ranges(drive: Drive, span: Span) -> tuple[_Bound, _Bound, float]:
    """The ends of what both `span` and the drivers' ranges allow, and the whole turn that the first range was moved by.

    A range may be typed one turn away from the drawn coordinate: 350° is also -10°.
    """
    low, high, shift = _Bound(span.low, span.ends[0]), _Bound(span.high, span.ends[1]), 0.0
    for limit in drive.ranges():
        moves = [0.0, limit.turn, -limit.turn]
        if limit.driver == drive.name and not drive.timed:
            overlaps = [round(min(limit.high + by, span.high) - max(limit.low + by, span.low), 9) for by in moves]
            move = shift = 0.0 if span.period else moves[overlaps.index(max(overlaps))]
        else:
            from_drawn = [max(limit.low + by - AT_END, 0, -limit.high - by - AT_END) for by in moves]
            move = moves[from_drawn.index(min(from_drawn))]
        if limit.low + move > low.travel:
            low = _Bound(limit.low + move, "range")
        if limit.high + move < high.travel:
            high = _Bound(limit.high + move, "range")
    if low.travel >= high.travel:
        message = tr(
            "The driver's range lies outside what the mechanism can reach, which is from {low:.6g} to {high:.6g}.",
            low=drive.at(span.low),
            high=drive.at(span.high),
        )
        raise MechanismError(message, links=[each.link for each in drive.ranges()])
    return low, high, shift


def _drawn_in(bound: _Bound, outwards: int, length: float, stroke: float | None) -> float:
    """The travel at which a sweep of that `length` stops short of `bound`, where values are still of use."""
    if bound.cause == "escape":
        return bound.travel - outwards * min(_CLEAR_OF_ESCAPE, length / 10)
    if bound.cause == "limit":
        return bound.travel - outwards * INSIDE_LIMIT
    if bound.cause == "cap" and stroke is not None:
        return outwards * min(stroke, abs(bound.travel))
    return bound.travel
