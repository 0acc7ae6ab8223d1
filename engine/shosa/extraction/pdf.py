"""The text layer of a PDF, page by page, in the order in which it was written."""

from __future__ import annotations

import ctypes
import functools
import math
import re
from typing import Any, NamedTuple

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
_INDEX = 0.9
"""Type smaller than this share of its neighbour's may be an index or an exponent."""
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
    glyph = functools.cache(functools.partial(_glyph, layer))

    def rejoin(newline: re.Match[str]) -> str:
        """pdfium starts a new line where the text steps up or down for an index."""
        last, first = glyph(newline.start() - 1), glyph(newline.end())
        small, large = sorted((last.size, first.size))
        level = abs(first.baseline - last.baseline) < (0.65 if small < _INDEX * large else 0.3) * large
        if not level or first.left < last.right - 0.3 * large:
            return newline[0]
        return 2 * (_TOUCHING if first.left < last.right + 0.15 * large else " ")

    def mark(gap: re.Match[str]) -> str:
        base, digit = glyph(gap.start() - 1), glyph(gap.end())
        rise = (digit.baseline - base.baseline) / (base.size or 1)
        if digit.size >= _INDEX * base.size or abs(digit.left - base.right) > 0.4 * base.size:
            return gap[0]
        return "^" if 0.15 < rise < 0.8 else "" if -0.65 < rise < -0.05 else gap[0]

    text = re.sub(r"(?<=.)\r\n(?=.)", rejoin, text)
    return re.sub(" +", " ", re.sub("\r\n?", "\n", _RAISABLE.sub(mark, text).replace(_TOUCHING, "")))


class _Glyph(NamedTuple):
    left: float
    right: float
    baseline: float
    size: float


def _glyph(layer: Any, place: int) -> _Glyph:
    """Its size is the font's. Its outline would depend on the fonts that are installed."""
    from pypdfium2 import raw

    left, baseline, matrix = ctypes.c_double(), ctypes.c_double(), raw.FS_MATRIX()
    raw.FPDFText_GetCharOrigin(layer.raw, place, left, baseline)
    raw.FPDFText_GetMatrix(layer.raw, place, matrix)
    size = raw.FPDFText_GetFontSize(layer.raw, place) * math.hypot(matrix.c, matrix.d)
    return _Glyph(left.value, layer.get_charbox(place, loose=True)[2], baseline.value, size)
