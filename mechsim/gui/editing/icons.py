"""Icons of the tools, drawn with the signs of a scheme on a square from -10 to 10."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap

from mechsim.drawing import symbols
from mechsim.drawing.primitives import Circle, Item, Path, Style
from mechsim.export.painter import paint
from mechsim.gui.theme import theme

_LINE = Style(width=1.3)
_OPEN = Style(width=1.1, fill="paper")
_ACTING = Style("accent", 1.4)
_SIZES = (20, 25, 30, 40, 60)


def _bars(*points: complex) -> list[Item]:
    return [Path(points, _LINE), *_hinges(*points)]


def _hinges(*points: complex) -> list[Item]:
    return [Circle(point, 2.0, _OPEN) for point in points]


def _block(at: complex, way: complex = 1) -> list[Item]:
    return [symbols.rectangle(at, symbols.heading(way), 4.2 + 2.8j, _OPEN)]


def _ground(y: float) -> list[Item]:
    strokes = [Path((complex(x, y), complex(x - 2.5, y - 3)), Style(width=0.9)) for x in (-5, -1, 3, 7)]
    return [Path((complex(-9, y), complex(9, y)), _LINE), *strokes]


def _tip(at: complex, way: complex) -> Path:
    back = -5 * symbols.heading(way)
    return Path((at, at + back * (1 + 0.5j), at + back * (1 - 0.5j)), Style("accent", 0.6, "accent"), True)


def _turning(radius: float) -> list[Item]:
    arc = [radius * 1j ** (k / 5) for k in range(-3, 11)]
    return [Path(arc, _ACTING), _tip(arc[-1] - 4.5j, -1j)]


_SIGNS: Mapping[str, Callable[[], list[Item]]] = {
    "bar": lambda: _bars(-7 - 7j, 7 + 7j),
    "plate": lambda: [Path(c := (-7 - 6j, 7 - 6j, 1 + 7j), _LINE._replace(fill="shade"), True), *_hinges(*c)],
    "point": lambda: [*_bars(-7 - 7j, 7 + 7j), Circle(0j, 2.2, Style("accent", 0.5, "accent"))],
    "pivot": lambda: [Path((6j, -5 - 5j, 5 - 5j), _LINE, True), *_ground(-5), *_hinges(6j)],
    "slider": lambda: [symbols.rectangle(1.5j, 1, 6.5 + 4.5j, _OPEN), *_ground(-5), *_hinges(1.5j)],
    "slot": lambda: [
        Path((-5 - 5j, 5 + 5j), Style(width=8.5)),
        Path((-5 - 5j, 5 + 5j), Style("paper", 6.3)),
        *_hinges(0j),
    ],
    "gears": lambda: [
        *(Circle(at, radius, Style(width=1.2)) for at, radius in ((-3 - 3j, 6.2), (4.5 + 4.5j, 4.4))),
        *(Circle(at, 0.7, _LINE) for at in (-3 - 3j, 4.5 + 4.5j)),
    ],
    "motor": lambda: [*_turning(8), Path((0j, 5 + 3j), _LINE), *_hinges(0j)],
    "cylinder": lambda: [
        symbols.rectangle(-2.5 - 2.5j, symbols.heading(1 + 1j), 5.5 + 3.2j, _OPEN),
        Path((-4.5 + 0j, -4.5j), _LINE),
        Path((-2.25 - 2.25j, 7 + 7j), _LINE),
        *_hinges(7 + 7j),
    ],
    "force": lambda: [Path((-7 - 7j, 6 + 6j), _ACTING), _tip(8 + 8j, 1 + 1j), *_hinges(-7 - 7j)],
    "moment": lambda: [Path((-4 - 9j, 3 + 3j), _LINE), *_turning(7)],
    "spring": lambda: [Path((-10, -7, -5.5 + 5j, -2 - 5j, 1.5 + 5j, 5 - 5j, 7, 10), Style(width=1.2))],
    "damper": lambda: [
        Path(line, _LINE) for line in ((-10, -5), (5 + 5j, -5 + 5j, -5 - 5j, 5 - 5j), (2.5j, -2.5j), (0, 10))
    ],
    "group-RRR": lambda: _bars(-7 - 6j, 7j, 7 - 6j),
    "group-RRP": lambda: [Path((-3 - 5j, 10 - 5j), _LINE), *_block(4 - 5j), *_bars(-7 + 7j, 4 - 5j)],
    "group-RPR": lambda: [Path((-7 - 7j, 9 + 9j), _LINE), *_block(3 + 3j, 1 + 1j), *_hinges(-7 - 7j, 3 + 3j)],
    "group-PRP": lambda: [Path((-10, 10), _LINE), Path((-10j, 10j), _LINE), *_block(0j), *_block(0j, 1j), *_hinges(0j)],
    "group-RPP": lambda: [
        Path((-5 + 10j, -5 - 6j, 10 - 6j), _LINE),
        *_block(-5 + 3j, 1j),
        *_block(4 - 6j),
        *_hinges(-5 + 3j),
    ],
    "group-triad": lambda: [
        Path((-3 - 2j, 3 - 2j, 3j), _LINE._replace(fill="shade"), True),
        *(Path(lead, _LINE) for lead in ((-3 - 2j, -7 - 7j), (3 - 2j, 7 - 7j), (3j, 4 + 8j))),
        *_hinges(-7 - 7j, 7 - 7j, 4 + 8j),
    ],
}
_STOCK = {"select": "cursor-default-outline", "pull": "hand-back-right-outline"}


def tool_icon(name: str) -> QIcon:
    """The icon of the tool `name`, in the present theme and sharp at any density."""
    if name in _STOCK:
        return theme().icon(_STOCK[name])
    icon, items = QIcon(), _SIGNS[name]()
    for size in _SIZES:
        pixmap = QPixmap(size, size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setWindow(-10, -10, 20, 20)
            paint(painter, items, theme().colors)
        icon.addPixmap(pixmap)
    return icon
