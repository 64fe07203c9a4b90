"""The flywheel for a coefficient of fluctuation, and a rim that has its inertia."""

import math
from dataclasses import dataclass, field
from numbers import Real

from mechsim.core.errors import InputError, MechanismError, NotApplicableError
from mechsim.core.numbers import number
from mechsim.core.translation import tr
from mechsim.dynamics.energy import Machine
from mechsim.dynamics.steady import NOTHING, EnergyMass, Steady, balanced, steady_near

# The density of the rim, in kg/m³.
CAST_IRON = 7200.0
# The side of the rim's square section as a share of its mean diameter, unless a diameter is chosen.
_SECTION = 0.15
# Below this, the fluctuation is lost in the error of the integrals.
LEAST_DELTA = 1e-6
# A ratio of speeds, or a diameter in metres, that can only be a slip.
_ABSURD = 1e6
# Above this speed, in m/s, a cast-iron rim is usually held to be unsafe.
FASTEST_RIM = 30.0


@dataclass(frozen=True)
class Rim:
    """A cast-iron ring of square section on a shaft `ratio` times faster than the driver's, in SI units.

    `diameter` is the mean one, `side` the section's, and `speed` that of the ring at its mean diameter.
    """

    ratio: float
    inertia: float
    diameter: float
    side: float
    mass: float
    speed: float


@dataclass(frozen=True, eq=False)
class Flywheel:
    """The `inertia` (kg·m²) to add on the driver's shaft for the fluctuation `delta`; 0 if none is needed.

    `driving_moment` (N·m, positive along the driver's coordinate) is the constant one that balances a cycle's
    work. `delta_without` is the fluctuation with no flywheel, or None if the machine would not keep turning.
    `speed` (rad/s) is the magnitude of the mean speed.
    """

    delta: float
    inertia: float
    driving_moment: float
    delta_without: float | None
    speed: float
    diagram: EnergyMass = field(repr=False)
    # The steady cycle under the constant driving moment; None if the machine has no inertia to speak of.
    steady: Steady | None = field(repr=False)

    def rim(self, ratio: float = 1.0, diameter: float | None = None) -> Rim:
        """The rim for a shaft `ratio` times faster, with the mean `diameter` (m) if one is chosen."""
        if not 1 / _ABSURD <= ratio <= _ABSURD:
            raise InputError(tr("The ratio of the flywheel's speed to the driver's must be above zero."))
        inertia = self.inertia / ratio**2
        # A ring has the mass ρ·π·D·h² and the inertia m·(D² + h²)/4.
        volume = 4 * inertia / (math.pi * CAST_IRON)
        if diameter is None:
            diameter = (volume / (_SECTION**2 * (1 + _SECTION**2))) ** 0.2
            side = _SECTION * diameter
        elif not (least := (volume / 2) ** 0.2) < diameter < _ABSURD:
            raise InputError(tr("The rim's mean diameter must be more than {least} m.", least=number(least, 3)))
        else:
            side = math.sqrt(2 * volume / diameter / (diameter**2 + math.sqrt(diameter**4 + 4 * volume / diameter)))
        mass = CAST_IRON * math.pi * diameter * side**2
        return Rim(ratio, inertia, diameter, side, mass, ratio * self.speed * diameter / 2)

    def rims(self, ratio: float | None = None, diameter: float | None = None) -> list[Rim]:
        """The rim on the driver's shaft, and on one `ratio` times faster: by default as fast as cast iron allows."""
        if ratio is None:
            ratio = next((k for k in (10.0, 5.0, 3.0, 2.0) if self.rim(k).speed <= FASTEST_RIM), 1.0)
        return [self.rim(1.0, diameter)] if ratio == 1 else [self.rim(), self.rim(ratio, diameter)]


def check_delta(delta: float) -> float:
    """`delta`, if it can be a coefficient of fluctuation."""
    if not isinstance(delta, Real) or not LEAST_DELTA <= delta < 2:
        message = tr(
            "The coefficient of fluctuation must be at least {least:g} and less than 2, such as 0.05.",
            least=LEAST_DELTA,
        )
        raise InputError(message)
    return float(delta)


def _require_turning(machine: Machine) -> None:
    """Raise, and say why there is no steady cycle, unless the driver turns round and round."""
    solver = machine.solver
    if not solver.drive.coordinate.angular:
        reason = tr("the driver moves along a line")
    elif solver.cycle.ends is None:
        if machine.speed:
            return
        reason = tr("the driver's speed is zero")
    elif "range" in solver.cycle.ends:
        reason = tr("the driver is kept within a range")
    elif set(solver.cycle.ends) == {"cap"}:
        reason = tr("the motion does not repeat within the limit of turns")
    else:
        reason = tr("the driver cannot make a full turn")
    raise NotApplicableError(
        tr("A flywheel and a steady cycle need a shaft that turns round and round, but {reason}.", reason=reason)
    )


def size_flywheel(machine: Machine, delta: float) -> Flywheel:
    """The flywheel that keeps (ω_max - ω_min) / ω at `delta`, for ω = (ω_max + ω_min) / 2 the driver's speed."""
    check_delta(delta)
    _require_turning(machine)
    diagram, bare = EnergyMass(machine, machine.speed), balanced(machine, 0.0)
    inertia, steady = diagram.flywheel(delta), bare
    negligible = inertia * delta <= NOTHING * machine.model.inertia.max()
    even_enough = negligible if bare is None else bare.delta <= delta
    if even_enough:
        inertia = 0.0
    elif not machine.has_drag:
        inertia = max(inertia, 0.0)
        steady = diagram.steady(inertia, delta)
    elif steady := steady_near(diagram.steady(inertia, delta) if inertia > 0 or bare is None else bare, delta=delta):
        inertia = max(float(steady.flywheel), 0.0)
    else:
        raise MechanismError(tr("With these dampers and this friction, no steady cycle has that fluctuation."))
    if steady is not None and machine.has_drag:
        diagram = EnergyMass(machine, steady.speeds)
    return Flywheel(delta, inertia, diagram.driving, bare.delta if bare else None, machine.speed, diagram, steady)
