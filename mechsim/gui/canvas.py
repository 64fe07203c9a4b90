"""The canvas: the scheme in its present pose, with whatever tools and overlays add to it."""

import math
from collections.abc import Callable, Collection
from dataclasses import replace

from PySide6.QtCore import QEvent, QLineF, QPointF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPixmap, QResizeEvent

from mechsim.drawing.labels import LabelMemory
from mechsim.drawing.layers import Look
from mechsim.drawing.picking import pick
from mechsim.drawing.primitives import Box, Item, Text
from mechsim.drawing.scales import Projection, round_scale
from mechsim.drawing.scheme import Drawing
from mechsim.export.painter import paint
from mechsim.gui.context import Context
from mechsim.gui.steadiness import Place, held_still
from mechsim.gui.theme import theme
from mechsim.gui.widgets.surface import Surface
from mechsim.model import Mechanism, Ref

# Room left round the mechanism for stands, arrows and labels, and the least spacing of the grid, in mm.
_MARGIN = 16.0
_GRID = 5.0
# Metres to a millimetre on an empty canvas.
_EMPTY_SCALE = 0.002


class Canvas(Surface):
    """`project` maps the mechanism's plane, in metres, to the paper; symbols keep their size as it changes.

    `overlays` add items and labels to each frame's drawing. `underlays` paint beneath it, in mm, and are
    painted again only when the view or the picture changes, or after `invalidate`. Tools take the mouse with an
    event filter; what they let through pans.
    `menu_requested` gives a part's context menu and its `Ref` before the menu is shown, so
    that any feature can add to it.
    """

    menu_requested = Signal(object, object)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.project = Projection(_EMPTY_SCALE)
        self.look = Look()
        self.show_grid = True
        self.show_paths = True
        self.overlays: list[Callable[[Drawing], None]] = []
        self.underlays: list[Callable[[QPainter], None]] = []
        self.items: list[Item] = []
        self._fitted = True
        self._fitted_to: Mechanism | None = context.document.mechanism
        # Where in its window the canvas was last seen.
        self._place: Place | None = None
        self._backdrop: QPixmap | None = None
        self._beneath: object = None
        self._paths: list[Item] | None = None
        self._label_sides = LabelMemory()
        self.setMinimumSize(320, 240)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        context.document.opened.connect(self.fit)
        context.document.changed.connect(self._edited)
        theme().changed.connect(self.invalidate)
        for signal in (context.playback.moved, context.selection.changed, context.selection.hover_changed):
            signal.connect(self.update)

    @property
    def grid_step(self) -> float:
        """The spacing of the grid in metres: a round number of the mechanism's unit."""
        metres = self.context.document.mechanism.metres
        return round_scale(_GRID * self.project.scale / metres) * metres

    def place_at(self, pixel: QPointF) -> complex:
        """The place in the mechanism's plane, in metres, under a pixel."""
        return self.project.back(self.paper(pixel))

    def pixel_of(self, place: complex) -> QPointF:
        """The inverse of `place_at`."""
        return self.pixel(self.project(place))

    def part_at(self, pixel: QPointF, tables: Collection[str] | None = None) -> Ref | None:
        """The part drawn or named under a pixel. With `tables`, only a part of those that is drawn there."""
        items = self.items
        if tables is not None:
            items = [item for item in items if item.ref and item.ref.table in tables and not isinstance(item, Text)]
        ref = pick(items, self.paper(pixel))
        # The items are those last painted, and an edit may have come since.
        return ref if ref and ref.name in getattr(self.context.document.mechanism, ref.table) else None

    def fit(self) -> None:
        """Show the whole motion, and go on doing so as the window is resized, until the view or drawing changes."""
        extent = self.context.scheme.extent
        width, height = (max(side / self.density - 2 * _MARGIN, 20) for side in (self.width(), self.height()))
        spread = extent.width or extent.height
        view = Projection.fitting(extent, width, height, False) if spread else Projection(_EMPTY_SCALE, extent.center)
        self._view(view)
        self._fitted, self._fitted_to = bool(spread), self.context.document.mechanism

    def pan(self, by: complex) -> None:
        self._view(self.project._replace(origin=self.project.back(-by)))

    def zoom(self, factor: float, about: complex = 0j) -> None:
        size = self.context.document.analysis.geometry.size
        scale = min(max(self.project.scale / factor, size * 1e-5), max(size, 1.0) * 100)
        self._view(Projection(scale, self.project.back(about) - about * scale))

    def invalidate(self) -> None:
        """Paint the grid, the underlays and the paths again."""
        self._backdrop = self._paths = None
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(900, 560)

    def paintEvent(self, event: QPaintEvent) -> None:
        self._place = Place.of(self)
        playback = self.context.playback
        drawing = self.context.scheme.draw(playback.pose, self.project, replace(self.look, acting=playback.acting))
        for overlay in self.overlays:
            overlay(drawing)
        self.items = drawing.lettered(self._label_sides)
        problem = self.context.document.analysis.problem
        marks = {Ref("links", link): "warning" for link in problem.links} if problem else {}
        if self._backdrop is None or self._backdrop.devicePixelRatio() != self.devicePixelRatioF():
            self._backdrop = self._paint_backdrop()
        if self._paths is None:
            self._paths = self.context.scheme.paths(self.project) if self.show_paths else []
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._backdrop)
            self.use_millimetres(painter)
            paint(painter, self._paths, theme().colors)
            paint(painter, self.items, theme().colors, marks | self.context.selection.marks())

    def resizeEvent(self, event: QResizeEvent) -> None:
        old, new = self._place, Place.of(self)
        if old is not None and old.window == new.window:
            # A panel or a bar has come or gone.
            extents = self.context.scheme.extent, Box.around(self.context.playback.pose.points.values())
            self._place, self.project = new, held_still(self.project, old.box, new.box, extents, _MARGIN)
            if self.context.document not in self.context.tasks.running:
                # No analysis is still to come, and an undo must not pass for one.
                self._fitted_to = None
        else:
            self._place = None
            if self._fitted:
                self.fit()
        self.invalidate()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.start_pan(event)

    def leaveEvent(self, event: QEvent) -> None:
        self.context.selection.hover(None)

    def _edited(self) -> None:
        mechanism = self.context.document.mechanism
        if self._beneath != (beneath := (mechanism.unit, mechanism.picture, self.context.document.path)):
            self._beneath, self._backdrop = beneath, None
        if self._fitted and mechanism is self._fitted_to:
            # Its analysis has come late, with the whole motion.
            self.fit()
        self._paths = None
        self.update()

    def _view(self, project: Projection) -> None:
        self.project, self._fitted = project, False
        self.invalidate()

    def _paint_backdrop(self) -> QPixmap:
        backdrop = QPixmap(self.size() * self.devicePixelRatioF())
        backdrop.setDevicePixelRatio(self.devicePixelRatioF())
        backdrop.fill(QColor(theme().colors["paper"]))
        with QPainter(backdrop) as painter:
            if self.show_grid:
                self._paint_grid(painter)
            self.use_millimetres(painter)
            for underlay in self.underlays:
                painter.save()
                underlay(painter)
                painter.restore()
        return backdrop

    def _paint_grid(self, painter: QPainter) -> None:
        step = self.grid_step
        low, high = self.place_at(QPointF(0, self.height())) / step, self.place_at(QPointF(self.width(), 0)) / step
        xs = (self.pixel_of(k * step + 0j).x() for k in range(math.ceil(low.real), math.ceil(high.real)))
        ys = (self.pixel_of(k * step * 1j).y() for k in range(math.ceil(low.imag), math.ceil(high.imag)))
        painter.setPen(QPen(QColor(theme().colors["grid"]), 0))
        painter.drawLines([QLineF(x, 0, x, self.height()) for x in xs] + [QLineF(0, y, self.width(), y) for y in ys])
