"""Mobility from the geometry, and why a mechanism does not move as driven.

The rank of the Jacobian in the drawn pose is not enough: it is too low at a change point, and for a
structure that can only tremble. So doubtful links are moved a little, and the freedoms counted there.
"""

from dataclasses import dataclass

import numpy as np

from mechsim.constraints.equations import Equations, settle
from mechsim.constraints.geometry import Geometry
from mechsim.constraints.topology import Block, Topology
from mechsim.core.arrays import Floats, cross
from mechsim.core.translation import listing, plural, tr
from mechsim.model import FRAME, Mechanism
from mechsim.structure.groups import dyad_joints

_SINGULAR = 1e-6
_STILL = 1e-6


@dataclass(frozen=True)
class Freedom:
    """How a mechanism can move.

    `mobility` includes the spin of the `idle` links, which needs no driver. `locked` links cannot move at
    all; `free` ones can while the drivers are held. `missing` and `excess` count drivers.
    """

    mobility: int
    idle: tuple[str, ...]
    locked: tuple[str, ...]
    free: tuple[str, ...]
    missing: int
    excess: int

    @property
    def runs(self) -> bool:
        """Whether the drivers determine exactly one motion."""
        return self.mobility > len(self.idle) and not self.missing and not self.excess


def freedom(geometry: Geometry, graph: Topology) -> Freedom:
    """Count the freedoms of an assembled mechanism and compare them with its drivers."""
    doubtful = {link for block in graph.blocks if _doubtful(geometry, block) for link in block.links}
    core = graph.with_supports(doubtful)
    count, steered, drivers = 0, 0, 0
    moving: set[str] = set()
    free: set[str] = set()
    if core:
        (block,) = graph.split([tuple(link for link in graph.links if link in core)])
        equations = Equations(geometry, block)
        pose, motions = _motions(equations)
        drive = equations.linearize(pose, equations.at_rest())[1][0, equations.driver_rows] @ motions.T
        held = _null_space(drive) @ motions
        count, steered, drivers = len(motions), len(motions) - len(held), len(equations.drivers)
        moving, free = _moved(equations, pose, motions), _moved(equations, pose, held)
    plain = 0
    for block in graph.blocks:
        if block.links[0] not in core:
            own = sum(joint.kind == "driver" for joint in block.joints)
            plain += own
            if own or moving.intersection(block.known):
                moving.update(block.links)
            if free.intersection(block.known):
                free.update(block.links)
    return Freedom(
        mobility=count + plain + len(graph.idle),
        idle=graph.idle,
        locked=tuple(link for link in graph.links if link not in moving and link not in graph.idle),
        free=tuple(link for link in graph.links if link in free),
        missing=count - steered,
        excess=drivers - steered,
    )


def _doubtful(geometry: Geometry, block: Block) -> bool:
    if block.surplus or block.spare:
        return True
    turned = any(joint.kind == "driver" and geometry.mechanism.drivers[joint.name].turns for joint in block.joints)
    if turned and len(block.links) == 1 and any(joint.kind == "hinge" for joint in block.joints):
        return False
    if dyad := dyad_joints(block):
        # A dyad is singular when its three instant centers lie in a line; a slider's is at infinity.
        hinges = [geometry.points[joint.name] for joint in dyad[2] if joint.kind == "hinge"]
        size = max(abs(hinge - hinges[0]) for hinge in hinges) or 1.0
        centers = [((hinge - hinges[0]) / size, 1) for hinge in hinges]
        centers += [(1j * geometry.lines[joint.name].direction, 0) for joint in dyad[2] if joint.kind == "slider"]
        return abs(sum(centers[k][1] * cross(centers[k - 2][0], centers[k - 1][0]) for k in range(3))) < _SINGULAR
    equations = Equations(geometry, block)
    jacobian = equations.linearize(equations.rest[None], equations.at_rest())[1][0]
    return len(_null_space(jacobian)) > 0


def _null_space(matrix: Floats) -> Floats:
    """An orthonormal basis, as rows, of the vectors that `matrix` sends to zero."""
    if not matrix.size:
        return np.eye(matrix.shape[1])
    _, values, right = np.linalg.svd(matrix)
    return np.asarray(right[(values > _SINGULAR).sum() :], float)


def _motions(equations: Equations) -> tuple[Floats, Floats]:
    """An ordinary pose near the drawn one, and a basis of the real motions there with no driver held."""
    given = equations.at_rest()
    pose: Floats = equations.rest[None]
    total = equations.linearize(pose, given)[0].shape[1]
    pairs = [row for row in range(total) if row not in equations.driver_rows]
    random = np.random.default_rng(0)

    def tangents(x: Floats) -> Floats:
        return _null_space(equations.linearize(x, given)[1][0, pairs])

    def nudge(x: Floats, directions: Floats, reach: float) -> Floats:
        """Poses reached by pushing `x` along each of `directions`; `x` itself where the links would stretch."""
        moved, error = settle(equations, x + reach * directions, given, pairs)
        moved[error * equations.geometry.size > equations.geometry.tolerance] = x[0]
        return moved

    basis = tangents(pose)
    if len(basis):
        pushes = random.normal(size=(4, len(basis))) @ basis
        moved = nudge(pose, pushes / np.linalg.norm(pushes, axis=1, keepdims=True), 0.1)
        pose = moved[[np.linalg.norm(moved - pose, axis=1).argmax()]]
        basis = tangents(pose)
    if len(basis) and len(basis) > pose.size - len(pairs):
        # Some equations are dependent: keep only the directions in which a push is not undone.
        kept = (nudge(pose, basis, 1e-2) - pose) / 1e-2 @ basis.T
        _, values, right = np.linalg.svd(kept)
        if (values < 0.5).any():
            basis = np.where(abs(real := right[values >= 0.5] @ basis) > 1e-3, real, 0.0)
    return pose, basis


def _moved(equations: Equations, pose: Floats, motions: Floats) -> set[str]:
    """The links that take part in any of `motions`."""
    if not len(motions):
        return set()
    rest = equations.at_rest().take(np.zeros(len(motions), int))
    still = rest._replace(terms=0 * rest.terms)
    rates = equations.term_rates(pose.repeat(len(motions), axis=0), motions, 0 * motions, (rest, still, still))[1]
    return {
        link
        for column, link in enumerate(equations.block.links)
        if abs(motions[:, column]).max() > _STILL
        or abs(rates @ equations.form(link, equations.geometry.center)).max() > _STILL
    }


def explain(mechanism: Mechanism, found: Freedom) -> str:
    """In words, what keeps `mechanism` from moving as driven; empty if nothing does."""
    if found.runs:
        return ""
    if list(mechanism.links) == [FRAME]:
        return tr("There are no moving links yet.")
    sentences = []
    if found.locked:
        one, many = tr("Link {links} is locked."), tr("Links {links} are locked.")
        sentences.append(_about(mechanism, found.locked, one, many))
    if found.free:
        one = tr("Link {links} is free: pin it or add a driver.")
        many = tr("Links {links} are free: pin them or add a driver.")
        sentences.append(_about(mechanism, found.free, one, many))
    if found.missing:
        sentences.append(plural("One driver is missing.", "{count} drivers are missing.", found.missing))
    if found.mobility == len(found.idle):
        sentences.append(tr("This is a rigid structure: remove a link or a pair to let it move."))
    if found.excess:
        sentences.append(plural("There is one driver too many.", "There are {count} drivers too many.", found.excess))
    return " ".join(sentences)


def _about(mechanism: Mechanism, links: tuple[str, ...], one: str, many: str) -> str:
    return (one if len(links) == 1 else many).format(links=listing(map(mechanism.title, links)))
