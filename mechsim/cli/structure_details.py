"""What ``mechsim structure --full`` adds."""

from contextlib import suppress

from mechsim.analysis import Analysis
from mechsim.cli.console import print_tables
from mechsim.core.errors import NotApplicableError
from mechsim.core.rich_text import to_plain
from mechsim.drawing.blocks import Formula, Heading, Paragraph
from mechsim.drawing.tables import Cell, Table
from mechsim.structure.dvornikov import classify
from mechsim.structure.redundancy import Proposal, all_attached, mixes
from mechsim.views.structure.analysed import AnalysedStructure
from mechsim.views.structure.classification import classification_blocks
from mechsim.views.structure.constraints import constraint_blocks
from mechsim.views.structure.summary import part_blocks


class Details:
    """The roles of links, the pairs, the removal of redundant constraints, and Dvornikov's classification."""

    def __init__(self, analysis: Analysis) -> None:
        self._survey = AnalysedStructure(analysis)

    def print(self) -> None:
        """Print them as text and tables."""
        survey = self._survey
        parts = part_blocks(survey, len(survey.mechanism.links) + len(survey.pairs))
        for block in (*parts, *constraint_blocks(survey), *classification_blocks(survey.mechanism)):
            if isinstance(block, Table):
                print_tables([block])
            elif isinstance(block, Heading):
                print(f"\n{block.text}")
            elif isinstance(block, Formula | Paragraph):
                print(f"  {to_plain(block.text)}")

    def as_json(self) -> dict[str, object]:
        """The added fields. One that is skipped for its size, or has no meaning yet, is None."""
        survey = self._survey
        found = mixes(survey.structure) if all_attached(survey.stages) else []
        fields: dict[str, object] = {"roles": {link: survey.roles.of(link) for link in survey.mechanism.links}}
        fields["pair_mixes"] = [{"p5": mix.fifth, "p4": mix.fourth, "p3": mix.third} for mix in found]
        fields["proposal"] = fields["dvornikov"] = None
        with suppress(NotApplicableError):
            fields["proposal"] = _proposal(survey.proposal)
        with suppress(NotApplicableError):
            fields["dvornikov"] = [str(formula) for formula in classify(survey.mechanism).formulas]
        return fields

    def as_rows(self) -> list[list[Cell]]:
        """A row for each value of `as_json`, named by its path."""
        return [row for key, value in self.as_json().items() for row in _rows(key, value)]


def _proposal(proposal: Proposal) -> dict[str, object]:
    return {
        "pairs": [
            {"name": pair.name, "links": pair.paired, "class": pair.pair_class - form.added, "form": form.name}
            for pair, form in proposal.made
        ],
        "mobility": proposal.check.mobility,
        "redundant_constraints": proposal.check.redundant,
        "holds_throughout": proposal.steady,
    }


def _rows(path: str, value: object) -> list[list[Cell]]:
    if isinstance(value, dict | list):
        items = value.items() if isinstance(value, dict) else enumerate(value, 1)
        return [row for key, item in items for row in _rows(f"{path}.{key}", item)]
    if isinstance(value, tuple):
        return [[path, " + ".join(value)]]
    return [[path, value if isinstance(value, str | int) else None]]
