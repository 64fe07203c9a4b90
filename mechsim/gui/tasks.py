"""Running calculations off the window's thread, with progress and cancel."""

import math
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from mechsim.core import progress
from mechsim.core.errors import MechsimError

T = TypeVar("T")
_Failed = Callable[[MechsimError], None]
# Work that ends within this many seconds is delivered at once, so quick results never flicker.
PATIENCE = 0.07
# Work that took under `_BRIEF` seconds and comes again within `_SOON`, as in a drag, is not worth a thread.
_BRIEF, _SOON = 0.02, 0.3


@dataclass(eq=False)
class Task(Generic[T]):
    """One piece of work. `share` is how much of it is done, if it says."""

    title: str
    work: Callable[[], T]
    done: Callable[[T], object]
    failed: _Failed
    share: float | None = None
    cancelled: bool = False
    duration: float = math.inf

    def perform(self, seconds: float = math.inf) -> bool:
        """Do the work, on any thread. False if it was cancelled, or given up after `seconds`."""
        start = time.perf_counter()
        self._error: Exception | None = None
        self._deadline = start + seconds
        try:
            with progress.listening(self._heard):
                self._result = self.work()
        except Exception as error:
            self._error = error
        self.duration = time.perf_counter() - start
        return not isinstance(self._error, progress.Cancelled)

    def deliver(self) -> None:
        """Hand over the outcome. An error that is not ours is a bug, and is raised again here."""
        if self._error is None:
            self.done(self._result)
        elif isinstance(self._error, MechsimError):
            self.failed(self._error)
        else:
            raise self._error

    def _heard(self, share: float | None) -> None:
        if self.cancelled or time.perf_counter() > self._deadline:
            raise progress.Cancelled
        if share is not None:
            self.share = max(share, self.share or 0.0)


class Tasks(QObject):
    """The work in progress for one window. A new task replaces the running one with the same key."""

    changed = Signal()
    _finished = Signal(object, object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.running: dict[object, Task[Any]] = {}
        self._threads: list[threading.Thread] = []
        self._brief: dict[object, float] = {}
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def run(self, key: object, title: str, work: Callable[[], T], done: Callable[[T], object], failed: _Failed) -> bool:
        """Do `work` on another thread, then call `done` or `failed` on this one. True if that has happened.

        `work` must not touch widgets. It may call `progress.report`, and is cancelled there.
        """
        self.drop(key)
        task = Task(title, work, done, failed)
        if time.perf_counter() - self._brief.pop(key, -math.inf) < _SOON and task.perform(min(PATIENCE, 2 * _BRIEF)):
            self._hand_over(key, task)
            return True
        self.running[key] = task

        def perform() -> None:
            task.perform()
            self._finished.emit(key, task)

        thread = threading.Thread(target=perform, daemon=True)
        self._threads = [*filter(threading.Thread.is_alive, self._threads), thread]
        thread.start()
        thread.join(PATIENCE)
        if thread.is_alive():
            self.changed.emit()
            return False
        self._deliver(key, task)
        return True

    def drop(self, key: object) -> None:
        """Forget the task with `key`; nothing is delivered."""
        if task := self.running.pop(key, None):
            task.cancelled = True
            self.changed.emit()

    def cancel(self, reason: str) -> None:
        """Stop all tasks, and tell each one's owner the `reason`."""
        for key, task in list(self.running.items()):
            self.drop(key)
            task.failed(MechsimError(reason))

    def close(self) -> None:
        """Stop all tasks and wait for their threads."""
        for key in list(self.running):
            self.drop(key)
        for thread in self._threads:
            thread.join()

    def _deliver(self, key: object, task: Task[Any]) -> None:
        if self.running.get(key) is task:
            del self.running[key]
            self.changed.emit()
            self._hand_over(key, task)

    def _hand_over(self, key: object, task: Task[Any]) -> None:
        if task.duration < _BRIEF:
            self._brief[key] = time.perf_counter()
        task.deliver()
