"""Finding a passive constraint that rounded dimensions have turned into a real one.

The links are walked along the motion that they nearly have. If the pairs stay all but closed, that motion is meant.
"""

import numpy as np

from mechsim.constraints.equations import Equations
from mechsim.constraints.geometry import NEAR, Geometry
from mechsim.constraints.misfits import Misfit, NearMiss, Strain
from mechsim.constraints.newton import settle
from mechsim.constraints.topology import Topology
from mechsim.core import limits
from mechsim.core.arrays import Floats

# A direction with a singular value below this is nearly free.
_NEARLY_FREE = 4e-3
# A walk takes so many steps, each of this many radians or sizes. A structure that only trembles fails well before.
_STEPS, _STEP = 12, 0.2
_WALKS = 6


def passive_misfit(geometry: Geometry, graph: Topology, locked: tuple[str, ...]) -> Misfit | None:
    """The misfit, however small, of constraints that all but let over-constrained or `locked` links move."""
    suspects = graph.overconstrained or locked
    tied = graph.with_supports(set(suspects))
    if not 0 < len(tied) <= limits.LINKS_IN_GROUP:
        return None
    (block,) = graph.split([tuple(link for link in graph.links if link in tied)])
    equations = Equations(geometry, block)
    if equations.gains() is not None or (poses := _walk(equations)) is None:
        return None
    given = equations.at_rest().take(np.zeros(len(poses), int))
    of_pairs = np.diag(np.isin(range(equations.count), equations.pair_rows).astype(float))
    left, values, _ = np.linalg.svd(of_pairs @ equations.linearize(poses, given)[1], full_matrices=False)
    # Where links lie flat, a further direction is nearly free, and the residuals there say nothing of the dimensions.
    rank = (values > _NEARLY_FREE).sum(axis=1).max()
    ordinary = values[:, rank - 1] > values[:, rank - 1].max() / 4
    removable = left[ordinary, :, :rank]
    strain = Strain(block, poses[ordinary], given.take(ordinary), of_pairs - removable @ removable.transpose(0, 2, 1))
    miss = NearMiss(suspects, float(strain.gaps(equations).max()), "passive")
    return Misfit(geometry, miss, strain)


def _walk(equations: Equations) -> Floats | None:
    """The poses of the walks from the drawn one on which the pairs stay nearly closed, if there are any."""
    rows, given = equations.pair_rows, equations.at_rest()
    _, values, right = np.linalg.svd(equations.jacobian_at_rest()[rows])
    free = right[(values > _NEARLY_FREE).sum() :]
    if not len(free):
        return None
    ways = np.random.default_rng(0).normal(size=(_WALKS // 2, len(free))) @ free
    ways = np.vstack([ways, -ways])
    walks = np.tile(equations.rest, (len(ways), 1, 1))
    for _ in range(_STEPS):
        pushed = walks[:, -1] + _STEP * ways / np.linalg.norm(ways, axis=1, keepdims=True)
        poses, error = settle(equations, pushed, given, rows, damping=_NEARLY_FREE**2)
        ways = poses - walks[:, -1]
        going = (error <= NEAR * equations.geometry.size) & (np.linalg.norm(ways, axis=1) > _STEP / 2)
        if not going.any():
            return None
        walks, ways = np.concatenate([walks, poses[:, None]], axis=1)[going], ways[going]
    return np.concatenate(walks)
