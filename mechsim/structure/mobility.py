"""Mobility from the geometry, and why a mechanism does not move as driven.

The rank of the Jacobian in the drawn pose is not enough: it is too low at a change point, and for a
structure that can only tremble. So doubtful links are moved a little, and the freedoms counted there.
"""

from dataclasses import dataclass, field, replace

import numpy as np

from mechsim.constraints.blocks import Block
from mechsim.constraints.equations import Equations
from mechsim.constraints.geometry import Geometry
from mechsim.constraints.misfits import Misfit
from mechsim.constraints.newton import settle
from mechsim.constraints.pairs import Prismatic, Revolute
from mechsim.constraints.topology import Topology
from mechsim.core.arrays import Floats, cross
from mechsim.core.translation import listing, plural, tr
from mechsim.model import FRAME, Mechanism
from mechsim.structure.passive import passive_misfit

# Below this, a singular value of the scaled equations, or a link's rate in a unit motion, is rounding.
_NEGLIGIBLE = 1e-6
# How far, in radians or sizes, links are pushed: to leave a special pose, and to see whether a push is undone.
_LEAVING_PUSH, _TESTING_PUSH = 0.1, 0.01
_PUSHES_TRIED = 4
# A push that ends with less than this share of itself was undone, and a link with less than that takes no part in it.
_KEPT_SHARE, _LEAST_SHARE = 0.5, 1e-3


@dataclass(frozen=True)
class Freedom:
    """How a mechanism can move.

    `mobility` includes the spin of the `idle` links, which needs no driver. `locked` links cannot move at
    all; `free` ones can while the drivers are held. `missing` and `excess` count drivers. `shaky` links can tremble in
    every position, though not move any further than that. With a `misfit`, it would have a freedom more but for that.
    """

    mobility: int
    idle: tuple[str, ...]
    locked: tuple[str, ...]
    free: tuple[str, ...]
    missing: int
    excess: int
    shaky: tuple[str, ...] = ()
    misfit: Misfit | None = field(default=None, compare=False, repr=False)

    @property
    def to_blame(self) -> tuple[str, ...]:
        """The links that keep the mechanism from moving as driven."""
        return self.misfit.links if self.misfit else self.free + self.locked + self.shaky

    @property
    def runs(self) -> bool:
        """Whether the drivers determine exactly one motion."""
        return self.mobility > len(self.idle) and not (self.missing or self.excess or self.shaky or self.misfit)


def freedom(geometry: Geometry, graph: Topology) -> Freedom:
    """Count the freedoms of an assembled mechanism and compare them with its drivers."""
    doubtful = {link for block in graph.blocks if _doubtful(geometry, block) for link in block.links}
    examined = graph.with_supports(doubtful)
    mobility, missing, excess = len(graph.idle), 0, 0
    moving: set[str] = set(graph.idle)
    free: set[str] = set()
    shaky: set[str] = set()
    if examined:
        (block,) = graph.split([tuple(link for link in graph.links if link in examined)])
        equations = Equations(geometry, block)
        pose, motions = _motions(equations)
        jacobian = equations.linearize(pose, equations.at_rest())[1][0]
        undriven = _null_space(jacobian[equations.driver_rows] @ motions.T) @ motions
        mobility, missing = mobility + len(motions), len(undriven)
        excess = len(equations.drivers) - (len(motions) - missing)
        moving |= _moved(equations, pose, motions)
        free |= _moved(equations, pose, undriven)
        if motions.size and not missing and not excess:
            shaky = _moved(equations, pose, _null_space(jacobian))
    # Any other block has a freedom for each of its drivers, and moves with what it hangs on.
    for block in graph.blocks:
        if block.links[0] not in examined:
            mobility += len(block.drivers)
            if block.drivers or moving.intersection(block.known):
                moving.update(block.links)
            if free.intersection(block.known):
                free.update(block.links)

    def in_order(links: set[str]) -> tuple[str, ...]:
        return tuple(link for link in graph.links if link in links)

    locked = in_order(set(graph.links) - moving)
    found = Freedom(mobility, graph.idle, locked, in_order(free), missing, excess, in_order(shaky))
    # A misfit may vanish near the drawn pose, so even links that seem to move are walked further.
    misfit = passive_misfit(geometry, graph, () if found.runs else locked)
    return replace(found, misfit=misfit) if misfit and not misfit.negligible else found


def _doubtful(geometry: Geometry, block: Block) -> bool:
    """Whether the counts or the drawn pose leave it open that `block` moves as its drivers say."""
    if block.surplus or block.spare:
        return True
    has_motor = any(geometry.mechanism.drivers[driver.name].turns for driver in block.drivers)
    if has_motor and len(block.links) == 1 and block.having(Revolute):
        return False
    if block.dyad:
        # A dyad is singular when its three instant centers lie in a line; a slider's is at infinity.
        hinges = [geometry.points[hinge.name] for hinge in block.having(Revolute)]
        size = max(abs(hinge - hinges[0]) for hinge in hinges) or 1.0
        centers = [((hinge - hinges[0]) / size, 1) for hinge in hinges]
        centers += [(1j * geometry.lines[slider.name].direction, 0) for slider in block.having(Prismatic)]
        (a, a_finite), (b, b_finite), (c, c_finite) = centers
        return abs(a_finite * cross(b, c) + b_finite * cross(c, a) + c_finite * cross(a, b)) < _NEGLIGIBLE
    equations = Equations(geometry, block)
    return equations.gains() is None and len(_null_space(equations.jacobian_at_rest())) > 0


def _null_space(matrix: Floats) -> Floats:
    """An orthonormal basis, as rows, of the vectors that `matrix` sends to zero."""
    if not matrix.size:
        return np.eye(matrix.shape[1])
    _, values, right = np.linalg.svd(matrix)
    return right[(values > _NEGLIGIBLE).sum() :]


def _motions(equations: Equations) -> tuple[Floats, Floats]:
    """An ordinary pose near the drawn one, and a basis of the real motions there with no driver held."""
    given, pair_rows = equations.at_rest(), equations.pair_rows

    def tangents(x: Floats) -> Floats:
        return _null_space(equations.linearize(x, given)[1][0, pair_rows])

    def pushed(x: Floats, pushes: Floats) -> Floats:
        """The poses that `pushes` lead to from `x`; `x` itself where the links would stretch."""
        moved, error = settle(equations, x + pushes, given, pair_rows)
        moved[error > equations.geometry.tolerance] = x[0]
        return moved

    pose: Floats = equations.rest[None]
    basis = tangents(pose)
    if len(basis):
        driving = equations.jacobian_at_rest()[equations.driver_rows].sum(axis=0) @ basis.T
        weights = np.random.default_rng(0).normal(size=(_PUSHES_TRIED, len(basis)))
        ways = np.vstack([weights, -weights, driving, -driving]) @ basis
        lengths = np.maximum(np.linalg.norm(ways, axis=1, keepdims=True), _NEGLIGIBLE)
        moved = pushed(pose, _LEAVING_PUSH * ways / lengths)
        # Where branches cross, the mechanism takes one on which its drivers move.
        driven = (abs(equations.linearize(moved, given)[0][:, equations.driver_rows]) > _LEAST_SHARE).sum(axis=1)
        pose = moved[[(driven + np.linalg.norm(moved - pose, axis=1)).argmax()]]
        basis = tangents(pose)
    if len(basis) > max(pose.size - len(pair_rows), 0):
        # Some equations are dependent: keep only the directions in which a push is not undone.
        _, kept, ways = np.linalg.svd((pushed(pose, _TESTING_PUSH * basis) - pose) / _TESTING_PUSH @ basis.T)
        if (kept < _KEPT_SHARE).any():
            basis = ways[kept >= _KEPT_SHARE] @ basis
            basis[abs(basis) <= _LEAST_SHARE] = 0.0
    return pose, basis


def _moved(equations: Equations, pose: Floats, motions: Floats) -> set[str]:
    """The links that take part in any of `motions`."""
    if not len(motions):
        return set()
    rest = equations.at_rest().take(np.zeros(len(motions), int))
    still = rest._replace(terms=0 * rest.terms)
    _, rates, _ = equations.term_rates(pose.repeat(len(motions), axis=0), motions, 0 * motions, (rest, still, still))
    moved = set()
    for column, link in enumerate(equations.block.links):
        turning, shifting = motions[:, column], rates @ equations.forms.at(link, equations.geometry.center)
        if max(abs(turning).max(), abs(shifting).max()) > _NEGLIGIBLE:
            moved.add(link)
    return moved


def explain(mechanism: Mechanism, found: Freedom) -> str:
    """In words, what keeps `mechanism` from moving as driven; empty if nothing does."""
    if found.runs:
        return ""
    if list(mechanism.links) == [FRAME]:
        return tr("There are no moving links yet.")
    if found.misfit:
        return found.misfit.explain()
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
    if found.shaky:
        one = tr("The pairs of link {links} let it tremble in every position, so its motion is not determined.")
        many = tr("The pairs of links {links} let them tremble in every position, so their motion is not determined.")
        sentences.append(_about(mechanism, found.shaky, one, many))
        if any(slot.link in found.shaky or slot.guide in found.shaky for slot in mechanism.slots.values()):
            sentences.append(tr("Stagger the pins along their slots, or use a slider."))
        else:
            sentences.append(tr("Move a hinge off the line of the others, or take out a link that repeats another."))
    return " ".join(sentences)


def _about(mechanism: Mechanism, links: tuple[str, ...], one: str, many: str) -> str:
    return (one if len(links) == 1 else many).format(links=listing(map(mechanism.title, links)))
