import pickle
import warnings

import numpy as np
import pytest

import mechsim
from mechsim.files.reader import read_text
from tests.files.foreign import SLIDER_CRANK, project

OLD_PROJECT = """mechanism:
- {links: 'ground, crank', type: 0, x: 0, y: 0}
- {links: [crank, rod], type: 0, x: 0, y: 30}
- {links: 'ground,rod', type: 2, x: 40, y: 0, angle: 0}
input:
- {base: 0, drive: 1}
"""
ONE_LINE = '{input: [!!python/tuple [0, 1]], mechanism: "' + SLIDER_CRANK.replace("\n", "\\n") + '"}'
CRANK = "J[R, P[0, 30], L[ground, crank]], J[R, P[10, 30], L[crank, block]]"
LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize("text", [project(), OLD_PROJECT, ONE_LINE], ids=["block", "old", "one line"])
def test_each_form_of_a_project_gives_the_slider_crank(text):
    motion = mechsim.solve(read_text(text).mechanism, at=[0, 180])
    assert motion.points["P2"].position[:, 0] == pytest.approx([0.08, 0.02])


def test_an_expression_has_no_driver_and_says_so():
    mechanism, losses, _ = read_text("#[ two\nlines #]\n" + SLIDER_CRANK)
    assert (list(mechanism.links), mechanism.drivers) == (["frame", "crank", "rod"], {})
    assert any("add a driver" in loss for loss in losses)
    assert not read_text("M[]").mechanism.points


@pytest.mark.parametrize(
    "joints",
    ["J[RP, A[0], P[50, 30], L[block, ground]]", "J[P, P[20, 30], L[arm, block]], J[R, P[50, 30], L[arm, ground]]"],
)
def test_the_first_link_of_a_sliding_joint_carries_the_guide(joints):
    mechanism = read_text(project(f"M[{CRANK}, {joints}]")).mechanism
    turned = np.diff(mechsim.solve(mechanism, at=[0, 90]).links["block"].angle)
    assert np.tan(turned) == pytest.approx(-10 / 50)


def test_an_input_is_the_direction_to_its_own_joint():
    mechanism = read_text(
        project("M[J[R, P[0, 0], L[ground, a]], J[R, P[5, 0], L[a]], J[R, P[0, 5], L[a]]]", "[[0, 2]]")
    )
    assert mechsim.solve(mechanism.mechanism, at=[180]).points["P2"].position[0] == pytest.approx([-0.005, 0])


def test_a_slider_may_be_the_input():
    motion = mechsim.solve(read_text(project(inputs="[[2, 2]]")).mechanism, at=[5])
    assert motion.points["P2"].position[0] == pytest.approx([0.045, 0])


def test_load_warns_of_each_loss(tmp_path):
    more = "storage: {other: 'M[]'}\npath: {a: [[1, 2]]}\nbackground: {background: a.png}\nnovel: 1\n"
    (file := tmp_path / "mine.pyslvs").write_text(project(inputs="[[0, 1], [0, 7]]", more=more), encoding="utf-16")
    with pytest.warns(mechsim.LossWarning) as caught:
        assert mechsim.load(file).name == "mine"
    words = ["millimetres", "P0 to P7", "speeds", "Colors", "stored", "paths", "picture", "“novel”"]
    assert all(word in str(warning.message) for word, warning in zip(words, caught, strict=True))


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_a_pickle_is_refused_unread(tmp_path, protocol):
    class Trap:
        def __reduce__(self):
            return (tmp_path / "ran").touch, ()

    (file := tmp_path / "a.pyslvs").write_bytes(pickle.dumps({"mechanism": Trap()}, protocol))
    with pytest.raises(mechsim.InputError, match="Python pickle"):
        mechsim.load(file)
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (LAUGHS, "aliases"),
        ("mechanism: " + "[" * 100_000, "nested|nesting depth"),
        ("mechanism: &a [*a]", "recursive"),
        ("mechanism: !!python/object/apply:os.getcwd []\ninput: [1]", "two numbers of joints"),
        ("input: []\nmechanism: 'M[", "damaged in line"),
        ("just words", "not a Pyslvs project"),
        ("mechanism: [{x: 1, y: 2, type: 5}]", "type of 0, 1 or 2"),
        ("M[J[R, P[1, 2], L[a]],\n J[R, P[1, 1e999], L[a]]]", "Line 2, column 12 .* a number"),
        ("M[J[Q", "R / P / RP"),
        ("M[" + "[" * 100_000, "“J”"),
        ("M[] + print(1)", "the end of the text"),
    ],
    ids=range(11),
)
def test_a_bad_project_is_refused_with_the_cause(text, cause):
    with pytest.raises(mechsim.InputError, match=cause):
        read_text(text, "bad.pyslvs")


@pytest.mark.parametrize("name", ["mine.pyslvs", "mine.txt"])
def test_saving_never_replaces_a_foreign_file(tmp_path, name):
    (file := tmp_path / name).write_text(SLIDER_CRANK)
    with warnings.catch_warnings(action="ignore"), pytest.raises(mechsim.InputError, match=r"ends in \.toml"):
        mechsim.save(mechsim.load(file), file)
    assert file.read_text() == SLIDER_CRANK
