"""Every sheet, by family. A new one is added to a family here."""

from mechsim.core.spelling import shorten, suggest
from mechsim.core.translation import phrase, tr
from mechsim.sizing.errors import SheetError
from mechsim.sizing.sheet import Sheet
from mechsim.sizing.sheets import (
    bearings,
    bolts,
    chain,
    clutches,
    couplings,
    drive,
    fatigue,
    flat_belt,
    gear_strength,
    gears,
    half_shafts,
    keys,
    loaded_shaft,
    open_gears,
    press_fit,
    rivets,
    shafts,
    splines,
    threads,
    v_belt,
    welds,
    wheel_bearings,
    worm,
)

FAMILIES: dict[str, tuple[Sheet, ...]] = {
    phrase("Joints of parts"): (
        rivets.rivet_joint,
        rivets.rivet_group,
        welds.weld_lap,
        welds.weld_tee,
        welds.weld_ring,
        threads.thread_torque,
        bolts.bolt_tension,
        bolts.bolt_group_shear,
        bolts.flange_bolts,
        keys.key_parallel,
        keys.key_woodruff,
        keys.key_taper,
        splines.spline,
        splines.pin_joint,
        press_fit.press_fit,
    ),
    phrase("Power transmission"): (
        drive.drive_power,
        flat_belt.flat_belt,
        v_belt.v_belt,
        chain.roller_chain,
        gears.gear_geometry,
        gears.gear_forces,
        gear_strength.gear_strength,
        open_gears.gear_open_bending,
        worm.worm_gear,
    ),
    phrase("Shafts, bearings and couplings"): (
        shafts.shaft_torsion,
        loaded_shaft.shaft_bending_torsion,
        shafts.axle_journal,
        fatigue.shaft_fatigue,
        bearings.rolling_bearing,
        couplings.coupling_rigid,
        couplings.coupling_flexible,
        clutches.clutch,
        half_shafts.half_shaft,
        wheel_bearings.half_shaft_bearings,
    ),
}
SHEETS = {sheet.id: sheet for family in FAMILIES.values() for sheet in family}


def find(key: str) -> Sheet:
    """The sheet with the id `key`."""
    if key not in SHEETS:
        raise SheetError(tr("There is no sheet “{name}”.", name=shorten(key)) + suggest(key, SHEETS))
    return SHEETS[key]
