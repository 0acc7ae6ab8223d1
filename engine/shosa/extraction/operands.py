"""Holds the numbers put into a formula against the values that the report gives its symbols.

Order does not count here, so this still works where the text has scrambled a fraction.
"""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from shosa.extraction.arithmetic import is_substituted, shown
from shosa.extraction.document import Line
from shosa.extraction.findings import Finding
from shosa.extraction.occurrences import Occurrence
from shosa.extraction.statements import Run, Statement
from shosa.extraction.tokens import Number, Token, is_readable, symbol_key
from shosa.language import Text

_FURTHEST_FORMULA = 60
_MOST_VALUES = 12
_MOST_TOKENS = 200


def wrong_operands(
    statements: Sequence[Statement], named: Sequence[Occurrence], agreeing: set[int], lines: Sequence[Line]
) -> Iterator[Finding]:
    """In each line, the one operand that is not what its symbol stands for. `agreeing` holds the lines of results."""
    values: dict[str, dict[str, Number]] = defaultdict(dict)
    names: dict[str, set[str]] = defaultdict(set)
    for occurrence in named:
        if not (occurrence.is_word or "°" in occurrence.number.text):
            names[occurrence.symbol].add(occurrence.name)
            values[occurrence.name].setdefault(occurrence.number.text, occurrence.number)
    known = {symbol: [n for name in own for n in values[name].values()] for symbol, own in names.items() if symbol}
    known = {symbol: numbers for symbol, numbers in known.items() if len(numbers) <= _MOST_VALUES}
    formulas: dict[str, Run] = {}
    for statement in statements:
        symbol = symbol_key(statement.symbol)
        for step in statement.steps:
            if any(token.kind == "symbol" for token in step):
                formulas[symbol] = step
            elif statement.values and is_substituted(step) and (formula := formulas.get(symbol)):
                result = statement.values[0]
                near = formula[0].line >= statement.line - (_FURTHEST_FORMULA if symbol else 0)
                short = len(formula) + len(step) < _MOST_TOKENS
                if near and short and (found := _odd_one(formula, step, known, only_slips=result.line in agreeing)):
                    yield _finding(statement, step, *found, lines)
                break


def _odd_one(
    formula: Run, step: Run, known: dict[str, list[Number]], only_slips: bool
) -> tuple[Token, str, list[Number]] | None:
    operands = [token for token in step if token.kind == "number" and is_readable(Number(token.text, "", 0))]
    missing: list[tuple[str, list[Number]]] = []
    unknown = 0
    for token in sorted(formula, key=lambda token: token.kind != "number"):
        if token.kind == "number":
            constant = next((operand for operand in operands if operand.text == token.text), None)
            if constant is None:
                return None
            operands.remove(constant)
        elif token.kind == "symbol":
            key = symbol_key(token.text)
            # L2 may be L², flattened.
            numbers = known.get(key, []) + (known.get(key[:-1], []) if key[-1] in "234" else [])
            operand = next((o for o in operands if any(_stands_for(o.text, number) for number in numbers)), None)
            if operand:
                operands.remove(operand)
            elif numbers:
                missing.append((token.text, numbers))
            else:
                unknown += 1
    if len(missing) != 1 or len(operands) != unknown + 1:
        return None
    symbol, numbers = missing[0]
    # Where the line adds up, an operand that the report prints as something else only shows a loose symbol.
    stray = not unknown and not any(_stands_for(operands[0].text, n) for own in known.values() for n in own)
    if unknown or (only_slips and not (stray and any(_is_near(operands[0].text, number) for number in numbers))):
        operands = [operand for operand in operands if any(_is_slip(operand.text, number.text) for number in numbers)]
    return (operands[0], symbol, numbers) if len(operands) == 1 else None


def _stands_for(text: str, number: Number) -> bool:
    """Whether they are one value in some unit, to the digits of the coarser."""
    given = Number(number.text, "", 0).quantity
    for digits in (text, text[:-1]) if re.search(r"\d[234]$", text) else (text,):
        if not is_readable(Number(digits, "", 0)):
            continue
        operand = Number(digits, "", 0).quantity
        if not (operand.value and given.value):
            return operand.value == given.value
        scale = 10.0 ** round(math.log10(abs(operand.value / given.value)))
        if abs(operand.value - abs(given.value) * scale) <= 0.51 * max(operand.step, given.step * scale):
            return True
    return False


def _is_near(text: str, number: Number) -> bool:
    operand, given = (abs(Number(digits, "", 0).quantity.value) for digits in (text, number.text))
    return given / 2 < operand < 2 * given


def _is_slip(text: str, other: str) -> bool:
    """One digit differs in a number of at least three."""
    differing = sum(one != two for one, two in zip(text, other, strict=False))
    return len(text) == len(other) and differing == 1 and len(other.replace(".", "").lstrip("0")) >= 3


def _finding(
    statement: Statement, step: Run, operand: Token, symbol: str, numbers: list[Number], lines: Sequence[Line]
) -> Finding:
    printed = Number(operand.text.replace(",", ""), "", operand.line)
    bare = {number: Number(number.text, "", 0).quantity.value for number in numbers}
    given = min(numbers, key=lambda number: abs(bare[number] - printed.quantity.value))
    reason = Text(
        f"{printed} is put in for {symbol}, which the report gives as {given}.",
        f"{symbol} に {printed} を代入していますが、計算書の {symbol} は {given} です。",
    )
    span = frozenset([*range(statement.line, statement.values[-1].line + 1), *(number.line for number in numbers)])
    text = f"{shown(step, lines)} = {statement.values[0]}"
    return Finding(
        lines[operand.line].where, text, printed, "discrepancy", bare[given], reason, span, statement.values[0]
    )
