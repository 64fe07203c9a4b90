"""``mechsim forces``."""

import argparse
from collections.abc import Mapping

from mechsim.analysis import Analysis, analyse
from mechsim.cli import options
from mechsim.cli.console import print_sweep_csv, print_sweep_json, print_sweep_tables, print_tables, warn
from mechsim.cli.dynamics import analogs_for, print_periods
from mechsim.core.errors import InputError, LimitError
from mechsim.core.numbers import number
from mechsim.core.translation import tr
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.cycle_loads import losses
from mechsim.dynamics.peak_loads import PeakLoad, PeakLoads
from mechsim.dynamics.reactions import Forces, Reaction
from mechsim.dynamics.tabulated import load_periods
from mechsim.files import load
from mechsim.views.dynamics_tables import force_tables, loss_table, peak_tables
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
    if delta is not None and arguments.time is not None:
        raise InputError(tr("Times cannot be given for the true motion. Give positions instead."))
    sweep = analogs.map(lambda motion: analysis.forces_at(motion, delta))
    forces = sweep.sample
    warnings, lost = notes(forces), None
    if has_friction(solver.mechanism):
        whole = analysis.cycle_forces(delta)
        lost = losses(whole)
        warnings = [*notes(whole), *([holding_note()] if lost.holds else [])]
    for note in [no_masses_note()] if is_unloaded(solver.mechanism) else warnings:
        warn(note)
    if arguments.csv:
        print_sweep_csv(sweep.map(lambda block: _series(block, forces.undetermined)))
        return 0
    cycle = _whole_cycle(analysis, delta)
    if arguments.json:
        series = sweep.map(lambda block: _series(block, forces.undetermined) | {"self_locking": block.self_locking})
        figures: dict[str, object] = {
            "undetermined": forces.undetermined,
            "efficiency": lost and lost.efficiency,
            "peaks": cycle and _peaks(cycle),
            "periods": load_periods(solver.mechanism),
        }
        print_sweep_json(series, figures)
    else:
        print_sweep_tables(sweep.map(force_tables))
        print_tables(peak_tables(cycle) if cycle else [])
        if lost:
            print_tables([loss_table(lost)])
            print(tr("Efficiency over the cycle: {value}", value=number(lost.efficiency)))
        print_periods(solver.mechanism)
    return 0


def _whole_cycle(analysis: Analysis, delta: float | None) -> Forces | None:
    """The forces over the cycle of the loads. If that is too long, the positions asked for are still answered."""
    try:
        return analysis.cycle_forces(delta)
    except LimitError as reason:
        warn(tr("The peaks are left out. {reason}", reason=reason))
        return None


def _peaks(cycle: Forces) -> dict[str, object]:
    def fields(peak: PeakLoad) -> dict[str, object]:
        return {"value": peak.value, "at": peak.at, "mean": peak.mean, "unbounded": peak.unbounded is not None}

    peaks, mechanism = PeakLoads(cycle), cycle.mechanism
    return {
        "effort": {name: fields(peaks.effort(name)) for name in mechanism.drivers},
        "reactions": {
            pair: fields(peaks.reaction(pair)) | {"equal_share": pair in cycle.undetermined} for pair in mechanism.pairs
        },
    }


def _reactions(
    forces: Forces, by_pair: Mapping[str, Mapping[str, Reaction]]
) -> dict[str, dict[str, dict[str, object]]]:
    mechanism = forces.mechanism
    reactions: dict[str, dict[str, dict[str, object]]] = {}
    for pair, sides in by_pair.items():
        for link, reaction in sides.items():
            found = reactions.setdefault(pair, {})[link] = {"fx": reaction.force[:, 0], "fy": reaction.force[:, 1]}
            if pair in mechanism.sliders or pair in mechanism.hinges:
                found["moment"] = reaction.moment
    return reactions


def _series(forces: Forces, undetermined: tuple[str, ...]) -> dict[str, object]:
    """The fields of one block of a sweep, in the whole of which those pairs are `undetermined`."""
    reactions = _reactions(forces, forces.reactions)
    for slider in forces.mechanism.sliders:
        for side in reactions[slider].values():
            side["offset"] = forces.offset(slider)
    shaking = forces.shaking_force
    return {
        "at": forces.at,
        **({} if forces.time is None else {"time": forces.time}),
        "effort": dict(forces.effort),
        "reactions": reactions,
        "shaking": {"fx": shaking[:, 0], "fy": shaking[:, 1], "moment": forces.shaking_moment},
        "friction_loss": forces.friction_loss,
        "equal_shares": _reactions(forces, {pair: forces.shown_reactions[pair] for pair in undetermined}),
    }
