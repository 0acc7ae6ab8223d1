"""The numbers that someone else's report prints."""

from __future__ import annotations

import difflib
from dataclasses import dataclass

from shosa.errors import InputError, Problem, quoted, suggest
from shosa.files.tables import fold, read_table
from shosa.files.text import StrPath
from shosa.language import Text


@dataclass(frozen=True)
class Printed:
    """One number, as text, since its digits say how it was rounded."""

    name: str | None
    value: str
    unit: str = ""
    where: str = ""
    verdict: str = ""
    """The report's own verdict on it: OK, NG, ○ or ×."""
    limit: str = ""
    """The limit that the report compares it with, in the same unit."""
    line: int | None = None
    """Its row in the table that it was read from."""


_COLUMNS = {
    "name": ("名前", "名称"),
    "value": ("値", "記載値"),
    "unit": ("単位",),
    "where": ("場所", "記載箇所"),
    "verdict": ("判定",),
    "limit": ("許容値", "限界値"),
}
_BY_HEADING = {heading: column for column, others in _COLUMNS.items() for heading in (column, *others)}
_WANTED = Text(
    "The header needs name, value and unit, and may have where, verdict and limit.",
    "見出しには name、value、unit が必要です（where、verdict、limit は任意）。",
)


def read_printed(path: StrPath) -> list[Printed]:
    """A table of printed numbers, as CSV, TSV or xlsx. Other columns are the user's own."""
    table = read_table(
        path, lambda cells: {"name", "value"} <= {_BY_HEADING.get(fold(c)) for c in cells}, wanted=_WANTED
    )
    places: dict[str, int] = {}
    for place, heading in enumerate(table.header):
        column = _BY_HEADING.get(fold(heading))
        if column in places:
            message = Text(f"There are two columns {column}.", f"{column} の列が 2 つあります。")
            raise InputError(
                Problem(message, Text("Remove one.", "一方を削除してください。"), table.file, table.header_line)
            )
        if column:
            places[column] = place
        elif near := difflib.get_close_matches(fold(heading), _COLUMNS, n=1, cutoff=0.8):
            message = Text(f"Unknown column {quoted(heading)}.", f"列 {quoted(heading)} は不明です。")
            raise InputError(Problem(message, suggest(heading, near), table.file, table.header_line))
    if not table.rows:
        message = Text("The table has no numbers to audit.", "検算する数値がありません。")
        raise InputError(Problem(message, Text("Add a row for each.", "1 行に 1 つずつ記入してください。"), table.file))
    return [
        Printed(**{column: row.cells[place].strip() for column, place in places.items()}, line=row.line)
        for row in table.rows
    ]
