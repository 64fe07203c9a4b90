"""Sheets as blocks of content, for the window, the console and the report."""

from mechsim.analysis import Analysis
from mechsim.core.translation import listing, tr
from mechsim.drawing.blocks import Block, Formula, Heading, Paragraph
from mechsim.drawing.tables import Table
from mechsim.sizing.inputs import YES_NO, Choice, Number
from mechsim.sizing.sources import Source
from mechsim.sizing.wording import amount, figure, local_symbols, say
from mechsim.sizing.work import Check, Step, Work
from mechsim.sizing.workbook import Workbook, Worked


def section(analysis: Analysis) -> list[Block]:
    """Every sheet that is saved in the mechanism, worked out; nothing if there is none."""
    return [block for worked in Workbook(analysis).all() for block in page(worked)]


def page(worked: Worked) -> list[Block]:
    """One sheet in full: its inputs, steps, checks and verdict."""
    work, sheet = worked.work, worked.sheet
    blocks: list[Block] = [Heading(title(worked))]
    if sheet and work.inputs:
        blocks += [Paragraph(say(sheet.summary)), _inputs(worked)]
    blocks += [*steps(work), *checks(work), *warnings(work), *caveats(worked)]
    if summed := answers(worked):
        blocks.append(Paragraph(tr("Result: {answers}.", answers=summed)))
    return [*blocks, Paragraph(verdict(work), warning=bool(work.problem or work.failed))]


def title(worked: Worked) -> str:
    """The sheet's title, and the name that it is saved under."""
    kind = say(worked.sheet.title) if worked.sheet else worked.saved.sheet
    return f"{kind} ({worked.name})" if worked.name else kind


def verdict(work: Work) -> str:
    """What stopped the work, or which checks fail, or that none does."""
    if work.problem:
        return str(work.problem)
    if failed := work.failed:
        return tr("Fails: {checks}.", checks="; ".join(map(_failure, failed)))
    return tr("All checks pass.") if work.checks else tr("Worked out. There is nothing to check.")


def answers(worked: Worked) -> str:
    """The main results on one line."""
    results = worked.work.results if worked.sheet and not worked.work.problem else {}
    names = [name for name in worked.sheet.answers if name in results] if worked.sheet else []
    return ", ".join(
        f"{local_symbols(step.symbol)} = {shown(worked.work, name)}"
        if (step := results[name]).symbol
        else shown(worked.work, name)
        for name in names
    )


def shown(work: Work, name: str) -> str:
    """The value of the input or result `name`, with its unit."""
    step = work.steps.get(name) or work.results[name]
    if not isinstance(step.value, str):
        return say(amount(step.value, step.unit))
    kind = work.fields[name].kind if name in work.fields else None
    return say((kind.options if isinstance(kind, Choice) else YES_NO).get(step.value, step.value))


def steps(work: Work) -> list[Formula]:
    """Each step as symbol = formula = numbers = result."""
    return [_line(step, shown(work, name)) for name, step in work.steps.items()]


def _line(step: Step, result: str) -> Formula:
    if isinstance(step.value, str):
        return Formula(f"{say(step.label)}: {result}")
    # A step that only renames or takes a value would say the same thing twice.
    parts = dict.fromkeys([step.symbol, step.formula, step.numbers])
    said = [part for part in parts if part and part.strip("()°") != figure(step.value)]
    return Formula(local_symbols(" = ".join([*said, result])), say(step.label))


def checks(work: Work) -> list[Table]:
    """The table of checks, if there are any."""
    rows = [
        [
            say(check.label),
            _value(check),
            f"{check.relation} {figure(check.allowable)}",
            _margin(check),
            tr("passes") if check.passed else tr("FAILS"),
        ]
        for check in work.checks.values()
    ]
    return [Table(tr("Checks"), [tr("Quantity"), tr("Value"), tr("Allowable"), tr("Margin"), ""], rows)] if rows else []


def _value(check: Check) -> str:
    return f"{local_symbols(check.value.formula)} = {say(amount(check.value, check.value.unit))}"


def _margin(check: Check) -> str:
    percent = 100 * check.margin
    return f"{percent:+.{2 if 0 < abs(percent) < 0.1 else 1 if abs(percent) < 10 else 0}f}%".replace("-", "−")


def _failure(check: Check) -> str:
    return f"{say(check.label)}, {_value(check)} {'>' if check.relation == '≤' else '<'} {figure(check.allowable)}"


def warnings(work: Work) -> list[Paragraph]:
    """The warnings of a calculation."""
    return [Paragraph(say(text), warning=True) for text in work.warnings]


def caveats(worked: Worked) -> list[Paragraph]:
    """What in the sheet has not been checked."""
    texts, work = [], worked.work
    if unchecked := work.unchecked if work.steps else []:
        values = [f"{local_symbols(work.results[each.name].symbol)} = {shown(work, each.name)}" for each in unchecked]
        texts.append(
            tr("Not checked against a standard, and yours to change: {values}.", values=listing(values, most=30))
        )
    if worked.sheet and worked.sheet.handbook and work.steps:
        texts.append(tr("The method is common handbook practice. It does not show conformity to any standard."))
    return [Paragraph(text) for text in texts]


def _inputs(worked: Worked) -> Table:
    work, rows = worked.work, []
    for name, value in work.inputs.items():
        field = work.fields[name]
        if name not in work.given and not value:
            continue
        if name in worked.followed and (source := Source.read(worked.saved.sources[name])):
            origin = tr("follows {source}", source=source.owner)
        elif name in work.given:
            origin = ""
        else:
            origin = (
                tr("default, unchecked")
                if isinstance(field.kind, Number) and field.kind.unchecked
                else tr("by default")
            )
        label = f"{say(field.heading)}: {say(field.kind.label)}" if field.row else say(field.kind.label)
        symbol = "" if isinstance(value, str) else local_symbols(value.formula)
        text = shown(work, name) if isinstance(value, str) else say(amount(value, value.unit))
        rows.append([label, symbol, text, origin])
    return Table(tr("Given"), [tr("Quantity"), "", tr("Value"), ""], rows)
