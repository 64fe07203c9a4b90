"""The order in which links can be solved, from the graph alone.

Links have three freedoms and pins two. Each scalar constraint is matched to a freedom of something that
it touches; the strongly connected components of what then depends on what are the Assur groups
(Dulmage-Mendelsohn). Pins are nodes of their own, so a compound hinge is never split into pairs too early.
"""

from collections import deque
from functools import cached_property, lru_cache
from typing import Any, Literal, TypeAlias

import networkx as nx

from mechsim.constraints.blocks import Block, repeated_guides
from mechsim.constraints.drivers import DriverJoint, IdleSpin
from mechsim.constraints.pairs import Joint, Revolute, kind_of
from mechsim.model import FRAME, Mechanism

# A link, or the pin of a hinge that is not on the frame.
_Node: TypeAlias = tuple[Literal["link", "pin"], str]
# One scalar constraint, as the nodes that it touches.
_Constraint: TypeAlias = tuple[_Node, ...]
# Enough for the graphs of an editing session; a drag makes many mechanisms with one graph.
_REMEMBERED = 64


class Topology:
    """The blocks of a mechanism in solving order. Mechanisms that differ only in dimensions share one."""

    def __init__(self, links: tuple[str, ...], joints: tuple[Joint, ...]) -> None:
        self.links = links
        self.joints = joints
        self.idle = tuple(joint.name for joint in joints if isinstance(joint, IdleSpin))
        self._index = {link: index for index, link in enumerate(links)}
        self._touching: dict[str, list[Joint]] = {link: [] for link in (FRAME, *links)}
        for joint in joints:
            for link in dict.fromkeys(joint.links):
                self._touching[link].append(joint)
        self._fixed_pins = {joint.name for joint in self._touching[FRAME] if isinstance(joint, Revolute)}
        self._driven = {joint.links[0] for joint in joints if isinstance(joint, DriverJoint)}
        self.blocks = self.split(self._groups())
        self.overconstrained = tuple(link for block in self.blocks if block.surplus for link in block.links)
        self.regular = not any(block.surplus or block.spare for block in self.blocks)

    @cached_property
    def steps(self) -> tuple[Block, ...]:
        """The blocks as the solver takes them.

        A passive constraint may be what keeps an earlier group on its branch, so an over-constrained block
        is joined with all that it hangs on, down to the driving links.
        """
        if self.regular:
            return self.blocks
        tied = self.with_supports(set(self.overconstrained))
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
        solved, owners = {FRAME}, dict.fromkeys(self._fixed_pins, FRAME)
        blocks = []
        for links in groups:
            solved.update(links)
            joints: list[Joint] = []
            for joint in dict.fromkeys(joint for link in links for joint in self._touching[link]):
                if isinstance(joint, Revolute):
                    # A pin belongs to the first link that is solved, and later ones are hinged to that.
                    own = [link for link in joint.links if link in links]
                    held = tuple(dict.fromkeys([owners.setdefault(joint.name, own[0]), *own]))
                    if len(held) > 1:
                        joints.append(Revolute(joint.name, held))
                elif solved.issuperset(joint.links):
                    joints.append(joint)
            known = dict.fromkeys(link for joint in joints for link in joint.links if link not in links)
            excess = sum(joint.constraints * len(joint.split()) for joint in joints) - 3 * len(links)
            blocks.append(Block(links, tuple(joints), tuple(known), max(excess, 0), max(-excess, 0)))
        return tuple(blocks)

    def _groups(self) -> list[tuple[str, ...]]:
        """The links of each group in solving order, and last those that keep a freedom."""
        matching = self._match()
        depends: nx.DiGraph[_Node] = nx.DiGraph()
        depends.add_nodes_from(matching.owned)
        for node, constraints in matching.owned.items():
            depends.add_edges_from((other, node) for constraint in constraints for other in constraint)
        unmatched = [node for node, left in matching.left.items() if left]
        loose = set().union(*nx.bfs_layers(depends, unmatched))
        depends.remove_nodes_from(loose)
        condensed = nx.condensation(depends)
        members = {part: self._links_of(condensed.nodes[part]["members"]) for part in condensed}

        def priority(part: int) -> tuple[int, int]:
            """Bare pins first, then driven links, then the order of the file."""
            links = members[part]
            if not links:
                return 0, 0
            return (1 if self._driven.issuperset(links) else 2), self._index[links[0]]

        groups = [members[part] for part in nx.lexicographical_topological_sort(condensed, key=priority)]
        return [links for links in (*groups, self._links_of(loose)) if links]

    def _links_of(self, nodes: set[_Node]) -> tuple[str, ...]:
        return tuple(sorted((name for kind, name in nodes if kind == "link"), key=self._index.__getitem__))

    def _match(self) -> "_Matching":
        """Match outwards from the frame, drivers first, so that what is left over is a passive constraint."""
        pins = [j.name for j in self.joints if isinstance(j, Revolute) and j.name not in self._fixed_pins]
        matching = _Matching({("link", link): 3 for link in self.links} | {("pin", pin): 2 for pin in pins})
        graph = nx.Graph((link, index) for index, joint in enumerate(self.joints) for link in joint.links)
        graph.add_nodes_from([FRAME, *self.links])
        distance = nx.single_source_shortest_path_length(graph, FRAME)
        seen, repeated = {FRAME}, repeated_guides(self.joints)
        for link in sorted(self.links, key=lambda link: (link not in self._driven, distance.get(link, len(graph)))):
            seen.add(link)
            for joint in sorted(self._touching[link], key=lambda joint: not isinstance(joint, DriverJoint)):
                touched: _Constraint
                if isinstance(joint, Revolute):
                    on_frame = joint.name in self._fixed_pins
                    touched = (("link", link),) if on_frame else (("link", link), ("pin", joint.name))
                elif seen.issuperset(joint.links) and joint not in repeated:
                    touched = tuple(("link", other) for other in joint.links if other != FRAME)
                else:
                    continue
                for _ in range(joint.constraints):
                    matching.add(touched)
        return matching


class _Matching:
    """Constraints matched to freedoms one at a time, by augmenting paths."""

    def __init__(self, freedoms: dict[_Node, int]) -> None:
        self.left = freedoms
        self.owned: dict[_Node, list[_Constraint]] = {node: [] for node in freedoms}

    def add(self, new: _Constraint) -> None:
        """Give `new` a freedom, moving other constraints aside if need be; with none in reach, it is surplus."""
        # For each node reached: the constraint that would move to it, and the node that it would leave.
        came: dict[_Node, tuple[_Constraint, _Node | None]] = dict.fromkeys(new, (new, None))
        queue = deque(came)
        while queue:
            node = queue.popleft()
            if self.left[node]:
                self.left[node] -= 1
                moved, before = came[node]
                self.owned[node].append(moved)
                while before is not None:
                    self.owned[node := before].remove(moved)
                    moved, before = came[node]
                    self.owned[node].append(moved)
                return
            for constraint in self.owned[node]:
                for other in constraint:
                    if other not in came:
                        came[other] = constraint, node
                        queue.append(other)


def topology(mechanism: Mechanism) -> Topology:
    """The topology of `mechanism`, worked out once for all mechanisms with the same graph."""
    if "_topology" not in vars(mechanism):
        kinds = ((kind_of(mechanism, name), name) for name in mechanism.pairs)
        pairs = [(kind, name, kind.links_of(mechanism, name)) for kind, name in kinds]
        drivers = [(DriverJoint, name, mechanism.driven(driver)) for name, driver in mechanism.drivers.items()]
        moving = {name: link.points for name, link in mechanism.links.items() if name != FRAME}
        rollers = tuple(name for name, points in moving.items() if len(points) == 1 and points[0] in mechanism.pairs)
        vars(mechanism)["_topology"] = _shared_topology(tuple(moving), (*pairs, *drivers), rollers)
    return vars(mechanism)["_topology"]


@lru_cache(maxsize=_REMEMBERED)
def _shared_topology(links: tuple[str, ...], described: tuple[Any, ...], rollers: tuple[str, ...]) -> Topology:
    """Joints are `described` by their class, name and links, since plain tuples are quickest to look up."""
    joints = [kind(name, joined) for kind, name, joined in described]
    turned = {link for joint in joints for link in joint.turned}
    return Topology(links, (*joints, *(IdleSpin(link, (link,)) for link in rollers if link not in turned)))
