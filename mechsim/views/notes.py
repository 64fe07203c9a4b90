"""What a user must be told about a force analysis, in words."""

from mechsim.constraints.topology import topology
from mechsim.core.numbers import number
from mechsim.core.translation import listing, tr
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.masses import massive
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.tabulated import load_periods
from mechsim.model import FRAME, Mechanism

# A couple is real if its force would act this share of the mechanism's size off the slider's point, and is not
# rounding in N·m.
_REAL_ARM, _NO_COUPLE = 1e-4, 1e-9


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
    idle = topology(mechanism).idle
    if spun := [name for name, load in mechanism.loads.items() if load.full_moment and load.link in idle]:
        found.append(tr("Nothing resists the moment {names}: it only spins an idle roller.", names=listing(spun)))
    return found


def _tilts_without_length(forces: Forces, name: str) -> bool:
    slider = forces.mechanism.sliders[name]
    if slider.length or not slider.friction:
        return False
    reaction = forces.shown_reactions[name][slider.link]
    least = _REAL_ARM * forces.solver.geometry.size * abs(reaction.vector) + _NO_COUPLE
    return bool((abs(reaction.moment) > least).any())


def pace_note(mechanism: Mechanism) -> str:
    """How the drivers move."""
    if mechanism.timed:
        return tr("The motion follows the phases of the drivers, and time counts from the drawn pose.")
    if all(driver.steady for driver in mechanism.drivers.values()):
        return tr("The drivers run at their steady speeds.")
    return tr("In every position the drivers have their given speeds and accelerations.")
