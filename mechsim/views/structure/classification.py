"""Dvornikov's classification, with each of its numbers explained."""

from mechsim.core.errors import NotApplicableError
from mechsim.core.rich_text import symbol, to_plain
from mechsim.core.translation import listing, tr
from mechsim.drawing.blocks import Block, Formula, Heading, Paragraph
from mechsim.drawing.tables import Table
from mechsim.model import Mechanism
from mechsim.structure import dvornikov


def classification_blocks(mechanism: Mechanism) -> list[Block]:
    """The formula of each closed chain, or why there is none."""
    blocks: list[Block] = [Heading(tr("Dvornikov's classification"))]
    try:
        found = dvornikov.classify(mechanism)
    except NotApplicableError as reason:
        return [*blocks, Paragraph(str(reason))]
    for formula in found.formulas:
        if len(found.formulas) > 1:
            blocks.append(Paragraph(tr("The chain of links {links}:", links=listing(map(str, formula.chain.links)))))
        blocks += [Formula(str(formula)), _meaning(formula)]
        if not formula.layout.ring:
            blocks.append(Paragraph(tr("The graph cannot be drawn without crossings, so it has no order.")))
    if found.formulas:
        note = tr("Dvornikov's class and order describe the whole graph. They are not those of its Assur groups.")
        blocks.append(Paragraph(note))
    if found.unclassified:
        links = listing(map(mechanism.title, found.unclassified))
        blocks.append(Paragraph(tr("In no closed chain with the frame, so not classified: {links}.", links=links)))
    return blocks


def _meaning(formula: dvornikov.ClassFormula) -> Table:
    indices, layout = formula.indices, formula.layout
    brought = (f"{to_plain(symbol('n', r))} = {count}" for r, count in sorted(formula.assortment.items()))
    sizes, distances = (", ".join(map(str, numbers)) or "—" for numbers in (layout.contours, layout.ring))
    rows = [
        ("MA", tr("an Assur mechanism: no higher pair is driven"))
        if formula.assur
        else ("MnA", tr("a non-Assur mechanism: a higher pair is driven")),
        (f"m = {indices.family}", tr("family: the constraints common to all links")),
        (f"j = {indices.subfamily}", tr("subfamily: the classes of pairs that occur")),
        (f"τ = {indices.kind}", tr("kind: the most pairs on one moving link")),
        (f"i = {indices.subkind}", tr("subkind, from the pairs that links add: {counts}", counts=", ".join(brought))),
        (f"c = {indices.contour_class}", tr("Dvornikov's class: the largest contour of moving links, or 1")),
        (f"α = {indices.contours}", tr("the number of such contours")),
        (f"h = {indices.subclass}", tr("subclass, from the sizes of the contours: {sizes}", sizes=sizes)),
        (f"d = {indices.driver_pairs or '—'}", tr("the pairs on the driving link")),
        (f"o = {indices.order or '—'}", tr("order, from the sides between frame pairs: {sides}", sides=distances)),
        (f"s = {indices.suborder or '—'}", tr("suborder: their sequence round the chain")),
    ]
    return Table("", [tr("Index"), tr("What it says")], [[name.replace(" ", "\u00a0"), text] for name, text in rows])
