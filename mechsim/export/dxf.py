"""Figures as DXF, for CAD programs: plain lines, circles and texts, sorted into layers."""

import io
from collections.abc import Iterable
from typing import Any

import numpy as np
from ezdxf import units
from ezdxf.filemanagement import new
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

from mechsim.drawing.lettering import CAP_HEIGHT, FONT_FILES, set_text
from mechsim.drawing.primitives import Arrow, Circle, Item, Path, Style, Text, bounds
from mechsim.drawing.scales import Projection
from mechsim.export.strokes import DASHES, unbroken
from mechsim.export.svg import printable

_UNITS = {"m": units.M, "cm": units.CM, "mm": units.MM, "in": units.IN}
_PAPER = Projection(1.0)
# An open line of more points than this that stands for no part is a path or a plotted curve.
_MOST_CORNERS = 60


def dxf(items: Iterable[Item], project: Projection = _PAPER, unit: str = "mm") -> bytes:
    """`items` in millimetres of paper; or, given how a plane in `unit` was projected, in that plane."""
    items, drawing = list(items), _Drawing(project, unit)
    for item in items:
        drawing.add(item)
    box = bounds(items).grown(5.0)
    drawing.document.set_modelspace_vport(max(box.height, box.width) * project.scale, drawing.xy(box.center))
    text = io.StringIO()
    drawing.document.write(text)
    return drawing.document.encode(text.getvalue())


class _Drawing:
    def __init__(self, project: Projection, unit: str) -> None:
        self.project = project
        self.document = new("R2010", units=_UNITS[unit])
        self.space = self.document.modelspace()
        self.document.header["$LWDISPLAY"] = 1
        self.document.header["$LTSCALE"] = project.scale
        for dash, lengths in DASHES.items():
            pattern = [length * (-1) ** index for index, length in enumerate(lengths)]
            self.document.linetypes.add(dash, [sum(lengths), *pattern])
        for face, file in FONT_FILES.items():
            self.document.styles.add(face, font=file.name)

    def xy(self, paper: complex) -> tuple[float, float]:
        place = complex(self.project.back(paper))
        return place.real, place.imag

    def add(self, item: Item) -> None:
        if isinstance(item, Text):
            self._text(item)
        elif isinstance(item, Arrow):
            for path in item.paths():
                self._path(path, "vectors" if path.style.fill is None else "arrowheads")
        elif isinstance(item, Circle):
            radius = item.radius * self.project.scale
            self.space.add_circle(self.xy(item.center), radius, self._attributes(_layer(item), item.style))
        elif item.style.color is not None:
            self._path(item, _layer(item))

    def _path(self, path: Path, layer: str) -> None:
        attributes = self._attributes(layer, path.style)
        for part in unbroken(np.asarray(path.points, complex)):
            points = list(map(self.xy, part))
            if len(points) == 2:
                self.space.add_line(points[0], points[1], attributes)
            elif len(points) == 3 and path.closed and path.style.fill == path.style.color:
                self.space.add_solid(points, attributes)
            else:
                self.space.add_lwpolyline(points, close=path.closed, dxfattribs=attributes)

    def _text(self, text: Text) -> None:
        for piece in set_text(text.text, text.bold).pieces:
            # In DXF, "%%" and "^" start control codes.
            words = printable(piece.text).replace("^", "^ ")
            words = words.replace("%", "%%%") if "%%" in words else words
            attributes = self._attributes("text") | {"style": piece.face}
            attributes["insert"] = self.xy(text.origin + piece.at * text.size)
            height = CAP_HEIGHT * piece.size * text.size * self.project.scale
            self.space.add_text(words, height=height, dxfattribs=attributes)

    def _attributes(self, layer: str, style: Style | None = None) -> dict[str, Any]:
        if layer not in self.document.layers:
            self.document.layers.add(layer)
        if style is None:
            return {"layer": layer}
        weight = min(VALID_DXF_LINEWEIGHTS, key=lambda hundredths: abs(hundredths - 100 * style.width))
        return {"layer": layer, "lineweight": weight, "linetype": "Continuous" if style.dash == "solid" else style.dash}


def _layer(item: Path | Circle) -> str:
    if item.ref is not None:
        return item.ref.table
    return "paths" if isinstance(item, Path) and not item.closed and len(item.points) > _MOST_CORNERS else "lines"
