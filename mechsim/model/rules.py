"""The rules that keys of many kinds share. Each raises a `ModelError` at `place`, the path of keys to the value."""

import math
from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import TypeAlias

from mechsim.core.errors import ModelError
from mechsim.core.spelling import shorten, suggest
from mechsim.core.translation import listing, tr
from mechsim.model.mechanism import Mechanism
from mechsim.model.parts import Curve

Place: TypeAlias = tuple[str, ...]

# Products of several numbers within these bounds neither overflow nor vanish.
LARGEST = 1e15
SMALLEST = 1e-15


def number(value: float, place: Place) -> None:
    """`value` is a finite number of a size that can be computed with."""
    try:
        if -LARGEST <= value <= LARGEST:
            return
        finite = -math.inf < value < math.inf
    except (TypeError, ValueError):
        raise ModelError(tr("A number is needed here, not “{value}”.", value=shorten(value)), place) from None
    if finite:
        raise ModelError(tr("The number is too large: the limit is {limit:g}.", limit=LARGEST), place)
    raise ModelError(tr("A finite number is needed here, not {value}.", value=value), place)


def not_negative(value: float, place: Place) -> None:
    """`value` is zero or more."""
    number(value, place)
    if value < 0:
        message = tr("“{key}” cannot be negative, but it is {value:g}.", key=place[-1], value=value)
        raise ModelError(message, place)


def positive(value: float, place: Place) -> None:
    """`value` is more than zero."""
    number(value, place)
    if value < SMALLEST:
        raise ModelError(tr("A length must be more than zero, but this one is {value:g}.", value=value), place)


def two(values: Collection[object], place: Place) -> None:
    """`values` is a list of two."""
    if isinstance(values, str) or not hasattr(values, "__len__") or len(values) != 2:
        raise ModelError(tr("A list of two values is needed here, not “{value}”.", value=shorten(values)), place)


def two_numbers(values: tuple[float, float], place: Place) -> None:
    """`values` is a list of two numbers."""
    two(values, place)
    number(values[0], place)
    number(values[1], place)


def curve(rows: Curve, place: Place) -> None:
    """`rows` tabulate a function: none, or two or more whose first column runs one way. A repeat is a jump."""
    if not len(rows):
        return
    for row in rows:
        two_numbers(row, place)
    if (index := turning_row([row[0] for row in rows])) is not None:
        message = tr("The first column must run one way, but it turns back here. Put the rows in order.")
        raise ModelError(message, (*place, str(index + 1)))
    if rows[0][0] == rows[-1][0]:
        raise ModelError(tr("A table needs at least two rows that differ in the first column."), place)


def turning_row(column: Sequence[float]) -> int | None:
    """The index of the first value of `column` that goes against the direction of those before it."""
    steps = [(index, after > before) for index, (before, after) in enumerate(pairwise(column), 1) if after != before]
    return next((index for index, rises in steps if rises != steps[0][1]), None)


def one_of(value: str, choices: Collection[str], place: Place) -> None:
    """`value` is one of the fixed words `choices`."""
    if value not in choices:
        message = tr("“{value}” is not one of: {choices}.", value=shorten(value), choices=", ".join(choices))
        raise ModelError(message + suggest(value, choices), place)


def known_point(mechanism: Mechanism, point: str, place: Place) -> None:
    """`point` is one of the mechanism's."""
    if point not in mechanism.points:
        mend = suggest(point, mechanism.points) or " " + tr("Add it under [points], or correct the name.")
        raise ModelError(tr("There is no point “{name}”.", name=shorten(point)) + mend, place)


def held(mechanism: Mechanism, link: str, point: str, place: Place) -> None:
    """`link`, which exists, holds `point`."""
    points = mechanism.links[link].points
    if point not in points:
        known_point(mechanism, point, place)
        message = tr(
            "Link “{link}” does not hold the point “{point}”. Add it to the link's points, or name one of them.",
            link=shorten(link),
            point=shorten(point),
        )
        raise ModelError(message + offer(point, points), place, links=[link])


def exclude(part: object, key: str, others: tuple[str, ...], place: Place) -> None:
    """None of the keys `others` is given beside `key`."""
    for other in others:
        if getattr(part, other) is not None:
            message = tr("“{other}” does not go with “{key}”. Remove one of them.", other=other, key=key)
            raise ModelError(message, (*place, other))


def offer(typed: str, names: Collection[str]) -> str:
    """A sentence, led by a space, with the name that `typed` resembles, or else the names to choose from."""
    if not names:
        return ""
    return suggest(typed, names) or " " + tr("The choices are {names}.", names=listing(map(shorten, names)))
