"""Borehole logs in the national exchange format (ボーリング交換用データ), versions 1.10 to 4.00."""

from __future__ import annotations

import os
import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from shosa.errors import InputError, Problem, quoted
from shosa.files import limits
from shosa.files.soils import SoilWords
from shosa.files.text import StrPath, read_text
from shosa.files.xml_records import Record, Records, read_records
from shosa.language import Text, printable
from shosa.units import parse_number

REFUSAL = 50.0
_DRIVE = Decimal("0.3")
_CM, _MM = Decimal("0.01"), Decimal("0.001")
_ROOT, _TEST, _WATER, _SHEAR_WAVE = "ボーリング情報", "標準貫入試験", "孔内水位", "S波試験"
_HEADINGS = ("調査基本情報", "ボーリング基本情報")
_PLACEHOLDER = re.compile(r"99\.99?|999+(\.9+)?")
_NO_WATER = re.compile("水位(無|な)し")
_EMPTY = ("", "-", "－", "―", "ー")


class _Dialect(NamedTuple):
    layer: str
    bottom: str
    name: str
    penetration_unit: Decimal


_DIALECTS = {
    "4": _Dialect("工学的地質区分名現場土質名", "下端深度", "工学的地質区分名現場土質名", _MM),
    "3": _Dialect("岩石土区分", "下端深度", "岩石土名", _CM),
    "2": _Dialect("土質岩種区分", "下端深度", "土質岩種区分1", _CM),
    "1": _Dialect("地質区分", "深度", "地質名称1", _CM),
}


@dataclass(frozen=True)
class Layer:
    top: float
    bottom: float
    thickness: float
    name: str
    soil: str | None
    n_value: float | None
    """The mean of its tests."""
    tests: int
    vs: float | None
    """Measured."""


@dataclass(frozen=True)
class PenetrationTest:
    depth: float
    """Where the drive starts."""
    blows: float | None
    penetration: float | None
    n_value: float | None
    """Blows per 300 mm, at most 50."""
    layer: int | None
    """The layer, from 1, that holds the middle of the drive."""


@dataclass(frozen=True)
class Borehole:
    """A log in SI units. Depths are along the hole, from its mouth."""

    file: str
    name: str
    version: str
    elevation: float | None
    layers: tuple[Layer, ...]
    tests: tuple[PenetrationTest, ...]
    water_readings: tuple[float, ...]
    notes: tuple[Text, ...]
    """What was odd in the file, and how it was read."""

    @property
    def water_table(self) -> float | None:
        return min(self.water_readings, default=None)


def read_borehole(path: StrPath, words: SoilWords) -> Borehole:
    tags = [_TEST, _WATER, _SHEAR_WAVE, *_HEADINGS, *(dialect.layer for dialect in _DIALECTS.values())]
    name = os.fspath(path)
    return _Reader(read_records(read_text(path, limits.LOG_BYTES), name, tags), name).borehole(words)


class _Reader:
    def __init__(self, records: Records, file: str) -> None:
        self.records, self.file = records, file
        self.version = _printable(records.attributes.get("DTD_version", ""))
        self.notes: list[Text] = []

    def borehole(self, words: SoilWords) -> Borehole:
        dialect = self._dialect()
        names, bottoms = self._strata(dialect)
        tests = self._tests(dialect, bottoms)
        counts: list[list[float]] = [[] for _ in bottoms]
        for test in tests:
            if test.layer is not None and test.n_value is not None:
                counts[test.layer - 1].append(test.n_value)
        profile = _Velocities(self._shear_waves(bottoms[-1]))
        layers = tuple(
            Layer(
                top=float(top),
                bottom=float(bottom),
                thickness=float(bottom - top),
                name=name,
                soil=words.soil_of(name),
                n_value=sum(values) / len(values) if values else None,
                tests=len(values),
                vs=profile.mean(top, bottom),
            )
            for name, top, bottom, values in zip(names, [Decimal(0), *bottoms[:-1]], bottoms, counts, strict=True)
        )
        heading = {key: text for tag in _HEADINGS for record in self._all(tag) for key, text in record.fields.items()}
        if angle := _lenient(heading.get("掘進角度") or heading.get("角度")):
            self._note(
                f"The hole is recorded at {angle:g}° from the vertical. Depths are along it, as written.",
                f"鉛直からの掘進角度が {angle:g}° と記録されています。深度は孔に沿った値のままです。",
            )
        title, elevation = _printable(heading.get("ボーリング名", "")), _lenient(heading.get("孔口標高"))
        return Borehole(self.file, title, self.version, elevation, layers, tests, self._water(), tuple(self.notes))

    def _all(self, tag: str) -> list[Record]:
        """Without the empty ones, which programs write as placeholders."""
        return [record for record in self.records.by_tag[tag] if any(record.fields.values())]

    def _note(self, en: str, ja: str) -> None:
        self.notes.append(Text(en, ja))

    def _refuse(self, message: Text, record: Record, key: str) -> InputError:
        fix = Text("Correct it in the file.", "ファイルの値を修正してください。")
        return InputError(Problem(message, fix, self.file, record.line, key))

    def _number(self, record: Record, tag: str, field: str) -> Decimal | None:
        text = record.fields.get(field, "")
        try:
            number = None if text in _EMPTY else parse_number(text)
        except InputError as error:
            raise InputError(*error.at(self.file, record.line, f"{tag}_{field}")) from None
        return number

    def _depth(self, record: Record, tag: str, field: str) -> Decimal:
        depth = self._number(record, tag, field)
        if depth is None or depth < 0:
            raise self._refuse(
                Text("The depth is empty or negative.", "深度が空欄か負の値です。"), record, f"{tag}_{field}"
            )
        return depth

    def _dialect(self) -> _Dialect:
        """By the tags that are there, since the stated version can be wrong."""
        stated = _DIALECTS.get(self.version[:1])
        found = [dialect for dialect in _DIALECTS.values() if self._all(dialect.layer)]
        if not found:
            root = quoted(self.records.root)
            message = (
                Text("The log has no layers.", "柱状図に土層がありません。")
                if self.records.root == _ROOT
                else Text(
                    f"This XML holds {root}, not a borehole log.", f"この XML は {root} で、柱状図ではありません。"
                )
            )
            fix = Text(
                "Give a BED….XML file of the national format, version 1.10 to 4.00.",
                "ボーリング交換用データ（BED….XML、バージョン 1.10〜4.00）を指定してください。",
            )
            raise InputError(Problem(message, fix, self.file))
        if stated is not None and stated in found:
            return stated
        self._note(
            f"The file says version {quoted(self.version)}, but has {found[0].layer} tags, and is read by them.",
            f"バージョンは {quoted(self.version)} ですが、土層のタグは {found[0].layer} です。タグに従って読みました。",
        )
        return found[0]

    def _strata(self, dialect: _Dialect) -> tuple[list[str], list[Decimal]]:
        records = self._all(dialect.layer)
        limits.LAYERS.check(len(records), self.file)
        bottoms = [Decimal(0)]
        for record in records:
            top, bottom = bottoms[-1], self._depth(record, dialect.layer, dialect.bottom)
            if bottom <= top:
                message = Text(
                    f"This layer ends at {bottom:f} m, which is not below its top at {top:f} m.",
                    f"下端深度 {bottom:f} m が、上端の {top:f} m より深くありません。",
                )
                raise self._refuse(message, record, f"{dialect.layer}_{dialect.bottom}")
            bottoms.append(bottom)
        return [_printable(record.fields.get(dialect.name, "")) for record in records], bottoms[1:]

    def _tests(self, dialect: _Dialect, bottoms: list[Decimal]) -> tuple[PenetrationTest, ...]:
        records = self._all(_TEST)
        limits.TESTS.check(len(records), self.file)
        lengths = [self._number(record, _TEST, "合計貫入量") for record in records]
        unit = self._penetration_unit(dialect.penetration_unit, lengths)
        tests = []
        for record, length in zip(records, lengths, strict=True):
            depth, blows = self._depth(record, _TEST, "開始深度"), self._blows(record)
            if length is not None and length < 0:
                raise self._refuse(Text("The penetration is negative.", "貫入量が負の値です。"), record, _TEST)
            drive = (length or 0) * unit
            middle = depth + drive / 2
            layer = min(bisect_right(bottoms, middle) + 1, len(bottoms)) if middle <= bottoms[-1] else None
            n_value = _n_value(blows, drive, record.fields.get("備考", ""))
            tests.append(PenetrationTest(float(depth), _float(blows), _float(length and drive), n_value, layer))
        self._note_odd_tests(tests)
        return tuple(tests)

    def _blows(self, record: Record) -> Decimal | None:
        if "自沈" in record.fields.get("合計打撃回数", ""):
            return Decimal(0)
        blows = self._number(record, _TEST, "合計打撃回数")
        if blows is not None and blows < 0:
            raise self._refuse(Text("The number of blows is negative.", "打撃回数が負の値です。"), record, _TEST)
        return blows

    def _penetration_unit(self, stated: Decimal, lengths: list[Decimal | None]) -> Decimal:
        """A full drive is 300 mm, so a log whose drives are mostly full in the other unit was written in that unit."""
        other, word = (_CM, "cm") if stated == _MM else (_MM, "mm")
        full = lengths.count(_DRIVE / other)
        if full < 2 or 2 * full <= len(lengths) or _DRIVE / stated in lengths:
            return stated
        self._note(
            f"Most drives are {_DRIVE / other:f} long, so penetration is read in {word}, against the file's version.",
            f"貫入量の多くが {_DRIVE / other:f} のため、バージョンの規定と異なり {word} 単位として読みました。",
        )
        return other

    def _note_odd_tests(self, tests: Sequence[PenetrationTest]) -> None:
        if depths := _depths([test for test in tests if test.n_value is None]):
            self._note(
                f"Left out, with no blow count: the test at {depths}.",
                f"{depths} の試験は打撃回数がなく、除外しました。",
            )
        if depths := _depths([test for test in tests if test.layer is None]):
            self._note(
                f"Below the last layer, so in none: the test at {depths}.",
                f"{depths} の試験は最下層より深く、どの層にも含めません。",
            )
        if depths := _depths([test for test in tests if not test.penetration and 0 < (test.blows or 0) < REFUSAL]):
            self._note(
                f"Taken as refusal (N = 50), with under 50 blows and no penetration: the test at {depths}. Check it.",
                f"{depths} の試験は 50 回未満の打撃で貫入量がなく、貫入不能（N = 50）としました。確認してください。",
            )

    def _water(self) -> tuple[float, ...]:
        readings = []
        for record in self._all(_WATER):
            text = record.fields.get(_WATER, "")
            if not any(_NO_WATER.search(field) for field in record.fields.values()):
                level = _lenient(text)
                if level is not None:
                    readings.append(level)
                elif text not in _EMPTY and not re.fullmatch(r"[-+]?[0.9]+", text):
                    self._note(
                        f"The water level {quoted(text)} is not a number.",
                        f"孔内水位 {quoted(text)} は数値でないため除外しました。",
                    )
        return tuple(readings)

    def _shear_waves(self, end: Decimal) -> list[tuple[Decimal, Decimal, Decimal]]:
        """Each measured stretch as (top, bottom, velocity). One with no bottom ends where the next starts."""
        records = [record for record in self._all(_SHEAR_WAVE) if record.fields.get("上端深度")]
        limits.TESTS.check(len(records), self.file)
        starts = sorted(
            ((self._depth(record, _SHEAR_WAVE, "上端深度"), record) for record in records), key=lambda s: s[0]
        )
        stretches = []
        for k, (top, record) in enumerate(starts):
            following = starts[k + 1][0] if k + 1 < len(starts) else end
            bottom = min(self._number(record, _SHEAR_WAVE, "下端深度") or following, following)
            velocity = _lenient(record.fields.get("速度"))
            if velocity is not None and velocity > 0 and bottom > top:
                stretches.append((top, bottom, Decimal(str(velocity))))
        return stretches


class _Velocities:
    """The mean velocity between two depths, by travel time."""

    def __init__(self, stretches: list[tuple[Decimal, Decimal, Decimal]]) -> None:
        self.stretches = stretches
        self.tops = [top for top, _, _ in stretches]

    def mean(self, top: Decimal, bottom: Decimal) -> float | None:
        """None unless at least half of the way was measured."""
        near = self.stretches[max(bisect_right(self.tops, top) - 1, 0) : bisect_left(self.tops, bottom)]
        parts = [(max(min(end, bottom) - max(start, top), Decimal(0)), velocity) for start, end, velocity in near]
        measured = sum(length for length, _ in parts)
        if 2 * measured < bottom - top:
            return None
        return float(measured / sum((length / velocity for length, velocity in parts), Decimal(0)))


def _n_value(blows: Decimal | None, drive: Decimal, remark: str) -> float | None:
    if blows:
        return min(float(blows * _DRIVE / drive), REFUSAL) if drive else REFUSAL
    if "貫入不能" in remark:
        return REFUSAL
    return 0.0 if blows is not None or "自沈" in remark else None


def _lenient(text: str | None) -> float | None:
    """A number that the log can do without; None also for a placeholder such as -99.99."""
    try:
        number = parse_number(text or "")
    except InputError:
        return None
    return None if _PLACEHOLDER.fullmatch(f"{abs(number).normalize():f}") else float(number)


def _float(number: Decimal | None) -> float | None:
    return None if number is None else float(number)


def _depths(tests: list[PenetrationTest]) -> str:
    return ", ".join([f"{test.depth:.2f} m" for test in tests[:5]] + ["…"] * (len(tests) > 5))


def _printable(text: str) -> str:
    return printable(text[:500]).strip()
