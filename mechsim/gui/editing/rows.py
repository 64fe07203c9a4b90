"""The rows of the Properties panel, described as values. Each `edit` gives the mechanism with a new value."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from mechsim.editing.values import amend, part
from mechsim.model import Mechanism, Ref


@dataclass(frozen=True)
class Subheading:
    label: str


@dataclass(frozen=True)
class Note:
    """A line of text that cannot be edited."""

    label: str
    text: str


@dataclass(frozen=True)
class Number:
    """A number in `unit`, given in English. `clear` is what emptying the box does; a `typed` one is in bold."""

    label: str
    value: float | None
    unit: str
    edit: Callable[[float], Mechanism]
    clear: Callable[[], Mechanism] | None = None
    typed: bool = False


@dataclass(frozen=True)
class Words:
    """A line of text, or with `long` a paragraph."""

    label: str
    value: str
    edit: Callable[[str], Mechanism]
    long: bool = False


@dataclass(frozen=True)
class Choice:
    """One of the keys of `options`, which are shown as their values."""

    label: str
    value: Any
    options: Mapping[Any, str]
    edit: Callable[[Any], Mechanism]


@dataclass(frozen=True)
class Switch:
    label: str
    value: bool
    edit: Callable[[bool], Mechanism]


@dataclass(frozen=True)
class Button:
    """Runs something. If that returns a mechanism, it is an edit."""

    label: str
    run: Callable[[], object]


Row: TypeAlias = Subheading | Note | Number | Words | Choice | Switch | Button


def field_row(mechanism: Mechanism, ref: Ref, key: str, label: str, unit: str = "", optional: bool = False) -> Number:
    """The number in the field `key` of the part `ref`. An `optional` one can be emptied."""

    def edit(value: float | None = None) -> Mechanism:
        return amend(mechanism, ref, **{key: value})

    return Number(label, getattr(part(mechanism, ref), key), unit, edit, edit if optional else None)
