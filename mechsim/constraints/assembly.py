"""Joining the links: from a sketch with typed lengths to an exact pose."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from mechsim.constraints.equations import Equations, Given, invert, settle
from mechsim.constraints.geometry import Geometry, Line, lay_out, sketch
from mechsim.constraints.shapes import reshape
from mechsim.constraints.topology import topology
from mechsim.core.arrays import Complexes, Floats, cross, rotation
from mechsim.core.errors import AssemblyError
from mechsim.core.translation import listing, tr
from mechsim.model import FRAME, Mechanism

# The nearest assembly of one group may be a poor one for the next, so a few are carried along.
_CARRIED = 4
# Poses of a block: the candidate that each continues, its unknowns, and its distance from the sketch.
_Choice = tuple[np.ndarray, Floats, Floats]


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
    blocks = [Equations(geometry, block) for block in topology(mechanism).steps]
    try:
        found = _attach_all(blocks, _nearby) or _attach_all(blocks, _search)
    except AssemblyError:
        if topology(mechanism).regular or not mechanism.drivers:
            raise
        # A driver too many must be reported as that, not as a fault of the lengths.
        return replace(assemble(replace(mechanism, drivers={})), mechanism=mechanism)
    assert found is not None
    return _nearest(geometry, found)


def _attach_all(
    blocks: list[Equations], solve: Callable[[Equations, Given, Floats], _Choice | None]
) -> _Candidates | None:
    found = _Candidates({FRAME: np.zeros(1, complex)}, {FRAME: np.zeros(1)}, np.zeros(1))
    for equations in blocks:
        block, count = equations.block, len(found.distance)
        origins = np.array([found.origins[link] for link in block.known], complex).reshape(-1, count).T
        angles = np.array([found.angles[link] for link in block.known], float).reshape(-1, count).T
        given = equations.given(origins, rotation(angles), angles, np.zeros((count, len(equations.drivers))))
        if (choice := solve(equations, given, found.distance)) is None:
            return None
        parents, x, found.distance = choice
        if not np.array_equal(parents, np.arange(count)):
            found.origins = {link: values[parents] for link, values in found.origins.items()}
            found.angles = {link: values[parents] for link, values in found.angles.items()}
        terms = equations.terms(x, given.take(parents))
        for column, link in enumerate(block.links):
            found.origins[link] = terms @ equations.form(link, equations.geometry.center)
            found.angles[link] = x[:, column]
    return found


def _nearby(equations: Equations, given: Given, distance: Floats) -> _Choice | None:
    """Newton's method from the sketch; None unless it ends so near that no other assembly can be nearer."""
    x: Floats = equations.rest[None]
    for _ in range(0 if equations.block.spare else 8):
        residual, jacobian = equations.linearize(x, given)
        if abs(residual).max() < 2e-15:
            # Another assembly is about 2/cond radians away, or more.
            turned = abs(x[0, : len(equations.block.links)]).max()
            clear = len(x[0]) == 1 or turned * np.linalg.cond(jacobian[0]) < 0.6
            return (np.zeros(1, int), x, distance) if clear else None
        x = x - (invert(jacobian) @ residual[..., None])[..., 0]
    return None


def _search(equations: Equations, given: Given, so_far: Floats) -> _Choice:
    """The assemblies nearest the sketch, sought from many starts."""
    geometry, block = equations.geometry, equations.block
    count = len(so_far)
    starts = _starts(equations)
    parents = np.repeat(np.arange(count), len(starts))
    given = given.take(parents)
    x, error = settle(equations, np.tile(starts, (count, 1)), given)
    if not (error * geometry.size <= geometry.tolerance).any():
        x, error = settle(equations, x + np.random.default_rng(1).uniform(-1, 1, x.shape), given)

    distance = so_far[parents] + _distance(equations, x, given)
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
    return parents[kept], x[kept], distance[kept]


def _starts(equations: Equations) -> Floats:
    """The sketch; pushes along its slackest directions, where a twin assembly lies; and turns at random."""
    links = len(equations.block.links)
    if equations.block.spare or links == 1:
        return equations.rest[None]
    tries = 5 if links == 2 else 32
    scattered = np.zeros((tries, len(equations.rest)))
    scattered[:, :links] = np.random.default_rng(0).uniform(-1, 1, (tries, links))
    scattered *= np.geomspace(0.6 if links == 2 else 0.05, np.pi, tries)[:, None]
    slack = np.linalg.svd(equations.linearize(equations.rest[None], equations.at_rest())[1][0])[2][-2:]
    pushes = [push * way for push in (-0.8, -0.3, -0.1, 0.1, 0.3, 0.8) for way in slack if links > 2]
    return np.array([equations.rest, *pushes, *scattered])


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
