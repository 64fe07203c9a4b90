import pytest

from mechsim.core.expressions import ADD, DIVIDE, NoValueError, Variable, cbrt, ceil, floor, rounded, sin, sqrt, total
from mechsim.core.rich_text import symbol, to_plain

A, B, C = Variable(6, "a"), Variable(-3, symbol("b", 1)), Variable(30, "γ")


@pytest.mark.parametrize(
    ("expression", "formula", "numbers", "value"),
    [
        (A - (B + 1), "a − (b₁ + 1)", "6 − ((−3) + 1)", 8),
        (A / (2 * B), "a/(2·b₁)", "6/(2·(−3))", -1),
        (A / 2 * B, "(a/2)·b₁", "(6/2)·(−3)", -9),
        (A * (B / 2) / 3, "(a·b₁/2)/3", "(6·(−3)/2)/3", -3),
        ((A + B) ** 2, "(a + b₁)²", "(6 + (−3))²", 9),
        (sqrt(A - B) * sin(C), "√(a − b₁)·sin(γ)", "√(6 − (−3))·sin(30)", 1.5),
        (total([-(A * C), A, -(C - A)]), "−a·γ + a − (γ − a)", "−6·30 + 6 − (30 − 6)", -198),
        (total([A, C, B, B], most=2), "a + γ + …", "6 + 30 + …", 30),
        (2 * abs(A - C), "2·|a − γ|", "2·|6 − 30|", 48),
        (Variable(1.23456, "m") * Variable(2e-9) ** 2, "m·(2e−09)²", "1.235·(2e−09)²", 4.93824e-18),
        ((A + B).stated(4) * C, "(a + b₁)·γ", "(6 + (−3))·30", 120),
    ],
)
def test_an_expression_shows_what_it_computes_with_the_brackets_that_it_needs(expression, formula, numbers, value):
    assert (to_plain(expression.formula), expression.numbers, float(expression)) == (
        formula,
        numbers,
        pytest.approx(value, abs=0, rel=1e-12),
    )


def test_an_expression_is_a_tree_whose_leaves_keep_their_symbols_and_values():
    quotient = (A + 1) / C
    above, below = quotient.operands
    assert (quotient.operator, above.operator, above.operands) == (DIVIDE, ADD, (6, 1))
    assert (below.symbol, below) == ("γ", 30)


def test_rounding_noise_does_not_pick_the_next_whole_number():
    assert (ceil(0.1 * 3 * 10), floor(cbrt(343) * 0.1 * 10), rounded(2.5), rounded(2.4999)) == (3, 7, 3, 2)


@pytest.mark.parametrize("attempt", [lambda: A / (B + 3), lambda: sqrt(B), lambda: B**0.5, lambda: A**1000])
def test_a_formula_with_no_value_is_named(attempt):
    with pytest.raises(NoValueError, match="has no value"):
        attempt()
