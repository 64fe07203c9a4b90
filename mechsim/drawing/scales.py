"""Scale factors, and the mapping from a mechanism's plane to paper."""

import math
from typing import NamedTuple

from mechsim.core.arrays import Series
from mechsim.core.rich_text import symbol
from mechsim.drawing.primitives import Box


def round_scale(least: float) -> float:
    """The smallest number of the 1-2-5 series that is at least `least`; 1 if that is zero."""
    if not 0 < least < math.inf:
        return 1.0
    power = math.floor(math.log10(least))
    return next(value for digit in (1, 2, 5, 10) if (value := float(f"{digit}e{power}")) >= least * (1 - 1e-9))


def scale_text(index: str, value: float, unit: str) -> str:
    """A scale factor as it is printed: μ_v = 0.02 (m/s)/mm. `unit` is already translated."""
    return f"{symbol('μ', index)} = {value:g} {unit}"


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
