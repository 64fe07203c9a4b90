"""Loads that follow a table: the coordinate they are read against, and the factor there."""

import math
from abc import ABC, abstractmethod

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.core.errors import MechanismError
from mechsim.core.translation import tr
from mechsim.kinematics import Motion, Solver
from mechsim.kinematics.drive import Drive
from mechsim.kinematics.metrics import extremes, stroke_of
from mechsim.model import Load, Mechanism
from mechsim.model.parts import Curve

# An angle that rounding has put this share of a turn to the wrong side of a whole turn is taken to be on it.
_ROUNDING = 1e-12
# Over a step shorter than this share of the table, a difference of areas would have too few digits.
_SHORT_STEP = 1e-7
# A travel of the driver, in radians or metres, that is more than the error of an extreme position.
_JUST_AFTER = 1e-7
# A velocity and an acceleration below this, in radians or sizes and seconds, are rounding.
_AT_REST = 1e-10
# A slider's travel, in the file's unit, is known to so many decimals.
_DECIMALS = 10


class Lookup:
    """The function that `rows` tabulate: straight between rows, with a jump where a coordinate repeats.

    A table of travels keeps its end values beyond its ends. A table of angles repeats after its `period`, by
    default the whole turns that hold it, and runs straight from its last row round to its first.
    """

    def __init__(self, rows: Curve, angular: bool, period: float | None = None) -> None:
        x, y = np.array(rows if rows[0][0] < rows[-1][0] else rows[::-1], float).T
        whole_turns = 360.0 * math.ceil((x[-1] - x[0]) / 360 - _ROUNDING)
        self.period = (period or whole_turns) if angular else None
        if self.period:
            x, y = np.append(x, max(x[0] + self.period, x[-1])), np.append(y, y[0])
        self.x, self.y = x, y
        self.jumps = x[1:][(np.diff(x) == 0) & (np.diff(y) != 0)]
        self._areas = np.append(0.0, np.cumsum(np.diff(x) * (y[1:] + y[:-1]) / 2))

    @property
    def corners(self) -> Floats:
        """The coordinates of the rows, those first that lie farthest off the line between their neighbours."""
        x, y = self.x, self.y
        widths = x[2:] - x[:-2]
        chords = y[:-2] + (y[2:] - y[:-2]) * (x[1:-1] - x[:-2]) / np.where(widths > 0, widths, 1.0)
        inner = x[1:-1][np.argsort(-abs(y[1:-1] - chords), kind="stable")]
        return np.concatenate([x[:1] if self.period else x[[0, -1]], inner])

    def __call__(self, at: Floats) -> Floats:
        return np.interp(self._folded(at)[1], self.x, self.y)

    def means(self, at: Floats) -> Floats:
        """The exact mean value between each coordinate of `at` and the next."""
        periods, inside = self._folded(at)
        row = np.clip(np.searchsorted(self.x, inside, "right") - 1, 0, len(self.x) - 1)
        area = periods * self._areas[-1] + self._areas[row] + (inside - self.x[row]) * (self.y[row] + self(at)) / 2
        step = np.diff(at)
        wide = abs(step) > _SHORT_STEP * (self.x[-1] - self.x[0])
        return np.where(wide, np.diff(area) / np.where(wide, step, 1.0), self(at[:-1] + step / 2))

    def _folded(self, at: Floats) -> tuple[Floats, Floats]:
        if not self.period:
            return np.zeros_like(at), at
        periods = np.floor((at - self.x[0]) / self.period + _ROUNDING)
        return periods, np.maximum(at - periods * self.period, self.x[0])


class LoadTables(ABC):
    """The factors of a load against some coordinate.

    `rising` and `falling` serve while that coordinate rises and falls; None stands for a factor of 1.
    """

    def __init__(self, rising: Lookup | None, falling: Lookup | None) -> None:
        self.rising, self.falling = rising, falling or rising
        self.lookups = list(dict.fromkeys(filter(None, [rising, falling])))

    @abstractmethod
    def coordinate(self, motion: Motion) -> tuple[Floats, Floats]:
        """The coordinate over a `motion` of analogs, as the tables have it, and a multiple of its rate."""

    def factors(self, motion: Motion, sense: int) -> Floats:
        """What multiplies the load in each position of a motion that runs in the direction `sense`."""
        at, rate = self.coordinate(motion)
        rising, falling = (1.0 if table is None else table(at) for table in (self.rising, self.falling))
        return np.where(sense * rate < 0, falling, rising)

    def mean_factors(self, motion: Motion, sense: int) -> Floats:
        """The same as a mean over each step from one position to the next."""
        at, _ = self.coordinate(motion)
        rising, falling = (1.0 if table is None else table.means(at) for table in (self.rising, self.falling))
        return np.where(sense * np.diff(at) < 0, falling, rising)


class AxisTables(LoadTables):
    """The tables of `load`, read against the driver or slider `axis`, in degrees or the file's unit."""

    def __init__(self, mechanism: Mechanism, load: Load) -> None:
        self.axis = mechanism.axis(load) or ""
        angular = mechanism.coordinate(self.axis).angular
        super().__init__(
            *(Lookup(rows, angular, load.period) if rows else None for rows in (load.table, load.return_table))
        )

    def coordinate(self, motion: Motion) -> tuple[Floats, Floats]:
        mechanism = motion.geometry.mechanism
        driver = mechanism.drivers.get(self.axis)
        if driver is not None and driver.turns:
            angle, rate, _ = Drive(motion.geometry).analog(self.axis, motion.travel)
            return motion.geometry.drawn_coordinate(self.axis) + np.degrees(angle), np.broadcast_to(rate, angle.shape)
        slider = motion.sliders[driver.slider if driver and driver.slider else self.axis]
        if mechanism.timed:
            # In a dwell, rounding must neither choose the table nor leave a trace of a load that ends there.
            moves = abs(slider.velocity) > _AT_REST * motion.geometry.size
            return (slider.travel / mechanism.metres).round(_DECIMALS), slider.velocity * moves
        return slider.travel / mechanism.metres, slider.velocity


class StrokeTables(LoadTables):
    """The values of the resistance `load`, read against the share of its stroke. So they follow the dimensions."""

    def __init__(self, solver: Solver, load: Load) -> None:
        assert load.working is not None
        self._output, self._least, self._stroke = stroke_of(load), 0.0, 1.0
        if isinstance(load.working, tuple | list) or isinstance(load.returning, tuple | list):
            if (found := extremes(solver, self._output)) is None:
                text = tr(
                    "Link {link} does not go to and fro, so its resistance has no stroke for a diagram. "
                    "Give it as a number.",
                    link=solver.mechanism.title(load.link),
                )
                raise MechanismError(text, links=[load.link])
            self._least, self._stroke = found.least, found.stroke
        self._scale = 1.0 if load.point is None else solver.geometry.size
        area = math.pi * (load.bore * solver.mechanism.metres) ** 2 / 4 if load.bore else 1.0
        super().__init__(
            _over_stroke(load.working, area), _over_stroke(load.returning, area if load.one_side else -area)
        )

    def coordinate(self, motion: Motion) -> tuple[Floats, Floats]:
        value, rate, _ = self._output.read(motion)
        return (value - self._least) / self._stroke, rate

    def factors(self, motion: Motion, sense: int) -> Floats:
        # In an extreme position the stroke that begins counts, and not the sign of a rounding error.
        value, rate, bend = self._output.read(motion)
        at, onward = (value - self._least) / self._stroke, sense * rate + _JUST_AFTER * bend
        working, returning = self.lookups
        factors = np.where(onward < 0, returning(at), working(at))
        if not motion.geometry.mechanism.timed:
            return factors
        # In a dwell there is no motion to resist.
        return np.where(np.maximum(abs(rate), abs(bend)) < _AT_REST * self._scale, 0.0, factors)


def _over_stroke(values: float | Curve, factor: float) -> Lookup:
    rows = values if isinstance(values, tuple | list) else ((0.0, values), (1.0, values))
    return Lookup(tuple((share, factor * value) for share, value in rows), False)


def tables_of(solver: Solver, load: Load) -> LoadTables | None:
    """The tables of `load`, unless it is constant."""
    if load.resists:
        return StrokeTables(solver, load)
    return AxisTables(solver.mechanism, load) if load.tabulated else None


def load_periods(mechanism: Mechanism) -> dict[str, float]:
    """The degrees after which each load that is tabulated against an angle repeats."""
    periods = {}
    for name, load in mechanism.loads.items():
        if own := [table.period for table in AxisTables(mechanism, load).lookups if table.period]:
            periods[name] = load.period or float(math.lcm(*map(round, own)))
    return periods
