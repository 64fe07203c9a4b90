"""What all cams share, and the cams of a given shape: a circle, or a closed curve through given points."""

import cmath
import math
from dataclasses import replace

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs.base import Contact, CurvedPair, Outline
from mechsim.constraints.pairs.curves import check_points, circle, on_circle, on_spline
from mechsim.constraints.pose import Pose
from mechsim.constraints.rows import Forms, Row
from mechsim.constraints.splines import Spline
from mechsim.core.arrays import Floats, Series, dot, rotation
from mechsim.core.errors import ModelError
from mechsim.core.translation import phrase, tr
from mechsim.model import Mechanism, rules
from mechsim.model.parts import Cam


class CamPair(CurvedPair):
    """A cam, and a follower that touches it with a roller, a knife edge or a flat face."""

    table, kind, title = "cams", "cam", phrase("cam and follower")

    @classmethod
    def links_of(cls, mechanism: Mechanism, name: str) -> tuple[str, ...] | None:
        cam = mechanism.cams[name]
        if not cam.motion:
            return tuple(cam.links)
        mount = mechanism.mount(cam)
        return None if mount is None else (*cam.links, mount.carrier)

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        cam, place = mechanism.cams[name], (cls.table, name)
        if sum((bool(cam.motion), cam.circle is not None, bool(cam.profile))) != 1:
            raise ModelError(tr("A cam takes exactly one of “motion”, “circle” and “profile”."), place)
        if cam.face is not None:
            rules.exclude(cam, "face", ("roller",), place)
            rules.number(cam.face, (*place, "face"))
        elif cam.roller is None:
            raise ModelError(tr("Give the follower's “roller”, which is 0 for a knife edge, or its “face”."), place)
        else:
            rules.not_negative(cam.roller, (*place, "roller"))
        if not cam.motion and (cam.clockwise or cam.drawn_at):
            raise ModelError(tr("Only a cam with a “motion” has “clockwise” and “drawn_at”."), place)
        if not cam.profile and _drawn_radius(mechanism, cam) <= least:
            message = tr("The cam has no size: the follower reaches its center. Draw them further apart.")
            raise ModelError(message, (*place, "point"), links=cam.links)

    def roller(self, geometry: Geometry) -> float:
        """The roller's radius in metres; zero for a knife edge or a flat face."""
        return (self.part(geometry.mechanism).roller or 0.0) * geometry.mechanism.metres

    def face_normal(self, geometry: Geometry) -> complex:
        """The unit normal of a flat face in the drawn pose, away from the cam."""
        cam, normal = self.part(geometry.mechanism), 1j * geometry.faces[self.name]
        if cam.profile:
            inside = sum(geometry.curves[self.name].through) / len(geometry.curves[self.name].through)
        else:
            inside = geometry.points[cam.circle or cam.center]
        return normal if dot(normal, geometry.points[cam.point] - inside) > 0 else -normal

    def _on_roller(self, geometry: Geometry, center: Series, normal: Series, pitch_curvature: Series) -> Contact:
        """The contact of a roller at `center` on the pitch curve."""
        radius = self.roller(geometry)
        own = pitch_curvature / (1 - radius * pitch_curvature)
        return Contact(center - radius * normal, normal, (own, 1 / radius if radius else math.inf))


def _drawn_radius(mechanism: Mechanism, cam: Cam) -> float:
    """How far the roller's rim or the face is drawn from the center of the cam, or from that of its circle."""
    arm = complex(*mechanism.points[cam.point]) - complex(*mechanism.points[cam.circle or cam.center])
    if cam.face is None:
        return abs(arm) - (cam.roller or 0.0)
    return abs(dot(cmath.rect(1, math.radians(cam.face + 90)), arm))


class CircleCam(CamPair):
    """An eccentric: the circle about a point of the cam that touches the follower as drawn."""

    def rows(self, forms: Forms) -> list[Row]:
        geometry, (link, follower) = forms.geometry, self.links
        cam = self.part(geometry.mechanism)
        if cam.face is None:
            return on_circle(forms, follower, cam.point, link, cam.circle)
        arm = forms.point(follower, cam.point) - forms.point(link, cam.circle)
        return [
            Row(self.face_normal(geometry) * forms.turn[follower], arm, value=self._reach(geometry) / geometry.size)
        ]

    def contact(self, pose: Pose) -> Contact:
        cam, reach = self.part(pose.geometry.mechanism), self._reach(pose.geometry)
        middle, point = pose.points[cam.circle], pose.points[cam.point]
        if cam.face is None:
            return self._on_roller(pose.geometry, point, (point - middle) / reach, 1 / reach)
        normal = self.face_normal(pose.geometry) * pose.turns[self.links[1]]
        return Contact(middle + reach * normal, normal, (1 / reach, 0.0))

    def outline(self, geometry: Geometry) -> Outline:
        middle, reach = geometry.points[self.part(geometry.mechanism).circle], self._reach(geometry)
        roller = self.roller(geometry)
        return Outline(self.links[0], circle(middle, reach - roller), pitch=circle(middle, reach) if roller else None)

    def _reach(self, geometry: Geometry) -> float:
        """From the circle's center to the roller's, or to the face."""
        cam = self.part(geometry.mechanism)
        arm = geometry.points[cam.point] - geometry.points[cam.circle]
        return abs(arm) if cam.face is None else dot(self.face_normal(geometry), arm)


class ProfileCam(CamPair):
    """A cam whose profile is a closed spline."""

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        super().check(mechanism, name, least)
        check_points(mechanism.cams[name].profile, True, least, (cls.table, name, "profile"))

    def profile(self, geometry: Geometry) -> Spline:
        """The profile, run counter-clockwise."""
        return geometry.curves[self.name].counter_clockwise

    def pitch_curve(self, geometry: Geometry) -> Spline:
        """The path of the roller's center on the cam."""
        return replace(self.profile(geometry), offset=self.roller(geometry))

    def outline(self, geometry: Geometry) -> Outline:
        profile = self.profile(geometry)
        pitch = self.pitch_curve(geometry).at(profile.samples)[0] if self.roller(geometry) else None
        return Outline(self.links[0], profile.at(profile.samples)[0], pitch=pitch)


class RollerOnProfile(ProfileCam):
    """The roller's center, or the knife edge, runs on the pitch curve."""

    has_parameter = True

    def rows(self, forms: Forms) -> list[Row]:
        (link, follower), point = self.links, self.part(forms.geometry.mechanism).point
        return on_spline(forms, follower, point, link, self.pitch_curve(forms.geometry), self)

    def contact(self, pose: Pose) -> Contact:
        link, curve = self.links[0], self.pitch_curve(pose.geometry)
        center = pose.points[self.part(pose.geometry.mechanism).point]
        tangent, curvature = curve.bend(curve.nearest(pose.drawn_place(link, center)))
        return self._on_roller(pose.geometry, center, -1j * tangent * pose.turns[link], curvature)

    def gap(self, geometry: Geometry) -> float:
        return self.pitch_curve(geometry).distance(geometry.points[self.part(geometry.mechanism).point])


class FaceOnProfile(ProfileCam):
    """The face stands off by the profile's support function. So it bridges a hollow, as a real one does."""

    def rows(self, forms: Forms) -> list[Row]:
        geometry, (link, follower) = forms.geometry, self.links
        profile, drawn = self.profile(geometry), self.face_normal(geometry)

        def support(turned: Floats) -> tuple[Floats, Floats, Floats]:
            angles = cmath.phase(drawn) + turned
            u, normal = profile.farthest(angles), rotation(angles)
            arm, radius = (profile.at(u)[0] - geometry.center) / geometry.size, 1 / profile.bend(u)[1] / geometry.size
            return -dot(normal, arm), -dot(1j * normal, arm), dot(normal, arm) - radius

        arm = forms.point(follower, self.part(geometry.mechanism).point) - forms.at(link, geometry.center)
        return [Row(drawn * forms.turn[follower], arm, function=support, argument=[(follower, 1), (link, -1)])]

    def contact(self, pose: Pose) -> Contact:
        (link, follower), profile = self.links, self.profile(pose.geometry)
        normal = self.face_normal(pose.geometry) * pose.turns[follower]
        u = profile.farthest(np.angle(normal * np.conj(pose.turns[link])))
        return Contact(pose.place(link, profile.at(u)[0]), normal, (profile.bend(u)[1], 0.0))

    def gap(self, geometry: Geometry) -> float:
        contact, point = self.contact(Pose.drawn(geometry)), geometry.points[self.part(geometry.mechanism).point]
        return float(abs(dot(contact.normal, point - contact.point)))

    def breaks(self, geometry: Geometry) -> Floats:
        return cmath.phase(self.face_normal(geometry)) - self.profile(geometry).hollows()
