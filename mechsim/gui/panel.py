"""The base of every panel: it follows the document and the animation, but only while it can be seen."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from mechsim.analysis import Analysis
from mechsim.gui.context import Context
from mechsim.gui.theme import theme


class Panel(QWidget):
    """Override `refresh`, `follow` and `mark`. They are first called when the panel is shown."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        # The analysis that the panel shows; None when it has to be refreshed anyway.
        self._shown: Analysis | None = None
        context.document.changed.connect(self.invalidate)
        theme().changed.connect(self.invalidate)
        context.playback.moved.connect(self._moved)
        context.selection.changed.connect(self._selected)

    def refresh(self) -> None:
        """Show the present analysis, which may not move, or not even assemble. `follow` is called next."""

    def follow(self) -> None:
        """Show the present position. This runs for every frame of the animation."""

    def mark(self) -> None:
        """Show the present selection."""

    def invalidate(self) -> None:
        """Refresh now if the panel can be seen, and otherwise when it next is."""
        self._shown = self.context.document.analysis if self.isVisible() else None
        if self._shown is not None:
            self.refresh()
            self.follow()

    def showEvent(self, event: QShowEvent) -> None:
        if self._shown is None:
            self.invalidate()
        self._moved()
        self._selected()

    @property
    def _current(self) -> bool:
        return self.isVisible() and self._shown is self.context.document.analysis

    def _moved(self) -> None:
        if self._current:
            self.follow()

    def _selected(self) -> None:
        if self._current:
            self.mark()
