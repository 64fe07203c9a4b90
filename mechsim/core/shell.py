"""Commands written so that the user's shell reads them back."""

import re
import shlex
import sys
from collections.abc import Iterable

_PLAIN_IN_CMD = re.compile(r"[\w=.:/\\+-]+")


def command_line(words: Iterable[str]) -> str:
    """`words` as one line for the Command Prompt on Windows, and for a POSIX shell elsewhere."""
    return " ".join(map(_quoted_for_cmd, words)) if sys.platform == "win32" else shlex.join(words)


def _quoted_for_cmd(word: str) -> str:
    """`subprocess.list2cmdline` would leave bare the signs that cmd itself acts on, such as ^, & and >."""
    if _PLAIN_IN_CMD.fullmatch(word):
        return word
    # Backslashes count double before a quote, and a doubled quote keeps cmd inside the quoted text.
    return '"' + re.sub(r'(\\+)(?="|\Z)', r"\1\1", word).replace('"', '""') + '"'
