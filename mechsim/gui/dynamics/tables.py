"""The dialogs for a load's table and for a driver's motor. Each applies its result as one edit."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLabel, QLineEdit, QWidget

from mechsim.constraints.checks import check
from mechsim.core.arrays import Floats
from mechsim.core.errors import InputError, LimitError, MechsimError
from mechsim.core.numbers import number
from mechsim.core.quantities import parse
from mechsim.core.translation import phrase, tr
from mechsim.drawing.chart import Chart, Curve
from mechsim.dynamics import tabulated
from mechsim.dynamics.cycle_loads import driver_loads
from mechsim.editing.resistances import reversed_stroke, value_unit, way_text
from mechsim.gui.context import Context
from mechsim.gui.dynamics.curve_editor import CurveEditor
from mechsim.gui.theme import theme
from mechsim.gui.widgets.layouts import column
from mechsim.model import Mechanism, parts
from mechsim.model.coordinates import Coordinate
from mechsim.model.part_checks import check_period

NO_MOTOR, CONSTANT, CURVE = range(3)
FORCES, PRESSURES, ONE_SIDE = range(3)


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


def _scaled(curve: parts.Curve, by: float) -> parts.Curve:
    return tuple((at, float(f"{value * by:.12g}")) for at, value in curve)


class _CurveDialog(QDialog):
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


class LoadDialog(_CurveDialog):
    """The tables of one load, typed as forces or moments, or as factors of the load."""

    def __init__(self, parent: QWidget | None, context: Context, name: str) -> None:
        super().__init__(parent, context, tr("Table of the load “{name}”", name=name), 2)
        mechanism = self.mechanism
        self.name, self.load = name, mechanism.loads[name]
        force = math.hypot(*(self.load.force or (0, 0)))
        size, unit = (force, "N") if force else (self.load.moment or 0.0, "N·m")
        self.against, self.values = QComboBox(), QComboBox()
        for key in dict.fromkeys([*mechanism.drivers, *mechanism.guided]):
            angular = mechanism.coordinate(key).angular
            label = tr("the angle of {name}", name=key) if angular else tr("the travel of {name}", name=key)
            self.against.addItem(label, key)
        self.against.setCurrentIndex(max(self.against.findData(self._first_choice()), 0))
        if size:
            self.values.addItem(tr("forces along the load") if force else tr("moments"), (size, unit))
        self.values.addItem(tr("factors of {size} {unit}", size=number(size), unit=tr(unit)), (1.0, ""))
        self._size, self._unit = self.values.currentData()
        self.form.addRow(tr("Read against"), self.against)
        self.form.addRow(tr("The values are"), self.values)
        self.period = QLineEdit("" if self.load.period is None else f"{self.load.period:.12g}")
        self.period.setToolTip(tr("The angle after which the table repeats: 720° for a four-stroke engine"))
        self.form.addRow(f"{tr('Period')}, °", self.period)
        self._name_columns()
        low, high = self._reach()
        tables = [self.load.table, self.load.return_table]
        self._untouched = not any(tables)
        shown = tables if any(tables) else [((low, 1), (high, 1)), ()]
        self.editor.set_curves([_scaled(table, self._size) for table in shown])
        self.editor.changed.connect(lambda: setattr(self, "_untouched", False))
        self.against.activated.connect(self._choose_against)
        self.values.activated.connect(self._convert)
        self.period.textEdited.connect(self.redraw)

    def edited(self) -> Mechanism:
        table, back = (_scaled(curve, 1 / self._size) for curve in self.editor.curves())
        if back and not table:
            raise InputError(tr("Fill in the second column too; write zeros if the load acts only on the return."))
        load = replace(self.load, table=table, return_table=back, against=self.against.currentData() if table else None)
        load = replace(load, period=self._period() if table else None)
        return replace(self.mechanism, loads={**self.mechanism.loads, self.name: load})

    def chart(self) -> Chart:
        angular, period, tables = self._coordinate().angular, self._period(), self.editor.curves()
        if period is not None and tables[0]:
            edited = self.edited()
            check_period(edited, edited.loads[self.name], ())
        curves, periods = [], []
        for rows, label in zip(tables, (tr("while it rises"), tr("while it falls")), strict=True):
            if rows:
                lookup = tabulated.Lookup(rows, angular, period)
                curves.append(Curve(label if all(tables) else "", *self._extended(lookup)))
                periods.append(round(lookup.period or 360))
        self.period.setPlaceholderText(tr("{period}, from the rows", period=math.lcm(*periods)) if periods else "")
        return Chart("", self._coordinate().heading, tr(self._unit), curves, mark_peaks=False)

    def _period(self) -> float | None:
        """The period as typed, if there is one and the table is against an angle."""
        text = self.period.text().strip()
        return parse(text, "°") if text and self._coordinate().angular else None

    def _extended(self, table: tabulated.Lookup) -> tuple[Floats, Floats]:
        """The table over the whole travel, so that what happens beyond its ends can be seen."""
        if table.period:
            return table.x, table.y
        low, high = self._reach()
        return np.r_[min(low, table.x[0]), table.x, max(high, table.x[-1])], np.pad(table.y, 1, "edge")

    def _first_choice(self) -> str:
        own = [name for name, pair in self.mechanism.sliders.items() if pair.link == self.load.link]
        if own and self.load.against is None and not self.load.tabulated:
            return own[-1]
        return self.mechanism.axis(self.load) or ""

    def _reach(self) -> tuple[float, float]:
        """The least and greatest value of the chosen coordinate."""
        name, analysis = self.against.currentData(), self.context.document.analysis
        if analysis.sweep is None or name is None:
            return 0.0, 360.0 if self._coordinate().angular else 1.0
        motion = analysis.sweep
        with suppress(LimitError):
            motion = analysis.motion()
        at, _ = tabulated.AxisTables(self.mechanism, replace(self.load, against=name)).coordinate(motion)
        digits = 3 - math.floor(math.log10(np.ptp(at) or 1.0))
        low, high = round(float(at.min()), digits), round(float(at.max()), digits)
        return low + 0.0, high if high > low else low + 1

    def _coordinate(self) -> Coordinate:
        return self.mechanism.coordinate(self.against.currentData())

    def _name_columns(self) -> None:
        unit = f", {tr(self._unit)}" if self._unit else ""
        headings = [self._coordinate().heading, tr("Forward stroke") + unit, tr("Return stroke") + unit]
        self.editor.set_columns(headings, [self._coordinate().unit, self._unit, self._unit])
        self.form.setRowVisible(self.period, self._coordinate().angular)
        low, high = self._reach()
        hint = phrase(
            "The coordinate runs from {low} to {high} {unit}. Fill in the return only if the load differs while the "
            "coordinate falls. A value with a minus acts against the load's arrow, as a resistance does on its return. "
            "Repeat a coordinate for a jump. Remove all rows for a constant load."
        )
        self.hint.setText(tr(hint, low=number(low), high=number(high), unit=tr(self._coordinate().unit)))

    def _choose_against(self) -> None:
        self._name_columns()
        if self._untouched:
            self.editor.set_curves([tuple((end, self._size) for end in self._reach()), ()])
            self._untouched = True
        self.redraw()

    def _convert(self) -> None:
        try:
            curves = self.editor.curves()
        except MechsimError:
            self.values.setCurrentIndex(int(not self._unit and self.values.count() > 1))
            return
        before, (self._size, self._unit) = self._size, self.values.currentData()
        self._name_columns()
        self.editor.set_curves([_scaled(curve, self._size / before) for curve in curves])


class StrokeDialog(_CurveDialog):
    """The diagram of a resistance over the share of its stroke: forces, or pressures on a bore."""

    def __init__(self, parent: QWidget | None, context: Context, mechanism: Mechanism, name: str) -> None:
        super().__init__(parent, context, tr("Diagram of the resistance “{name}”", name=name), 2)
        self.mechanism, self.name, load = mechanism, name, mechanism.loads[name]
        self.load, self.kind, self.bore = load, QComboBox(), QLineEdit("" if load.bore is None else f"{load.bore:.12g}")
        self.kind.addItems([tr("forces against the motion"), tr("pressures against the motion")])
        self.kind.addItem(tr("pressures on one side of the piston (an indicator diagram)"))
        self.kind.setCurrentIndex(FORCES if load.bore is None else ONE_SIDE if load.one_side else PRESSURES)
        self.form.addRow(tr("The values are"), self.kind)
        self.form.addRow(f"{tr('Bore')}, {tr(self.mechanism.unit)}", self.bore)
        self.form.setRowVisible(self.kind, load.point is not None)
        self._name_columns()
        given = (values or 0.0 for values in (load.working, load.returning))
        rows = (values if isinstance(values, tuple) else ((0.0, values), (1.0, values)) for values in given)
        self.editor.set_curves([_scaled(curve, 1 / value_unit(load)[1]) for curve in rows])
        self.kind.activated.connect(self._name_columns)
        self.kind.activated.connect(self.redraw)
        self.bore.textEdited.connect(self.redraw)

    def edited(self) -> Mechanism:
        load = self._of_chosen_kind()
        if load.bore is not None:
            if not self.bore.text().strip():
                raise InputError(tr("Type the bore that the pressure acts on."))
            load = replace(load, bore=parse(self.bore.text(), self.mechanism.unit))
        working, returning = (_number_if_flat(_scaled(rows, value_unit(load)[1])) for rows in self.editor.curves())
        load = replace(load, working=working, returning=returning)
        return check(replace(self.mechanism, loads={**self.mechanism.loads, self.name: load}))

    def chart(self) -> Chart:
        self.edited()
        both = zip(self._strokes(), self.editor.curves(), strict=True)
        curves = [Curve(label, *np.array([(0, rows[0][1]), *rows, (1, rows[-1][1])]).T) for label, rows in both if rows]
        return Chart("", tr("Share of the stroke"), tr(value_unit(self._of_chosen_kind())[0]), curves, mark_peaks=False)

    def _of_chosen_kind(self) -> parts.Load:
        kind = self.kind.currentIndex()
        return replace(self.load, bore=None if kind == FORCES else 1.0, one_side=kind == ONE_SIDE)

    def _strokes(self) -> list[str]:
        return [tr("Working stroke"), tr("Return stroke")]

    def _name_columns(self) -> None:
        load = self._of_chosen_kind()
        unit, _ = value_unit(load)
        headings = [tr("Share of the stroke"), *(f"{stroke}, {tr(unit)}" for stroke in self._strokes())]
        self.editor.set_columns(headings, ["", unit, unit])
        self.form.setRowVisible(self.bore, load.bore is not None)
        hint = tr(
            "The working stroke goes {way}. On both strokes the share is 0 where the working stroke starts, and 1 "
            "where it ends. Repeat a share for a jump.",
            way=way_text(load),
        )
        pushing = tr(
            "The pressure above that of the other side pushes the piston {way}.", way=way_text(reversed_stroke(load))
        )
        self.hint.setText(f"{hint} {pushing}" if load.one_side else hint)


def _number_if_flat(rows: parts.Curve) -> float | parts.Curve:
    values = {value for _, value in rows}
    return rows if len(values) > 1 else next(iter(values), 0.0)


class MotorDialog(_CurveDialog):
    """No motor, a constant torque, or a torque-speed curve."""

    def __init__(self, parent: QWidget | None, context: Context, name: str) -> None:
        super().__init__(parent, context, tr("Motor of the driver “{name}”", name=name), 1)
        self.name, driver = name, self.mechanism.drivers[name]
        coordinate = self.mechanism.coordinate(name)
        self._unit, speed_unit = coordinate.effort_unit, coordinate.typed_speed_unit
        self._speed = abs(getattr(driver, coordinate.speed_key)) or 1.0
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
