"""The coordinate of a driver or slider, an angle or a travel, or else time: its letters and its units."""

import math
from dataclasses import dataclass

import numpy as np

from mechsim.core.arrays import Floats, Mask
from mechsim.core.numbers import number
from mechsim.core.rich_text import symbol
from mechsim.core.translation import listing, phrase, tr


@dataclass(frozen=True)
class Coordinate:
    """How a coordinate and what goes with it are typed and written. Units are in English.

    It is typed in `unit`, which is `si` radians or metres. Its speed is typed under `speed_key` in `typed_speed_unit`,
    which is `speed_si` of those a second, and its acceleration in `typed_acceleration_unit`. The other units are SI,
    and the other texts are letters.
    """

    angular: bool
    letter: str
    unit: str
    si: float
    speed_key: str
    typed_speed: str
    typed_speed_unit: str
    speed_si: float
    speed: str
    speed_unit: str
    acceleration: str
    typed_acceleration_unit: str
    inertia: str
    inertia_unit: str
    slope_unit: str
    effort: str
    effort_unit: str

    @property
    def heading(self) -> str:
        """The letter and the unit, for a column or an axis."""
        return f"{self.letter}, {tr(self.unit)}"

    @property
    def counted(self) -> str:
        """What it is called when it counts from position 0, the way that the driver moves."""
        return self.letter if self is TIME else tr("Δ{letter} from position 0", letter=self.letter)

    @property
    def counted_heading(self) -> str:
        """That name with the unit."""
        return f"{self.counted}, {tr(self.unit)}"

    @property
    def slope(self) -> str:
        """The symbol of the reduced inertia's derivative."""
        return f"d{symbol(self.inertia)}/d{symbol(self.letter)}"

    def text(self, value: float, digits: int = 6) -> str:
        """A value with its unit, and without the noise of rounding: "30°" or "0.15 m"."""
        shown = number(round(float(f"{value:.{digits}g}"), 6 if self.angular else 9), 6)
        return f"{shown}°" if self.angular else f"{shown} {tr(self.unit)}"

    def stretches(self, at: Floats, chosen: Mask) -> str:
        """The `chosen` ones of the coordinates `at`, with each run of neighbours as "from … to"."""
        edges = np.flatnonzero(np.diff(chosen, prepend=False, append=False)).reshape(-1, 2)
        runs = (dict.fromkeys([self.text(at[first], 4), self.text(at[after - 1], 4)]) for first, after in edges)
        return listing(" … ".join(ends) for ends in runs)


ANGLE = Coordinate(
    angular=True, letter="φ", unit="°", si=math.pi / 180,
    speed_key="rpm", typed_speed="n", typed_speed_unit=phrase("rpm"), speed_si=math.pi / 30,
    speed="ω", speed_unit=phrase("rad/s"), acceleration="ε", typed_acceleration_unit=phrase("rad/s²"),
    inertia="J", inertia_unit=phrase("kg·m²"), slope_unit=phrase("kg·m²/rad"), effort="M", effort_unit=phrase("N·m"),
)  # fmt: skip
# Time passes at the speed of 1, so what is reduced to it is a power. It has no reduced model.
TIME = Coordinate(
    angular=False, letter="t", unit=phrase("s"), si=1.0,
    speed_key="", typed_speed="", typed_speed_unit="", speed_si=1.0,
    speed="", speed_unit="", acceleration="", typed_acceleration_unit="",
    inertia="", inertia_unit="", slope_unit="", effort="P", effort_unit=phrase("W"),
)  # fmt: skip
_ACCELERATION_UNITS = {"m": phrase("m/s²"), "cm": phrase("cm/s²"), "mm": phrase("mm/s²"), "in": phrase("in/s²")}
_SPEED_UNITS = {"m": phrase("m/s"), "cm": phrase("cm/s"), "mm": phrase("mm/s"), "in": phrase("in/s")}


def travel(unit: str, metres: float) -> Coordinate:
    """A travel that is typed in `unit`, which is so many `metres`."""
    return Coordinate(
        angular=False, letter="s", unit=unit, si=metres,
        speed_key="speed", typed_speed="v", typed_speed_unit=_SPEED_UNITS[unit], speed_si=metres,
        speed="v", speed_unit=phrase("m/s"), acceleration="a", typed_acceleration_unit=_ACCELERATION_UNITS[unit],
        inertia="m", inertia_unit=phrase("kg"), slope_unit=phrase("kg/m"), effort="F", effort_unit=phrase("N"),
    )  # fmt: skip
