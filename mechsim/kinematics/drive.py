"""How the drivers move together, and the travel `s` that the solver measures the motion by."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple, TypeAlias

from mechsim.constraints.geometry import Geometry
from mechsim.core.arrays import Floats, Series
from mechsim.core.errors import MechanismError
from mechsim.core.translation import tr
from mechsim.kinematics.branch import CAP, Span
from mechsim.kinematics.rhythm import Rhythm

# A slider that meets no limit is followed for this many sizes of the mechanism.
_LONGEST_TRAVEL = 100.0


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
        self._geometry = geometry
        self.typed = self.unit / self.coordinate.si
        self.drawn = geometry.drawn_coordinate(self.name)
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
                drawn, scale = self._geometry.drawn_coordinate(name), mechanism.coordinate(name).si / self.ratios[name]
                low, high = sorted((end - drawn) * scale for end in driver.range)
                found.append(Range(name, low, high, abs(360 * scale) if driver.turns else 0.0))
        return found

    def span(self) -> Span:
        """The farthest that the drivers are followed, if the motion neither ends nor repeats."""
        if self.coordinate.angular:
            return Span(-CAP, CAP)
        motors = [abs(ratio) for name, ratio in self.ratios.items() if ratio and self._mechanism.drivers[name].turns]
        reach = min([_LONGEST_TRAVEL, *(CAP / ratio for ratio in motors)])
        # A little beyond every range, so that it is the range that ends the sweep.
        reach = max([reach, *(1.01 * max(-each.low, each.high) for each in self.ranges())])
        return Span(-reach, reach)

    def rhythm(self, name: str) -> Rhythm:
        """The rhythm of the driver `name`."""
        ratio = self.ratios[name]
        if self._mechanism.drivers[name].turns or not ratio:
            return Rhythm.turning(ratio)
        return Rhythm(None, abs(ratio) / self._geometry.size)
