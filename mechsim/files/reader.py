"""From a file to a `Mechanism`, or to one message with the file, the place, the cause and the mend."""

import os
import warnings
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from mechsim.constraints.checks import check
from mechsim.core.errors import FileError, InputError, LossWarning, ModelError
from mechsim.core.spelling import shorten, suggest
from mechsim.core.translation import tr
from mechsim.files import examples
from mechsim.files.decoding import check_size, decode, read_bytes
from mechsim.files.imports import SUFFIXES, Reading, is_foreign, read_foreign, refuse_binary
from mechsim.files.layout import places
from mechsim.files.notation import key_text
from mechsim.files.schema import key_of, to_mechanism
from mechsim.files.syntax import SyntaxFault, parse
from mechsim.model import Mechanism
from mechsim.model.rules import Place

# By identity, since equal mechanisms may come from files with different comments.
_origins: dict[int, Path] = {}


def load(path: str | os.PathLike[str]) -> Mechanism:
    """Read the mechanism in the file `path` or, if there is no such file, the shipped example of that name.

    A bad file raises an `InputError` that gives the file, the line, the cause and the likely mend.
    Files of Linkage and Pyslvs are read too, with a `LossWarning` for each thing that cannot be carried over.

    >>> import mechsim
    >>> mechsim.load("shaper").drivers["motor"].link
    'crank'
    """
    reading = read(path)
    for loss in reading.losses:
        warnings.warn(f"{os.fspath(path)}: {loss}", LossWarning, stacklevel=2)
    return reading.mechanism


def read(path: str | os.PathLike[str]) -> Reading:
    """As `load`, but the losses are returned and not warned of."""
    file = find(path)
    with naming(file):
        refuse_binary(data := read_bytes(file))
        reading = read_text(decode(data), file.name)
    if not reading.foreign:
        _origins[id(reading.mechanism)] = file.absolute()
        weakref.finalize(reading.mechanism, _origins.pop, id(reading.mechanism))
    return reading


def read_text(text: str, name: str = "") -> Reading:
    """Read mechsim's own text or another program's, from the file `name` or from the clipboard."""
    if not is_foreign(text, name):
        return Reading(loads(text))
    check_size(len(text))
    return read_foreign(text, name)


def loads(text: str) -> Mechanism:
    """Read a mechanism from the text of its file."""
    try:
        data, text = parse(text)
        return check(to_mechanism(data))
    except SyntaxFault as fault:
        raise FileError(_placed(str(fault), fault.line, ())) from None
    except ModelError as error:
        message = _placed(str(error), _line(text, error.place), error.place)
        raise ModelError(message, error.place, links=error.links) from None


def find(path: str | os.PathLike[str]) -> Path:
    """The file that `load` reads for `path`. Raises `FileError` if there is none."""
    name = os.fspath(path)
    file = Path(name)
    # Unlike Path's methods, these take any name, however long or odd, without raising.
    exists, is_folder = os.path.lexists(name), os.path.isdir(name)  # noqa: PTH112
    if file.name == name and (not exists or is_folder) and name.lower().removesuffix(".toml") in examples.names():
        return examples.path(name)
    if exists:
        return file
    try:
        beside = [other.name for suffix in (".toml", *SUFFIXES) for other in file.parent.glob(f"*{suffix}")]
    except (OSError, ValueError):
        beside = []
    if file.name == name:
        mend = suggest(name, beside) or suggest(name.removesuffix(".toml"), examples.names())
        raise FileError(tr("There is no file or example named “{name}”.", name=shorten(name)) + mend)
    raise FileError(f"{name}: " + tr("There is no such file.") + suggest(file.name, beside))


def origin_of(mechanism: Mechanism) -> Path | None:
    """The file that `load` read this very value from."""
    return _origins.get(id(mechanism))


@contextmanager
def naming(file: str | os.PathLike[str]) -> Iterator[None]:
    """Put the name of `file` at the head of the message of an `InputError` from the block."""
    try:
        yield
    except InputError as error:
        error.args = (f"{os.fspath(file)}: {error}",)
        raise


def _placed(message: str, line: int | None, place: Place) -> str:
    where = [tr("line {number}", number=line)] if line else []
    if place:
        where.append(key_text(tuple(map(shorten, place))))
    return f"{', '.join(where)}: {message}" if where else message


def _line(text: str, place: Place) -> int | None:
    """The line of `place`, or of the nearest table or value that encloses it."""
    if not place:
        return None
    best, offset = (0, 0), None
    for path, start in places(text):
        shared = exact = 0
        for typed, wanted in zip(path, place, strict=False):
            if wanted not in (typed, key_of(typed)):
                break
            # Names may differ in letter case alone, so the same spelling counts for more.
            shared, exact = shared + 1, exact + (typed == wanted)
        if (shared, exact) > best:
            best, offset = (shared, exact), start
    return None if offset is None else text.count("\n", 0, offset) + 1
