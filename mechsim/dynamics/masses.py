"""Centers of mass, and uniform masses for links that have none."""

from dataclasses import replace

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
    return sum(geometry.on(link, point) for point in part.points) / len(part.points)


def massive(mechanism: Mechanism) -> dict[str, Link]:
    """The moving links that have a mass or an inertia."""
    return {name: link for name, link in mechanism.links.items() if name != FRAME and (link.mass or link.inertia)}


def shaft_of(mechanism: Mechanism) -> str:
    """The link that the first driver moves, which would carry a flywheel."""
    return next(link for link in mechanism.driven(next(iter(mechanism.drivers.values()))) if link != FRAME)


def uniform(geometry: Geometry, link_name: str, mass: float) -> Link:
    """The link with `mass` spread evenly: along a bar if its points are in a line, else over their convex hull.

    `center` can only be one of the link's points or their mean, so the nearest of those to the true center is
    taken. That is exact for two points, a triangle and any symmetric shape.
    """
    link = geometry.mechanism.links[link_name]
    places = {point: geometry.on(link_name, point) for point in link.points}
    if not places:
        return replace(link, mass=mass, inertia=0.0, center=None)
    center, gyration, _ = _shape(list(places.values()))
    choices: dict[str | None, complex] = {None: sum(places.values()) / len(places)}
    choices.update(places.items())
    nearest = min(choices, key=lambda point: round(abs(choices[point] - center) / geometry.size, 9))
    return replace(link, mass=mass, inertia=float(f"{mass * gyration:.10g}"), center=nearest)


def with_uniform_masses(geometry: Geometry) -> Mechanism:
    """The mechanism with a uniform mass on each moving link that has none, as if made of one steel bar stock."""
    mechanism = geometry.mechanism
    stock = _STEEL * (_SLENDER * geometry.size) ** 2
    links = dict(mechanism.links)
    for name in links.keys() - massive(mechanism).keys() - {FRAME}:
        length = _shape([geometry.on(name, point) for point in links[name].points])[2] or geometry.size / 4
        links[name] = uniform(geometry, name, float(f"{stock * length:.2g}"))
    return replace(mechanism, links=links)


def _shape(places: list[complex]) -> tuple[complex, float, float]:
    """The centroid, the squared radius of gyration, and the length of a bar or the perimeter of a plate."""
    first, length = places[0], max(abs(place - other) for place in places for other in places)
    ring = convex_hull((place - first for place in places), _STRAIGHT * length)
    if len(ring) < 3:
        return first + sum(ring) / len(ring), length**2 / 12, length
    sides = list(zip(ring, ring[1:] + ring[:1], strict=True))
    area = sum(cross(a, b) for a, b in sides) / 2
    centroid = sum(cross(a, b) * (a + b) for a, b in sides) / (6 * area)
    polar = sum(cross(a, b) * (dot(a, a) + dot(a, b) + dot(b, b)) for a, b in sides) / 12
    return first + centroid, polar / area - abs(centroid) ** 2, sum(abs(b - a) for a, b in sides)
