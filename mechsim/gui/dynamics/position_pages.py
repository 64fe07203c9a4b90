"""The pages of the Forces panel that show one position: the groups, the lever, and the working."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QLabel

from mechsim.analysis import Analysis
from mechsim.constraints.topology import topology
from mechsim.core.errors import MechsimError
from mechsim.core.numbers import number, signed
from mechsim.core.rich_text import symbol, to_html
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Heading, Paragraph
from mechsim.drawing.labels import LabelMemory
from mechsim.drawing.primitives import Box, Figure, Item, Text
from mechsim.drawing.scales import Projection, checked_scale
from mechsim.gui.context import Context
from mechsim.gui.dynamics.pages import ResultPage, number_box
from mechsim.gui.widgets.choice_box import choice_box, offer
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.widgets.figure_view import FigureView
from mechsim.gui.widgets.layouts import extend
from mechsim.gui.widgets.surface import PIXELS_PER_MM
from mechsim.views.kinetostatics import working as force_text
from mechsim.views.kinetostatics.bodies import FreeBody, Snapshot, block_title, effort_index
from mechsim.views.kinetostatics.figures import lever_scale, polygon_scale
from mechsim.views.kinetostatics.free_body import body_box, draw_free_body
from mechsim.views.kinetostatics.lever import Lever
from mechsim.views.kinetostatics.polygon import draw_polygon, fitting_scale, force_scale_line, polygon_box, sides
from mechsim.views.notes import notes
from mechsim.views.plans.naming import QUANTITIES
from mechsim.views.request import Request

# A narrow panel shows the drawings at this share of their size on paper.
_SHRINK = 0.88
# Setting text is slow, so the working of a huge mechanism is left to the report.
_MOST_GROUPS = 40
# With no more links than this, one position is solved in less time than another thread would be worth.
_FEW_LINKS = 60


class Running(NamedTuple):
    """A mechanism at its drivers' steady speeds, or with `delta` in the true motion that its flywheel gives."""

    analysis: Analysis
    delta: float | None

    def snapshot(self, coordinate: float) -> Snapshot | None:
        """The forces at a coordinate of the driver; None at a limit position."""
        solver, _ = self.analysis.moving()
        forces = self.analysis.forces_at(solver.along([coordinate], analogs=True), self.delta)
        return Snapshot(forces) if forces.bounded[0] else None


class _Board(FigureView):
    """A drawing made to the size of the view. While the mechanism plays, its scale never gets finer."""

    def __init__(self, context: Context) -> None:
        super().__init__(context.selection)
        self.exported_as = "forces"
        self._playback = context.playback
        self._scale = 0.0
        self.sides = LabelMemory()

    def room(self, margin: float) -> tuple[float, float]:
        """The width and height in mm that are left within `margin`."""
        pixels = PIXELS_PER_MM * _SHRINK
        return max(self.width() / pixels - 2 * margin, 15.0), max(self.height() / pixels - 2 * margin, 15.0)

    def steady_scale(self, scale: float) -> float:
        """`scale`, or a coarser one that an earlier frame of this animation needed."""
        self._scale = max(scale, self._scale) if self._playback.playing else scale
        return self._scale

    def forget(self) -> None:
        """Start afresh with another drawing."""
        self._scale = 0.0

    def draw(self, items: list[Item], center: complex, *lines: str) -> None:
        """Show `items` about `center`, with `lines` of text in the corner."""
        half = complex(*self.room(0)) / 2
        corner = center - half.conjugate() + 2 - 3.5j
        texts = [Text(corner - 5j * row, line, 3.6, "left") for row, line in enumerate(lines)]
        self.show_figure(Figure([*items, *texts], frame=Box(center - half, center + half)))


class _PositionPage(ResultPage[Running]):
    """A page that is drawn anew for each position, and when a board of its own is resized."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        context.playback.toggled.connect(self.redraw)

    def work(self, analysis: Analysis, request: Request) -> Callable[[], Running]:
        def work() -> Running:
            if request.true_motion:
                # The analysis keeps it, so that each position is then quick.
                analysis.steady_cycle(request.delta)
            return Running(analysis, request.true_delta)

        return work

    def show_position(self, result: Running) -> None:
        def done(snapshot: Snapshot | None) -> None:
            if result is self.result and result.analysis is self.context.document.analysis:
                limit = tr("This is a limit position, where forces have no bound. Move the mechanism.")
                self.say("" if snapshot else limit)
                if snapshot:
                    self.draw(snapshot)

        work = partial(result.snapshot, self.context.playback.coordinate)
        if len(result.analysis.mechanism.links) <= _FEW_LINKS:
            done(work())
        else:
            self.context.tasks.run(self, tr("Calculating…"), work, done, self.say)

    def draw(self, snapshot: Snapshot) -> None:
        """Show the forces of one position."""
        raise NotImplementedError

    def redraw(self) -> None:
        """Draw the present position again, if the page is in sight."""
        if self.result is not None and self.isVisible() and self.result.analysis is self.context.document.analysis:
            self.show_position(self.result)

    def board(self) -> _Board:
        """Add a board to the body."""
        board = _Board(self.context)
        self.body.addWidget(board)
        board.resized.connect(self.redraw)
        return board


class GroupsPage(_PositionPage):
    """One group set free, over its force polygon."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.group, self.scale = choice_box(), number_box("N/mm", self._choose_scale, self._choose_scale)
        extend(self.bar, self.group, QLabel(to_html(symbol("μ", "F"))), self.scale, grow=self.group)
        self.free_body, self.polygon = self.board(), self.board()
        self.body.setSizes([260, 290])
        self._span = 0.0
        self.group.activated.connect(self._choose_group)

    def present(self, result: Running) -> None:
        mechanism = result.analysis.mechanism
        offer(self.group, [block_title(mechanism, block) for block in reversed(topology(mechanism).steps)])
        self.scale.set_value(self.context.choices.scales.get("F"))
        self.free_body.forget()
        self.polygon.forget()

    def show_selection(self, result: Running) -> None:
        links = {ref.name for ref in self.context.selection.refs if ref.table == "links"}
        blocks = reversed(topology(result.analysis.mechanism).steps)
        index = next((index for index, block in enumerate(blocks) if links.intersection(block.links)), None)
        if index is not None and index != self.group.currentIndex():
            self.group.setCurrentIndex(index)
            self._choose_group()

    def draw(self, snapshot: Snapshot) -> None:
        scheme, board = self.context.scheme, self.free_body
        body = snapshot.body(snapshot.blocks[self.group.currentIndex()])
        project = Projection.fitting(body_box(scheme, snapshot, body), *board.room(21.0), rounded=False)
        project = project._replace(scale=board.steady_scale(max(project.scale, snapshot.pose.geometry.size / 400)))
        board.draw(draw_free_body(scheme, snapshot, body, project).lettered(board.sides), 0j, *_efforts(snapshot))
        if not body.solved:
            self.polygon.show_message(force_text.unsolved_note(snapshot))
        elif not sides(body):
            self.polygon.show_message(tr("No force acts on these links in this position."))
        else:
            self._draw_polygon(body)

    def _draw_polygon(self, body: FreeBody) -> None:
        board, box = self.polygon, polygon_box(body)
        self._span = abs(box.high - box.low)
        try:
            if chosen := self.context.choices.scales.get("F"):
                scale = checked_scale(chosen, self._span)
            else:
                scale = board.steady_scale(fitting_scale(body, *board.room(5.0)))
        except MechsimError as reason:
            board.show_message(str(reason))
        else:
            items = draw_polygon(body, scale).lettered(board.sides)
            board.draw(items, box.center / scale + 1j, force_scale_line(scale))

    def _choose_group(self) -> None:
        self.free_body.forget()
        self.polygon.forget()
        self.redraw()

    def _choose_scale(self, scale: float | None = None) -> None:
        self.context.choose_scale("F", None if scale is None else checked_scale(scale, self._span))
        self.changed.emit()


def _efforts(snapshot: Snapshot) -> list[str]:
    lines = []
    for name, effort in snapshot.forces.effort.items():
        say = snapshot.mechanism.coordinate(name)
        letter = symbol(say.effort, effort_index(snapshot.mechanism, name))
        lines.append(f"{letter} = {signed(snapshot.tidy(effort.item()))} {tr(say.effort_unit)}")
    return lines[:3]


class LeverPage(_PositionPage):
    """Zhukovsky's lever, over its sum of powers and the discrepancy."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.lever, self.content = self.board(), ContentView(context.selection)
        self.body.addWidget(self.content)
        self.body.setSizes([360, 210])

    def present(self, result: Running) -> None:
        self.lever.forget()

    def draw(self, snapshot: Snapshot) -> None:
        lever = Lever(snapshot)
        if not lever.solved:
            self.say(" ".join(notes(snapshot.forces)))
            return
        # The drawing fills the view, and the numbers are those of the lever on paper.
        shown, scale = self.lever.steady_scale(lever.fitting_scale(*self.lever.room(18.0))), lever_scale(lever)
        discrepancy = tr("discrepancy {value}%", value=number(lever.discrepancy, 2))
        items = lever.draw(shown).lettered(self.lever.sides)
        self.lever.draw(items, lever.box.center / shown, QUANTITIES[1].scale_line(scale), discrepancy)
        self.content.show_soon(lambda: force_text.lever_lines(lever, scale))


class WorkingPage(_PositionPage):
    """Every step of the force analysis with its numbers, as in the report."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.content = ContentView(context.selection)
        self.body.addWidget(self.content)

    def draw(self, snapshot: Snapshot) -> None:
        self.content.show_soon(lambda: self._blocks(snapshot))

    def _blocks(self, snapshot: Snapshot) -> list[Block]:
        bodies = [snapshot.body(block) for block in snapshot.blocks[:_MOST_GROUPS]]
        blocks: list[Block] = [Paragraph(note, True) for note in notes(snapshot.forces)]
        blocks += [force_text.reaction_table(bodies), *force_text.equal_share_tables(snapshot)]
        blocks.append(Heading(tr("Loads and inertia")))
        blocks += force_text.load_lines(snapshot)[: 6 * _MOST_GROUPS]
        for body in bodies:
            scale = self.context.choices.scales.get("F") or polygon_scale(body)
            blocks += [Heading(body.title), *force_text.body_lines(snapshot, body, scale)]
        return blocks
