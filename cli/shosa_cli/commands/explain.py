"""shosa explain"""

from __future__ import annotations

from typing import Annotated

import typer

from shosa.errors import InputError
from shosa_cli.locale_choice import helped
from shosa_cli.options import (
    CaseArgument,
    FormatOption,
    LangOption,
    OutputOption,
    RulesOption,
    SetOption,
    deliver,
    speaking,
)

HELP = helped("Show why one verdict or value is what it is.", "判定や値の根拠を、入力までさかのぼって示します。")


def explain(
    case: CaseArgument,
    name: Annotated[
        str, typer.Argument(metavar="NAME", help=helped("A check, a value, or one item: x[3].", "照査項目か値の名前。"))
    ],
    depth: Annotated[
        int | None, typer.Option(min=0, help=helped("How many steps down to go.", "さかのぼる段数。"))
    ] = None,
    form: FormatOption = None,
    output: OutputOption = None,
    language: LangOption = None,
    settings: SetOption = None,
    rules: RulesOption = None,
) -> None:
    from shosa.case.loading import load_case
    from shosa.trace import explanation
    from shosa.trace.result import Result
    from shosa_cli.views.explanation import show_explanation

    with speaking(language) as lang:
        result = Result(load_case(case, settings or (), rules or ()))
        try:
            found = explanation.explain(result, name, depth)
        except InputError as error:
            raise InputError(*error.at(str(case))) from None
        deliver(
            lang,
            form,
            output,
            text=lambda page: show_explanation(page, result, found),
            data=lambda: {"format": 1, "kind": result.kind, **found.to_json(lang)},
            inputs=result.trace.case.files,
        )
    raise typer.Exit(found.exit_code)
