"""Adding links and pairs at spots of the drawing."""

from collections.abc import Collection, Sequence

from mechsim.constraints.checks import check
from mechsim.constraints.pairs import wheel_pairs
from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.editing.joints import Spot, attach, detach, is_beyond, let_go, point_at
from mechsim.editing.names import fresh, new_link_name, new_pair
from mechsim.editing.reshaping import fitted, move_points
from mechsim.editing.shapes import bar_ends, foot_on, shape_of, side_under
from mechsim.editing.values import as_xy, degrees, moving_holders, place, put, set_traced
from mechsim.model import FRAME, Gear, Link, Mechanism, Ref, Slider
from mechsim.model.parts import Belt, Rack

_TEETH = (20, 40)
# A new belt's smaller wheel has this share of the center distance as its radius; a new chain spans so many pitches.
_PULLEY, _PITCHES = 0.15, 25
# A lever drawn only as far as its block is run on by this share of its length.
_OVERHANG = 0.5


def new_link(mechanism: Mechanism, *points: str) -> tuple[Mechanism, str]:
    """Add a link that holds `points`, and give its name."""
    name = new_link_name(mechanism)
    return put(mechanism, Ref("links", name), Link(points)), name


def add_link(mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
    """A bar between two spots, or a plate on more. It is hinged to whatever is at each."""
    points: list[str] = []
    for spot in spots:
        mechanism, point = point_at(mechanism, spot, root=len(spots) == 2 and not points)
        points.append(point)
    for name, link in mechanism.links.items():
        if name != FRAME and set(link.points) == set(points):
            raise InputError(tr("Link {link} already joins these points.", link=mechanism.title(name)))
    return new_link(mechanism, *points)[0]


def add_point(mechanism: Mechanism, spot: Spot, link: str | None = None) -> Mechanism:
    """A traced point of `link`, by default of the link at `spot`."""
    if (link := link or spot.link) is None:
        raise InputError(tr("Click on a link, or drag from a link to where its new point goes."))
    if spot.crossed is not None:
        return add_hinge(mechanism, spot)
    mechanism, point = extend_link(mechanism, link, spot._replace(link=None))
    return set_traced(mechanism, point, True)


def extend_link(mechanism: Mechanism, link: str, spot: Spot) -> tuple[Mechanism, str]:
    """Make `link` reach to `spot`, hinged to whatever is there; and give the point."""
    mechanism, point = point_at(mechanism, spot)
    return attach(mechanism, point, link), point


def bare_wheel(mechanism: Mechanism, center: Spot, end: Spot) -> str | None:
    """The wheel that a bar from `center` to `end` would be the crank of: one on a fixed pivot, with no crank yet.

    A bar to the center of another wheel is a carrier.
    """
    wheels = {link: point for pair in wheel_pairs(mechanism) for link, point in pair.wheels(mechanism).items()}
    fixed = mechanism.links[FRAME].points
    if center.point not in fixed or end.point in (*fixed, *wheels.values()):
        return None
    return next((link for link in wheels if link != FRAME and mechanism.links[link].points == (center.point,)), None)


def add_hinge(mechanism: Mechanism, spot: Spot) -> Mechanism:
    """Hinge the two links that cross at `spot`, or the joint there to a link that passes under it."""
    if spot.crossed is not None:
        return point_at(mechanism, spot)[0]
    if spot.point is not None:
        sliding = {pair.guide for pair in mechanism.guided.values() if pair.point == spot.point}
        for link in (link for link in mechanism.links if link not in (FRAME, *mechanism.holders[spot.point], *sliding)):
            if side := side_under(mechanism, link, spot.point):
                return hinge_onto(mechanism, spot.point, link, side)
    raise InputError(tr("Click where two links cross, or on a joint that lies on another link."))


def hinge_onto(mechanism: Mechanism, point: str, link: str, side: tuple[str, str]) -> Mechanism:
    """Hinge `link` at `point`, which is first brought exactly onto its `side`."""
    foot = foot_on(place(mechanism, side[0]), place(mechanism, side[1]), place(mechanism, point))
    return attach(move_points(mechanism, {point: foot}), point, link)


def add_pivot(mechanism: Mechanism, spot: Spot) -> Mechanism:
    """Fix the point at `spot` to the frame."""
    mechanism, point = point_at(mechanism, Spot(spot.at, spot.point), fixed=True)
    for link in (*spot.links, FRAME):
        mechanism = attach(mechanism, point, link)
    return mechanism


def add_slider(mechanism: Mechanism, spot: Spot, toward: Spot | None = None) -> Mechanism:
    """A block hinged at `spot`; or, if that is on the body of one link, a guide for that link itself.

    It slides on the link at `toward` or, with no `toward`, on a bar that passes under the point. Otherwise
    it slides on the frame, in the direction of `toward` or else level or upright.
    """
    if spot.point is None and spot.link is not None and spot.crossed is None and not is_beyond(mechanism, spot):
        point = min(
            mechanism.links[spot.link].points,
            key=lambda p: (len(mechanism.holders[p]), abs(place(mechanism, p) - spot.at)),
        )
        way = toward.at - spot.at if toward else _side_direction(mechanism, spot) or 1
        guide = toward.link if toward and toward.link and toward.link != spot.link else FRAME
        if toward and toward.side and guide != FRAME:
            way = _side_direction(mechanism, toward)
        return add_pair(mechanism, "sliders", Slider(spot.link, guide, point, angle=degrees(way)))
    mechanism, point = point_at(mechanism, spot)
    mechanism, line = _line(mechanism, point, toward)
    mechanism, block = new_link(mechanism, point)
    return add_pair(mechanism, "sliders", Slider(block, line.guide, point, line.along, line.angle))


def add_slot(mechanism: Mechanism, spot: Spot, toward: Spot | None = None) -> Mechanism:
    """A slot for the pin at `spot`, placed as `add_slider` places a guide."""
    mechanism, point = point_at(mechanism, spot)
    mechanism, line = _line(mechanism, point, toward)
    if not (holders := [link for link in mechanism.holders[point] if link != line.guide]):
        raise InputError(tr("The pin must be a point of a link. Start on a joint or on a link."))
    return add_pair(mechanism, "slots", Slider(holders[0], line.guide, point, line.along, line.angle))


def add_pair(mechanism: Mechanism, table: str, pair: Slider) -> Mechanism:
    """Add a slider or a slot, and bring its point onto its line."""
    return fitted(check(put(mechanism, new_pair(mechanism, table, pair.link, pair.guide), pair)))


def level_or_upright(direction: complex) -> complex:
    """The axis, +x or +y, that is nearer to `direction`."""
    return 1j if abs(direction.imag) > abs(direction.real) else 1


def _side_direction(mechanism: Mechanism, spot: Spot) -> complex:
    return place(mechanism, spot.side[1]) - place(mechanism, spot.side[0]) if spot.side else 0j


def _line(mechanism: Mechanism, point: str, toward: Spot | None) -> tuple[Mechanism, Slider]:
    """The guide and line for `point` to run on, as a pair whose `link` is yet to be filled in."""
    here, holders = place(mechanism, point), mechanism.holders[point]
    if toward is None:
        links = (link for link in mechanism.links if link != FRAME and holders != (link,))
        under = ((link, side) for link in links if (side := side_under(mechanism, link, point)))
        toward = next((Spot(here, None, link, side) for link, side in under), None)
    if toward is None or toward.link is None or holders == (toward.link,):
        rods = [
            place(mechanism, p) - here
            for link in moving_holders(mechanism, point)
            for p in mechanism.links[link].points
        ]
        way = toward.at - here if toward else level_or_upright(max(rods, key=abs, default=1))
        return mechanism, Slider("", FRAME, point, angle=degrees(way))
    guide, side = toward.link, toward.side
    if guide in holders:
        mechanism, side = _unpinned(mechanism, point, guide)
    if side is None:
        return mechanism, Slider("", guide, point, angle=degrees(toward.at - here))
    return mechanism, Slider("", guide, point, along=side)


def _unpinned(mechanism: Mechanism, point: str, guide: str) -> tuple[Mechanism, tuple[str, str] | None]:
    """Free `guide` from the hinge at `point`, so that the point can slide on it; and the side to slide along."""
    if side := side_under(mechanism, guide, point):
        return let_go(mechanism, point, guide), side
    ends = bar_ends(shape_of(mechanism, guide))
    mechanism, tip = detach(mechanism, point, guide)
    if ends is None:
        return mechanism, None
    (root,) = set(ends) - {point}
    if not mechanism.links[guide].lengths:
        beyond = place(mechanism, point) + _OVERHANG * (place(mechanism, point) - place(mechanism, root))
        mechanism = put(mechanism, Ref("points", tip), as_xy(beyond))
    return mechanism, (root, tip)


def add_gears(mechanism: Mechanism, first: Spot, second: Spot) -> Mechanism:
    """Two wheels in mesh, centered at two spots. A link that already turns at a center becomes the wheel.

    The carrier is the link that holds both centers, or else the frame. A second mesh between the same
    centers of a moving carrier is the fixed ring of a planetary train.
    """
    mechanism, a, b = _carried_centers(mechanism, first, second)
    carriers = set(mechanism.holders[a]) & set(mechanism.holders[b])
    ref = fresh(mechanism, "gears", "mesh")
    for gear in mechanism.gears.values():
        if set(gear.centers) == {a, b}:
            sun = next((i for i in (0, 1) if FRAME in mechanism.holders[gear.centers[i]]), None)
            if sun is None or FRAME in carriers or sum(set(g.centers) == {a, b} for g in mechanism.gears.values()) > 1:
                raise InputError(tr("These centers already have wheels in mesh."))
            teeth = gear.teeth[1 - sun], gear.teeth[sun] + 2 * gear.teeth[1 - sun]
            ring = Gear((gear.links[1 - sun], FRAME), (gear.centers[1 - sun], gear.centers[sun]), teeth, True)
            return put(mechanism, ref, ring)
    mechanism, driving = _wheel_at(mechanism, a, carriers)
    mechanism, driven = _wheel_at(mechanism, b, carriers)
    return put(mechanism, ref, Gear((driving, driven), (a, b), _TEETH))


def add_belt(mechanism: Mechanism, first: Spot, second: Spot, chain: bool = False) -> Mechanism:
    """A belt or a `chain` round two wheels, which are found or made as those of gears are.

    On an arm that has a motor, a new wheel at the arm's fixed pivot is part of the frame.
    """
    mechanism, a, b = _carried_centers(mechanism, first, second)
    carriers = set(mechanism.holders[a]) & set(mechanism.holders[b])
    on_driven_arm = FRAME not in carriers and any(driver.link in carriers for driver in mechanism.drivers.values())
    wheels = []
    for center in (a, b):
        if on_driven_arm and set(mechanism.holders[center]) - carriers == {FRAME}:
            wheel = FRAME
        else:
            mechanism, wheel = _wheel_at(mechanism, center, carriers)
        wheels.append(wheel)
    links, distance = (wheels[0], wheels[1]), abs(place(mechanism, b) - place(mechanism, a))
    if chain:
        belt = Belt(links, (a, b), teeth=_TEETH, pitch=float(f"{distance / _PITCHES:.2g}"))
    else:
        radius = float(f"{_PULLEY * distance:.2g}")
        belt = Belt(links, (a, b), radii=(radius, 2 * radius))
    return put(mechanism, fresh(mechanism, "belts", "chain" if chain else "belt"), belt)


def _carried_centers(mechanism: Mechanism, first: Spot, second: Spot) -> tuple[Mechanism, str, str]:
    """The points at two spots. Unless a link holds both, the frame is made to."""
    mechanism, a = point_at(mechanism, first, fixed=True)
    mechanism, b = point_at(mechanism, second, fixed=True)
    if not set(mechanism.holders[a]) & set(mechanism.holders[b]):
        mechanism = attach(attach(mechanism, a, FRAME), b, FRAME)
    return mechanism, a, b


def _wheel_at(mechanism: Mechanism, center: str, carriers: Collection[str]) -> tuple[Mechanism, str]:
    """A link other than `carriers` that turns at `center`, or else a new one."""
    wheel = next((link for link in moving_holders(mechanism, center) if link not in carriers), None)
    return new_link(mechanism, center) if wheel is None else (mechanism, wheel)


def add_rack(mechanism: Mechanism, center: Spot, rack: Spot) -> Mechanism:
    """A pinion at `center`, on the slider at `rack`; or if there is none, on a new rack that it touches there.

    A link that already turns at the center becomes the pinion. A center on a slider's block makes a wheel on a rail.
    """
    on_slider = (name for name, pair in mechanism.sliders.items() if pair.point == rack.point or pair.link == rack.link)
    slider = next(on_slider, None)
    mechanism, axis = point_at(mechanism, center)
    if slider is None:
        holders = mechanism.holders[axis]
        carrier = center.link or (holders[0] if len(holders) > 1 and FRAME not in holders else FRAME)
        mechanism, point = point_at(mechanism, rack)
        link = next((link for link in moving_holders(mechanism, point) if rack.link and link != carrier), None)
        if link is None:
            mechanism, link = new_link(mechanism, point)
        along = -1j * (rack.at - center.at)
        along *= 1 if along.real + along.imag > 0 else -1
        mechanism = add_pair(mechanism, "sliders", Slider(link, carrier, point, angle=degrees(along)))
        slider = list(mechanism.sliders)[-1]
    pair = mechanism.sliders[slider]
    if pair.link not in mechanism.holders[axis]:
        mechanism = attach(mechanism, axis, pair.guide)
    mechanism, wheel = _wheel_at(mechanism, axis, (pair.link, pair.guide))
    return put(mechanism, fresh(mechanism, "racks", "rack"), Rack(wheel, axis, slider))
