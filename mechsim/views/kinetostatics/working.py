"""A force analysis worked in full for one position: the loads, each group, and the check by the lever."""

import cmath
import math

import numpy as np

from mechsim.constraints.drivers import DriverJoint
from mechsim.constraints.pairs import Prismatic, Revolute, RollingPair
from mechsim.core.arrays import cross, dot
from mechsim.core.expressions import Constant, Expr, Reading, total
from mechsim.core.rich_text import point_symbol, symbol
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Formula, Paragraph
from mechsim.drawing.scheme import pair_text
from mechsim.drawing.tables import Cell, Table
from mechsim.drawing.worked_lines import MOST_TERMS, signed_as, worked
from mechsim.dynamics.loads import Action, stretch
from mechsim.views.dynamics_tables import shown_sides
from mechsim.views.kinetostatics.bodies import ForceTerm, FreeBody, Snapshot, axis_of
from mechsim.views.kinetostatics.lever import Lever
from mechsim.views.kinetostatics.polygon import force_scale_line, sides
from mechsim.views.plans.naming import sense


def load_lines(snapshot: Snapshot) -> list[Block]:
    """Each weight, load, spring, damper, and inertia force and couple."""
    lines = [line for action, term in snapshot.loads for line in _load(snapshot, action, term)]
    return list(dict.fromkeys(lines)) or [Paragraph(tr("Nothing acts on the links in this position."))]


def _load(snapshot: Snapshot, action: Action, term: ForceTerm) -> list[Formula]:
    mechanism, size, newton = snapshot.mechanism, abs(term.force), tr("N")
    index = mechanism.numbers[action.link]
    mass = Reading(mechanism.links[action.link].mass, symbol("m", index))
    if action.source == "weight":
        return [worked(term.name, (mass * Reading(mechanism.gravity, symbol("g"))).stated(size), newton)]
    if action.source == "inertia":
        lines = []
        if size:
            acceleration = Reading(size / float(mass), symbol("a", f"S{index}"))
            lines.append(worked(term.name, mass * acceleration, newton, tr("inertia force")))
        if term.couple:
            pace, (_, omega, epsilon) = snapshot.forces.pace, snapshot.forces.motion.spin(action.link)
            rate = (epsilon * pace.speed**2 + omega * pace.acceleration).item()
            couple = -(Reading(-term.couple / rate, symbol("J", f"S{index}")) * Reading(rate, symbol("ε", index)))
            lines.append(worked(term.couple_name, couple, tr("N·m"), sense(term.couple)))
        return lines
    if action.source == "load":
        if size and (bore := mechanism.loads[action.name].bore):
            area = Constant(math.pi, "π") * Reading(bore * mechanism.metres, symbol("d")) ** 2 / 4
            return [worked(term.name, Reading(size / float(area), symbol("p")) * area, newton, action.name)]
        parts = ((term.name, size, newton), (term.couple_name, term.couple, tr("N·m")))
        idle = worked(term.name if mechanism.loads[action.name].full_force else term.couple_name, 0, "", action.name)
        return [worked(name, value, unit, action.name) for name, value, unit in parts if value] or [idle]
    if action.source == "spring":
        spring = mechanism.springs[action.name]
        length = Reading(stretch(snapshot.forces.motion, spring.points)[0].item(), symbol("l"))
        free = Reading(spring.free_length * mechanism.metres, symbol("l", 0))
        force = Reading(spring.stiffness, symbol("c")) * abs(length - free)
    else:
        damping = mechanism.dampers[action.name].damping
        force = Reading(damping, symbol("b")) * Reading(size / (damping or 1), symbol("v"))
    return [worked(term.name, force.stated(size), newton, action.name)]


def body_lines(snapshot: Snapshot, body: FreeBody, scale: float) -> list[Block]:
    """The equations of moments that give one unknown each, then the polygon and what is measured on it."""
    if not body.solved:
        return [Paragraph(unsolved_note(snapshot)), *_efforts(body)]
    blocks: list[Block] = list(_moment_lines(snapshot, body))
    if len(body.block.links) > 2:
        blocks = [Paragraph(tr("The equations of equilibrium of these links are solved together.")), *_efforts(body)]
    if terms := sides(body):
        remark = tr("as vectors, laid off at {scale}", scale=force_scale_line(scale))
        blocks.append(Formula(" + ".join(term.name for term in terms) + " = 0", remark))
        for term in (term for term in body.terms if term.sought and term.force):
            size = abs(term.force)
            if term.role != "inner" or len(body.block.links) <= 2:
                size = Reading(size / scale, f"⟨{term.name}⟩") * Reading(scale, symbol("μ", "F"), 6)
            blocks.append(worked(term.name, size, tr("N"), pair_text(snapshot.mechanism, term.ref.name)))
    for term in body.terms:
        if term.sought and isinstance(term.pair, Prismatic) and term.couple:
            blocks += [_offset_line(snapshot, term), *_tilting_lines(snapshot, term)]
    return blocks or [Paragraph(tr("Nothing acts on the links in this position."))]


def unsolved_note(snapshot: Snapshot) -> str:
    """Why a group has no polygon."""
    if snapshot.forces.self_locking.any():
        return tr("Friction jams the mechanism here, so there is no equilibrium to draw.")
    return tr("Equilibrium alone does not give the reactions of this group, so it has no polygon.")


def reaction_table(bodies: list[FreeBody]) -> Table:
    """The reactions that `bodies` give, each with its direction from the x axis."""
    rows: list[list[Cell]] = []
    for term in (term for body in bodies for term in body.terms if term.sought and term.letter == "R"):
        angle = round(math.degrees(cmath.phase(term.force)), 6) % 360 if term.force else None
        pair = point_symbol(term.ref.name) if term.ref.table == "points" else term.ref.name
        rows.append([pair, term.name, abs(term.force), angle, term.couple or None])
    columns = [tr("Pair"), tr("Reaction"), f"{symbol('R')}, {tr('N')}", tr("Angle, °"), f"{symbol('M')}, {tr('N·m')}"]
    count = 5 if any(row[4] is not None for row in rows) else 4
    return Table(tr("Reactions"), columns[:count], [row[:count] for row in rows])


def equal_share_tables(snapshot: Snapshot) -> list[Table]:
    """The equal shares of the undetermined reactions; nothing if there are none."""
    forces, mechanism = snapshot.forces, snapshot.mechanism
    size = snapshot.pose.geometry.size
    rows: list[list[Cell]] = []
    for pair, shares in forces.equal_shares.items():
        for link in shown_sides(forces, pair):
            force, couple = shares[link].vector.item(), snapshot.tidy(shares[link].moment.item())
            parts = [snapshot.tidy(part * size) / size for part in (force.real, force.imag, abs(force))]
            rows.append([pair_text(mechanism, pair), mechanism.title(link), *parts, couple or None])
    columns = [tr("Pair"), tr("Link"), *(f"{symbol('R', axis)}, {tr('N')}" for axis in ("x", "y", ""))]
    if any(couple for *_, couple in rows):
        columns.append(f"{symbol('M')}, {tr('N·m')}")
    table = Table(tr("Equal shares of the undetermined reactions"), columns, [row[: len(columns)] for row in rows])
    return [table] if rows else []


def _efforts(body: FreeBody) -> list[Block]:
    found = [term for term in body.terms if term.sought and isinstance(term.pair, DriverJoint)]
    return [
        worked(t.name, abs(t.force), tr("N")) if t.force else worked(t.couple_name, t.couple, tr("N·m"))
        for t in found
        if cmath.isfinite(t.force + t.couple)
    ]


def _moment_lines(snapshot: Snapshot, body: FreeBody) -> list[Formula]:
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
    snapshot: Snapshot, body: FreeBody, unknown: ForceTerm, about: complex, terms: list[ForceTerm], remark: str
) -> Formula | None:
    """`unknown` from the moments of the other `terms` about a hinge, where that is the way to find it."""
    assert unknown.pair is not None
    moments: list[Expr] = []
    for term in terms:
        if term is not unknown and (turning := snapshot.tidy(cross(term.at - about, term.force))):
            h = Reading(abs(turning / term.force), symbol("h"))
            moments.append(signed_as(turning, Reading(abs(term.force), term.name) * h))
        if term.couple and (term is not unknown or isinstance(unknown.pair, Revolute)):
            moments.append(Reading(term.couple, term.couple_name))
    summed = total(moments, MOST_TERMS)
    moment, arm = snapshot.tidy(float(summed)), abs(unknown.at - about)
    pair, is_driver = unknown.pair, isinstance(unknown.pair, DriverJoint)
    if isinstance(pair, DriverJoint | Prismatic) and arm <= snapshot.pose.geometry.tolerance:
        if not is_driver and not moment:
            return None
        remark = f"{tr('balancing moment')}: {remark}" if is_driver else remark
        return worked(unknown.couple_name, (-summed).stated(-moment) if moments else 0, tr("N·m"), remark)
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
    force = (abs(summed) / Reading(arm, length)).stated(abs(moment) / arm) if moments else 0
    return worked(name, force, tr("N"), remark)


def _offset_line(snapshot: Snapshot, term: ForceTerm) -> Formula:
    offset = snapshot.forces.offset(term.ref.name).item()
    if not math.isfinite(offset):
        return worked(term.couple_name, term.couple, tr("N·m"), term.ref.name)
    point = point_symbol(snapshot.mechanism.sliders[term.ref.name].point)
    remark = tr("where {reaction} acts, along the guide from {point}", reaction=term.name, point=point)
    formula = Reading(term.couple, term.couple_name) / Reading(term.couple / offset, symbol("N", term.sub))
    return worked(symbol("x", term.sub), formula, tr("m"), remark)


def _tilting_lines(snapshot: Snapshot, term: ForceTerm) -> list[Formula]:
    """The friction of a slider that has a length, while it slides."""
    mechanism, name = snapshot.mechanism, term.ref.name
    slider, direction = mechanism.sliders[name], np.ravel(snapshot.forces.motion.poses.direction(name)).item()
    if not (slider.length and snapshot.tidy(dot(direction, term.force) * snapshot.pose.geometry.size)):
        return []
    normal = Reading(abs(cross(direction, term.force)), f"|{symbol('N', term.sub)}|")
    length = Reading(slider.length * mechanism.metres, symbol("L"))
    tilting = 2 * Reading(abs(term.couple), f"|{term.couple_name}|") / length
    friction = Reading(slider.friction, symbol("f")) * max(normal, tilting, key=float)
    remark = tr("friction in {pair}, from the greater of |N| and 2|M|/L", pair=name)
    return [worked(symbol("F", "f"), friction, tr("N"), remark)]


def lever_lines(lever: Lever, scale: float) -> list[Block]:
    """The balancing moment from the lever at `scale`, and its discrepancy from that of the groups."""
    snapshot, say = lever.snapshot, lever.snapshot.mechanism.coordinate()
    moments, powers = [], []
    rows: list[list[Cell]] = []
    for term, velocity, omega in lever.loads:
        if power := snapshot.tidy(dot(term.force, velocity) / lever.speed) * lever.speed:
            arm = power / abs(term.force) / scale
            moments.append(signed_as(arm, Reading(abs(term.force), term.name) * Reading(abs(arm), symbol("h"))))
            rows.append([term.name, abs(term.force), arm, None, power])
        if term.couple and omega:
            size = Reading(abs(term.couple), term.couple_name) * Reading(abs(omega), symbol("ω"))
            powers.append(signed_as(term.couple * omega, size))
            rows.append([term.couple_name, term.couple, None, omega, term.couple * omega])
    formula = f"Σ{symbol('F')}·{symbol('h')}·{symbol('μ', 'v')} + Σ{symbol('M')}·{symbol('ω')}"
    if friction := snapshot.forces.reduced_friction.item() * lever.speed:
        formula += f" − {symbol('P', 'f')}"
        powers.append(signed_as(friction, Reading(abs(friction), symbol("P", "f"))))
        rows.append([tr("friction in the pairs"), None, None, None, friction])
    if moments:
        powers.insert(0, total(moments, MOST_TERMS) * Reading(scale, symbol("μ", "v"), 6))
    speed, unit = Reading(lever.speed, symbol(say.speed)), tr(say.effort_unit)
    effort = (-(total(powers, MOST_TERMS) / speed)).stated(lever.effort)
    by_lever = Reading(lever.effort, symbol(say.effort, "b", "∗"), 6)
    by_groups = Reading(lever.by_groups, symbol(say.effort, "b"), 6)
    greater = Reading(max(abs(lever.effort), abs(lever.by_groups)), f"|{by_groups.symbol}|", 6)
    discrepancy = (100 * abs(by_lever - by_groups) / greater).stated(lever.discrepancy) if greater else 0
    several = tr("all drivers, reduced to the first") if len(snapshot.mechanism.drivers) > 1 else ""
    columns = [tr("Load"), tr("N or N·m"), f"{symbol('h')}, {tr('mm')}", f"{symbol('ω')}, {tr('rad/s')}"]
    return [
        worked(by_lever.symbol, effort, unit, several, f"−({formula})/{speed.symbol}"),
        worked(by_groups.symbol, lever.by_groups, unit, tr("from the equilibrium of the groups")),
        worked("Δ", discrepancy, "%", tr("discrepancy")),
        *([Table("", [*columns, f"{symbol('P')}, {tr('W')}"], rows)] if rows else []),
    ]
