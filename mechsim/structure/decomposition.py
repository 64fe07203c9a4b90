"""The structural analysis of a mechanism, gathered in one value."""

from dataclasses import dataclass

from mechsim.constraints.assembly import assemble
from mechsim.constraints.blocks import repeated_guides
from mechsim.constraints.checks import check
from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs import Prismatic, Revolute
from mechsim.constraints.topology import Topology, topology
from mechsim.model import FRAME, Mechanism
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
    pairs = [pair for block in graph.blocks for joint in block.pairs for pair in joint.split()]
    higher = sum(pair.is_higher for pair in pairs)
    lower = len(pairs) - higher
    chain, passive = _chain(graph, found)
    bases = {block.links: block.known for block in graph.blocks}
    return Structure(
        moving_links=moving,
        lower_pairs=lower,
        higher_pairs=higher,
        mobility=3 * moving - 2 * lower - higher,
        actual_mobility=found.mobility,
        redundant_constraints=found.mobility - 6 * moving + 5 * lower + 4 * higher,
        assur_class=max((group.assur_class for group in chain), default=1),
        groups=tuple(group for group in chain if group.assur_class > 1),
        chain=tuple(chain),
        passive_links=tuple(passive),
        formula=" → ".join(_term(mechanism, group, bases[group.links]) for group in chain),
        freedom=found,
        problem=explain(mechanism, found),
    )


def _chain(graph: Topology, found: Freedom) -> tuple[list[Group], list[str]]:
    """The driving links and Assur groups in solving order, and the passive links."""
    chain: list[Group] = []
    passive: list[str] = []
    for block in graph.blocks:
        if block.spare or set(block.links) <= set(graph.idle):
            continue
        second_guides = Prismatic.constraints * len(repeated_guides(block.joints))
        if len(block.links) > 1 or block.drivers or block.surplus <= second_guides:
            chain.append(classify(block))
        elif not found.excess and block.links[0] not in found.locked:
            # A wedge, or the only driven link, has a constraint to spare but is what the mechanism is for.
            if block.having(Revolute) and any(group.assur_class > 1 for group in chain):
                passive += block.links
            else:
                chain.append(classify(block))
    return chain, passive


def _term(mechanism: Mechanism, group: Group, known: tuple[str, ...]) -> str:
    links = (*(known or (FRAME,)), *group.links) if group.assur_class == 1 else group.links
    numbers = sorted(mechanism.numbers[link] for link in links)
    return f"{roman(group.assur_class)}({','.join(map(str, numbers))})"
