"""What goes along when points are moved: the pins of Geneva drives, and the curves of cams and slots."""

import cmath
import math
from collections.abc import Mapping

from mechsim.editing.values import NOISE, amend, as_xy, place, span
from mechsim.model import FRAME, Mechanism, Ref
from mechsim.model.parts import Curve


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


def curves_carried(before: Mechanism, moved: Mechanism) -> Mechanism:
    """`moved`, with the curves of the links that have been shifted whole. A fixed slot goes only with its pin too."""
    size = span(before)

    def carried(curve: Curve, points: tuple[str, ...]) -> Curve:
        shift, *others = (place(moved, point) - place(before, point) for point in points)
        if not shift or any(abs(other - shift) > NOISE * size for other in others):
            return curve
        return tuple(as_xy(complex(*xy) + shift, size) for xy in curve)

    for name, cam in before.cams.items():
        if cam.profile:
            moved = amend(moved, Ref("cams", name), profile=carried(cam.profile, before.links[cam.links[0]].points))
    for name, slot in before.slots.items():
        if slot.path:
            held = before.links[slot.guide].points + ((slot.point,) if slot.guide == FRAME else ())
            moved = amend(moved, Ref("slots", name), path=carried(slot.path, held))
    return moved
