"""Ctrl+C while the program starts."""

import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress

# The shells' status for a program that Ctrl+C has ended.
INTERRUPTED = 130


@contextmanager
def ending_at_once() -> Iterator[None]:
    """Let Ctrl+C end the process on the spot, in a block that has nothing to clean up.

    It is for imports, in which a library may swallow a `KeyboardInterrupt` or report it as a broken installation.
    """
    taken = False
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        # Only the main thread may set a handler.
        with suppress(ValueError):
            signal.signal(signal.SIGINT, lambda number, frame: os._exit(INTERRUPTED))
            taken = True
    try:
        yield
    finally:
        if taken:
            signal.signal(signal.SIGINT, signal.default_int_handler)
