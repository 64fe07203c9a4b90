"""Ready sets of sheets for a hinge and for a driver, in which every load follows the mechanism."""

from mechsim.analysis import analyse
from mechsim.core.errors import NotApplicableError
from mechsim.core.translation import tr
from mechsim.model import Mechanism, SavedSheet
from mechsim.sizing.inputs import Typed
from mechsim.sizing.sources import Source, is_engine, offers
from mechsim.sizing.workbook import free_name, with_sheet

# The stages from a motor down to a crank, by the least speed of the crank in rpm that they serve.
_LAYOUTS = (
    (1200, ("flat-belt",)),
    (180, ("v-belt",)),
    (30, ("v-belt", "gear", "coupling")),
    (5, ("v-belt", "gear", "gear", "coupling")),
    (0, ("v-belt", "worm-1", "gear", "coupling")),
)
_MOTOR_SPEEDS = (1440, 2880)


class _Chain:
    """Adds sheets to `mechanism`. One that is there already is kept as it is."""

    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism = mechanism

    def add(self, name: str, sheet: str, /, **given: Typed | Source) -> str:
        sources = {key: str(value) for key, value in given.items() if isinstance(value, Source)}
        inputs = {key: value for key, value in given.items() if not isinstance(value, Source)}
        for old, saved in self.mechanism.sheets.items():
            if saved.sheet == sheet and saved.sources.items() & sources.items():
                return old
        name = free_name(self.mechanism, name)
        self.mechanism = with_sheet(self.mechanism, name, SavedSheet(sheet, inputs, sources))
        return name


def for_hinge(mechanism: Mechanism, point: str) -> Mechanism:
    """`mechanism` with sheets for the pin and the bearing of the hinge at `point`."""
    offers(mechanism, "hinges", point)
    chain, peak = _Chain(mechanism), Source("hinges", point, "peak_force")
    pin = chain.add(f"pin-{point}", "axle-journal", reaction=peak)
    force, speed = Source("hinges", point, "equivalent_force"), Source("hinges", point, "speed")
    bore = Source("sheets", pin, "diameter")
    chain.add(f"bearing-{point}", "rolling-bearing", radial_force=force, speed=speed, peak_load=peak, least_bore=bore)
    return chain.mechanism


def for_driver(mechanism: Mechanism, name: str) -> Mechanism:
    """`mechanism` with sheets for the drive of the driver `name`.

    The motor, belt and gears take the mean power, as they do when a flywheel evens out the cycle. The crankshaft,
    its key and its coupling take the peak torque. An engine has no motor, so it gets only those three.
    """
    offers(mechanism, "drivers", name)
    driver, chain = mechanism.drivers[name], _Chain(mechanism)
    if not driver.turns:
        raise NotApplicableError(tr("The driver “{name}” slides, so it has no motor shaft to size.", name=name))
    if not is_engine(analyse(mechanism), name):
        _transmission(chain, name, abs(driver.rpm or 0))
    peak = Source("drivers", name, "peak_torque")
    shaft = Source("sheets", chain.add("shaft", "shaft-torsion", torque=peak, series="bearing"), "diameter")
    chain.add("key", "key-parallel", torque=peak, diameter=shaft)
    chain.add("coupling", "coupling-rigid", torque=peak, diameter=shaft, kind="clamp", service_factor=1.0)
    return chain.mechanism


def _transmission(chain: _Chain, driver: str, rpm: float) -> None:
    direct = any(abs(rpm / speed - 1) <= 0.04 for speed in _MOTOR_SPEEDS)
    stages = ("coupling",) if direct else next(stages for slowest, stages in _LAYOUTS if rpm >= slowest)
    power, speed = Source("drivers", driver, "mean_power"), Source("drivers", driver, "speed")
    numbered = {f"stage{number}": stage for number, stage in enumerate(stages, 1)}
    motor = chain.add("motor", "drive-power", output_power=power, output_speed=speed, **numbered)
    for number, stage in enumerate(stages, 1):
        results = {"power": f"power{number - 1}", "speed": f"speed{number - 1}", "ratio": f"ratio{number}"}
        fed = {key: Source("sheets", motor, result) for key, result in results.items()}
        if stage == "v-belt":
            chain.add("belt", stage, duty="medium", **fed)
        elif stage == "flat-belt" and rpm < _MOTOR_SPEEDS[-1]:
            chain.add("belt", stage, load="slight", **fed)
        elif stage == "gear":
            chain.add("gears", "gear-strength", helix="10 °", **fed)
        elif stage == "worm-1":
            chain.add("worm", "worm-gear", **fed)
