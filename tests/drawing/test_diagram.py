from itertools import combinations

import numpy as np
import pytest

from mechsim.drawing.axes import Axis, marked_peaks, thinned
from mechsim.drawing.chart import Chart, Curve
from mechsim.drawing.diagram import diagram
from mechsim.drawing.primitives import Box, Path, Text
from mechsim.views import diagrams
from mechsim.views.request import Request
from tests import reference
from tests.export.samples import analysed

X = np.linspace(0, 360, 361)


def drawn(y, x=X, **more):
    figure = diagram(Chart("", "φ, °", "y", [Curve("y", x, y, **more)], X))
    border = next(item for item in figure.items if isinstance(item, Path) and item.closed)
    curve = next(item for item in figure.items if isinstance(item, Path) and len(item.points) > 100)
    return Box.around(border.points), curve.points, [item for item in figure.items if isinstance(item, Text)]


def test_a_sine_can_be_read_off_its_ticks_and_has_its_extremes_marked():
    _, points, texts = drawn(2.5 * np.sin(np.radians(X)))
    tick = {text.text: text.at for text in texts if text.align == "right"}
    assert (points[90].imag - tick["0"].imag) / (tick["2"] - tick["0"]).imag == pytest.approx(1.25)
    assert {"2.5", "−2.5"} <= {text.text for text in texts}


def test_an_extreme_between_samples_is_found_but_a_corner_is_not_overshot():
    def marks(y):
        curve = Curve("", X, y)
        return [peak.text for peak in marked_peaks(Chart("", "", "", [curve]), curve)]

    assert marks(9 * np.sin(4 * np.radians(X - 0.5))) == ["−9", "9"]
    assert marks(np.where(X <= 100, X, 0.0)) == ["0", "100"]


@pytest.mark.parametrize("y", [np.zeros(361), np.full(361, np.nan), 5 + 1e-14 * np.sin(X), 1e-15 * np.sin(X)])
def test_a_flat_or_missing_curve_has_no_extremes(y):
    assert Curve("", X, y).peaks() == []
    assert drawn(y)[0].height == pytest.approx(48)


def test_a_runaway_curve_is_cut_at_the_border():
    box, points, _ = drawn(1 / (X + 0.01), runaway=(10, 0))
    assert np.nanmax(points.imag) == pytest.approx(box.high.imag, abs=0.1)


def test_the_reading_lies_between_the_samples():
    curve = Curve("", 2 * X, X**2)
    assert Chart("", "", "", [curve], X).reading(10.25, curve) == pytest.approx((20.5, 105.25))


def test_close_ticks_differ_in_their_text():
    assert [text for _, text in Axis(1000.001, 1000.003, 0.001).ticks()] == ["1000.001", "1000.002", "1000.003"]


def test_thinning_keeps_a_spike():
    values = np.zeros(50_000)
    values[12_345] = 1
    kept = values[thinned(values, 1000)]
    assert (kept.max(), len(kept) < 1200) == (1, True)


@pytest.mark.parametrize("name", reference.NAMES)
def test_no_two_labels_of_the_diagrams_overlap(name):
    analysis = analysed(name)
    point = next(point for point, links in reversed(list(analysis.mechanism.holders.items())) if "frame" not in links)
    for against in ("input", "hodograph"):
        figure = diagrams.figure(analysis, Request(quantities=(f"points.{point}",), against=against))
        texts = [item for item in figure.items if isinstance(item, Text)]
        assert not [(a.text, b.text) for a, b in combinations(texts, 2) if a.box.overlaps(b.box)]
