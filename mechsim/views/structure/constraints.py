"""Redundant constraints: their number, the mixes of pairs that have none, and a checked proposal."""

from mechsim.core.errors import NotApplicableError
from mechsim.core.translation import phrase, plural, tr
from mechsim.drawing.blocks import Block, Formula, Heading, Paragraph
from mechsim.drawing.scheme import pair_text
from mechsim.drawing.tables import Cell, Table
from mechsim.model import FRAME
from mechsim.structure.redundancy import Proposal, all_attached, mixes
from mechsim.views.structure.analysed import AnalysedStructure
from mechsim.views.structure.summary import cut_note
from mechsim.views.structure.tables import pair_links, redundancy_formula

_MOST_MIXES = 12

_FORMS = {
    "cylindrical": phrase("cylindrical"),
    "pinned-along": phrase("spherical with a pin, tilting about the line of link {link}"),
    "pinned-across": phrase("spherical with a pin, tilting about the normal to link {link}"),
    "spherical": phrase("spherical"),
    "flat": phrase("flat on flat"),
    "line": phrase("line contact"),
    "point": phrase("point contact (a crowned surface)"),
}


def constraint_blocks(analysed: AnalysedStructure) -> list[Block]:
    """All that there is to say on the redundant constraints of a mechanism."""
    blocks: list[Block] = [Heading(tr("Redundant constraints"))]
    if all_attached(analysed.stages):
        blocks.append(Formula(redundancy_formula(analysed.structure)))
        if analysed.structure.redundant_constraints <= 0:
            return [*blocks, Paragraph(tr("There are no redundant constraints to remove."))]
        why = tr("Built in space with these pairs, the mechanism binds unless its axes are exactly parallel.")
        blocks += [Paragraph(why), *_mix_blocks(analysed)]
    try:
        return blocks + _proposal_blocks(analysed, analysed.proposal)
    except NotApplicableError as reason:
        return [*blocks, Paragraph(str(reason))]


def _mix_blocks(analysed: AnalysedStructure) -> list[Block]:
    structure, found = analysed.structure, mixes(analysed.structure)
    if not found:
        return [Paragraph(tr("No mix of class 5, 4 and 3 pairs gives q = 0."))]
    links, mobility = structure.moving_links, structure.actual_mobility
    on_the_frame = sum(FRAME in pair.paired and not pair.is_higher for pair in analysed.pairs)
    rows: list[list[Cell]] = [
        [*map(str, mix), tr("can stay class 5") if mix.fifth >= on_the_frame else tr("some must change")]
        for mix in found[:_MOST_MIXES]
    ]
    return [
        Heading(tr("Mixes of pairs that give q = 0")),
        Formula(f"5p₅ + 4p₄ + 3p₃ = 6n − W = 6·{links} − {mobility} = {6 * links - mobility}"),
        Formula(f"p₅ + p₄ + p₃ = {len(analysed.pairs)}"),
        Table("", ["p₅", "p₄", "p₃", tr("Frame pairs")], rows),
        *cut_note(_MOST_MIXES, len(found)),
    ]


def _proposal_blocks(analysed: AnalysedStructure, proposal: Proposal) -> list[Block]:
    mechanism, check = analysed.mechanism, proposal.check
    rows = [
        [
            pair_text(mechanism, pair.name),
            pair_links(mechanism, pair),
            f"{pair.pair_class} → {pair.pair_class - form.added}" if form.added else str(pair.pair_class),
            tr(_FORMS[form.name] if form.added else pair.title, link=mechanism.numbers[form.fixed_in or FRAME]),
        ]
        for pair, form in proposal.made
    ]
    counts = (f"p{index} = {proposal.count(k)}" for k, index in zip((5, 4, 3, 2, 1), "₅₄₃₂₁", strict=True))
    explained = tr(
        "Rank check in space: the pairs have f = {freedoms} freedoms, the closed loops number k = {loops}, "
        "and their equations have the rank r = {rank}.",
        **check._asdict(),
    )
    return [
        Table(tr("Proposed pairs"), [tr("Pair"), tr("Links"), tr("Class"), tr("Type")], rows),
        Formula(",  ".join(count for count in counts if not count.endswith(" 0"))),
        Paragraph(explained),
        Formula(f"W = f − r = {check.freedoms} − {check.rank} = {check.mobility}"),
        Formula(f"q = 6k − r = 6·{check.loops} − {check.rank} = {check.redundant}"),
        *_verdict(analysed, proposal),
    ]


def _verdict(analysed: AnalysedStructure, proposal: Proposal) -> list[Paragraph]:
    check, warnings = proposal.check, []
    if check.mobility != analysed.structure.actual_mobility:
        warnings.append(tr("The links are drawn in a special position, where they can tremble. The rank counts that."))
    elif proposal.in_plane:
        text = plural(
            "{count} passive constraint remains in the plane.",
            "{count} passive constraints remain in the plane.",
            proposal.in_plane,
        )
        warnings.append(text + " " + tr("The only remedy is to take out a link or a pair, or to give one play."))
    if check.redundant > proposal.in_plane:
        text = plural(
            "{count} constraint out of the plane remains.",
            "{count} constraints out of the plane remain.",
            check.redundant - proposal.in_plane,
        )
        text += " " + tr("No choice of the usual pairs was found that leaves none.")
        warnings.append(text)
    if not proposal.steady:
        warnings.append(tr("In some positions of the cycle these pairs leave a spare freedom and bind again."))
    good = Paragraph(tr("No redundant constraint is left, and no freedom is added."))
    return [Paragraph(warning, warning=True) for warning in warnings] or [good]
