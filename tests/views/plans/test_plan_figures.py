"""The exported plans, measured as a teacher would: with a ruler and the printed scale factor."""

import re
from dataclasses import replace
from functools import cache
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.core.errors import InputError, MechanismError, MobilityError, NotApplicableError
from mechsim.core.rich_text import to_plain
from mechsim.drawing.blocks import PAGE_HEIGHT, PAGE_WIDTH
from mechsim.drawing.primitives import Arrow, Text
from mechsim.export.svg import svg
from mechsim.files import examples
from mechsim.views import view
from mechsim.views.plans.plan_figure import plan_figure
from mechsim.views.plans.steps import PlanPoint
from mechsim.views.request import Request
from tests import reference
from tests.mechanisms import four_bar, linkage

SVG = "{http://www.w3.org/2000/svg}"
VIEWS = {"velocity": "v", "acceleration": "a"}


@cache
def case(name):
    return analyse(reference.mechanism(name))


def measure(data, letter):
    """The tail and head of each named line, in printed mm with y up, and the printed scale factor."""
    root = ElementTree.fromstring(data)
    millimetre = float(root.get("width").removesuffix("mm")) / float(root.get("viewBox").split()[2])
    lines = {
        line.get("id"): [millimetre * complex(float(line.get(f"x{k}")), -float(line.get(f"y{k}"))) for k in "12"]
        for line in root.iter(f"{SVG}line")
    }
    texts = ("".join(group.itertext()).replace("\n", "") for group in root.iter(f"{SVG}g"))
    (scale,) = (float(found[1]) for text in texts if (found := re.match(rf"μ{letter}= (\S+) ", text)))
    return lines, scale


def texts_of(figure):
    return [item for item in figure.items if isinstance(item, Text)]


def overlapping(figure):
    boxes = [(text.text, text.box) for text in texts_of(figure)]
    return [(a, b) for (a, first), (b, second) in combinations(boxes, 2) if first.overlaps(second)]


@pytest.mark.parametrize("name", reference.NAMES)
@pytest.mark.parametrize("shown", VIEWS)
def test_a_ruler_on_the_svg_gives_the_reference_values(name, shown):
    values, letter, analysis = reference.values(name), VIEWS[shown], case(name)
    moving = [point for point, links in analysis.mechanism.holders.items() if "frame" not in links]
    for index, at in list(enumerate(reference.coordinates(name)))[::3]:
        lines, scale = measure(svg(view(shown).figure(analysis, Request(at=at))), letter)
        assert f"{scale:e}"[:8] in ("1.000000", "2.000000", "5.000000")
        wanted = {
            point: complex(own[f"{letter}x"][index], own[f"{letter}y"][index])
            for point, own in values["solve"]["points"].items()
        }
        pole = lines[f"{letter}_{moving[0]}"][0]
        for point in moving:
            assert lines[f"{letter}_{point}"] == pytest.approx([pole, pole + wanted[point] / scale], abs=1e-3)
        for end, start in ((end, start) for end in wanted for start in wanted if f"{letter}_{end}-{start}" in lines):
            ends = [pole + wanted[point] / scale for point in (start, end)]
            assert lines[f"{letter}_{end}-{start}"] == pytest.approx(ends, abs=1e-3)


def test_the_press_chains_coriolis_sliding_normal_and_tangential_parts_head_to_tail(run, tmp_path):
    values, path = reference.values("briquetting-press"), tmp_path / "plan.svg"
    points, lever = values["solve"]["points"], values["solve"]["links"]["lever"]
    at = f"--at={values['at'][2]}"
    assert run("export", reference.path("briquetting-press"), "--view", "acceleration", at, "-o", path).status == 0
    lines, scale = measure(path.read_bytes(), "a")
    a = {key: complex(points["A"][f"{key}x"][2], points["A"][f"{key}y"][2]) for key in ("", "v", "a")}
    omega, epsilon, arm = lever["omega"][2], lever["epsilon"][2], a[""]
    sliding = 1j * omega * arm - a["v"]
    pole, start = lines["a_A"]
    k, n = start + 2j * omega * sliding / scale, pole - omega**2 * arm / scale
    image = n + 1j * epsilon * arm / scale
    assert lines["ak_A.lever-A"] == pytest.approx([start, k], abs=1e-3)
    assert lines["ar_A.lever-A"] == pytest.approx([k, image], abs=1e-3)
    assert lines["an_A.lever-O3"] == pytest.approx([pole, n], abs=1e-3)
    assert lines["at_A.lever-O3"] == pytest.approx([n, image], abs=1e-3)
    assert lines["a_A.lever"] == pytest.approx([pole, image], abs=1e-3)


@pytest.mark.parametrize("name", examples.names())
def test_every_example_fits_a_page_with_closed_polygons_and_all_labels_apart(name):
    analysis = analyse(mechsim.load(name))
    for at in np.linspace(analysis.sweep.at[0], analysis.sweep.at[-1], 12, endpoint=not analysis.solver.cycle.closed):
        for order in (1, 2):
            drawn = plan_figure(analysis, Request(at=at), order)
            figure, plan = drawn.figure, drawn.plan
            assert figure.box.width <= PAGE_WIDTH
            assert figure.box.height <= PAGE_HEIGHT
            assert not overlapping(figure)
            lettered = {name for text in texts_of(figure) for name in text.text.split(", ")}
            shown = (node for node in plan.images if getattr(node, "link", "") != "frame")
            assert {plan.planner.letters.image(node) for node in shown} <= lettered
            arrows = {item.name: item for item in figure.items if isinstance(item, Arrow)}
            for vector in plan.arrows:
                ends = [plan.images[node] / drawn.scale for node in (vector.tail, vector.head)]
                assert [arrows[plan.name(vector)].tail, arrows[plan.name(vector)].head] == pytest.approx(ends, abs=1e-4)


def test_the_press_tells_coincident_points_apart_and_shares_the_label_of_the_pole():
    labels = {to_plain(text.text) for text in texts_of(view("velocity").figure(case("briquetting-press"), Request(60)))}
    assert {"p, o₁, o₃", "a₂", "a₃", "c", "d"} <= labels


def test_a_center_of_mass_has_its_image_in_the_middle_of_the_coupler():
    plan = plan_figure(case("compressor"), Request(at=40), 2).plan
    center, ends = PlanPoint("center", link="coupler"), [plan.images[PlanPoint("point", name)] for name in "AB"]
    assert to_plain(plan.planner.letters.image(center)) == "s₂"
    assert plan.images[center] == pytest.approx(sum(ends) / 2)


def test_chosen_scale_factors_are_printed_and_used():
    figure = view("velocity").figure(case("shaper"), Request(at=30, scales={"v": 0.025, "l": 0.004}))
    lines, scale = measure(svg(figure), "v")
    assert (scale, measure(svg(figure), "l")[1]) == (0.025, 0.004)
    assert abs(np.diff(lines["v_A"])[0]) == pytest.approx(np.pi * 100 / 30 * 0.12 / 0.025, abs=1e-3)


@pytest.mark.parametrize("scale", [0.0, -1.0, float("nan"), 1e-12])
@pytest.mark.parametrize(("shown", "index"), [("velocity", "v"), ("velocity", "l"), ("positions", "l")])
def test_an_impossible_scale_factor_is_refused(shown, index, scale):
    with pytest.raises(InputError, match="scale factor"):
        view(shown).figure(case("shaper"), Request(scales={index: scale}))


@pytest.mark.parametrize("shown", VIEWS)
def test_at_zero_speed_every_image_shares_the_pole(shown):
    mechanism = reference.mechanism("jansen-leg")
    still = analyse(replace(mechanism, drivers={"motor": replace(mechanism.drivers["motor"], rpm=0.0)}))
    figure = view(shown).figure(still, Request())
    assert not overlapping(figure)
    assert {row[-1] for row in view(shown).tables(still, Request())[0].rows} == {0.0}
    assert any("speed is zero" in getattr(block, "text", "") for block in view(shown).section(still, Request()))


def test_a_triple_rocker_has_no_plan_at_or_beyond_its_limit():
    analysis = case("triple-rocker")
    with pytest.raises(NotApplicableError, match="limit position"):
        view("velocity").figure(analysis, Request(at=analysis.solver.cycle.stop))
    with pytest.raises(MechanismError, match="180"):
        view("acceleration").figure(analysis, Request(at=180))


def test_a_mechanism_that_cannot_move_says_why():
    with pytest.raises(MobilityError):
        view("velocity").figure(analyse(replace(four_bar(1, 3, 3, 4), drivers={})), Request())


def test_awkward_point_names_stay_text_and_keep_distinct_images():
    points = {"p": 0, "a": 1j, "A": 3 + 3j, "<b>&{x}": 4, "N2": 1 + 3j, "π": 4 + 3j}
    analysis = analyse(linkage(points, "crank p", frame="p <b>&{x}", crank="p a", rod="a A N2", arm="<b>&{x} A π"))
    for order in (1, 2):
        drawn = plan_figure(analysis, Request(), order)
        images = [drawn.plan.planner.letters.image(node) for node in drawn.plan.images]
        assert len(set(images)) == len(images)
        assert "<b>&{x}" in "".join(ElementTree.fromstring(svg(drawn.figure)).itertext())
