"""Drawing and editing: the tools, the Draw and Edit menus, dimensions, the picture, and the Properties panel."""

from mechsim.core.translation import tr
from mechsim.gui.commands import PanelEntry
from mechsim.gui.context import Context
from mechsim.gui.editing import edit_menu, picture, toolbox
from mechsim.gui.editing.advice import Advice
from mechsim.gui.editing.dimensions import Dimensions
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.marks import Marks
from mechsim.gui.editing.mouse import Mouse
from mechsim.gui.editing.rulers import Rulers
from mechsim.gui.panel import Panel
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Make the window's canvas an editor."""
    editor = Editor(window)
    window.canvas.overlays.append(Marks(editor).draw)
    Mouse(editor, Dimensions(editor))
    edit_menu.EditMenu(editor)
    toolbox.install(editor)
    picture.Underlay(editor)
    Rulers(editor)
    Advice(editor)

    def properties(_: Context) -> Panel:
        from mechsim.gui.editing.properties import Properties

        return Properties(editor)

    def links(_: Context) -> Panel:
        from mechsim.gui.editing.links_panel import LinksPanel

        return LinksPanel(editor)

    hint = tr("The lengths, masses and resistances of all links, in one grid")
    window.add_panel(PanelEntry("links", tr("Links and loads"), "table-edit", hint, links, "bottom", 230, rank=0))
    hint = tr("Names, dimensions, masses, speeds and loads of what is selected")
    window.add_panel(PanelEntry("properties", tr("Properties"), "tune-variant", hint, properties, size=380, rank=1))
