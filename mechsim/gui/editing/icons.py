"""Icons of the tools, drawn with the signs of a scheme on a square from -10 to 10."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap

from mechsim.drawing import symbols
from mechsim.drawing.primitives import Circle, Item, Path, Style
from mechsim.export.painter import paint
from mechsim.gui.theme import theme

LINE = Style(width=1.3)
OPEN = Style(width=1.1, fill="paper")
ACTING = Style("accent", 1.4)
_SIZES = (20, 25, 30, 40, 60)


def bars(*points: complex) -> list[Item]:
    return [Path(points, LINE), *hinges(*points)]


def hinges(*points: complex) -> list[Item]:
    return [Circle(point, 2.0, OPEN) for point in points]


def block(at: complex, way: complex = 1) -> list[Item]:
    return [symbols.rectangle(at, symbols.heading(way), 4.2 + 2.8j, OPEN)]


def ground(y: float) -> list[Item]:
    strokes = [Path((complex(x, y), complex(x - 2.5, y - 3)), Style(width=0.9)) for x in (-5, -1, 3, 7)]
    return [Path((complex(-9, y), complex(9, y)), LINE), *strokes]


def tip(at: complex, way: complex) -> Path:
    back = -5 * symbols.heading(way)
    return Path((at, at + back * (1 + 0.5j), at + back * (1 - 0.5j)), Style("accent", 0.6, "accent"), True)


def turning(radius: float) -> list[Item]:
    arc = [radius * 1j ** (k / 5) for k in range(-3, 11)]
    return [Path(arc, ACTING), tip(arc[-1] - 4.5j, -1j)]


GROUP_ICONS: dict[str, list[Item]] = {
    "RRR": bars(-7 - 6j, 7j, 7 - 6j),
    "RRP": [Path((-3 - 5j, 10 - 5j), LINE), *block(4 - 5j), *bars(-7 + 7j, 4 - 5j)],
    "RPR": [Path((-7 - 7j, 9 + 9j), LINE), *block(3 + 3j, 1 + 1j), *hinges(-7 - 7j, 3 + 3j)],
    "PRP": [Path((-10, 10), LINE), Path((-10j, 10j), LINE), *block(0j), *block(0j, 1j), *hinges(0j)],
    "RPP": [Path((-5 + 10j, -5 - 6j, 10 - 6j), LINE), *block(-5 + 3j, 1j), *block(4 - 6j), *hinges(-5 + 3j)],
    "triad": [
        Path((-3 - 2j, 3 - 2j, 3j), LINE._replace(fill="shade"), True),
        *(Path(lead, LINE) for lead in ((-3 - 2j, -7 - 7j), (3 - 2j, 7 - 7j), (3j, 4 + 8j))),
        *hinges(-7 - 7j, 7 - 7j, 4 + 8j),
    ],
}


def tool_icon(sign: Sequence[Item] | str) -> QIcon:
    """The icon with that `sign`, or the stock icon of that name, in the present theme and sharp at any density."""
    if isinstance(sign, str):
        return theme().icon(sign)
    icon = QIcon()
    for size in _SIZES:
        pixmap = QPixmap(size, size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setWindow(-10, -10, 20, 20)
            paint(painter, sign, theme().colors)
        icon.addPixmap(pixmap)
    return icon
