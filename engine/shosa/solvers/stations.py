"""Division of a depth into pieces: the elements of a vertical member, and the sublayers of the ground."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from shosa.language import Text
from shosa.solvers import SolverError, solver

Floats = NDArray[np.float64]

MOST_ELEMENTS = 20_000
MOST_SUBLAYERS = 1_000
# A piece shorter than this share of an element would only spoil the conditioning.
_SLIVER = 0.02


@solver(
    takes={"length": "m", "split": "m", "pitch": "m", "boundaries": "m", "longest": "m"},
    gives={"depth": "m", "middle": "m", "on_pitch": ""},
)
def divide_member(
    *, length: float, split: float, pitch: float, boundaries: Floats, longest: float
) -> dict[str, Floats]:
    """Stations from 0 to `length`: at `split`, at each multiple of `pitch` above it, and at the `boundaries`.

    `on_pitch` is 1 at the multiples, and `middle` holds the elements' mid-depths.
    """
    if not (0 < split <= length and pitch > 0 and longest > 0):
        raise SolverError(Text("The member has no length to divide.", "分割する部材の長さがありません。"))
    if length / longest + split / pitch > MOST_ELEMENTS:
        raise SolverError(
            Text(
                f"The member would need more than {MOST_ELEMENTS:,} elements. Check its dimensions and their units.",
                f"要素数が {MOST_ELEMENTS:,} を超えます。寸法と単位を確認してください。",
            )
        )
    sliver = _SLIVER * min(longest, pitch)
    multiples = pitch * np.arange(1, np.ceil((split - sliver) / pitch))
    breaks = np.unique(np.concatenate([[0, split, length], multiples]))
    for boundary in np.atleast_1d(boundaries):
        if 0 < boundary < length and np.abs(breaks - boundary).min() > sliver:
            breaks = np.insert(breaks, np.searchsorted(breaks, boundary), boundary)
    top, size, _ = _cut(breaks[:-1], np.diff(breaks), longest)
    depth = np.append(top, length)
    return {"depth": depth, "middle": top + size / 2, "on_pitch": np.isin(depth, multiples).astype(float)}


@solver(takes={"thickness": "m", "thickest": "m"}, gives={"top": "m", "thickness": "m", "layer": ""})
def divide_layers(*, thickness: Floats, thickest: float) -> dict[str, Floats]:
    """Each layer as equal sublayers, with the number of the layer they come from. An empty layer gives none."""
    thickness = np.atleast_1d(thickness)
    if not thickness.sum() > 0:
        raise SolverError(Text("There is no soil above the basement.", "基盤面より上に表層地盤がありません。"))
    if not thickness.sum() <= MOST_SUBLAYERS * thickest:
        raise SolverError(
            Text(
                f"The ground would need more than {MOST_SUBLAYERS:,} sublayers. Make them thicker.",
                f"分割層の数が {MOST_SUBLAYERS:,} を超えます。分割層厚を大きくしてください。",
            )
        )
    top, size, layer = _cut(np.cumsum(thickness) - thickness, thickness, thickest)
    return {"top": top, "thickness": size, "layer": (layer + 1).astype(float)}


def _cut(starts: Floats, spans: Floats, longest: float) -> tuple[Floats, Floats, NDArray[np.intp]]:
    """Equal pieces of each span: where they start, their size, and the span they belong to."""
    pieces = np.ceil(spans / longest - 1e-9).astype(int)
    span = np.repeat(np.arange(spans.size), pieces)
    place = np.arange(span.size) - (np.cumsum(pieces) - pieces)[span]
    size = spans[span] / pieces[span]
    return starts[span] + place * size, size, span
