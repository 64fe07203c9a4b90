"""Errors, named for what happened. Their text is written for the user."""

from collections.abc import Iterable


class MechsimError(Exception):
    """The base of every error that mechsim raises on purpose.

    `links` names the links to blame, so that the canvas can point at them.
    """

    exit_status = 1

    def __init__(self, message: str, *, links: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.links = tuple(links)


class InputError(MechsimError):
    """A file, an argument or a typed value is wrong."""

    exit_status = 2


class ModelError(InputError):
    """The description of a mechanism contradicts itself. `place` is the path of keys to the fault."""

    def __init__(self, message: str, place: Iterable[str] = (), *, links: Iterable[str] = ()) -> None:
        super().__init__(message, links=links)
        self.place = tuple(place)


class FileError(InputError):
    """A file cannot be read or written."""


class LimitError(InputError):
    """The request is larger than a stated limit."""


class MechanismError(MechsimError):
    """The mechanism is well described but cannot do what was asked."""


class AssemblyError(MechanismError):
    """The links cannot be joined with the given dimensions."""


class MobilityError(MechanismError):
    """The drivers do not determine one motion: links are locked or left free."""


class NotApplicableError(MechanismError):
    """The notion asked for has no meaning for this mechanism."""


class LossWarning(UserWarning):
    """Something in another program's file could not be carried over."""
