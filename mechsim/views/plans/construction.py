"""The vector equations of any mechanism, group by group, as a course in the theory of machines writes them.

One rule serves every group. Each link relates its pair points to the one that is known first, and each
other pair relates a point of each of its links. For a dyad that leaves two equations for one point.
A triad is taken through its Assur point instead.
"""

from collections.abc import Iterable
from functools import cached_property

from mechsim.constraints.blocks import Block
from mechsim.constraints.pairs import Pair, Prismatic, Revolute, RollingPair, WheelPair
from mechsim.constraints.topology import topology
from mechsim.model import FRAME, Mechanism
from mechsim.views.plans.steps import Equation, Leg, PlanPoint, PlanStage, Route, Similarity, Step, spots_of, turn
from mechsim.views.plans.tracks import Track, track_of

# The two leads whose lines cross in the Assur point, and the third, for each route of a triad.
TRIAD_ROUTES = ((0, 1, 2), (0, 2, 1), (1, 2, 0))


class Construction:
    """The `stages` of a mechanism's plans, in solving order.

    `translating` links never turn. `cranks` are driven, and so are the `driven_links` that turn with them and the
    `driven_sliders`. Those with a constant speed are the `steady_links` and the `steady_sliders`.
    `tracks` has what slides on what in each pair that slides.
    """

    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism = mechanism
        self.translating = _parallel_to(mechanism, FRAME)
        drivers = mechanism.drivers.values()
        self.cranks = {driver.link for driver in drivers if driver.link and driver.base in self.translating}
        self.driven_links = {link for crank in self.cranks for link in _parallel_to(mechanism, crank)}
        self.driven_sliders = {driver.slider for driver in drivers if driver.slider}
        steady_cranks = self.cranks & {driver.link for driver in drivers if driver.steady}
        self.steady_links = {link for crank in steady_cranks for link in _parallel_to(mechanism, crank)}
        self.steady_sliders = {driver.slider for driver in drivers if driver.slider and driver.steady}
        self.tracks: dict[str, Track] = {}
        self._solved = {FRAME}
        # For each solved link, the one or two spots that the images of its other points are found from.
        self._references: dict[str, list[PlanPoint]] = {}
        self._found: set[PlanPoint] = set()
        self.stages = [self._stage(block) for block in topology(mechanism).blocks]

    @cached_property
    def spots(self) -> list[PlanPoint]:
        """Every spot of every route, in the order of first use."""
        steps = (step for stage in self.stages for route in stage.routes for step in route)
        return list(dict.fromkeys(spot for step in steps for spot in spots_of(step)))

    def links_of(self, spot: PlanPoint) -> tuple[str, ...]:
        """The links that `spot` moves with."""
        return self.mechanism.holders[spot.name] if spot.kind == "point" else (spot.link,)

    def is_fixed(self, spot: PlanPoint) -> bool:
        """Whether the image of `spot` is always in the pole."""
        return FRAME in self.links_of(spot)

    def on_fixed_line(self, leg: Leg) -> bool:
        """Whether `leg` is a point's own motion along a straight guide that never turns."""
        if leg.kind != "slide" or leg.start.link != FRAME:
            return False
        return self.tracks[leg.name].guide in self.translating and not self.tracks[leg.name].curved

    def _stage(self, block: Block) -> PlanStage:
        crossings = [self._crossing(block, pair) for pair in block.pairs if not isinstance(pair, Revolute)]
        hinges = [PlanPoint("point", hinge.name) for hinge in block.having(Revolute)]
        paired = list(dict.fromkeys([*hinges, *(end for leg in crossings for end in (leg.start, leg.end))]))
        known = [spot for spot in paired if self._solved.intersection(self.links_of(spot))]
        known.sort(key=lambda spot: not self.is_fixed(spot))
        before = [step for spot in known if spot.link not in ("", FRAME) for step in self._follow(spot.link, [spot])]
        legs = self._legs(block, paired, known, crossings)
        self._solved.update(block.links)
        self._found.update(paired)
        after = [step for link in block.links for step in self._follow(link, self._own_spots(link))]
        routes: list[Route] = [tuple(Equation((leg,)) for leg in legs)]
        leads, assur = self._triad(block, legs)
        if assur:
            routes[:0] = (_through(assur, *(leads[k] for k in order)) for order in TRIAD_ROUTES)
        return PlanStage(block, tuple((*before, *route, *after) for route in routes), leads, assur)

    def _crossing(self, block: Block, joint: Pair) -> Leg:
        """The leg across a pair that is no hinge, from the guide or the second wheel."""
        link, other = joint.paired
        if isinstance(joint, WheelPair):
            own, rolls = link if link in block.links else other, isinstance(joint, RollingPair)
            start, end = (PlanPoint("pitch" if rolls else "strand", joint.name, wheel) for wheel in (other, link))
            return Leg("roll" if rolls else "strand", joint.name, start, end, own)
        track = self.tracks[joint.name] = track_of(self.mechanism, joint.name)
        links = track.guide, track.rider
        if track.point is None:
            start, end = (PlanPoint("curvature", joint.name, k) for k in links)
        else:
            point = track.point if joint.is_higher else self._sliding_point(block, joint)
            # A known link that shares a slider's hinge still gets a point of its own, to tell its sliding apart.
            holders = [k for k in self.mechanism.holders[point] if k in block.links or joint.is_higher]
            start, end = (
                PlanPoint("point", point) if k in holders else PlanPoint("coincident", point, k) for k in links
            )
        shown = track.guide if track.rider == FRAME else track.rider
        return Leg("slide", joint.name, start, end, shown, joint.name in self.driven_sliders)

    def _sliding_point(self, block: Block, joint: Pair) -> str:
        """Where to compare the links of a slider. They slide alike everywhere, so a hinge saves an equation."""
        own = self.mechanism.sliders[joint.name].point
        links = [link for link in joint.links if link in block.links]
        links += [link for slider in block.having(Prismatic) if links[0] in slider.links for link in slider.links]
        for link in links:
            hinges = [hinge.name for hinge in block.having(Revolute) if link in hinge.links and link in block.links]
            if hinges:
                return own if own in hinges else hinges[0]
        return own

    def _legs(self, block: Block, paired: list[PlanPoint], known: list[PlanPoint], crossings: list[Leg]) -> list[Leg]:
        """Work outwards from the `known` spots, so that each leg starts from a spot that has been reached."""
        reached, links, legs = list(known), list(block.links), []
        for _ in range(len(links) + len(crossings)):
            for leg in [leg for leg in crossings if leg.start in reached or leg.end in reached]:
                crossings.remove(leg)
                start = next(spot for spot in reached if spot in (leg.start, leg.end))
                legs.append(leg if start == leg.start else leg._replace(start=leg.end, end=leg.start))
                reached.append(legs[-1].end)
            for link in list(links):
                own = [spot for spot in dict.fromkeys([*reached, *paired]) if link in self.links_of(spot)]
                if own and own[0] in reached:
                    links.remove(link)
                    legs += [turn(link, own[0], spot, link in self.driven_links) for spot in own[1:]]
                    reached += own[1:]
                    self._references[link] = own[:2]
        legs = [leg for leg in legs if leg.start != leg.end]
        return sorted(legs, key=lambda leg: (reached.index(leg.end), self.is_fixed(leg.start)))

    def _own_spots(self, link: str) -> list[PlanPoint]:
        """The points of `link`, hinges first, and its center of mass if that has no name."""
        part, holders = self.mechanism.links[link], self.mechanism.holders
        spots = [PlanPoint("point", point) for point in sorted(part.points, key=lambda point: len(holders[point]) < 2)]
        unnamed = part.mass > 0 and part.center is None and len(part.points) > 1
        return [*spots, PlanPoint("center", link=link)] if unnamed else spots

    def _follow(self, link: str, spots: Iterable[PlanPoint]) -> list[Step]:
        """The steps to those `spots` of a solved `link` that have no image yet."""
        steps: list[Step] = []
        references = self._references[link]
        for spot in spots:
            if spot in self._found:
                continue
            self._found.add(spot)
            if len(references) == 2 and link not in self.translating:
                steps.append(Similarity(spot, references[0], references[1], link))
            else:
                steps.append(Equation((turn(link, references[0], spot, given=True),)))
                references[1:] = references[1:] or [spot]
        return steps

    def _triad(self, block: Block, legs: list[Leg]) -> tuple[tuple[Leg, ...], PlanPoint | None]:
        """The three legs from known spots to the base link of a triad, and its Assur point."""
        lower = all(joint.constraints == 2 and len(joint.links) == 2 for joint in block.joints)
        if len(block.links) != 4 or len(block.joints) != 6 or not lower:
            return (), None
        inner = [joint for joint in block.joints if not block.outer(joint)]
        base = next((link for link in block.links if len(inner) == 3 and all(link in j.links for j in inner)), "")
        earlier = self._solved.difference(block.links)
        leads = [
            leg for leg in legs if base in self.links_of(leg.end) and earlier.intersection(self.links_of(leg.start))
        ]
        # Any other leg would be lost on the way through the Assur point.
        if len(leads) != 3 or any(leg not in leads and leg.name != base for leg in legs):
            return (), None
        return tuple(leads), PlanPoint("assur", link=base)


def _through(assur: PlanPoint, first: Leg, second: Leg, third: Leg) -> Route:
    """A triad's route through the Assur point, where the lines of the `first` and `second` leads cross."""
    base = assur.link
    return (
        *(Equation((lead, turn(base, lead.end, assur))) for lead in (first, second)),
        Equation((turn(base, assur, third.end),)),
        Equation((third,)),
        *(Similarity(lead.end, assur, third.end, base) for lead in (first, second)),
        *(Equation((lead,)) for lead in (first, second)),
    )


def _parallel_to(mechanism: Mechanism, link: str) -> set[str]:
    """`link` and all that prismatic pairs keep from turning relative to it."""
    found, count = {link}, 0
    while count < len(found):
        count = len(found)
        for pair in mechanism.sliders.values():
            if pair.link in found or pair.guide in found:
                found.update((pair.link, pair.guide))
    return found
