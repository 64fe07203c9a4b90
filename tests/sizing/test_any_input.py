"""What holds for every sheet, whatever it is given."""

import math
import random
import re

import pytest

from mechsim.core.units import UNITS
from mechsim.sizing import plain
from mechsim.sizing.catalogue import SHEETS
from mechsim.sizing.errors import MissingInputError, SheetError
from mechsim.sizing.inputs import OneOf
from mechsim.sizing.workbook import standing_alone
from mechsim.views import sheets

every_sheet = pytest.mark.parametrize("sheet", SHEETS.values(), ids=SHEETS)
# For inputs with no span of their own: what is met in machines, by unit.
USUAL = {"mm": (2, 600), "N": (50, 2e5), "N·m": (1, 5000), "kW": (0.1, 50), "rpm": (20, 3000), "MPa": (20, 900)}
USUAL |= {"mm²": (20, 5000), "µm": (5, 300), "h": (100, 5e4), "°": (0.5, 30), "km": (1e4, 1e6), "": (0.8, 40)}


def draw(dice, field, wild):
    kind = field.kind
    if isinstance(kind, OneOf):
        return dice.choice(list(kind.options))
    if wild and dice.random() < 0.25:
        return dice.choice([*kind.possible, 0, -1, 10 ** dice.uniform(-9, 12)])
    low, high = kind.span or (kind.default and (kind.default / 2, kind.default * 2)) or USUAL.get(kind.unit, (0.5, 50))
    value = dice.choice([low, high, dice.uniform(low, high), low and low * abs(high / low) ** dice.random()])
    value *= -1 if kind.possible[0] < -1000 and dice.random() < 0.3 else 1
    value = min(max(value, kind.possible[0]), kind.possible[1])
    return max(round(value), math.ceil(kind.possible[0])) if kind.whole else value


def cases(sheet, count, wild=False):
    """Seeded inputs: some cases and some inputs by chance, and then whatever the sheet asks for."""
    dice = random.Random(sheet.id)
    for _ in range(count):
        typed, share = dict(sheet.example) if dice.random() < 0.4 else {}, dice.choice([0.05, 0.2, 0.5])
        for field in sheet.all_fields:
            if field.row <= 3 and dice.random() < (0.5 if isinstance(field.kind, OneOf) else share):
                typed[field.name] = draw(dice, field, wild)
        worked = standing_alone(sheet, typed)
        for _ in range(8):
            if not isinstance(worked.calculation.problem, MissingInputError):
                break
            name, fields = dice.choice(worked.calculation.problem.inputs), sheet.fields(typed, spare_row=True)
            assert name not in typed or not worked.calculation.inputs[name], worked.calculation.problem
            typed[name] = draw(dice, fields[name], wild)
            worked = standing_alone(sheet, typed)
        yield typed, worked


def variants(sheet, count):
    """The example as a class is set it: each number, defaults too, is up to a fifth larger or smaller."""
    dice, example = random.Random(sheet.id), sheet.calculate(sheet.example)
    for _ in range(count):
        typed = dict(sheet.example)
        for name, value in example.inputs.items():
            kind = example.fields[name].kind
            if not isinstance(kind, OneOf):
                low, high = kind.possible
                varied = min(max(float(value) * dice.uniform(0.8, 1.2), low), high)
                typed[name] = round(varied) if kind.whole else varied
        # A size off the standard series has no row in a table, so what the example looked up is typed in.
        if isinstance(problem := sheet.calculate(typed).problem, MissingInputError):
            typed |= {name: example.steps[name].value for name in problem.inputs}
        yield typed, standing_alone(sheet, typed)


def assert_finite(worked):
    calc = worked.calculation
    assert calc.problem is None or isinstance(calc.problem, SheetError)
    assert all(isinstance(step.value, str) or math.isfinite(step.value) for step in calc.steps.values())
    assert all(math.isfinite(check.margin) for check in calc.checks.values())
    assert all(step.unit in UNITS for step in calc.steps.values())


def assert_finished_or_blames_an_input(sheet, typed, worked):
    assert_finite(worked)
    if problem := worked.calculation.problem:
        assert set(problem.inputs) & sheet.fields(typed, spare_row=True).keys(), (typed, problem)
    else:
        assert worked.calculation.steps, typed


@every_sheet
def test_variants_of_the_example_are_worked_out(sheet):
    refused = []
    for typed, worked in variants(sheet, 60):
        assert_finished_or_blames_an_input(sheet, typed, worked)
        refused += filter(None, [worked.calculation.problem])
    assert refused == []


@every_sheet
def test_inputs_in_range_give_finite_results_or_a_named_cause(sheet):
    """Drawn one by one, inputs often contradict each other. Even so, a fifth of the sets make sense."""
    finished = 0
    for typed, worked in cases(sheet, 120):
        assert_finished_or_blames_an_input(sheet, typed, worked)
        finished += worked.calculation.problem is None
    assert finished >= 24


@every_sheet
def test_absurd_inputs_raise_nothing_and_can_be_shown(sheet):
    for _, worked in cases(sheet, 60, wild=True):
        assert_finite(worked)
        assert sheets.page(worked)
        assert plain.calculation(worked)["sheet"] == sheet.id


@every_sheet
def test_the_example_passes_with_no_warning_and_has_an_answer(sheet):
    worked = standing_alone(sheet, sheet.example)
    assert (worked.calculation.problem, worked.calculation.failed, worked.calculation.warnings) == (None, [], [])
    assert sheets.answers(worked)


@every_sheet
def test_typing_in_a_size_that_the_sheet_chose_changes_no_verdict(sheet):
    calc = sheet.calculate(sheet.example)
    for name in (calc.steps.keys() & calc.fields.keys() & set(sheet.answers)) - {"torque", "preload"}:
        again = sheet.calculate({**sheet.example, name: calc.steps[name].value})
        assert (again.problem, again.failed) == (None, []), name


@every_sheet
def test_the_numbers_shown_in_a_step_give_its_result(sheet):
    for name, step in sheet.calculate(sheet.example).steps.items():
        _, numbers = step.working
        if numbers and "Σ" not in numbers and "′" not in numbers:
            assert by_hand(numbers) == pytest.approx(step.value, rel=2e-3, abs=1e-3), name


def by_hand(numbers):
    """The value of a formula as a reader would take it."""
    lowered = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**{power[0].translate(lowered)}", numbers)
    text = re.sub(r"([√∛])([\d.]+)", r"\1(\2)", re.sub(r"\|([^|]*)\|", r"abs(\1)", text))
    words = {"·": "*", "−": "-", "^": "**", "°": "", "π": "pi", "√": "sqrt", "∛": "cbrt", "⌈": "ceil(", "⌊": "floor("}
    text = text.translate(str.maketrans(words | {"⌉": "-1e-9)", "⌋": "+1e-9)"}))
    names = dict(vars(math))
    for name in ("sin", "cos", "tan"):
        names[name] = lambda angle, name=name: getattr(math, name)(math.radians(angle))
        names[f"arc{name}"] = lambda value, name=name: math.degrees(getattr(math, f"a{name}")(value))
    return eval(text, names)
