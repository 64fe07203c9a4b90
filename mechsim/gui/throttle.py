"""Keeping slow work out of most frames of a drag or of the animation."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

# Numbers that change more often than this, in ms, cannot be read.
READABLE_MS = 200


class Throttle(QTimer):
    """Rests for `ms` after each piece of work. Of the work that is put off meanwhile, only the last is done."""

    def __init__(self, parent: QObject, ms: int) -> None:
        super().__init__(parent, singleShot=True, interval=ms)
        self._owed: Callable[[], None] | None = None
        self.timeout.connect(self._catch_up)

    def now(self, work: Callable[[], None]) -> None:
        """Do `work`, in place of any that was put off, and begin a rest."""
        self._owed = None
        self.start()
        work()

    def soon(self, work: Callable[[], None]) -> None:
        """Do `work` now, or at the end of the present rest."""
        if self.isActive():
            self.after_rest(lambda: self.now(work))
        else:
            self.now(work)

    def after_rest(self, work: Callable[[], None]) -> None:
        """Do `work` when the present rest ends."""
        self._owed = work

    def after_pause(self, work: Callable[[], None]) -> None:
        """Do `work` once nothing has been asked for a whole rest."""
        self._owed = work
        self.start()

    def _catch_up(self) -> None:
        owed, self._owed = self._owed, None
        if owed is not None:
            owed()
