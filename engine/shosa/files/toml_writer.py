"""TOML laid out like a case that a person wrote: one line for each row of a table, and comments."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from shosa.language import printable


@dataclass(frozen=True)
class Commented:
    """A value with a comment after it. A `value` of None is a gap: the whole line is a comment."""

    value: Any
    comment: str
    placeholder: str = '"?"'


def toml_text(data: Mapping[str, Any], heading: str = "") -> str:
    """Keys whose value is None are left out. `heading` becomes comment lines at the top."""
    lines = [_comment(line) for line in heading.splitlines()]
    return "\n".join([*lines, *_table(data, ())]).lstrip("\n") + "\n"


def _table(table: Mapping[str, Any], path: tuple[str, ...]) -> Iterator[str]:
    values = {key: value for key, value in table.items() if value is not None and not isinstance(value, Mapping)}
    if path and (values or not any(isinstance(value, Mapping) for value in table.values())):
        yield f"\n[{'.'.join(map(_key, path))}]"
    for key, value in values.items():
        if isinstance(value, Commented) and value.value is None:
            yield f"# {_key(key)} = {value.placeholder}{_remark(value)}"
        elif isinstance(rows := _bare(value), list | tuple) and any(_needs_a_line(row) for row in rows):
            yield f"{_key(key)} = [{_remark(value)}"
            yield from (f"  {_inline(row)},{_remark(row)}" for row in rows)
            yield "]"
        else:
            yield f"{_key(key)} = {_inline(value)}{_remark(value)}"
    for key, value in table.items():
        if isinstance(value, Mapping):
            yield from _table(value, (*path, key))


def _needs_a_line(item: Any) -> bool:
    return isinstance(item, Mapping | Commented)


def _bare(value: Any) -> Any:
    return value.value if isinstance(value, Commented) else value


def _inline(value: Any) -> str:
    value = _bare(value)
    if isinstance(value, Mapping):
        pairs = ", ".join(f"{_key(key)} = {_inline(item)}" for key, item in value.items() if _bare(item) is not None)
        return f"{{ {pairs} }}" if pairs else "{}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_inline, value))}]"
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float):
        return str(value)
    if isinstance(value, str):
        return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
    raise TypeError(f"TOML has no form for {value!r}")


def _key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _inline(key)


def _remark(value: Any) -> str:
    return f"  {_comment(value.comment)}" if isinstance(value, Commented) and value.comment else ""


def _comment(text: str) -> str:
    return ("# " + printable(text)).rstrip()
