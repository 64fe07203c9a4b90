"""``mechsim forces``."""

import argparse

from mechsim.analysis import analyse
from mechsim.cli import options
from mechsim.cli.console import print_sweep_csv, print_sweep_json, print_sweep_tables, print_tables, warn
from mechsim.cli.dynamics import analogs_for
from mechsim.core.numbers import number
from mechsim.core.translation import tr
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.cycle_loads import losses
from mechsim.dynamics.reactions import Forces
from mechsim.files import load
from mechsim.views.dynamics_tables import force_tables, loss_table
from mechsim.views.notes import holding_note, is_unloaded, no_masses_note, notes


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_file(parser)
    options.add_positions(parser)
    options.add_formats(parser)
    hint = tr("use the true motion, with the flywheel for this fluctuation")
    parser.add_argument("--delta", metavar="0.05", help=hint)


def run(arguments: argparse.Namespace) -> int:
    analysis = analyse(load(arguments.file))
    solver, _ = analysis.moving()
    analogs = analogs_for(arguments, solver)
    delta = None if arguments.delta is None else options.number_of("delta", arguments.delta)
    sweep = analogs.map(lambda motion: analysis.forces_at(motion, delta))
    forces = sweep.sample
    warnings, lost = notes(forces), None
    if has_friction(solver.mechanism):
        whole = analysis.cycle_forces(delta)
        lost = losses(whole)
        warnings = [*notes(whole), *([holding_note()] if lost.holds else [])]
    for note in [no_masses_note()] if is_unloaded(solver.mechanism) else warnings:
        warn(note)
    if arguments.json:
        series = sweep.map(lambda block: _series(block) | {"self_locking": block.self_locking})
        print_sweep_json(series, {"undetermined": forces.undetermined, "efficiency": lost and lost.efficiency})
    elif arguments.csv:
        print_sweep_csv(sweep.map(_series))
    else:
        print_sweep_tables(sweep.map(force_tables))
        if lost:
            print_tables([loss_table(lost)])
            print(tr("Efficiency over the cycle: {value}", value=number(lost.efficiency)))
    return 0


def _series(forces: Forces) -> dict[str, object]:
    mechanism = forces.mechanism
    reactions: dict[str, dict[str, dict[str, object]]] = {}
    for pair, sides in forces.reactions.items():
        for link, reaction in sides.items():
            found = reactions.setdefault(pair, {})[link] = {"fx": reaction.force[:, 0], "fy": reaction.force[:, 1]}
            if pair in mechanism.sliders or pair in mechanism.hinges:
                found["moment"] = reaction.moment
            if pair in mechanism.sliders:
                found["offset"] = forces.offset(pair)
    shaking = forces.shaking_force
    return {
        "at": forces.at,
        "effort": dict(forces.effort),
        "reactions": reactions,
        "shaking": {"fx": shaking[:, 0], "fy": shaking[:, 1], "moment": forces.shaking_moment},
        "friction_loss": forces.friction_loss,
    }
