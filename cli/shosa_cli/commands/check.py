"""shosa check"""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shosa.errors import InputError
from shosa.language import Lang, Text
from shosa_cli.locale_choice import helped
from shosa_cli.options import FormatOption, LangOption, OutputOption, RulesOption, SetOption, deliver, reports, speaking

if TYPE_CHECKING:
    from shosa.rulebook.library import Library
    from shosa_cli.many import Outcome

HELP = helped("Give every verdict, with its ratio and citation.", "すべての照査項目を判定し、照査値と出典を示します。")


def check(
    cases: Annotated[
        list[Path],
        typer.Argument(
            metavar="CASE...", help=helped("Case files, or folders of them.", "ケースファイルかフォルダー。")
        ),
    ],
    form: FormatOption = None,
    output: OutputOption = None,
    language: LangOption = None,
    settings: SetOption = None,
    rules: RulesOption = None,
) -> None:
    from shosa.case.loading import load_case
    from shosa.rulebook.library import Library
    from shosa.trace.result import Result
    from shosa_cli.views.verdicts import show_result

    with speaking(language) as lang:
        library = Library(rules or ())
        if len(cases) > 1 or cases[0].is_dir():
            from shosa_cli.many import run_many

            files = [file for path in cases for file in _cases_at(path)]
            jobs = [(file, partial(_outcome, file, settings or [], library, lang)) for file in files]
            raise typer.Exit(run_many(jobs, lang, form, output))
        result = Result(load_case(cases[0], settings or (), library))
        deliver(
            lang,
            form,
            output,
            text=lambda page: show_result(page, result),
            data=lambda: result.to_json(lang),
            others=reports(result, lang),
            inputs=result.trace.case.files,
        )
    raise typer.Exit(result.exit_code)


def _cases_at(path: Path) -> list[Path]:
    from shosa_cli.many import CASE_ENDINGS, files_in, nothing_in

    if not path.is_dir():
        return [path]
    if found := [file for file in files_in(path, CASE_ENDINGS) if not _is_something_else(file)]:
        return found
    raise nothing_in(path, Text("case file", "ケースファイル"))


def _is_something_else(file: Path) -> bool:
    """A batch's ground, or an earlier result. A file that cannot be read may be a case, and is reported."""
    from shosa.case.loading import as_document

    try:
        keys = as_document(file).data.keys()
    except InputError:
        return False
    return "status" in keys or ("ground" in keys and keys <= {"format", "title", "ground"})


def _outcome(file: Path, settings: list[str], library: Library, lang: Lang) -> Outcome:
    from shosa.case.loading import load_case
    from shosa.trace.result import Result
    from shosa.trace.wording import in_brief
    from shosa_cli.many import Outcome

    result = Result(load_case(file, settings, library))
    return Outcome(
        result.status, in_brief(result), lambda: result.to_json(lang), result.trace.case.files, result.not_checked
    )
