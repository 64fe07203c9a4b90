"""The position plan: numbered positions overlaid, with the paths of points and the extreme positions."""

import numpy as np

from mechsim.analysis import Analysis
from mechsim.constraints.pose import Pose
from mechsim.core.arrays import Complexes
from mechsim.drawing.blocks import PAGE_HEIGHT, PAGE_WIDTH
from mechsim.drawing.labels import Label, LabelMemory, place_labels
from mechsim.drawing.layers import GHOST, Look
from mechsim.drawing.primitives import Box, Item, Path, Style, Text
from mechsim.drawing.scales import Projection, round_scale
from mechsim.drawing.scheme import Scheme
from mechsim.drawing.symbols import rectangle
from mechsim.kinematics.numbered_positions import NumberedPositions
from mechsim.model import FRAME, Ref
from mechsim.views.plans.numbering import numbers, stroke_of

_EXTREME = Style("series1", 0.28, dash="dashed")
_PATH = Style("accent", 0.2, dash="dash-dot")
_TRACE = Style("accent", 0.35)
_ANIMATED = Look(link_numbers=False, drivers=False, loads=False)
_FRAME_ALONE = Look([FRAME], drivers=False, loads=False)
# The most numbers on a plan, and the paper that each needs, in mm².
_MOST_NUMBERS, _AREA_A_NUMBER = 72, 140.0
# How far apart, in mm, the places of a hinge must typically be for their numbers to be read.
_SPREAD = 6.0
# Every other position of the sweep is enough for a path to look smooth.
_PATH_STEP = 2


def main_points(analysis: Analysis) -> list[str]:
    """The moving points that a position plan is about: the first driver's pin, the output's and the traced ones."""
    mechanism, extremes = analysis.mechanism, analysis.extremes
    driver = next(iter(mechanism.drivers.values()))
    points = [mechanism.guided[driver.slider].point if driver.slider else mechanism.arm(driver)]
    if extremes is not None and not (extremes.output.kind == "link" and mechanism.trace and not mechanism.output):
        kind, name, _ = extremes.output
        if kind == "link":
            own = (point for point in mechanism.links[name].points if FRAME not in mechanism.holders[point])
            points.append(max(own, key=lambda point: len(mechanism.holders[point]) > 1, default=None))
        else:
            points.append(mechanism.guided[name].point if kind == "slider" else name)
    return [
        point for point in dict.fromkeys([*points, *mechanism.trace]) if point and FRAME not in mechanism.holders[point]
    ]


def telling_points(analysis: Analysis) -> list[str]:
    """The main points, and then the other moving hinges."""
    hinges = (point for point, links in analysis.mechanism.holders.items() if len(links) > 1 and FRAME not in links)
    return list(dict.fromkeys([*main_points(analysis), *hinges]))


def page_scale(extent: Box) -> float:
    """The least round scale factor at which the `extent` of a motion, in metres, fits a page with its labels."""
    return round_scale(max(extent.width / (PAGE_WIDTH - 18), extent.height / (PAGE_HEIGHT - 28)))


class PositionPlan:
    """The `positions` of a mechanism drawn thin, once, so that any present pose can be drawn bold over them.

    The main points are `numbered` in every position, and so are other hinges whose places lie well apart.
    """

    def __init__(self, analysis: Analysis, scheme: Scheme, positions: NumberedPositions, project: Projection) -> None:
        self.scheme, self.positions, self.project = scheme, positions, project
        telling, main = telling_points(analysis), main_points(analysis)
        numbered = [point for point in telling if point in main or self._is_spread(point)]
        room = scheme.extent.width * scheme.extent.height / project.scale**2 / _AREA_A_NUMBER
        self.numbered = numbered[: max(int(min(room, _MOST_NUMBERS)) // len(positions.all), 2)]
        sweep, traced = analysis.moving()[1], analysis.mechanism.trace
        paths = {point: project(sweep.jet(point)[0]) for point in telling}
        self.items = [*(_path(path, point in traced) for point, path in paths.items()), *self._ghosts()]
        self.labels: list[Label] = []
        for point in self.numbered:
            numbering = numbers(point, positions.all, project(positions.motion.jet(point)[0]), paths[point])
            self.items += numbering.items
            self.labels += numbering.labels
        self._placed: list[Item] | None = None

    def lettered(self, pose: Pose, at: float) -> list[Item]:
        """The whole drawing with `pose`, at the coordinate `at`, in bold and every label placed afresh."""
        bold = self.scheme.draw(pose, self.project, Look(link_numbers=False, loads=False))
        names = self._unnumbered(bold.labels) if self.positions.label_at(at) else bold.labels
        placed = place_labels([*self.labels, *names], bold.items)
        return [*self.items, *_cleared(placed), *bold.items, *placed]

    def animated(self, pose: Pose, memory: LabelMemory, frame: Box) -> list[Item]:
        """The same for a frame of an animation, in which the numbers keep their places."""
        if self._placed is None:
            self._placed = place_labels(
                self.labels, self.scheme.draw(pose, self.project, _FRAME_ALONE).items, frame=frame
            )
        bold = self.scheme.draw(pose, self.project, _ANIMATED)
        texts = [item for item in self._placed if isinstance(item, Text)]
        names = place_labels(self._unnumbered(bold.labels), [*bold.items, *texts], memory, frame)
        return [*self.items, *bold.items, *self._placed, *names]

    def label_near(self, place: complex, reach: float) -> str | None:
        """The position whose numbered point is nearest to a `place` on the paper, if one is within `reach`."""
        places = np.array([self.project(self.positions.motion.jet(point)[0]) for point in self.numbered])
        gaps = abs(places - place).min(axis=0) if len(places) else np.array([np.inf])
        return self.positions.all[gaps.argmin()].label if gaps.min() < reach else None

    def _unnumbered(self, labels: list[Label]) -> list[Label]:
        numbered = {Ref("points", point) for point in self.numbered}
        return [label for label in labels if label.ref not in numbered]

    def _is_spread(self, point: str) -> bool:
        places = self.project(self.positions.motion.jet(point)[0])
        nearest = np.sort(abs(places[:, None] - places), axis=1)[:, 1]
        return bool(np.median(nearest) >= _SPREAD)

    def _ghosts(self) -> list[Item]:
        links = [link for link in self.scheme.geometry.mechanism.links if link != FRAME]
        # A dozen outlines of one slider block would hide the places that they stand for.
        sliders = self.scheme.geometry.mechanism.sliders.values()
        blocks = {Ref("links", pair.link) for pair in sliders if len(self.scheme.hulls.get(pair.link, ())) < 3}
        pivots = {Ref("points", point) for point in self.scheme.stands}
        items: list[Item] = []
        for index, position in sorted(enumerate(self.positions.all), key=lambda entry: entry[1].extreme):
            look = Look(links, _EXTREME if position.extreme else GHOST, False, False, False, False)
            drawn = self.scheme.draw(self.positions.motion.pose(index), self.project, look).items
            drawn = [item for item in drawn if item.ref not in pivots]
            items += (item for item in drawn if position.extreme or not (item.ref in blocks and _is_closed(item)))
        return items


def _path(path: Complexes, traced: bool) -> Path:
    """The path of a point. A stroke is drawn once, since dashes that are drawn over twice run together."""
    stroke = stroke_of(path)
    path = path if stroke is None else stroke
    return Path(np.append(path[:-1:_PATH_STEP], path[-1]), _TRACE if traced else _PATH)


def _is_closed(item: Item) -> bool:
    return isinstance(item, Path) and item.closed


def _cleared(placed: list[Item]) -> list[Item]:
    """Blank paper under each text, which breaks the thin lines there as a draughtsman would."""
    boxes = (item.box for item in placed if isinstance(item, Text))
    return [rectangle(box.center, 1, (box.high - box.low) / 2, Style(None, fill="paper")) for box in boxes]
