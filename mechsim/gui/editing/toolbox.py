"""The Draw menu, and the bar of tools beside the canvas."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QToolButton

from mechsim.core.translation import tr
from mechsim.gui.commands import Command, MenuName
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.icons import tool_icon
from mechsim.gui.editing.tool import Tool
from mechsim.gui.editing.tools import SECTIONS, ToolMenu
from mechsim.gui.settings import settings
from mechsim.gui.theme import theme

# The bar sets the height of its buttons, which leaves none to spare for padding on a small screen.
_STYLE = "QToolBar { spacing: 0; } QToolBar QToolButton { padding: 0 2px; }"


def install(editor: Editor) -> None:
    """Add every tool, and take Select in hand."""
    toolbox = Toolbox(editor)
    theme().changed.connect(toolbox.paint_icons)
    editor.tool_changed.connect(toolbox.show_choice)
    editor.choose("select")

    def set_magnet(on: bool) -> None:
        editor.magnet = on
        settings().setValue("draw/snap", on)

    editor.magnet = bool(settings().value("draw/snap", True, bool))
    hint = tr("Hold Shift to place a point with no snapping at all")
    snap = Command("snap", tr("Snap to the grid and to 15°"), set_magnet, "draw", 8, hint=hint, checked=editor.magnet)
    editor.window.add_command(snap)


class Toolbox(QActionGroup):
    """The actions of the tools, of which the one in hand is checked."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor.window)
        self._editor = editor
        self._actions: dict[str, QAction] = {}
        self._bar = editor.window.add_toolbar("tools", Qt.ToolBarArea.LeftToolBarArea)
        self._bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._bar.setStyleSheet(_STYLE)
        self._menus: list[QToolButton] = []
        for section, entries in enumerate(SECTIONS):
            for entry in entries:
                if isinstance(entry, ToolMenu):
                    self._add_menu(entry, section)
                else:
                    self._bar.addAction(self._add(entry(editor), "draw", section))
            self._bar.addSeparator()
        editor.window.commands["flip"].setIconText(tr("Flip"))
        self._bar.addAction(editor.window.commands["flip"])
        self.paint_icons()
        self._align()
        self._bar.resized.connect(self._bar.fit_height)

    def paint_icons(self) -> None:
        """Give the tools icons in the present theme."""
        for name, action in self._actions.items():
            action.setIcon(tool_icon(self._editor.tools[name].icon))
        for button in self._menus:
            button.setIcon(button.menu().actions()[0].icon())

    def show_choice(self) -> None:
        """Check the tool in hand."""
        name = self._editor.tool.name
        if name in self._actions:
            self._actions[name].setChecked(True)
        elif checked := self.checkedAction():
            checked.setChecked(False)
        for button in self._menus:
            button.setChecked(self.checkedAction() in button.menu().actions())

    def _add(self, tool: Tool, menu: MenuName | None, section: int = 0) -> QAction:
        self._editor.tools[tool.name] = tool
        run = partial(self._take, tool.name)
        command = Command(f"tool-{tool.name}", tr(tool.label), run, menu, section, "", tool.key, tr(tool.hint), False)
        self._actions[tool.name] = self.addAction(self._editor.window.add_command(command))
        return self._actions[tool.name]

    def _take(self, name: str, _checked: bool) -> None:
        self._editor.choose(name)
        self._editor.canvas.setFocus()

    def _align(self) -> None:
        """Make the buttons equally wide, since the bar centers each."""
        buttons = [button for button in self._bar.findChildren(QToolButton) if button.text()]
        width = max(button.sizeHint().width() for button in buttons)
        for button in buttons:
            button.setMinimumWidth(width)

    def _add_menu(self, entry: ToolMenu, section: int) -> None:
        window, title = self._editor.window, tr(entry.title)
        button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup, autoRaise=True)
        menu: QMenu = window.add_submenu("draw", section, title)
        menu.addActions([self._add(make(self._editor), None) for make in entry.tools])
        menu.aboutToHide.connect(self.show_choice)
        # The pointer leaves the button through its menu, which Qt does not notice.
        menu.aboutToHide.connect(lambda: button.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False))
        button.setMenu(menu)
        button.setCheckable(True)
        button.setText(tr(entry.label))
        button.setToolTip(f"{title} ({entry.key})")
        button.setToolButtonStyle(self._bar.toolButtonStyle())
        button.setIconSize(self._bar.iconSize())
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._bar.addWidget(button)
        self._menus.append(button)

        def show() -> None:
            menu.popup(button.mapToGlobal(button.rect().topRight()))

        window.add_command(Command(entry.name, title, show, None, shortcut=entry.key))
