"""``mechsim flywheel``."""

import argparse
import sys

from mechsim.analysis import analyse
from mechsim.cli import options
from mechsim.cli.console import print_json, print_tables, warn
from mechsim.cli.dynamics import print_periods
from mechsim.core.translation import tr
from mechsim.drawing.tables import Cell, Table, write_csv
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.masses import massive
from mechsim.dynamics.tabulated import load_periods
from mechsim.files import load
from mechsim.views.dynamics_tables import flywheel_table, rim_table
from mechsim.views.notes import no_masses_note, notes


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_file(parser)
    options.add_formats(parser)
    add = parser.add_argument
    add("--delta", default="0.05", metavar="0.05", help=tr("the coefficient of fluctuation (default: 0.05)"))
    add("--ratio", default="1", metavar="N", help=tr("put the rim on a shaft this many times faster"))
    add("--diameter", metavar="D", help=tr("the rim's mean diameter, in metres"))


def run(arguments: argparse.Namespace) -> int:
    delta, ratio = options.number_of("delta", arguments.delta), options.number_of("ratio", arguments.ratio)
    diameter = None if arguments.diameter is None else options.number_of("diameter", arguments.diameter, "m")
    analysis = analyse(load(arguments.file))
    for doubt in analysis.doubts:
        warn(doubt)
    wheel = analysis.flywheel(delta)
    rim = wheel.rim(ratio, diameter)
    if not massive(analysis.mechanism):
        warn(no_masses_note())
    if has_friction(analysis.mechanism):
        for note in notes(analysis.forces(None)):
            warn(note)
    figures: dict[str, float | None] = {
        "delta": wheel.delta,
        "driving_moment": wheel.driving_moment,
        "flywheel_inertia": wheel.inertia,
        "delta_without": wheel.delta_without,
    }
    if arguments.json:
        print_json(figures | {"rim": vars(rim) if wheel.inertia else None, "periods": load_periods(analysis.mechanism)})
    elif arguments.csv:
        figures |= {f"rim.{key}": value for key, value in vars(rim).items() if wheel.inertia}
        rows: list[list[Cell]] = [[key, value] for key, value in figures.items()]
        write_csv(Table("", ["field", "value"], rows), sys.stdout)
    else:
        print_tables([flywheel_table(wheel), *([rim_table(wheel.rims(ratio, diameter))] if wheel.inertia else [])])
        print_periods(analysis.mechanism)
    return 0
