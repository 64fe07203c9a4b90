"""What a view is asked to show, and the position that this means."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from mechsim.analysis import Analysis
from mechsim.core.errors import MechanismError, NotApplicableError
from mechsim.core.rich_text import symbol
from mechsim.core.translation import tr
from mechsim.kinematics import Motion
from mechsim.kinematics.numbered_positions import NumberedPositions, numbered_positions
from mechsim.model.parts import View


@dataclass(frozen=True)
class Request:
    """What a view is asked to show; each takes what concerns it.

    `at` is the first driver's coordinate (None for the drawn pose). `scales` overrides scale factors, in SI
    units to a millimetre, by their index: "l", "v", "a", "F". The position plan has `positions` poses, counted
    from `at` if `from_present` and otherwise from an extreme position. `quantities` are plotted `against`
    another one. `delta` is the flywheel's coefficient of fluctuation. With `true_motion`, forces use the
    true motion in place of the steady one. Files are drawn in black, or in `color`.
    """

    at: float | None = None
    scales: Mapping[str, float] = field(default_factory=dict)
    positions: int = 12
    from_present: bool = False
    quantities: tuple[str, ...] = ()
    against: str = "input"
    delta: float = 0.05
    true_motion: bool = False
    color: bool = False

    def as_view(self, position: str | None = None) -> View:
        """The request as a file keeps it. The number of a `position` takes the place of `at`."""
        at = None if position else self.at
        return View(
            position,
            at,
            self.positions,
            self.delta,
            self.true_motion,
            self.scales,
            self.quantities,
            self.against,
            self.color,
        )

    @property
    def true_delta(self) -> float | None:
        """`delta` if forces follow the true motion, and None for the steady speeds."""
        return self.delta if self.true_motion else None


def choices_of(view: View | None) -> Request:
    """What a file's `view` asks for, all but its position."""
    view = view or View()
    return Request(
        scales=dict(view.scales),
        positions=view.positions,
        quantities=view.plot,
        against=view.against,
        delta=view.delta,
        true_motion=view.true_motion,
        color=view.color,
    )


def saved_coordinate(analysis: Analysis, count: int) -> float | None:
    """The position of the file's view, of `count` numbered ones; None for the drawn pose."""
    view = analysis.mechanism.view or View()
    if view.position is None or analysis.solver is None:
        return view.at if analysis.solver else None
    return numbered_positions(analysis.solver, count).find(view.position).at


def positions_of(analysis: Analysis, request: Request) -> NumberedPositions:
    """The numbered positions that `request` asks for."""
    first = float(position(analysis, request).at[0]) if request.from_present else None
    return numbered_positions(analysis.moving()[0], request.positions, first)


def position(analysis: Analysis, request: Request) -> Motion:
    """The motion in the one position asked for; raises if that cannot be reached."""
    solver, _ = analysis.moving()
    if request.at is None:
        return solver.along([solver.cycle.drawn])
    motion = solver.at([request.at])
    if not motion.reachable[0]:
        at, low, high = (solver.drive.coordinate.text(value) for value in (request.at, *solver.cycle.reach))
        raise MechanismError(
            tr("{at} cannot be reached: the motion goes from {low} to {high}.", at=at, low=low, high=high)
        )
    return motion


def limit_error(motion: Motion) -> NotApplicableError:
    """Why the one position of `motion` has neither plans nor forces."""
    text = tr(
        "At {at} the mechanism is in a limit position, where velocities have no bound. Choose a position beside it."
    )
    return NotApplicableError(text.format(at=motion.geometry.mechanism.coordinate().text(motion.at[0])))


def cursor_of(analysis: Analysis, request: Request) -> float | None:
    """The position asked for, as charts over the cycle of the loads count it; None if it lies off them."""
    solver, _ = analysis.moving()
    cycle = solver.cycle
    at = cycle.drawn + float(position(analysis, request).travel[0]) * solver.drive.typed
    if cycle.closed:
        return round(at, 9) % float(analysis.motion().at[-1])
    slack = 1e-9 * (cycle.stop - cycle.start)
    return at if cycle.start - slack <= at <= cycle.stop + slack else None


def position_text(analysis: Analysis, request: Request) -> str:
    """The position asked for, with its number if it has one: "position 3 (φ = 30°)"."""
    coordinate, at = analysis.mechanism.coordinate(), float(position(analysis, request).at[0])
    equation = f"{symbol(coordinate.letter)} = {coordinate.text(at, 5)}"
    label = positions_of(analysis, request).label_at(at)
    return equation if label is None else f"{tr('position {label}', label=label)} ({equation})"
