"""The laws of motion, against their published peaks."""

import numpy as np
import pytest

from mechsim.constraints.laws import LAWS, graph_factor
from mechsim.constraints.programme import Programme, check_phases
from mechsim.core.errors import ModelError
from mechsim.model.parts import Phase

U = np.linspace(0, 1, 40001)[:-1]
GRAPH = ((0, 0), (0.1, 1), (0.3, 1), (0.4, 0), (0.5, -1), (0.9, -1), (1, 0))
PEAKS = {
    "constant-velocity": (1, 0, 0),
    "parabolic": (2, 4, 0),
    "cubic": (1.5, 6, 12),
    "harmonic": (1.570796, 4.934802, 15.50314),
    "cycloidal": (2, 6.283185, 39.47842),
    "3-4-5": (1.875, 5.773503, 60),
    "4-5-6-7": (2.1875, 7.513188, 52.5),
    "modified-trapezoid": (2, 4.888124, 61.42597),
    "modified-sine": (1.759603, 5.527957, 69.46636),
}


@pytest.mark.parametrize("law", LAWS)
def test_each_law_has_its_published_peaks(law):
    assert abs(Programme([Phase(1, 1, law)])(U, 4)[1:]).max(axis=1) == pytest.approx(PEAKS[law], rel=1e-6, abs=1e-12)


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("ratio", [1, 2.5, 0.4])
def test_a_phase_goes_its_distance_with_the_derivatives_of_its_travel(law, ratio):
    motion, x = Programme([Phase(30), Phase(120, -20, law, ratio)]), np.linspace(31, 149, 50)
    assert motion(np.array([-5, 30, 150, 400]))[0] == pytest.approx([0, 0, -20, -20], abs=1e-12)
    assert (motion(x + 1e-4) - motion(x - 1e-4))[:2] / 2e-4 == pytest.approx(motion(x)[1:], abs=1e-8)


def test_a_ratio_is_that_of_the_second_peak_of_acceleration_to_the_first():
    acceleration = Programme([Phase(1, 1, "cycloidal", 3)])(U)[2]
    assert -acceleration.min() / acceleration.max() == pytest.approx(3)


def test_a_graph_is_balanced_and_scaled():
    motion = Programme([Phase(1, 1, graph=GRAPH)])
    assert graph_factor(GRAPH) == pytest.approx(0.6)
    assert motion(np.array([0.3, 0.6]))[:, 0] == pytest.approx([0.2111111, 1.666667, 6.666667], rel=1e-6)
    assert motion(U)[2].min() == pytest.approx(-4)


def test_a_motion_that_returns_repeats_and_tells_its_impacts():
    motion = Programme([Phase(90, 10, "constant-velocity"), Phase(90, -10, "harmonic")], 360)
    assert motion(np.array([45, 405, -315, 300]))[0] == pytest.approx([5, 5, 5, 0], abs=1e-12)
    assert [[at for at, _ in motion.jumps(order)] for order in (1, 2)] == [[0, 90], [90, 180]]


@pytest.mark.parametrize(
    ("phase", "cause"),
    [
        (Phase(90, 10), "needs a “law”"),
        (Phase(0, 10, "cubic"), "more than zero"),
        (Phase(90, 10, "cycloid"), "cycloidal"),
        (Phase(90, 10, graph=((0, 1), (1, 2))), "both signs"),
        (Phase(90, 10, graph=((0, -1), (1, 1))), "backwards"),
        (Phase(90, 10, graph=((0, 1), (90, -1))), "from 0 to 1"),
    ],
)
def test_a_faulty_phase_is_refused_with_the_cause(phase, cause):
    with pytest.raises(ModelError, match=cause):
        check_phases([phase], ())
