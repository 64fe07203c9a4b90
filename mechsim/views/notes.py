"""What a user must be told about a force analysis, in words."""

from collections.abc import Iterator

import numpy as np

from mechsim.constraints.pairs import CamPair, LawCam, curved_pairs
from mechsim.constraints.topology import topology
from mechsim.core.arrays import dot
from mechsim.core.numbers import number
from mechsim.core.translation import listing, tr
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.masses import massive
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.tabulated import load_periods
from mechsim.model import FRAME, Mechanism
from mechsim.model.coordinates import ANGLE

# A couple is real if its force would act this share of the mechanism's size off the slider's point, and is not
# rounding in N·m.
_REAL_ARM, _NO_COUPLE = 1e-4, 1e-9
# A cam's pull on its follower is rounding below this share of its greatest force, or below this many N.
_NO_PULL = 1e-9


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


def period_notes(mechanism: Mechanism) -> list[str]:
    """A sentence on how each table against an angle repeats."""
    return [period_note(name, period, mechanism.loads[name].period) for name, period in load_periods(mechanism).items()]


def period_note(load: str, period: float, typed: float | None) -> str:
    """That the table of `load` repeats after `period`, and why if that is not `typed`."""
    note = tr("The table of the load “{name}” repeats every {period}°.", name=load, period=number(period, 6))
    return note if typed else note + " " + tr("These are the whole turns that hold its rows; “period” sets another.")


def notes(forces: Forces) -> list[str]:
    """A sentence on each thing that leaves values out of `forces` or makes them doubtful."""
    mechanism, found = forces.mechanism, []
    if forces.undetermined:
        message = tr(
            "Redundant constraints leave the reactions in {pairs} undetermined: they depend on how the links give.",
            pairs=listing(forces.undetermined, 20),
        )
        message += " " + tr(
            "Their equal shares are the least reactions that give equilibrium; real ones may be greater."
        )
        if has_friction(mechanism):
            message += " " + tr("Their friction is estimated as if there were no preload.")
        found.append(message)
    if (singular := forces.equilibrium.singular & forces.bounded).any():
        at = mechanism.coordinate().stretches(forces.at, singular)
        found.append(tr("Singular position at {at}: equilibrium alone does not give the reactions there.", at=at))
    if forces.self_locking.any():
        found.append(str(forces.jam()))
    if tilted := [name for name in mechanism.sliders if _tilts_without_length(forces, name)]:
        message = tr(
            "A couple tilts the slider in {pairs}, but its friction is left out, so the losses are too low. "
            "Give the slider a “length”: the distance between the two places that bear.",
            pairs=listing(tilted),
        )
        found.append(message)
    for cam in (pair for pair in curved_pairs(mechanism) if isinstance(pair, CamPair)):
        found += _cam_notes(forces, cam)
    idle = topology(mechanism).idle
    if spun := [name for name, load in mechanism.loads.items() if load.full_moment and load.link in idle]:
        found.append(tr("Nothing resists the moment {names}: it only spins an idle roller.", names=listing(spun)))
    return found


def _cam_notes(forces: Forces, cam: CamPair) -> Iterator[str]:
    mechanism = forces.mechanism
    with np.errstate(all="ignore"):
        normal = cam.contact(forces.motion.poses).normal
    pushing = dot(normal, forces.shown_reactions[cam.name][cam.links[1]].vector)
    if (lost := pushing < -_NO_PULL * np.fmax.reduce(abs(pushing), initial=1.0)).any():
        yield tr(
            "The follower of the cam “{name}” loses contact at {at}: the cam would have to pull it, with up to "
            "{force} N. The results there hold only for a groove. Add or stiffen a spring, or lower the speed.",
            name=cam.name,
            at=mechanism.coordinate().stretches(forces.at, lost),
            force=number(-pushing[lost].min(), 4),
        )
    if isinstance(cam, LawCam) and (impacts := cam.programme(mechanism).jumps(1)):
        yield tr(
            "Hard impacts at {at} of the motion of the cam “{name}”: the velocity jumps, so the forces there "
            "have no bound and are left out.",
            name=cam.name,
            at=listing(ANGLE.text(at) for at, _ in impacts),
        )


def _tilts_without_length(forces: Forces, name: str) -> bool:
    slider = forces.mechanism.sliders[name]
    if slider.length or not slider.friction:
        return False
    reaction = forces.shown_reactions[name][slider.link]
    least = _REAL_ARM * forces.solver.geometry.size * abs(reaction.vector) + _NO_COUPLE
    return bool((abs(reaction.moment) > least).any())
