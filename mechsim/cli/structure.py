"""``mechsim structure``."""

import argparse
import sys
from typing import Any

from mechsim.analysis import analyse
from mechsim.cli import options
from mechsim.cli.console import print_json, print_tables
from mechsim.constraints.assemblies import all_assemblies
from mechsim.core.translation import tr
from mechsim.drawing.tables import Cell, Table, write_csv
from mechsim.files import load
from mechsim.model import FRAME, Mechanism
from mechsim.structure import Group, Structure
from mechsim.views.structure.tables import group_table, structure_notes, summary_table

_COUNTS = ("moving_links", "lower_pairs", "higher_pairs", "mobility", "actual_mobility", "redundant_constraints")


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_file(parser)
    options.add_formats(parser)
    hint = tr("add the links' roles, the pairs, the removal of redundant constraints and Dvornikov's classification")
    parser.add_argument("--full", action="store_true", help=hint)
    hint = tr("list every way in which the links can be assembled, with the drivers as drawn")
    parser.add_argument("--assemblies", action="store_true", help=hint)


def run(arguments: argparse.Namespace) -> int:
    mechanism = load(arguments.file)
    analysis = analyse(mechanism)
    if (structure := analysis.structure) is None:
        raise analysis.problem or AssertionError
    details = None
    if arguments.full and structure.moving_links:
        # Only these need the figures, so only they pay for loading them.
        from mechsim.cli.structure_details import Details

        details = Details(analysis)
    assemblies = all_assemblies(analysis.geometry) if arguments.assemblies else []
    if arguments.json:
        near_misses = [misfit.near_miss._asdict() for misfit in analysis.misfits]
        fields = _as_json(structure) | {"near_misses": near_misses} | (details.as_json() if details else {})
        print_json(fields | ({"assemblies": list(map(_assembly_fields, assemblies))} if assemblies else {}))
    elif arguments.csv:
        more = details.as_rows() if details else []
        write_csv(_as_rows(structure, more + _assembly_rows(assemblies)), sys.stdout)
    else:
        print_tables([summary_table(structure), group_table(mechanism, structure)])
        for note in structure_notes(mechanism, structure):
            print(note)
        if details:
            details.print()
        if assemblies:
            print_tables([_assembly_table(mechanism, assemblies)])
    options.warn_of_problems(analysis)
    return 0


def _as_json(structure: Structure) -> dict[str, object]:
    freedom = structure.freedom
    return {key: getattr(structure, key) for key in _COUNTS} | {
        "class": structure.assur_class,
        "groups": [_group_fields(group) for group in structure.groups],
        "formula": structure.formula,
        "passive_links": structure.passive_links,
        "idle_links": freedom.idle,
        "locked_links": freedom.locked,
        "free_links": freedom.free,
        "missing_drivers": freedom.missing,
        "excess_drivers": freedom.excess,
    }


def _group_fields(group: Group) -> dict[str, Any]:
    return {"links": group.links, "class": group.assur_class, "order": group.order, "kind": group.kind}


def _assembly_fields(points: dict[str, complex]) -> dict[str, object]:
    return {"points": {name: {"x": at.real, "y": at.imag} for name, at in points.items()}}


def _assembly_rows(assemblies: list[dict[str, complex]]) -> list[list[Cell]]:
    return [
        [f"assemblies.{number}.points.{name}.{axis}", value]
        for number, points in enumerate(assemblies, 1)
        for name, at in points.items()
        for axis, value in (("x", at.real), ("y", at.imag))
    ]


def _assembly_table(mechanism: Mechanism, assemblies: list[dict[str, complex]]) -> Table:
    """The moving points of each assembly, in the file's unit."""
    unit, metres = tr(mechanism.unit), mechanism.metres
    rows: list[list[Cell]] = [
        [number, name, at.real / metres, at.imag / metres]
        for number, points in enumerate(assemblies, 1)
        for name, at in points.items()
        if FRAME not in mechanism.holders[name]
    ]
    title = tr("Assemblies: {count}; the first is the drawn one", count=len(assemblies))
    return Table(title, [tr("Assembly"), tr("Point"), f"x, {unit}", f"y, {unit}"], rows)


def _as_rows(structure: Structure, more: list[list[Cell]]) -> Table:
    rows: list[list[Cell]] = [[key, getattr(structure, key)] for key in _COUNTS]
    rows += [["class", structure.assur_class], ["formula", structure.formula]]
    for index, group in enumerate(structure.groups, 1):
        values = _group_fields(group) | {"links": " + ".join(group.links)}
        rows += [[f"groups.{index}.{key}", value] for key, value in values.items()]
    return Table("", ["field", "value"], rows + more)
