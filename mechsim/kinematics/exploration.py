"""Exploring a mechanism's motion once: how far it goes, when it repeats, and the branch of every step."""

import math
from collections.abc import Iterator

import numpy as np

from mechsim.core import progress
from mechsim.core.arrays import Floats
from mechsim.kinematics.branch import AT_END, CAP, Span
from mechsim.kinematics.chain import States, StepChain
from mechsim.kinematics.dyads import Dyad
from mechsim.kinematics.followers import Follower
from mechsim.kinematics.gearing import GearedLinks
from mechsim.kinematics.general import GeneralGroup
from mechsim.kinematics.rhythm import Rhythm, common_period, distinct, passing, repeated, together
from mechsim.kinematics.scanning import scan
from mechsim.kinematics.state import State
from mechsim.kinematics.steps import DrivenLink, stuck
from mechsim.model import FRAME

# A span shorter than this, in radians or sizes, is no motion.
NO_MOTION = 1e-6
# A branch through a drawn limit position misses the drawing by less than this share of the mechanism's size.
_THROUGH_DRAWN = 0.01
# A group is explored for this many radians of the fastest link before it, at most.
_LONGEST = 10 * CAP
# The change points of a group that repeats very often are listed only so many times.
_MOST_REPEATS = 1000
# A rate of turning below this share of the terms that make it up is their rounding.
_CANCELLED = 1e-13


class Exploration:
    """The `span` of travels that the steps of `chain` can reach within `bounds`, and the `rhythms` of its links."""

    def __init__(self, chain: StepChain, bounds: Span) -> None:
        self._chain, self.span = chain, bounds
        self.rhythms = {FRAME: Rhythm()}
        # The rate of each link that turns uniformly, in radians for a unit of travel.
        self._rates = {FRAME: 0.0}
        self._kept: States = {}
        self._grid: tuple[Rhythm, Span, Floats] | None = None
        with np.errstate(all="ignore"):
            for index, step in enumerate(chain.steps):
                progress.report(index / len(chain.steps))
                if isinstance(step, GearedLinks):
                    self._gear(index, step)
                elif isinstance(step, DrivenLink):
                    self._drive(index, step)
                elif isinstance(step, Follower):
                    self._cam(index, step)
                else:
                    self._follow(index)
                if not self.span.low < self.span.high:
                    return
            if min(-self.span.low, self.span.high) * self.fastest < NO_MOTION:
                self._require_drawn_pose()
        self._kept.clear()
        period = common_period({rhythm.period for rhythm in self.rhythms.values()})
        if period and period <= bounds.high + AT_END and chain.drive.coordinate.angular:
            self.span = Span(-math.inf, math.inf, math.tau * round(period / math.tau))

    @property
    def fastest(self) -> float:
        """The greatest pace of any step."""
        return max(step.pace for step in self._chain.steps)

    def change_points(self) -> Iterator[float]:
        """The travels of all change points in one period, or in the whole of a motion that has none."""
        for step in self._chain.steps:
            if step.branch.bridges:
                centers = np.array([bridge.center for bridge in step.branch.bridges]) / step.pace
                period, (low, high) = step.branch.period and step.branch.period / step.pace, self.span.window
                reach = _MOST_REPEATS * period if period else math.inf
                yield from repeated(centers, period, Span(max(low, -reach), min(high, reach)))

    def _state(self, s: Floats, count: int, rate: float = 1.0) -> State:
        return self._chain.state(s, rate, count, self._kept)

    def _drive(self, index: int, step: DrivenLink) -> None:
        (link,), (driver,), drive = step.links, self._chain.blocks[index].drivers, self._chain.drive
        self.rhythms[link] = together([self.rhythms[step.base], drive.rhythm(driver.name)], self.span)
        if step.base in self._rates:
            own = drive.ratios[driver.name] if self._chain.geometry.mechanism.drivers[driver.name].turns else 0.0
            self._rates[link] = self._rates[step.base] + (-own if step.reversed else own)

    def _gear(self, index: int, step: GearedLinks) -> None:
        drive = self._chain.drive
        for link, parent in step.parents.items():
            gains, drivers = step.link_gains[link], step.driver_gains[link]
            if self._rates.keys() >= gains.keys():
                terms = [gain * self._rates[known] for known, gain in gains.items()]
                terms += [gain * drive.ratios[name] for name, gain in drivers.items()]
                self._rates[link] = sum(terms) if abs(sum(terms)) > _CANCELLED * sum(map(abs, terms)) else 0.0
                own = Rhythm.turning(self._rates[link])
            else:
                own = together([*map(self.rhythms.__getitem__, gains), *map(drive.rhythm, drivers)], self.span)
                period = own.period
                if period:
                    before, after = step.angle(self._state(np.array([0.0, period]), index), link)
                    turns = abs(after - before) / math.tau
                    period = common_period([period, period / turns if turns > NO_MOTION else 0.0])
                own = own._replace(period=period, pace=own.pace * max(1.0, *map(abs, gains.values())), turns=True)
            self.rhythms[link] = together([self.rhythms[parent], own], self.span)

    def _cam(self, index: int, step: Follower) -> None:
        """A follower repeats with its cam's turns on the carrier, and moves suddenly where its phases meet."""
        (link,), geometry = step.links, self._chain.geometry
        own = together([self.rhythms[step.cam], self.rhythms[step.carrier]], self.span)
        if own.period:
            before, after = step.turned(self._state(np.array([0.0, own.period]), index))
            cycles = abs(after - before) / math.tau / step.pair.turns(geometry.mechanism)
            period = common_period([own.period, own.period / cycles if cycles > NO_MOTION else 0.0])
            own = own._replace(period=period, fine=own.fine_in(self._own_span(own._replace(period=period))))
        if own.pace:
            grid = own.grid(self._own_span(own))
            breaks = passing(grid, step.turned(self._state(grid, index)), step.pair.breaks(geometry))
            own = own._replace(fine=distinct(np.concatenate([own.fine, breaks])))
        self.rhythms[link] = own
        if step.slides and step.carrier in self._rates:
            self._rates[link] = self._rates[step.carrier]

    def _own_span(self, rhythm: Rhythm) -> Span:
        """The travels over which what moves in `rhythm` is explored: one period, unless that is too long."""
        pace = rhythm.pace or 1.0
        if rhythm.period is not None and rhythm.period * pace <= _LONGEST:
            return Span(-math.inf, math.inf, rhythm.period or math.tau)
        return self.span.within(Span(-_LONGEST / pace, _LONGEST / pace))

    def _follow(self, index: int) -> None:
        """Explore a dyad or a general group, in travels that are scaled to the pace of what it hangs on."""
        step, block, drive = self._chain.steps[index], self._chain.blocks[index], self._chain.drive
        movers = [*(self.rhythms[link] for link in block.known), *(drive.rhythm(each.name) for each in block.drivers)]
        rhythm = together(movers, self.span)
        pace = step.pace = rhythm.pace or 1.0
        own = self._own_span(rhythm)

        def before(scaled: Floats) -> State:
            return self._state(scaled / pace, index, 1 / pace)

        if isinstance(step, Dyad):
            grid = self._grid_of(rhythm, own)
            found, fine = scan(step, grid * pace, step.gap(self._state(grid, index)), own.scaled(pace), before)
        else:
            assert isinstance(step, GeneralGroup)
            found, fine = step.explore(own.scaled(pace), before, min(self.span.high * pace, _LONGEST))
        if found != own.scaled(pace):
            own = found.scaled(1 / pace)
        if not own.period:
            self.span = self.span.within(own)
        if rhythm.pace and (own.period != rhythm.period or len(fine)):
            sudden = distinct(np.concatenate([rhythm.fine_in(own), fine / pace]))
            rhythm = rhythm._replace(period=own.period, fine=sudden)
        self.rhythms.update(dict.fromkeys(step.links, rhythm))
        if isinstance(step, Dyad) and own.low < own.high:
            state = self._state(self._grid_of(rhythm, own), index + 1)
            self._chain.windings.update({link: (state.s, state.bodies[link], own.period) for link in step.links})

    def _grid_of(self, rhythm: Rhythm, span: Span) -> Floats:
        """The grid to scan; one dyad after another mostly has the same."""
        if self._grid is None or self._grid[0] is not rhythm or self._grid[1] != span:
            self._grid = rhythm, span, rhythm.grid(span)
        return self._grid[2]

    def _require_drawn_pose(self) -> None:
        """A pose that is singular in two ways at once may lie on no branch at all."""
        geometry = self._chain.geometry
        state = self._state(np.clip([0.0], self.span.low, self.span.high), len(self._chain.steps))
        for step in self._chain.steps:
            for point in (point for link in step.links for point in geometry.mechanism.links[link].points):
                if not abs(state.points[point][0, 0] - geometry.points[point]) < _THROUGH_DRAWN * geometry.size:
                    raise stuck(geometry, step.links)
