"""The Help menu."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QMessageBox, QVBoxLayout

from mechsim.core.translation import tr
from mechsim.drawing.blocks import Paragraph
from mechsim.drawing.tables import Table
from mechsim.gui.commands import Command
from mechsim.gui.dialogs import message_box
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Add the Help commands."""
    guide = Command("guide", tr("Mouse and keys"), lambda: _guide(window), "help", 0, "keyboard-outline", "F1")
    window.add_command(guide)
    window.add_command(Command("about", tr("About mechsim"), lambda: _about(window), "help", 0, "information-outline"))


def version() -> str:
    """The version of the installed program."""
    from importlib import metadata

    try:
        return metadata.version("mechsim")
    except metadata.PackageNotFoundError:
        return "?"


def _guide(window: Window) -> None:
    keys = [
        [action.text().replace("&", "").rstrip("…"), action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)]
        for action in window.commands.values()
        if not action.shortcut().isEmpty()
    ]
    tools = tr(
        "Draw with the tools on the left; the status line says what each one does and what the mechanism still needs."
    )
    mouse = tr(
        "The wheel zooms at the pointer and the middle button pans. "
        "Click a point or a link to plot its motion; right-click anything for more."
    )
    dialog = QDialog(window)
    dialog.setWindowTitle(tr("Mouse and keys"))
    view = ContentView(window.context.selection)
    view.show_blocks([Paragraph(tools), Paragraph(mouse), Table("", [tr("Command"), tr("Keys")], keys)])
    QVBoxLayout(dialog).addWidget(view)
    dialog.resize(520, 600)
    dialog.finished.connect(dialog.deleteLater)
    dialog.show()


def _about(window: Window) -> None:
    text = tr(
        "mechsim {version}\n\nStructure, motion, forces and parts of planar mechanisms.\n"
        "Free software under the MIT licence. It uses Qt for Python under the LGPL, and the DejaVu fonts.",
        version=version(),
    )
    message_box(window, QMessageBox.Icon.Information, text).open()
