"""YAML as plain data. Numbers stay text, so that their written digits survive; only true and false are flags."""

from __future__ import annotations

import os
from typing import Any

from shosa.errors import InputError, Problem, quoted
from shosa.files import limits
from shosa.files.documents import Document, KeyPath, dotted
from shosa.files.text import StrPath, read_text
from shosa.language import Text

_WORDS = {"true": True, "True": True, "TRUE": True, "false": False, "False": False, "FALSE": False}
_NOTHING = ("", "~", "null")
_QUOTE = Text(
    "Check the indentation, and put text that holds : , # [ ] { } or starts with * & ! % in quotes.",
    "字下げを確認し、: , # [ ] { } を含む文字列や * & ! % で始まる文字列は引用符で囲んでください。",
)


def read_yaml(path: StrPath) -> Document:
    return parse_yaml(read_text(path, limits.RULE_BYTES), os.fspath(path))


def parse_yaml(text: str, name: str) -> Document:
    """An empty file is an empty mapping; an empty value, `~` and `null` are None."""
    import yaml

    builder = _Builder(name)
    try:
        for event in yaml.parse(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
            builder.take(type(event).__name__, event)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = quoted(getattr(error, "problem", None) or getattr(error, "reason", ""), 100)[1:-1]
        message = Text(f"This is not valid YAML ({cause}).", f"YAML の書式に誤りがあります（{cause}）。")
        raise InputError(Problem(message, _QUOTE, name, mark.line + 1 if mark else None)) from None
    roots = [root for root in builder.roots if root is not None] or [{}]
    if len(roots) > 1 or not isinstance(roots[0], dict):
        message = Text("The file must be one mapping.", "ファイル全体を 1 つのマッピングにしてください。")
        fix = Text("Write lines of key: value, with no --- between.", "「キー: 値」の形で、--- で区切らずに書きます。")
        raise InputError(Problem(message, fix, name, 1))
    lines = builder.lines
    return Document(roots[0], name, lambda: lines)


class _Builder:
    """Builds data from the parser's events, so that no tag can construct anything and no alias can multiply it."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.roots: list[Any] = []
        self.lines: dict[KeyPath, int] = {}
        self._open: list[tuple[Any, KeyPath]] = []
        self._key: str | None = None

    def take(self, kind: str, event: Any) -> None:
        if kind in ("MappingEndEvent", "SequenceEndEvent"):
            self._open.pop()
        elif kind in ("ScalarEvent", "MappingStartEvent", "SequenceStartEvent", "AliasEvent"):
            line = event.start_mark.line + 1
            if event.anchor is not None or event.tag is not None:
                message = Text(
                    "YAML anchors (&), aliases (*) and tags (!) are refused.",
                    "YAML のアンカー（&）、エイリアス（*）、タグ（!）は使えません。",
                )
                fix = Text("Write the value out, or put it in quotes.", "値をそのまま書くか、引用符で囲んでください。")
                raise InputError(Problem(message, fix, self.name, line))
            if self._key is None and self._open and isinstance(self._open[-1][0], dict):
                self._take_key(kind, event, line)
            elif kind == "ScalarEvent":
                text = event.value
                self._add(text if event.style else None if text in _NOTHING else _WORDS.get(text, text), line)
            else:
                value: Any = {} if kind == "MappingStartEvent" else []
                self._open.append((value, self._add(value, line)))
                limits.NESTING.check(len(self._open), self.name, line)

    def _take_key(self, kind: str, event: Any, line: int) -> None:
        mapping, path = self._open[-1]
        if kind != "ScalarEvent":
            raise InputError(
                Problem(Text("A key must be text.", "キーは文字列にしてください。"), _QUOTE, self.name, line)
            )
        self._key = event.value
        path = (*path, event.value)
        if self._key in mapping:
            first = self.lines[path]
            message = Text(f"This key is already on line {first}.", f"このキーは {first} 行目にもあります。")
            raise InputError(
                Problem(message, Text("Remove one.", "一方を削除してください。"), self.name, line, dotted(path))
            )
        self.lines[path] = line

    def _add(self, value: Any, line: int) -> KeyPath:
        if not self._open:
            self.roots.append(value)
            return ()
        parent, path = self._open[-1]
        key, self._key = self._key, None
        if key is not None:
            parent[key] = value
            return (*path, key)
        path = (*path, len(parent))
        parent.append(value)
        self.lines[path] = line
        return path
