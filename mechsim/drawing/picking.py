"""Finding what is under the pointer."""

from collections.abc import Iterable

import numpy as np

from mechsim.core.arrays import Complexes, Floats, cross, dot
from mechsim.drawing.primitives import Box, Circle, Item, Path, Text, polyline
from mechsim.model import Ref


def distance(item: Item, at: complex) -> float:
    """How far `at` is from `item`, in mm. Inside a filled shape it is zero."""
    if isinstance(item, Text):
        return 0.0 if item.box.overlaps(Box(at, at).grown(0.2)) else np.inf
    if isinstance(item, Circle):
        outside = abs(at - item.center) - item.radius
        return max(outside, 0.0) if item.style.fill else abs(outside)
    points = np.asarray(polyline(item)) - at
    starts, ends = points[:-1], points[1:]
    filled = isinstance(item, Path) and item.closed and item.style.fill
    if filled and abs(np.arctan2(cross(starts, ends), dot(starts, ends)).sum()) > np.pi:
        return 0.0
    return float(gaps(-starts, ends - starts).min(initial=np.inf))


def gaps(offsets: Complexes, along: Complexes) -> Floats:
    """How far places are from the segments `along`, given their `offsets` from the starts of those."""
    return abs(offsets - along * np.clip(dot(offsets, along) / np.maximum(abs(along) ** 2, 1e-18), 0, 1))


def pick(items: Iterable[Item], at: complex, reach: float = 1.6) -> Ref | None:
    """The part drawn nearest to `at` within `reach` mm. Points win, then whatever is drawn on top."""
    near = [
        (item.ref.table != "points", max(apart, 0.7), -index, item.ref)
        for index, item in enumerate(items)
        if item.ref is not None and (apart := distance(item, at)) <= reach
    ]
    return min(near)[3] if near else None
