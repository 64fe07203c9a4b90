import cmath
import math
from dataclasses import replace

import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.model import Slider
from mechsim.views.structure.analysed import AnalysedStructure
from tests.oddities import oddities


def roles(mechanism):
    found = AnalysedStructure(analyse(mechanism)).roles
    return " ".join(found.of(link) for link in mechanism.links if link != "frame")


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("crank-rocker", "crank coupler rocker"),
        ("drag-link", "crank coupler crank"),
        ("triple-rocker", "rocker coupler rocker"),
        ("compressor", "crank coupler rocker coupler slider"),
        ("briquetting-press", "crank block rocking-lever coupler slider"),
        ("whitworth", "crank block turning-lever coupler slider"),
        ("shaper", "crank lever swivel block yoke"),
        ("scotch-yoke", "crank block yoke"),
        ("tangent", "rocking-lever block slider"),
        ("pin-in-slot", "crank rocking-lever"),
        ("tilter", "barrel rod rocker coupler barrel rod"),
        ("planetary", "wheel carrier planet"),
        ("geared-five-bar", "crank crank coupler coupler"),
    ],
)
def test_roles_in_an_example(name, wanted):
    assert roles(mechsim.load(name)) == wanted


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("no-driver", "pivoted coupler pivoted"),
        ("roller", "crank roller rocking-lever"),
        ("floating-bar", "pivoted coupler pivoted unattached"),
    ],
)
def test_roles_in_an_odd_mechanism(name, wanted):
    assert roles(oddities()[name]) == wanted


def test_block_is_the_same_link_whichever_way_round_its_slider_is_written():
    press = mechsim.load("briquetting-press")
    lever = complex(*press.points["C"])
    turned = Slider("lever", "block", "O3", angle=math.degrees(cmath.phase(lever)))
    assert roles(replace(press, sliders={**press.sliders, "block-in-lever": turned})) == roles(press)
