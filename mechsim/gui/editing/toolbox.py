"""The Draw menu, and the bar of tools beside the canvas."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton

from mechsim.core.translation import tr
from mechsim.gui.commands import Command, MenuName
from mechsim.gui.editing import tools
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.icons import tool_icon
from mechsim.gui.editing.placing import Placing
from mechsim.gui.editing.selecting import Pull, Select
from mechsim.gui.editing.tool import Tool
from mechsim.gui.settings import settings
from mechsim.gui.theme import theme

_SECTIONS: tuple[tuple[type[Select | Placing], ...], ...] = (
    (Select, Pull),
    (tools.Bar, tools.Plate, tools.Point, tools.Pivot, tools.Slider, tools.Slot, tools.Gears),
    (tools.Motor, tools.Cylinder),
    (tools.Force, tools.Moment, tools.Spring, tools.Damper),
)
_GROUPS_SECTION = 1
# Close enough for every tool to show on a screen 768 pixels high.
_STYLE = "QToolButton { padding: 2px; }"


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
    editor.window.add_command(
        Command("snap", tr("Snap to the grid and to 15°"), set_magnet, "draw", 8, hint=hint, checked=editor.magnet)
    )


class Toolbox(QActionGroup):
    """The actions of the tools, of which the one in hand is checked."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor.window)
        self._editor = editor
        self._actions: dict[str, QAction] = {}
        self._bar: QToolBar = editor.window.add_toolbar("tools", Qt.ToolBarArea.LeftToolBarArea)
        self._bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._bar.setStyleSheet(_STYLE)
        self._groups = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup, autoRaise=True)
        for section, kinds in enumerate(_SECTIONS):
            for kind in kinds:
                self._bar.addAction(self._add(kind(editor), "draw", section))
            if section == _GROUPS_SECTION:
                self._add_groups()
            self._bar.addSeparator()
        editor.window.commands["flip"].setIconText(tr("Flip"))
        self._bar.addAction(editor.window.commands["flip"])
        self.paint_icons()
        self._align()

    def paint_icons(self) -> None:
        """Give the tools icons in the present theme."""
        for name, action in self._actions.items():
            action.setIcon(tool_icon(name))
        self._groups.setIcon(tool_icon("group-RRR"))

    def show_choice(self) -> None:
        """Check the tool in hand."""
        name = self._editor.tool.name
        if name in self._actions:
            self._actions[name].setChecked(True)
        elif checked := self.checkedAction():
            checked.setChecked(False)
        self._groups.setChecked(name.startswith("group-"))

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

    def _add_groups(self) -> None:
        window = self._editor.window
        menu: QMenu = window.add_submenu("draw", _GROUPS_SECTION, tr("Attach a group"))
        menu.addActions([self._add(tools.Group(self._editor, kind), None) for kind in tools.GROUPS])
        menu.aboutToHide.connect(self.show_choice)
        # The pointer leaves the button through its menu, which Qt does not notice.
        menu.aboutToHide.connect(lambda: self._groups.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False))
        self._groups.setMenu(menu)
        self._groups.setCheckable(True)
        self._groups.setText(tr("Assur group"))
        self._groups.setToolTip(tr("Attach a group") + " (A)")
        self._groups.setToolButtonStyle(self._bar.toolButtonStyle())
        self._groups.setIconSize(self._bar.iconSize())
        self._groups.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._bar.addWidget(self._groups)

        def show() -> None:
            menu.popup(self._groups.mapToGlobal(self._groups.rect().topRight()))

        window.add_command(Command("attach-group", tr("Attach a group"), show, None, shortcut="A"))
