"""What a report is about, and what the page and the workbook both say of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath
from typing import TYPE_CHECKING, NamedTuple

from shosa.auditing.audit import STATUSES, Audit, Claim
from shosa.case.draft import split_item
from shosa.language import Text, same
from shosa.rulebook.plan import Citation
from shosa.trace.result import Result
from shosa.trace.wording import citation_text
from shosa.version import VERSION

if TYPE_CHECKING:
    from shosa.extraction.audit import ReportAudit
    from shosa.extraction.reader import Extraction

CAVEAT = Text(
    "The rules were built from worked examples and papers, not from the standards' own texts. "
    "This report supports an engineer's judgement and does not replace it.",
    "照査ルールは計算例と論文に基づくもので、基準類の原文によるものではありません。"
    "本書は技術者の判断を支援するものであり、これに代わるものではありません。",
)
ONLY_ARITHMETIC = Text(
    "Only the report's arithmetic was checked, not its design.", "式の計算だけを確認し、設計の照査は行っていません。"
)
MISPRINT = Text("a misprint, not carried forward", "誤記のみで、後続の計算には使われていません")
NO_NAME = Text("Arithmetic", "計算式")
EVIDENCE_MEANINGS = {
    "published": Text("The source that was read is the origin.", "参照した資料そのものが出典です。"),
    "quoted": Text("A source that was read quotes the clause.", "参照した資料が当該の規定を引用しています。"),
    "worked_example": Text("Seen in a worked calculation.", "計算例で確認したものです。"),
    "derived": Text("Our own derivation, proved by a test.", "独自に導出し、テストで検証したものです。"),
    "unconfirmed": Text("Common practice that no source at hand confirms.", "慣用によるもので、資料では未確認です。"),
}
CLAIM_MEANINGS = {
    "discrepancy": Text("Does not follow from its printed operands.", "記載された値から計算しても合いません。"),
    "inherited": Text("Follows from a wrong number upstream.", "計算は合いますが、上流の不一致を引き継いでいます。"),
    "unchecked": Text("Cannot be judged.", "検算できません。"),
    "rounding": Text("Differs only by rounding carried forward.", "差は途中の丸めだけによるものです。"),
    "agrees": Text("Matches our result, to its printed digits.", "再計算値と記載の桁まで一致します。"),
}


class Cause(NamedTuple):
    """A root cause, with the other wrong items of its series and the numbers that they spoil."""

    claim: Claim
    alike: list[Claim]
    spoiled: list[list[Claim]]
    """By value, in the order of the calculation."""


def value_name(claim: Claim) -> str:
    """Without its item."""
    return split_item(claim.name)[0] if claim.name else ""


@dataclass(frozen=True)
class Subject:
    status: str
    result: Result | None
    """None for a report of no known kind."""
    audit: Audit | None = None
    extraction: Extraction | None = None
    claims: tuple[Claim, ...] = ()

    @classmethod
    def of(cls, found: Result | Audit | ReportAudit) -> Subject:
        if isinstance(found, Result):
            return cls(found.status, found)
        if isinstance(found, Audit):
            return cls(found.status, found.result, found, None, found.claims)
        result = found.audit.result if found.audit else None
        return cls(found.status, result, found.audit, found.extraction, found.claims)

    @property
    def is_audit(self) -> bool:
        return bool(self.audit or self.extraction)

    @property
    def heading(self) -> Text:
        return Text("Audit report", "計算書検算報告書") if self.is_audit else Text("Calculation report", "照査計算書")

    @property
    def audited_file(self) -> str:
        return PurePath(self.extraction.file if self.extraction else self.audit.source if self.audit else "").name

    @property
    def title(self) -> Text:
        if self.result is None:
            return same(self.audited_file)
        return same(self.result.title) if self.result.title else self.result.trace.plan.title

    @cached_property
    def counts(self) -> dict[str, int]:
        counts = Counter(claim.status for claim in self.claims)
        return {status: counts[status] for status in STATUSES}

    @property
    def audit_headline(self) -> Text:
        total, wrong, unchecked = len(self.claims), self.counts["discrepancy"], self.counts["unchecked"]
        if wrong:
            return Text(
                f"{wrong:,} discrepanc{'y' if wrong == 1 else 'ies'} in {total:,} numbers",
                f"記載値 {total:,} 個のうち不一致 {wrong:,} 件",
            )
        return Text(
            f"No discrepancy in the {total - unchecked:,} numbers judged, of {total:,}",
            f"記載値 {total:,} 個のうち検算できた {total - unchecked:,} 個に不一致はありません",
        )

    @property
    def record(self) -> Iterator[tuple[Text, str]]:
        """What it takes to tell that two reports are of the same calculation."""
        yield Text("Program", "プログラム"), f"shosa {VERSION}"
        if self.is_audit:
            yield Text("Audited file", "検算対象"), self.audited_file
        if self.result:
            case = self.result.trace.case
            if not self.extraction:
                yield Text("Case", "入力ファイル"), PurePath(case.document.file).name
            yield Text("Digest of the inputs", "入力値のダイジェスト"), case.digest
            yield Text("Digest of the rules", "ルールのダイジェスト"), case.plan.digest

    def value_title(self, claim: Claim) -> Text:
        spec = self.result.trace.plan.values.get(value_name(claim)) if self.result else None
        return claim.title or (spec.title if spec else same(claim.name) if claim.name else NO_NAME)

    @cached_property
    def discrepancies(self) -> tuple[Claim, ...]:
        wrong = (claim for claim in self.claims if claim.status == "discrepancy")
        return self.audit.discrepancies if self.audit else tuple(wrong)

    @cached_property
    def causes(self) -> list[Cause]:
        groups: dict[object, list[Claim]] = {}
        for claim in self.discrepancies:
            groups.setdefault(value_name(claim) or id(claim), []).append(claim)
        return [Cause(group[0], group[1:], self.spoiled_by(group)) for group in groups.values()]

    def spoiled_by(self, causes: Iterable[Claim]) -> list[list[Claim]]:
        names = {claim.name for claim in causes}
        places = {name: place for place, name in enumerate(self.result.trace.plan.steps)} if self.result else {}
        by_value = grouped(claim for claim in self.claims if not names.isdisjoint(claim.causes))
        return [by_value[name] for name in sorted(by_value, key=lambda name: places.get(name, -1))]


def grouped(claims: Iterable[Claim]) -> dict[str, list[Claim]]:
    groups: dict[str, list[Claim]] = {}
    for claim in claims:
        groups.setdefault(value_name(claim), []).append(claim)
    return groups


def governing_label(result: Result) -> Text:
    """An undetermined check may yet be the worse."""
    if result.status == "undetermined":
        return Text("Highest of those decided", "判定できた項目の最大")
    return Text("Governing", "決定項目")


def cited(result: Result, citation: Citation) -> Text:
    return citation_text(citation, result.trace.plan.standards)
