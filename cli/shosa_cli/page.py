"""Lines of terminal text that fit the width and the encoding. What is put on a page is never read as markup."""

from __future__ import annotations

import os
import re
import shutil
import unicodedata
from collections.abc import Iterable, Sequence
from typing import TextIO

from shosa.language import Lang, Text, printable

Part = str | Text | tuple[str | Text, str]
"""Text, or text with a rich style."""
Line = list[tuple[str, str]]

_WIDEST = 120
_STAND_INS = {
    "≤": ("≦", "<="), "≥": ("≧", ">="), "≠": ("!=",), "−": ("-",), "–": ("-",), "—": ("-",), "·": ("･", "*"),
    "²": ("^2",), "³": ("^3",), "⁴": ("^4",), "√": ("sqrt",), "∞": ("inf",), "…": ("...",), "→": ("->",), "←": ("<-",),
    "█": ("#",), "░": (".",), "◀": ("<",), "├": ("|",), "└": ("`",), "│": ("|",), "─": ("-",), "′": ("'",), "″": ('"',),
    "∈": ("in",), "〜": ("～", "~"), "≈": ("≒", "~"), "°": (" deg",), "±": ("+/-",), "×": ("x",),
}  # fmt: skip
_CJK = "⺀-鿿＀-￯"
_WORD = re.compile(
    # A line may break after any Japanese character, but not before closing marks, nor between a number and its unit.
    rf"[（「]*(?:[{_CJK}]|[^ {_CJK}]+(?:(?<=[0-9]) (?:(?:[kMcm]?[Nm]|s|rad)[²³⁴]?\b|%|1/m)[^ {_CJK}]*)?)"
    r"[、。，．）」ーァィゥェォッャュョっゃゅょ]* *| +"
)


def _encodable(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeError:
        return False
    return True


def _stand_in(character: str, encoding: str) -> str:
    name = unicodedata.name(character, "")
    greek = name.rpartition(" ")[2] if name.startswith("GREEK") else "?"
    bare = "".join(c for c in unicodedata.normalize("NFKD", character) if not unicodedata.combining(c))
    spelled = greek.title() if "CAPITAL" in name else greek.lower()
    options = (character, *_STAND_INS.get(character, ()), bare, spelled)
    return next(option for option in options if _encodable(option, encoding))


class Page:
    def __init__(self, lang: Lang, stream: TextIO | None = None) -> None:
        """For that stream, or with none, for a UTF-8 file."""
        self.lang = lang
        self.stream = stream
        self.encoding = getattr(stream, "encoding", None) or "utf-8"
        self.width = max(40, min(shutil.get_terminal_size().columns, _WIDEST)) if stream else 100
        self.lines: list[Line] = []
        # A Japanese code page draws Greek letters and box lines two cells wide.
        self._wide = "WFA" if re.search("932|jis|euc", self.encoding.lower()) else "WF"

    def words(self, text: str | Text) -> str:
        """In the page's language, with nothing that the terminal would act on or could not show."""
        said = text.say(self.lang) if isinstance(text, Text) else text
        said = printable(said)
        return said if _encodable(said, self.encoding) else "".join(_stand_in(c, self.encoding) for c in said)

    def measure(self, text: str) -> int:
        if text.isascii():
            return len(text)
        return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in self._wide) for c in text)

    def _styled(self, parts: Iterable[Part]) -> Line:
        pairs = ((part, "") if isinstance(part, str | Text) else part for part in parts)
        return [(self.words(text), style) for text, style in pairs]

    def _length(self, line: Line) -> int:
        return sum(self.measure(text) for text, _ in line)

    def pad(self, text: str | Text, width: int, *, right: bool = False) -> str:
        said = self.words(text)
        gap = " " * (width - self.measure(said))
        return gap + said if right else said + gap

    def blank(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append([])

    def heading(self, text: str | Text) -> None:
        self.blank()
        self.add((text, "bold"))

    def add(self, *parts: Part, lead: Part = "", hang: str | None = None, right: Sequence[Part] = ()) -> None:
        """A paragraph after `lead`. Later lines start with `hang`, or as far in; `right` ends the first line."""
        first, tail = self._styled([lead]), self._styled(right)
        rest = [(" " * self._length(first) if hang is None else self.words(hang), "dim")]
        room = self.width - (self._length(tail) + 2 if tail else 0)
        lines, used = [first], self._length(first)
        for text, style in self._styled(parts):
            for word in _WORD.findall(text):
                fits_alone = self._length(rest) + self.measure(word.rstrip()) <= room
                for piece in [word] if fits_alone else word:
                    if len(lines[-1]) > 1 and piece.strip() and used + self.measure(piece.rstrip()) > room:
                        lines.append(list(rest))
                        used = self._length(rest)
                    lines[-1].append((piece, style))
                    used += self.measure(piece)
        if tail:
            lines[0] += [(" " * max(self.width - self._length(lines[0]) - self._length(tail), 0), ""), *tail]
        self.lines += lines

    def table(self, rows: Sequence[Sequence[Part]], align: str, *, lead: str = "", header: bool = True) -> None:
        """`align` has < or > for each column. The last column wraps."""
        cells = [self._styled(row) for row in rows]
        widths = [max(self.measure(row[column][0]) for row in cells) for column in range(len(align))]
        for number, row in enumerate(cells):
            line = [
                (self.pad(text, width, right=side == ">") + "  ", "bold" if header and number == 0 else style)
                for (text, style), width, side in zip(row, widths, align, strict=True)
            ]
            start = len(self.lines)
            indent = self.words(lead) + " " * self._length(line[:-1])
            if align[-1] == ">" or self.measure(indent) > self.width - 12:
                self.lines.append([(self.words(lead), "dim"), *line])
                continue
            self.add((row[-1][0], line[-1][1]), lead=indent, hang=indent)
            self.lines[start][:1] = [(self.words(lead), "dim"), *line[:-1]]

    def text(self) -> str:
        return "".join("".join(text for text, _ in line).rstrip() + "\n" for line in self.lines)

    def show(self) -> None:
        assert self.stream is not None
        if not self.lines:
            return
        if not (self.stream.isatty() or os.environ.get("FORCE_COLOR")):
            self.stream.write(self.text())
            return
        from rich.console import Console
        from rich.text import Text as Styled

        lines = [Styled.assemble(*line) for line in self.lines]
        for line in lines:
            line.rstrip()
        Console(file=self.stream, soft_wrap=True).print(Styled("\n").join(lines))
