"""The reactions that hold each block in equilibrium, from the last block back to the driving link.

A spanning forest of a block's hinges takes care of the force equations: such a hinge carries whatever acts on
the links beyond it. What is left is one equation of moments for each link, so a dyad has two unknowns.

Forces are carried as linear forms, arrays with one column a position and these rows: the known value, the
*probe*, and the coefficient of each unknown. The probe is a set of reactions that balance each other with no
load at all. Only redundant constraints allow one, and a reaction is undetermined just where its probe is not zero.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import islice

import numpy as np

from mechsim.constraints.blocks import Block
from mechsim.constraints.newton import invert
from mechsim.constraints.pairs import Joint
from mechsim.constraints.topology import topology
from mechsim.core import progress
from mechsim.core.arrays import Complexes, Floats, Mask, Series, cross, dot
from mechsim.dynamics.couplings import Coupling, HingeCoupling, coupling_of
from mechsim.dynamics.loads import Action
from mechsim.kinematics import Motion

# A block that magnifies its loads this much is in a singular position, to within the rounding of that position.
_SINGULAR = 1e6
_MOST_ROUNDS = 25
# Friction has settled when the old headings misjudge no magnitude by more than this share of the block's reactions.
_SETTLED = 5e-13


@dataclass(frozen=True, eq=False)
class Transmitted:
    """The force and the couple that a `coupling` exerts on its link. Row 0 is the value, and any row 1 the probe."""

    coupling: Coupling
    force: Complexes
    moment: Floats

    @property
    def joint(self) -> Joint:
        return self.coupling.joint


@dataclass(frozen=True, eq=False)
class Equilibrium:
    """What every pair and driver `transmits`. It is NaN where a block is `singular`, or `jammed` by friction.

    `jammed` lists the links of each such block with its positions.
    """

    transmits: list[Transmitted]
    singular: Mask
    jammed: dict[tuple[str, ...], Mask]


class _Sums:
    """The resultant force on each link, and its moment about the mechanism's center."""

    def __init__(self, links: Iterable[str], shape: tuple[int, int], center: complex) -> None:
        self.force = {link: np.zeros(shape, complex) for link in links}
        self.moment = {link: np.zeros(shape) for link in self.force}
        self.center = center

    def add(self, coupling: Coupling, force: Series, couple: Series) -> None:
        """Add what `coupling` transmits to whichever of its links are summed here."""
        moment = cross(coupling.at - self.center, force) + couple
        if coupling.link in self.force:
            self.force[coupling.link] += force
            self.moment[coupling.link] += moment
        if coupling.other in self.force:
            self.force[coupling.other] -= force
            self.moment[coupling.other] -= moment


def equilibrium(motion: Motion, actions: Iterable[Action], sense: int) -> Equilibrium:
    """The reactions to `actions`, with friction against a motion in the direction `sense`."""
    geometry = motion.geometry
    graph = topology(geometry.mechanism)
    loads = _Sums(graph.links, (1 if graph.regular else 2, len(motion)), geometry.center)
    for action in actions:
        loads.force[action.link][0] += action.force
        loads.moment[action.link][0] += cross(action.jet[0] - geometry.center, action.force) + action.moment
    transmits: list[Transmitted] = []
    singular, jammed = np.zeros(len(motion), bool), {}
    for block in reversed(graph.steps):
        progress.report()
        system = _System(block, motion, sense, loads)
        found, singular_here = system.solve()
        found, stuck = settle_friction(found, system.transmitted)
        singular |= singular_here
        if stuck.any():
            jammed[block.links] = stuck
        for each in found:
            loads.add(each.coupling, each.force, each.moment)
        transmits += found
    return Equilibrium(transmits, singular & motion.reachable, jammed)


def settle_friction(found: list[Transmitted], solve: Callable[[], list[Transmitted]]) -> tuple[list[Transmitted], Mask]:
    """What `solve` gives once the headings agree with it, starting from `found`; and where they never do.

    This is Newton's method: friction is homogeneous in the reactions, so at a fixed heading it is its own tangent.
    """
    solvable = np.isfinite(found[0].force[0])
    if not any(each.coupling.nonlinear for each in found):
        return found, np.zeros_like(solvable)
    for _ in range(_MOST_ROUNDS):
        scale = sum(abs(each.force[0]) + abs(each.moment[0]) / each.coupling.size for each in found)
        unsettled = ~np.isfinite(scale)
        for each in found:
            if (coupling := each.coupling).nonlinear:
                pressing = coupling.pressing(each.force[0], each.moment[0])
                heading = np.nan_to_num(coupling.heading_of(pressing))
                unsettled |= dot(heading - coupling.heading, pressing) > _SETTLED * scale
                coupling.heading = heading
        unsettled &= solvable
        if not unsettled.any():
            break
        found = solve()
    for each in found:
        each.force[:, unsettled] = each.moment[:, unsettled] = np.nan
    return found, unsettled


class _System:
    """The equations of one block under the `loads` gathered so far."""

    def __init__(self, block: Block, motion: Motion, sense: int, loads: _Sums) -> None:
        self.block, self.loads, self.size = block, loads, motion.geometry.size
        self.tree = [(HingeCoupling(hinge, motion, sense), child) for hinge, child in block.forest.tree]
        self.closing = [coupling_of(joint, motion, sense) for joint in block.forest.closing]
        # The rows of a form that are known: the value, and perhaps the probe.
        self.given, self.positions = loads.force[block.links[0]].shape
        # With redundant constraints: the reactions free of self-stress, which the rounds of friction keep to.
        self._unstressed: Floats | None = None

    def solve(self) -> tuple[list[Transmitted], Mask]:
        """What the joints transmit for the present headings, and where the equations are singular."""
        given = self.given
        shape = given + sum(coupling.count for coupling in self.closing), self.positions
        sums = _Sums(self.block.links, shape, self.loads.center)
        for link in self.block.links:
            sums.force[link][:given], sums.moment[link][:given] = self.loads.force[link], self.loads.moment[link]
        units, forms = iter(np.eye(shape[0])[given:, :, None]), {}
        for coupling in self.closing:
            forms[coupling] = coupling.transmit(*islice(units, coupling.count))
            sums.add(coupling, *forms[coupling])
        for hinge, child in reversed(self.tree):
            force = sums.force[child] * (-1 if child == hinge.link else 1)
            forms[hinge] = force, hinge.couple(force)
            sums.add(hinge, *forms[hinge])
        rows = [sums.moment[link] / self.size for link in self.block.links]
        for root in self.block.forest.roots:
            rows += [sums.force[root].real, sums.force[root].imag]
        unknowns, singular = self._unknowns(np.array(rows).transpose(2, 0, 1))

        def value(form: Series) -> Series:
            form = np.broadcast_to(form, shape)
            return form[:given] + (form[given:, None] * unknowns).sum(axis=0)

        return [Transmitted(each, value(force), value(couple)) for each, (force, couple) in forms.items()], singular

    def transmitted(self) -> list[Transmitted]:
        """What the joints transmit for the present headings."""
        return self.solve()[0]

    def _unknowns(self, rows: Floats) -> tuple[Floats, Mask]:
        """Solve `rows` (positions × equations × terms) = 0, for unknowns × (value, probe) × positions."""
        matrix = rows[:, :, self.given :]
        equations, count = matrix.shape[1:]
        if not np.isfinite(matrix).all():
            matrix = np.nan_to_num(matrix, posinf=0.0, neginf=0.0)
        if self._unstressed is None:
            inverse = invert(matrix)
            self._unstressed = inverse if count > equations else None
        else:
            inverse = self._unstressed @ invert(matrix @ self._unstressed)
        solution = -inverse @ rows[:, :, : self.given]
        if count > equations:
            # Any weights with no pattern will do, as long as no self-stress is at right angles to them.
            weights = np.cos(np.arange(1.0, count + 1) ** 2)[:, None]
            solution[:, :, 1:] += weights - inverse @ (matrix @ weights)
        rank = np.einsum("nij,nji->n", matrix, inverse)
        singular = (np.einsum("nij,nij->n", inverse, inverse) > _SINGULAR**2) | (rank < equations - 0.5)
        solution[singular] = np.nan
        return np.ascontiguousarray(solution.transpose(1, 2, 0)), singular
