"""Quantities as people read them: lengths in the file's unit, and angles, travels and time from position 0.

CSV and spreadsheets have the quantities as they are, in SI units and from the drawn pose.
"""

from dataclasses import replace

from mechsim.core.arrays import Floats
from mechsim.model import Mechanism
from mechsim.views.plots.quantity import Quantity, Samples


def shown(mechanism: Mechanism, quantity: Quantity) -> Quantity:
    """`quantity` as charts and the tables of the window and the report have it."""
    family = quantity.family
    is_length = family.unit == "m" and quantity.key != "input"

    def read(samples: Samples) -> Floats:
        solver, counting = samples.analysis.moving()[0], samples.analysis.counting()
        if quantity.key == "input":
            return counting.gone(samples.motion().at)
        values = quantity.read(samples)
        if quantity.key == "time":
            return counting.gone(samples.motion().at) / abs(solver.drive.rate * solver.drive.typed)
        if family.counted:
            values = values - quantity.read(Samples(samples.analysis, solver.along([counting.origin])))
        return values / mechanism.metres if is_length else values

    if quantity.key == "input":
        return replace(quantity, symbol=mechanism.coordinate().counted, read=read)
    return replace(quantity, family=family._replace(unit=mechanism.unit) if is_length else family, read=read)
