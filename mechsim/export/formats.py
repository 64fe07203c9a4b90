"""Which view goes into which kind of file."""

import os
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from mechsim.analysis import Analysis
from mechsim.core import progress
from mechsim.core.errors import InputError, NotApplicableError
from mechsim.core.progress import stage
from mechsim.core.translation import phrase, tr
from mechsim.drawing.scales import Projection
from mechsim.drawing.tables import Table
from mechsim.export import spreadsheets
from mechsim.export.animation import animation
from mechsim.export.headless import start_qt
from mechsim.export.palette import LIGHT, PRINT, Palette
from mechsim.export.svg import svg
from mechsim.files.atomic import write_atomically, writing
from mechsim.model import FRAME
from mechsim.views import VIEWS, scheme, view
from mechsim.views.request import Request

ANIMATION = "animation"
EXPORTS = {**VIEWS, ANIMATION: phrase("Animation")}
FORMATS = {
    "png": phrase("PNG image"),
    "svg": phrase("SVG drawing"),
    "pdf": phrase("PDF page"),
    "dxf": phrase("DXF for CAD"),
    "csv": phrase("CSV table"),
    "xlsx": phrase("XLSX workbook"),
    "gif": phrase("GIF animation"),
}
TABULAR = ("csv", "xlsx")
# The formats made of pixels, with their usual resolution.
DPI = {"png": 300, "gif": 100}
DPI_RANGE = (10, 4800)


@dataclass(frozen=True)
class FileSettings:
    """How a file is made. None stands for what is usual in its format.

    An image has `dpi` pixels to an inch, and the animation has `frames`. A drawing is in `color` or in black.
    `point` is the decimal mark in CSV.
    """

    dpi: float | None = None
    color: bool = False
    frames: int | None = None
    point: str = "."

    def __post_init__(self) -> None:
        least, most = DPI_RANGE
        if self.dpi is not None and not least <= self.dpi <= most:
            raise InputError(tr("The resolution must be from {least} to {most} dpi.", least=least, most=most))

    @property
    def palette(self) -> Palette:
        """The colours, always on white."""
        return LIGHT if self.color else PRINT


def formats_for(name: str) -> list[str]:
    """The keys of `FORMATS` that the view `name` can be written in."""
    return [suffix for suffix in FORMATS if (suffix == "gif") == (name == ANIMATION)]


def format_of(path: str | os.PathLike[str], known: Collection[str]) -> str:
    """The suffix of `path` without its dot, which must be among the `known`."""
    suffix = Path(path).suffix.lower().removeprefix(".")
    if suffix not in known:
        suffixes = ", ".join(f".{name}" for name in known)
        text = phrase("The suffix of “{file}” picks the format, and must be one of: {suffixes}.")
        raise InputError(tr(text, file=path, suffixes=suffixes))
    return suffix


def render(analysis: Analysis, name: str, request: Request, suffix: str, settings: FileSettings) -> bytes:
    """The content of the file that shows the view `name` in the format `suffix`.

    A format's library is loaded only when that format is asked for.
    """
    if suffix in TABULAR:
        tables = tables_of(analysis, name, request)
        return spreadsheets.csv(tables, settings.point) if suffix == "csv" else spreadsheets.xlsx(tables)
    if suffix == "dxf":
        return _dxf(analysis, name, request)
    if suffix == "svg":
        return svg(view(name).figure(analysis, request), settings.palette)
    start_qt()
    if suffix == "gif":
        from mechsim.export.gif import gif

        with stage(0.0, 0.3):
            frames = animation(analysis, request, settings.frames)
        with stage(0.3, 1.0):
            return gif(frames, settings.dpi or DPI[suffix], settings.palette)
    from mechsim.export.paper import pdf, png

    figure = view(name).figure(analysis, request)
    return (
        pdf(figure, settings.palette) if suffix == "pdf" else png(figure, settings.dpi or DPI[suffix], settings.palette)
    )


def export(
    analysis: Analysis, name: str, request: Request, path: str | os.PathLike[str], settings: FileSettings
) -> None:
    """Write the view `name` to `path`, whose suffix picks the format. A failure leaves an old file as it was."""
    suffix = format_of(path, formats_for(name))
    # A library may go through temporary files of its own, as that of XLSX does.
    with writing(path):
        data = render(analysis, name, request, suffix, settings)
    progress.report(1.0)
    write_atomically(path, data)


def tables_of(analysis: Analysis, name: str, request: Request) -> list[Table]:
    """The tables of the view `name`; raises if it has none."""
    if not (tables := view(name).tables(analysis, request)):
        raise NotApplicableError(tr("The view “{name}” has no tables for this mechanism.", name=tr(VIEWS[name])))
    return tables


def _dxf(analysis: Analysis, name: str, request: Request) -> bytes:
    """A plan as on paper. The scheme is for designing on, so it has its real size and place, and every path."""
    from mechsim.export.dxf import dxf

    if name != "scheme":
        return dxf(view(name).figure(analysis, request).items)
    mechanism = analysis.mechanism
    moving = [point for point, links in mechanism.holders.items() if FRAME not in links]
    (scale, origin), items = scheme.drawing(analysis, request, request.scales.get("l"), moving)
    return dxf(items, Projection(scale / mechanism.metres, origin / mechanism.metres), mechanism.unit)
