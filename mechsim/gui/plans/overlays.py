"""Arrows and instant centers on the canvas. Their code is loaded when one is first switched on."""

from typing import TYPE_CHECKING

from mechsim.drawing.scheme import Drawing
from mechsim.gui.canvas import Canvas

if TYPE_CHECKING:
    from mechsim.views.plans.overlays import Arrows


class Overlays:
    """Adds to each frame of `canvas` what is `shown`: "velocities", "accelerations" and "centers"."""

    def __init__(self, canvas: Canvas) -> None:
        self.shown: dict[str, bool] = {}
        self._canvas = canvas
        self._arrows: dict[str, Arrows] = {}
        canvas.context.document.changed.connect(self._arrows.clear)

    def add_to(self, drawing: Drawing) -> None:
        """Add the overlays for the present position, if the mechanism moves."""
        context, project = self._canvas.context, self._canvas.project
        analysis, motion = context.document.analysis, context.playback.motion
        if motion is None or analysis.solver is None or not any(self.shown.values()):
            return
        from mechsim.views.plans.overlays import Arrows, add_centers
        from mechsim.views.plans.polygon import ACCELERATION, VELOCITY

        for name, order in (("velocities", VELOCITY), ("accelerations", ACCELERATION)):
            if self.shown[name]:
                if name not in self._arrows:
                    self._arrows[name] = Arrows(analysis, order)
                self._arrows[name].add_to(drawing, motion, project, context.selection.marks())
        if self.shown["centers"]:
            if not analysis.solver.drive.rate:
                # The centers depend on the position alone, so a driver at rest still has them.
                motion = analysis.solver.along(motion.at, analogs=True)
            add_centers(drawing, motion, project, context.selection.refs)
