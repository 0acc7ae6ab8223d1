"""The cells of an Excel workbook, as text."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from shosa.errors import InputError, Problem
from shosa.files import limits
from shosa.files.number_formats import exact, shown
from shosa.language import Text

_ZIP, _OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FORMULA_TAG = re.compile(rb"<(?:\w+:)?f[ >/]")
_SAVE_AS_XLSX = Text(
    "Open it in Excel and save it as .xlsx, with no password.",
    "Excel で開き、パスワードなしの .xlsx 形式で保存し直してください。",
)


class Row(NamedTuple):
    line: int
    """The line in a text file, or the row in a sheet, from 1."""
    cells: tuple[str, ...]


class Sheet(NamedTuple):
    name: str
    rows: list[Row]
    """The rows that hold anything."""
    uncomputed: list[tuple[int, int]]
    """The row, from 1, and the column, from 0, of each formula that was saved without its result."""
    hidden: bool

    def place(self, line: int, column: int) -> str:
        return f"{self.name}!{column_letters(column)}{line}"

    def refuse_uncomputed(self, file: str, cells: list[tuple[int, int]]) -> None:
        message = Text("This formula was saved without its result.", "この数式は計算結果が保存されていません。")
        fix = Text("Open the workbook in Excel and save it again.", "Excel でブックを開き、上書き保存してください。")
        if cells:
            raise InputError(*(Problem(message, fix, file, key=self.place(*cell)) for cell in cells[:5]))


def column_letters(column: int) -> str:
    """A for column 0, AA for column 26."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def is_workbook(head: bytes) -> bool:
    return head.startswith((_ZIP, _OFFICE))


def read_sheets(data: bytes, name: str, printed: bool) -> list[Sheet]:
    """With `printed`, numbers have the digits that their format shows; without, all that they hold."""
    if data.startswith(_OFFICE):
        message = Text(
            "This is an old (.xls) or a password-protected workbook.",
            "旧形式（.xls）またはパスワード付きのブックです。",
        )
        raise InputError(Problem(message, _SAVE_AS_XLSX, name))
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            has_formulas, never_computed = _inspect(archive, len(data), name)
        formulas = _formula_cells(data, name) if has_formulas else {}
        with _opened(data, values=True) as book:
            budget = _Budget(name)
            return [
                _sheet(sheet, budget, formulas.get(sheet.title, set()), never_computed, printed)
                for sheet in book.worksheets
            ]
    except InputError:
        raise
    except Exception:  # zipfile, the XML parser and openpyxl each fail in many ways on a damaged file
        message = Text("This is not an Excel workbook, or it is damaged.", "Excel ブックでないか、壊れています。")
        raise InputError(Problem(message, _SAVE_AS_XLSX, name)) from None


def _inspect(archive: zipfile.ZipFile, packed: int, name: str) -> tuple[bool, bool]:
    """Hold the archive to the limits. Says whether it has formulas, and whether no spreadsheet has computed them."""
    parts = archive.infolist()
    limits.PARTS.check(len(parts), name)
    unpacked = sum(part.file_size for part in parts)  # zipfile never gives more than a part declares
    limits.WORKBOOK_BYTES.check(unpacked, name)
    if unpacked > 4 * limits.MB:
        limits.EXPANSION.check(unpacked // packed, name)
    has_formulas = never_computed = False
    cells = 0
    for part in parts:
        if not part.filename.endswith((".xml", ".rels")):
            continue
        if part.filename.endswith(("styles.xml", "workbook.xml")):  # these are read whole, not row by row
            limits.STYLE_BYTES.check(part.file_size, name)
        with archive.open(part) as file:
            tail = b""
            while chunk := file.read(limits.MB):
                text, tail = tail + chunk, chunk[-32:]
                cells += chunk.count(b"<c ") + chunk.count(b"<c>") + chunk.count(b"<c/")
                limits.CELLS.check(cells, name)
                if b"<!ENTITY" in text:
                    message = Text(
                        "The workbook declares XML entities, which are refused.",
                        "XML の実体宣言（ENTITY）を含むブックは読み込めません。",
                    )
                    raise InputError(Problem(message, _SAVE_AS_XLSX, name))
                has_formulas = has_formulas or bool(_FORMULA_TAG.search(text))
                never_computed = never_computed or b'fullCalcOnLoad="1"' in text
    return has_formulas, never_computed


@contextmanager
def _opened(data: bytes, values: bool) -> Iterator[Any]:
    import openpyxl

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which are not read
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)
        try:
            yield book
        finally:
            book.close()


class _Budget:
    """Walks sheets within the limits, which count empty rows and cells too."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.cells = 0

    def rows(self, sheet: Any) -> Iterator[tuple[int, Any]]:
        sheet.reset_dimensions()  # a sheet's own word on its size is often wrong
        for line, cells in enumerate(sheet.iter_rows(), 1):
            self.cells += len(cells) or 1
            limits.ROWS.check(line, self.name)
            limits.CELLS.check(self.cells, self.name)
            if cells:
                yield line, cells


def _formula_cells(data: bytes, name: str) -> dict[str, set[tuple[int, int]]]:
    budget = _Budget(name)
    with _opened(data, values=False) as book:
        return {
            sheet.title: {
                (line, column)
                for line, cells in budget.rows(sheet)
                for column, cell in enumerate(cells)
                if cell.data_type == "f"
            }
            for sheet in book.worksheets
        }


def _sheet(sheet: Any, budget: _Budget, formulas: set[tuple[int, int]], never_computed: bool, printed: bool) -> Sheet:
    rows, uncomputed = [], []
    for line, cells in budget.rows(sheet):
        texts = ["" if cell.value is None else _text(cell, printed) for cell in cells]
        for column, cell in enumerate(cells if formulas else ()):
            # A program that writes formulas leaves their results empty, or 0 with a request to compute them.
            no_result = (cell.value is None and cell.data_type != "str") or (never_computed and cell.value == 0)
            if no_result and (line, column) in formulas:
                uncomputed.append((line, column))
                texts[column] = ""
        while texts and not texts[-1]:
            texts.pop()
        if texts:
            rows.append(Row(line, tuple(texts)))
    return Sheet(sheet.title, rows, uncomputed, sheet.sheet_state != "visible")


def _text(cell: Any, printed: bool) -> str:
    value = cell.value
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float):
        return (shown if printed else exact)(value, cell.number_format)
    return str(value).removesuffix(" 00:00:00").strip()
