"""The mechanism taken apart: each stage drawn by itself, with its outer pairs marked."""

from collections.abc import Sequence

from mechsim.constraints.pairs import GuidedPair, Pair, Prismatic, Revolute
from mechsim.constraints.pose import Pose
from mechsim.core import progress
from mechsim.core.spelling import shorten
from mechsim.core.translation import tr
from mechsim.drawing import symbols
from mechsim.drawing.blocks import PAGE_WIDTH
from mechsim.drawing.labels import Label
from mechsim.drawing.layers import Look
from mechsim.drawing.page_layout import arrange, fits_page
from mechsim.drawing.primitives import Circle, Figure, Item, Style, Text, bounds
from mechsim.drawing.scales import Projection, coarser, length_scale_line
from mechsim.drawing.scheme import Drawing, Scheme
from mechsim.model import FRAME
from mechsim.structure.stages import Stage
from mechsim.views.structure.summary import cut_note, short_term
from mechsim.views.structure.tables import stage_formula, stage_remarks, stage_text

# How many stages one page holds, and how many pairs of one stage can still be marked legibly.
ON_A_PAGE = 9
_MOST_MARKS = 60
_RING = Style("series1", 0.3, dash="dashed")
_SMALL, _LINE = 3.0, 4.6


class Apart:
    """Draws the stages of the mechanism of `scheme` in one `pose`."""

    def __init__(self, scheme: Scheme, pose: Pose) -> None:
        self._scheme, self._pose = scheme, pose
        self._mechanism = scheme.geometry.mechanism

    def scale(self, stages: Sequence[Stage], width: float, height: float) -> float:
        """The metres to a millimetre at which each of `stages` fits in `width` by `height` mm, signs aside."""
        size = self._scheme.geometry.size
        # So enlarged, the signs take no room.
        huge = Projection(1e-9 * size, self._scheme.geometry.center)
        boxes = [bounds(self._scheme.draw(self._pose, huge, _look(stage)).items) for stage in stages]
        shrink = max(max(box.width / width, box.height / height) for box in boxes)
        # Stages that are nothing but signs, such as a lone slider, look the same at any scale.
        return huge.scale * shrink if shrink > 10 else size / width

    def drawing(self, stage: Stage, scale: float) -> Figure:
        """One stage at `scale` metres to a millimetre."""
        progress.report()
        project = Projection(scale, self._scheme.geometry.center)
        drawing = self._scheme.draw(self._pose, project, _look(stage))
        if len(stage.pairs) <= _MOST_MARKS:
            self._mark(drawing, stage, project)
        return Figure(drawing.lettered())

    def page(
        self, stages: Sequence[Stage], count: int, scale: float | None = None, last: Sequence[Figure] = ()
    ) -> Figure:
        """`stages`, out of `count`, with their captions: at `scale`, or at the largest round one that fits a page.

        The `last` figures follow them, each as it is.
        """
        for trial in [scale] if scale else coarser(self.scale(stages, 120, 100), 8):
            cells = arrange([_captioned(self.drawing(stage, trial), stage) for stage in stages], PAGE_WIDTH - 6, gap=6)
            lines = [length_scale_line(trial)] + [note.text for note in cut_note(len(stages), count)]
            lines += [legend()] * any(stage.kind != "driving" for stage in stages)
            box = bounds(cells.items)
            start, size = box.low - 8j, _SMALL + 0.2
            foot = [Text(start - 1j * _LINE * row, line, size, "left") for row, line in enumerate(lines)]
            made = Figure([*cells.items, *foot], tr("Assur groups"))
            if last:
                made = arrange([made, *last], PAGE_WIDTH - 6, made.caption, gap=6)
            if fits_page(made):
                break
        return made

    def _mark(self, drawing: Drawing, stage: Stage, project: Projection) -> None:
        """Stand a driving link on the frame, ring the outer pairs of the others, and name what is not a hinge."""
        under: list[Item] = []
        # The ring of a hinge in a block or a roller goes inside that sign.
        sliders = [self._mechanism.sliders[p.name] for p in stage.pairs if isinstance(p, Prismatic)]
        covered = {slider.point for slider in sliders if slider.link in stage.links}
        covered |= {self._mechanism.links[roller].points[0] for roller in stage.idle}
        for pair in {pair.name: pair for pair in reversed(stage.pairs)}.values():
            at = project(pair.contact(self._pose).point)
            radius = 6.5 if isinstance(pair, Prismatic) else 1.95 if pair.name in covered else 3.2
            if stage.kind == "driving" and FRAME in pair.paired:
                under += self._frame_sign(pair, at)
            elif stage.is_outer(pair):
                drawing.items.append(Circle(at, radius, _RING, pair.ref))
                drawing.labels[:] = [
                    label._replace(clear=max(radius, 3.0) + 0.9) if label.anchor == at else label
                    for label in drawing.labels
                ]
            if not isinstance(pair, Revolute):
                name = shorten(pair.name)
                drawing.labels.append(Label(at, name, 1 - 0.4j, radius + 0.6, _SMALL, "faint", pair.ref))
        drawing.items[:0] = under

    def _frame_sign(self, pair: Pair, at: complex) -> list[Item]:
        if isinstance(pair, Revolute):
            return symbols.support(at, self._scheme.stands[pair.name], pair.ref)
        if not isinstance(pair, GuidedPair):
            return []
        rail = self._scheme.rails[pair.name]
        beside = at + rail.outward * (symbols.BLOCK.imag + 0.3)
        return symbols.ground(beside - 8 * rail.direction, beside + 8 * rail.direction, rail.outward, pair.ref)


def legend() -> str:
    """What the mark on the drawings means."""
    return tr("Dashed rings mark the outer pairs.")


def _look(stage: Stage) -> Look:
    return Look(links=set(stage.links), loads=False)


def _captioned(drawing: Figure, stage: Stage) -> Figure:
    """`drawing` under its term, its class and its mobility."""
    return headed(drawing, short_term(stage.term), [stage_text(stage), stage_formula(stage), *stage_remarks(stage)])


def headed(drawing: Figure, title: str, lines: Sequence[str]) -> Figure:
    """`drawing` under a bold `title` and smaller `lines`."""
    box = drawing.box
    top = complex(box.center.real, box.high.imag + _LINE * len(lines) + 2)
    texts = [Text(top - 1j * _LINE * row, line, _SMALL) for row, line in enumerate(lines, 1)]
    return Figure([Text(top + 0.6j, title, bold=True), *texts, *drawing.items])
