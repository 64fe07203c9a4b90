"""How the drivers move together, and the travel `s` that the solver measures the motion by."""

import math
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.programme import Programme
from mechsim.core import limits
from mechsim.core.arrays import Floats, Series
from mechsim.core.errors import MechanismError
from mechsim.core.translation import tr
from mechsim.kinematics.branch import AT_END, CAP, Span
from mechsim.kinematics.rhythm import Rhythm, common_period

# A slider that meets no limit is followed for this many sizes of the mechanism.
_LONGEST_TRAVEL = 100.0
# A motion in time that neither repeats nor comes to rest is followed for so many cycles.
_CYCLES_FOLLOWED = 4
# It is followed from this travel before its start, since exploring needs room on both sides of the drawn pose.
_BEFORE_START = 0.1
# Drivers whose common period is more than so many times the longest of them count as having none.
_MOST_REPEATS = 24
# However little a phase moves, it is looked at as closely as if it moved by so many radians or sizes.
_LEAST_MOVE = 0.2
# A programme's greatest speed is sought in so many places of each piece.
_PROBES = 9


class Travel(NamedTuple):
    """A driver's coordinate q, in radians or metres from the drawn pose, with q′ and q″."""

    value: Series
    first: Series
    second: Series


@dataclass(frozen=True)
class Uniform:
    """The law of a driver that keeps a constant `ratio` to `s`, and may be said to have an `acceleration` too."""

    ratio: float
    acceleration: float

    def __call__(self, s: Floats, rate: float, accelerated: bool = False) -> Travel:
        return Travel(self.ratio * s, self.ratio * rate, self.acceleration if accelerated else 0.0)


@dataclass(frozen=True)
class InPhases:
    """The law of a driver with a `programme` whose unit is `si` radians or metres. One of `s` is so many `seconds`."""

    programme: Programme
    si: float
    seconds: float

    def __call__(self, s: Floats, rate: float, accelerated: bool = False) -> Travel:
        value, first, second = self.programme(s * self.seconds) * self.si
        return Travel(value, first * rate * self.seconds, second * (rate * self.seconds) ** 2)

    def rhythm(self, scale: float) -> Rhythm:
        """Its rhythm, where `scale` is a radian or the mechanism's size."""
        programme, pace = self.programme, 0.0
        for piece in programme.pieces:
            if speed := float(abs(piece.at(np.linspace(0, piece.width, _PROBES), 1)).max()):
                pace = max(pace, speed * self.si / scale, _LEAST_MOVE / piece.width)
        if not pace:
            return Rhythm()
        period = programme.length / self.seconds if programme.repeats else None
        return Rhythm(period, pace * self.seconds, True, np.append(programme.starts, programme.length) / self.seconds)


# How a driver moves: its `Travel` at the travels `s`, which advance at a constant rate. A driver's own `acceleration`
# counts only in a motion that is asked for as `accelerated`, so neither in analogs nor in exploring.
DriverLaw: TypeAlias = Uniform | InPhases


class Range(NamedTuple):
    """The `range` of a `driver` of `link` as travels `s`, with the travel of one `turn` of it; zero for a slider."""

    driver: str
    link: str
    low: float
    high: float
    turn: float


class Drive:
    """The drivers of a mechanism. `s` is the first one's travel from the drawn pose, in radians or sizes.

    If any driver has one of the `programmes`, the drive is `timed`: `s` is then time, and 2π of it are one cycle.

    One of `s` is `unit` radians, metres or seconds, and `typed` degrees, units of the file or seconds. `rate` is ds/dt.
    `laws` moves each driver, and `ratios` has its steady travel, in radians or metres, per unit of `s`.
    """

    def __init__(self, geometry: Geometry) -> None:
        mechanism = self._mechanism = geometry.mechanism
        self.name, self.driver = next(iter(mechanism.drivers.items()))
        self.coordinate = mechanism.coordinate()
        self.programmes = {name: Programme(each.motion) for name, each in mechanism.drivers.items() if each.motion}
        self.timed = bool(self.programmes)
        self.accelerated = any(driver.acceleration for driver in mechanism.drivers.values())
        self.unit = self.duration / math.tau if self.timed else geometry.scale_of(self.name)
        self._geometry = geometry
        self.typed = self.unit / self.coordinate.si
        self.drawn = 0.0 if self.timed else geometry.drawn_coordinate(self.name)
        speeds = {name: mechanism.speed(name) for name in mechanism.drivers}
        self.speed = 1.0 if self.timed else speeds[self.name]
        self.rate = self.speed / self.unit
        if not self.rate and any(speeds.values()):
            message = tr(
                "The first driver, “{name}”, says where in the motion we are, but its speed is zero. "
                "List a moving driver first.",
                name=self.name,
            )
            raise MechanismError(message)
        self.ratios = {name: speed / (self.rate or 1.0) for name, speed in speeds.items()}
        if not self.timed:
            self.ratios[self.name] = self.unit
        self.laws = {name: self._law(name) for name in mechanism.drivers}

    @property
    def duration(self) -> float:
        """The seconds in a cycle: the common period of the programmes and the steady cranks, or else that of the
        programmes alone, or else until the last has ended.
        """
        mechanism, programmes = self._mechanism, self.programmes.values()
        longest = max(programme.length for programme in programmes)
        common = common_period(programme.length if programme.repeats else None for programme in programmes)
        if not common or common > _MOST_REPEATS * longest:
            return longest
        speeds = (mechanism.speed(name) for name, each in mechanism.drivers.items() if each.turns and not each.motion)
        turns = [math.tau / abs(speed) for speed in speeds if speed]
        with_cranks = common_period([common, *turns])
        most = min(_MOST_REPEATS * max([longest, *turns]), limits.TURNS * longest)
        return with_cranks if with_cranks and with_cranks <= most else common

    @property
    def comes_to_rest(self) -> bool:
        """Whether nothing moves any more once the programmes have ended."""
        repeats = any(programme.repeats for programme in self.programmes.values())
        return self.timed and not repeats and not any(self.ratios.values())

    def boundaries(self) -> Floats:
        """The times within one cycle, its ends included, at which a piece of some programme begins or ends."""
        found, duration = [np.empty(0)], self.duration if self.timed else 0.0
        for programme in self.programmes.values():
            laps = np.arange(math.ceil(duration / programme.length) if programme.repeats else 1)
            found.append((np.append(programme.starts, programme.length) + programme.length * laps[:, None]).ravel())
        times = np.unique(np.concatenate(found))
        return times[times <= duration * (1 + AT_END)]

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
                link, _ = mechanism.driven(driver)
                found.append(Range(name, link, low, high, abs(360 * scale) if driver.turns else 0.0))
        return found

    def span(self) -> Span:
        """The farthest that the drivers are followed, if the motion neither ends nor repeats."""
        if self.timed:
            return Span(-_BEFORE_START, math.tau + _BEFORE_START if self.comes_to_rest else _CYCLES_FOLLOWED * math.tau)
        if self.coordinate.angular:
            return Span(-CAP, CAP)
        motors = [abs(ratio) for name, ratio in self.ratios.items() if ratio and self._mechanism.drivers[name].turns]
        reach = min([_LONGEST_TRAVEL, *(CAP / ratio for ratio in motors)])
        # A little beyond every range, so that it is the range that ends the sweep.
        reach = max([reach, *(1.01 * max(-each.low, each.high) for each in self.ranges())])
        return Span(-reach, reach)

    def rhythm(self, name: str) -> Rhythm:
        """The rhythm of the driver `name`."""
        ratio, law = self.ratios[name], self.laws[name]
        if isinstance(law, InPhases):
            return law.rhythm(self._geometry.scale_of(name))
        if self._mechanism.drivers[name].turns or not ratio:
            return Rhythm.turning(ratio)
        return Rhythm(None, abs(ratio) / self._geometry.size)

    def _law(self, name: str) -> DriverLaw:
        if name in self.programmes:
            return InPhases(self.programmes[name], self._mechanism.coordinate(name).si, self.unit)
        return Uniform(self.ratios[name], self._mechanism.acceleration(name))
