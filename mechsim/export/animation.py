"""The frames of the animation, laid out so that the last one leads into the first."""

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core import progress
from mechsim.core.arrays import Floats
from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.drawing.labels import LabelMemory
from mechsim.drawing.layers import Look
from mechsim.drawing.primitives import Box, Figure, bounds
from mechsim.drawing.scales import Projection
from mechsim.drawing.scheme import Scheme
from mechsim.dynamics.loads import acting
from mechsim.kinematics import Solver
from mechsim.views.request import Request, position

FRAME_MS = 40
MOST_FRAMES = 5000
_FRAMES_A_TURN = 90
_MOST_FRAMES_IN_TIME = 500
# The room for the mechanism, in mm.
_WIDTH, _HEIGHT = 160.0, 120.0
# Of a motion that never closes, this many degrees are shown.
_OPEN_TRAVEL = 720.0


def animation(analysis: Analysis, request: Request, count: int | None = None) -> list[Figure]:
    """`count` frames of one cycle, all of one size. A motion with ends goes there and back."""
    solver, sweep = analysis.moving()
    if count is not None and not 2 <= count <= MOST_FRAMES:
        raise InputError(tr("The number of frames must be from 2 to {most}.", most=MOST_FRAMES))
    motion = solver.along(loop(solver, float(position(analysis, request).at[0]), count))
    scheme = Scheme(analysis.geometry, sweep)
    project = Projection.fitting(scheme.extent, _WIDTH, _HEIGHT, rounded=False)
    paths = scheme.paths(project)
    sides = LabelMemory()
    frames = []
    # Labels keep their side while it is free. A lap beforehand starts them where the loop will leave them.
    indices = range(-min(len(motion), _FRAMES_A_TURN), len(motion))
    for done, index in enumerate(indices):
        with progress.stage(done / len(indices), (done + 1) / len(indices)):
            look = Look(acting=acting(solver, motion.at[index]))
        progress.report((done + 1) / len(indices))
        items = scheme.draw(motion.pose(index % len(motion)), project, look).lettered(sides)
        frames += [paths + items] if index >= 0 else []
    frame = Box.around(corner for items in frames for corner in bounds(items)).grown(3.0)
    return [Figure(items, analysis.mechanism.name, frame) for items in frames]


def loop(solver: Solver, start: float, count: int | None = None) -> Floats:
    """The driver's coordinate in each frame. A closed cycle runs from `start` in the driver's own direction."""
    cycle, drive = solver.cycle, solver.drive
    low, high = cycle.start, cycle.stop
    if drive.timed:
        # Real time, within reason. Time does not run back, so a motion with an end starts again.
        count = count or min(max(round((high - low) * 1000 / FRAME_MS), _FRAMES_A_TURN), _MOST_FRAMES_IN_TIME)
        return (start if cycle.closed else low) + np.linspace(0, high - low, count, endpoint=not cycle.closed)
    if cycle.closed:
        turns = round((high - low) / 360)
        count = count or max(min(turns, 8) * _FRAMES_A_TURN, 24 * turns)
        return start + np.copysign(high - low, drive.rate) * np.arange(count) / count
    if drive.coordinate.angular and high - low > _OPEN_TRAVEL and "cap" in (cycle.ends or ()):
        low = min(max(cycle.drawn, low), high - _OPEN_TRAVEL)
        high = low + _OPEN_TRAVEL
    turns = round((high - low) / 360) if drive.coordinate.angular else 0
    count = count or min(max(2 * turns, 1) * _FRAMES_A_TURN, MOST_FRAMES)
    # Slowing down towards the ends keeps links from jerking at a limit position, where they are fastest.
    return low + (high - low) * (1 - np.cos(2 * np.pi * np.arange(count) / count)) / 2
