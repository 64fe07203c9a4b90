"""What a plan gives, as tables and as a section of the report."""

from dataclasses import dataclass

from mechsim.analysis import Analysis
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Formula, Paragraph
from mechsim.drawing.primitives import Figure
from mechsim.drawing.tables import Cell, Table
from mechsim.model import FRAME
from mechsim.views.plans.naming import Naming, sense
from mechsim.views.plans.plan_figure import noise, plan_figure
from mechsim.views.plans.polygon import Order, Plan
from mechsim.views.plans.working import working
from mechsim.views.request import Request


def plan_tables(plan: Plan, scale: float) -> list[Table]:
    """Each vector with its segment at `scale` and its value, and each link's ω or ε with its sense."""
    naming, mechanism = Naming(plan), plan.planner.mechanism
    quantity = naming.quantity
    vectors: list[list[Cell]] = [
        [naming.of_vector(vector), naming.letters.segment(vector.tail, vector.head), size / scale, size]
        for vector, value in plan.arrows.items()
        for size in [plan.size(value)]
    ]
    links: list[list[Cell]] = [
        [mechanism.title(link), abs(plan.rate(link)), sense(plan.rate(link))]
        for link in mechanism.links
        if link != FRAME
    ]
    value = tr("Value, {unit}", unit=tr(quantity.unit))
    rate = f"{quantity.rate}, {tr(quantity.rate_unit)}"
    return [
        Table(tr("Vectors of the plan"), [tr("Vector"), tr("Segment"), tr("Length, mm"), value], vectors),
        Table(tr("Turning of the links"), [tr("Link"), rate, tr("Sense")], links),
    ]


@dataclass(frozen=True)
class PlanView:
    """The view of the velocity plan (`order` 1) or of the acceleration plan (2)."""

    order: Order

    def figure(self, analysis: Analysis, request: Request) -> Figure:
        """The plan with its scheme, true to scale."""
        return plan_figure(analysis, request, self.order).figure

    def tables(self, analysis: Analysis, request: Request) -> list[Table]:
        """The segments of that figure with their values, and the turning of the links."""
        plan, scale, _ = plan_figure(analysis, request, self.order)
        return plan_tables(plan, scale)

    def section(self, analysis: Analysis, request: Request) -> list[Block]:
        """The figure, its working group by group, and its tables."""
        plan, scale, figure = plan_figure(analysis, request, self.order)
        naming = Naming(plan)
        text = tr(
            "Absolute vectors start at the pole {pole}, and relative ones join the images of points. "
            "Segments of the plan are in millimetres, and lengths of links in metres.",
            pole=naming.letters.image(None),
        )
        blocks: list[Block] = [figure, Paragraph(text), Formula(naming.quantity.scale_line(scale))]
        if not any(driver.rpm or driver.speed or not driver.steady for driver in analysis.mechanism.drivers.values()):
            blocks.append(Paragraph(tr("The driver's speed is zero, so every image is in the pole."), warning=True))
        elif analysis.mechanism.timed and max(map(abs, plan.images.values())) <= noise(analysis, self.order):
            text = tr("At this instant every image is in the pole. Choose a time within a phase that moves.")
            blocks.append(Paragraph(text, warning=True))
        return [*blocks, *working(plan, scale), *plan_tables(plan, scale)]
