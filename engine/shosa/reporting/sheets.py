"""Lists on the sheets of a workbook. Text is only ever written as text."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from shosa.language import Lang, Text, printable_prose
from shosa.reporting.markup import text_width

_LONGEST_TEXT, _TALLEST_ROW, _LINE = 32_000, 400, 14.5
_HEADER_ROW = 2
_TONES = {
    "pass": ("#1A6B3A", "#E6F4EA"),
    "fail": ("#FFFFFF", "#B3211E"),
    "undetermined": ("#8A5A00", "#FFF0CC"),
    "inherited": ("#7B3A8F", "#F3E8F7"),
}
_TONES |= {"agrees": _TONES["pass"], "discrepancy": _TONES["fail"], "unchecked": _TONES["undetermined"]}


class Figure(NamedTuple):
    """A number at full precision, shown as its example is."""

    value: float
    like: str


class Status(NamedTuple):
    word: Text
    status: str


Cell = Text | str | Figure | Status | None


class Heading(NamedTuple):
    title: Text
    width: int
    is_reply: bool = False


def _number_format(figure: Figure) -> str:
    digits, exponent, _ = figure.like.lower().partition("e")
    places = min(len(digits.partition(".")[2]), 15)
    return "0" + ("." + "0" * places if places else "") + "E+00" * bool(exponent) + "_ "


class Book:
    def __init__(self, workbook: Any, lang: Lang) -> None:
        self.workbook, self.lang = workbook, lang
        self._formats: dict[str, Any] = {}

    def style(self, **look: object) -> Any:
        font = {"font_name": "Meiryo UI" if self.lang == "ja" else "Calibri", "font_size": 10, "valign": "vcenter"}
        if (key := repr(look)) not in self._formats:
            self._formats[key] = self.workbook.add_format(font | look)
        return self._formats[key]

    def _words(self, cell: Cell) -> str:
        cell = cell.word if isinstance(cell, Status) else cell
        text = cell.say(self.lang) if isinstance(cell, Text) else cell if isinstance(cell, str) else ""
        # XlsxWriter takes text between <r> and </r> for its own XML.
        return printable_prose(text[:_LONGEST_TEXT]) + " " * text[:_LONGEST_TEXT].endswith("</r>")

    def write(self, sheet: Any, row: int, column: int, cell: Cell, **look: object) -> None:
        if isinstance(cell, Figure) and math.isfinite(cell.value):
            sheet.write_number(row, column, cell.value, self.style(**look, num_format=_number_format(cell)))
            return
        if isinstance(cell, Status):
            ink, fill = _TONES.get(cell.status, ("#586069", "#FFFFFF"))
            look |= {"font_color": ink, "bg_color": fill, "bold": True, "align": "center"}
        if text := self._words(cell):
            # The prefix keeps it text even after someone edits the cell.
            sheet.write_string(row, column, text, self.style(**look, quote_prefix=text.lstrip()[:1] in "=+-@"))
        else:
            sheet.write_blank(row, column, None, self.style(**look))

    def write_row(
        self, sheet: Any, row: int, cells: Sequence[Cell], headings: Sequence[Heading], **look: object
    ) -> None:
        """Excel does not fit a row to its wrapped text on opening, so its height is estimated."""
        lines = 1
        for column, (cell, heading) in enumerate(zip(cells, headings, strict=False)):
            reply = {"bg_color": "#FFFBE6"} if heading.is_reply else {}
            self.write(sheet, row, column, cell, **reply | look, border=1, border_color="#C8C8C8", text_wrap=True)
            lines = max(lines, math.ceil(1.8 * text_width(self._words(cell)) / (heading.width - 1)))
        sheet.set_row(row, min(_LINE * lines + 4, _TALLEST_ROW))

    def write_header(self, sheet: Any, row: int, headings: Sequence[Heading]) -> None:
        titles = [heading.title for heading in headings]
        self.write_row(sheet, row, titles, headings, bold=True, font_color="#FFFFFF", bg_color="#1F4E79", valign="top")

    def sheet(self, name: Text, title: Text, widths: Iterable[int]) -> Any:
        sheet = self.workbook.add_worksheet(name.say(self.lang))
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        self.write(sheet, 0, 0, title, bold=True, font_size=13)
        sheet.set_row(0, 24)
        sheet.hide_gridlines(2)
        sheet.set_paper(9)  # A4
        sheet.set_margins(0.4, 0.4, 0.5, 0.7)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&R&P / &N")
        return sheet

    def listing(
        self, name: Text, title: Text, remark: Text, headings: Sequence[Heading], rows: Sequence[Sequence[Cell]]
    ) -> None:
        """One list with filters, numbered so that replies can refer to its rows. It prints as far as the reply."""
        headings = [Heading(Text("No.", "番号"), 7), *headings]
        sheet = self.sheet(name, title, (heading.width for heading in headings))
        self.write(sheet, 1, 0, remark, font_color="#586069")
        self.write_header(sheet, _HEADER_ROW, headings)
        for number, cells in enumerate(rows, 1):
            filled = [Figure(number, "1"), *cells, *[None] * (len(headings) - 1 - len(cells))]
            self.write_row(sheet, _HEADER_ROW + number, filled, headings)
        sheet.autofilter(_HEADER_ROW, 0, _HEADER_ROW + len(rows), len(headings) - 1)
        sheet.freeze_panes(_HEADER_ROW + 1, 3)
        sheet.repeat_rows(_HEADER_ROW)
        printed = next((n for n, heading in enumerate(headings, 1) if heading.is_reply), len(headings))
        sheet.print_area(0, 0, _HEADER_ROW + len(rows), printed - 1)
        if sum(heading.width for heading in headings[:printed]) > 130:
            sheet.set_landscape()
