"""The dynamic model, the flywheel and the true motion."""

from mechsim.analysis import Analysis
from mechsim.core.errors import MechanismError
from mechsim.core.rich_text import symbol
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Heading, Paragraph
from mechsim.drawing.chart import Chart
from mechsim.drawing.diagram import stack
from mechsim.drawing.page_layout import A4, fits, lay_out
from mechsim.drawing.primitives import Figure
from mechsim.drawing.tables import Table
from mechsim.dynamics.energy import Machine
from mechsim.dynamics.flywheel import Flywheel
from mechsim.dynamics.masses import massive
from mechsim.views.dynamics_tables import flywheel_table, model_tables, rim_table
from mechsim.views.kinetostatics.figures import analogs_at, require_loads
from mechsim.views.motion_tables import series_table
from mechsim.views.notes import no_masses_note, period_notes
from mechsim.views.reduced_model import charts
from mechsim.views.reduced_model import working as text
from mechsim.views.request import Request, cursor_of, position_text

# Charts are as tall, in mm, as a column of them leaves room for on a page.
_CHART_HEIGHTS = (38.0, 34.0, 30.0, 26.0)


def figure(analysis: Analysis, request: Request) -> Figure:
    """The charts of the model; beside them those of the flywheel and the steady cycle, if the driver turns fully."""
    machine = _machine(analysis)
    cursor = None if request.at is None else cursor_of(analysis, request)
    found = [*charts.inertia_charts(machine), *charts.moment_charts(machine), *charts.work_charts(machine)]
    if wheel := _flywheel(analysis, request):
        found += [charts.energy_mass_chart(wheel), *_steady_charts(analysis, request)]
    half = (len(found) + 1) // 2
    for height in _CHART_HEIGHTS:
        columns = [stack(part, "", cursor, height) for part in (found[:half], found[half:])]
        if all(fits(column, A4) for column in columns):
            break
    return lay_out(columns, tr("Dynamic model and flywheel"))


def tables(analysis: Analysis, request: Request) -> list[Table]:
    """The model over the cycle, the flywheel and its rim, and the steady cycle."""
    _machine(analysis)
    motion = analysis.analogs()
    found = model_tables(motion, analysis.reduced_model())
    if wheel := _flywheel(analysis, request):
        found += [flywheel_table(wheel), *([rim_table(wheel.rims())] if wheel.inertia else [])]
        if _steady_charts(analysis, request):
            pace = analysis.steady_cycle(request.delta).pace(motion.at)
            columns = {f"{symbol('ω')}, {tr('rad/s')}": pace.speed, f"{symbol('ε')}, {tr('rad/s²')}": pace.acceleration}
            found.append(series_table(tr("Steady cycle"), motion, columns))
    return found


def section(analysis: Analysis, request: Request) -> list[Block]:
    """The model worked in one position and plotted, then the flywheel and the true motion, or why there are none."""
    machine = _machine(analysis)
    cursor = cursor_of(analysis, request)
    solver, motion = machine.solver, analogs_at(analysis, request)
    introduction = tr(
        "The mechanism is replaced by its driver alone, with the kinetic energy of all the links and the power of "
        "all the loads. The numbers are those at {at}.",
        at=position_text(analysis, request),
    )
    blocks: list[Block] = [Paragraph(introduction), text.equation_line(solver)]
    blocks += map(Paragraph, period_notes(analysis.mechanism))
    if massive(analysis.mechanism):
        found = charts.inertia_charts(machine)
        blocks += [*text.inertia_lines(solver, motion), stack(found, found[0].title, cursor)]
    else:
        blocks.append(Paragraph(no_masses_note()))
    blocks += text.moment_lines(solver, motion)
    for found in (charts.moment_charts(machine), charts.work_charts(machine)):
        blocks.append(stack(found, found[0].title, cursor))
    blocks += [*([] if cursor is None else text.energy_lines(machine, cursor)), Heading(tr("Flywheel"))]
    try:
        wheel = analysis.flywheel(request.delta)
        chart = charts.energy_mass_chart(wheel)
        explanation = tr(
            "The tangents to the energy-mass diagram have the slopes ω²/2 of the greatest and the least speed. "
            "They cut the axis J = 0 at a and b."
        )
        blocks += [Paragraph(explanation), stack([chart], chart.title, cursor, 80.0), *text.tangent_lines(wheel)]
        blocks += text.flywheel_lines(wheel)
        blocks += text.rim_lines(wheel, wheel.rims())
        blocks.append(Heading(tr("True motion")))
        run = analysis.history(request.delta)
        if found := _steady_charts(analysis, request):
            blocks += text.steady_lines(analysis.steady_cycle(request.delta), cursor)
            blocks.append(stack(found, tr("Steady cycle"), cursor))
        if len(run.time) > 1:
            blocks.append(stack(charts.trajectory_charts(solver, run)[:1], tr("Run-up and run-down")))
        blocks += text.trajectory_lines(solver, run)
    except MechanismError as reason:
        blocks.append(Paragraph(str(reason)))
    return blocks


def _machine(analysis: Analysis) -> Machine:
    machine = analysis.machine()
    require_loads(analysis)
    return machine


def _flywheel(analysis: Analysis, request: Request) -> Flywheel | None:
    try:
        return analysis.flywheel(request.delta)
    except MechanismError:
        return None


def _steady_charts(analysis: Analysis, request: Request) -> list[Chart]:
    try:
        return charts.steady_charts(analysis.steady_cycle(request.delta))
    except MechanismError:
        return []
