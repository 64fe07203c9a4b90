"""What new kinds of pair rely on: a parameter of a pair's own, and rows that are functions."""

from dataclasses import fields

import numpy as np
import pytest

from mechsim.constraints.assembly import assemble
from mechsim.constraints.blocks import Block
from mechsim.constraints.drivers import DriverJoint
from mechsim.constraints.pairs import KINDS, Joint, Revolute
from mechsim.constraints.rows import Row
from mechsim.drawing.pair_signs import SIGNS
from mechsim.gui.editing import tools
from mechsim.kinematics.chain import StepChain
from mechsim.kinematics.drive import Drive
from mechsim.kinematics.exploration import Exploration
from mechsim.model import FRAME, Mechanism
from mechsim.model.mechanism import PAIR_TABLES, TABLES
from tests.mechanisms import linkage

S = np.linspace(-7, 7, 29)


def test_every_kind_of_pair_has_a_record_a_sign_and_a_tool():
    assert set(KINDS) == {"points", *PAIR_TABLES}
    assert set(SIGNS) == set(PAIR_TABLES)
    assert {
        getattr(tool, "makes", None) for tool in (*vars(tools).values(), *tools.WHEEL_TOOLS, *tools.CONTACT_TOOLS)
    } >= set(PAIR_TABLES) - {"sliders"}


def test_every_mapping_of_a_mechanism_is_declared_as_a_table():
    assert set(TABLES) == {each.name for each in fields(Mechanism) if isinstance(getattr(Mechanism(), each.name), dict)}


class SineWheels(Joint):
    """The second link turns by half the sine of the first one's rotation."""

    def rows(self, forms):
        def half_sine(angle):
            return -np.sin(angle) / 2, -np.cos(angle) / 2, np.sin(angle) / 2

        return [Row(angles=[(self.links[1], 1)], function=half_sine, argument=[(self.links[0], 1)])]


class PinOnEllipse(Joint):
    """The point `name` runs on the fixed ellipse (2 cos u, sin u), where u is the pair's parameter."""

    has_parameter = True

    def rows(self, forms):
        size, pin = forms.geometry.size, forms.point(self.links[0], self.name) - forms.at(FRAME, 0j)

        def x(u):
            return -2 * np.cos(u) / size, 2 * np.sin(u) / size, 2 * np.cos(u) / size

        def y(u):
            return -np.sin(u) / size, -np.cos(u) / size, np.sin(u) / size

        return [Row(way * forms.one, pin, function=part, argument=[(self, 1)]) for way, part in ((1, x), (1j, y))]


def chain_of(mechanism, *later):
    """The steps of a crank on O, and then of the blocks `later`."""
    geometry = assemble(mechanism)
    crank = Block(("crank",), (Revolute("O", (FRAME, "crank")), DriverJoint("motor", ("crank", FRAME))), (FRAME,), 0, 0)
    chain = StepChain(geometry, (crank, *later), Drive(geometry))
    assert Exploration(chain, chain.drive.span()).span.period == pytest.approx(2 * np.pi)
    return chain


def test_a_row_may_be_a_function_of_a_known_angle():
    mechanism = linkage({"O": 0, "A": 1, "C": 3, "B": 4}, frame="O C", crank="O A", wheel="C B")
    joints = (Revolute("C", (FRAME, "wheel")), SineWheels("law", ("crank", "wheel")))
    chain = chain_of(mechanism, Block(("wheel",), joints, (FRAME, "crank"), 0, 0))
    state = chain.evaluate(S, 3.0)
    _, omega, epsilon = state.bodies["wheel"].spin()
    assert state.angle("wheel") == pytest.approx(np.sin(S) / 2, abs=1e-12)
    assert omega == pytest.approx(1.5 * np.cos(S), abs=1e-12)
    assert epsilon == pytest.approx(-4.5 * np.sin(S), abs=1e-12)


def test_a_pair_may_add_an_unknown():
    # A rod of 1.5 from a crank of 1.2 reaches the ellipse all the way round, and goes round with it.
    a = 1.2 * np.exp(1j * np.arccos((1.2**2 + 2**2 - 1.5**2) / (2 * 1.2 * 2)))
    mechanism = linkage({"O": 0, "A": a, "B": 2}, frame="O", crank="O A", rod="A B")
    joints = (Revolute("A", ("crank", "rod")), PinOnEllipse("B", ("rod", FRAME)))
    chain = chain_of(mechanism, Block(("rod",), joints, ("crank", FRAME), 0, 0))
    before, here, after = (chain.evaluate(S + step, 1.0).points["B"] for step in (-1e-5, 0, 1e-5))
    assert (here[0].real / 2) ** 2 + here[0].imag ** 2 == pytest.approx(1, abs=1e-12)
    assert here[1:] == pytest.approx((after - before)[:2] / 2e-5, rel=1e-6, abs=1e-6)
