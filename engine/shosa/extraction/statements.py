"""What a report states, with no knowledge of what it means: equations, legends and labelled rows."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from shosa.extraction.document import Line
from shosa.extraction.tokens import PROSE, Number, Token, take_number, unit_text, verdict_of

Run = list[Token]
_LONGEST_FORMULA_LINES = 30
_LONGEST_LABEL = 120
_CONNECTIVE = re.compile("[ぁ-ん、, 但]*")


@dataclass(slots=True)
class Statement:
    """`label symbol = … = value ≤ limit verdict`, or `label symbol unit value value …`; any part may be absent."""

    line: int
    label: str = ""
    symbol: str = ""
    unit: str = ""
    """A unit that stands before the values."""
    steps: list[Run] = field(default_factory=list)
    """What stands between the equals signs, after the symbol."""
    values: list[Number] = field(default_factory=list)
    """An equation's result, in each unit that it is given in."""
    cells: list[Number | None] = field(default_factory=list)
    """A row's numbers; None for a dash."""
    limit: Statement | None = None
    relation: str = ""
    verdict: str = ""
    after: str = ""
    """The word that follows."""
    is_limit: bool = False
    leads: bool = False
    """Nothing but a word such as よって stands before it on its line."""

    @property
    def numbers(self) -> list[Number]:
        return self.values or [cell for cell in self.cells if cell]

    @property
    def is_computed(self) -> bool:
        return len(self.steps) > len(self.values)


def find_statements(lines: Sequence[Line], skipped: set[int]) -> list[Statement]:
    """A statement without numbers says what a symbol means, or gives its formula."""
    found: list[Statement] = []
    place = 0
    while place < len(lines):
        if place in skipped:
            place += 1
            continue
        end = _end_of_equation(lines, place)
        found.extend(_of_line(lines[place], [token for line in lines[place + 1 : end] for token in line.tokens]))
        place = end
    return found


def as_value(step: Sequence[Token]) -> Number | None:
    taken = take_number(step, 0)
    return taken[0] if taken and taken[1] == len(step) else None


def _leading_maths(tokens: Sequence[Token]) -> Run:
    return list(itertools.takewhile(lambda token: token.kind not in PROSE, tokens))


def _end_of_equation(lines: Sequence[Line], start: int) -> int:
    """The place after the last line that carries on this line's equation. A fraction takes several lines."""
    tokens = lines[start].tokens
    tail = _leading_maths(tokens[::-1])[::-1]
    following = lines[start + 1 : start + _LONGEST_FORMULA_LINES]
    named_above = len(tail) == 1 and tail[0].kind == "symbol" and following and following[0].text.startswith("=")
    if not (named_above or any(token.kind == "equals" for token in tail)):
        return start + 1
    end, in_fraction = start + 1, False
    for line in following:
        if not line.tokens:
            break
        kinds = [token.kind for token in _leading_maths(line.tokens)]
        closed = tail[-1].kind in ("unit", "verdict", "angle")
        if not kinds or kinds[:2] == ["symbol", "equals"]:
            break
        if kinds[0] not in ("equals", "compare", "verdict") and (closed or line.text.startswith("#")):
            break
        awaited = tail[-1].kind in ("equals", "compare") and len(kinds) == len(line.tokens)
        in_fraction = in_fraction or (awaited and "symbol" in kinds)
        symbolic = in_fraction and "symbol" in kinds and len(kinds) == len(line.tokens) and "unit" not in kinds
        if awaited or symbolic or {"equals", "compare", "verdict"} & set(kinds):
            end = line.index + 1
        if len(kinds) < len(line.tokens):
            break
        tail = list(line.tokens)
    # A bare number that more mathematics follows is the start of a fraction, not a result.
    last, after = lines[end - 1].tokens, lines[end].tokens if end < len(lines) else ()
    if end > start + 1 and len(last) == 1 and last[0].kind == "number" and after and _leading_maths(after) == [*after]:
        return end + ([token.kind for token in after[:2]] != ["symbol", "equals"])
    return end


def _of_line(line: Line, continued: Run) -> Iterator[Statement]:
    maths = _leading_maths(continued)
    groups = [
        (prose, list(group))
        for prose, group in itertools.groupby([*line.tokens, *maths], lambda token: token.kind in PROSE)
    ]
    label_start, named, cut_short = 0, Statement(line.index), False
    for place, (prose, run) in enumerate(groups):
        if prose:
            if colons := [token for token in run if token.kind == "colon"]:
                before = groups[place - 1][1] if place and run[0].kind == "colon" else []
                named = _name_before(line, label_start, before, colons[-1])
                label_start = colons[-1].end
            continue
        following = groups[place + 1][1] if place + 1 < len(groups) else continued[len(maths) :]
        after = "".join(word.text for word in itertools.takewhile(lambda token: token.kind == "word", following[:3]))
        resumed = _trimmed(groups[place + 2][1]) if place + 2 < len(groups) else []
        for part in _separate(run):
            statement = _statement(line, part, label_start, cut_short, after if part[-1] is run[-1] else "")
            if statement is None or (resumed and resumed[0].kind == "operator" and resumed[0].text != "-"):
                continue
            if statement.numbers or statement.steps:
                if named.symbol == ",":
                    statement.label = ""  # it describes several symbols at once
                elif named.symbol and statement.label:
                    yield Statement(line.index, statement.label, named.symbol)
                statement.label = statement.label or named.label
                statement.symbol = statement.symbol or named.symbol.strip(",")
                statement.unit = statement.unit or named.unit
                label_start, named = part[-1].end, Statement(line.index)
            yield statement
        cut_short = run[-1].kind in ("operator", "equals")
    if named.symbol.strip(",") and label_start < len(line.text):
        last = line.tokens[-1]
        unit = unit_text(last.text) if last.kind == "unit" else ""
        yield Statement(line.index, _label(line, label_start, last.start if unit else last.end), named.symbol, unit)


def _label(line: Line, start: int, end: int) -> str:
    label = line.text[max(start, end - _LONGEST_LABEL) : end].strip(" \t,、(∴∵#")
    return "" if _CONNECTIVE.fullmatch(label) else re.sub(r"G\.?L\.? ?-$", "", label)


def _name_before(line: Line, label_start: int, run: Run, colon: Token) -> Statement:
    """What a colon follows: a label, a symbol, a unit, or all of them."""
    run, unit, symbol = list(run), "", ""
    end = colon.start
    if run and run[-1].kind == "unit":
        unit, end = unit_text(run[-1].text), run.pop().start
    if run and run[-1].kind == "symbol":
        symbol, end = run[-1].text, run[-1].start
        if re.search(r"[A-Za-zα-ω\d] ?[,、][ ・]*$", line.text[max(end - 6, 0) : end]):
            symbol = ","
    return Statement(line.index, _label(line, label_start, end), symbol, unit)


def _trimmed(run: Run) -> Run:
    """Without the brackets that belong to the words around it."""
    start, end = 0, len(run)
    while start < end and run[start].kind == "close":
        start += 1
    while start < end and run[end - 1].kind == "open":
        end -= 1
    return run[start:end]


def _separate(run: Run) -> Iterator[Run]:
    """Equations that stand side by side, as in `t = 11 mm B = 100 mm`."""
    start = 0
    for place, token in enumerate(run):
        taken = take_number(run[place + 1 : place + 10], 0) if token.kind == "equals" else None
        if taken is None:
            continue
        end = place + 1 + taken[1]
        kinds = [other.kind for other in run[end : end + 2] if other.line == token.line]
        apart = kinds == ["symbol", "equals"] and run[end].start > run[end - 1].end
        if apart or (taken[0].unit and kinds[:1] in (["symbol"], ["open"])):
            yield run[start:end]
            start = end
    yield run[start:]


def _statement(line: Line, run: Run, label_start: int, cut_short: bool, after: str) -> Statement | None:
    run = _trimmed(run)
    split = next((place for place, token in enumerate(run) if token.kind == "compare"), len(run))
    main = run[:split]
    if not main:
        return None
    is_equation = any(token.kind == "equals" for token in main)
    statement, start = _equation(main, cut_short) if is_equation else _row(main, after)
    if not (statement.symbol or statement.numbers or statement.steps):
        return None
    if run[0].line != line.index or start > len(line.text):
        start = label_start = 0  # it starts on a later line, so no words of this one label it
    glued = start > 0 and line.text[start - 1].isalpha()
    if glued and not (
        is_equation or statement.symbol or statement.unit or any(number.unit for number in statement.numbers)
    ):
        return None  # レベル1, 図6.2
    statement.label, statement.after = _label(line, label_start, start), after
    statement.leads = not statement.label and label_start == 0
    verdicts = [verdict_of(token) for token in run if token.kind == "verdict"]
    statement.verdict = verdicts[-1] if verdicts else ""
    if statement.numbers and run[split + 1 :]:
        limit = _equation(run[split + 1 :], cut_short=False)[0]
        if limit.values:
            limit.is_limit, statement.limit, statement.relation = True, limit, run[split].text
            if statement.values and not (statement.values[-1].unit or "°" in statement.values[-1].text):
                statement.values[-1] = statement.values[-1]._replace(unit=limit.values[-1].unit)
    return statement


def _equation(run: Run, cut_short: bool) -> tuple[Statement, int]:
    """The statement, and where on its line it starts."""
    steps: list[Run] = [[]]
    adopted = False
    for token in itertools.takewhile(lambda token: token.kind != "verdict", run):
        if token.kind == "equals":
            steps.append([])
            adopted = token.text in ("⇒", "=>")
        else:
            steps[-1].append(token)
    last = steps[-1]
    while last and (last[-1].kind in ("bar", "dash") or (last[-1].kind == "close" and _balance(last) < 0)):
        last.pop()
    if len(steps) > 1 and not last:
        steps.pop()
    elif (
        adopted and (earlier := as_value(steps[-2])) and (later := as_value(last)) and later.unit in ("", earlier.unit)
    ):
        steps.pop()  # 3.125 ⇒ 3.5 is a choice, not a calculation
    statement = Statement(run[0].line)
    head = steps[0]
    if _balance(head) > 0 and head[-1].kind == "symbol":
        head = head[-1:]
    start = head[0].start if head else run[0].start
    if len(head) > 1 and head[-1].kind == "unit" and head[-2].kind == "symbol":
        statement.unit, head = unit_text(head[-1].text), head[:-1]
    symbols = [token for token in head if token.kind == "symbol"]
    if len(symbols) == 1 and head[0].kind == "symbol" and head[1:] and head[1].kind == "number":
        statement.symbol, steps[0] = head[0].text, head[1:]
    elif symbols:
        apart = len(head) > 1 and head[-1].kind == "symbol" and head[-2].end < head[-1].start
        named = head[-1:] if apart and head[-2].kind != "operator" else head
        statement.symbol, start = "".join(token.text for token in named), named[0].start
        del steps[0]
    elif not head or cut_short or head[0].kind in ("operator", "unit"):
        statement.unit = unit_text(head[0].text) if len(head) == 1 and head[0].kind == "unit" else ""
        del steps[0]
    statement.steps = steps
    for step in reversed(steps):
        value = as_value(step)
        if value is None or (statement.values and not value.unit and "°" not in value.text):
            break
        statement.values.insert(0, value)
    return statement, start


def _balance(run: Run) -> int:
    return sum((token.kind == "open") - (token.kind == "close") for token in run)


def _row(run: Run, after: str) -> tuple[Statement, int]:
    statement = Statement(run[0].line)
    place, start = 0, run[0].start
    while place < len(run) and run[place].kind in ("symbol", "unit", "open", "close", "bar"):
        if run[place].kind == "symbol":
            statement.symbol, start = run[place].text, run[place].start
        elif run[place].kind == "unit":
            statement.unit = unit_text(run[place].text)
        place += 1
    counted = place > 0 and run[place - 1].kind == "unit"
    cells = statement.cells
    while place < len(run):
        token = run[place]
        is_dash = token.text == "-" and (place + 1 == len(run) or token.end < run[place + 1].start)
        if not is_dash and (taken := take_number(run, place)) and (not cells or token.start > run[place - 1].end):
            cells.append(taken[0])
            place = taken[1]
            counted = counted or run[place - 1].kind == "unit"
            continue
        is_mark = token.kind == "verdict" or (token.text == "×" and place == len(run) - 1)
        if is_mark and cells and cells[-1]:
            cells[-1] = cells[-1]._replace(verdict=verdict_of(token))
        elif token.kind in ("dash", "bar") or is_dash:
            cells.append(None)
        elif token.kind == "unit":
            statement.unit = unit_text(token.text)
        elif token.kind != "close" and not is_mark:
            return Statement(statement.line), start
        place += 1
    if after and not (counted or statement.symbol or any(cell and "°" in cell.text for cell in cells)):
        cells.clear()  # the 2 of 断面2次モーメント
    return statement, start
