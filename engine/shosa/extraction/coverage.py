"""How much of a report was read, and where the rest is."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from shosa.extraction.document import Report
from shosa.extraction.findings import Finding
from shosa.extraction.occurrences import Occurrence
from shosa.extraction.outline import Section
from shosa.extraction.statements import Statement
from shosa.extraction.tables import Tables
from shosa.extraction.vocabulary import REPORT_ONLY
from shosa.language import Text, joined


class Unread(NamedTuple):
    where: str
    section: str
    numbers: int
    example: str


@dataclass(frozen=True)
class Coverage:
    numbers: int
    """Results, legends and table cells; not the operands of formulas, nor the numbers in sentences and figures."""
    read: int
    arithmetic: int
    arithmetic_checked: int
    unread: tuple[Unread, ...]
    pictures: tuple[int, ...]
    """The pages of a PDF that hold no text."""

    @property
    def summary(self) -> Text:
        parts = [
            Text(
                f"Read {self.read:,} of the {self.numbers:,} numbers that the report states.",
                f"計算書の数値 {self.numbers:,} 個のうち {self.read:,} 個を読み取りました。",
            ),
            Text(
                f"Worked out {self.arithmetic_checked:,} of its {self.arithmetic:,} lines of arithmetic.",
                f"数値を代入した式 {self.arithmetic:,} 行のうち {self.arithmetic_checked:,} 行を再計算しました。",
            ),
        ]
        if self.pictures:
            pages = ", ".join(map(str, self.pictures[:12])) + (", …" if self.pictures[12:] else "")
            parts.append(Text(f"Pages with no text: {pages}.", f"文字情報のないページ: {pages}。"))
        return Text(joined(parts).en, joined(parts, "").ja)


def measure_coverage(
    report: Report,
    sections: Sequence[Section],
    statements: Sequence[Statement],
    tables: Tables,
    named: Sequence[Occurrence],
    arithmetic: Sequence[Finding],
) -> Coverage:
    stated = Counter(tables.numbers)
    for statement in statements:
        if statement.label or statement.symbol or statement.is_computed or len(statement.numbers) > 1:
            stated.update(number.line for number in statement.numbers)
    # A number that only this reader has a name for is checked only where it is repeated.
    repeats = Counter(occurrence.name for occurrence in named)
    read: Counter[int] = Counter()
    for occurrence in named:
        checkable = repeats[occurrence.name] > 1 or not occurrence.name.startswith(REPORT_ONLY)
        if checkable and not (occurrence.is_word or occurrence.lacks_unit or occurrence.is_limit):
            read[occurrence.number.line] += 1 + bool(occurrence.limit)
    missed = stated - read
    unread = []
    for section in sections:
        if lines := [line for line in section.lines if line.index in missed]:
            count = sum(missed[line.index] for line in lines)
            unread.append(Unread(lines[0].where, section.title, count, " ".join(lines[0].text.split())[:80]))
    total = stated.total()
    checked = sum(finding.status != "unchecked" for finding in arithmetic)
    return Coverage(total, total - missed.total(), len(arithmetic), checked, tuple(unread), report.pictures)
