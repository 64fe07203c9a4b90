"""Joining the links: from a sketch with typed lengths to an exact pose."""

from dataclasses import dataclass, replace

import numpy as np

from mechsim.arrays import Complexes, Floats, cross, rotation
from mechsim.errors import AssemblyError
from mechsim.i18n import listing, tr
from mechsim.model import FRAME, Mechanism
from mechsim.structure.equations import Equations, Given, settle
from mechsim.structure.geometry import Geometry, Line, lay_out, sketch
from mechsim.structure.shapes import reshape
from mechsim.structure.topology import Block, topology

# The nearest assembly of one group may be a poor one for the next, so a few are carried along.
_CARRIED = 4


@dataclass
class _Candidates:
    """Assemblies of the links so far, nearest first: each link's scaled origin and angle in each."""

    origins: dict[str, Complexes]
    angles: dict[str, Floats]
    distance: Floats


def assemble(mechanism: Mechanism) -> Geometry:
    """The pose that meets all typed lengths and pairs at the drivers' drawn coordinates, nearest the sketch.

    Raises `AssemblyError` if there is none.
    """
    drawn = sketch(mechanism)
    shapes = {
        name: shape
        for name, link in mechanism.links.items()
        if link.lengths and (shape := reshape(mechanism, name, drawn))
    }
    geometry = lay_out(mechanism, drawn, shapes)
    if not shapes and all(
        abs(cross(line.direction, drawn[mechanism.guided[name].point] - line.origin)) <= geometry.tolerance / 100
        for name, line in geometry.lines.items()
    ):
        return geometry
    found = _Candidates({FRAME: np.zeros(1, complex)}, {FRAME: np.zeros(1)}, np.zeros(1))
    try:
        for block in topology(mechanism).steps:
            found = _attach(geometry, block, found)
    except AssemblyError:
        if topology(mechanism).regular or not mechanism.drivers:
            raise
        # A driver too many must be reported as that, not as a fault of the lengths.
        return replace(assemble(replace(mechanism, drivers={})), mechanism=mechanism)
    return _nearest(geometry, found)


def _attach(geometry: Geometry, block: Block, found: _Candidates) -> _Candidates:
    equations = Equations(geometry, block)
    count, links = len(found.distance), len(block.links)
    origins = np.array([found.origins[link] for link in block.known], complex).reshape(-1, count).T
    angles = np.array([found.angles[link] for link in block.known], float).reshape(-1, count).T
    given = equations.given(origins, rotation(angles), angles, np.zeros((count, len(equations.drivers))))

    tries = 1 if block.spare or links == 1 else 6 if links == 2 else 32
    starts = np.tile(equations.rest, (tries, 1))
    starts[1:, :links] = np.random.default_rng(0).uniform(-1, 1, (tries - 1, links))
    starts *= np.linspace(0, np.pi, tries)[:, None]
    parents = np.repeat(np.arange(count), tries)
    given = given.take(parents)
    x, error = settle(equations, np.tile(starts, (count, 1)), given)
    if not (error * geometry.size <= geometry.tolerance).any():
        x, error = settle(equations, x + np.random.default_rng(1).uniform(-1, 1, x.shape), given)

    distance = found.distance[parents] + _distance(equations, x, given)
    distance[error * geometry.size > geometry.tolerance] = np.inf
    kept: list[int] = []
    for index in np.argsort(distance, kind="stable"):
        if np.isfinite(distance[index]) and len(kept) < _CARRIED:
            pose = rotation(x[index])
            if all(parents[k] != parents[index] or abs(rotation(x[k]) - pose).max() > 1e-5 for k in kept):
                kept.append(int(index))
    if not kept:
        names = listing(geometry.mechanism.title(link) for link in block.links)
        message = tr(
            "With these dimensions, links {links} cannot be joined at the driver's drawn position. "
            "Check their lengths, or draw the driver in another position.",
            links=names,
        )
        raise AssemblyError(message, links=block.links)

    terms = equations.terms(x, given)[kept]
    if not np.array_equal(parents[kept], np.arange(count)):
        found.origins = {link: values[parents[kept]] for link, values in found.origins.items()}
        found.angles = {link: values[parents[kept]] for link, values in found.angles.items()}
    for column, link in enumerate(block.links):
        found.origins[link] = terms @ equations.form(link, geometry.center)
        found.angles[link] = x[kept, column]
    return _Candidates(found.origins, found.angles, distance[kept])


def _distance(equations: Equations, x: Floats, given: Given) -> Floats:
    """How far each pose is from the sketch: its points' squared shifts, and a little for the links' turns."""
    geometry, links = equations.geometry, equations.block.links
    owners = {point: link for link in links for point in geometry.mechanism.links[link].points}
    forms = np.array([equations.point(link, point) for point, link in owners.items()])
    drawn = np.array([(geometry.points[point] - geometry.center) / geometry.size for point in owners])
    shifts = equations.terms(x, given) @ forms.T - drawn
    return np.asarray((abs(shifts) ** 2).sum(axis=1) + 1e-6 * (x[:, : len(links)] ** 2).sum(axis=1))


def _nearest(geometry: Geometry, found: _Candidates) -> Geometry:
    mechanism = geometry.mechanism
    turns = {link: complex(rotation(angles)[0]) for link, angles in found.angles.items()}

    def place(link: str, local: complex) -> complex:
        if link == FRAME:
            return local
        origin = geometry.center + geometry.size * complex(found.origins[link][0])
        return origin + turns[link] * (local - geometry.center)

    points = dict(geometry.points)
    for link in reversed(found.angles):
        points.update({point: place(link, geometry.on(link, point)) for point in mechanism.links[link].points})
    lines = {
        name: Line(points[pair.point], turns[pair.guide] * geometry.lines[name].direction)
        for name, pair in mechanism.guided.items()
    }
    return replace(lay_out(mechanism, points, {}), lines=lines)
