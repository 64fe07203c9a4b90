"""The structural analysis: the mechanism taken apart into its driving links and Assur groups."""

from dataclasses import replace

from mechsim.analysis import Analysis
from mechsim.constraints.pose import Pose
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Formula, Heading, Paragraph
from mechsim.drawing.primitives import Figure
from mechsim.drawing.scheme import Scheme
from mechsim.drawing.tables import Table
from mechsim.views.request import Request, position
from mechsim.views.structure.apart import ON_A_PAGE, Apart
from mechsim.views.structure.constraints import constraint_blocks
from mechsim.views.structure.summary import (
    class_text,
    counts_text,
    cut_note,
    mobility_blocks,
    part_blocks,
    short_formula,
)
from mechsim.views.structure.survey import Survey
from mechsim.views.structure.tables import group_table, link_table, pair_table, summary_table

# What the report shows of a very large mechanism. The exported tables have every row.
_MOST_STAGES = 4 * ON_A_PAGE
_MOST_ROWS = 120


def figure(analysis: Analysis, request: Request) -> Figure:
    """The first stages, as many as a page holds, each drawn by itself at one scale."""
    stages = Survey(analysis).stages
    return _apart(analysis, request).page(stages[:ON_A_PAGE], len(stages), request.scales.get("l"))


def tables(analysis: Analysis, request: Request) -> list[Table]:
    """The counts, the groups, the links and the pairs."""
    survey = Survey(analysis)
    mechanism, structure = survey.mechanism, survey.structure
    links = link_table(mechanism, structure, survey.stages, survey.roles)
    return [summary_table(structure), group_table(mechanism, structure), links, pair_table(mechanism, survey.pairs)]


def section(analysis: Analysis, request: Request) -> list[Block]:
    """Links and pairs, mobility, the groups, and the removal of redundant constraints."""
    survey, apart = Survey(analysis), _apart(analysis, request)
    blocks = part_blocks(survey, _MOST_ROWS)
    blocks += [Heading(tr("Mobility by Chebyshev's formula")), counts_text(survey), *mobility_blocks(survey)]
    blocks.append(Heading(tr("Groups in the order of attachment")))
    for start in range(0, min(len(survey.stages), _MOST_STAGES), ON_A_PAGE):
        stages = survey.stages[start : start + ON_A_PAGE]
        blocks.append(apart.page(stages, len(stages)))
    blocks += cut_note(_MOST_STAGES, len(survey.stages))
    if survey.structure.chain:
        groups = group_table(survey.mechanism, survey.structure)
        blocks += [replace(groups, rows=groups.rows[:_MOST_STAGES]), Formula(short_formula(survey))]
    if text := class_text(survey):
        blocks.append(Paragraph(text))
    return blocks + constraint_blocks(survey)


def _apart(analysis: Analysis, request: Request) -> Apart:
    pose = Pose.drawn(analysis.geometry) if request.at is None else position(analysis, request).pose()
    return Apart(Scheme(analysis.geometry, analysis.sweep), pose)
