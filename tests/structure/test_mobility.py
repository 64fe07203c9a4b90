from dataclasses import replace

import pytest

import mechsim
from mechsim.core.errors import LimitError, MobilityError
from mechsim.model import Driver, Mechanism, Slider
from mechsim.views.structure.tables import structure_notes
from tests import oddities, reference
from tests.mechanisms import four_bar, linkage

FOUR_BAR = {"O": 0, "A": 1j, "B": 3 + 2j, "C": 3}
LINKS = {"frame": "O C", "crank": "O A", "coupler": "A B", "rocker": "C B"}


def test_a_five_bar_with_one_motor_names_its_free_links():
    mechanism = reference.mechanism("five-bar")
    mechanism = replace(mechanism, drivers={"first": mechanism.drivers["first"]})
    found = mechsim.decompose(mechanism).freedom
    assert (found.mobility, found.missing, found.free) == (2, 1, ("right", "arm1", "arm2"))
    with pytest.raises(
        MobilityError, match=r"Links 2 \(right\), 3 \(arm1\) and 4 \(arm2\) are free.*One driver is missing"
    ):
        mechsim.solve(mechanism)


def test_a_dangling_link_is_the_only_free_one():
    structure = mechsim.decompose(linkage(FOUR_BAR | {"D": 5j}, **LINKS, tail="B D"))
    assert structure.problem == "Link 4 (tail) is free: pin it or add a driver. One driver is missing."
    assert structure.formula == "I(0,1) → II(2,3)"


def test_a_braced_four_bar_is_locked():
    mechanism = linkage(FOUR_BAR, **LINKS, brace="O B")
    structure = mechsim.decompose(mechanism)
    assert (structure.actual_mobility, set(structure.freedom.locked)) == (0, {"crank", "coupler", "rocker", "brace"})
    with pytest.raises(MobilityError, match="rigid structure"):
        mechsim.solve(mechanism)


def test_a_second_motor_on_a_four_bar_is_one_too_many():
    mechanism = linkage(FOUR_BAR, **LINKS, drivers={"other": Driver("rocker", "C", 10)})
    assert mechsim.decompose(mechanism).problem == "There is one driver too many."


def test_a_motor_too_many_in_one_loop_does_not_make_up_for_another_loop():
    mechanism = linkage(FOUR_BAR | {"D": 5j}, **LINKS, tail="B D", drivers={"other": Driver("rocker", "C", 10)})
    found = mechsim.decompose(mechanism).freedom
    assert (found.mobility, found.missing, found.excess, found.free) == (2, 1, 1, ("tail",))


def test_a_truss_on_the_frame_does_not_stop_the_rest():
    mechanism = linkage(FOUR_BAR | {"D": 1 - 2j}, **LINKS, left="O D", right="C D")
    structure = mechsim.decompose(mechanism)
    assert (structure.freedom.locked, structure.problem) == (("left", "right"), "")
    assert mechsim.solve(mechanism).jet("D")[0] == pytest.approx(1 - 2j)


def test_two_bars_in_line_between_pivots_only_tremble():
    mechanism = linkage({"O": 0, "A": 1, "C": 3}, frame="O C", crank="O A", bar="A C")
    assert mechsim.decompose(mechanism).actual_mobility == 0
    with pytest.raises(MobilityError, match="locked"):
        mechsim.solve(mechanism)


def test_a_third_crank_is_passive_only_while_it_is_parallel():
    mechanism = reference.mechanism("coupled-wheels")
    structure = mechsim.decompose(mechanism)
    assert (structure.passive_links, "passive constraints" in structure_notes(mechanism, structure)[0]) == (
        ("rear",),
        True,
    )
    bent = replace(mechanism, points={**mechanism.points, "O3": (0.61, 0.0)})
    assert mechsim.decompose(bent).actual_mobility == 0


def test_a_doubled_link_is_passive():
    mechanism = linkage(FOUR_BAR, **LINKS, twin="A B")
    structure = mechsim.decompose(mechanism)
    assert (structure.mobility, structure.actual_mobility) == (0, 1)
    assert mechsim.solve(mechanism).jet("B") == pytest.approx(mechsim.solve(linkage(FOUR_BAR, **LINKS)).jet("B"))


def test_an_elliptic_trammel_with_a_crank_has_a_passive_constraint():
    sliders = {"x": Slider("first", "frame", "B", angle=0), "y": Slider("second", "frame", "C", angle=90)}
    points = {"O": 0, "A": 3 + 4j, "B": 6, "C": 8j}
    mechanism = linkage(points, frame="O", crank="O A", bar="A B C", first="B", second="C", sliders=sliders)
    assert mechsim.decompose(mechanism).actual_mobility == 1
    assert mechsim.solve(mechanism).links["bar"].omega == pytest.approx(-6.283185307)


def test_a_rollers_spin_is_an_idle_freedom():
    slots = {"slot": Slider("roller", "lever", "A", along=("C", "T"))}
    points = {"O": 0, "A": 1, "C": -3j, "T": 2 + 3j}
    mechanism = linkage(points, frame="O C", crank="O A", roller="A", lever="C T", slots=slots)
    structure = mechsim.decompose(mechanism)
    assert (structure.mobility, structure.actual_mobility, structure.problem) == (2, 2, "")
    assert "Idle freedom" in structure_notes(mechanism, structure)[0]
    direct = linkage(
        points, frame="O C", crank="O A", lever="C T", slots={"slot": replace(slots["slot"], link="crank")}
    )
    assert mechsim.solve(mechanism).jet("T") == pytest.approx(mechsim.solve(direct).jet("T"))


def test_another_driver_gives_another_split():
    mechanism = reference.mechanism("triad")
    assert mechsim.decompose(mechanism).formula == "I(0,1) → III(2,3,4,5)"
    other = replace(mechanism, drivers={"motor": Driver("strut", "F", 10)})
    assert mechsim.decompose(other).formula == "I(0,4) → II(3,5) → II(1,2)"


def test_a_six_link_group_with_two_base_links_is_class_three_of_order_four():
    points = {
        "O": 0,
        "A": 0.1j,
        "B": 1 + 1j,
        "C": 2,
        "D": 2 + 2j,
        "E": 4 + 3j,
        "F": 4 + 1j,
        "P": 2 - 2j,
        "Q": 3 + 5j,
        "R": 6,
    }
    links = {"left": "B C D", "right": "D E F", "a": "A B", "b": "P C", "c": "Q E", "d": "R F"}
    (group,) = mechsim.decompose(linkage(points, frame="O P Q R", crank="O A", **links)).groups
    assert (group.assur_class, group.order) == (3, 4)


def test_nothing_and_no_driver_are_explained():
    assert mechsim.decompose(Mechanism()).problem == "There are no moving links yet."
    assert mechsim.decompose(replace(four_bar(1, 3, 2.5, 3), drivers={})).freedom.missing == 1


def test_a_group_past_the_limit_is_refused():
    points = {f"P{k}": complex(k, k % 2) for k in range(201)}
    with pytest.raises(LimitError, match="limit is 150"):
        mechsim.decompose(linkage(points, None, frame="P0", **{f"bar{k}": f"P{k} P{k + 1}" for k in range(200)}))


def test_a_group_that_begins_with_a_roller_is_in_the_formula():
    assert len(mechsim.decompose(oddities.roller_on_a_follower()).groups) == 1


def test_a_wedge_is_not_called_passive():
    assert mechsim.decompose(oddities.wedges()).passive_links == ()


@pytest.mark.parametrize(("angle", "mobility"), [(0, 1), (180, 1), (30, 0)])
def test_a_rams_second_guide_is_passive_while_it_is_parallel(angle, mobility):
    sliders = {"near": Slider("ram", "frame", "B", angle=0), "far": Slider("ram", "frame", "M", angle=angle)}
    points = {"O": 0, "A": 3 + 4j, "B": 20, "M": 30}
    structure = mechsim.decompose(linkage(points, frame="O", crank="O A", rod="A B", ram="B M", sliders=sliders))
    assert (structure.mobility, structure.actual_mobility, structure.passive_links) == (-1, mobility, ())
    assert [(group.links, group.kind) for group in structure.groups] == [(("rod", "ram"), "RRP")]


def test_a_chain_of_a_thousand_dyads_is_split_and_solved():
    mechanism = oddities.rockers(1000)
    structure = mechsim.decompose(mechanism)
    assert (len(structure.groups), structure.actual_mobility, structure.problem) == (1000, 1, "")
    assert mechsim.solve(mechanism, steps=360).reachable.all()
