"""A toolbar that can make room for all its buttons."""

from collections.abc import Collection

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QToolBar, QToolButton, QWidget

_Style = Qt.ToolButtonStyle
# From the widest to the narrowest. A name tells more than an icon, so it is the last to go.
_STYLES = (_Style.ToolButtonTextBesideIcon, _Style.ToolButtonTextOnly, _Style.ToolButtonIconOnly)
_ICON = 20
# The height of a button in an upright bar with room to spare, and the least that shows an icon and a name, in pixels.
_ROOMY, _TIGHT = 30, 18


class ToolBar(QToolBar):
    """Connect `resized` to one of the ways to fit."""

    resized = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, movable=False, iconSize=QSize(_ICON, _ICON))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.resized.emit()

    def fit_width(self, named: Collection[QAction]) -> None:
        """Show as much of the names and icons of the `named` actions as leaves room for every button."""
        buttons = [button for button in self._buttons() if button.defaultAction() in named]
        for style in _STYLES:
            for button in buttons:
                button.setToolButtonStyle(style)
            if self.sizeHint().width() <= self.width():
                break

    def fit_height(self) -> None:
        """Bring the buttons of an upright bar as close together as it takes to show them all."""
        for height in range(_ROOMY, _TIGHT - 1, -1):
            for button in self._buttons():
                button.setFixedHeight(height)
            if self.sizeHint().height() <= self.height():
                break

    def _buttons(self) -> list[QToolButton]:
        return [widget for widget in map(self.widgetForAction, self.actions()) if isinstance(widget, QToolButton)]
