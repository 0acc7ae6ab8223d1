"""A checked formula as a sympy expression, and that as numpy code.

Nothing of the user's text reaches the code but numbers and declared names. sympy must not simplify here:
x / x and 0 * x are undetermined when x is missing.
"""

from __future__ import annotations

import marshal
import math
from typing import Any

import sympy
from sympy.printing.printer import Printer

from shosa.rulebook.syntax import Node

_UNKNOWN = sympy.Dummy("x")
_FUNCTIONS = {name: getattr(sympy, name) for name in ("exp", "log", "sin", "cos", "tan", "sinh", "cosh", "tanh")}
_QUICK_POWERS = {
    2.0: "squared({})", 3.0: "cubed({})", 4.0: "squared(squared({}))", 0.5: "sqrt({})", 0.25: "sqrt(sqrt({}))",
    -1.0: "(1.0 / {})",
}  # fmt: skip


def expression(node: Node) -> Any:
    args = [expression(arg) for arg in node.args]
    match node.op:
        case "number":
            # A symbol, since sympy would fold an infinity or a NaN into the terms around it.
            return sympy.Float(node.value) if math.isfinite(node.value) else sympy.Dummy(repr(node.value))
        case "name":
            return sympy.Symbol(node.text)
        case "unknown":
            return _UNKNOWN
        case "+":
            return sympy.Add(*args, evaluate=False)
        case "-":
            return sympy.Add(args[0], sympy.Mul(-1, args[1], evaluate=False), evaluate=False)
        case "neg":
            return sympy.Mul(-1, args[0], evaluate=False)
        case "*":
            return sympy.Mul(*args, evaluate=False)
        case "/":
            return sympy.Mul(args[0], sympy.Pow(args[1], -1, evaluate=False), evaluate=False)
        case "**":
            return sympy.Pow(*args, evaluate=False)
    return _FUNCTIONS.get(node.text, sympy.Function(node.text))(*args, evaluate=False)


class _NumpyPrinter(Printer):  # type: ignore[misc]
    """Keeps the author's order of operations, and reads each operand from the mapping `v`."""

    def __init__(self) -> None:
        super().__init__()
        self.fixed: list[str] | None = None

    def show(self, expr: Any) -> str:
        if self.fixed is None or expr.is_Number or expr.has(_UNKNOWN):
            return str(self._print(expr))
        # Within a root, what does not hold the unknown is computed once.
        self.fixed.append(_NumpyPrinter().show(expr))
        return f"c{len(self.fixed) - 1}"

    def _print_Float(self, expr: Any) -> str:
        return f"({float(expr)!r})"

    _print_Integer = _print_Zero = _print_Float

    def _print_Symbol(self, expr: Any) -> str:
        return f"v[{expr.name!r}]"

    def _print_Dummy(self, expr: Any) -> str:
        return f"({expr.name})"

    def _print_Add(self, expr: Any) -> str:
        left, right = expr.args
        if right.is_Mul and right.args[0] is sympy.S.NegativeOne:
            return f"({self.show(left)} - {self.show(right.args[1])})"
        return f"({self.show(left)} + {self.show(right)})"

    def _print_Mul(self, expr: Any) -> str:
        left, right = expr.args
        if right.is_Pow and right.exp is sympy.S.NegativeOne:
            return f"({self.show(left)} / {self.show(right.base)})"
        return f"({self.show(left)} * {self.show(right)})"

    def _print_Pow(self, expr: Any) -> str:
        base, exponent = self.show(expr.base), self.show(expr.exp)
        if not expr.exp.is_Number or expr.exp.is_zero:
            return f"power({base}, {exponent})"
        return _QUICK_POWERS.get(float(expr.exp), f"({{}} ** {exponent})").format(base)

    def _print_Function(self, expr: Any) -> str:
        name = expr.func.__name__
        if name == "root":
            inner = _NumpyPrinter()
            inner.fixed = []
            residual = inner.show(expr.args[0])
            parameters = ", ".join(f"c{number}" for number in range(len(inner.fixed)))
            function = f"(lambda {parameters}: lambda x: {residual})({', '.join(inner.fixed)})"
            return f"root({function}, {self.show(expr.args[1])}, {self.show(expr.args[2])})"
        prefix = "lambda: " if name == "select" else ""
        return f"{name}({', '.join(prefix + self.show(arg) for arg in expr.args)})"


def numpy_code(node: Node) -> bytes:
    """The marshalled code of a function of `v`."""
    source = _NumpyPrinter().show(expression(node))
    if node.op == "number":
        source = f"float64{source}"
    return marshal.dumps(compile(f"lambda v: {source}", "<rule>", "eval").co_consts[0])
