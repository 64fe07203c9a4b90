"""The dialog for a driver's motor."""

from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from mechsim.core.errors import MechsimError
from mechsim.core.numbers import number
from mechsim.core.quantities import parse
from mechsim.core.translation import phrase, tr
from mechsim.drawing.chart import Chart, Curve
from mechsim.dynamics.cycle_loads import driver_loads
from mechsim.gui.context import Context
from mechsim.gui.dynamics.curve_dialog import CurveDialog
from mechsim.model import Mechanism

NO_MOTOR, CONSTANT, CURVE = range(3)


class MotorDialog(CurveDialog):
    """No motor, a constant torque, or a torque-speed curve."""

    def __init__(self, parent: QWidget | None, context: Context, name: str) -> None:
        super().__init__(parent, context, tr("Motor of the driver “{name}”", name=name), 1)
        self.name, driver = name, self.mechanism.drivers[name]
        coordinate = self.mechanism.coordinate(name)
        self._unit, speed_unit = coordinate.effort_unit, coordinate.typed_speed_unit
        self._speed = abs(getattr(driver, coordinate.speed_key) or 1.0)
        self._headings = [f"{coordinate.typed_speed}, {tr(speed_unit)}", f"{coordinate.effort}, {tr(self._unit)}"]
        self.kind, self.torque = QComboBox(), QLineEdit()
        self.kind.addItems([tr("not given"), tr("the same at every speed"), tr("depends on the speed")])
        self.kind.setCurrentIndex(CURVE if driver.curve else NO_MOTOR if driver.torque is None else CONSTANT)
        self.form.addRow(tr("The motor's effort"), self.kind)
        self.form.addRow(self._headings[1], self.torque)
        usual = self._usual_torque()
        self.torque.setText(f"{usual if driver.torque is None else driver.torque:.12g}")
        self.editor.set_columns(self._headings, [speed_unit, self._unit])
        self.editor.set_curves([driver.curve or ((0, usual), (0.95 * self._speed, usual), (1.05 * self._speed, 0))])
        self.kind.currentIndexChanged.connect(self.redraw)
        self.torque.textEdited.connect(self.redraw)

    def redraw(self) -> None:
        self.torque.setEnabled(self.kind.currentIndex() == CONSTANT)
        self.editor.set_editable(self.kind.currentIndex() == CURVE)
        super().redraw()

    def edited(self) -> Mechanism:
        kind = self.kind.currentIndex()
        torque = parse(self.torque.text(), self._unit) if kind == CONSTANT else None
        curve = self.editor.curves()[0] if kind == CURVE else ()
        driver = replace(self.mechanism.drivers[self.name], torque=torque, curve=curve)
        return replace(self.mechanism, drivers={**self.mechanism.drivers, self.name: driver})

    def chart(self) -> Chart:
        driver = self.edited().drivers[self.name]
        rows = driver.curve if driver.torque is None else ((0.0, driver.torque), (1.05 * self._speed, driver.torque))
        curves = [Curve("", *np.array(rows, float).T)] if rows else []
        return Chart("", self._headings[0], self._headings[1], curves, mark_peaks=False)

    def _usual_torque(self) -> float:
        """A torque with some to spare, as a first guess. The hint says what the loads take."""
        hint = tr("The motor is used for the true motion only. Its values count in the direction that the driver runs.")
        try:
            duty = driver_loads(self.context.document.analysis.cycle_forces(None), self.name)
        except MechsimError:
            self.hint.setText(hint)
            return 1.0
        text = phrase("At its steady speed the driver gives {mean} {unit} on average, and {peak} {unit} at most.")
        needs = tr(text, mean=number(duty.mean_torque), peak=number(duty.peak_torque), unit=tr(self._unit))
        self.hint.setText(f"{hint} {needs}")
        return float(f"{max(2 * duty.mean_torque, duty.peak_torque / 2) or 1.0:.2g}")
