"""Joining links of changed shapes without leaving their assembly, and pulling them with their shapes kept."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import networkx as nx
import numpy as np

from mechsim.constraints.assembly import BlockPoses, attach_all
from mechsim.constraints.equations import Equations, Given
from mechsim.constraints.geometry import Geometry
from mechsim.constraints.newton import settle
from mechsim.constraints.topology import topology
from mechsim.core.arrays import Complexes, Floats, rotation
from mechsim.core.errors import AssemblyError
from mechsim.core.translation import listing, tr
from mechsim.model import FRAME

_STARTS = 16
# Below this determinant a group is at a dead point, which belongs to both its assemblies.
_FLAT = 1e-9
# The most that one step of a pull turns a link, in radians, and the most steps in one pull.
_STRIDE, _STRIDES = 0.2, 20


class Placement(NamedTuple):
    """Where the `points` of `geometry` have gone, in metres, and how far its links have turned, in radians."""

    geometry: Geometry
    points: Mapping[str, complex]
    angles: Mapping[str, float]


def rejoin(
    geometry: Geometry, turn: Mapping[str, float] | None = None, chosen: Mapping[tuple[str, ...], Floats] | None = None
) -> Placement:
    """Join the links of `geometry`, each in its own shape, with the driven ones held or given a `turn` in radians.

    Each group stays in the assembly that it was in, which the sign of its Jacobian tells, unless its links
    have a pose `chosen` for them. Raises `AssemblyError` if a group cannot be joined.
    """

    def solve(equations: Equations, given: Given, distance: Floats) -> BlockPoses:
        x = (chosen or {}).get(equations.block.links)
        return BlockPoses(np.zeros(1, int), _solve(equations, given) if x is None else x[None], distance)

    blocks = (Equations(geometry, block) for block in topology(geometry.mechanism).steps)
    found = attach_all(blocks, solve, lambda driver: (turn or {}).get(driver, 0.0) - geometry.arm_error(driver))
    assert found is not None
    return Placement(geometry, *found.placed(geometry))


def _solve(equations: Equations, given: Given) -> Floats:
    geometry, links = equations.geometry, equations.block.links
    rest = equations.rest[None]
    side = _sides(equations, rest, equations.at_rest())[0]
    scattered = np.tile(rest, (_STARTS, 1))
    scattered[:, equations.angles] = np.random.default_rng(0).uniform(-np.pi, np.pi, (_STARTS, len(links)))
    for starts in (rest, scattered):
        repeated = given.take(np.zeros(len(starts), int))
        x, error = settle(equations, starts, repeated)
        turned = (abs(rotation(x[:, equations.angles]) - 1) ** 2).sum(axis=1)
        joined = (error <= geometry.tolerance / 100) & equations.in_range(x)
        kept = joined & (_sides(equations, x, repeated) * side >= 0)
        if kept.any() or (joined.any() and starts is scattered):
            return x[[np.where(kept if kept.any() else joined, turned, np.inf).argmin()]]
    names = listing(map(geometry.mechanism.title, links))
    raise AssemblyError(tr("Links {links} would not reach each other.", links=names), links=links)


def _sides(equations: Equations, x: Floats, given: Given) -> Floats:
    """The sign of the Jacobian in each pose; zero where it has none."""
    jacobian = equations.linearize(x, given)[1]
    if jacobian.shape[1] != jacobian.shape[2]:
        return np.zeros(len(x))
    determinant = np.linalg.det(jacobian)
    return np.sign(determinant) * (abs(determinant) > _FLAT)


def _points(equations: Equations, terms: Complexes) -> dict[str, complex]:
    geometry = equations.geometry
    return {
        point: geometry.center + geometry.size * complex(terms @ equations.forms.point(link, point))
        for link in equations.block.links
        for point in geometry.mechanism.links[link].points
    }


class Puller:
    """Pulls the point of `link` that is at `grip`, in metres, with the drivers let go and every length kept."""

    def __init__(self, geometry: Geometry, link: str, grip: complex) -> None:
        self._geometry = geometry
        free = replace(geometry.mechanism, drivers={})
        graph = topology(free)
        touching: nx.Graph[str] = nx.Graph()
        touching.add_node(link)
        for joint in graph.joints:
            nx.add_path(touching, [other for other in joint.links if other != FRAME])
        reached = nx.node_connected_component(touching, link)
        (block,) = graph.split([tuple(other for other in graph.links if other in reached)])
        self._equations = Equations(replace(geometry, mechanism=free), block)
        self._given = self._equations.at_rest()
        self._form = self._equations.forms.at(link, grip)
        self._x: Floats = self._equations.rest[None]

    def toward(self, target: complex) -> Placement:
        """Bring the grip as near to `target` as the links allow, from where the last pull left it."""
        geometry, equations = self._geometry, self._equations
        for _ in range(_STRIDES):
            if not self._stride((target - geometry.center) / geometry.size):
                break
        points = {**geometry.points, **_points(equations, equations.terms(self._x, self._given)[0])}
        turned = dict(zip(equations.block.links, self._x[0].tolist(), strict=False))
        return Placement(geometry, points, dict.fromkeys(geometry.mechanism.links, 0.0) | turned)

    def _grip(self, x: Floats) -> Complexes:
        return self._equations.terms(x, self._given.take(np.zeros(len(x), int))) @ self._form

    def _stride(self, target: complex) -> bool:
        """One damped step along the free motions, then back onto the constraints. False if none gets nearer."""
        equations, x, nudge = self._equations, self._x, 1e-6
        jacobian = equations.linearize(x, self._given)[1][0]
        free = np.eye(x.size) - np.linalg.pinv(jacobian, rcond=1e-7) @ jacobian
        here = self._grip(x)[0]
        slope, miss = (self._grip(x + nudge * free) - here) / nudge, target - here
        if abs(miss) < 1e-13:
            return False
        rows = np.array([slope.real, slope.imag])
        damping = (0.1 * abs(miss) + 1e-9) * np.eye(2)
        step = free @ rows.T @ np.linalg.solve(rows @ rows.T + damping, [miss.real, miss.imag])
        step /= max(1.0, abs(step).max() / _STRIDE)
        for share in (1.0, 0.25):
            moved, error = settle(equations, x + share * step, self._given)
            if error[0] < self._geometry.tolerance / 1000 and abs(target - self._grip(moved)[0]) < abs(miss) * (
                1 - 1e-6
            ):
                self._x = moved
                return True
        return False
