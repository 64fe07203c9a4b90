"""The arguments that the commands share."""

import argparse
import sys
from collections.abc import Iterator

import numpy as np

from mechsim.cli.console import warn
from mechsim.constraints.assembly import assemble
from mechsim.core.arrays import Mask
from mechsim.core.errors import InputError
from mechsim.core.quantities import parse
from mechsim.core.translation import listing, tr
from mechsim.drawing.tables import Table, write_csv
from mechsim.files import load
from mechsim.kinematics import Motion, Solver

DEFAULT_STEPS = 12


def add_file(parser: argparse.ArgumentParser) -> None:
    """Add the FILE argument."""
    parser.add_argument("file", metavar="FILE", help=tr("a mechanism file, or the name of a shipped example"))


def add_formats(parser: argparse.ArgumentParser) -> None:
    """Add ``--json`` and ``--csv``."""
    group = parser.add_mutually_exclusive_group()
    group.add_argument("--json", action="store_true", help=tr("print JSON, in SI units"))
    group.add_argument("--csv", action="store_true", help=tr("print comma-separated values, in SI units"))


def add_positions(parser: argparse.ArgumentParser) -> None:
    """Add ``--at`` and ``--steps``."""
    group = parser.add_mutually_exclusive_group()
    group.add_argument("--at", metavar="30,60", help=tr("coordinates of the first driver"))
    group.add_argument("--steps", type=int, metavar="N", help=tr("positions spread over the cycle (default: 12)"))


def solver_for(arguments: argparse.Namespace) -> Solver:
    """The solver of the mechanism in FILE."""
    return Solver(assemble(load(arguments.file)))


def coordinates(text: str, solver: Solver) -> list[float]:
    """The value of ``--at``. With semicolons between the numbers, commas are decimal."""
    unit = solver.drive.coordinate.unit
    try:
        return [parse(word, unit) for word in text.strip(",; ").split(";" if ";" in text else ",")]
    except InputError as error:
        raise InputError(f"--at: {error}") from error


def motion_for(arguments: argparse.Namespace, solver: Solver) -> Motion:
    """The motion at the positions asked for, with a warning about each kind of doubtful one."""
    if arguments.at is None:
        motion = solver.sweep(DEFAULT_STEPS if arguments.steps is None else arguments.steps)
    else:
        motion = solver.at(coordinates(arguments.at, solver))

    def named(values: Mask) -> str:
        return listing(solver.drive.coordinate.text(value) for value in motion.at[values])

    if not motion.reachable.all():
        low, high = (solver.drive.coordinate.text(end) for end in solver.cycle.reach)
        at = named(~motion.reachable)
        if solver.cycle.ends == ("cap", "cap"):
            warn(
                tr(
                    "{at} is too far: a motion that never closes is followed only from {low} to {high}.",
                    at=at,
                    low=low,
                    high=high,
                )
            )
        else:
            warn(tr("{at} cannot be reached: the motion goes from {low} to {high}.", at=at, low=low, high=high))
    if (limit := solver.at_limit(motion)).any():
        warn(tr("Limit position at {at}: velocities, accelerations and forces there have no bound.", at=named(limit)))
    if arguments.at is None and solver.cycle.ends and "cap" in solver.cycle.ends:
        stop = solver.drive.coordinate.text(solver.cycle.stop)
        warn(tr("The motion neither closes nor ends; the sweep is cut at {stop}.", stop=stop))
    return motion


def print_series(tree: dict[str, object]) -> None:
    """Print the lists in a command's JSON object as CSV columns, each headed by its path."""
    columns = dict(_columns(tree, ""))
    write_csv(Table("", list(columns), list(zip(*columns.values(), strict=True))), sys.stdout)


def _columns(tree: dict[str, object], prefix: str) -> Iterator[tuple[str, list[float]]]:
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from _columns(value, f"{prefix}{key}.")
        elif isinstance(value, np.ndarray):
            yield prefix + key, value.tolist()
