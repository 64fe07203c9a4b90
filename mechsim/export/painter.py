"""The one painter that puts figures on the screen and into files."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any

import numpy as np
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontDatabase, QPainter, QPen, QPolygonF, QTransform
from shiboken6 import VoidPtr

from mechsim.core.arrays import Complexes
from mechsim.drawing.lettering import FONT_FILES, Face, set_text
from mechsim.drawing.primitives import Arrow, Circle, Dash, Item, Path, Style, Text
from mechsim.export.palette import Palette
from mechsim.export.strokes import DASHES, unbroken
from mechsim.model import Ref

_FONT_SIZE = 100


@cache
def font(face: Face) -> QFont:
    """The shipped font that figures are measured in."""
    families = QFontDatabase.applicationFontFamilies(QFontDatabase.addApplicationFont(str(FONT_FILES[face])))
    result = QFont(max(families, key=len))
    result.setItalic(face == "italic")
    result.setBold(face == "bold")
    result.setPixelSize(_FONT_SIZE)
    result.setKerning(False)
    result.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    result.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return result


@lru_cache(maxsize=512)
def _pen(color: str | None, width: float, dash: Dash, flat: bool = False) -> QPen:
    if color is None:
        return QPen(Qt.PenStyle.NoPen)
    pen = QPen(QColor(color), width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)
    if flat or dash != "solid":
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    if dash != "solid":
        pen.setDashPattern([length / width for length in DASHES[dash]])
    return pen


@lru_cache(maxsize=128)
def _brush(color: str | None) -> QBrush:
    return QBrush() if color is None else QBrush(QColor(color))


def paint(painter: QPainter, items: Iterable[Item], palette: Palette, marked: Mapping[Ref, str] | None = None) -> None:
    """Paint `items` where one unit of `painter` is a millimetre. Paper's y is up, so it is negated here.

    Items that stand for a part in `marked` take the colour given there.
    """
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    base = painter.transform()
    for item in items:
        mark = marked.get(item.ref) if marked and item.ref else None
        if isinstance(item, Text):
            painter.setPen(_pen(palette[mark or item.color], 1.0, "solid"))
            _text(painter, item, base)
        elif isinstance(item, Circle):
            _use(painter, item.style, palette, mark)
            painter.drawEllipse(QPointF(item.center.real, -item.center.imag), item.radius, item.radius)
        else:
            for path in item.paths() if isinstance(item, Arrow) else (item,):
                # Qt paints a lone line with flat ends three times as fast as any other stroke.
                _use(painter, path.style, palette, mark, flat=len(path.points) == 2)
                _path(painter, path)


def _use(painter: QPainter, style: Style, palette: Palette, mark: str | None, flat: bool = False) -> None:
    color, width, fill, dash = style
    if mark:
        color, width, fill = mark, 1.35 * width, mark if fill == color else fill
    painter.setPen(_pen(color and palette[color], width, dash, flat))
    painter.setBrush(_brush(fill and palette[fill]))


def _path(painter: QPainter, path: Path) -> None:
    points = path.points
    for part in unbroken(points) if isinstance(points, np.ndarray) else (points,):
        if path.closed:
            painter.drawPolygon(_polygon(part))
        elif len(part) == 2:
            painter.drawLine(QLineF(part[0].real, -part[0].imag, part[1].real, -part[1].imag))
        elif len(part) > 2:
            painter.drawPolyline(_polygon(part))


def _polygon(points: Sequence[complex] | Complexes) -> QPolygonF:
    if len(points) < 8:
        return QPolygonF([QPointF(z.real, -z.imag) for z in points])
    # A QPointF is two doubles, as a complex number is, so a long line is written straight into Qt's memory.
    polygon = QPolygonF()
    polygon.resize(len(points))
    memory: Any = VoidPtr(polygon.data(), 16 * len(points), True)  # type: ignore[call-arg, arg-type]
    np.conjugate(points, out=np.frombuffer(memory, complex))
    return polygon


def _text(painter: QPainter, text: Text, base: QTransform) -> None:
    origin = text.origin
    for piece in set_text(text.text, text.bold).pieces:
        at, scale = origin + piece.at * text.size, piece.size * text.size / _FONT_SIZE
        painter.setTransform(QTransform(scale, 0, 0, scale, at.real, -at.imag) * base)
        painter.setFont(font(piece.face))
        painter.drawText(QPointF(), piece.text)
    painter.setTransform(base)
