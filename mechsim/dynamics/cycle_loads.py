"""Figures of a whole cycle at the drivers' steady speeds: what hinges and drivers have to bear, and the losses."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from mechsim.constraints.pairs import Joint
from mechsim.core.arrays import Floats
from mechsim.core.errors import InputError, NotApplicableError
from mechsim.core.peaks import greatest
from mechsim.core.translation import phrase, tr
from mechsim.dynamics.peak_loads import PeakLoad, PeakLoads
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.sampling import mean_over
from mechsim.model import Ref

# A share of a value, or an angle or a force in SI units, that is only rounding.
_ROUNDING = 1e-9
# A mean torque below this share of its mean magnitude is only the error of the integral.
_NO_WORK = 1e-5
_TOWARDS = {
    "limit": phrase("It grows without end towards the limit position at {at}."),
    "change": phrase("It grows without end towards the change point at {at}."),
    "escape": phrase("It grows without end towards {at}, where a slider runs off to infinity."),
}


@dataclass(frozen=True)
class HingeLoads:
    """The reaction (N) of a hinge on `link` over the cycle, and how `link` turns there relative to `other`.

    `mean` is taken over time, and `cubic_mean` over the angle turned, as a rolling bearing's life needs. `speed` is
    the mean magnitude of the relative angular velocity and `peak_speed` its greatest (rad/s). `swing` (rad) lies
    between the extreme relative angles: a turn or more if the hinge `revolves`.
    """

    link: str
    other: str
    peak: float
    mean: float
    cubic_mean: float
    speed: float
    peak_speed: float
    swing: float
    revolves: bool


@dataclass(frozen=True)
class DriverLoads:
    """A driver's `speed` (rad/s, or m/s), `mean_power` and `peak_power` (W), and torque (N·m, or force in N).

    `speed` and `peak_torque` are magnitudes. The means are positive when the driver drives, whichever way it runs.
    For a motion in phases, `speed` is the greatest.
    """

    speed: float
    mean_power: float
    peak_power: float
    mean_torque: float
    rms_torque: float
    peak_torque: float

    @property
    def output_power(self) -> float:
        """The mean power (W) that the mechanism gives out through the driver: positive for an engine."""
        return -self.mean_power


@dataclass(frozen=True)
class Losses:
    """The mean power (W) that friction takes in each pair, and the `efficiency`: 1 - losses / power put in.

    With `holds`, the loads cannot drive the mechanism anywhere: friction holds them with no help from the driver.
    """

    powers: dict[str, float]
    efficiency: float
    holds: bool


def hinge_loads(forces: Forces, point: str) -> HingeLoads:
    """The loads of the hinge at `point`; of a compound one, that of the most loaded link that turns on the pin."""
    forces.require_free_running()
    pins = [each for each in forces.equilibrium.transmits if each.joint.ref == Ref("points", point)]
    if not pins:
        raise InputError(tr("The point “{name}” is not a hinge.", name=point))
    if point in forces.undetermined:
        raise NotApplicableError(tr("Redundant constraints leave the reaction in “{name}” undetermined.", name=point))
    peaks = PeakLoads(forces)
    by_pin = {pin.joint.links: peaks.of(partial(_pin_load, pin.joint)) for pin in pins}
    (owner, link), peak = max(by_pin.items(), key=lambda item: item[1].value)
    _require_bound(forces, peak, tr("The reaction in “{name}” has no bound.", name=point))
    load = _pin_load(next(pin.joint for pin in pins if pin.joint.links == (owner, link)), forces)
    own, other = forces.motion.links[link], forces.motion.links[owner]
    slip, swing = abs(own.omega - other.omega), float(np.ptp(own.angle - other.angle))
    weight = slip if swing > _ROUNDING else np.ones_like(slip)
    return HingeLoads(
        link=link,
        other=owner,
        peak=peak.value,
        mean=peak.mean,
        cubic_mean=math.cbrt(mean_over(forces.at, load**3 * weight) / mean_over(forces.at, weight)),
        speed=mean_over(forces.at, slip) * abs(forces.pace.speed),
        peak_speed=_greatest(forces, slip) * abs(forces.pace.speed),
        swing=swing,
        revolves=swing > math.tau * (1 - _ROUNDING),
    )


def driver_loads(forces: Forces, name: str) -> DriverLoads:
    """The loads of the driver `name`."""
    forces.require_free_running()
    if name not in forces.effort:
        raise InputError(tr("There is no driver “{name}”.", name=name))
    speed = forces.mechanism.speed(name)
    speeds = np.full(len(forces.at), speed)
    if name in forces.solver.drive.programmes:
        speeds = forces.solver.drive.analog(name, forces.motion.travel).first
        speed = _greatest(forces, abs(speeds))
    torque = forces.effort[name] * np.where(speeds < 0, -1, 1)
    peak = PeakLoads(forces).effort(name)
    _require_bound(forces, peak, tr("The effort of the driver “{name}” has no bound.", name=name))
    mean = mean_over(forces.at, torque)
    mean = 0.0 if abs(mean) < _NO_WORK * peak.mean else mean
    rms = math.sqrt(mean_over(forces.at, torque**2))
    power = torque * abs(speeds)
    mean_power = mean_over(forces.at, power) if name in forces.solver.drive.programmes else mean * abs(speed)
    return DriverLoads(abs(speed), mean_power, _greatest(forces, power), mean, rms, peak.value)


def losses(forces: Forces) -> Losses:
    """The losses over a cycle of `forces`. Whatever does net work over the cycle counts as putting power in."""
    at, sense = forces.at, forces.pace.sense
    sources: dict[object, Floats] = dict(forces.reduced_efforts.items())
    for action in forces.actions:
        key = action.ref if action.source in ("load", "damper") else "stored"
        sources[key] = sources.get(key, 0.0) + action.reduced
    supplied = sum(max(sense * mean_over(at, source), 0.0) for source in sources.values())
    lost = -sense * mean_over(at, forces.reduced_friction)
    speeds = np.broadcast_to(abs(forces.pace.speed), at.shape)
    mean_speed = 1 / mean_over(at, 1 / speeds) if speeds.all() else 0.0
    powers = {name: abs(mean_over(at, share)) * mean_speed for name, share in forces.friction_shares.items()}
    needed = sense * forces.lever_effort
    pushed = needed + sense * forces.reduced_friction < -_ROUNDING * np.nan_to_num(abs(needed)).max()
    efficiency = max(1 - lost / supplied, 0.0) if supplied and not forces.self_locking.any() else math.nan
    return Losses(powers, efficiency, bool(pushed.any() and (needed[pushed] > 0).all()))


def _pin_load(pin: Joint, forces: Forces) -> Floats:
    (force,) = (each.force[0] for each in forces.equilibrium.transmits if each.joint == pin)
    return forces.masked(abs(force))


def _greatest(forces: Forces, values: Floats) -> float:
    peak = greatest(forces.at, values)
    return math.nan if peak is None else peak.value


def _require_bound(forces: Forces, peak: PeakLoad, fault: str) -> None:
    if place := peak.unbounded:
        cause = tr(_TOWARDS[place.kind], at=forces.mechanism.coordinate().text(place.at, 5))
        advice = tr("Give the driver a “range” that stops short of it, or change the lengths of the links.")
        raise NotApplicableError(f"{fault} {cause} {advice}")
