"""Each check, rule and input described without a case, for `shosa rules` and the manual."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from shosa.language import Lang, Text, same
from shosa.rulebook.notation import Notation, flat_symbol
from shosa.rulebook.plan import Citation, Origin, Plan, Step
from shosa.rulebook.syntax import Node
from shosa.trace.result import citation_json


@dataclass(frozen=True)
class RuleSummary:
    sort: str
    """check, rule or input."""
    name: str
    title: Text
    unit: str
    note: Text | None
    origin: Origin
    lines: tuple[Text, ...] = ()
    operands: tuple[tuple[str, str], ...] = ()
    """Symbol and name."""
    citations: tuple[Citation, ...] = ()
    examples: tuple[str, ...] = ()

    def to_json(self, lang: Lang) -> dict[str, Any]:
        return {
            "name": self.name,
            "type": self.sort,
            "title": self.title.say(lang),
            "unit": self.unit,
            "formula": [line.say(lang) for line in self.lines],
            "operands": [name for _, name in self.operands],
            "citations": [citation_json(citation) for citation in self.citations],
            "file": self.origin.file,
            "line": self.origin.line,
        }


def _symbol(plan: Plan, name: str) -> str:
    symbol = plan.values[name].symbol
    return name if symbol == name else flat_symbol(symbol)


def _written(plan: Plan, tree: Node) -> Text:
    def leaf(node: Node) -> str | None:
        return _symbol(plan, node.text) if node.op == "name" else None

    return Text(Notation(leaf, lang="en").write(tree), Notation(leaf, lang="ja").write(tree))


def _lines(plan: Plan, step: Step) -> Iterator[Text]:
    call = step.call or (plan.steps[step.output.solver_step].call if step.output else None)
    if call:
        yield same(f"{call.solver} → {step.output.key}" if step.output else call.solver)
    for key, formula in step.call.args.items() if step.call else ():
        yield same(f"{key} = {_written(plan, formula.tree).en}")
    for branch in step.branches:
        value = _written(plan, branch.formula.tree) if branch.formula else Text("undetermined", "判定不能")
        when = _written(plan, branch.when.tree) if branch.when else None
        tail = Text(f",  if {when.en}", f"  （{when.ja} のとき）") if when else Text(",  otherwise", "  （その他）")
        tail = tail if when or len(step.branches) > 1 else same("")
        yield Text(*(f"{_symbol(plan, step.name)} = {said}{end}" for said, end in zip(value, tail, strict=True)))


def _examples(plan: Plan, key: str) -> tuple[str, ...]:
    found = [example for example in plan.examples if list(example.expect) == [key]]
    return tuple(
        ", ".join(f"{name} = {raw}" for name, raw in example.given.items()).replace("'", "")
        + f" → {example.expect[key]}".replace("'", "")
        for example in found
    )


def summaries(plan: Plan) -> Iterator[RuleSummary]:
    def operands(names: tuple[str, ...]) -> tuple[tuple[str, str], ...]:
        return tuple((_symbol(plan, name), name) for name in dict.fromkeys(names) if name in plan.values)

    for name, check in plan.checks.items():
        line = _written(plan, Node("<=", (check.demand.tree, check.limit.tree)))
        parts = ((line,), operands(check.operands), (check.cite,), _examples(plan, f"check:{name}"))
        yield RuleSummary("check", name, check.title, check.unit, check.note, check.origin, *parts)
    for name, step in plan.steps.items():
        cited = tuple(dict.fromkeys((step.cite, *(branch.cite for branch in step.branches if branch.cite))))
        yield RuleSummary(
            *("rule", name, step.title, step.unit, step.note, step.origin),
            *(tuple(_lines(plan, step)), operands(step.operands), cited, _examples(plan, name)),
        )
    for name, spec in plan.used_inputs.items():
        yield RuleSummary("input", name, spec.title, spec.unit, spec.note, spec.origin)
