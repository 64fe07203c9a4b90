"""Naming new parts as textbooks do, and renaming parts with every reference to them."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.model import FRAME, Link, Load, Mechanism, Ref, SavedSheet
from mechsim.model.fields import Refers, declared
from mechsim.model.mechanism import PAIR_TABLES, TABLES

# Each of these is one set of names: that of pairs, and those that a load's `against` and the `output` choose from.
_OUTPUTS = ("sliders", "slots", "links")
_SHARED_NAMES = (("points", *PAIR_TABLES), declared(Load, Refers)["against"].tables, _OUTPUTS)
# I and O read as numbers, and S is for centers of mass.
_LETTERS = "ABCDEFGHJKLMNPQRTUVWXYZ"


def taken(mechanism: Mechanism, table: str) -> set[str]:
    """The names that a new part in `table` cannot have."""
    tables = {table}.union(*(shared for shared in _SHARED_NAMES if table in shared))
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


def new_pair(mechanism: Mechanism, table: str, link: str, other: str) -> Ref:
    """A name for a pair in `table`, after the numbers of its two links: "5-0"."""
    return fresh(mechanism, table, f"{mechanism.numbers[link]}-{mechanism.numbers[other]}")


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

    def called(tables: Sequence[str], name: Any) -> Any:
        if isinstance(name, tuple):
            return tuple(called(tables, one) for one in name)
        # The friction of a hinge goes by the name of its point.
        table = "points" if tables[0] == "hinges" else (mechanism.find(name, tables) or Ref(tables[0], name)).table
        return new.get(Ref(table, name), name)

    def source(text: str) -> str:
        where, colon, quantity = text.rpartition(":")
        table, _, name = where.partition(".")
        return f"{table}.{called([table], name)}:{quantity}" if colon and table in TABLES else text

    def revised(old: Any) -> Any:
        fields = {key: called(refers.tables, getattr(old, key)) for key, refers in declared(old, Refers).items()}
        if isinstance(old, Link):
            fields["lengths"] = {called(["points"], ends): length for ends, length in old.lengths.items()}
        elif isinstance(old, SavedSheet):
            fields["sources"] = {key: source(text) for key, text in old.sources.items()}
        return replace(old, **fields) if fields else old

    changes: dict[str, Any] = {
        table: {called([table], name): revised(old) for name, old in getattr(mechanism, table).items()}
        for table in TABLES
    }
    if output := output_ref(mechanism):
        changes["output"] = new.get(output, output.name) + (mechanism.output or "").removeprefix(output.name)
    return replace(mechanism, trace=called(["points"], mechanism.trace), **changes)


def output_ref(mechanism: Mechanism) -> Ref | None:
    """The part whose coordinate is the mechanism's `output`."""
    if (output := mechanism.output) is None:
        return None
    return mechanism.find(output, _OUTPUTS) or Ref("points", output.rpartition(".")[0])
