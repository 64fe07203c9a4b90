"""The dynamic model, the flywheel and the true motion in words and formulas, with the numbers put in."""

import math

import numpy as np

from mechsim.core.arrays import dot
from mechsim.core.expressions import Constant, Reading, total
from mechsim.core.numbers import number
from mechsim.core.rich_text import symbol
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Formula, Paragraph
from mechsim.drawing.worked_lines import MOST_TERMS, signed_as, worked
from mechsim.dynamics.energy import Machine
from mechsim.dynamics.flywheel import CAST_IRON, FASTEST_RIM, Flywheel, Rim
from mechsim.dynamics.loads import Pace, applied
from mechsim.dynamics.masses import center_of, inertia_of, massive
from mechsim.dynamics.motor import motor_of
from mechsim.dynamics.reduced import reduce
from mechsim.dynamics.steady import EnergyMass, Steady
from mechsim.dynamics.true_motion import MOST_TURNS, Trajectory
from mechsim.kinematics import Motion, Solver
from mechsim.kinematics.counting import counted_text, counting_of
from mechsim.views.dynamics_tables import rim_table
from mechsim.views.plots.plotter import Plotter
from mechsim.views.reduced_model.charts import denoised


def inertia_lines(solver: Solver, motion: Motion) -> list[Block]:
    """The reduced inertia and its derivative in the one position of `motion`, which holds analogs."""
    say, model, size = solver.drive.coordinate, reduce(solver, motion), solver.geometry.size
    unit, sense, squares, slopes = solver.drive.unit, Pace.steady(solver).sense, [], []
    for name, link in massive(solver.mechanism).items():
        own = inertia_of(solver.geometry, name)
        _, velocity, acceleration = motion.jet_on(name, center_of(solver.geometry, name))[:, 0].tolist()
        omega, epsilon = (rate.item() for rate in motion.spin(name)[1:])
        along = dot(velocity, acceleration) / (abs(velocity) or 1)
        for mass, first, second, scale in ((link.mass, abs(velocity), along, size), (own, omega, epsilon, 1)):
            if mass and abs(first) * unit > 1e-9 * scale:
                squares.append(Reading(mass) * Reading(first) ** 2)
                if abs(second) * unit**2 > 1e-9 * scale:
                    slopes.append(
                        signed_as(sense * first * second, Reading(mass) * Reading(abs(first)) * Reading(abs(second)))
                    )
    m, j, s, w = symbol("m"), symbol("J", "S"), symbol("s′", "S"), symbol("θ′")
    by = tr("a prime is a derivative by {coordinate}", coordinate=symbol(say.letter))
    inertia = total(squares, MOST_TERMS).stated(model.inertia.item())
    slope = (2 * total(slopes, MOST_TERMS)).stated(sense * model.inertia_derivative.item() * bool(slopes))
    general_slope = f"2·Σ({m}·{s}·{symbol('s″', 'S')} + {j}·{w}·{symbol('θ″')})"
    return [
        worked(symbol(say.inertia), inertia, tr(say.inertia_unit), by, f"Σ({m}·{s}² + {j}·{w}²)"),
        worked(say.slope, slope, tr(say.slope_unit), general=general_slope),
    ]


def moment_lines(solver: Solver, motion: Motion) -> list[Block]:
    """The reduced moment in the one position of `motion`, which holds analogs."""
    say, model, least = solver.drive.coordinate, reduce(solver, motion), 1e-9 / solver.drive.unit
    pace, parts = Pace.steady(solver), []
    for action in applied(solver, motion, pace):
        force, moment, omega = action.force.item(), action.moment.item(), action.omega.item()
        if force and abs(along := dot(force, action.jet[1].item()) / abs(force)) > least * solver.geometry.size:
            parts.append(signed_as(pace.sense * along, Reading(abs(force)) * Reading(abs(along))))
        if moment and abs(omega) > least:
            parts.append(signed_as(pace.sense * moment * omega, Reading(abs(moment)) * Reading(abs(omega))))
    formula = f"Σ{symbol('F')}·{symbol('s′')}·cos {symbol('α')} + Σ{symbol('M')}·{symbol('θ′')}"
    if friction := model.friction.item():
        formula += f" + {symbol(say.effort, 'f')}"
        parts.append(signed_as(pace.sense * friction, Reading(abs(friction))))
    remark = tr("α lies between a force and the path of its point")
    reduced = total(parts, MOST_TERMS).stated(pace.sense * model.moment.item() * bool(parts))
    return [worked(symbol(say.effort), reduced, tr(say.effort_unit), remark, formula)]


def equation_line(solver: Solver) -> Formula:
    """The equation of motion."""
    say = solver.drive.coordinate
    left = f"{symbol(say.inertia)}·{symbol(say.acceleration)} + ½·({say.slope})·{symbol(say.speed)}²"
    return Formula(
        f"{left} = {symbol(say.effort, 'd')} + {symbol(say.effort)}",
        tr("the equation of motion; positive is the way that the driver runs"),
    )


def energy_lines(machine: Machine, at: float) -> list[Block]:
    """The constant driving moment, and the works and the change in kinetic energy `at` a coordinate."""
    diagram, say = EnergyMass(machine, machine.speed), machine.solver.drive.coordinate
    period = float(np.ptp(machine.model.at)) * machine.solver.cycle.closed
    turned = float(counting_of(machine.solver).gone(at, period)) * say.si
    energy = float(np.interp(at, machine.model.at, diagram.energy)) - _energy_at_origin(diagram)
    energy = float(denoised(energy, diagram.driving * float(np.ptp(machine.q))))
    work = Reading(machine.sense * diagram.driving, symbol(say.effort, "d")) * Reading(turned, f"Δ{symbol(say.letter)}")
    driving, resisting = Reading(work, symbol("A", "d")), Reading(float(work) - energy, symbol("A", "r"))
    change = worked(f"Δ{symbol('T')}", (driving - resisting).stated(energy), tr("J"))
    return [worked(driving.symbol, work, tr("J")), change, _driving_line(diagram)]


def _driving_line(diagram: EnergyMass) -> Formula:
    machine = diagram.machine
    say, span = machine.solver.drive.coordinate, float(np.ptp(machine.q))
    driving = Reading(machine.sense * diagram.driving * span, symbol("A", "r")) / Reading(span, symbol(say.letter))
    remark = tr("constant, from the work of a whole cycle")
    return worked(symbol(say.effort, "d"), driving, tr(say.effort_unit), remark)


def _energy_at_origin(diagram: EnergyMass) -> float:
    """The charts count ΔT from position 0, so the working must too."""
    energy = Plotter(diagram.machine.solver, diagram.machine.model.at).at_origin(diagram.energy)
    return float(denoised(energy, diagram.driving * float(np.ptp(diagram.machine.q))))


def flywheel_lines(wheel: Flywheel) -> list[Block]:
    """The inertia between the intercepts of the tangents, the fluctuation without it, and the driving moment."""
    blocks: list[Block] = []
    if wheel.inertia:
        cuts = (cut - _energy_at_origin(wheel.diagram) for cut in wheel.diagram.intercepts(wheel.delta))
        a, b = map(Reading, cuts, (symbol("a"), symbol("b")))
        inertia = (a - b) / (Reading(wheel.delta, symbol("δ")) * Reading(wheel.speed, symbol("ω")) ** 2)
        remark = tr("the flywheel on the driver's shaft")
        blocks.append(worked(symbol("J", "F"), inertia.stated(wheel.inertia), tr("kg·m²"), remark))
    else:
        blocks.append(Paragraph(tr("No flywheel is needed to keep δ within {delta}.", delta=number(wheel.delta))))
    if wheel.delta_without is not None:
        blocks.append(Paragraph(tr("Without a flywheel, δ = {delta}.", delta=number(round(wheel.delta_without, 9)))))
    elif wheel.inertia:
        blocks.append(Paragraph(tr("Without a flywheel the machine would not keep turning at this mean speed.")))
    return [*blocks, _driving_line(wheel.diagram)]


def tangent_lines(wheel: Flywheel) -> list[Block]:
    """The extreme speeds, and where their tangents cut the axis J = 0."""
    machine, blocks = wheel.diagram.machine, list[Block]()
    for side, index, letter in ((1, "max", "a"), (-1, "min", "b")):
        extreme = Reading(wheel.speed, symbol("ω")) * (1 + signed_as(side, Reading(wheel.delta, symbol("δ")) / 2))
        speed = Reading(extreme, symbol("ω", index))
        cut, touch = wheel.diagram.tangent(float(speed), side)
        cut -= _energy_at_origin(wheel.diagram)
        kinetic = Reading(machine.model.inertia[touch], symbol("J")) * speed**2 / 2
        energy = Reading(float(denoised(cut + float(kinetic), cut)), f"Δ{symbol('T')}")
        at = counted_text(machine.solver, float(machine.model.at[touch]))
        remark = tr("the tangent touches at {at}", at=at)
        blocks.append(worked(speed.symbol, extreme, tr("rad/s")))
        blocks.append(worked(symbol(letter), (energy - kinetic).stated(cut), tr("J"), remark))
    return blocks


def rim_lines(wheel: Flywheel, rims: list[Rim]) -> list[Block]:
    """The sizes of `rims`, with the working of the last."""
    if not wheel.inertia:
        return []
    rim = rims[-1]
    blocks: list[Block] = [rim_table(rims)]
    if rim.ratio != 1:
        inertia = Reading(wheel.inertia, symbol("J", "F")) / Reading(rim.ratio, symbol("i")) ** 2
        blocks.append(worked(symbol("J"), inertia, tr("kg·m²"), tr("on the faster shaft")))
    diameter, side = Reading(rim.diameter, symbol("D")), Reading(rim.side, symbol("h"))
    mass = 4 * Reading(rim.inertia, symbol("J")) / (diameter**2 + side**2)
    remark = tr("a ring of density {density} kg/m³", density=number(CAST_IRON))
    blocks.append(worked(symbol("m"), mass.stated(rim.mass), tr("kg"), remark))
    if (fastest := max(rim.speed for rim in rims)) > FASTEST_RIM:
        text = tr(
            "A rim speed of {speed} m/s is high for cast iron. Check the rim's strength, or make it of steel.",
            speed=number(fastest, 3),
        )
        blocks.append(Paragraph(text, True))
    return blocks


def steady_lines(steady: Steady, at: float | None = None) -> list[Block]:
    """What drives the steady cycle and how much its speed swings; and the equation of motion `at` a coordinate."""
    machine, (slowest, fastest) = steady.machine, steady.extremes
    motor = motor_of(machine.solver)
    driven, wheel = (
        tr("The driver gives the constant moment that balances a cycle's work."),
        tr("There is no flywheel."),
    )
    if motor is not None and np.allclose(machine.sense * motor(steady.speeds), steady.driving, rtol=1e-5):
        driven = tr("The motor drives the machine.")
    if steady.flywheel:
        wheel = tr("The flywheel has {inertia} kg·m².", inertia=number(steady.flywheel))
    high, low = Reading(fastest, symbol("ω", "max"), 5), Reading(slowest, symbol("ω", "min"), 5)
    mean, rpm = Reading(steady.mean_speed, symbol("ω")), f"{number(steady.mean_speed * 30 / math.pi)} {tr('rpm')}"
    blocks: list[Block] = [
        Paragraph(f"{driven} {wheel}"),
        worked(mean.symbol, ((high + low) / 2).stated(mean), tr("rad/s"), rpm),
        worked(symbol("δ"), ((high - low) / mean).stated(round(steady.delta, 9)), ""),
    ]
    if at is not None:
        model = machine.model
        signed = (steady.driving, machine.moment(steady.speeds), model.inertia_derivative)
        series = (*(machine.sense * each for each in signed), steady.speeds, model.inertia)
        values = (float(np.interp(at % model.at[-1], model.at, y)) for y in series)
        names = symbol("M", "d"), symbol("M"), machine.solver.drive.coordinate.slope, symbol("ω"), symbol("J")
        driving, moment, slope, speed, inertia = map(Reading, values, names)
        flywheel = Reading(steady.flywheel, symbol("J", "F"))
        epsilon = (driving + moment - Constant(0.5, "½") * slope * speed**2) / (inertia + flywheel)
        blocks.append(worked(symbol("ε"), epsilon.stated(float(denoised(epsilon, float(speed) ** 2))), tr("rad/s²")))
    return blocks


def trajectory_lines(solver: Solver, run: Trajectory) -> list[Block]:
    """How long each stage took, and how the motion ended."""
    stages, end = run.stages, float(run.time[-1])
    place = float(run.coordinate[-1]) * solver.drive.typed / solver.drive.unit
    at = counted_text(solver, place)
    blocks: list[Block] = []

    def say(text: str, warning: bool = False) -> None:
        blocks.append(Paragraph(text, warning))

    if not stages:
        released = tr("It starts from rest under the motor, with no flywheel added.")
        say(released if motor_of(solver) else tr("It is let go from rest, with no motor and no flywheel."))
    if "run-up" in stages and "steady" in stages:
        say(tr("The run-up takes {time} s.", time=number(stages["steady"])))
    elif "steady" in stages:
        say(tr("Give the driver a motor to see the run-up."))
    if run.stalled and not end:
        say(tr("Stall: the motor cannot start the machine from {at}.", at=at), True)
    elif run.stalled:
        say(tr("Stall: the machine stops at {at} after {time} s.", at=at, time=number(end)), True)
    elif run.ending == "rest" and "run-down" in stages:
        say(tr("With the motor off it stops at {at} after {time} s.", at=at, time=number(end - stages["run-down"])))
    elif run.ending == "rest" and end:
        say(tr("The mechanism comes to rest at {at} after {time} s.", at=at, time=number(end)))
    elif run.ending == "rest":
        say(tr("Nothing moves the mechanism from {at}.", at=at))
    elif run.ending == "end":
        say(tr("The travel ends at {at} after {time} s.", at=at, time=number(end)))
    elif run.ending == "limit" and stages:
        say(tr("The speed is still changing after {turns} turns; the rest is left out.", turns=MOST_TURNS), True)
    elif run.ending == "limit":
        say(tr("The motion is too fast to follow for so long; it is cut at {time} s.", time=number(end)), True)
    elif stages:
        say(tr("The loads take no work over a cycle, so the machine would not stop with the motor off."))
    if len(run.reversals) > 1:
        period = 2 * (run.reversals[1] - run.reversals[0])
        say(tr("It swings to and fro with a period of {time} s.", time=number(period, 5)))
    return blocks
