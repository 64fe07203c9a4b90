"""Plans that follow the animation. Their scale comes from the whole cycle, so it holds steady."""

from collections.abc import Collection

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core.arrays import Floats
from mechsim.core.translation import tr
from mechsim.drawing.labels import LabelMemory, place_labels
from mechsim.drawing.primitives import Box, Figure, Item, Path, Style, Text
from mechsim.drawing.scales import round_scale
from mechsim.views.plans.drawing import draw_plan
from mechsim.views.plans.naming import QUANTITIES
from mechsim.views.plans.plan_figure import least_scale, noise
from mechsim.views.plans.polygon import Order, Plan, Planner

# Room round the images for their labels, and for the scale under them, in mm.
_MARGIN = 9 + 6j
_FOOT = 5.0
_SAMPLES = 180
_FAINT = Style("faint", 0.25)


def usual_peak(sizes: Floats, analysis: Analysis, most: float = 6.0) -> float:
    """The greatest of `sizes` over the cycle, but at `most` that many times what four positions in five stay under.

    Near a limit position velocities have no bound, so there the peak is cut lower.
    """
    sizes = sizes[np.isfinite(sizes)]
    if not len(sizes):
        return 0.0
    unbounded = {"limit", "escape"}.intersection(analysis.moving()[0].cycle.ends or ())
    usual = np.sort(sizes)[int(0.8 * (len(sizes) - 1))]
    return float(min(sizes.max(), (1.5 if unbounded else most) * usual or np.inf))


class LivePlan:
    """The velocity or acceleration plans of one analysis. `scale` is the round one that suits the whole cycle.

    A screen has no true size, so the figure is enlarged to fill its frame, and a bar shows by how much.
    """

    def __init__(self, analysis: Analysis, order: Order, earlier: Planner | None = None) -> None:
        self.planner = earlier.carried_to(analysis.mechanism) if earlier else Planner(analysis.mechanism, order)
        self._quantity, self._noise = QUANTITIES[order], noise(analysis, order)
        sweep = analysis.moving()[1]
        with np.errstate(all="ignore"):
            cloud = self.planner.cloud(sweep, slice(None, None, max(len(sweep) // _SAMPLES, 1)))
        reach = abs(cloud).max(axis=0)
        usual = cloud[:, reach <= usual_peak(reach, analysis)]
        width, height = (float(np.ptp(part, axis=0).max(initial=0)) for part in (usual.real, usual.imag))
        self.scale = round_scale(least_scale(width, height, self._noise))
        self.extent = Box.around(usual)

    def figure(
        self,
        plan: Plan,
        room: complex,
        scale: float | None = None,
        close_up: bool = False,
        captioned: Collection[str] | None = (),
        memory: LabelMemory | None = None,
    ) -> Figure:
        """`plan` in a frame of `room` mm, with its pole always in one place unless it is a `close_up`.

        A `scale` of the user's enlarges or reduces the drawing as it would on paper.
        """
        inner = complex(max(room.real - 2 * _MARGIN.real, 10), max(room.imag - 2 * _MARGIN.imag - _FOOT, 10))
        images = Box.around(plan.images.values())
        extent = images if close_up else self.extent
        flat = max(extent.width, extent.height) <= self._noise
        steady = self.scale if flat else max(extent.width / inner.real, extent.height / inner.imag)
        middle = extent.center / steady
        shown = max(steady, _to_hold(images, Box(middle - inner / 2, middle + inner / 2)))
        if scale is not None and not close_up:
            shown *= scale / self.scale
        frame = Box(middle - room / 2 - 0.5j * _FOOT, middle + room / 2 - 0.5j * _FOOT)
        drawing = draw_plan(plan, shown, captioned)
        items = [*drawing.items, *self._foot(frame, shown, scale or self.scale)]
        return Figure([*items, *place_labels(drawing.labels, items, memory, frame)], frame=frame)

    def _foot(self, frame: Box, shown: float, scale: float) -> list[Item]:
        """The scale factor, and a bar of a round length in the plan's own unit."""
        length, start = round_scale(7 * shown), frame.low + 3 + 3j
        end, corner = start + length / shown, complex(frame.high.real - 3, start.imag + 0.5)
        return [
            Path((start + 1j, start, end, end + 1j), _FAINT),
            Text(end + 1.5 + 0.5j, f"{length:g} {tr(self._quantity.unit)}", 3.3, "left", "faint"),
            Text(corner, self._quantity.scale_line(scale), 3.3, "right", "faint"),
        ]


def _to_hold(images: Box, inner: Box) -> float:
    """The least scale at which `images` stay near `inner`, the pole staying where it is."""
    inner = inner.grown(2.0)
    pairs = ((images.low, inner.low), (images.high, inner.high))
    return max(max(image.real / edge.real, image.imag / edge.imag) for image, edge in pairs)
