"""Running calculation sheets in tests. Inputs and expected values are written as ``name=value`` words."""

import pytest

from mechsim.sizing.catalogue import SHEETS


def words(text):
    return dict(word.split("=") for word in text.split())


def calculate(sheet, given):
    return SHEETS[sheet].calculate(words(given))


def check(sheet, given, expected="", fails=""):
    """The sheet gives the `expected` values to 1e-4, and exactly the checks named in `fails` fail."""
    calc = calculate(sheet, given)
    assert calc.problem is None
    assert set(words(given)) <= set(calc.fields)
    for name, wanted in words(expected).items():
        value = calc.results[name].value
        assert value == (wanted if isinstance(value, str) else pytest.approx(float(wanted), rel=1e-4)), name
    assert {name for name, each in calc.checks.items() if not each.passed} == set(fails.split())
    return calc


def refused(sheet, given, *phrases):
    """The sheet stops with a message that holds each of `phrases`."""
    problem = calculate(sheet, given).problem
    assert problem is not None
    for phrase in phrases:
        assert phrase in str(problem)
    return problem


def warns(calc, phrase):
    return any(phrase in text for text in calc.warnings)
