"""Waiting for the window's calculations, and holding them up."""

import threading

from PySide6.QtCore import QCoreApplication, QDeadlineTimer, QEvent

from mechsim.gui.features import WINDOWS
from mechsim.gui.tasks import Tasks

# Only a test that has hung waits this many seconds.
HUNG = 120


def deliver_late(monkeypatch):
    """Start each piece of work only after `Tasks.run` has returned, so that every result comes by the queued signal."""
    run = Tasks.run

    def run_late(tasks, key, title, work, done, failed):
        returned = threading.Event()

        def late_work():
            assert returned.wait(HUNG)
            return work()

        try:
            return run(tasks, key, title, late_work, done, failed)
        finally:
            returned.set()

    monkeypatch.setattr("mechsim.gui.tasks.PATIENCE", 0)
    monkeypatch.setattr("mechsim.gui.tasks._BRIEF", 0)
    monkeypatch.setattr(Tasks, "run", run_late)


def settle():
    """Let Qt deliver results until no task runs in any window, not even one that a result has started."""
    hung = QDeadlineTimer(1000 * HUNG)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.MetaCall)
    while busy := [window.context.tasks for window in WINDOWS if window.context.tasks.running]:
        assert not hung.hasExpired()
        busy[0]._threads[-1].join(0.01)
        QCoreApplication.sendPostedEvents(None, QEvent.Type.MetaCall)


class Held:
    """Stands in for `function`, and holds its first call until `release`."""

    def __init__(self, function):
        self._function, self._thread = function, None
        self._entered, self._released = threading.Event(), threading.Event()

    def __call__(self, *arguments, **named):
        if self._entered.is_set():
            return self._function(*arguments, **named)
        # The result is found first: nothing can cancel it afterwards, so it is sure to be sent.
        result, self._thread = self._function(*arguments, **named), threading.current_thread()
        self._entered.set()
        assert self._released.wait(HUNG)
        return result

    def wait(self):
        """Return once the first call is being held."""
        assert self._entered.wait(HUNG)

    def release(self):
        """Let the first call end, and wait for its thread."""
        self._released.set()
        self._thread.join()
