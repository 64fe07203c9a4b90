"""Figures as SVG, in which one user unit is a millimetre and text stays text."""

import re
from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np

from mechsim.core.rich_text import to_plain
from mechsim.drawing.lettering import FAMILY, set_text
from mechsim.drawing.primitives import Arrow, Circle, Figure, Item, Path, Style, Text
from mechsim.export.palette import PRINT, Palette
from mechsim.export.strokes import DASHES, unbroken

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FACES = {"regular": {}, "italic": {"font-style": "italic"}, "bold": {"font-weight": "bold"}}


def printable(text: str) -> str:
    """`text` without the control characters that XML cannot hold."""
    return _NOT_XML.sub("\ufffd", text)


def svg(figure: Figure, palette: Palette = PRINT) -> bytes:
    """`figure` as an SVG file. A named arrow is a ``<line>`` from tail to tip, with the name as its id."""
    root = svg_element(figure, palette)
    indent(root, "")
    return ('<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, encoding="unicode") + "\n").encode()


def svg_element(figure: Figure, palette: Palette = PRINT, ids: bool = True) -> Element:
    """The ``<svg>`` element of `figure`. Figures that share a page go without `ids`, which would clash."""
    box = figure.box
    area = {"x": box.low.real, "y": -box.high.imag, "width": box.width, "height": box.height}
    attributes = {
        "xmlns": "http://www.w3.org/2000/svg",
        "width": f"{_number(box.width)}mm",
        "height": f"{_number(box.height)}mm",
        "viewBox": " ".join(map(_number, area.values())),
        "font-family": f"'{FAMILY}', 'DejaVu Sans', Arial, sans-serif",
        "stroke-linecap": "round",
        "stroke-linejoin": "round",
        "xml:space": "preserve",
    }
    root = Element("svg", attributes)
    if figure.caption:
        SubElement(root, "title").text = printable(to_plain(figure.caption))
    SubElement(root, "rect", _numbers(**area) | _color("fill", palette["paper"]))
    seen: Counter[str] = Counter()
    for item in figure.items:
        elements = list(_elements(item, palette))
        if ids and isinstance(item, Arrow) and item.name:
            name = printable(to_plain(item.name))
            seen[name] += 1
            elements[0].set("id", name if seen[name] == 1 else f"{name}.{seen[name]}")
        root.extend(elements)
    return root


def _elements(item: Item, palette: Palette) -> Iterator[Element]:
    if isinstance(item, Text):
        yield _text(item, palette)
    elif isinstance(item, Circle):
        place = _numbers(cx=item.center.real, cy=-item.center.imag, r=item.radius)
        yield Element("circle", place | _style(item.style, palette))
    elif isinstance(item, Arrow):
        ends = {"x1": item.tail.real, "y1": -item.tail.imag, "x2": item.head.real, "y2": -item.head.imag}
        yield Element("line", {key: _number(value, 6) for key, value in ends.items()} | _style(item.style, palette))
        for tip in item.paths()[1:]:
            yield from _elements(tip, palette)
    else:
        yield from _lines(item, palette)


def _lines(path: Path, palette: Palette) -> Iterator[Element]:
    style = _style(path.style if path.closed else path.style._replace(fill=None), palette)
    for part in unbroken(np.asarray(path.points, complex)):
        points = " ".join(f"{_number(z.real, 3)},{_number(-z.imag, 3)}" for z in part.tolist())
        yield Element("polygon" if path.closed else "polyline", {"points": points} | style)


def _text(text: Text, palette: Palette) -> Element:
    """A group with a ``<text>`` for each run: many programs misplace the ``<tspan>`` of a subscript."""
    group = Element("g", {"class": "label"} | _color("fill", palette[text.color]))
    for piece in set_text(text.text, text.bold).pieces:
        words = piece.text.strip()
        if not words:
            continue
        size, bold = piece.size * text.size, piece.face == "bold"
        lead = set_text(piece.text[: piece.text.index(words)], bold).width * size
        at = text.origin + piece.at * text.size + lead
        attributes = _numbers(x=at.real, y=-at.imag) | {"font-size": _number(size)} | _FACES[piece.face]
        if len(words) > 1:
            # Where the font is missing, its substitute takes the same room, and labels still do not overlap.
            attributes |= _numbers(textLength=set_text(words, bold).width * size) | {"lengthAdjust": "spacingAndGlyphs"}
        SubElement(group, "text", attributes).text = printable(words)
    return group


def _style(style: Style, palette: Palette) -> dict[str, str]:
    attributes = _color("fill", style.fill and palette[style.fill])
    if style.color:
        attributes |= _color("stroke", palette[style.color]) | {"stroke-width": _number(style.width)}
        if style.dash != "solid":
            attributes |= {"stroke-dasharray": " ".join(map(_number, DASHES[style.dash])), "stroke-linecap": "butt"}
    return attributes


def _color(attribute: str, color: str | None) -> dict[str, str]:
    if color and len(color) == 9:
        return {attribute: f"#{color[3:]}", f"{attribute}-opacity": _number(int(color[1:3], 16) / 255)}
    return {attribute: color or "none"}


def _numbers(**values: float) -> dict[str, str]:
    return {key: _number(value) for key, value in values.items()}


def _number(value: float, decimals: int = 4) -> str:
    return f"{round(value, decimals) + 0.0:.{decimals}f}".rstrip("0").rstrip(".")
