"""The digits that a spreadsheet shows for a number."""

from __future__ import annotations

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import NamedTuple

_LITERAL = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
_PATTERN = re.compile(r"([#0?][#0?,]*)?(?:\.([#0?]*))?(,*)([eE][+-])?")
_ROOMY = Context(prec=1_000, rounding=ROUND_HALF_UP)


class _Format(NamedTuple):
    whole: int
    least: int
    most: int
    scientific: bool
    percent: bool


def exact(value: float, number_format: str = "General") -> str:
    """All 15 digits that a spreadsheet keeps. A percentage keeps its sign: 0.5 shown as 50% is "50%"."""
    if number_format != "General" and "%" in _LITERAL.sub("", number_format):
        return f"{value * 100:.15g}%"
    return str(value) if isinstance(value, int) else f"{value:.15g}"


def shown(value: float, number_format: str) -> str:
    """The number to the digits that its format prints, without the format's words and thousands separators."""
    parsed = _parsed(number_format, value < 0)
    number = Decimal(f"{value:.15g}")
    if parsed is None or not number.is_finite():
        return exact(value, number_format)
    if parsed.percent:
        number = number.scaleb(2)
    step, exponent = Decimal(1).scaleb(-parsed.most), 0
    if parsed.scientific and number:
        exponent = number.adjusted() // parsed.whole * parsed.whole
        if abs(number.scaleb(-exponent).quantize(step, context=_ROOMY)) >= 10**parsed.whole:
            exponent += parsed.whole
    whole, _, decimals = f"{number.scaleb(-exponent).quantize(step, context=_ROOMY):f}".partition(".")
    decimals = decimals.rstrip("0").ljust(parsed.least, "0")
    text = f"{whole}.{decimals}" if decimals else whole
    return text + (f"E{exponent:+03d}" if parsed.scientific else "") + ("%" if parsed.percent else "")


@lru_cache(maxsize=512)
def _parsed(number_format: str, negative: bool) -> _Format | None:
    """None for a format that fixes no digits, or that shows a fraction, thousands, or by a condition."""
    if re.search(r"\[[<>=]", number_format):
        return None
    sections = _LITERAL.sub("", number_format[:255]).split(";")
    section = sections[1] if negative and len(sections) > 1 else sections[0]
    start = re.search(r"[#0?]|\.[#0?]", section)
    match = _PATTERN.match(section, start.start()) if start else None
    if match is None or "/" in section:
        return None
    whole, decimals = match[1] or "", match[2] or ""
    if whole.endswith(",") or match[3]:
        return None
    places = max(len(whole.replace(",", "")), 1)
    return _Format(places, decimals.rfind("0") + 1, len(decimals), bool(match[4]), "%" in section)
