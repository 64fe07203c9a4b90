"""The load on the worst fastener of a group under a force and a moment in the plane of the joint."""

import cmath
import math
from collections.abc import Callable
from typing import Annotated

from mechsim.core.expressions import KILO, Constant, Expr, hypot
from mechsim.core.translation import phrase, tr
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import OR_ZERO, SIGNED, Cases, Rows, Scalar, Uses, Value
from mechsim.sizing.labels import marked

COUNT = phrase("Number of fasteners")
CIRCLE = phrase("Diameter of the bolt circle")
_ORIGIN = phrase("A grid or a circle has its centre at the origin.")


def _point(
    x: Annotated[Value, Scalar("x_{}", "mm", phrase("Position along x"), default=0, possible=SIGNED)],
    y: Annotated[Value, Scalar("y_{}", "mm", phrase("Position along y"), default=0, possible=SIGNED)],
) -> complex:
    return complex(x, y)


def _points(points: Annotated[dict[int, complex], Rows(phrase("Fastener {number}"), _point, 24)]) -> list[complex]:
    return list(points.values())


def _grid(
    calc: Calculation,
    columns: Annotated[Value, Scalar("n_x", "", phrase("Fasteners along x"), possible=(1, 50), whole=True)],
    rows: Annotated[Value, Scalar("n_y", "", phrase("Fasteners along y"), default=1, possible=(1, 50), whole=True)],
    pitch_x: Annotated[Value | None, Scalar("t_x", "mm", phrase("Pitch along x"), possible=OR_ZERO)],
    pitch_y: Annotated[Value | None, Scalar("t_y", "mm", phrase("Pitch along y"), possible=OR_ZERO)],
) -> list[complex]:
    def places(count: Value, name: str) -> list[float]:
        pitch = float(calc.need(name)) if count > 1 else 0
        return [(index - (float(count) - 1) / 2) * pitch for index in range(int(count))]

    return [complex(x, y) for x in places(columns, "pitch_x") for y in places(rows, "pitch_y")]


def _circle(
    count: Annotated[Value, Scalar("z", "", COUNT, possible=(2, 500), whole=True)],
    circle: Annotated[Value, Scalar("D_0", "mm", CIRCLE)],
    first_angle: Annotated[Value, Scalar("φ", "°", phrase("Angle of the first fastener"), default=0, possible=SIGNED)],
) -> list[complex]:
    first, step = math.radians(first_angle), math.tau / float(count)
    return [cmath.rect(float(circle) / 2, first + step * index) for index in range(int(count))]


_PATTERNS = {
    "points": (phrase("fasteners placed one by one"), _points),
    "grid": (phrase("a row or a grid"), _grid),
    "circle": (phrase("a circle"), _circle),
}


def _worst_load(
    calc: Calculation,
    force_x: Annotated[Value, Scalar("F_x", "N", phrase("Force along x"), default=0, possible=SIGNED)],
    force_y: Annotated[Value, Scalar("F_y", "N", phrase("Force along y"), default=0, possible=SIGNED)],
    at_x: Annotated[Value, Scalar("x_F", "mm", phrase("The force acts at x"), default=0, possible=SIGNED), _ORIGIN],
    at_y: Annotated[Value, Scalar("y_F", "mm", phrase("The force acts at y"), default=0, possible=SIGNED), _ORIGIN],
    moment: Annotated[Value, Scalar("M_0", "N·m", phrase("Couple, counter-clockwise"), default=0, possible=SIGNED)],
    pattern: Annotated[Callable[[], list[complex]], Cases(phrase("Pattern"), _PATTERNS)],
) -> Value:
    if not (force_x or force_y or moment):
        raise calc.lack("force_x", "force_y", "moment")
    places = pattern()
    if len(set(places)) < 2:
        raise SheetError(tr("A group needs at least two fasteners in different places."), "pattern")
    count = calc.step("count", "z", len(places), "", COUNT)
    centre = sum(places) / len(places)
    x = calc.step("centre_x", "x_C", centre.real, "mm", phrase("Centre of the group"))
    y = calc.step("centre_y", "y_C", centre.imag, "mm", phrase("Centre of the group"))
    arms = [place - centre for place in places]
    turning = ((at_x - x) * force_y - (at_y - y) * force_x) / KILO + moment
    turning = calc.step("group_moment", "M", turning, "N·m", phrase("Moment about the centre"))
    squares = math.fsum(abs(arm) ** 2 for arm in arms)
    spread = calc.step("spread", "J", Constant(squares, "Σ" + marked("r²")), "mm²", phrase("Sum of the squared radii"))
    twist = float(KILO * turning / spread)
    worst = max(arms, key=lambda arm: abs(complex(force_x, force_y) / len(arms) + 1j * arm * twist))
    label = phrase("The worst fastener, from the centre")
    x = calc.step("worst_x", "x", round(worst.real, 9), "mm", label)
    y = calc.step("worst_y", "y", round(worst.imag, 9), "mm", label)
    load = hypot(force_x / count - KILO * turning * y / spread, force_y / count + KILO * turning * x / spread)
    return calc.step("fastener_load", "Q", load, "N", phrase("Load on one fastener"))


WorstLoad = Annotated[Value, Uses(_worst_load)]


def group_capacity(calc: Calculation, load: Value, most: Expr) -> None:
    """Record how far the group's loads may grow, if one fastener under `load` can carry `most`."""
    factor = calc.step("reserve", "k", most / load, "", phrase("Factor by which the loads may grow"))
    if force := hypot(calc.need("force_x"), calc.need("force_y")):
        calc.step("capacity", "[F]", factor * force, "N", phrase("Load capacity"))
