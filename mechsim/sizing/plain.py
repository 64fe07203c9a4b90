"""Sheets as JSON objects. They are the same in every language, and each `value` is in SI units."""

from mechsim.core.rich_text import to_plain
from mechsim.core.units import UNITS
from mechsim.sizing.calculation import DesignCheck, WorkedStep
from mechsim.sizing.inputs import Field, OneOf
from mechsim.sizing.sheet import Sheet
from mechsim.sizing.workbook import Worked


def _amount(value: float | str, unit: str) -> dict[str, object]:
    si, size = UNITS[unit]
    converted = value if isinstance(value, str) else float(f"{float(value) * size:.15g}")
    return {"value": converted, "unit": si, "sheet_value": value, "sheet_unit": unit}


def _step(step: WorkedStep) -> dict[str, object]:
    formula, numbers = step.working
    texts = {"label": step.label, "symbol": step.symbol, "formula": formula, "numbers": numbers}
    return {key: to_plain(text) for key, text in texts.items()} | _amount(step.value, step.unit)


def _check(check: DesignCheck) -> dict[str, object]:
    unit = check.value.unit
    return {
        "label": check.label,
        "symbol": to_plain(check.value.symbol),
        **_amount(float(check.value), unit),
        "relation": "<=" if check.relation == "≤" else ">=",
        "allowable": _amount(check.allowable, unit)["value"],
        "sheet_allowable": check.allowable,
        "margin": check.margin,
        "passed": check.passed,
    }


def calculation(worked: Worked) -> dict[str, object]:
    """A worked sheet. If it has stopped, `passed` is None."""
    calc = worked.calculation

    def described(name: str) -> dict[str, object]:
        origin = worked.saved.sources[name] if name in worked.followed else "given" if name in calc.given else "default"
        return _amount(calc.inputs[name], calc.fields[name].unit) | {"origin": origin}

    return {
        "sheet": worked.saved.sheet,
        "passed": None if calc.problem else not calc.failed,
        "inputs": {name: described(name) for name in calc.inputs},
        "steps": {name: _step(step) for name, step in calc.steps.items()},
        "checks": {name: _check(check) for name, check in calc.checks.items()},
        "warnings": calc.warnings,
        "unchecked": [field.name for field in calc.unchecked],
    }


def _input(field: Field) -> dict[str, object]:
    kind = field.kind
    common = {"name": field.name, "label": kind.label, "required": field.required and not field.row}
    place = {"default": field.default, "when": dict(field.when), "row": field.row or None, "hint": field.hint}
    if isinstance(kind, OneOf):
        return common | {"options": list(kind.options)} | place
    limits = {"sheet_unit": kind.unit, "span": kind.span, "whole": kind.whole, "unchecked": kind.unchecked}
    return common | limits | place


def outline(sheet: Sheet) -> dict[str, object]:
    """What a sheet is."""
    return {"sheet": sheet.id, "title": sheet.title, "summary": sheet.summary}


def description(sheet: Sheet) -> dict[str, object]:
    """A sheet's inputs. Their defaults and spans are in `sheet_unit`, the unit of a number typed with none."""
    inputs = [_input(field) for field in sheet.distinct_fields]
    return outline(sheet) | {"inputs": inputs, "example": dict(sheet.example)}
