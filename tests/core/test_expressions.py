import pytest

from mechsim.core.expressions import NoValueError, cbrt, ceil, floor, rounded, sin, sqrt
from mechsim.core.rich_text import to_plain
from mechsim.sizing.inputs import Value

A, B, C = Value("a", "a", 6, "", ""), Value("b", "b_1", -3, "", ""), Value("c", "γ", 30, "°", "")


@pytest.mark.parametrize(
    ("term", "formula", "numbers", "value"),
    [
        (A - (B + 1), "a − (b₁ + 1)", "6 − ((−3) + 1)", 8),
        (A / (2 * B), "a/(2·b₁)", "6/(2·(−3))", -1),
        (A / 2 * B, "(a/2)·b₁", "(6/2)·(−3)", -9),
        (A * (B / 2) / 3, "(a·b₁/2)/3", "(6·(−3)/2)/3", -3),
        ((A + B) ** 2, "(a + b₁)²", "(6 + (−3))²", 9),
        (sqrt(A - B) * sin(C), "√(a − b₁)·sin(γ)", "√(6 − (−3))·sin(30°)", 1.5),
    ],
)
def test_a_term_shows_what_it_computes_with_the_brackets_that_it_needs(term, formula, numbers, value):
    assert (to_plain(term.formula), term.numbers, float(term)) == (formula, numbers, pytest.approx(value))


def test_rounding_noise_does_not_pick_the_next_whole_number():
    assert (ceil(0.1 * 3 * 10), floor(cbrt(343) * 0.1 * 10), rounded(2.5), rounded(2.4999)) == (3, 7, 3, 2)


@pytest.mark.parametrize("attempt", [lambda: A / (B + 3), lambda: sqrt(B), lambda: B**0.5, lambda: A**1000])
def test_a_formula_with_no_value_is_named(attempt):
    with pytest.raises(NoValueError, match="has no value"):
        attempt()
