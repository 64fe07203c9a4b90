"""Putting a scheme and a plan on one page."""

from collections.abc import Iterator, Sequence

import numpy as np

from mechsim.core.hull import convex_hull
from mechsim.drawing.blocks import PAGE_HEIGHT
from mechsim.drawing.page_layout import fits_page
from mechsim.drawing.primitives import Box, Figure, Item, Text, bounds, corners, moved

_GAP = 6.0


def together(scheme: Sequence[Item], plan: Sequence[Item]) -> tuple[list[Item], bool]:
    """`scheme` moved beside or above `plan`, which stays where it is, and whether they fit a page."""
    box, room = bounds(scheme), bounds(plan)
    above = complex(room.center.real - box.center.real, room.high.imag + _GAP - box.low.imag)
    beside = complex(room.low.real - _GAP - box.high.real, room.high.imag - box.high.imag)

    def fits(shift: complex) -> bool:
        return fits_page(Figure([], frame=Box.around([*room, box.low + shift, box.high + shift]).grown(3.0)))

    shift = next(filter(fits, (beside, above)), None)
    if shift is None:
        shift = next(filter(fits, _tucked(box, room, plan)), above)
    return [*(moved(item, shift) for item in scheme), *plan], fits(shift)


def _tucked(box: Box, room: Box, plan: Sequence[Item]) -> Iterator[complex]:
    """Shifts that push `box` into each corner of the `room` of `plan`, as far as its outline allows."""
    places = [complex(place) for item in plan for place in corners(item)]
    for low, high in (item.box for item in plan if isinstance(item, Text)):
        places += [complex(low.real, high.imag), complex(high.real, low.imag)]
    ring = np.array(convex_hull(places, 0.0))
    outline = np.linspace(ring, np.roll(ring, 1), 100).ravel()
    spare = max(PAGE_HEIGHT - 6.5 - room.height, 0.0)
    for overhang in (0.0, spare / 2, spare):
        for up in (room.high.imag + overhang - box.high.imag, room.low.imag - overhang - box.low.imag):
            level = outline[abs(outline.imag - box.center.imag - up) <= box.height / 2 + _GAP].real
            if len(level):
                yield complex(level.min() - _GAP - box.high.real, up)
                yield complex(level.max() + _GAP - box.low.real, up)
