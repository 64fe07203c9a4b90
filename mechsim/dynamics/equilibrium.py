"""The reactions that hold each block in equilibrium, from the last block back to the driving link.

A spanning forest of a block's hinges takes care of the force equations: such a hinge carries whatever acts on
the links beyond it. What is left is one equation of moments for each link, so a dyad has two unknowns.

Forces are carried as linear forms, arrays with one column a position and these rows: the known value, the
*probe*, and the coefficient of each unknown. The probe is a set of reactions that balance each other with no
load at all. Only redundant constraints allow one, and a reaction is undetermined just where its probe is not zero.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from mechsim.constraints.equations import invert
from mechsim.constraints.topology import Block, topology
from mechsim.core import progress
from mechsim.core.arrays import Complexes, Floats, Mask, Series, cross
from mechsim.dynamics.couplings import Coupling, Pair, pairs_of
from mechsim.dynamics.loads import Action
from mechsim.kinematics import Motion

# A block that magnifies its loads this much is in a singular position, to within the rounding of that position.
_SINGULAR = 1e6
_MOST_ROUNDS = 25


@dataclass(frozen=True, eq=False)
class Contact:
    """The force and the couple that a pair exerts on `pair.link`. Row 0 is the value, and row 1, if any, the probe."""

    coupling: Coupling
    force: Complexes
    moment: Floats

    @property
    def pair(self) -> Pair:
        return self.coupling.pair


@dataclass(frozen=True, eq=False)
class Equilibrium:
    """The `contacts` of every pair and driver. They are NaN where a block is `singular`, or `jammed` by friction.

    `jammed` lists the links of each such block with its positions.
    """

    contacts: list[Contact]
    singular: Mask
    jammed: dict[tuple[str, ...], Mask]


class _Sums:
    """The resultant force on each link, and its moment about the mechanism's center."""

    def __init__(self, links: Iterable[str], shape: tuple[int, int], center: complex) -> None:
        self.force = {link: np.zeros(shape, complex) for link in links}
        self.moment = {link: np.zeros(shape) for link in self.force}
        self.center = center

    def add(self, pair: Pair, at: Complexes, force: Series, couple: Series) -> None:
        """Add what `pair` transmits to whichever of its links are summed here."""
        moment = cross(at - self.center, force) + couple
        if pair.link in self.force:
            self.force[pair.link] += force
            self.moment[pair.link] += moment
        if pair.other in self.force:
            self.force[pair.other] -= force
            self.moment[pair.other] -= moment


def equilibrium(motion: Motion, actions: Iterable[Action], sense: int) -> Equilibrium:
    """The reactions to `actions`, with friction against a motion in the direction `sense`."""
    geometry = motion.geometry
    graph = topology(geometry.mechanism)
    loads = _Sums(graph.links, (1 if graph.regular else 2, len(motion)), geometry.center)
    for action in actions:
        loads.force[action.link][0] += action.force
        loads.moment[action.link][0] += cross(action.jet[0] - geometry.center, action.force) + action.moment
    contacts: list[Contact] = []
    singular, jammed = np.zeros(len(motion), bool), {}
    for block in reversed(graph.steps):
        progress.report()
        system = _System(block, motion, sense, loads)
        found, stuck = system.solve()
        singular |= system.singular
        if stuck.any():
            jammed[block.links] = stuck
        for contact in found:
            loads.add(contact.pair, contact.coupling.at, contact.force, contact.moment)
        contacts += found
    return Equilibrium(contacts, singular & motion.reachable, jammed)


class _System:
    """The equations of one block under the `loads` gathered so far."""

    def __init__(self, block: Block, motion: Motion, sense: int, loads: _Sums) -> None:
        self.block, self.loads, self.size = block, loads, motion.geometry.size
        couplings = [Coupling(pair, motion, sense) for joint in block.joints for pair in pairs_of(joint)]
        self.tree, self.roots = _span(block, couplings)
        spanning = {coupling for coupling, _ in self.tree}
        self.closing = [coupling for coupling in couplings if coupling not in spanning]
        self.given = len(loads.force[block.links[0]])
        self.singular = np.zeros(len(motion), bool)
        # With redundant constraints: the reactions free of self-stress, which the rounds of friction keep to.
        self._unstressed: Floats | None = None

    def solve(self) -> tuple[list[Contact], Mask]:
        """The block's contacts, and where friction leaves it with no equilibrium."""
        contacts, self.singular = self._linear()
        solvable = np.isfinite(contacts[0].force[0])
        unsettled = np.zeros_like(solvable)
        for _ in range(_MOST_ROUNDS if any(contact.coupling.nonlinear for contact in contacts) else 0):
            # Newton's method: friction is homogeneous in the reactions, so its tangent is itself at a fixed heading.
            scale = sum(abs(contact.force[0]) for contact in contacts)
            unsettled = ~np.isfinite(scale)
            for contact in contacts:
                if contact.coupling.nonlinear:
                    heading = np.nan_to_num(contact.coupling.heading_of(contact.force[0]))
                    unsettled |= abs(heading - contact.coupling.heading) ** 2 * abs(contact.force[0]) > 1e-12 * scale
                    contact.coupling.heading = heading
            unsettled &= solvable
            if not unsettled.any():
                break
            contacts, _ = self._linear()
        for contact in contacts if unsettled.any() else ():
            contact.force[:, unsettled] = contact.moment[:, unsettled] = np.nan
        return contacts, unsettled

    def _linear(self) -> tuple[list[Contact], Mask]:
        """The contacts for the present headings, and where the equations are singular."""
        given, count = self.given, sum(coupling.count for coupling in self.closing)
        shape = given + count, len(self.singular)
        sums = _Sums(self.block.links, shape, self.loads.center)
        for link in self.block.links:
            sums.force[link][:given], sums.moment[link][:given] = self.loads.force[link], self.loads.moment[link]
        units = iter(np.eye(shape[0])[given:, :, None])
        forms = {c: c.transmit(*(next(units) for _ in range(c.count))) for c in self.closing}
        for coupling, form in forms.items():
            sums.add(coupling.pair, coupling.at, *form)
        for coupling, child in reversed(self.tree):
            force = sums.force[child] * (-1 if child == coupling.pair.link else 1)
            forms[coupling] = force, coupling.rubbing(force)
            sums.add(coupling.pair, coupling.at, *forms[coupling])
        rows = [sums.moment[link] / self.size for link in self.block.links]
        rows += [part for root in self.roots for part in (sums.force[root].real, sums.force[root].imag)]
        unknowns, singular = self._unknowns(np.array(rows).transpose(2, 0, 1))

        def value(form: Series) -> Series:
            form = np.broadcast_to(form, shape)
            return form[:given] + (form[given:, None] * unknowns).sum(axis=0)

        return [Contact(coupling, value(force), value(couple)) for coupling, (force, couple) in forms.items()], singular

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


def _span(block: Block, couplings: list[Coupling]) -> tuple[list[tuple[Coupling, str]], list[str]]:
    """A spanning forest of the hinges, as (hinge, the link beyond it) from the known links out; and its free roots."""
    hinges = [coupling for coupling in couplings if coupling.pair.kind == "hinge"]
    placed, tree, roots = set(block.known), [], []
    while waiting := [link for link in block.links if link not in placed]:
        hinge = next((h for h in hinges if (h.pair.link in placed) != (h.pair.other in placed)), None)
        if hinge is None:
            roots.append(waiting[0])
            placed.add(waiting[0])
        else:
            child = hinge.pair.other if hinge.pair.link in placed else hinge.pair.link
            tree.append((hinge, child))
            placed.add(child)
    return tree, roots
