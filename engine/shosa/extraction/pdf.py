"""The text layer of a PDF, page by page, in the order in which it was written."""

from __future__ import annotations

import ctypes
import re
from typing import Any

from shosa.errors import InputError, Problem
from shosa.files import limits
from shosa.language import Text

_ENCRYPTED = (
    Text("This PDF is encrypted.", "この PDF は暗号化（パスワード保護）されています。"),
    Text("Open it with its password and save a copy without one.", "パスワードを解除した PDF を指定してください。"),
)
_DAMAGED = (
    Text("This PDF is damaged or incomplete.", "この PDF は壊れているか、途中で切れています。"),
    Text("Export it again from the program that made it.", "作成元のプログラムから出力し直してください。"),
)
_SCANNED = (
    Text(
        "This PDF has no text layer: its pages are scanned or drawn as pictures.",
        "この PDF には文字情報がありません（スキャン画像または図形化された文字です）。",
    ),
    Text(
        "Ask for a PDF exported from the program that made it, or type the numbers into a case and a table.",
        "作成元のプログラムから出力した PDF を入手するか、数値をケースファイルと表に入力してください。",
    ),
)
_FEWEST_LETTERS = 10
_TOUCHING = "\0"
"""Holds the place of a line break that is taken out, so that every character keeps its index."""
_RAISABLE = re.compile(r"(?<=[\w)\]'])[ \0\r\n]{0,2}(?=[-−\d])")


def has_text(page: str) -> bool:
    """A scanned page may still carry a stamped page number."""
    return sum(c.isalnum() for c in page[:2_000]) >= _FEWEST_LETTERS


def page_texts(data: bytes, name: str) -> list[str]:
    import pypdfium2

    pages, size = [], 0
    try:
        document = pypdfium2.PdfDocument(data)
        try:
            limits.PAGES.check(len(document), name)
            for page in document:
                _keep_lone_glyphs(page)
                layer = page.get_textpage()
                size += layer.count_chars()
                limits.REPORT_BYTES.check(size, name)
                pages.append(_text_of(layer))
                layer.close()
                page.close()
        finally:
            document.close()
    except pypdfium2.PdfiumError as error:
        locked = re.search("password|security", str(error), re.IGNORECASE)
        raise InputError(Problem(*(_ENCRYPTED if locked else _DAMAGED), name)) from None
    if not any(map(has_text, pages)):
        raise InputError(Problem(*_SCANNED, name))
    return pages


def _keep_lone_glyphs(page: Any) -> None:
    """pdfium skips text of no width, which is any lone φ or ○ whose font is neither embedded nor installed.

    An outline gives it a width. Only the copy in memory changes.
    """
    from pypdfium2 import raw

    for text in page.get_objects(filter=[raw.FPDF_PAGEOBJ_TEXT]):
        left, right, other = ctypes.c_float(), ctypes.c_float(), ctypes.c_float()
        raw.FPDFPageObj_GetBounds(text.raw, left, other, right, other)
        if right.value - left.value < 0.02:
            raw.FPDFTextObj_SetTextRenderMode(text.raw, raw.FPDF_TEXTRENDERMODE_STROKE)
            raw.FPDFPageObj_SetStrokeWidth(text.raw, 1.0)
            raw.FPDFPageObj_Transform(text.raw, 1, 0, 0, 1, 0, 0)


def _text_of(layer: Any) -> str:
    """Small raised digits get a ^ before them: 3.400² must not read as 3.4002."""
    from pypdfium2.raw import FPDFText_GetUnicode

    handle = layer.raw
    codes = (FPDFText_GetUnicode(handle, place) for place in range(layer.count_chars()))
    text = "".join(chr(code) if 2 < code < 0xD800 or 0xE000 <= code <= 0x10FFFF else "-?"[code != 2] for code in codes)
    boxes: dict[int, tuple[float, float, float, float]] = {}

    def box(place: int) -> tuple[float, float, float, float]:
        if place not in boxes:
            boxes[place] = layer.get_charbox(place, loose=True)
        return boxes[place]

    def mark(gap: re.Match[str]) -> str:
        _, base_bottom, base_right, base_top = box(gap.start() - 1)
        left, bottom, _, top = box(gap.end())
        height = base_top - base_bottom
        small = top - bottom < 0.9 * height
        beside = abs(left - base_right) < 0.4 * height
        if small and beside and base_bottom + 0.2 * height < bottom < base_top:
            return "^"
        return "" if small and beside and base_bottom - 0.5 * height < bottom < base_top else gap[0]

    def rejoin(newline: re.Match[str]) -> str:
        """pdfium starts a new line where the text steps up or down for an index."""
        _, last_bottom, last_right, last_top = box(newline.start() - 1)
        left, bottom, _, top = box(newline.end())
        overlap = min(top, last_top) - max(bottom, last_bottom)
        small, large = sorted((top - bottom, last_top - last_bottom))
        level = overlap > (0.25 if small < 0.9 * large else 0.6) * small and left > last_right - 0.3 * large
        return newline[0] if not level else 2 * (_TOUCHING if left < last_right + 0.15 * large else " ")

    text = re.sub(r"(?<=.)\r\n(?=.)", rejoin, text)
    return re.sub(" +", " ", re.sub("\r\n?", "\n", _RAISABLE.sub(mark, text).replace(_TOUCHING, "")))
