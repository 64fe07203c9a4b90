"""``mechsim dynamics``."""

import argparse

from mechsim.cli import options
from mechsim.cli.console import print_json, print_tables, warn
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.masses import massive
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.reduced import ReducedModel, reduce, require_one_freedom
from mechsim.dynamics.sampling import even_analogs
from mechsim.dynamics.tabulated import load_periods
from mechsim.kinematics import Motion, Solver
from mechsim.model import Mechanism
from mechsim.views.dynamics_tables import model_tables
from mechsim.views.notes import no_masses_note, notes, period_notes


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_file(parser)
    options.add_positions(parser)
    options.add_formats(parser)


def run(arguments: argparse.Namespace) -> int:
    solver = options.solver_for(arguments)
    require_one_freedom(solver)
    motion = analogs_for(arguments, solver)
    model = reduce(solver, motion)
    if not massive(solver.mechanism):
        warn(no_masses_note())
    if has_friction(solver.mechanism):
        for note in notes(Forces(solver, motion)):
            warn(note)
    if arguments.json:
        print_json(_series(model) | {"periods": load_periods(solver.mechanism)})
    elif arguments.csv:
        options.print_series(_series(model))
    else:
        print_tables(model_tables(motion, model))
        print_periods(solver.mechanism)
    return 0


def print_periods(mechanism: Mechanism) -> None:
    """Say how each table against an angle repeats."""
    for note in period_notes(mechanism):
        print(note)


def analogs_for(arguments: argparse.Namespace, solver: Solver) -> Motion:
    """The analogs at the positions asked for. By default they cover the cycle of the loads, which may be longer."""
    if arguments.at is None:
        motion = even_analogs(solver, options.steps_of(arguments))
    else:
        motion = solver.at(options.coordinates(arguments.at, solver), analogs=True)
    options.warn_of_doubtful(arguments, solver, motion)
    return motion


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
