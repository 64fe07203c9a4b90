"""How the drivers move together, and the travel `s` that the solver measures the motion by."""

import math
from fractions import Fraction

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.core import limits
from mechsim.core.arrays import Floats, Series
from mechsim.core.errors import MechanismError
from mechsim.core.translation import tr
from mechsim.kinematics.branch import Span
from mechsim.model import Driver

_GRID_STEP = math.radians(2)
_MOST_SAMPLES = 200_000
# A slider that meets no limit is followed for this many sizes of the mechanism.
_LONGEST_TRAVEL = 100.0


class Drive:
    """The drivers of a mechanism. `s` is the first one's travel from the drawn pose, in radians or sizes.

    `ratios` gives each driver's travel in radians or metres per unit of `s`, and `rate` is ds/dt.
    """

    def __init__(self, geometry: Geometry) -> None:
        mechanism = self._mechanism = geometry.mechanism
        self.name, self.driver = next(iter(mechanism.drivers.items()))
        self.unit = 1.0 if self.driver.turns else geometry.size
        self.drawn = mechanism.drawn_coordinate(self.driver)
        # The first driver's coordinate, as it is typed, per unit of s.
        self.typed = self.unit / self._si(self.driver)
        speeds = {name: self._speed(driver) for name, driver in mechanism.drivers.items()}
        self.rate = speeds[self.name] / self.unit
        if not self.rate and any(speeds.values()):
            message = tr(
                "The first driver, “{name}”, says where in the motion we are, but its speed is zero. "
                "List a moving driver first.",
                name=self.name,
            )
            raise MechanismError(message)
        self.ratios = {name: speed / (self.rate or 1.0) for name, speed in speeds.items()}
        self.ratios[self.name] = self.unit

    def coordinate(self, s: Series) -> Series:
        """The first driver's coordinate, in degrees or the file's unit, at the travel `s`."""
        return self.drawn + s * self.typed

    def travel(self, coordinate: Series) -> Series:
        """The inverse of `coordinate`."""
        return (coordinate - self.drawn) / self.typed

    def ranges(self) -> list[tuple[float, float, float]]:
        """Each moving driver's `range` as travels from and to, with the travel of one turn of it (or 0)."""
        found = []
        for name, driver in self._mechanism.drivers.items():
            if driver.range is not None and self.ratios[name]:
                drawn, scale = self._mechanism.drawn_coordinate(driver), self._si(driver) / self.ratios[name]
                first, last = ((end - drawn) * scale for end in driver.range)
                found.append((first, last, abs(360 * scale) if driver.turns else 0.0))
        return found

    def span(self) -> Span:
        """The travels that the drivers alone allow: periodic if all of them come round together."""
        drivers = self._mechanism.drivers
        if not self.driver.turns:
            reach = min(_LONGEST_TRAVEL, limits.TURNS * math.tau / max(self._fastest(), 1e-9))
            reach = max([reach, *(1.01 * abs(end) for ends in self.ranges() for end in ends[:2])])
            return Span(-reach, reach)
        turns = 1
        for name, ratio in self.ratios.items():
            near = Fraction(ratio).limit_denominator(limits.TURNS)
            closes = abs(near - ratio) < 1e-12 * max(1, abs(ratio)) and (drivers[name].turns or not ratio)
            turns = math.lcm(turns, near.denominator if closes else limits.TURNS + 1)
        return capped(Span(-math.inf, math.inf, turns * math.tau))

    def grid(self, span: Span) -> Floats:
        """Travels over `span` (one period of it), the drawn pose among them, close enough to scan."""
        low, high = (0.0, span.period) if span.period else (span.low, span.high)
        count = min(max(math.ceil((high - low) * self._fastest() / _GRID_STEP), 90), _MOST_SAMPLES)
        grid = np.linspace(low, high, count + 1)
        if span.period:
            return grid
        if not self.driver.turns and count == 90:
            grid = np.sinh(np.linspace(np.arcsinh(low), np.arcsinh(high), 1001))
        # Near a limit position links move as the square root of the distance to it.
        near = (grid[1] - grid[0]) * 0.5 ** np.arange(1, 30)
        grid = np.concatenate([grid[abs(grid) > 1e-9], low + near, high - near, [0.0]])
        return np.unique(np.clip(grid, low, high))

    def _fastest(self) -> float:
        return max((abs(v) for k, v in self.ratios.items() if self._mechanism.drivers[k].turns), default=0.0)

    def _si(self, driver: Driver) -> float:
        return math.pi / 180 if driver.turns else self._mechanism.metres

    def _speed(self, driver: Driver) -> float:
        return (6 * (driver.rpm or 0.0) if driver.turns else driver.speed or 0.0) * self._si(driver)


def capped(span: Span) -> Span:
    """`span`, cut at the stated cap if its period is longer."""
    cap = limits.TURNS * math.tau
    return Span(-cap, cap) if span.period is not None and span.period > cap + 1e-9 else span
