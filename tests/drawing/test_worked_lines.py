import math

import pytest

from mechsim.core.expressions import NoValueError, Reading, Variable, total
from mechsim.drawing.worked_lines import signed_as, worked


def test_a_line_is_set_from_its_expression_and_keeps_it():
    speed = Reading(3, "v") / Reading(-2, "l")
    line = worked("ω", speed, "rad/s")
    assert line.text == "ω = v/l = 3/(−2) = −1.5\xa0rad/s"
    assert line.expression is speed


def test_no_step_is_said_twice():
    assert worked("F", 5.0, "N").text == "F = 5\xa0N"
    assert worked("ψ", Reading(5, "φ"), "°").text == "ψ = φ = 5°"


def test_a_long_sum_goes_by_its_general_formula_and_its_first_terms():
    terms = [signed_as(value, Reading(abs(value))) for value in (1, -2, 3, 4)]
    assert worked("M", total(terms, 2), "", general="ΣM").text == "M = ΣM = 1 − 2 + … = 6"


@pytest.mark.parametrize(("speed", "numbers"), [(1, "2·1/0"), (math.inf, "2·—/0"), (math.nan, "2·—/0")])
def test_a_reading_with_no_bound_gives_a_dash(speed, numbers):
    assert worked("ω", 2 * Reading(speed, "v") / Reading(0, "l"), "").text == f"ω = 2·v/l = {numbers} = —"


def test_the_variables_of_a_sheet_must_still_give_a_value():
    with pytest.raises(NoValueError):
        Variable(1, "v") / Variable(0, "l")
