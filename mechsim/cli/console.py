"""Printing tables, JSON, CSV and warnings. What has a row for each position is printed a block at a time."""

import json
import math
import sys
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from mechsim.cli.sweep import Columns, Sweep
from mechsim.core.arrays import Floats
from mechsim.core.rich_text import to_plain
from mechsim.core.translation import tr
from mechsim.drawing.tables import NumberRows, Table, cell_text, write_csv, write_csv_numbers

Tree: TypeAlias = dict[str, object]
# The keys and indexes that lead to a value in a tree.
_Path: TypeAlias = tuple[str | int, ...]

_DIGITS = 6
# The width of -1.23457e-05, which a long table gives every column rather than measure its cells.
_WIDEST_NUMBER = 12
# Below this share of its column's largest, a number is a rounding error and is shown as 0.
_NOISE = 1e-10


def print_tables(tables: Iterable[Table]) -> None:
    """Print each table under its title, text to the left and numbers to the right."""
    for table in tables:
        columns = []
        for heading, *cells in zip(table.columns, *table.rows, strict=True):
            numbers = [abs(cell) for cell in cells if isinstance(cell, float) and math.isfinite(cell)]
            noise = _NOISE * max(numbers, default=0.0)
            cells = [0.0 if isinstance(cell, float) and abs(cell) < noise else cell for cell in cells]
            texts = [to_plain(cell_text(cell, _DIGITS)) for cell in (heading, *cells)]
            align = str.ljust if any(isinstance(cell, str) for cell in cells) else str.rjust
            width = max(map(len, texts))
            columns.append([align(text, width) for text in texts])
        lines = ["  " + "  ".join(row).rstrip() for row in zip(*columns, strict=True)]
        print(to_plain(table.title), *lines, "", sep="\n")


def print_sweep_tables(sweep: Sweep[list[Table]]) -> None:
    """Print the tables of a sweep. Those of `NumberRows` have a row for each position."""
    columns = Columns(sweep.map(_numbers_of))
    for index, table in enumerate(sweep.sample):
        if sweep.parts and isinstance(table.rows, NumberRows):
            _print_long_table(table, columns.take(index))
        else:
            print_tables([table])


def _numbers_of(tables: list[Table]) -> Mapping[Hashable, Floats]:
    return {index: table.rows.values for index, table in enumerate(tables) if isinstance(table.rows, NumberRows)}


def _print_long_table(table: Table, blocks: Sequence[Floats]) -> None:
    headings = [to_plain(heading).rjust(_WIDEST_NUMBER) for heading in table.columns]
    line = "".join(f"  %{len(heading)}.{_DIGITS}g" for heading in headings) + "\n"
    largest = np.max([abs(block).max(axis=0, initial=0.0, where=np.isfinite(block)) for block in blocks], axis=0)
    print(to_plain(table.title), "  " + "  ".join(headings), sep="\n")
    for block in blocks:
        shown = np.where(abs(block) <= _NOISE * largest, 0.0, np.where(np.isfinite(block), block, np.nan))
        text = line * len(block) % tuple(shown.ravel().tolist())
        sys.stdout.write(text.replace("nan", cell_text(None).rjust(len("nan"))))
    print()


def print_sweep_csv(sweep: Sweep[Tree]) -> None:
    """Print the arrays in a command's JSON object as CSV columns, each headed by its path."""
    paths = [path for path, _ in _arrays(sweep.sample)]
    write_csv(Table("", [".".join(map(str, path)) for path in paths], []), sys.stdout)
    for block in sweep.blocks():
        arrays = dict(_arrays(block))
        write_csv_numbers(np.column_stack([arrays[path] for path in paths]), sys.stdout)


def print_json(value: Any) -> None:
    """Print `value`, which may hold arrays, as JSON in ASCII. NaN becomes null."""
    print_sweep_json(Sweep(value), {})


def print_sweep_json(sweep: Sweep[Tree], summary: Tree) -> None:
    """Print one object: the fields of `sweep`, whose arrays have an entry for each position, then of `summary`."""
    columns = Columns(sweep.map(_arrays_by_path))
    whole = _map_arrays(sweep.sample, lambda path: partial(columns.take, path))
    for text in _json(whole | summary):
        sys.stdout.write(text)
    print()


def _arrays_by_path(tree: Tree) -> Mapping[Hashable, Floats]:
    return dict(_arrays(tree))


def _arrays(value: object, path: _Path = ()) -> Iterator[tuple[_Path, Floats]]:
    if isinstance(value, np.ndarray):
        yield path, value
    elif isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _arrays(item, (*path, key))


def _map_arrays(value: Any, make: Callable[[_Path], object], path: _Path = ()) -> Any:
    """`value` with each array replaced by what `make` gives for its path."""
    if isinstance(value, dict):
        return {key: _map_arrays(item, make, (*path, key)) for key, item in value.items()}
    if isinstance(value, list):
        return [_map_arrays(item, make, (*path, index)) for index, item in enumerate(value)]
    return make(path) if isinstance(value, np.ndarray) else value


def _json(value: Any) -> Iterator[str]:
    """The text of `value` in pieces. A function stands for the array whose blocks it gives."""
    if isinstance(value, dict):
        yield "{"
        for index, (key, item) in enumerate(value.items()):
            yield f"{', ' if index else ''}{json.dumps(str(key))}: "
            yield from _json(item)
        yield "}"
    elif isinstance(value, list | tuple):
        yield "["
        for index, item in enumerate(value):
            yield ", " if index else ""
            yield from _json(item)
        yield "]"
    elif callable(value) or isinstance(value, np.ndarray):
        yield "["
        for index, block in enumerate(value() if callable(value) else [value]):
            known = np.isfinite(block)
            entries = block if known.all() else np.where(known, block.astype(object), np.array(None))
            yield (", " if index else "") + json.dumps(entries.tolist())[1:-1]
        yield "]"
    else:
        yield "null" if isinstance(value, float) and not math.isfinite(value) else json.dumps(value)


def warn(message: str) -> None:
    """Print a warning on standard error."""
    print("mechsim: " + tr("warning: {message}", message=message), file=sys.stderr)
