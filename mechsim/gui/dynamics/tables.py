"""Opening the dialog for a load's table or a driver's motor."""

from PySide6.QtWidgets import QDialog, QWidget

from mechsim.gui.context import Context
from mechsim.gui.dynamics.load_dialog import LoadDialog
from mechsim.gui.dynamics.motor_dialog import MotorDialog
from mechsim.gui.dynamics.stroke_dialog import StrokeDialog
from mechsim.model import Mechanism


def edit_load_table(parent: QWidget | None, context: Context, load_name: str) -> bool:
    """Let the user tabulate a load. True if they accepted."""
    if context.document.mechanism.loads[load_name].resists:
        return edit_diagram(parent, context, context.document.mechanism, load_name)
    return _run(LoadDialog(parent, context, load_name))


def edit_diagram(parent: QWidget | None, context: Context, mechanism: Mechanism, name: str) -> bool:
    """Let the user give a diagram to a resistance of `mechanism`, which may be new to the document."""
    return _run(StrokeDialog(parent, context, mechanism, name))


def edit_motor(parent: QWidget | None, context: Context, driver_name: str) -> bool:
    """Let the user give a driver its motor. True if they accepted."""
    return _run(MotorDialog(parent, context, driver_name))


def _run(dialog: QDialog) -> bool:
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted
