"""Linear plane frames of straight Euler members, with loads, springs and supports at the nodes.

Node i (from 0) has the unknowns 3i (x), 3i + 1 (y) and 3i + 2 (rotation, anticlockwise). Walking from a member's
start to its end, a positive moment stretches the right-hand face: the inner face of a ring numbered clockwise.
Shear is dM/ds, and a positive axial force is compression.
"""

from __future__ import annotations

import functools
import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from shosa.language import Text
from shosa.solvers import SolverError, solver

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Values = float | Floats

# Up to this many unknowns a dense solve takes less time than importing scipy.sparse would.
_DENSE_LIMIT = 120
# OpenBLAS spreads a matrix of 100 rows over threads, which on a busy machine is some fifty times slower.
_ONE_THREAD_LIMIT = 96
# The most that the matrix, scaled to a unit diagonal, may magnify a load. Rounding lets a mechanism reach about 1e15.
_GREATEST_GAIN = 1e12

_OFFSETS = np.array([0, 1, 2, 0, 1, 2])
_END_ROTATIONS = np.array([[-1.0, 1.0], [1.0, 1.0]])

_SINGULAR = Text(
    "The frame is singular: its supports and springs do not hold it, or a stiffness is zero.",
    "フレームの剛性行列が特異です。支点・ばねによる拘束が足りないか、剛性が 0 です。",
)
_BAD_MEMBER = Text(
    "Each member of the frame must join two of its nodes that lie apart.",
    "フレームの各要素は、位置の異なる 2 つの節点を結ぶ必要があります。",
)
_BAD_STIFFNESS = Text("A stiffness of the frame is negative.", "フレームの剛性またはばね定数が負です。")
_BAD_COUNT = Text(
    "Each series of the frame must have one item for each node, or for each member.",
    "フレームに与える値の個数が、節点数または要素数と一致しません。",
)


class EndForces(NamedTuple):
    axial: Floats
    shear: Floats
    start_moment: Floats
    end_moment: Floats


class Members:
    """All members of a frame at once. `start` and `end` are node indices, from 0."""

    def __init__(
        self, x: Floats, y: Floats, start: Indices, end: Indices, axial_stiffness: Values, bending_stiffness: Values
    ) -> None:
        dx, dy = x[end] - x[start], y[end] - y[start]
        self.length: Floats = np.hypot(dx, dy)
        if np.count_nonzero(self.length) < len(dx):
            raise SolverError(_BAD_MEMBER)
        count = len(dx)
        self.unknowns: Indices = 3 * np.array([start, start, start, end, end, end]).T + _OFFSETS

        # A member deforms in three independent ways: it shortens, bends uniformly, and bends into an S.
        cos, sin = dx / self.length, dy / self.length
        sway_x, sway_y = -2 * sin / self.length, 2 * cos / self.length
        self._modes = np.zeros((count, 3, 6))
        self._modes[:, 0, 0], self._modes[:, 0, 1] = cos, sin
        self._modes[:, 2, 0], self._modes[:, 2, 1] = sway_x, sway_y
        self._modes[:, :, 3:5] = -self._modes[:, :, :2]
        self._modes[:, 1:, 2::3] = _END_ROTATIONS
        rigidity = np.empty((count, 3, 1))
        rigidity[:, 0, 0] = axial_stiffness / self.length
        rigidity[:, 1, 0] = bending_stiffness / self.length
        rigidity[:, 2, 0] = 3 * rigidity[:, 1, 0]
        if rigidity.min() < 0:
            raise SolverError(_BAD_STIFFNESS)
        self._forces = rigidity * self._modes

    def stiffness(self) -> Floats:
        """One 6 × 6 block for each member, in global axes, to be added at `unknowns`."""
        return self._modes.transpose(0, 2, 1) @ self._forces

    def end_forces(self, displacement: Floats) -> EndForces:
        axial, uniform, antisymmetric = np.einsum("mij,mj->im", self._forces, displacement[self.unknowns])
        return EndForces(axial, 2 * antisymmetric / self.length, uniform - antisymmetric, uniform + antisymmetric)


def spring_stiffness(angle: Floats, along: Values, across: Values) -> Floats:
    """One 2 × 2 block on (x, y) for each pair of springs. `angle` turns clockwise from +y, as round a ring."""
    sin, cos = np.sin(angle), np.cos(angle)
    blocks = np.empty((len(angle), 2, 2))
    blocks[:, 0, 0] = along * sin * sin + across * cos * cos
    blocks[:, 1, 1] = along * cos * cos + across * sin * sin
    blocks[:, 0, 1] = blocks[:, 1, 0] = (along - across) * sin * cos
    return blocks


def assemble(size: int, *parts: tuple[Indices, Floats]) -> Any:
    """Sum blocks into a sparse CSC matrix. A part is (unknowns of shape (n, k), blocks of shape (n, k, k))."""
    from scipy.sparse import csc_array

    rows = np.concatenate([np.repeat(at, at.shape[1], axis=1).ravel() for at, _ in parts])
    columns = np.concatenate([np.tile(at, at.shape[1]).ravel() for at, _ in parts])
    return csc_array((np.concatenate([blocks.ravel() for _, blocks in parts]), (rows, columns)), shape=(size, size))


def _solve_dense(matrix: Floats, sides: Floats) -> Floats:
    """Condenses the first unknowns onto the rest, which needs no pivoting since the matrix is positive definite."""
    first, rest = slice(_ONE_THREAD_LIMIT), slice(_ONE_THREAD_LIMIT, None)
    count = sides.shape[1]
    columns = np.hstack([sides, matrix[:, rest]])
    eliminated = np.linalg.solve(matrix[first, first], columns[first])
    condensed = columns[rest] - matrix[rest, first] @ eliminated
    last = np.linalg.solve(condensed[:, count:], condensed[:, :count])
    return np.vstack([eliminated[:, :count] - eliminated[:, count:] @ last, last])


def solve(load: Floats, held: NDArray[np.bool_], *parts: tuple[Indices, Floats]) -> Floats:
    """The displacements under `load`, with the unknowns marked in `held` at zero. Parts are as for `assemble`."""
    size, fixed = len(load), held.nonzero()[0]
    if size <= _DENSE_LIMIT:
        places = np.concatenate([(at[:, :, None] * size + at[:, None, :]).ravel() for at, _ in parts])
        entries = np.concatenate([blocks.ravel() for _, blocks in parts])
        matrix: Any = np.bincount(places, entries, size * size).reshape(size, size)
        for unknown in fixed.tolist():
            matrix[unknown] = matrix[:, unknown] = 0
            matrix[unknown, unknown] = 1
    else:
        freed = [(at, blocks * (~held[at][:, :, None] & ~held[at][:, None, :])) for at, blocks in parts]
        matrix = assemble(size, *freed, (fixed[:, None], np.ones((len(fixed), 1, 1))))
    scale = np.sqrt(matrix.diagonal())

    # A load in balance does not reveal a mechanism, so an irregular probe is solved beside it.
    sides = np.array([np.where(held, 0, load), scale * _probe(size)]).T
    try:
        if size <= _DENSE_LIMIT:
            displacement, probed = _solve_dense(matrix, sides).T
        else:
            from scipy.sparse.linalg import splu

            displacement, probed = splu(matrix).solve(sides).T
    except (np.linalg.LinAlgError, RuntimeError):
        raise SolverError(_SINGULAR) from None
    if not (np.linalg.norm(scale * probed) < _GREATEST_GAIN and math.isfinite(displacement @ displacement)):
        raise SolverError(_SINGULAR)
    return np.asarray(displacement)


@functools.lru_cache(maxsize=8)
def _probe(size: int) -> Floats:
    return np.cos(np.arange(size) ** 2) / math.sqrt(size)


@functools.lru_cache(maxsize=8)
def _node_indices(numbers: tuple[float, ...], count: int) -> Indices:
    if not all(1 <= number <= count and number % 1 == 0 for number in numbers):
        raise SolverError(_BAD_MEMBER)
    return np.array(numbers, dtype=np.intp) - 1


def _require_series(first: Floats, second: Floats, *others: Values) -> None:
    shape = np.shape(first)
    if len(shape) != 1 or not shape[0] or np.shape(second) != shape:
        raise SolverError(_BAD_COUNT)
    if any(getattr(other, "shape", ()) not in (shape, ()) for other in others):
        raise SolverError(_BAD_COUNT)


@solver(
    takes={
        "x": "m",
        "y": "m",
        "start": "",
        "end": "",
        "axial_stiffness": "N/m",
        "bending_stiffness": "N*m",
        "force_x": "N/m",
        "force_y": "N/m",
        "spring_angle": "rad",
        "spring_along": "N/m2",
        "spring_across": "N/m2",
        "held_x": "*",
        "held_y": "*",
        "held_rotation": "*",
    },
    gives={
        "axial": "N/m",
        "shear": "N/m",
        "start_moment": "N*m/m",
        "end_moment": "N*m/m",
        "displacement_x": "m",
        "displacement_y": "m",
        "rotation": "rad",
    },
)
def plane_frame(
    *,
    x: Floats,
    y: Floats,
    start: Floats,
    end: Floats,
    axial_stiffness: Values,
    bending_stiffness: Values,
    force_x: Values,
    force_y: Values,
    spring_angle: Values = 0.0,
    spring_along: Values = 0.0,
    spring_across: Values = 0.0,
    held_x: Values = 0.0,
    held_y: Values = 0.0,
    held_rotation: Values = 0.0,
) -> dict[str, Floats]:
    """A slice of a long structure: stiffnesses, loads and forces are all per unit width.

    `start` and `end` number each member's nodes from 1. Each node has a pair of springs to the ground, along and
    across `spring_angle`, and is held in each direction where `held_*` is not zero.
    """
    holds = (held_x, held_y, held_rotation)
    _require_series(x, y, force_x, force_y, spring_angle, spring_along, spring_across, *holds)
    _require_series(start, end, axial_stiffness, bending_stiffness)
    count = len(x)
    starts, ends = _node_indices(tuple(start.tolist()), count), _node_indices(tuple(end.tolist()), count)
    members = Members(x, y, starts, ends, axial_stiffness, bending_stiffness)
    parts = [(members.unknowns, members.stiffness())]

    if np.count_nonzero(spring_along) or np.count_nonzero(spring_across):
        springs = np.empty((3, count))
        springs[0], springs[1], springs[2] = spring_angle, spring_along, spring_across
        if springs[1:].min() < 0:
            raise SolverError(_BAD_STIFFNESS)
        parts.append((np.arange(3 * count).reshape(count, 3)[:, :2], spring_stiffness(*springs)))

    load, held = np.zeros(3 * count), np.empty(3 * count, dtype=np.bool_)
    load[0::3], load[1::3] = force_x, force_y
    held[0::3], held[1::3], held[2::3] = holds
    displacement = solve(load, held, *parts)
    return {
        **members.end_forces(displacement)._asdict(),
        "displacement_x": displacement[0::3],
        "displacement_y": displacement[1::3],
        "rotation": displacement[2::3],
    }
