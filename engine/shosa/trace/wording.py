"""The words for verdicts and citations, shared by the terminal and the reports."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping

from shosa.language import Text, joined
from shosa.rulebook.plan import Citation, Standard
from shosa.trace.result import CheckResult
from shosa.units import format_number, format_quantity, parse_unit

STATUS = {
    "pass": Text("PASS", "合格"),
    "fail": Text("FAIL", "不合格"),
    "undetermined": Text("UNDETERMINED", "判定不能"),
    "not_applicable": Text("N/A", "対象外"),
    "error": Text("ERROR", "エラー"),
}
EVIDENCE = {
    "published": Text("published", "原典"),
    "quoted": Text("quoted", "引用"),
    "worked_example": Text("worked example", "計算例"),
    "derived": Text("derived", "導出"),
    "unconfirmed": Text("unconfirmed", "未確認"),
}


def _source(name: str, clause: str, standards: Mapping[str, Standard]) -> Text:
    standard = standards[name]
    edition = f" ({standard.edition})" if standard.edition else ""
    return Text(f"{standard.title.en}{edition}: {clause}", f"{standard.title.ja}{edition} {clause}")


def citation_text(citation: Citation, standards: Mapping[str, Standard]) -> Text:
    source = _source(citation.standard, citation.clause, standards)
    if not citation.via_standard:
        return source
    via = _source(citation.via_standard, citation.via_clause, standards)
    return Text(f"{source.en}; as quoted in {via.en}", f"{source.ja}（{via.ja} の引用による）")


def status_counts(statuses: Iterable[str]) -> Text:
    counts = Counter(statuses)
    parts = (
        Text(f"{counts[status]:,} {status.replace('_', ' ')}", f"{STATUS[status].ja} {counts[status]:,}")
        for status in ("error", "fail", "undetermined", "pass", "not_applicable")
        if counts[status]
    )
    return joined(parts, ", ")


def ratio_text(ratio: float | None) -> str:
    """With enough digits that a ratio above 1 never reads as 1.00, nor one below it."""
    if ratio is None:
        return "–"
    if abs(ratio) >= 100:
        return format_number(ratio, 3)
    return next(
        text for places in range(2, 13) if float(text := f"{ratio:.{places}f}") != 1 or ratio == 1 or places == 12
    )


def comparison(check: CheckResult, unit: str) -> str:
    """2.786 ≤ 6.380 N/mm², with enough digits to tell the two apart."""
    if check.demand is None or check.limit is None:
        return ""
    factor = parse_unit(unit).factor
    demand, limit = check.demand / factor, check.limit / factor
    digits = 4
    while check.status == "fail" and digits < 14 and format_number(demand, digits) == format_number(limit, digits):
        digits += 1
    shown = format_number(demand, digits) + "°" * (unit == "deg")
    return f"{shown} {'>' if check.status == 'fail' else '≤'} {format_quantity(check.limit, unit, digits)}"
