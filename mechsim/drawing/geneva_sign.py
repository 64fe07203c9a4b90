"""The sign of a Geneva drive: the wheel with its slots and locking arcs, and the crank's pin and locking disc."""

import cmath
import math

import numpy as np

from mechsim.constraints.pairs import GenevaDrive
from mechsim.core.arrays import Complexes, rotation
from mechsim.drawing.layers import Layers
from mechsim.drawing.outline import Shapes
from mechsim.drawing.primitives import Circle
from mechsim.drawing.symbols import heading
from mechsim.model import Ref

# The radius of the pin, and how far the locking disc falls short of it, as shares of the smaller link.
_PIN, _RIM = 0.08, 0.2
_ARC_POINTS = 17


class _Proportions:
    """A drive's sizes in metres, and the outlines of its links in the drawn pose."""

    def __init__(self, shapes: Shapes, pair: GenevaDrive) -> None:
        points, part = shapes.geometry.points, pair.part(shapes.geometry.mechanism)
        self.crank_center, self.wheel_center = (points[center] for center in part.centers)
        self._pin, self._slots = points[part.pin], shapes.outlines[pair.name].slots
        self._distance, self._half_pitch = abs(self.wheel_center - self.crank_center), math.pi / part.slots
        self.crank, self._mouth = pair.crank_radius(shapes.geometry), self._distance * math.cos(self._half_pitch)
        least = min(self.crank, self._mouth)
        self.pin_radius, self._disc = _PIN * least, self.crank - _RIM * least
        self.wheel_radius = math.hypot(self._mouth, _RIM * least)

    @property
    def wheel(self) -> Complexes:
        """Slots and locking arcs by turns."""
        mouth, half = self._mouth, self._half_pitch
        bottom = self._distance - self.crank + self.pin_radius * rotation(-np.linspace(0.5, 1.5, 9) * np.pi)
        sweep = np.linspace(-np.pi / 2, 2 * half - 1.5 * np.pi, _ARC_POINTS)
        arc = cmath.rect(self._distance, half) + self._disc * rotation(sweep)
        sector = np.concatenate([[mouth - 1j * self.pin_radius], bottom, [mouth + 1j * self.pin_radius], arc])
        return self.wheel_center + np.outer(self._slots, sector).ravel()

    @property
    def disc(self) -> Complexes:
        """The locking disc, cut away on the pin's side to let the wheel pass."""
        distance, disc = self._distance, self._disc
        cut = math.acos(min((disc**2 + distance**2 - self.wheel_radius**2) / (2 * disc * distance), 1))
        rim = disc * rotation(np.linspace(cut, 2 * np.pi - cut, 3 * _ARC_POINTS))
        seen = float(np.angle(distance - rim[-1]))
        hollow = distance - self.wheel_radius * rotation(np.linspace(seen, -seen, _ARC_POINTS))
        return self.crank_center + heading(self._pin - self.crank_center) * np.concatenate([rim, hollow])


def draw_geneva(layers: Layers, pair: GenevaDrive) -> None:
    """Add the parts of the links that are shown."""
    (crank, wheel), part, sizes = pair.paired, pair.part(layers.mechanism), _Proportions(layers.shapes, pair)
    if wheel in layers.shown:
        layers.body(wheel, sizes.wheel, pair.ref)
    if crank in layers.shown:
        layers.body(crank, sizes.disc, pair.ref)
        radius = sizes.pin_radius / layers.project.scale
        layers.over.append(Circle(layers.at[part.pin], radius, layers.edge, Ref("links", crank)))


def geneva_corners(shapes: Shapes, pair: GenevaDrive) -> list[Complexes]:
    """The paths of the corners of the squares round the wheel and the crank."""
    (crank, wheel), sizes = pair.paired, _Proportions(shapes, pair)
    return [
        *shapes.square_round(wheel, sizes.wheel_center, sizes.wheel_radius),
        *shapes.square_round(crank, sizes.crank_center, sizes.crank + sizes.pin_radius),
    ]
