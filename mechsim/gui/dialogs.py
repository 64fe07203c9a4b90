"""Messages and questions. Their text is always plain, since it quotes users' names."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from mechsim.core.translation import tr

# What a window's title bar and edges take of the screen, with a little room round them.
_DECORATION = QSize(40, 70)


def fit_to_screen(dialog: QWidget, wanted: QSize) -> None:
    """Give `dialog` the `wanted` size, or as much of it as its screen has room for."""
    dialog.resize(wanted.boundedTo(dialog.screen().availableSize() - _DECORATION))


def message_box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    """A box that shows `text` as it is."""
    box = QMessageBox(icon, "mechsim", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return box


def complain(parent: QWidget, text: str) -> None:
    """Say why something could not be done."""
    message_box(parent, QMessageBox.Icon.Warning, text).exec()


def ask(parent: QWidget, text: str, accept: str, discard: str = "", reject: str = "") -> bool | None:
    """True for the button `accept`, False for `discard` (if given), and None if the question is turned down."""
    box = message_box(parent, QMessageBox.Icon.Question, text)
    yes = box.addButton(accept, QMessageBox.ButtonRole.AcceptRole)
    no = box.addButton(discard, QMessageBox.ButtonRole.DestructiveRole) if discard else None
    box.setEscapeButton(box.addButton(reject or tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(yes)
    box.exec()
    return True if box.clickedButton() is yes else False if no and box.clickedButton() is no else None
