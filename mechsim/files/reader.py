"""From the text of a file to a `Mechanism`."""

import tomllib
from os import PathLike
from pathlib import Path
from typing import Any, get_args, get_type_hints

from mechsim.model import Mechanism, Picture, check
from mechsim.model.mechanism import TABLES
from mechsim.paths import RESOURCES


def load(path: str | PathLike[str]) -> Mechanism:
    """Read the mechanism in the file `path`, or the shipped example of that name."""
    file = Path(path) if Path(path).exists() else RESOURCES / "examples" / f"{Path(path).stem}.toml"
    return loads(file.read_text(encoding="utf-8"))


def loads(text: str) -> Mechanism:
    """Read a mechanism from the text of its file."""
    data = _tuples(tomllib.loads(text))
    del data["format"]
    for link in data["links"].values():
        link["lengths"] = {(a, b): v for a, row in link.get("lengths", {}).items() for b, v in row.items()}
    for table in TABLES[1:]:
        part = get_args(get_type_hints(Mechanism)[table])[1]
        data[table] = {name: part(**keys) for name, keys in data.get(table, {}).items()}
    if "picture" in data:
        data["picture"] = Picture(**data["picture"])
    return check(Mechanism(**data))


def _tuples(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _tuples(item) for key, item in value.items()}
    return tuple(map(_tuples, value)) if isinstance(value, list) else value
