"""The report as one HTML file, with its figures inside it as SVG."""

import re
from xml.etree.ElementTree import tostring

from jinja2 import Environment, StrictUndefined

from mechsim.core import progress, translation
from mechsim.core.paths import RESOURCES
from mechsim.core.rich_text import to_html, to_plain
from mechsim.core.translation import tr
from mechsim.drawing.primitives import Figure
from mechsim.export.palette import Palette
from mechsim.export.report.contents import Report, reduction, shown_columns
from mechsim.export.svg import printable, svg_element

_STACKED = re.compile(r"<sup>[^<]*</sup><sub>[^<]*</sub>")


def html(report: Report, palette: Palette) -> bytes:
    """`report` as a page that needs no other file, and prints on A4 with its figures true to scale."""

    def drawing(figure: Figure) -> str:
        progress.report()
        element, size = svg_element(figure, palette, ids=False), reduction(figure)
        element.set("width", f"{figure.box.width * size:.4f}mm")
        element.set("height", f"{figure.box.height * size:.4f}mm")
        return tostring(element, encoding="unicode")

    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.filters.update(notation=_notation, plain=to_plain, drawing=drawing, columns=shown_columns)
    environment.filters["kind"] = lambda block: type(block).__name__
    template = environment.from_string((RESOURCES / "templates" / "report.html").read_text(encoding="utf-8"))
    page = template.render(report=report, colors=palette, language=translation.language(), contents=tr("Contents"))
    return printable(page).encode()


def _notation(text: str) -> str:
    """`text` as escaped HTML, with a subscript that follows a superscript set under it."""
    return _STACKED.sub(r'<span class="stack">\g<0></span>', to_html(text))
