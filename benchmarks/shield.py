"""A whole shield case against OpenSeesPy on just its two frames. Needs `pip install ".[bench]"`."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

import harness
from harness import Figure, best_time
from shosa.case.loading import load_case
from shosa.evaluation.evaluator import evaluate
from shosa.evaluation.verdicts import judge
from shosa.trace.result import Result

NODES = range(1, 37)
ROWS = 200
GROUND = 100
"""Added to a node's number, for the fixed end of its springs."""


def opensees_frame(
    ops: Any, values: dict[str, Any], loads: list[tuple[float, float]], springs: tuple[float, float] | None
) -> list[float]:
    """Build and solve one frame with the fastest of OpenSees' solvers for it. Gives the moment at each node."""
    xs, ys = values["frame.x"], values["frame.y"]
    modulus, area = values["segment.modulus"], values["frame.area"]
    inertia = values["frame.bending_stiffness"] / modulus
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node, x, y in zip(NODES, xs, ys, strict=True):
        ops.node(node, x, y)
    ops.geomTransf("Linear", 1)
    for node in NODES:
        ops.element("elasticBeamColumn", node, node, node % 36 + 1, area, modulus, inertia, 1)
    if springs:
        ops.uniaxialMaterial("Elastic", 1, springs[0])
        ops.uniaxialMaterial("Elastic", 2, springs[1])
        for node, x, y in zip(NODES, xs, ys, strict=True):
            fixed = GROUND + node
            ops.node(fixed, x, y)
            ops.fix(fixed, 1, 1, 1)
            ops.element("zeroLength", fixed, fixed, node, "-mat", 1, 2, "-dir", 1, 2, "-orient", x, y, 0, -y, x, 0)
    else:
        ops.fix(28, 1, 1, 0)
        ops.fix(10, 0, 1, 0)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node, load in zip(NODES, loads, strict=True):
        ops.load(node, *load, 0.0)
    ops.system("BandSPD")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    ops.analyze(1)
    return [-ops.eleResponse(element, "localForce")[2] for element in NODES]


def measure() -> list[Figure]:
    import openseespy.opensees as ops

    case = load_case(harness.EXAMPLES / "shield.toml", (), ())
    values = {name: entry["value"] for name, entry in Result(case).to_json()["values"].items()}
    static = list(zip(values["static.force_x"], values["static.force_y"], strict=True))
    seismic = [
        (outward * math.sin(angle) + onward * math.cos(angle), outward * math.cos(angle) - onward * math.sin(angle))
        for angle, outward, onward in zip(
            values["frame.angle"], values["level1.normal_load"], values["level1.tangential_load"], strict=True
        )
    ]
    arc = values["frame.element_length"]
    springs = (arc * values["springs.normal"], arc * values["springs.tangential"])

    def two_frames() -> list[list[float]]:
        return [opensees_frame(ops, values, static, None), opensees_frame(ops, values, seismic, springs)]

    for theirs, name in zip(two_frames(), ("static.moment", "level1.seismic.moment"), strict=True):
        np.testing.assert_allclose(values[name], theirs, rtol=0, atol=1e-6 * max(theirs))

    # As in a batch or a sweep. The thickness changes both frames in every row.
    rows = {**case.inputs, "segment.thickness": np.linspace(0.14, 0.2, ROWS)}

    def many_cases() -> list[Any]:
        found = evaluate(case.plan, rows).values
        return [judge(check, found) for check in case.plan.checks.values()]

    # In turns, so that a busy spell of the machine falls on all three.
    rounds = [
        (best_time(lambda: Result(case).status, 20), best_time(many_cases, 1) / ROWS, best_time(two_frames, 20))
        for _ in range(8)
    ]
    alone, in_rows, peer = np.min(rounds, axis=0)
    against = f"for all rules and verdicts; {peer * 1e3:.2f} ms for the two frames alone"
    return [
        Figure("One shield case / OpenSeesPy", alone / peer, "< 1", f"{alone * 1e3:.2f} ms {against}"),
        Figure(
            f"Each of {ROWS} shield cases / OpenSeesPy", in_rows / peer, "none", f"{in_rows * 1e3:.2f} ms {against}"
        ),
    ]


if __name__ == "__main__":
    harness.main(measure)
