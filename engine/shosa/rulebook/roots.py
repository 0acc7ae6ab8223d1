"""A root within a bracket, for a scalar or for every item and row at once (Chandrupatla's method).

scipy has the same method, but importing it takes longer than a whole check, and each call over a millisecond.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

_MOST_STEPS = 200
_RESIDUAL = 1e-6


def _pick(condition: Any, yes: Any, no: Any) -> Any:
    return yes if condition else no


def find_root(function: Callable[[Any], Any], low: Any, high: Any) -> Any:
    """NaN where the sign does not change, or changes only across a pole or a jump."""
    a, b = (np.float64(end) if type(end) is float else end for end in (low, high))
    fa, fb = function(a), function(b)
    bracketed = fa * fb <= 0
    many = isinstance(bracketed, np.ndarray)
    pick: Callable[[Any, Any, Any], Any] = np.where if many else _pick
    b = pick(bracketed, b, a)
    floor = 1e-15 * abs(b - a)
    scale = np.minimum(abs(fa), abs(fb))
    share: Any = 0.5
    for step in range(_MOST_STEPS):
        x = a + share * (b - a)
        fx = function(x)
        if step == 0:
            scale = scale + abs(fx)
        same_side = fx * fa > 0
        c, fc = pick(same_side, a, b), pick(same_side, fa, fb)
        b, fb = pick(same_side, b, a), pick(same_side, fb, fa)
        a, fa = x, fx
        width = b - a
        least = (1e-13 * abs(a) + floor) / abs(width)
        going = (least < 0.5) & (fa != 0)
        if not (np.count_nonzero(going) if many else going):
            break
        rise, far_rise = fa - fb, fc - fb
        xi, phi = width / (b - c), rise / far_rise
        smooth = (phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi)
        quadratic = fa / far_rise * (fc / rise + (c - a) / width * fb / (fc - fa))
        quadratic = (
            np.minimum(np.maximum(quadratic, least), 1 - least) if many else min(max(quadratic, least), 1 - least)
        )
        share = pick(going, pick(smooth, quadratic, 0.5), 0.0)
    nearer = abs(fa) <= abs(fb)
    found = bracketed & (pick(nearer, abs(fa), abs(fb)) <= _RESIDUAL * scale) & np.isfinite(scale) & (fa == fa)
    return pick(found, pick(nearer, a, b), np.float64(np.nan))
