"""Which view goes into which kind of file."""

import os
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from mechsim.analysis import Analysis
from mechsim.errors import InputError
from mechsim.export.headless import start_qt
from mechsim.export.palette import LIGHT, PRINT, Palette
from mechsim.figures.views import VIEWS, Request, view
from mechsim.files.atomic import write_atomically
from mechsim.i18n import phrase, tr

ANIMATION = "animation"
EXPORTS = {**VIEWS, ANIMATION: phrase("Animation")}
FORMATS = {
    "png": phrase("PNG image"),
    "svg": phrase("SVG drawing"),
    "pdf": phrase("PDF page"),
}


@dataclass(frozen=True)
class Finish:
    """How a file is made: an image's `dpi`, and whether it is in `color` instead of black."""

    dpi: float = 300.0
    color: bool = False

    @property
    def palette(self) -> Palette:
        """The colours, always on white."""
        return LIGHT if self.color else PRINT


def format_of(path: str | os.PathLike[str], known: Collection[str]) -> str:
    """The suffix of `path` without its dot, which must be among the `known`."""
    suffix = Path(path).suffix.lower().removeprefix(".")
    if suffix not in known:
        suffixes = ", ".join(f".{name}" for name in known)
        raise InputError(
            tr("The suffix of “{file}” picks the format, and must be one of: {suffixes}.", file=path, suffixes=suffixes)
        )
    return suffix


def render(analysis: Analysis, name: str, request: Request, suffix: str, finish: Finish) -> bytes:
    """The content of the file that shows the view `name` in the format `suffix`."""
    figure = view(name).figure(analysis, request)
    if suffix == "svg":
        from mechsim.export.svg import svg

        return svg(figure, finish.palette)
    start_qt()
    from mechsim.export.paper import pdf, png

    return pdf(figure, finish.palette) if suffix == "pdf" else png(figure, finish.dpi, finish.palette)


def export(analysis: Analysis, name: str, request: Request, path: str | os.PathLike[str], finish: Finish) -> None:
    """Write the view `name` to `path`, whose suffix picks the format. A failure leaves an old file as it was."""
    write_atomically(path, render(analysis, name, request, format_of(path, FORMATS), finish))
