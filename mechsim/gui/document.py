"""The open mechanism, with its history and its analysis."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from mechsim.analysis import Analysis, analyse, as_drawn
from mechsim.constraints.checks import check
from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.gui.tasks import Tasks
from mechsim.kinematics.counting import extreme_positions
from mechsim.model import Mechanism
from mechsim.views.request import Request, choices_of


class UndoStep(NamedTuple):
    """A state to go back or forward to, and the name of the edit between it and the present one."""

    mechanism: Mechanism
    label: str


class Document(QObject):
    """Holds `mechanism` and its `analysis`, and emits `changed` when either changes.

    Undo is a stack of values. `opened` comes before `changed` when another mechanism takes this one's place.
    If the analysis is slow, the mechanism shows as drawn, and `changed` comes again with the analysis.
    `choices` are the user's settings of the views, such as scale factors. They are saved, but are no steps of undo.
    """

    changed = Signal()
    opened = Signal()
    stored = Signal()
    chosen = Signal()

    def __init__(self, tasks: Tasks, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._tasks = tasks
        self.mechanism = self.committed = Mechanism()
        self.analysis = analyse(self.mechanism)
        self.path: Path | None = None
        self._saved: Mechanism | None = self.mechanism
        self.choices = self._saved_choices = Request()
        self.past: list[UndoStep] = []
        self.future: list[UndoStep] = []

    @property
    def modified(self) -> bool:
        """Whether there are changes that no file has."""
        # What is plotted follows the selection, so that alone is no reason to save.
        choices = replace(self.choices, quantities=self._saved_choices.quantities, against=self._saved_choices.against)
        return self._saved is None or not _same(self.committed, self._saved) or choices != self._saved_choices

    def choose(self, choices: Request) -> None:
        """Make `choices` the present ones."""
        if choices != self.choices:
            self.choices = choices
            self.chosen.emit()

    def open(self, mechanism: Mechanism, path: Path | None = None, *, modified: bool = False) -> None:
        """Start on another mechanism, with no history."""
        self.path, self.past, self.future = path, [], []
        self.committed, self._saved = mechanism, None if modified else mechanism
        self.choices = self._saved_choices = choices_of(mechanism.view)
        self._show(mechanism, fresh=True)

    def adopt(self, other: "Document") -> None:
        """Take over all that `other` holds."""
        self.path, self.past, self.future = other.path, other.past, other.future
        self.committed, self._saved = other.committed, other._saved
        self.choices, self._saved_choices = other.choices, other._saved_choices
        self._show(self.committed, fresh=True)

    def mark_saved(self, path: Path) -> None:
        """Note that `path` now holds the mechanism."""
        self.path, self._saved, self._saved_choices = path, self.committed, self.choices
        self.stored.emit()

    def edit(self, mechanism: Mechanism, label: str, *, merge: bool = False) -> None:
        """Make `mechanism` the present one, as one step of undo, or with `merge` as part of the last one.

        A faulty one raises, and nothing changes.
        """
        check(mechanism)
        if merge and self.past:
            self.committed = self.past.pop().mechanism
        if not _same(mechanism, self.committed):
            self.past.append(UndoStep(self.committed, label))
            self.committed, self.future = mechanism, []
        self._show(self.committed)

    def preview(self, mechanism: Mechanism | None) -> None:
        """Show `mechanism` with no step of undo, as during a drag. End with `edit`, or with None to go back."""
        self._show(self.committed if mechanism is None else check(mechanism))

    def undo(self) -> None:
        """Go back one edit."""
        self._travel(self.past, self.future)

    def redo(self) -> None:
        """Make the last undone edit again."""
        self._travel(self.future, self.past)

    def _travel(self, source: list[UndoStep], target: list[UndoStep]) -> None:
        if source:
            step = source.pop()
            target.append(UndoStep(self.committed, step.label))
            self.committed = step.mechanism
            self._show(step.mechanism)

    def _show(self, mechanism: Mechanism, fresh: bool = False) -> None:
        def done(analysis: Analysis) -> None:
            nonlocal fresh
            self.mechanism, self.analysis = mechanism, analysis
            if fresh:
                fresh = False
                self.opened.emit()
            self.changed.emit()

        def failed(problem: MechsimError) -> None:
            done(as_drawn(mechanism, problem))

        def work() -> Analysis:
            analysis = analyse(mechanism)
            if settled:
                # Worked out here, since the window shows them at once.
                _ = analysis.doubts, analysis.solver and extreme_positions(analysis.solver)
            return analysis

        title, settled = tr("Calculating…"), mechanism is self.committed
        if not self._tasks.run(self, title, work, done, failed):
            failed(MechsimError(title))


def _same(first: Mechanism, second: Mechanism) -> bool:
    """Equal, and in the same order too, which numbers the links and picks the first driver."""
    return first == second and [*first.links, *first.drivers] == [*second.links, *second.drivers]
