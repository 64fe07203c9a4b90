"""The Plans panel: one page for each plan. Only the page in sight does any work."""

from PySide6.QtWidgets import QTabWidget, QVBoxLayout

from mechsim.figures.plans.polygon import ACCELERATION, VELOCITY
from mechsim.gui.bench import Bench
from mechsim.gui.panel import Panel
from mechsim.gui.plans.position_page import PositionPage
from mechsim.gui.plans.vector_page import VectorPage
from mechsim.i18n import tr


class PlansPanel(Panel):
    """Tabs for the `velocity`, `acceleration` and `positions` pages, each a panel of its own."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self.velocity = VectorPage(bench, VELOCITY)
        self.acceleration = VectorPage(bench, ACCELERATION)
        self.positions = PositionPage(bench)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.velocity, tr("Velocities"))
        self.tabs.addTab(self.acceleration, tr("Accelerations"))
        self.tabs.addTab(self.positions, tr("Positions"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.tabs)
