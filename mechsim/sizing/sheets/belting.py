"""What belt and chain drives share. Index 1 is the small, driving pulley or sprocket, and 2 the driven one."""

from typing import Annotated

from mechsim.core.expressions import KILO, PI, Expr
from mechsim.core.translation import phrase, tr
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import FROM_ONE, Scalar, Value
from mechsim.sizing.labels import RATIO
from mechsim.sizing.standards import from_up, nearest

WRAP = phrase("Angle of wrap")
PRETENSION = phrase("Pretension")
SHAFT_LOAD = phrase("Load on the shafts")
DRIVING_SPEED = phrase("Speed of the driving shaft")
LENGTH = phrase("Length of the belt")
ACTUAL_RATIO = phrase("Actual ratio")
RATIO_HINT = phrase("Or give the driven speed. For a drive that speeds up, call the small wheel the driving one.")
Driving = Annotated[Value | None, Scalar("d_1", "mm", phrase("Diameter of the driving pulley"))]
Driven = Annotated[Value | None, Scalar("d_2", "mm", phrase("Diameter of the driven pulley"))]
DrivenSpeed = Annotated[Value | None, Scalar("n_2", "rpm", phrase("Speed of the driven shaft"))]
Slope = Annotated[Value, Scalar("θ", "°", phrase("Slope of the line of centres"), default=0, possible=(0, 90))]


def ratio_input(most: float) -> Scalar:
    """The declaration of a ratio that is usual up to `most`."""
    return Scalar("u", "", RATIO, (1, most), possible=FROM_ONE)


def wanted_ratio(calc: Calculation, speed: Value, driving: str, driven: str) -> Value:
    """The ratio: as given, or from the speeds, or from the sizes named `driving` and `driven`."""
    calc.one_of("ratio", "driven_speed")
    if "driven_speed" in calc.inputs:
        calc.less(calc.need("driven_speed"), speed, or_equal=True)
        return calc.take("ratio", speed / calc.need("driven_speed"))
    if driving in calc.inputs and driven in calc.inputs:
        calc.less(calc.need(driving), calc.need(driven), or_equal=True)
        return calc.take("ratio", calc.need(driven) / calc.need(driving))
    return calc.need("ratio", "driven_speed")


def driven_pulley(calc: Calculation, small: Value, wanted: Expr, series: list[float]) -> Value:
    """The given pulley, or the one of `series` nearest to `wanted`. It may be the `small` one's twin."""
    sizes = sorted({float(small), *from_up(series, small)})
    large = nearest(calc, "driven_pulley", calc.needed("driven_pulley", wanted), sizes)
    calc.less(small, large, or_equal=True)
    return large


def keep_apart(distance: float, small: Value, large: Value, *blame: str) -> None:
    """Refuse a centre `distance` at which the wheels would touch."""
    if distance <= (small + large) / 2:
        touching = (small + large) / 2
        message = tr("The wheels would touch: their centres must be more than {least:.5g} mm apart.", least=touching)
        raise SheetError(message, "centre_distance", *blame)


def belt_length(distance: Value, small: Value, large: Value) -> Expr:
    """The length of an open belt."""
    keep_apart(distance, small, large)
    return 2 * distance + PI * (small + large) / 2 + (large - small) ** 2 / (4 * distance)


def belt_speed(calc: Calculation, small: Value, speed: Value, length: Value) -> tuple[Value, Value]:
    """The speed of the belt, and how often it goes round."""
    velocity = calc.step("belt_speed", "v", PI * small * speed / (60 * KILO), "m/s", phrase("Speed of the belt"))
    return velocity, calc.step("passes", "ν", KILO * velocity / length, "1/s", phrase("Passes of the belt"))
