"""``mechsim solve``."""

import argparse

from mechsim.cli import options
from mechsim.cli.console import print_json, print_tables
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
    if arguments.at is None:
        motion = solver.sweep(options.steps_of(arguments))
    else:
        motion = solver.at(options.coordinates(arguments.at, solver))
    options.warn_of_doubtful(arguments, solver, motion)
    if arguments.csv:
        options.print_series(_series(motion))
        return 0
    output = arguments.output and find_output(solver.mechanism, arguments.output)
    found = extremes(solver, output) if output else main_extremes(solver)
    if arguments.json:
        angles = [{"links": links, "angle": angle} for links, angle in transmission_angles(motion).items()]
        print_json(_series(motion) | {"transmission_angles": angles, "cycle": _cycle(solver, found)})
    else:
        print_tables([cycle_table(solver, found), *motion_tables(motion)])
    return 0


def _series(motion: Motion) -> dict[str, object]:
    points, sliders = {}, {}
    for name, point in motion.points.items():
        components = (*point.position.T, *point.velocity.T, *point.acceleration.T)
        points[name] = dict(zip(("x", "y", "vx", "vy", "ax", "ay"), components, strict=True))
    for name, slider in motion.sliders.items():
        sliders[name] = {"travel": slider.travel, "velocity": slider.velocity, "acceleration": slider.acceleration}
        sliders[name]["coriolis_x"], sliders[name]["coriolis_y"] = slider.coriolis.T
    links = {name: vars(link) for name, link in motion.links.items()}
    return {"at": motion.at, "points": points, "links": links, "sliders": sliders}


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
