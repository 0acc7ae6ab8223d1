"""Each line of substituted arithmetic, worked out again. This needs no knowledge of the kind of report."""

from __future__ import annotations

import contextlib
import itertools
import math
import re
from collections.abc import Iterator, Sequence

from shosa.extraction.document import Line
from shosa.extraction.expression import Node, Unreadable, evaluate, leaves, parse
from shosa.extraction.findings import Finding, Status
from shosa.extraction.repairs import other_readings
from shosa.extraction.statements import Run, Statement, as_value
from shosa.extraction.tokens import Number, unit_of
from shosa.language import Text
from shosa.units import format_number

_AGREES = Text("The arithmetic is right.", "計算は合っています。")
_ROUNDING = Text("It follows if the operands were rounded for print.", "代入値の表示の丸めを考えれば合っています。")
_SCRAMBLED = Text(
    "The text has scrambled a fraction or lost a sign, so the line cannot be worked out.",
    "テキスト化で分数や記号が崩れているため、再計算できません。",
)
_OUT_OF_RANGE = Text(
    "The numbers are too large, or outside a function's range.", "数値が大きすぎるか、関数の定義域外です。"
)
_NO_UNIT = Text(
    "It follows only with a change of unit, and none is printed.",
    "単位換算を仮定すれば合いますが、単位の記載がありません。",
)
_CONSTANT = re.compile(r"\d{1,3}|\d+0|\d?\d\.\d|\d\.\d[05]|\d+\.0+|0\.0+\d|")
_SLACK = 1 + 1e-9


def check_arithmetic(statements: Sequence[Statement], lines: Sequence[Line]) -> list[Finding]:
    results = {number.text for statement in statements if statement.is_computed for number in statement.values}
    checker = _Checker(lines, results)
    stated = (part for statement in statements for part in (statement, statement.limit) if part)
    return [finding for statement in stated for finding in checker.findings(statement)]


def is_substituted(step: Run) -> bool:
    kinds = {token.kind for token in step}
    return "symbol" not in kinds and bool(kinds & {"number", "bar"}) and as_value(step) is None


def shown(step: Run, lines: Sequence[Line]) -> str:
    parts = [list(group) for _, group in itertools.groupby(step, lambda token: token.line)]
    text = " ".join(lines[part[0].line].text[part[0].start : part[-1].end] for part in parts)
    return re.sub(r"(?<![a-z])\(([\d.]+)\)", r"\1", " ".join(text.split()))[:300]


class _Checker:
    def __init__(self, lines: Sequence[Line], results: set[str]) -> None:
        self._lines = lines
        self._results = results
        raised = (line for line in lines if not line.typeset and any(token.text == "^" for token in line.tokens))
        self._keeps_exponents = len(list(itertools.islice(raised, 3))) == 3

    def findings(self, statement: Statement) -> Iterator[Finding]:
        if statement.values:
            result = statement.values[0]
            first = len(statement.steps) - len(statement.values)
            span = frozenset(range(statement.line, statement.values[-1].line + 1))
            worked = list(itertools.takewhile(is_substituted, statement.steps[:first][::-1]))[:5]
            for place, step in enumerate(worked):
                status, expected, reason = self._judge(step, result, worked[:place], statement)
                text = f"{shown(step, self._lines)} = {result}"
                yield Finding(self._lines[result.line].where, text, result, status, expected, reason, span)
                if status == "discrepancy":
                    break
            yield from (
                self._conversion(*pair, span) for pair in itertools.pairwise(statement.values) if unit_of(pair[1])
            )
        if statement.limit and statement.numbers:
            yield from self._comparison(statement, statement.numbers[-1], statement.limit.values[-1])

    def _judge(
        self, step: Run, result: Number, later: list[Run], whole: Statement
    ) -> tuple[Status, float | None, Text]:
        typeset = self._lines[step[0].line].typeset
        drift = 0.0
        for other in later:
            with contextlib.suppress(Unreadable):
                drift += self._drift(parse(other), degrees=False)
        literal = None
        with contextlib.suppress(Unreadable):
            tree = parse(step)
            literal = evaluate(tree)
            if found := self._match(tree, result, drift, _unit_steps(result)):
                return found[0], found[1], _AGREES if found[0] == "agrees" else _ROUNDING
            if not math.isfinite(literal):
                return "unchecked", None, _OUT_OF_RANGE
            if not unit_of(result) and self._match(tree, result, drift, _thousands(1.0)):
                return "unchecked", None, _NO_UNIT
        is_whole = step[0].line == step[-1].line or literal is not None
        if is_whole and (repaired := self._repaired(step, result, literal, typeset)):
            return "unchecked", *repaired
        # Mathematics that starts on a line of its own may have left its numerator on another.
        line = self._lines[step[0].line]
        adrift = not typeset and step[0].line > whole.line and step[0].start == 0 and "=" not in line.text
        if literal is None or adrift:
            return "unchecked", None, _SCRAMBLED
        expected = _nearest(literal, result)
        gives = _in_unit_of(result, expected)
        return "discrepancy", expected, Text(f"The line gives {gives}.", f"この式の値は {gives} です。")

    def _repaired(self, step: Run, result: Number, literal: float | None, typeset: bool) -> tuple[float, Text] | None:
        """One of so many readings may fit by chance, so it must fit closely: to the digit, if the line nearly does."""
        printed, digit = result.quantity.value, result.last_digit
        is_near = literal is not None and abs(_nearest(literal, result) - printed) < 0.25 * abs(printed)
        factors = [_nearest(literal, result) / literal] if literal and is_near else _unit_steps(result)[:3]
        for tokens, loss in other_readings(step, typeset, self._keeps_exponents):
            with contextlib.suppress(Unreadable):
                found = self._match(parse(tokens), result, 0.0, factors)
                if found and abs(found[1] - printed) < digit + (0 if is_near else 0.01 * abs(printed)):
                    return found[1], Text(f"It follows if {loss.en}.", f"{loss.ja}とみれば合います。")
        return None

    def _match(self, tree: Node, result: Number, drift: float, factors: list[float]) -> tuple[Status, float] | None:
        printed, digit = result.quantity.value, result.last_digit
        for degrees in (False, True):
            value = evaluate(tree, degrees=degrees)
            spread = None
            for factor in factors if printed else factors[:1]:
                miss = abs(value * factor - printed)
                if not 0.4 * abs(printed) <= abs(value * factor) <= 2.5 * abs(printed) and factor != factors[0]:
                    continue
                if miss * _SLACK < digit and (miss <= digit / 2 * _SLACK or miss < 0.5 * abs(printed) or not printed):
                    return "agrees", value * factor
                spread = self._drift(tree, degrees) if spread is None else spread
                if miss * _SLACK < digit + (spread + drift) * factor:
                    return "rounding", value * factor
        return None

    def _drift(self, tree: Node, degrees: bool) -> float:
        """How far the rounding of its operands can move it. Short constants are exact, unless they were computed."""
        value, drift = evaluate(tree, degrees=degrees), 0.0
        for leaf in leaves(tree):
            if leaf.operation == "number" and (leaf.text in self._results or not _CONSTANT.fullmatch(leaf.text)):
                half = Number(leaf.text, "", 0).quantity.step / 2
                moved = abs(evaluate(tree, {id(leaf): leaf.value + half}, degrees) - value)
                drift += moved if math.isfinite(moved) and not (leaf.text.isdigit() and leaf.value < 10) else 0.0
        return drift

    def _conversion(self, given: Number, result: Number, span: frozenset[int]) -> Finding:
        where, text = self._lines[result.line].where, f"{given} = {result}"
        expected = given.quantity.value
        if not given.quantity.unit.fits(result.quantity.unit):
            reason = Text("The two units measure different things.", "2 つの単位の次元が異なります。")
            return Finding(where, text, result, "unchecked", None, reason, span)
        miss, digit = abs(expected - result.quantity.value) * _SLACK, result.last_digit
        if miss < digit:
            return Finding(where, text, result, "agrees", expected, _AGREES, span)
        if miss < digit + given.quantity.step / 2:
            return Finding(where, text, result, "rounding", expected, _ROUNDING, span)
        gives = _in_unit_of(result, expected)
        reason = Text(f"{given} is {gives}.", f"{given} は {gives} です。")
        return Finding(where, text, result, "discrepancy", expected, reason, span)

    def _comparison(self, statement: Statement, value: Number, limit: Number) -> Iterator[Finding]:
        """Only a comparison that is plainly false is a finding."""
        if not value.quantity.unit.fits(limit.quantity.unit) or not statement.verdict:
            return
        excess = (value.quantity.value - limit.quantity.value) * (1 if statement.relation[0] in "≤<" else -1)
        if statement.verdict == "OK" and excess > max(value.quantity.step, limit.quantity.step) / 2:
            text = f"{value} {statement.relation} {limit} OK"
            reason = Text(
                "The comparison is false, yet it is marked OK.", "不等式が成り立たないのに OK とされています。"
            )
            span = frozenset(range(statement.line, limit.line + 1))
            yield Finding(self._lines[limit.line].where, text, value, "discrepancy", None, reason, span)


def _thousands(factor: float) -> list[float]:
    return [factor * 1000.0**power for power in (0, 1, -1, 2, -2, 3, -3, 4, -4)]


def _unit_steps(result: Number) -> list[float]:
    """The factors from the line's bare value to SI, the plainest first. Operands are often in other units."""
    unit = unit_of(result)
    if unit is None:
        return [1.0]
    if unit.angle_power and not any(unit.dimension):
        return list(dict.fromkeys([unit.factor, 1.0]))
    if unit.text == "%":
        return [unit.factor, 1.0]
    if unit.text == "s":
        return [1.0]
    return _thousands(unit.factor) + (_thousands(1.0) if "cm" in unit.text else [])


def _nearest(value: float, result: Number) -> float:
    """The line's value in SI, by the unit step that brings it nearest to the result."""
    values, size = [value * step for step in _unit_steps(result)], abs(result.quantity.value)
    return min(values, key=lambda one: abs(math.log(abs(one) / size)) if one and size else 0)


def _in_unit_of(number: Number, value: float) -> str:
    unit = number.quantity.unit
    digits = max(4, min(len(re.sub(r"\D", "", number.text.partition("e")[0]).lstrip("0")) + 1, 9))
    return f"{format_number(value / unit.factor, digits)} {unit.text}".strip()
