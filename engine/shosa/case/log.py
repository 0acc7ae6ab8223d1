"""A borehole log as the layers of a case, which may fill its gaps and change any of its values."""

from __future__ import annotations

from dataclasses import asdict
from functools import lru_cache
from pathlib import Path

from shosa.case.draft import Draft, Given
from shosa.case.values import number_of
from shosa.errors import InputError, Problem, quoted
from shosa.files import limits
from shosa.files.borehole import Borehole, Layer, read_borehole
from shosa.files.documents import Document
from shosa.files.soils import SoilWords, read_soil_words
from shosa.language import Text
from shosa.rulebook.library import Library, RuleFile
from shosa.rulebook.plan import Input

SOIL_WORDS = "ground/soils.reading"
_COLUMNS = {"thickness": " m", "name": "", "soil": "", "n_value": "", "vs": " m/s"}

Cells = dict[str, Given]


def fill_from_log(draft: Draft, spec: Input, path: Path, library: Library) -> None:
    """Put the log's layers in the table that `spec` fills. The rows that the case gave amend them."""
    log = read_log(path, library)
    table, source = str(spec.fills), Document({}, log.file)
    rows = [_cells(draft, table, index, layer, source) for index, layer in enumerate(log.layers)]
    amendments = _amendments(draft, table, spec.name, len(rows))
    for number, cells in amendments.items():
        rows += [{} for _ in range(number - len(rows))]
        merged = rows[number - 1] | cells
        rows[number - 1] = {name: given for name, given in merged.items() if given.raw not in (None, "")}
    draft.rows[table] = rows
    for number, layer in enumerate(log.layers, 1):
        gaps = {"soil": soil_gap(table, number, layer), "n_value": n_value_gap(table, number, layer)}
        draft.gaps |= {(f"{table}.{column}", number): gap for column, gap in gaps.items() if gap}
    notes = [*log.notes, *_amendment_notes(table, log, amendments, rows), *_water_table(draft, table, log, source)]
    draft.notes += [(spec.name, note) for note in notes]


def read_log(path: Path, library: Library) -> Borehole:
    return read_borehole(path, soil_words(library))


def soil_words(library: Library) -> SoilWords:
    return _soil_words(tuple(file for file in library.side_files("reading") if file.pack == SOIL_WORDS))


def layer_title(number: int, layer: Layer) -> Text:
    depths = f"{layer.top:.2f}–{layer.bottom:.2f} m"
    return Text(f"Layer {number} of the log ({depths})", f"柱状図の第{number}層（{depths}）")


def soil_gap(table: str, number: int, layer: Layer) -> Text | None:
    if layer.soil is not None:
        return None
    title, name = layer_title(number, layer), quoted(layer.name)
    cause = Text(f"is named {name}, which does not tell its class", f"の土質名 {name} からは土質区分を決められません")
    cause = cause if layer.name else Text("has no soil name", "には土質名がありません")
    return Text(
        f'{title.en} {cause.en}. Give {{ layer = {number}, soil = "…" }} in {table}.',
        f'{title.ja}{cause.ja}。{table} に {{ layer = {number}, soil = "…" }} を指定してください。',
    )


def n_value_gap(table: str, number: int, layer: Layer) -> Text | None:
    if layer.n_value is not None:
        return None
    title = layer_title(number, layer)
    return Text(
        f"{title.en} has no penetration test. Give {{ layer = {number}, n_value = … }} in {table}.",
        f"{title.ja}には標準貫入試験がありません。{table} に {{ layer = {number}, n_value = … }} を指定してください。",
    )


@lru_cache(maxsize=8)
def _soil_words(files: tuple[RuleFile, ...]) -> SoilWords:
    return read_soil_words(file.path for file in files)


def _cells(draft: Draft, table: str, index: int, layer: Layer, source: Document) -> Cells:
    values = asdict(layer)
    return {
        f"{table}.{column}": Given(f"{values[column]}{unit}", source, (*table.split("."), index, column))
        for column, unit in _COLUMNS.items()
        if values[column] not in (None, "") and f"{table}.{column}" in draft.plan.inputs
    }


def _amendments(draft: Draft, table: str, log_key: str, count: int) -> dict[int, Cells]:
    """The case's rows by the number of the layer that each amends: its `layer`, or else its place in the list."""
    found: dict[int, Cells] = {}
    places: dict[int, Given] = {}
    key = f"{table}.layer"
    for position, row in enumerate(draft.rows.pop(table, []), 1):
        if not row:
            continue
        cells = {name: given for name, given in row.items() if name != key}
        place = row.get(key) or next(iter(cells.values()))
        if key not in row and (thickness := row.get(f"{table}.thickness")):
            raise InputError(_two_grounds(thickness, table, log_key))
        try:
            number = int(number_of(draft.plan.inputs[key], place.raw)) if key in row else position
        except InputError as error:
            raise InputError(*(place.problem(p.message, p.fix) for p in error.problems)) from None
        for name, given in cells.items():
            earlier = found.setdefault(number, {}).get(name)
            if earlier and earlier.document is given.document and earlier.path != given.path:
                message = Text(f"This is given twice for layer {number}.", f"第{number}層に重複して指定されています。")
                raise InputError(given.problem(message, Text("Remove one.", "一方を削除してください。")))
            found[number][name] = given
        places.setdefault(number, place)
    for expected, number in enumerate(sorted(number for number in found if number > count), count + 1):
        if number != expected or f"{table}.soil" not in found[number]:
            raise InputError(_no_such_layer(places[number], number, count))
        limits.LAYERS.check(number, places[number].document.file)
    return dict(sorted(found.items()))


def _two_grounds(given: Given, table: str, log_key: str) -> Problem:
    message = Text(
        f"Both {log_key} and {table} give the layers.", f"{log_key} と {table} の両方で土層を指定しています。"
    )
    fix = Text(
        "Remove one; or, to amend a layer of the log, name it: { layer = 2, n_value = 5 }.",
        "一方を削除してください。柱状図の層を補うには { layer = 2, n_value = 5 } のように層番号を書きます。",
    )
    return given.problem(message, fix)


def _no_such_layer(given: Given, number: int, count: int) -> Problem:
    message = Text(
        f"The log has no layer {number}; it has {count}.", f"柱状図は {count} 層で、第{number}層はありません。"
    )
    fix = Text(
        f"A layer that you add below it is numbered on from {count + 1}, and needs its soil.",
        f"下に層を追加するには、{count + 1} から順に番号を付け、soil も指定してください。",
    )
    return given.problem(message, fix)


def _amendment_notes(table: str, log: Borehole, amendments: dict[int, Cells], rows: list[Cells]) -> list[Text]:
    """Where the case departs from what was logged. Filling a gap is no departure."""
    notes, changed, outranked = [], [], []
    for number, cells in amendments.items():
        if number <= len(log.layers):
            logged = asdict(log.layers[number - 1])
            columns = [name for name in _COLUMNS if f"{table}.{name}" in cells and logged[name] not in (None, "")]
            changed += [f"{table}[{number}].{column}" for column in columns]
            if "n_value" in columns and "vs" not in columns and logged["vs"] is not None:
                outranked.append(str(number))
    if names := ", ".join(changed):
        notes.append(
            Text(f"The case replaces what the log gives for {names}.", f"柱状図の値を入力で変更しています: {names}。")
        )
    if numbers := ", ".join(outranked):
        notes.append(
            Text(
                f'In layer {numbers}, the measured Vs is still used, not the N that you gave. vs = "" sets it aside.',
                f'第{numbers}層の Vs は、指定したN値ではなく実測値によります。vs = "" で実測値を外せます。',
            )
        )
    if len(rows) > len(log.layers):
        end = f"{log.layers[-1].bottom:.2f} m"
        notes.append(
            Text(
                f"The layers below {end} come from the case, not from the log.",
                f"深さ {end} より下の土層は、柱状図ではなく入力によるものです。",
            )
        )
    return notes


def _water_table(draft: Draft, table: str, log: Borehole, source: Document) -> list[Text]:
    name = f"{table.rpartition('.')[0]}.water_table"
    if name in draft.values or name not in draft.plan.inputs:
        return []
    if log.water_table is None:
        draft.gaps[name, None] = Text(
            f"The log has no water reading. Give {name}.", f"柱状図に孔内水位がありません。{name} を指定してください。"
        )
        return []
    draft.values[name] = Given(f"{max(log.water_table, 0.0)} m", source, tuple(name.split(".")))
    if log.water_table >= 0 or name not in draft.plan.used_inputs:
        return []
    height = f"{-log.water_table:.2f} m"
    return [
        Text(
            f"The water stood {height} above the ground. The water table is taken at the surface.",
            f"孔内水位は地表より {height} 高く記録されています。地下水位は地表面としました。",
        )
    ]
