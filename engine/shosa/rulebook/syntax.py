"""A formula's text as a tree, in the order its author wrote it. Only arithmetic gets through."""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from shosa.errors import InputError, Problem, quoted
from shosa.language import Text
from shosa.units import parse_quantity

LONGEST = 2000
DEEPEST = 40
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
REDUCTIONS = ("sum", "mean", "min", "max", "argmin", "argmax", "any", "all", "count", "size")
OVER_SERIES = (*REDUCTIONS, "cumsum", "index")


class Node(NamedTuple):
    """`op` is an operator (+ - * / ** neg, a comparison, and, or, not, in), or one of:

    number, text, truth, name: a leaf, written as `text`; a number also has `unit` and its SI `value`
    call: the function `text`; item: args[0][args[1]]; list: its members
    root: the unknown `text`, in `unit`, where args[0] == args[1], between args[2] and args[3]; unknown: that unknown
    items: a series of its members; series: 1, 2, ... args[0]; cases: condition, value, ..., last value
    """

    op: str
    args: tuple[Node, ...] = ()
    text: str = ""
    value: float = 0.0
    unit: str = ""

    def walk(self) -> Iterator[Node]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(node.text for node in self.walk() if node.op == "name"))


UNDETERMINED = Node("number", text="?", value=math.nan)

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=", ast.In: "in",
}  # fmt: skip
_CONSTANTS = {
    "pi": Node("number", text="π", value=math.pi),
    "inf": Node("number", text="∞", value=math.inf),
    "true": Node("truth", text="true", value=1.0),
    "false": Node("truth", text="false", value=0.0),
}
_LITERAL = re.compile(
    r"""(?P<text>"[^"]*"|'[^']*')|(?<![\w.])(?P<digits>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)(?![\w.])"""
    r"(?: (?!(?:and|or|not|in|if|else)\b)(?P<unit>%|[A-Za-z]+[0-9]?(?:[*/][A-Za-z]+[0-9]?)*))?"
)


def refusal(en: str, ja: str, fix: Text | None = None) -> InputError:
    return InputError(Problem(Text(en, ja), fix))


def too_large() -> InputError:
    return refusal(
        f"The formula is too long or too deep (at most {LONGEST} characters and {DEEPEST} levels).",
        f"式が長すぎるか深すぎます（{LONGEST} 文字、{DEEPEST} 段まで）。",
        Text("Split it into several rules.", "複数のルールに分けてください。"),
    )


def parse(text: str) -> Node:
    if len(text) > LONGEST:
        raise too_large()
    literals: list[Node] = []

    def set_aside(found: re.Match[str]) -> str:
        if found["text"]:
            literals.append(Node("text", text=found["text"][1:-1]))
        else:
            unit = found["unit"] or ""
            literals.append(Node("number", (), found["digits"], parse_quantity(found[0]).value, unit))
        return f" __{len(literals) - 1} "

    if "__" in text or "#" in text:
        raise _not_arithmetic(text)
    try:
        tree = ast.parse(_LITERAL.sub(set_aside, " ".join(text.split())).strip(), mode="eval")
    except (RecursionError, MemoryError):
        raise too_large() from None
    except (SyntaxError, ValueError):
        raise refusal(
            f"Cannot read the formula {quoted(text)}.",
            f"式 {quoted(text)} を読めません。",
            Text("Check its brackets, and write every product with *.", "括弧を確認し、積には * を書いてください。"),
        ) from None
    return _Reader(text, literals).read(tree.body, 1)


def _not_arithmetic(text: str) -> InputError:
    return refusal(
        f"The formula {quoted(text)} holds more than arithmetic.",
        f"式 {quoted(text)} に計算以外の記述があります。",
        Text(
            "Use names, numbers, + - * / ** and the listed functions.",
            "名前、数値、+ - * / ** と所定の関数だけを使ってください。",
        ),
    )


class _Reader:
    def __init__(self, text: str, literals: list[Node]) -> None:
        self.text = text
        self.literals = {f"__{number}": literal for number, literal in enumerate(literals)}

    def read(self, node: ast.expr, depth: int) -> Node:
        if depth > DEEPEST:
            raise too_large()

        def each(*nodes: ast.expr) -> tuple[Node, ...]:
            return tuple(self.read(inner, depth + 1) for inner in nodes)

        match node:
            case ast.Name(id=name):
                return self.literals.get(name) or _CONSTANTS.get(name) or Node("name", text=name)
            case ast.Constant(value=bool(truth)):
                return _CONSTANTS[str(truth).lower()]
            case ast.Attribute(value=owner, attr=last) if (first := each(owner)[0]).op == "name":
                return Node("name", text=f"{first.text}.{last}")
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                return Node(_OPERATORS[type(op)], each(left, right))
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return each(operand)[0]
            case ast.UnaryOp(op=ast.USub() | ast.Not() as sign, operand=operand):
                return Node("not" if isinstance(sign, ast.Not) else "neg", each(operand))
            case ast.BoolOp(op=joint, values=values):
                return Node(_OPERATORS[type(joint)], each(*values))
            case ast.Compare(left=left, ops=ops, comparators=rest) if all(type(op) in _OPERATORS for op in ops):
                sides = each(left, *rest)
                links = tuple(Node(_OPERATORS[type(op)], sides[n : n + 2]) for n, op in enumerate(ops))
                return links[0] if len(links) == 1 else Node("and", links)
            case ast.Call(func=ast.Name(id=name), args=args, keywords=[]):
                return Node("call", each(*args), name)
            case ast.Subscript(value=series, slice=index):
                return Node("item", each(series, index))
            case ast.List(elts=members):
                return Node("list", each(*members))
        raise _not_arithmetic(self.text)
