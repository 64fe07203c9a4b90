"""The counts of a mechanism in words and formulas, and its tables of links and pairs."""

from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Formula, Paragraph
from mechsim.structure.groups import roman
from mechsim.views.structure.analysed import AnalysedStructure
from mechsim.views.structure.tables import link_table, mobility_formula, pair_table, structure_notes

_MOST_TERMS = 8
_LONGEST_TERM = 32


def short_term(term: str) -> str:
    """A term of the structure formula, without the middle of a long list of links."""
    if len(term) <= _LONGEST_TERM:
        return term
    return f"{term[: _LONGEST_TERM - 8].rpartition(',')[0]},…,{term.rpartition(',')[2]}"


def short_formula(analysed: AnalysedStructure) -> str:
    """The structure formula, without the middle of a long one."""
    terms = [stage.term for stage in analysed.stages if stage.group]
    if len(terms) > _MOST_TERMS:
        terms[_MOST_TERMS - 3 : -1] = ["…"]
    return " → ".join(map(short_term, terms))


def class_text(analysed: AnalysedStructure) -> str:
    """The class of the mechanism; empty while some of its links are in no group."""
    if not analysed.structure.chain or any(stage.kind == "loose" for stage in analysed.stages):
        return ""
    return tr("A mechanism of class {roman}, after Artobolevsky.", roman=roman(analysed.structure.assur_class))


def mobility_blocks(analysed: AnalysedStructure) -> list[Formula | Paragraph]:
    """Chebyshev's formula, any difference from the geometry, and what keeps the mechanism from moving."""
    structure = analysed.structure
    blocks: list[Formula | Paragraph] = [Formula(mobility_formula(structure))]
    if structure.actual_mobility != structure.mobility:
        blocks.append(Formula(f"W = {structure.actual_mobility}", tr("from the geometry")))
    blocks += [Paragraph(note) for note in structure_notes(analysed.mechanism, structure)]
    if analysed.analysis.problem:
        blocks.append(Paragraph(str(analysed.analysis.problem), warning=True))
    return [*blocks, *(Paragraph(doubt, warning=True) for doubt in analysed.analysis.doubts)]


def counts_text(analysed: AnalysedStructure) -> Paragraph:
    """The numbers that go into the formulas."""
    structure = analysed.structure
    text = tr(
        "Moving links: n = {links}. Lower pairs: p₅ = {lower}. Higher pairs: p₄ = {higher}.",
        links=structure.moving_links,
        lower=structure.lower_pairs,
        higher=structure.higher_pairs,
    )
    return Paragraph(text.replace(" = ", "\u00a0=\u00a0"))


def part_blocks(analysed: AnalysedStructure, most: int) -> list[Block]:
    """The tables of links and of pairs, with up to `most` rows each."""
    mechanism, pairs = analysed.mechanism, analysed.pairs
    blocks: list[Block] = [link_table(analysed, most)]
    blocks += cut_note(most, len(mechanism.links))
    if pairs:
        blocks += [pair_table(mechanism, pairs[:most]), *cut_note(most, len(pairs))]
    if any(len(links) > 2 for links in mechanism.holders.values()):
        blocks.append(Paragraph(tr("A pin that joins k links is k − 1 pairs, listed under one name.")))
    return blocks


def cut_note(shown: int, count: int) -> list[Paragraph]:
    """A line saying that a list was cut, if it was."""
    return [Paragraph(tr("The first {shown} of {count} are shown.", shown=shown, count=count))] * (shown < count)
