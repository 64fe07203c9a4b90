"""Scale factors, and the mapping from a mechanism's plane to paper."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from mechsim.core.arrays import Series
from mechsim.core.errors import InputError
from mechsim.core.rich_text import symbol
from mechsim.core.translation import phrase, tr
from mechsim.drawing.primitives import Box

LENGTH_SCALE_UNIT = phrase("m/mm")
# No scale factor may make a drawing longer than this, in mm.
_LONGEST = 5000.0


def round_scale(least: float) -> float:
    """The smallest number of the 1-2-5 series that is at least `least`; 1 if that is zero."""
    if not 0 < least < math.inf:
        return 1.0
    power = math.floor(math.log10(least))
    return next(value for digit in (1, 2, 5, 10) if (value := float(f"{digit}e{power}")) >= least * (1 - 1e-9))


def scale_text(index: str, value: float, unit: str) -> str:
    """A scale factor as it is printed: μ_v = 0.02 (m/s)/mm. `unit` is already translated."""
    return f"{symbol('μ', index)} = {value:g} {unit}"


def checked_scale(scale: float, span: float) -> float:
    """A user's `scale`, if it draws the distance `span` at a size that paper could have."""
    if not 0 < scale < math.inf:
        raise InputError(tr("A scale factor must be a number greater than zero."))
    if span / scale > _LONGEST:
        message = tr(
            "The scale factor {scale:g} would make the drawing over {metres:g} m long. Use {least:g} or more.",
            scale=scale,
            metres=_LONGEST / 1000,
            least=round_scale(span / _LONGEST),
        )
        raise InputError(message)
    return scale


def coarser(least: float, count: int = 5) -> Iterator[float]:
    """`count` scale factors of the 1-2-5 series, rising from the first that is at least `least`."""
    for _ in range(count):
        yield (scale := round_scale(least))
        least = 1.5 * scale


def length_scale_line(scale: float) -> str:
    """The scale factor of a scheme as it is printed."""
    return scale_text("l", scale, tr(LENGTH_SCALE_UNIT))


class Projection(NamedTuple):
    """Puts the place `origin` at the paper's origin, with `scale` units (μ) to a millimetre."""

    scale: float
    origin: complex = 0j

    def __call__(self, place: Series) -> Series:
        return (place - self.origin) / self.scale

    def back(self, paper: complex) -> complex:
        """The place that is drawn at `paper`."""
        return self.origin + paper * self.scale

    @staticmethod
    def fitting(box: Box, width: float, height: float, rounded: bool = True) -> "Projection":
        """The projection that centers `box` within `width` by `height` mm, by default at a round scale."""
        scale = max(box.width / width, box.height / height)
        return Projection(round_scale(scale) if rounded or not scale else scale, box.center)
