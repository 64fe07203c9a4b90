"""The rack and pinion, which is also a wheel that rolls on a rail."""

import math

from mechsim.constraints.geometry import Geometry, lay_out, sketch
from mechsim.constraints.pairs.base import Contact, RollingPair
from mechsim.constraints.pose import Pose
from mechsim.constraints.rows import Forms, Row
from mechsim.core.arrays import cross
from mechsim.core.errors import ModelError
from mechsim.core.spelling import shorten
from mechsim.core.translation import phrase, tr
from mechsim.model import Mechanism


class RackMesh(RollingPair):
    """A wheel, the link of a slider that it rolls on, and the slider's other link, which carries the wheel."""

    table, kind, title, heading = "racks", "rack", phrase("rack and pinion"), phrase("Racks")

    @classmethod
    def links_of(cls, mechanism: Mechanism, name: str) -> tuple[str, ...] | None:
        rack = mechanism.racks[name]
        slider, holders = mechanism.sliders[rack.slider], mechanism.holders[rack.center]
        if slider.guide in holders:
            return rack.link, slider.link, slider.guide
        return (rack.link, slider.guide, slider.link) if slider.link in holders else None

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        rack, place = mechanism.racks[name], (cls.table, name)
        slider = mechanism.sliders[rack.slider]
        names = {"slider": shorten(rack.slider), "center": shorten(rack.center)}
        if rack.link in (slider.link, slider.guide):
            message = tr("The wheel must be a third link, not one of the two of the slider “{slider}”.", **names)
            raise ModelError(message, (*place, "link"), links=[rack.link])
        if (links := cls.links_of(mechanism, name)) is None:
            message = tr("The wheel has no carrier. Add “{center}” to one link of the slider “{slider}”.", **names)
            raise ModelError(message, (*place, "center"), links=[rack.link])
        if abs(cls(name, links).offset(lay_out(mechanism, sketch(mechanism), {}))) <= least * mechanism.metres:
            message = tr("The wheel has no radius: “{center}” lies on the line of “{slider}”. Move it off.", **names)
            raise ModelError(message, (*place, "center"), links=[rack.link])
        super().check(mechanism, name, least)

    def offset(self, geometry: Geometry) -> float:
        """How far the wheel's center is to the left of the slider's line: its radius, with a sign."""
        rack, carrier = self.part(geometry.mechanism), self.links[-1]
        slider, line = geometry.mechanism.sliders[rack.slider], geometry.lines[rack.slider]
        on_line = line.origin if carrier == slider.guide else geometry.on(carrier, slider.point)
        return cross(line.direction, geometry.on(carrier, rack.center) - on_line)

    def rows(self, forms: Forms) -> list[Row]:
        """The rack travels on the carrier by the offset times the wheel's rotation on it."""
        geometry, (wheel, rack, carrier) = forms.geometry, self.links
        slider = self.part(geometry.mechanism).slider
        sense = 1 if rack == geometry.mechanism.sliders[slider].link else -1
        arm = sense * self.offset(geometry) / geometry.size
        return [forms.travel(slider)._replace(angles=[(wheel, -arm), (carrier, arm)])]

    def contact(self, pose: Pose) -> Contact:
        rack, offset = self.part(pose.geometry.mechanism), self.offset(pose.geometry)
        normal = -1j * math.copysign(1, offset) * pose.direction(rack.slider)
        radius = max(abs(offset), pose.geometry.tolerance)
        return Contact(pose.points[rack.center] + radius * normal, normal, (1 / radius, 0.0))

    def wheels(self, mechanism: Mechanism) -> dict[str, str]:
        return {self.links[0]: self.part(mechanism).center}
