"""What was read from a report, and what was not."""

from __future__ import annotations

from pathlib import Path

from shosa.auditing.audit import place_text
from shosa.extraction.audit import ReportAudit
from shosa.extraction.reader import Extraction
from shosa.extraction.writing import CASE_FILE, PRINTED_FILE
from shosa.language import Text, joined
from shosa_cli.page import Page
from shosa_cli.views.audit import show_audit, show_claims, show_discrepancy
from shosa_cli.views.verdicts import badge

_MOST_GAPS = 30
_MOST_SECTIONS = 8


def show_extraction(page: Page, extraction: Extraction, folder: Path | None) -> None:
    inputs, printed = len(extraction.inputs), len(extraction.values)
    counts = Text(f"{inputs:,} inputs, {printed:,} printed values", f"入力 {inputs:,} 項目、記載値 {printed:,} 個")
    page.add((f"{Path(extraction.file).name} ({extraction.kind}): ", "bold"), counts)
    show_reading(page, extraction)
    page.blank()
    if folder is None:
        page.add(Text("Add -o DIR to write them out.", "書き出すには -o フォルダー名 を指定してください。"))
        return
    page.add(Text("Review the two files, then:", "2 つのファイルを確認・修正してから、次を実行してください。"))
    paths = (str(folder / name) for name in (CASE_FILE, PRINTED_FILE))
    page.add("shosa audit ", " ".join(f'"{path}"' if " " in path else path for path in paths), lead="  ")


def show_reading(page: Page, extraction: Extraction) -> None:
    """The gaps, the counts, and the sections with the most numbers left unread."""
    if extraction.gaps:
        page.heading(Text("Inputs that could not be read", "読み取れなかった入力"))
        for gap in extraction.gaps[:_MOST_GAPS]:
            page.add((f"{gap.name}  ", "yellow"), gap.reason, lead="- ")
        _show_rest(page, len(extraction.gaps) - _MOST_GAPS)
        example = f'--set "{extraction.gaps[0].name}=…"'
        page.add(Text(f"Supply each like {example}.", f"{example} のように指定できます。"))
    page.heading(Text("How much was read", "読み取りの範囲"))
    page.add(extraction.coverage.summary)
    unread = extraction.coverage.unread
    if unread and extraction.kind:
        largest = set(sorted(unread, key=lambda part: -part.numbers)[:_MOST_SECTIONS])
        rows = [
            (str(part.numbers), place_text(part.where), part.section or part.example)
            for part in unread
            if part in largest
        ]
        header = Text("Unread", "未読の数"), Text("From", "位置"), Text("Section", "見出し")
        page.table([header, *rows], "><<", lead="  ")
        _show_rest(page, len(unread) - len(rows))


def _show_rest(page: Page, count: int) -> None:
    if count > 0:
        rest = Text(f"and {count} more; --format json lists them all", f"ほか {count} 件（--format json ですべて表示）")
        page.add((rest, "dim"), lead="  ")


def show_report_audit(page: Page, report: ReportAudit, *, everything: bool = False) -> None:
    if report.audit:
        show_audit(page, report.audit, everything=everything)
    else:
        _show_arithmetic(page, report, everything)
    show_reading(page, report.extraction)


def _show_arithmetic(page: Page, report: ReportAudit, everything: bool) -> None:
    wrong = [claim for claim in report.claims if claim.status == "discrepancy"]
    headline = Text(
        f"Wrong lines of arithmetic: {len(wrong):,} of {len(report.claims):,}",
        f"数値を代入した式 {len(report.claims):,} 行のうち不一致 {len(wrong):,} 件",
    )
    page.add((headline, "bold"), lead=badge(page, report.status))
    problem = report.extraction.no_kind
    only = Text(
        "Only its arithmetic was checked, not its design.", "式の計算だけを確認し、設計の照査は行っていません。"
    )
    page.add(joined(filter(None, [problem.message, only, problem.fix])))
    shown = wrong[: None if everything else _MOST_GAPS]
    for number, claim in enumerate(shown, 1):
        page.blank()
        show_discrepancy(page, claim, number)
    _show_rest(page, len(wrong) - len(shown))
    if everything:
        show_claims(page, report.claims)
