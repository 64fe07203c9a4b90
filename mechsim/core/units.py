"""The one table of units."""

import math
from typing import NamedTuple

from mechsim.core.translation import phrase

_KGF = 9.80665
# For each SI unit, the sizes of the units of its kind. Those marked as phrases are shown, and the rest only typed.
_SIZES: dict[str, dict[str, float]] = {
    "": {"": 1, "%": 0.01, phrase("million turns"): 1e6},
    "m": {phrase("m"): 1, phrase("km"): 1e3, "cm": 1e-2, phrase("mm"): 1e-3, phrase("µm"): 1e-6}
    | {"in": 0.0254, "ft": 0.3048},
    "m²": {phrase("m²"): 1, "cm²": 1e-4, phrase("mm²"): 1e-6},
    "m³": {"m³": 1, "cm³": 1e-6, phrase("mm³"): 1e-9},
    "m⁴": {phrase("mm⁴"): 1e-12},
    "rad": {"rad": 1, "°": math.pi / 180, "′": math.pi / 10800},
    "rad/m": {"rad/m": 1, "rad/mm": 1e3, phrase("°/m"): math.pi / 180},
    "rad/s": {phrase("rad/s"): 1, phrase("rpm"): math.pi / 30, "rps": math.tau},
    "1/s": {phrase("1/s"): 1, "1/min": 1 / 60},
    "m/s": {phrase("m/s"): 1, "cm/s": 1e-2, "mm/s": 1e-3, "in/s": 0.0254, "m/min": 1 / 60, phrase("km/h"): 1 / 3.6},
    "m/s²": {"m/s²": 1, "cm/s²": 0.01, "mm/s²": 0.001, "in/s²": 0.0254},
    "rad/s²": {"rad/s²": 1},
    "s": {"s": 1, "ms": 1e-3, "min": 60, phrase("h"): 3600},
    "kg": {phrase("kg"): 1, "g": 1e-3, "t": 1e3, "lb": 0.45359237},
    "kg·m²": {"kg·m²": 1, "kg·cm²": 1e-4, "kg·mm²": 1e-6, "g·cm²": 1e-7},
    "kg/m": {phrase("kg/m"): 1},
    "kg/m³": {phrase("kg/m³"): 1, "g/cm³": 1e3},
    "N": {phrase("N"): 1, "kN": 1e3, "MN": 1e6, "kgf": _KGF, "tf": 1e3 * _KGF, "lbf": 4.4482216152605},
    "N·m": {phrase("N·m"): 1, "kN·m": 1e3, "N·mm": 1e-3, "kgf·m": _KGF, "kgf·cm": _KGF / 100},
    "N/m": {"N/m": 1, phrase("N/mm"): 1e3, "N/cm": 100},
    "N·s/m": {"N·s/m": 1, "N·s/mm": 1e3},
    "W": {"W": 1, phrase("kW"): 1e3, "MW": 1e6, "hp": 745.69987158227, "PS": 735.49875},
    "Pa": {"Pa": 1, "kPa": 1e3, phrase("MPa"): 1e6, "GPa": 1e9, "bar": 1e5}
    | {"kgf/cm²": 1e4 * _KGF, "kgf/mm²": 1e6 * _KGF},
    "m/Pa": {phrase("µm/MPa"): 1e-12},
    "°C": {"°C": 1},
    "W/(m²·K)": {phrase("W/(m²·K)"): 1},
}


class Unit(NamedTuple):
    """The `si` unit of a unit's kind, and its `size` in that."""

    si: str
    size: float


UNITS = {name: Unit(si, float(size)) for si, sizes in _SIZES.items() for name, size in sizes.items()}
# The units that a mechanism may be drawn in, in metres.
LENGTH_UNITS: dict[str, float] = {name: UNITS[name].size for name in ("m", "cm", "mm", "in")}
