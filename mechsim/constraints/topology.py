"""The order in which links can be solved, from the graph alone.

Links have three freedoms and pins two. Each scalar constraint is matched to a freedom of something that
it touches; the strongly connected components of what then depends on what are the Assur groups
(Dulmage-Mendelsohn). Pins are nodes of their own, so a compound hinge is never split into pairs too early.
"""

from collections import Counter, deque
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple, TypeAlias

import networkx as nx

from mechsim.model import FRAME, Mechanism

Kind: TypeAlias = Literal["hinge", "slider", "slot", "gear", "driver", "idle"]
_Node: TypeAlias = tuple[Literal["link", "pin"], str]
_ROWS = {"hinge": 2, "slider": 2, "slot": 1, "gear": 1, "driver": 1, "idle": 1}


class Joint(NamedTuple):
    """A constraint between links: a hinge of any number of them, another pair, or a driver.

    A gear lists its two wheels and then its carrier. An "idle" joint holds still a roller whose spin
    moves nothing else.
    """

    kind: Kind
    name: str
    links: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Block:
    """Links that are solved together once the `known` links are.

    Each of `joints` lists only links of the block and known ones, and a hinge at most one known link.
    `surplus` counts constraints beyond the freedoms, and `spare` freedoms beyond the constraints.
    """

    links: tuple[str, ...]
    joints: tuple[Joint, ...]
    known: tuple[str, ...]
    surplus: int
    spare: int

    def outer(self, joint: Joint) -> bool:
        """Whether `joint` ties the block to a link solved before it."""
        paired = joint.links[:2] if joint.kind == "gear" else joint.links
        return any(link not in self.links for link in paired)


class Topology:
    """The blocks of a mechanism in solving order. Mechanisms that differ only in dimensions share one."""

    def __init__(self, links: tuple[str, ...], joints: tuple[Joint, ...]) -> None:
        self.links = links
        self.joints = joints
        self.idle = tuple(joint.name for joint in joints if joint.kind == "idle")
        self._index = {link: index for index, link in enumerate(links)}
        self._touching: dict[str, list[Joint]] = {link: [] for link in (FRAME, *links)}
        for joint in joints:
            for link in dict.fromkeys(joint.links):
                self._touching[link].append(joint)
        self.blocks = self.split(self._groups())
        self.regular = not any(block.surplus or block.spare for block in self.blocks)

    @cached_property
    def steps(self) -> tuple[Block, ...]:
        """The blocks as the solver takes them.

        A passive constraint may be what keeps an earlier group on its branch, so an over-constrained block
        is joined with all that it hangs on, down to the driving links.
        """
        if self.regular:
            return self.blocks
        tied = self.with_supports({link for block in self.blocks if block.surplus for link in block.links})
        inputs = [b.links for b in self.blocks if len(b.links) == 1 and b.known == (FRAME,) and not b.surplus]
        taken = {links[0] for links in inputs}
        joined = tuple(link for link in self.links if link in tied - taken)
        rest = [block.links for block in self.blocks if block.links[0] not in tied | taken]
        return self.split([*inputs, *filter(None, [joined]), *rest])

    def with_supports(self, links: set[str]) -> set[str]:
        """`links` and every moving link that they hang on."""
        found = set(links)
        for block in reversed(self.blocks):
            if found.intersection(block.links):
                found.update(block.links, block.known)
        return found - {FRAME}

    def split(self, groups: list[tuple[str, ...]]) -> tuple[Block, ...]:
        """The blocks that `groups` of links make when solved in that order."""
        solved = {FRAME}
        pinned = {joint.name: FRAME for joint in self._touching[FRAME] if joint.kind == "hinge"}
        blocks = []
        for links in groups:
            solved.update(links)
            joints = []
            for joint in dict.fromkeys(joint for link in links for joint in self._touching[link]):
                if joint.kind == "hinge":
                    own = tuple(link for link in joint.links if link in links)
                    held = (pinned[joint.name], *own) if joint.name in pinned else own
                    pinned.setdefault(joint.name, own[0])
                    if len(held) > 1:
                        joints.append(joint._replace(links=held))
                elif solved.issuperset(joint.links):
                    joints.append(joint)
            known = dict.fromkeys(link for joint in joints for link in joint.links if link not in links)
            rows = sum(_ROWS[j.kind] * (len(j.links) - 1 if j.kind == "hinge" else 1) for j in joints)
            excess = rows - 3 * len(links)
            blocks.append(Block(links, tuple(joints), tuple(known), max(excess, 0), max(-excess, 0)))
        return tuple(blocks)

    def _groups(self) -> list[tuple[str, ...]]:
        matching = self._match()
        depends: nx.DiGraph[_Node] = nx.DiGraph()
        depends.add_nodes_from(matching.owned)
        depends.add_edges_from((other, node) for node, rows in matching.owned.items() for row in rows for other in row)
        loose = set().union(*nx.bfs_layers(depends, [node for node, left in matching.left.items() if left]))
        depends.remove_nodes_from(loose)
        condensed = nx.condensation(depends)
        members = {part: self._links_of(condensed.nodes[part]["members"]) for part in condensed}
        driven = {joint.links[0] for joint in self.joints if joint.kind == "driver"}

        def priority(part: int) -> tuple[int, int]:
            links = members[part]
            if not links:
                return 0, 0
            return (1 if driven.issuperset(links) else 2), self._index[links[0]]

        groups = [members[part] for part in nx.lexicographical_topological_sort(condensed, key=priority)]
        return [links for links in (*groups, self._links_of(loose)) if links]

    def _links_of(self, nodes: set[_Node]) -> tuple[str, ...]:
        return tuple(sorted((name for kind, name in nodes if kind == "link"), key=self._index.__getitem__))

    def _match(self) -> "_Matching":
        """Match outwards from the frame, drivers first, so that what is left over is a passive constraint."""
        fixed = {joint.name for joint in self._touching[FRAME] if joint.kind == "hinge"}
        pins = [joint.name for joint in self.joints if joint.kind == "hinge" and joint.name not in fixed]
        matching = _Matching({("link", link): 3 for link in self.links} | {("pin", pin): 2 for pin in pins})
        graph = nx.Graph((link, joint) for joint in self.joints for link in joint.links)
        graph.add_nodes_from([FRAME, *self.links])
        near = nx.single_source_shortest_path_length(graph, FRAME)
        driven = {joint.links[0] for joint in self.joints if joint.kind == "driver"}
        seen, repeated = {FRAME}, repeated_guides(self.joints)
        for link in sorted(self.links, key=lambda link: (link not in driven, near.get(link, len(graph)))):
            seen.add(link)
            for joint in sorted(self._touching[link], key=lambda joint: joint.kind != "driver"):
                row: tuple[_Node, ...]
                if joint.kind == "hinge":
                    row = (("link", link),) if joint.name in fixed else (("link", link), ("pin", joint.name))
                elif seen.issuperset(joint.links) and joint not in repeated:
                    row = tuple(("link", other) for other in joint.links if other != FRAME)
                else:
                    continue
                for _ in range(_ROWS[joint.kind]):
                    matching.add(row)
        return matching


class _Matching:
    """Constraints matched to freedoms one at a time, by augmenting paths."""

    def __init__(self, freedoms: dict[_Node, int]) -> None:
        self.left = freedoms
        self.owned: dict[_Node, list[tuple[_Node, ...]]] = {node: [] for node in freedoms}

    def add(self, row: tuple[_Node, ...]) -> None:
        """Give `row` a freedom, moving other rows aside if need be; with none in reach, it is surplus."""
        came: dict[_Node, tuple[_Node | None, tuple[_Node, ...]]] = dict.fromkeys(row, (None, row))
        queue = deque(came)
        while queue:
            node = queue.popleft()
            if self.left[node]:
                self.left[node] -= 1
                while True:
                    before, moved = came[node]
                    self.owned[node].append(moved)
                    if before is None:
                        return
                    self.owned[before].remove(moved)
                    node = before
            for moved in self.owned[node]:
                for other in moved:
                    if other not in came:
                        came[other] = node, moved
                        queue.append(other)


def repeated_guides(joints: tuple[Joint, ...]) -> set[Joint]:
    """The sliders that join two links which an earlier slider joins already, as a ram's second guide does."""
    sliders = [joint for joint in joints if joint.kind == "slider"]
    return set(sliders) - set({frozenset(joint.links): joint for joint in reversed(sliders)}.values())


def joints_of(mechanism: Mechanism) -> tuple[Joint, ...]:
    """Every constraint of `mechanism`."""
    joints = [Joint("hinge", point, links) for point, links in mechanism.holders.items() if len(links) > 1]
    joints += [Joint("slider", name, (pair.link, pair.guide)) for name, pair in mechanism.sliders.items()]
    joints += [Joint("slot", name, (pair.link, pair.guide)) for name, pair in mechanism.slots.items()]
    for name, gear in mechanism.gears.items():
        joints.append(Joint("gear", name, (*gear.links, mechanism.carrier(gear) or FRAME)))
    joints += [Joint("driver", name, mechanism.driven(driver)) for name, driver in mechanism.drivers.items()]
    rollers = [name for name, link in mechanism.links.items() if len(link.points) == 1 and name != FRAME]
    if rollers:
        turned = Counter(link for joint in joints if joint.kind != "hinge" for link in joint.links)
        turned.subtract(slot.link for slot in mechanism.slots.values())
        pinned = {link for joint in joints if joint.kind == "hinge" for link in joint.links}
        joints += [Joint("idle", link, (link,)) for link in rollers if link in pinned and not turned[link]]
    return tuple(joints)


def topology(mechanism: Mechanism) -> Topology:
    """The topology of `mechanism`, worked out once for all mechanisms with the same graph."""
    return _topology(tuple(link for link in mechanism.links if link != FRAME), joints_of(mechanism))


_topology = lru_cache(maxsize=64)(Topology)
