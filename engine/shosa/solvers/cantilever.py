"""The first natural period of a cantilever in bending, with flexible joints."""

from __future__ import annotations

import numpy as np

from shosa.language import Text
from shosa.solvers import SolverError, solver
from shosa.solvers.stations import Floats

_MOST_ITERATIONS = 200


@solver(
    takes={"depth": "m", "bending_stiffness": "N*m2", "mass": "kg/m", "joint_rotation_flexibility": "1/(N*m)"},
    gives={"period": "s"},
)
def first_period(
    *, depth: Floats, bending_stiffness: float, mass: float, joint_rotation_flexibility: Floats | float
) -> dict[str, float]:
    """Stodola's iteration on a beam that is free at its first station and fixed at its last."""
    size = np.diff(depth)
    tributary = (np.append(size, 0) + np.append(0, size)) / 2
    masses = mass * tributary
    # Each station turns by its joint and by the curvature of the length that it stands for.
    flexibility = tributary / bending_stiffness + joint_rotation_flexibility
    shape, previous = np.ones(depth.size), 0.0
    for _ in range(_MOST_ITERATIONS):
        force = masses * shape
        moment = np.append(0, np.cumsum(np.cumsum(force)[:-1] * size))
        slope = np.cumsum((flexibility * moment)[:0:-1])
        deflection = np.append(np.cumsum(slope * size[::-1])[::-1], 0)
        inverse_square = float(force @ deflection / (force @ shape))
        if abs(inverse_square - previous) <= 1e-12 * inverse_square:
            return {"period": 2 * np.pi * inverse_square**0.5}
        shape, previous = deflection / deflection[0], inverse_square
    raise SolverError(Text("The natural period did not converge.", "固有周期の計算が収束しませんでした。"))
