"""The base of every panel: it follows the document and the animation, but only while it can be seen."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from mechsim.gui.bench import Bench
from mechsim.gui.theme import theme


class Panel(QWidget):
    """Override `refresh`, `follow` and `mark`. They are first called when the panel is shown."""

    def __init__(self, bench: Bench) -> None:
        super().__init__()
        self.bench = bench
        self._stale = True
        bench.document.changed.connect(self.invalidate)
        theme().changed.connect(self.invalidate)
        bench.playback.moved.connect(self._moved)
        bench.selection.changed.connect(self._selected)

    def refresh(self) -> None:
        """Show the present analysis, which may not move, or not even assemble. `follow` is called next."""

    def follow(self) -> None:
        """Show the present position. This runs for every frame of the animation."""

    def mark(self) -> None:
        """Show the present selection."""

    def invalidate(self) -> None:
        """Refresh now if the panel can be seen, and otherwise when it next is."""
        self._stale = not self.isVisible()
        if not self._stale:
            self.refresh()
            self.follow()

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self.invalidate()
        self._moved()
        self._selected()

    def _moved(self) -> None:
        if self.isVisible() and not self._stale:
            self.follow()

    def _selected(self) -> None:
        if self.isVisible() and not self._stale:
            self.mark()
