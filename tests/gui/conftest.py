import pytest

from mechsim.gui.features import new_window
from tests import reference
from tests.gui.threads import deliver_late, settle


@pytest.fixture
def window(qtbot, monkeypatch):
    """An empty, shown window of a small laptop's size. Every result comes from a thread: `settle` waits for it."""
    deliver_late(monkeypatch)
    made = new_window()
    qtbot.addWidget(made, before_close_func=lambda widget: widget.close_guards.clear())
    made.resize(1366, 740)
    with qtbot.waitExposed(made):
        made.show()
    made.activateWindow()
    settle()
    return made


@pytest.fixture
def opened(window):
    """Open a reference case in the window, paused in its drawn pose."""

    def open_case(name):
        window.context.document.open(reference.mechanism(name))
        settle()
        return window

    return open_case
