"""The public functions."""

from __future__ import annotations

from shosa.case.loading import CaseSource, Overrides, RuleFolders, load_case
from shosa.errors import InputError
from shosa.trace import explanation
from shosa.trace.explanation import Explanation
from shosa.trace.result import Result

__all__ = ["Explanation", "InputError", "Result", "check", "explain"]


def check(case: CaseSource, *, overrides: Overrides = (), rules: RuleFolders = ()) -> Result:
    """Every verdict on a case, which is a file's path or a mapping with the same structure.

    `overrides` replaces inputs, as in {"liner.thickness": "8 mm"}. `rules` are folders of your own rules.
    Raises InputError for bad input.
    """
    return Result(load_case(case, overrides, rules))


def explain(result: Result, name: str, *, depth: int | None = None) -> Explanation:
    """Why one check, value or item is what it is, down to the inputs or to that depth."""
    return explanation.explain(result, name, depth)
