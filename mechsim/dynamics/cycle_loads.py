"""Figures of a whole cycle at the drivers' steady speeds: what hinges and drivers have to bear, and the losses."""

import math
from dataclasses import dataclass

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.core.errors import InputError, NotApplicableError
from mechsim.core.translation import tr
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.sampling import mean_over
from mechsim.model import Ref

# A share of a value, or an angle or a force in SI units, that is only rounding.
_ROUNDING = 1e-9
# A peak has no bound if it lies within so many steps of a singular position, and is so many times the median of the
# loads within so many steps.
_BESIDE, _STEEP, _NEARBY = 1.5, 1.5, 5.5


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
    """

    speed: float
    mean_power: float
    peak_power: float
    mean_torque: float
    rms_torque: float
    peak_torque: float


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
    loads = {pin.joint.links: forces.masked(abs(pin.force[0])) for pin in pins}
    owner, link = max(loads, key=lambda links: np.nan_to_num(loads[links]).max())
    load = loads[owner, link]
    if _unbounded(forces, load):
        message = tr(
            "The reaction in “{name}” has no bound: it grows without end towards a change point or a limit position.",
            name=point,
        )
        raise NotApplicableError(message)
    own, other = forces.motion.links[link], forces.motion.links[owner]
    slip, swing = abs(own.omega - other.omega), float(np.ptp(own.angle - other.angle))
    weight = slip if swing > _ROUNDING else np.ones_like(slip)
    return HingeLoads(
        link=link,
        other=owner,
        peak=float(np.nanmax(load)),
        mean=mean_over(forces.at, load),
        cubic_mean=math.cbrt(mean_over(forces.at, load**3 * weight) / mean_over(forces.at, weight)),
        speed=mean_over(forces.at, slip) * abs(forces.pace.speed),
        peak_speed=float(slip.max() * abs(forces.pace.speed)),
        swing=swing,
        revolves=swing > math.tau * (1 - _ROUNDING),
    )


def driver_loads(forces: Forces, name: str) -> DriverLoads:
    """The loads of the driver `name`."""
    forces.require_free_running()
    if name not in forces.effort:
        raise InputError(tr("There is no driver “{name}”.", name=name))
    speed = forces.mechanism.speed(name)
    torque = forces.effort[name] * (-1 if speed < 0 else 1)
    mean = mean_over(forces.at, torque)
    peak = float(np.nanmax(abs(torque)))
    mean = 0.0 if abs(mean) < _ROUNDING * peak else mean
    rms = math.sqrt(mean_over(forces.at, torque**2))
    return DriverLoads(abs(speed), mean * abs(speed), float(np.nanmax(torque)) * abs(speed), mean, rms, peak)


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


def _unbounded(forces: Forces, load: Floats) -> bool:
    """Whether `load` peaks steeply at a limit position or beside a change point, as 1/x does."""
    cycle, known = forces.solver.cycle, np.isfinite(load)
    if not known.any():
        return True
    at, load = forces.at[known], load[known]
    peak, step = int(load.argmax()), float(np.diff(forces.at).max())
    apart = np.array([*cycle.change_points, *cycle.ends_with("limit")]) - at[peak]
    if cycle.closed:
        apart = (apart + 2 * step) % cycle.shown[1] - 2 * step
    nearby = load[abs(at - at[peak]) < _NEARBY * step]
    return bool((abs(apart) < _BESIDE * step).any() and load[peak] > _STEEP * np.median(nearby) + _ROUNDING)
