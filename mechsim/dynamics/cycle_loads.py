"""Figures of a whole cycle at the drivers' steady speeds: what hinges and drivers have to bear, and the losses."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core.arrays import Floats
from mechsim.core.errors import InputError, NotApplicableError
from mechsim.core.translation import tr
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.sampling import cycle_motion, mean_over
from mechsim.dynamics.steady import Steady
from mechsim.views.notes import require_free_running


@dataclass(frozen=True)
class HingeDuty:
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
class DriverDuty:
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


@lru_cache(maxsize=2)
def cycle_forces(analysis: Analysis, steady: Steady | None) -> Forces:
    """The forces over the cycle: in the true motion `steady`, or with None at the drivers' constant speeds."""
    motion = cycle_motion(analysis)
    return Forces(analysis.moving()[0], motion, steady.pace(motion.at) if steady else None)


def hinge_duty(analysis: Analysis, point: str) -> HingeDuty:
    """The duty of the hinge at `point`; of a compound one, that of the most loaded link that turns on the pin."""
    forces = _free_running(analysis)
    contacts = [c for c in forces.balance.contacts if c.pair.kind == "hinge" and c.pair.name == point]
    if not contacts:
        raise InputError(tr("The point “{name}” is not a hinge.", name=point))
    if point in forces.undetermined:
        raise NotApplicableError(tr("Redundant constraints leave the reaction in “{name}” undetermined.", name=point))
    loads = {contact.pair: forces.masked(abs(contact.force[0])) for contact in contacts}
    pair = max(loads, key=lambda pair: np.nan_to_num(loads[pair]).max())
    load = loads[pair]
    if _unbounded(forces, load):
        message = tr(
            "The reaction in “{name}” has no bound: it grows without end towards a change point or a limit position.",
            name=point,
        )
        raise NotApplicableError(message)
    own, other = forces.motion.links[pair.link], forces.motion.links[pair.other]
    slip, swing = abs(own.omega - other.omega), float(np.ptp(own.angle - other.angle))
    weight = slip if swing > 1e-9 else np.ones_like(slip)
    return HingeDuty(
        link=pair.link,
        other=pair.other,
        peak=float(np.nanmax(load)),
        mean=mean_over(forces.at, load),
        cubic_mean=math.cbrt(mean_over(forces.at, load**3 * weight) / mean_over(forces.at, weight)),
        speed=mean_over(forces.at, slip) * abs(forces.pace.speed),
        peak_speed=float(slip.max() * abs(forces.pace.speed)),
        swing=swing,
        revolves=swing > math.tau - 1e-6,
    )


def driver_duty(analysis: Analysis, name: str) -> DriverDuty:
    """The duty of the driver `name`."""
    forces = _free_running(analysis)
    if name not in forces.effort:
        raise InputError(tr("There is no driver “{name}”.", name=name))
    speed = forces.solver.drive.ratios[name] * forces.solver.drive.rate
    torque = forces.effort[name] * (-1 if speed < 0 else 1)
    mean = mean_over(forces.at, torque)
    peak = float(np.nanmax(abs(torque)))
    mean = 0.0 if abs(mean) < 1e-9 * peak else mean
    rms = math.sqrt(mean_over(forces.at, torque**2))
    return DriverDuty(abs(speed), mean * abs(speed), float(np.nanmax(torque)) * abs(speed), mean, rms, peak)


def losses(forces: Forces) -> Losses:
    """The losses over a cycle of `forces`. Whatever does net work over the cycle counts as putting power in."""
    at, sense, drive = forces.at, forces.pace.sense, forces.solver.drive
    sources: dict[object, Floats] = {name: e * drive.ratios[name] / drive.unit for name, e in forces.effort.items()}
    for action in forces.actions:
        key = action.ref if action.source in ("load", "damper") else "stored"
        sources[key] = sources.get(key, 0.0) + action.reduced
    supplied = sum(max(sense * mean_over(at, source), 0.0) for source in sources.values())
    lost = -sense * mean_over(at, forces.reduced_friction)
    pace = mean_over(at, np.broadcast_to(1 / np.maximum(abs(forces.pace.speed), 1e-300), at.shape))
    powers = {name: abs(mean_over(at, share)) / pace for name, share in forces.friction_shares.items()}
    needed = sense * forces.lever_effort
    pushed = needed + sense * forces.reduced_friction < -1e-9 * np.nan_to_num(abs(needed)).max()
    efficiency = max(1 - lost / supplied, 0.0) if supplied and not forces.self_locking.any() else math.nan
    return Losses(powers, efficiency, bool(pushed.any() and (needed[pushed] > 0).all()))


def _free_running(analysis: Analysis) -> Forces:
    forces = cycle_forces(analysis, None)
    require_free_running(forces)
    return forces


def _unbounded(forces: Forces, load: Floats) -> bool:
    """Whether `load` peaks steeply at a limit position or beside a change point, as 1/x does."""
    cycle, known = forces.solver.cycle, np.isfinite(load)
    if not known.any():
        return True
    at, load = forces.at[known], load[known]
    peak, step = int(load.argmax()), float(np.diff(forces.at).max())
    ends = [end for end, kind in zip((cycle.start, cycle.stop), cycle.ends or (), strict=False) if kind == "limit"]
    apart = np.array([*cycle.change_points, *ends]) - at[peak]
    if cycle.closed:
        apart = (apart + 2 * step) % cycle.shown[1] - 2 * step
    nearby = load[abs(at - at[peak]) < 5.5 * step]
    return bool((abs(apart) < 1.5 * step).any() and load[peak] > 1.5 * np.median(nearby) + 1e-9)
