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
from mechsim.views.plots.catalogue import without_lost
from mechsim.views.request import Request, choices_of, saved_coordinate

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
    analysis = analyse(load(arguments.file))
    request = request_for(arguments, analysis)
    settings, language = FileSettings(arguments.dpi, request.color, arguments.frames), translation.language()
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
    """Add an option for each field of a `Request`."""
    add, place = parser.add_argument, parser.add_mutually_exclusive_group().add_argument
    place("--at", metavar="30", help=tr("the coordinate of the first driver (default: as in the file, or as drawn)"))
    place("--position", metavar="3", help=tr("a numbered position; 0 is the start of the working stroke"))
    add("--color", action="store_true", help=tr("draw in colour instead of black"))
    scale = tr("a scale factor, in SI units to a millimetre: l, v, a or F; may be repeated")
    add("--scale", action="append", default=[], metavar="v=0.02", help=scale)
    options.add_position_count(parser)
    add("--from-present", action="store_true", help=tr("count the poses from --at, not from an extreme position"))
    plot = tr("a quantity for the diagrams, such as points.B.vx, or all those of a part: links.rocker; may be repeated")
    add("--plot", action="append", default=[], metavar="QUANTITY", help=plot)
    against = tr("what to plot against: input (the default), time, hodograph, or a quantity")
    add("--against", metavar="QUANTITY", help=against)
    add("--delta", metavar="0.05", help=tr("the coefficient of fluctuation (default: as in the file, or 0.05)"))
    add("--true-motion", action="store_true", help=tr("find forces in the true motion, not at steady speed"))


def request_for(arguments: argparse.Namespace, analysis: Analysis) -> Request:
    """What the options of the views ask for. The file's own view gives the rest."""
    mechanism, saved = analysis.mechanism, choices_of(analysis.mechanism.view)
    count = options.position_count(arguments, mechanism)
    given = arguments.at is not None or arguments.position is not None
    at = options.coordinates(arguments, analysis.moving()[0]) if given else None
    if at and len(at) > 1:
        raise InputError(tr("--at: a drawing shows one position, but {count} are given.", count=len(at)))
    with options.named_in_errors("scale"):
        scales = dict(map(_scale, arguments.scale))
    # With no stroke to start from, the numbers start at a coordinate that is asked for.
    strokeless = arguments.at is not None and analysis.moving()[0].cycle.closed and not analysis.counting().extremes
    return Request(
        at=at[0] if at else saved_coordinate(analysis, count),
        scales={**saved.scales, **scales},
        positions=count,
        from_present=arguments.from_present or (strokeless and isinstance(mechanism.start, str)),
        quantities=tuple(arguments.plot) or without_lost(analysis, saved).quantities,
        against=arguments.against or ("input" if arguments.plot else without_lost(analysis, saved).against),
        delta=options.delta_of(arguments, mechanism),
        true_motion=arguments.true_motion or saved.true_motion,
        color=arguments.color or saved.color,
    )


def _scale(text: str) -> tuple[str, float]:
    index, _, typed = text.partition("=")
    if index not in _SCALES or not typed or not _SCALE_RANGE[0] <= (value := parse(typed)) <= _SCALE_RANGE[1]:
        raise InputError(tr("“{text}” is not l, v, a or F with a number above zero, such as v=0.02.", text=text))
    return index, value
