import pytest

from mechsim.gui.features import new_window
from tests import reference


@pytest.fixture
def window(qtbot, monkeypatch):
    """An empty, shown window of a small laptop's size, in which calculations end before the call returns."""
    monkeypatch.setattr("mechsim.gui.tasks.PATIENCE", 60)
    made = new_window()
    qtbot.addWidget(made, before_close_func=lambda widget: widget.close_guards.clear())
    made.resize(1366, 740)
    with qtbot.waitExposed(made):
        made.show()
    made.activateWindow()
    return made


@pytest.fixture
def opened(window):
    """Open a reference case in the window, paused in its drawn pose."""

    def open_case(name):
        window.context.document.open(reference.mechanism(name))
        return window

    return open_case
