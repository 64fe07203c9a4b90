"""``mechsim dynamics``."""

import argparse

from mechsim.cli import options
from mechsim.cli.console import print_sweep_csv, print_sweep_json, print_sweep_tables, warn
from mechsim.cli.sweep import Sweep, is_long, long_sweep
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.masses import massive
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.reduced import ReducedModel, reduce, require_one_freedom
from mechsim.dynamics.sampling import cycles_of_loads, even_analogs
from mechsim.dynamics.tabulated import load_periods
from mechsim.kinematics import Motion, Solver
from mechsim.model import Mechanism
from mechsim.views.dynamics_tables import model_tables
from mechsim.views.notes import no_masses_note, notes, period_notes


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_file(parser)
    options.add_positions(parser, times=False)
    options.add_formats(parser)


def run(arguments: argparse.Namespace) -> int:
    solver = options.solver_for(arguments)
    require_one_freedom(solver)
    sweep = analogs_for(arguments, solver)
    if not massive(solver.mechanism):
        warn(no_masses_note())
    if has_friction(solver.mechanism):
        for note in notes(Forces(solver, sweep.sample)):
            warn(note)
    if arguments.json:
        series = sweep.map(lambda motion: _series(reduce(solver, motion)))
        print_sweep_json(series, {"periods": load_periods(solver.mechanism)})
    elif arguments.csv:
        print_sweep_csv(sweep.map(lambda motion: _series(reduce(solver, motion))))
    else:
        print_sweep_tables(sweep.map(lambda motion: model_tables(motion, reduce(solver, motion))))
        print_periods(solver.mechanism)
    return 0


def print_periods(mechanism: Mechanism) -> None:
    """Say how each table against an angle repeats."""
    for note in period_notes(mechanism):
        print(note)


def analogs_for(arguments: argparse.Namespace, solver: Solver) -> Sweep[Motion]:
    """The analogs at the positions asked for. By default they cover the cycle of the loads, which may be longer."""
    steps = options.steps_of(arguments)
    if asked := options.motion_asked(arguments, solver, analogs=True):
        sweep = Sweep(asked)
    elif is_long(solver, steps):
        at = solver.cycle.spread(steps)
        sweep = long_sweep(solver, at[0] + cycles_of_loads(solver) * (at - at[0]), analogs=True)
    else:
        sweep = Sweep(even_analogs(solver, steps))
    options.warn_of_doubtful(arguments, solver, sweep.sample)
    return sweep


def _series(model: ReducedModel) -> dict[str, object]:
    shares: dict[str, dict[str, object]] = {table: {} for table in ("links", "loads", "springs", "dampers")}
    for ref, share in model.moment_shares.items():
        shares[ref.table][ref.name] = share
    return {
        "at": model.at,
        "reduced_inertia": model.inertia,
        "reduced_inertia_derivative": model.inertia_derivative,
        "reduced_moment": model.moment,
        "inertia_shares": dict(model.inertia_shares),
        "moment_shares": {"weights": shares.pop("links"), **shares, "friction": model.friction},
    }
