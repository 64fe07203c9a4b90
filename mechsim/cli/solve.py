"""``mechsim solve``."""

import argparse

from mechsim.cli import options
from mechsim.cli.console import print_sweep_csv, print_sweep_json, print_sweep_tables, print_tables
from mechsim.cli.sweep import Sweep, is_long, long_sweep
from mechsim.core.translation import tr
from mechsim.kinematics import Motion, Solver
from mechsim.kinematics.metrics import Extremes, extremes, find_output, grashof_type, main_extremes, transmission_angles
from mechsim.views.motion_tables import cycle_table, motion_tables


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_file(parser)
    options.add_positions(parser)
    options.add_formats(parser)
    parser.add_argument("--output", metavar="NAME", help=tr("the slider, link or POINT.x whose stroke is wanted"))


def run(arguments: argparse.Namespace) -> int:
    solver = options.solver_for(arguments)
    steps = options.steps_of(arguments)
    if at := options.coordinates(arguments, solver):
        sweep = Sweep(solver.at(at))
    elif is_long(solver, steps):
        sweep = long_sweep(solver, solver.cycle.spread(steps))
    else:
        sweep = Sweep(solver.sweep(steps))
    options.warn_of_doubtful(arguments, solver, sweep.sample)
    if arguments.csv:
        print_sweep_csv(sweep.map(_series))
        return 0
    output = arguments.output and find_output(solver.mechanism, arguments.output)
    found = extremes(solver, output) if output else main_extremes(solver)
    if arguments.json:
        print_sweep_json(sweep.map(_series_with_angles), {"cycle": _cycle(solver, found)})
    else:
        print_tables([cycle_table(solver, found)])
        print_sweep_tables(sweep.map(motion_tables))
    return 0


def _series_with_angles(motion: Motion) -> dict[str, object]:
    angles = [{"links": links, "angle": angle} for links, angle in transmission_angles(motion).items()]
    return _series(motion) | {"transmission_angles": angles}


def _series(motion: Motion) -> dict[str, object]:
    points, sliders = {}, {}
    for name, point in motion.points.items():
        components = (*point.position.T, *point.velocity.T, *point.acceleration.T)
        points[name] = dict(zip(("x", "y", "vx", "vy", "ax", "ay"), components, strict=True))
    for name, slider in motion.sliders.items():
        sliders[name] = {"travel": slider.travel, "velocity": slider.velocity, "acceleration": slider.acceleration}
        sliders[name]["coriolis_x"], sliders[name]["coriolis_y"] = slider.coriolis.T
    links = {name: vars(link) for name, link in motion.links.items()}
    cams = {name: vars(cam) for name, cam in motion.cams.items()}
    return {"at": motion.at, "points": points, "links": links, "sliders": sliders} | ({"cams": cams} if cams else {})


def _cycle(solver: Solver, found: Extremes | None) -> dict[str, object]:
    cycle = solver.cycle
    return {
        "start": cycle.start,
        "stop": cycle.stop,
        "closed": cycle.closed,
        "ends": cycle.ends,
        "change_points": cycle.change_points,
        "grashof": grashof_type(solver.geometry),
        "output": found and vars(found) | {"output": str(found.output), "stroke": found.stroke},
    }
