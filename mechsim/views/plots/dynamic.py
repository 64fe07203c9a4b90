"""The quantities of forces, at the drivers' steady speeds: efforts, reactions and the reduced model."""

from collections.abc import Callable
from functools import partial

import numpy as np

from mechsim.constraints.pairs import pair_named
from mechsim.core.arrays import Floats
from mechsim.core.errors import NotApplicableError
from mechsim.core.rich_text import symbol
from mechsim.core.translation import phrase, tr
from mechsim.drawing.scheme import link_index, pair_text
from mechsim.model import FRAME, Mechanism
from mechsim.views.plots.quantity import Family, Quantity, Samples, Subject

REACTION = Family(phrase("Reaction"), "R", phrase("N"), phrase("Hodograph of the reaction"))
FORCE = Family(phrase("Force"), "F", phrase("N"))
MOMENT = Family(phrase("Moment"), "M", phrase("N·m"))


def efforts(mechanism: Mechanism) -> Subject:
    """The torque or force that each driver applies."""

    def read(name: str, samples: Samples) -> Floats:
        return samples.forces().effort[name]

    quantities = []
    for name, driver in mechanism.drivers.items():
        family = MOMENT if driver.turns else FORCE
        sign = symbol(family.letter, mechanism.numbers[mechanism.driven(driver)[0]])
        quantities.append(Quantity(f"effort.{name}", sign, name, family, partial(read, name), dynamic=True))
    return Subject("effort", tr("Effort of the drivers"), quantities)


def reduced(mechanism: Mechanism) -> Subject:
    """The reduced inertia, its derivative and the reduced moment; for a sliding driver, a mass and a force."""

    def read(field: str, samples: Samples) -> Floats:
        return getattr(samples.reduced_model(), field)

    say = mechanism.coordinate()
    title = phrase("Reduced moment of inertia") if say.angular else phrase("Reduced mass")
    inertia = Family(title, say.inertia, say.inertia_unit)
    slope = Family(phrase("Derivative of the reduced inertia"), f"d{say.inertia}/d{say.letter}", say.slope_unit)
    load, words = (MOMENT, tr("Reduced moment")) if say.angular else (FORCE, tr("Reduced force"))
    fields = (
        ("inertia", symbol(inertia.letter), tr(inertia.title), inertia),
        ("inertia_derivative", symbol(slope.letter), tr(slope.title), slope),
        ("moment", symbol(load.letter), words, load),
    )
    quantities = [
        Quantity(f"reduced_{field}", sign, name.lower(), family, partial(read, field), dynamic=True)
        for field, sign, name, family in fields
    ]
    return Subject("reduced", tr("Reduced model"), quantities)


def reactions(mechanism: Mechanism, pair: str) -> Subject:
    """What `pair` exerts on its links: on one of two, since the other's is its opposite."""
    if pair in mechanism.guided:
        links = [mechanism.guided[pair].guide, mechanism.guided[pair].link]
    else:
        joined = pair_named(mechanism, pair).paired
        links = sorted(joined, key=mechanism.numbers.__getitem__)
    if len(links) == 2:
        sides = {links[1]: link_index(mechanism, links)}
    else:
        sides = {link: f"{pair},{mechanism.numbers[link]}" for link in links if link != FRAME and len(links) > 2}
    quantities = [quantity for link, index in sides.items() for quantity in _reaction(mechanism, pair, link, index)]
    title = tr("Reaction in {pair}", pair=pair_text(mechanism, pair))
    return Subject(f"reactions.{pair}", title, quantities)


def _reaction(mechanism: Mechanism, pair: str, link: str, index: str) -> list[Quantity]:
    def read(part: Callable[..., Floats] | None, samples: Samples) -> Floats:
        reaction = samples.forces().reactions.get(pair, {}).get(link)
        values = None if reaction is None else reaction.moment if part is None else part(reaction.vector)
        if values is None or not np.isfinite(values).any():
            message = tr(
                "Rigid links do not determine the reaction in {pair}: it has redundant constraints.", pair=pair
            )
            raise NotApplicableError(message)
        return values

    key, title, whole = f"reactions.{pair}.{link}", mechanism.title(link), symbol("R", index)
    parts = (
        ("", tr("magnitude, on link {link}", link=title), np.abs),
        ("x", tr("along x, on link {link}", link=title), np.real),
        ("y", tr("along y, on link {link}", link=title), np.imag),
    )
    component = partial(Quantity, family=REACTION, across=f"{key}.fx", vector=whole, dynamic=True)
    quantities = [
        component(f"{key}.f{axis}", symbol("R", index + axis), words, read=partial(read, part))
        for axis, words, part in parts
    ]
    if pair in mechanism.sliders:
        words = tr("couple, on link {link}", link=title)
        quantities.append(
            Quantity(f"{key}.moment", symbol("M", index), words, MOMENT, partial(read, None), dynamic=True)
        )
    return quantities
