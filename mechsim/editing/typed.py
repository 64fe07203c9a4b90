"""A length, a place or a direction as it is typed over the canvas: ``120``, ``350, -50``, ``120 < 30``."""

import cmath
import math
import re
from typing import NamedTuple

from mechsim.core.errors import InputError
from mechsim.core.quantities import parse
from mechsim.core.translation import tr

_ANGLE_SIGN = re.compile("[<∠]")
# The ways to part x from y, the surest first. A comma between two digits is decimal, unless points are used as such.
_PARTINGS = tuple(
    map(
        re.compile,
        (
            ";",
            r"\s*,(?=[\s+−–-])|(?<=\D),\s*",
            r"(?<=\.\d),|(?<=\.\d\d),|,(?=\d+\.\d)",
            # "400 - 50" is a difference, and "1 200" one number.
            r"(?<=[^-+*/(\s])(?<!^[1-9])\s+(?=[-+−–]?[\d.])|(?<=^[1-9])\s+(?!\d{3}(?!\d))(?=[-+−–]?[\d.])",
        ),
    )
)


class Typed(NamedTuple):
    """A `length`, an `angle` in degrees, or both; or else the two coordinates `xy`."""

    length: float | None = None
    angle: float | None = None
    xy: complex | None = None

    def reach(self, present: complex) -> complex:
        """The vector that was typed. What was left out is taken from the `present` one."""
        if self.xy is not None:
            return self.xy
        angle = cmath.phase(present) if self.angle is None else math.radians(self.angle)
        return cmath.rect(abs(present) if self.length is None else self.length, angle)


def read_typed(text: str, unit: str) -> Typed:
    """What `text` says, with lengths in `unit`.

    >>> read_typed("350, -50", "mm").xy, read_typed("0,12 m < 30", "mm")
    ((350-50j), Typed(length=120.0, angle=30.0, xy=None))
    """
    text = text.strip()
    if len(sides := _ANGLE_SIGN.split(text, maxsplit=1)) == 2:
        length, angle = sides
        return Typed(parse(length, unit) if length.strip() else None, parse(angle, "°"))
    bare = text[1:-1].strip() if re.fullmatch(r"\([^()]*\)", text) else text
    for parting in _PARTINGS:
        if len(parts := parting.split(bare)) > 1:
            if len(parts) > 2 or not all(map(str.strip, parts)):
                raise InputError(tr("A place is two numbers, such as 350; -50, or a length and an angle: 120 < 30."))
            x, y = (parse(part, unit) for part in parts)
            return Typed(xy=complex(x, y))
    return Typed(parse(text, unit))
