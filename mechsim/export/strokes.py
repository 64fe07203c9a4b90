"""How lines are drawn, in every format alike."""

import numpy as np

from mechsim.core.arrays import Complexes
from mechsim.drawing.primitives import Dash

# Lengths of dashes and gaps in mm.
DASHES: dict[Dash, tuple[float, ...]] = {"dashed": (2.0, 1.2), "dotted": (0.3, 0.7), "dash-dot": (4.0, 1.0, 0.3, 1.0)}


def unbroken(points: Complexes) -> list[Complexes]:
    """The stretches of a line between its gaps, which are NaN."""
    finite = np.isfinite(points)
    if finite.all():
        return [points] if len(points) > 1 else []
    parts = (part[np.isfinite(part)] for part in np.split(points, np.flatnonzero(~finite)))
    return [part for part in parts if len(part) > 1]
