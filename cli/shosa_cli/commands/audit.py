"""shosa audit"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from shosa.errors import InputError, Problem
from shosa.language import Lang, Text
from shosa_cli.locale_choice import helped
from shosa_cli.options import FormatOption, LangOption, OutputOption, RulesOption, SetOption, deliver, reports, speaking
from shosa_cli.page import Page

if TYPE_CHECKING:
    from shosa.auditing.audit import Audit
    from shosa.extraction.audit import ReportAudit
    from shosa.rulebook.library import Library
    from shosa_cli.many import Outcome

HELP = helped(
    "Judge someone else's numbers: a report (PDF, Markdown or text), or a case and a table of printed values.",
    "計算書（PDF、Markdown、テキスト）、またはケースと記載値の表を検算します。",
)
_REPORTS = (".pdf", ".md", ".markdown", ".txt")
_TABLES = (".csv", ".tsv", ".xlsx")


class _Job(NamedTuple):
    source: Path
    printed: Path | None
    """None where the source is a report."""


def audit(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="REPORT | CASE PRINTED...", help=helped("Or folders of them.", "フォルダーも指定できます。")
        ),
    ],
    everything: Annotated[
        bool, typer.Option("--all", help=helped("List every number.", "すべての数値を表示。"))
    ] = False,
    form: FormatOption = None,
    output: OutputOption = None,
    language: LangOption = None,
    settings: SetOption = None,
    rules: RulesOption = None,
) -> None:
    from shosa.rulebook.library import Library

    with speaking(language) as lang:
        library, jobs = Library(rules or ()), list(_jobs(files))
        if len(jobs) > 1 or files[0].is_dir():
            from shosa_cli.many import run_many

            work = [(job.source, partial(_outcome, job, settings or [], library, lang)) for job in jobs]
            raise typer.Exit(run_many(work, lang, form, output))
        found = _run(jobs[0], settings or [], library)
        deliver(
            lang,
            form,
            output,
            text=lambda page: _show(page, found, everything),
            data=lambda: found.to_json(lang),
            others=reports(found, lang),
            inputs=_inputs(jobs[0], found),
        )
    raise typer.Exit(found.exit_code)


def _jobs(files: Sequence[Path]) -> Iterator[_Job]:
    from shosa_cli.many import CASE_ENDINGS

    waiting = list(files)
    while waiting:
        path = waiting.pop(0)
        is_case = path.suffix.lower() in CASE_ENDINGS
        if path.is_dir():
            yield from _jobs_in(path)
        elif is_case and waiting and waiting[0].suffix.lower() not in (".pdf", ".md", ".toml"):
            yield _Job(path, waiting.pop(0))
        elif is_case or path.suffix.lower() in _TABLES:
            message = Text(
                "An audit needs a case and its printed values.", "検算にはケースと記載値の表の両方が必要です。"
            )
            fix = Text(
                "Give `shosa audit CASE PRINTED.csv`, or a report alone: `shosa audit REPORT.pdf`.",
                "`shosa audit ケース 記載値.csv`、または計算書だけで `shosa audit 計算書.pdf` とします。",
            )
            raise InputError(Problem(message, fix, str(path)))
        else:
            yield _Job(path, None)


def _jobs_in(folder: Path) -> list[_Job]:
    """Its reports, each NAME.printed.csv with NAME.toml, and the pair that `extract` writes."""
    from shosa_cli.many import CASE_ENDINGS, files_in, nothing_in

    jobs = [_Job(path, None) for path in files_in(folder, _REPORTS) if path.stem.lower() != "readme"]
    for table in files_in(folder, [f"printed{ending}" for ending in _TABLES]):
        stem = table.stem[: -len("printed")].rstrip("._-") or "case"
        cases = [folder / f"{stem}{ending}" for ending in CASE_ENDINGS]
        jobs.append(_Job(next((case for case in cases if case.exists()), cases[0]), table))
    if not jobs:
        raise nothing_in(folder, Text("report, and no NAME.toml with NAME.printed.csv", "計算書や NAME.printed.csv "))
    return jobs


def _run(job: _Job, settings: list[str], library: Library) -> Audit | ReportAudit:
    from shosa import api

    if job.printed:
        return api.audit(job.source, job.printed, overrides=settings, rules=library)
    return api.audit_report(job.source, overrides=settings, rules=library)


def _of_design(found: Audit | ReportAudit) -> Audit | None:
    from shosa.auditing.audit import Audit

    return found if isinstance(found, Audit) else found.audit


def _inputs(job: _Job, found: Audit | ReportAudit) -> list[Path]:
    design = _of_design(found)
    return [*filter(None, job), *(design.result.trace.case.files if design else ())]


def _show(page: Page, found: Audit | ReportAudit, everything: bool) -> None:
    from shosa.auditing.audit import Audit
    from shosa_cli.views.audit import show_audit

    if isinstance(found, Audit):
        show_audit(page, found, everything=everything)
    else:
        from shosa_cli.views.extraction import show_report_audit

        show_report_audit(page, found, everything=everything)


def _outcome(job: _Job, settings: list[str], library: Library, lang: Lang) -> Outcome:
    from shosa.language import joined
    from shosa.trace.wording import in_brief
    from shosa_cli.many import Outcome
    from shosa_cli.views.audit import audit_headline

    found = _run(job, settings, library)
    design = _of_design(found)
    about = in_brief(design.result) if design else Text("arithmetic only", "式の計算のみ")
    remark = joined([audit_headline(found.claims), about], "; ")
    not_checked = design.result.not_checked if design else ()
    return Outcome(found.status, remark, lambda: found.to_json(lang), _inputs(job, found), not_checked)
