"""The main window: a canvas, and the menus, toolbars and docks that features add themselves to."""

from collections.abc import Callable
from functools import partial
from typing import Self

from PySide6.QtCore import QByteArray, QObject, QSize, Qt, Signal
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QSizePolicy, QToolBar, QToolButton, QWidget

from mechsim.core.translation import phrase, tr
from mechsim.gui.canvas import Canvas
from mechsim.gui.commands import Command, MenuName, PanelEntry
from mechsim.gui.context import Context
from mechsim.gui.docks import Dock
from mechsim.gui.settings import settings
from mechsim.gui.status import StatusLine
from mechsim.gui.theme import theme
from mechsim.gui.widgets.layouts import holding, tight_column
from mechsim.gui.widgets.toolbar import ToolBar

_MENUS: dict[MenuName, str] = {
    "file": phrase("&File"),
    "edit": phrase("&Edit"),
    "draw": phrase("&Draw"),
    "view": phrase("&View"),
    "motion": phrase("&Motion"),
    "analysis": phrase("&Analysis"),
    "help": phrase("&Help"),
}
_STYLE = """
QToolBar { border: none; spacing: 2px; padding: 2px; }
QToolBar QToolButton { padding: 3px; }
QToolBar QToolButton#qt_toolbar_ext_button { padding: 0; background: palette(mid); }
QMainWindow::separator { background: palette(mid); width: 1px; height: 1px; margin: 0; padding: 2px; }
QDockWidget::title { background: palette(window); padding: 4px 8px; }
QStatusBar::item { border: none; }
/* The arrows of Qt's own file dialog are black in either theme. */
#backButton, #forwardButton, #toParentButton { background: #d8dde3; border-radius: 3px; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked {
    width: 12px; height: 12px; border: 1px solid palette(placeholder-text); background: palette(base);
}
"""


class Window(QMainWindow):
    """`commands` and `docks` hold what features have added, by name. Each of `close_guards` may keep it open."""

    closed = Signal()

    def __init__(self) -> None:
        super().__init__()
        theme().changed.connect(self._restyle)
        self.context = Context(self)
        self.canvas = Canvas(self.context)
        self.status = StatusLine(self.context, self.canvas)
        self.commands: dict[str, QAction] = {}
        self.docks: dict[str, Dock] = {}
        self.close_guards: list[Callable[[], bool]] = []
        self._icons: dict[QAction, str] = {}
        self._sections: dict[MenuName, dict[int, list[QAction]]] = {name: {} for name in _MENUS}
        self._on_toolbar: set[QAction] = set()
        self._panel_buttons: dict[int, QAction] = {}
        # The canvas, with room for bars above and below it.
        self.column = tight_column(self.canvas, grow=self.canvas)
        self.setCentralWidget(holding(self.column))
        self.setStatusBar(self.status)
        self.setCorner(Qt.Corner.BottomRightCorner, Qt.DockWidgetArea.RightDockWidgetArea)
        self.setDockOptions(QMainWindow.DockOption.AllowNestedDocks)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setStyleSheet(_STYLE)
        self.main_bar = self.add_toolbar("main", Qt.ToolBarArea.TopToolBarArea)

    def add_command(self, command: Command) -> QAction:
        """Make the action of `command`."""
        action = self.commands[command.name] = QAction(command.label, self)
        action.setShortcuts(QKeySequence.listFromString(command.shortcut) if command.shortcut else [])
        action.setStatusTip(command.hint)
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(action.toolTip() + (f" ({keys})" if keys else ""))
        if command.checked is None:
            action.triggered.connect(lambda: command.run())
        else:
            action.setCheckable(True)
            action.setChecked(command.checked)
            action.triggered.connect(lambda: command.run(action.isChecked()))
        self.addAction(action)
        self.set_icon(action, command.icon)
        if command.menu:
            self._sections[command.menu].setdefault(command.section, []).append(action)
        if command.toolbar:
            self._on_toolbar.add(action)
        return action

    def add_submenu(self, menu: MenuName, section: int, title: str) -> QMenu:
        """Add an empty menu within one of the main ones."""
        submenu = QMenu(title, self)
        self._sections[menu].setdefault(section, []).append(submenu.menuAction())
        return submenu

    def add_panel(self, entry: PanelEntry) -> Dock:
        """Add a panel, hidden, with its button and its shortcut."""
        dock = self.docks[entry.name] = Dock(self, self.context, entry)
        keys = f"Ctrl+{entry.rank}"
        command = Command(entry.name, entry.title, dock.reveal, None, 0, entry.icon, keys, entry.hint, False)
        button = self.add_command(command)
        dock.toggleViewAction().toggled.connect(button.setChecked)
        self._panel_buttons[entry.rank] = button
        return dock

    def add_toolbar(self, name: str, area: Qt.ToolBarArea) -> ToolBar:
        """Add an empty toolbar."""
        bar = ToolBar(self)
        bar.setObjectName(name)
        self.addToolBar(area, bar)
        return bar

    def set_icon(self, action: QAction, icon: str) -> None:
        """Give `action` an icon that follows the theme."""
        if icon:
            self._icons[action] = icon
            action.setIcon(theme().icon(icon))

    def finish(self) -> bool:
        """Lay out what the features have added. True if a remembered layout was restored."""
        panels = self._sections["analysis"][0] = [button for _, button in sorted(self._panel_buttons.items())]
        bar = self.main_bar
        for name, title in _MENUS.items():
            menu = self.menuBar().addMenu(tr(title))
            if bar.actions() and any(self._on_toolbar.intersection(a) for a in self._sections[name].values()):
                bar.addSeparator()
            for _, actions in sorted(self._sections[name].items()):
                menu.addSeparator()
                menu.addActions(actions)
                bar.addActions([action for action in actions if action in self._on_toolbar])
        spacer = QWidget()
        spacer.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        bar.addWidget(spacer)
        bar.addActions(panels)
        bar.resized.connect(partial(bar.fit_width, panels))
        self._paint_overflow_arrows()
        self.canvas.setFocus()
        geometry, layout = settings().value("window/geometry"), settings().value("window/layout")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(QSize(1500, 920).boundedTo(self.screen().availableSize() - QSize(8, 40)))
        return isinstance(layout, QByteArray) and self.restoreState(layout)

    def remember_layout(self) -> None:
        """Store the window's size and docks for the next one."""
        settings().setValue("window/geometry", self.saveGeometry())
        settings().setValue("window/layout", self.saveState())

    def closeEvent(self, event: QCloseEvent) -> None:
        if not all(guard() for guard in self.close_guards):
            event.ignore()
            return
        self.remember_layout()
        self.context.playback.pause()
        self.context.tasks.close()
        self.closed.emit()

    def _restyle(self) -> None:
        # A style sheet keeps the palette that it was set under.
        self.setStyleSheet(_STYLE)
        for action, icon in self._icons.items():
            action.setIcon(theme().icon(icon))
        self._paint_overflow_arrows()

    def _paint_overflow_arrows(self) -> None:
        """Qt's own arrows to the buttons that a bar has no room for are black in either theme."""
        for bar in self.findChildren(QToolBar):
            way = "down" if bar.orientation() == Qt.Orientation.Vertical else "right"
            for button in bar.findChildren(QToolButton, "qt_toolbar_ext_button"):
                button.setIcon(theme().icon(f"chevron-double-{way}", crowded=True))


class Attachment(QObject):
    """An object that lives as long as its `window`, and that other features can find there."""

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self.window = window

    @classmethod
    def of(cls, window: Window) -> Self:
        """The one that `window` has."""
        found = window.findChild(cls)
        assert found is not None
        return found
