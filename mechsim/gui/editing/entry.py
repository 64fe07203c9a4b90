"""Typing a value over the canvas, with a note that says what it is and from what it is measured."""

from collections.abc import Sequence
from contextlib import suppress

from PySide6.QtCore import QObject, QPointF

from mechsim.core.errors import InputError
from mechsim.core.translation import listing, tr
from mechsim.drawing.primitives import Arrow, Path, Style, Text, moved
from mechsim.drawing.scheme import Drawing
from mechsim.editing.lengths import given_way
from mechsim.gui.editing.canvas_field import TextField
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.measures import Measure, measures_at

_SIZE = 3.3
# How far the note stands from the box, and from the top of the canvas, in pixels.
_BELOW_BOX, _BELOW_TOP = 14, 16


class Entry(QObject):
    """Opens a box for one of several measures, which Tab goes through. `note` is what it last wrote on the canvas."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor = editor
        self._field: TextField | None = None
        self._measures: list[Measure] = []
        self._offered: tuple[object, list[Measure]] = None, []
        self.note = ""
        editor.canvas.overlays.append(self._draw)

    def open(self, measures: Sequence[Measure], pixel: QPointF) -> TextField:
        """Open the box at `pixel`."""
        editor, first = self._editor, measures[0]
        editor.tool.cancel()
        self._measures = list(measures)
        self._field = field = TextField(editor, pixel, first.unit, first.value(), self._apply)
        field.tabbed.connect(self._next)
        field.textChanged.connect(lambda: editor.canvas.update())
        field.closed.connect(self._closed)
        editor.canvas.update()
        return field

    def open_selected(self, typed: str = "") -> bool:
        """Open the box for the selected part, if it has a measure, with `typed` as the start of a new value."""
        if not (measures := self._selected()):
            return False
        field = self.open(measures, self._editor.canvas.pixel(sum(self._arrow(measures[0])) / 2))
        if typed:
            field.insert(typed)
        return True

    def _selected(self) -> list[Measure]:
        refs, document = self._editor.context.selection.refs, self._editor.document
        if len(refs) != 1 or document.mechanism is not document.committed:
            return []
        state, measures = self._offered
        if state != (document.analysis, refs):
            self._offered = (document.analysis, refs), (measures := measures_at(self._editor.assembled, refs[0]))
        return measures

    def _apply(self, text: str) -> None:
        editor, measure = self._editor, self._measures[0]
        edited = measure.edit(text)
        editor.commit(edited, tr(measure.label), then=editor.keep_in_view)
        if links := given_way(measure.mechanism, edited, measure.link):
            names = listing(map(edited.title, links))
            editor.context.notice.emit(tr("Resized to fit, having no typed length: {links}.", links=names))
        else:
            editor.prompt()

    def _next(self) -> None:
        assert self._field is not None
        self._measures.append(self._measures.pop(0))
        self._field.set_unit(self._measures[0].unit)
        if not self._field.isModified():
            self._field.offer(self._measures[0].value())
        self._editor.canvas.update()

    def _closed(self) -> None:
        if self.sender() is self._field:
            self._field = None
        self._editor.canvas.update()

    def _arrow(self, measure: Measure) -> tuple[complex, complex]:
        editor, metres = self._editor, measure.mechanism.metres
        tail, head = measure.arrow({point: at / metres for point, at in editor.playback.pose.points.items()})
        return editor.paper(tail), editor.paper(head)

    def _draw(self, drawing: Drawing) -> None:
        canvas, field = self._editor.canvas, self._field
        self.note = ""
        if field is not None:
            measure = self._measures[0]
            self.note = measure.prompt()
            if field.isModified():
                with suppress(InputError):
                    self.note = measure.echo(field.text())
            if len(self._measures) > 1:
                self.note = tr("{note} (Tab: another)", note=self.note)
            drawing.items.append(Arrow(*self._arrow(measure), Style("accent", 0.35)))
            self._write(drawing, QPointF(field.geometry().center().x(), field.geometry().bottom() + _BELOW_BOX))
        elif canvas.hasFocus() and (measures := self._selected()):
            self.note = measures[0].prompt()
            self._write(drawing, QPointF(canvas.width() / 2, _BELOW_TOP))

    def _write(self, drawing: Drawing, pixel: QPointF) -> None:
        """Write the note on blank paper, centered on `pixel` or as near as the canvas's edges allow."""
        canvas = self._editor.canvas
        text = Text(canvas.paper(pixel), self.note, _SIZE, color="accent")
        edge, box = canvas.paper(QPointF(canvas.width(), canvas.height())), text.box.grown(1.0)
        shift = complex(
            max(-edge.real - box.low.real, min(edge.real - box.high.real, 0)), max(edge.imag - box.low.imag, 0)
        )
        low, high = box.low + shift, box.high + shift
        corners = (low, complex(high.real, low.imag), high, complex(low.real, high.imag))
        drawing.items += [Path(corners, Style(None, 0.0, "paper"), True), moved(text, shift)]
