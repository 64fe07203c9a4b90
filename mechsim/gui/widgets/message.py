"""What a panel shows in place of its content."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QLabel

from mechsim.analysis import Analysis
from mechsim.core.translation import tr


class Message(QLabel):
    """Plain text in the middle of blank paper, as a figure view shows it."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True, alignment=Qt.AlignmentFlag.AlignCenter)
        self.setContentsMargins(16, 0, 16, 0)
        self.setAutoFillBackground(True)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setForegroundRole(QPalette.ColorRole.PlaceholderText)


def waiting_text(analysis: Analysis) -> str:
    """Why a panel has nothing to show of a mechanism that does not move."""
    return tr("Results appear here once the mechanism moves.") + f"\n{analysis.problem or ''}"
