"""How soon a link's motion repeats and how fast it goes, so that each group is explored at its own pace.

A linkage behind a gear train then costs the same whatever the ratio.
"""

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.kinematics.branch import AT_END, Span

# A scan looks at every 2° of the fastest link that turns round and round, but at no fewer positions than this.
_GRID_STEP, _LEAST_SAMPLES = math.radians(2), 90
# The positions for a motion that only sliders drive.
_TRAVEL_SAMPLES = 1000
# The last step of a grid is halved so many times, which brings it to within rounding of the end.
_HALVINGS = 30
# Two motions repeat together if, within so many periods of the slower, they come to within this share of a period.
_MOST_PERIODS, _IN_STEP = 1000, 1e-7
_SAME_TRAVEL = 1e-12


class Rhythm(NamedTuple):
    """A motion that repeats after the travel `period`: zero if it stands still, and None if it never repeats.

    `pace` is about how many radians or sizes it moves in a unit of travel, and `turns` whether a motor has a part in
    it. At the travels `fine` it moves suddenly, so whatever hangs on it must look closely there.
    """

    period: float | None = 0.0
    pace: float = 0.0
    turns: bool = False
    fine: Floats = np.empty(0)

    @staticmethod
    def turning(rate: float) -> "Rhythm":
        """A rotation by `rate` radians in a unit of travel."""
        return Rhythm(math.tau / abs(rate), abs(rate), True) if rate else Rhythm()

    def fine_in(self, span: Span) -> Floats:
        """The travels `fine` within `span`, or one period of it, with their repeats."""
        if not len(self.fine):
            return self.fine
        fine = repeated(self.fine, self.period, span)
        return distinct(fine % span.period if span.period else fine[(fine > span.low) & (fine < span.high)])

    def grid(self, span: Span) -> Floats:
        """Travels over `span` (one period of it), the drawn pose among them, close enough to scan."""
        (low, high), pace = span.window, self.pace or 1.0
        if self.turns or span.period:
            grid = np.linspace(low, high, max(math.ceil((high - low) * pace / _GRID_STEP - AT_END), _LEAST_SAMPLES) + 1)
        else:
            # Far from the drawing little changes, so the steps grow with the distance.
            grid = np.sinh(np.linspace(np.arcsinh(low * pace), np.arcsinh(high * pace), _TRAVEL_SAMPLES + 1)) / pace
        if not span.period:
            # Near a limit position links move as the square root of the distance to it.
            near = (grid[1] - grid[0]) * 0.5 ** np.arange(1, _HALVINGS)
            grid = np.concatenate([grid[abs(grid) * pace > AT_END], low + near, high - near, [0.0]])
            grid = np.unique(np.clip(grid, low, high))
        return distinct(np.concatenate([grid, self.fine_in(span)])) if len(self.fine) else grid


def common_period(periods: Iterable[float | None]) -> float | None:
    """The least travel after which motions with these `periods` all repeat."""
    common = 0.0
    for period in periods:
        if period is None:
            return None
        shorter, longer = sorted((common, period))
        count = Fraction(longer / shorter).limit_denominator(_MOST_PERIODS).denominator if 0 < shorter < longer else 1
        if shorter and abs(math.remainder(count * longer / shorter, 1)) > _IN_STEP:
            return None
        common = count * longer
    return common


def together(rhythms: Iterable[Rhythm], span: Span) -> Rhythm:
    """The rhythm of what hangs on links with these `rhythms`, in a mechanism that moves over `span`."""
    moving = list({id(rhythm): rhythm for rhythm in rhythms if rhythm.pace}.values())
    if len(moving) < 2:
        return moving[0] if moving else Rhythm()
    period = common_period(rhythm.period for rhythm in moving)
    within = Span(-math.inf, math.inf, period) if period else span
    fine = distinct(np.concatenate([rhythm.fine_in(within) for rhythm in moving]))
    return Rhythm(period, max(rhythm.pace for rhythm in moving), any(rhythm.turns for rhythm in moving), fine)


def repeated(s: Floats, period: float | None, span: Span) -> Floats:
    """Travels that come again after `period`, all over `span`."""
    if not period or not len(s):
        return s
    low, high = span.window
    return (s % period + period * np.arange(np.floor(low / period) - 1, np.ceil(high / period))[:, None]).ravel()


def distinct(s: Floats) -> Floats:
    """Travels in rising order, each once."""
    s = np.sort(s)
    return s[np.diff(s, prepend=-np.inf) > _SAME_TRAVEL]


def passing(s: Floats, angles: Floats, levels: Floats) -> Floats:
    """Where `angles`, given at close travels `s`, pass any of `levels` or a whole turn from it, by interpolation."""
    found: list[Floats] = [np.empty(0)]
    for level in levels:
        turns = (angles - level) / math.tau
        whole = np.floor(turns)
        steps = np.flatnonzero(abs(np.diff(whole)) > 0)
        share = (np.maximum(whole[steps], whole[steps + 1]) - turns[steps]) / np.diff(turns)[steps]
        found.append(s[steps] + share * np.diff(s)[steps])
    return distinct(np.concatenate(found))
