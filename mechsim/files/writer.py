"""From a `Mechanism` to its file."""

import os
from contextlib import suppress
from pathlib import Path

from mechsim.constraints.checks import check
from mechsim.core.errors import FileError, InputError
from mechsim.core.translation import tr
from mechsim.files.atomic import write_atomically
from mechsim.files.decoding import check_size, decode, read_bytes
from mechsim.files.imports import is_foreign
from mechsim.files.layout import comments
from mechsim.files.notation import file_text
from mechsim.files.reader import naming, origin_of
from mechsim.files.revision import revise
from mechsim.files.schema import Keys, to_data, to_mechanism
from mechsim.files.syntax import parse
from mechsim.model import Mechanism


def save(mechanism: Mechanism, path: str | os.PathLike[str], *, origin: str | os.PathLike[str] | None = None) -> None:
    """Write `mechanism` to the file `path`, in UTF-8. If that fails, the old file stays whole.

    Comments, order and the spelling of unchanged values are kept from the file `origin`. By default that is
    the file that `load` read this very value from, or else the file that is being overwritten.

    >>> import mechsim, pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     mechsim.save(mechsim.load("shaper"), pathlib.Path(folder, "mine.toml"))
    ...     mechsim.load(pathlib.Path(folder, "mine.toml")) == mechsim.load("shaper")
    True
    """
    sources = filter(None, (origin, origin_of(mechanism), path))
    original = next(filter(None, map(_text_of, sources)), None)
    with naming(path):
        if is_foreign(_text_of(path) or "", os.fspath(path)):
            raise FileError(tr("mechsim does not write another program's files. Choose a name that ends in .toml."))
        try:
            data = dumps(mechanism, original).encode()
        except UnicodeEncodeError:
            raise FileError(tr("A name or text holds a broken character that cannot be saved. Retype it.")) from None
        check_size(len(data))
    write_atomically(path, data)


def dumps(mechanism: Mechanism, original_text: str | None = None) -> str:
    """The text of the file of `mechanism`, which is certain to load back as the same mechanism.

    With `original_text`, an earlier text of the file, only what has changed is written anew.
    """
    data = to_data(check(mechanism))
    text = _revised(original_text, data) if original_text else None
    if text is None:
        text = file_text(data)
        if not _holds(text, data):
            raise InputError(tr("The mechanism has a value of a wrong type, and would not load back the same."))
    return text.replace("\n", "\r\n") if original_text and "\r\n" in original_text else text


def _text_of(path: str | os.PathLike[str]) -> str | None:
    with suppress(InputError, OSError, ValueError):
        if Path(path).is_file():
            return decode(read_bytes(path))
    return None


def _revised(original: str, data: Keys) -> str | None:
    """`original` changed to hold `data`; None if it is not the text of a mechanism."""
    try:
        parsed, original = parse(original)
        old = to_data(to_mechanism(parsed))
    except InputError:
        return None
    text = revise(original, old, data)
    with suppress(InputError):
        if _holds(text, data):
            return text
    # Some mixtures of inline tables and headers cannot take the new order. The comments at least are kept.
    text = file_text(data) + "\n" + "".join(f"{comment}\n" for comment in comments(original))
    return text if _holds(text, data) else None


def _holds(text: str, data: Keys) -> bool:
    """Whether `text` reads back as `data`, with the names of each table in the same order."""
    found = to_data(to_mechanism(parse(text)[0]))
    return found == data and all(list(found[key]) == list(data[key]) for key in data if isinstance(data[key], dict))
