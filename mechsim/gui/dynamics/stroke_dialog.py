"""The dialog for the diagram of a resistance."""

from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from mechsim.constraints.checks import check
from mechsim.core.errors import InputError
from mechsim.core.quantities import parse
from mechsim.core.translation import tr
from mechsim.drawing.chart import Chart, Curve
from mechsim.editing.resistances import reversed_stroke, value_unit, way_text
from mechsim.gui.context import Context
from mechsim.gui.dynamics.curve_dialog import CurveDialog, scaled_curve
from mechsim.model import Mechanism, parts

FORCES, PRESSURES, ONE_SIDE = range(3)


class StrokeDialog(CurveDialog):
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
        self.editor.set_curves([scaled_curve(curve, 1 / value_unit(load)[1]) for curve in rows])
        self.kind.activated.connect(self._name_columns)
        self.kind.activated.connect(self.redraw)
        self.bore.textEdited.connect(self.redraw)

    def edited(self) -> Mechanism:
        load = self._of_chosen_kind()
        if load.bore is not None:
            if not self.bore.text().strip():
                raise InputError(tr("Type the bore that the pressure acts on."))
            load = replace(load, bore=parse(self.bore.text(), self.mechanism.unit))
        working, returning = (_number_if_flat(scaled_curve(rows, value_unit(load)[1])) for rows in self.editor.curves())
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
