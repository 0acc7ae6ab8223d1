"""shosa extract"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from shosa.errors import InputError
from shosa_cli.locale_choice import helped
from shosa_cli.options import (
    Format,
    FormatOption,
    LangOption,
    RulesOption,
    SetOption,
    choose_format,
    deliver,
    speaking,
    tell_written,
)

HELP = helped(
    "Read a report's case and printed numbers, to review and correct.",
    "計算書から入力条件と記載値を読み取って書き出します。",
)


def extract(
    report: Annotated[
        Path,
        typer.Argument(metavar="REPORT", help=helped("PDF, Markdown or text.", "計算書（PDF、Markdown、テキスト）。")),
    ],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="DIR",
            help=helped("The folder for case.toml and printed.csv.", "case.toml と printed.csv の出力先フォルダー。"),
        ),
    ] = None,
    form: FormatOption = None,
    language: LangOption = None,
    settings: SetOption = None,
    rules: RulesOption = None,
) -> None:
    from shosa.evaluation.verdicts import EXIT_CODES
    from shosa.extraction.reader import read_report
    from shosa.extraction.writing import write_extraction
    from shosa_cli.views.extraction import show_extraction

    with speaking(language) as lang:
        choose_format(form, None, [Format.text, Format.json])
        extraction = read_report(report, overrides=settings or (), rules=rules or ())
        if extraction.kind is None:
            raise InputError(extraction.no_kind)
        if output:
            for path in write_extraction(extraction, output, lang):
                tell_written(lang, path)
        deliver(
            lang,
            form,
            None,
            text=lambda page: show_extraction(page, extraction, output),
            data=lambda: {
                "format": 1,
                **extraction.to_json(lang),
                "printed": [
                    {key: getattr(row, key) for key in ("name", "value", "unit", "where", "verdict", "limit")}
                    for row in extraction.printed
                ],
            },
        )
    raise typer.Exit(EXIT_CODES["undetermined"] if extraction.gaps else 0)
