"""Export and the report, from the File menu and from a right click on a figure."""

from functools import partial

from PySide6.QtCore import QPoint, Qt

from mechsim.core.translation import tr
from mechsim.gui.commands import Command
from mechsim.gui.docks import Dock
from mechsim.gui.exporting.shortcut import ExportKey
from mechsim.gui.widgets.figure_view import FigureView
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Add the two commands and the panels' menu. What they need is loaded when they are first used."""

    def export() -> None:
        from mechsim.gui.exporting.dialog import ExportDialog

        # A plan that is in sight is most likely the one that is wanted.
        views = (each.exported_as for each in window.findChildren(FigureView) if each.isVisible() and each.figure.items)
        ExportDialog(window, next((view for view in views if view), "")).open()

    def report() -> None:
        from mechsim.gui.exporting.reporting import make_report

        make_report(window)

    def figure_menu(dock: Dock, at: QPoint) -> None:
        from mechsim.gui.exporting.figure_menu import show_figure_menu

        show_figure_menu(window, dock, at)

    for dock in window.docks.values():
        dock.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        dock.customContextMenuRequested.connect(partial(figure_menu, dock))
    ExportKey(window)
    hint = tr("Save or copy a drawing, a table or the animation")
    window.add_command(Command("export", tr("Export…"), export, "file", 3, "export", "Ctrl+E", hint, toolbar=True))
    hint = tr("Write the whole analysis for the present position, as PDF or HTML")
    icon = "file-document-outline"
    window.add_command(Command("report", tr("Report…"), report, "file", 3, icon, "Ctrl+R", hint, toolbar=True))
