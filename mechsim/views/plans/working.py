"""A plan worked in full. Each result reads: formula = numbers = value with its unit."""

import math
from itertools import groupby

from mechsim.constraints.pairs import pair_named
from mechsim.core.numbers import number
from mechsim.core.rich_text import symbol
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Formula, Paragraph
from mechsim.model import FRAME
from mechsim.views.plans.equations import introduction, statement
from mechsim.views.plans.letters import Node
from mechsim.views.plans.naming import Naming, sense
from mechsim.views.plans.polygon import VELOCITY, Plan, Term, Vector
from mechsim.views.plans.steps import Equation, Leg, Route, Similarity, Spot, Stage, Step


def working(plan: Plan, scale: float) -> list[Block]:
    """Every stage of `plan`: its equations, what is laid off at `scale`, and what is then measured."""
    worker = _Worker(plan, scale)
    return [
        block
        for stage, route in zip(plan.planner.construction.stages, plan.routes, strict=True)
        for block in (*introduction(plan, stage, route), *worker.stage(stage, route))
    ]


def result(name: str, formula: str, numbers: str, value: float, unit: str, remark: str = "") -> Formula:
    """One line of working: name = formula = numbers = value with its unit."""
    unit = unit if unit in ("", "°") else f" {unit}"
    return Formula(f"{name} = {formula} = {numbers} = {number(value)}{unit}", remark)


def _factor(value: float) -> str:
    """A number as it stands in a product or under a power."""
    return f"({number(value)})" if value < 0 or "e" in number(value) else number(value)


class _Worker:
    """Writes the lines of one plan, each of them once."""

    def __init__(self, plan: Plan, scale: float) -> None:
        self.plan, self.scale, self.instant = plan, scale, plan.instant
        self.mechanism, self.order = plan.planner.mechanism, plan.planner.order
        self.naming = Naming(plan)
        self.letters, self.quantity = self.naming.letters, self.naming.quantity
        self.mu, self.unit = symbol("μ", self.quantity.letter), tr(self.quantity.unit)
        self.measured: set[Spot] = set()
        self.laid_off: set[Vector] = set()

    def stage(self, stage: Stage, route: Route) -> list[Block]:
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
        if driver.slider is not None:
            speed = number(abs(driver.speed or 0.0) * self.mechanism.metres)
            text = tr("Link {link} slides along link {base} at a constant {speed} m/s.")
            return Paragraph(text.format(link=first, base=second, speed=speed))
        index, rpm = first if base == FRAME else f"{first},{second}", driver.rpm or 0.0
        if self.order != VELOCITY:
            return Formula(f"{symbol('ε', index)} = 0", tr("the driver turns at a constant speed"))
        formula, numbers = f"π·{symbol('n', index)} / 30", f"π·{number(abs(rpm))} / 30"
        return result(symbol("ω", index), formula, numbers, math.pi * abs(rpm) / 30, tr("rad/s"), sense(rpm))

    def _known(self, step: Step) -> list[Block]:
        """What can be worked out and laid off before the plan is solved."""
        if isinstance(step, Similarity):
            return self._similar(step)
        lines: list[Block] = []
        for vector in self.plan.planner.chain(step):
            term, size = vector.terms[0], self.plan.size(self.plan.relative[vector])
            if (term.known or term.leg.given) and vector not in self.laid_off:
                self.laid_off.add(vector)
                name = self.naming.of_term(term)
                if self.plan.is_absolute(vector) and isinstance(vector.head, Spot):
                    self.measured.add(vector.head)
                    name = " = ".join(dict.fromkeys([self.naming.of_spot(vector.head), name]))
                lines.append(self._term(name, term, size))
                formula, numbers = f"{name.split(' = ')[0]} / {self.mu}", f"{number(size)} / {self.scale:g}"
                segment = self.letters.segment(vector.tail, vector.head)
                lines.append(result(segment, formula, numbers, size / self.scale, tr("mm")))
        return lines

    def _term(self, name: str, term: Term, size: float) -> Formula:
        leg, naming, spins = term.leg, self.naming, self.instant.spins
        if leg.kind == "roll":
            return result(name, *self._rolling(leg), size, self.unit)
        if leg.kind == "turn":
            length, metres = self.letters.length(leg.start, leg.end), number(abs(self.instant.arm(leg)))
            if term.part == "normal":
                formula, numbers = naming.rate(leg.name, "ω") + "²", f"{_factor(abs(spins[leg.name].omega))}²"
            else:
                formula, numbers = naming.rate(leg.name), number(abs(self.plan.rate(leg.name)))
            return result(name, f"{formula}·{length}", f"{numbers}·{metres}", size, self.unit)
        if term.part != "coriolis":
            return Formula(f"{name} = {number(size)} {self.unit}", tr("the driver's speed"))
        guide, speed = self.mechanism.guided[leg.name].guide, abs(self.instant.relative(leg, VELOCITY))
        omega, velocity = naming.rate(guide, "ω"), naming.velocity(leg)
        remark = tr("Coriolis: {velocity} turned by 90° in the sense of {omega}", velocity=velocity, omega=omega)
        numbers = f"2·{number(abs(spins[guide].omega))}·{number(speed)}"
        return result(name, f"2·{omega}·{velocity}", numbers, size, self.unit, remark)

    def _rolling(self, leg: Leg) -> tuple[str, str]:
        """The normal accelerations of two pitch points as the carrier sees them: opposed, unless one gear is a ring."""
        pair, spins = pair_named(self.mechanism, leg.name), self.instant.spins
        carrier, parts = pair.links[-1], []
        for link, center in pair.wheels(self.mechanism).items():
            omega = " − ".join(self.naming.rate(k, "ω") for k in ((link,) if carrier == FRAME else (link, carrier)))
            radius = abs(self.instant.place(center) - self.instant.place(leg.end))
            squared = f"{_factor(abs(spins[link].omega - spins[carrier].omega))}²·{number(radius)}"
            parts.append((f"({omega})²·{self.letters.length(Spot('point', center), leg.end)}", squared))
        formulas, numbers = zip(*parts, strict=True)
        if min(pair.contact(self.instant.pose).curvatures) < 0:
            return f"|{' − '.join(formulas)}|", f"|{' − '.join(numbers)}|"
        return " + ".join(formulas), " + ".join(numbers)

    def _similar(self, step: Similarity) -> list[Block]:
        place, letters = self.instant.place, self.letters
        wanted, whole = (abs(place(end) - place(step.base)) for end in (step.target, step.other))
        if whole <= self.instant.geometry.tolerance:
            return []
        lengths = " / ".join(letters.length(step.base, end) for end in (step.target, step.other))
        return [
            result(
                letters.segment(step.base, step.target),
                f"{letters.segment(step.base, step.other)}·{lengths}",
                f"{number(self._millimetres(step.base, step.other))}·{number(wanted)} / {number(whole)}",
                self._millimetres(step.base, step.target),
                tr("mm"),
            )
        ]

    def _target(self, spot: Spot) -> list[Block]:
        if spot in self.measured or self.plan.planner.construction.is_fixed(spot):
            return []
        self.measured.add(spot)
        return [self._measure(self.naming.of_spot(spot), None, spot)]

    def _found(self, equation: Equation) -> list[Block]:
        """The terms whose size only the plan gives."""
        return [
            self._measure(self.naming.of_vector(vector), vector.tail, vector.head)
            for vector in self.plan.planner.chain(equation)
            if vector not in self.laid_off and len(vector.terms) == 1 and equation.base.link != FRAME
        ]

    def _measure(self, name: str, tail: Node, head: Node) -> Formula:
        length = self._millimetres(tail, head)
        formula, numbers = f"{self.letters.segment(tail, head)}·{self.mu}", f"{number(length)}·{self.scale:g}"
        return result(name, formula, numbers, length * self.scale, self.unit)

    def _millimetres(self, tail: Node, head: Node) -> float:
        return self.plan.size(self.plan.images[head] - self.plan.images[tail]) / self.scale

    def _rates(self, stage: Stage, steps: Route) -> list[Block]:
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
                copied.append(
                    Formula(f"{name} = 0", tr("link {link} does not turn", link=self.mechanism.numbers[link]))
                )
            elif leg is not None and (arm := abs(self.instant.arm(leg))) > self.instant.geometry.tolerance:
                term = self.naming.of_term(self.plan.planner.terms(leg)[-1])
                formula = f"{term} / {self.letters.length(leg.start, leg.end)}"
                numbers = f"{number(abs(rate) * arm)} / {number(arm)}"
                lines.append(result(name, formula, numbers, abs(rate), unit, sense(rate)))
            elif link not in construction.cranks:
                names = name if partner is None else f"{name} = {self.naming.rate(partner)}"
                copied.append(self._carried(link) or Formula(f"{names} = {number(abs(rate))} {unit}", sense(rate)))
        return [*lines, *copied]

    def _carried(self, link: str) -> Formula | None:
        """The ω of a link that is driven against a turning one, with counter-clockwise positive."""
        driver = next((driver for driver in self.mechanism.drivers.values() if driver.link == link), None)
        if driver is None or self.order != VELOCITY:
            return None
        own, base = self.plan.rate(link), self.plan.rate(driver.base)
        relative = symbol("ω", f"{self.mechanism.numbers[link]},{self.mechanism.numbers[driver.base]}")
        formula, numbers = f"{self.naming.rate(driver.base)} + {relative}", f"{_factor(base)} + {_factor(own - base)}"
        return result(self.naming.rate(link), formula, numbers, own, tr("rad/s"), sense(own))
