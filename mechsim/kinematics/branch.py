"""Which of its assemblies a group follows, and how it gets across change points."""

import math
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from mechsim.core import limits
from mechsim.core.arrays import Floats, Series

# How a motion ends: at a limit position, at the end of a slot, with a slider running off, or at the stated cap.
End: TypeAlias = Literal["limit", "slot", "escape", "cap"]
# Travels this close to an end of the motion, in radians or sizes, are at it: ends are located no better.
AT_END = 1e-9
# The travel at which a motion that has not closed is cut.
CAP = limits.TURNS * math.tau

# At a change point the equations are singular and, near it, lose digits. There the exact values on both
# sides are joined by a polynomial. These are the places of those values, in half-widths of the bridge.
NODES = np.array([-2.5, -2.0, -1.5, -1.0, 1.0, 1.5, 2.0, 2.5])
# The half-width of a bridge, unless neighbours or the ends of the motion leave less room.
WIDTH = 0.03
_COEFFICIENTS = np.linalg.inv(np.vander(NODES))


def weights(offsets: Floats) -> Floats:
    """The weights that interpolate values at `NODES` to `offsets`."""
    return np.asarray(np.vander(offsets, len(NODES)) @ _COEFFICIENTS)


class Bridge(NamedTuple):
    """A change point at the travel `center`, bridged for `width` on each side."""

    center: float
    width: float


class Span(NamedTuple):
    """The travels that can be reached: all of them, with a `period`; or from `low` to `high`."""

    low: float
    high: float
    period: float | None = None
    ends: tuple[End, End] = ("cap", "cap")

    @property
    def window(self) -> tuple[float, float]:
        """The travels that show all of the motion: one period, if it has one."""
        return (0.0, self.period) if self.period else (self.low, self.high)

    def scaled(self, factor: float) -> "Span":
        """The span in travels that are multiplied by `factor`."""
        return Span(self.low * factor, self.high * factor, self.period and self.period * factor, self.ends)

    def within(self, other: "Span") -> "Span":
        """What both spans reach, with no period."""
        lower, upper = (self if self.low >= other.low else other), (self if self.high <= other.high else other)
        return Span(lower.low, upper.high, None, (lower.ends[0], upper.ends[1]))


@dataclass(frozen=True)
class Branch:
    """A step's way through its motion. `flips` and `bridges` repeat with `period`, if there is one."""

    sign: float = 1.0
    flips: Floats = field(default_factory=lambda: np.empty(0))
    bridges: tuple[Bridge, ...] = ()
    period: float | None = None

    def signs(self, s: Floats) -> Series:
        """The sign of a dyad's square root at the travels `s`."""
        flips = self._flips_up_to(s) - self._flips_up_to(np.zeros(1))
        return np.where(flips % 2, -self.sign, self.sign)

    def over_two_periods(self) -> "Branch":
        """The same branch, written for a period twice as long."""
        assert self.period is not None
        later = (bridge._replace(center=bridge.center + self.period) for bridge in self.bridges)
        flips = np.concatenate([self.flips, self.flips + self.period])
        return Branch(self.sign, flips, (*self.bridges, *later), 2 * self.period)

    def _flips_up_to(self, s: Floats) -> Series:
        if self.period is None:
            return np.searchsorted(self.flips, s)
        turns, rest = np.divmod(s, self.period)
        return turns * len(self.flips) + np.searchsorted(self.flips, rest)

    def offsets(self, s: Floats, bridge: Bridge) -> Floats:
        """How far `s` is from the nearest occurrence of `bridge`, in its half-widths."""
        apart = s - bridge.center
        if self.period is not None:
            apart = apart - self.period * np.round(apart / self.period)
        return apart / bridge.width


def one_period(bridges: list[Bridge], period: float) -> list[Bridge]:
    """`bridges` moved into [0, period), each once."""
    kept: list[Bridge] = []
    for center, width in bridges:
        if all(abs(math.remainder(other.center - center, period)) >= width for other in kept):
            kept.append(Bridge(center % period, width))
    return sorted(kept)
