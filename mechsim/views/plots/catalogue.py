"""Finding quantities: all that a mechanism has, those named by keys, and those that suit a selection."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from mechsim.analysis import Analysis
from mechsim.constraints.pairs import pair_named
from mechsim.core.errors import InputError
from mechsim.core.spelling import shorten, suggest
from mechsim.core.translation import tr
from mechsim.kinematics.metrics import OUTPUTS_TRIED, Output, find_output, outputs
from mechsim.model import FRAME, Mechanism, Ref
from mechsim.model.mechanism import PAIR_TABLES
from mechsim.views.plots import kinematic
from mechsim.views.plots.quantity import Quantity, Subject
from mechsim.views.request import Request

HODOGRAPH = "hodograph"
# Of a larger selection, only this many parts are plotted.
_MOST_PARTS = 6


def subjects(mechanism: Mechanism) -> Iterator[Subject]:
    """Everything in `mechanism` that has quantities."""
    yield from (kinematic.point(mechanism, name) for name, links in mechanism.holders.items() if FRAME not in links)
    yield from (kinematic.link(mechanism, name) for name in mechanism.links if name != FRAME)
    yield from (kinematic.slider(mechanism, name) for name in mechanism.guided)
    yield from (kinematic.cam(mechanism, name) for name in mechanism.cams)
    yield from (subject for subject in _others(mechanism, "") if subject.quantities)


def named(mechanism: Mechanism, key: str) -> list[Quantity]:
    """The quantity with `key`, or all those of the subject with it; nothing if there is neither."""
    if key in ("input", "time"):
        return [kinematic.driving(mechanism) if key == "input" else kinematic.time()]
    for subject in _candidates(mechanism, key):
        if found := [quantity for quantity in subject.quantities if key in (quantity.key, subject.key)]:
            return found
    return []


def find(mechanism: Mechanism, keys: Iterable[str]) -> list[Quantity]:
    """The quantities with `keys`, each once. An unknown key raises an error that offers the nearest."""
    found: dict[str, Quantity] = {}
    for key in keys:
        if not (quantities := named(mechanism, key)):
            known = [known for s in subjects(mechanism) for known in (s.key, *(q.key for q in s.quantities))]
            example = f"links.{list(mechanism.links)[-1]}.omega"
            message = tr(
                "There is no quantity “{key}”. A quantity is named like {example}.", key=shorten(key), example=example
            )
            raise InputError(message + suggest(key, [*known, "input", "time", HODOGRAPH]))
        found |= {quantity.key: quantity for quantity in quantities}
    return list(found.values())


def titles_of(mechanism: Mechanism, keys: Iterable[str]) -> list[str]:
    """The titles of the subjects that the quantities with `keys` belong to."""
    owners = (s for key in keys for s in _candidates(mechanism, key) if key in (s.key, *(q.key for q in s.quantities)))
    return list(dict.fromkeys(subject.title for subject in owners))


def without_lost(analysis: Analysis, request: Request) -> Request:
    """`request` without the quantities of parts that have been deleted or renamed since they were chosen."""
    if analysis.solver is None:
        return request
    mechanism = analysis.mechanism
    against = request.against if request.against == HODOGRAPH or named(mechanism, request.against) else "input"
    return replace(
        request, quantities=tuple(key for key in request.quantities if named(mechanism, key)), against=against
    )


def main_output(analysis: Analysis) -> Output:
    """The likeliest output that goes to and fro; failing that, the likeliest one or the last link."""
    solver, sweep = analysis.moving()
    candidates = outputs(analysis.mechanism)[:OUTPUTS_TRIED]
    for output in candidates:
        if output.reciprocates(sweep, solver.cycle.closed):
            return output
    last = [name for name in analysis.mechanism.links if name != FRAME][-1]
    return candidates[0] if candidates else find_output(analysis.mechanism, last)


def output_keys(output: Output) -> tuple[str, ...]:
    """The keys of the position, velocity and acceleration of the part that `output` belongs to."""
    return (f"{'point' if output.kind in ('x', 'y') else output.kind}s.{output.name}",)


def keys_for(analysis: Analysis, refs: Iterable[Ref]) -> tuple[str, ...]:
    """What shows the motion of the parts `refs`; nothing if none of them moves."""
    keys = [key for ref in refs for key in _part_keys(analysis, ref)]
    return tuple(dict.fromkeys(keys))[:_MOST_PARTS]


def _part_keys(analysis: Analysis, ref: Ref) -> list[str]:
    mechanism, name = analysis.mechanism, ref.name
    if name not in getattr(mechanism, ref.table):
        return []
    if ref.table in PAIR_TABLES and name in mechanism.guided:
        return [f"sliders.{name}"]
    if ref.table == "points" and FRAME not in mechanism.holders[name]:
        return [f"points.{name}"]
    links: Iterable[str] = ()
    if ref.table == "points":
        # A fixed pivot stands for what turns about it.
        links = mechanism.holders[name]
    elif ref.table in PAIR_TABLES:
        links = pair_named(mechanism, name).paired
    elif ref.table == "drivers":
        links = mechanism.driven(mechanism.drivers[name])[:1]
    elif ref.table == "links":
        links = [name]
    return [_link_key(analysis, link) for link in links if link != FRAME]


def _link_key(analysis: Analysis, link: str) -> str:
    """A link that does not turn is told by its slider on the frame, or else by any of its points."""
    mechanism = analysis.mechanism
    for name, pair in mechanism.sliders.items():
        if {pair.link, pair.guide} == {link, FRAME}:
            return f"sliders.{name}"
    turn, points = analysis.moving()[1].spin(link)[0], mechanism.links[link].points
    return f"points.{points[0]}" if points and abs(turn - turn[0]).max() < 1e-9 else f"links.{link}"


def _candidates(mechanism: Mechanism, key: str) -> Iterator[Subject]:
    """The subjects that may own `key`. Names can hold dots, so its last word may or may not be a field."""
    table, _, rest = key.partition(".")
    parts = {
        "points": (mechanism.points, kinematic.point),
        "links": (mechanism.links, kinematic.link),
        "sliders": (mechanism.guided, kinematic.slider),
        "cams": (mechanism.cams, kinematic.cam),
    }
    if table in parts:
        names, make = parts[table]
        yield from (make(mechanism, name) for name in (rest.rpartition(".")[0], rest) if name in names)
    else:
        yield from _others(mechanism, key)


def _others(mechanism: Mechanism, key: str) -> Iterator[Subject]:
    """The subjects besides points, links and sliders. Of reactions, those that may own `key`; all for no key."""
    from mechsim.views.plots import dynamic

    yield kinematic.transmission(mechanism)
    yield dynamic.efforts(mechanism)
    yield dynamic.reduced(mechanism)
    for pair in mechanism.pairs:
        if not key or key.startswith(f"reactions.{pair}"):
            yield dynamic.reactions(mechanism, pair)
