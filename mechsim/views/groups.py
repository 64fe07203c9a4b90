"""The structural analysis: the mechanism taken apart into its driving links and Assur groups."""

from dataclasses import replace
from functools import partial

from mechsim.analysis import Analysis
from mechsim.constraints.pose import Pose
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Formula, Heading, Paragraph
from mechsim.drawing.page_layout import fits_page
from mechsim.drawing.primitives import Figure, Text
from mechsim.drawing.scheme import Scheme
from mechsim.drawing.tables import Table
from mechsim.views.request import Request, position
from mechsim.views.structure import summary
from mechsim.views.structure.analysed import AnalysedStructure
from mechsim.views.structure.apart import ON_A_PAGE, Apart, headed
from mechsim.views.structure.constraints import constraint_blocks
from mechsim.views.structure.replaced import TITLE, Replaced
from mechsim.views.structure.replacement import higher_pairs
from mechsim.views.structure.tables import group_table, link_table, pair_table, summary_table

# What the report shows of a very large mechanism. The exported tables have every row.
_MOST_STAGES = 4 * ON_A_PAGE
_MOST_ROWS = 120
# The room for the replacing mechanism, in mm: the usual, and that on a crowded page.
_ROOMS = (140.0, 100.0), (140.0, 45.0)


def figure(analysis: Analysis, request: Request) -> Figure:
    """The first stages, as many as a page holds, each drawn by itself at one scale; and any replacing mechanism."""
    stages, replaced = AnalysedStructure(analysis).stages, _replaced(analysis, request)
    page = partial(_apart(analysis, request).page, stages[:ON_A_PAGE], len(stages), request.scales.get("l"))
    if replaced is None:
        return page()
    for room in _ROOMS:
        made = page([headed(replaced.figure(*room), tr(TITLE), [])])
        if fits_page(made) or "l" in request.scales:
            return made
    return page([Figure([Text(0j, tr("No room is left for the replacing mechanism. It is in the report."), 3.2)])])


def tables(analysis: Analysis, request: Request) -> list[Table]:
    """The counts, the groups, the links, the pairs, and what replaces the higher ones."""
    analysed = AnalysedStructure(analysis)
    mechanism, structure = analysed.mechanism, analysed.structure
    links = link_table(analysed)
    found = [summary_table(structure), group_table(mechanism, structure), links, pair_table(mechanism, analysed.pairs)]
    return [*found, replaced.table()] if (replaced := _replaced(analysis, request)) else found


def section(analysis: Analysis, request: Request) -> list[Block]:
    """Links and pairs, mobility, the groups, the replacing mechanism, and the removal of redundant constraints."""
    analysed, apart = AnalysedStructure(analysis), _apart(analysis, request)
    blocks = summary.part_blocks(analysed, _MOST_ROWS)
    blocks += [
        Heading(tr("Mobility by Chebyshev's formula")),
        summary.counts_text(analysed),
        *summary.mobility_blocks(analysed),
    ]
    blocks.append(Heading(tr("Groups in the order of attachment")))
    for start in range(0, min(len(analysed.stages), _MOST_STAGES), ON_A_PAGE):
        stages = analysed.stages[start : start + ON_A_PAGE]
        blocks.append(apart.page(stages, len(stages)))
    blocks += summary.cut_note(_MOST_STAGES, len(analysed.stages))
    if analysed.structure.chain:
        groups = group_table(analysed.mechanism, analysed.structure)
        blocks += [replace(groups, rows=groups.rows[:_MOST_STAGES]), Formula(summary.short_formula(analysed))]
    if text := summary.class_text(analysed):
        blocks.append(Paragraph(text))
    if replaced := _replaced(analysis, request):
        blocks += [Heading(tr(TITLE)), *replaced.blocks(replaced.figure(*_ROOMS[0]))]
    return blocks + constraint_blocks(analysed)


def _apart(analysis: Analysis, request: Request) -> Apart:
    return Apart(Scheme(analysis.geometry, analysis.sweep), _pose(analysis, request))


def _replaced(analysis: Analysis, request: Request) -> Replaced | None:
    if not higher_pairs(analysis.mechanism):
        return None
    return Replaced(Scheme(analysis.geometry, analysis.sweep), _pose(analysis, request))


def _pose(analysis: Analysis, request: Request) -> Pose:
    return Pose.drawn(analysis.geometry) if request.at is None else position(analysis, request).pose()
