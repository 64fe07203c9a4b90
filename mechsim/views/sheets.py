"""Sheets as blocks of content, for the window, the console and the report."""

from dataclasses import replace

from mechsim.analysis import Analysis
from mechsim.core.translation import listing, tr
from mechsim.drawing import worked_lines
from mechsim.drawing.blocks import Block, Formula, Heading, Paragraph
from mechsim.drawing.tables import Table
from mechsim.sizing.calculation import Calculation, DesignCheck, WorkedStep
from mechsim.sizing.inputs import YES_NO, OneOf
from mechsim.sizing.labels import amount, figure, local_symbols, say
from mechsim.sizing.sources import Source
from mechsim.sizing.workbook import Workbook, Worked


def section(analysis: Analysis) -> list[Block]:
    """Every sheet that is saved in the mechanism, worked out; nothing if there is none."""
    return [block for worked in Workbook(analysis).all() for block in page(worked)]


def page(worked: Worked) -> list[Block]:
    """One sheet in full: its inputs, steps, checks and verdict."""
    calc, sheet = worked.calculation, worked.sheet
    blocks: list[Block] = [Heading(title(worked))]
    if sheet and calc.inputs:
        blocks += [Paragraph(say(sheet.summary)), _inputs(worked)]
    blocks += [*steps(calc), *checks(calc), *warnings(calc), *caveats(worked)]
    if summed := answers(worked):
        blocks.append(Paragraph(tr("Result: {answers}.", answers=summed)))
    return [*blocks, Paragraph(verdict(calc), warning=bool(calc.problem or calc.failed))]


def title(worked: Worked) -> str:
    """The sheet's title, and the name that it is saved under."""
    kind = say(worked.sheet.title) if worked.sheet else worked.saved.sheet
    return f"{kind} ({worked.name})" if worked.name else kind


def verdict(calc: Calculation) -> str:
    """What stopped the calculation, or which checks fail, or that none does."""
    if calc.problem:
        return str(calc.problem)
    if failed := calc.failed:
        return tr("Fails: {checks}.", checks="; ".join(map(_failure, failed)))
    return tr("All checks pass.") if calc.checks else tr("Worked out. There is nothing to check.")


def answers(worked: Worked) -> str:
    """The main results on one line."""
    results = worked.calculation.results if worked.sheet and not worked.calculation.problem else {}
    names = [name for name in worked.sheet.answers if name in results] if worked.sheet else []
    return ", ".join(
        f"{local_symbols(step.symbol)} = {shown(worked.calculation, name)}"
        if (step := results[name]).symbol
        else shown(worked.calculation, name)
        for name in names
    )


def shown(calc: Calculation, name: str) -> str:
    """The value of the input or result `name`, with its unit."""
    step = calc.steps.get(name) or calc.results[name]
    if not isinstance(step.value, str):
        return say(amount(step.value, step.unit))
    kind = calc.fields[name].kind if name in calc.fields else None
    return say((kind.options if isinstance(kind, OneOf) else YES_NO).get(step.value, step.value))


def steps(calc: Calculation) -> list[Formula]:
    """Each step as symbol = formula = numbers = result."""
    return [_line(calc, name, step) for name, step in calc.steps.items()]


def _line(calc: Calculation, name: str, step: WorkedStep) -> Formula:
    if isinstance(step.value, str):
        return Formula(f"{say(step.label)}: {shown(calc, name)}")
    value = step.value if step.expression is None else step.expression.stated(step.value)
    line = worked_lines.worked(step.symbol, value, say(step.unit), say(step.label), show=figure)
    # Sheets are printed on the console too, where a no-break space would defeat a search.
    return replace(line, text=local_symbols(line.text).replace("\xa0", " "))


def checks(calc: Calculation) -> list[Table]:
    """The table of checks, if there are any."""
    rows = [
        [
            say(check.label),
            _value(check),
            f"{check.relation} {figure(check.allowable)}",
            _margin(check),
            tr("passes") if check.passed else tr("FAILS"),
        ]
        for check in calc.checks.values()
    ]
    return [Table(tr("Checks"), [tr("Quantity"), tr("Value"), tr("Allowable"), tr("Margin"), ""], rows)] if rows else []


def _value(check: DesignCheck) -> str:
    return f"{local_symbols(check.value.symbol)} = {say(amount(check.value, check.value.unit))}"


def _margin(check: DesignCheck) -> str:
    percent = 100 * check.margin
    return f"{percent:+.{2 if 0 < abs(percent) < 0.1 else 1 if abs(percent) < 10 else 0}f}%".replace("-", "−")


def _failure(check: DesignCheck) -> str:
    return f"{say(check.label)}, {_value(check)} {'>' if check.relation == '≤' else '<'} {figure(check.allowable)}"


def warnings(calc: Calculation) -> list[Paragraph]:
    """The warnings of a calculation."""
    return [Paragraph(say(text), warning=True) for text in calc.warnings]


def caveats(worked: Worked) -> list[Paragraph]:
    """What in the sheet has not been checked."""
    texts, calc = [], worked.calculation
    if unchecked := calc.unchecked if calc.steps else []:
        values = [f"{local_symbols(calc.results[each.name].symbol)} = {shown(calc, each.name)}" for each in unchecked]
        texts.append(
            tr("Not checked against a standard, and yours to change: {values}.", values=listing(values, most=30))
        )
    if worked.sheet and worked.sheet.handbook and calc.steps:
        texts.append(tr("The method is common handbook practice. It does not show conformity to any standard."))
    return [Paragraph(text) for text in texts]


def _inputs(worked: Worked) -> Table:
    calc, rows = worked.calculation, []
    for name, value in calc.inputs.items():
        field = calc.fields[name]
        if name not in calc.given and not value:
            continue
        if name in worked.followed and (source := Source.read(worked.saved.sources[name])):
            origin = tr("follows {source}", source=source.owner)
        elif name in calc.given:
            origin = ""
        else:
            origin = tr("default, unchecked") if field.unchecked else tr("by default")
        label = f"{say(field.heading)}: {say(field.kind.label)}" if field.row else say(field.kind.label)
        symbol = "" if isinstance(value, str) else local_symbols(value.symbol)
        text = shown(calc, name) if isinstance(value, str) else say(amount(value, value.unit))
        rows.append([label, symbol, text, origin])
    return Table(tr("Given"), [tr("Quantity"), "", tr("Value"), ""], rows)
