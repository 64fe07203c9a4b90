"""The structural analysis as tables, for the console, the window and the report."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from mechsim.constraints.pairs import Pair
from mechsim.core.translation import listing, phrase, plural, tr
from mechsim.drawing.scheme import pair_text
from mechsim.drawing.tables import Table
from mechsim.model import FRAME, Mechanism
from mechsim.structure.decomposition import Structure
from mechsim.structure.groups import Group, roman
from mechsim.structure.stages import Stage
from mechsim.views.structure.analysed import AnalysedStructure

# The five kinds of dyad, with the numbers that textbooks give them.
_KINDS = {
    "RRR": phrase("1 (RRR)"),
    "RRP": phrase("2 (RRP)"),
    "RPR": phrase("3 (RPR)"),
    "PRP": phrase("4 (PRP)"),
    "RPP": phrase("5 (RPP)"),
}
_NO_GROUP = {
    "driving": phrase("driving link"),
    "passive": phrase("passive link"),
    "tight": phrase("overconstrained link"),
    "idle": phrase("idle roller"),
    "loose": phrase("not determined by the drivers"),
}


_ROLES = {
    "frame": phrase("fixed link"),
    "crank": phrase("crank"),
    "rocker": phrase("rocker"),
    "pivoted": phrase("crank or rocker"),
    "coupler": phrase("coupler"),
    "slider": phrase("slider"),
    "block": phrase("sliding block"),
    "swivel": phrase("swivel block"),
    "rocking-lever": phrase("rocking slotted lever"),
    "turning-lever": phrase("rotating slotted lever"),
    "lever": phrase("slotted lever"),
    "yoke": phrase("slotted slider (yoke)"),
    "barrel": phrase("cylinder barrel"),
    "rod": phrase("piston rod"),
    "wheel": phrase("gear wheel"),
    "cam": phrase("cam"),
    "follower": phrase("follower"),
    "geneva-wheel": phrase("Geneva wheel"),
    "planet": phrase("planet wheel"),
    "carrier": phrase("planet carrier"),
    "roller": phrase("roller"),
    "unattached": phrase("not attached"),
}


def structure_notes(mechanism: Mechanism, structure: Structure) -> list[str]:
    """Why the formula and the geometry differ, and what needs no driver."""
    notes = []
    if (repeated := structure.actual_mobility - structure.mobility) > 0:
        message = tr(
            "The formula gives {count} less than the geometry, because of passive constraints: "
            "they repeat what the other pairs already enforce.",
            count=repeated,
        )
        notes.append(message)
        if structure.passive_links:
            notes.append(tr("Passive links: {links}.", links=listing(map(mechanism.title, structure.passive_links))))
    if idle := listing(map(mechanism.title, structure.freedom.idle)):
        message = tr("Idle freedom: the spin of {links} moves nothing else, so it is counted but needs no driver.")
        notes.append(message.format(links=idle))
    return notes


def mobility_formula(structure: Structure) -> str:
    """Chebyshev's formula with the numbers put in."""
    s = structure
    return f"W = 3n − 2p₅ − p₄ = 3·{s.moving_links} − 2·{s.lower_pairs} − {s.higher_pairs} = {s.mobility}"


def redundancy_formula(structure: Structure) -> str:
    """The count of redundant constraints with the numbers put in."""
    s = structure
    numbers = f"{s.actual_mobility} − 6·{s.moving_links} + 5·{s.lower_pairs} + 4·{s.higher_pairs}"
    return f"q = W − 6n + 5p₅ + 4p₄ = {numbers} = {s.redundant_constraints}"


def summary_table(structure: Structure) -> Table:
    """Mobility, redundant constraints, class and structure formula."""
    rows = [
        [tr("Mobility by Chebyshev's formula"), mobility_formula(structure)],
        [tr("Mobility from the geometry"), f"W = {structure.actual_mobility}"],
        [tr("Redundant constraints"), redundancy_formula(structure)],
        [tr("Class of the mechanism"), roman(structure.assur_class)],
        [tr("Structure formula"), structure.formula],
    ]
    return Table(tr("Structure"), [tr("Quantity"), tr("Value")], rows)


def group_table(mechanism: Mechanism, structure: Structure) -> Table:
    """The driving links and Assur groups in solving order."""

    def names(pairs: Sequence[str]) -> str:
        return ", ".join(pair_text(mechanism, name) for name in pairs) or "—"

    columns = [tr("Links"), tr("Class"), tr("Order"), tr("Kind"), tr("Outer pairs"), tr("Inner pairs")]
    rows = [
        [
            ", ".join(map(mechanism.title, group.links)),
            roman(group.assur_class),
            str(group.order),
            tr("driving link") if group.assur_class == 1 else _kind(group),
            names(group.outer),
            names(group.inner),
        ]
        for group in structure.chain
    ]
    return Table(tr("Groups"), columns, rows)


def _kind(group: Group) -> str:
    return tr(_KINDS[group.kind]) if group.kind else "—"


def stage_text(stage: Stage) -> str:
    """What a stage is: "class II, order 2, kind 1 (RRR)", or "driving link"."""
    if stage.group is None or stage.kind == "driving":
        return tr(_NO_GROUP[stage.kind])
    values = {"roman": roman(stage.group.assur_class), "order": stage.group.order}
    if stage.group.kind:
        return tr("class {roman}, order {order}, kind {kind}", kind=_kind(stage.group), **values)
    return tr("class {roman}, order {order}", **values)


def stage_formula(stage: Stage) -> str:
    """Chebyshev's formula for the links and pairs of one stage, with the numbers put in."""
    letters, numbers = "3n − 2p₅", f"3·{len(stage.links)} − 2·{stage.lower_pairs}"
    if stage.higher_pairs:
        letters, numbers = f"{letters} − p₄", f"{numbers} − {stage.higher_pairs}"
    return f"W = {letters} = {numbers} = {stage.mobility}".replace("-", "−")


def stage_remarks(stage: Stage) -> list[str]:
    """What accounts for a stage's W where it is not an Assur group's zero."""
    remarks = []
    if stage.drivers and (stage.kind != "driving" or len(stage.drivers) > 1):
        remarks.append(plural("{count} driver within it", "{count} drivers within it", len(stage.drivers)))
    if stage.idle:
        remarks.append(plural("{count} idle freedom", "{count} idle freedoms", len(stage.idle)))
    if stage.surplus:
        remarks.append(plural("{count} constraint too many", "{count} constraints too many", stage.surplus))
    return remarks


def pair_links(mechanism: Mechanism, pair: Pair) -> str:
    """The numbers of the two links of a pair: "0–1"."""
    return "–".join(map(str, sorted(mechanism.numbers[link] for link in pair.paired)))


def pair_table(mechanism: Mechanism, pairs: Iterable[Pair]) -> Table:
    """The name, links, class and type of each of `pairs`."""
    rows = [
        [pair_text(mechanism, pair.name), pair_links(mechanism, pair), str(pair.pair_class), tr(pair.title)]
        for pair in pairs
    ]
    return Table(tr("Kinematic pairs"), [tr("Pair"), tr("Links"), tr("Class"), tr("Type")], rows)


def link_table(analysed: AnalysedStructure, most: int | None = None) -> Table:
    """The first `most` links by number, each with its role and its pairs."""
    mechanism, structure, roles = analysed.mechanism, analysed.structure, analysed.roles
    pairs: dict[str, dict[str, None]] = defaultdict(dict)
    for pair in analysed.pairs:
        for link in pair.paired:
            pairs[link][pair_text(mechanism, pair.name)] = None
    driven = (next(link for link in mechanism.driven(d) if link != FRAME) for d in mechanism.drivers.values())
    remarks = {
        tr("driving link"): set(driven),
        tr("passive link"): {stage.links[0] for stage in analysed.stages if stage.kind == "passive"},
        tr("spins idly"): set(structure.freedom.idle),
        tr("cannot move"): set(structure.freedom.locked),
        tr("moves freely"): set(structure.freedom.free),
    }
    rows = [
        [
            mechanism.title(link),
            ", ".join([tr(_ROLES[roles.of(link)]), *(remark for remark, links in remarks.items() if link in links)]),
            ", ".join(list(pairs[link])[:most]) or "—",
        ]
        for link in sorted(mechanism.links, key=mechanism.numbers.__getitem__)[:most]
    ]
    return Table(tr("Links and their roles"), [tr("Link"), tr("Role"), tr("Pairs")], rows)
