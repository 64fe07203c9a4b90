"""Drop-down lists."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox


def choice_box(labels: Sequence[str] = (), letters: int = 8, hint: str = "") -> QComboBox:
    """A list at least `letters` wide, which long names cannot widen."""
    box = QComboBox(minimumContentsLength=letters)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setToolTip(hint)
    box.addItems(list(labels))
    return box


def offer(box: QComboBox, labels: list[str]) -> None:
    """Let `box` list `labels`, keeping the choice if it is still among them."""
    if labels != [box.itemText(index) for index in range(box.count())]:
        chosen = box.currentText()
        box.clear()
        box.addItems(labels)
        box.setCurrentIndex(labels.index(chosen) if chosen in labels else 0)


class FormChoice(QComboBox):
    """A list in a form. Scrolling the form does not change it as it passes under the pointer."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()
