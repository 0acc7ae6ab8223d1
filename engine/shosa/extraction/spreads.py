"""Tables with one quantity in each row, spread over columns such as 圧縮 | 引張, or 計算値 | 許容値."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from shosa.extraction.document import Line
from shosa.extraction.outline import ROLE, Section, is_caption, units_in
from shosa.extraction.statements import Statement
from shosa.extraction.tokens import Number, unit_text
from shosa.extraction.vocabulary import Vocabulary

_MOST_STUB_LINES = 150


@dataclass(frozen=True)
class Cell:
    """A statement of one quantity, with all that its place in the report says about it."""

    statement: Statement
    section: Section
    contexts: dict[str, str]
    units: frozenset[str] = frozenset()
    """The units in the header above it."""
    in_column: bool = False


def cells_of(statements: Sequence[Statement], section: Section, vocabulary: Vocabulary) -> Iterator[Cell]:
    by_line: dict[int, list[Statement]] = defaultdict(list)
    for statement in statements:
        if statement.numbers:
            by_line[statement.line].append(statement)
    spread: dict[str, list[str]] = {}
    stubs: dict[int, Statement] = {}
    units: frozenset[str] = frozenset()
    caption = ""
    repeats = Counter(statement.label for statement in statements if statement.numbers)
    turns: Counter[str] = Counter()
    for place, line in enumerate(section.lines):
        own = by_line.get(line.index, [])
        if not own:
            named = vocabulary.options_named(section.keys[place]) if len(line.text.split()) > 1 else {}
            columns = {group: options for group, options in named.items() if len(options) > 1}
            if columns and "。" not in line.text:
                spread, units = columns, frozenset(units_in(line))
                stubs = _stubs(section.lines, place, len(next(iter(columns.values()))))
            else:
                caption = line.text if is_caption(line) else ""
            continue
        for statement in own:
            if statement.cells and not (statement.label or statement.symbol):
                stub = stubs.get(line.index, Statement(line.index, caption))
                statement = replace(statement, label=stub.label, symbol=stub.symbol, unit=statement.unit or stub.unit)
            contexts = dict(section.contexts)
            if len(section.siblings) > 1 and repeats[statement.label] == len(section.siblings):
                contexts = dict(section.siblings[turns[statement.label] % len(section.siblings)])
                turns[statement.label] += 1
            yield from _spread(Cell(statement, section, contexts, units), spread)
        caption = ""


def _spread(cell: Cell, spread: dict[str, list[str]]) -> Iterator[Cell]:
    row = cell.statement
    if row.values:
        yield cell
        return
    numbers = row.numbers
    shared = {number.unit for number in numbers} - {""}
    unit = row.unit or (shared.pop() if len(shared) == 1 else "")
    for group, options in spread.items():
        surplus = len(row.cells) - len(options)
        if surplus < 0 or any(row.cells[:surplus]):  # a dash may stand for the unit
            continue
        columns = dict(zip(options, row.cells[surplus:], strict=True))
        if group == ROLE:
            yield from _judged(cell, columns.get("value"), columns.get("limit"), unit)
            return
        for option, number in columns.items():
            if number:
                contexts = cell.contexts | {group: option} | _parallel(spread, options.index(option), len(options))
                statement = replace(row, cells=[number], unit=unit, verdict=number.verdict)
                yield replace(cell, statement=statement, contexts=contexts, in_column=True)
        return
    if len(numbers) == 1:
        yield cell


def _parallel(spread: dict[str, list[str]], place: int, width: int) -> dict[str, str]:
    return {group: options[place] for group, options in spread.items() if len(options) == width}


def _judged(cell: Cell, value: Number | None, limit: Number | None, unit: str) -> Iterator[Cell]:
    if value:
        row = cell.statement
        bound = Statement(row.line, values=[limit], is_limit=True) if limit else None
        yield replace(cell, statement=replace(row, cells=[value], unit=unit, limit=bound))


def _stubs(lines: Sequence[Line], header: int, width: int) -> dict[int, Statement]:
    """A text layer may give all the row headings first, and then the rows. They pair up only if they count alike."""
    rows = []
    for place in range(header + 1, min(header + _MOST_STUB_LINES, len(lines))):
        cells = [cell for cell in lines[place].text.split() if cell not in ("OK", "NG", "○", "×")]
        if len(cells) != width and set(cells) != {"-"}:
            break
        rows.append(lines[place])
    stubs: list[Line] = []
    for line in reversed(lines[max(header - _MOST_STUB_LINES, 0) : header]):
        kinds = [token.kind for token in line.tokens]
        if kinds == ["unit"]:
            continue
        if not kinds or len(kinds) > 2 or kinds[0] not in ("symbol", "word"):
            break
        stubs.insert(0, line)
    while stubs and stubs[0].tokens[0].kind != "symbol":
        del stubs[0]
    if len(rows) == len(stubs) + 1 and all(map(str.isdigit, rows[0].text.split())):
        del rows[0]  # the node numbers, whose heading is a word
    if len(rows) != len(stubs) or any(
        (stub.tokens[0].kind == "word") != (row.tokens[0].kind == "word") for stub, row in zip(stubs, rows, strict=True)
    ):
        return {}
    return {
        row.index: Statement(row.index, "", stub.tokens[0].text, _stub_unit(stub))
        for stub, row in zip(stubs, rows, strict=True)
    }


def _stub_unit(stub: Line) -> str:
    return unit_text(stub.tokens[-1].text) if stub.tokens[-1].kind == "unit" else ""
