"""The cam whose profile is whatever gives its follower a motion in phases."""

import math
from functools import lru_cache

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs.base import Contact, LawPair, Outline
from mechsim.constraints.pairs.cam import CamPair
from mechsim.constraints.pose import Pose
from mechsim.constraints.programme import Programme, check_phases
from mechsim.constraints.rows import Function
from mechsim.core.arrays import Floats, Series, dot, rotation
from mechsim.core.errors import ModelError
from mechsim.core.translation import tr
from mechsim.model import Mechanism, Ref, rules
from mechsim.model.parts import Phase

_TURN = 360.0
# Phases that overfill a turn by less than this many degrees do so by rounding.
_ROUNDING = 1e-9
# Each smooth piece of a motion is drawn with a point to a degree, but with no fewer than so many.
_LEAST_POINTS = 24
# The end of a piece is taken this many degrees before the next one starts.
_JUST_BEFORE = 1e-7
# Enough for the motions of an editing session; a drag makes many mechanisms with one motion.
_REMEMBERED = 64


class LawCam(CamPair, LawPair):
    """The cam, its follower, and the link that carries both."""

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        super().check(mechanism, name, least)
        cam, place = mechanism.cams[name], (cls.table, name, "motion")
        check_phases(cam.motion, place)
        rules.number(cam.drawn_at, (cls.table, name, "drawn_at"))
        if (filled := sum(phase.over for phase in cam.motion)) > _TURN + _ROUNDING:
            message = tr("The phases fill {angle:.10g}°, which is more than one turn. Shorten them.", angle=filled)
            raise ModelError(message, place)
        if not _programme(tuple(cam.motion)).repeats:
            message = tr(
                "The follower does not return to its start: the values of “by” add up to {sum:.6g}, not to 0.",
                sum=sum(phase.by for phase in cam.motion),
            )
            raise ModelError(message, place)
        if mechanism.mount(cam) is None:
            message = tr(
                "With a “motion”, the follower must slide on, or be hinged to, the link that the cam turns on. "
                "Join it so, or give the cam a shape."
            )
            raise ModelError(message, (cls.table, name, "links"), links=cam.links)

    def programme(self, mechanism: Mechanism) -> Programme:
        """The follower's motion over the cam's turn in degrees, in the units of the file."""
        return _programme(tuple(self.part(mechanism).motion))

    def guide(self, mechanism: Mechanism) -> Ref:
        mount = mechanism.mount(self.part(mechanism))
        assert mount is not None
        return mount.pair

    def law(self, geometry: Geometry) -> Function:
        mechanism = geometry.mechanism
        cam, programme = self.part(mechanism), self.programme(mechanism)
        unit = mechanism.metres if self.slides(mechanism) else math.radians(1)
        rate, drawn = math.degrees(-1 if cam.clockwise else 1), programme(np.array([cam.drawn_at]))[0, 0]

        def travel(turned: Floats) -> tuple[Floats, Floats, Floats]:
            value, first, second = unit * programme(cam.drawn_at + rate * turned)
            return value - unit * drawn, rate * first, rate**2 * second

        return travel

    def rotation_at(self, mechanism: Mechanism, degrees: Series) -> Series:
        """The cam's rotation on its carrier since the drawn pose, when it is so many `degrees` into its motion."""
        cam = self.part(mechanism)
        return np.radians(degrees - cam.drawn_at) * (-1 if cam.clockwise else 1)

    def breaks(self, geometry: Geometry) -> Floats:
        return self.rotation_at(geometry.mechanism, self.programme(geometry.mechanism).starts)

    def samples(self, mechanism: Mechanism) -> Floats:
        """Degrees of the motion over a turn, with both ends of each of its smooth pieces."""
        pieces = self.programme(mechanism).pieces
        ways = (np.linspace(0, each.width - _JUST_BEFORE, max(round(each.width), _LEAST_POINTS)) for each in pieces)
        return np.concatenate([each.start + way for each, way in zip(pieces, ways, strict=True)])

    def contact(self, pose: Pose) -> Contact:
        carrier, turned = self.links[-1], self.turned_in(pose)
        point, normal, (own, other) = self.contact_at(pose.geometry, np.atleast_1d(turned))
        if not np.ndim(turned):
            point, normal, own = point.item(), normal.item(), own.item()
        return Contact(pose.place(carrier, point), normal * pose.turns[carrier], (own, other))

    def contact_at(self, geometry: Geometry, turned: Floats) -> Contact:
        """The contact on an unmoved carrier, when the cam has `turned` by so many radians."""
        cam = self.part(geometry.mechanism)
        center = geometry.points[cam.center]
        (point, first, second), (swing, omega, epsilon) = self._follower(geometry, turned)
        arm = point - center
        with np.errstate(divide="ignore", invalid="ignore"):
            if cam.face is None:
                # The velocity and the acceleration of the roller's center on the cam.
                velocity, acceleration = first - 1j * arm, second - 2j * first - arm
                normal = 1j * np.sign(velocity)
                return self._on_roller(geometry, point, normal, -dot(acceleration, normal) / abs(velocity) ** 2)
            # The face's distance from the center is the support function of the angle of its normal on the cam.
            normal, turning = self.face_normal(geometry) * rotation(swing), omega - 1
            support, aside = dot(normal, arm), dot(1j * normal, arm)
            rate = omega * aside + dot(normal, first)
            bend = epsilon * aside - omega**2 * support + 2 * omega * dot(1j * normal, first) + dot(normal, second)
            radius = support + (bend - rate * epsilon / turning) / turning**2
            return Contact(center + (support + 1j * rate / turning) * normal, normal, (1 / radius, 0.0))

    def outline(self, geometry: Geometry) -> Outline:
        samples = self.samples(geometry.mechanism)
        turned = self.rotation_at(geometry.mechanism, np.append(samples, samples[0]))
        center, roller = geometry.points[self.part(geometry.mechanism).center], self.roller(geometry)
        contact, back = self.contact_at(geometry, turned), rotation(-turned)
        profile = center + (contact.point - center) * back
        return Outline(self.links[0], profile, pitch=profile + roller * contact.normal * back if roller else None)

    def _follower(self, geometry: Geometry, turned: Floats) -> tuple[tuple[Series, ...], tuple[Series, ...]]:
        """The follower's point and its rotation, each with two derivatives by the cam's rotation."""
        travel, first, second = self.law(geometry)(turned)
        point, guide = geometry.points[self.part(geometry.mechanism).point], self.guide(geometry.mechanism).name
        if self.slides(geometry.mechanism):
            way = geometry.lines[guide].direction
            return (point + way * travel, way * first, way * second), (np.zeros_like(travel), 0.0, 0.0)
        pivot = geometry.points[guide]
        arm = (point - pivot) * rotation(travel)
        return (pivot + arm, 1j * first * arm, (1j * second - first**2) * arm), (travel, first, second)


@lru_cache(maxsize=_REMEMBERED)
def _programme(phases: tuple[Phase, ...]) -> Programme:
    return Programme(phases, _TURN)
