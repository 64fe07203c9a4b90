"""The Forces panel, and its pages that cover the whole cycle."""

from collections.abc import Callable
from functools import partial
from typing import TypeAlias

import numpy as np
from PySide6.QtWidgets import QCheckBox, QLabel, QPushButton

from mechsim.analysis import Analysis
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Paragraph
from mechsim.drawing.chart import Chart
from mechsim.dynamics.balancing import Balance, check_choices
from mechsim.gui.context import Context
from mechsim.gui.dynamics.pages import ChartsPage, LoadsPanel, number_box
from mechsim.gui.dynamics.position_pages import GroupsPage, LeverPage, WorkingPage
from mechsim.gui.widgets.choice_box import choice_box, offer
from mechsim.gui.widgets.layouts import SPACE, extend, row
from mechsim.model.mechanism import PAIR_TABLES
from mechsim.views.dynamics_tables import peak_tables
from mechsim.views.kinetostatics import charts as force_charts
from mechsim.views.notes import notes, period_notes
from mechsim.views.request import Request

# Charts, and what makes the text under them.
_Plotted: TypeAlias = tuple[list[Chart], Callable[[], list[Block]]]
EFFORT, SHAKING, SHAKING_PATH, FIRST_PAIR = range(4)


class ForcesPanel(LoadsPanel):
    """The force analysis of the present position and of the cycle, and counterweights."""

    def __init__(self, context: Context) -> None:
        self.groups, self.lever, self.working = GroupsPage(context), LeverPage(context), WorkingPage(context)
        self.cycle, self.balancing = CyclePage(context), BalancingPage(context)
        position = {tr("Groups"): self.groups, tr("Lever"): self.lever, tr("Working"): self.working}
        super().__init__(context, {**position, tr("Cycle"): self.cycle, tr("Counterweights"): self.balancing})


class CyclePage(ChartsPage[_Plotted]):
    """The effort, the shaking of the frame, or one pair's reaction over the cycle. It follows a selected pair."""

    def __init__(self, context: Context) -> None:
        super().__init__(context, 2)
        self.choice = choice_box()
        self.bar.addWidget(self.choice)
        self.choice.activated.connect(self.changed)

    def work(self, analysis: Analysis, request: Request) -> Callable[[], _Plotted]:
        pairs = list(analysis.mechanism.pairs)
        general = [tr("Effort of the drivers"), tr("Shaking force and moment"), tr("Hodograph of the shaking force")]
        offer(self.choice, general + [tr("Reaction in {pair}", pair=pair) for pair in pairs])
        choice = self.choice.currentIndex()

        def work() -> _Plotted:
            forces = analysis.cycle_forces(request.true_delta)
            if choice == EFFORT:
                charts = force_charts.effort_charts(forces)
            elif choice < FIRST_PAIR:
                charts = force_charts.shaking_charts(forces)[2 * (choice == SHAKING_PATH) :]
            else:
                charts = force_charts.reaction_charts(forces, pairs[choice - FIRST_PAIR])

            def text() -> list[Block]:
                warnings = [Paragraph(note, True) for note in notes(forces)]
                periods = map(Paragraph, period_notes(analysis.mechanism))
                return [
                    *warnings,
                    *force_charts.friction_lines(forces),
                    *peak_tables(forces, analysis.counting()),
                    *periods,
                ]

            return [chart for chart in charts if any(np.isfinite(curve.y).any() for curve in chart.curves)], text

        return work

    def present(self, result: _Plotted) -> None:
        self.plot(result[0])
        self.content.show_soon(result[1])

    def show_selection(self, result: _Plotted) -> None:
        pairs = list(self.context.document.mechanism.pairs)
        tables = ("points", *PAIR_TABLES)
        chosen = [ref.name for ref in self.context.selection.refs if ref.table in tables and ref.name in pairs]
        if chosen:
            self.choice.setCurrentIndex(FIRST_PAIR + pairs.index(chosen[0]))
            self.changed.emit()


class BalancingPage(ChartsPage[Balance]):
    """Counterweights for a share of the shaking force, shown before and after, and applied as one edit."""

    def __init__(self, context: Context) -> None:
        super().__init__(context, 2, (180, 150))
        self._share, self._arm = 1.0, 0.5
        self.share = number_box("%", lambda value: self._choose(value / 100, self._arm))
        self.arm = number_box("%", lambda value: self._choose(self._share, value / 100))
        self.arm.setToolTip(tr("The distance of a counterweight from its hinge, as a share of the link's length"))
        self.pivoted = QCheckBox(tr("Only on links hinged to the frame"))
        self.apply = QPushButton(tr("Add the counterweights to the links"))
        extend(self.bar, QLabel(tr("Share")), self.share, QLabel(tr("Arm")), self.arm, SPACE)
        self.column.addLayout(row(SPACE, self.apply, margins=(6, 4, 6, 4)))
        self.column.insertLayout(1, row(self.pivoted, margins=(6, 0, 6, 4)))
        self.pivoted.clicked.connect(self.changed)
        self.apply.clicked.connect(self._apply)

    def work(self, analysis: Analysis, request: Request) -> Callable[[], Balance]:
        self.share.set_value(100 * self._share)
        self.arm.set_value(100 * self._arm)
        return partial(analysis.balance, self._share, self._arm, self.pivoted.isChecked())

    def present(self, result: Balance) -> None:
        self.apply.setEnabled(bool(result.counterweights))
        self.plot(force_charts.balance_charts(self.context.document.analysis.moving()[0], result))
        self.content.show_soon(lambda: force_charts.balance_lines(result))

    def _choose(self, share: float, arm: float) -> None:
        check_choices(share, arm)
        self._share, self._arm = share, arm
        self.changed.emit()

    def _apply(self) -> None:
        if self.result is not None:
            notice = tr("The counterweights are now part of their links' masses.")
            self.commit(self.result.mechanism, tr("Counterweights"), notice)
