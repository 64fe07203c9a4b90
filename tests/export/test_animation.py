import io
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image, ImageSequence

from mechsim.analysis import analyse
from mechsim.core import progress
from mechsim.export.animation import animation, loop
from mechsim.export.formats import FileSettings, export, render
from mechsim.export.palette import PRINT
from mechsim.export.paper import png
from mechsim.views.request import Request
from tests import reference
from tests.export.samples import analysed


@pytest.mark.parametrize("name", reference.NAMES)
def test_the_step_from_the_last_frame_to_the_first_is_no_larger_than_the_others(name):
    solver = analysed(name).solver
    motion = solver.along(loop(solver, solver.cycle.drawn))
    places = np.array([motion.jet(point)[0] for point in solver.mechanism.points])
    steps = abs(places - np.roll(places, 1, axis=1)).max(axis=0)
    assert motion.reachable.all()
    assert 0 < steps[0] <= 1.1 * max(steps[1], steps[-1])


def test_a_clockwise_crank_turns_clockwise():
    mechanism = reference.mechanism("slider-crank")
    solver = analyse(replace(mechanism, drivers={"motor": replace(mechanism.drivers["motor"], rpm=-60)})).solver
    assert loop(solver, 30, 4).tolist() == [30, -60, -150, -240]


def test_a_rocker_goes_from_limit_to_limit_and_back():
    solver = analysed("triple-rocker").solver
    limit = np.degrees(np.arccos((0.7**2 + 1 - 1.1**2) / (2 * 0.7)))
    assert loop(solver, 60, 4) == pytest.approx([-limit, 0, limit, 0], abs=1e-6)


def test_the_gif_repeats_for_ever_and_each_frame_is_its_figure(qapp):
    analysis = analysed("shaper")
    gif = Image.open(io.BytesIO(render(analysis, "animation", Request(), "gif", FileSettings(frames=6))))
    assert (gif.n_frames, gif.info["loop"], gif.info["duration"]) == (6, 0, 40)
    for frame, figure in zip(ImageSequence.Iterator(gif), animation(analysis, Request(), 6), strict=True):
        wanted = np.array(Image.open(io.BytesIO(png(figure, 100, PRINT))).convert("L"), int)
        found = np.array(frame.convert("L"), int)
        assert abs(found - wanted).max() <= 12
        assert (found[wanted == 255] == 255).all()


def test_progress_rises_to_the_end(qapp, tmp_path):
    heard = []
    analysis = analysed("slider-crank")
    with progress.listening(heard.append):
        export(analysis, "animation", Request(), tmp_path / "a.gif", FileSettings(frames=5))
    assert heard == sorted(heard)
    assert (heard[0], heard[-1]) == (0, 1)


def test_cancelling_leaves_the_old_file(qapp, tmp_path):
    def listener(done):
        if done > 0.6:
            raise progress.Cancelled

    path, analysis = tmp_path / "a.gif", analysed("slider-crank")
    path.write_bytes(b"old")
    with progress.listening(listener), pytest.raises(progress.Cancelled):
        export(analysis, "animation", Request(), path, FileSettings(frames=5))
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]
