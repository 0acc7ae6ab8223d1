"""A cylindrical shell on springs, in its first Fourier harmonic, with ring joints and a rigid foot.

The wall moves by U·cos φ along the axis, V·sin φ round it and W·cos φ outward. Its strains are Sanders', which
vanish in every rigid motion. All three fields are cubic within an element.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from shosa.language import Text
from shosa.solvers import SolverError, solver
from shosa.solvers.stations import Floats
from shosa.solvers.timoshenko import UNSTABLE

# An element's unknowns: U, V, W and W′ at its top, the same at its bottom, then two inner ones each for U and V.
_U, _V, _W = [0, 4, 8, 9], [1, 5, 10, 11], [2, 3, 6, 7]
# Shape functions, as coefficients of 1, s, s² and s³ for s from 0 to 1.
_HIERARCHIC = np.array([[1, -1, 0, 0], [0, 1, 0, 0], [0, 1, -1, 0], [0, 1, -3, 2]], dtype=float)
_HERMITE = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]], dtype=float)
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_POINTS, _WEIGHTS = (_POINTS + 1) / 2, _WEIGHTS / 2
# A joint this many times as stiff as the wall is closed. A stiffer one would only swamp the wall's digits.
_AS_GOOD_AS_RIGID = 1e6
_UNBALANCED = Text(
    "The shell is too stiff for its springs to be solved accurately. Check the units, or use the beam.",
    "地盤ばねに比べてシェルの剛性が大きすぎ、十分な精度で解けません。単位を確認するか、はりモデルを用いてください。",
)


@solver(
    takes={
        "depth": "m",
        "wall_length": "m",
        "radius": "m",
        "thickness": "m",
        "modulus": "Pa",
        "poisson_ratio": "",
        "joint_rotation_flexibility": "1/(N*m)",
        "joint_slip_flexibility": "m/N",
        "radial_spring": "N/m2",
        "tangential_spring": "N/m2",
        "rotational_spring": "N",
        "foot_lateral_spring": "N/m",
        "foot_rotational_spring": "N*m",
        "radial_load": "N/m",
        "tangential_load": "N/m",
        "couple": "N",
        "foot_force": "N",
    },
    gives={"displacement": "m", "moment": "N*m", "shear": "N"},
)
def cylinder_on_springs(
    *,
    depth: Floats,
    wall_length: float,
    radius: float,
    thickness: float,
    modulus: float,
    poisson_ratio: float,
    joint_rotation_flexibility: Floats | float,
    joint_slip_flexibility: Floats | float,
    radial_spring: Floats | float,
    tangential_spring: Floats | float,
    rotational_spring: Floats | float,
    foot_lateral_spring: float,
    foot_rotational_spring: float,
    radial_load: Floats | float,
    tangential_load: Floats | float,
    couple: Floats | float,
    foot_force: float,
) -> dict[str, Floats]:
    """The counterpart of `timoshenko.beam_on_springs`, with the same signs. Below `wall_length` it is rigid.

    Springs and loads act on the outer face, and are given as their resultants round the ring, per element. A joint is
    spread evenly round the ring at the mid-wall `radius`, and is a hinge for the wall's own bending.
    """
    from scipy import sparse
    from scipy.sparse.linalg import splu

    size = np.diff(depth)
    count = size.size
    walls = int(np.argmin(np.abs(depth - wall_length)))
    springs = np.stack([np.broadcast_to(k, count) for k in (radial_spring, tangential_spring, rotational_spring)], 1)
    loads = np.stack([np.broadcast_to(p, count) for p in (radial_load, tangential_load, couple)], 1)
    if not springs[:, :2].sum() + foot_lateral_spring > 0:
        raise SolverError(UNSTABLE)
    weight = size[:, None] * _WEIGHTS
    strain, face = _kinematics(size, radius, thickness)
    stiffness = _integral(face, springs[:, None, :, None] * face, weight)
    stress = _elasticity(modulus, poisson_ratio, thickness) @ strain[:walls]
    stiffness[:walls] += _integral(strain[:walls], stress, np.pi * radius * weight[:walls])
    forces = np.einsum("ep,epia,ei->ea", weight, face, loads)

    turning = np.broadcast_to(joint_rotation_flexibility, count + 1)
    slipping = np.broadcast_to(joint_slip_flexibility, count + 1)
    joints = np.flatnonzero(turning[1:count] > 0) + 1
    unknowns = _numbering(count, joints)
    total = int(unknowns.max()) + 1
    rows, columns = np.repeat(unknowns, 12, axis=1), np.tile(unknowns, 12)
    matrix = sparse.coo_array((stiffness.ravel(), (rows.ravel(), columns.ravel())), shape=(total, total)).tocsr()
    # U, V and W on either side of each joint. V and W each carry half of its shear stiffness.
    links = np.stack([1 / (turning[joints] * radius**2), 0.5 / slipping[joints], 0.5 / slipping[joints]], 1).ravel()
    links = np.minimum(links, _AS_GOOD_AS_RIGID * modulus * thickness)
    identity = sparse.eye_array(total, format="csr")
    gap = identity[unknowns[joints, :3].ravel()] - identity[unknowns[joints - 1, 4:7].ravel()]
    matrix += gap.T @ (gap * links[:, None])
    right = np.bincount(unknowns.ravel(), forces.ravel(), total)

    tie = _tie_to_foot(depth, walls, radius, unknowns, total)
    basis = sparse.coo_array(tie).tocsr()
    on_foot = np.zeros(basis.shape[1])
    on_foot[-2:] = foot_lateral_spring, foot_rotational_spring
    right = basis.T @ right
    right[-2] += foot_force
    try:
        solution = basis @ splu((basis.T @ matrix @ basis + sparse.diags_array(on_foot)).tocsc()).solve(right)
    except RuntimeError:
        raise SolverError(UNSTABLE) from None

    # The whole section's forces follow from the statics of all that lies above it.
    state = solution[unknowns]
    reaction = (springs[:, None] * np.einsum("epia,ea->epi", face, state) - loads[:, None]) * weight[..., None]
    lateral = reaction[..., 0] + reaction[..., 1]
    shear = np.append(0, np.cumsum(lateral.sum(axis=1)))
    gained = reaction[..., 2].sum(axis=1) - size * (shear[:-1] + lateral @ (1 - _POINTS))
    moment = np.append(0, np.cumsum(gained))
    at_foot = np.array([shear[-1] - foot_force, moment[-1]]) + on_foot[-2:] * solution[-2:]
    load = size @ np.abs(loads) @ [1, 1, 1 / depth[-1]] + abs(foot_force)
    if not np.all(np.abs(at_foot) <= 1e-5 * load * np.array([1, depth[-1]])):
        raise SolverError(_UNBALANCED)
    displacement = np.append(state[0, 2] - state[0, 1], state[:, 6] - state[:, 5]) / 2
    return {"displacement": displacement, "moment": moment, "shear": shear}


def _field(shapes: Floats, places: list[int], size: Floats, derivative: int) -> Floats:
    """A derivative of one field, for each element, integration point and unknown."""
    polynomial = np.polynomial.polynomial
    values = polynomial.polyval(_POINTS, polynomial.polyder(shapes.T, derivative)).T
    field = np.zeros((size.size, _POINTS.size, 12))
    field[:, :, places] = values / size[:, None, None] ** derivative
    field[:, :, [3, 7]] *= size[:, None, None]
    return field


def _kinematics(size: Floats, radius: float, thickness: float) -> tuple[Floats, Floats]:
    """The six strains; and the outer face's radial, tangential and axial motion as a beam's u, u and θ."""
    u, du = (_field(_HIERARCHIC, _U, size, order) for order in range(2))
    v, dv = (_field(_HIERARCHIC, _V, size, order) for order in range(2))
    w, dw, ddw = (_field(_HERMITE, _W, size, order) for order in range(3))
    hoop = (v + w) / radius
    twist = (2 * dw + 1.5 * dv + 0.5 * u / radius) / radius
    offset = thickness / 2
    strain = np.stack([du, hoop, dv - u / radius, -ddw, hoop / radius, twist], axis=2)
    face = np.stack([w, -(v + offset * hoop), (offset * dw - u) / (radius + offset)], axis=2)
    return strain, face


def _elasticity(modulus: float, poisson_ratio: float, thickness: float) -> Floats:
    plane = np.array([[1, poisson_ratio, 0], [poisson_ratio, 1, 0], [0, 0, (1 - poisson_ratio) / 2]])
    section = np.diag([thickness, thickness**3 / 12]) * modulus / (1 - poisson_ratio**2)
    return np.kron(section, plane).astype(float)


def _integral(motion: Floats, force: Floats, weight: Floats) -> Floats:
    """Each element's stiffness matrix, from the work of `force` on `motion`."""
    weighted = (motion * weight[..., None, None]).reshape(len(motion), -1, 12)
    matrices: Floats = weighted.transpose(0, 2, 1) @ force.reshape(len(force), -1, 12)
    return matrices


def _numbering(count: int, joints: NDArray[np.intp]) -> NDArray[np.intp]:
    """The numbers of each element's unknowns, from the top down. Neighbours share a ring unless a joint parts them."""
    parted = np.zeros(count, dtype=np.intp)
    parted[joints] = 1
    first = 8 * np.arange(count) + 4 * np.cumsum(parted)
    return np.asarray(first[:, None] + [0, 1, 2, 3, 8, 9, 10, 11, 4, 5, 6, 7], dtype=np.intp)


def _tie_to_foot(
    depth: Floats, walls: int, radius: float, unknowns: NDArray[np.intp], total: int
) -> tuple[Floats, tuple[NDArray[np.intp], NDArray[np.intp]]]:
    """Entries of the matrix that gives every unknown from the wall's own and the foot's u and θ, which come last.

    With no rigid part, the wall's last ring is the foot.
    """
    tied = np.concatenate([unknowns[walls:, :4], unknowns[-1:, 4:8]])
    height = depth[walls:] - depth[-1]
    free = int(tied.min())
    motion = np.zeros((total, 2))
    motion[tied, 0] = [0, -1, 1, 0]
    motion[tied, 1] = np.stack(np.broadcast_arrays(-radius, -height, height, 1.0), axis=1)
    rows, columns = np.nonzero(motion)
    own = np.arange(free)
    return np.append(np.ones(free), motion[rows, columns]), (np.append(own, rows), np.append(own, free + columns))
