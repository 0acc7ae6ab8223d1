"""The liner's checks written by hand, in numpy and in OpenFisca: the baselines of batch.py.

Both are for the pipe and the manholes of examples/liner.toml, and for sites whose last layer is the basement.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

CHUNK = 16_384
D, HOST, E = 0.25, 0.306, 1760e6
TENSILE, FLEXURAL, COMPRESSIVE, FRICTION = 31.9e6, 50e6, 40e6, 1000.0
USE_ANGLE, ULTIMATE_ANGLE = math.radians(1 + 39 / 60 + 45 / 3600), math.radians(8 + 18 / 60 + 28 / 3600)
USE_PULLOUT, ULTIMATE_PULLOUT = 0.0375, 0.075
LIMITS = (
    TENSILE / 5, USE_ANGLE, USE_PULLOUT, TENSILE, ULTIMATE_ANGLE, ULTIMATE_PULLOUT,
    COMPRESSIVE, ULTIMATE_PULLOUT, FLEXURAL, ULTIMATE_ANGLE, ULTIMATE_PULLOUT,
)  # fmt: skip


class Sites:
    """What depends on the ground alone. Each argument is over sites and layers."""

    def __init__(self, is_clay, thickness, n_value, unit_weight):
        vs = np.where(is_clay, 100, 80) * np.cbrt(n_value)
        self.layers = vs.shape[1]
        self.bottoms = np.ascontiguousarray(np.cumsum(thickness[:, :-1], axis=1).T)
        self.springs = (1.5 * unit_weight / 9.8 * np.where(vs < 300, 0.8 * vs, vs) ** 2).ravel()
        self.depth = self.bottoms[-1]
        period = 5 * (thickness / vs)[:, :-1].sum(axis=1)
        surface, base = 4 * self.depth, 300 * period
        self.wavelength = 2 * surface * base / (surface + base)
        points = (([0.25, 0.5], [0.171, 0.24]), ([0.1, 0.7], [0.08, 0.8]))
        self.amplitudes = [2 / np.pi**2 * period * np.exp(np.interp(np.log(period), *np.log(p))) for p in points]

    def spring_at(self, site, depth):
        layer = site * self.layers
        for bottom in self.bottoms:
            layer = layer + (bottom[site] <= depth + 1e-9)
        return self.springs[layer]


def same_formulas(sites, site, cover, wall, span, manhole, settlement):
    """The formulas as the rules have them, with what both levels share computed once.

    `site` is an array, or one number for all rows.
    """
    depth, length, layer = cover + HOST / 2, sites.wavelength[site], sites.depth[site]
    spring, apparent = sites.spring_at(site, depth), math.sqrt(2) * length
    inner = (D - 2 * wall) ** 2
    area, inertia = np.pi / 4 * (D**2 - inner), np.pi / 64 * (D**4 - inner**2)
    axial, flexural = np.sqrt(spring / (E * area)), np.sqrt(np.sqrt(2 * spring / (E * inertia)))
    transfer = 1 / (1 + (2 * np.pi / (axial * apparent)) ** 2)
    bending = 1 / (1 + ((2 * np.pi / (flexural * length)) ** 2) ** 2)
    gamma, beta = 2 * np.pi * span / apparent, axial * span
    beam, capped = 1 / (1 + (gamma / beta) ** 2), np.minimum(beta, 700)
    factor = 2 * gamma * (np.abs(np.cosh(capped) - np.cos(gamma)) / np.sinh(capped)) / beta
    at_pipe = np.cos(np.pi * depth / (2 * layer))
    at_manhole = np.where(manhole <= layer, np.cos(np.pi * manhole / (2 * layer)), np.nan)
    for amplitudes in sites.amplitudes:
        surface = amplitudes[site]
        shift = surface * at_pipe
        axial_stress = transfer * np.pi * shift / length * E
        bending_stress = bending * (2 * np.pi**2 * D) * shift / length**2 * E
        yield np.sqrt(3.12 * axial_stress**2 + bending_stress**2)
        yield np.arctan((surface - surface * at_manhole) / manhole)
        yield beam * (1 / math.sqrt(2) * shift) * factor
    half, square = span / 2, span**2
    radius = (settlement**2 + half**2) / (2 * settlement)
    angle = np.arcsin(half / radius)
    yield from (FRICTION * np.pi * D * span / area, FRICTION * np.pi * D * square / (2 * area * E))
    yield from (6 * D * E * settlement / square, angle, radius * angle - half)


def rearranged(sites, site, cover, wall, span, manhole, settlement):
    """The same results in fewer operations, by algebra that no longer reads like the source."""
    depth, length, layer = cover + HOST / 2, sites.wavelength[site], sites.depth[site]
    spring = sites.spring_at(site, depth)
    inner = (D - 2 * wall) ** 2
    area, inertia = np.pi / 4 * (D * D - inner), np.pi / 64 * (D**4 - inner * inner)
    wave = 2 * np.pi / length
    axial = spring / (E * area)
    transfer = 1 / (1 + wave * wave / 2 / axial)
    bending = 1 / (1 + (wave * wave) ** 2 * E / 2 * inertia / spring)
    gamma, beta = wave / math.sqrt(2) * span, np.sqrt(axial) * span
    capped = np.minimum(beta, 700)
    factor = 2 * gamma / beta * np.abs(np.cosh(capped) - np.cos(gamma)) / np.sinh(capped)
    quarter = np.pi / 2 / layer
    shape = np.cos(quarter * depth)
    stress = shape * np.sqrt(3.12 * (transfer * (wave / 2 * E)) ** 2 + (bending * (wave * wave / 2 * D * E)) ** 2)
    tilt = np.where(manhole <= layer, (1 - np.cos(quarter * manhole)) / manhole, np.nan)
    pullout = shape * transfer * factor
    for amplitudes in sites.amplitudes:
        amplitude = amplitudes[site]
        yield from (amplitude * stress, np.arctan(amplitude * tilt), amplitude / math.sqrt(2) * pullout)
    spreading, half = FRICTION * np.pi * D * span / area, span / 2
    radius = (settlement * settlement + half * half) / (2 * settlement)
    angle = np.arcsin(half / radius)
    yield from (spreading, spreading * span / (2 * E), 6 * D * E * settlement / (span * span))
    yield from (angle, radius * angle - half)


def with_numpy(demands, sites, site, *columns):
    """The ratios, the governing check and whether each row passes. In chunks, which is faster than whole arrays."""
    count = len(columns[0])
    ratios, governing, passes = np.empty((len(LIMITS), count)), np.empty(count, np.int8), np.empty(count, bool)
    highest, numbers = np.empty(count), np.arange(len(LIMITS), dtype=np.int8)[:, None]
    for start in range(0, count, CHUNK):
        rows = slice(start, start + CHUNK)
        found = demands(sites, site[rows] if np.ndim(site) else site, *(column[rows] for column in columns))
        for ratio, demand, limit in zip(ratios[:, rows], found, LIMITS, strict=True):
            np.divide(demand, limit, out=ratio)
        highest[rows] = top = ratios[:, rows].max(axis=0)
        governing[rows], passes[rows] = ((ratios[:, rows] == top) * numbers).max(axis=0), top <= 1
    return ratios, governing, passes


def openfisca(sites) -> Callable:
    """The same formulas as variables. It computes in float32."""
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    entity = entities.build_entity("span", "spans", "A span", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([entity])
    year = periods.period("2025")
    length, layer = float(sites.wavelength[0]), float(sites.depth[0])
    apparent, pi = math.sqrt(2) * length, math.pi

    def variable(name, formula=None):
        members = {"value_type": float, "entity": entity, "definition_period": periods.DateUnit.YEAR}
        if formula:
            operands = formula.__code__.co_varnames[: formula.__code__.co_argcount]
            members["formula"] = lambda span, period: formula(*(span(name, period) for name in operands))
        system.add_variable(type(name, (variables.Variable,), members))

    inputs = ("cover", "wall", "span", "manhole", "settlement")
    formulas = {
        "depth": lambda cover: cover + HOST / 2,
        "spring": lambda depth: sites.spring_at(0, depth),
        "area": lambda wall: pi / 4 * (D**2 - (D - 2 * wall) ** 2),
        "inertia": lambda wall: pi / 64 * (D**4 - ((D - 2 * wall) ** 2) ** 2),
        "axial": lambda spring, area: np.sqrt(spring / (E * area)),
        "flexural": lambda spring, inertia: np.sqrt(np.sqrt(2 * spring / (E * inertia))),
        "transfer": lambda axial: 1 / (1 + (2 * pi / apparent / axial) ** 2),
        "bending": lambda flexural: 1 / (1 + ((2 * pi / length / flexural) ** 2) ** 2),
        "gamma": lambda span: 2 * pi / apparent * span,
        "beta": lambda axial, span: axial * span,
        "capped": lambda beta: np.minimum(beta, 80),
        "factor": lambda gamma, beta, capped: 2 * gamma / beta * abs(np.cosh(capped) - np.cos(gamma)) / np.sinh(capped),
        "beam": lambda gamma, beta: 1 / (1 + (gamma / beta) ** 2),
        "at_pipe": lambda depth: np.cos(pi * depth / (2 * layer)),
        "at_manhole": lambda manhole: np.where(manhole <= layer, np.cos(pi * manhole / (2 * layer)), np.nan),
        "spreading": lambda span, area: FRICTION * pi * D * span / area,
        "radius": lambda settlement, span: (settlement**2 + (span / 2) ** 2) / (2 * settlement),
        "angle": lambda span, radius: np.arcsin(span / 2 / radius),
    }

    def shaking(surface, limits):
        def stress(transfer, bending, at_pipe):
            shift = surface * at_pipe
            axial_stress = transfer * pi * shift / length * E
            bending_stress = bending * (2 * pi**2 * D) * shift / length**2 * E
            return np.sqrt(3.12 * axial_stress**2 + bending_stress**2) / limits[0]

        return [
            stress,
            lambda at_manhole, manhole: np.arctan((surface - surface * at_manhole) / manhole) / limits[1],
            lambda beam, at_pipe, factor: beam * (surface / math.sqrt(2) * at_pipe) * factor / limits[2],
        ]

    checks = [
        *shaking(float(sites.amplitudes[0][0]), LIMITS[:3]),
        *shaking(float(sites.amplitudes[1][0]), LIMITS[3:6]),
        lambda spreading: spreading / COMPRESSIVE,
        lambda spreading, span: spreading * span / (2 * E * ULTIMATE_PULLOUT),
        lambda settlement, span: 6 * D * E / FLEXURAL * settlement / span**2,
        lambda angle: angle / ULTIMATE_ANGLE,
        lambda radius, angle, span: (radius * angle - span / 2) / ULTIMATE_PULLOUT,
    ]
    for name, formula in (dict.fromkeys(inputs) | formulas | {f"ratio{n}": c for n, c in enumerate(checks)}).items():
        variable(name, formula)

    def run(*columns):
        simulation = simulations.SimulationBuilder().build_default_simulation(system, len(columns[0]))
        for name, column in zip(inputs, columns, strict=True):
            simulation.set_input(name, year, column)
        ratios = np.stack([simulation.calculate(f"ratio{n}", year) for n in range(len(checks))])
        top = ratios.max(axis=0)
        return ratios, ((ratios == top) * np.arange(len(checks), dtype=np.int8)[:, None]).max(axis=0), top <= 1

    return run
