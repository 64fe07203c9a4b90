"""Adding cams, curved slots and Geneva drives, with sizes that move well at once."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

from mechsim.core.arrays import dot
from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.editing.building import add_pair, new_link
from mechsim.editing.guides import direction_of
from mechsim.editing.joints import Spot, attach, point_at
from mechsim.editing.names import fresh, new_pair
from mechsim.editing.values import as_xy, degrees, moving_holders, place, put
from mechsim.model import FRAME, Mechanism, Slider
from mechsim.model.parts import Cam, Geneva, Phase

# As shares of the distance from a cam's center to its follower. The lift keeps the pressure angle under 20°.
_LIFT, _ROLLER, _ECCENTRICITY, _STEM = 0.4, 0.2, 0.25, 1.2
# The rise, the upper dwell and the return, and the most that a lever swings, in degrees.
_RISE, _DWELL, _MOST_SWING = 120.0, 60.0, 20.0
_SLOTS = 4


def add_cam(mechanism: Mechanism, center: Spot, roller: Spot, pivot: Spot | None = None) -> Mechanism:
    """A cam at `center` that lifts a roller, dwells, and lets it back.

    A link at `roller` that can follow does. Otherwise a new follower swings about `pivot`, or with none slides.
    """
    mechanism, cam = _cam_and_follower(mechanism, center, roller, pivot)
    clockwise = any(driver.link == cam.links[0] and (driver.rpm or 0) < 0 for driver in mechanism.drivers.values())
    motion = usual_motion(mechanism, cam)
    return _with_cam(mechanism, replace(cam, roller=usual_roller(mechanism, cam), motion=motion, clockwise=clockwise))


def add_eccentric(mechanism: Mechanism, center: Spot, face: Spot) -> Mechanism:
    """A round cam off its pivot at `center`, under a flat face."""
    mechanism, cam = _cam_and_follower(mechanism, center, face, None)
    mechanism, circle = with_circle_center(mechanism, cam)
    return _with_cam(mechanism, replace(cam, circle=circle, face=square_face(mechanism, cam)))


def with_circle_center(mechanism: Mechanism, cam: Cam) -> tuple[Mechanism, str]:
    """A new point of the cam, beside its pivot, for the center of an eccentric."""
    center = place(mechanism, cam.center)
    aside = -1j * _ECCENTRICITY * (place(mechanism, cam.point) - center)
    return point_at(mechanism, Spot(center + aside, link=cam.links[0]))


def square_face(mechanism: Mechanism, cam: Cam) -> float:
    """The direction, in degrees, of a flat face that is square to the line from the cam's center."""
    return degrees(1j * (place(mechanism, cam.point) - place(mechanism, cam.center))) % 180


def usual_roller(mechanism: Mechanism, cam: Cam) -> float:
    """The radius of a roller that suits the cam's size."""
    return _round(_ROLLER * abs(place(mechanism, cam.point) - place(mechanism, cam.center)))


def usual_motion(mechanism: Mechanism, cam: Cam) -> tuple[Phase, ...]:
    """A smooth rise away from the cam, a dwell, and a return."""
    tip = place(mechanism, cam.point)
    outward = tip - place(mechanism, cam.center)
    if (mount := mechanism.mount(cam)) is None:
        raise InputError(tr("For a given motion, the follower must slide or swing on the link that carries the cam."))
    lift = _LIFT * abs(outward)
    if mount.pair.table == "sliders":
        way = direction_of(mechanism, mount.pair.name)
    else:
        way = 1j * (tip - place(mechanism, mount.pair.name))
        lift = min(math.degrees(lift / abs(way)), _MOST_SWING)
    by = math.copysign(_round(lift), dot(way, outward))
    return Phase(_RISE, by, "cycloidal"), Phase(_DWELL), Phase(_RISE, -by, "cycloidal")


def has_follower(mechanism: Mechanism, center: Spot, tip: Spot) -> bool:
    """Whether a link at `tip` already slides or swings on what would carry a cam at `center`."""
    mechanism, axis = point_at(mechanism, center, fixed=True)
    mechanism, point = point_at(mechanism, tip)
    return _follower(mechanism, axis, point) is not None


def add_arc_slot(mechanism: Mechanism, pin: Spot, center: Spot) -> Mechanism:
    """A slot through `pin` about `center`, in the link there or else in the frame."""
    mechanism, point = point_at(mechanism, pin)
    mechanism, middle = point_at(mechanism, center, fixed=True)
    guides = sorted(mechanism.holders[middle], key=lambda link: (link in mechanism.holders[point], link != FRAME))
    link = _pin_holder(mechanism, point, guides[0])
    return put(mechanism, new_pair(mechanism, "slots", link, guides[0]), Slider(link, guides[0], point, center=middle))


def add_spline_slot(mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
    """A slot through `spots`, of which the first joint is the pin. It is in a link that another is on, or the frame."""
    pins = [spot for spot in spots if spot.point and moving_holders(mechanism, spot.point)] or list(spots)
    pin = next((spot for spot in pins if spot.point or spot.link), pins[0])
    mechanism, point = point_at(mechanism, pin)
    guide = next((spot.link for spot in spots if spot.link and spot.link not in mechanism.holders[point]), FRAME)
    link, path = _pin_holder(mechanism, point, guide), tuple(as_xy(spot.at) for spot in spots)
    return put(mechanism, new_pair(mechanism, "slots", link, guide), Slider(link, guide, point, path=path))


def add_geneva(mechanism: Mechanism, first: Spot, second: Spot) -> Mechanism:
    """A Geneva drive with its crank at `first` and its wheel at `second`. Links that turn there become those."""
    mechanism, a = point_at(mechanism, first, fixed=True)
    mechanism, b = point_at(mechanism, second, fixed=True)
    if not set(mechanism.holders[a]) & set(mechanism.holders[b]):
        mechanism = attach(attach(mechanism, a, FRAME), b, FRAME)
    carriers = set(mechanism.holders[a]) & set(mechanism.holders[b])
    mechanism, crank = _turning_at(mechanism, a, carriers)
    mechanism, wheel = _turning_at(mechanism, b, carriers)
    reach = (place(mechanism, b) - place(mechanism, a)) * math.sin(math.pi / _SLOTS)
    mechanism, pin = point_at(mechanism, Spot(place(mechanism, a) + reach, link=crank))
    return put(mechanism, fresh(mechanism, "genevas", "geneva"), Geneva((crank, wheel), (a, b), pin, _SLOTS))


def _round(size: float) -> float:
    return float(f"{size:.2g}")


def _with_cam(mechanism: Mechanism, cam: Cam) -> Mechanism:
    return put(mechanism, fresh(mechanism, "cams", "cam"), cam)


def _cam_and_follower(mechanism: Mechanism, center: Spot, tip: Spot, pivot: Spot | None) -> tuple[Mechanism, Cam]:
    """The two links of a cam pair, found or made, and the pair with no shape yet."""
    mechanism, axis = point_at(mechanism, center, fixed=True)
    if len(mechanism.holders[axis]) == 1 and center.link is None:
        mechanism = attach(mechanism, axis, FRAME)
    mechanism, point = point_at(mechanism, tip)
    carrier = _carrier(mechanism, axis)
    if carrier in mechanism.holders[point]:
        raise InputError(tr("The follower must touch the cam at a point that can move."))
    follower = _follower(mechanism, axis, point)
    mechanism, cam = _turning_at(mechanism, axis, {carrier, *mechanism.holders[point]})
    if follower is None and pivot is not None:
        mechanism, hinge = point_at(mechanism, pivot, fixed=carrier == FRAME)
        levers = (link for link in moving_holders(mechanism, point) if link in mechanism.holders[hinge])
        if (follower := next(levers, None)) is None:
            mechanism, follower = new_link(mechanism, hinge, point)
        mechanism = attach(mechanism, hinge, carrier)
    elif follower is None:
        outward = tip.at - center.at
        mechanism, stem = point_at(mechanism, Spot(tip.at + _STEM * outward))
        mechanism, follower = new_link(mechanism, point, stem)
        mechanism = add_pair(mechanism, "sliders", Slider(follower, carrier, stem, angle=degrees(outward)))
    return mechanism, Cam((cam, follower), axis, point)


def _carrier(mechanism: Mechanism, center: str) -> str:
    """The link that a cam at `center` turns on: the frame if that is there."""
    holders = mechanism.holders[center]
    return FRAME if FRAME in holders else holders[0]


def _follower(mechanism: Mechanism, center: str, point: str) -> str | None:
    """A link at `point` that slides or swings on the carrier of a cam at `center`."""
    carrier = _carrier(mechanism, center)
    for link in moving_holders(mechanism, point):
        mount = mechanism.mount(Cam(("", link), center, point))
        if mount and mount.carrier == carrier and link not in mechanism.holders[center]:
            return link
    return None


def _turning_at(mechanism: Mechanism, center: str, others: Collection[str]) -> tuple[Mechanism, str]:
    """A link at `center` that is none of `others`, or else a new one."""
    link = next((link for link in moving_holders(mechanism, center) if link not in others), None)
    return new_link(mechanism, center) if link is None else (mechanism, link)


def _pin_holder(mechanism: Mechanism, point: str, guide: str) -> str:
    if guide in mechanism.holders[point] or not mechanism.holders[point]:
        raise InputError(tr("The pin must be a point of a link other than the slotted one."))
    return mechanism.holders[point][0]
