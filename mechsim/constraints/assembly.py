"""Joining the links: from a sketch with typed lengths to an exact pose."""

import cmath
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from mechsim.constraints.equations import Equations, Given
from mechsim.constraints.geometry import NEAR, Geometry, Line, lay_out, sketch
from mechsim.constraints.newton import ROUNDING, invert, settle
from mechsim.constraints.shapes import reshape
from mechsim.constraints.topology import topology
from mechsim.core.arrays import Complexes, Floats, Series, rotation
from mechsim.core.errors import AssemblyError
from mechsim.core.translation import listing, phrase, tr
from mechsim.model import FRAME, Mechanism

# The nearest assembly of one group may be a poor one for the next, so a few are carried along.
_CARRIED = 4
_NEWTON_ROUNDS = 8
# Another assembly is about 2/cond radians away or more, so one within this many 1/cond of the sketch is the nearest.
_CLEARLY_NEAREST = 0.6
# Assemblies whose links' directions differ by less than this, in radians, are the same.
_SAME = 1e-5
# How much a link's turn counts beside its points' shifts: just enough to decide between links of one point.
_TURN_WEIGHT = 1e-6
# A search starts from turns at random, so many and growing from so large to a half turn, for a dyad and for more links.
_DYAD_STARTS, _GROUP_STARTS = (5, 0.6), (32, 0.05)
# An assembly this share of the size from the sketch may be a far one, found because the near one just fails.
_FAR = 0.05
# A driver is moved to its limit by this many radians or sizes at most, which is found by so many halvings.
_MOST_MOVE, _HALVINGS = 0.03, 36
_PUSHES = (-0.8, -0.3, -0.1, 0.1, 0.3, 0.8)
_APART = phrase(
    "With these dimensions, links {links} cannot be joined at the driver's drawn position. "
    "Check their lengths, or draw the driver in another position."
)
_PAST_AN_END = phrase(
    "Joining {links} puts a pin past the end of its slot. Lengthen the slot's “path”, or draw the pin within it."
)


class BlockPoses(NamedTuple):
    """Poses `x` of a block, each with the one of the earlier assemblies that it continues, and its `gap` in metres."""

    parents: np.ndarray
    x: Floats
    distance: Floats
    gap: Series = 0.0


@dataclass
class Assemblies:
    """Assemblies of the links so far, by rising `distance` from the sketch: each link's scaled origin and angle.

    `gap` is the most that a pair of each fails to close, in metres.
    """

    origins: dict[str, Complexes]
    angles: dict[str, Floats]
    distance: Floats
    gap: Floats

    def placed(self, geometry: Geometry, index: int = 0) -> tuple[dict[str, complex], dict[str, float]]:
        """Where the points are in the one at `index`, and how far each link has turned."""
        angles = {link: float(values[index]) for link, values in self.angles.items()}
        points = dict(geometry.points)
        # A hinge is put where its earliest link has it, so a fixed pivot stays exactly in place.
        for link in reversed(angles):
            shift, turn = geometry.size * complex(self.origins[link][index]), cmath.rect(1, angles[link])
            for point in geometry.mechanism.links[link].points:
                local = geometry.on(link, point)
                points[point] = local if link == FRAME else geometry.center + shift + turn * (local - geometry.center)
        return points, angles


def assemble(mechanism: Mechanism) -> Geometry:
    """The pose that meets all typed lengths and pairs at the drivers' drawn coordinates, nearest the sketch.

    One that fails by no more than rounding is had by moving a driver to its limit, or by forcing a passive link.
    Raises `AssemblyError` if there is none.
    """
    drawn = sketch(mechanism)
    typed = (name for name, link in mechanism.links.items() if link.lengths)
    geometry = lay_out(mechanism, drawn, {name: shape for name in typed if (shape := reshape(mechanism, name, drawn))})
    if geometry.joined:
        return geometry
    blocks = [Equations(geometry, block) for block in topology(mechanism).steps]
    if found := attach_all(blocks, _nearby):
        return _placed(geometry, found)
    try:
        exact = _placed(geometry, attach_all(blocks, _search))
    except AssemblyError:
        if near := _nearly(geometry, blocks):
            return near
        if topology(mechanism).regular or not mechanism.drivers:
            raise
        # A driver too many must be reported as that, not as a fault of the lengths.
        return replace(assemble(replace(mechanism, drivers={})), mechanism=mechanism)
    away, _ = exact.farthest_from(drawn)
    near = _nearly(geometry, blocks) if away > _FAR * geometry.size else None
    return near if near and near.farthest_from(drawn)[0] < away / 2 else exact


def _placed(geometry: Geometry, found: Assemblies | None) -> Geometry:
    """The geometry in the nearest of the assemblies `found`."""
    assert found is not None
    points, angles = found.placed(geometry)
    lines = {
        name: Line(points[pair.point], cmath.rect(1, angles[pair.guide]) * geometry.lines[name].direction)
        for name, pair in geometry.mechanism.guided.items()
    }
    mechanism, curves = geometry.mechanism, {}
    for name, curve in geometry.curves.items():
        link = mechanism.cams[name].links[0] if name in mechanism.cams else mechanism.slots[name].guide
        curves[name] = curve.moved(geometry.mover(link, points, angles[link]))
    faces = {name: face * cmath.rect(1, angles[mechanism.cams[name].links[1]]) for name, face in geometry.faces.items()}
    return replace(lay_out(mechanism, points, {}), lines=lines, curves=curves, faces=faces)


def _nearly(geometry: Geometry, blocks: list[Equations]) -> Geometry | None:
    """The nearest assembly if it fails only by rounding, mended; otherwise None."""

    def attempt(moved: dict[str, float]) -> Assemblies | None:
        with suppress(AssemblyError):
            return attach_all(blocks, partial(_search, slack=NEAR * geometry.size), lambda name: moved.get(name, 0.0))
        return None

    def closes(found: Assemblies | None) -> bool:
        """Whether `found` is exact, and is the near assembly and not another."""
        return found is not None and found.gap[0] < geometry.tolerance / 100 and found.distance[0] < within

    if (near := attempt({})) is None or near.gap[0] <= geometry.tolerance:
        return None
    if not topology(geometry.mechanism).regular:
        return replace(_placed(geometry, near), forced=float(near.gap[0]))
    within = 2 * near.distance[0] + _FAR
    for name, sense in product(geometry.mechanism.drivers, (1, -1)):
        failing = 0.0
        tried = sense * geometry.scale_of(name) * np.geomspace(_MOST_MOVE / 1000, _MOST_MOVE, 4)
        if closing := next((float(travel) for travel in tried if closes(attempt({name: travel}))), None):
            for _ in range(_HALVINGS):
                middle = (failing + closing) / 2
                failing, closing = (failing, middle) if closes(attempt({name: middle})) else (middle, closing)
            return replace(_placed(geometry, attempt({name: closing})), moved={name: closing})
    return None


def attach_all(
    blocks: Iterable[Equations],
    solve: Callable[[Equations, Given, Floats], BlockPoses | None],
    travel: Callable[[str], float] = lambda driver: 0.0,
) -> Assemblies | None:
    """Join `blocks` one by one, with each driver at its `travel`. None if `solve` gives up on one."""
    found = Assemblies({FRAME: np.zeros(1, complex)}, {FRAME: np.zeros(1)}, np.zeros(1), np.zeros(1))
    for equations in blocks:
        block, count = equations.block, len(found.distance)
        origins = np.array([found.origins[link] for link in block.known], complex).reshape(-1, count).T
        angles = np.array([found.angles[link] for link in block.known], float).reshape(-1, count).T
        travels = np.array([[travel(name) for name in equations.drivers]] * count, float)
        given = equations.given(origins, rotation(angles), angles, travels)
        if (choice := solve(equations, given, found.distance)) is None:
            return None
        parents, x, found.distance, gap = choice
        found.gap = np.maximum(found.gap[parents], gap)
        if not np.array_equal(parents, np.arange(count)):
            found.origins = {link: values[parents] for link, values in found.origins.items()}
            found.angles = {link: values[parents] for link, values in found.angles.items()}
        terms = equations.terms(x, given.take(parents))
        for column, link in enumerate(block.links):
            found.origins[link] = terms @ equations.forms.at(link, equations.geometry.center)
            found.angles[link] = x[:, column]
    return found


def _nearby(equations: Equations, given: Given, distance: Floats) -> BlockPoses | None:
    """Newton's method from the sketch; None unless it ends so near that no other assembly can be nearer."""
    if equations.block.spare:
        return None
    x: Floats = equations.rest[None]
    for _ in range(_NEWTON_ROUNDS):
        residual, jacobian = equations.linearize(x, given)
        if abs(residual).max() < ROUNDING:
            turned = abs(x[0, equations.angles]).max()
            clear = x.size == 1 or turned < _CLEARLY_NEAREST / np.linalg.cond(jacobian[0])
            return BlockPoses(np.zeros(1, int), x, distance) if clear and equations.in_range(x)[0] else None
        x = x - (invert(jacobian) @ residual[..., None])[..., 0]
    return None


def _search(equations: Equations, given: Given, so_far: Floats, slack: float = 0.0) -> BlockPoses:
    """The assemblies nearest the sketch, sought from many starts. Pairs may fail to close by `slack` metres."""
    geometry, links, starts = equations.geometry, equations.block.links, _starts(equations)
    parents = np.repeat(np.arange(len(so_far)), len(starts))
    given = given.take(parents)
    x, error = settle(equations, np.tile(starts, (len(so_far), 1)), given)
    if not (error <= geometry.tolerance + slack).any():
        x, error = settle(equations, x + np.random.default_rng(1).uniform(-1, 1, x.shape), given)
    past_an_end = ~equations.in_range(x) & (error <= geometry.tolerance + slack)
    error[past_an_end] = np.inf
    distance, turns = so_far[parents] + _distance(equations, x, given), rotation(x)
    kept: list[int] = []
    for index in np.argsort(distance, kind="stable").tolist():
        if error[index] <= geometry.tolerance + slack and len(kept) < _CARRIED:
            siblings = [other for other in kept if parents[other] == parents[index]]
            if all(abs(turns[other] - turns[index]).max() > _SAME for other in siblings):
                kept.append(index)
    if not kept:
        message = tr(_PAST_AN_END if past_an_end.any() else _APART, links=listing(map(geometry.mechanism.title, links)))
        raise AssemblyError(message, links=links)
    return BlockPoses(parents[kept], x[kept], distance[kept], error[kept])


def _starts(equations: Equations) -> Floats:
    """The sketch; pushes along its two slackest directions, where a twin assembly lies; and turns at random."""
    links = len(equations.block.links)
    if equations.block.spare or links == 1:
        return equations.rest[None]
    tries, least = _DYAD_STARTS if links == 2 else _GROUP_STARTS
    scattered = np.zeros((tries, len(equations.rest)))
    scattered[:, equations.angles] = np.random.default_rng(0).uniform(-1, 1, (tries, links))
    scattered *= np.geomspace(least, np.pi, tries)[:, None]
    slackest = list(np.linalg.svd(equations.jacobian_at_rest()).Vh[-2:]) if links > 2 else []
    return np.array([equations.rest, *(push * way for push in _PUSHES for way in slackest), *scattered])


def _distance(equations: Equations, x: Floats, given: Given) -> Floats:
    """How far each pose is from the sketch: its points' squared shifts, and a little for the links' turns."""
    geometry = equations.geometry
    owners = {point: link for link in equations.block.links for point in geometry.mechanism.links[link].points}
    forms = np.array([equations.forms.point(link, point) for point, link in owners.items()])
    drawn = np.array([(geometry.points[point] - geometry.center) / geometry.size for point in owners])
    shifts = equations.terms(x, given) @ forms.T - drawn
    return (abs(shifts) ** 2).sum(axis=1) + _TURN_WEIGHT * (x[:, equations.angles] ** 2).sum(axis=1)
