"""What a user must be told about a force analysis, in words."""

import numpy as np

from mechsim.core.arrays import Mask
from mechsim.core.errors import MechanismError
from mechsim.core.translation import listing, tr
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.masses import massive
from mechsim.dynamics.reactions import Forces
from mechsim.model import FRAME, Mechanism
from mechsim.views.motion_tables import coordinate_text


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
    if (singular := forces.balance.singular & forces.bounded).any():
        message = tr(
            "Singular position at {at}: equilibrium alone does not give the reactions there.",
            at=_stretches(forces, singular),
        )
        found.append(message)
    if forces.self_locking.any():
        found.append(_self_locking(forces))
    idle = {contact.pair.link for contact in forces.balance.contacts if contact.pair.kind == "idle"}
    if spun := [name for name, load in mechanism.loads.items() if load.moment and load.link in idle]:
        found.append(tr("Nothing resists the moment {names}: it only spins an idle roller.", names=listing(spun)))
    return found


def require_free_running(forces: Forces) -> None:
    """Raise if friction jams the mechanism in any position of `forces`."""
    if forces.self_locking.any():
        raise MechanismError(_self_locking(forces), links=_jammed(forces))


def _jammed(forces: Forces) -> list[str]:
    return [link for links in forces.balance.jammed for link in links]


def _self_locking(forces: Forces) -> str:
    return tr(
        "Self-locking at {at}: friction jams {links}, and no effort can move the mechanism there.",
        at=_stretches(forces, forces.self_locking),
        links=listing(map(forces.mechanism.title, _jammed(forces))),
    )


def _stretches(forces: Forces, chosen: Mask) -> str:
    """The `chosen` positions, with each run of neighbours as "from … to"."""
    edges = np.flatnonzero(np.diff(chosen, prepend=False, append=False)).reshape(-1, 2)
    ends = ([coordinate_text(forces.mechanism, float(f"{at:.4g}")) for at in forces.at[[a, b - 1]]] for a, b in edges)
    return listing(" … ".join(dict.fromkeys(pair)) for pair in ends)
