"""Numbers that are judged by another place in the report, where no rule can judge them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from shosa.auditing.audit import place_text
from shosa.extraction.document import Line
from shosa.extraction.findings import Finding, Status
from shosa.extraction.inputs import group_values
from shosa.extraction.occurrences import Occurrence, by_name, same_value
from shosa.extraction.tokens import Number
from shosa.extraction.vocabulary import REPORT_ONLY
from shosa.language import Text


def differing_repeats(named: Sequence[Occurrence], lines: Sequence[Line]) -> Iterator[Finding]:
    for own in by_name(o for o in named if o.name.startswith(REPORT_ONLY)).values():
        usual, *others = group_values(own, lines)
        yield from (_repeat(o.occurrences[0].number, usual.occurrences[0].number, "discrepancy", lines) for o in others)


def without_drift(
    values: Sequence[Occurrence], arithmetic: Sequence[Finding], lines: Sequence[Line]
) -> tuple[list[Occurrence], list[Finding]]:
    """0.03999467 rad = 2.292° = 2°17′31″ is right at each step, yet the last is 1.5″ from the first.

    Such a number is judged by its conversion, and its repeats by it. The first form takes its verdict and limit.
    """
    converted = {finding.printed[:3] for finding in arithmetic if finding.status in ("agrees", "rounding")}
    drifted: dict[tuple[str, str, str], Occurrence] = {}
    for value in values:
        if value.converted_from and value.number[:3] in converted:
            first, last = value.converted_from.quantity, value.number.quantity
            if abs(first.value - last.value) >= max(first.step, last.step):
                drifted[value.name, value.number.text, value.number.unit] = value
    heirs = {(value.name, value.converted_from): value for value in drifted.values()}
    kept: list[Occurrence] = []
    findings: list[Finding] = []
    for value in values:
        original = drifted.get((value.name, value.number.text, value.number.unit))
        if heir := heirs.get((value.name, value.number)):
            number = value.number._replace(verdict=heir.number.verdict)
            kept.append(replace(value, number=number, limit=heir.limit))
        elif original is None:
            kept.append(value)
        elif not value.converted_from:
            findings += _against(value, original, lines)
    return kept, findings


def _against(value: Occurrence, original: Occurrence, lines: Sequence[Line]) -> Iterator[Finding]:
    verdicts = {value.number.verdict, original.number.verdict} - {""}
    yield _repeat(value.number, original.number, "rounding" if len(verdicts) < 2 else "discrepancy", lines)
    if value.limit and original.limit and not same_value(value.limit, original.limit):
        yield _repeat(value.limit, original.limit, "discrepancy", lines)


def _repeat(number: Number, given: Number, status: Status, lines: Sequence[Line]) -> Finding:
    where, shown = lines[given.line].where, f"{given} {given.verdict}".strip()
    reason = Text(
        f"The same quantity is printed as {shown} ({where}).",
        f"同じ量が {place_text(where).ja}では {shown} と記載されています。",
    )
    text = " ".join(lines[number.line].text.split())[:300]
    span = frozenset((number.line, given.line))
    return Finding(lines[number.line].where, text, number, status, given.quantity.value, reason, span)
