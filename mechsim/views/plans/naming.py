"""How the vectors of a plan are written: their symbols, their units and their known directions."""

from functools import cache
from typing import NamedTuple

from mechsim.constraints.pairs import pair_named
from mechsim.core.expressions import PI, Reading
from mechsim.core.rich_text import symbol
from mechsim.core.translation import phrase, tr
from mechsim.drawing.blocks import Formula
from mechsim.drawing.scales import scale_text
from mechsim.drawing.worked_lines import worked
from mechsim.model import FRAME
from mechsim.views.plans.polygon import Order, Plan, Vector
from mechsim.views.plans.steps import Leg, Part, PlanPoint, Term

# Each frame of playback asks for the same few symbols.
_symbol = cache(symbol)
_MARKS: dict[Part, str] = {"whole": "", "normal": "n", "tangential": "τ", "coriolis": "k", "sliding": "r"}


class PlanKind(NamedTuple):
    """What a plan shows: its `letter`, plain and `barred` for a vector, and that of a link's `rate`."""

    letter: str
    barred: str
    rate: str
    title: str
    unit: str
    rate_unit: str
    scale_unit: str

    def scale_line(self, scale: float) -> str:
        """The scale factor as it is printed."""
        return scale_text(self.letter, scale, tr(self.scale_unit))


QUANTITIES: dict[Order, PlanKind] = {
    1: PlanKind("v", "v̄", "ω", phrase("Velocity plan"), phrase("m/s"), phrase("rad/s"), phrase("(m/s)/mm")),
    2: PlanKind("a", "ā", "ε", phrase("Acceleration plan"), phrase("m/s²"), phrase("rad/s²"), phrase("(m/s²)/mm")),
}
POSITIONS_TITLE = phrase("Position plan")


def sense(rate: float) -> str:
    """Which way an angular velocity or acceleration turns; nothing for zero."""
    return "" if not rate else tr("counter-clockwise") if rate > 0 else tr("clockwise")


def speed_line(index: object, rpm: float) -> Formula:
    """The angular velocity with the subscript `index`, from a speed in `rpm`."""
    return worked(symbol("ω", index), PI * Reading(abs(rpm), symbol("n", index), 6) / 30, tr("rad/s"), sense(rpm))


class Naming:
    """The symbols of one `plan`."""

    def __init__(self, plan: Plan) -> None:
        self.letters = plan.planner.letters
        self.quantity = QUANTITIES[plan.planner.order]
        self._mechanism, self._construction = plan.planner.mechanism, plan.planner.construction

    def of_spot(self, spot: PlanPoint, barred: bool = False) -> str:
        """v_B."""
        return _symbol(self.quantity.barred if barred else self.quantity.letter, self.letters.index(spot))

    def of_term(self, term: Term, barred: bool = False) -> str:
        """aⁿ_BA. Sliding along a fixed line is the point's own motion, and is named so."""
        leg = term.leg
        if self._construction.on_fixed_line(leg):
            return self.of_spot(leg.end, barred)
        letter = self.quantity.barred if barred else self.quantity.letter
        return _symbol(letter, self.letters.index(leg.end, leg.start), _MARKS[term.part])

    def of_vector(self, vector: Vector, barred: bool = False) -> str:
        """The symbol of any arrow."""
        if not vector.terms and isinstance(vector.head, PlanPoint):
            return self.of_spot(vector.head, barred)
        return " + ".join(self.of_term(term, barred) for term in vector.terms)

    def velocity(self, leg: Leg) -> str:
        """v_BA, whichever the plan."""
        return _symbol("v", self.letters.index(leg.end, leg.start))

    def rate(self, link: str, letter: str = "") -> str:
        """ω₂ or ε₂, as the plan goes, unless another `letter` is given."""
        return _symbol(letter or self.quantity.rate, self._mechanism.numbers[link])

    def direction(self, term: Term) -> str:
        """What is known of the direction of `term` before the plan is drawn: ⊥ AB, ∥ a guide."""
        leg, letters = term.leg, self.letters
        if leg.kind in ("turn", "strand"):
            line = letters.line(leg.start, leg.end)
            if term.part == "normal":
                return tr("∥ {line}, towards {point}", line=line, point=letters.line(leg.start))
            return f"⊥ {line}" if term.part == "tangential" or self.quantity.letter == "v" else ""
        if leg.kind == "roll":
            centers = pair_named(self._mechanism, leg.name).wheels(self._mechanism).values()
            return "∥ " + letters.line(*[*(PlanPoint("point", center) for center in centers), leg.end][:2])
        track, sign = self._construction.tracks[leg.name], "⊥" if term.known else "∥"
        guide = self._mechanism.numbers[track.guide]
        if track.curved:
            return tr("{sign} the tangent to the path on link {link}", sign=sign, link=guide)
        if track.point is None:
            return tr("{sign} the working face of link {link}", sign=sign, link=guide)
        pair = self._mechanism.guided[leg.name]
        if pair.along is not None:
            return f"{sign} {letters.line(*(PlanPoint('point', point) for point in pair.along))}"
        if pair.guide == FRAME:
            return tr("∥ the fixed guide")
        return tr("{sign} the guide on link {link}", sign=sign, link=guide)
