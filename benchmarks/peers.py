"""The same mechanisms in pylinkage and kimech: first the same numbers, then the time."""

import cmath
import math
from collections.abc import Callable
from importlib import metadata
from typing import Any

import numpy as np

import mechsim
from benchmarks.timing import medians
from mechsim.constraints.assembly import assemble
from mechsim.drawing.tables import Cell, Table
from mechsim.model import FRAME

# Solves the whole cycle afresh, and gives each point's positions, velocities and accelerations.
Work = Callable[[], dict[str, Any]]


def ours(mechanism: mechsim.Mechanism, steps: int) -> Work:
    def work() -> dict[str, Any]:
        points = mechsim.solve(mechanism, steps=steps).points
        return {name: (point.position, point.velocity, point.acceleration) for name, point in points.items()}

    return work


def with_pylinkage(mechanism: mechsim.Mechanism, steps: int) -> Work:
    """For a crank with RRR dyads."""
    import pylinkage

    at, (motor,) = assemble(mechanism).points, mechanism.drivers.values()
    parts = [pylinkage.Ground(at[name].real, at[name].imag, name=name) for name in mechanism.links[FRAME].points]
    known = {part.name: part for part in parts}
    pin, step = mechanism.arm(motor), math.tau / steps
    radius, angle = cmath.polar(at[pin] - at[motor.pivot])
    # pylinkage advances its crank before it records the first position.
    crank = pylinkage.Crank(known[motor.pivot], radius, step, angle - step, name=pin)
    parts.append(crank)
    known[pin] = crank.output
    for group in mechsim.decompose(mechanism).groups:
        (joint,), (a, b) = group.inner, group.outer
        lengths = abs(at[joint] - at[a]), abs(at[joint] - at[b])
        parts.append(pylinkage.RRRDyad(known[a], known[b], *lengths, at[joint].real, at[joint].imag, name=joint))
        known[joint] = parts[-1]
        for points in (mechanism.links[link].points for link in group.links):
            base = a if a in points else b
            for name in (name for name in points if name not in known):
                slant = cmath.phase((at[name] - at[base]) / (at[joint] - at[base]))
                parts.append(pylinkage.FixedDyad(known[base], known[joint], abs(at[name] - at[base]), slant, name=name))
                known[name] = parts[-1]
    linkage = pylinkage.Linkage(parts)
    linkage.set_input_velocity(crank, motor.rpm * math.pi / 30)

    def work() -> dict[str, Any]:
        p, v, a = linkage.step_fast_with_kinematics(steps)
        return {part.name: (p[:, k], v[:, k], a[:, k]) for k, part in enumerate(parts)}

    return work


def with_kimech(mechanism: mechsim.Mechanism, steps: int) -> Work:
    """For hinged links with one motor."""
    import kimech

    at, (motor,) = assemble(mechanism).points, mechanism.drivers.values()
    model = kimech.Mechanism("peer")
    bodies = {name: model.ground if name == FRAME else model.add_link(name) for name in mechanism.links}
    marks = {
        point: [bodies[link].add_point(point, (at[point].real, at[point].imag)) for link in holders]
        for point, holders in mechanism.holders.items()
    }
    joints = {point: model.revolute(first, other) for point, (first, *others) in marks.items() for other in others}
    angles, speed = np.arange(steps) * math.tau / steps, motor.rpm * math.pi / 30
    guess = {body: (0.0, 0.0, 0.0) for name, body in bodies.items() if name != FRAME}

    def work() -> dict[str, Any]:
        driver = kimech.KinematicDriver(joints[motor.pivot], position=angles, velocity=speed, acceleration=0.0)
        found = kimech.solve(model, drivers=driver, initial_guess=guess)
        readers = found.point_positions, found.point_velocities, found.point_accelerations
        return {point: [read(held[0]) for read in readers] for point, held in marks.items()}

    return work


def disagreement(first: Work, second: Work) -> float:
    """The largest difference in positions, velocities or accelerations, as a share of the largest of its kind."""
    mine, theirs = first(), second()
    a, b = (np.array([found[name] for name in mine]) for found in (mine, theirs))
    return float((abs(a - b).max(axis=(0, 2, 3)) / abs(a).max(axis=(0, 2, 3))).max())


def run() -> Table:
    jobs = [
        ("pylinkage", with_pylinkage, name, n) for n in (360, 3600, 36000) for name in ("crank-rocker", "jansen-leg")
    ]
    jobs += [("kimech", with_kimech, name, 360) for name in ("triad", "class-four")]
    rows: list[list[Cell]] = []
    for peer, build, name, steps in jobs:
        mechanism = mechsim.load(name)
        mine = ours(mechanism, steps)
        try:
            version, theirs = metadata.version(peer), build(mechanism, steps)
        except ImportError:
            rows.append([name, steps, round(medians(mine)[0], 3), f"{peer}: not installed", None, None, None])
            continue
        apart = disagreement(mine, theirs)
        if not apart < 1e-7:
            raise SystemExit(f"{peer} gives other numbers for {name}: they differ by {apart:.1e}")
        own, other = medians(mine, theirs)
        rows.append(
            [name, steps, round(own, 3), f"{peer} {version}", round(other, 3), round(other / own, 1), f"{apart:.0e}"]
        )
    return Table(
        "A whole cycle", ["Mechanism", "Steps", "mechsim, ms", "Peer", "Peer, ms", "Times faster", "Differ by"], rows
    )
