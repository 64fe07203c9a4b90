"""Lines of working: name = formula = numbers = value with its unit."""

from collections.abc import Callable

from mechsim.core.expressions import Expr
from mechsim.core.numbers import signed
from mechsim.drawing.blocks import Formula

# A sum of more terms than this is shown by its first ones.
MOST_TERMS = 24


def worked(
    name: str, value: float, unit: str, remark: str = "", general: str = "", show: Callable[[float], str] = signed
) -> Formula:
    """One line of working for an expression; for a plain number, only name = value. No step is said twice.

    A `general` formula, such as one with Σ, stands for the expression's own. `show` writes the result.
    """
    result, expression = show(float(value)), value if isinstance(value, Expr) else None
    steps = [name] if expression is None else [name, general or expression.formula, expression.numbers]
    said = [step for step in dict.fromkeys(steps) if step and step.strip("()°") != result]
    space = "" if unit in ("", "°", "′") else "\xa0"
    return Formula(" = ".join([*said, result + space + unit]), remark, expression)


def signed_as(sign: float, term: Expr) -> Expr:
    """`term` as it enters a sum: taken away if `sign` is negative."""
    return -term if sign < 0 else term
