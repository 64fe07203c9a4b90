"""How the drivers move together, and the travel `s` that the solver measures the motion by."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import NamedTuple, TypeAlias

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.core import limits
from mechsim.core.arrays import Floats, Series
from mechsim.core.errors import MechanismError
from mechsim.core.translation import tr
from mechsim.kinematics.branch import AT_END, Span

# A scan looks at every 2° of the fastest motor, within these bounds on the count of positions.
_GRID_STEP = math.radians(2)
_LEAST_SAMPLES, _MOST_SAMPLES = 90, 200_000
# A slider that meets no limit is followed for this many sizes of the mechanism, at this many positions.
_LONGEST_TRAVEL, _TRAVEL_SAMPLES = 100.0, 1000
# The last step of a grid is halved so many times, which brings it to within rounding of the end.
_HALVINGS = 30
# A ratio of speeds this near to a fraction is that fraction.
_EXACT_RATIO = 1e-12


class Travel(NamedTuple):
    """A driver's coordinate q, in radians or metres from the drawn pose, with q′ and q″."""

    value: Series
    first: Series
    second: Series


# How a driver moves: its `Travel` at the travels `s`, which advance at a constant rate.
DriverLaw: TypeAlias = Callable[[Floats, float], Travel]


def uniform(ratio: float, s: Floats, rate: float) -> Travel:
    """The law of a driver that keeps a constant `ratio` to `s`."""
    return Travel(ratio * s, ratio * rate, 0.0)


class Range(NamedTuple):
    """The `range` of a `driver` as travels `s`, with the travel of one `turn` of it; zero for a slider."""

    driver: str
    low: float
    high: float
    turn: float


class Drive:
    """The drivers of a mechanism. `s` is the first one's travel from the drawn pose, in radians or sizes.

    One of `s` is `unit` radians or metres, and `typed` degrees or units of the file. `rate` is ds/dt. `laws` moves each
    driver, and `ratios` has its mean travel, in radians or metres, per unit of `s`.
    """

    def __init__(self, geometry: Geometry) -> None:
        mechanism = self._mechanism = geometry.mechanism
        self.name, self.driver = next(iter(mechanism.drivers.items()))
        self.coordinate = mechanism.coordinate()
        self.unit = geometry.scale_of(self.name)
        self.typed = self.unit / self.coordinate.si
        self.drawn = mechanism.drawn_coordinate(self.driver)
        speeds = {name: mechanism.speed(name) for name in mechanism.drivers}
        self.speed = speeds[self.name]
        self.rate = self.speed / self.unit
        if not self.rate and any(speeds.values()):
            message = tr(
                "The first driver, “{name}”, says where in the motion we are, but its speed is zero. "
                "List a moving driver first.",
                name=self.name,
            )
            raise MechanismError(message)
        self.ratios = {name: speed / (self.rate or 1.0) for name, speed in speeds.items()} | {self.name: self.unit}
        self.laws: dict[str, DriverLaw] = {name: partial(uniform, ratio) for name, ratio in self.ratios.items()}

    def at(self, s: Series) -> Series:
        """The first driver's coordinate, in degrees or the file's unit, at the travel `s`."""
        return self.drawn + s * self.typed

    def travel(self, at: Series) -> Series:
        """The inverse of `at`."""
        return (at - self.drawn) / self.typed

    def analog(self, name: str, s: Floats) -> Travel:
        """The travel of the driver `name`, with its derivatives by the first one's coordinate."""
        return self.laws[name](s, 1 / self.unit)

    def ranges(self) -> list[Range]:
        """The range of each moving driver that has one."""
        mechanism, found = self._mechanism, []
        for name, driver in mechanism.drivers.items():
            if driver.range is not None and self.ratios[name]:
                drawn, scale = mechanism.drawn_coordinate(driver), mechanism.coordinate(name).si / self.ratios[name]
                low, high = sorted((end - drawn) * scale for end in driver.range)
                found.append(Range(name, low, high, abs(360 * scale) if driver.turns else 0.0))
        return found

    def span(self) -> Span:
        """The travels that the drivers alone allow: periodic if all of them come round together."""
        if not self.coordinate.angular:
            fastest = self._fastest_motor()
            reach = min(_LONGEST_TRAVEL, limits.TURNS * math.tau / fastest) if fastest else _LONGEST_TRAVEL
            # A little beyond every range, so that it is the range that ends the sweep.
            reach = max([reach, *(1.01 * max(-each.low, each.high) for each in self.ranges())])
            return Span(-reach, reach)
        turns = 1
        for name, ratio in self.ratios.items():
            fraction = Fraction(ratio).limit_denominator(limits.TURNS)
            exact = abs(fraction - ratio) < _EXACT_RATIO * max(1, abs(ratio))
            comes_round = exact and (self._mechanism.drivers[name].turns or not ratio)
            turns = math.lcm(turns, fraction.denominator if comes_round else limits.TURNS + 1)
        return Span(-math.inf, math.inf, turns * math.tau).capped()

    def grid(self, span: Span) -> Floats:
        """Travels over `span` (one period of it), the drawn pose among them, close enough to scan."""
        low, high = span.window
        count = min(max(math.ceil((high - low) * self._fastest_motor() / _GRID_STEP), _LEAST_SAMPLES), _MOST_SAMPLES)
        grid = np.linspace(low, high, count + 1)
        if span.period:
            return grid
        if not self.coordinate.angular and count == _LEAST_SAMPLES:
            # Far from the drawing little changes, so the steps grow with the distance.
            grid = np.sinh(np.linspace(np.arcsinh(low), np.arcsinh(high), _TRAVEL_SAMPLES + 1))
        # Near a limit position links move as the square root of the distance to it.
        near = (grid[1] - grid[0]) * 0.5 ** np.arange(1, _HALVINGS)
        grid = np.concatenate([grid[abs(grid) > AT_END], low + near, high - near, [0.0]])
        return np.unique(np.clip(grid, low, high))

    def _fastest_motor(self) -> float:
        drivers = self._mechanism.drivers
        return max((abs(ratio) for name, ratio in self.ratios.items() if drivers[name].turns), default=0.0)
