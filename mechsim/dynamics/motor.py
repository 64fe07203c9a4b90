"""The motor of a driver: a constant torque, or a torque-speed curve."""

from dataclasses import dataclass

import numpy as np

from mechsim.core.arrays import Floats, Series
from mechsim.kinematics import Solver

# A falling curve is run on for this many times its own span of speeds.
_RUN_ON = 1000


@dataclass(frozen=True, eq=False)
class Motor:
    """`torques` (N·m, or N) at `speeds` (rad/s, or m/s), both counted in the direction that the driver runs.

    Below the first row the torque stays as it is there. Above the last, a curve that ends falling goes on falling,
    as a motor does that is driven past its idle speed; any other stays level.
    """

    speeds: Floats
    torques: Floats

    @property
    def constant(self) -> bool:
        """Whether the torque is the same at every speed."""
        return not np.ptp(self.torques)

    def __call__(self, speed: Series) -> Series:
        return np.interp(speed, self.speeds, self.torques)


def motor_of(solver: Solver) -> Motor | None:
    """The motor of the first driver, if it has one. For a driver that runs backwards, signs may be left out."""
    driver, backwards = solver.drive.driver, solver.drive.rate < 0
    if not driver.curve:
        if driver.torque is None:
            return None
        return Motor(np.zeros(1), np.array([abs(driver.torque) if backwards else driver.torque], float))
    speeds, torques = np.array(driver.curve, float).T
    if backwards and speeds.max() <= 0:
        speeds, torques = -speeds, -torques if torques.sum() < 0 else torques
    if speeds[0] > speeds[-1]:
        speeds, torques = speeds[::-1], torques[::-1]
    speeds = speeds * solver.drive.coordinate.speed_si
    if torques[-1] < torques[-2] and speeds[-1] > speeds[-2]:
        slope, beyond = (torques[-1] - torques[-2]) / (speeds[-1] - speeds[-2]), _RUN_ON * np.ptp(speeds)
        speeds, torques = np.append(speeds, speeds[-1] + beyond), np.append(torques, torques[-1] + slope * beyond)
    return Motor(speeds, torques)
