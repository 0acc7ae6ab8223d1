"""One nonlinear two-ring solve against OpenSeesPy, on the model that the rules give."""

from __future__ import annotations

import math
import time
import tomllib

import numpy as np

import harness
import shosa
from harness import EXAMPLES, Figure, best_time
from shosa.solvers.two_ring import jointed_rings

# The peer gets whichever of these is fastest.
SYSTEMS = ("BandSPD", "ProfileSPD", "SparseSYM", "UmfPack")
NAMES = {
    "angle": "frame.angle",
    "radius": "frame.radius",
    "axial_stiffness": "frame.axial_stiffness",
    "bending_stiffness": "frame.bending_stiffness",
    "force_x": "loads.node_x",
    "force_y": "loads.node_y",
    "ground_outward": "springs.outward",
    "ground_inward": "springs.inward",
    "links": "ring_joint.angle",
    "link_radial": "ring_joint.radial_stiffness",
    "link_tangential": "ring_joint.tangential_stiffness",
    "joints_a": "segment_joint.ring_a",
    "joints_b": "segment_joint.ring_b",
    **{
        f"{side}_{part}": f"joint.{side}.spring_{part}"
        for side in ("positive", "negative")
        for part in ("rotation", "moment", "slope")
    },
}


def model_of(case: dict) -> dict:
    values = shosa.check(case).to_json()["values"]
    return {key: np.array(values[name]["value"], dtype=float)[()] for key, name in NAMES.items()}


def _build(ops, model: dict) -> list[int]:
    """Returns the joints' element tags. The beams are 1 to 2n."""
    angle, radius = model["angle"], model["radius"]
    count = len(angle)
    sin, cos = np.sin(angle).tolist(), np.cos(angle).tolist()

    def nodes_at(places):
        return np.abs((places[:, None] - angle + math.pi) % math.tau - math.pi).argmin(axis=1).tolist()

    def node(tag, i):
        ops.node(tag, radius * sin[i], radius * cos[i])

    def outward(i):
        return "-orient", sin[i], cos[i], 0.0, -cos[i], sin[i], 0.0

    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    curve = {}
    for side in ("positive", "negative"):
        rotation, moment = model[f"{side}_rotation"], model[f"{side}_moment"]
        curve[side] = np.append(rotation, rotation[-1] + 1), np.append(moment, moment[-1] + model[f"{side}_slope"])
    strain, stress = ([*-curve["negative"][i][::-1], 0.0, *curve["positive"][i]] for i in (0, 1))
    ops.uniaxialMaterial("ElasticMultiLinear", 1, 0.0, "-strain", *strain, "-stress", *stress)
    ops.uniaxialMaterial("Elastic", 2, model["link_radial"])
    ops.uniaxialMaterial("Elastic", 3, model["link_tangential"])
    for i in range(count):
        ops.uniaxialMaterial("Elastic", 4 + i, model["ground_outward"][i], 0.0, model["ground_inward"][i])
        node(2 * count + 1 + i, i)
        ops.fix(2 * count + 1 + i, 1, 1, 1)

    joints = []
    for first, places in ((1, model["joints_a"]), (count + 1, model["joints_b"])):
        start = list(range(first, first + count))
        for i in range(count):
            node(first + i, i)
            ops.load(first + i, model["force_x"][i], model["force_y"][i], 0.0)
            tag = 2 * count + first + i
            ops.element("zeroLength", tag, 2 * count + 1 + i, first + i, "-mat", 4 + i, "-dir", 1, *outward(i))
        for i in nodes_at(places):
            start[i] = 4 * count + first + i
            node(start[i], i)
            ops.equalDOF(first + i, start[i], 1, 2)
            ops.element("zeroLength", start[i], first + i, start[i], "-mat", 1, "-dir", 3)
            joints.append(start[i])
        section = model["axial_stiffness"], 1.0, model["bending_stiffness"]
        for i in range(count):
            ops.element("elasticBeamColumn", first + i, start[i], first + (i + 1) % count, *section, 1)
    for i in nodes_at(model["links"]):
        ops.element("zeroLength", 6 * count + 1 + i, 1 + i, count + 1 + i, "-mat", 2, 3, "-dir", 1, 2, *outward(i))
    ops.fix(1 + nodes_at(np.array([math.pi]))[0], 1, 0, 0)
    return joints


def peer(model: dict, system: str = SYSTEMS[0]) -> tuple[dict, float]:
    """OpenSeesPy's forces, and the time of its `analyze` alone."""
    import openseespy.opensees as ops

    joints = _build(ops, model)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system(system)
    ops.test("NormUnbalance", 2e-7 * float(np.abs([model["force_x"], model["force_y"]]).sum()), 50)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    start = time.perf_counter()
    if ops.analyze(1):
        raise RuntimeError(f"OpenSees did not converge with {system}")
    spent = time.perf_counter() - start
    beams = np.array([ops.basicForce(tag + 1) for tag in range(2 * len(model["angle"]))])
    hinges = np.array([ops.basicForce(tag)[0] for tag in joints])
    return {"axial": -beams[:, 0], "start_moment": -beams[:, 1], "joint_moment": hinges}, spent


def difference(ours: dict, theirs: dict) -> float:
    """The largest difference anywhere, as a share of that force's peak."""
    return max(float(np.abs(ours[name] - force).max() / np.abs(force).max()) for name, force in theirs.items())


def _figures(name: str) -> list[Figure]:
    model = model_of(tomllib.loads((EXAMPLES / f"two-ring-{name}.toml").read_text(encoding="utf-8")))
    analysis, system = min((min(peer(model, system)[1] for _ in range(3)), system) for system in SYSTEMS)
    gap = difference(jointed_rings(**model), peer(model, system)[0])
    ours, whole = best_time(lambda: jointed_rings(**model), repeat=12), best_time(lambda: peer(model, system))
    note = f"both build, solve and read the forces; {analysis / ours:.1f} against its `analyze` alone ({system})"
    return [
        Figure(f"Two rings, {name} joints: OpenSeesPy's time over ours", whole / ours, "≥ 1", note),
        Figure(f"Two rings, {name} joints: difference from OpenSeesPy", gap, "≤ 0.01", "of the peak, at any node"),
    ]


def measure() -> list[Figure]:
    return [*_figures("bolted"), *_figures("one-pass")]


if __name__ == "__main__":
    harness.main(measure)
