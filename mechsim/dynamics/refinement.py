"""Forces over a cycle, with more positions round each top that the first ones do not resolve."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from mechsim.core import progress
from mechsim.core.arrays import Floats
from mechsim.core.peaks import tops
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.sampling import fine_analogs, room_for_forces
from mechsim.dynamics.singularities import singularities
from mechsim.kinematics import Motion, Solver

# A top is resolved when its doubt is below this share of the quantity's greatest magnitude, or this much in SI units.
_RESOLVED, _NOTHING = 1e-6, 1e-9
# Each round cuts the steps beside a top into so many parts, down to this length in radians or sizes.
_PARTS, _SHORTEST = 8, 1e-8
_MOST_ROUNDS = 7
# Of many tops of one quantity that are about as high, as in a cycle of many turns, only so many are followed.
_MOST_TOPS = 6
# A top within this distance of a singular position, in radians or sizes, may be a pole, and is left alone.
_BESIDE = 0.02


def resolved_forces(solver: Solver, forces_at: Callable[[Motion], Forces]) -> Forces:
    """What `forces_at` gives over the cycle of the loads, finely enough for integrals and for peaks."""
    first = forces_at(fine_analogs(solver))
    at, quantities = first.at, _quantities(first)
    poles, typed = np.array([place.at for place in singularities(solver)]), solver.drive.typed
    if solver.cycle.closed:
        poles = np.concatenate([poles, poles + at[-1], poles - at[-1]])
    followed = np.arange(len(quantities))
    for _ in range(_MOST_ROUNDS):
        progress.report()
        doubtful = [_doubtful_steps(at, values) for values in quantities]
        steps = np.unique(np.concatenate(doubtful))
        starts, lengths = at[steps], np.diff(at)[steps]
        useful = (lengths > _SHORTEST * typed) & (abs(starts[:, None] - poles) > _BESIDE * typed).all(axis=1)
        added = (starts[useful, None] + lengths[useful, None] * np.arange(1, _PARTS) / _PARTS).ravel()
        if not 0 < len(added) <= 3 * room_for_forces(solver) - len(at):
            break
        unresolved = np.array([len(each) > 0 for each in doubtful])
        followed, places = followed[unresolved], np.searchsorted(at, added)
        more = _quantities(forces_at(solver.along(added, analogs=True)))[followed]
        at, quantities = np.insert(at, places, added), np.insert(quantities[unresolved], places, more, axis=1)
    return first if len(at) == len(first.at) else forces_at(solver.along(at, analogs=True))


def _quantities(forces: Forces) -> Floats:
    """A row for each quantity whose greatest value is shown; one that has a sign comes with its opposite too."""
    mechanism = forces.mechanism
    couples = [forces.shown_reactions[name][slider.link].moment for name, slider in mechanism.sliders.items()]
    signed = np.array([*forces.effort.values(), *couples, forces.shaking_moment])
    return np.vstack([signed, -signed, *map(forces.magnitude, mechanism.pairs), np.hypot(*forces.shaking_force.T)])


def _doubtful_steps(at: Floats, values: Floats) -> NDArray[np.intp]:
    """The steps beside each top that is unresolved and may be the highest. One beside a gap is left alone."""
    found = tops(at, values)
    tolerance = _RESOLVED * np.fmax.reduce(abs(values), initial=0.0) + _NOTHING
    highest = found.values + found.doubts
    known = np.isfinite(np.pad(values, 1, "edge"))
    doubtful = (found.doubts > tolerance) & (highest > found.values.max(initial=-np.inf))
    doubtful &= known[found.samples] & known[found.samples + 2]
    samples = found.samples[doubtful][np.argsort(-highest[doubtful])[:_MOST_TOPS]]
    return np.concatenate([samples - 1, samples]).clip(0, len(at) - 2)
