"""One record for each kind of pair: its table, its checks, its equations and its contact."""

from mechsim.constraints.pairs.base import Contact, CurvedPair, Joint, LawPair, Outline, Pair, RollingPair
from mechsim.constraints.pairs.cam import CamPair, CircleCam, FaceOnProfile, RollerOnProfile
from mechsim.constraints.pairs.curved_slot import ArcSlot, CurvedSlot, SplineSlot
from mechsim.constraints.pairs.gear import GearMesh
from mechsim.constraints.pairs.geneva import GenevaDrive
from mechsim.constraints.pairs.guided import GuidedPair, PinInSlot, Prismatic
from mechsim.constraints.pairs.hinge import Revolute
from mechsim.constraints.pairs.law_cam import LawCam
from mechsim.constraints.pairs.rack import RackMesh
from mechsim.model import Mechanism

__all__ = [
    "CamPair",
    "Contact",
    "CurvedPair",
    "CurvedSlot",
    "GenevaDrive",
    "GuidedPair",
    "Joint",
    "LawCam",
    "LawPair",
    "Outline",
    "Pair",
    "PinInSlot",
    "Prismatic",
    "Revolute",
    "RollingPair",
]

KINDS: dict[str, type[Pair]] = {
    kind.table: kind for kind in (Revolute, Prismatic, PinInSlot, GearMesh, RackMesh, LawCam, GenevaDrive)
}


def kind_of(mechanism: Mechanism, name: str) -> type[Pair]:
    """The class of the record of a pair. That of a slot or a cam depends on how its curve is given."""
    table = mechanism.pairs[name].table
    if table == "slots" and (slot := mechanism.slots[name]).curved:
        return SplineSlot if slot.center is None else ArcSlot
    if table == "cams" and not (cam := mechanism.cams[name]).motion:
        if cam.circle is not None:
            return CircleCam
        return RollerOnProfile if cam.face is None else FaceOnProfile
    return KINDS[table]


def pair_named(mechanism: Mechanism, name: str) -> Pair:
    """The record of one of the pairs of a checked mechanism."""
    kind = kind_of(mechanism, name)
    links = kind.links_of(mechanism, name)
    assert links is not None
    return kind(name, links)


def pairs_of(mechanism: Mechanism) -> list[Pair]:
    """The records of all its pairs."""
    return [pair_named(mechanism, name) for name in mechanism.pairs]


def rolling_pairs(mechanism: Mechanism) -> list[RollingPair]:
    """Those that roll."""
    names = (name for name, ref in mechanism.pairs.items() if issubclass(KINDS[ref.table], RollingPair))
    return [pair for name in names if isinstance(pair := pair_named(mechanism, name), RollingPair)]


def curved_pairs(mechanism: Mechanism) -> list[CurvedPair]:
    """Its cams, curved slots and Geneva drives."""
    names = (*mechanism.slots, *mechanism.cams, *mechanism.genevas)
    return [pair for name in names if isinstance(pair := pair_named(mechanism, name), CurvedPair)]


def wheels_of(mechanism: Mechanism) -> set[str]:
    """The links that are wheels."""
    return {link for pair in rolling_pairs(mechanism) for link in pair.wheels(mechanism)}
