"""The page of the position plan."""

from PySide6.QtWidgets import QComboBox, QSpinBox

from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block
from mechsim.drawing.primitives import Box, Figure
from mechsim.drawing.scales import LENGTH_SCALE_UNIT, Projection
from mechsim.gui.context import Context
from mechsim.gui.plans.page import PlanPage
from mechsim.views.plans.numbered_positions import POSITIONS_RANGE, numbered_positions
from mechsim.views.plans.position_text import counting, position_tables, position_working
from mechsim.views.plans.positions import PositionPlan, page_scale

# Room round the mechanism for its stands and numbers, in mm.
_MARGIN = 11.0


class PositionPage(PlanPage):
    """The numbered positions, with the present one moving over them.

    Positions that are counted from the present one stay put while the animation plays.
    """

    plan: PositionPlan

    def __init__(self, context: Context) -> None:
        super().__init__(context, "l", LENGTH_SCALE_UNIT, {tr("Values"): self._values, tr("Working"): self._working})
        self._scale, self._counted_at = 1.0, 0.0
        self.count = QSpinBox()
        self.count.setKeyboardTracking(False)
        self.count.setRange(*POSITIONS_RANGE)
        self.count.setToolTip(tr("The number of positions"))
        self.start = QComboBox()
        self.start.addItems([tr("from an extreme"), tr("from the present")])
        self.start.setToolTip(tr("Which position is number 0"))
        for widget in (self.count, self.start):
            widget.setAccessibleName(widget.toolTip())
            self.bar.addWidget(widget)
        self.count.valueChanged.connect(lambda count: self._choose(count, context.choices.from_present))
        self.start.currentIndexChanged.connect(lambda index: self._choose(context.choices.positions, bool(index)))

    def refresh(self) -> None:
        self.count.setValue(self.context.choices.positions)
        self.start.setCurrentIndex(self.context.choices.from_present)
        super().refresh()

    def prepare(self) -> float:
        analysis, scheme, choices = self.context.document.analysis, self.context.scheme, self.context.choices
        self._counted_at, suited = self.context.playback.coordinate, page_scale(scheme.extent)
        self._scale = self.chosen_scale or suited
        stations = numbered_positions(analysis, choices.positions, self._counted_at, choices.from_present)
        width, height = (max(side - 2 * _MARGIN, 10) for side in (self.room.real, self.room.imag))
        filling = Projection.fitting(scheme.extent, width, height, rounded=False).scale or suited
        self.plan = PositionPlan(analysis, scheme, stations, Projection(filling, scheme.extent.center))
        return suited

    def draw(self) -> Figure:
        playback = self.context.playback
        counts_from_here = self.context.choices.from_present or self.context.document.analysis.extremes is None
        if counts_from_here and not playback.playing and playback.coordinate != self._counted_at:
            self.prepare()
        frame = Box(-self.room / 2, self.room / 2)
        return Figure(self.plan.animated(playback.pose, self.label_sides, frame), frame=frame)

    def text_source(self) -> object:
        return self.plan

    def span(self) -> float:
        extent = self.context.scheme.extent
        return abs(extent.high - extent.low)

    def _choose(self, count: int, from_present: bool) -> None:
        if (count, from_present) != (self.context.choices.positions, self.context.choices.from_present):
            self.context.choose(positions=count, from_present=from_present)
            self.changed.emit()

    def _values(self) -> list[Block]:
        analysis = self.context.document.analysis
        return [counting(analysis, self.plan.positions), *position_tables(analysis, self.plan.positions)[:1]]

    def _working(self) -> list[Block]:
        return position_working(self.context.document.analysis, self._scale)
