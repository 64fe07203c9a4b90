"""The structural analysis of a mechanism, gathered in one value."""

from dataclasses import dataclass

from mechsim.constraints.assembly import assemble
from mechsim.constraints.geometry import Geometry
from mechsim.constraints.topology import repeated_guides, topology
from mechsim.core.translation import listing, tr
from mechsim.model import FRAME, Mechanism, check
from mechsim.structure.groups import Group, classify, roman
from mechsim.structure.mobility import Freedom, explain, freedom


@dataclass(frozen=True)
class Structure:
    """What a mechanism is made of.

    `mobility` is Chebyshev's 3n - 2p₅ - p₄, and `actual_mobility` comes from the geometry.
    `redundant_constraints` is W - 6n + 5p₅ + 4p₄ with the actual W. `groups` are the Assur groups in
    solving order; `chain` has the driving links among them. `passive_links` repeat constraints that others
    already make. `problem` says why the mechanism does not move as driven, and is empty if it does.
    """

    moving_links: int
    lower_pairs: int
    higher_pairs: int
    mobility: int
    actual_mobility: int
    redundant_constraints: int
    assur_class: int
    groups: tuple[Group, ...]
    chain: tuple[Group, ...]
    passive_links: tuple[str, ...]
    formula: str
    freedom: Freedom
    problem: str
    notes: tuple[str, ...]


def decompose(mechanism: Mechanism) -> Structure:
    """Count the freedoms of `mechanism` and split it into Assur groups.

    >>> import mechsim
    >>> structure = mechsim.decompose(mechsim.load("shaper"))
    >>> structure.formula
    'I(0,1) → II(2,3) → II(4,5)'
    >>> [group.kind for group in structure.groups]
    ['RPR', 'RPP']
    """
    return structure_of(assemble(check(mechanism)))


def structure_of(geometry: Geometry) -> Structure:
    """The structure of an assembled mechanism."""
    mechanism = geometry.mechanism
    graph = topology(mechanism)
    found = freedom(geometry, graph)
    moving = len(graph.links)
    lower = len(mechanism.sliders) + sum(max(len(links) - 1, 0) for links in mechanism.holders.values())
    higher = len(mechanism.slots) + len(mechanism.gears)
    mobility = 3 * moving - 2 * lower - higher

    chain: list[Group] = []
    passive: list[str] = []
    for block in graph.blocks:
        if block.spare or set(block.links) <= set(graph.idle):
            continue
        driven = any(joint.kind == "driver" for joint in block.joints)
        if len(block.links) > 1 or driven or block.surplus <= 2 * len(repeated_guides(block.joints)):
            chain.append(classify(block))
        elif not found.excess and block.links[0] not in found.locked:
            # A wedge, or the only driven link, has a constraint to spare but is what the mechanism is for.
            hinged = any(joint.kind == "hinge" for joint in block.joints)
            if hinged and any(group.assur_class > 1 for group in chain):
                passive += block.links
            else:
                chain.append(classify(block))
    bases = {block.links: block.known for block in graph.blocks}
    return Structure(
        moving_links=moving,
        lower_pairs=lower,
        higher_pairs=higher,
        mobility=mobility,
        actual_mobility=found.mobility,
        redundant_constraints=found.mobility - 6 * moving + 5 * lower + 4 * higher,
        assur_class=max((group.assur_class for group in chain), default=1),
        groups=tuple(group for group in chain if group.assur_class > 1),
        chain=tuple(chain),
        passive_links=tuple(passive),
        formula=" → ".join(_term(mechanism, group, bases[group.links]) for group in chain),
        freedom=found,
        problem=explain(mechanism, found),
        notes=tuple(_notes(mechanism, found, found.mobility - mobility, passive)),
    )


def _term(mechanism: Mechanism, group: Group, known: tuple[str, ...]) -> str:
    links = (*(known or (FRAME,)), *group.links) if group.assur_class == 1 else group.links
    numbers = sorted(mechanism.numbers[link] for link in links)
    return f"{roman(group.assur_class)}({','.join(map(str, numbers))})"


def _notes(mechanism: Mechanism, found: Freedom, repeated: int, passive: list[str]) -> list[str]:
    notes = []
    if repeated > 0:
        notes.append(
            tr(
                "The formula gives {count} less than the geometry, because of passive constraints: "
                "they repeat what the other pairs already enforce.",
                count=repeated,
            )
        )
        if passive:
            notes.append(tr("Passive links: {links}.", links=listing(map(mechanism.title, passive))))
    if found.idle:
        notes.append(
            tr(
                "Idle freedom: the spin of {links} moves nothing else, so it is counted but needs no driver.",
                links=listing(map(mechanism.title, found.idle)),
            )
        )
    return notes
