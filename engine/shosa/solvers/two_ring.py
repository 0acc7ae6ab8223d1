"""Two staggered rings of beams, linked by shear springs, on radial ground springs.

Both rings have the same nodes, at angles clockwise from the crown; x points to the right and y up. Element i runs
from node i to the next. A series over elements or joints holds ring A's and then ring B's. Signs are those of `frame`,
and a joint's rotation has the sign of its moment.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from shosa.language import Text
from shosa.solvers import SolverError, solver
from shosa.solvers.frame import Floats, Indices, Members, assemble, spring_stiffness
from shosa.solvers.piecewise import Springs, equilibrium

Law = Callable[[Floats], tuple[Floats, Floats]]

_TURN = 2 * math.pi
# Places closer than this share of the step get one node, since a much shorter element would ruin the precision.
_SHARED_NODE = 0.1

_BAD_CURVE = Text(
    "A joint's moment and rotation must both rise from each point of its curve to the next.",
    "継手の回転ばね特性は、曲げモーメントと回転角がともに単調に増加する必要があります。",
)
_SAME_NODE = Text("Two joints of one ring lie at the same place.", "同じリングの 2 つの継手が同じ位置にあります。")
_BAD_MESH = Text(
    "The rings need a step of 0.25° to 45°, and one load and one ground spring for each node.",
    "リングの分割角は 0.25°〜45° とし、荷重と地盤ばねは節点ごとに 1 つ与える必要があります。",
)
_NEGATIVE_SPRING = Text("A spring constant is negative.", "ばね定数が負です。")

_MODEL = {
    "angle": "rad",
    "radius": "m",
    "axial_stiffness": "N",
    "bending_stiffness": "N*m2",
    "force_x": "N",
    "force_y": "N",
    "ground_outward": "N/m",
    "ground_inward": "N/m",
    "links": "rad",
    "link_radial": "N/m",
    "link_tangential": "N/m",
}
_FORCES = {"axial": "N", "shear": "N", "start_moment": "N*m", "end_moment": "N*m", "outward": "m"}


def _apart(first: Floats, second: Floats | float) -> Floats:
    return np.asarray(np.abs((first - second + math.pi) % _TURN - math.pi))


def _nearest(angle: Floats, places: Floats | float) -> Indices:
    return np.asarray(_apart(np.atleast_1d(places)[:, None], angle).argmin(axis=1))


@solver(takes={"joints_a": "rad", "joints_b": "rad", "links": "rad", "step": "rad"}, gives={"angle": "rad"})
def mesh(*, joints_a: Floats, joints_b: Floats, links: Floats, step: float) -> dict[str, Floats]:
    """Nodes about `step` apart, with one at each quarter of the ring, each joint and each link."""
    if not math.radians(0.25) <= step <= math.radians(45):
        raise SolverError(_BAD_MESH)
    fixed = [quarter * _TURN / 4 for quarter in range(5)]
    for place in (np.concatenate([joints_a, joints_b, links]) % _TURN).tolist():
        if min(abs(place - other) for other in fixed) >= _SHARED_NODE * step:
            fixed.append(place)
    edges = np.sort(fixed)
    parts = np.maximum(np.floor(np.diff(edges) / step + 0.5 + 1e-9), 1)
    numbers = np.concatenate([[0], parts.cumsum()])
    return {"angle": np.interp(np.arange(numbers[-1]), numbers, edges)}


def _ground_law(outward: Floats, inward: Floats) -> Law:
    def law(movement: Floats) -> tuple[Floats, Floats]:
        slope = np.where(movement >= 0, outward, inward)
        return slope * movement, slope

    return law


def _joint_law(positive: tuple[Floats, Floats, float], negative: tuple[Floats, Floats, float]) -> Law:
    """Each side is its rotations and moments, as magnitudes and without the origin, and the slope beyond the last."""
    if any(np.ndim(side[0]) != 1 or np.shape(side[0]) != np.shape(side[1]) for side in (positive, negative)):
        raise SolverError(_BAD_CURVE)
    rotations, moments = (np.concatenate([-np.flip(negative[i]), [0], np.ravel(positive[i])]) for i in (0, 1))
    if (
        min(np.diff(rotations).min(initial=1), np.diff(moments).min(initial=1)) <= 0
        or min(positive[2], negative[2]) < 0
    ):
        raise SolverError(_BAD_CURVE)
    slopes = np.concatenate([[negative[2]], np.diff(moments) / np.diff(rotations), [positive[2]]])

    def law(rotation: Floats) -> tuple[Floats, Floats]:
        piece = np.searchsorted(rotations, rotation)
        start = np.maximum(piece - 1, 0)
        return moments[start] + slopes[piece] * (rotation - rotations[start]), slopes[piece]

    return law


def _analyse(
    hinges: Indices,
    joint_law: Law | None,
    *,
    angle: Floats,
    radius: float,
    axial_stiffness: float,
    bending_stiffness: float,
    force_x: Floats,
    force_y: Floats,
    ground_outward: Floats,
    ground_inward: Floats,
    links: Floats,
    link_radial: float,
    link_tangential: float,
) -> dict[str, Floats]:
    count = np.size(angle)
    if count < 3 or any(np.shape(series) != (count,) for series in (force_x, force_y, ground_outward, ground_inward)):
        raise SolverError(_BAD_MESH)
    if min(ground_outward.min(), ground_inward.min(), link_radial, link_tangential) < 0:
        raise SolverError(_NEGATIVE_SPRING)
    node = np.arange(2 * count)
    normal = np.tile(np.column_stack([np.sin(angle), np.cos(angle)]), (2, 1))
    following = node - node % count + (node + 1) % count
    members = Members(radius * normal[:, 0], radius * normal[:, 1], node, following, axial_stiffness, bending_stiffness)

    # The element after a joint turns by an unknown of its own.
    size = 6 * count + len(hinges)
    members.unknowns[hinges, 2] = np.arange(6 * count, size)
    translations = 3 * node[:, None] + np.arange(2)
    linked = _nearest(angle, links)
    pair = spring_stiffness(angle[linked], link_radial, link_tangential)
    matrix = assemble(
        size,
        (members.unknowns, members.stiffness()),
        (np.hstack([translations[linked], translations[linked + count]]), np.block([[pair, -pair], [-pair, pair]])),
    )
    springs = [Springs(translations, normal, _ground_law(np.tile(ground_outward, 2), np.tile(ground_inward, 2)))]
    if joint_law:
        sides = np.column_stack([3 * hinges + 2, members.unknowns[hinges, 2]])
        springs.append(Springs(sides, np.tile([-1.0, 1.0], (len(hinges), 1)), joint_law))

    load, steadying = np.zeros(size), np.zeros(size)
    load[translations] = np.tile(np.column_stack([force_x, force_y]), (2, 1))
    steadying[translations] = 1e-4 * bending_stiffness / radius**3 / count
    invert = int(_nearest(angle, math.pi)[0])
    moved = equilibrium(matrix, springs, load, held=3 * invert, steadying=steadying, reach=radius)

    found = {**members.end_forces(moved)._asdict(), "outward": springs[0].deformation(moved)}
    if joint_law:
        found["joint_rotation"] = springs[1].deformation(moved)
        found["joint_moment"] = joint_law(found["joint_rotation"])[0]
    return found


@solver(takes=_MODEL, gives=_FORCES)
def rigid_rings(**model: Any) -> dict[str, Floats]:
    """The rings with no segment joints. Loads and ground springs are those of one ring, and both rings get them.

    Ring A's invert is held horizontally, since radial springs cannot stop a spin. `outward` is the movement of each
    element's first node.
    """
    return _analyse(np.empty(0, dtype=np.intp), None, **model)


@solver(
    takes={
        **_MODEL,
        "joints_a": "rad",
        "joints_b": "rad",
        "positive_rotation": "rad",
        "positive_moment": "N*m",
        "positive_slope": "N*m/rad",
        "negative_rotation": "rad",
        "negative_moment": "N*m",
        "negative_slope": "N*m/rad",
    },
    gives={**_FORCES, "joint_rotation": "rad", "joint_moment": "N*m"},
)
def jointed_rings(
    *,
    joints_a: Floats,
    joints_b: Floats,
    positive_rotation: Floats,
    positive_moment: Floats,
    positive_slope: float,
    negative_rotation: Floats,
    negative_moment: Floats,
    negative_slope: float,
    **model: Any,
) -> dict[str, Floats]:
    """As `rigid_rings`, with a rotational spring at each joint. A slope is that beyond its curve's last point."""
    angle = model["angle"]
    hinges = np.concatenate([_nearest(angle, joints_a), len(angle) + _nearest(angle, joints_b)])
    if len(set(hinges.tolist())) < len(hinges):
        raise SolverError(_SAME_NODE)
    law = _joint_law(
        (positive_rotation, positive_moment, positive_slope), (negative_rotation, negative_moment, negative_slope)
    )
    return _analyse(hinges, law, **model)
