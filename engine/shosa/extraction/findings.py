"""What a report's own numbers say about each other."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from shosa.extraction.tokens import Number
from shosa.language import Text

Status = Literal["agrees", "rounding", "discrepancy", "unchecked"]


@dataclass(frozen=True, slots=True)
class Finding:
    """The judgement on a line of arithmetic, a table's total or a repeated number."""

    where: str
    text: str
    printed: Number
    status: Status
    expected: float | None
    """In SI."""
    reason: Text
    lines: frozenset[int] = field(repr=False)
    """The lines that it rests on. A discrepancy found on one of them explains this one."""
    result: Number | None = None
    """The line's result, where `printed` is one of its operands."""
