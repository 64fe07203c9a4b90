"""The panel itself: what is plotted, against what, and on which of its pages."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QPushButton, QStackedWidget, QTabBar

from mechsim.core.errors import MechsimError
from mechsim.core.rich_text import to_plain
from mechsim.core.translation import listing, tr
from mechsim.drawing.chart import Chart
from mechsim.drawing.tables import Table
from mechsim.gui.context import Context
from mechsim.gui.diagrams.chart_row import ChartRow
from mechsim.gui.diagrams.cycle_page import CycleFigures
from mechsim.gui.diagrams.picker import Picker
from mechsim.gui.panel import Panel
from mechsim.gui.status import ElidedLabel
from mechsim.gui.widgets import layouts
from mechsim.gui.widgets.choice_box import choice_box
from mechsim.gui.widgets.message import Message, waiting_text
from mechsim.gui.widgets.table_view import TableView
from mechsim.views.plots import catalogue
from mechsim.views.plots.catalogue import HODOGRAPH
from mechsim.views.plots.charts import charts, counted_rows, keys_of, shown_series

CHARTS, TABLE, CYCLE = range(3)


class DiagramsPanel(Panel):
    """Plots the selection, the main output if there is none, or the quantities that the user has checked.

    What it plots is kept in the context's `choices`, so that export and the report show the same.
    """

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._picked: tuple[str, ...] = ()
        self._offered: dict[str, str] = {}
        self.tabs = QTabBar(drawBase=False, expanding=False, usesScrollButtons=False)
        for title in (tr("Charts"), tr("Table"), tr("Cycle")):
            self.tabs.addTab(title)
        self.title = ElidedLabel()
        self.choose = QPushButton(tr("Quantities…"))
        self.choose.setToolTip(tr("Choose any quantities to plot"))
        self.against = choice_box(letters=15, hint=tr("What the quantities are plotted against"))
        self.following = QCheckBox(tr("Follow the selection"))
        self.following.setChecked(True)
        self.copy = QPushButton(tr("Copy"))
        self.copy.setToolTip(tr("Copy for a spreadsheet"))
        self.picker = Picker(self)
        self.charts, self.table, self.cycle = ChartRow(context.playback), TableView(), CycleFigures(context)
        self.message = Message()
        self.pages = QStackedWidget()
        self._lay_out()
        self.tabs.currentChanged.connect(self.invalidate)
        self.choose.clicked.connect(self._offer)
        self.picker.picked.connect(self.plot)
        self.against.activated.connect(lambda: self._plot_against(self.against.currentData()))
        self.following.clicked.connect(self._pin)
        self.copy.clicked.connect(self._copy)
        self.table.clicked.connect(lambda index: self._go_to(index.row()))
        context.document.opened.connect(self._take_saved_plot)
        self._take_saved_plot()

    def plot(self, keys: tuple[str, ...]) -> None:
        """Plot the quantities with `keys`, whatever is selected."""
        self._picked = keys
        self.following.setChecked(False)
        self.invalidate()

    def refresh(self) -> None:
        context, page = self.context, self.tabs.currentIndex()
        analysis = context.document.analysis
        self._show_controls(page, analysis.solver is not None)
        if analysis.solver is None:
            self.title.say("")
            self._say(waiting_text(analysis))
            return
        request = catalogue.without_lost(analysis, replace(context.choices, quantities=self._keys()))
        context.document.choose(request)
        nothing = not (request.quantities or self.following.isChecked())
        keys = () if nothing else keys_of(analysis, request)
        self._list_axes(keys)
        request = replace(context.choices, quantities=keys)
        titles = to_plain(listing(catalogue.titles_of(analysis.mechanism, keys), 3))
        self.title.say("" if page == CYCLE else titles)
        if page == CYCLE:
            context.tasks.drop(self)
            self.pages.setCurrentWidget(self.cycle)
            self.cycle.refresh(request.quantities if context.choices.quantities else ())
        elif nothing:
            self._say(tr("Check some quantities to plot, or follow the selection."))
        elif page == CHARTS:
            context.tasks.run(self, tr("Calculating…"), lambda: charts(analysis, request), self._show_charts, self._say)
        else:

            def table() -> Table:
                return shown_series(analysis, request, counted_rows(analysis))

            context.tasks.run(self, tr("Calculating…"), table, self._show_table, self._say)

    def follow(self) -> None:
        analysis, playback = self.context.document.analysis, self.context.playback
        if analysis.solver is not None and self.pages.currentWidget() is self.table:
            at, period = counted_rows(analysis), analysis.motion().at[-1] * analysis.solver.cycle.closed
            row = abs(
                abs(at - analysis.counting().origin) - analysis.counting().gone(playback.coordinate, period)
            ).argmin()
            self.table.mark_row(int(row), scroll=not playback.playing)

    def mark(self) -> None:
        if self.context.document.analysis.solver is not None and self._keys() != self.context.choices.quantities:
            self.invalidate()

    def _take_saved_plot(self) -> None:
        self._picked = self.context.choices.quantities
        self.following.setChecked(not self._picked)

    def _lay_out(self) -> None:
        controls = self.copy, self.following, self.choose, self.against, self.cycle.choice
        bar = layouts.row(self.tabs, self.title, *controls, grow=self.title, margins=(4, 0, 6, 2), spacing=6)
        for page in (self.charts, self.table, self.cycle, self.message):
            self.pages.addWidget(page)
        self.setLayout(layouts.tight_column(bar, self.pages, grow=self.pages))
        self.setMinimumSize(420, 120)

    def _show_controls(self, page: int, moving: bool) -> None:
        self.copy.setVisible(page == TABLE)
        self.cycle.choice.setVisible(page == CYCLE)
        for control in (self.following, self.choose, self.against):
            control.setVisible(page != CYCLE)
        for widget in (self.copy, self.following, self.choose, self.against, self.cycle.choice):
            widget.setEnabled(moving)

    def _keys(self) -> tuple[str, ...]:
        if self.following.isChecked():
            return catalogue.keys_for(self.context.document.analysis, self.context.selection.refs)
        return self._picked

    def _list_axes(self, keys: tuple[str, ...]) -> None:
        """Offer the input, time, hodographs and each plotted quantity as the x axis."""
        plotted = catalogue.find(self.context.document.mechanism, keys)
        offered = {"input": tr("against the input"), "time": tr("against time")}
        if any(quantity.across for quantity in plotted):
            offered[HODOGRAPH] = tr("as hodographs")
        offered |= {q.key: tr("against {quantity}", quantity=to_plain(q.symbol)) for q in plotted if len(plotted) > 1}
        if self.context.choices.against not in offered:
            self.context.choose(against="input")
        if offered != self._offered:
            self._offered = offered
            self.against.clear()
            for key, text in offered.items():
                self.against.addItem(text, key)
        self.against.setCurrentIndex(self.against.findData(self.context.choices.against))

    def _plotted(self) -> tuple[str, ...]:
        analysis, choices = self.context.document.analysis, self.context.choices
        return keys_of(analysis, choices) if self.following.isChecked() else choices.quantities

    def _offer(self) -> None:
        mechanism = self.context.document.mechanism
        self.picker.offer(catalogue.subjects(mechanism), {q.key for q in catalogue.find(mechanism, self._plotted())})
        self.picker.pop_up(self.choose)

    def _pin(self) -> None:
        self._picked = keys_of(self.context.document.analysis, self.context.choices)
        self.invalidate()

    def _plot_against(self, key: str) -> None:
        self.context.choose(against=key)
        self.invalidate()

    def _copy(self) -> None:
        self.table.copy()
        self.context.notice.emit(tr("The table is on the clipboard. Paste it into a spreadsheet."))

    def _go_to(self, row: int) -> None:
        if (analysis := self.context.document.analysis).solver is not None and row < len(analysis.motion()):
            self.context.playback.pause()
            self.context.playback.seek(float(counted_rows(analysis)[row]))

    def _show_charts(self, found: list[Chart]) -> None:
        self.charts.show_charts(found)
        self.pages.setCurrentWidget(self.charts)

    def _show_table(self, table: Table) -> None:
        self.table.show_table(table)
        self.pages.setCurrentWidget(self.table)
        self.follow()

    def _say(self, reason: str | MechsimError) -> None:
        self.context.tasks.drop(self)
        self.message.setText(str(reason))
        self.pages.setCurrentWidget(self.message)
