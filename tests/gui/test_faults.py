import subprocess
import sys

import mechsim
from mechsim.drawing.chart import Chart, Curve
from mechsim.gui.widgets.chart_view import ChartView

FAULT_WHILE_SHOWING = """
import os
from PySide6.QtCore import QTimer
from mechsim.gui import app, crashes, features, panel

def start(*given, start=app.start):
    window = start(*given)
    panel.Panel.showEvent = lambda self, event: [][0]
    QTimer.singleShot(0, window.docks["plans"].reveal)
    return window

app.start = start
crashes._show = lambda details: (print(details, flush=True), os._exit(0))
app.launch(None)
"""


def test_a_fault_in_an_event_handler_is_reported_and_does_not_end_the_program():
    done = subprocess.run([sys.executable, "-c", FAULT_WHILE_SHOWING], capture_output=True, timeout=60, check=False)
    assert (done.returncode, b"IndexError" in done.stdout) == (0, True)


def test_charts_that_come_faster_than_they_are_painted_keep_their_legend_right(window, qtbot):
    at = mechsim.solve(mechsim.load("shaper"), steps=12).at
    view = ChartView(window.context.playback)
    qtbot.addWidget(view)
    view.show_chart(Chart("", "x", "y", [Curve(label, at, at) for label in "abc"]))
    view.readout()
    for _ in range(2):
        view.show_chart(Chart("", "x", "y", [Curve("d", at, at)]))
    assert [entry.text for entry in view.readout()] == ["d"]
