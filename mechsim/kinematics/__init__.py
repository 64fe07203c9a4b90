"""Exact positions, velocities and accelerations."""

from mechsim.kinematics.cycle import Cycle
from mechsim.kinematics.motion import Motion
from mechsim.kinematics.solver import Solver, solve

__all__ = ["Cycle", "Motion", "Solver", "solve"]
