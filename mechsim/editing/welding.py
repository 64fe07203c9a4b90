"""Welding two links into one."""

import re
from dataclasses import replace

from mechsim.constraints.geometry import lay_out, sketch
from mechsim.constraints.pairs import pairs_of
from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.dynamics.masses import center_of, inertia_of
from mechsim.editing.names import fresh, renamed
from mechsim.editing.posing import settled
from mechsim.editing.removal import delete, pruned
from mechsim.editing.shapes import typed_key
from mechsim.editing.values import NOISE, amend, as_xy, place, put, span
from mechsim.model import FRAME, Link, Mechanism, Ref
from mechsim.model.fields import Refers, declared, names_in
from mechsim.model.mechanism import TABLES

_CENTER = re.compile(r"S\d+(-\d+)?")


def weld(mechanism: Mechanism, first: str, second: str) -> Mechanism:
    """Make one link of two as they are drawn, under the name of the one listed first.

    It has the mass, center and inertia of both together, and all their pairs and loads but those between the two.
    """
    if FRAME in (first, second) or first == second:
        raise InputError(tr("Welding needs two different moving links."))
    kept, gone = sorted((first, second), key=list(mechanism.links).index)
    mechanism = pruned(settled(mechanism), _between(mechanism, {kept, gone}))
    driven = {driver.link for driver in mechanism.drivers.values()}
    # A crank's angle is that of its first points, so they stay first.
    names = sorted((kept, gone), key=lambda name: name not in driven)
    one, other = (mechanism.links[name] for name in names)
    lengths = {**one.lengths, **{ends: size for ends, size in other.lengths.items() if not typed_key(one, ends)}}
    drawn = lay_out(mechanism, sketch(mechanism), {})
    bodies = [(mechanism.links[name], center_of(drawn, name) / mechanism.metres) for name in names]
    mass = one.mass + other.mass
    center = sum(link.mass * at for link, at in bodies) / mass if mass else 0j
    inertia = sum(inertia_of(drawn, name) for name in names)
    inertia += sum(link.mass * (abs(at - center) * mechanism.metres) ** 2 for link, at in bodies)
    welded = Link(tuple(dict.fromkeys(one.points + other.points)), lengths, mass, inertia)
    result = put(renamed(mechanism, {Ref("links", gone): kept}), Ref("links", kept), welded)
    hinges = {
        point: hinge for point, hinge in result.hinges.items() if point not in one.points or point in result.pairs
    }
    result = replace(result, hinges=hinges)
    old_centers = [Ref("points", link.center) for link in (one, other) if link.center and _is_bare(result, link.center)]
    result = delete(result, old_centers)
    return _centered(result, kept, center) if mass else result


def _between(mechanism: Mechanism, links: set[str]) -> list[Ref]:
    """The pairs, drivers, springs and dampers that act only between `links`."""
    pairs = [pair for pair in pairs_of(mechanism) if pair.table != "points" and set(pair.paired) == links]
    found = [Ref(pair.table, pair.name) for pair in pairs]
    found += [Ref("drivers", name) for name, d in mechanism.drivers.items() if set(mechanism.driven(d)) == links]
    for table in ("springs", "dampers"):
        found += [Ref(table, name) for name, tie in getattr(mechanism, table).items() if set(tie.links) == links]
    return found


def _is_bare(mechanism: Mechanism, point: str) -> bool:
    """Whether `point` was there only to mark a center of mass."""
    parts = (part for table in TABLES.keys() - {"links", "points"} for part in getattr(mechanism, table).values())
    used = {name for part in parts for key in declared(part, Refers) for name in names_in(getattr(part, key))}
    used.update(mechanism.trace, mechanism.pairs, [(mechanism.output or "").rpartition(".")[0]])
    return bool(_CENTER.fullmatch(point)) and point not in used


def _centered(mechanism: Mechanism, link: str, center: complex) -> Mechanism:
    """`link` with its center of mass at `center`, on a new point if it has none there."""
    points, size = mechanism.links[link].points, span(mechanism)
    name = next((point for point in points if abs(place(mechanism, point) - center) <= NOISE * size), None)
    if name is None:
        ref = fresh(mechanism, "points", f"S{mechanism.numbers[link]}")
        mechanism, name, points = put(mechanism, ref, as_xy(center, size)), ref.name, (*points, ref.name)
    return amend(mechanism, Ref("links", link), points=points, center=name)
