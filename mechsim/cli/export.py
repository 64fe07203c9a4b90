"""``mechsim export``, and the options of the views, which ``mechsim report`` shares."""

import argparse

from mechsim.analysis import Analysis, analyse
from mechsim.cli import options
from mechsim.core import translation
from mechsim.core.errors import InputError
from mechsim.core.quantities import parse
from mechsim.core.translation import tr
from mechsim.export.formats import EXPORTS, FileSettings, export, format_of, formats_for, tables_of
from mechsim.files import load
from mechsim.views.request import Request

_SCALES = ("l", "v", "a", "F")
_SCALE_RANGE = (1e-12, 1e12)


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_file(parser)
    views = tr("what to show: {views}", views=", ".join(EXPORTS))
    parser.add_argument("--view", required=True, choices=EXPORTS, metavar="VIEW", help=views)
    formats = tr("the file to write: .png, .svg, .pdf, .dxf, .csv or .xlsx; for the animation, .gif")
    parser.add_argument("-o", "--out", required=True, metavar="OUT", help=formats)
    parser.add_argument("--dpi", type=float, help=tr("pixels to an inch (default: 300 for PNG, 100 for GIF)"))
    parser.add_argument("--frames", type=int, metavar="N", help=tr("frames of the animation (default: 90 a turn)"))
    add_view_options(parser)


def run(arguments: argparse.Namespace) -> int:
    suffix = format_of(arguments.out, formats_for(arguments.view))
    settings = FileSettings(arguments.dpi, arguments.color, arguments.frames)
    analysis = analyse(load(arguments.file))
    request = request_for(arguments, analysis)
    language = translation.language()
    if suffix == "csv" and language != "en":
        # Scripts read CSV, so its headings are English in any language. Errors are not: they are met here first.
        tables_of(analysis, arguments.view, request)
        translation.set_language("en")
    try:
        export(analysis, arguments.view, request, arguments.out, settings)
    finally:
        translation.set_language(language)
    options.warn_of_problems(analysis)
    return 0


def add_view_options(parser: argparse.ArgumentParser) -> None:
    """Add an option for each field of a `Request`, and ``--color``."""
    add, usual = parser.add_argument, Request()
    add("--at", metavar="30", help=tr("the coordinate of the first driver (default: as drawn)"))
    add("--color", action="store_true", help=tr("draw in colour instead of black"))
    scale = tr("a scale factor, in SI units to a millimetre: l, v, a or F; may be repeated")
    add("--scale", action="append", default=[], metavar="v=0.02", help=scale)
    positions = tr("poses in the position plan (default: 12)")
    add("--positions", type=int, default=usual.positions, metavar="N", help=positions)
    add("--from-present", action="store_true", help=tr("count the poses from --at, not from an extreme position"))
    plot = tr("a quantity for the diagrams, such as points.B.vx, or all those of a part: links.rocker; may be repeated")
    add("--plot", action="append", default=[], metavar="QUANTITY", help=plot)
    against = tr("what to plot against: input (the default), time, hodograph, or a quantity")
    add("--against", default=usual.against, metavar="QUANTITY", help=against)
    add("--delta", metavar="0.05", help=tr("the flywheel's coefficient of fluctuation (default: 0.05)"))
    add("--true-motion", action="store_true", help=tr("find forces in the true motion, not at steady speed"))


def request_for(arguments: argparse.Namespace, analysis: Analysis) -> Request:
    """What the options of the views ask for."""
    at = [] if arguments.at is None else options.coordinates(arguments.at, analysis.moving()[0])
    if len(at) > 1:
        raise InputError(tr("--at: a drawing shows one position, but {count} are given.", count=len(at)))
    with options.named_in_errors("scale"):
        scales = dict(map(_scale, arguments.scale))
    delta = Request().delta if arguments.delta is None else options.number_of("delta", arguments.delta)
    return Request(
        at=at[0] if at else None,
        scales=scales,
        positions=arguments.positions,
        from_present=arguments.from_present,
        quantities=tuple(arguments.plot),
        against=arguments.against,
        delta=delta,
        true_motion=arguments.true_motion,
    )


def _scale(text: str) -> tuple[str, float]:
    index, _, typed = text.partition("=")
    if index not in _SCALES or not typed or not _SCALE_RANGE[0] <= (value := parse(typed)) <= _SCALE_RANGE[1]:
        raise InputError(tr("“{text}” is not l, v, a or F with a number above zero, such as v=0.02.", text=text))
    return index, value
