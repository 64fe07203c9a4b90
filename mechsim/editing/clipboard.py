"""Copying parts out as a mechanism of their own, and pasting one mechanism into another."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from mechsim.editing.names import fresh, new_link_name, new_point_name, renamed
from mechsim.editing.posing import settled, with_curves_shifted
from mechsim.editing.removal import delete, pruned
from mechsim.editing.scaling import in_unit
from mechsim.editing.values import amend, as_xy, part, place, put, span
from mechsim.model import FRAME, Mechanism, Ref
from mechsim.model.fields import Refers, declared, names_in
from mechsim.model.mechanism import TABLES

PART_TABLES = tuple(table for table, parts in TABLES.items() if parts.title)


def all_parts(mechanism: Mechanism) -> list[Ref]:
    """Every part that can be selected and deleted."""
    refs = (Ref(table, name) for table in PART_TABLES for name in getattr(mechanism, table))
    return [ref for ref in refs if ref != Ref("links", FRAME)]


def points_of(mechanism: Mechanism, refs: Iterable[Ref]) -> list[str]:
    """The points that go along when the parts `refs` are moved or copied: those that a part cannot be without."""
    found: list[str] = []
    for ref in refs:
        if ref.table == "points":
            found.append(ref.name)
        for key, refers in declared(chosen := part(mechanism, ref), Refers).items():
            has_default = hasattr(type(chosen), key)
            if refers.tables == ("points",) and not has_default:
                found += names_in(getattr(chosen, key))
    return list(dict.fromkeys(found))


def extract(mechanism: Mechanism, refs: Iterable[Ref]) -> Mechanism:
    """The chosen points and links alone, with the pairs, drivers and loads that need no others."""
    chosen = set(refs)
    points = set(points_of(mechanism, chosen))
    links = [name for name in mechanism.links if name != FRAME and Ref("links", name) not in chosen]
    rest = pruned(settled(mechanism), [Ref("links", name) for name in links])
    rest = delete(rest, [Ref("points", point) for point in rest.points if point not in points])
    return replace(rest, picture=None, sheets={})


def paste(mechanism: Mechanism, pasted: Mechanism, at: complex | None = None) -> tuple[Mechanism, list[Ref]]:
    """Add the parts of `pasted`, centered `at` a place if one is given. Returns the result and the new parts."""
    pasted = settled(in_unit(pasted, mechanism.unit))
    if at is not None and pasted.points:
        xs, ys = zip(*pasted.points.values(), strict=True)
        middle = complex(min(xs) + max(xs), min(ys) + max(ys)) / 2
        # A whole number of the drawing's own round steps keeps round coordinates round.
        step = 10.0 ** (math.floor(math.log10(span(pasted))) - 1)
        shift = step * complex(round((at - middle).real / step), round((at - middle).imag / step))
        points = {point: as_xy(place(pasted, point) + shift, step) for point in pasted.points}
        pasted = with_curves_shifted(pasted, replace(pasted, points=points))
    for name, load in pasted.loads.items():
        if mechanism.drivers and load.tabulated:
            pasted = amend(pasted, Ref("loads", name), against=pasted.axis(load))
    pasted = renamed(pasted, _free_names(mechanism, pasted))
    own, other = mechanism.links[FRAME], pasted.links[FRAME]
    frame = replace(own, points=own.points + other.points, lengths={**own.lengths, **other.lengths})
    tables: dict[str, Any] = {t: {**getattr(mechanism, t), **getattr(pasted, t)} for t in TABLES if t != "sheets"}
    tables["links"][FRAME] = frame
    if not mechanism.points:
        tables |= {"gravity": mechanism.gravity or pasted.gravity, "output": pasted.output}
    return replace(mechanism, trace=mechanism.trace + pasted.trace, **tables), all_parts(pasted)


def _free_names(mechanism: Mechanism, pasted: Mechanism) -> dict[Ref, str]:
    """New names for the parts of `pasted` whose own are in use."""
    refs = all_parts(pasted)
    clashing = [ref for ref in refs if fresh(mechanism, *ref) != ref]
    for ref in refs:
        if ref not in clashing:
            mechanism = put(mechanism, ref, part(pasted, ref))
    names = {}
    for ref in clashing:
        if ref.table == "points":
            names[ref] = new_point_name(mechanism, FRAME in pasted.holders[ref.name])
        elif ref.table == "links" and ref.name.isdigit():
            names[ref] = new_link_name(mechanism)
        else:
            names[ref] = fresh(mechanism, *ref).name
        mechanism = put(mechanism, Ref(ref.table, names[ref]), part(pasted, ref))
    return names
