"""The list of what could not be carried over from another program."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLabel, QPlainTextEdit, QWidget

from mechsim.core.translation import tr
from mechsim.gui.dialogs import fit_to_screen
from mechsim.gui.widgets.layouts import column


def show_losses(window: QWidget, losses: Sequence[str]) -> None:
    """List `losses`, if there are any, in place of an earlier list."""
    for earlier in window.findChildren(LossList):
        earlier.close()
    if losses:
        LossList(window, losses).show()


class LossList(QDialog):
    """Stays open beside the drawing, so that the user can mend what its `text` names."""

    def __init__(self, parent: QWidget, losses: Sequence[str]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("What was not carried over"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        heading = QLabel(tr("This mechanism comes from another program, and differs from its original:"), wordWrap=True)
        self.text = QPlainTextEdit("\n\n".join(losses), readOnly=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        self.setLayout(column(heading, self.text, buttons, grow=self.text))
        fit_to_screen(self, QSize(560, 320))
