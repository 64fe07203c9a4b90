"""Typed lengths: giving a link one, and finding the lengths that would fit when it does not."""

import math
from collections.abc import Callable
from contextlib import suppress
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from itertools import product

from mechsim.constraints.assembly import assemble
from mechsim.constraints.checks import check
from mechsim.constraints.geometry import sketch
from mechsim.constraints.shapes import reshape
from mechsim.core.arrays import cross
from mechsim.core.errors import AssemblyError, InputError, MechsimError, ModelError
from mechsim.core.translation import tr
from mechsim.editing.guides import direction_of
from mechsim.editing.lining import stretched_bar, uncontested
from mechsim.editing.posing import as_assembled, settled
from mechsim.editing.reshaping import Shapes, eased, fitted, with_pins_fitted
from mechsim.editing.shapes import Dimension, bar_ends, dimensions_of, measure, shape_of, typed_key
from mechsim.editing.values import amend, as_xy, place, put, span
from mechsim.model import FRAME, Mechanism, Ref, Slider

# The ends of a range are found to this share of themselves, and looked for this many sizes of the drawing away.
_PRECISION, _FARTHEST = 2e-4, 50
# A guide gives way by up to the size of the drawing, in so many steps.
_GUIDE_STEPS = 16


def set_length(mechanism: Mechanism, dimension: Dimension, length: float) -> Mechanism:
    """Type the `length` of `dimension`. Other links keep their shapes, and drivers their drawn positions.

    If the links could not be joined so, those with no typed length give way, or else a fixed guide. Raises
    `AssemblyError`, with the lengths that would do, if that does not help.
    """
    if not length > 0:
        raise InputError(tr("A length must be more than zero, but this one is {value:g}.", value=length))
    try:
        mechanism = as_assembled(assemble(mechanism))
    except (AssemblyError, ModelError):
        # A drawing that is apart already may take several lengths to mend.
        return settled(check(_typed(mechanism, dimension, length)))
    try:
        return with_pins_fitted(mechanism, _resized(mechanism, dimension, length, _eased_or_shifted))
    except (AssemblyError, ModelError) as error:
        raise AssemblyError(_refusal(mechanism, dimension, length), links=error.links) from None


def _eased_or_shifted(mechanism: Mechanism, shapes: Shapes) -> Mechanism:
    """A guide's place may be the next thing to be typed, and must not stand in the way of a length that is right."""
    try:
        return eased(mechanism, shapes)
    except AssemblyError as error:
        refusal = error
    for name, pair in mechanism.sliders.items():
        if _can_give_way(pair) and pair.link in refusal.links:
            rigid = {link: shape_of(mechanism, link) for link in mechanism.holders[pair.point]} | dict(shapes)
            step = 1j * direction_of(mechanism, name) * span(mechanism) / _GUIDE_STEPS
            for count, sense in product(range(1, _GUIDE_STEPS + 1), (1, -1)):
                runner = as_xy(place(mechanism, pair.point) + sense * count * step)
                with suppress(AssemblyError):
                    return fitted(put(mechanism, Ref("points", pair.point), runner), rigid)
    raise refusal


def shifted_guides(before: Mechanism, after: Mechanism) -> list[str]:
    """The fixed guides that have given way to a newly typed length."""
    if all(link.lengths.items() <= before.links.get(name, link).lengths.items() for name, link in after.links.items()):
        return []
    least = span(before) / _GUIDE_STEPS / 2
    return [
        name
        for name, pair in after.sliders.items()
        if _can_give_way(pair) and pair == before.sliders.get(name) and _same_pivots(before, after)
        if abs(cross(direction_of(after, name), place(after, pair.point) - place(before, pair.point))) > least
    ]


def _can_give_way(pair: Slider) -> bool:
    return pair.guide == FRAME and pair.along is None and pair.through is None


def _same_pivots(before: Mechanism, after: Mechanism) -> bool:
    """If they have moved too, the whole drawing was scaled."""
    return all(after.points.get(point) == before.points[point] for point in before.links[FRAME].points)


def release_length(mechanism: Mechanism, dimension: Dimension) -> Mechanism:
    """Let the drawing give the length of `dimension` again."""
    link = mechanism.links[dimension.link]
    kept = {ends: length for ends, length in link.lengths.items() if ends != typed_key(link, dimension.ends)}
    return amend(settled(mechanism), Ref("links", dimension.link), lengths=kept)


def length_range(mechanism: Mechanism, dimension: Dimension) -> tuple[float, float]:
    """The least and greatest lengths, about the present one, with which the links can be joined."""

    def fits(length: float) -> bool:
        with suppress(MechsimError):
            return bool(_resized(mechanism, dimension, length, fitted))
        return False

    present, size = measure(mechanism, dimension), span(mechanism)
    least, most = min(size * 1e-4, present / 2), size * _FARTHEST
    return (
        0.0 if fits(least) and fits(present / 2) else _edge(fits, present, least),
        math.inf if fits(most) and fits(present + size) else _edge(fits, present, most),
    )


def _edge(fits: Callable[[float], bool], good: float, bad: float) -> float:
    while abs(good - bad) > _PRECISION * good:
        middle = math.sqrt(good * bad)
        good, bad = (middle, bad) if fits(middle) else (good, middle)
    return good


def _refusal(mechanism: Mechanism, dimension: Dimension, length: float) -> str:
    low, high = length_range(mechanism, dimension)
    values = {
        "side": "–".join(dimension.ends),
        "length": length,
        "unit": tr(mechanism.unit),
        # Rounded inwards, so that the ends themselves can be typed.
        "low": float(Context(4, ROUND_CEILING).create_decimal(repr(low))),
        "high": float(Context(4, ROUND_FLOOR).create_decimal(repr(high))),
    }
    if high - low <= _PRECISION * low:
        return tr("{side} cannot be {length:g} {unit}: the other links leave it only the length it has.", **values)
    if high == math.inf:
        return tr("{side} = {length:g} {unit} cannot be assembled. It must be at least {low:g} {unit}.", **values)
    if not low:
        return tr("{side} = {length:g} {unit} cannot be assembled. It must be at most {high:g} {unit}.", **values)
    return tr("{side} = {length:g} {unit} cannot be assembled. It must be from {low:g} to {high:g} {unit}.", **values)


def _typed(mechanism: Mechanism, dimension: Dimension, length: float) -> Mechanism:
    link = mechanism.links[dimension.link]
    lengths = {**link.lengths, typed_key(link, dimension.ends) or dimension.ends: length}
    return amend(mechanism, Ref("links", dimension.link), lengths=lengths)


def _resized(
    mechanism: Mechanism, dimension: Dimension, length: float, join: Callable[[Mechanism, Shapes], Mechanism]
) -> Mechanism:
    name, typed = dimension.link, _typed(mechanism, dimension, length)
    first, second = (place(mechanism, end) for end in dimension.ends)
    if name != FRAME and first != second and bar_ends(shape_of(mechanism, name)):
        typed = check(amend(typed, Ref("links", name), lengths=uncontested(typed.links[name], dimension.ends)))
        return check(join(typed, {name: stretched_bar(typed, dimension, length)}))
    return check(join(check(typed), {name: _new_shape(typed, dimension)}))


def _new_shape(mechanism: Mechanism, dimension: Dimension) -> dict[str, complex]:
    """The link's shape with its typed lengths met, and as many as may be of its other dimensions unchanged."""
    name = dimension.link
    link, shape = mechanism.links[name], shape_of(mechanism, name)
    others = [ends for ends in link.lengths if ends != typed_key(link, dimension.ends)]

    def freedom(point: str) -> tuple[int, float]:
        """The end with fewer typed lengths moves; or else the one farther from the origin."""
        return -sum(point in pair for pair in others), abs(shape[point])

    still, mover = sorted(dimension.ends, key=freedom)
    if name == FRAME and not any(mover in pair for pair in others):
        way = shape[mover] - shape[still] or 1
        return shape | {mover: shape[still] + way / abs(way) * measure(mechanism, dimension)}
    held = {other.ends: measure(mechanism, other) for other in dimensions_of(mechanism, name)}
    try:
        rigid = check(amend(mechanism, Ref("links", name), lengths=held))
        found = reshape(rigid, name, sketch(mechanism))
    except ModelError:
        found = reshape(mechanism, name, sketch(mechanism))
    if found is None:
        return shape
    # The first two points keep their direction, which is the link's angle, and the first keeps its place.
    first, second = link.points[:2]
    turn = (shape[second] - shape[first] or 1) / (found[second] - found[first] or 1)
    scale = turn / abs(turn) / mechanism.metres
    return {point: shape[first] + (at - found[first]) * scale for point, at in found.items()}


def released(before: Mechanism, after: Mechanism) -> list[Dimension]:
    """The typed lengths of `before` that `after` has changed and no longer types."""
    return [
        Dimension(name, ends)
        for name, link in before.links.items()
        for ends, length in link.lengths.items()
        if name in after.links
        and set(ends) <= set(after.links[name].points)
        and not typed_key(after.links[name], ends)
        and not math.isclose(measure(after, Dimension(name, ends)), length)
    ]


def given_way(before: Mechanism, after: Mechanism, edited: str) -> list[str]:
    """The moving links, but for the `edited` one, whose size a typed value has changed."""
    sizes = (key for name in before.links if name not in (FRAME, edited) for key in dimensions_of(before, name)[:1])
    return [
        key.link for key in sizes if not math.isclose(measure(before, key), measure(after, key), rel_tol=_PRECISION)
    ]
