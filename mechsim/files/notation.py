"""How data are spelt in TOML."""

import re
from collections.abc import Iterator
from typing import Any

from mechsim.files.schema import Keys
from mechsim.model.rules import Place

_BARE = re.compile(r"[A-Za-z0-9_-]+")
_ESCAPES = {code: f"\\u{code:04X}" for code in (*range(32), 127, 0xFEFF)} | str.maketrans(
    {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\t": "\\t"}
)
_LINE = 80


def key_text(path: Place) -> str:
    """A dotted key, with quotes round the names that need them."""
    return ".".join(name if _BARE.fullmatch(name) else value_text(name) for name in path)


def value_text(value: Any) -> str:
    """`value` as it stands after "=". Numbers have the fewest digits that read back exactly."""
    if isinstance(value, str):
        return f'"{value.translate(_ESCAPES)}"'
    if isinstance(value, dict):
        entries = ", ".join(f"{key_text(path)} = {value_text(item)}" for path, item in _leaves(value, ()))
        return f"{{ {entries} }}" if entries else "{}"
    if isinstance(value, list):
        items = [value_text(item) for item in value]
        line = f"[{', '.join(items)}]"
        if len(line) > _LINE and isinstance(value[0], list | dict):
            return "[\n" + "".join(f"    {item},\n" for item in items) + "]"
        return line
    # Adding zero turns -0.0 into 0.0.
    return str(value).lower() if isinstance(value, bool) else repr(value + 0).removesuffix(".0")


def stated(table: dict[str, Any]) -> dict[str, Any]:
    """The entries of `table` that a file has to state."""
    implied = table.implied if isinstance(table, Keys) else ()
    return {key: value for key, value in table.items() if key not in implied}


def has_header(path: Place, value: Any) -> bool:
    """Whether `value` is written under headers of its own: a part is, and so is a top-level table."""
    return isinstance(value, Keys) or (isinstance(value, dict) and len(path) == 1)


def sections(path: Place, table: dict[str, Any]) -> Iterator[tuple[Place, dict[str, Any]]]:
    """The header and the entries of each section that `table` is written as."""
    inner = {key: value for key, value in stated(table).items() if has_header((*path, key), value)}
    entries = {key: value for key, value in stated(table).items() if key not in inner}
    if entries or not inner:
        yield path, entries
    for key, value in inner.items():
        yield from sections((*path, key), value)


def file_text(data: Keys) -> str:
    """The whole text of a new file."""
    return "\n".join(
        (f"[{key_text(path)}]\n" if path else "")
        + "".join(f"{key_text((key,))} = {value_text(value)}\n" for key, value in entries.items())
        for path, entries in sections((), data)
    )


def _leaves(table: dict[str, Any], path: Place) -> Iterator[tuple[Place, Any]]:
    for key, value in stated(table).items():
        if type(value) is dict and value:
            yield from _leaves(value, (*path, key))
        else:
            yield (*path, key), value
