"""Centers of mass and moments of inertia, and uniform masses for links that have none."""

from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from mechsim.constraints.geometry import Geometry
from mechsim.core.arrays import cross, dot
from mechsim.core.hull import convex_hull
from mechsim.model import FRAME, Link, Mechanism

# Points that stray from a line by less than this share of its length make a bar.
_STRAIGHT = 1e-3
# Default masses are those of a steel bar of this density (kg/m³), its side this share of the mechanism's size.
_STEEL, _SLENDER = 7850.0, 1 / 30


def center_of(geometry: Geometry, link: str) -> complex:
    """The center of mass of `link` in the drawn pose, in metres."""
    part = geometry.mechanism.links[link]
    if part.center is not None:
        return geometry.on(link, part.center)
    if part.center_share is not None or part.center_distance is not None:
        start, end = (geometry.on(link, point) for point in axis_of(geometry, link))
        distance = (part.center_distance or 0.0) * geometry.mechanism.metres
        return start + (end - start) * (part.center_share or distance / (abs(end - start) or 1.0))
    places = _places(geometry, link)
    return _shape(places).center if part.uniform else sum(places) / len(places)


def inertia_of(geometry: Geometry, link: str) -> float:
    """The moment of inertia of `link` about its center of mass."""
    part = geometry.mechanism.links[link]
    return part.inertia + (part.mass * _shape(_places(geometry, link)).gyration if part.uniform else 0.0)


def axis_of(geometry: Geometry, link: str) -> tuple[str, str]:
    """What a center is measured along: a bar's two ends in the order of its points, or a plate's first two points."""
    points = geometry.mechanism.links[link].points
    if not is_bar(geometry, link):
        return points[0], points[1]
    return max(combinations(points, 2), key=lambda ends: abs(geometry.on(link, ends[0]) - geometry.on(link, ends[1])))


def length_of(geometry: Geometry, link: str) -> float:
    """The length in metres of that axis."""
    start, end = axis_of(geometry, link)
    return abs(geometry.on(link, end) - geometry.on(link, start))


def center_share(geometry: Geometry, link: str) -> float:
    """At what share of that axis the center of mass lies."""
    start, end = (geometry.on(link, point) for point in axis_of(geometry, link))
    return ((center_of(geometry, link) - start) / (end - start or 1.0)).real


def is_bar(geometry: Geometry, link: str) -> bool:
    """Whether the points of `link` lie in a line."""
    return _shape(_places(geometry, link)).straight


def massive(mechanism: Mechanism) -> dict[str, Link]:
    """The moving links that have a mass or an inertia."""
    return {name: link for name, link in mechanism.links.items() if name != FRAME and (link.mass or link.inertia)}


def shaft_of(mechanism: Mechanism) -> str:
    """The link that the first driver moves, which would carry a flywheel."""
    return next(link for link in mechanism.driven(next(iter(mechanism.drivers.values()))) if link != FRAME)


def with_uniform_masses(geometry: Geometry) -> Mechanism:
    """The mechanism with a uniform mass on each moving link that has none, as if made of one steel bar stock."""
    mechanism = geometry.mechanism
    stock = _STEEL * (_SLENDER * geometry.size) ** 2
    links = dict(mechanism.links)
    for name in links.keys() - massive(mechanism).keys() - {FRAME}:
        length = _shape(_places(geometry, name)).length or geometry.size / 4
        links[name] = replace(links[name], mass=float(f"{stock * length:.2g}"), uniform=len(links[name].points) > 1)
    return replace(mechanism, links=links)


class _Shape(NamedTuple):
    """The `center` and squared radius of `gyration` of an even mass. The `length` of a plate is its perimeter."""

    straight: bool
    center: complex
    gyration: float
    length: float


def _places(geometry: Geometry, link: str) -> list[complex]:
    return [geometry.on(link, point) for point in geometry.mechanism.links[link].points]


def _shape(places: list[complex]) -> _Shape:
    """A bar if `places` are in a line, and otherwise a plate over their convex hull."""
    first, length = places[0], max(abs(place - other) for place in places for other in places)
    ring = convex_hull((place - first for place in places), _STRAIGHT * length)
    if len(ring) < 3:
        return _Shape(True, first + sum(ring) / len(ring), length**2 / 12, length)
    sides = list(zip(ring, ring[1:] + ring[:1], strict=True))
    area = sum(cross(a, b) for a, b in sides) / 2
    centroid = sum(cross(a, b) * (a + b) for a, b in sides) / (6 * area)
    polar = sum(cross(a, b) * (dot(a, a) + dot(a, b) + dot(b, b)) for a, b in sides) / 12
    return _Shape(False, first + centroid, polar / area - abs(centroid) ** 2, sum(abs(b - a) for a, b in sides))
