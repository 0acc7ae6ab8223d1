"""A report as numbered lines of plain notation, whatever file it came in."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from shosa.errors import InputError, Problem
from shosa.extraction import notation, pdf
from shosa.extraction.tokens import Token, tokenise
from shosa.files import limits
from shosa.files.limits import Limit
from shosa.files.text import StrPath, decode, read_bytes
from shosa.language import Text

LINES = Limit(500_000, Text("The length of a report", "計算書の行数"), Text("lines", "行"))
LINE_LENGTH = Limit(10_000, Text("The length of a line", "1 行の長さ"), Text("characters", "文字"))
_LONGEST_FORMULA_LINES = 12
_PAGE_NUMBER = re.compile(r"[-—(]? *(?:p\.? *)?\d+ *(?:/ *\d+)? *[-—)]?", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Line:
    index: int
    """Its place among the lines that are not empty."""
    where: str
    text: str
    tokens: tuple[Token, ...]
    typeset: bool


@dataclass(frozen=True)
class Report:
    file: str
    lines: list[Line]
    pictures: tuple[int, ...] = ()
    """The pages of a PDF that hold no text."""


def open_report(path: StrPath) -> Report:
    name = os.fspath(path)
    is_pdf = name.lower().endswith(".pdf")
    data = read_bytes(path, limits.PDF_BYTES if is_pdf else limits.REPORT_BYTES)
    if data and (b"%PDF-" in data[:1024] or is_pdf):
        pages = pdf.page_texts(data, name)
        LINES.check(sum(page.count("\n") for page in pages), name)
        sources = list(_without_margins(pages))
        pictures = tuple(number for number, page in enumerate(pages, 1) if not pdf.has_text(page))
        return Report(name, _lines(sources, name, wrapped=True), pictures)
    text = decode(data, name)
    if not text.strip():
        fix = Text("Check that it is the file you meant.", "指定したファイルが正しいか確認してください。")
        raise InputError(Problem(Text("The file is empty.", "ファイルが空です。"), fix, name))
    return text_report(text, name)


def text_report(text: str, name: str) -> Report:
    LINES.check(text.count("\n"), name)
    # Only "\n" ends a line: a form feed does not, in an editor.
    sources = [(f"line {number}", line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    return Report(name, _lines(sources, name, wrapped=False))


def _without_margins(pages: list[str]) -> Iterator[tuple[str, str]]:
    """Page numbers and running titles would otherwise cut a table or a formula in two."""
    split = [[line for line in page.split("\n") if line.strip()] for page in pages]

    def shape(line: str) -> str:
        folded = notation.fold(line[:200]).strip()
        return "page number" if _PAGE_NUMBER.fullmatch(folded) else folded

    def margins(lines: list[str]) -> set[int]:
        return {0, 1, len(lines) - 2, len(lines) - 1} & set(range(len(lines)))

    seen = Counter(found for lines in split for found in {shape(lines[place]) for place in margins(lines)})
    running = {found for found, count in seen.items() if count >= max(2, 0.8 * len(pages))}
    for number, lines in enumerate(split, 1):
        dropped = {shape(lines[place]): place for place in sorted(margins(lines))}
        places = {place for found, place in dropped.items() if found in running}
        yield from ((f"page {number}", line) for place, line in enumerate(lines) if place not in places)


def _lines(sources: list[tuple[str, str]], name: str, wrapped: bool) -> list[Line]:
    for where, source in sources:
        LINE_LENGTH.check(len(source), name, key=where)
    folded = [notation.fold(source) for _, source in sources]
    lines: list[Line] = []
    place, in_display = 0, False
    while place < len(folded):
        end = _end_of_formula(folded, place, wrapped)
        source = ("" if wrapped else " ").join(folded[place:end])
        typeset = in_display or notation.is_typeset(source)
        in_display ^= source.count("$$") % 2 == 1
        if (text := notation.plain(source)).strip():
            lines.append(Line(len(lines), sources[end - 1][0], text, tokenise(text, len(lines)), typeset))
        place = end
    return lines


def _end_of_formula(lines: list[str], start: int, wrapped: bool) -> int:
    """A formula in LaTeX may run over several lines: within its braces, or anywhere if a page wrapped it."""
    if not notation.is_typeset(lines[start]):
        return start + 1
    source = ""
    for end, line in enumerate(lines[start : start + _LONGEST_FORMULA_LINES], start + 1):
        source += line
        unclosed = wrapped and (source.count("$") % 2 or source.count("$$") % 2)
        unclosed = unclosed or "".join(lines[end : end + 1]).lstrip().startswith("{")
        if source.count("{") <= source.count("}") and not unclosed:
            return end
    return start + 1
