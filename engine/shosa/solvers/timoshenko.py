"""A vertical Timoshenko beam on distributed springs, with a free top, a sprung foot and flexible joints."""

from __future__ import annotations

import numpy as np

from shosa.language import Text
from shosa.solvers import SolverError, solver
from shosa.solvers.stations import Floats

UNSTABLE = Text(
    "The springs do not hold the member in place, so it has no equilibrium.",
    "ばねが部材を支持できず、釣合いの解が得られません。",
)
_U, _ROTATION, _Q, _M = range(4)
_BAND = 5


@solver(
    takes={
        "depth": "m",
        "bending_flexibility": "1/(N*m2)",
        "shear_flexibility": "1/N",
        "joint_rotation_flexibility": "1/(N*m)",
        "joint_slip_flexibility": "m/N",
        "lateral_spring": "N/m2",
        "rotational_spring": "N",
        "foot_lateral_spring": "N/m",
        "foot_rotational_spring": "N*m",
        "lateral_load": "N/m",
        "couple": "N",
        "foot_force": "N",
    },
    gives={"displacement": "m", "moment": "N*m", "shear": "N"},
)
def beam_on_springs(
    *,
    depth: Floats,
    bending_flexibility: Floats | float,
    shear_flexibility: Floats | float,
    joint_rotation_flexibility: Floats | float,
    joint_slip_flexibility: Floats | float,
    lateral_spring: Floats | float,
    rotational_spring: Floats | float,
    foot_lateral_spring: float,
    foot_rotational_spring: float,
    lateral_load: Floats | float,
    couple: Floats | float,
    foot_force: float,
) -> dict[str, Floats]:
    """Solve u′ = θ + Q/S, θ′ = M/EI, Q′ = kx·u − p and M′ = kθ·θ − Q − m by the midpoint rule.

    Joints and results are per station, and the rest per element. Flexibilities stand in for stiffnesses, so that a
    rigid part and a station with no joint are both exactly 0. At a joint, the displacement is that just above it.
    """
    from scipy.linalg import LinAlgError, solve_banded

    size = np.diff(depth)
    count = size.size
    slope = np.zeros((count, 4, 4))
    slope[:, _U, _ROTATION] = 1
    slope[:, _U, _Q] = shear_flexibility
    slope[:, _ROTATION, _M] = bending_flexibility
    slope[:, _Q, _U] = lateral_spring
    slope[:, _M, _ROTATION] = rotational_spring
    slope[:, _M, _Q] = -1
    half_step = slope * size[:, None, None] / 2
    across_joint = np.tile(np.eye(4), (count + 1, 1, 1))
    across_joint[:, _U, _Q] = joint_slip_flexibility
    across_joint[:, _ROTATION, _M] = joint_rotation_flexibility
    steps = np.concatenate([-(np.eye(4) + half_step) @ across_joint[:-1], np.eye(4) - half_step], axis=2)
    foot = np.array([[foot_lateral_spring, 0, 1, 0], [0, foot_rotational_spring, 0, 1]]) @ across_joint[-1]
    loads = np.zeros((count, 4))
    loads[:, _Q] = -lateral_load * size
    loads[:, _M] = -couple * size

    # Forces are solved for in units of the total spring, so that pivoting compares like with like.
    spring = float(np.sum(lateral_spring * size)) + foot_lateral_spring
    turning = float(np.sum(lateral_spring * size + rotational_spring * size)) + foot_rotational_spring
    if not (spring > 0 and turning > 0):
        raise SolverError(UNSTABLE)
    scale = np.array([1, 1, spring, spring])
    band = np.zeros((2 * _BAND + 1, 4 * (count + 1)))
    first = 4 * np.arange(count)[:, None, None]
    row, column = np.indices((4, 8))
    band[_BAND + 2 + row - column, first + column] = steps * np.tile(scale, 2) / scale[:, None]
    band[_BAND - 2, [_Q, _M]] = 1
    row, column = np.indices((2, 4))
    band[_BAND + 2 + row - column, 4 * count + column] = foot * scale / spring
    right = np.concatenate([[0, 0], (loads / scale).ravel(), [foot_force / spring, 0]])
    try:
        state = solve_banded((_BAND, _BAND), band, right).reshape(-1, 4) * scale
    except (LinAlgError, ValueError):
        raise SolverError(UNSTABLE) from None
    return {"displacement": state[:, _U], "moment": state[:, _M], "shear": state[:, _Q]}
