"""The panels' docks and their buttons."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QShowEvent
from PySide6.QtWidgets import QAbstractButton, QDockWidget, QMainWindow, QWidget

from mechsim.gui.commands import PanelEntry
from mechsim.gui.context import Context
from mechsim.gui.panel import Panel
from mechsim.gui.theme import theme

_AREAS = {"right": Qt.DockWidgetArea.RightDockWidgetArea, "bottom": Qt.DockWidgetArea.BottomDockWidgetArea}
# Qt's own signs on a dock's title are dark in either theme.
_ICONS = {"qt_dockwidget_floatbutton": "dock-window", "qt_dockwidget_closebutton": "close-thick"}


class Dock(QDockWidget):
    """The dock of one panel. The panel is made when the dock is first shown."""

    def __init__(self, window: QMainWindow, context: Context, entry: PanelEntry) -> None:
        super().__init__(entry.title, window)
        self._window, self._context, self._entry = window, context, entry
        self._panel: Panel | None = None
        self._size = entry.size
        self.setObjectName(entry.name)
        self.setWidget(QWidget())
        window.addDockWidget(_AREAS[entry.side], self)
        self.hide()
        self.topLevelChanged.connect(self._paint_icons)
        theme().changed.connect(self._paint_icons)

    @property
    def panel(self) -> Panel:
        """The panel."""
        if self._panel is None:
            self._panel = self._entry.make(self._context)
            self.setWidget(self._panel)
            self._panel.show()
        return self._panel

    def reveal(self, shown: bool = True) -> None:
        """Show the dock in place of its neighbours, or hide it."""
        if not shown:
            self.close()
        elif self.isHidden():
            for other in self._window.findChildren(Dock):
                if not (other.isHidden() or other.isFloating() or self.isFloating()) and other._area == self._area:
                    other.close()
            self.show()
            self._window.resizeDocks([self], [self._size], self._orientation)

    def showEvent(self, event: QShowEvent) -> None:
        _ = self.panel
        self._paint_icons()
        super().showEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.isVisible():
            self._size = self.height() if self._orientation == Qt.Orientation.Vertical else self.width()
        super().closeEvent(event)

    def _paint_icons(self) -> None:
        for name, icon in _ICONS.items():
            if button := self.findChild(QAbstractButton, name):
                button.setIcon(theme().icon(icon))

    @property
    def _area(self) -> Qt.DockWidgetArea:
        return self._window.dockWidgetArea(self)

    @property
    def _orientation(self) -> Qt.Orientation:
        level = self._area in (_AREAS["bottom"], Qt.DockWidgetArea.TopDockWidgetArea)
        return Qt.Orientation.Vertical if level else Qt.Orientation.Horizontal
