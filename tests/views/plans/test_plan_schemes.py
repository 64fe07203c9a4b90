"""The scheme beside an exported plan can be read, and its arcs tell the truth. All is measured on the figure."""

import re
from functools import cache
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings

import mechsim
from mechsim.analysis import analyse
from mechsim.core.arrays import cross, dot
from mechsim.core.rich_text import to_plain
from mechsim.drawing.page_layout import fits_page
from mechsim.drawing.primitives import Box, Circle, Path, Text
from mechsim.drawing.scales import round_scale
from mechsim.drawing.symbols import HINGE_RADIUS
from mechsim.files import examples
from mechsim.model import FRAME
from mechsim.views.plans.plan_figure import plan_figure
from mechsim.views.request import Request
from tests.mechanisms import linkage, mechanisms, meet, ordinary_positions

NAMES = ["conveyor", *examples.names()]


def conveyor():
    """A long machine with a short clockwise crank, whose rocker is listed from its tip."""
    pivot, pin = 0.35 - 0.05j, 0.1j
    b = meet(pin, 0.38, pivot, 0.3)
    c = pivot + 1.4 * (b - pivot)
    d = complex(c.real + np.sqrt(0.9**2 - (c.imag - 0.28) ** 2), 0.28)
    points = {"O": 0, "Q": pivot, "A": pin, "B": b, "C": c, "D": d}
    links = {"frame": "O Q", "crank": "O A", "rod": "A B", "rocker": "C B Q", "link": "C D", "trough": "D"}
    return linkage(points, rpm=-70, sliders={"guide": mechsim.Slider("trough", FRAME, "D", angle=0)}, **links)


class Sheet:
    """The figure of a plan, with the way from its scheme back to the mechanism."""

    def __init__(self, analysis, at, order):
        self.analysis, self.at, self.order, self.motion = analysis, at, order, analysis.solver.along([at])
        self.figure = plan_figure(analysis, Request(at=at), order).figure
        self.texts = [item for item in self.figure.items if isinstance(item, Text)]
        (self.scale,) = (float(m[1]) for t in self.texts if (m := re.search(r"= (\S+) m/mm", to_plain(t.text))))
        hinge = next(i for i in self.figure.items if isinstance(i, Circle) and i.radius == HINGE_RADIUS)
        self.origin = self.place(hinge.ref.name) - hinge.center * self.scale

    def place(self, point):
        return complex(self.motion.jet(point)[0, 0])

    def arcs(self):
        """Each link that has an arc, with the arc's points in metres from its tail to its tip."""
        for item in self.figure.items:
            if (
                isinstance(item, Path)
                and item.style.color == "accent"
                and item.ref.table == "links"
                and not item.closed
            ):
                yield item.ref.name, self.origin + np.asarray(item.points) * self.scale

    def moving(self, link, place):
        """The velocity or acceleration of `link` at `place`."""
        point = self.analysis.mechanism.links[link].points[0]
        _, omega, epsilon = (value[0] for value in self.motion.spin(link))
        factor = 1j * omega if self.order == 1 else 1j * epsilon - omega**2
        return self.motion.jet(point)[self.order, 0] + factor * (place - self.place(point))

    def lengths(self):
        """The length in mm of each moving link that has any."""
        links = {name: link.points for name, link in self.analysis.mechanism.links.items() if name != FRAME}
        return {
            name: max(abs(self.place(a) - self.place(b)) for a, b in combinations(points, 2)) / self.scale
            for name, points in links.items()
            if len(points) > 1
        }


def sheets_of(analysis, count):
    return [Sheet(analysis, at, order) for at in ordinary_positions(analysis.solver, count) for order in (1, 2)]


@cache
def sheets(name):
    return sheets_of(analyse(conveyor() if name == "conveyor" else mechsim.load(name)), 7)


def check_arcs(sheet):
    for link, arc in sheet.arcs():
        before, middle, after = arc[5:8]
        assert dot(after - before, sheet.moving(link, middle)) > 0, link
        assert cross(middle - before, after - middle) * sheet.motion.spin(link)[sheet.order][0] > 0, link
        if len(points := sheet.analysis.mechanism.links[link].points) > 1:
            edges = [(sheet.place(a), sheet.place(b)) for a, b in combinations(points, 2)]
            assert any(cross(b - a, before - a) * cross(b - a, after - a) < 0 for a, b in edges), link


@pytest.mark.parametrize("name", NAMES)
def test_an_arc_curls_as_its_link_turns_and_crosses_it_as_it_moves(name):
    for sheet in sheets(name):
        check_arcs(sheet)


@settings(max_examples=25)
@given(mechanisms(most=3))
def test_so_it_does_in_any_mechanism(mechanism):
    for sheet in sheets_of(analyse(mechanism), 2):
        check_arcs(sheet)
        assert fits_page(sheet.figure)


@pytest.mark.parametrize("name", ["excavator", "tilter"])
def test_a_machine_at_rest_has_no_arcs(name):
    assert not list(Sheet(analyse(mechsim.load(name)), 0.0, 2).arcs())


def test_every_turning_link_of_the_conveyor_has_its_arc_and_the_crank_is_a_centimetre_long():
    for sheet in sheets("conveyor"):
        assert {link for link, _ in sheet.arcs()} == {"rod", "rocker", "link"}
        assert sheet.lengths()["crank"] == pytest.approx(10)


@pytest.mark.parametrize("name", NAMES)
def test_a_link_is_under_a_centimetre_only_if_a_larger_scheme_would_not_leave_room_for_the_plan(name):
    for sheet in sheets(name):
        if min(sheet.lengths().values()) < 10 - 1e-6:
            finer = Request(at=sheet.at, scales={"l": round_scale(sheet.scale / 2.5)})
            other = plan_figure(sheet.analysis, finer, sheet.order)
            box = Box.around(other.plan.images.values())
            cramped = max(box.width, box.height) / other.scale < max(60, 3.5 * len(other.plan.images))
            assert cramped or not fits_page(other.figure)


@pytest.mark.parametrize("name", NAMES)
def test_no_leader_goes_through_a_label(name):
    for sheet in sheets(name):
        leaders = [item for item in sheet.figure.items if isinstance(item, Path) and item.style[:2] == ("faint", 0.18)]
        along = np.concatenate([np.linspace(*leader.points, 40) for leader in leaders])
        for text in sheet.texts:
            low, high = text.box
            inside = (low.real < along.real) & (along.real < high.real)
            assert not (inside & (low.imag < along.imag) & (along.imag < high.imag)).any(), to_plain(text.text)
