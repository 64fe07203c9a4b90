"""Naming new parts as textbooks do, and renaming parts with every reference to them."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from itertools import count
from typing import Any

from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.editing.values import moving_holders
from mechsim.model import FRAME, Mechanism, Ref
from mechsim.model.mechanism import TABLES

PAIR_TABLES = ("points", "sliders", "slots", "gears")
# The fields of each kind of part that name other parts, and the table that they name them in.
_LINE = {"link": "links", "guide": "links", "point": "points", "along": "points", "through": "points"}
_ENDS = {"links": "links", "points": "points"}
REFERENCES: Mapping[str, Mapping[str, str]] = {
    "links": {"points": "points", "center": "points"},
    "sliders": _LINE,
    "slots": _LINE,
    "gears": {"links": "links", "centers": "points"},
    "drivers": {"link": "links", "base": "links", "pivot": "points", "slider": "guided"},
    "loads": {"link": "links", "point": "points"},
    "springs": _ENDS,
    "dampers": _ENDS,
}
# A load's `against` and the `output` each name a part in any of several tables, so those must not share names.
_RIVALS = {
    "drivers": ("sliders", "slots"),
    "links": ("sliders", "slots"),
    "sliders": ("drivers", "links"),
    "slots": ("drivers", "links"),
}
# I and O read as numbers, and S is for centers of mass.
_LETTERS = "ABCDEFGHJKLMNPQRTUVWXYZ"
_PIVOT = re.compile(r"O\d*")


def taken(mechanism: Mechanism, table: str) -> set[str]:
    """The names that a new part in `table` cannot have."""
    tables = (*(PAIR_TABLES if table in PAIR_TABLES else (table,)), *_RIVALS.get(table, ()))
    return {name for other in tables for name in getattr(mechanism, other)}


def unused(stem: str, names: Collection[str]) -> str:
    """`stem`, or the first of "stem-2", "stem-3"... that is not among `names`."""
    return next(name for n in count(1) if (name := stem if n == 1 else f"{stem}-{n}") not in names)


def fresh(mechanism: Mechanism, table: str, stem: str) -> Ref:
    """A new name in `table`, made from `stem`."""
    return Ref(table, unused(stem, taken(mechanism, table)))


def letters() -> Iterator[str]:
    """The names of moving points: A, B, C... and then A1, B1..."""
    return (f"{letter}{lap or ''}" for lap in count() for letter in _LETTERS)


def new_point_name(mechanism: Mechanism, fixed: bool = False) -> str:
    """The next letter, or for a `fixed` point the next of O1, O2..."""
    used = taken(mechanism, "points")
    return next(name for name in ((f"O{n}" for n in count(1)) if fixed else letters()) if name not in used)


def new_link_name(mechanism: Mechanism) -> str:
    """The number that a new link gets on drawings."""
    return next(str(n) for n in count(max(mechanism.numbers.values()) + 1) if str(n) not in mechanism.links)


def rename(mechanism: Mechanism, ref: Ref, name: str) -> Mechanism:
    """Give the part `ref` another name."""
    if name == ref.name:
        return mechanism
    if not name:
        raise InputError(tr("A name must be text of one character or more."))
    if ref == Ref("links", FRAME):
        raise InputError(tr("The frame keeps its name."))
    if name in taken(mechanism, ref.table):
        raise InputError(tr("The name “{name}” is taken. Choose another.", name=name))
    return renamed(mechanism, {ref: name})


def renamed(mechanism: Mechanism, new: Mapping[Ref, str]) -> Mechanism:
    """`mechanism` with all the `new` names given at once, so that parts may swap theirs."""

    def called(table: str, name: Any) -> Any:
        if isinstance(name, tuple):
            return tuple(called(table, one) for one in name)
        if table == "guided":
            table = "sliders" if name in mechanism.sliders else "slots"
        return new.get(Ref("points" if table == "hinges" else table, name), name)

    def source(text: str) -> str:
        where, colon, quantity = text.rpartition(":")
        table, _, name = where.partition(".")
        return f"{table}.{called(table, name)}:{quantity}" if colon and name else text

    def revised(table: str, old: Any) -> Any:
        fields = {key: called(other, getattr(old, key)) for key, other in REFERENCES.get(table, {}).items()}
        if table == "links":
            fields["lengths"] = {called("points", ends): length for ends, length in old.lengths.items()}
        elif table == "loads":
            fields["against"] = called("drivers" if old.against in mechanism.drivers else "guided", old.against)
        elif table == "sheets":
            fields["sources"] = {key: source(text) for key, text in old.sources.items()}
        return replace(old, **fields) if fields else old

    changes: dict[str, Any] = {
        table: {called(table, name): revised(table, old) for name, old in getattr(mechanism, table).items()}
        for table in TABLES
    }
    if output := output_ref(mechanism):
        changes["output"] = called(*output) + (mechanism.output or "").removeprefix(output.name)
    return replace(mechanism, trace=called("points", mechanism.trace), **changes)


def output_ref(mechanism: Mechanism) -> Ref | None:
    """The part whose coordinate is the mechanism's `output`."""
    if (output := mechanism.output) is None:
        return None
    table = next((table for table in ("sliders", "slots", "links") if output in getattr(mechanism, table)), None)
    return Ref(table, output) if table else Ref("points", output[:-2])


def christen(before: Mechanism, after: Mechanism) -> dict[Ref, str]:
    """Names for the points that an edit has made the pivots of links: O1 for link 1, and so on.

    The letters that this frees are closed up, but only in a drawing whose names are all automatic.
    """
    old_pivots, used = set(before.links[FRAME].points), taken(after, "points")
    pivots = after.links[FRAME].points
    automatic = {name for name, _ in zip(letters(), after.points, strict=False)}
    idle = [point for point in pivots if _PIVOT.fullmatch(point) and not moving_holders(after, point)]
    new: dict[str, str] = {}
    for point in pivots:
        links = moving_holders(after, point)
        if point in old_pivots and (moving_holders(before, point) or not _PIVOT.fullmatch(point)):
            continue
        if links and point not in new and (point in automatic or _PIVOT.fullmatch(point)):
            wanted = f"O{min(after.numbers[link] for link in links)}"
            if wanted in idle and wanted not in new and _PIVOT.fullmatch(point):
                new |= {wanted: point, point: wanted}
            elif wanted not in new.values() and (wanted not in used or wanted in new):
                new[point] = wanted
            elif point in automatic:
                new[point] = next(name for n in count(1) if (name := f"O{n}") not in {*used, *new.values()})
    lettered = [point for point in after.points if not _PIVOT.fullmatch(point)]
    if new and all(a == b for a, b in zip(lettered, letters(), strict=False)) and _numbered(after):
        new.update(zip((point for point in lettered if point not in new), letters(), strict=False))
    return {Ref("points", old): name for old, name in new.items() if old != name}


def _numbered(mechanism: Mechanism) -> bool:
    return all(name in (FRAME, str(number)) for name, number in mechanism.numbers.items())
