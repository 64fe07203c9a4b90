"""Making exact what rounded dimensions only just miss, by changing as few numbers as will do."""

import math
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from typing import Literal, NamedTuple

import numpy as np

from mechsim.analysis import Analysis, analyse
from mechsim.constraints.checks import check
from mechsim.constraints.geometry import NEAR, lay_out, sketch
from mechsim.constraints.misfits import Misfit
from mechsim.constraints.shapes import drawn_in_line, off_line
from mechsim.constraints.topology import topology
from mechsim.core import progress
from mechsim.core.arrays import Floats, cross
from mechsim.core.errors import MechanismError, MechsimError
from mechsim.core.translation import listing, tr
from mechsim.editing.posing import as_assembled
from mechsim.editing.values import amend, drop, part, put, tidy
from mechsim.model import Mechanism, Ref
from mechsim.model.fields import Refers, declared, names_in
from mechsim.structure.passive import passive_misfit

# Each round squares the misfit of one group, until it is this share of the solver's tolerance.
_EXACT, _ROUNDS_A_GROUP = 0.03, 6
# The step of a difference, in sizes or radians.
_DIFFERENCE = 1e-7
# A step must cancel the errors to this share. The slopes are out by up to so many times the errors.
_MET, _NOISE = 0.01, 10
# Changing few numbers may take so many times the least change of all, but never more than this share of the size.
_LAVISH, _MOST_CHANGE = 8, 20 * NEAR
_SHORT_DIGITS = 5


class _Number(NamedTuple):
    """A number of the drawing: a coordinate of a point, the angle of a line, or the length typed between `ends`."""

    ref: Ref
    kind: Literal["x", "y", "angle", "length"]
    ends: tuple[str, str] = ("", "")

    def read(self, mechanism: Mechanism) -> float:
        holder = part(mechanism, self.ref)
        if self.kind == "length":
            return holder.lengths[self.ends]
        return holder.angle if self.kind == "angle" else holder["xy".index(self.kind)]

    def scale(self, size: float) -> float:
        """What counts as one for this number: the drawing's `size`, or a radian."""
        return math.degrees(1) if self.kind == "angle" else size

    def written(self, mechanism: Mechanism, value: float) -> Mechanism:
        if self.kind == "length":
            return amend(mechanism, self.ref, lengths={**part(mechanism, self.ref).lengths, self.ends: value})
        if self.kind == "angle":
            return amend(mechanism, self.ref, angle=value)
        x, y = part(mechanism, self.ref)
        return put(mechanism, self.ref, (value, y) if self.kind == "x" else (x, value))

    def is_round(self, mechanism: Mechanism, size: float) -> bool:
        """Whether it has so few digits that it is surely meant as it stands."""
        digits = 0 if self.kind == "angle" else 2 - math.floor(math.log10(size))
        return round(self.read(mechanism), digits) == self.read(mechanism)


def make_exact(mechanism: Mechanism) -> Mechanism:
    """`mechanism` without its near misses. Raises a `MechanismError` if no small change removes them."""
    mechanism = _exact_without_passive_links(mechanism)
    for _ in range(_ROUNDS_A_GROUP * (len(topology(mechanism).blocks) + 1)):
        progress.report()
        misfit = _next_misfit(analyse(mechanism))
        if misfit is None or (corrected := _corrected(misfit)) is None:
            break
        mechanism = corrected
    if left := analyse(mechanism).misfits:
        links = listing(map(mechanism.title, left[0].links))
        text = tr("No small change makes {links} exact, so this is more than rounding.", links=links)
        raise MechanismError(text, links=left[0].links)
    return mechanism


def _exact_without_passive_links(mechanism: Mechanism) -> Mechanism:
    """A passive link can only repeat a motion that the other links have, so those are made exact first."""
    if passive := topology(mechanism).overconstrained:
        with suppress(MechsimError):
            rest = make_exact(check(drop(mechanism, (Ref("links", link) for link in passive))))
            return replace(rest, links={**mechanism.links, **rest.links})
    return mechanism


def _next_misfit(analysis: Analysis) -> Misfit | None:
    """The first near miss; or a relation that holds, but with too little to spare."""
    geometry, solver = analysis.geometry, analysis.solver
    passive = passive_misfit(geometry, topology(geometry.mechanism), ())
    if geometry.forced:
        return replace(analysis.misfits[0], strain=passive.strain if passive else None)
    found = chain(solver.misfits(exact_too=True) if solver else analysis.misfits, [passive])
    return next((each for each in found if each and each.near_miss.misfit > _EXACT * geometry.tolerance), None)


def _corrected(misfit: Misfit) -> Mechanism | None:
    """The mechanism after one step of Newton's method, if a small one will do."""
    mechanism = as_assembled(misfit.geometry)
    size, numbers = misfit.geometry.size / mechanism.metres, _numbers(misfit, mechanism)
    errors = _errors(misfit, mechanism)
    nudged = (each.written(mechanism, each.read(mechanism) + _DIFFERENCE * each.scale(size)) for each in numbers)
    slopes = np.array([_errors(misfit, each) - errors for each in nudged]).T / _DIFFERENCE
    if (changes := _fewest_changes(slopes, errors)) is None:
        return None
    for number, change in zip(numbers, changes.tolist(), strict=False):
        if abs(change) > _MET**2 * abs(changes).max():
            scale = number.scale(size)
            value = number.read(mechanism) + change * scale
            # A step is right only to about its square, so a short decimal that near is likely to be the very number.
            short = round(value, _SHORT_DIGITS - math.floor(math.log10(scale)))
            near = abs(short - value) < _MET * abs(change) * scale
            mechanism = number.written(mechanism, short if near else tidy(value, scale))
    return mechanism


def _fewest_changes(slopes: Floats, errors: Floats) -> Floats | None:
    """Small changes that cancel the `errors`, in as few of the first unknowns as will do."""
    noise = _NOISE * (abs(errors).max() + _DIFFERENCE)
    least = np.linalg.lstsq(slopes, -errors, rcond=noise)[0]
    most = min(_LAVISH * np.linalg.norm(least), _MOST_CHANGE)
    for count in range(1, slopes.shape[1] + 1):
        changes = np.linalg.lstsq(slopes[:, :count], -errors, rcond=noise)[0]
        left = errors + slopes[:, :count] @ changes
        if np.linalg.norm(left) <= _MET * np.linalg.norm(errors) and np.linalg.norm(changes) <= most:
            return changes
    return None


def _errors(misfit: Misfit, mechanism: Mechanism) -> Floats:
    """In sizes, how far `mechanism` is from having no strain, its typed lengths, and its points on their lines."""
    points = sketch(mechanism)
    lines = lay_out(mechanism, points, {}).lines
    geometry = replace(misfit.geometry, points=points, lines=lines)
    lengths = (length for link in mechanism.links.values() for length in link.lengths.items())
    errors = [abs(points[a] - points[b]) - typed * mechanism.metres for (a, b), typed in lengths]
    errors += [
        cross(line.direction, points[mechanism.guided[name].point] - line.origin) for name, line in lines.items()
    ]
    if topology(mechanism).overconstrained:
        # Parallel cranks on a line that is all but straight would pass all but through a singular position.
        for link in _links(misfit):
            held = mechanism.links[link].points
            before, now = (np.array([places[point] for point in held]) for places in (misfit.geometry.points, points))
            errors += list(off_line(now, drawn_in_line(before, NEAR)) / geometry.size)
    return np.append(np.array(errors) / geometry.size, misfit.strain.left_in(geometry) if misfit.strain else [])


def _numbers(misfit: Misfit, mechanism: Mechanism) -> list[_Number]:
    """The numbers that may change, from the most to the least likely to be a rounded one."""
    graph, size = topology(mechanism), misfit.geometry.size / mechanism.metres
    block = misfit.strain.block if misfit.strain else None
    links = _links(misfit)
    # The pairs of groups that are solved earlier must stay, or the change point would move away.
    earlier = graph.steps[: graph.steps.index(block)] if block in graph.steps else ()
    fixed = {ref for each in earlier for pair in each.pairs for ref in _with_points(mechanism, pair.ref)}
    points = dict.fromkeys(point for link in links for point in reversed(mechanism.links[link].points))
    # A joint between the links that misfit comes first, since nothing else depends on it.
    inner_first = sorted(points, key=lambda point: -len(set(misfit.links) & set(mechanism.holders[point])))
    numbers = [_Number(Ref("points", point), kind) for point in inner_first for kind in ("x", "y")]
    lines = (name for name, pair in mechanism.guided.items() if pair.angle is not None and pair.link in links)
    numbers += [_Number(mechanism.pairs[name], "angle") for name in lines]
    numbers += [_Number(Ref("links", link), "length", ends) for link in links for ends in mechanism.links[link].lengths]
    free = [number for number in numbers if number.ref not in fixed]
    return sorted(free, key=lambda number: (number.is_round(mechanism, size), number.kind == "length"))


def _links(misfit: Misfit) -> list[str]:
    """The links that misfit, and then the others of their group and those that it hangs on."""
    block = misfit.strain.block if misfit.strain else None
    others = (*block.links, *block.known) if block else misfit.geometry.mechanism.links
    return list(dict.fromkeys([*misfit.links, *others]))


def _with_points(mechanism: Mechanism, pair: Ref) -> set[Ref]:
    """A pair, and the points that it names."""
    if pair.table == "points":
        return {pair}
    described = part(mechanism, pair)
    keys = (key for key, refers in declared(described, Refers).items() if "points" in refers.tables)
    return {pair, *(Ref("points", point) for key in keys for point in names_in(getattr(described, key)))}
