"""One record for each kind of pair: its table, its checks, its equations and its contact."""

from mechsim.constraints.pairs.base import Contact, Joint, Pair, RollingPair, WheelPair
from mechsim.constraints.pairs.belt import BeltDrive
from mechsim.constraints.pairs.gear import GearMesh
from mechsim.constraints.pairs.guided import GuidedPair, PinInSlot, Prismatic
from mechsim.constraints.pairs.hinge import Revolute
from mechsim.constraints.pairs.rack import RackMesh
from mechsim.model import Mechanism

__all__ = [
    "BeltDrive",
    "Contact",
    "GuidedPair",
    "Joint",
    "Pair",
    "PinInSlot",
    "Prismatic",
    "Revolute",
    "RollingPair",
    "WheelPair",
]

KINDS: dict[str, type[Pair]] = {
    kind.table: kind for kind in (Revolute, Prismatic, PinInSlot, GearMesh, RackMesh, BeltDrive)
}


def pair_named(mechanism: Mechanism, name: str) -> Pair:
    """The record of one of the pairs of a checked mechanism."""
    kind = KINDS[mechanism.pairs[name].table]
    links = kind.links_of(mechanism, name)
    assert links is not None
    return kind(name, links)


def pairs_of(mechanism: Mechanism) -> list[Pair]:
    """The records of all its pairs."""
    return [pair_named(mechanism, name) for name in mechanism.pairs]


def wheel_pairs(mechanism: Mechanism) -> list[WheelPair]:
    """Those that have wheels."""
    names = (name for name, ref in mechanism.pairs.items() if issubclass(KINDS[ref.table], WheelPair))
    return [pair for name in names if isinstance(pair := pair_named(mechanism, name), WheelPair)]


def wheels_of(mechanism: Mechanism) -> set[str]:
    """The links that are wheels."""
    return {link for pair in wheel_pairs(mechanism) for link in pair.wheels(mechanism)}
