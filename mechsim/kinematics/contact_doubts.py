"""Where a real cam or Geneva drive would not give the motion that is computed for it."""

from collections.abc import Iterator

import numpy as np

from mechsim.constraints.geometry import NEAR, Geometry
from mechsim.constraints.pairs import GenevaDrive, LawCam, curved_pairs
from mechsim.constraints.pairs.cam import ProfileCam
from mechsim.core.arrays import Floats, Mask, dot, rotation
from mechsim.core.numbers import number
from mechsim.core.translation import tr
from mechsim.model.coordinates import ANGLE

# Where two pieces of a motion meet, a step back by more than this, in radians or sizes, is a corner.
_CORNER = 1e-6
# A pin's radius may be this share off, as rounded coordinates leave it.
_ROUNDED_PIN = 10 * NEAR


def contact_doubts(geometry: Geometry) -> Iterator[str]:
    """In words, each cam that undercuts or cannot be followed, and each pin that does not fit its Geneva wheel."""
    for pair in curved_pairs(geometry.mechanism):
        if isinstance(pair, LawCam):
            flat = pair.name in geometry.faces
            yield from _flat_on_law(geometry, pair) if flat else _roller_on_law(geometry, pair)
        elif isinstance(pair, ProfileCam):
            yield from _hollows(geometry, pair)
        elif isinstance(pair, GenevaDrive):
            yield from _misplaced_pin(geometry, pair)


def _roller_on_law(geometry: Geometry, cam: LawCam) -> Iterator[str]:
    mechanism, roller = geometry.mechanism, cam.roller(geometry)
    degrees = cam.samples(mechanism)
    turned = cam.rotation_at(mechanism, degrees)
    contact = cam.contact_at(geometry, turned)
    with np.errstate(divide="ignore"):
        pitch_radius = 1 / contact.curvatures[0] + roller
    corners = _piece_starts(degrees) & (_advance(turned, contact.normal) > _CORNER)
    if (tight := (pitch_radius > 0) & (pitch_radius <= roller)).any():
        yield tr(
            "Cam “{name}” undercuts at {at} of its motion, so a real one would lose lift. "
            "Enlarge the cam, or use a roller of a radius below {radius}.",
            name=cam.name,
            at=_angles(degrees, tight),
            radius=_length(geometry, pitch_radius[tight].min()),
        )
    if roller and corners.any():
        yield tr(
            "Cam “{name}” undercuts at {at} of its motion: the follower's velocity drops at once there, "
            "which no roller can follow. Choose a law that ends at rest.",
            name=cam.name,
            at=_angles(degrees, corners),
        )
    guide, center = cam.guide(mechanism).name, contact.point + roller * contact.normal
    way = geometry.lines[guide].direction if cam.slides(mechanism) else 1j * (center - geometry.points[guide])
    pushing = np.sign(dot(way, contact.normal))
    if (jammed := pushing != np.roll(pushing, 1)).any():
        yield tr(
            "Cam “{name}” cannot be followed at {at} of its motion: the pressure angle reaches 90°. "
            "Enlarge the cam, or check the signs of “by”.",
            name=cam.name,
            at=_angles(degrees, jammed),
        )


def _flat_on_law(geometry: Geometry, cam: LawCam) -> Iterator[str]:
    degrees = cam.samples(geometry.mechanism)
    turned = cam.rotation_at(geometry.mechanism, degrees)
    contact, sense = cam.contact_at(geometry, turned), np.sign(turned[-1] - turned[0])
    backwards = sense * dot(1j * contact.normal, contact.point - np.roll(contact.point, 1)) / geometry.size
    hollow = (contact.curvatures[0] < 0) | (_advance(turned, contact.normal) < -_CORNER)
    if (lost := hollow | (_piece_starts(degrees) & (backwards > _CORNER))).any():
        yield tr(
            "Cam “{name}” cannot be followed at {at} of its motion: a flat face needs a convex profile. "
            "Enlarge the cam, or make the motion gentler.",
            name=cam.name,
            at=_angles(degrees, lost),
        )


def _piece_starts(degrees: Floats) -> Mask:
    """Which of a cam's samples start a piece of its motion, and so lie just after the one before."""
    return (degrees - np.roll(degrees, 1)) % 360 < _CORNER


def _advance(turned: Floats, normals: np.ndarray) -> Floats:
    """How far the normal has gone round the cam since the sample before, the way that it does in a dwell."""
    on_cam = normals * rotation(-turned)
    return np.sign(turned[0] - turned[-1]) * np.angle(on_cam * np.roll(on_cam, 1).conj())


def _hollows(geometry: Geometry, cam: ProfileCam) -> Iterator[str]:
    profile, center = cam.profile(geometry), geometry.points[cam.part(geometry.mechanism).center]
    u = profile.samples[:-1]
    directions = np.degrees(np.angle(profile.at(u)[0] - center)) % 360
    order = directions.argsort()
    directions, curvature = directions[order], profile.bend(u)[1][order]
    if cam.name in geometry.faces and len(profile.hollows()):
        yield tr(
            "Cam “{name}” cannot be followed all round: it is hollow in the directions {at} from its center, "
            "as drawn. The flat face bridges that, with an impact.",
            name=cam.name,
            at=_angles(directions, curvature <= max(curvature.min(), 0)),
        )
    elif (tight := -curvature * cam.roller(geometry) >= 1).any():
        yield tr(
            "Cam “{name}” cannot be followed in the directions {at} from its center, as drawn: "
            "the roller does not fit into the hollow. Use one of a radius below {radius}.",
            name=cam.name,
            at=_angles(directions, tight),
            radius=_length(geometry, -1 / curvature.min()),
        )


def _misplaced_pin(geometry: Geometry, drive: GenevaDrive) -> Iterator[str]:
    part, needed = drive.part(geometry.mechanism), drive.crank_radius(geometry)
    drawn = abs(geometry.points[part.pin] - geometry.points[part.centers[0]])
    if abs(drawn - needed) > _ROUNDED_PIN * needed:
        yield tr(
            "The pin of the Geneva drive “{name}” is {drawn} from the crank's center, but enters the slots "
            "smoothly only at {needed}. The results are for that radius.",
            name=drive.name,
            drawn=_length(geometry, drawn),
            needed=_length(geometry, needed),
        )


def _angles(degrees: Floats, chosen: Mask) -> str:
    return ANGLE.stretches(degrees.round(1), chosen)


def _length(geometry: Geometry, metres: float) -> str:
    return f"{number(metres / geometry.mechanism.metres, 4)} {tr(geometry.mechanism.unit)}"
