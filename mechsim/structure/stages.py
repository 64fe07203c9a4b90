"""A mechanism as it is put together: one stage after another, each bringing its links and its pairs."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal, TypeAlias

from mechsim.constraints.blocks import Block
from mechsim.constraints.drivers import IdleSpin
from mechsim.constraints.pairs import Pair
from mechsim.constraints.topology import topology
from mechsim.model import Mechanism
from mechsim.structure.decomposition import Structure
from mechsim.structure.groups import Group

_Kind: TypeAlias = Literal["driving", "group", "passive", "tight", "idle", "loose"]


@dataclass(frozen=True)
class Stage:
    """A driving link or an Assur group, with its `term` of the structure formula; or links that are neither.

    Those have no `group`: a "passive" link, any other that is held too "tight", an "idle" roller, or the "loose"
    links that no driver determines. `idle` lists the rollers among the links, and `surplus` counts
    constraints beyond their freedoms. Each of `pairs` joins two links, the outer ones first: a pin of k links gives
    k - 1 of them, each with the link that is attached first.
    """

    kind: _Kind
    links: tuple[str, ...]
    pairs: tuple[Pair, ...]
    drivers: tuple[str, ...]
    idle: tuple[str, ...]
    surplus: int
    group: Group | None
    term: str

    def is_outer(self, pair: Pair) -> bool:
        """Whether `pair` ties the stage to an earlier one."""
        return any(link not in self.links for link in pair.paired)

    @property
    def lower_pairs(self) -> int:
        return sum(not pair.is_higher for pair in self.pairs)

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
        pairs = sorted((pair for joint in block.pairs for pair in joint.split()), key=block.outer, reverse=True)
        drivers = tuple(driver.name for driver in block.drivers)
        idle = tuple(roller.name for roller in block.having(IdleSpin))
        kind = _kind(block, group, structure.passive_links)
        stages.append(Stage(kind, block.links, tuple(pairs), drivers, idle, block.surplus, group, term))
    return stages


def _kind(block: Block, group: Group | None, passive: Collection[str]) -> _Kind:
    if group is not None:
        return "driving" if group.assur_class == 1 else "group"
    if block.spare:
        return "loose"
    if not block.surplus:
        return "idle"
    return "passive" if block.links[0] in passive else "tight"
