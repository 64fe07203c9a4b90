"""Worked examples of shafts, bearings, couplings and half-shafts, each recomputed to six figures."""

import math

import pytest

from tests.worked import check, refused, warns


def test_twist_governs_a_heavy_shaft():
    check(
        "shaft-torsion",
        "torque=15kN·m allowable_shear=30 allowable_twist=0.005rad/m",
        "diameter_by_strength=135.721 diameter_by_twist=139.8 diameter=140",
    )


def test_a_fan_shaft_sized_by_the_rule_of_thumb_twists_too_much():
    check(
        "shaft-torsion",
        "power=5 speed=3000 length=200 diameter=15.4132 allowable_shear=22 allowable_twist=0.67",
        "torque=15.9155 diameter_by_power=15.4132 twist_angle=0.411444 twist=2.05722",
        fails="twist",
    )


def test_a_diameter_that_just_suffices_is_not_rounded_up_further():
    check("shaft-torsion", "torque=375 allowable_shear=15", "diameter=50")
    check("shaft-torsion", "torque=376 allowable_shear=15", "diameter=53")
    check("shaft-torsion", "torque=376 allowable_shear=15 series=bearing", "diameter=55")


@pytest.mark.parametrize("torque", ["torque=130", "torque1=130 torque2=-130"])
def test_countershaft_of_a_coaxial_reducer(torque):
    wheel = check("gear-forces", "torque=130 diameter=327", "tangential_force=795.107 radial_force=289.395").results
    pinion = check("gear-forces", "torque=130 diameter=67", "tangential_force=3880.6 radial_force=1412.42").results
    check(
        "shaft-bending-torsion",
        f"span=230 {torque} x1=50 x2=170 keyway1=yes keyway2=yes "
        f"force_y1={wheel['radial_force'].value} force_z1=-{wheel['tangential_force'].value} "
        f"force_y2={pinion['radial_force'].value} force_z2={pinion['tangential_force'].value}",
        "reaction_a_y=594.941 reaction_b_y=1106.88 reaction_a_z=390.072 reaction_b_z=2695.42 moment_y1=29.7471 "
        "moment_y2=66.4126 moment_z1=19.5036 moment_z2=161.725 moment1=35.5707 moment2=174.830 "
        "equivalent_moment1=134.779 equivalent_moment2=217.866 diameter_needed1=26.8024 diameter_needed2=31.4555 "
        "keyed_diameter1=27.8745 keyed_diameter2=32.7138 diameter1=28 diameter2=34 "
        "bearing_load_a=711.415 bearing_load_b=2913.84",
    )


def test_an_overhung_load_bends_the_shaft_most_at_the_bearing_on_either_side():
    check(
        "shaft-bending-torsion",
        "span=200 x1=300 force_y1=1000",
        "reaction_b_y=1500 reaction_a_y=-500 moment_b=100 moment1=0",
    )
    check("shaft-bending-torsion", "span=200 x1=-100 force_z1=1000", "reaction_a_z=1500 moment_a=100 moment1=0")


def test_a_couple_is_taken_on_its_worse_side_and_torques_must_balance():
    check("shaft-bending-torsion", "span=200 x1=50 couple_y1=40", "reaction_b_y=200 moment1=30")
    check("shaft-bending-torsion", "span=200 x1=50 torque1=40 x2=90 torque2=-30", fails="torque_balance")


def test_a_torque_that_ends_between_loads_is_checked_where_it_ends():
    given = "span=400 x1=300 force_y1=4000 torque=300 torque_from=0 torque_to=290 diameter=38"
    check("shaft-bending-torsion", given, f"equivalent_moment_e={math.hypot(290, 300)}", fails="stress_e")


@pytest.mark.parametrize(
    ("journal", "expected"),
    [
        ("diameter=20 length=35 reaction=1500 slope=2", (32.8125, 2.14286, 20.3622)),
        ("diameter=30 length=70 reaction=2000 slope=3", (25.9259, 0.952381, 61.0865)),
        ("diameter=40 length=85 reaction=3500 slope=5", (23.2422, 1.02941, 123.628)),
        ("diameter=50 length=100 reaction=6000 slope=4", (24, 1.2, 116.355)),
    ],
)
def test_end_journals(journal, expected):
    check("axle-journal", journal, "bending_stress={} pressure={} clearance_taken={}".format(*expected))


def test_fatigue_of_the_pinion_seat():
    check(
        "shaft-fatigue",
        "diameter=35 moment=174.83 torque=130 keyway=end-milled",
        "section_modulus=3566.39 polar_modulus=7775.63 bending_amplitude=49.0217 torsion_amplitude=8.35945 "
        "bending_notch=2.025 torsion_notch=1.875 bending_size_factor=0.8625 torsion_size_factor=0.7525 "
        "roughness_factor=1.125 bending_factor=2.47283 torsion_factor=2.61669 bending_safety=2.88726 "
        "torsion_safety=9.42038 safety=2.76051 static_safety=4.83",
    )


def test_fatigue_takes_the_worst_of_notches_that_coincide():
    seat = "diameter=50 moment=300 steel=45-hard"
    check("shaft-fatigue", f"{seat} keyway=disc-milled press_fit=yes", "bending_factor=4.45 torsion_factor=3.15")
    check(
        "shaft-fatigue",
        f"{seat} fillet_radius=1 shoulder=2.5 treatment=peened",
        "bending_notch=2.1 treatment_factor=1.7",
    )
    refused("shaft-fatigue", f"{seat} fillet_radius=5 shoulder=10", "0.01 to 0.03", "(bending_notch)")


def test_ball_bearing_209():
    bearing = "radial_force=3000 speed=60 rating=33200 static_rating=18600"
    check("rolling-bearing", bearing, "equivalent_load=3900 life_turns=616.908 life=171363")
    check("rolling-bearing", f"{bearing} axial_force=900", "e=0.249124 y=1.78613 equivalent_load=4273.77 life=130220")


def test_worm_shaft_on_tapered_rollers():
    check(
        "rolling-bearing",
        "kind=tapered-pair radial_force1=1600 radial_force2=1400 axial_force=3700 speed=940 required_life=15000 "
        "temperature=85 e=0.28 y=2.16 service_factor=1.2",
        "induced_thrust1=371.84 induced_thrust2=325.36 axial_force1=371.84 axial_force2=4071.84 "
        "equivalent_load1=1920 equivalent_load2=11226.2 rating_needed=84809.4",
    )


def test_slow_bearings_and_the_other_types():
    steady = "service_factor=1 rating=20000"
    check("rolling-bearing", f"{steady} radial_force=2000 speed=3", f"life={1e9 / 600}")
    assert (
        "life"
        not in check(
            "rolling-bearing", f"{steady} radial_force=2000 speed=0.5 static_rating=1900", fails="static_load"
        ).steps
    )
    check("rolling-bearing", f"{steady} kind=thrust axial_force=2000 speed=100 temperature=150", "equivalent_load=2200")
    check(
        "rolling-bearing",
        f"{steady} kind=tapered rows=2 e=0.3 radial_force=1000 axial_force=200 speed=9",
        "equivalent_load=1450",
    )


def test_the_lightest_ball_bearing_that_lasts_is_chosen():
    check("rolling-bearing", "radial_force=3000 speed=600 service_factor=1", "rating_needed=21341.4 bearing=6207")
    check("rolling-bearing", "radial_force=3000 speed=600 service_factor=1 least_bore=42", "bearing=6209")


def test_pinned_sleeve_and_split_clamp():
    check(
        "coupling-rigid",
        "torque=1029 pins=2 allowable_pin=140 service_factor=1",
        "diameter=70 pin_diameter_needed=8.17588",
    )
    check("coupling-rigid", "diameter=70 pins=2 allowable_pin=140 service_factor=1", "torque=1029")
    check(
        "coupling-rigid",
        "kind=clamp torque=375 service_factor=2 bolts=2 allowable_stress=180",
        "diameter=50 preload=23873.2 root_diameter_needed=14.8165 size=M18",
    )


@pytest.mark.parametrize(
    ("coupling", "size", "capacity"),
    [
        ("kind=spider outer_diameter=60 inner_diameter=20", "height=20", 17.3333),
        ("kind=oldham outer_diameter=100 inner_diameter=50 allowable_pressure=20", "height=10", 145.833),
        ("kind=gear pitch_diameter=100 allowable_pressure=15", "face_width=20", 1350),
        ("circle=100 pin_diameter=14", "bush_length=15", 63),
    ],
)
def test_flexible_coupling_capacity_and_its_inverse(coupling, size, capacity):
    check("coupling-flexible", f"{coupling} {size} service_factor=2", f"capacity={capacity}")
    check("coupling-flexible", f"{coupling} torque={capacity} service_factor=2", size)


def test_jaw_clutch_friction_discs_and_shear_pin():
    check(
        "clutch",
        "mean_diameter=80 width=10 height=10 jaws=5 allowable_pressure=45",
        "capacity=600 bending_stress=42.7449",
    )
    discs = "kind=discs outer_diameter=120 inner_diameter=40 friction=0.4 service_factor=1.6 torque=100"
    check("clutch", f"{discs} faces=1", "clamp_force=10000 pressure=0.994718", fails="pressure")
    check("clutch", discs, "faces=4")
    pin = "kind=shear-pin circle=100 shear_strength=60"
    check("clutch", f"{pin} torque=260", "pin_diameter_needed=10.5046 pin_diameter=10.5")
    check("clutch", f"{pin} working_torque=208 greatest_torque=250", "torque=260", fails="protects")


CAR = "axle_mass=800 height=550 track=1400 wheel_radius=300"
AXLE = f"{CAR} engine_torque=110 ratio=14 diameter=34 length=700"


def test_half_shafts_of_each_type():
    check(
        "half-shaft",
        f"{AXLE} offset=60",
        "traction_load=4708.8 traction_force=3767.04 torque=1270.5 spin_torque=1130.11 traction_stress=336.102 "
        "outer_load=7007.14 inner_load=840.857 outer_moment=1681.71 inner_moment=302.709 outer_stress=427.874 "
        "inner_stress=77.0172 obstacle_load=6867 obstacle_stress=104.829 twist_angle=4.85501 twist=6.93572",
    )
    quarter = f"{AXLE} offset=60 kind=three-quarter"
    check("half-shaft", f"{quarter} clamped=no support_distance=640 section_distance=600", "outer_stress=401.131")
    assert "outer_stress" not in check("half-shaft", quarter, "traction_stress=336.102").steps
    check("half-shaft", f"{AXLE} kind=fully-floating", "shear_stress=161.625")


def test_a_tall_vehicle_lifts_a_wheel_in_a_skid():
    calc = check("half-shaft", f"{AXLE} offset=60".replace("height=550", "height=900"), "outer_load=7848 inner_load=0")
    assert warns(calc, "lifts")


def test_wheel_bearing_loads():
    check(
        "half-shaft-bearings",
        f"{CAR} spacing=100 wheel_offset=40",
        "side_share=0.251696 outer_load=4700.01 inner_load=3147.99 outer_side_force=1182.97 inner_side_force=792.335 "
        "straight_radial1=2158.2 straight_radial2=1765.8 outer_radial1=5428.93 outer_radial2=-728.913 "
        "inner_radial1=-1117.81 inner_radial2=4265.8",
    )
    single = f"{CAR} layout=single support_distance=640 offset=60"
    check("half-shaft-bearings", single, "straight_radial=4291.88 outer_radial=4586.12 inner_radial=3814.52")


def test_wheel_bearing_lasts_by_the_mean_of_its_three_loads():
    power = 10 / 3
    mean = (0.9 * 4291.88**power + 0.05 * 4586.12**power + 0.05 * 3814.52**power) ** (1 / power)
    check(
        "half-shaft-bearings",
        f"{CAR} layout=single support_distance=640 offset=60 e=0.4 rating=20000 service_factor=1 required_distance=4e5",
        f"mean_load={mean} distance={math.tau * 300 * (20000 / mean) ** power}",
        fails="distance",
    )
