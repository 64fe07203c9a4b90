"""What a part's fields say of themselves, with `Annotated`.

Checking, renaming, deleting, copying and scaling follow from these, and so do the plainer forms and tables.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar, get_type_hints

T = TypeVar("T")


@dataclass(frozen=True)
class Refers:
    """The field names a part of the first of `tables` that has the name, or lists several such parts.

    A point must be held by the link that the field `held_by` names; with `two`, each of two points by its own link.
    If that field names two links and this one a single point, it is held by the one of the index `side`.
    A part goes with what it refers to, unless the reference is `optional`: then it is only cleared.
    """

    tables: tuple[str, ...]
    held_by: str | None = None
    two: bool = False
    optional: bool = False
    side: int | None = None


@dataclass(frozen=True)
class Length:
    """The field's numbers are in the mechanism's unit of length; of a table of rows, those of the first column.

    With `if_linear` that is so only where the part's coordinate is a travel, and not an angle.
    """

    if_linear: bool = False


@dataclass(frozen=True)
class Drawn:
    """The field lists places (x, y) of the drawing, in the mechanism's unit. They go with the link that `link` names.

    Of two links, that is the first.
    """

    link: str


@dataclass(frozen=True)
class NotNegative:
    """The field's number is zero or more."""


@dataclass(frozen=True)
class Shown:
    """The field's `label` in a form, with its `unit`, and its `letter` in a table. A length has the file's unit."""

    label: str
    unit: str = ""
    letter: str = ""


@dataclass(frozen=True)
class Parts:
    """The field is a table of named parts. One that can be selected has a `title`, with a field for the name."""

    title: str = ""
    are_pairs: bool = False


def declared(part: object, mark: type[T]) -> dict[str, T]:
    """The fields of a dataclass, or of an instance of one, that bear a `mark` of that class."""
    kinds: tuple[Any, Any] = part if isinstance(part, type) else type(part), mark
    return _declared(*kinds)


@cache
def _declared(kind: type, mark: type) -> dict[str, Any]:
    hints = get_type_hints(kind, include_extras=True)
    marks = {key: getattr(hint, "__metadata__", ()) for key, hint in hints.items()}
    return {key: each for key in marks for each in marks[key] if isinstance(each, mark)}


def names_in(value: Any) -> list[str]:
    """The names that a field which `Refers` holds: none, one or several."""
    if value is None:
        return []
    return list(value) if isinstance(value, tuple | list) else [value]


def held_points(part: object, key: str) -> list[tuple[str, str]]:
    """Each point that the field `key` names, after the link that must hold it."""
    refers = declared(part, Refers)[key]
    holder = refers.held_by
    links, points = names_in(getattr(part, holder)) if holder else [], names_in(getattr(part, key))
    if refers.side is not None:
        links = links[refers.side : refers.side + 1]
    return list(zip(links * len(points) if len(links) == 1 else links, points, strict=False))
