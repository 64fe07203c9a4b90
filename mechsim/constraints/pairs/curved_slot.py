"""The pin in a curved slot: an arc, or a smooth curve through given points."""

import math

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs.base import Contact, CurvedPair, Outline
from mechsim.constraints.pairs.curves import check_points, circle, on_circle, on_spline
from mechsim.constraints.pose import Pose
from mechsim.constraints.rows import Forms, Row
from mechsim.core.errors import ModelError
from mechsim.core.translation import phrase, tr
from mechsim.model import Mechanism, rules


class CurvedSlot(CurvedPair):
    """A point of the first link that runs on a curve of the second."""

    table, kind, title = "slots", "slot", phrase("pin in a curved slot")

    @property
    def turned(self) -> tuple[str, ...]:
        return self.links[1:]

    @classmethod
    def links_of(cls, mechanism: Mechanism, name: str) -> tuple[str, ...]:
        slot = mechanism.slots[name]
        return slot.link, slot.guide

    def friction(self, mechanism: Mechanism) -> float:
        return self.part(mechanism).friction


class ArcSlot(CurvedSlot):
    """The slot is an arc about a point of the guide, through the drawn pin. Its outline is the whole circle."""

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        slot, place = mechanism.slots[name], (cls.table, name)
        assert slot.center is not None
        rules.exclude(slot, "center", ("along", "angle", "through") + ("path",) * bool(slot.path), place)
        if math.dist(mechanism.points[slot.center], mechanism.points[slot.point]) <= least:
            message = tr("The arc has no radius: the pin is drawn at its center. Move one of them.")
            raise ModelError(message, (*place, "center"), links=[slot.guide])

    def rows(self, forms: Forms) -> list[Row]:
        slot = self.part(forms.geometry.mechanism)
        return on_circle(forms, slot.link, slot.point, slot.guide, slot.center)

    def contact(self, pose: Pose) -> Contact:
        slot = self.part(pose.geometry.mechanism)
        pin, radius = pose.points[slot.point], self._radius(pose.geometry)
        return Contact(pin, (pose.points[slot.center] - pin) / radius, (math.inf, 1 / radius))

    def outline(self, geometry: Geometry) -> Outline:
        slot = self.part(geometry.mechanism)
        return Outline(slot.guide, circle(geometry.points[slot.center], self._radius(geometry)))

    def _radius(self, geometry: Geometry) -> float:
        slot = self.part(geometry.mechanism)
        return abs(geometry.points[slot.point] - geometry.points[slot.center])


class SplineSlot(CurvedSlot):
    """The slot is a spline. The motion ends where an open one does."""

    has_parameter = True

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        slot, place = mechanism.slots[name], (cls.table, name)
        rules.exclude(slot, "path", ("along", "angle", "through"), place)
        check_points(slot.path, slot.closed, least, (*place, "path"))

    def rows(self, forms: Forms) -> list[Row]:
        slot = self.part(forms.geometry.mechanism)
        return on_spline(forms, slot.link, slot.point, slot.guide, forms.geometry.curves[self.name], self)

    def gap(self, geometry: Geometry) -> float:
        return geometry.curves[self.name].distance(geometry.points[self.part(geometry.mechanism).point])

    def parameter_range(self, geometry: Geometry) -> tuple[float, float]:
        curve = geometry.curves[self.name]
        if curve.closed:
            return super().parameter_range(geometry)
        start = float(curve.nearest(geometry.points[self.part(geometry.mechanism).point]))
        return -start, math.tau - start

    def contact(self, pose: Pose) -> Contact:
        slot, curve = self.part(pose.geometry.mechanism), pose.geometry.curves[self.name]
        pin = pose.points[slot.point]
        tangent, curvature = curve.bend(curve.nearest(pose.drawn_place(slot.guide, pin)))
        return Contact(pin, 1j * tangent * pose.turns[slot.guide], (math.inf, curvature))

    def outline(self, geometry: Geometry) -> Outline:
        curve = geometry.curves[self.name]
        return Outline(self.links[1], curve.at(curve.samples)[0], curve.closed)
