"""A mechanism as it is put together: one stage after another, each bringing its links and its pairs."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from mechsim.constraints.topology import Block, topology
from mechsim.core.translation import phrase
from mechsim.model import Mechanism, Ref
from mechsim.structure.decomposition import Structure
from mechsim.structure.groups import Group

PAIR_TYPES = {
    "hinge": phrase("revolute"),
    "slider": phrase("prismatic"),
    "slot": phrase("pin in a slot"),
    "gear": phrase("gear mesh"),
}
_Kind: TypeAlias = Literal["driving", "group", "passive", "tight", "idle", "loose"]
_TABLES = {"hinge": "points", "slider": "sliders", "slot": "slots", "gear": "gears"}


class Pair(NamedTuple):
    """A kinematic pair of exactly two links; `kind` is a key of `PAIR_TYPES`.

    A pin that joins k links gives k - 1 pairs of one name, each with the link that is attached first.
    An `outer` pair ties its stage to an earlier one.
    """

    name: str
    kind: str
    links: tuple[str, str]
    outer: bool

    @property
    def pair_class(self) -> int:
        """How many of the six freedoms in space the pair removes, as the plane formulas count it."""
        return 5 if self.kind in ("hinge", "slider") else 4

    @property
    def ref(self) -> Ref:
        """The part of the mechanism that the pair is."""
        return Ref(_TABLES[self.kind], self.name)


@dataclass(frozen=True)
class Stage:
    """A driving link or an Assur group, with its `term` of the structure formula; or links that are neither.

    Those have no `group`: a "passive" link, any other that is held too "tight", an "idle" roller, or the "loose"
    links that no driver determines. `idle` lists the rollers among the links, and `surplus` counts
    constraints beyond their freedoms.
    """

    kind: _Kind
    links: tuple[str, ...]
    pairs: tuple[Pair, ...]
    drivers: tuple[str, ...]
    idle: tuple[str, ...]
    surplus: int
    group: Group | None
    term: str

    @property
    def lower_pairs(self) -> int:
        return sum(pair.pair_class == 5 for pair in self.pairs)

    @property
    def higher_pairs(self) -> int:
        return len(self.pairs) - self.lower_pairs

    @property
    def mobility(self) -> int:
        """Chebyshev's 3n - 2p₅ - p₄ for these links alone: zero for an Assur group."""
        return 3 * len(self.links) - 2 * self.lower_pairs - self.higher_pairs


def stages_of(mechanism: Mechanism, structure: Structure) -> list[Stage]:
    """The stages in the order of attachment. Each moving link and each pair is in exactly one."""
    terms = structure.formula.split(" → ")
    named = {group.links: (group, term) for group, term in zip(structure.chain, terms, strict=False)}
    stages = []
    for block in topology(mechanism).blocks:
        numbers = ",".join(str(mechanism.numbers[link]) for link in block.links)
        group, term = named.get(block.links, (None, f"({numbers})"))
        drivers = tuple(joint.name for joint in block.joints if joint.kind == "driver")
        idle = tuple(joint.name for joint in block.joints if joint.kind == "idle")
        kind = _kind(block, group, structure.passive_links)
        stages.append(Stage(kind, block.links, _pairs(block), drivers, idle, block.surplus, group, term))
    return stages


def _kind(block: Block, group: Group | None, passive: Collection[str]) -> _Kind:
    if group is not None:
        return "driving" if group.assur_class == 1 else "group"
    if block.spare:
        return "loose"
    if not block.surplus:
        return "idle"
    return "passive" if block.links[0] in passive else "tight"


def _pairs(block: Block) -> tuple[Pair, ...]:
    """The pairs of a block, the outer ones first."""
    own = set(block.links)
    pairs = [
        Pair(joint.name, joint.kind, (joint.links[0], other), not own.issuperset((joint.links[0], other)))
        for joint in block.joints
        if joint.kind in PAIR_TYPES
        for other in (joint.links[1:] if joint.kind == "hinge" else joint.links[1:2])
    ]
    return tuple(sorted(pairs, key=lambda pair: not pair.outer))
