from itertools import combinations

import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.constraints.pose import Pose
from mechsim.drawing.picking import pick
from mechsim.drawing.primitives import Circle, Text
from mechsim.drawing.scales import Projection, round_scale
from mechsim.drawing.scheme import Scheme
from mechsim.files import examples
from mechsim.model import Ref
from tests import reference


def drawn(mechanism, share=None):
    analysis = analyse(mechanism)
    scheme = Scheme(analysis.geometry, analysis.sweep)
    project = Projection.fitting(scheme.extent, 150, 120)
    pose = Pose.drawn(analysis.geometry) if share is None else analysis.sweep.pose(int(share * len(analysis.sweep)))
    return scheme.draw(pose, project).lettered(), pose, project


@pytest.mark.parametrize("name", examples.names())
def test_every_point_and_link_is_lettered_and_no_letters_overlap(name):
    mechanism = mechsim.load(name)
    wanted = {Ref("points", p) for p in mechanism.points} | {Ref("links", k) for k in mechanism.links if k != "frame"}
    for share in (0, 0.3, 0.7):
        texts = [item for item in drawn(mechanism, share)[0] if isinstance(item, Text)]
        assert wanted <= {text.ref for text in texts}
        assert not any(a.box.overlaps(b.box) for a, b in combinations(texts, 2))


def test_pitch_circles_touch():
    items, _, project = drawn(reference.mechanism("planetary"))
    radii = {
        round(item.radius * project.scale, 9)
        for item in items
        if isinstance(item, Circle) and item.ref.table == "gears"
    }
    assert radii == {0.02, 0.03, 0.08}


def test_a_click_finds_the_hinge_before_its_links_and_a_plate_by_its_inside():
    items, pose, project = drawn(reference.mechanism("crank-rocker"))
    a, b, p = (project(pose.points[name]) for name in "ABP")
    assert [pick(items, at) for at in (b, (a + b + p) / 3, 500)] == [Ref("points", "B"), Ref("links", "coupler"), None]


def test_scales_come_from_the_one_two_five_series():
    assert [round_scale(value) for value in (0.0011, 0.002, 0.21, 5.1, 0)] == [0.002, 0.002, 0.5, 10, 1]
