"""A force analysis worked in full for one position: the loads, each group, and the check by the lever."""

import cmath
import math

from mechsim.constraints.drivers import DriverJoint
from mechsim.constraints.pairs import Prismatic, Revolute, RollingPair
from mechsim.core.arrays import cross, dot
from mechsim.core.numbers import number
from mechsim.core.rich_text import point_symbol, symbol
from mechsim.core.translation import tr
from mechsim.drawing.axes import signed
from mechsim.drawing.blocks import Block, Formula, Paragraph
from mechsim.drawing.tables import Cell, Table
from mechsim.drawing.worked_lines import factor, pair_text, total, worked
from mechsim.dynamics.loads import Action, stretch
from mechsim.views.kinetostatics.bodies import Body, Snapshot, Term, axis_of
from mechsim.views.kinetostatics.lever import Lever
from mechsim.views.kinetostatics.polygon import force_scale_line, sides
from mechsim.views.plans.naming import sense


def load_lines(snapshot: Snapshot) -> list[Block]:
    """Each weight, load, spring, damper, and inertia force and couple."""
    lines = [line for action, term in snapshot.loads for line in _load(snapshot, action, term)]
    return list(dict.fromkeys(lines)) or [Paragraph(tr("Nothing acts on the links in this position."))]


def _load(snapshot: Snapshot, action: Action, term: Term) -> list[Formula]:
    mechanism, size, newton = snapshot.mechanism, abs(term.force), tr("N")
    link, index = mechanism.links[action.link], mechanism.numbers[action.link]
    mass = symbol("m", index)
    if action.source == "weight":
        return [
            worked(term.name, f"{mass}·{symbol('g')}", f"{number(link.mass)}·{factor(mechanism.gravity)}", size, newton)
        ]
    if action.source == "inertia":
        lines = []
        if size:
            numbers = f"{number(link.mass)}·{factor(size / link.mass)}"
            remark = tr("inertia force")
            lines.append(worked(term.name, f"{mass}·{symbol('a', f'S{index}')}", numbers, size, newton, remark))
        if term.couple:
            pace, (_, omega, epsilon) = snapshot.forces.pace, snapshot.forces.motion.spin(action.link)
            rate = (epsilon * pace.speed**2 + omega * pace.acceleration).item()
            formula, numbers = (
                f"−{symbol('J', f'S{index}')}·{symbol('ε', index)}",
                f"−{factor(-term.couple / rate)}·{factor(rate)}",
            )
            lines.append(worked(term.couple_name, formula, numbers, term.couple, tr("N·m"), sense(term.couple)))
        return lines
    if action.source == "load":
        if not (size or term.couple):
            return [
                Formula(f"{term.name if mechanism.loads[action.name].force else term.couple_name} = 0", action.name)
            ]
        parts = ((term.name, size, newton), (term.couple_name, term.couple, tr("N·m")))
        return [worked(name, "", "", value, unit, action.name) for name, value, unit in parts if value]
    if action.source == "spring":
        spring = mechanism.springs[action.name]
        length, free = stretch(snapshot.forces.motion, spring.points)[0].item(), spring.free_length * mechanism.metres
        formula = f"{symbol('c')}·|{symbol('l')} − {symbol('l', 0)}|"
        return [
            worked(
                term.name,
                formula,
                f"{number(spring.stiffness)}·|{number(length)} − {number(free)}|",
                size,
                newton,
                action.name,
            )
        ]
    damping = mechanism.dampers[action.name].damping
    numbers = f"{number(damping)}·{factor(size / (damping or 1))}"
    return [worked(term.name, f"{symbol('b')}·{symbol('v')}", numbers, size, newton, action.name)]


def body_lines(snapshot: Snapshot, body: Body, scale: float) -> list[Block]:
    """The equations of moments that give one unknown each, then the polygon and what is measured on it."""
    if not body.solved:
        return [Paragraph(unsolved_note(snapshot)), *_efforts(body)]
    blocks: list[Block] = list(_moment_lines(snapshot, body))
    if len(body.block.links) > 2:
        blocks = [Paragraph(tr("The equations of equilibrium of these links are solved together.")), *_efforts(body)]
    if terms := sides(body):
        blocks.append(
            Formula(
                " + ".join(term.name for term in terms) + " = 0",
                tr("as vectors, laid off at {scale}", scale=force_scale_line(scale)),
            )
        )
        for term in (term for term in body.terms if term.sought and term.force):
            length = abs(term.force) / scale
            formula, numbers = f"⟨{term.name}⟩·{symbol('μ', 'F')}", f"{number(length)}·{scale:g}"
            if term.role == "inner" and len(body.block.links) > 2:
                formula = numbers = ""
            blocks.append(
                worked(
                    term.name, formula, numbers, abs(term.force), tr("N"), pair_text(snapshot.mechanism, term.ref.name)
                )
            )
    for term in body.terms:
        if term.sought and isinstance(term.pair, Prismatic) and term.couple:
            blocks.append(_offset_line(snapshot, term))
    return blocks or [Paragraph(tr("Nothing acts on the links in this position."))]


def unsolved_note(snapshot: Snapshot) -> str:
    """Why a group has no polygon."""
    if snapshot.forces.self_locking.any():
        return tr("Friction jams the mechanism here, so there is no equilibrium to draw.")
    return tr("Equilibrium alone does not give the reactions of this group, so it has no polygon.")


def reaction_table(bodies: list[Body]) -> Table:
    """The reactions that `bodies` give, each with its direction from the x axis."""
    rows: list[list[Cell]] = []
    for term in (term for body in bodies for term in body.terms if term.sought and term.letter == "R"):
        angle = round(math.degrees(cmath.phase(term.force)), 6) % 360 if term.force else None
        pair = point_symbol(term.ref.name) if term.ref.table == "points" else term.ref.name
        rows.append([pair, term.name, abs(term.force), angle, term.couple or None])
    columns = [tr("Pair"), tr("Reaction"), f"{symbol('R')}, {tr('N')}", tr("Angle, °"), f"{symbol('M')}, {tr('N·m')}"]
    count = 5 if any(row[4] is not None for row in rows) else 4
    return Table(tr("Reactions"), columns[:count], [row[:count] for row in rows])


def _efforts(body: Body) -> list[Block]:
    found = [term for term in body.terms if term.sought and isinstance(term.pair, DriverJoint)]
    return [
        worked(t.name, "", "", abs(t.force), tr("N")) if t.force else worked(t.couple_name, "", "", t.couple, tr("N·m"))
        for t in found
        if cmath.isfinite(t.force + t.couple)
    ]


def _moment_lines(snapshot: Snapshot, body: Body) -> list[Formula]:
    """Try each link about each of its hinges, and then the whole group, for an equation with one unknown."""
    mechanism, links = snapshot.mechanism, body.block.links
    inner = [term for term in body.terms if term.role == "inner"]
    every = [*inner, *(term.reversed(mechanism) for term in inner), *body.external]
    parts = [(str(mechanism.numbers[link]), [term for term in every if term.link == link]) for link in links]
    if not any(isinstance(term.pair, Revolute) for term in inner):
        parts.append((", ".join(str(mechanism.numbers[link]) for link in links), body.external))
    lines: dict[object, Formula] = {}
    for numbers, terms in parts:
        sought = [term for term in terms if term.sought]
        for hinge in (term for term in sought if isinstance(term.pair, Revolute) and len(sought) == 2):
            unknown = next(term for term in sought if term is not hinge)
            remark = tr("moments on {links} about {point}", links=numbers, point=point_symbol(hinge.ref.name))
            line = None if unknown.pair in lines else _from_moments(snapshot, body, unknown, hinge.at, terms, remark)
            if line is not None:
                lines[unknown.pair] = line
    return list(lines.values())


def _from_moments(
    snapshot: Snapshot, body: Body, unknown: Term, about: complex, terms: list[Term], remark: str
) -> Formula | None:
    """`unknown` from the moments of the other `terms` about a hinge, where that is the way to find it."""
    assert unknown.pair is not None
    formula, numbers, moment = [], [], 0.0
    for term in terms:
        if term is not unknown and (turning := snapshot.tidy(cross(term.at - about, term.force))):
            formula.append((turning, f"{term.name}·{symbol('h')}"))
            numbers.append((turning, f"{number(abs(term.force))}·{factor(abs(turning / term.force))}"))
            moment += turning
        if term.couple and (term is not unknown or isinstance(unknown.pair, Revolute)):
            formula.append((1.0, term.couple_name))
            numbers.append((term.couple, number(abs(term.couple))))
            moment += term.couple
    sums, moment, arm = (total(formula), total(numbers)), snapshot.tidy(moment), abs(unknown.at - about)
    pair, is_driver = unknown.pair, isinstance(unknown.pair, DriverJoint)
    if isinstance(pair, DriverJoint | Prismatic) and arm <= snapshot.pose.geometry.tolerance:
        if not is_driver and not moment:
            return None
        remark = f"{tr('balancing moment')}: {remark}" if is_driver else remark
        return worked(unknown.couple_name, f"−({sums[0]})", f"−({sums[1]})", -moment, tr("N·m"), remark)
    if isinstance(pair, Revolute) and axis_of(body, unknown) is not None:
        name, length = symbol("R", unknown.sub, "t"), symbol("l")
    elif pair.constraints == 1 and unknown.force and moment:
        name, length, arm = unknown.name, symbol("h"), abs(moment / unknown.force)
        driven = {driver.link for driver in snapshot.mechanism.drivers.values()}
        if isinstance(pair, RollingPair) and driven.intersection(pair.paired):
            name = f"{symbol('F', 'b')} = {name}"
            remark = f"{tr('balancing force, along the line of action')}: {remark}"
    else:
        return None
    if not numbers:
        return worked(name, "", "", 0.0, tr("N"), remark)
    return worked(name, f"|{sums[0]}| / {length}", f"|{sums[1]}| / {number(arm)}", abs(moment) / arm, tr("N"), remark)


def _offset_line(snapshot: Snapshot, term: Term) -> Formula:
    offset = snapshot.forces.offset(term.ref.name).item()
    if not math.isfinite(offset):
        return worked(term.couple_name, "", "", term.couple, tr("N·m"), term.ref.name)
    point = point_symbol(snapshot.mechanism.sliders[term.ref.name].point)
    remark = tr("where {reaction} acts, along the guide from {point}", reaction=term.name, point=point)
    formula, numbers = (
        f"{term.couple_name} / {symbol('N', term.sub)}",
        f"{signed(term.couple)} / {factor(term.couple / offset)}",
    )
    return worked(symbol("x", term.sub), formula, numbers, offset, tr("m"), remark)


def lever_lines(lever: Lever, scale: float) -> list[Block]:
    """The balancing moment from the lever at `scale`, and its discrepancy from that of the groups."""
    snapshot, say = lever.snapshot, lever.snapshot.mechanism.coordinate()
    forces, couples = [], []
    rows: list[list[Cell]] = []
    for term, velocity, omega in lever.loads:
        if power := snapshot.tidy(dot(term.force, velocity) / lever.speed) * lever.speed:
            arm = power / abs(term.force) / scale
            forces.append((arm, f"{number(abs(term.force))}·{factor(abs(arm))}"))
            rows.append([term.name, abs(term.force), arm, None, power])
        if term.couple and omega:
            couples.append((term.couple * omega, f"{number(abs(term.couple))}·{factor(abs(omega))}"))
            rows.append([term.couple_name, term.couple, None, omega, term.couple * omega])
    formula = f"Σ{symbol('F')}·{symbol('h')}·{symbol('μ', 'v')} + Σ{symbol('M')}·{symbol('ω')}"
    if friction := snapshot.forces.reduced_friction.item() * lever.speed:
        formula += f" − {symbol('P', 'f')}"
        couples.append((friction, number(abs(friction))))
        rows.append([tr("friction in the pairs"), None, None, None, friction])
    numbers = total([*([(1.0, f"({total(forces)})·{scale:g}")] if forces else []), *couples])
    name, speed = symbol(say.effort, "b"), symbol(say.speed)
    by_lever = symbol(say.effort, "b", "∗")
    several = tr("all drivers, reduced to the first") if len(snapshot.mechanism.drivers) > 1 else ""
    columns = [tr("Load"), tr("N or N·m"), f"{symbol('h')}, {tr('mm')}", f"{symbol('ω')}, {tr('rad/s')}"]
    greater = max(abs(lever.effort), abs(lever.by_groups))
    difference = f"|{signed(lever.effort, 6)} − {factor(lever.by_groups, 6)}| / {number(greater, 6)}·100"
    return [
        worked(
            by_lever,
            f"−({formula}) / {speed}",
            f"−({numbers}) / {factor(lever.speed)}",
            lever.effort,
            tr(say.effort_unit),
            several,
        ),
        worked(name, "", "", lever.by_groups, tr(say.effort_unit), tr("from the equilibrium of the groups")),
        worked(
            "Δ",
            f"|{by_lever} − {name}| / |{name}|·100",
            difference if greater else "",
            lever.discrepancy,
            "%",
            tr("discrepancy"),
        ),
        *([Table("", [*columns, f"{symbol('P')}, {tr('W')}"], rows)] if rows else []),
    ]
