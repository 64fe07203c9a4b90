"""Making exact what rounded dimensions only just miss, by changing as few numbers as will do."""

import math
from dataclasses import replace
from itertools import chain
from typing import Literal, NamedTuple

import numpy as np

from mechsim.analysis import Analysis, analyse
from mechsim.constraints.geometry import NEAR, lay_out, sketch
from mechsim.constraints.misfits import Misfit
from mechsim.constraints.topology import topology
from mechsim.core import progress
from mechsim.core.arrays import Floats, cross
from mechsim.core.errors import MechanismError
from mechsim.core.translation import listing, tr
from mechsim.editing.posing import as_assembled
from mechsim.editing.values import amend, part, put, tidy
from mechsim.model import Mechanism, Ref
from mechsim.model.fields import Refers, declared, names_in
from mechsim.structure.passive import passive_misfit

# Each round squares the misfit of one group, until it is this share of the solver's tolerance.
_EXACT, _ROUNDS_A_GROUP = 0.01, 4
# The step of a difference, in sizes or radians.
_DIFFERENCE = 1e-7
# Conditions are known only to about the misfit, so they are met to this share, and weaker ones are noise.
_MET, _NOISE = 0.01, 2e-3
# No number changes by more than this share of the size.
_MOST_CHANGE = 20 * NEAR
_SHORT_DIGITS, _SECOND_ORDER = 5, 3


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

    def moved(self, mechanism: Mechanism, share: float, size: float) -> Mechanism:
        """`mechanism` with the number larger by `share` of `size`, or by that many radians."""
        scale = math.degrees(1) if self.kind == "angle" else size
        holder, value = part(mechanism, self.ref), self.read(mechanism) + share * scale
        # A step is right only to its square, so a short decimal that near is likely to be the very number.
        short = round(value, _SHORT_DIGITS - math.floor(math.log10(scale)))
        value = short if abs(short - value) < _SECOND_ORDER * share**2 * scale else tidy(value, scale)
        if self.kind == "length":
            return amend(mechanism, self.ref, lengths={**holder.lengths, self.ends: value})
        if self.kind == "angle":
            return amend(mechanism, self.ref, angle=value)
        x, y = holder
        return put(mechanism, self.ref, (value, y) if self.kind == "x" else (x, value))

    def is_round(self, mechanism: Mechanism, size: float) -> bool:
        """Whether it has so few digits that it is surely meant as it stands."""
        digits = 0 if self.kind == "angle" else 2 - math.floor(math.log10(size))
        return round(self.read(mechanism), digits) == self.read(mechanism)


def make_exact(mechanism: Mechanism) -> Mechanism:
    """`mechanism` without its near misses. Raises a `MechanismError` if no small change removes them."""
    rounds_left = _ROUNDS_A_GROUP * (len(topology(mechanism).blocks) + 1)
    while misfit := _next_misfit(analyse(mechanism)):
        if not rounds_left:
            raise _not_rounding(misfit)
        progress.report()
        mechanism, rounds_left = _corrected(misfit), rounds_left - 1
    return mechanism


def _next_misfit(analysis: Analysis) -> Misfit | None:
    """The first near miss; or a relation that holds, but with too little to spare."""
    geometry, solver = analysis.geometry, analysis.solver
    passive = passive_misfit(geometry, topology(geometry.mechanism), ())
    if geometry.forced:
        return replace(analysis.misfits[0], strain=passive.strain if passive else None)
    found = chain([passive], solver.misfits(exact_too=True) if solver else analysis.misfits)
    return next((each for each in found if each and each.near_miss.misfit > _EXACT * geometry.tolerance), None)


def _corrected(misfit: Misfit) -> Mechanism:
    """One step of Newton's method, on the shortest run of `_numbers` that can meet all conditions."""
    mechanism = as_assembled(misfit.geometry)
    size, numbers = misfit.geometry.size / mechanism.metres, _numbers(misfit, mechanism)
    errors = _errors(misfit, mechanism)
    nudged = (number.moved(mechanism, _DIFFERENCE, size) for number in numbers)
    slopes = np.array([_errors(misfit, each) - errors for each in nudged]).T / _DIFFERENCE
    for count in range(1, len(numbers) + 1):
        changes = np.linalg.lstsq(slopes[:, :count], -errors, rcond=_NOISE)[0]
        left = np.linalg.norm(errors + slopes[:, :count] @ changes)
        if left <= _MET * np.linalg.norm(errors) and abs(changes).max() < _MOST_CHANGE:
            for number, change in zip(numbers, changes.tolist(), strict=False):
                if abs(change) > _NOISE * abs(changes).max():
                    mechanism = number.moved(mechanism, change, size)
            return mechanism
    raise _not_rounding(misfit)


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
    return np.append(np.array(errors) / geometry.size, misfit.strain.left_in(geometry) if misfit.strain else [])


def _numbers(misfit: Misfit, mechanism: Mechanism) -> list[_Number]:
    """The numbers that may change, from the most to the least likely to be a rounded one."""
    graph, size = topology(mechanism), misfit.geometry.size / mechanism.metres
    block = misfit.strain.block if misfit.strain else None
    links = dict.fromkeys([*misfit.links, *((*block.links, *block.known) if block else mechanism.links)])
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


def _with_points(mechanism: Mechanism, pair: Ref) -> set[Ref]:
    """A pair, and the points that it names."""
    if pair.table == "points":
        return {pair}
    described = part(mechanism, pair)
    keys = (key for key, refers in declared(described, Refers).items() if "points" in refers.tables)
    return {pair, *(Ref("points", point) for key in keys for point in names_in(getattr(described, key)))}


def _not_rounding(misfit: Misfit) -> MechanismError:
    links = listing(map(misfit.geometry.mechanism.title, misfit.links))
    text = tr("No small change makes {links} exact, so this is more than rounding.", links=links)
    return MechanismError(text, links=misfit.links)
