"""What the Forces and Dynamics panels share: pages that show the result of a calculation."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, Generic, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLabel, QMenu, QPushButton

from mechsim.analysis import Analysis
from mechsim.core.errors import MechsimError
from mechsim.core.rich_text import to_plain
from mechsim.core.translation import tr
from mechsim.drawing.chart import Chart
from mechsim.dynamics.flywheel import check_delta
from mechsim.dynamics.masses import massive, with_uniform_masses
from mechsim.gui.context import Context
from mechsim.gui.dynamics.playing import TrueMotion
from mechsim.gui.dynamics.tables import edit_load_table, edit_motor
from mechsim.gui.pages import PagedPanel, PanelPage
from mechsim.gui.status import ElidedLabel
from mechsim.gui.throttle import Throttle
from mechsim.gui.widgets.chart_view import ChartView
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.widgets.layouts import SPACE, column, holding, row, tight_column
from mechsim.gui.widgets.message import Message, waiting_text
from mechsim.gui.widgets.number_field import NumberField
from mechsim.model import Mechanism
from mechsim.views.notes import is_unloaded, no_masses_note
from mechsim.views.request import Request

T = TypeVar("T")
# During a drag or the animation a page is redrawn at most this often, in ms, so that the canvas keeps its pace.
_RESTLESS_MS = 40


def number_box(unit: str, apply: Callable[[float], object], clear: Callable[[], object] | None = None) -> NumberField:
    """A narrow field for a number. One that can be cleared is then left to the program."""
    field = NumberField(unit, apply, clear)
    field.setPlaceholderText(tr("auto") if clear else "")
    field.setFixedWidth(field.fontMetrics().horizontalAdvance("0.0000 " + tr(unit)) + 22)
    return field


class ResultPage(PanelPage, Generic[T]):
    """A page that shows the `result` of its `work`."""

    result: T | None = None
    # Whether the selection has changed while there was no result to show it in.
    _unmarked = False

    def work(self, analysis: Analysis, request: Request) -> Callable[[], T]:
        """Read the controls, and give the calculation, which may run on another thread."""
        raise NotImplementedError

    def present(self, result: T) -> None:
        """Show a new result."""

    def show_position(self, result: T) -> None:
        """Show the present position."""

    def show_selection(self, result: T) -> None:
        """Show the present selection."""

    def refresh(self) -> None:
        context, analysis = self.context, self.context.document.analysis

        def done(result: T) -> None:
            # A hidden panel is not refreshed by edits, so its task may outlive the mechanism it was for.
            if analysis is context.document.analysis:
                self.result = result
                self.say("")
                self.present(result)
                if late:
                    self.follow()
                if late and self._unmarked:
                    self.mark()

        work, late, self._unmarked = self.work(analysis, context.choices), False, False
        # The pages of a panel share one task, so turning to another ends the work for this one.
        late = not context.tasks.run(self.parent(), tr("Calculating…"), work, done, self.say)

    def follow(self) -> None:
        if self.result is not None and self.context.playback.motion is not None:
            self.show_position(self.result)

    def mark(self) -> None:
        self._unmarked = self.result is None
        if self.result is not None:
            self.show_selection(self.result)

    def commit(self, mechanism: Mechanism, label: str, notice: str) -> None:
        """Make an edit and tell the user of it, or of why it is refused."""
        try:
            self.context.document.edit(mechanism, label)
        except MechsimError as error:
            self.context.refused.emit(str(error))
        else:
            self.context.notice.emit(notice)


class ChartsPage(ResultPage[T]):
    """A page of up to `count` charts, each under its title, over text."""

    def __init__(self, context: Context, count: int, sizes: tuple[int, int] = (200, 150)) -> None:
        super().__init__(context)
        self.charts = [ChartView(context.playback) for _ in range(count)]
        self._titles = [ElidedLabel() for _ in range(count)]
        self.content = ContentView(context.selection)
        for title, chart in zip(self._titles, self.charts, strict=True):
            self.body.addWidget(holding(tight_column(title, chart, grow=chart)))
        self.body.addWidget(self.content)
        self.body.setSizes([sizes[0]] * count + [sizes[1]])

    def plot(self, charts: Sequence[Chart]) -> None:
        """Show `charts`, and hide the views that are left over."""
        for index, (title, view) in enumerate(zip(self._titles, self.charts, strict=True)):
            if holder := view.parentWidget():
                holder.setVisible(index < len(charts))
            if index < len(charts):
                title.say(to_plain(charts[index].title), "faint")
                view.show_chart(charts[index])


class LoadsPanel(PagedPanel[ResultPage[Any]]):
    """Pages under the choices that both panels share, and under the offer of uniform masses."""

    def __init__(self, context: Context, pages: Mapping[str, ResultPage[Any]]) -> None:
        super().__init__(context, pages)
        shared = TrueMotion.of(context)
        hint = tr("Animate the true motion of the steady cycle, with the flywheel, and find the forces in it")
        self.true_motion = QCheckBox(tr("True motion"))
        self.true_motion.setToolTip(hint)
        self.delta = number_box("", lambda delta: shared.choose(delta=check_delta(delta)))
        hint = tr("The coefficient of fluctuation: how much the speed may swing, as a share of its mean")
        self.delta.setToolTip(hint)
        self.loads = QPushButton(tr("Motor and loads"))
        self.loads.setMenu(menu := QMenu(self.loads))
        self.give_masses = QPushButton(tr("Give them uniform masses"))
        note = QLabel(no_masses_note(), textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.offer = holding(column(note, row(self.give_masses, SPACE)))
        self.message = Message()
        self.stack.addWidget(self.message)
        bar = row(self.true_motion, SPACE, QLabel("δ"), self.delta, self.loads, margins=(6, 2, 6, 4), spacing=6)
        self.column.insertLayout(0, bar)
        self.column.insertWidget(1, self.offer)
        self.setMinimumSize(300, 260)
        self._throttle = Throttle(self, _RESTLESS_MS)
        self.true_motion.clicked.connect(lambda: shared.choose(true_motion=self.true_motion.isChecked()))
        self.give_masses.clicked.connect(self._give_masses)
        shared.changed.connect(self.invalidate)
        menu.aboutToShow.connect(lambda: self._list_parts(menu))

    def invalidate(self) -> None:
        document = self.context.document
        if document.mechanism is not document.committed and self._throttle.isActive():
            self.page.result = None
            self._throttle.after_rest(self.invalidate)
        else:
            self._throttle.stop()
            super().invalidate()

    def refresh(self) -> None:
        context = self.context
        analysis, moves = context.document.analysis, context.document.analysis.solver is not None
        self.true_motion.setChecked(context.choices.true_motion)
        self.delta.set_value(context.choices.delta)
        self.offer.setVisible(moves and not massive(analysis.mechanism))
        self.loads.setEnabled(bool(analysis.mechanism.drivers or analysis.mechanism.loads))
        self.page.result = None
        if moves and not is_unloaded(analysis.mechanism):
            super().refresh()
            return
        context.tasks.drop(self.stack)
        unloaded = tr("Nothing acts on the links yet. Give them masses, or add a load.")
        self.message.setText(unloaded if moves else waiting_text(analysis))
        self.stack.setCurrentWidget(self.message)

    def follow(self) -> None:
        if self.page.result is None:
            return
        if self.context.playback.playing:
            self._throttle.soon(self.page.follow)
        else:
            self._throttle.now(self.page.follow)

    def _list_parts(self, menu: QMenu) -> None:
        menu.clear()
        mechanism = self.context.document.mechanism
        for name in mechanism.drivers:
            label = tr("Motor of the driver “{name}”", name=name)
            menu.addAction(label.replace("&", "&&") + "…", partial(edit_motor, self, self.context, name))
        for name in mechanism.loads:
            label = tr("Table of the load “{name}”", name=name)
            menu.addAction(label.replace("&", "&&") + "…", partial(edit_load_table, self, self.context, name))

    def _give_masses(self) -> None:
        document = self.context.document
        document.edit(with_uniform_masses(document.analysis.geometry), tr("Uniform masses"))
        self.context.notice.emit(tr("The links now weigh as steel bars would. Change their masses in Properties."))
