"""``mechsim export``."""

import argparse

from mechsim.analysis import analyse
from mechsim.cli import options
from mechsim.export.formats import EXPORTS, Finish, export
from mechsim.figures.views import Request
from mechsim.files import load


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_file(parser)
    parser.add_argument("--view", required=True, choices=EXPORTS)
    parser.add_argument("-o", "--output", required=True, metavar="OUT")
    parser.add_argument("--at")
    parser.add_argument("--dpi", type=float, default=300)
    parser.add_argument("--color", action="store_true")


def run(arguments: argparse.Namespace) -> int:
    analysis = analyse(load(arguments.file))
    at = None if arguments.at is None else options.coordinates(arguments.at, analysis.moving()[0])[0]
    export(analysis, arguments.view, Request(at), arguments.output, Finish(arguments.dpi, arguments.color))
    return 0
