"""What the Forces and Dynamics panels share: pages under tabs, of which only the one in sight is worked out."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Generic, TypeVar

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QMenu,
    QPushButton,
    QSplitter,
    QStackedWidget,
    QTabBar,
    QVBoxLayout,
    QWidget,
)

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
from mechsim.gui.panel import Panel
from mechsim.gui.status import Line
from mechsim.gui.widgets.chart_view import ChartView
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.widgets.message import Message, waiting_text
from mechsim.gui.widgets.number_field import NumberField
from mechsim.views.notes import is_unloaded, no_masses_note
from mechsim.views.request import Request

T = TypeVar("T")
# During a drag or the animation a page is redrawn at most this often, in ms, so that the canvas keeps its pace.
_RESTLESS_MS = 40


def choice_box(labels: Sequence[str] = ()) -> QComboBox:
    """A drop-down list that long names cannot widen."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    box.addItems(list(labels))
    return box


def offer(box: QComboBox, labels: list[str]) -> None:
    """Let `box` list `labels`, keeping the choice if it is still among them."""
    if labels != [box.itemText(index) for index in range(box.count())]:
        chosen = box.currentText()
        box.clear()
        box.addItems(labels)
        box.setCurrentIndex(labels.index(chosen) if chosen in labels else 0)


def number_box(unit: str, apply: Callable[[float], object], clear: Callable[[], object] | None = None) -> NumberField:
    """A narrow field for a number."""
    field = NumberField(unit, apply, clear)
    field.setFixedWidth(field.fontMetrics().horizontalAdvance("0.0000 " + tr(unit)) + 22)
    return field


def plain_label(text: str = "") -> QLabel:
    """A label that wraps its text and never takes it for markup."""
    return QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True)


class Page(QWidget, Generic[T]):
    """A row of controls, `bar`, over a `body` of views, or over a message. Emit `changed` to be worked out again."""

    changed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.result: T | None = None
        self.bar = QHBoxLayout()
        self.body = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=3)
        self.message = Message()
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(0)
        self.bar.setContentsMargins(6, 4, 6, 4)
        self.bar.setSpacing(6)
        self.column.addLayout(self.bar)
        self.column.addWidget(self.body, 1)
        self.column.addWidget(self.message, 1)
        self.message.hide()

    def work(self, analysis: Analysis, request: Request) -> Callable[[], T]:
        """Read the controls, and give the calculation, which may run on another thread."""
        raise NotImplementedError

    def present(self, result: T) -> None:
        """Show a new result."""

    def follow(self, result: T) -> None:
        """Show the present position."""

    def mark(self) -> None:
        """Show the present selection."""

    def say(self, reason: str | MechsimError) -> None:
        """Show why there is nothing to show; with no reason, show the body again."""
        self.message.setText(str(reason))
        self.message.setVisible(bool(str(reason)))
        self.body.setVisible(not str(reason))


class ChartsPage(Page[T]):
    """A page of up to `count` charts, each under its title, over text."""

    def __init__(self, context: Context, count: int, sizes: tuple[int, int] = (200, 150)) -> None:
        super().__init__(context)
        self.charts = [ChartView(context.playback) for _ in range(count)]
        self._titles = [Line() for _ in range(count)]
        self.content = ContentView(context.selection)
        for title, chart in zip(self._titles, self.charts, strict=True):
            holder = QWidget()
            column = QVBoxLayout(holder)
            column.setContentsMargins(0, 0, 0, 0)
            column.setSpacing(0)
            column.addWidget(title)
            column.addWidget(chart, 1)
            self.body.addWidget(holder)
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


class PagedPanel(Panel):
    """`pages` under their titles, with the choices that both panels share and the offer of uniform masses."""

    def __init__(self, context: Context, pages: dict[str, Page[Any]]) -> None:
        super().__init__(context)
        self.pages, shared = list(pages.values()), TrueMotion.of(context)
        self.tabs, self._stack = QTabBar(drawBase=False, expanding=False), QStackedWidget()
        for title, page in pages.items():
            self.tabs.addTab(title)
            self._stack.addWidget(page)
            page.changed.connect(self.invalidate)
        hint = tr("Animate the true motion of the steady cycle, with the flywheel, and find the forces in it")
        self.true_motion = QCheckBox(tr("True motion"))
        self.true_motion.setToolTip(hint)
        self.delta = number_box("", lambda delta: shared.set_delta(check_delta(delta)))
        self.delta.setToolTip(
            tr("The coefficient of fluctuation: how much the speed may swing, as a share of its mean")
        )
        self.loads = QPushButton(tr("Motor and loads"))
        self.loads.setMenu(menu := QMenu(self.loads))
        self.offer, self.give_masses = QWidget(), QPushButton(tr("Give them uniform masses"))
        self.message = Message()
        self._stack.addWidget(self.message)
        self._owed: Callable[[], None] | None = None
        self._resting = QTimer(self, singleShot=True, interval=_RESTLESS_MS)
        self._resting.timeout.connect(self._catch_up)
        self._lay_out()
        self.tabs.currentChanged.connect(self.invalidate)
        self.true_motion.clicked.connect(shared.switch)
        self.give_masses.clicked.connect(self._give_masses)
        shared.changed.connect(self.invalidate)
        menu.aboutToShow.connect(lambda: self._list_parts(menu))

    @property
    def page(self) -> Page[Any]:
        """The page whose tab is chosen."""
        return self.pages[self.tabs.currentIndex()]

    def invalidate(self) -> None:
        document = self.context.document
        if document.mechanism is not document.committed and self._resting.isActive():
            self.page.result, self._owed = None, self.invalidate
        else:
            self._resting.stop()
            self._owed = None
            super().invalidate()

    def refresh(self) -> None:
        context, page = self.context, self.page
        analysis, moves = context.document.analysis, context.document.analysis.solver is not None
        self.true_motion.setChecked(context.choices.true_motion)
        self.delta.set_value(context.choices.delta)
        self.offer.setVisible(moves and not massive(analysis.mechanism))
        self.loads.setEnabled(bool(analysis.mechanism.drivers or analysis.mechanism.loads))
        page.result = None
        if not moves or is_unloaded(analysis.mechanism):
            context.tasks.drop(self)
            self.message.setText(
                tr("Nothing acts on the links yet. Give them masses, or add a load.")
                if moves
                else waiting_text(analysis)
            )
            self._stack.setCurrentWidget(self.message)
            return

        def done(result: object) -> None:
            # A hidden panel does not hear of edits, so its task may outlive the mechanism it was for.
            if analysis is context.document.analysis:
                page.result = result
                page.say("")
                page.present(result)
                if late:
                    self.follow()

        self._stack.setCurrentWidget(page)
        late = False
        late = not context.tasks.run(self, tr("Calculating…"), page.work(analysis, context.choices), done, page.say)

    def follow(self) -> None:
        if self.context.playback.playing and self._resting.isActive():
            self._owed = self._owed or self.follow
        elif self.page.result is not None and self.context.playback.motion is not None:
            self.page.follow(self.page.result)
            self._resting.start()

    def mark(self) -> None:
        self.page.mark()

    def _catch_up(self) -> None:
        owed, self._owed = self._owed, None
        if owed is not None:
            owed()

    def _lay_out(self) -> None:
        bar, offered = QHBoxLayout(), QVBoxLayout(self.offer)
        bar.setContentsMargins(6, 2, 6, 4)
        bar.setSpacing(6)
        bar.addWidget(self.true_motion)
        bar.addStretch()
        for widget in (QLabel("δ"), self.delta, self.loads):
            bar.addWidget(widget)
        offered.addWidget(plain_label(no_masses_note()))
        offered.addWidget(self.give_masses, alignment=Qt.AlignmentFlag.AlignLeft)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(bar)
        for part in (self.offer, self.tabs, self._stack):
            layout.addWidget(part, int(part is self._stack))
        self.setMinimumSize(300, 260)

    def _list_parts(self, menu: QMenu) -> None:
        menu.clear()
        mechanism = self.context.document.mechanism
        entries: list[tuple[str, Callable[[QWidget, Context, str], bool], str]] = []
        entries += [(tr("Motor of the driver “{name}”", name=name), edit_motor, name) for name in mechanism.drivers]
        entries += [(tr("Table of the load “{name}”", name=name), edit_load_table, name) for name in mechanism.loads]
        for label, edit, name in entries:
            menu.addAction(label.replace("&", "&&") + "…").triggered.connect(partial(self._open, edit, name))

    def _open(self, edit: Callable[[QWidget, Context, str], bool], name: str, *checked: bool) -> None:
        edit(self, self.context, name)

    def _give_masses(self) -> None:
        document = self.context.document
        document.edit(with_uniform_masses(document.analysis.geometry), tr("Uniform masses"))
        self.context.notice.emit(tr("The links now weigh as steel bars would. Change their masses in Properties."))
