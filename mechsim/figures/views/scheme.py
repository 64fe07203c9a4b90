"""The kinematic scheme at a round scale, and the given data."""

from mechsim.analysis import Analysis
from mechsim.figures.content import PAGE_HEIGHT, PAGE_WIDTH
from mechsim.figures.pose import Pose
from mechsim.figures.primitives import Figure
from mechsim.figures.scales import Projection
from mechsim.figures.scheme import Scheme
from mechsim.figures.views import Request


def figure(analysis: Analysis, request: Request) -> Figure:
    scheme = Scheme(analysis.geometry, analysis.sweep)
    pose = Pose.drawn(analysis.geometry) if request.at is None else Pose.of(analysis.moving()[0].at([request.at]))
    project = Projection.fitting(scheme.extent, PAGE_WIDTH - 40, PAGE_HEIGHT - 50)
    return Figure(scheme.paths(project) + scheme.draw(pose, project).lettered())
