"""The list of keys, and what the program says of itself."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QMessageBox, QVBoxLayout

from mechsim.core.translation import tr
from mechsim.drawing.blocks import Paragraph
from mechsim.drawing.tables import Table
from mechsim.gui.dialogs import fit_to_screen, message_box
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.window import Window


def version() -> str:
    """The version of the installed program."""
    from importlib import metadata

    try:
        return metadata.version("mechsim")
    except metadata.PackageNotFoundError:
        return "?"


def show_keys(window: Window) -> None:
    """List what the mouse and every shortcut do."""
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
        "Double-click a part for its properties; right-click anything for more."
    )
    dialog = QDialog(window)
    dialog.setWindowTitle(tr("Mouse and keys"))
    view = ContentView(window.context.selection)
    view.show_blocks([Paragraph(tools), Paragraph(mouse), Table("", [tr("Command"), tr("Keys")], keys)])
    QVBoxLayout(dialog).addWidget(view)
    fit_to_screen(dialog, QSize(520, 600))
    dialog.finished.connect(dialog.deleteLater)
    dialog.show()


def show_about(window: Window) -> None:
    """Give the version and the licences."""
    text = tr(
        "mechsim {version}\n\nStructure, motion, forces and parts of planar mechanisms.\n"
        "Free software under the MIT licence. It uses Qt for Python under the LGPL, and the DejaVu fonts.",
        version=version(),
    )
    message_box(window, QMessageBox.Icon.Information, text).open()
