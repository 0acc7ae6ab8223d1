"""Vertically travelling shear waves in damped layers on a half-space, in the frequency domain."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from shosa.language import Text
from shosa.solvers import SolverError
from shosa.solvers.stations import Floats

Complexes = NDArray[np.complex128]

MOST_CELLS = 24_000_000
"""Sublayers times padded samples. It keeps the working arrays under about 1 GB."""
# Strain and relative displacement have limits at zero frequency, which this share of the lowest frequency stands for.
_NEARLY_STATIC = 1e-3


class Motion:
    """The spectrum of a record that zeros pad to at least `padding` times its length."""

    def __init__(self, acceleration: Floats, step: float, padding: float) -> None:
        self.length = _fast_length(int(np.ceil(acceleration.size * max(padding, 1))))
        self.step = step
        self.spectrum = np.fft.rfft(acceleration, self.length)
        self._spacing = 2 * np.pi / (self.length * step)
        self.frequency = self._spacing * np.arange(self.spectrum.size)
        self.frequency[0] = _NEARLY_STATIC * self._spacing

    def history(self, spectrum: Complexes) -> Floats:
        return np.fft.irfft(spectrum, self.length)

    def at(self, time: float) -> Complexes:
        """Weights whose product with a spectrum has that one instant of its history as its real part."""
        weights: Complexes = np.exp(1j * self._spacing * np.arange(self.spectrum.size) * time) * 2 / self.length
        weights[[0, -1]] /= 2
        return weights

    def delay(self, time: complex) -> Complexes:
        """exp(−iωt). Frequencies are evenly spaced, so two short runs of exponentials give them all."""
        count = self.spectrum.size
        run = np.arange(int(count**0.5) + 1)
        rate = -1j * self._spacing * time
        factors: Complexes = np.outer(np.exp(rate * run.size * run), np.exp(rate * run)).ravel()[:count]
        factors[0] = np.exp(rate * _NEARLY_STATIC)
        return factors


@dataclass(frozen=True)
class Waves:
    """The acceleration spectra of the two waves in each layer, each where it enters: so nothing can overflow."""

    motion: Motion
    thickness: Floats
    velocity: Complexes
    rising: list[Complexes]
    """At the bottom of each layer."""
    falling: list[Complexes]
    """At the top of each layer."""
    half_way: list[Complexes]
    """What a wave is multiplied by in crossing half of each layer."""

    def surface(self) -> Complexes:
        return 2 * self.falling[0]

    def base(self) -> Complexes:
        return self.rising[-1] + self.falling[-1] * self.half_way[-1] ** 2

    def relative_displacement(self, acceleration: Complexes) -> Complexes:
        return (self.base() - acceleration) / self.motion.frequency**2

    def peak_strains(self) -> Floats:
        """The largest shear strain at the middle of each layer."""
        to_velocity = -1j / self.motion.frequency
        peaks = np.empty(self.thickness.size)
        for layer, half_way in enumerate(self.half_way):
            spectrum = self.rising[layer] - self.falling[layer]
            spectrum *= half_way
            spectrum *= to_velocity
            spectrum *= 1 / self.velocity[layer]
            history = self.motion.history(spectrum)
            peaks[layer] = max(history.max(), -history.min())
        return peaks

    def within(self, layer: int, below_top: float) -> tuple[Complexes, Complexes]:
        """The spectra of acceleration and of shear strain at a point of one layer."""
        velocity = self.velocity[layer]
        rising = self.rising[layer] * self.motion.delay((self.thickness[layer] - below_top) / velocity)
        falling = self.falling[layer] * self.motion.delay(below_top / velocity)
        return rising + falling, (rising - falling) * (-1j / velocity) / self.motion.frequency


def propagate(
    motion: Motion, thickness: Floats, density: Floats, modulus: Floats, damping: Floats, outcrop: bool
) -> Waves:
    """`density`, `modulus` and `damping` end with the half-space's. The motion is its outcrop's, or that at its top."""
    if thickness.size * motion.length > MOST_CELLS:
        raise SolverError(
            Text(
                f"The record is too long for {thickness.size} sublayers. Shorten it, or make the sublayers thicker.",
                f"分割層 {thickness.size} 層に対して波形が長すぎます。波形を短くするか、分割層厚を大きくしてください。",
            )
        )
    if not np.all((damping >= 0) & (damping < 0.5)):
        raise SolverError(
            Text("Each damping ratio must be at least 0 and below 50 %.", "減衰定数は 0 以上 50 % 未満が必要です。")
        )
    velocity = np.sqrt(modulus * (np.sqrt(1 - 4 * damping**2) + 2j * damping) / density)
    impedance = density * velocity
    half_way = [motion.delay(time) for time in thickness / 2 / velocity[:-1]]

    # Downward: the falling wave at each top, and the rising wave at each bottom, as shares of the next rising wave.
    reflected: Complexes = np.ones_like(motion.spectrum)
    rising, falling = [], []
    for half, contrast in zip(half_way, impedance[:-1] / impedance[1:], strict=True):
        crossing = half * half
        falling.append(reflected * crossing)
        returned = falling[-1] * crossing
        rising.append(1 / ((1 + contrast) / 2 + (1 - contrast) / 2 * returned))
        reflected = ((1 - contrast) / 2 + (1 + contrast) / 2 * returned) * rising[-1]

    incident = motion.spectrum / (2 if outcrop else 1 + reflected)
    for layer in reversed(range(thickness.size)):
        rising[layer] *= incident
        falling[layer] *= rising[layer]
        incident = rising[layer] * half_way[layer] * half_way[layer]
    return Waves(motion, thickness, velocity[:-1], rising, falling, half_way)


def _fast_length(least: int) -> int:
    """The first even length from `least` with no prime factor above 5."""
    odd = (3**threes * 5**fives for threes in range(6) for fives in range(5))
    return int(min(factor << max(1, (-(-least // factor) - 1).bit_length()) for factor in odd))
