"""The flat records of an XML file, with their lines. Nothing outside the file is read, and no entity is expanded."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Any, NamedTuple

from shosa.errors import InputError, Problem
from shosa.files import limits
from shosa.language import Text

# The text is already decoded, and files often declare an encoding that they do not have.
_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*>")


class Record(NamedTuple):
    line: int
    fields: dict[str, str]
    """The text of each child, by its tag without the record's own tag and "_" in front."""


class Records(NamedTuple):
    root: str
    attributes: dict[str, str]
    by_tag: dict[str, list[Record]]


def read_records(text: str, name: str, tags: Collection[str]) -> Records:
    """Every element with one of these tags, wherever it stands."""
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import DefusedXMLParser, ParseError

    if declaration := _DECLARATION.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    collector = _Collector(name, tags)
    parser: Any = DefusedXMLParser(target=collector)
    collector.expat = parser.parser
    collector.expat.AttlistDeclHandler = collector.refuse_declaration  # a default is copied to every element
    try:
        parser.feed(text)
        parser.close()
    except DefusedXmlException:
        collector.refuse_declaration()
    except ParseError as error:
        cause = str(error).partition(":")[0][:80]
        message = Text(f"This is not well-formed XML ({cause}).", f"XML の書式に誤りがあります（{cause}）。")
        fix = Text(
            "The file may be cut short or of another kind. Export or download it again.",
            "途中で切れているか、別の種類のファイルです。出力またはダウンロードし直してください。",
        )
        raise InputError(Problem(message, fix, name, error.position[0])) from None
    return Records(collector.root, collector.attributes, collector.by_tag)


class _Collector:
    expat: Any

    def __init__(self, name: str, tags: Collection[str]) -> None:
        self.name = name
        self.root = ""
        self.attributes: dict[str, str] = {}
        self.by_tag: dict[str, list[Record]] = {tag: [] for tag in tags}
        self._open: list[str] = []
        self._text: list[str] = []
        self._elements = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag, line = tag.rpartition("}")[2], self.expat.CurrentLineNumber
        if not self._open:
            self.root, self.attributes = tag, attributes
        self._open.append(tag)
        self._text.clear()
        self._elements += 1
        limits.ELEMENTS.check(self._elements, self.name, line)
        limits.NESTING.check(len(self._open), self.name, line)
        if tag in self.by_tag:
            self.by_tag[tag].append(Record(line, {}))

    def data(self, text: str) -> None:
        self._text.append(text)

    def end(self, _tag: str) -> None:
        tag = self._open.pop()
        if self._open and (parent := self._open[-1]) in self.by_tag:
            self.by_tag[parent][-1].fields.setdefault(tag.removeprefix(f"{parent}_"), "".join(self._text).strip())
        self._text.clear()

    def close(self) -> None:
        return None

    def refuse_declaration(self, *_: object) -> None:
        message = Text(
            "XML that declares its own entities or attributes is refused.",
            "実体（ENTITY）や属性（ATTLIST）の宣言を含む XML は読み込めません。",
        )
        fix = Text("Remove the [ … ] part of its DOCTYPE.", "DOCTYPE の [ … ] の部分を削除してください。")
        raise InputError(Problem(message, fix, self.name, self.expat.CurrentLineNumber)) from None
