from dataclasses import replace

import pytest

import mechsim
from mechsim.model import Gear, Link, Load, Slider
from tests.mechanisms import linkage


def test_a_flywheel_behind_a_reducer_is_that_of_the_crank_reduced_to_the_motor():
    points, ratio = {"O": 0, "P": 0.05, "Q": 0.12, "A": 0.15 + 0.04j, "B": 0.4}, 73 / 19 * 68 / 17
    shared = {
        "crank": "Q A",
        "rod": "A B",
        "ram": "B",
        "sliders": {"ways": Slider("ram", "frame", "B", angle=0)},
        "loads": {"cut": Load("ram", "B", (2000, 0), when="opposing")},
    }
    gears = {
        "a": Gear(("pinion", "middle"), ("O", "P"), (19, 73)),
        "b": Gear(("middle", "crank"), ("P", "Q"), (17, 68)),
    }
    geared = linkage(points, "pinion O", 1450, frame="O P Q", pinion="O", middle="P", gears=gears, **shared)
    direct = linkage(points, "crank Q", 1450 / ratio, frame="O P Q", **shared)
    heavy = {"ram": Link(("B",), mass=25)}
    fast, slow = (mechsim.flywheel(replace(m, links={**m.links, **heavy}), 0.05) for m in (geared, direct))
    assert (fast.inertia * ratio**2, fast.driving_moment * ratio) == pytest.approx(
        (slow.inertia, slow.driving_moment), rel=1e-4
    )
