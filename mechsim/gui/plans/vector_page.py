"""The page of the velocity plan or of the acceleration plan."""

from PySide6.QtWidgets import QCheckBox

from mechsim.core.translation import tr
from mechsim.drawing.primitives import Figure
from mechsim.gui.context import Context
from mechsim.gui.plans.page import PlanPage, Texts
from mechsim.views.plans.equations import equations
from mechsim.views.plans.live import LivePlan
from mechsim.views.plans.naming import QUANTITIES
from mechsim.views.plans.plan_figure import plan_at
from mechsim.views.plans.polygon import Order, Plan, Planner
from mechsim.views.plans.tables import plan_tables
from mechsim.views.plans.working import working

# With more relative vectors than this, their symbols would crowd a panel.
_MOST_CAPTIONS = 12


class VectorPage(PlanPage):
    """The live `plan`, over its tables, its equations or its working. A marked link's vectors show their symbols."""

    live: LivePlan
    plan: Plan

    def __init__(self, context: Context, order: Order) -> None:
        texts: Texts = {
            tr("Equations"): lambda: equations(self.plan),
            tr("Values"): lambda: plan_tables(self.plan, self.scale),
            tr("Working"): lambda: working(self.plan, self.scale),
        }
        super().__init__(context, QUANTITIES[order].letter, QUANTITIES[order].scale_unit, texts)
        self._order = order
        self._planner: Planner | None = None
        self.close_up = QCheckBox(tr("Close-up when paused"))
        self.close_up.setChecked(True)
        hint = tr("Fill the view with the present plan. While it plays, one view holds the whole cycle.")
        self.close_up.setToolTip(hint)
        self.close_up.toggled.connect(self.redraw)
        self.bar.addWidget(self.close_up)
        context.selection.hover_changed.connect(self.mark)

    @property
    def scale(self) -> float:
        """The scale factor in use."""
        return self.chosen_scale or self.live.scale

    def prepare(self) -> float:
        self.live = LivePlan(self.context.document.analysis, self._order, self._planner)
        self._planner = self.live.planner
        return self.live.scale

    def draw(self) -> Figure:
        motion, close_up = self.context.playback.motion, self.close_up.isChecked() and not self.context.playback.playing
        assert motion is not None
        self.plan = plan_at(self.live.planner, self.context.document.analysis, motion)
        marked = [ref.name for ref in self.context.selection.marks() if ref.table == "links"]
        captioned = None if close_up and len(self.plan.relative) <= _MOST_CAPTIONS else marked
        return self.live.figure(self.plan, self.room, self.chosen_scale, close_up, captioned, self.label_sides)

    def text_source(self) -> object:
        return (self.live, self.plan.routes) if self.text_tabs.currentIndex() == 0 else self.plan

    def span(self) -> float:
        return abs(self.live.extent.high - self.live.extent.low)

    def mark(self) -> None:
        if self.isVisible():
            self.redraw()
