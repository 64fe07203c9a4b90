"""An analysis as the structural figures need it: its stages, and what its motion adds to them."""

import math
from functools import cached_property

import numpy as np

from mechsim.analysis import Analysis
from mechsim.constraints.pose import Pose
from mechsim.core.errors import MechanismError, NotApplicableError
from mechsim.core.translation import tr
from mechsim.structure.redundancy import Proposal, propose
from mechsim.structure.roles import Roles
from mechsim.structure.stages import stages_of

_POSES = 72


class AnalysedStructure:
    """The `structure` of an analysis with its `stages` and `pairs`. Raises, saying why, if there is none."""

    def __init__(self, analysis: Analysis) -> None:
        if analysis.structure is None:
            raise analysis.problem or MechanismError("")
        if not analysis.structure.moving_links:
            raise NotApplicableError(tr("There are no moving links yet."))
        self.analysis = analysis
        self.mechanism = analysis.mechanism
        self.structure = analysis.structure
        self.stages = stages_of(self.mechanism, self.structure)
        self.pairs = [pair for stage in self.stages for pair in stage.pairs]
        self.roles = Roles(self.mechanism, self._turns_fully)

    @cached_property
    def proposal(self) -> Proposal:
        """Pairs that remove the redundant constraints: over the cycle, or as drawn if there is no motion."""
        sweep = self.analysis.sweep
        if sweep is None:
            return propose(self.stages, [Pose.drawn(self.analysis.geometry)])
        return propose(self.stages, [sweep.pose(index) for index in np.linspace(0, len(sweep) - 1, _POSES).astype(int)])

    def _turns_fully(self, link: str) -> bool | None:
        """Whether a link goes right round in the cycle; None if the cycle is too short to tell."""
        solver, sweep = self.analysis.solver, self.analysis.sweep
        if solver is None or sweep is None:
            return None
        if np.ptp(sweep.links[link].angle) > math.tau - 1e-6:
            return True
        # A steady drive that never closes, such as a high gear ratio, may be cut before a slow link is round.
        return None if "cap" in (solver.cycle.ends or ()) else False
