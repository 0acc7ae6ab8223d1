"""shosa check"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from shosa_cli.locale_choice import helped
from shosa_cli.options import FormatOption, LangOption, OutputOption, RulesOption, SetOption, deliver, speaking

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
    from shosa.trace.result import Result
    from shosa_cli.views.verdicts import show_result

    with speaking(language) as lang:
        result = Result(load_case(cases[0], settings or (), rules or ()))
        deliver(
            lang,
            form,
            output,
            text=lambda page: show_result(page, result),
            data=lambda: result.to_json(lang),
            inputs=result.trace.case.files,
        )
    raise typer.Exit(result.exit_code)
