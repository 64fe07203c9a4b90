"""Worked examples of joints, each recomputed to six figures, and the other ways of running each sheet."""

import math

import pytest

from tests.worked import check, refused, warns


def test_butt_joint_with_two_covers_needs_five_rivets():
    check(
        "rivet-joint",
        "force=320000 hole=23 planes=2 thickness=12 width=260 holes=2",
        "bearing_capacity=77280 shear_capacity=116333 count_needed=4.14079 count=5 shear_stress=77.0202 "
        "net_area=2568 tensile_stress=124.611 pitch=66 capacity=386400",
    )


def test_angle_on_a_gusset_is_governed_by_shear():
    check(
        "rivet-joint",
        "force=108000 thickness=8 steel=st3",
        "hole=17 rivet=16 shear_capacity=31777.2 bearing_capacity=43520 count_needed=3.39866 count=4",
    )


def test_too_few_rivets_fail_and_holes_may_not_eat_the_plate():
    check("rivet-joint", "force=108000 thickness=8 steel=st3 count=3", fails="shear_stress")
    refused("rivet-joint", "force=1000 thickness=8 width=30 holes=2", "Net area")


def test_lever_handle_on_two_rivets():
    check(
        "rivet-group",
        "x1=-40 x2=40 force_y=400 at_x=600 thickness=6",
        "fastener_load=3200 hole_by_shear=5.39468 hole_by_bearing=1.90476 hole=5.5",
    )


def test_fastener_load_does_not_depend_on_the_origin_or_on_how_the_pattern_is_given():
    check("rivet-group", "x1=60 y1=7 x2=140 y2=7 force_y=400 at_x=700 thickness=6", "fastener_load=3200")
    check("rivet-group", "pattern=grid columns=2 pitch_x=80 force_y=400 moment=240 thickness=6", "fastener_load=3200")
    check("rivet-group", "y1=-40 y2=40 force_x=-400 at_y=600 thickness=6", "fastener_load=3200")
    refused("rivet-group", "x1=5 x2=5 force_y=1 thickness=6", "two fasteners")


def test_lap_weld_length_and_plate_thickness():
    check(
        "weld-lap",
        "force=58000 width=80 allowable_stress=157",
        "thickness_needed=4.61783 thickness=5 leg=5 length_needed=175.918 length=176",
    )


def test_varying_load_lowers_the_allowables_of_fillet_butt_and_plate():
    check("weld-lap", "leg=5 length=200 load_ratio=-1", f"reduction=0.6 capacity={0.7 * 5 * 200 * 96 * 0.6}")
    check("weld-lap", "kind=butt width=80 thickness=5 load_ratio=-1", f"allowable_weld=108 capacity={400 * 160 / 2.2}")
    check("weld-lap", "kind=butt width=80 thickness=5 process=e34 sense=compression", "capacity=48000")


def test_weld_runs_are_neither_too_short_nor_too_long():
    check("weld-lap", "force=1000 leg=5", "length=60")
    check("weld-lap", "force=1000 leg=3 length=400 thickness=2", fails="longest_run leg")


def test_welded_cantilever_capacities():
    bar = "arm=600 depth=60 allowable_stress=140"
    check("weld-tee", f"{bar} leg=6", "allowable_shear=84 section_modulus=5040 area=504 capacity=705.502")
    check("weld-tee", f"{bar} kind=butt thickness=12", "capacity=1512")
    check("weld-tee", f"{bar} force=705", "leg=6")
    check("weld-tee", f"{bar} kind=butt force=1512", "thickness=12")


def test_ring_welds_of_a_flange_and_a_tube():
    check(
        "weld-ring",
        "kind=flange diameter=615 height=40 leg=7 force=287000 arm=44 process=e34",
        "section_modulus=261610 area=18934.4 moment_stress=48.2703 force_stress=15.1576 shear_stress=50.5942",
    )
    check(
        "weld-ring",
        "diameter=40 leg=5 moment=180 torque=220 process=e34",
        "allowable_shear=80 moment_stress=40.9256 torque_stress=25.0101 shear_stress=47.9625 leg_needed=2.99766",
    )


@pytest.mark.parametrize(
    ("thread", "tangent", "angle"),
    [
        ("diameter=60 pitch=5.5", 0.0310256, 1.77707),
        ("diameter=60 pitch=8 profile=trapezoidal", 0.0454728, 2.60361),
        ("diameter=60 pitch=8 profile=buttress", 0.047157, 2.6999),
        ("diameter=110 pitch=20 starts=3 profile=trapezoidal", 0.190986, 10.8125),
    ],
)
def test_lead_angles(thread, tangent, angle):
    check("thread-torque", thread, f"lead_tangent={tangent} lead_angle={angle}")


def test_m20_tightened_by_hand_and_the_inverse_problem():
    check(
        "thread-torque",
        "diameter=20 hand_force=160 wrench=280",
        "lead_angle=2.47962 friction_angle=9.82643 efficiency=0.198512 preload=11329.3 tensile_stress=48.2324 "
        "shear_stress=22.3607 equivalent_stress=61.8576 self_locking=yes",
    )
    check("thread-torque", "diameter=20 preload=11329.3", "torque=44.8")
    check("thread-torque", "diameter=20", "equivalent_stress=160")


def test_eye_bolt():
    given = "force=20000 case=loose allowable_stress=80"
    check("bolt-tension", given, "root_area_needed=250 root_area=292.361 size=M22")
    check("bolt-tension", f"{given} second_choice=no", "size=M24")


def test_studs_of_a_cover():
    check(
        "bolt-tension",
        "total_force=38000 size=M12 steel=45 case=preloaded preload_factor=2 load_share=0.45",
        "safety=4.4 allowable_stress=81.8182 design_factor=1.88 count_needed=10.8863 count=11",
    )


def test_a_joint_opens_with_too_little_preload():
    check("bolt-tension", "force=1000 case=preloaded preload_factor=0.9", fails="closed")


def test_a_force_beyond_the_largest_bolt_says_so():
    calc = check("bolt-tension", "force=1e6", "size=M60", fails="tensile_stress")
    assert warns(calc, "No size in the table passes")


def test_bracket_on_four_clearance_bolts():
    bracket = "x1=175 x2=-175 y3=175 y4=-175 force_y=1000 at_x=780 slip_margin=1.2"
    check(
        "bolt-group-shear",
        bracket,
        "fastener_load=1364.29 preload=10914.3 size=M22 tensile_stress=48.531 allowable_stress=59.5745",
    )
    check("bolt-group-shear", f"{bracket} size=M12", "allowable_stress=45.4545", fails="tensile_stress")


def test_flange_with_fitted_and_clearance_bolts():
    check(
        "flange-bolts",
        "circle=110 fit=mixed count=2 shank=11 yield_strength=220 clearance_count=2 preload=2400 slip_margin=1",
        "friction_capacity=39.6 shear_capacity=574.951 combined_capacity=614.551 capacity=574.951",
    )
    check("flange-bolts", "circle=110 count=2 size=M10 preload=2400 slip_margin=1 safety=3", "capacity=39.6")


def test_flange_coupling_for_40_kw():
    flange = "power=40 speed=100 circle=240 count=6"
    check(
        "flange-bolts",
        f"{flange} friction=0.2 slip_margin=1.2",
        "torque=3819.72 fastener_load=5305.16 preload=31831 size=M30",
    )
    check("flange-bolts", f"{flange} fit=fitted", "shank_needed=11.623 size=M12 shank=13")


def test_parallel_keys():
    check(
        "key-parallel",
        "power=28 speed=1460 diameter=38 width=12 height=8 length=70 contact_height=4.4",
        "torque=183.137 tangential_force=9638.8 hub_stress=37.7696 shaft_stress=46.1628 shear_stress=13.8489",
    )
    check(
        "key-parallel",
        "diameter=50 width=16 height=10 length=70 contact_height=4.7 allowable_shear=90",
        "bearing_capacity=951.75 shear_capacity=1944 capacity=951.75",
    )
    check("key-parallel", "torque=1500 diameter=50 width=16 height=10 length=150", "contact_height=4 hub_stress=111.94")


@pytest.mark.parametrize(("diameter", "width"), [(6, 2), (12.5, 5), (38, 10), (38.1, 12), (95, 25), (130, 32)])
def test_a_key_row_serves_shafts_up_to_its_last_diameter(diameter, width):
    check("key-parallel", f"torque=0.5 diameter={diameter}", f"width={width}")


def test_key_length_from_the_hub_and_beyond_the_table():
    check("key-parallel", "torque=100 diameter=40 hub_length=74", "length=63")
    assert warns(
        check("key-parallel", "torque=3000 diameter=40", "length=140", fails="hub_stress shaft_stress shear_stress"),
        "not enough",
    )
    refused("key-parallel", "torque=1 diameter=140", "from 6 to 130 mm", "(width)")
    check("key-parallel", "torque=9000 diameter=140 width=36 height=20 shaft_depth=12", "length=160")


def test_woodruff_keys():
    key = "width=8 contact_height=3.5"
    check(
        "key-woodruff",
        f"power=2.7 speed=735 diameter=30 length=31.4 {key}",
        "torque=35.079 shear_stress=9.30973 bearing_stress=21.2794",
    )
    second = f"torque=500 diameter=40 length=24.5 allowable_shear=90 {key}"
    check(
        "key-woodruff",
        f"{second} count=1",
        "bearing_capacity=257.25 shear_capacity=352.8",
        fails="bearing_stress shear_stress",
    )
    check("key-woodruff", second, "count=2 capacity=514.5")
    check(
        "key-woodruff",
        "torque=20 diameter=21 wall=8",
        f"width=5 length={2 * math.sqrt(9 * 13)} contact_height=2",
        fails="wall",
    )


def test_taper_key():
    check("key-taper", "torque=540 diameter=50 length=70 friction=0.17", "width=14 capacity=796.25")
    check("key-taper", "torque=540 diameter=50 friction=0.17", "length=50")


def test_splines_of_a_gearbox_shaft():
    shaft = "torque=400 length=55 duty=slides-unloaded allowable_bearing=30"
    check(
        "spline",
        f"{shaft} teeth=6 inner_diameter=28 outer_diameter=32",
        "bearing_stress=76.9601",
        fails="bearing_stress",
    )
    check("spline", f"{shaft} kind=involute module=2 teeth=16", "bearing_stress=23.6742")
    refused("spline", "torque=400 kind=involute module=2 teeth=16 duty=slides-loaded", "hardened")


def test_cross_axial_and_cantilever_pins():
    check(
        "pin-joint",
        "torque=230 diameter=40 yield_strength=304",
        "pin_diameter=10 shear_stress=73.2113 allowable_shear=76",
    )
    check(
        "pin-joint", "kind=axial torque=270 diameter=45 pin_diameter=12 length=50", "bearing_stress=40 shear_stress=20"
    )
    check(
        "pin-joint",
        "kind=cantilever force=200 arm=30 depth=10 pin_diameter=10",
        "bearing_stress=61.2 bending_stress=72",
    )
    refused("pin-joint", "torque=1 diameter=10 pin_diameter=10", "must be less than")


def test_gear_rim_pressed_on_cast_iron_slips():
    check(
        "press-fit",
        "torque=500 diameter=130 length=40 bore=50 outer_diameter=188 friction=0.085 inner_roughness=10 "
        "inner_material=cast-iron least_interference=25 greatest_interference=185 yield_strength=360 slip_margin=1",
        "pressure_needed=5.53968 inner_coefficient=1.09722 outer_coefficient=3.13257 elastic_interference=18.2681 "
        "interference_needed=37.8281 least_pressure=1.64965 slip_torque=148.894 greatest_pressure=50.1686 "
        "hoop_stress=142.106 equivalent_stress=192.275 safety=1.87232 pressing_force=69663.4",
        fails="least_interference",
    )
