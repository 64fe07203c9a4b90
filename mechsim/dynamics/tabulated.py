"""Loads that follow a table: the coordinate they are read against, and the factor there."""

import math
from functools import lru_cache

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.kinematics import Motion
from mechsim.kinematics.drive import Drive
from mechsim.model import Load, Mechanism
from mechsim.model.parts import Curve


class Lookup:
    """The function that `rows` tabulate: straight between rows, with a jump where a coordinate repeats.

    A table of travels keeps its end values beyond its ends. A table of angles repeats after the whole turns
    that hold it, its `period`, and runs straight from its last row round to its first.
    """

    def __init__(self, rows: Curve, angular: bool) -> None:
        x, y = np.array(rows if rows[0][0] < rows[-1][0] else rows[::-1], float).T
        self.period = 360.0 * math.ceil((x[-1] - x[0]) / 360 - 1e-9) if angular else None
        if self.period:
            x, y = np.append(x, max(x[0] + self.period, x[-1])), np.append(y, y[0])
        self.x, self.y = x, y
        self.jumps = x[1:][(np.diff(x) == 0) & (np.diff(y) != 0)]
        self._areas = np.append(0.0, np.cumsum(np.diff(x) * (y[1:] + y[:-1]) / 2))

    def __call__(self, at: Floats) -> Floats:
        return np.interp(self._folded(at)[1], self.x, self.y)

    def means(self, at: Floats) -> Floats:
        """The exact mean value between each coordinate of `at` and the next."""
        laps, inside = self._folded(at)
        row = np.clip(np.searchsorted(self.x, inside, "right") - 1, 0, len(self.x) - 1)
        area = laps * self._areas[-1] + self._areas[row] + (inside - self.x[row]) * (self.y[row] + self(at)) / 2
        step = np.diff(at)
        wide = abs(step) > 1e-7 * (self.x[-1] - self.x[0])
        return np.where(wide, np.diff(area) / np.where(wide, step, 1.0), self(at[:-1] + step / 2))

    def _folded(self, at: Floats) -> tuple[Floats, Floats]:
        if not self.period:
            return np.zeros_like(at), at
        # The nudge keeps an angle that rounding has put just short of a whole turn from the table's far end.
        laps = np.floor((at - self.x[0]) / self.period + 1e-12)
        return laps, np.maximum(at - laps * self.period, self.x[0])


_lookup = lru_cache(maxsize=32)(Lookup)


def is_tabulated(load: Load) -> bool:
    """Whether `load` follows a table."""
    return bool(load.table or load.return_table)


def argument(mechanism: Mechanism, load: Load) -> str:
    """The driver or slider that the tables of `load` are read against: by default the first driver."""
    return next(iter(mechanism.drivers), "") if load.against is None else load.against


def is_angular(mechanism: Mechanism, name: str) -> bool:
    """Whether the coordinate of the driver or slider `name` is an angle."""
    return name in mechanism.drivers and mechanism.drivers[name].turns


def lookups(mechanism: Mechanism, load: Load) -> tuple[Lookup | None, Lookup | None]:
    """The tables of `load` for a rising and for a falling coordinate. None stands for a factor of 1."""
    angular = is_angular(mechanism, argument(mechanism, load))
    rising, falling = (
        _lookup(tuple(rows), angular) if rows else None for rows in (load.table, load.return_table or load.table)
    )
    return rising, falling


def coordinate_of(motion: Motion, name: str) -> tuple[Floats, Floats]:
    """The coordinate of a driver or slider, in degrees or the file's unit, and a multiple of its rate."""
    mechanism = motion.geometry.mechanism
    driver = mechanism.drivers.get(name)
    if driver is not None and driver.turns:
        ratio = Drive(motion.geometry).ratios[name]
        return mechanism.drawn_coordinate(driver) + np.degrees(ratio * motion.travel), np.full(len(motion), ratio)
    slider = motion.sliders[name if driver is None or driver.slider is None else driver.slider]
    return slider.travel / mechanism.metres, slider.velocity


def factors(motion: Motion, load: Load, sense: int) -> Floats:
    """What multiplies `load` in each position of a motion of analogs that runs in the direction `sense`."""
    mechanism = motion.geometry.mechanism
    at, rate = coordinate_of(motion, argument(mechanism, load))
    rising, falling = (1.0 if table is None else table(at) for table in lookups(mechanism, load))
    return np.where(sense * rate < 0, falling, rising)


def mean_factors(motion: Motion, load: Load, sense: int) -> Floats:
    """The same as a mean over each step from one position to the next."""
    mechanism = motion.geometry.mechanism
    at, _ = coordinate_of(motion, argument(mechanism, load))
    rising, falling = (1.0 if table is None else table.means(at) for table in lookups(mechanism, load))
    return np.where(sense * np.diff(at) < 0, falling, rising)
