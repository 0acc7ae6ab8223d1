"""One place at which a report prints a quantity that has a name."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from shosa.extraction.tokens import Number
from shosa.extraction.vocabulary import series_of

_FURTHEST = math.log(300)


@dataclass(frozen=True, slots=True)
class Occurrence:
    name: str
    number: Number
    limit: Number | None = None
    symbol: str = ""
    is_limit: bool = False
    """It is printed as the limit of another number, which carries it."""
    is_word: bool = False
    lacks_unit: bool = False
    converted_from: Number | None = None
    """The same result, printed just before in another unit."""


def by_name(occurrences: Iterable[Occurrence]) -> dict[str, list[Occurrence]]:
    grouped = defaultdict(list)
    for occurrence in occurrences:
        grouped[occurrence.name].append(occurrence)
    return dict(grouped)


def same_value(first: Number, second: Number) -> bool:
    """Whether the coarser of the two is the finer, rounded."""
    one, other = first.quantity, second.quantity
    coarse, fine = max(one.step, other.step), min(one.step, other.step)
    return abs(one.value - other.value) <= (coarse / 2 if coarse > 1.5 * fine else coarse / 4) * (1 + 1e-9)


def with_borrowed_units(occurrences: list[Occurrence]) -> list[Occurrence]:
    """A repeat without a unit has the unit of the other places, if they agree and the sizes match."""
    units: dict[str, set[str]] = defaultdict(set)
    sizes: dict[str, float] = {}
    for occurrence in occurrences:
        if not (occurrence.lacks_unit or occurrence.is_word):
            units[series_of(occurrence.name)].add(occurrence.number.unit)
            sizes.setdefault(occurrence.name, abs(occurrence.number.quantity.value))

    def completed(occurrence: Occurrence) -> Occurrence:
        known = units.get(series_of(occurrence.name), set())
        if not occurrence.lacks_unit or len(known) != 1 or occurrence.name not in sizes:
            return occurrence
        number = occurrence.number._replace(unit=next(iter(known)))
        size, other = abs(number.quantity.value), sizes[occurrence.name]
        if size and other and abs(math.log(size / other)) > _FURTHEST:
            return occurrence
        return replace(occurrence, number=number, lacks_unit=False)

    return [completed(occurrence) for occurrence in occurrences]
