"""A formula as an engineer writes it, in symbols or with its numbers put in. No bracket that matters is dropped."""

from __future__ import annotations

import re
from collections.abc import Callable

from shosa.language import Lang, Text
from shosa.rulebook.syntax import COMPARISONS, Node
from shosa.units import pretty_unit

_LEVELS = {
    "or": 1, "and": 2, "not": 3, "in": 4, **dict.fromkeys(COMPARISONS, 4), "+": 5, "-": 5, "neg": 5,
    "*": 6, "/": 6, "**": 8,
}  # fmt: skip
_QUANTITY, _ATOM = 7, 9
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−", "in": "∈"}
_WORDS = {"and": Text("and", "かつ"), "or": Text("or", "または")}
_RAISED = {"2": "²", "3": "³", "4": "⁴"}
_PREFIXES = {"sqrt": "√", "cbrt": "³√", "sum": "Σ"}


def flat_symbol(symbol: str) -> str:
    """σX for σ_X, where there are no subscripts."""
    return symbol.replace("_", "")


class Notation:
    """`leaf` gives the text for a name or an item of one, or None to write an item as x[i]."""

    def __init__(self, leaf: Callable[[Node], str | None], *, numbers: bool = False, lang: Lang = "en") -> None:
        self.leaf = leaf
        self.numbers = numbers
        self.lang = lang

    def write(self, node: Node) -> str:
        return self._write(node)[0]

    def _within(self, node: Node, least: int) -> str:
        text, level = self._write(node)
        return text if level >= least else f"({text})"

    def _listed(self, nodes: tuple[Node, ...]) -> str:
        return ", ".join(self.write(node) for node in nodes)

    def _write(self, node: Node) -> tuple[str, int]:
        args, level = node.args, _LEVELS.get(node.op, _ATOM)
        match node.op:
            case "name" | "item" | "call" if (text := self.leaf(node)) is not None:
                return text, _leaf_level(text)
            case "number":
                text = f"{node.text} {pretty_unit(node.unit)}".strip().replace(" °", "°")
                return text, _leaf_level(text)
            case "name" | "truth" | "unknown" | "text":
                return flat_symbol(node.text) if node.op == "unknown" else node.text, level
            case "item":
                return f"{self._within(args[0], _ATOM)}[{self.write(args[1])}]", level
            case "list" | "items":
                return f"[{self._listed(args)}]", level
            case "series":
                return f"[1, 2, … {self.write(args[0])}]", level
            case "cases":
                return f"where({self._listed(args)})", level
            case "root":
                unknown, low, high = flat_symbol(node.text), self.write(args[2]), self.write(args[3])
                return f"{{{unknown}: {self.write(Node('==', args[:2]))}, {low} ≤ {unknown} ≤ {high}}}", level
            case "call" if node.text == "abs" and len(args) == 1:
                return f"|{self.write(args[0])}|", level
            case "call" if node.text in ("sqrt", "cbrt") and len(args) == 1:
                return _PREFIXES[node.text] + self._within(args[0], _ATOM), _QUANTITY
            case "call":
                return f"{_PREFIXES.get(node.text, node.text)}({self._listed(args)})", level
            case "neg":
                return f"−{self._within(args[0], level + 1)}", level
            case "not":
                inner = self._within(args[0], _ATOM)
                return Text(f"not {inner}", f"{inner} でない").say(self.lang), level
            case "and" | "or":
                return f" {_WORDS[node.op].say(self.lang)} ".join(self._within(arg, 3) for arg in args), level
            case "**":
                raised = _RAISED.get(args[1].text) if args[1].op == "number" else None
                return self._within(args[0], _ATOM) + (raised or f"^{self._within(args[1], _ATOM)}"), level
            case "*" | "/" if args[0].op == "neg":  # −M/N, which is the same as (−M)/N
                return self._write(Node("neg", (node._replace(args=(args[0].args[0], args[1])),)))
        return self._binary(node, level), level

    def _binary(self, node: Node, level: int) -> str:
        left, right = self._within(node.args[0], level), self._within(node.args[1], level + 1)
        if node.op == "*":
            return f"{left} × {right}" if self.numbers or right[0].isdigit() else f"{left}·{right}"
        if node.op == "/" and not (self.numbers or node.args[0].unit or node.args[1].unit):
            return f"{left}/{right}"
        return f"{left} {_SIGNS.get(node.op, node.op)} {right}"


def _leaf_level(text: str) -> int:
    if text.startswith(("-", "−")):
        return _LEVELS["neg"]
    return _QUANTITY if not text.startswith("[") and re.search(r"[ °²³⁴]|[0-9]e", text) else _ATOM


def plain_text(node: Node) -> str:
    """With the names as they stand."""
    return Notation(lambda leaf: None).write(node)
