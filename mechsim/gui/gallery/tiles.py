"""The tiles of the gallery: a scheme drawn small, a name and a line of description."""

from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPen
from PySide6.QtWidgets import QListWidget, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from mechsim.analysis import Analysis
from mechsim.constraints.pose import Pose
from mechsim.core.translation import tr
from mechsim.drawing.layers import Look
from mechsim.drawing.primitives import Item
from mechsim.drawing.scales import Projection
from mechsim.drawing.scheme import Scheme
from mechsim.export.painter import paint
from mechsim.gui.theme import theme

_Index = QModelIndex | QPersistentModelIndex
_LOOK = Look(point_names=False, link_numbers=False, drivers=False)
# In pixels: the picture's height, the padding of a tile, and a millimetre of the picture.
_PICTURE, _PAD, _DENSITY = 140, 10, 2.0
_WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop | Qt.TextFlag.TextWordWrap


@dataclass
class Example:
    """A shipped example by its `key`, with its `analysis` as far as that has got."""

    key: str
    analysis: Analysis
    # How far the picture has moved from the drawn pose, in positions of the sweep.
    moved: int = 0

    @property
    def name(self) -> str:
        return tr(self.analysis.mechanism.name) or self.key

    @property
    def description(self) -> str:
        return tr(self.analysis.mechanism.description)

    @cached_property
    def _scheme(self) -> Scheme:
        return Scheme(self.analysis.geometry, self.analysis.sweep)

    def picture(self, width: float, height: float) -> list[Item]:
        """The scheme and its paths, centered within `width` by `height` mm."""
        project = Projection.fitting(self._scheme.extent, width, height, rounded=False)
        items = self._scheme.paths(project) + self._scheme.draw(self._pose(), project, _LOOK).items
        return [item for item in items if item.ref is None or item.ref.table != "loads"]

    def _pose(self) -> Pose:
        solver, sweep = self.analysis.solver, self.analysis.sweep
        if solver is None or sweep is None or not self.moved:
            return Pose.drawn(self.analysis.geometry)
        last = len(sweep) - 1
        step = int(abs(sweep.at - solver.cycle.drawn).argmin()) + self.moved * (1 if solver.drive.rate > 0 else -1)
        # A motion with ends swings between them.
        return sweep.pose(step % last if solver.cycle.closed else abs((step + last) % (2 * last) - last))


class Tiles(QStyledItemDelegate):
    """Paints row k of `view` as the k-th of `examples`."""

    def __init__(self, view: QListWidget, examples: list[Example]) -> None:
        super().__init__(view)
        self._examples = examples
        self._font, self._bold = view.font(), QFont(view.font())
        self._bold.setBold(True)
        width = 33 * view.fontMetrics().averageCharWidth()
        text = max(_height(self._bold, e.name, width) + _height(self._font, e.description, width) for e in examples)
        self.size = QSize(width + 2 * _PAD, _PICTURE + text + 2 * _PAD)

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        return self.size

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        example, colors = self._examples[index.row()], theme().colors
        chosen = option.state & QStyle.StateFlag.State_Selected
        hovered = option.state & QStyle.StateFlag.State_MouseOver
        edge = QColor(colors["accent"]) if chosen or hovered else option.palette.mid().color()
        painter.save()
        painter.setClipRect(option.rect)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(edge, 2 if chosen else 1))
        painter.setBrush(QColor(colors["paper"]))
        painter.drawRoundedRect(QRectF(option.rect).adjusted(1.5, 1.5, -1.5, -1.5), 6, 6)

        room = option.rect.adjusted(_PAD, _PAD + _PICTURE, -_PAD, 0)
        painter.setPen(QColor(colors["ink"]))
        painter.setFont(self._bold)
        painter.drawText(room, _WRAPPED, example.name)
        painter.setFont(self._font)
        painter.setOpacity(0.75)
        room.setTop(room.top() + _height(self._bold, example.name, room.width()) + 1)
        painter.drawText(room, _WRAPPED, example.description)
        painter.setOpacity(1)

        painter.translate(option.rect.center().x(), option.rect.top() + (_PAD + _PICTURE) / 2)
        painter.scale(_DENSITY, _DENSITY)
        paint(painter, example.picture(room.width() / _DENSITY - 12, _PICTURE / _DENSITY - 16), colors)
        painter.restore()


def _height(font: QFont, text: str, width: int) -> int:
    return QFontMetrics(font).boundingRect(QRect(0, 0, width, 0), _WRAPPED, text).height()
