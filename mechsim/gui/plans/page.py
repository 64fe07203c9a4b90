"""What the pages of the Plans panel share: a row of settings, the figure, and the text under it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TypeAlias

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSplitter, QTabBar, QVBoxLayout, QWidget

from mechsim.analysis import Analysis
from mechsim.core.errors import MechsimError
from mechsim.core.rich_text import symbol, to_html
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block
from mechsim.drawing.labels import LabelMemory
from mechsim.drawing.primitives import Figure
from mechsim.gui.context import Context
from mechsim.gui.panel import Panel
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.widgets.figure_view import FigureView
from mechsim.gui.widgets.message import waiting_text
from mechsim.gui.widgets.number_field import NumberField
from mechsim.gui.widgets.surface import PIXELS_PER_MM
from mechsim.views.plans.plan_figure import checked_scale

# The titles of the tabs under a figure, with what makes the content of each.
Texts: TypeAlias = Mapping[str, Callable[[], Sequence[Block]]]
# A plan of more points than this cannot be read on a screen, and drawing it would stall the animation.
_MOST_POINTS = 80


class Page(Panel):
    """A plan whose scale factor has the index `index` in `context.choices`, and is measured in `unit`.

    A subclass gives `prepare`, `draw`, `text_source` and `span`, and `texts`: what each tab under the figure shows.
    """

    def __init__(self, context: Context, index: str, unit: str, texts: Texts) -> None:
        super().__init__(context)
        self.view = FigureView(context.selection)
        self.content = ContentView(context.selection)
        self.text_tabs = QTabBar(documentMode=True, expanding=False)
        self.scale_field = NumberField("", self._choose_scale, lambda: self._choose_scale(None))
        self.settings = QHBoxLayout()
        self.label_sides = LabelMemory()
        self._index, self._texts = index, list(texts.values())
        # The analysis that the page is ready for. The selection may change before a new one is announced.
        self._prepared: Analysis | None = None
        self._written: object = None
        for title in texts:
            self.text_tabs.addTab(title)
        self.text_tabs.currentChanged.connect(self.write)
        self.scale_field.setFixedWidth(72)
        self.scale_field.setToolTip(
            tr("The scale factor, which export and the report follow. Leave it empty to have one chosen.")
        )
        self.scale_field.refused.connect(context.refused)
        context.playback.toggled.connect(self._moved)
        self.view.installEventFilter(self)
        self._lay_out(unit)

    @property
    def chosen_scale(self) -> float | None:
        """The scale factor that the user has set."""
        return self.context.choices.scales.get(self._index)

    @property
    def room(self) -> complex:
        """The size of the figure's view in mm."""
        return complex(self.view.width(), self.view.height()) / PIXELS_PER_MM

    def prepare(self) -> float:
        """Work out what holds for the whole cycle, and give the scale factor that suits it. May raise."""
        raise NotImplementedError

    def draw(self) -> Figure:
        """The figure in the present position. May raise."""
        raise NotImplementedError

    def text_source(self) -> object:
        """All that the text in sight depends on. Setting text is slow, so it is done only when this changes."""
        raise NotImplementedError

    def span(self) -> float:
        """About how large the plan is, in its own unit."""
        raise NotImplementedError

    def refresh(self) -> None:
        self._prepared = None
        self.scale_field.set_value(self.chosen_scale)
        self.scale_field.setPlaceholderText("")
        try:
            self.context.document.analysis.moving()
            if len(self.context.document.mechanism.points) > _MOST_POINTS:
                message = tr(
                    "A plan of over {count} points is too large to follow here. Export it.", count=_MOST_POINTS
                )
                raise MechsimError(message)
            self.scale_field.setPlaceholderText(f"{self.prepare():g}")
            self._prepared = self.context.document.analysis
        except MechsimError as problem:
            self._say(waiting_text(self.context.document.analysis) if self._still else str(problem))
        self.scale_field.setEnabled(self._ready)

    def follow(self) -> None:
        if self.redraw() and self._written != self.text_source():
            self.write()

    def redraw(self) -> bool:
        """Show the figure again, and say whether there is one."""
        try:
            if self._ready:
                self.view.show_figure(self.draw())
        except MechsimError as problem:
            self._say(str(problem))
            return False
        return self._ready

    def write(self) -> None:
        """Bring the text under the figure up to date."""
        self._written = self.text_source() if self._ready and not self.view.message else None
        self.content.show_soon(
            lambda: () if self.view.message or not self._ready else self._texts[self.text_tabs.currentIndex()]()
        )

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and self.isVisible():
            self.invalidate()
        return False

    @property
    def _ready(self) -> bool:
        return self._prepared is self.context.document.analysis

    @property
    def _still(self) -> bool:
        return self.context.document.analysis.solver is None

    def _say(self, message: str) -> None:
        self.view.show_message(message)
        self.content.show_blocks(())
        self._written = None

    def _choose_scale(self, scale: float | None) -> None:
        scales = {index: value for index, value in self.context.choices.scales.items() if index != self._index}
        if scale is not None:
            scales[self._index] = checked_scale(scale, self.span())
        self.context.choices = replace(self.context.choices, scales=scales)
        self.invalidate()

    def _lay_out(self, unit: str) -> None:
        name = QLabel(f"{to_html(symbol('μ', self._index))} =", textFormat=Qt.TextFormat.RichText)
        self.scale_field.setAccessibleName(tr("Scale factor"))
        self.settings.setContentsMargins(8, 4, 8, 4)
        self.settings.setSpacing(6)
        for widget in (name, self.scale_field, QLabel(tr(unit))):
            self.settings.addWidget(widget)
        self.settings.addStretch()
        text, splitter = QWidget(), QSplitter(Qt.Orientation.Vertical)
        column, layout = QVBoxLayout(text), QVBoxLayout(self)
        for box in (column, layout):
            box.setContentsMargins(0, 0, 0, 0)
            box.setSpacing(0)
        column.addWidget(self.text_tabs)
        column.addWidget(self.content)
        splitter.addWidget(self.view)
        splitter.addWidget(text)
        splitter.setCollapsible(0, False)
        splitter.setSizes([6200, 3800])
        layout.addLayout(self.settings)
        layout.addWidget(splitter, 1)
