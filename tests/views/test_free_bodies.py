"""Free bodies of links with higher pairs: their room and their titles."""

import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.drawing.layers import CONSTRUCTION, Look
from mechsim.drawing.primitives import bounds
from mechsim.drawing.scales import Projection
from mechsim.drawing.scheme import Scheme
from mechsim.views.kinetostatics.figures import snapshot_of
from mechsim.views.kinetostatics.free_body import body_box
from mechsim.views.request import Request


def test_a_group_of_one_link_is_called_a_link():
    snapshot = snapshot_of(analyse(mechsim.load("geneva-feed")), Request())
    assert [snapshot.body(block).title for block in snapshot.blocks] == ["Link 2 (table)", "Driving link 1 (crank)"]


@pytest.mark.parametrize("name", ["geneva-feed", "rack-table", "valve-train", "belt-arm", "link-motion"])
def test_a_free_body_takes_the_room_that_it_is_given(name):
    analysis = analyse(mechsim.load(name))
    scheme, snapshot = Scheme(analysis.geometry, analysis.sweep), snapshot_of(analysis, Request())
    for body in map(snapshot.body, snapshot.blocks):
        project = Projection.fitting(body_box(scheme, snapshot, body), 100, 100, rounded=False)
        items = scheme.draw(snapshot.pose, project, Look(body.block.links, drivers=False, loads=False)).items
        drawn = bounds(item for item in items if item.style != CONSTRUCTION)
        # Blocks and other signs of a fixed size may stand out by a centimetre.
        assert all(max(abs(corner.real), abs(corner.imag)) < 60 for corner in drawn), body.title
