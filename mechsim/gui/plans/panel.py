"""The Plans panel: one page for each plan. Only the page in sight does any work."""

from mechsim.core.translation import tr
from mechsim.gui.context import Context
from mechsim.gui.pages import PagedPanel
from mechsim.gui.plans.page import PlanPage
from mechsim.gui.plans.position_page import PositionPage
from mechsim.gui.plans.vector_page import VectorPage
from mechsim.views.plans.polygon import ACCELERATION, VELOCITY


class PlansPanel(PagedPanel[PlanPage]):
    """The plans of velocities, accelerations and positions."""

    def __init__(self, context: Context) -> None:
        pages = {
            tr("Velocities"): VectorPage(context, VELOCITY),
            tr("Accelerations"): VectorPage(context, ACCELERATION),
            tr("Positions"): PositionPage(context),
        }
        super().__init__(context, pages)
        context.playback.toggled.connect(self._moved)
