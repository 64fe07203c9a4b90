"""Numbers as they are shown."""

import math


def number(value: float, digits: int = 4) -> str:
    """`value` to `digits` significant figures, with no exponent at everyday sizes."""
    if not math.isfinite(value):
        return "—"
    if 10**digits <= abs(value) + 0.5 < 1e9:
        return f"{value:.0f}"
    return f"{value + 0.0:.{digits}g}"


def signed(value: float, digits: int = 4) -> str:
    """A number with a proper minus sign."""
    return number(value, digits).replace("-", "−")
