"""The page of the position plan."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QSpinBox

from mechsim.core import limits
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block
from mechsim.drawing.primitives import Box, Figure
from mechsim.drawing.scales import LENGTH_SCALE_UNIT, Projection
from mechsim.editing.values import tidy
from mechsim.gui.context import Context
from mechsim.gui.plans.page import PlanPage
from mechsim.views.plans.position_text import counted_table, counting, position_working
from mechsim.views.plans.positions import PositionPlan, page_scale

# Room round the mechanism for its stands and numbers, in mm.
_MARGIN = 11.0
# A click this near to a numbered place, in mm, goes there.
_REACH = 6.0
_STARTS = ("working", "return")


class PositionPage(PlanPage):
    """The numbered positions, with the present one moving over them. A click on one, or on its row, goes there."""

    plan: PositionPlan

    def __init__(self, context: Context) -> None:
        super().__init__(context, "l", LENGTH_SCALE_UNIT, {tr("Values"): self._values, tr("Working"): self._working})
        self._scale, self._counted = 1.0, 0
        self.count = QSpinBox()
        self.count.setKeyboardTracking(False)
        self.count.setRange(*limits.POSITIONS)
        self.count.setToolTip(tr("The number of positions"))
        self.start = QComboBox()
        self.start.addItems([tr("from the working stroke"), tr("from the other extreme"), tr("from the present")])
        self.start.setToolTip(tr("Which position is number 0"))
        for widget in (self.count, self.start):
            widget.setAccessibleName(widget.toolTip())
            self.bar.addWidget(widget)
        self.count.valueChanged.connect(self._choose_count)
        context.document.chosen.connect(self._follow_count)
        self.start.activated.connect(self._choose_start)
        self.view.clicked.connect(self._go_to_place)
        self.content.row_clicked.connect(self._go_to_row)

    def refresh(self) -> None:
        self.count.setValue(self.context.choices.positions)
        start = self.context.document.mechanism.start
        self.start.setCurrentIndex(_STARTS.index(start) if isinstance(start, str) else len(_STARTS))
        super().refresh()

    def prepare(self) -> float:
        analysis, scheme = self.context.document.analysis, self.context.scheme
        suited, stations = page_scale(scheme.extent), self.context.playback.positions
        self._counted = self.context.choices.positions
        self.start.setEnabled(bool(stations.period))
        self._scale = self.chosen_scale or suited
        width, height = (max(side - 2 * _MARGIN, 10) for side in (self.room.real, self.room.imag))
        filling = Projection.fitting(scheme.extent, width, height, rounded=False).scale or suited
        self.plan = PositionPlan(analysis, scheme, stations, Projection(filling, scheme.extent.center))
        return suited

    def draw(self) -> Figure:
        playback = self.context.playback
        frame = Box(-self.room / 2, self.room / 2)
        return Figure(self.plan.animated(playback.pose, self.label_sides, frame), frame=frame)

    def text_source(self) -> object:
        return self.plan

    def span(self) -> float:
        extent = self.context.scheme.extent
        return abs(extent.high - extent.low)

    def _choose_count(self, count: int) -> None:
        self.context.choose(positions=count)

    def _follow_count(self) -> None:
        if self._ready and self.context.choices.positions != self._counted:
            self.changed.emit()

    def _choose_start(self, index: int) -> None:
        document = self.context.document
        start = _STARTS[index] if index < len(_STARTS) else tidy(self.context.playback.coordinate)
        document.edit(replace(document.committed, start=start), tr("Position 0"))

    def _go_to_place(self, at: complex) -> None:
        if self._ready and (label := self.plan.label_near(at, _REACH)):
            self.context.playback.go_to(label)

    def _go_to_row(self, row: int) -> None:
        if self._ready and not self.text_tabs.currentIndex():
            self.context.playback.go_to(self.plan.positions.all[row].label)

    def _values(self) -> list[Block]:
        analysis = self.context.document.analysis
        return [counting(analysis, self.plan.positions), counted_table(analysis, self.plan.positions)]

    def _working(self) -> list[Block]:
        return position_working(self.context.document.analysis, self._scale)
