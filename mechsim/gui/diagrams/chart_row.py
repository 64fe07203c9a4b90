"""Charts side by side."""

from collections.abc import Sequence

from PySide6.QtWidgets import QFrame, QScrollArea

from mechsim.drawing.chart import Chart
from mechsim.gui.playback import Playback
from mechsim.gui.widgets.chart_view import ChartView
from mechsim.gui.widgets.layouts import holding, row

_LEAST_WIDTH = 240


class ChartRow(QScrollArea):
    """Shows any number of charts at equal widths, and scrolls if they do not fit."""

    def __init__(self, playback: Playback) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.views: list[ChartView] = []
        self._playback = playback
        self._layout = row(margins=(0, 0, 0, 0), spacing=1)
        self.setWidget(holding(self._layout))

    def show_charts(self, charts: Sequence[Chart]) -> None:
        """Plot `charts` in place of the last ones."""
        while len(self.views) > len(charts):
            view = self.views.pop()
            view.hide()
            view.deleteLater()
        while len(self.views) < len(charts):
            self.views.append(ChartView(self._playback))
            self.views[-1].setMinimumWidth(_LEAST_WIDTH)
            self._layout.addWidget(self.views[-1], 1)
        for view, chart in zip(self.views, charts, strict=True):
            view.setAccessibleName(chart.title)
            view.show_chart(chart)
