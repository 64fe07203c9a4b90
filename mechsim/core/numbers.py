"""Numbers as they are shown."""

import math
from decimal import Decimal


def number(value: float, digits: int = 4) -> str:
    """`value` to `digits` significant figures, with no exponent at everyday sizes."""
    if not math.isfinite(value):
        return "—"
    if 10**digits <= abs(value) + 0.5 < 1e9:
        return f"{value:.0f}"
    return f"{value + 0.0:.{digits}g}"


def decimal(value: float, digits: int) -> str:
    """`value` to `digits` significant figures, never with an exponent."""
    return f"{Decimal(f'{value:.{digits}g}'):f}"


def signed(value: float, digits: int = 4) -> str:
    """A number with a proper minus sign."""
    return number(value, digits).replace("-", "−")
