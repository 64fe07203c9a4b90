"""The arguments that the commands share."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from mechsim.cli.console import warn
from mechsim.cli.wildcards import one_file
from mechsim.constraints.assembly import assemble
from mechsim.core.arrays import Mask
from mechsim.core.errors import InputError
from mechsim.core.quantities import parse
from mechsim.core.translation import listing, phrase, tr
from mechsim.files import load
from mechsim.kinematics import Motion, Solver
from mechsim.kinematics.doubts import doubts, near_misses

if TYPE_CHECKING:
    # ``mechsim solve`` starts sooner without the dynamics.
    from mechsim.analysis import Analysis

DEFAULT_STEPS = 12


def add_file(parser: argparse.ArgumentParser) -> None:
    """Add the FILE argument."""
    hint = tr("a mechanism file, or the name of a shipped example")
    parser.add_argument("file", metavar="FILE", type=one_file, help=hint)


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


@contextmanager
def named_in_errors(flag: str) -> Iterator[None]:
    """Name the option ``--flag`` in the errors of reading it."""
    try:
        yield
    except InputError as error:
        raise InputError(f"--{flag}: {error}") from error


def number_of(flag: str, text: str, unit: str = "") -> float:
    """The number typed after ``--flag``, such as 0.05 or 1/20."""
    with named_in_errors(flag):
        return parse(text, unit)


def coordinates(text: str, solver: Solver) -> list[float]:
    """The value of ``--at``. With semicolons between the numbers, commas are decimal."""
    words = text.strip(",; ").split(";" if ";" in text else ",")
    return [number_of("at", word, solver.drive.coordinate.unit) for word in words]


def steps_of(arguments: argparse.Namespace) -> int:
    """The value of ``--steps``."""
    return DEFAULT_STEPS if arguments.steps is None else arguments.steps


def warn_of_problems(analysis: "Analysis") -> None:
    """Warn of what keeps the mechanism from moving, and of what is doubtful in its drawing."""
    for text in filter(None, [analysis.problem, *analysis.doubts]):
        warn(str(text))


def warn_of_doubtful(arguments: argparse.Namespace, solver: Solver, motion: Motion) -> None:
    """Warn of what is doubtful in the drawing, and of each kind of doubtful position among those asked for."""

    def named(values: Mask) -> str:
        return listing(solver.drive.coordinate.text(value) for value in motion.at[values])

    for doubt in doubts(solver.geometry, near_misses(solver.geometry, solver)):
        warn(doubt)
    if not motion.reachable.all():
        low, high = (solver.drive.coordinate.text(end) for end in solver.cycle.reach)
        if solver.cycle.ends == ("cap", "cap"):
            text = phrase("{at} is too far: a motion that never closes is followed only from {low} to {high}.")
        else:
            text = phrase("{at} cannot be reached: the motion goes from {low} to {high}.")
        warn(tr(text, at=named(~motion.reachable), low=low, high=high))
    if (limit := solver.at_limit(motion)).any():
        warn(tr("Limit position at {at}: velocities, accelerations and forces there have no bound.", at=named(limit)))
    if arguments.at is None and solver.cycle.ends and "cap" in solver.cycle.ends:
        stop = solver.drive.coordinate.text(solver.cycle.stop)
        warn(tr("The motion neither closes nor ends; the sweep is cut at {stop}.", stop=stop))
