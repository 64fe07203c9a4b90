"""Keeping the drawing where it is on the screen when a panel takes room from the canvas, or gives it back."""

from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QPoint, QSize

from mechsim.drawing.primitives import Box
from mechsim.drawing.scales import Projection
from mechsim.gui.widgets.surface import Surface


class Place(NamedTuple):
    """Where a surface is in a window of the size `window`: its `box`, in mm with y up."""

    window: QSize
    box: Box

    @staticmethod
    def of(surface: Surface) -> "Place":
        """Where `surface` is now."""
        corner = surface.mapTo(surface.window(), QPoint())
        low = complex(corner.x(), -corner.y() - surface.height())
        high = low + complex(surface.width(), surface.height())
        return Place(surface.window().size(), Box(low / surface.density, high / surface.density))


def held_still(project: Projection, old: Box, new: Box, extents: Iterable[Box], margin: float) -> Projection:
    """The view of a canvas that was `old` and is `new`, in which the drawing has not moved on the screen.

    The first of `extents`, in metres, that was wholly in sight stays so, with up to `margin` mm round it. For that the
    drawing shifts, and then shrinks, no more than it must.
    """
    still = project._replace(origin=project.back(new.center - old.center))
    for extent in extents:
        low, high = (old.center + project(corner) for corner in extent)
        before, after = low - old.low, old.high - high
        if min(before.real, before.imag, after.real, after.imag) >= 0:
            room = Box(new.low + _at_most(before, margin), new.high - _at_most(after, margin))
            return _within(still, extent, Box(room.low - new.center, room.high - new.center))
    return still


def _at_most(gap: complex, margin: float) -> complex:
    return complex(min(gap.real, margin), min(gap.imag, margin))


def _within(project: Projection, extent: Box, room: Box) -> Projection:
    """The view nearest to `project` that draws `extent` inside `room`."""
    scale = max(project.scale, extent.width / room.width, extent.height / room.height)
    half = (extent.high - extent.low) / scale / 2
    low, high, center = room.low + half, room.high - half, project(extent.center)
    center = complex(min(max(center.real, low.real), high.real), min(max(center.imag, low.imag), high.imag))
    return Projection(scale, extent.center - center * scale)
