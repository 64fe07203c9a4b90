"""What the pages of the Plans panel share: a row of settings, the figure, and the text under it."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QTabBar

from mechsim.analysis import Analysis
from mechsim.core.errors import MechsimError
from mechsim.core.rich_text import symbol, to_html
from mechsim.core.translation import phrase, tr
from mechsim.drawing.blocks import Block
from mechsim.drawing.labels import LabelMemory
from mechsim.drawing.primitives import Figure
from mechsim.drawing.scales import checked_scale
from mechsim.gui.context import Context
from mechsim.gui.pages import PanelPage
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.widgets.figure_view import FigureView
from mechsim.gui.widgets.layouts import SPACE, extend, holding, tight_column
from mechsim.gui.widgets.message import waiting_text
from mechsim.gui.widgets.number_field import NumberField
from mechsim.gui.widgets.surface import PIXELS_PER_MM

# The titles of the tabs under a figure, with what makes the content of each.
Texts: TypeAlias = Mapping[str, Callable[[], Sequence[Block]]]
# A plan of more points than this cannot be read on a screen, and drawing it would stall the animation.
_MOST_POINTS = 80
# The view that a right click exports, by the index of the plan's scale factor.
_VIEWS = {"l": "positions", "v": "velocity", "a": "acceleration"}


class PlanPage(PanelPage):
    """A plan whose scale factor has the index `index` in `context.choices`, and is measured in `unit`.

    A subclass gives `prepare`, `draw`, `text_source` and `span`, and `texts`: what each tab under the figure shows.
    """

    def __init__(self, context: Context, index: str, unit: str, texts: Texts) -> None:
        super().__init__(context)
        self.view = FigureView(context.selection)
        self.view.exported_as = _VIEWS[index]
        self.content = ContentView(context.selection)
        self.text_tabs = QTabBar(documentMode=True, expanding=False)
        self.scale_field = NumberField("", self._choose_scale, lambda: self._choose_scale(None))
        self.label_sides = LabelMemory()
        self._index, self._texts = index, list(texts.values())
        # The analysis that the page is ready for. The selection may change before a new one is announced.
        self._prepared: Analysis | None = None
        self._written: object = None
        for title in texts:
            self.text_tabs.addTab(title)
        self.text_tabs.currentChanged.connect(self.write)
        self.scale_field.setFixedWidth(72)
        hint = tr("The scale factor, which export and the report follow. Leave it empty to have one chosen.")
        self.scale_field.setToolTip(hint)
        self.scale_field.refused.connect(context.refused)
        self.view.resized.connect(self._resized)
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
        analysis, self._prepared = self.context.document.analysis, None
        self.scale_field.set_value(self.chosen_scale)
        self.scale_field.setPlaceholderText("")
        try:
            analysis.moving()
            if len(self.context.document.mechanism.points) > _MOST_POINTS:
                text = phrase("A plan of over {count} points is too large to follow here. Export it.")
                raise MechsimError(tr(text, count=_MOST_POINTS))
            self.scale_field.setPlaceholderText(f"{self.prepare():g}")
            self._prepared = analysis
        except MechsimError as problem:
            self.say(waiting_text(analysis) if analysis.solver is None else problem)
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
            self.say(problem)
            return False
        return self._ready

    def write(self) -> None:
        """Bring the text under the figure up to date."""
        self._written = self.text_source() if self._ready and not self.view.message else None
        self.content.show_soon(
            lambda: () if self.view.message or not self._ready else self._texts[self.text_tabs.currentIndex()]()
        )

    def say(self, reason: str | MechsimError) -> None:
        self.view.show_message(str(reason))
        self.content.show_blocks(())
        self._written = None

    def _resized(self) -> None:
        if self.isVisible():
            self.changed.emit()

    @property
    def _ready(self) -> bool:
        return self._prepared is self.context.document.analysis

    def _choose_scale(self, scale: float | None) -> None:
        self.context.choose_scale(self._index, None if scale is None else checked_scale(scale, self.span()))
        self.changed.emit()

    def _lay_out(self, unit: str) -> None:
        name = QLabel(f"{to_html(symbol('μ', self._index))} =", textFormat=Qt.TextFormat.RichText)
        self.scale_field.setAccessibleName(tr("Scale factor"))
        extend(self.bar, name, self.scale_field, QLabel(tr(unit)), SPACE)
        self.body.addWidget(self.view)
        self.body.addWidget(holding(tight_column(self.text_tabs, self.content)))
        self.body.setCollapsible(1, True)
        self.body.setSizes([6200, 3800])
