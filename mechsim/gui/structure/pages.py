"""What the tabs of the Structure panel show. These functions run off the window's thread.

Each imports what only it needs, since the panel is on screen from the first start.
"""

from collections.abc import Sequence

from mechsim.constraints.pose import Pose
from mechsim.drawing.blocks import Block, Formula, Heading, Paragraph
from mechsim.drawing.scheme import Scheme
from mechsim.structure.stages import Stage
from mechsim.views.structure.analysed import AnalysedStructure
from mechsim.views.structure.apart import ON_A_PAGE, Apart, legend
from mechsim.views.structure.summary import counts_text, cut_note, part_blocks, short_term
from mechsim.views.structure.tables import stage_formula, stage_remarks, stage_text

# The room for a figure in the panel, in mm.
_WIDTH = 92.0
_MOST_ROWS = 100


def groups(scheme: Scheme, stages: Sequence[Stage]) -> list[Block]:
    """`stages` taken apart, at one scale."""
    apart, shown = Apart(scheme, Pose.drawn(scheme.geometry)), stages[:ON_A_PAGE]
    scale = apart.scale(shown, _WIDTH - 34, 42)
    blocks: list[Block] = []
    for stage in shown:
        blocks.append(Heading(f"{short_term(stage.term)}: {stage_text(stage)}"))
        blocks.append(Formula(stage_formula(stage), ", ".join(stage_remarks(stage))))
        blocks.append(apart.drawing(stage, scale))
    if any(stage.kind != "driving" and stage.pairs for stage in shown):
        blocks.append(Paragraph(legend()))
    return [*blocks, *cut_note(ON_A_PAGE, len(stages))]


def replacing(scheme: Scheme, pose: Pose) -> list[Block]:
    """The mechanism with lower pairs in place of its higher ones, in `pose`."""
    from mechsim.views.structure.replaced import Replaced

    replaced = Replaced(scheme, pose)
    return replaced.blocks(replaced.figure(_WIDTH - 22, 80, to_scale=False))


def parts(survey: AnalysedStructure) -> list[Block]:
    """The tables of links and pairs."""
    return [counts_text(survey), *part_blocks(survey, _MOST_ROWS)]


def graph(survey: AnalysedStructure) -> list[Block]:
    """The graph and its classification."""
    from mechsim.views.structure.classification import classification_blocks
    from mechsim.views.structure.graph import graph_figure

    return [graph_figure(survey, _WIDTH), *classification_blocks(survey.mechanism)]


def constraints(survey: AnalysedStructure) -> list[Block]:
    """The redundant constraints and their removal."""
    from mechsim.views.structure.constraints import constraint_blocks

    return constraint_blocks(survey)
