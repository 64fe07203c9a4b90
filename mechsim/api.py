"""The public functions that go beyond the motion. Each starts from a mechanism alone."""

from collections.abc import Iterable

from mechsim.analysis import analyse
from mechsim.constraints.assembly import assemble
from mechsim.constraints.checks import check
from mechsim.constraints.misfits import NearMiss
from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.dynamics.balancing import Balance, counterbalance
from mechsim.dynamics.flywheel import Flywheel, check_delta
from mechsim.dynamics.motion_equation import Law
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.reduced import ReducedModel, reduce
from mechsim.dynamics.sampling import even_analogs
from mechsim.dynamics.true_motion import Trajectory
from mechsim.kinematics import Motion, Solver
from mechsim.kinematics.solver import steps_asked
from mechsim.model import Mechanism


def forces(
    mechanism: Mechanism,
    *,
    steps: int | None = None,
    at: Iterable[float] | None = None,
    delta: float | None = None,
    time: Iterable[float] | None = None,
) -> Forces:
    """The drivers' effort and the reactions, inertia included, at `steps` positions (360) or `at` those given.

    `time` lists seconds after the drawn pose instead. The drivers move as the mechanism says; with `delta`, in the true
    motion with the flywheel for that coefficient of fluctuation.
    Results are SI. Unreachable positions and undetermined reactions are NaN.

    >>> import mechsim
    >>> found = mechsim.forces(mechsim.load("shaper"), at=[90])
    >>> found.effort["motor"].round(1).tolist(), found.reactions["ram-guide"]["ram"].force.round(1).tolist()
    ([406.6], [[0.0, 392.4]])
    """
    if delta is None:
        solver = Solver(assemble(check(mechanism)))
        return Forces(solver, _analogs(solver, steps, at, time))
    if time is not None:
        raise InputError(tr("Times cannot be given for the true motion. Give positions instead."))
    analysis = analyse(check(mechanism))
    return analysis.forces_at(_analogs(analysis.steady_cycle(check_delta(delta)).machine.solver, steps, at), delta)


def reduced_model(mechanism: Mechanism, *, steps: int | None = None, at: Iterable[float] | None = None) -> ReducedModel:
    """The reduced inertia and moment of a mechanism with one driver, at `steps` positions (360) or `at` those given.

    >>> import mechsim
    >>> mechsim.reduced_model(mechsim.load("shaper"), at=[0, 90]).inertia.round(3).tolist()
    [0.6, 2.538]
    """
    solver = Solver(assemble(check(mechanism)))
    return reduce(solver, _analogs(solver, steps, at))


def flywheel(mechanism: Mechanism, delta: float = 0.05) -> Flywheel:
    """The flywheel that makes (ω_max - ω_min) / ω = `delta`, where ω = (ω_max + ω_min) / 2 is the driver's speed.

    >>> import mechsim
    >>> wheel = mechsim.flywheel(mechsim.load("shaper"), delta=0.05)
    >>> round(wheel.inertia, 1), round(wheel.driving_moment, 1)
    (133.1, 156.4)
    """
    return analyse(check(mechanism)).flywheel(check_delta(delta))


def true_motion(
    mechanism: Mechanism,
    duration: float,
    *,
    at: float | None = None,
    speed: float = 0.0,
    flywheel: float = 0.0,
    moment: Law | None = None,
) -> Trajectory:
    """The motion under the loads for `duration` seconds, from J·ε + ½·(dJ/dφ)·ω² = M.

    It starts `at` a coordinate of the driver (by default the drawn one) with `speed` (rad/s or m/s), and with the
    inertia `flywheel` added. The driver gives its motor's torque, or none if it has no motor. A function
    ``moment(coordinate, speed, time)``, all SI and positive along the coordinate, takes the motor's place.

    >>> import mechsim
    >>> run = mechsim.true_motion(mechsim.load("shaper"), 5, flywheel=133, moment=lambda q, speed, time: 400)
    >>> run.ending, round(float(run.speed[-1]), 1)
    ('time', 4.8)
    """
    return analyse(check(mechanism)).true_motion(duration, at=at, speed=speed, flywheel=flywheel, moment=moment)


def balance(mechanism: Mechanism, share: float = 1.0, *, arm: float = 0.5, pivoted_only: bool = False) -> Balance:
    """Counterweights that cancel `share` of the shaking force, each at `arm` times its link's length from a hinge.

    With `pivoted_only`, or if a complete balance is impossible, they go only on links hinged to the frame.

    >>> import mechsim
    >>> found = mechsim.balance(mechsim.load("crank-rocker"))
    >>> [weight.link for weight in found.counterweights], bool(abs(found.after).max() < 1e-9)
    (['crank', 'rocker'], True)
    """
    return counterbalance(analyse(check(mechanism)).moving()[0], share, arm, pivoted_only)


def near_misses(mechanism: Mechanism) -> list[NearMiss]:
    """Where the dimensions only just miss a change point or a passive link, as rounded ones do.

    Each has the `links` and the `misfit` in metres. Results are true to the numbers as typed, however near the miss.

    >>> import mechsim
    >>> mechsim.near_misses(mechsim.load("crank-rocker"))
    []
    """
    return [misfit.near_miss for misfit in analyse(check(mechanism)).misfits]


def _analogs(
    solver: Solver, steps: int | None, at: Iterable[float] | None, time: Iterable[float] | None = None
) -> Motion:
    count = steps_asked(steps, at, time)
    if time is not None:
        return solver.at_times(time, analogs=True)
    return even_analogs(solver, count) if at is None else solver.only_at(at, analogs=True)
