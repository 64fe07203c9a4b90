import random
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import mechsim
from mechsim.constraints.assembly import assemble
from mechsim.editing.clipboard import all_parts
from mechsim.editing.names import renamed
from mechsim.editing.scaling import scaled
from mechsim.kinematics import Solver
from mechsim.model import FRAME
from mechsim.model.mechanism import PAIR_TABLES
from tests.mechanisms import DYADS, build, builders, mechanisms, ordinary_positions

some = settings(max_examples=25)


def solver_of(mechanism):
    return Solver(assemble(mechanism))


def jets(motion, names):
    return np.array([motion.jet(name) for name in names])


def assert_same(got, wanted, tolerance=1e-7):
    """Positions, velocities and accelerations each agree to `tolerance` of the largest in that position."""
    assert (abs(got - wanted) <= tolerance * abs(wanted).max(axis=0)).all()


@settings(max_examples=60)
@given(builders())
def test_the_groups_found_are_those_attached(builder):
    structure = mechsim.decompose(builder.mechanism())
    classes = {"triad": 3, "class-four": 4}
    wanted = {frozenset(links): (classes.get(k, 2), k if k in DYADS else None) for k, links in builder.groups}
    assert {frozenset(group.links): (group.assur_class, group.kind) for group in structure.groups} == wanted
    assert (structure.mobility, structure.actual_mobility, structure.problem) == (1, 1, "")


@settings(max_examples=60)
@given(mechanisms())
@example(build(125, ["rack", "triad"]).mechanism())  # starts within the last step to a limit position
def test_links_keep_their_shape_and_sliders_their_lines(mechanism):
    motion = mechsim.solve(mechanism, steps=50)
    drawn = motion.geometry.points
    reach = max(abs(motion.jet(point)[0]).max() for point in drawn)
    for link in mechanism.links.values():
        for a, b in combinations(link.points, 2):
            assert abs(motion.jet(a)[0] - motion.jet(b)[0]) == pytest.approx(abs(drawn[a] - drawn[b]), abs=1e-9 * reach)
    for name, pair in mechanism.guided.items():
        from_line = motion.jet(pair.point)[0] - motion.jet_on(pair.guide, drawn[pair.point])[0]
        assert (from_line / (motion.sliders[name].direction @ [1, 1j])).imag == pytest.approx(0, abs=1e-9 * reach)


@settings(max_examples=60)
@given(mechanisms())
def test_derivatives_agree_with_finite_differences(mechanism):
    solver = solver_of(mechanism)
    at = np.array(ordinary_positions(solver))
    step = 2e-5 * min(solver.cycle.stop - solver.cycle.start, 360)
    seconds = step / (6 * mechanism.drivers["motor"].rpm)

    def table(motion):
        rows = [motion.jet(point) for point in mechanism.points]
        rows += [(link.angle, link.omega, link.epsilon) for link in motion.links.values()]
        rows += [(pair.travel, pair.velocity, pair.acceleration) for pair in motion.sliders.values()]
        return np.array(rows)

    far_back, back, here, ahead, far_ahead = (table(solver.at(at + k * step)) for k in range(-2, 3))
    differences = (8 * (ahead - back) - (far_ahead - far_back)) / (12 * seconds)
    assert_same(differences[:, :2], here[:, 1:], 1e-5)


@some
@given(mechanisms(), st.integers(0, 100))
def test_listing_order_and_names_do_not_matter(mechanism, seed):
    def shuffled(table):
        return dict(random.Random(seed).sample(list(table.items()), len(table)))

    def new(name):
        return name if name == FRAME else f"ж {name[::-1]}"

    other = renamed(mechanism, {ref: new(ref.name) for ref in all_parts(mechanism)})
    other = replace(other, **{table: shuffled(getattr(other, table)) for table in ("points", "links", *PAIR_TABLES)})
    first, second = solver_of(mechanism), solver_of(other)
    at = ordinary_positions(first)
    assert second.cycle.stop == pytest.approx(first.cycle.stop, abs=1e-6)
    assert_same(jets(second.at(at), map(new, mechanism.points)), jets(first.at(at), mechanism.points))


@some
@given(mechanisms(), st.sampled_from([("mm", 1e3, 1), ("in", 1 / 0.0254, 1), ("m", 1e-6, 1e-6), ("m", 1e3, 1e3)]))
def test_units_and_scale_do_not_matter(mechanism, change):
    unit, factor, growth = change
    points = mechanism.points
    first, second = solver_of(mechanism), solver_of(replace(scaled(mechanism, factor), unit=unit))
    at = ordinary_positions(first)
    assert second.cycle.stop == pytest.approx(first.cycle.stop, abs=1e-6)
    assert_same(jets(second.at(at), points) / growth, jets(first.at(at), points))


@some
@given(mechanisms())
def test_a_mirror_image_moves_as_the_mirror_image(mechanism):
    def flipped(curve):
        return tuple((x, -y) for x, y in curve)

    def mirror(cam):
        sense = 1 if mechanism.mount(cam).pair.table == "sliders" else -1
        motion = tuple(replace(phase, by=sense * phase.by) for phase in cam.motion)
        turning = {"motion": motion, "clockwise": bool(motion) and not cam.clockwise}
        return replace(cam, face=cam.face and -cam.face, profile=flipped(cam.profile), **turning)

    motor = mechanism.drivers["motor"]
    mirrored = replace(
        mechanism,
        points={name: (x, -y) for name, (x, y) in mechanism.points.items()},
        sliders={name: replace(pair, angle=-pair.angle) for name, pair in mechanism.sliders.items()},
        slots={k: replace(v, angle=v.angle and -v.angle, path=flipped(v.path)) for k, v in mechanism.slots.items()},
        cams={name: mirror(cam) for name, cam in mechanism.cams.items()},
        drivers={"motor": replace(motor, rpm=-motor.rpm)},
    )
    solver = solver_of(mechanism)
    at = np.array(ordinary_positions(solver))
    assert_same(
        jets(mechsim.solve(mirrored, at=360 - at), mechanism.points).conj(), jets(solver.at(at), mechanism.points)
    )


@some
@given(mechanisms(), st.sampled_from([3, 7, 360, 5000]))
def test_a_position_does_not_depend_on_the_others_asked_for(mechanism, steps):
    sweep = mechsim.solve(mechanism, steps=steps)
    index = steps // 2
    alone = mechsim.solve(mechanism, at=[sweep.at[index]])
    assert_same(jets(alone, mechanism.points), jets(sweep, mechanism.points)[..., [index]])
    for name, link in alone.links.items():
        assert link.angle[0] == pytest.approx(sweep.links[name].angle[index], abs=1e-8)


@some
@given(mechanisms(DYADS, 3))
def test_the_general_path_agrees_with_the_closed_forms(mechanism):
    closed = solver_of(mechanism)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("mechsim.kinematics.chain.DYADS", {})
        general = solver_of(mechanism)
    at = ordinary_positions(closed)
    assert_same(jets(general.at(at), mechanism.points), jets(closed.at(at), mechanism.points))
    assert general.cycle.ends == closed.cycle.ends
    for got, wanted, end in zip(general.cycle.reach, closed.cycle.reach, closed.cycle.ends or (), strict=False):
        assert np.radians(got - wanted) == pytest.approx(0, abs=1e-9 if end == "limit" else 1e-3)
