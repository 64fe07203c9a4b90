"""Belts and chains against closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest

import mechsim
from mechsim import Belt, Load
from mechsim.core.arrays import cross, dot
from mechsim.core.errors import ModelError
from tests.mechanisms import linkage

BELT = Belt(("small", "large"), ("O", "A"), radii=(0.1, 0.3))


def drive(moment=0.0, **changes):
    parts = {"belts": {"belt": replace(BELT, **changes)}, "loads": {"work": Load("large", moment=moment)}}
    return linkage({"O": 0, "A": 1}, "small O", frame="O A", small="O", large="A", **parts)


@pytest.mark.parametrize("crossed", [False, True])
@pytest.mark.parametrize("moment", [-60, 60])
def test_the_taut_strand_pulls_the_wheels_together(moment, crossed):
    mechanism, ratio = drive(moment, crossed=crossed), -3 if crossed else 3
    links, forces = mechsim.solve(mechanism, at=[40]).links, mechsim.forces(mechanism, at=[40])
    assert links["small"].omega / links["large"].omega == pytest.approx(ratio)
    assert forces.effort["motor"] == pytest.approx(-moment / ratio)
    small, large = (forces.reactions["belt"][link] for link in BELT.links)
    start, end, pull = complex(*small.point[0]), complex(*large.point[0]), small.vector[0]
    assert pull == pytest.approx(200 * (end - start) / abs(end - start))
    assert (abs(start), abs(end - 1), dot(start, pull), dot(end - 1, pull)) == pytest.approx((0.1, 0.3, 0, 0))
    assert (cross(end - 1, large.vector[0]), small.moment[0], large.moment[0]) == pytest.approx((-moment, 0, 0))


@pytest.mark.parametrize(("pitch", "radius"), [(0.02, 0.02 * 45 / math.tau), (None, 0.375)])
def test_a_chain_takes_its_ratio_from_the_teeth_and_its_pull_from_the_pitch(pitch, radius):
    forces = mechsim.forces(drive(-60, radii=None, teeth=(15, 45), pitch=pitch), at=[0])
    assert forces.effort["motor"] == pytest.approx(20)
    assert np.hypot(*forces.reactions["belt"]["large"].force[0]) == pytest.approx(60 / radius)


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"radii": None}, "belt", "no size"),
        ({"teeth": (10, 20)}, "teeth", "does not go with"),
        ({"radii": (0, 0.2)}, "radii", "more than zero"),
        ({"radii": (0.1, 1.2)}, "radii", "too large"),
        ({"radii": (0.5, 0.6), "crossed": True}, "radii", "too large"),
        ({"radii": None, "teeth": (10.5, 20)}, "teeth", "whole numbers"),
        ({"radii": None, "teeth": (10, 90), "pitch": 0.1}, "pitch", "too large"),
    ],
)
def test_a_belt_that_cannot_be_is_refused_with_the_cause(changes, key, words):
    with pytest.raises(ModelError, match=words) as caught:
        drive(**changes)
    assert caught.value.place[-1] == key
