"""What can be laid over the scheme on the canvas: arrows of velocity and acceleration, and instant centers."""

from collections.abc import Collection
from itertools import combinations

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core.numbers import number
from mechsim.core.rich_text import symbol
from mechsim.core.translation import tr
from mechsim.drawing.labels import Label
from mechsim.drawing.primitives import Arrow, Circle, Path, Style
from mechsim.drawing.scales import Projection
from mechsim.drawing.scheme import Drawing, link_index
from mechsim.kinematics import Motion
from mechsim.kinematics.centers import instant_center
from mechsim.model import FRAME, Ref
from mechsim.views.plans.drawing import coinciding
from mechsim.views.plans.letters import point_index
from mechsim.views.plans.live import usual_peak
from mechsim.views.plans.naming import QUANTITIES
from mechsim.views.plans.plan_figure import noise
from mechsim.views.plans.polygon import VELOCITY, Order

# The length in mm of a long arrow, and the length at which the peak of a cycle is cut and drawn dashed.
_LONGEST, _CUT_AT = 34.0, 110.0
_SIZE = 3.3
_MOST_LABELS = 40
# Up to this many links, the frame included, the centers of all pairs of links are shown.
_ALL_PAIRS = 4
# A center further off than this, in sizes of the mechanism, is as good as at infinity.
_FAR = 30.0
_CENTER = Style("series4", 0.3)
_RAY = Style("series4", 0.15, dash="dashed")


class Arrows:
    """The velocities (`order` 1) or accelerations (2) of the moving points, at one `scale` for the whole cycle."""

    def __init__(self, analysis: Analysis, order: Order) -> None:
        self._order, sweep = order, analysis.moving()[1]
        self._points = [point for point, links in analysis.mechanism.holders.items() if FRAME not in links]
        sizes = np.max([np.zeros(len(sweep)), *(abs(sweep.jet(point)[order]) for point in self._points)], axis=0)
        self.scale = max(usual_peak(sizes, analysis, 1.5), 1e3 * noise(analysis, order)) / _LONGEST or 1.0

    def add_to(self, drawing: Drawing, motion: Motion, project: Projection, marked: Collection[Ref] = ()) -> None:
        """Add the arrows for the one position of `motion`. Those of `marked` points also give their values."""
        quantity, color = QUANTITIES[self._order], "series2" if self._order == VELOCITY else "series3"
        for point in self._points:
            jet, ref = motion.jet(point)[:, 0].tolist(), Ref("points", point)
            tail, value = project(jet[0]), jet[self._order]
            if not 0.3 < (length := abs(value) / self.scale) < np.inf:
                continue
            head = tail + value / abs(value) * min(length, _CUT_AT)
            style = Style(color, 0.4, dash="solid" if length <= _CUT_AT else "dashed")
            drawing.items.append(Arrow(tail, head, style, name=f"{quantity.letter}_{point}"))
            text = symbol(quantity.letter, point_index(point))
            if ref in marked:
                text += f" = {number(abs(value), 3)} {tr(quantity.unit)}"
            if ref in marked or len(self._points) <= _MOST_LABELS:
                drawing.labels.append(Label(head, text, value, 0.8, _SIZE, color))


def add_centers(drawing: Drawing, motion: Motion, project: Projection, marked: Collection[Ref] = ()) -> None:
    """Add each link's instant center, with rays from its hinges, for the one position of `motion`.

    The centers of links relative to each other are added for a four-bar, and otherwise for `marked` links.
    """
    geometry, mechanism = motion.geometry, motion.geometry.mechanism
    links = sorted(mechanism.links, key=mechanism.numbers.__getitem__)
    chosen = {FRAME, *(ref.name for ref in marked if ref.table == "links")}
    found = []
    for base, link in combinations(links, 2):
        if len(links) <= _ALL_PAIRS or base in chosen or link in chosen:
            center = instant_center(motion, link, base)
            if center is not None and abs(center - geometry.center) < _FAR * geometry.size:
                found.append((symbol("P", link_index(mechanism, (link, base))), project(center)))
                if base == FRAME and not set(mechanism.links[link].points).intersection(mechanism.links[FRAME].points):
                    hinges = (point for point in mechanism.links[link].points if len(mechanism.holders[point]) > 1)
                    rays = ((project(complex(motion.jet(point)[0, 0])), project(center)) for point in hinges)
                    drawing.items[:0] = (Path(ray, _RAY) for ray in rays)
    for index, (place, names) in enumerate(coinciding(found)):
        drawing.items.append(Circle(place, 2.0, _CENTER))
        if index < _MOST_LABELS:
            drawing.labels.append(Label(place, ", ".join(names), -1 + 1j, 2.4, _SIZE, "series4"))
