"""The forces of one position, named as in a textbook and sorted into the groups that they act on."""

import cmath
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from mechsim.constraints.blocks import Block
from mechsim.constraints.drivers import DriverJoint, IdleSpin
from mechsim.constraints.pairs import Joint, Revolute
from mechsim.constraints.topology import topology
from mechsim.core.rich_text import symbol
from mechsim.core.translation import listing, tr
from mechsim.drawing.scheme import link_index
from mechsim.dynamics.couplings import ForceCoupling
from mechsim.dynamics.equilibrium import Transmitted
from mechsim.dynamics.loads import Action
from mechsim.dynamics.reactions import Forces
from mechsim.model import Mechanism, Ref

Role = Literal["load", "inertia", "known", "outer", "inner", "effort"]


class ForceTerm(NamedTuple):
    """A `force` at the place `at` on `link`, with a `couple`; `sub` is the subscript of both: 12 is of 1 on 2.

    Reactions are "known" from a later group, or found with this one: "outer" and "inner" ones, and the "effort".
    """

    role: Role
    letter: str
    sub: str
    link: str
    at: complex
    force: complex
    couple: float
    ref: Ref
    pair: Joint | None = None
    primed: bool = False

    @property
    def name(self) -> str:
        """The force's symbol."""
        return symbol(self.letter, self.sub)

    @property
    def couple_name(self) -> str:
        """The couple's symbol."""
        return symbol("M′" if self.primed else "M", self.letter + self.sub if self.role == "inertia" else self.sub)

    @property
    def sought(self) -> bool:
        """Whether the group's own equilibrium gives the term."""
        return self.role in ("outer", "inner", "effort")

    def reversed(self, mechanism: Mechanism) -> "ForceTerm":
        """The same reaction as the other link of its pair feels it."""
        assert self.pair is not None
        (other,) = set(self.pair.paired) - {self.link}
        index = self.sub if self.letter != "R" else link_index(mechanism, (self.link, other))
        return self._replace(sub=index, link=other, force=-self.force, couple=-self.couple)


@dataclass(frozen=True)
class FreeBody:
    """A group or a driving link set free, with all the `terms` that act on and within it."""

    block: Block
    title: str
    terms: list[ForceTerm]

    @property
    def external(self) -> list[ForceTerm]:
        """The terms that act on the group from outside."""
        return [term for term in self.terms if term.role != "inner"]

    @property
    def solved(self) -> bool:
        """Whether every force is known."""
        return all(cmath.isfinite(term.force) for term in self.terms)


def effort_index(mechanism: Mechanism, driver: str) -> str:
    """The subscript of a driver's balancing moment or force."""
    return "b" + (str(list(mechanism.drivers).index(driver) + 1) if len(mechanism.drivers) > 1 else "")


def block_title(mechanism: Mechanism, block: Block) -> str:
    """A group as it is listed."""
    if len(block.links) == 1:
        link = mechanism.title(block.links[0])
        return tr("Driving link {link}", link=link) if block.drivers else tr("Link {link}", link=link)
    return tr("Group of links {links}", links=listing(map(mechanism.title, block.links), 4))


class Snapshot:
    """The `forces` of a single position. Values that are only rounding are zero here."""

    def __init__(self, forces: Forces) -> None:
        self.forces, self.mechanism = forces, forces.mechanism
        self.pose = forces.motion.pose()
        self.blocks = topology(self.mechanism).steps[::-1]
        size = self.pose.geometry.size
        self._noise = 1e-9 * sum(abs(a.force.item()) + abs(a.moment.item()) / size for a in forces.actions)

    @cached_property
    def loads(self) -> list[tuple[Action, ForceTerm]]:
        """Each weight, load, spring, damper and inertia with its term."""
        return [(action, self._load(action)) for action in self.forces.actions]

    def body(self, block: Block) -> FreeBody:
        """`block` set free."""
        terms = [term for _, term in self.loads if term.link in block.links and (term.force or term.couple)]
        later = {link for other in self.blocks[: self.blocks.index(block)] for link in other.links}
        for each in self.forces.equilibrium.transmits:
            inside = [link for link in block.links if link in each.joint.paired]
            if not inside or isinstance(each.joint, IdleSpin):
                continue
            role: Role = "effort" if isinstance(each.joint, DriverJoint) else "outer"
            if len(inside) == 2:
                role = "inner"
            elif later.intersection(each.joint.paired):
                role = "known"
            terms.append(self._reaction(each, inside[0], role))
        # Two pairs may join the same two links.
        twice = Counter(term.name for term in terms if term.pair)
        terms = [t._replace(sub=f"{t.sub},{t.pair.name}") if t.pair and twice[t.name] > 1 else t for t in terms]
        return FreeBody(block, block_title(self.mechanism, block), terms)

    def tidy(self, value: float) -> float:
        """A moment, or zero if it is only rounding."""
        return 0.0 if abs(value) <= self._noise * self.pose.geometry.size else value

    def _force(self, force: complex) -> complex:
        return 0j if abs(force) <= self._noise else force

    def _load(self, action: Action) -> ForceTerm:
        mechanism = self.mechanism
        if action.source in ("weight", "inertia"):
            letter, index = "G" if action.source == "weight" else "Φ", str(mechanism.numbers[action.link])
        else:
            names = list(getattr(mechanism, action.ref.table))
            letter, index = "F", {"spring": "s", "damper": "d"}.get(action.source, "")
            index += str(names.index(action.name) + 1) if len(names) > 1 else ""
        role: Role = "inertia" if action.source == "inertia" else "load"
        force, couple = self._force(action.force.item()), self.tidy(action.moment.item())
        return ForceTerm(role, letter, index, action.link, action.jet[0].item(), force, couple, action.ref)

    def _reaction(self, transmitted: Transmitted, link: str, role: Role) -> ForceTerm:
        joint, coupling = transmitted.joint, transmitted.coupling
        at = coupling.at.item()
        if isinstance(joint, DriverJoint):
            letter, index = "F", effort_index(self.mechanism, joint.name)
            effort = self.forces.effort[joint.name].item() * (1 if link == coupling.link else -1)
            force, couple = 0j, effort
            if isinstance(coupling, ForceCoupling):
                force, couple = effort * coupling.direction.item(), 0.0
        else:
            reaction, (source,) = self.forces.reaction([transmitted], link), set(joint.paired) - {link}
            letter, index = "R", link_index(self.mechanism, (source, link))
            force, couple = reaction.vector.item(), reaction.moment.item()
            at = complex(*reaction.point[0])
        return ForceTerm(role, letter, index, link, at, self._force(force), self.tidy(couple), joint.ref, joint)


def axis_of(body: FreeBody, term: ForceTerm) -> complex | None:
    """The line that the reaction in a dyad's outer hinge is resolved along: towards the dyad's next hinge."""
    if term.role != "outer" or not isinstance(term.pair, Revolute) or len(body.block.links) != 2:
        return None
    hinges = [t for t in body.terms if t.sought and t is not term and isinstance(t.pair, Revolute)]
    other = min(hinges, key=lambda t: t.role != "inner", default=None)
    return None if other is None or other.at == term.at else (other.at - term.at) / abs(other.at - term.at)
