"""What the dialogs with a table beside its curve share. Each applies its result as one edit."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLabel, QWidget

from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.drawing.chart import Chart
from mechsim.gui.context import Context
from mechsim.gui.dynamics.curve_editor import CurveEditor
from mechsim.gui.theme import theme
from mechsim.gui.widgets.layouts import column
from mechsim.model import Mechanism, parts


def scaled_curve(curve: parts.Curve, by: float) -> parts.Curve:
    return tuple((at, float(f"{value * by:.12g}")) for at, value in curve)


class CurveDialog(QDialog):
    """A `form`, a hint, a table beside its curve, and a line that says what is wrong."""

    def __init__(self, parent: QWidget | None, context: Context, title: str, curves: int) -> None:
        super().__init__(parent)
        self.context, self.mechanism = context, context.document.mechanism
        self.setWindowTitle(title)
        self.form, self.editor = QFormLayout(), CurveEditor(context.playback, curves)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)
        self.hint, self.problem = (QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True) for _ in range(2))
        self.problem.setStyleSheet(f"color: {theme().colors['warning']}")
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Apply"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.setLayout(column(self.form, self.hint, self.editor, self.problem, buttons, grow=self.editor))
        self.editor.changed.connect(self.redraw)
        self.editor.failed.connect(self.problem.setText)
        self.resize(920, 520)

    def edited(self) -> Mechanism:
        """The mechanism with what the dialog shows; raises if that is faulty."""
        raise NotImplementedError

    def chart(self) -> Chart:
        """The curve of what the dialog shows; raises if that is faulty."""
        raise NotImplementedError

    def redraw(self) -> None:
        """Plot the table, or say why it cannot be."""
        try:
            self.editor.chart.show_chart(self.chart())
            self.problem.clear()
        except MechsimError as error:
            self.problem.setText(str(error))

    def accept(self) -> None:
        try:
            self.context.document.edit(self.edited(), self.windowTitle())
        except MechsimError as error:
            self.problem.setText(str(error))
        else:
            super().accept()
