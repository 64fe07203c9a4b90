"""Standard output and error that bear any encoding, and being missing, closed or full."""

import codecs
import errno
import io
import re
import sys
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import TextIO

from mechsim.core.errors import FileError
from mechsim.core.translation import tr
from mechsim.files.atomic import cause_of

# The name of an error handler that writes what a terminal's code page lacks in plain letters.
SPELL_OUT = "mechsim.spell-out"
_PLAIN = {"→": "->", "−": "-", "·": "*", "°": " deg", "…": "...", "—": "-", "“": '"', "”": '"', "«": '"', "»": '"'}
_PLAIN |= {"≤": "<=", "≥": ">=", "×": "x", "√": "sqrt", "≈": "~", "–": "-", "′": "'", "∛": "cbrt", "±": "+/-"}
_PLAIN |= {"½": "(1/2)", "¼": "(1/4)", "¾": "(3/4)"}
_EXPONENT = re.compile("[⁺⁻⁰¹²³⁴-⁹]+")
# Writing to a pipe that nobody reads is EPIPE, but on Windows EINVAL.
_CLOSED_PIPE = (errno.EPIPE, errno.EINVAL)


class ReaderGone(Exception):
    """The program that reads the output has had enough, as `head` does."""


@contextmanager
def guarded_streams() -> Iterator[None]:
    """Within the block, a failure of standard output raises `ReaderGone` or `FileError`; of standard error, nothing."""
    output = _Guarded(sys.stdout, _raise_for)
    with redirect_stdout(output), redirect_stderr(_Guarded(sys.stderr, lambda error: None)):
        yield


def _raise_for(error: OSError) -> None:
    if isinstance(error, BrokenPipeError) or error.errno in _CLOSED_PIPE:
        raise ReaderGone from error
    raise FileError(tr("Cannot write the output. {cause}", cause=cause_of(error))) from error


class _Guarded(io.StringIO):
    """Passes text on to `stream`, if there is one, until that fails; `failed` is told once."""

    def __init__(self, stream: TextIO | None, failed: Callable[[OSError], None]) -> None:
        super().__init__()
        self._stream, self._failed = stream and _encoded(stream), failed

    def write(self, text: str) -> int:
        self._attempt(lambda stream: stream.write(text))
        return len(text)

    def flush(self) -> None:
        self._attempt(lambda stream: stream.flush())

    def _attempt(self, action: Callable[[TextIO], object]) -> None:
        if (stream := self._stream) is None:
            return
        try:
            action(stream)
        except OSError as error:
            self._stream = None
            # Or else Python would try the unwritten text again as it exits, and complain.
            with suppress(OSError):
                stream.close()
            self._failed(error)


def _encoded(stream: TextIO) -> TextIO:
    """A terminal keeps its own encoding. A file or a pipe gets UTF-8, whatever the system's code page."""
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    if stream.isatty():
        stream.reconfigure(errors=SPELL_OUT)
    elif isinstance(stream.buffer, io.FileIO):
        # An unbuffered stream (python -u) does not notice a write that a full disk cuts short.
        return open(stream.fileno(), "w", buffering=1, encoding="utf-8", errors=SPELL_OUT, closefd=False)
    else:
        stream.reconfigure(encoding="utf-8", errors=SPELL_OUT)
    return stream


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    if exponent := _EXPONENT.match(error.object, error.start):
        return "^" + unicodedata.normalize("NFKC", exponent[0]).replace("−", "-"), exponent.end()
    letter = unicodedata.normalize("NFKC", error.object[error.start])
    name = unicodedata.name(letter[0], "")
    plain = name.split()[-1].lower() if name.startswith("GREEK") else _PLAIN.get(error.object[error.start], letter)
    return plain.encode("ascii", "backslashreplace").decode(), error.start + 1


codecs.register_error(SPELL_OUT, _spell)
