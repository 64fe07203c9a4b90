"""The dynamic model, the flywheel and the true motion in words and formulas, with the numbers put in."""

import math

import numpy as np

from mechsim.core.arrays import dot
from mechsim.core.numbers import number
from mechsim.core.rich_text import symbol
from mechsim.core.translation import tr
from mechsim.drawing.axes import signed
from mechsim.drawing.blocks import Block, Formula, Paragraph
from mechsim.drawing.worked_lines import denoised, factor, total, worked
from mechsim.dynamics.energy import Machine
from mechsim.dynamics.flywheel import CAST_IRON, FASTEST_RIM, Flywheel, Rim
from mechsim.dynamics.loads import Pace, applied
from mechsim.dynamics.masses import center_of, massive
from mechsim.dynamics.motor import motor_of
from mechsim.dynamics.reduced import reduce
from mechsim.dynamics.steady import EnergyMass, Steady
from mechsim.dynamics.true_motion import MOST_TURNS, Trajectory
from mechsim.kinematics import Motion, Solver
from mechsim.views.dynamics_tables import rim_table


def inertia_lines(solver: Solver, motion: Motion) -> list[Block]:
    """The reduced inertia and its derivative in the one position of `motion`, which holds analogs."""
    say, model, size = solver.drive.coordinate, reduce(solver, motion), solver.geometry.size
    unit, squares, slopes = solver.drive.unit, [], []
    for name, link in massive(solver.mechanism).items():
        _, velocity, acceleration = motion.jet_on(name, center_of(solver.geometry, name))[:, 0].tolist()
        omega, epsilon = (rate.item() for rate in motion.spin(name)[1:])
        along = dot(velocity, acceleration) / (abs(velocity) or 1)
        for mass, first, second, scale in ((link.mass, abs(velocity), along, size), (link.inertia, omega, epsilon, 1)):
            if mass and abs(first) * unit > 1e-9 * scale:
                squares.append((1.0, f"{number(mass)}·{factor(first)}²"))
                if abs(second) * unit**2 > 1e-9 * scale:
                    slopes.append((first * second, f"{number(mass)}·{factor(abs(first))}·{factor(abs(second))}"))
    m, j, s, w = symbol("m"), symbol("J", "S"), symbol("s′", "S"), symbol("θ′")
    by = tr("a prime is a derivative by {coordinate}", coordinate=symbol(say.letter))
    formula = f"Σ({m}·{s}² + {j}·{w}²)"
    slope = f"2·Σ({m}·{s}·{symbol('s″', 'S')} + {j}·{w}·{symbol('θ″')})"
    return [
        worked(symbol(say.inertia), formula, total(squares), model.inertia.item(), tr(say.inertia_unit), by),
        worked(
            say.slope, slope, f"2·({total(slopes)})", model.inertia_derivative.item() * bool(slopes), tr(say.slope_unit)
        ),
    ]


def moment_lines(solver: Solver, motion: Motion) -> list[Block]:
    """The reduced moment in the one position of `motion`, which holds analogs."""
    say, model, least = solver.drive.coordinate, reduce(solver, motion), 1e-9 / solver.drive.unit
    parts = []
    for action in applied(motion, Pace.steady(solver)):
        force, moment, omega = action.force.item(), action.moment.item(), action.omega.item()
        if force and abs(along := dot(force, action.jet[1].item()) / abs(force)) > least * solver.geometry.size:
            parts.append((along, f"{number(abs(force))}·{factor(abs(along))}"))
        if moment and abs(omega) > least:
            parts.append((moment * omega, f"{number(abs(moment))}·{factor(abs(omega))}"))
    formula = f"Σ{symbol('F')}·{symbol('s′')}·cos {symbol('α')} + Σ{symbol('M')}·{symbol('θ′')}"
    if friction := model.friction.item():
        formula += f" + {symbol(say.effort, 'f')}"
        parts.append((friction, number(abs(friction))))
    remark = tr("α lies between a force and the path of its point")
    return [
        worked(
            symbol(say.effort), formula, total(parts), model.moment.item() * bool(parts), tr(say.effort_unit), remark
        )
    ]


def equation_line(solver: Solver) -> Formula:
    """The equation of motion."""
    say = solver.drive.coordinate
    left = f"{symbol(say.inertia)}·{symbol(say.acceleration)} + ½·({say.slope})·{symbol(say.speed)}²"
    return Formula(f"{left} = {symbol(say.effort, 'd')} + {symbol(say.effort)}", tr("the equation of motion"))


def energy_lines(machine: Machine, at: float) -> list[Block]:
    """The constant driving moment, and the works and the change in kinetic energy `at` a coordinate."""
    diagram, say = EnergyMass(machine, machine.speed), machine.solver.drive.coordinate
    origin = machine.q[0 if machine.sense > 0 else -1]
    turned, energy = (float(np.interp(at, machine.model.at, y)) for y in (machine.q - origin, diagram.energy))
    driving, work, joule = diagram.driving * turned, symbol("A", "d"), tr("J")
    formula = f"{symbol(say.effort, 'd')}·{symbol(say.letter)}"
    return [
        worked(work, formula, f"{signed(diagram.driving)}·{factor(turned)}", driving, joule),
        worked(
            f"Δ{symbol('T')}",
            f"{work} − {symbol('A', 'r')}",
            f"{signed(driving)} − {factor(driving - energy)}",
            energy,
            joule,
        ),
        _driving_line(diagram),
    ]


def _driving_line(diagram: EnergyMass) -> Formula:
    machine = diagram.machine
    say, span = machine.solver.drive.coordinate, machine.sense * float(np.ptp(machine.q))
    formula = f"{symbol('A', 'r')} / {symbol(say.letter)}"
    numbers = f"{signed(diagram.driving * span)} / {factor(span)}"
    remark = tr("constant, from the work of a whole cycle")
    return worked(symbol(say.effort, "d"), formula, numbers, diagram.driving, tr(say.effort_unit), remark)


def flywheel_lines(wheel: Flywheel) -> list[Block]:
    """The inertia between the intercepts of the tangents, the fluctuation without it, and the driving moment."""
    delta, blocks = number(wheel.delta), list[Block]()
    if wheel.inertia:
        upper, lower = wheel.diagram.intercepts(wheel.delta)
        formula = f"({symbol('a')} − {symbol('b')}) / ({symbol('δ')}·{symbol('ω')}²)"
        numbers = f"({signed(upper)} − {factor(lower)}) / ({delta}·{number(wheel.speed)}²)"
        blocks.append(
            worked(
                symbol("J", "F"), formula, numbers, wheel.inertia, tr("kg·m²"), tr("the flywheel on the driver's shaft")
            )
        )
    else:
        blocks.append(Paragraph(tr("No flywheel is needed to keep δ within {delta}.", delta=delta)))
    if wheel.delta_without is not None:
        blocks.append(Paragraph(tr("Without a flywheel, δ = {delta}.", delta=number(round(wheel.delta_without, 9)))))
    elif wheel.inertia:
        blocks.append(Paragraph(tr("Without a flywheel the machine would not keep turning at this mean speed.")))
    return [*blocks, _driving_line(wheel.diagram)]


def tangent_lines(wheel: Flywheel) -> list[Block]:
    """The extreme speeds, and where their tangents cut the axis J = 0."""
    machine, blocks = wheel.diagram.machine, list[Block]()
    for side, sign, index, letter in ((1, "+", "max", "a"), (-1, "−", "min", "b")):
        speed, name = wheel.speed * (1 + side * wheel.delta / 2), symbol("ω", index)
        formula, numbers = (
            f"{symbol('ω')}·(1 {sign} {symbol('δ')}/2)",
            f"{number(wheel.speed)}·(1 {sign} {number(wheel.delta)}/2)",
        )
        blocks.append(worked(name, formula, numbers, speed, tr("rad/s")))
        cut, touch = wheel.diagram.tangent(speed, side)
        inertia, at = float(machine.model.inertia[touch]), round(float(machine.model.at[touch]), 1)
        formula = f"Δ{symbol('T')} − {symbol('J')}·{name}²/2"
        energy = float(denoised(cut + inertia * speed**2 / 2, cut))
        numbers = f"{signed(energy)} − {factor(inertia)}·{number(speed)}²/2"
        remark = tr("the tangent touches at {at}", at=machine.solver.drive.coordinate.text(at))
        blocks.append(worked(symbol(letter), formula, numbers, cut, tr("J"), remark))
    return blocks


def rim_lines(wheel: Flywheel, rims: list[Rim]) -> list[Block]:
    """The sizes of `rims`, with the working of the last."""
    if not wheel.inertia:
        return []
    rim, diameter, side = rims[-1], symbol("D"), symbol("h")
    blocks: list[Block] = [rim_table(rims)]
    if rim.ratio != 1:
        formula, numbers = f"{symbol('J', 'F')} / {symbol('i')}²", f"{number(wheel.inertia)} / {number(rim.ratio)}²"
        blocks.append(worked(symbol("J"), formula, numbers, rim.inertia, tr("kg·m²"), tr("on the faster shaft")))
    numbers = f"4·{number(rim.inertia)} / ({number(rim.diameter)}² + {number(rim.side)}²)"
    remark = tr("a ring of density {density} kg/m³", density=number(CAST_IRON))
    blocks.append(
        worked(symbol("m"), f"4·{symbol('J')} / ({diameter}² + {side}²)", numbers, rim.mass, tr("kg"), remark)
    )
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
    high, low, omega = symbol("ω", "max"), symbol("ω", "min"), symbol("ω")
    motor = motor_of(machine.solver)
    own = motor is not None and np.allclose(machine.sense * motor(steady.speeds), steady.driving, rtol=1e-5)
    driven = (
        tr("The motor drives the machine.")
        if own
        else tr("The driver gives the constant moment that balances a cycle's work.")
    )
    wheel = (
        tr("The flywheel has {inertia} kg·m².", inertia=number(steady.flywheel))
        if steady.flywheel
        else tr("There is no flywheel.")
    )
    ends = number(fastest, 5), number(slowest, 5)
    rpm = f"{number(steady.mean_speed * 30 / math.pi)} {tr('rpm')}"
    blocks: list[Block] = [
        Paragraph(f"{driven} {wheel}"),
        worked(omega, f"({high} + {low}) / 2", f"({ends[0]} + {ends[1]}) / 2", steady.mean_speed, tr("rad/s"), rpm),
        worked(
            symbol("δ"),
            f"({high} − {low}) / {omega}",
            f"({ends[0]} − {ends[1]}) / {number(steady.mean_speed)}",
            round(steady.delta, 9),
            "",
        ),
    ]
    if at is not None:
        model = machine.model
        series = (steady.driving, machine.moment(steady.speeds), model.inertia_derivative, steady.speeds, model.inertia)
        driving, moment, slope, speed, inertia = (float(np.interp(at % model.at[-1], model.at, y)) for y in series)
        say = machine.solver.drive.coordinate
        formula = (
            f"({symbol('M', 'd')} + {symbol('M')} − ½·{say.slope}·{omega}²) / ({symbol('J')} + {symbol('J', 'F')})"
        )
        numbers = f"({signed(driving)} + {factor(moment)} − ½·{factor(slope)}·{number(speed)}²)"
        numbers += f" / ({number(inertia)} + {number(steady.flywheel)})"
        value = (driving + moment - slope * speed**2 / 2) / (inertia + steady.flywheel)
        blocks.append(worked(symbol("ε"), formula, numbers, float(denoised(value, speed**2)), tr("rad/s²")))
    return blocks


def trajectory_lines(solver: Solver, run: Trajectory) -> list[Block]:
    """How long each stage took, and how the motion ended."""
    mechanism, stages, end = solver.mechanism, run.stages, float(run.time[-1])
    place = float(run.coordinate[-1]) * solver.drive.typed / solver.drive.unit
    at = mechanism.coordinate().text(place % solver.cycle.shown[1] if solver.cycle.closed else place, 4)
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
    elif run.ending == "rest":
        say(
            tr("The mechanism comes to rest at {at} after {time} s.", at=at, time=number(end))
            if end
            else tr("Nothing moves the mechanism from {at}.", at=at)
        )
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
