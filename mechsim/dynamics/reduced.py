"""The reduced model: the whole mechanism as one inertia and one moment on its driver."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from mechsim.core.arrays import Floats, dot
from mechsim.core.errors import NotApplicableError
from mechsim.core.translation import listing, tr
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.loads import Pace, applied
from mechsim.dynamics.masses import center_of, inertia_of, massive
from mechsim.dynamics.reactions import Forces
from mechsim.kinematics import Motion, Solver
from mechsim.model import Ref


@dataclass(frozen=True, eq=False)
class ReducedModel:
    """The terms of J·ε + ½·(dJ/dφ)·ω² = M + the driver's own moment, at the driver's coordinates `at`.

    `inertia` J (kg·m²) has the kinetic energy of all the links, and `inertia_derivative` is per radian. `moment`
    M (N·m) has the power of gravity, loads and springs, and of dampers and `friction` at the driver's steady
    speed; it is positive along the driver's coordinate. For a linear driver they are a mass (kg), its derivative
    per metre, and a force (N). `inertia_shares` splits J by link, and `moment_shares` splits M, friction apart,
    by (table, name) of the part: a link stands for its weight.
    """

    at: Floats
    inertia: Floats
    inertia_derivative: Floats
    moment: Floats
    inertia_shares: Mapping[str, Floats]
    moment_shares: Mapping[Ref, Floats]
    friction: Floats


def require_one_freedom(solver: Solver) -> None:
    """Raise unless one driver alone moves the mechanism, and by no programme."""
    if programmed := next(iter(solver.drive.programmes), None):
        message = tr(
            "The reduced model and the flywheel are for a machine that runs at a steady speed, but “{name}” has a "
            "motion in phases. The force analysis gives the effort that this motion needs.",
            name=programmed,
        )
        raise NotApplicableError(message)
    moving = [name for name, ratio in solver.drive.ratios.items() if ratio]
    if len(moving) > 1:
        message = tr(
            "The reduced model describes a machine with one degree of freedom, but {drivers} move this one "
            "independently. The force analysis still gives the effort of each.",
            drivers=listing(tr("“{name}”", name=name) for name in moving),
        )
        raise NotApplicableError(message)


def reduce(solver: Solver, motion: Motion, pace: Pace | None = None) -> ReducedModel:
    """The reduced model at the positions of `motion`, which holds analogs."""
    require_one_freedom(solver)
    pace = pace or Pace.steady(solver)
    blank = np.where(motion.reachable & ~solver.at_limit(motion), 0.0, np.nan)
    inertias, slope = {}, blank
    moments: dict[Ref, Floats] = {}
    with np.errstate(all="ignore"):
        for name, link in massive(solver.mechanism).items():
            _, velocity, acceleration = motion.jet_on(name, center_of(solver.geometry, name))
            _, omega, epsilon = motion.spin(name)
            inertia = inertia_of(solver.geometry, name)
            inertias[name] = blank + link.mass * dot(velocity, velocity) + inertia * omega**2
            slope = slope + 2 * (link.mass * dot(velocity, acceleration) + inertia * omega * epsilon)
        for action in applied(solver, motion, pace):
            moments[action.ref] = moments.get(action.ref, blank) + action.reduced
    friction = Forces(solver, motion, pace).reduced_friction if has_friction(solver.mechanism) else blank
    return ReducedModel(
        motion.at, sum(inertias.values(), blank), slope, sum(moments.values(), friction), inertias, moments, friction
    )
