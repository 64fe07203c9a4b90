"""The figures of the cycle, for an output of the user's choice."""

from functools import partial
from itertools import zip_longest

from mechsim.analysis import Analysis
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Paragraph
from mechsim.drawing.tables import Table
from mechsim.gui.context import Context
from mechsim.gui.throttle import READABLE_MS, Throttle
from mechsim.gui.widgets.choice_box import choice_box, offer
from mechsim.gui.widgets.content_view import ContentView
from mechsim.kinematics.metrics import Output, extremes
from mechsim.model import FRAME, Mechanism
from mechsim.views.motion_tables import cycle_table
from mechsim.views.plots.catalogue import main_output


class CycleFigures(ContentView):
    """Shows the figures for the output in `choice`, a box that the panel puts in its bar."""

    def __init__(self, context: Context) -> None:
        super().__init__(context.selection)
        self._context = context
        self._outputs: list[Output] = []
        self._plotted: tuple[str, ...] | None = None
        self._calculating = Throttle(self, READABLE_MS)
        self.choice = choice_box(letters=24, hint=tr("The output whose stroke and extreme positions are shown"))
        self.choice.activated.connect(lambda: self._calculating.now(self._calculate))

    def refresh(self, plotted: tuple[str, ...]) -> None:
        """Show the present analysis. When other keys come to be `plotted`, their part becomes the output."""
        analysis = self._context.document.analysis
        offered = _offered(analysis.mechanism)
        output = self._outputs[self.choice.currentIndex()] if self._outputs else None
        if plotted != self._plotted or output not in offered:
            output = next((o for key in plotted for o in offered if _belongs(key, o)), None) or main_output(analysis)
        offer(self.choice, list(offered.values()))
        self._outputs, self._plotted = list(offered), plotted
        self.choice.setCurrentIndex(self._outputs.index(output) if output in offered else 0)
        self._calculating.soon(self._calculate)

    def _calculate(self) -> None:
        analysis, output = self._context.document.analysis, self._outputs[self.choice.currentIndex()]
        if analysis.solver is not None and output in _offered(analysis.mechanism):
            work = partial(_figures, analysis, output)
            self._context.tasks.run(self, tr("Calculating…"), work, self.show_blocks, self._warn)

    def _warn(self, problem: Exception) -> None:
        self.show_blocks([Paragraph(str(problem), warning=True)])


def _offered(mechanism: Mechanism) -> dict[Output, str]:
    found = {Output("slider", name): tr("Sliding in {name}", name=name) for name in mechanism.guided}
    found |= {Output("link", k): tr("Link {name}", name=mechanism.title(k)) for k in mechanism.links if k != FRAME}
    for name, links in mechanism.holders.items():
        if FRAME not in links:
            found |= {Output(axis, name): f"{tr('Point {name}', name=name)}, {axis}" for axis in ("x", "y")}
    return found


def _belongs(key: str, output: Output) -> bool:
    part = f"{'point' if output.kind in ('x', 'y') else output.kind}s.{output.name}"
    owner, _, field = key.rpartition(".")
    return key == part or (owner == part and not (output.kind == "x" and field.endswith("y")))


def _figures(analysis: Analysis, output: Output) -> list[Block]:
    """The cycle's table in two halves side by side, since the panel is wide and low."""
    solver, _ = analysis.moving()
    found = extremes(solver, output)
    table = cycle_table(solver, found)
    half = (len(table.rows) + 1) // 2
    rows = [[*left, *right] for left, right in zip_longest(table.rows[:half], table.rows[half:], fillvalue=("", ""))]
    note = tr("This output has no extreme positions: it stands still, or turns round and round.")
    return [Table("", [*table.columns] * 2, rows), *([] if found else [Paragraph(note)])]
