"""The charts of the dynamic model, the flywheel and the true motion.

Like their angle, their moments, slopes and speeds are positive the way that the driver runs.
"""

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.core.rich_text import symbol
from mechsim.core.translation import tr
from mechsim.drawing.chart import Chart, Curve
from mechsim.dynamics.energy import Machine
from mechsim.dynamics.flywheel import Flywheel
from mechsim.dynamics.steady import EnergyMass, Steady
from mechsim.dynamics.true_motion import Trajectory
from mechsim.kinematics import Solver
from mechsim.kinematics.counting import counting_of
from mechsim.views.dynamics_tables import share_name
from mechsim.views.plots.plotter import Plotter


def denoised(values: float | Floats, scale: float) -> Floats:
    """`values`, with zero for what is only round-off beside quantities of the size of `scale`."""
    return np.where(np.abs(values) < 1e-10 * abs(scale), 0.0, values)


def inertia_charts(machine: Machine) -> list[Chart]:
    """The reduced inertia with each link's share, and its derivative."""
    mechanism, model = machine.solver.mechanism, machine.model
    plot, say = Plotter(machine.solver, model.at), mechanism.coordinate()
    shares = plot.shares(((mechanism.title(link), y) for link, y in model.inertia_shares.items()), tr("the others"))
    name, slope = symbol(say.inertia), plot.curve(say.slope, machine.sense * model.inertia_derivative)
    title = tr("Reduced moment of inertia") if say.angular else tr("Reduced mass")
    return [
        plot.chart(title, f"{name}, {tr(say.inertia_unit)}", [plot.curve(name, model.inertia), *shares]),
        plot.chart(tr("Its derivative"), f"{say.slope}, {tr(say.slope_unit)}", [slope]),
    ]


def moment_charts(machine: Machine) -> list[Chart]:
    """The reduced moment of the loads with each one's share, and the driving and the resisting moment."""
    mechanism, model = machine.solver.mechanism, machine.model
    plot, say = Plotter(machine.solver, model.at), mechanism.coordinate()
    named = [(share_name(mechanism, ref), y) for ref, y in model.moment_shares.items() if ref.table != "links"]
    weights = [y for ref, y in model.moment_shares.items() if ref.table == "links"]
    named += [(tr("weight of the links"), np.sum(weights, axis=0))] if weights else []
    named.append((tr("friction in the pairs"), model.friction))
    shares = plot.shares(((label, machine.sense * y) for label, y in named), tr("the others"))
    name, moment = symbol(say.effort), machine.sense * model.moment
    driving = np.full(len(model.at), machine.sense * EnergyMass(machine, machine.speed).driving)
    resisting = plot.curve(f"{symbol(say.effort, 'r')} = −{name}", -moment)
    both = [resisting, plot.curve(symbol(say.effort, "d"), driving)]
    title = tr("Reduced moment of the loads") if say.angular else tr("Reduced force of the loads")
    return [
        plot.chart(title, f"{name}, {tr(say.effort_unit)}", [plot.curve(name, moment), *shares]),
        plot.chart(tr("Resisting and driving"), f"{name}, {tr(say.effort_unit)}", both),
    ]


def work_charts(machine: Machine) -> list[Chart]:
    """The work of the driving and the resisting moment since position 0, and their difference."""
    plot, diagram = Plotter(machine.solver, machine.model.at), EnergyMass(machine, machine.speed)
    driving = diagram.driving * machine.q
    works = [plot.work(symbol("A", "r"), driving - diagram.energy), plot.work(symbol("A", "d"), driving, True)]
    change = "Δ" + symbol("T")
    return [
        plot.chart(tr("Work of the resisting and the driving forces"), f"{symbol('A')}, {tr('J')}", works),
        plot.chart(tr("Change in kinetic energy"), f"{change}, {tr('J')}", [plot.work(change, diagram.energy)]),
    ]


def energy_mass_chart(wheel: Flywheel) -> Chart:
    """Wittenbauer's diagram with its two tangents. They reach J = 0 if that leaves the loop room enough."""
    diagram = wheel.diagram
    inertia, plot = diagram.machine.model.inertia, Plotter(diagram.machine.solver, diagram.machine.model.at)
    low, high = float(inertia.min()), float(inertia.max())
    spread = high - low if high - low > 1e-6 * high else 0.1 * high or 1.0
    ends = np.array([0.0 if low < 2 * spread else low - 0.15 * spread, high + 0.1 * spread])
    change = "Δ" + symbol("T")
    curves = [plot.work(change, diagram.energy, x=inertia)]
    for side, index, cut in zip((1, -1), ("max", "min"), diagram.intercepts(wheel.delta), strict=True):
        slope = (wheel.speed * (1 + side * wheel.delta / 2)) ** 2 / 2
        line = cut - plot.at_origin(diagram.energy) + slope * ends
        curves.append(Curve(tr("tangent for {speed}", speed=symbol("ω", index)), ends, line, True))
    labels = f"{symbol('J')}, {tr('kg·m²')}", f"{change}, {tr('J')}"
    return plot.locus(tr("Energy-mass diagram"), *labels, curves, equal_axes=False)


def steady_charts(steady: Steady) -> list[Chart]:
    """ω and ε over the steady cycle."""
    machine = steady.machine
    plot, omega, epsilon = Plotter(machine.solver, machine.model.at), symbol("ω"), symbol("ε")
    speeds = [plot.curve(omega, steady.speeds)]
    rates = [plot.curve(epsilon, denoised(machine.sense * steady.accelerations, steady.mean_speed**2))]
    return [
        plot.chart(tr("Speed in the steady cycle"), f"{omega}, {tr('rad/s')}", speeds),
        plot.chart(tr("Acceleration in the steady cycle"), f"{epsilon}, {tr('rad/s²')}", rates),
    ]


def trajectory_charts(solver: Solver, run: Trajectory) -> list[Chart]:
    """The driver's speed against time, stage by stage, and its coordinate."""
    say, seconds = solver.drive.coordinate, f"{symbol('t')}, {tr('s')}"
    names = {"run-up": tr("run-up"), "steady": tr("steady cycles"), "run-down": tr("run-down")}
    starts = [*run.stages.values(), np.inf]
    parts = [
        (names[name], (start <= run.time) & (run.time <= stop))
        for name, start, stop in zip(run.stages, starts, starts[1:], strict=False)
    ]
    counting = counting_of(solver)
    speed = counting.way * run.speed
    speeds = [Curve(name, run.time[part], speed[part]) for name, part in parts] or [Curve("", run.time, speed)]
    typed = Curve("", run.time, counting.gone(run.coordinate * solver.drive.typed / solver.drive.unit))
    speed_heading = f"{symbol(say.speed)}, {tr(say.speed_unit)}"
    return [
        Chart(tr("Speed against time"), seconds, speed_heading, speeds, mark_peaks=not parts),
        Chart(tr("Position against time"), seconds, say.counted_heading, [typed], mark_peaks=False),
    ]
