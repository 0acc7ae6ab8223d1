"""Equivalent-linear site response against pystrata: the same column, record, padding and tolerance."""

from __future__ import annotations

import numpy as np
import pystrata

import harness
from harness import Figure, best_time
from shosa.files.record import read_record
from shosa.solvers.site_response import equivalent_linear

GRAVITY = 9.80665
SUBLAYERS, THICKNESS, DENSITY, VS, BASE_VS = 20, 2.0, 17e3 / 9.8, 172.355, 294.7
REFERENCE_STRAIN, MIN_DAMPING, MAX_DAMPING, BASE_DAMPING = 1e-3, 0.02, 0.2, 0.02
STRAIN_RATIO, TOLERANCE, ITERATIONS, PADDED = 0.65, 1e-3, 100, 8192
RECORD = read_record(harness.EXAMPLES / "motion.csv")


def ours() -> np.ndarray:
    found = equivalent_linear(
        acceleration=RECORD.acceleration,
        step=RECORD.step,
        outcrop=1.0,
        padding=(PADDED - 1) / RECORD.acceleration.size,
        thickness=np.full(SUBLAYERS, THICKNESS),
        density=np.full(SUBLAYERS, DENSITY),
        initial_modulus=np.full(SUBLAYERS, DENSITY * VS**2),
        layer=np.ones(SUBLAYERS),
        base_density=DENSITY,
        base_modulus=DENSITY * BASE_VS**2,
        base_damping=BASE_DAMPING,
        strain_ratio=STRAIN_RATIO,
        tolerance=TOLERANCE,
        most_iterations=ITERATIONS,
        reference_strain=REFERENCE_STRAIN,
        min_damping=MIN_DAMPING,
        max_damping=MAX_DAMPING,
    )
    return np.hstack([found[name] for name in ("surface_acceleration", "surface_displacement", "peak_strain")])


def peer_profile() -> pystrata.site.Profile:
    site = pystrata.site
    strain = np.geomspace(1e-7, 0.1, 400)
    ratio = 1 / (1 + strain / REFERENCE_STRAIN)
    damping = MIN_DAMPING + (MAX_DAMPING - MIN_DAMPING) * (1 - ratio)
    weight = DENSITY * GRAVITY / 1000
    curves = site.NonlinearProperty("", strain, ratio, "mod_reduc"), site.NonlinearProperty("", strain, damping)
    soil = site.SoilType("soil", weight, *curves)
    base = site.Layer(site.SoilType("base", weight, None, BASE_DAMPING), 0, BASE_VS)
    return site.Profile([*(site.Layer(soil, THICKNESS, VS) for _ in range(SUBLAYERS)), base])


def peer(profile: pystrata.site.Profile) -> np.ndarray:
    motion = pystrata.motion.TimeSeriesMotion("", "", RECORD.step, RECORD.acceleration / GRAVITY, fa_length=PADDED)
    # pystrata takes its tolerance in percent.
    calculator = pystrata.propagation.EquivalentLinearCalculator(STRAIN_RATIO, 100 * TOLERANCE, ITERATIONS)
    source = profile.location("outcrop", index=-1)
    calculator(motion, profile, source)
    surface = calculator.calc_accel_tf(source, profile.location("within", index=0))
    base = calculator.calc_accel_tf(source, profile.location("within", index=-1))
    relative = np.append(0, (base - surface)[1:] / motion.angular_freqs[1:] ** 2)
    peaks = [GRAVITY * motion.calc_peak(transfer) for transfer in (surface, relative)]
    return np.array(peaks + [layer.strain_max for layer in profile[:-1]])


def measure() -> list[Figure]:
    profile = peer_profile()
    difference = float(np.abs(ours() / peer(profile) - 1).max())
    speed = best_time(lambda: peer(profile)) / best_time(ours)
    column = f"{SUBLAYERS} sublayers, {PADDED} samples, tolerance {TOLERANCE:.1%}"
    compared = "surface acceleration and displacement, and each sublayer's peak strain"
    return [
        Figure("Site response: times as fast as pystrata", speed, "≥ 1", column),
        Figure("Site response: largest difference from pystrata, %", 100 * difference, "≤ 1", compared),
    ]


if __name__ == "__main__":
    harness.main(measure)
