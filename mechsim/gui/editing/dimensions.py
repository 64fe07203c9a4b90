"""Dimensions on the canvas."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QPointF

from mechsim.core.numbers import number
from mechsim.core.rich_text import point_symbol
from mechsim.core.translation import tr
from mechsim.drawing.labels import Label
from mechsim.drawing.picking import distance
from mechsim.drawing.primitives import Path, Style, Text
from mechsim.drawing.scheme import Drawing
from mechsim.editing.guides import Offset, direction_of, offset, offsets_of
from mechsim.editing.scaling import scaled
from mechsim.editing.shapes import Dimension, bar_ends, dimensions_of, measure, shape_of, typed_key
from mechsim.editing.values import place
from mechsim.gui.editing.canvas_field import CanvasField
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.entry import Entry
from mechsim.gui.editing.measures import DimensionKey, Speed, measures_of
from mechsim.gui.editing.tool import Pointer
from mechsim.gui.viewing import add_switch
from mechsim.model import FRAME, Mechanism, Ref

_SIZE = 2.9
_DATUM = Style("faint", 0.2, dash="dotted")
# With more dimensions than this only those of the parts that are pointed at or selected are shown.
_MOST_SHOWN, _MOST_IN_MOTION = 24, 9
# A side shorter than this on the screen, in mm, has no room for its dimension.
_SHORTEST = 8.0
# A speed is written this far under its pivot, in mm.
_BELOW_STAND = 7j


class _Listed(NamedTuple):
    key: DimensionKey
    ref: Ref
    text: str
    color: str


def _listed(mechanism: Mechanism) -> Iterator[_Listed]:
    unit = tr(mechanism.unit)
    tied = [*(one.points for one in mechanism.springs.values()), *(one.points for one in mechanism.dampers.values())]
    anchors = {point for ends in tied for point in ends if len(mechanism.holders[point]) == 1}
    for name, link in mechanism.links.items():
        # Only a triangle's sides, or a lone length, are told apart by where they are written.
        plain = len(link.points) < 3 or (len(link.points) == 3 and not bar_ends(shape_of(mechanism, name)))
        for key in dimensions_of(mechanism, name):
            if name == FRAME and not typed_key(link, key.ends) and anchors.intersection(key.ends):
                # Where a spring is anchored is no dimension of the linkage.
                continue
            ends = "" if plain else "".join(map(point_symbol, key.ends)) + " "
            text = f"{ends}{number(measure(mechanism, key))} {unit}"
            yield _Listed(key, Ref("links", name), text, "ink" if typed_key(link, key.ends) else "faint")
    for guide in offsets_of(mechanism):
        text = f"{number(abs(offset(mechanism, *guide)))} {unit}"
        yield _Listed(guide, mechanism.pairs[guide.pair], text, "faint")
    for name, driver in mechanism.drivers.items():
        if driver.rpm is not None:
            yield _Listed(Speed(name), Ref("drivers", name), f"{number(abs(driver.rpm))} {tr('rpm')}", "faint")


class Dimensions(QObject):
    """Writes the lengths of links, typed ones in ink and drawn ones faintly, guides' offsets and motors' speeds."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor = editor
        self.shown = True
        self.entry = Entry(editor)
        self._mechanism: Mechanism | None = None
        self._all: list[_Listed] = []
        self._painted: list[DimensionKey] = []
        add_switch(editor.window, "dimensions", tr("Dimensions"), partial(setattr, self, "shown"))
        editor.canvas.overlays.append(self._draw)
        editor.playback.toggled.connect(editor.canvas.update)

    def at(self, pointer: Pointer) -> DimensionKey | None:
        """The dimension whose text is under the pointer."""
        paper = self._editor.canvas.paper(pointer.pixel)
        return next((key for key, text in self.texts().items() if not distance(text, paper)), None)

    def texts(self) -> dict[DimensionKey, Text]:
        """The dimensions that the canvas last painted."""
        items = self._editor.canvas.items
        placed = (item for item in items if isinstance(item, Text) and item.ref and item.size == _SIZE)
        return dict(zip(self._painted, placed, strict=False))

    def edit(self, key: DimensionKey) -> None:
        """Open a dimension for typing."""
        self.entry.open(measures_of(self._editor.assembled, key), self._pixel(key))

    def edit_scale(self, dimension: Dimension) -> None:
        """Ask for the length that `dimension` is to have when the whole drawing is scaled."""
        editor, drawn = self._editor, self._editor.assembled

        def apply(length: float) -> None:
            editor.commit(
                scaled(drawn, length / measure(drawn, dimension)), tr("Scale the drawing"), then=editor.keep_in_view
            )

        CanvasField(editor, self._pixel(dimension), drawn.unit, measure(drawn, dimension), apply)

    def _pixel(self, key: DimensionKey) -> QPointF:
        text = self.texts().get(key)
        return self._editor.canvas.pixel(text.at if text else sum(self._line(key)[-2:]) / 2)

    def _list(self) -> list[_Listed]:
        mechanism = self._editor.assembled
        if self._mechanism is not mechanism:
            self._mechanism, self._all = mechanism, list(_listed(mechanism))
        return self._all

    def _line(self, key: DimensionKey) -> list[complex]:
        """The line of a dimension on the paper. Its last stretch is the one that is measured."""
        editor = self._editor
        if isinstance(key, Dimension):
            return [editor.canvas.project(editor.playback.pose.points[point]) for point in key.ends]
        drawn = editor.assembled
        if isinstance(key, Speed):
            below = (
                editor.canvas.project(editor.playback.pose.points[str(drawn.drivers[key.driver].pivot)]) - _BELOW_STAND
            )
            return [below - _SHORTEST, below + _SHORTEST]
        runner = place(drawn, drawn.guided[key.pair].point)
        corner = runner - 1j * direction_of(drawn, key.pair) * offset(drawn, *key)
        return [editor.paper(at) for at in (place(drawn, key.point), corner, runner)]

    def _draw(self, drawing: Drawing) -> None:
        listed = self._list() if self.shown else []
        moving = self._editor.playback.playing and self._editor.playback.motion
        if len(listed) > (_MOST_IN_MOTION if moving else _MOST_SHOWN):
            marked = self._editor.context.selection.marks()
            listed = [entry for entry in listed if entry.ref in marked][:_MOST_SHOWN]
        self._painted, labels = [], []
        for key, ref, text, color in listed:
            *_, start, end = line = self._line(key)
            if abs(end - start) >= _SHORTEST:
                self._painted.append(key)
                labels.append(Label((start + end) / 2, text, -1j * (end - start), 0.8, _SIZE, color, ref))
                if isinstance(key, Offset) or ref == Ref("links", FRAME):
                    drawing.items.insert(0, Path(line, _DATUM))
        # Placed first, since a number that has strayed from its side would be read as another's.
        drawing.labels[:0] = labels
