"""One bar of progress for work that has several stages."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import copy_context

from mechsim.core import progress


@contextmanager
def stage(start: float, end: float) -> Iterator[None]:
    """Count the progress that is reported within as the part of the whole from `start` to `end`."""
    progress.report(start)
    whole = copy_context()
    with progress.listening(lambda done: whole.run(progress.report, start + (end - start) * (done or 0.0))):
        yield
