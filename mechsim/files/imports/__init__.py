"""Other programs' files. Each gives a `Mechanism`, and a list of what could not be carried over."""

import re
from pathlib import PurePath

from mechsim.core.errors import FileError
from mechsim.core.translation import phrase, tr
from mechsim.files.decoding import plain_lines
from mechsim.files.imports import expression
from mechsim.files.imports.draft import Reading

__all__ = ["SUFFIXES", "Reading", "is_foreign", "read_foreign", "refuse_binary"]

_LINKAGE_SUFFIX = ".linkage2"
_PYSLVS_SUFFIXES = (".pyslvs", ".pyslvs.yml")
SUFFIXES = (_LINKAGE_SUFFIX, *_PYSLVS_SUFFIXES)

# How each text begins, after any blank lines and comments. No TOML text begins so.
_LINKAGE = re.compile(r"\s*+(?:<\?xml[^>]*+>\s*+)?<linkage2\b")
_EXPRESSION = re.compile(expression.BLANKS + r"M\s*+\[")
_PROJECT = re.compile(
    expression.BLANKS + r"\{?(?:algorithm|background|collection|file_type|input|links|mechanism|pyslvs_ver):\s"
)

_PICKLE = phrase(
    "This is a Python pickle, which mechsim never loads, since loading one can run any code. "
    "In Pyslvs, choose the YAML format in the preferences and save again, or copy the M[...] expression."
)
_DATABASE = phrase(
    "This is an HDF5 file or a database, which mechsim does not read. "
    "In Pyslvs, choose the YAML format in the preferences and save again, or copy the M[...] expression."
)
_BINARY = {
    re.compile(rb"\x80[\x02-\x05]|\}q|\(dp\d|c[\w.]+\r?\n\w+\r?\n[(p]"): _PICKLE,
    re.compile(rb"\x89HDF|SQLite format 3"): _DATABASE,
}


def refuse_binary(data: bytes) -> None:
    """Raise a `FileError` for the kinds of Pyslvs file that are not read. They are known by their first bytes."""
    for mark, message in _BINARY.items():
        if mark.match(data):
            raise FileError(tr(message))


def is_foreign(text: str, name: str = "") -> bool:
    """Whether `text`, from the file `name` if any, is another program's."""
    text = plain_lines(text)
    return name.lower().endswith(SUFFIXES) or any(start.match(text) for start in (_LINKAGE, _EXPRESSION, _PROJECT))


def read_foreign(text: str, name: str = "") -> Reading:
    """Convert a text that `is_foreign`. What it holds counts for more than the `name` of its file."""
    # The XML and YAML parsers are imported only when they are needed, so that commands start sooner.
    from mechsim.files.imports import linkage, pyslvs

    text, title = plain_lines(text), PurePath(name.removesuffix(".yml")).stem
    if _EXPRESSION.match(text):
        return expression.read(text, title)
    if _LINKAGE.match(text) or name.lower().endswith(_LINKAGE_SUFFIX):
        return linkage.read(text, title)
    return pyslvs.read(text, title)
