"""shosa new"""

from __future__ import annotations

import sys
from typing import Annotated

import typer

from shosa.errors import InputError, Problem
from shosa.language import Text
from shosa_cli.locale_choice import helped
from shosa_cli.options import LangOption, OutputOption, RulesOption, speaking, write
from shosa_cli.page import Page

HELP = helped(
    "Write a case file, or an Excel form, to fill in.", "記入用のケースファイルか Excel の入力表を作成します。"
)


def new(
    kind: Annotated[
        str, typer.Argument(metavar="KIND", help=helped("For example, liner.", "構造物の種別（liner など）。"))
    ],
    output: OutputOption = None,
    language: LangOption = None,
    rules: RulesOption = None,
    force: Annotated[
        bool, typer.Option("--force", help=helped("Replace an existing file.", "既存のファイルを上書き。"))
    ] = False,
) -> None:
    from shosa.case.template import case_template
    from shosa.rulebook.library import Library

    with speaking(language) as lang:
        plan = Library(rules or ()).plan(kind)
        if output is None:
            page = Page(lang, sys.stdout)
            sys.stdout.write("\n".join(map(page.words, case_template(plan, lang).split("\n"))))
            return
        if output.is_file() and output.stat().st_size and not force:
            message = Text("This file exists, and may hold a filled-in case.", "同じ名前のファイルがすでにあります。")
            fix = Text("Choose another name, or add --force.", "別の名前にするか、--force を付けてください。")
            raise InputError(Problem(message, fix, str(output)))
        if output.suffix.lower() == ".xlsx":
            from shosa.case.form_writer import form_bytes

            write(output, form_bytes(plan, lang), lang)
        elif output.suffix.lower() in (".json", ".xls", ".xlsm", ".html", ".csv"):
            message = Text("A new case is TOML or an Excel form.", "作成できるのは TOML か Excel の入力表です。")
            raise InputError(
                Problem(message, Text("End it in .toml or .xlsx.", "拡張子は .toml か .xlsx です。"), str(output))
            )
        else:
            write(output, case_template(plan, lang), lang)
