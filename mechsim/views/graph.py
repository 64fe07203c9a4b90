"""The graph of links and pairs, and Dvornikov's classification of it."""

from mechsim.analysis import Analysis
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Paragraph
from mechsim.drawing.primitives import Figure
from mechsim.drawing.tables import Table
from mechsim.views.request import Request
from mechsim.views.structure.analysed import AnalysedStructure
from mechsim.views.structure.classification import classification_blocks
from mechsim.views.structure.graph import graph_figure
from mechsim.views.structure.tables import link_table, pair_table


def figure(analysis: Analysis, request: Request) -> Figure:
    """The graph, coloured by group."""
    return graph_figure(AnalysedStructure(analysis))


def tables(analysis: Analysis, request: Request) -> list[Table]:
    """The nodes and the edges: the tables of links and of pairs."""
    analysed = AnalysedStructure(analysis)
    return [
        link_table(analysed),
        pair_table(analysed.mechanism, analysed.pairs),
    ]


def section(analysis: Analysis, request: Request) -> list[Block]:
    """The graph and its classification."""
    text = tr("Each node is a link and each edge a kinematic pair. The square is the frame.")
    return [Paragraph(text), figure(analysis, request), *classification_blocks(analysis.mechanism)]
