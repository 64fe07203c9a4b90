"""The quantities of the motion: of points, links, sliders and cams, transmission angles, the input and time."""

from collections.abc import Callable
from functools import partial

import numpy as np

from mechsim.constraints.topology import topology
from mechsim.core.arrays import Floats
from mechsim.core.errors import NotApplicableError
from mechsim.core.rich_text import point_symbol, symbol
from mechsim.core.translation import phrase, tr
from mechsim.drawing.scheme import link_index
from mechsim.kinematics.metrics import transmission_angles
from mechsim.model import FRAME, Mechanism
from mechsim.views.plots.quantity import Family, Quantity, Samples, Subject

POSITION = Family(phrase("Coordinates"), "x, y", phrase("m"), phrase("Path of a point"))
TRAVEL = Family(phrase("Displacement"), "s", phrase("m"), counted=True)
VELOCITY = Family(phrase("Velocity"), "v", phrase("m/s"), phrase("Hodograph of velocity"))
ACCELERATION = Family(phrase("Acceleration"), "a", phrase("m/s²"), phrase("Hodograph of acceleration"))
ANGLE = Family(phrase("Angle of rotation"), "φ", "°", counted=True)
OMEGA = Family(phrase("Angular velocity"), "ω", phrase("rad/s"))
EPSILON = Family(phrase("Angular acceleration"), "ε", phrase("rad/s²"))
TRANSMISSION = Family(phrase("Transmission angle"), "γ", "°")
PRESSURE = Family(phrase("Pressure angle"), "ϑ", "°")
CURVATURE = Family(phrase("Radius of curvature"), "ρ", phrase("m"))
TIME = Family(phrase("Time"), "t", phrase("s"), counted=True)


def point(mechanism: Mechanism, name: str) -> Subject:
    """A point's coordinates, and the components and magnitudes of its velocity and acceleration."""
    key = f"points.{name}"

    def read(order: int, part: Callable[..., Floats], samples: Samples) -> Floats:
        return part(samples.motion().jet(name)[order])

    def one(field: str, sign: str, words: str, order: int, part: Callable[..., Floats]) -> Quantity:
        family, across = ((POSITION, "x"), (VELOCITY, "vx"), (ACCELERATION, "ax"))[order]
        vector = symbol(family.letter, name) if order else point_symbol(name)
        return Quantity(f"{key}.{field}", sign, words, family, partial(read, order, part), f"{key}.{across}", vector)

    quantities = [
        one("x", symbol("x", name), tr("coordinate x"), 0, np.real),
        one("y", symbol("y", name), tr("coordinate y"), 0, np.imag),
        one("v", symbol("v", name), tr("magnitude of velocity"), 1, np.abs),
        one("vx", symbol("v", f"{name}x"), tr("velocity along x"), 1, np.real),
        one("vy", symbol("v", f"{name}y"), tr("velocity along y"), 1, np.imag),
        one("a", symbol("a", name), tr("magnitude of acceleration"), 2, np.abs),
        one("ax", symbol("a", f"{name}x"), tr("acceleration along x"), 2, np.real),
        one("ay", symbol("a", f"{name}y"), tr("acceleration along y"), 2, np.imag),
    ]
    return Subject(key, tr("Point {name}", name=point_symbol(name)), quantities)


def link(mechanism: Mechanism, name: str) -> Subject:
    """A link's angle, in degrees, and its angular velocity and acceleration."""

    def read(field: str, samples: Samples) -> Floats:
        values = getattr(samples.motion().links[name], field)
        return np.degrees(values) if field == "angle" else values

    key, index = f"links.{name}", mechanism.numbers[name]
    quantities = [
        Quantity(f"{key}.{field}", symbol(family.letter, index), tr(family.title).lower(), family, partial(read, field))
        for field, family in (("angle", ANGLE), ("omega", OMEGA), ("epsilon", EPSILON))
    ]
    return Subject(key, tr("Link {name}", name=mechanism.title(name)), quantities)


def slider(mechanism: Mechanism, name: str) -> Subject:
    """The sliding along a guide. The Coriolis term, 2ωv, is positive to the left of the line's direction."""
    key, pair = f"sliders.{name}", mechanism.guided[name]

    def read(field: str, samples: Samples) -> Floats:
        sweep = samples.motion()
        if field == "coriolis":
            return 2 * sweep.spin(pair.guide)[1] * sweep.sliders[name].velocity
        return getattr(sweep.sliders[name], field)

    index = link_index(mechanism, [pair.link] if pair.guide == FRAME else [pair.link, pair.guide])
    fields = [
        ("travel", symbol("s", index), tr("travel from position 0"), TRAVEL),
        ("velocity", symbol("v", index), tr("sliding velocity"), VELOCITY),
        ("acceleration", symbol("a", index), tr("sliding acceleration"), ACCELERATION),
        ("coriolis", symbol("a", index, "k"), tr("Coriolis acceleration"), ACCELERATION),
    ]
    quantities = [
        Quantity(f"{key}.{field}", sign, words, family, partial(read, field))
        for field, sign, words, family in (fields[:3] if pair.guide == FRAME else fields)
    ]
    if pair.guide == FRAME and name in mechanism.sliders:
        return Subject(key, tr("Link {name} on its guide", name=mechanism.title(pair.link)), quantities)
    return Subject(key, tr("Sliding in {name}", name=name), quantities)


def cam(mechanism: Mechanism, name: str) -> Subject:
    """A cam's pressure angle, in degrees, and the radius of curvature of its profile at the contact."""

    def read(field: str, samples: Samples) -> Floats:
        values = getattr(samples.motion().cams[name], field)
        return np.degrees(values) if field == "pressure_angle" else values

    key, index = f"cams.{name}", link_index(mechanism, list(mechanism.cams[name].links))
    quantities = [
        Quantity(f"{key}.{field}", symbol(family.letter, index), tr(family.title).lower(), family, partial(read, field))
        for field, family in (("pressure_angle", PRESSURE), ("curvature_radius", CURVATURE))
    ]
    return Subject(key, tr("Cam “{name}”", name=name), quantities)


def transmission(mechanism: Mechanism) -> Subject:
    """The transmission angle of each dyad, in degrees."""

    def read(links: tuple[str, ...], samples: Samples) -> Floats:
        return np.degrees(transmission_angles(samples.motion())[links])

    quantities = [
        Quantity(
            f"transmission.{'+'.join(block.links)}",
            symbol(TRANSMISSION.letter, link_index(mechanism, list(block.links))),
            ", ".join(map(mechanism.title, block.links)),
            TRANSMISSION,
            partial(read, block.links),
        )
        for block in topology(mechanism).blocks
        if block.dyad
    ]
    return Subject("transmission", tr("Transmission angles"), quantities)


def driving(mechanism: Mechanism) -> Quantity:
    """The first driver's coordinate, in the unit that it is typed in."""
    coordinate = mechanism.coordinate()
    family = Family(phrase("Driver's coordinate"), coordinate.letter, coordinate.unit, counted=True)
    return Quantity("input", symbol(family.letter), tr(family.title), family, lambda samples: samples.motion().at)


def time() -> Quantity:
    """The time at steady speed, from the end of the cycle that the driver moves away from."""

    def read(samples: Samples) -> Floats:
        solver, sweep = samples.analysis.moving()[0], samples.motion()
        if not (rate := solver.drive.rate * solver.drive.typed):
            raise NotApplicableError(tr("The driver's speed is zero, so nothing can be plotted against time."))
        start, end = sweep.at[[0, -1]] if solver.cycle.closed else solver.cycle.shown
        return abs((sweep.at - (end if rate < 0 else start)) / rate)

    return Quantity("time", symbol(TIME.letter), tr(TIME.title), TIME, read)
