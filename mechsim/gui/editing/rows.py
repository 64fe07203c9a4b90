"""The rows of the Properties panel, described as values. Each `edit` gives the mechanism with a new value."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from mechsim.editing.values import amend, part
from mechsim.model import Mechanism, Ref


@dataclass(frozen=True)
class Heading:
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


Row: TypeAlias = Heading | Note | Number | Words | Choice | Switch | Button


def field_row(mechanism: Mechanism, ref: Ref, key: str, label: str, unit: str = "", optional: bool = False) -> Number:
    """The number in the field `key` of the part `ref`. An `optional` one can be emptied."""

    def edit(value: float | None = None) -> Mechanism:
        return amend(mechanism, ref, **{key: value})

    return Number(label, getattr(part(mechanism, ref), key), unit, edit, edit if optional else None)


def link_options(mechanism: Mechanism, links: Iterable[str] | None = None) -> dict[Any, str]:
    """`links`, by default all, as options."""
    return {link: mechanism.title(link) for link in (mechanism.links if links is None else links)}


def point_options(mechanism: Mechanism, link: str) -> dict[Any, str]:
    """The points of `link` as options."""
    return {point: point for point in mechanism.links[link].points}


def own_point(mechanism: Mechanism, link: str, preferred: str | None) -> str:
    """The point `preferred` if `link` holds it, and otherwise the link's first."""
    points = mechanism.links[link].points
    return preferred if preferred is not None and (preferred in points or not points) else points[0]


def with_item(pair: tuple[Any, Any], index: int, value: object) -> tuple[Any, Any]:
    """`pair` with `value` at `index`."""
    return (pair[0], value) if index else (value, pair[1])
