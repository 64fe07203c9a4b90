"""The results of dynamics as tables, for the console, the window and the report."""

import math

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.core.rich_text import symbol
from mechsim.core.translation import tr
from mechsim.drawing.scheme import pair_text
from mechsim.drawing.tables import Cell, Table
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.cycle_loads import Losses
from mechsim.dynamics.flywheel import Flywheel, Rim
from mechsim.dynamics.peak_loads import PeakLoad, PeakLoads
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.reduced import ReducedModel
from mechsim.kinematics import Motion
from mechsim.kinematics.counting import Counting
from mechsim.model import FRAME, Mechanism, Ref
from mechsim.views.motion_tables import series_table


def share_name(mechanism: Mechanism, ref: Ref) -> str:
    """What a share of the reduced moment is called."""
    return tr("weight of {link}", link=mechanism.title(ref.name)) if ref.table == "links" else ref.name


def model_tables(motion: Motion, model: ReducedModel) -> list[Table]:
    """The reduced model, then the shares of its inertia and of its moment."""
    mechanism = motion.geometry.mechanism
    say = mechanism.coordinate()
    totals = {
        f"{symbol(say.inertia)}, {tr(say.inertia_unit)}": model.inertia,
        f"{say.slope}, {tr(say.slope_unit)}": model.inertia_derivative,
        f"{symbol(say.effort)}, {tr(say.effort_unit)}": model.moment,
    }
    inertias = {mechanism.title(link): share for link, share in model.inertia_shares.items()}
    moments: dict[str, Floats] = {}
    for ref, share in model.moment_shares.items():
        name = share_name(mechanism, ref)
        moments[f"{name} ({ref.table})" if name in moments else name] = share
    if has_friction(mechanism):
        moments[tr("friction in the pairs")] = model.friction
    parts = (
        (tr("Reduced model"), totals),
        (tr("Each link's share, {unit}", unit=tr(say.inertia_unit)), inertias),
        (tr("Each load's share, {unit}", unit=tr(say.effort_unit)), moments),
    )
    return [series_table(title, motion, columns) for title, columns in parts if columns]


def force_tables(forces: Forces) -> list[Table]:
    """The drivers' effort, the reaction in each pair, and the shaking of the frame."""
    mechanism, motion, newton, couple = forces.mechanism, forces.motion, tr("N"), tr("N·m")
    columns = {f"{name}, {tr(mechanism.coordinate(name).effort_unit)}": e for name, e in forces.effort.items()}
    columns[f"{tr('By virtual power')}, {tr(mechanism.coordinate().effort_unit)}"] = forces.lever_effort
    if forces.friction_shares:
        columns[f"{tr('Friction loss')}, {tr('W')}"] = forces.friction_loss
    tables = [series_table(tr("Effort of the drivers"), motion, columns)]
    for name, sides in forces.shown_reactions.items():
        for link in shown_sides(forces, name):
            reaction = sides[link]
            columns = _vector_columns("R", reaction.force, newton)
            if name in mechanism.sliders or name in forces.friction_shares.keys() & mechanism.hinges:
                columns[f"{symbol('M')}, {couple}"] = reaction.moment
            if name in mechanism.sliders:
                columns[f"{symbol('h')}, {tr('m')}"] = forces.offset(name)
            title = tr("Reaction in {pair} on link {link}", pair=name, link=mechanism.title(link))
            tables.append(series_table(marked(forces, name, title), motion, columns))
    columns = _vector_columns("F", forces.shaking_force, newton) | {f"{symbol('M')}, {couple}": forces.shaking_moment}
    return [*tables, series_table(tr("Shaking force and moment"), motion, columns)]


def marked(forces: Forces, pair: str, text: str) -> str:
    """`text` about the reaction in `pair`, marked if what is shown is only its equal share."""
    return tr("{reaction} (equal share)", reaction=text) if pair in forces.undetermined else text


def peak_tables(forces: Forces, counting: Counting | None = None) -> list[Table]:
    """The greatest and the mean magnitude of each effort and each reaction, from `forces` over the whole cycle.

    Their places are coordinates of the driver, or with a `counting` its travels from position 0.
    """
    mechanism, peaks, newton = forces.mechanism, PeakLoads(forces), tr("N")
    place = mechanism.coordinate().counted_heading if counting else mechanism.coordinate().heading
    period = (forces.at[-1] - forces.at[0]) * forces.solver.cycle.closed

    def row(name: str, peak: PeakLoad) -> list[Cell]:
        where = round(float(counting.gone(peak.at, period)) if counting else peak.at, 4)
        value, at, mean = (None if math.isnan(each) else each for each in (peak.value, where, peak.mean))
        return [name, tr("no bound") if peak.unbounded else value, at, mean]

    efforts = [row(f"{k}, {tr(mechanism.coordinate(k).effort_unit)}", peaks.effort(k)) for k in mechanism.drivers]
    reactions = [row(marked(forces, k, pair_text(mechanism, k)), peaks.reaction(k)) for k in mechanism.pairs]
    effort_columns = [tr("Driver"), tr("Greatest magnitude"), place, tr("Mean magnitude")]
    reaction_columns = [tr("Pair"), f"{symbol('R', 'max')}, {newton}", place, f"{tr('Mean')}, {newton}"]
    return [
        Table(tr("Effort over the cycle"), effort_columns, efforts),
        Table(tr("Reactions over the cycle"), reaction_columns, reactions),
    ]


def shown_sides(forces: Forces, pair: str) -> list[str]:
    """The links that a pair's reaction is shown for: one of two, as the other's is its opposite."""
    guided, links = forces.mechanism.guided.get(pair), list(forces.reactions[pair])
    if guided is not None:
        return [guided.link]
    return links[1:] if len(links) == 2 else [link for link in links if link != FRAME]


def loss_table(found: Losses) -> Table:
    """The mean power lost in each pair, and in all."""
    rows: list[list[Cell]] = [[name, power] for name, power in found.powers.items()]
    rows += [[tr("All pairs"), sum(found.powers.values())]] if len(rows) > 1 else []
    return Table(tr("Friction"), [tr("Pair"), f"{tr('Mean loss')}, {tr('W')}"], rows)


def flywheel_table(wheel: Flywheel) -> Table:
    """The figures of a flywheel."""
    without = tr("would not keep turning") if wheel.delta_without is None else wheel.delta_without
    rows: list[list[Cell]] = [
        [tr("Coefficient of fluctuation"), wheel.delta],
        [tr("The same without a flywheel"), without],
        [f"{tr('Driving moment')}, {tr('N·m')}", wheel.driving_moment],
        [f"{tr('Inertia to add')}, {tr('kg·m²')}", wheel.inertia or tr("none needed")],
    ]
    return Table(tr("Flywheel"), [tr("Quantity"), tr("Value")], rows)


def rim_table(rims: list[Rim]) -> Table:
    """A column for each of `rims`."""
    quantities = {
        "inertia": f"{tr('Moment of inertia')}, {tr('kg·m²')}",
        "diameter": f"{tr('Mean diameter')}, {tr('m')}",
        "side": f"{tr('Side of the square section')}, {tr('m')}",
        "mass": f"{tr('Mass')}, {tr('kg')}",
        "speed": f"{tr('Rim speed')}, {tr('m/s')}",
    }
    shafts = [tr("Driver's shaft") if rim.ratio == 1 else tr("Shaft at ×{ratio:g}", ratio=rim.ratio) for rim in rims]
    rows: list[list[Cell]] = [[label, *(getattr(rim, key) for rim in rims)] for key, label in quantities.items()]
    return Table(tr("Cast-iron rim"), [tr("Quantity"), *shafts], rows)


def _vector_columns(letter: str, xy: Floats, unit: str) -> dict[str, Floats]:
    size = np.hypot(*xy.T)
    x, y = np.where(abs(xy.T) < 1e-12 * size, 0.0, xy.T)
    parts = {"x": x, "y": y, "": size}
    return {f"{symbol(letter, axis)}, {unit}": values for axis, values in parts.items()}
