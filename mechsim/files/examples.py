"""The mechanisms that ship with the program."""

from pathlib import Path

from mechsim.core.errors import FileError
from mechsim.core.paths import RESOURCES
from mechsim.core.spelling import suggest
from mechsim.core.translation import tr

_FOLDER = RESOURCES / "examples"
_FIRST = ("shaper", "briquetting-press", "compressor")


def names() -> list[str]:
    """The names of the examples in the gallery's order: the three reference machines, then the alphabet."""
    found = {file.stem for file in _FOLDER.glob("*.toml")}
    return [name for name in _FIRST if name in found] + sorted(found.difference(_FIRST))


def path(name: str) -> Path:
    """The file of the example `name`, given with or without ".toml". Raises `FileError` if there is none."""
    stem, known = name.lower().removesuffix(".toml"), names()
    if stem not in known:
        raise FileError(tr("There is no file or example named “{name}”.", name=name) + suggest(stem, known))
    return _FOLDER / f"{stem}.toml"
