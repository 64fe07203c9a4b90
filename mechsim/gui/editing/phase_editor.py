"""The editor of a motion in phases, for cams and drivers alike."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np
from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QLabel,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from mechsim.constraints.laws import LAWS, graph_factor
from mechsim.constraints.programme import Programme, check_phases
from mechsim.core.errors import InputError, MechsimError
from mechsim.core.numbers import number
from mechsim.core.quantities import parse
from mechsim.core.translation import listing, tr
from mechsim.drawing.chart import Chart, Curve
from mechsim.gui.context import Context
from mechsim.gui.theme import theme
from mechsim.gui.widgets import layouts
from mechsim.gui.widgets.chart_view import ChartView
from mechsim.model import Mechanism, parts
from mechsim.model.parts import Phase

Apply: TypeAlias = Callable[[tuple[Phase, ...]], Mechanism]

OVER, BY, LAW, RATIO, GRAPH = range(5)
# The choices of a law that are none of `LAWS`.
DWELL, BY_GRAPH = "dwell", "graph"
_FIRST_GRAPH = ((0.0, 1.0), (0.4, 1.0), (0.6, -1.0), (1.0, -1.0))
_SAMPLES_A_PIECE = 41
_TURN = 360.0


def edit_phases(
    parent: QWidget | None,
    context: Context,
    title: str,
    phases: Sequence[Phase],
    over_unit: str,
    by_unit: str,
    apply: Apply,
) -> bool:
    """Let the user edit `phases`, and make `apply` of them one edit of the document. True if they accepted.

    Units are in English. `over_unit` is "s", or "°" for a cam, where a dwell fills the rest of the turn.
    If `apply` raises, the dialog shows the cause and stays open.
    """
    dialog = PhaseDialog(parent, context, title, phases, over_unit, by_unit, apply)
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted


class PhaseDialog(QDialog):
    """A grid of phases beside the travel and its three derivatives, with the impacts named."""

    def __init__(
        self,
        parent: QWidget | None,
        context: Context,
        title: str,
        phases: Sequence[Phase],
        over_unit: str,
        by_unit: str,
        apply: Apply,
    ) -> None:
        super().__init__(parent)
        self._context, self._apply = context, apply
        self._over_unit, self._by_unit = over_unit, by_unit
        self.setWindowTitle(title)
        self.grid = QTableWidget(0, GRAPH + 1)
        over, by = f"{tr('Lasts')}, {tr(over_unit)}", f"{tr('Moves by')}, {tr(by_unit)}"
        self.grid.setHorizontalHeaderLabels([over, by, tr("Law"), tr("Ratio ν"), tr("Graph")])
        self.grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.grid.horizontalHeader().setStretchLastSection(True)
        self.charts = [ChartView(context.playback) for _ in range(4)]
        hint, self.remarks, self.problem = (QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True) for _ in range(3))
        hint.setText(
            tr(
                "The motion starts in the drawn pose. ν is the second peak of acceleration over the first. "
                "A graph lists shares of the phase with the acceleration there, to any scale: 0 1; 1 -1."
            )
        )
        self.problem.setStyleSheet(f"color: {theme().colors['warning']}")
        table = layouts.column(hint, self.grid, layouts.row(*self._row_buttons()), self.remarks, grow=self.grid)
        body = layouts.row(table, layouts.tight_column(*self.charts))
        body.setStretch(0, 3)
        body.setStretch(1, 2)
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Apply"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.setLayout(layouts.column(body, self.problem, buttons, grow=body))
        for row, phase in enumerate(phases):
            self._insert(row, phase)
        self.grid.itemChanged.connect(self.redraw)
        self.resize(1120, 640)
        self.redraw()

    def phases(self) -> tuple[Phase, ...]:
        """The phases as they stand. A fault raises an error that names its phase."""
        found = []
        for row in range(self.grid.rowCount()):
            try:
                found.append(self._read(row))
                check_phases(found[-1:], ())
            except InputError as error:
                raise InputError(tr("Phase {number}: {cause}", number=row + 1, cause=error)) from None
        check_phases(found, ())
        return tuple(found)

    def add_phase(self, moves: bool = True) -> None:
        """Add a phase after the current one. One that `moves` goes back to the start, unless it begins there."""
        row = self.grid.currentRow() + 1 or self.grid.rowCount()
        try:
            level = sum(self._read(earlier).by for earlier in range(row))
        except InputError:
            level = 0.0
        over = _TURN / 6 if self._over_unit == "°" else 1.0
        self._insert(row, Phase(over, -level or 10.0, "cycloidal") if moves else Phase(over))
        self.grid.setCurrentCell(row, OVER)
        self.grid.setFocus()
        self.redraw()

    def remove_phases(self) -> None:
        """Remove the phases that have a selected cell."""
        for row in sorted({index.row() for index in self.grid.selectedIndexes()}, reverse=True):
            self.grid.removeRow(row)
        self.redraw()

    def law_box(self, row: int) -> QComboBox:
        """The list of laws in a row."""
        box = self.grid.cellWidget(row, LAW)
        assert isinstance(box, QComboBox)
        return box

    def redraw(self) -> None:
        """Plot the motion, or say why it cannot be."""
        try:
            phases = self.phases()
        except MechsimError as error:
            self.problem.setText(str(error))
            return
        self.problem.clear()
        programme = Programme(phases, _TURN if self._over_unit == "°" else 0.0)
        for order, view in enumerate(self.charts):
            view.show_chart(self._chart(programme, order))
        self.remarks.setText("\n".join(self._remarks(programme, phases)))

    def accept(self) -> None:
        try:
            self._context.document.edit(self._apply(self.phases()), self.windowTitle())
        except MechsimError as error:
            self.problem.setText(str(error))
        else:
            super().accept()

    def _row_buttons(self) -> list[QPushButton]:
        actions = {
            tr("Add a phase"): lambda: self.add_phase(),
            tr("Add a dwell"): lambda: self.add_phase(moves=False),
            tr("Remove phases"): self.remove_phases,
        }
        buttons = [QPushButton(label, autoDefault=False) for label in actions]
        for button, action in zip(buttons, actions.values(), strict=True):
            button.clicked.connect(action)
        return buttons

    def _insert(self, row: int, phase: Phase) -> None:
        box = QComboBox()
        box.addItem(tr("Dwell"), DWELL)
        for name, (label, _) in LAWS.items():
            box.addItem(tr(label), name)
        box.addItem(tr("By a graph of acceleration"), BY_GRAPH)
        box.setCurrentIndex(box.findData(BY_GRAPH if phase.graph else phase.law or DWELL))
        box.currentIndexChanged.connect(self._laws_changed)
        texts = {
            OVER: f"{phase.over:.12g}",
            BY: f"{phase.by:.12g}",
            RATIO: f"{phase.ratio:.12g}",
            GRAPH: "; ".join(f"{share:.12g} {value:.12g}" for share, value in phase.graph or _FIRST_GRAPH),
        }
        with QSignalBlocker(self.grid):
            self.grid.insertRow(row)
            self.grid.setCellWidget(row, LAW, box)
            for column, text in texts.items():
                self.grid.setItem(row, column, QTableWidgetItem(text))
        self._fit_to_law(row)

    def _item(self, row: int, column: int) -> QTableWidgetItem:
        item = self.grid.item(row, column)
        assert item is not None
        return item

    def _fit_to_law(self, row: int) -> None:
        """Empty and lock the cells that the row's law does not use. They keep their text for when it does again."""
        law, enabled = self.law_box(row).currentData(), Qt.ItemFlag.ItemIsEnabled
        with QSignalBlocker(self.grid):
            for column, used in {BY: law != DWELL, RATIO: law in LAWS, GRAPH: law == BY_GRAPH}.items():
                item = self._item(row, column)
                if used != bool(item.flags() & enabled):
                    kept = item.data(Qt.ItemDataRole.UserRole) or ""
                    item.setData(Qt.ItemDataRole.UserRole, item.text())
                    item.setText(kept if used else "")
                    item.setFlags(item.flags() ^ enabled)

    def _laws_changed(self) -> None:
        for row in range(self.grid.rowCount()):
            self._fit_to_law(row)
        self.redraw()

    def _read(self, row: int) -> Phase:
        law, over = self.law_box(row).currentData(), parse(self._item(row, OVER).text(), self._over_unit)
        if law == DWELL:
            return Phase(over)
        by = parse(self._item(row, BY).text(), self._by_unit)
        if law == BY_GRAPH:
            return Phase(over, by, graph=_read_graph(self._item(row, GRAPH).text()))
        return Phase(over, by, law, parse(self._item(row, RATIO).text() or "1"))

    def _chart(self, programme: Programme, order: int) -> Chart:
        """A cam's derivatives are by its angle in radians."""
        cam, shares = self._over_unit == "°", np.linspace(0, 1, _SAMPLES_A_PIECE)
        x = np.concatenate([piece.start + piece.width * shares for piece in programme.pieces])
        y = np.concatenate([piece.at(piece.width * shares, order) for piece in programme.pieces])
        name = (("s", "s′", "s″", "s‴") if cam else ("s", "v", "a", "j"))[order]
        per = f"/{tr('rad') if cam else tr('s')}"
        unit = tr(self._by_unit) + ("", per, per + "²", per + "³")[order]
        curve = Curve("", x, y * np.degrees(1.0) ** order if cam else y)
        return Chart("", f"{'φ' if cam else 't'}, {tr(self._over_unit)}", f"{name}, {unit}", [curve])

    def _remarks(self, programme: Programme, phases: Sequence[Phase]) -> list[str]:
        def places(found: Sequence[float]) -> str:
            return listing(f"{number(at)}°" if self._over_unit == "°" else f"{number(at)} {tr('s')}" for at in found)

        hard = [at for at, _ in programme.jumps(1)]
        soft = [at for at, _ in programme.jumps(2) if at not in hard]
        remarks = []
        if hard:
            remarks.append(tr("Hard impacts, where the velocity jumps: {places}.", places=places(hard)))
        if soft:
            remarks.append(tr("Soft impacts, where the acceleration jumps: {places}.", places=places(soft)))
        if not remarks:
            remarks.append(tr("No impacts: neither the velocity nor the acceleration jumps."))
        for row, phase in enumerate(phases, 1):
            if phase.graph and (factor := number(graph_factor(phase.graph))) != "1":
                text = tr("The negative values are multiplied by {factor}, so that it ends at rest.", factor=factor)
                remarks.append(tr("Phase {number}: {cause}", number=row, cause=text))
        if not programme.repeats:
            away = f"{number(sum(phase.by for phase in phases))} {tr(self._by_unit)}"
            remarks.append(tr("The motion ends {away} from its start.", away=away))
        return remarks


def _read_graph(text: str) -> parts.Curve:
    rows = [row.split() for row in text.split(";") if row.strip()]
    if not rows or any(len(row) != 2 for row in rows):
        raise InputError(tr("Write a graph as pairs of numbers, with semicolons between the pairs: 0 1; 1 -1."))
    return tuple((parse(share.rstrip(",")), parse(value)) for share, value in rows)
