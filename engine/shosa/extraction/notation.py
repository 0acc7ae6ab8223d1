"""Markdown, LaTeX, HTML and full-width typing, brought to one plain notation."""

from __future__ import annotations

import html
import re
import unicodedata

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789-")
_BEFORE_FOLDING = str.maketrans(
    {"º": "°", "˚": "°", "´": "'", "\f": None} | {chr(code): "・" for code in range(ord("①"), ord("⑳") + 1)}
)
_SIGNS = {
    "-": "−‐‑–", "—": "―─━", "'": "′’‘", '"': "”“", "~": "〜∼", "・": "·⋅∙•", "×": "✕", "/": "÷∕⁄", "Δ": "△∆",
    "≤": "≦⩽", "≥": "≧⩾", "\\": "¥", "\t": "│┃", "Σ": "∑", "○": "◯〇", "⇒": "→", "≒": "≈", " ": "┌┐└┘├┤┬┴┼",
}  # fmt: skip
_AFTER_FOLDING = str.maketrans({sign: plain for plain, signs in _SIGNS.items() for sign in signs})

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau "
    "upsilon phi chi psi omega"
)
_GREEK = {name: chr(ord("α") + place) for place, name in enumerate(_GREEK_NAMES.split())}
_WORDS = (
    _GREEK
    | {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
    | {"varphi": "φ", "varepsilon": "ε", "times": "×", "cdot": "・", "div": "/", "circ": "°", "degree": "°"}
    | {"le": "≤", "leq": "≤", "leqq": "≤", "ge": "≥", "geq": "≥", "geqq": "≥", "lt": "<", "gt": ">", "sum": "Σ"}
    | {"approx": "≒", "fallingdotseq": "≒", "simeq": "≒", "Rightarrow": "⇒", "rightarrow": "⇒", "to": "⇒"}
    | {"prime": "'", "sim": "~", "therefore": "∴", "because": "∵", "lvert": "|", "rvert": "|", "vert": "|"}
    | {"quad": " ", "qquad": " ", "\\": " ", ",": " ", ";": " ", ":": " ", "!": "", "(": "", ")": "", "[": "", "]": ""}
    | dict.fromkeys(("left", "right", "big", "Big", "bigl", "bigr", "displaystyle", "rm", "limits"), "")
)
_WRAPPERS = {"text", "textrm", "textbf", "mathrm", "mathit", "mathbf", "operatorname", "mbox", "boxed", "underline"}
_LATEX_PIECE = re.compile(r"\\[A-Za-z]+|\\.|[^\\{}^_$&]+|.", re.DOTALL)
_SCRIPT = re.compile(r" *<(sub|sup)>([^<]{0,40})</\1>")
_TAG = re.compile(r"</?(?:b|i|u|em|strong|br|p|span|div|table|thead|tbody|tr|t[dh])(?: [^<>]{0,200})?/?>")
_DEEPEST = 40


def fold(text: str) -> str:
    """One spelling for each sign. 10⁶ becomes 10^6, never 106."""
    if not text.isascii():
        text = re.sub(f"[{_RAISED}]+", lambda power: "^" + power[0].translate(_LOWERED), text)
    text = unicodedata.normalize("NFKC", text.translate(_BEFORE_FOLDING)).translate(_AFTER_FOLDING)
    return text if text.isprintable() else "".join(c if c.isprintable() or c == "\t" else " " for c in text)


def is_typeset(folded: str) -> bool:
    """Whether the line is LaTeX, whose fractions and powers cannot have been scrambled."""
    return "$" in folded or re.search(r"\\[A-Za-z]{2}", folded) is not None


def plain(folded: str) -> str:
    """The line without its markup. Table cells are parted by tabs."""
    text = folded.strip(" ")
    if re.fullmatch(r"[-|:+=—\s]+", text) and ("|" in text or "+" in text) and len(text) > 2:
        return ""
    if text.startswith("|") and text.endswith("|"):
        parts = text[1:-1].split("$")
        text = "$".join(part if place % 2 else part.replace("|", "\t") for place, part in enumerate(parts))
    text = re.sub(r"^(?:[-*>] +)+(?![\d(.√π ])", "", text)
    text = re.sub(r"(?<![\d)])\*\*([^*]{1,200})\*\*", r"\1", text).replace("`", "")
    if "<" in text:
        text = _SCRIPT.sub(lambda tag: tag[2].strip() if tag[1] == "sub" else _power(tag[2]), text)
        text = _TAG.sub(lambda tag: "\t" if tag[0] in ("</td>", "</th>") else " ", text)
    if re.search(r"&#?\w{1,8};", text):
        text = fold(html.unescape(text))
    if is_typeset(text) or re.search(r"[_^]\{", text):
        text = _Latex(text).sequence()
    return text.replace("_", "").replace("^°", "°").replace("**", "^").strip(" ")


def _power(exponent: str) -> str:
    exponent = exponent.strip()
    if exponent in ("°", "'", "''"):
        return exponent
    return f"^{exponent}" if re.fullmatch(r"-?\d+", exponent) else f"^({exponent})"


class _Latex:
    def __init__(self, source: str) -> None:
        self._pieces: list[str] = _LATEX_PIECE.findall(source)[::-1]
        self._depth = 0

    def sequence(self) -> str:
        """Up to the brace that closes the current group."""
        parts = []
        while self._pieces:
            piece = self._pieces.pop()
            if piece == "}" and self._depth:
                break
            parts.append(self._convert(piece))
        return "".join(parts)

    def _argument(self) -> str:
        while self._pieces and not self._pieces[-1].strip():
            self._pieces.pop()
        if not self._pieces:
            return ""
        piece = self._pieces.pop().lstrip()
        if piece.startswith("\\") or piece == "{":
            return self._convert(piece)
        if piece[1:]:
            self._pieces.append(piece[1:])
        return piece[0]

    def _convert(self, piece: str) -> str:
        if self._depth >= _DEEPEST:
            self._pieces.clear()
            return "?"
        self._depth += 1
        text = self._expand(piece)
        self._depth -= 1
        return text

    def _expand(self, piece: str) -> str:
        if piece == "{":
            return self.sequence()
        if piece == "^":
            return _power(self._argument())
        if piece == "_":
            return re.sub(r"[\s,=]", "", self._argument())
        if piece in ("$", "&", "}"):
            return "" if piece == "$" else " "
        return self._command(piece[1:]) if piece.startswith("\\") else piece

    def _command(self, name: str) -> str:
        if name in ("frac", "dfrac", "tfrac", "cfrac"):
            return f"(({self._argument()})/({self._argument()}))"
        if name == "sqrt":
            index = re.fullmatch(r"\[(.*)\] *", self._pieces[-1]) if self._pieces else None
            if index is None:
                return f"√({self._argument()})"
            self._pieces.pop()
            return f"(({self._argument()})^(1/({index[1]})))"
        if name in ("bar", "overline"):
            return unicodedata.normalize("NFC", self._argument() + "\u0304")
        if name in ("begin", "end", "tag", "label"):
            return ";" if self._argument() == "cases" else " "
        if name in _WRAPPERS:
            return self._argument()
        if name == "Delta" and self._pieces:
            self._pieces[-1] = self._pieces[-1].lstrip()
        return _WORDS.get(name, f" {name}" if name.isalpha() else name)
