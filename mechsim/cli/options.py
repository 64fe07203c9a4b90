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
from mechsim.kinematics.doubts import cut_short, doubts, near_misses
from mechsim.kinematics.numbered_positions import numbered_positions
from mechsim.model import Mechanism
from mechsim.model.parts import View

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


def add_positions(parser: argparse.ArgumentParser, times: bool = True) -> None:
    """Add ``--at``, ``--position`` and ``--steps``, and with `times` ``--time``."""
    group = parser.add_mutually_exclusive_group()
    group.add_argument("--at", metavar="30,60", help=tr("coordinates of the first driver"))
    parser.set_defaults(time=None)
    if times:
        group.add_argument("--time", metavar="0.5,1", help=tr("seconds after the drawn pose"))
    group.add_argument("--position", metavar="3", help=tr("numbered positions; 0 is the start of the working stroke"))
    group.add_argument("--steps", type=int, metavar="N", help=tr("positions spread over the cycle (default: 12)"))
    add_position_count(parser)


def add_position_count(parser: argparse.ArgumentParser) -> None:
    """Add ``--positions``."""
    hint = tr("how many numbered positions the cycle has (default: as in the file, or 12)")
    parser.add_argument("--positions", type=int, metavar="N", help=hint)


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


def coordinates(arguments: argparse.Namespace, solver: Solver) -> list[float] | None:
    """The coordinates that ``--at`` or ``--position`` gives."""
    if (text := arguments.position if arguments.at is None else arguments.at) is None:
        return None
    words = _words(text)
    if arguments.at is not None:
        return [number_of("at", word, solver.drive.coordinate.unit) for word in words]
    positions = numbered_positions(solver, position_count(arguments, solver.mechanism))
    with named_in_errors("position"):
        return [positions.find(word).at for word in words]


def motion_asked(arguments: argparse.Namespace, solver: Solver, analogs: bool = False) -> Motion | None:
    """The motion in the positions that ``--time``, ``--at`` or ``--position`` gives."""
    if arguments.time is not None:
        return solver.at_times([number_of("time", word, "s") for word in _words(arguments.time)], analogs=analogs)
    at = coordinates(arguments, solver)
    return solver.at(at, analogs=analogs) if at else None


def _words(text: str) -> list[str]:
    """The items of a list. With semicolons between them, commas are decimal."""
    return text.strip(",; ").split(";" if ";" in text else ",")


def position_count(arguments: argparse.Namespace, mechanism: Mechanism) -> int:
    """The value of ``--positions``."""
    return (mechanism.view or View()).positions if arguments.positions is None else arguments.positions


def delta_of(arguments: argparse.Namespace, mechanism: Mechanism) -> float:
    """The flywheel's ``--delta``."""
    return (mechanism.view or View()).delta if arguments.delta is None else number_of("delta", arguments.delta)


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

    for doubt in doubts(solver.geometry, near_misses(solver.geometry, solver)) + cut_short(solver):
        warn(doubt)
    if not motion.reachable.all():
        low, high = (solver.drive.coordinate.text(end) for end in solver.cycle.reach)
        followed = solver.drive.timed and solver.exploration.span.ends == ("cap", "cap")
        if solver.drive.timed:
            low = solver.drive.coordinate.text(0.0)
        if followed or solver.cycle.ends == ("cap", "cap"):
            text = phrase("{at} is too far: a motion that never closes is followed only from {low} to {high}.")
        else:
            text = phrase("{at} cannot be reached: the motion goes from {low} to {high}.")
        warn(tr(text, at=named(~motion.reachable), low=low, high=high))
    if (limit := solver.at_limit(motion)).any():
        warn(tr("Limit position at {at}: velocities, accelerations and forces there have no bound.", at=named(limit)))
    swept = arguments.at is None and arguments.position is None and motion.time is None
    if swept and solver.cycle.ends and "cap" in solver.cycle.ends:
        stop = solver.drive.coordinate.text(solver.cycle.stop)
        warn(tr("The motion neither closes nor ends; the sweep is cut at {stop}.", stop=stop))
