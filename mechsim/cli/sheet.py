"""``mechsim sheet``."""

import argparse
import sys
from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

from mechsim.analysis import analyse
from mechsim.cli import options
from mechsim.cli.console import print_json, print_tables, warn
from mechsim.cli.wildcards import one_file
from mechsim.core.errors import FileError, InputError
from mechsim.core.rich_text import to_plain
from mechsim.core.shell import command_line
from mechsim.core.spelling import shorten, suggest
from mechsim.core.translation import listing, tr
from mechsim.core.units import UNITS
from mechsim.drawing.blocks import Block, Formula, Heading, Paragraph
from mechsim.drawing.tables import Cell, Table, write_csv
from mechsim.files import load, save
from mechsim.files.pictures import with_picture_from
from mechsim.files.reader import find as find_file
from mechsim.model import Mechanism
from mechsim.sizing import chains, plain
from mechsim.sizing.catalogue import FAMILIES, SHEETS, find
from mechsim.sizing.inputs import Field, OneOf, Typed
from mechsim.sizing.labels import figure, say
from mechsim.sizing.sheet import Sheet
from mechsim.sizing.sources import Source
from mechsim.sizing.workbook import Workbook, Worked, standing_alone, with_input, with_sheet
from mechsim.views import sheets


def configure(parser: argparse.ArgumentParser) -> None:
    target = tr("a sheet; or a mechanism, to work out the sheets saved in it")
    parser.add_argument("target", nargs="?", type=one_file, metavar="ID|FILE", help=target)
    inputs = tr("the inputs, with or without units; for FILE, SHEET.name=value")
    parser.add_argument("inputs", nargs="*", metavar="name=value", help=inputs)
    parser.add_argument("--example", action="store_true", help=tr("start from the sheet's example"))
    driver = tr("size the motor, belt, shaft, key and coupling")
    parser.add_argument("--driver", action="append", default=[], metavar="NAME", help=driver)
    hinge = tr("size the pin and the bearing")
    parser.add_argument("--hinge", action="append", default=[], metavar="POINT", help=hinge)
    parser.add_argument("--save", metavar="OUT", help=tr("write the mechanism with its sheets to this file"))
    options.add_formats(parser)


def run(arguments: argparse.Namespace) -> int:
    given = _assignments(arguments.inputs)
    if arguments.target is not None and arguments.target not in SHEETS:
        return _run_file(arguments, given)
    if arguments.driver or arguments.hinge or arguments.save:
        raise InputError(tr("--driver, --hinge and --save need a mechanism: mechsim sheet FILE --driver NAME."))
    if arguments.target is None:
        _list(arguments)
    elif given or arguments.example:
        sheet = SHEETS[arguments.target]
        typed = {**(sheet.example if arguments.example else {}), **given}
        _compute(arguments, standing_alone(sheet, {name: value for name, value in typed.items() if value != ""}))
    else:
        _describe(arguments, SHEETS[arguments.target])
    return 0


def _assignments(words: Iterable[str]) -> dict[str, Typed]:
    """The words as names and values. A word with no "=" goes on the value before it, so units need no quotes."""
    pairs: list[list[str]] = []
    for word in words:
        if "=" in word:
            pairs.append(word.split("=", 1))
        elif pairs:
            pairs[-1][1] += f" {word}"
        else:
            raise InputError(tr("Write an input as name=value, not “{word}”.", word=shorten(word)))
    given: dict[str, Typed] = {}
    for name, value in pairs:
        if name in given:
            raise InputError(tr("The input “{name}” is given twice.", name=shorten(name)))
        given[name] = value.strip()
    return given


def _show(arguments: argparse.Namespace, tree: object, rows: Table, blocks: Iterable[Block]) -> None:
    if arguments.json:
        print_json(tree)
    elif arguments.csv:
        write_csv(rows, sys.stdout)
    else:
        _print(blocks)


def _print(blocks: Iterable[Block]) -> None:
    for kind, group in groupby(blocks, type):
        for block in group:
            match block:
                case Table():
                    print_tables([block])
                case Formula(text, remark):
                    print(to_plain(f"  {remark}: {text}" if remark else f"  {text}"))
                case Heading(text):
                    print(text, "=" * len(text), sep="\n")
                case Paragraph(text):
                    print(to_plain(text))
        if kind in (Formula, Paragraph):
            print()


def _list(arguments: argparse.Namespace) -> None:
    tree = [plain.outline(sheet) | {"family": family} for family, sheets in FAMILIES.items() for sheet in sheets]
    rows = Table("", ["sheet", "title"], [[sheet.id, sheet.title] for sheet in SHEETS.values()])
    tables = [
        Table(tr(family), ["ID", ""], [[sheet.id, tr(sheet.title)] for sheet in sheets])
        for family, sheets in FAMILIES.items()
    ]
    _show(arguments, {"sheets": tree}, rows, [*tables, Paragraph(tr("“mechsim sheet ID” lists the inputs of one."))])


def _describe(arguments: argparse.Namespace, sheet: Sheet) -> None:
    blocks: list[Block] = [Heading(f"{tr(sheet.title)} ({sheet.id})"), Paragraph(tr(sheet.summary))]
    cases: dict[tuple[tuple[str, str], ...], list[Field]] = {}
    for field in sheet.distinct_fields:
        cases.setdefault(field.when, []).append(field)
    columns = [tr("Input"), tr("Unit"), tr("Default"), tr("Meaning")]
    for when, fields in cases.items():
        title = tr("With {choices}", choices=" ".join(f"{name}={key}" for name, key in when)) if when else tr("Inputs")
        last = max(field.row for field in fields)
        if rows := [_row(field, last) for field in fields if field.row < 2]:
            blocks.append(Table(title, columns, rows))
    example = command_line(f"{name}={value}" for name, value in sheet.example.items())
    notes = [tr("A size that is left out is chosen. Where the load is left out, the sheet finds the capacity.")]
    if any(field.unchecked for field in sheet.all_fields):
        notes.append(tr("* marks a default that has not been checked against a standard."))
    notes.append(tr("Example: {command}", command=f"mechsim sheet {sheet.id} {example}"))
    flat = Table("", ["name", "sheet_unit", "default"], [[f.name, f.unit, f.default] for f in sheet.distinct_fields])
    _show(arguments, plain.description(sheet), flat, [*blocks, *map(Paragraph, notes)])


def _row(field: Field, last: int) -> list[Cell]:
    kind = field.kind
    name = f"{field.name} … {field.name[:-1]}{last}" if field.row else field.name
    if isinstance(kind, OneOf):
        return [name, "", field.default or tr("optional"), f"{say(kind.label)}: {' | '.join(kind.options)}"]
    default = tr("required") if field.required else tr("optional") if kind.default is None else figure(kind.default)
    span = f", {figure(kind.span[0])}…{figure(kind.span[1])}" if kind.span else ""
    meaning = f"{say(kind.label)}{span}" + (f". {say(field.hint)}" if field.hint else "")
    return [name, tr(kind.unit), default + " *" * kind.unchecked, meaning]


def _results(all_worked: Sequence[Worked]) -> Table:
    rows: list[list[Cell]] = []
    for worked in all_worked:
        for name, step in worked.calculation.results.items():
            unit, size = UNITS[step.unit]
            value = step.value if isinstance(step.value, str) else step.value * size
            rows.append([worked.name or worked.saved.sheet, name, value, unit])
    return Table("", ["sheet", "name", "value", "unit"], rows)


def _warn_of(arguments: argparse.Namespace, worked: Worked) -> None:
    """Warn of inputs that the chosen case does not use; and of all else if the output is not for reading."""
    calc, lead = worked.calculation, f"{worked.name}: " if worked.name else ""
    if not worked.name and (unused := [name for name in worked.saved.inputs if name not in calc.fields]):
        warn(tr("The chosen case does not use {inputs}.", inputs=listing(unused)))
    if arguments.json or arguments.csv:
        for text in calc.warnings:
            warn(lead + say(text))


def _compute(arguments: argparse.Namespace, worked: Worked) -> None:
    calc = worked.calculation
    if calc.problem:
        if calc.steps and not (arguments.json or arguments.csv):
            _print(sheets.page(worked)[:-1])
        raise type(calc.problem)(str(calc.problem) + _other_cases(worked))
    _show(arguments, plain.calculation(worked), _results([worked]), sheets.page(worked))
    _warn_of(arguments, worked)


def _other_cases(worked: Worked) -> str:
    """A hint, led by a space, if an input was given that belongs to a case that was not chosen."""
    assert worked.sheet
    if any(name not in {field.name for field in worked.sheet.all_fields} for name in worked.saved.inputs):
        return ""
    for field in worked.sheet.all_fields:
        if field.name in worked.saved.inputs and field.name not in worked.calculation.fields:
            choices = " ".join(f"{name}={key}" for name, key in field.when)
            return " " + tr("The input {name} needs {choices}.", name=field.name, choices=choices)
    return ""


def _mechanism(arguments: argparse.Namespace, given: dict[str, Typed]) -> Mechanism:
    try:
        find_file(arguments.target)
    except FileError:
        if set(arguments.target).isdisjoint("./\\*?") and not (arguments.driver or arguments.hinge):
            find(arguments.target)
        raise
    mechanism = load(arguments.target)
    for name in arguments.driver:
        mechanism = chains.for_driver(mechanism, name)
    for point in arguments.hinge:
        mechanism = chains.for_hinge(mechanism, point)
    for place, value in given.items():
        name, _, key = place.rpartition(".")
        if name not in mechanism.sheets:
            message = tr("“{word}” names no saved sheet. Write SHEET.name=value.", word=shorten(place))
            raise InputError(message + suggest(name, mechanism.sheets))
        saved = with_input(mechanism.sheets[name], key, Source.read(str(value)) or value or None)
        mechanism = with_sheet(mechanism, name, saved)
    return mechanism


def _run_file(arguments: argparse.Namespace, given: dict[str, Typed]) -> int:
    mechanism = _mechanism(arguments, given)
    if not mechanism.sheets:
        warn(tr("The file has no sheets. Add some with --driver NAME or --hinge POINT."))
    analysis = analyse(mechanism)
    for doubt in analysis.doubts:
        warn(doubt)
    all_worked = Workbook(analysis).all()
    if arguments.save:
        origin = find_file(arguments.target)
        save(with_picture_from(mechanism, origin, Path(arguments.save)), arguments.save)
    summary = [[each.name, sheets.answers(each), sheets.verdict(each.calculation)] for each in all_worked]
    blocks = [block for worked in all_worked for block in sheets.page(worked)]
    blocks += [Table(tr("All the sheets"), [tr("Sheet"), tr("Result"), ""], summary)] if len(summary) > 1 else []
    tree = {"sheets": {worked.name: plain.calculation(worked) for worked in all_worked}}
    _show(arguments, tree, _results(all_worked), blocks)
    for worked in all_worked:
        _warn_of(arguments, worked)
        if worked.calculation.problem:
            print(f"mechsim: {worked.name}: {worked.calculation.problem}", file=sys.stderr)
    # A source that gives nothing is the mechanism's failing; anything else is a fault in the inputs.
    return max((1 if each.cause else 2 for each in all_worked if each.calculation.problem), default=0)
