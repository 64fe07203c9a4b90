"""Deleting parts, with whatever cannot stay without them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from mechsim.constraints.pairs import KINDS, kind_of, pairs_of
from mechsim.editing.guides import by_angle
from mechsim.editing.names import output_ref
from mechsim.editing.posing import settled
from mechsim.editing.values import amend, drop
from mechsim.model import FRAME, Load, Mechanism, Ref
from mechsim.model.fields import Refers, declared, held_points, names_in
from mechsim.model.mechanism import TABLES


def delete(mechanism: Mechanism, refs: Iterable[Ref]) -> Mechanism:
    """Delete the parts `refs`. So go the stumps of bars, idle blocks, and points that nothing holds any more."""
    gone = set(refs) - {Ref("links", FRAME)}
    points = {name for table, name in gone if table == "points"}
    result = settled(mechanism) if any(table in ("points", "links") for table, _ in gone) else mechanism
    for name, pair in result.guided.items():
        if points.intersection((pair.through, *(pair.along or ()))):
            result = by_angle(result, name)
    for name in {link for point in points for link in result.holders[point]}:
        result = amend(
            result, Ref("links", name), points=tuple(p for p in result.links[name].points if p not in points)
        )
    result = pruned(result, gone)
    while idle := _idle(result) - _idle(mechanism):
        result = pruned(result, idle)
    return result


def _idle(mechanism: Mechanism) -> set[Ref]:
    """The points that no link holds, and the links of one point that have no pair but a hinge."""
    working = {FRAME, *(link for pair in pairs_of(mechanism) if pair.table != "points" for link in pair.paired)}
    stumps = {
        Ref("links", name) for name, link in mechanism.links.items() if len(link.points) < 2 and name not in working
    }
    return stumps | {Ref("points", point) for point, links in mechanism.holders.items() if not links}


def pruned(mechanism: Mechanism, gone: Iterable[Ref] = ()) -> Mechanism:
    """`mechanism` without the entries `gone`, and without all that then refers to something missing."""
    output = output_ref(mechanism)
    result = drop(mechanism, gone)
    while broken := list(_broken(mechanism, result)):
        result = drop(result, broken)
    lost = [name for name, load in result.loads.items() if _is_lost(mechanism, result, load, "against")]
    for name in lost:
        result = amend(result, Ref("loads", name), against=None)
    links = {
        name: replace(
            link,
            lengths={ends: length for ends, length in link.lengths.items() if set(ends) <= set(link.points)},
            center=link.center if link.center in link.points else None,
            center_share=link.center_share if len(link.points) > 1 else None,
            center_distance=link.center_distance if len(link.points) > 1 else None,
        )
        for name, link in result.links.items()
    }
    return replace(
        result,
        links=links,
        hinges={point: hinge for point, hinge in result.hinges.items() if point in result.points},
        trace=tuple(point for point in result.trace if point in result.points),
        output=result.output if output and result.find(output.name, [output.table]) else None,
    )


def _broken(before: Mechanism, after: Mechanism) -> Iterator[Ref]:
    """The parts of `after` that cannot stay, for want of something that `before` had."""
    yield from (Ref("links", name) for name, link in after.links.items() if not link.points and name != FRAME)
    for table in TABLES.keys() - {"points", "links"}:
        for name, part in getattr(after, table).items():
            # Tables mean nothing against another coordinate, and a load without them would be another load.
            tabulated = isinstance(part, Load) and part.tabulated
            needed = [key for key, refers in declared(part, Refers).items() if tabulated or not refers.optional]
            lost = any(_is_lost(before, after, part, key) for key in needed)
            if lost or (table in KINDS and kind_of(after, name).links_of(after, name) is None):
                yield Ref(table, name)


def _is_lost(before: Mechanism, after: Mechanism, part: object, key: str) -> bool:
    """Whether the field `key` names something that is gone, or a point that its link no longer holds."""
    tables = declared(part, Refers)[key].tables
    refs = [before.find(name, tables) for name in names_in(getattr(part, key))]
    if any(ref is None or ref.name not in getattr(after, ref.table) for ref in refs):
        return True
    return any(link not in after.holders[point] for link, point in held_points(part, key))
