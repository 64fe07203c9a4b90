"""Numbers as people type them."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechsim.core import translation
from mechsim.core.errors import InputError
from mechsim.core.quantities import parse, parse_plain


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("120 mm", "m", 0.12),
        ("120ММ", "cm", 12),
        ("0,12", "m", 0.12),
        ("0,125", "m", 0.125),
        ("4.5 in", "mm", 114.3),
        ("1/3", "", 1 / 3),
        ("2*0.06", "m", 0.12),
        ("−1 250,5", "N", -1250.5),
        ("1,250.5 kN", "N", 1_250_500),
        ("1.250,5", "N", 1250.5),
        ("1,000,000", "", 1e6),
        ("1,5e3", "", 1500),
        ("4,5 кВт", "W", 4500),
        ("30 RPM", "rad/s", math.pi),
        ("pi/2 rad", "°", 90),
        ("sqrt(2)^2", "", 2),
        ("2 kg m^2", "kg·m²", 2),
    ],
)
def test_typed_values(text, unit, value):
    assert parse(text, unit) == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize(
    "text", ["", "nan", "inf", "1e999", "1/0", "9^9^9", "(-1)^0.5", "1 2", "1,2,3", "5 kg", "3 mN"]
)
def test_what_is_no_force_is_refused(text):
    with pytest.raises(InputError):
        parse(text, "N")


def test_a_comma_before_three_digits_is_in_doubt_only_in_english():
    with pytest.raises(InputError, match=r"may mean 1\.5 or 1500"):
        parse("1,500 N", "N")
    translation.set_language("ru")
    assert parse("1,500 N", "N") == 1.5


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [
        ("1,500", ",", 1.5),
        ("1,500", ".", 1500),
        ("1.500", ",", 1500),
        ("0,500", None, 0.5),
        ("1234,567", None, 1234.567),
        ("1'234.5", None, 1234.5),
        ("1.234e3", None, 1234),
        ("−,5E−1", None, -0.05),
    ],
)
def test_plain_numbers(text, mark, value):
    assert parse_plain(text, mark) == value


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_printed_number_reads_back_exactly(value):
    assert parse(repr(value), "m") == parse_plain(repr(value), ".") == value


@settings(max_examples=500)
@given(st.text() | st.lists(st.sampled_from([*"0159.,-+*/^() eπ²٣", "sqrt", "mm", "999", "e308"])).map("".join))
def test_any_text_gives_a_finite_number_or_our_own_error(text):
    try:
        value = parse(text, "m")
    except InputError:
        return
    assert math.isfinite(value)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("600 1/min", "1/s", 10),
        ("600 1/мин", "1/s", 10),
        ("10 1/с", "1/s", 10),
        ("600 1/min", "rpm", 600),
        ("600 1/min", "rad/s", 20 * math.pi),
        ("10 1/s", "rad/s", 10),
    ],
)
def test_per_minute_is_a_frequency_or_a_speed_as_the_input_is(text, unit, value):
    assert parse(text, unit) == pytest.approx(value)


def test_an_angular_speed_is_no_frequency():
    with pytest.raises(InputError, match="not a unit that converts to 1/s"):
        parse("600 rpm", "1/s")
