"""Deleting parts, with whatever cannot stay without them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from mechsim.editing.guides import by_angle
from mechsim.editing.names import output_ref
from mechsim.editing.posing import settled
from mechsim.editing.values import amend, drop, table_axis
from mechsim.model import FRAME, Mechanism, Ref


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
    """The points that no link holds, and the links of one point that have no slider, slot or mesh."""
    working = {link for pair in mechanism.guided.values() for link in (pair.link, pair.guide)}
    working.update((link for gear in mechanism.gears.values() for link in gear.links), [FRAME])
    stumps = {
        Ref("links", name) for name, link in mechanism.links.items() if len(link.points) < 2 and name not in working
    }
    return stumps | {Ref("points", point) for point, links in mechanism.holders.items() if not links}


def pruned(mechanism: Mechanism, gone: Iterable[Ref] = ()) -> Mechanism:
    """`mechanism` without the entries `gone`, and without all that then refers to something missing."""
    output = output_ref(mechanism)
    axes = {name: table_axis(mechanism, load) for name, load in mechanism.loads.items() if load.against is not None}
    result = drop(mechanism, gone)
    while broken := list(_broken(result)):
        result = drop(result, broken)

    def exists(ref: Ref | None) -> bool:
        return ref is not None and ref.name in getattr(result, ref.table)

    for name in [name for name, axis in axes.items() if name in result.loads and not exists(axis)]:
        # Tables mean nothing against another coordinate, and the load without them would be another load.
        tabled = result.loads[name].table or result.loads[name].return_table
        result = drop(result, [Ref("loads", name)]) if tabled else amend(result, Ref("loads", name), against=None)
    links = {
        name: replace(
            link,
            lengths={ends: length for ends, length in link.lengths.items() if set(ends) <= set(link.points)},
            center=link.center if link.center in link.points else None,
        )
        for name, link in result.links.items()
    }
    return replace(
        result,
        links=links,
        hinges={point: hinge for point, hinge in result.hinges.items() if point in result.points},
        trace=tuple(point for point in result.trace if point in result.points),
        output=result.output if exists(output) else None,
    )


def _broken(mechanism: Mechanism) -> Iterator[Ref]:
    def holds(link: Any, *points: str | None) -> bool:
        return link in mechanism.links and all(point in (None, *mechanism.links[link].points) for point in points)

    yield from (Ref("links", name) for name, link in mechanism.links.items() if not link.points and name != FRAME)
    for table in ("sliders", "slots"):
        for name, pair in getattr(mechanism, table).items():
            if not (holds(pair.link, pair.point) and holds(pair.guide)):
                yield Ref(table, name)
    for name, gear in mechanism.gears.items():
        if not (all(map(holds, gear.links, gear.centers)) and mechanism.carrier(gear)):
            yield Ref("gears", name)
    for name, driver in mechanism.drivers.items():
        if not (
            holds(driver.link, driver.pivot) and holds(driver.base)
            if driver.turns
            else driver.slider in mechanism.guided
        ):
            yield Ref("drivers", name)
    yield from (Ref("loads", name) for name, load in mechanism.loads.items() if not holds(load.link, load.point))
    for table in ("springs", "dampers"):
        for name, tie in getattr(mechanism, table).items():
            if not all(map(holds, tie.links, tie.points)):
                yield Ref(table, name)
