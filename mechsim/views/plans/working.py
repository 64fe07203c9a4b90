"""A plan worked in full. Each result reads: formula = numbers = value with its unit."""

from itertools import groupby

from mechsim.constraints.pairs import pair_named
from mechsim.core.expressions import Expr, Reading, total
from mechsim.core.numbers import number
from mechsim.core.rich_text import symbol
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Formula, Paragraph
from mechsim.drawing.worked_lines import worked
from mechsim.model import FRAME
from mechsim.views.plans.equations import introduction, statement
from mechsim.views.plans.letters import Node
from mechsim.views.plans.naming import Naming, sense, speed_line
from mechsim.views.plans.polygon import VELOCITY, Plan, Vector
from mechsim.views.plans.steps import Equation, Leg, PlanPoint, PlanStage, Route, Similarity, Step, Term

# A curvature below this, times the size of the mechanism, is only rounding.
_STRAIGHT = 1e-9


def working(plan: Plan, scale: float) -> list[Block]:
    """Every stage of `plan`: its equations, what is laid off at `scale`, and what is then measured."""
    worker = _Worker(plan, scale)
    return [
        block
        for stage, route in zip(plan.planner.construction.stages, plan.routes, strict=True)
        for block in (*introduction(plan, stage, route), *worker.stage(stage, route))
    ]


class _Worker:
    """Writes the lines of one plan, each of them once."""

    def __init__(self, plan: Plan, scale: float) -> None:
        self.plan, self.scale, self.instant = plan, scale, plan.instant
        self.mechanism, self.order = plan.planner.mechanism, plan.planner.order
        self.naming = Naming(plan)
        self.letters, self.quantity = self.naming.letters, self.naming.quantity
        self.mu, self.unit = Reading(scale, symbol("μ", self.quantity.letter), 6), tr(self.quantity.unit)
        self.measured: set[PlanPoint] = set()
        self.laid_off: set[Vector] = set()

    def stage(self, stage: PlanStage, route: Route) -> list[Block]:
        blocks: list[Block] = [self._driver(joint.name) for joint in stage.block.drivers]
        solving = [k + 1 for k, step in enumerate(route) if isinstance(step, Equation) and not step.legs[0].given]
        solved, rest = route[: max(solving, default=0)], route[max(solving, default=0) :]
        return [
            *blocks,
            *self._steps(solved, stage.is_simultaneous(route)),
            *self._rates(stage, solved),
            *self._steps(rest),
        ]

    def _steps(self, route: Route, at_once: bool = False) -> list[Block]:
        """The steps to each image in turn, or to all `at_once`: equations, what is laid off, what is measured."""
        blocks: list[Block] = []
        for _, together in groupby(route, key=lambda step: at_once or step.target):
            steps = list(together)
            blocks += (statement(self.plan, step) for step in steps)
            blocks += (line for step in steps for line in self._known(step))
            blocks += (line for step in steps for line in self._target(step.target))
            blocks += (line for step in steps if isinstance(step, Equation) for line in self._found(step))
        return blocks

    def _driver(self, name: str) -> Block:
        driver = self.mechanism.drivers[name]
        link, base = self.mechanism.driven(driver)
        first, second = self.mechanism.numbers[link], self.mechanism.numbers[base]
        if driver.slider is not None and not driver.steady:
            text = tr("Link {link} slides along link {base} with the driver's speed and acceleration at this instant.")
            return Paragraph(text.format(link=first, base=second))
        if driver.slider is not None:
            speed = number(abs(driver.speed or 0.0) * self.mechanism.metres)
            text = tr("Link {link} slides along link {base} at a constant {speed} m/s.")
            return Paragraph(text.format(link=first, base=second, speed=speed))
        index = first if base == FRAME else f"{first},{second}"
        if driver.motion or (driver.acceleration and self.order != VELOCITY):
            rate, name = (
                self.plan.rate(link) - self.plan.rate(base),
                symbol("ω" if self.order == VELOCITY else "ε", index),
            )
            remark = ", ".join(filter(None, [tr("given by the driver"), sense(rate)]))
            return worked(name, abs(rate), tr(self.quantity.rate_unit), remark)
        if self.order != VELOCITY:
            return Formula(f"{symbol('ε', index)} = 0", tr("the driver turns at a constant speed"))
        return speed_line(index, driver.rpm or 0.0)

    def _known(self, step: Step) -> list[Block]:
        """What can be worked out and laid off before the plan is solved."""
        if isinstance(step, Similarity):
            return self._similar(step)
        lines: list[Block] = []
        for vector in self.plan.planner.chain(step):
            term, size = vector.terms[0], self.plan.size(self.plan.relative[vector])
            if (term.known or term.leg.given) and vector not in self.laid_off:
                self.laid_off.add(vector)
                names = [self.naming.of_term(term)]
                if self.plan.is_absolute(vector) and isinstance(vector.head, PlanPoint):
                    self.measured.add(vector.head)
                    names.insert(0, self.naming.of_spot(vector.head))
                lines.append(self._term(" = ".join(dict.fromkeys(names)), term, size))
                segment = self.letters.segment(vector.tail, vector.head)
                lines.append(worked(segment, Reading(size, names[0]) / self.mu, tr("mm")))
        return lines

    def _term(self, name: str, term: Term, size: float) -> Formula:
        leg, remark = term.leg, ""
        if leg.kind == "roll":
            formula = self._rolling(leg)
        elif leg.kind == "strand":
            carrier = pair_named(self.mechanism, leg.name).links[-1]
            formula = self._omega(carrier) ** 2 * self._length(leg.start, leg.end)
        elif leg.kind == "turn" and term.part == "normal":
            formula = self._omega(leg.name) ** 2 * self._length(leg.start, leg.end)
        elif leg.kind == "turn":
            rate = Reading(abs(self.plan.rate(leg.name)), self.naming.rate(leg.name))
            formula = rate * self._length(leg.start, leg.end)
        elif term.part == "coriolis":
            omega = self._omega(self.plan.planner.construction.tracks[leg.name].guide)
            speed = self._sliding(leg)
            text = tr("Coriolis: {velocity} turned by 90° in the sense of {omega}")
            formula, remark = 2 * omega * speed, text.format(velocity=speed.symbol, omega=omega.symbol)
        elif term.part == "normal":
            if (curvature := abs(self.instant.bend(leg))) * self.instant.geometry.size < _STRAIGHT:
                return worked(name, 0, "", tr("the path is straight here"))
            formula = self._sliding(leg) ** 2 / Reading(1 / curvature, symbol("ρ"))
            remark = tr("ρ is the radius of curvature of the relative path")
        else:
            given = tr("the driver's speed") if self.order == VELOCITY else tr("the driver's acceleration")
            return worked(name, size, self.unit, given)
        return worked(name, formula.stated(size), self.unit, remark)

    def _sliding(self, leg: Leg) -> Reading:
        """The speed of sliding."""
        return Reading(abs(self.instant.relative(leg, VELOCITY)), self.naming.velocity(leg))

    def _rolling(self, leg: Leg) -> Expr:
        """The normal accelerations of two pitch points as the carrier sees them: opposed, unless one gear is a ring."""
        pair = pair_named(self.mechanism, leg.name)
        first, *others = (
            self._omega(link, pair.links[-1]) ** 2 * self._length(PlanPoint("point", center), leg.end)
            for link, center in pair.wheels(self.mechanism).items()
        )
        ring = min(pair.contact(self.instant.pose).curvatures) < 0
        return abs(first - total(others)) if ring else total([first, *others])

    def _omega(self, link: str, base: str = FRAME) -> Reading:
        """The size of the angular velocity of `link` relative to `base`."""
        spins, name = self.instant.spins, self.naming.rate(link, "ω")
        relative = name if base == FRAME else f"({name} − {self.naming.rate(base, 'ω')})"
        return Reading(abs(spins[link].omega - spins[base].omega), relative)

    def _length(self, start: PlanPoint, end: PlanPoint) -> Reading:
        """A distance on the scheme, in metres."""
        return Reading(abs(self.instant.place(end) - self.instant.place(start)), self.letters.length(start, end))

    def _segment(self, tail: Node, head: Node) -> Reading:
        """A distance on the plan, in millimetres."""
        size = self.plan.size(self.plan.images[head] - self.plan.images[tail])
        return Reading(size / self.scale, self.letters.segment(tail, head))

    def _similar(self, step: Similarity) -> list[Block]:
        wanted, whole = self._length(step.base, step.target), self._length(step.base, step.other)
        if whole <= self.instant.geometry.tolerance:
            return []
        segment, known = self._segment(step.base, step.target), self._segment(step.base, step.other)
        return [worked(segment.symbol, (known * wanted / whole).stated(segment), tr("mm"))]

    def _target(self, spot: PlanPoint) -> list[Block]:
        if spot in self.measured or self.plan.planner.construction.is_fixed(spot):
            return []
        self.measured.add(spot)
        return [worked(self.naming.of_spot(spot), self._segment(None, spot) * self.mu, self.unit)]

    def _found(self, equation: Equation) -> list[Block]:
        """The terms whose size only the plan gives."""
        is_own_motion = self.plan.planner.construction.on_fixed_line(equation.legs[0])
        return [
            worked(self.naming.of_vector(vector), self._segment(vector.tail, vector.head) * self.mu, self.unit)
            for vector in self.plan.planner.chain(equation)
            if vector not in self.laid_off and len(vector.terms) == 1 and not is_own_motion
        ]

    def _rates(self, stage: PlanStage, steps: Route) -> list[Block]:
        """Each link's ω or ε: from the longest arm that was measured on it, or from a link that it slides on."""
        legs = [step.legs[0] for step in steps if isinstance(step, Equation) and len(step.legs) == 1]
        construction, lines, copied = self.plan.planner.construction, [], []
        for link in stage.block.links:
            name, rate, unit = self.naming.rate(link), self.plan.rate(link), tr(self.quantity.rate_unit)
            own = [leg for leg in legs if leg.kind == "turn" and leg.name == link and not leg.given]
            leg = max(own, key=lambda leg: abs(self.instant.arm(leg)), default=None)
            pairs = (pair for pair in self.mechanism.sliders.values() if link in (pair.link, pair.guide))
            partner = next((pair.guide if link == pair.link else pair.link for pair in pairs), None)
            if link in construction.translating:
                copied.append(worked(name, 0, "", tr("link {link} does not turn", link=self.mechanism.numbers[link])))
            elif leg is not None and (arm := self._length(leg.start, leg.end)) > self.instant.geometry.tolerance:
                across = Reading(abs(rate) * float(arm), self.naming.of_term(self.plan.planner.terms(leg)[-1]))
                lines.append(worked(name, across / arm, unit, sense(rate)))
            elif link not in construction.cranks:
                names = name if partner is None else f"{name} = {self.naming.rate(partner)}"
                copied.append(self._carried(link) or worked(names, abs(rate), unit, sense(rate)))
        return [*lines, *copied]

    def _carried(self, link: str) -> Formula | None:
        """The ω of a link that is driven against a turning one, with counter-clockwise positive."""
        driver = next((driver for driver in self.mechanism.drivers.values() if driver.link == link), None)
        if driver is None or self.order != VELOCITY:
            return None
        own, base = self.plan.rate(link), self.plan.rate(driver.base)
        relative = symbol("ω", f"{self.mechanism.numbers[link]},{self.mechanism.numbers[driver.base]}")
        formula = Reading(base, self.naming.rate(driver.base)) + Reading(own - base, relative)
        return worked(self.naming.rate(link), formula.stated(own), tr("rad/s"), sense(own))
