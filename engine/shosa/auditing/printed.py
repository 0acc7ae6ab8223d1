"""The numbers that someone else's report prints."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Printed:
    """One number, as text, since its digits say how it was rounded."""

    name: str | None
    value: str
    unit: str = ""
    where: str = ""
    verdict: str = ""
    """The report's own verdict on it: OK, NG, ○ or ×."""
    limit: str = ""
    """The limit that the report compares it with, in the same unit."""
    line: int | None = None
    """Its row in the table that it was read from."""
