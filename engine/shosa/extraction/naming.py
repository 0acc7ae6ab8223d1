"""Gives statements their names, by label, by symbol and by what the report says that a symbol means."""

from __future__ import annotations

import bisect
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from shosa.extraction.occurrences import Occurrence
from shosa.extraction.outline import ROLE, Section
from shosa.extraction.spreads import Cell, cells_of
from shosa.extraction.statements import Statement
from shosa.extraction.tokens import Number, is_readable, symbol_key, unit_of
from shosa.extraction.vocabulary import Contexts, Vocabulary, Way

_ASIDE = re.compile(r"\([^()]*\)?")
_ARGUMENT = re.compile(r"(.*)\(([\d.]*[1-9][\d.]*)\)")
_PARTICLES = "はがを"
_MOST_MEANINGS = 8


@dataclass(frozen=True)
class _Match:
    way: Way
    name: str
    numbers: list[Number]
    lacks_unit: bool


def name_statements(
    statements: Sequence[Statement], sections: Sequence[Section], vocabulary: Vocabulary
) -> list[Occurrence]:
    namer = _Namer(vocabulary, statements)
    cells = [cell for section, own in _by_section(statements, sections) for cell in cells_of(own, section, vocabulary)]
    # Uh(4.00) is known by its argument, so it waits until the depths are read.
    for cell in sorted(cells, key=lambda cell: _ARGUMENT.fullmatch(cell.statement.symbol) is not None):
        namer.read(cell)
    return namer.found


def _by_section(
    statements: Sequence[Statement], sections: Sequence[Section]
) -> Iterator[tuple[Section, list[Statement]]]:
    starts = [section.lines[0].index for section in sections]
    grouped: dict[int, list[Statement]] = defaultdict(list)
    for statement in statements:
        grouped[bisect.bisect_right(starts, statement.line) - 1].append(statement)
    return ((sections[place], own) for place, own in grouped.items())


class _Namer:
    def __init__(self, vocabulary: Vocabulary, statements: Sequence[Statement]) -> None:
        self.found: list[Occurrence] = []
        self._vocabulary = vocabulary
        self._sizes: dict[str, set[float]] = defaultdict(set)
        self._keys: dict[Section, dict[str, str]] = defaultdict(dict)
        self._labelled: dict[str, list[tuple[int, Way]]] = {}
        self._by_symbol: dict[str, list[Way]] = defaultdict(list)
        self._by_ending = defaultdict(list)
        for way in vocabulary.ways:
            for symbol in way.symbols:
                self._by_symbol[symbol].append(way)
            for phrase in way.labels:
                self._by_ending[phrase.parts[-1][-1:]].append((phrase, way))
        self._meanings: dict[str, list[Statement]] = defaultdict(list)
        self._labels: dict[str, dict[str, None]] = defaultdict(dict)
        for statement in statements:
            if statement.symbol and statement.label:
                symbol = statement.symbol
                self._meanings[symbol].append(statement)
                if len(self._labels[symbol]) < _MOST_MEANINGS:
                    self._labels[symbol][statement.label] = None

    def read(self, cell: Cell) -> None:
        statement = cell.statement
        keys = self._keys[cell.section]
        cell = replace(cell, contexts=keys | cell.contexts)
        match = self._identify(cell) if self._is_stated(statement) else None
        if match and "." not in match.name:  # the number of the node that the next lines are about
            keys[match.name] = text if re.fullmatch(r"[1-9]\d{0,4}", text := match.numbers[-1].text) else ""
            return
        carried = False
        if match:
            *earlier, last = dict.fromkeys(match.numbers)
            last = last._replace(verdict=last.verdict or statement.verdict)
            limit = None if self._vocabulary.is_input(match.name) else _limit_of(last, statement, match.way)
            carried, numbers = limit is not None, [*earlier, last]
            for place, number in enumerate(numbers):
                found = Occurrence(match.name, number, limit if number is last else None, symbol_key(statement.symbol))
                self.found.append(
                    replace(found, lacks_unit=match.lacks_unit, converted_from=numbers[0] if place else None)
                )
                self._sizes[match.name].add(round(number.quantity.value, 9))
        if statement.limit and (match := self._identify(replace(cell, statement=statement.limit))):
            symbol = symbol_key(statement.limit.symbol)
            self.found.append(
                Occurrence(match.name, match.numbers[-1], None, symbol, carried, lacks_unit=match.lacks_unit)
            )

    def _is_stated(self, statement: Statement) -> bool:
        """A number in a sentence may only be a condition or an example: 300 m/s 以上."""
        after = self._vocabulary.wording.key(statement.after)
        if after.startswith(self._vocabulary.conditions):
            return False
        last = statement.numbers[-1]
        in_sentence = bool(after) and not statement.steps and statement.after[0] < "\u30a0"
        return not in_sentence or (after.startswith(self._vocabulary.endings) and unit_of(last) is not None)

    def _identify(self, cell: Cell) -> _Match | None:
        statement = cell.statement
        symbol = symbol_key(statement.symbol)
        own = cell.contexts | self._named_by(statement.label)
        if matches := self._by_label(statement.label, cell, own):
            return _sole(matches)
        # One letter says too little: B is a segment's width, and also a dimension of its connector.
        worked = statement.is_computed or statement.is_limit or (statement.leads and bool(statement.steps))
        if len(symbol) > 1 or worked:
            for meaning in self._meanings_near(statement.symbol, statement.line, cell.section):
                contexts = own | self._named_by(meaning.label)
                if matches := self._by_label(meaning.label, cell, contexts):
                    return _sole(matches)
        if len(symbol) > 1:
            for label in self._labels.get(statement.symbol, ()):
                if matches := self._by_label(label, cell, own):
                    return _sole(matches)
        if len(symbol) > 1 or worked or cell.in_column or (statement.steps and not statement.label):
            return _sole(self._matches(self._ways_of(statement.symbol), cell, own, ""))
        return None

    def _named_by(self, label: str) -> dict[str, str]:
        named = self._vocabulary.contexts_named(label)
        return {group: option for group, option in named.items() if group != ROLE}

    def _meanings_near(self, symbol: str, line: int, section: Section) -> list[Statement]:
        meanings = self._meanings.get(symbol, [])
        place = bisect.bisect_left(meanings, line, key=lambda meaning: meaning.line)
        near = meanings[max(place - 4, 0) : place + 4]
        inside = (meaning for meaning in near if section.lines[0].index <= meaning.line <= section.lines[-1].index)
        return sorted(inside, key=lambda meaning: abs(meaning.line - line))

    def _ways_of(self, printed: str) -> list[Way]:
        if found := _ARGUMENT.fullmatch(printed):
            ways = self._by_symbol.get(symbol_key(f"{found[1]}#"), [])
            argument = Number(found[2], "", 0)
            size = round(argument.quantity.value, 9) if is_readable(argument) else None
            return [way for way in ways if way.entry.at is None or size in self._sizes[way.entry.at]]
        return [way for way in self._by_symbol.get(symbol_key(printed), []) if not way.entry.both]

    def _by_label(self, label: str, cell: Cell, contexts: Contexts) -> list[_Match]:
        """The longest label wins, and then the one whose symbol is right too."""
        if not label:
            return []
        symbol, key = symbol_key(cell.statement.symbol), self._vocabulary.wording.key
        for text in dict.fromkeys((label, _ASIDE.sub("", label))):
            ranked: dict[tuple[int, bool], list[Way]] = defaultdict(list)
            for length, way in self._ways_ending(key(text).rstrip(_PARTICLES)):
                if symbol in way.symbols or not way.entry.both:
                    ranked[length, symbol in way.symbols].append(way)
            for rank in sorted(ranked, reverse=True):
                if matches := self._matches(ranked[rank], cell, contexts, key(label)):
                    return matches
        return []

    def _ways_ending(self, key: str) -> list[tuple[int, Way]]:
        if key not in self._labelled:
            entries = [*self._by_ending.get(key[-1:], ()), *self._by_ending.get("", ())] if key else []
            self._labelled[key] = [(phrase.length, way) for phrase, way in entries if phrase.ends(key)]
        return self._labelled[key]

    def _matches(self, ways: Iterable[Way], cell: Cell, contexts: Contexts, label: str) -> list[_Match]:
        matches = []
        label = label or self._vocabulary.wording.key(cell.statement.label)
        for way in ways:
            name = way.name_in(contexts)
            if name is None or any(phrase.within(label) for phrase in way.unless) or not cell.section.says(way.says):
                continue
            if found := self._numbers(way, cell):
                matches.append(_Match(way, name, *found))
        return matches

    def _numbers(self, way: Way, cell: Cell) -> tuple[list[Number], bool] | None:
        """The numbers whose unit suits, and whether no unit was to be found."""
        statement = cell.statement
        numbers = [n if unit_of(n) else n._replace(unit=statement.unit) for n in statement.numbers]
        numbers = [number for number in numbers if is_readable(number)]
        if suited := [read for number in numbers if (read := way.reading(number))]:
            return suited, False
        if not numbers or any(map(unit_of, numbers)):
            return None
        meanings = self._meanings_near(statement.symbol, statement.line, cell.section)
        stated = [meaning.unit for meaning in meanings if is_readable(Number("1", meaning.unit, 0))]
        if unit := way.unit_among(stated) or way.unit_among(cell.units) or way.unit_among(cell.section.units):
            return [numbers[-1]._replace(unit=unit)], False
        return (numbers[-1:], True) if statement.label and not statement.steps else None


def _limit_of(number: Number, statement: Statement, way: Way) -> Number | None:
    if statement.limit is None or statement.relation.startswith(("≥", ">")):
        return None
    limit = statement.limit.values[-1]
    return way.reading(limit if unit_of(limit) else limit._replace(unit=number.unit))


def _sole(matches: list[_Match]) -> _Match | None:
    """Where two names fit equally well, neither is taken."""
    best = [match for match in matches if not match.lacks_unit] or matches
    return best[0] if len({match.name for match in best}) == 1 else None
