"""All the assemblies of groups, against a published triad and against a scan that opens one pair."""

import cmath
import json
import math

import numpy as np
import pytest

import mechsim
from mechsim.cli import main
from mechsim.constraints.assemblies import all_assemblies
from mechsim.constraints.assembly import assemble
from mechsim.core import limits
from mechsim.core.errors import LimitError, NotApplicableError
from mechsim.editing.flipping import flip
from mechsim.model import Link, Mechanism, Ref, Slider

TRIAD = {"frame": "ABC", "a": "AP", "b": "BQ", "c": "CR", "plate": "PQR"}
FOUR_LINKS = {"frame": "AB", "a": "APQ", "b": "BRS", "c": "PR", "d": "QS"}
TURN = np.exp(1j * np.linspace(0, 2 * np.pi, 40_001))


def group(points, links, **tables):
    points = {name: (at.real, at.imag) for name, at in points.items()}
    return Mechanism(points=points, links={name: Link(tuple(held)) for name, held in links.items()}, **tables)


def meeting(a, to_a, b, to_b, side):
    """The place at those distances from a and b; NaN where there is none."""
    apart = abs(b - a)
    along = (to_a**2 - to_b**2 + apart**2) / (2 * apart)
    with np.errstate(invalid="ignore"):
        return a + (b - a) / apart * (along + 1j * side * np.sqrt(to_a**2 - along**2))


def zeros(gap):
    """How often `gap(side)` changes sign along a dyad's two branches, which meet where they end."""
    upper, lower = gap(1), gap(-1)
    real = np.isfinite(upper)
    ends = real & ~(np.roll(real, 1) & np.roll(real, -1))
    return sum((g[1:] * g[:-1] < 0).sum() for g in (upper, lower)) + (upper * lower < 0)[ends].sum()


def scanned_triad(z, slides=False):
    def gap(side):
        p = z["A"] + (z["P"] - z["A"]) * TURN * cmath.rect(1, 0.1)
        q = meeting(p, abs(z["Q"] - z["P"]), z["B"], abs(z["Q"] - z["B"]), side)
        r = p + (q - p) * ((z["R"] - z["P"]) / (z["Q"] - z["P"]))
        return (r - z["R"]).imag if slides else abs(r - z["C"]) - abs(z["R"] - z["C"])

    return zeros(gap)


def scanned_four_links(z):
    def gap(side):
        p, q = (z["A"] + (z[name] - z["A"]) * TURN * cmath.rect(1, 0.1) for name in "PQ")
        r = meeting(p, abs(z["R"] - z["P"]), z["B"], abs(z["R"] - z["B"]), side)
        return abs(z["B"] + (r - z["B"]) * ((z["S"] - z["B"]) / (z["R"] - z["B"])) - q) - abs(z["S"] - z["Q"])

    return zeros(gap)


def counts(seed):
    """The count found and the count scanned, for three kinds of group on random points."""
    random = np.random.default_rng(seed)
    z = {name: complex(*random.uniform(-1, 1, 2)) for name in "ABCPQRS"}

    def found(links, **tables):
        points = {name: z[name] for held in links.values() for name in held}
        return len(all_assemblies(assemble(group(points, links, **tables))))

    guide = {"guide": Slider("c", "frame", "R", angle=0.0)}
    sliding = found(TRIAD | {"frame": "AB", "c": "R"}, sliders=guide)
    return [found(TRIAD), found(FOUR_LINKS), sliding], [scanned_triad(z), scanned_four_links(z), scanned_triad(z, True)]


@pytest.fixture
def triad():
    p = -8.7266 + 12.1757j
    q = p + cmath.rect(17.04, math.radians(-56.5495))
    r = complex(meeting(p, 20.84, q, 16.54, 1))
    return group({"A": 0j, "B": 15.91 + 0j, "C": 10j, "P": p, "Q": q, "R": r}, TRIAD, unit="m")


def plate_angle(points):
    return math.degrees(cmath.phase(points["Q"] - points["P"]))


def test_the_published_triad_has_its_six_assemblies_with_the_drawn_one_first(triad):
    angles = [plate_angle(points) for points in all_assemblies(assemble(triad))]
    assert angles[0] == pytest.approx(-56.5495)
    assert sorted(angles) == pytest.approx([-56.5495, -2.7119, 14.0552, 33.5566, 57.4126, 122.2064], abs=0.01)


def test_flips_go_through_all_six_in_turn_and_come_back(triad):
    mechanism, numbers, angles = triad, [], set()
    for _ in range(6):
        flipped = flip(mechanism, Ref("links", "plate"))
        mechanism = flipped.mechanism
        numbers.append(flipped.number)
        angles.add(round(plate_angle(assemble(mechanism).points)))
        assert flipped.text == f"Assembly {flipped.number} of 6."
    assert len(angles) == 6
    assert numbers == [(numbers[0] + step - 1) % 6 + 1 for step in range(6)]
    assert mechanism.points["P"] == pytest.approx(triad.points["P"])


@pytest.mark.parametrize("seed", range(6))
def test_random_groups_have_as_many_as_a_scan_finds(seed):
    found, scanned = counts(seed)
    assert found == scanned


def test_dyads_multiply_up_to_the_limit(monkeypatch):
    links = {"frame": "AB", "a": "AP", "b": "BP", "c": "AQ", "d": "BQ"}
    geometry = assemble(group({"A": 0j, "B": 2 + 0j, "P": 1 + 1j, "Q": 1 + 2j}, links))
    assert len(all_assemblies(geometry)) == 4
    monkeypatch.setattr(limits, "ASSEMBLIES", 3)
    with pytest.raises(LimitError, match="more than 3 assemblies"):
        all_assemblies(geometry)


def test_a_free_link_has_no_count():
    with pytest.raises(NotApplicableError, match="free to move"):
        all_assemblies(assemble(group({"A": 0j, "P": 1j}, {"frame": "A", "a": "AP"})))


def test_the_command_lists_them_as_json(triad, tmp_path, capsys):
    mechsim.save(triad, file := tmp_path / "triad.toml")
    assert main(["structure", str(file), "--assemblies", "--json"]) == 0
    listed = json.loads(capsys.readouterr().out)["assemblies"]
    assert len(listed) == 6
    assert listed[0]["points"]["P"] == pytest.approx({"x": -8.7266, "y": 12.1757})
