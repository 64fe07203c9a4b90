"""Putting single values into a mechanism, and keeping its numbers clean."""

import cmath
import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from mechsim.model import FRAME, Mechanism, Ref
from mechsim.model.parts import XY

# The rounding error of a computed place, as a share of the drawing's size.
NOISE = 1e-12


def tidy(value: float, size: float = 0.0) -> float:
    """`value` as a short decimal if it differs from one only by rounding, on the scale of `size`.

    >>> tidy(0.1 + 0.2), tidy(1e-17, 1.0), tidy(1 / 3)
    (0.3, 0.0, 0.3333333333333333)
    """
    value, size = float(value), max(size, abs(value))
    if not 0 < size < math.inf:
        return value + 0.0
    short = round(value, 8 - math.floor(math.log10(size)))
    return short + 0.0 if abs(short - value) <= NOISE * size else value


def as_xy(at: complex, size: float = 0.0) -> XY:
    """A place as the file has it."""
    size = max(size, abs(at))
    return tidy(at.real, size), tidy(at.imag, size)


def degrees(direction: complex) -> float:
    """The angle of `direction`, from -180° to 180°."""
    return tidy(math.degrees(cmath.phase(direction)), 360)


def place(mechanism: Mechanism, point: str) -> complex:
    """Where `point` is drawn."""
    return complex(*mechanism.points[point])


def span(mechanism: Mechanism) -> float:
    """The diagonal of the drawing; a metre if it has none."""
    if not mechanism.points:
        return 1 / mechanism.metres
    xs, ys = zip(*mechanism.points.values(), strict=True)
    return math.hypot(max(xs) - min(xs), max(ys) - min(ys)) or 1 / mechanism.metres


def part(mechanism: Mechanism, ref: Ref) -> Any:
    """The part that `ref` names."""
    return getattr(mechanism, ref.table)[ref.name]


def with_table(mechanism: Mechanism, table: str, parts: Mapping[str, Any]) -> Mechanism:
    """`mechanism` with `parts` as the whole of one of its tables."""
    fields: dict[str, Any] = {table: parts}
    return replace(mechanism, **fields)


def put(mechanism: Mechanism, ref: Ref, value: object) -> Mechanism:
    """`mechanism` with `value` as the part `ref`. A new part is listed last."""
    return with_table(mechanism, ref.table, {**getattr(mechanism, ref.table), ref.name: value})


def amend(mechanism: Mechanism, ref: Ref, **fields: object) -> Mechanism:
    """`mechanism` with other `fields` in the part `ref`."""
    return put(mechanism, ref, replace(part(mechanism, ref), **fields))


def drop(mechanism: Mechanism, refs: Iterable[Ref]) -> Mechanism:
    """`mechanism` without the entries `refs`, whatever still refers to them."""
    for table, name in refs:
        mechanism = with_table(mechanism, table, {k: v for k, v in getattr(mechanism, table).items() if k != name})
    return mechanism


def reorder(mechanism: Mechanism, ref: Ref, index: int) -> Mechanism:
    """`mechanism` with the part `ref` listed at `index` of its table."""
    parts = getattr(mechanism, ref.table)
    names = [name for name in parts if name != ref.name]
    names.insert(index, ref.name)
    return with_table(mechanism, ref.table, {name: parts[name] for name in names})


def set_traced(mechanism: Mechanism, point: str, traced: bool) -> Mechanism:
    """Show or hide the path of `point`."""
    others = tuple(name for name in mechanism.trace if name != point)
    return replace(mechanism, trace=(*others, point) if traced else others)


def moving_holders(mechanism: Mechanism, point: str) -> list[str]:
    """The moving links that hold `point`."""
    return [link for link in mechanism.holders[point] if link != FRAME]
