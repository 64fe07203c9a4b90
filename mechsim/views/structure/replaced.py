"""The replacing mechanism as it is shown: over the true one, with what stands in for each higher pair."""

from dataclasses import replace

from mechsim.analysis import Analysis
from mechsim.constraints.assembly import assemble
from mechsim.constraints.pose import Pose
from mechsim.core.rich_text import point_symbol
from mechsim.core.translation import listing, phrase, tr
from mechsim.drawing.blocks import Block, Formula, Paragraph
from mechsim.drawing.layers import GHOST, Look
from mechsim.drawing.primitives import Figure, Item, Path, Text, bounds
from mechsim.drawing.scales import Projection, length_scale_line, round_scale
from mechsim.drawing.scheme import Drawing, Scheme
from mechsim.drawing.tables import Cell, Table
from mechsim.model import Ref
from mechsim.structure import structure_of
from mechsim.views.structure.analysed import AnalysedStructure
from mechsim.views.structure.replacement import Replacement, Substitute
from mechsim.views.structure.summary import class_text, cut_note, short_formula, short_term
from mechsim.views.structure.tables import mobility_formula, pair_links

TITLE = phrase("Replacing mechanism")
# The mechanism that a dyad of each kind makes with a crank.
_NAMES = {
    "RRR": phrase("four-bar"),
    "RRP": phrase("slider-crank"),
    "RPR": phrase("slotted-lever mechanism"),
    "PRP": phrase("tangent mechanism"),
    "RPP": phrase("Scotch yoke"),
}
_BENEATH = Look(line=GHOST, point_names=False, link_numbers=False, drivers=False, loads=False)
_MOST_ROWS = 100


class Replaced:
    """What is shown of the mechanism that replaces that of `scheme` in `pose`."""

    def __init__(self, scheme: Scheme, pose: Pose) -> None:
        self._scheme, self._pose = scheme, pose
        replacement = Replacement(pose)
        self._substitutes = replacement.substitutes
        geometry = assemble(replacement.mechanism)
        self._analysed = AnalysedStructure(Analysis(geometry, structure=structure_of(geometry)))
        self._own_scheme = Scheme(geometry, None)

    def blocks(self, figure: Figure) -> list[Block]:
        """The rule, its `figure`, the table, and the structure that results."""
        rule = tr(
            "Each higher pair is replaced by a link, hinged at the centers of curvature of the two outlines, "
            "or sliding along a straight one. The velocities and accelerations are the same, in this position only."
        )
        table = self.table()
        blocks: list[Block] = [
            Paragraph(rule),
            figure,
            replace(table, rows=table.rows[:_MOST_ROWS]),
        ]
        blocks += [*cut_note(_MOST_ROWS, len(table.rows)), Formula(mobility_formula(self._analysed.structure))]
        if formula := short_formula(self._analysed):
            blocks.append(Formula(formula, class_text(self._analysed)))
        return blocks

    def figure(self, width: float, height: float, to_scale: bool = True) -> Figure:
        """The replacing mechanism over the true one, in `width` by `height` mm; if `to_scale`, at a round one."""
        geometry = self._own_scheme.geometry
        # So enlarged, the signs take no room.
        huge = Projection(1e-9 * geometry.size, geometry.center)
        box = bounds(self._drawing(huge).items)
        finest = huge.scale * max(box.width / width, box.height / height)
        scale = round_scale(finest) if to_scale else finest
        items = self._drawing(Projection(scale, geometry.center)).lettered()
        if to_scale:
            box = bounds(items)
            items.append(Text(complex(box.center.real, box.low.imag - 5), length_scale_line(scale), 3.2))
        return Figure(items, tr(TITLE))

    def table(self) -> Table:
        """Each higher pair, the link that replaces it, and the group that this link falls in."""
        columns = [tr("Pair"), tr("Added link"), tr("Group")]
        return Table(tr("Replacement of the higher pairs"), columns, [self._row(each) for each in self._substitutes])

    def _row(self, substitute: Substitute) -> list[Cell]:
        mechanism, pair = self._analysed.mechanism, substitute.pair
        said = {"link": mechanism.numbers[substitute.link], "hinges": listing(map(point_symbol, substitute.hinges))}
        if substitute.slides_on is None:
            added = tr("{link}: hinges {hinges}", **said)
        else:
            added = tr(
                "{link}: hinge {hinges}, slides on {guide}", guide=mechanism.numbers[substitute.slides_on], **said
            )
        stage = next(stage for stage in self._analysed.stages if substitute.link in stage.links)
        group = short_term(stage.term)
        if stage.group and stage.group.kind:
            group += f", {tr(stage.group.kind)}: {tr(_NAMES[stage.group.kind])}"
        return [f"{pair.name} ({tr(pair.title)}, {pair_links(mechanism, pair)})", added, group]

    def _drawing(self, project: Projection) -> Drawing:
        drawing = self._own_scheme.draw(Pose.drawn(self._own_scheme.geometry), project, Look(loads=False))
        added = {Ref("links", substitute.link) for substitute in self._substitutes}
        items = [_accented(item) if item.ref in added else item for item in drawing.items]
        return Drawing([*self._scheme.draw(self._pose, project, _BENEATH).items, *items], drawing.labels)


def _accented(item: Item) -> Item:
    return replace(item, style=item.style._replace(color="accent")) if isinstance(item, Path) else item
