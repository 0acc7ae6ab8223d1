"""What was read, as a case file and a table of printed numbers, to review and correct."""

from __future__ import annotations

import csv
import io
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from shosa.auditing.audit import place_text
from shosa.extraction.inputs import Gap, nested
from shosa.extraction.reader import Extraction
from shosa.files.output import replacing
from shosa.files.text import StrPath
from shosa.files.toml_writer import Commented, toml_text
from shosa.language import Lang, Text

CASE_FILE = "case.toml"
PRINTED_FILE = "printed.csv"
_GAP = Text("GAP", "要記入")


def write_extraction(extraction: Extraction, folder: StrPath, lang: Lang = "en") -> tuple[Path, Path]:
    """Both files, or neither."""
    paths = Path(folder, CASE_FILE), Path(folder, PRINTED_FILE)
    # Excel on a Japanese Windows needs the mark to read UTF-8.
    contents = case_text(extraction, lang).encode("utf-8"), printed_text(extraction).encode("utf-8-sig")
    with ExitStack() as stack:
        for path, content in zip(paths, contents, strict=True):
            stack.enter_context(replacing(path, [extraction.file])).write_bytes(content)
    return paths


def case_text(extraction: Extraction, lang: Lang = "en") -> str:
    def place(where: str) -> str:
        return place_text(where).say(lang)

    def row(cells: dict[str, Commented], _: int) -> Commented:
        places = dict.fromkeys(cell.comment for cell in cells.values() if cell.value is not None)
        gaps = [f"{key}: {cell.comment}" for key, cell in cells.items() if cell.value is None]
        return Commented(cells, "  ".join([", ".join(places), *gaps]).strip())

    values: dict[str, Any] = {name: Commented(s.value, place(s.where)) for name, s in extraction.inputs.items()}
    values |= {gap.name: _commented(gap, lang) for gap in extraction.gaps}
    name = Path(extraction.file).name
    heading = Text(
        f"Read from {name} by shosa extract. Check each value against the place named beside it.",
        f"shosa extract が {name} から読み取った値です。右に示す箇所と照合してください。",
    ).say(lang)
    if extraction.gaps:
        heading += Text(
            f"\nFill in each line marked {_GAP.en}, and remove the # that starts it.",
            f"\n「{_GAP.ja}」の行は値を記入し、行頭の # を削除してください。",
        ).say(lang)
    return toml_text({"format": 1, "kind": extraction.kind, **nested(values, row)}, heading)


def _commented(gap: Gap, lang: Lang) -> Commented:
    placeholder = f'"? {gap.unit}"' if gap.unit else "?"
    return Commented(None, f"{_GAP.say(lang)}: {gap.reason.say(lang)}", placeholder)


def printed_text(extraction: Extraction) -> str:
    """No cell holds the report's own words, so none can be a spreadsheet formula."""
    text = io.StringIO()
    table = csv.writer(text, lineterminator="\n")
    table.writerow(["name", "value", "unit", "where", "verdict", "limit"])
    table.writerows([row.name, row.value, row.unit, row.where, row.verdict, row.limit] for row in extraction.printed)
    return text.getvalue()
