"""A line of substituted arithmetic as a tree, and its value. Nothing in it is ever executed."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from shosa.extraction.tokens import Token


class Unreadable(Exception):
    """The tokens are no complete expression."""


class Node(NamedTuple):
    operation: str
    operands: tuple[Node, ...] = ()
    value: float = 0.0
    text: str = ""


_FUNCTIONS: dict[str, Callable[..., float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow,
    "negative": operator.neg, "abs": abs, "sqrt": math.sqrt, "√": math.sqrt, "∛": math.cbrt,
    "∜": lambda x: math.pow(x, 0.25), "log": math.log10, "log10": math.log10, "ln": math.log, "exp": math.exp,
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "cot": lambda x: 1 / math.tan(x), "asin": math.asin,
    "acos": math.acos, "atan": math.atan, "sinh": math.sinh, "cosh": math.cosh, "tanh": math.tanh,
}  # fmt: skip
_CIRCULAR = ("sin", "cos", "tan", "cot")
_MOST_TOKENS = 200
_DEEPEST = 40


def parse(tokens: Sequence[Token]) -> Node:
    if len(tokens) > _MOST_TOKENS:
        raise Unreadable
    parser = _Parser([token for token in tokens if token.kind != "unit" or token.text in "°%"])
    tree = parser.sum()
    if parser.ahead is not None:
        raise Unreadable
    return tree


def evaluate(node: Node, changed: Mapping[int, float] | None = None, degrees: bool = False) -> float:
    """`changed` gives other values to some leaves, by their id. NaN where the arithmetic fails."""

    def value_of(node: Node) -> float:
        if not node.operands:
            return changed.get(id(node), node.value) if changed else node.value
        values = [value_of(operand) for operand in node.operands]
        if degrees and node.operation in _CIRCULAR:
            values = [math.radians(values[0])]
        return _FUNCTIONS[node.operation](*values)

    try:
        return value_of(node)
    except (ArithmeticError, ValueError):
        return math.nan


def leaves(node: Node) -> list[Node]:
    return [leaf for operand in node.operands for leaf in leaves(operand)] if node.operands else [node]


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = tokens
        self._place = 0
        self._depth = 0

    @property
    def ahead(self) -> Token | None:
        return self._tokens[self._place] if self._place < len(self._tokens) else None

    def _take(self, *texts: str) -> str:
        token = self.ahead
        if token is None or token.text not in texts:
            return ""
        self._place += 1
        return token.text

    def sum(self) -> Node:
        tree = self._product()
        while sign := self._take("+", "-"):
            tree = Node(sign, (tree, self._product()))
        return tree

    def _product(self) -> Node:
        tree = self._adjacent()
        while sign := self._take("×", "・", "*", "x", "X", "/"):
            tree = Node("/" if sign == "/" else "*", (tree, self._adjacent()))
        return tree

    def _adjacent(self) -> Node:
        """2π and 2(1 + ν). Across a line break it is a fraction that lost its bar."""
        tree = self._signed()
        while (token := self.ahead) and token.kind in ("pi", "open", "function"):
            if token.line != self._tokens[self._place - 1].line:
                raise Unreadable
            tree = Node("*", (tree, self._signed()))
        return tree

    def _signed(self) -> Node:
        self._depth += 1
        if self._depth > _DEEPEST:
            raise Unreadable
        if sign := self._take("-", "+"):
            tree = Node("negative", (self._signed(),)) if sign == "-" else self._signed()
        else:
            tree = self._atom()
            if self._take("^"):
                tree = Node("^", (tree, _exact(self._signed())))
        self._depth -= 1
        return tree

    def _atom(self) -> Node:
        token = self.ahead
        self._place += 1
        if token is None:
            raise Unreadable
        if token.kind == "pi":
            return Node("pi", value=math.pi)
        if token.kind == "angle":
            parts = [float(part) for part in re.findall(r"[\d.]+", token.text)]
            return Node("angle", value=math.radians(sum(part / 60**place for place, part in enumerate(parts))))
        if token.kind == "number":
            leaf = _number_leaf(token.text)
            scale = {"°": math.pi / 180, "%": 0.01}.get(self._take("°", "%"))
            return Node("*", (leaf, Node("scale", value=scale))) if scale else leaf
        if token.kind in ("open", "pipe"):
            inner = self.sum()
            if not self._take(*(")]}" if token.kind == "open" else "|")):
                raise Unreadable
            return inner if token.kind == "open" else Node("abs", (inner,))
        if token.kind == "function":
            return self._call(token.text.replace("arc", "a"))
        raise Unreadable

    def _call(self, name: str) -> Node:
        power = None
        marked = self._take("^")
        if name in _CIRCULAR and [token.text for token in self._tokens[self._place : self._place + 2]] == ["-", "1"]:
            name, self._place = f"a{name}", self._place + 2
        elif marked:
            power = _exact(self._atom())
        self._depth += 1
        if name not in _FUNCTIONS or self._depth > _DEEPEST:
            raise Unreadable
        tree = Node(name, (self._atom(),))
        self._depth -= 1
        return Node("^", (tree, power)) if power else tree


def _number_leaf(text: str) -> Node:
    return Node("number", value=float(text.replace(",", "")), text=text.replace(",", ""))


def _exact(exponent: Node) -> Node:
    return exponent._replace(text="") if not exponent.operands else exponent
