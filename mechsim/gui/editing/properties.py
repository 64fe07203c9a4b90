"""The Properties panel: every value of the selected part, or of the mechanism when nothing is selected."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFormLayout, QFrame, QScrollArea, QVBoxLayout, QWidget

from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.editing.clipboard import PART_TABLES
from mechsim.editing.names import rename
from mechsim.gui.editing import contact_forms, forms, part_forms
from mechsim.gui.editing.controls import Chooser, control, fill, labelled
from mechsim.gui.editing.declared_form import declared_rows
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.rows import Button, Note, Number, Row, Words
from mechsim.gui.panel import Panel
from mechsim.gui.widgets import layouts
from mechsim.model import FRAME, Mechanism, Ref
from mechsim.model.mechanism import TABLES

_Form = Callable[[Editor, Mechanism, Ref], Iterator[Row]]
# The parts whose forms hold more than their fields declare.
_FORMS: Mapping[str, _Form] = {
    "points": forms.point_rows,
    "links": forms.link_rows,
    "sliders": part_forms.pair_rows,
    "slots": contact_forms.slot_rows,
    "cams": contact_forms.cam_rows,
    "genevas": contact_forms.geneva_rows,
    "drivers": part_forms.driver_rows,
    "loads": part_forms.load_rows,
}


class Properties(Panel):
    """A list of all the parts, over the form of the chosen one. Widgets are kept while only their values change."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor.context)
        self._editor = editor
        self.rows: list[Row] = []
        self.widgets: list[QWidget] = []
        self._shape: object = None
        self.parts = Chooser()
        self.parts.chosen.connect(lambda ref: editor.context.selection.select(filter(None, [ref])))
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setLayout(layouts.column(self.parts, self._scroll, grow=self._scroll))
        editor.window.close_guards.insert(0, self._take_typed)

    def refresh(self) -> None:
        mechanism = self.context.document.mechanism
        selected = [ref for ref in self.context.selection.refs if ref.table in PART_TABLES]
        refs = [ref for ref in selected if ref.name in getattr(mechanism, ref.table)]
        parts: dict[Any, str] = {None: tr("The whole mechanism")}
        for table in PART_TABLES:
            for name in getattr(mechanism, table):
                shown = mechanism.title(name) if table == "links" else name
                parts[Ref(table, name)] = tr(TABLES[table].title, name=shown)
        self.parts.offer(parts, refs[0] if len(refs) == 1 else () if refs else None)
        self.rows = list(self._rows(mechanism, refs))
        shape = refs, [(type(row), row.label, isinstance(row, Number) and row.unit) for row in self.rows]
        if shape != self._shape:
            self._shape = shape
            self._build()
        for row, widget in zip(self.rows, self.widgets, strict=True):
            with QSignalBlocker(widget):
                fill(widget, row)

    def mark(self) -> None:
        self.refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            leaving = event.key() in (Qt.Key.Key_S, Qt.Key.Key_N, Qt.Key.Key_O)
            if leaving and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
                self._take_typed()
        return False

    def _take_typed(self) -> bool:
        """Enter what is half typed, so that saving or closing does not lose it."""
        if any(widget.hasFocus() for widget in self.widgets):
            self._editor.canvas.setFocus()
        return True

    def _rows(self, mechanism: Mechanism, refs: list[Ref]) -> Iterator[Row]:
        if not refs:
            yield from forms.mechanism_rows(self._editor, mechanism)
        elif len(refs) > 1:
            yield Note(tr("Selected parts"), str(len(refs)))
        else:
            (ref,) = refs
            if ref != Ref("links", FRAME):
                yield Words(tr("Name"), ref.name, lambda name: rename(mechanism, ref, name.strip()))
            yield from _FORMS.get(ref.table, declared_rows)(self._editor, mechanism, ref)

    def _build(self) -> None:
        focus = next((index for index, widget in enumerate(self.widgets) if widget.hasFocus()), None)
        if old := self._scroll.takeWidget():
            # One of its widgets may be in the middle of the edit that has led here.
            for widget in self.widgets:
                widget.blockSignals(True)
            old.setParent(self)
            old.hide()
            old.deleteLater()
        column = QVBoxLayout(page := QWidget())
        column.setContentsMargins(0, 6, 0, 0)
        column.addLayout(form := QFormLayout())
        column.addStretch(1)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.widgets = [control(row, partial(self._change, index)) for index, row in enumerate(self.rows)]
        for row, widget in zip(self.rows, self.widgets, strict=True):
            labelled(form, row, widget)
            widget.installEventFilter(self)
        self._scroll.setWidget(page)
        if focus is not None and focus < len(self.widgets):
            self.widgets[focus].setFocus()

    def _change(self, index: int, *value: Any) -> None:
        """Make the edit of one row; with no `value`, its box was emptied or its button pressed."""
        row, editor = self.rows[index], self._editor
        try:
            result = getattr(row, "edit" if value else "run" if isinstance(row, Button) else "clear")(*value)
            if isinstance(result, Mechanism):
                moved = result.points != editor.document.committed.points
                editor.commit(result, row.label, select=self._kept(result), then=editor.keep_in_view if moved else None)
                editor.prompt()
        except MechsimError as error:
            self.context.refused.emit(str(error))
            if isinstance(row, Number):
                raise
        self.refresh()

    def _kept(self, result: Mechanism) -> list[Ref] | None:
        """The selected part as it is known after an edit that has renamed it, or made a slot of a slider."""
        before = self.context.document.committed
        refs = [Ref(table, name) for table in PART_TABLES for name in getattr(result, table)]
        gone = any(ref not in refs for ref in self.context.selection.refs)
        return [ref for ref in refs if ref.name not in getattr(before, ref.table)][:1] if gone else None
