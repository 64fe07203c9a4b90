"""The series and tables in resources/sizing, and looking values up in them. Tables are never extrapolated."""

import math
import tomllib
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from typing import Any

from mechsim.core.expressions import TOLERANCE
from mechsim.core.paths import RESOURCES
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import Value
from mechsim.sizing.labels import Sentence, amount, say

# Series rise by about 12% a step.
_HALF_STEP = 1.06


@cache
def data(name: str) -> dict[str, Any]:
    """The content of the data file `name`."""
    return tomllib.loads((RESOURCES / "sizing" / f"{name}.toml").read_text(encoding="utf-8"))


def beyond(calc: Calculation, key: Value, keys: Sequence[float], wanted: str) -> SheetError:
    """The refusal of a `key` outside a table's `keys`. It asks for the input `wanted` in place of the table."""
    text = phrase("“{quantity}” is {value}, but the table goes from {low} to {high}. Give {input} yourself.")
    value, high, title = amount(key, key.unit), amount(keys[-1], key.unit), calc.fields[wanted].title
    message = Sentence(text, quantity=key.label, value=value, low=keys[0], high=high, input=title)
    return SheetError(say(message), wanted, key.name)


def between(key: float, keys: Sequence[float], values: Sequence[float]) -> float:
    """Linear interpolation that keeps the end value beyond each end. Use it where that is the method's rule."""
    at = min(max(float(key), keys[0]), keys[-1])
    right = max(bisect_left(keys, at), 1)
    share = (at - keys[right - 1]) / (keys[right] - keys[right - 1])
    return values[right - 1] * (1 - share) + values[right] * share


def require_within(calc: Calculation, key: Value, keys: Sequence[float], wanted: str) -> None:
    """Refuse a `key` outside `keys`, asking for the input `wanted`."""
    if not keys[0] * (1 - TOLERANCE) <= key <= keys[-1] * (1 + TOLERANCE):
        raise beyond(calc, key, keys, wanted)


def warn_outside(calc: Calculation, key: Value, low: float, high: float) -> None:
    """Say so if `key` is outside a table whose nearest column is used in its place."""
    if not low <= key <= high:
        text = phrase("“{quantity}” is {value}, beyond the table; the values for {edge} are used.")
        edge = amount(low if key < low else high, key.unit)
        calc.warn(text, quantity=key.label, value=amount(key, key.unit), edge=edge)


def look_up(calc: Calculation, name: str, key: Value, keys: Sequence[float], values: Sequence[float]) -> Value:
    """The input `name` if it is given, and otherwise its value at `key` in a table. NaN marks an empty cell."""
    if name in calc.inputs:
        return calc.need(name)
    cells = [(at, value) for at, value in zip(keys, values, strict=True) if not math.isnan(value)]
    if not cells:
        raise calc.lack(name)
    keys, values = zip(*cells, strict=True)
    require_within(calc, key, keys, name)
    return calc.take(name, between(key, keys, values))


def from_up(series: Sequence[float], needed: float) -> list[float]:
    """The sizes in `series` that are not less than `needed`."""
    return [size for size in series if size >= float(needed) * (1 - TOLERANCE)]


def sizes_from(calc: Calculation, name: str, needed: Value, series: Sequence[float]) -> list[float]:
    """The sizes to try for the input `name`: the given one, or those of `series` from `needed` up."""
    if name in calc.inputs:
        return [float(calc.need(name))]
    if sizes := from_up(series, needed):
        return sizes
    raise beyond(calc, needed, series, name)


def closest(series: Sequence[float], wanted: float) -> float:
    """The size in `series` nearest to `wanted`; of two, the larger."""
    return min(series, key=lambda size: (round(abs(size - float(wanted)), 9), -size))


def nearest(calc: Calculation, name: str, wanted: Value, series: Sequence[float]) -> Value:
    """The input `name` if it is given, and otherwise the size nearest to `wanted`, if within half a step of one."""
    if name not in calc.inputs and wanted > _HALF_STEP * series[-1]:
        raise beyond(calc, wanted, series, name)
    return calc.take(name, closest(series, wanted))
