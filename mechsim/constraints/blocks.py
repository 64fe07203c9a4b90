"""A block: links that are solved together, and the joints that they bring."""

from collections import defaultdict, deque
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeVar

from mechsim.constraints.drivers import DriverJoint
from mechsim.constraints.pairs import Joint, Pair, Prismatic, Revolute

J = TypeVar("J", bound=Joint)
_LETTERS: dict[type, str] = {Revolute: "R", Prismatic: "P"}


class DyadPairs(NamedTuple):
    """A dyad's `kind`, such as "RRP", with its `links` and its `pairs` (outer, inner, outer) in that order."""

    kind: str
    links: tuple[str, str]
    pairs: tuple[Pair, Pair, Pair]


class Forest(NamedTuple):
    """A spanning forest of hinges. The `tree` has each with the link beyond it, from the known links outwards.

    `roots` start the trees that hang on no known link. `closing` has all the other joints, split into two links each.
    """

    tree: list[tuple[Revolute, str]]
    roots: list[str]
    closing: list[Joint]


@dataclass(frozen=True, eq=False)
class Block:
    """Links that are solved together once the `known` links are.

    Each of `joints` lists only links of the block and known ones, and a hinge at most one known link.
    `surplus` counts constraints beyond the freedoms, and `spare` freedoms beyond the constraints.
    """

    links: tuple[str, ...]
    joints: tuple[Joint, ...]
    known: tuple[str, ...]
    surplus: int
    spare: int

    def having(self, kind: type[J]) -> list[J]:
        """Its joints of that class."""
        return [joint for joint in self.joints if isinstance(joint, kind)]

    @cached_property
    def pairs(self) -> list[Pair]:
        """Its joints that are pairs."""
        return [joint for joint in self.joints if isinstance(joint, Pair)]

    @cached_property
    def drivers(self) -> list[DriverJoint]:
        """Its joints that are drivers."""
        return self.having(DriverJoint)

    def outer(self, joint: Joint) -> bool:
        """Whether `joint` ties the block to a link solved before it."""
        return any(link not in self.links for link in joint.paired)

    @cached_property
    def dyad(self) -> DyadPairs | None:
        """The block as a dyad, if it is one."""
        simple = [pair for pair in self.pairs if type(pair) in _LETTERS and len(pair.links) == 2]
        if len(self.links) != 2 or not len(self.joints) == len(simple) == 3:
            return None
        inner = [pair for pair in simple if not self.outer(pair)]
        outer = {link: pair for pair in simple if self.outer(pair) for link in pair.links if link in self.links}
        if len(inner) != 1 or len(outer) != 2:
            return None
        first, second = sorted(self.links, key=lambda link: not isinstance(outer[link], Revolute))
        pairs = outer[first], inner[0], outer[second]
        kind = "".join(_LETTERS[type(pair)] for pair in pairs)
        return None if kind == "PPP" else DyadPairs(kind, (first, second), pairs)

    @cached_property
    def forest(self) -> Forest:
        """A spanning forest of its hinges."""
        joints = [each for joint in self.joints for each in joint.split()]
        neighbours = defaultdict(list)
        for hinge in (joint for joint in joints if isinstance(joint, Revolute)):
            first, second = hinge.links
            neighbours[first].append((hinge, second))
            neighbours[second].append((hinge, first))
        tree, roots = [], []
        waiting, queue = dict.fromkeys(self.links), deque(self.known)
        while waiting:
            if not queue:
                roots.append(next(iter(waiting)))
                del waiting[roots[-1]]
                queue.append(roots[-1])
            for hinge, child in neighbours[queue.popleft()]:
                if child in waiting:
                    del waiting[child]
                    tree.append((hinge, child))
                    queue.append(child)
        spanning = {hinge for hinge, _ in tree}
        return Forest(tree, roots, [joint for joint in joints if joint not in spanning])


def repeated_guides(joints: Iterable[Joint]) -> set[Joint]:
    """The sliders that join two links which an earlier slider joins already, as a ram's second guide does."""
    sliders = [joint for joint in joints if isinstance(joint, Prismatic)]
    earliest = {frozenset(slider.links): slider for slider in reversed(sliders)}
    return {slider for slider in sliders if earliest[frozenset(slider.links)] is not slider}
