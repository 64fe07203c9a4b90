"""Wildcards in FILE arguments, which the shells of Windows leave for the program to expand."""

import glob
import os

from mechsim.core.errors import InputError
from mechsim.core.translation import listing, phrase, tr


def expand(word: str) -> list[str]:
    """The files that ``*`` and ``?`` in `word` match, in order. With no match, or as a file's own name, it stays."""
    if not {"*", "?"} & set(word) or os.path.lexists(word):
        return [word]
    # On Windows, brackets are ordinary letters of a name.
    matches = glob.glob(word.replace("[", "[[]"))  # noqa: PTH207
    return sorted(name for name in matches if not os.path.isdir(name)) or [word]  # noqa: PTH112


def one_file(word: str) -> str:
    """The file that `word` stands for, in a command that takes only one."""
    first, *others = files = expand(word)
    if others:
        message = phrase(
            "“{pattern}” matches several files: {files}. This command takes one; only “mechsim report” takes several."
        )
        raise InputError(tr(message, pattern=word, files=listing(files)))
    return first
