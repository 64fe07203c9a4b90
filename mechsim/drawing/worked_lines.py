"""Lines of working: name = formula = numbers = value with its unit."""

from collections.abc import Iterable

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.core.rich_text import point_symbol
from mechsim.drawing.axes import signed
from mechsim.drawing.blocks import Formula
from mechsim.model import Mechanism

# A sum of more terms than this is shown by its first ones.
_MOST_TERMS = 24


def factor(value: float, digits: int = 4) -> str:
    """A number as it stands in a product or under a power."""
    text = signed(value, digits)
    return f"({text})" if value < 0 or "e" in text else text


def denoised(values: float | Floats, scale: float) -> Floats:
    """`values`, with zero for what is only round-off beside quantities of the size of `scale`."""
    return np.where(np.abs(values) < 1e-10 * abs(scale), 0.0, values)


def pair_text(mechanism: Mechanism, pair: str) -> str:
    """The name of a pair; that of a hinge, as its point is lettered."""
    return point_symbol(pair) if pair in mechanism.points else pair


def total(terms: Iterable[tuple[float, str]]) -> str:
    """The sum of texts, each added or taken away as the sign of its number says."""
    parts = [f" {'−' if sign < 0 else '+'} {text}" for sign, text in terms]
    text = "".join(parts[:_MOST_TERMS]) + (" + …" if len(parts) > _MOST_TERMS else "")
    return "0" if not parts else text[3:] if text[1] == "+" else "−" + text[3:]


def worked(name: str, formula: str, numbers: str, value: float, unit: str, remark: str = "") -> Formula:
    """One line of working. A step that would only repeat the one before it is left out."""
    steps = dict.fromkeys(filter(None, [name, formula, numbers, signed(value)]))
    return Formula(f"{' = '.join(steps)}\xa0{unit}".rstrip("\xa0"), remark)
