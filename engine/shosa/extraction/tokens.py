"""The words, symbols, numbers and units of one line."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

from shosa.errors import InputError
from shosa.units import Quantity, Unit, parse_quantity, parse_unit, printed_step


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int
    line: int


class Number(NamedTuple):
    """A number as printed."""

    text: str
    unit: str
    line: int
    verdict: str = ""

    @property
    def quantity(self) -> Quantity:
        return _quantity(self.text, self.unit)

    @property
    def last_digit(self) -> float:
        return printed_step(self.quantity, self.text)

    def __str__(self) -> str:
        return f"{self.text} {self.unit}".strip()


@functools.lru_cache(maxsize=8192)
def _quantity(text: str, unit: str) -> Quantity:
    return parse_quantity(f"{text} {unit}")


_CJK = r"\u3005\u3041-\u30fa\u30fc-\u30ff\u3400-\u9fff\uf900-\ufaff"
_LETTER = "A-Za-zΑ-Ωα-ορ-ωĀ-ž"
_ATOM = r"(?:[ck]?m|mm)(?: ?\^\(?-?[1-4]\)?|[2-4])?|[kKM]?N|[kMG]?Pa|kgf|tf|(?:sec|s)(?:\^?2)?|rad|deg|kine"
_UNIT = rf"(?:[1l]/)?(?:{_ATOM})(?: ?[/・*] ?(?:{_ATOM})|(?<=N)m(?!m)){{0,3}}(?:/[Rr]ing|/リング)?"
_COUNTER = r"(?:本|個|[箇ヶケか]所|ケ)(?:/[Rr]ing|/リング)?"
_DIGITS = r"(?:[1-9]\d{0,2}(?:,\d{3}){1,5}(?!\d)|\d++)(?:\.\d++)?+"
_PATTERNS = {
    "space": rf"\s+|・(?= ?[{_CJK}])|(?<=[{_CJK}])・|G\.?L\.? ?-(?= ?\d)",
    "verdict": r"(?:[-—・.>⇒(\[ ]){0,30}+(?:(?<![A-Za-z])(?:O\.? {0,3}K|0\. {0,3}K|N\.? {0,3}G|OUT)(?![A-Za-z\d])\.?"
    r"|○|(?<!\S)合格|不合格)(?: {0,3}[-)\]](?!\d))?",
    "angle": r"\d{1,3} ?[°度] ?\d{1,2}(?:\.\d{1,6})? ?['分](?: ?\d{1,2}(?:\.\d{1,6})? ?(?:''|\"|秒))?",
    "unit": rf"[(\[] ?(?:{_UNIT}(?: [2-4])?|m-1|[°%度秒]|{_COUNTER}) ?[)\]]|[°%]"
    rf"|(?<![{_CJK}])(?:{_COUNTER}|[度秒])(?![{_CJK}])"
    rf"|{_UNIT}(?![{_LETTER}\d'値])",
    "number": rf"(?:{_DIGITS}|\.\d++)(?:[eE][-+]?[0-2]?\d(?!\d))?",
    "function": r"(?:arc|a)?(?:sin|cos|tan|cot)h?|log10(?= ?\()|log|ln|exp|sqrt|abs|[√∛∜]",
    "pi": r"π|pi(?![A-Za-z])",
    "bar": r"[-—]{3,}",
    "operator": r"[-+×・*/^]|(?<=[\d)] )[xX](?= [\d(])",
    "symbol": rf"(?:\( ?[A-Z]{{2}} ?\)(?=[A-Za-z]))?[{_LETTER}][{_LETTER}\d\u0304]*+'*"
    rf"(?:\((?:[a-ln-rt-zA-MO-Z]|[\d.]{{1,9}})\))?"
    rf"|\|[{_LETTER}][{_LETTER}\d]{{0,8}}\|",
    "compare": r"[≤≥]|[<>]=?",
    "equals": r"=>|[=≒⇒]",
    "open": r"[(\[{]",
    "close": r"[)\]}]",
    "pipe": r"\|",
    "dash": r"—+",
    "colon": ":",
    "word": rf"[{_CJK}]+",
    "stop": ".",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _PATTERNS.items()), re.ASCII)
_LONGEST_NUMBER = 30
PROSE = frozenset({"word", "colon", "stop"})
"""The kinds of token that end a run of mathematics."""


def tokenise(text: str, line: int = 0) -> tuple[Token, ...]:
    tokens: list[Token] = []
    for found in _TOKEN.finditer(text):
        kind, piece = found.lastgroup or "stop", found[0]
        if kind == "space":
            continue
        follows_number = bool(tokens) and tokens[-1].kind == "number"
        if kind == "unit" and not follows_number and _is_symbol(piece, text[found.end() : found.end() + 4]):
            kind = "symbol"
        elif kind == "number" and len(piece) > _LONGEST_NUMBER:
            kind = "stop"
        elif piece == "×" and found.end() == len(text) and text[found.start() - 1] == "\t":
            kind = "verdict"
        tokens.append(Token(kind, piece, found.start(), found.end(), line))
    return tuple(tokens)


def _is_symbol(piece: str, rest: str) -> bool:
    return piece in ("N", "s") or (piece[0].isalpha() and rest.lstrip().startswith("="))


def verdict_of(token: Token) -> str:
    return "OK" if re.search("K|○|^合格", token.text) else "NG"


@functools.lru_cache(maxsize=512)
def unit_text(printed: str) -> str:
    """The unit as shosa writes it. Counters and "per ring" are no units."""
    text = (
        re.sub(r"[()\[\]\s^]|/[Rr]ing|/リング", "", printed).replace("・", "*").replace("KN", "kN").replace("sec", "s")
    )
    if re.fullmatch(_COUNTER, text):
        return ""
    return {"°": "deg", "度": "deg", "秒": "s", "m-1": "1/m", "kine": "cm/s"}.get(text, re.sub("^l/", "1/", text))


def unit_of(number: Number) -> Unit | None:
    """None where no unit is printed."""
    return parse_unit("deg") if "°" in number.text else parse_unit(number.unit) if number.unit else None


def take_number(tokens: Sequence[Token], start: int) -> tuple[Number, int] | None:
    """The signed number at `start` with its power of ten and its unit, and the place after it."""
    place, sign = start, ""
    if place + 1 < len(tokens) and tokens[place].text in ("-", "+"):
        if tokens[place].end != tokens[place + 1].start and start:
            return None
        place, sign = place + 1, tokens[place].text.strip("+")
    if place >= len(tokens) or tokens[place].kind not in ("number", "angle"):
        return None
    first = tokens[place]
    text, place = first.text.replace(",", ""), place + 1
    if first.kind == "angle":
        text = "".join(part + mark for part, mark in zip(re.findall(r"[\d.]+", text), "°′″", strict=False))
    elif power := _power_of_ten(tokens[place : place + 6]):
        text, place = f"{text}e{power[0]}", place + power[1]
    unit = ""
    while place < len(tokens) and tokens[place].kind == "unit" and tokens[place].line == first.line and not unit:
        unit, place = unit_text(tokens[place].text), place + 1
    number = Number(sign + text, "" if first.kind == "angle" else unit, first.line)
    return (number, place) if is_readable(number) else None


def is_readable(number: Number) -> bool:
    try:
        _quantity(number.text, number.unit)
    except InputError:
        return False
    return True


def _power_of_ten(tokens: Sequence[Token]) -> tuple[int, int] | None:
    """The exponent in × 10^6, and how many tokens it takes. Before a unit, also × 1000000 and a flattened × 106."""
    if len(tokens) < 2 or tokens[0].text not in "×・*xX" or not tokens[1].text.startswith("10"):
        return None
    for length in (4, 5, 2):
        text = "".join(token.text for token in tokens[1:length])
        before_unit = len(tokens) > length and tokens[length].kind == "unit"
        if found := re.fullmatch(r"10\^(-?\d{1,2})", text):
            return int(found[1]), min(length, len(tokens))
        if before_unit and (found := re.fullmatch(r"10(-\d{1,2}|[2-9])", text)):
            return int(found[1]), length
        if before_unit and re.fullmatch(r"10{3,12}", text):
            return len(text) - 1, length
    return None


def symbol_key(text: str) -> str:
    """T_S, Ts and TS are one symbol, and so are H0 and Ho; but kj is not Kj."""
    bare = re.sub(r"[\s()|]", "", text).replace("*", "・").replace("×", "・").replace("χ", "x")
    return bare[:1] + bare[1:].lower().replace("o", "0")
