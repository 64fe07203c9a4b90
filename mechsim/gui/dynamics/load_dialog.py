"""The dialog for a load's table against a driver or slider."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from mechsim.core.arrays import Floats
from mechsim.core.errors import InputError, LimitError, MechsimError
from mechsim.core.numbers import number
from mechsim.core.quantities import parse
from mechsim.core.translation import phrase, tr
from mechsim.drawing.chart import Chart, Curve
from mechsim.dynamics import tabulated
from mechsim.gui.context import Context
from mechsim.gui.dynamics.curve_dialog import CurveDialog, scaled_curve
from mechsim.model import Mechanism
from mechsim.model.coordinates import Coordinate
from mechsim.model.part_checks import check_period


class LoadDialog(CurveDialog):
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
        self.editor.set_curves([scaled_curve(table, self._size) for table in shown])
        self.editor.changed.connect(lambda: setattr(self, "_untouched", False))
        self.against.activated.connect(self._choose_against)
        self.values.activated.connect(self._convert)
        self.period.textEdited.connect(self.redraw)

    def edited(self) -> Mechanism:
        table, back = (scaled_curve(curve, 1 / self._size) for curve in self.editor.curves())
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
        self.editor.set_curves([scaled_curve(curve, self._size / before) for curve in curves])
