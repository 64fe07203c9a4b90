"""Where things are and how large: the origin, a scale bar, and the pointer's coordinates."""

from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPalette
from PySide6.QtWidgets import QLabel

from mechsim.core.numbers import number, signed
from mechsim.core.translation import tr
from mechsim.drawing.primitives import Arrow, Item, Path, Style, Text
from mechsim.drawing.scales import round_scale
from mechsim.export.painter import paint
from mechsim.gui.editing.editor import Editor
from mechsim.gui.theme import theme
from mechsim.gui.viewing import add_switch

_LINE = Style("faint", 0.2)
# In mm on the screen: the length of the axes, the least length of the bar, its inset, and the size of the lettering.
_AXIS, _LEAST_BAR, _INSET, _SIZE = 11.0, 14.0, 3.5, 2.9
# The coordinates stand this many pixels from the canvas's corner.
_MARGIN = 6


class Rulers(QObject):
    """Paints the origin and the scale bar under the drawing. `coordinates` follows the pointer."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor, self._canvas = editor, editor.canvas
        self.shown = True
        # An opaque label is repainted without the drawing under it.
        self.coordinates = QLabel(editor.canvas)
        self.coordinates.setAutoFillBackground(True)
        self.coordinates.hide()
        self.coordinates.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        add_switch(editor.window, "rulers", tr("Origin and scale bar"), lambda shown: setattr(self, "shown", shown))
        editor.canvas.underlays.append(self._paint)
        editor.canvas.installEventFilter(self)
        editor.document.opened.connect(self.coordinates.hide)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent):
            self._follow(event.position())
        elif event.type() in (QEvent.Type.Leave, QEvent.Type.Resize):
            self.coordinates.hide()
        return False

    def items(self) -> list[Item]:
        """The axes at the origin, and the scale bar in the upper left corner."""
        canvas, mechanism = self._canvas, self._editor.document.mechanism
        origin, per_mm = self._editor.paper(0j), canvas.project.scale / mechanism.metres
        length = round_scale(_LEAST_BAR * per_mm)
        start = canvas.paper(QPointF(0, 0)) + _INSET * (1 - 2j)
        end = start + length / per_mm
        items: list[Item] = [
            Path((start + 1.2j, start, end, end + 1.2j), _LINE),
            Text((start + end) / 2 + 2.2j, f"{number(length)} {tr(mechanism.unit)}", _SIZE, color="faint"),
        ]
        for name, way in (("x", 1 + 0j), ("y", 1j)):
            items.append(Arrow(origin, origin + _AXIS * way, _LINE))
            items.append(Text(origin + (_AXIS + 2) * way, name, _SIZE, color="faint"))
        return items

    def _paint(self, painter: QPainter) -> None:
        if self.shown:
            paint(painter, self.items(), theme().colors)

    def _follow(self, pixel: QPointF) -> None:
        canvas, label, mechanism = self._canvas, self.coordinates, self._editor.document.mechanism
        step = canvas.grid_step / 10
        at = canvas.place_at(pixel) / step
        x, y = (signed(round(value) * step / mechanism.metres, 6) for value in (at.real, at.imag))
        palette = label.palette()
        palette.setColor(QPalette.ColorRole.Window, QColor(theme().colors["paper"]))
        palette.setColor(QPalette.ColorRole.WindowText, QColor(theme().colors["faint"]))
        label.setPalette(palette)
        label.setText(f"x = {x}, y = {y} {tr(mechanism.unit)}")
        label.resize(label.sizeHint().expandedTo(label.size()))
        label.move(canvas.width() - label.width() - _MARGIN, _MARGIN)
        label.setVisible(self.shown)
