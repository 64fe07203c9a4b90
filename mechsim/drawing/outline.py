"""The shapes of links and guides in the drawn pose: all of a scheme that does not change as it moves."""

from dataclasses import dataclass

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs import CamPair, CurvedPair, Outline, Revolute, pairs_of
from mechsim.core.arrays import Complexes, cross, dot, rotation
from mechsim.core.hull import convex_hull
from mechsim.drawing.symbols import heading
from mechsim.kinematics import Motion
from mechsim.model import FRAME

# An arc slot runs on past its pin by the first angle, or with no motion by the second, in radians.
_ARC_SPARE, _ARC_UNSWEPT = 0.03, 0.5


@dataclass(frozen=True)
class Rail:
    """The stretch of a guide's line that its slider uses. For a cylinder, `start` is the barrel's foot."""

    start: complex
    end: complex
    direction: complex
    # The freer side: a guide on the frame is hatched there, and a block on a moving guide has its number there.
    outward: complex
    # The lengths of a cylinder's barrel and piston rod, if the pair is drawn as one.
    cylinder: tuple[float, float] | None = None


def rail(geometry: Geometry, sweep: Motion | None, name: str) -> Rail:
    """The rail of the slider or slot `name`, long enough for the whole `sweep`."""
    mechanism, (origin, direction) = geometry.mechanism, geometry.lines[name]
    pair = mechanism.guided[name]
    travel = np.array([-0.08, 0.08]) * geometry.size if sweep is None else sweep.sliders[name].travel
    low, high = float(travel.min()), float(travel.max())
    links = mechanism.links if pair.guide == FRAME else mechanism.holders[pair.point]
    near = {point for link in links for point in mechanism.links[link].points}
    above = sum(cross(direction, place - origin) for point, place in geometry.points.items() if point in near)
    outward = 1j * direction * (-1 if above > 0 else 1)
    if abs(above) < 0.05 * geometry.size:
        outward = 1j * direction * (-1 if (direction * (1 - 0.1j)).real > 0 else 1)
    feet = [(geometry.points[point] - origin) / direction for point in mechanism.links[pair.guide].points]
    driven = any(driver.slider == name for driver in mechanism.drivers.values())
    if driven and pair.guide != FRAME and name in mechanism.sliders:
        foot = min(feet, key=lambda z: (abs(z.imag) > 0.02 * geometry.size, -abs(z))).real
        shortest, longest = sorted((abs(low - foot), abs(high - foot)))
        if not low <= foot <= high:
            lengths = 0.88 * shortest, min(max(0.7 * shortest, longest - 0.8 * shortest), 0.92 * shortest)
            return Rail(origin + foot * direction, origin, direction * (1 if foot < 0 else -1), outward, lengths)
    return Rail(origin + low * direction, origin + high * direction, direction, outward)


def outline_of(geometry: Geometry, sweep: Motion | None, pair: CurvedPair) -> Outline:
    """The curves of `pair`. An arc slot is cut to the stretch that its pin runs over."""
    outline, slot = pair.outline(geometry), geometry.mechanism.slots.get(pair.name)
    if slot is None or slot.center is None:
        return outline
    center = geometry.points[slot.center]
    arm, low, high = geometry.points[slot.point] - center, -_ARC_UNSWEPT, _ARC_UNSWEPT
    if sweep is not None:
        poses = sweep.poses
        seen = np.angle((poses.drawn_place(slot.guide, poses.points[slot.point]) - center) / arm)
        angles = np.unwrap(seen[np.isfinite(seen)])
        low, high = angles.min() - _ARC_SPARE, angles.max() + _ARC_SPARE
    if high - low >= 2 * np.pi:
        return outline
    return outline._replace(line=center + arm * rotation(np.linspace(low, high, 91)), closed=False)


def face_ends(geometry: Geometry, sweep: Motion | None, pair: CamPair) -> tuple[complex, complex]:
    """The ends, as drawn, of the stretch of a flat face that its cam touches; with no motion, the cam's width."""
    point, along = geometry.points[pair.part(geometry.mechanism).point], geometry.faces[pair.name]
    if sweep is None:
        touched = pair.outline(geometry).line
    else:
        touched = sweep.poses.drawn_place(pair.links[1], pair.contact(sweep.poses).point)
    reach = np.append(dot(along, touched - point), 0.0)
    return point + along * float(np.nanmin(reach)), point + along * float(np.nanmax(reach))


def stand_direction(geometry: Geometry, point: str) -> complex:
    """Which way the stand of a fixed pivot goes: down, unless links hang that way."""
    mechanism, here = geometry.mechanism, geometry.points[point]
    cranks = {driver.link for driver in mechanism.drivers.values() if driver.range is None}
    links = [link for link in mechanism.holders[point] if link != FRAME and link not in cranks]
    others = [other for link in links for other in mechanism.links[link].points]
    ties = [part.points for part in mechanism.springs.values()] + [part.points for part in mechanism.dampers.values()]
    others += [end for ends in ties if point in ends for end in ends]
    arms = [heading(geometry.points[other] - here) for other in others if other != point]
    for name, pair in mechanism.sliders.items():
        if pair.point == point:
            arms += [geometry.lines[name].direction, -geometry.lines[name].direction]
    near = (geometry.points[other] - here for other in mechanism.links[FRAME].points)
    arms += [heading(offset) for offset in near if 0 < abs(offset) < 0.15 * geometry.size]
    options = {-1j: 0.0, 1j: 0.05, -1 + 0j: 0.1, 1 + 0j: 0.1}
    return min(options, key=lambda way: options[way] + sum(max(dot(way, arm) - 0.55, 0) for arm in arms))


class Shapes:
    """What a scheme keeps from pose to pose. The `sweep`, if there is one, gives guides their length."""

    def __init__(self, geometry: Geometry, sweep: Motion | None = None) -> None:
        mechanism = geometry.mechanism
        self.geometry = geometry
        self.sweep = sweep
        self.rails = {name: rail(geometry, sweep, name) for name in mechanism.guided}
        self.pairs = [pair for pair in pairs_of(mechanism) if not isinstance(pair, Revolute)]
        curved = [pair for pair in self.pairs if isinstance(pair, CurvedPair)]
        self.outlines = {pair.name: outline_of(geometry, sweep, pair) for pair in curved}
        flat = [pair for pair in curved if isinstance(pair, CamPair) and pair.name in geometry.faces]
        self.faces = {pair.name: face_ends(geometry, sweep, pair) for pair in flat}
        self.stands = {point: stand_direction(geometry, point) for point in mechanism.links[FRAME].points}
        self.hulls = {
            name: convex_hull([geometry.points[point] for point in link.points], 1e-3 * geometry.size)
            for name, link in mechanism.links.items()
            if name != FRAME
        }

    def path(self, link: str, place: complex) -> Complexes:
        """Where the point of `link` that is drawn at `place` goes over the sweep."""
        return np.array([place]) if self.sweep is None or link == FRAME else self.sweep.jet_on(link, place)[0]

    def square_round(self, link: str, center: complex, radius: float) -> list[Complexes]:
        """The paths of two corners of the upright square round a circle of `link`."""
        return [self.path(link, center) + corner * radius for corner in (1 + 1j, -1 - 1j)]

    def number_place(self, link: str) -> complex:
        """Where on a bar, as drawn, its number points: near the middle, unless a block slides there."""
        start, end = self.hulls[link]
        guided = self.geometry.mechanism.guided
        slides = [(rail.start + rail.end) / 2 for name, rail in self.rails.items() if guided[name].guide == link]
        places = (start + share * (end - start) for share in (0.55, 0.2, 0.8))
        return max(places, key=lambda place: min([0.4 * abs(end - start), *(abs(place - at) for at in slides)]))
