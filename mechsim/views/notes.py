"""What a user must be told about a force analysis, in words."""

from mechsim.constraints.topology import topology
from mechsim.core.translation import listing, tr
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.masses import massive
from mechsim.dynamics.reactions import Forces
from mechsim.model import FRAME, Mechanism


def is_unloaded(mechanism: Mechanism) -> bool:
    """Whether nothing at all acts on the moving links."""
    loaded = any(load.link != FRAME for load in mechanism.loads.values())
    return not (loaded or massive(mechanism) or mechanism.springs or mechanism.dampers)


def no_masses_note() -> str:
    """Why inertia and weight are missing."""
    return tr("The links have no masses yet, so they have neither weight nor inertia.")


def holding_note() -> str:
    """What to say when the loads cannot drive the mechanism backwards."""
    return tr("Self-locking against the loads: friction holds them, so the driver must push even where they help.")


def notes(forces: Forces) -> list[str]:
    """A sentence on each thing that leaves values out of `forces` or makes them doubtful."""
    mechanism, found = forces.mechanism, []
    if forces.undetermined:
        message = tr(
            "Redundant constraints leave the reactions in {pairs} undetermined: they depend on how the links give.",
            pairs=listing(forces.undetermined, 20),
        )
        if has_friction(mechanism):
            message += " " + tr("Their friction is estimated as if there were no preload.")
        found.append(message)
    if (singular := forces.equilibrium.singular & forces.bounded).any():
        at = mechanism.coordinate().stretches(forces.at, singular)
        found.append(tr("Singular position at {at}: equilibrium alone does not give the reactions there.", at=at))
    if forces.self_locking.any():
        found.append(str(forces.jam()))
    idle = topology(mechanism).idle
    if spun := [name for name, load in mechanism.loads.items() if load.moment and load.link in idle]:
        found.append(tr("Nothing resists the moment {names}: it only spins an idle roller.", names=listing(spun)))
    return found
