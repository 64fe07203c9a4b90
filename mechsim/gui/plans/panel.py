"""The Plans panel: one page for each plan. Only the page in sight does any work."""

from PySide6.QtWidgets import QTabWidget, QVBoxLayout

from mechsim.core.translation import tr
from mechsim.gui.context import Context
from mechsim.gui.panel import Panel
from mechsim.gui.plans.position_page import PositionPage
from mechsim.gui.plans.vector_page import VectorPage
from mechsim.views.plans.polygon import ACCELERATION, VELOCITY


class PlansPanel(Panel):
    """Tabs for the `velocity`, `acceleration` and `positions` pages, each a panel of its own."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.velocity = VectorPage(context, VELOCITY)
        self.acceleration = VectorPage(context, ACCELERATION)
        self.positions = PositionPage(context)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.velocity, tr("Velocities"))
        self.tabs.addTab(self.acceleration, tr("Accelerations"))
        self.tabs.addTab(self.positions, tr("Positions"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.tabs)
