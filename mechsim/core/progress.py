"""Progress and cancellation for long calculations, without threading a callback through each of them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar, copy_context

_listener: ContextVar[Callable[[float | None], None] | None] = ContextVar("listener", default=None)


class Cancelled(Exception):
    """Raised by a listener to stop the calculation that reported to it."""


def report(done: float | None = None) -> None:
    """Say what share of the work is `done`, if known. The calculation may be cancelled here."""
    if listener := _listener.get():
        listener(done)


@contextmanager
def listening(listener: Callable[[float | None], None]) -> Iterator[None]:
    """Send this thread's reports to `listener`, which may raise `Cancelled`."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


@contextmanager
def stage(start: float, end: float) -> Iterator[None]:
    """Count the progress that is reported within as the part of the whole from `start` to `end`."""
    report(start)
    whole = copy_context()
    with listening(lambda done: whole.run(report, start + (end - start) * (done or 0.0))):
        yield
