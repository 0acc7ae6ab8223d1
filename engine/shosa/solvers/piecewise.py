"""Equilibrium of a linear structure with added springs whose force is piecewise linear and never falls.

Such springs keep the potential energy convex, so Newton's method with a line search finds the one equilibrium that
there is, whatever the order of loading.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from shosa.language import Text
from shosa.solvers import SolverError
from shosa.solvers.frame import Floats, Indices

MOST_ITERATIONS = 100
# Of the sum of the loads' magnitudes. Rounding leaves about 1e-9 beside a very short member.
_GREATEST_IMBALANCE = 1e-7

_MECHANISM = Text(
    "The structure is a mechanism under these loads: its joints and springs cannot hold it.",
    "この作用に対して構造が不安定（メカニズム）です。継手と地盤ばねで支えきれません。",
)
_NO_CONVERGENCE = Text(
    "The nonlinear analysis did not converge. Look for a stiffness that is far too large or too small.",
    "非線形解析が収束しませんでした。極端に大きい、または小さい剛性・ばね定数がないか確認してください。",
)


class Springs(NamedTuple):
    """Each spring deforms by `weights` · u[`unknowns`], both (n, 2). `law` gives the forces and their slopes."""

    unknowns: Indices
    weights: Floats
    law: Callable[[Floats], tuple[Floats, Floats]]

    def deformation(self, displacement: Floats) -> Floats:
        return np.asarray(np.einsum("ij,ij->i", self.weights, displacement[self.unknowns]))


class _Band:
    """A sparse symmetric matrix, renumbered into a narrow band, which LAPACK factors faster than any general solver."""

    def __init__(self, matrix: Any, springs: Sequence[Springs], held: int) -> None:
        from scipy.sparse import coo_array
        from scipy.sparse.csgraph import reverse_cuthill_mckee

        size = matrix.shape[0]
        entries = matrix.tocoo()
        pairs = np.concatenate([group.unknowns for group in springs])
        rows = np.concatenate([entries.row, pairs[:, 0], pairs[:, 1]])
        columns = np.concatenate([entries.col, pairs[:, 1], pairs[:, 0]])
        pattern = coo_array((np.ones(len(rows)), (rows, columns)), shape=matrix.shape).tocsr()
        self._order = reverse_cuthill_mckee(pattern, symmetric_mode=True)
        self._rank = np.empty(size, dtype=np.intp)
        self._rank[self._order] = np.arange(size)
        self._width = int((self._rank[rows] - self._rank[columns]).max()) + 1

        row, column = self._rank[entries.row], self._rank[entries.col]
        lower = row >= column
        self._constant = np.zeros(size * self._width)
        self._constant[self._place(row[lower], column[lower])] = entries.data[lower]
        first, second = self._rank[pairs].T
        self._places = self._place(np.stack([first, second, first]), np.stack([first, second, second])).ravel()
        along, across = np.concatenate([group.weights for group in springs]).T
        self._products = np.stack([along * along, across * across, along * across])

        self._held = self._rank[held]
        neighbours = np.arange(max(self._held - self._width + 1, 0), min(self._held + self._width, size))
        self._cut = self._place(neighbours, self._held)

    def _place(self, row: Any, column: Any) -> Indices:
        return np.asarray(np.minimum(row, column) * self._width + np.abs(row - column))

    def solve(self, slopes: Floats, diagonal: Floats, load: Floats) -> Floats | None:
        """None where the matrix is not positive definite."""
        from scipy.linalg.lapack import dpbsv

        band = self._constant.copy()
        np.add.at(band, self._places, (self._products * slopes).ravel())
        band[:: self._width] += diagonal[self._order]
        band[self._cut] = 0
        band[self._held * self._width] = 1
        _, found, failed = dpbsv(band.reshape(-1, self._width).T, load[self._order], lower=1, overwrite_ab=1)
        return None if failed else np.asarray(found[self._rank])


def _step_length(slope: Callable[[float], float], descent: float) -> float:
    """How far to go, so that the energy's `slope` along the step, at first -`descent`, has nearly vanished."""
    if slope(1.0) <= 0.1 * descent:
        return 1.0
    low, high = 0.0, 1.0
    for _ in range(60):
        middle = (low + high) / 2
        found = slope(middle)
        if abs(found) <= 0.1 * descent:
            break
        low, high = (middle, high) if found < 0 else (low, middle)
    return middle


def equilibrium(
    matrix: Any, springs: Sequence[Springs], load: Floats, *, held: int, steadying: Floats, reach: float
) -> Floats:
    """The displacements, with the unknown `held` at zero.

    `steadying` is a faint stiffness on the translations. It enters each step but not the balance of forces, so it
    carries no load: it only lets a step be taken while no spring holds the structure. To move further than `reach`
    is to be a mechanism.
    """
    size = len(load)
    band = _Band(matrix, springs, held)
    allowed = _GREATEST_IMBALANCE * np.abs(load).sum()
    translation = steadying > 0
    displacement = np.zeros(size)
    for _ in range(MOST_ITERATIONS):
        deformations = [group.deformation(displacement) for group in springs]
        states = [group.law(deformation) for group, deformation in zip(springs, deformations, strict=True)]
        linear_imbalance = load - matrix @ displacement
        imbalance = linear_imbalance.copy()
        for group, (force, _slope) in zip(springs, states, strict=True):
            imbalance -= np.bincount(group.unknowns.ravel(), (group.weights * force[:, None]).ravel(), size)
        imbalance[held] = 0
        if np.linalg.norm(imbalance) <= allowed:
            return displacement

        step = band.solve(np.concatenate([slope for _force, slope in states]), steadying, imbalance)
        if step is None:  # Rounding beside a very stiff spring has swamped the steadying.
            steadying = 10 * steadying
            continue
        slope = _energy_slope(springs, deformations, step, step @ linear_imbalance, step @ (matrix @ step))
        displacement += _step_length(slope, step @ imbalance) * step
        if np.abs(displacement[translation]).max() > reach:
            raise SolverError(_MECHANISM)
    raise SolverError(_NO_CONVERGENCE)


def _energy_slope(
    springs: Sequence[Springs], deformations: Sequence[Floats], step: Floats, work: float, curvature: float
) -> Callable[[float], float]:
    moving = [(group.law, at, group.deformation(step)) for group, at in zip(springs, deformations, strict=True)]
    return lambda length: (
        length * curvature - work + sum(float(law(at + length * by)[0] @ by) for law, at, by in moving)
    )
