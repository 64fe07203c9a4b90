"""Worked examples of drives, each recomputed to six figures, and the choice of sizes across the tables."""

import math

import pytest

from tests.worked import calculate, check, refused, warns


def test_motor_for_a_bevel_and_a_spur_stage():
    check(
        "drive-power",
        "output_power=5.5 stage1=open-bevel stage2=open-gear bearing_pairs=3",
        "efficiency=0.830188 motor_power_needed=6.62501 motor_power=7.5",
    )


def test_two_steep_open_stages_both_warn():
    calc = check(
        "drive-power",
        "output_speed=16 stage1=open-gear ratio1=12 pinion_teeth1=18 stage2=open-gear ratio2=15 pinion_teeth2=20",
        "ratio=180 motor_speed=2880 wheel_teeth1=216 wheel_teeth2=300",
    )
    assert len(calc.warnings) == 2


def test_an_idler_keeps_the_ratio_and_costs_a_mesh_and_bearings():
    given = "stage1=open-gear pinion_teeth1=20 wheel_teeth1=60 idlers1=1"
    check("drive-power", given, f"ratio=3 efficiency={(0.93 * 0.99) ** 2}")


def test_conveyor_power_arrives_at_the_last_shaft_and_a_reducer_is_split_by_the_rule():
    speed = 60000 * 1.2 / (math.pi * 400)
    slow = 0.88 * math.sqrt(1450 / speed)
    check(
        "drive-power",
        "pull=4000 belt_speed=1.2 drum=400 motor_speed=1450 stage1=gear stage2=gear",
        f"power2=4.8 speed2={speed} torque2=800 ratio2={slow}",
    )


def test_a_motor_too_weak_or_too_fast_fails():
    check(
        "drive-power",
        "output_power=5 output_speed=100 motor_power=4 motor_speed=1000 stage1=gear ratio1=5",
        fails="motor_power ratio_error",
    )


FLAT = "power=4.5 speed=730 ratio=2 duty_factor=0.8 service_life=8000 base_load=8.7 centre_distance=1400"


def test_flat_belt_of_85_mm_just_misses():
    check(
        "flat-belt",
        f"{FLAT} width=85",
        "angular_speed=76.4454 least_pulley=202.282 greatest_pulley=237.292 driving_pulley=200 driven_pulley=400 "
        "bend_ratio=44.4444 wrap_angle=171.815 length=3749.62 belt_speed=7.64454 passes=2.03875 "
        "tangential_force=588.655 wrap_factor=0.975445 speed_factor=1.01662 allowable_load=6.90196 "
        "width_needed=85.2881 pretension=573.75 shaft_load=1144.57 pretension_stress=1.5 useful_stress=1.53897 "
        "bending_stress=6.75 centrifugal_stress=0.0672049 greatest_stress=9.08669 life=237.305 belts_used=34",
        fails="useful_load",
    )
    check("flat-belt", FLAT, "width=90 pretension=607.5 shaft_load=1211.9 greatest_stress=9.04394 life=244.115")


GIVEN = ["power", "speed", "ratio", "service_life"]
FOUND = ["plies", "driving_pulley", "driven_pulley", "length", "tangential_force", "width_needed", "width"]
FOUND += ["shaft_load", "greatest_stress", "life"]
VARIANTS = """\
4.5 500 1 5000 3 225 225 2956.86 763.944 106.968 125 1687.5 8.21896 266.093
5.5 730 2 6000 3 225 450 4442.79 639.527 93.0719 100 1347 8.29564 431.674
6 800 3 7000 3 225 710 6168.85 636.62 94.4291 100 1342.74 8.30951 649.782
4 950 1 8000 3 180 180 2365.49 446.751 63.6831 70 945 9.80132 48.6939
5 820 2 9000 3 200 400 3949.14 582.274 84.7323 85 1144.95 9.09594 221.146
8 900 3 10000 3 225 710 6168.85 754.512 112.978 125 1678.43 8.29996 581.581
7.5 1000 1 5000 3 225 225 2956.86 636.62 92.91 100 1350 8.36697 119.536
10 1100 2 6000 3 225 450 4442.79 771.66 116.641 125 1683.75 8.37905 269.785
11 1200 3 7000 4 225 710 6168.85 778.091 90.5644 100 1790.32 10.3782 114.126
8 800 1 8000 3 250 250 3285.4 763.944 110.188 125 1687.5 7.70517 244.974
5 750 2 9000 3 200 400 3949.14 636.62 92.2008 100 1347 9.02829 252.862
6.5 900 1 5000 3 225 225 2956.86 613.041 88.5204 90 1215 8.38613 131.007
7.5 1000 2 8000 3 225 450 4442.79 636.62 95.0893 100 1347 8.36697 299.344
10 750 3 9000 3 250 710 6330.01 1018.59 151.116 200 2687.61 7.57672 1079.25
"""


@pytest.mark.parametrize("row", VARIANTS.splitlines())
def test_flat_belt_exercises(row):
    pairs = [f"{name}={value}" for name, value in zip(GIVEN + FOUND, row.split(), strict=True)]
    check("flat-belt", " ".join(["load=slight", *pairs[:4]]), " ".join(pairs[4:]))


@pytest.mark.parametrize("power", [2, 2.9, 3, 10, 20])
@pytest.mark.parametrize("speed", [500, 1450, 3000])
def test_flat_belt_choices_pass_across_the_span(power, speed):
    check("flat-belt", f"power={power} speed={speed} ratio=2")


def test_flat_belt_beyond_the_widest_is_refused():
    refused("flat-belt", "power=40 speed=300 ratio=1.5 load=shock shifts=3", "250 mm", "(width)")


def test_v_belt_whose_ratio_falls_between_pulleys():
    check(
        "v-belt",
        "power=7.5 speed=970 ratio=3 section=B driving_pulley=180 duty=medium centre_distance=600",
        "driven_pulley=560 actual_ratio=3.14254 length_needed=2422.56 length=2500 actual_distance=640.63 "
        "wrap_angle=145.495 belt_speed=9.14203 passes=3.65681 rated_power=3.7268 length_factor=1.03 "
        "wrap_factor=0.906485 belts_needed=2.49572 belts=3 pretension=279.44 shaft_load=1601.2",
        fails="ratio_error",
    )


def test_v_belt_of_a_pump():
    check(
        "v-belt",
        "power=1.5 speed=935 ratio=2 shifts=2 centre_distance=320",
        "section=A driving_pulley=100 driven_pulley=200 actual_ratio=2.0202 length_needed=1119.05 length=1120 "
        "actual_distance=320.48 wrap_angle=162.049 belt_speed=4.89565 passes=4.37111 rated_power=1.0464 "
        "length_factor=0.9144 wrap_factor=0.955121 belts_needed=1.90049 belts=2 pretension=138.682 shaft_load=547.936",
    )


@pytest.mark.parametrize("power", [0.5, 4, 11])
@pytest.mark.parametrize("speed", [400, 1450, 2000])
@pytest.mark.parametrize("ratio", [1.25, 2.5, 4])
def test_v_belt_choice_passes_with_the_fewest_belts(power, speed, ratio):
    given = f"power={power} speed={speed} ratio={ratio}"
    found = check("v-belt", given).results
    if (belts := found["belts"].value) > 1:
        same = f"section={found['section'].value} driving_pulley={found['driving_pulley'].value}"
        check("v-belt", f"{given} {same} belts={belts - 1}", fails="belts")


def test_v_belt_beyond_its_table_asks_for_the_rating():
    refused("v-belt", "power=3 speed=2900 ratio=2", "from 400 to 2000 rpm", "(rated_power)")
    refused("v-belt", "power=30 speed=970 ratio=2 section=C", "no ratings")
    check("v-belt", "power=30 speed=970 ratio=2 driving_pulley=250 rated_power=8", "section=C belts=5")


def test_fast_roller_chain_fails_only_on_speed():
    given = (
        "power=2.8 speed=1420 driven_speed=450 driving_teeth=23 pitch=12.7 breaking_load=18000 mass=0.71 "
        "centre_distance=600 shift_factor=1.25 allowable_pressure=19.6 required_safety=12.5"
    )
    check(
        "roller-chain",
        f"{given} joint_area=(7.75+3.55)*4.45",
        "ratio=3.15556 driven_teeth=73 greatest_pitch=13.2487 chain_speed=6.91303 greatest_speed=9.82392 "
        "tangential_force=405.032 shaft_load=465.787 links_needed=143.829 links=144 actual_distance=601.104 "
        "service_factor=1.875 joint_area=50.285 impacts=15.1204 pressure=15.1026 centrifugal_force=33.9309 "
        "sag_force=25.1205 safety=38.7861 driving_diameter=93.2681 driven_diameter=295.196",
        fails="speed",
    )
    check("roller-chain", given, "joint_area=39.6 pressure=19.1777", fails="speed")


def test_roller_chain_geometry_from_its_links():
    calc = check(
        "roller-chain",
        "driving_teeth=23 driven_teeth=75 pitch=15.875 links=129 speed=6.28*60000/(23*15.875)",
        "actual_distance=621.104 driving_diameter=116.585 driven_diameter=379.099 impacts=12.2664",
        fails="speed",
    )
    assert warns(calc, "offset link")


def test_roller_chain_takes_the_finest_pitch_that_passes_and_interpolates_its_allowables():
    given = "power=4 speed=400 ratio=3"
    check("roller-chain", given, "pitch=19.05 strands=1 driving_teeth=23 allowable_pressure=20 required_safety=8.9")
    check("roller-chain", f"{given} pitch=15.875 strands=1", fails="pressure")
    check("roller-chain", "power=0.2 speed=20 ratio=2 pitch=25.4", "allowable_pressure=36 required_safety=7.3")
    refused("roller-chain", "power=4 speed=900 ratio=3", "750 rpm", "(allowable_pressure)")


def test_gear_pairs_from_measurements():
    check(
        "gear-geometry",
        "tooth_depth=6.75 ratio=2 centre_distance=112.5",
        "module=3 pinion_teeth=25 wheel_teeth=50 contact_ratio=1.68316 pinion_diameter=75 wheel_diameter=150 "
        "pinion_tip=81 wheel_tip=156 pinion_root=67.5 wheel_root=142.5",
    )
    check(
        "gear-geometry",
        "tooth_depth=4.5 ratio=1.4 centre_distance=60.74 helix=9",
        "module=2 pinion_teeth=25 wheel_teeth=35 actual_distance=60.7479 contact_ratio=1.62186 pinion_diameter=50.6233 "
        "wheel_diameter=70.8726 pinion_tip=54.6233 wheel_tip=74.8726 pinion_root=45.6233 wheel_root=65.8726",
    )


def test_a_small_spur_pinion_is_undercut_but_a_helical_one_is_not():
    check("gear-geometry", "module=2 pinion_teeth=15 wheel_teeth=40", fails="undercut")
    assert warns(check("gear-geometry", "module=2 pinion_teeth=15 ratio=3 helix=20 face_width=10"), "overlap")


def test_forces_in_spur_and_helical_meshes():
    check(
        "gear-forces",
        "torque=50 diameter=20",
        "tangential_force=5000 radial_force=1819.85 axial_force=0 normal_force=5320.89",
    )
    check(
        "gear-forces", "torque=50 diameter=20 helix=8", "radial_force=1837.74 axial_force=702.704 normal_force=5373.18"
    )


def test_allowables_of_gear_steels():
    check("gear-strength", "torque=40 ratio=2 hardness=240", "allowable_contact=500 allowable_bending=246.857")
    hard = "torque=40 ratio=2 treatment=hardened hardness=48"
    check("gear-strength", f"{hard} allowable_bending=310", "allowable_contact=846.667 wheel_allowable_bending=310")
    check(
        "gear-strength",
        f"{hard} allowable_bending=310 wheel_treatment=tempered wheel_hardness=300",
        "allowable_contact=609.091",
    )
    refused("gear-strength", hard, "(allowable_bending)")


def test_helical_pair_for_40_newton_metres():
    check(
        "gear-strength",
        "torque=40 ratio=2 allowable_contact=450 helix=10",
        "centre_distance_needed=82.256 centre_distance=90 module=1.5 face_width=36 pinion_teeth=39 wheel_teeth=79 "
        "actual_helix=10.4753 pinion_diameter=59.4915 tangential_force=1344.73 contact_ratio=1.72289 "
        "overlap_ratio=1.38894 zone_factor=2.46035 contact_sharing=0.761853 contact_stress=377.814 "
        "pinion_stress=65.0286 wheel_stress=62.2342",
    )


@pytest.mark.parametrize("torque", [1, 30, 900])
@pytest.mark.parametrize("ratio", [1, 3.15, 8])
@pytest.mark.parametrize("helix", [0, 12])
def test_chosen_gears_pass_and_fit_their_centre_distance(torque, ratio, helix):
    found = check("gear-strength", f"torque={torque} ratio={ratio} helix={helix}").results
    assert found["actual_distance"].value == pytest.approx(found["centre_distance"].value)


def test_gears_beyond_the_series_are_refused_until_a_distance_is_given():
    refused("gear-strength", "torque=10000 ratio=8", "500 mm", "(centre_distance)")
    check("gear-strength", "torque=10000 ratio=8 centre_distance=1080")


def test_open_steel_pinion_and_laminate_wheel():
    check(
        "gear-open-bending",
        "teeth=26 module=8 face_width=90 ultimate_strength=880 form_factor=0.404",
        "endurance=398 allowable_bending=177.679 capacity=3583.36",
    )
    check(
        "gear-open-bending",
        "material=laminate torque=30 teeth=100 speed=100 service_life=1500 form_factor=pi*0.163 width_ratio=8",
        "life_factor=1.01772 allowable_bending=41.2175 module_needed=1.85626 module=2",
    )


def test_worm_sized_from_the_wheel_torque():
    calc = check(
        "worm-gear",
        "wheel_torque=1150 ratio=21 diameter_factor=8 allowable_contact=200 load_factor=2",
        "wheel_teeth=42 centre_distance_needed=245.073 module_needed=9.80293 module=10 centre_distance=250",
    )
    assert warns(calc, "0.212")


def test_worm_for_7_kw():
    check(
        "worm-gear",
        "power=7 speed=105rad/s ratio=21 allowable_bending=35",
        "starts=2 wheel_teeth=42 diameter_factor=10 centre_distance_needed=221.103 module=10 centre_distance=260 "
        "worm_diameter=100 wheel_diameter=420 worm_length=135.2 wheel_width=90 lead_angle=11.3099 "
        "sliding_speed=5.35397 friction_angle=1.18289 efficiency=0.857543 wheel_torque=1200.56 wheel_force=5716.95 "
        "worm_force=1333.33 radial_force=2080.8 contact_stress=131.563 bending_stress=7.41406 temperature=69.1716",
    )


def test_a_worm_rim_weakens_with_its_actual_sliding_speed():
    found = calculate("worm-gear", "power=2 speed=950 ratio=20 rim=aluminium-bronze").results
    assert found["allowable_contact"].value == pytest.approx(300 - 25 * found["sliding_speed"].value)
    refused("worm-gear", "power=0.1 speed=20 ratio=40", "(friction_angle)")
