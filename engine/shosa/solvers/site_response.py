"""Equivalent-linear site response to an acceleration record."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from shosa.language import Text
from shosa.solvers import SolverError, solver
from shosa.solvers.shear_waves import Motion, Waves, propagate
from shosa.solvers.stations import Floats

_COLUMN = {
    "acceleration": "m/s2",
    "step": "s",
    "outcrop": "",
    "padding": "",
    "thickness": "m",
    "density": "kg/m3",
    "base_density": "kg/m3",
    "base_modulus": "Pa",
    "base_damping": "",
}
_HYPERBOLA = ("reference_strain", "min_damping", "max_damping")
_TABLE = ("table_layer", "table_strain", "table_modulus_ratio", "table_damping")


@solver(
    takes=_COLUMN
    | {"initial_modulus": "Pa", "layer": "", "strain_ratio": "", "tolerance": "", "most_iterations": ""}
    | dict.fromkeys(_HYPERBOLA + _TABLE, ""),
    gives={
        "modulus": "Pa",
        "damping": "",
        "peak_strain": "",
        "beyond_table": "",
        "iterations": "",
        "surface_acceleration": "m/s2",
        "surface_displacement": "m",
        "instant": "s",
        "ringing": "",
    },
    gaps=_HYPERBOLA + _TABLE,
)
def equivalent_linear(
    *,
    acceleration: Floats,
    step: float,
    outcrop: float,
    padding: float,
    thickness: Floats,
    density: Floats,
    initial_modulus: Floats,
    layer: Floats,
    base_density: float,
    base_modulus: float,
    base_damping: float,
    strain_ratio: float,
    tolerance: float,
    most_iterations: float,
    reference_strain: Floats | float = np.nan,
    min_damping: Floats | float = np.nan,
    max_damping: Floats | float = np.nan,
    table_layer: Floats | float = np.nan,
    table_strain: Floats | float = np.nan,
    table_modulus_ratio: Floats | float = np.nan,
    table_damping: Floats | float = np.nan,
) -> dict[str, Floats | float]:
    """Iterate until no sublayer's modulus or damping changes by more than `tolerance`.

    A sublayer follows the table's rows for its `layer` if there are any, and else a hyperbola. `instant` is the time of
    the largest displacement of the surface relative to the base. `ringing` is the share of it that is left when the
    padding ends, and so wraps round to the start.
    """
    curves = _Curves.of(
        layer,
        (reference_strain, min_damping, max_damping),
        (table_layer, table_strain, table_modulus_ratio, table_damping),
    )
    motion = Motion(acceleration, step, padding)
    densities = np.append(density, base_density)
    ratio, damping = curves.at(np.zeros(thickness.size))
    for iteration in range(1, int(most_iterations) + 1):
        moduli = np.append(initial_modulus * ratio, base_modulus)
        waves = propagate(motion, thickness, densities, moduli, np.append(damping, base_damping), bool(outcrop))
        strain = waves.peak_strains()
        if not np.isfinite(strain).all():
            break
        used = np.append(ratio, damping)
        ratio, damping = curves.at(strain_ratio * strain)
        found = np.append(ratio, damping)
        if np.all(np.abs(found - used) <= tolerance * found):
            return _at_surface(waves) | {
                "modulus": moduli[:-1],
                "damping": used[thickness.size :],
                "peak_strain": strain,
                "beyond_table": curves.beyond(strain_ratio * strain),
                "iterations": float(iteration),
            }
    raise SolverError(
        Text(
            f"The site response did not converge within {most_iterations:.0f} iterations.",
            f"地盤応答解析が {most_iterations:.0f} 回の反復で収束しませんでした。",
        )
    )


@solver(
    takes=_COLUMN | {"modulus": "Pa", "damping": "", "instant": "s", "depth": "m", "foot": "m"},
    gives={
        "displacement": "m",
        "strain": "",
        "acceleration": "m/s2",
        "foot_displacement": "m",
        "foot_strain": "",
    },
)
def snapshot(
    *,
    acceleration: Floats,
    step: float,
    outcrop: float,
    padding: float,
    thickness: Floats,
    density: Floats,
    modulus: Floats,
    damping: Floats,
    base_density: float,
    base_modulus: float,
    base_damping: float,
    instant: float,
    depth: Floats,
    foot: float,
) -> dict[str, Floats | float]:
    """Displacement relative to the base, shear strain and absolute acceleration at one instant, by depth.

    They are signed so that the surface moves forward. A depth below the layers takes the values at their bottom.
    """
    motion = Motion(acceleration, step, padding)
    column = np.append(density, base_density), np.append(modulus, base_modulus), np.append(damping, base_damping)
    waves = propagate(motion, thickness, *column, bool(outcrop))
    weights = motion.at(instant)
    to_displacement = weights / motion.frequency**2
    base = waves.base()
    tops = np.cumsum(thickness) - thickness
    found = []
    for point in np.concatenate([[0], depth, [foot]]):
        layer = int(np.searchsorted(tops, point + 1e-9)) - 1
        here, strain = waves.within(layer, min(point - tops[layer], thickness[layer]))
        found.append([np.sum((base - here) * to_displacement), np.sum(strain * weights), np.sum(here * weights)])
    values = np.real(found)
    values *= -1 if values[0, 0] < 0 else 1
    return {
        "displacement": values[1:-1, 0],
        "strain": values[1:-1, 1],
        "acceleration": values[1:-1, 2],
        "foot_displacement": float(values[-1, 0]),
        "foot_strain": float(values[-1, 1]),
    }


def _at_surface(waves: Waves) -> dict[str, Floats | float]:
    motion = waves.motion
    displacement = np.abs(motion.history(waves.relative_displacement(waves.surface())))
    peak = int(np.argmax(displacement))
    # Hysteretic damping answers a little before its cause, so the very end of the padding is no measure.
    late = displacement[int(0.85 * motion.length) : int(0.95 * motion.length) + 1]
    return {
        "surface_acceleration": float(np.abs(motion.history(waves.surface())).max()),
        "surface_displacement": float(displacement[peak]),
        "instant": peak * motion.step,
        "ringing": float(late.max() / displacement[peak]) if displacement[peak] else 0.0,
    }


@dataclass(frozen=True)
class _Curves:
    """G/G0 and damping against strain, for each sublayer."""

    layer: Floats
    hyperbola: Floats
    tables: dict[float, Floats]
    """By layer: its strains in rising order, their modulus ratios and their damping ratios."""

    @classmethod
    def of(cls, layer: Floats, hyperbola: tuple[Floats | float, ...], table: tuple[Floats | float, ...]) -> _Curves:
        rows = np.array(np.broadcast_arrays(*map(np.atleast_1d, table)))
        rows = rows[:, ~np.isnan(rows).all(axis=0)]
        if np.isnan(rows).any():
            raise SolverError(
                Text(
                    "Each row of the soil curves needs a layer, a strain, a modulus ratio and a damping ratio.",
                    "動的変形特性の表は、各行に層番号・ひずみ・剛性比・減衰定数が必要です。",
                )
            )
        rows = rows[:, np.argsort(rows[1])]
        tables = {float(number): rows[1:, rows[0] == number] for number in np.unique(rows[0])}
        parameters = np.array([np.broadcast_to(values, layer.shape) for values in hyperbola])
        for number in np.unique(layer):
            if number in tables:
                _require_curve(number, tables[number][0])
            elif np.isnan(parameters[:, layer == number]).any():
                raise SolverError(
                    Text(
                        f"Layer {number:.0f} has no soil curve. Give its reference_strain, min_damping and "
                        "max_damping, or rows in site_response.curves.",
                        f"第{number:.0f}層の動的変形特性がありません。reference_strain・min_damping・max_damping、"
                        "または site_response.curves の行を入力してください。",
                    )
                )
        return cls(layer, parameters, tables)

    def at(self, strain: Floats) -> tuple[Floats, Floats]:
        reference, least, most = self.hyperbola
        ratio = 1 / (1 + strain / reference)
        damping = least + (most - least) * (1 - ratio)
        for number, (strains, ratios, dampings) in self.tables.items():
            own = self.layer == number
            position = np.log(np.maximum(strain[own], strains[0]))
            ratio[own] = np.interp(position, np.log(strains), ratios)
            damping[own] = np.interp(position, np.log(strains), dampings)
        return ratio, damping

    def beyond(self, strain: Floats) -> Floats:
        """1 where a strain lies past the end of its table, whose last values then hold."""
        ends = [self.tables[number][0, -1] if number in self.tables else np.inf for number in self.layer]
        return (strain > np.array(ends)).astype(float)


def _require_curve(number: float, strains: Floats) -> None:
    if strains.size < 2 or strains[0] <= 0 or np.any(np.diff(strains) == 0):
        raise SolverError(
            Text(
                f"The soil curve of layer {number:.0f} needs two or more rows, each with its own strain above 0.",
                f"第{number:.0f}層の動的変形特性には、ひずみが正で互いに異なる行が 2 行以上必要です。",
            )
        )
