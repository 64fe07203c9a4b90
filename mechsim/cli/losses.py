"""Printing what is lost of another program's file, whichever command reads it."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from mechsim.core.errors import LossWarning


@contextmanager
def printing_losses() -> Iterator[None]:
    """Within the block, each `LossWarning` is one of the command's own warnings."""
    show_other = warnings.showwarning

    def show(message: Warning | str, *details: Any, **named: Any) -> None:
        if isinstance(message, LossWarning):
            # The console needs NumPy, which ``mechsim --help`` does without.
            from mechsim.cli.console import warn

            warn(str(message))
        else:
            show_other(message, *details, **named)

    with warnings.catch_warnings(action="always", category=LossWarning):
        warnings.showwarning = show
        yield
