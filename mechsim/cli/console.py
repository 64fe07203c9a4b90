"""Printing tables, JSON and warnings on any console."""

import codecs
import json
import math
import sys
import unicodedata
from collections.abc import Iterable
from typing import Any

import numpy as np

from mechsim.core.rich_text import to_plain
from mechsim.core.translation import tr
from mechsim.drawing.tables import Table, cell_text

# The name of an error handler that writes what the console's code page lacks in plain letters.
SPELL_OUT = "mechsim.spell-out"
_PLAIN = {"→": "->", "−": "-", "·": "*", "°": " deg", "…": "...", "—": "-", "“": '"', "”": '"', "«": '"', "»": '"'}
_PLAIN |= {"≤": "<=", "≥": ">=", "×": "x", "√": "sqrt", "≈": "~", "–": "-", "′": "'"}


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter = unicodedata.normalize("NFKC", error.object[error.start])
    name = unicodedata.name(letter[0], "")
    plain = name.split()[-1].lower() if name.startswith("GREEK") else _PLAIN.get(error.object[error.start], letter)
    return plain.encode("ascii", "backslashreplace").decode(), error.start + 1


codecs.register_error(SPELL_OUT, _spell)


def print_tables(tables: Iterable[Table]) -> None:
    """Print each table under its title, text to the left and numbers to the right."""
    for table in tables:
        columns = []
        for heading, *cells in zip(table.columns, *table.rows, strict=True):
            numbers = [abs(cell) for cell in cells if isinstance(cell, float) and math.isfinite(cell)]
            noise = 1e-10 * max(numbers, default=0.0)
            cells = [0.0 if isinstance(cell, float) and abs(cell) < noise else cell for cell in cells]
            texts = [to_plain(cell_text(cell, 6)) for cell in (heading, *cells)]
            align = str.ljust if any(isinstance(cell, str) for cell in cells) else str.rjust
            width = max(map(len, texts))
            columns.append([align(text, width) for text in texts])
        lines = ["  " + "  ".join(row).rstrip() for row in zip(*columns, strict=True)]
        print(to_plain(table.title), *lines, "", sep="\n")


def print_json(value: Any) -> None:
    """Print `value`, which may hold arrays, as JSON in ASCII. NaN becomes null."""
    print(json.dumps(_plain(value), allow_nan=False))


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return value.tolist() if np.isfinite(value).all() else _plain(value.tolist())
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def warn(message: str) -> None:
    """Print a warning on standard error."""
    print("mechsim: " + tr("warning: {message}", message=message), file=sys.stderr)
