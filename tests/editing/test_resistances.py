"""Where a new resistance acts."""

import pytest

from mechsim import Slider
from mechsim.analysis import analyse
from mechsim.editing.resistances import own_resistance
from tests.mechanisms import linkage


@pytest.mark.parametrize("shape", [{"angle": 0}, {"center": "K"}])
def test_a_rod_is_resisted_at_its_pin_in_a_fixed_slot_and_not_at_the_crank(shape):
    points, slots = {"O": 0, "A": 0.2j, "B": 1, "K": 1 - 2j}, {"slot": Slider("rod", "frame", "B", **shape)}
    mechanism = linkage(points, frame="O K", crank="O A", rod="A B", slots=slots)
    loaded, ref = own_resistance(analyse(mechanism), mechanism, "rod")
    assert loaded.loads[ref.name].point == "B"
