"""Keeping the pins of Geneva drives at their radii while points are moved."""

import cmath
import math
from collections.abc import Mapping

from mechsim.editing.values import place
from mechsim.model import Mechanism


def geneva_pins(mechanism: Mechanism, targets: Mapping[str, complex]) -> dict[str, complex]:
    """Where the pins must be, to enter their slots, once points are at `targets`. A dragged pin only turns."""
    pins = {}
    for drive in mechanism.genevas.values():
        if not targets.keys().isdisjoint((*drive.centers, drive.pin)):
            crank, wheel = (targets.get(center, place(mechanism, center)) for center in drive.centers)
            drawn = place(mechanism, drive.pin) - place(mechanism, drive.centers[0])
            arm = targets[drive.pin] - crank if drive.pin in targets else drawn
            pins[drive.pin] = crank + cmath.rect(abs(wheel - crank) * math.sin(math.pi / drive.slots), cmath.phase(arm))
    return pins
