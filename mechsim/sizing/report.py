"""Sheets as blocks of content, for the window and the report."""

from mechsim.analysis import Analysis
from mechsim.figures.content import Block


def section(analysis: Analysis) -> list[Block]:
    """Every sheet that is saved in the mechanism, worked out."""
    return []
