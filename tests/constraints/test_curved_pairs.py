"""Cams, curved slots and Geneva drives. The numbered vectors were found by contact on dense outlines."""

import cmath
import math
import re
from dataclasses import replace

import numpy as np
import pytest

import mechsim
from mechsim import Cam, Driver, Gear, Link, Load, Slider, Spring
from mechsim.analysis import analyse
from mechsim.constraints.checks import check
from mechsim.constraints.pairs import curved_pairs, pair_named
from mechsim.core.arrays import dot
from mechsim.core.errors import AssemblyError, ModelError
from mechsim.editing.clipboard import paste
from mechsim.editing.posing import placement_at, posed, settled
from mechsim.editing.removal import pruned
from mechsim.editing.scaling import in_unit
from mechsim.files import loads
from mechsim.kinematics.numbered_positions import numbered_positions
from mechsim.model import FRAME, Mechanism
from mechsim.model.parts import Phase
from mechsim.views.input_data import input_tables
from mechsim.views.notes import notes
from tests import reference
from tests.files.samples import CONTACTS, with_part
from tests.mechanisms import build, linkage

SHAFT = loads(CONTACTS)
AT = np.arange(3.3, 360, 17)
C4 = (Phase(100, 20, "modified-sine"), Phase(50), Phase(120, -20, "3-4-5"))
STEPS = (Phase(100, 10, "constant-velocity"), Phase(50), Phase(120, -10, "parabolic"))


def pushing(point, motion=(), rpm=60, **keys):
    """A cam about the origin under a follower that slides along +y, in mm."""
    sliders = {"guide": Slider("follower", FRAME, "B", angle=90)}
    cams = {"cam": Cam(("disc", "follower"), "O", "B", motion=motion, **keys)}
    links = {"frame": "O", "disc": "O M", "follower": "B"}
    return replace(
        linkage({"O": 0, "M": 10, "B": point}, "disc O", rpm, **links, sliders=sliders, cams=cams), unit="mm"
    )


def swinging(pivot, point, motion=(), **keys):
    cams = {"cam": Cam(("disc", "follower"), "O", "B", motion=motion, **keys)}
    links = {"frame": "O D", "disc": "O M", "follower": "D B"}
    return replace(linkage({"O": 0, "M": 10, "D": pivot, "B": point}, "disc O", **links, cams=cams), unit="mm")


def at_angle(mechanism, at):
    """The pressure angle in degrees, and in mm the radius of curvature and the contact in the cam's own axes."""
    motion = mechsim.solve(mechanism, at=[at])
    point = motion.poses.drawn_place("disc", pair_named(mechanism, "cam").contact(motion.poses).point)[0]
    cam = motion.cams["cam"]
    return math.degrees(cam.pressure_angle[0]), 1000 * cam.curvature_radius[0], 1000 * point


def jets(mechanism, at=AT, names=None):
    motion = mechsim.solve(mechanism, at=at)
    return np.array([motion.jet(name) for name in names or mechanism.points])


def jet_under(motion, link, places):
    """In each position, the motion of whichever point of `link` is at `places`."""
    drawn = motion.poses.drawn_place(link, places)
    return np.array([motion.jet_on(link, place)[:, index] for index, place in enumerate(drawn)]).T


def test_vector_c3_a_roller_on_an_arm_under_a_clockwise_cam():
    swing, start = math.degrees(80 / 150), math.acos((145**2 + 150**2 - 50**2) / (2 * 145 * 150))
    motion = Phase(120, -swing, "cycloidal", 3), Phase(30), Phase(180, swing, "parabolic", 2.5)
    arm = swinging(145, 145 - cmath.rect(150, -start), motion, roller=15, clockwise=True)
    assert at_angle(arm, -60) == pytest.approx((26.83345, 174.5019 - 15, -53.98266 + 31.98719j), rel=1e-6)


def test_vector_c4_a_sliding_roller_with_its_spring():
    valve = pushing(complex(6, math.sqrt(40**2 - 6**2)), C4, 450, roller=10)
    assert at_angle(valve, 40) == pytest.approx((15.58094, 59.18395 - 10, 30.09775 + 22.35610j), rel=1e-6)
    cam = mechsim.solve(valve, steps=36000).cams["cam"]
    greatest = np.degrees([cam.pressure_angle[:10000].max(), cam.pressure_angle[15000:].max()])
    assert (*greatest, 1000 * cam.curvature_radius.min()) == pytest.approx((16.16146, 26.30823, 26.38385), rel=1e-6)

    seat = (6, valve.points["B"][1] + 100)
    valve = replace(
        valve,
        points={**valve.points, "S": seat},
        links={**valve.links, FRAME: Link(("O", "S")), "follower": Link(("B",), mass=1.2)},
        springs={"spring": Spring((FRAME, "follower"), ("S", "B"), 4000, 115)},
    )
    forces = analyse(valve).cycle_forces(None)
    found = forces.reactions["cam"]["follower"].force[:, 1].min(), forces.magnitude("cam").max()
    assert (*found, abs(forces.effort["motor"]).max()) == pytest.approx((41.19027, 158.8570, 2.382574), rel=1e-4)
    for rpm, lost in ((537, False), (538.5, True)):
        told = notes(analyse(with_part(valve, "drivers", "motor", rpm=rpm)).cycle_forces(None))
        assert any("loses contact at" in note for note in told) == lost


def test_vector_c5_a_sliding_flat_face():
    motion = Phase(90, 25.4, "cycloidal"), Phase(90), Phase(90, -25.4, "cycloidal")
    assert at_angle(pushing(50j, motion, face=0), 30) == pytest.approx((0, 110.9807, 48.48850 + 35.47411j), rel=1e-6)
    least = mechsim.solve(pushing(48.07283j, motion, face=180), steps=36000).cams["cam"].curvature_radius.min()
    assert 1000 * least == pytest.approx(6.35, abs=1e-4)


def test_vector_c6_a_swinging_flat_face():
    start, motion = math.asin(0.35), (Phase(120, -15, "harmonic"), Phase(40), Phase(120, 15, "cycloidal"))
    arm = swinging(100, cmath.rect(45, math.pi / 2 - start), motion, face=-math.degrees(start))
    wanted = math.degrees(math.atan(10 / 75.52084)), 56.86115, 55.77258 - 0.9008018j
    assert at_angle(arm, 50) == pytest.approx(wanted, rel=1e-6)
    assert analyse(arm).doubts == []


def test_vector_c7_a_geneva_wheel():
    analysis = analyse(reference.mechanism("geneva"))
    wheel = analysis.solver.at([20, 0, 11.46375], analogs=True).links["wheel"]
    assert 90 - math.degrees(wheel.angle[0]) == pytest.approx(35.78291)
    assert -wheel.omega[:2] == pytest.approx([0.9613563, 2.414214])
    assert wheel.epsilon[[0, 2]] == pytest.approx([4.131797, 5.406981])
    assert (analysis.solver.cycle.stop, analysis.solver.cycle.closed, analysis.doubts) == (1440, True, [])


def test_a_held_geneva_wheel_takes_no_effort_and_the_forces_see_both_sides_of_its_entry():
    drive = replace(reference.mechanism("geneva"), loads={"brake": Load("wheel", moment=5)})
    held = mechsim.forces(drive, at=[100, 200])
    assert held.effort["motor"] == pytest.approx(0, abs=1e-12)
    assert held.magnitude("index") == pytest.approx(5 / 0.1)
    apart = analyse(drive).cycle_forces(None).at - 315
    assert -1e-3 < apart[apart < -1e-9].max() < 0 < apart[apart > 1e-9].min() < 1e-3


@pytest.mark.parametrize("follower", [{"roller": 0}, {"roller": 8}, {"face": 10}])
@pytest.mark.parametrize("sense", [1, -1])
def test_a_profile_through_the_points_of_a_cam_gives_its_motion(follower, sense):
    motion = Phase(170, -6, "4-5-6-7"), Phase(190, 6, "4-5-6-7")
    by_law = swinging(100 + 20j, 5 + 50j, motion, **follower)
    outline = pair_named(by_law, "cam").outline(analyse(by_law).geometry).line[:-1] * 1000
    points = tuple((at.real, at.imag) for at in outline[::2][::sense])
    by_points = swinging(100 + 20j, 5 + 50j, profile=points, **follower)
    got, wanted = jets(by_points), jets(by_law)
    assert (abs(got - wanted).max(axis=(0, 2)) < [1e-6, 1e-4, 1e-2] * abs(wanted).max(axis=(0, 2))).all()
    assert at_angle(by_points, 70) == pytest.approx(at_angle(by_law, 70), rel=2e-3)


def test_every_contact_has_no_normal_velocity_and_its_centers_of_curvature_keep_their_distance():
    analysis = analyse(SHAFT)
    motion = analysis.solver.at(AT, analogs=True)
    assert analysis.doubts == []
    for pair in curved_pairs(SHAFT):
        point, normal, (own, other) = pair.contact(motion.poses)
        first, second = pair.paired
        assert dot(normal, motion.velocity_at(first, point) - motion.velocity_at(second, point)) == pytest.approx(0)
        if np.all(other):
            ends = {first: point - normal / own, second: point + normal / other}
            a, b = (jet_under(motion, link, at) for link, at in ends.items())
            apart = b - a
            assert abs(apart[1]) ** 2 + dot(apart[0], apart[2]) == pytest.approx(0, abs=1e-9), pair.name


def test_friction_in_a_curved_slot_takes_the_power_that_the_driver_adds():
    loaded = replace(SHAFT, loads={"push": Load("tail", "E", (10, 40))})
    forces, free = (mechsim.forces(m, at=AT) for m in (loaded, with_part(loaded, "slots", "wave", friction=0)))
    assert forces.friction_loss.min() > 0
    assert (forces.effort["motor"] - free.effort["motor"]) * -math.tau == pytest.approx(forces.friction_loss)


def test_the_motion_ends_with_an_open_slot():
    short = with_part(SHAFT, "slots", "wave", path=((-70, 5), (-100, -2), (-130, 6)))
    solver = analyse(short).solver
    ends = solver.along([solver.cycle.start, solver.cycle.stop]).jet("E")[0]
    assert solver.cycle.ends == ("slot", "slot")
    assert ends == pytest.approx(-0.13 + 0.006j, abs=1e-9)
    loaded = replace(short, loads={"push": Load("tail", "E", (10, 40))})
    at_end, beside = (mechsim.forces(loaded, at=[solver.cycle.stop - back]) for back in (0, 1e-6))
    assert at_end.motion.jet("E") == pytest.approx(beside.motion.jet("E"), rel=1e-5)
    assert at_end.effort["motor"] == pytest.approx(beside.effort["motor"], rel=1e-5)


def test_a_pin_drawn_past_the_end_of_its_slot_is_told_so():
    short = with_part(SHAFT, "slots", "wave", path=((-91.1, 0), (-130, 6), (-170, 0)))
    with pytest.raises(AssemblyError, match="past the end of its slot"):
        mechsim.solve(short)


def test_a_pin_goes_round_a_closed_slot():
    ring = tuple((2 * math.cos(u), 1.5 * math.sin(u)) for u in np.linspace(0, math.tau, 13)[:-1])
    slots = {"ring": Slider("rod", FRAME, "B", path=(*ring, ring[0]), closed=True)}
    solver = analyse(
        linkage({"O": 0, "A": 0.8 + 0.9j, "B": 2.05}, frame="O", crank="O A", rod="A B", slots=slots)
    ).solver
    pin = solver.overview.jet("B")[0]
    assert (solver.cycle.closed, solver.turns) == (True, 1)
    assert (pin.real / 2) ** 2 + (pin.imag / 1.5) ** 2 == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize(
    "mechanism", [with_part(reference.mechanism("cam-lever"), "cams", "lobe", motion=STEPS), SHAFT]
)
def test_continuation_gets_across_the_jumps_of_a_law(mechanism, monkeypatch):
    closed, cycle = jets(mechanism), analyse(mechanism).solver.cycle
    monkeypatch.setattr("mechsim.kinematics.chain.DYADS", {})
    assert jets(mechanism) == pytest.approx(closed, abs=1e-9)
    monkeypatch.setattr("mechsim.kinematics.chain.Follower.fits", lambda geometry, block: False)
    solver = analyse(mechanism).solver
    assert solver.cycle == cycle
    assert np.array([solver.at(AT).jet(point) for point in mechanism.points]) == pytest.approx(closed, abs=1e-9)


def test_a_cam_that_turns_with_its_own_follower_gets_across_a_jump_of_the_jacobian():
    # The driver turns the cam against the follower, so neither can be solved before the other.
    arm = swinging(100, 50j, STEPS, roller=0)
    solver = analyse(replace(arm, drivers={"motor": Driver("disc", "O", 60, base="follower")})).solver
    motion = solver.at(AT)
    assert solver.cycle.closed
    assert jets(arm, np.degrees(motion.rotation("disc")))[:, 0] == pytest.approx(
        np.array([motion.jet(point)[0] for point in arm.points]), abs=1e-12
    )


def test_a_pin_keeps_its_branch_up_to_the_limit_of_the_link_before_it():
    solver = analyse(build(204, ["curved-slot", "curved-slot"]).mechanism()).solver
    turned = solver.along(solver.cycle.start + np.geomspace(1e-8, 0.1, 500)).rotation("L3")
    assert abs(np.diff(turned)).max() < 0.01


def test_a_cam_on_a_turning_arm_and_behind_gears_repeats_with_its_own_turn():
    motion = Phase(180, 0.2, "harmonic"), Phase(180, -0.2, "harmonic")
    train = linkage(
        {"O": 0, "M": 0.2, "P": 1, "Q": 1.1, "B": 1.5},
        "arm O",
        -30,
        frame="O",
        arm="O M P",
        planet="P Q",
        follower="B",
        gears={"mesh": Gear((FRAME, "planet"), ("O", "P"), (20, 40))},
        sliders={"guide": Slider("arm", "follower", "M", angle=0)},
        cams={"cam": Cam(("planet", "follower"), "P", "B", 0.05, motion=motion)},
    )
    solver, angle = analyse(train).solver, np.radians(AT)
    radius = 1.6 - 0.1 * np.cos(angle / 2), 0.05 * np.sin(angle / 2), 0.025 * np.cos(angle / 2)
    wanted = [radius[0], radius[1] + 1j * radius[0], radius[2] + 2j * radius[1] - radius[0]] * np.exp(1j * angle)
    assert solver.cycle.stop == 720
    assert solver.at(AT, analogs=True).jet("B") == pytest.approx(wanted)


def test_a_geneva_wheel_may_turn_a_cam():
    drive = reference.mechanism("geneva")
    drive = replace(
        drive,
        points={**drive.points, "B": (100, 60)},
        links={**drive.links, "follower": Link(("B",))},
        sliders={"guide": Slider("follower", FRAME, "B", angle=90)},
        cams={"cam": Cam(("wheel", "follower"), "K", "B", 5, motion=C4, clockwise=True)},
    )
    solver = analyse(drive).solver
    assert solver.cycle.stop == 1440
    assert solver.at([500, 1260]).sliders["guide"].travel == pytest.approx([0.02, 0])


def test_a_rough_sketch_is_assembled_onto_its_curves_and_they_turn_with_their_link():
    rough = with_part(SHAFT, "links", "shaft", lengths={("O", "A"): 30, ("O", "C"): 8, ("A", "C"): 23})
    geometry = analyse(rough).geometry
    pitch = pair_named(rough, "egg").pitch_curve(geometry)
    assert pitch.at(pitch.nearest(geometry.points["R"]))[0] == pytest.approx(geometry.points["R"], abs=1e-12)
    assert jets(settled(rough)) == pytest.approx(jets(rough), abs=1e-9)


def test_another_drawn_pose_unit_or_place_leaves_the_motion_as_it_is():
    wanted = jets(SHAFT)
    assert jets(posed(placement_at(analyse(SHAFT).solver, 130))) == pytest.approx(wanted, abs=1e-8)
    assert jets(in_unit(SHAFT, "in")) == pytest.approx(wanted, abs=1e-8)
    moved = jets(paste(Mechanism(unit="cm"), SHAFT, 50 + 20j)[0])
    assert moved[:, 1:] == pytest.approx(wanted[:, 1:], abs=1e-8)
    lever = reference.mechanism("cam-lever")
    assert in_unit(lever, "m").cams["lobe"].motion == lever.cams["lobe"].motion
    assert pruned(SHAFT) == SHAFT


PEANUT = ((50, 0), (30, 30), (0, 18), (-30, 30), (-50, 0), (-30, -30), (0, -35), (30, -30))
SHARP = (Phase(40, 20, "cycloidal"), Phase(40, -20, "cycloidal"))


@pytest.mark.parametrize(
    ("mechanism", "words"),
    [
        (pushing(40j, SHARP, roller=15), r"undercuts at 2\d\S*° … 3\d\S*°.* below \d"),
        (pushing(40j, STEPS, roller=5), "undercuts at 100° of"),
        (pushing(40j, STEPS, roller=5, clockwise=True), "undercuts at 100° of"),
        (pushing(90j, STEPS, face=0), "cannot be followed at 100° of"),
        (pushing(90j, STEPS, face=0, clockwise=True), "cannot be followed at 100° of"),
        (pushing(40j, SHARP, face=0), r"cannot be followed at 2\d\S*° … 3\d"),
        (pushing(5 + 15j, (Phase(180, -20, "harmonic"), Phase(180, 20, "harmonic")), roller=0), "at 12[01].*90°"),
        (pushing(32j, face=0, profile=PEANUT), r"hollow in the directions \d\d\S*° … 1\d\d"),
        (pushing(-60j, roller=25, profile=PEANUT), r"directions 7\d\S*° … 10\d.*does not fit"),
        (with_part(reference.mechanism("geneva"), "genevas", "index", slots=6), "only at 50 mm"),
    ],
)
def test_a_faulty_cam_says_so_with_the_angles(mechanism, words):
    assert re.search(words, " ".join(analyse(mechanism).doubts))


def test_a_flat_face_bridges_a_hollow():
    tappet = pushing(32j, face=0, profile=PEANUT)
    analysis = analyse(tappet)
    profile = pair_named(tappet, "cam").outline(analysis.geometry).line
    highest = (profile[:, None] * np.exp(1j * np.radians(AT))).imag.max(axis=0)
    assert analysis.solver.cycle.closed
    assert analysis.solver.at(AT).jet("B")[0].imag == pytest.approx(highest, rel=1e-4)


def test_hard_impacts_are_told_with_the_forces():
    told = notes(mechsim.forces(pushing(40j, STEPS, roller=0), at=AT))
    assert [note.split(" of ")[0] for note in told] == ["Hard impacts at 0° and 100°"]


@pytest.mark.parametrize(
    ("table", "name", "keys", "words"),
    [
        ("cams", "lobe", {"motion": C4[:2]}, "does not return .* 20,"),
        ("cams", "lobe", {"motion": (*C4, Phase(91))}, "fill 361°"),
        ("cams", "lobe", {"circle": "C"}, "exactly one"),
        ("cams", "lobe", {"roller": None}, "knife edge"),
        ("cams", "lobe", {"roller": 50}, "no size"),
        ("cams", "lobe", {"point": "A"}, "does not hold"),
        ("cams", "lobe", {"links": ("shaft", "rod"), "point": "D"}, "must slide on"),
        ("cams", "egg", {"profile": ((0, 0), (1, 1), (2, 2))}, "one line"),
        ("slots", "wave", {"path": ((0, 0), (1, 1), (1, 1))}, "Point 2 .* coincide"),
        ("slots", "arc", {"angle": 0}, "does not go with"),
        ("sliders", "up", {"center": "O"}, "straight"),
        ("genevas", "index", {"slots": 2}, "from 3"),
        ("drivers", "motor", {"link": None, "pivot": None, "rpm": None, "slider": "arc", "speed": 1}, "is curved"),
    ],
)
def test_a_faulty_description_is_refused_with_the_cause(table, name, keys, words):
    with pytest.raises(ModelError, match=words):
        check(with_part(SHAFT, table, name, **keys))


def test_the_input_data_list_the_pairs():
    tables = {table.title: table.rows for table in input_tables(analyse(SHAFT).geometry)}
    assert tables["Cams"][1][3:] == ["flat face", None, 37, None]
    assert tables["Geneva drives"][0][-2:] == [4, 30]
    assert [row[1] for row in tables["Motion given by the cam “lobe”"]] == [120, 30, 150]
    assert len(tables["Curved slots"]) == 2


@pytest.mark.parametrize("rpm", [30, -30])
def test_the_positions_of_a_geneva_drive_cover_one_turn_of_its_crank(rpm):
    drive = with_part(reference.mechanism("geneva"), "drivers", "motor", rpm=rpm)
    positions = numbered_positions(analyse(drive).solver, 12)
    assert [each.at for each in positions.all] == pytest.approx(np.arange(12) * rpm % 1440)
