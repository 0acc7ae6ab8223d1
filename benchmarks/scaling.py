"""Ten times the input costs about ten times the time and memory, for every reader. Reports are in reading.py."""

from __future__ import annotations

import gc
import json
import math
import tempfile
import tomllib
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import xlsxwriter

import harness
from harness import Figure, best_time
from shosa import check
from shosa.case.form import read_form
from shosa.files.borehole import read_borehole
from shosa.files.documents import read_document
from shosa.files.record import read_record
from shosa.files.soils import read_soil_words
from shosa.files.tables import read_table
from shosa.files.toml_writer import toml_text
from shosa.files.yaml_files import read_yaml

WORDS = read_soil_words([harness.ROOT / "rules" / "ground" / "soils.reading.yaml"])
TARGET = "≤ 13"


class Reader(NamedTuple):
    name: str
    file: str
    size: int
    write: Callable[[Path, int], object]
    read: Callable[[Path], object]


def as_text(make: Callable[[int], str]) -> Callable[[Path, int], object]:
    return lambda path, size: path.write_text(make(size), encoding="cp932")


def case_data(layers: int) -> dict[str, object]:
    rows = [{"soil": "砂質土", "thickness": f"{k + 1} cm", "n_value": k % 50} for k in range(layers)]
    return {"format": 1, "kind": "liner", "ground": {"layers": rows}}


def case_with_lines(path: Path) -> object:
    return read_document(path).line_of(("ground", "layers", 0))


def liner_text(layers: int) -> str:
    case = tomllib.loads((harness.EXAMPLES / "liner.toml").read_text(encoding="utf-8"))
    row = {"soil": "sand", "thickness": f"{25 / layers} m", "unit_weight": "17 kN/m3"}
    case["ground"]["layers"] = [row | {"n_value": 1 + k % 20} for k in range(layers)]
    return toml_text(case)


def write_form(path: Path, layers: int) -> None:
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet().write_row(0, 0, ["Value", "Unit", "Key"])
        sheet = book.add_worksheet()
        keys = ["ground.layers", "ground.layers.soil", "ground.layers.thickness"]
        for line, row in enumerate([keys, ["Unit", "", "m"], *([k + 1, "sand", 0.5] for k in range(layers))]):
            sheet.write_row(line, 0, row)


def rule_text(rules: int) -> str:
    return "rules:\n" + "".join(
        f"  r{k}:\n    title: {{en: Rule, ja: 規則}}\n    formula: {k} * x\n" for k in range(rules)
    )


def table_rows(rows: int) -> list[list[object]]:
    return [["name", "value", "unit"], *([f"ground.layer_vs[{k}]", k / 7, "m/s"] for k in range(rows))]


def table_text(rows: int) -> str:
    return "".join(",".join(map(str, row)) + "\r\n" for row in table_rows(rows))


def write_workbook(path: Path, rows: int) -> None:
    with xlsxwriter.Workbook(path) as book:
        sheet, digits = book.add_worksheet(), book.add_format({"num_format": "0.000"})
        for line, row in enumerate(table_rows(rows)):
            sheet.write_row(line, 0, row, digits)


def table(path: Path) -> object:
    return read_table(path, lambda cells: "name" in cells)


def log_text(layers: int) -> str:
    def element(tag: str, **fields: object) -> str:
        return (
            f"<{tag}>" + "".join(f"<{tag}_{key}>{text}</{tag}_{key}>" for key, text in fields.items()) + f"</{tag}>\n"
        )

    body = "".join(
        element("岩石土区分", 下端深度=2 * k + 2, 岩石土名="シルト混じり砂")
        + element("標準貫入試験", 開始深度=2 * k + 0.15, 合計打撃回数=k % 50, 合計貫入量=30)
        + element("S波試験", 上端深度=2 * k, 下端深度=2 * k + 2, 速度=150)
        for k in range(layers)
    )
    return f'<ボーリング情報 DTD_version="3.00">{body}</ボーリング情報>'


def record_text(samples: int) -> str:
    return "time [s],acceleration [m/s2]\n" + "".join(f"{k / 100:.2f},{math.sin(k):.4f}\n" for k in range(samples))


READERS = [
    Reader("TOML case", "case.toml", 1_000, as_text(lambda size: toml_text(case_data(size))), case_with_lines),
    Reader("JSON case", "case.json", 1_000, as_text(lambda size: json.dumps(case_data(size))), case_with_lines),
    Reader("Excel form", "form.xlsx", 100, write_form, read_form),
    Reader("layers in a whole check", "liner.toml", 100, as_text(liner_text), lambda path: check(path).to_json()),
    Reader("YAML rules", "rules.yaml", 1_000, as_text(rule_text), read_yaml),
    Reader("CSV table", "table.csv", 10_000, as_text(table_text), table),
    Reader("xlsx table", "table.xlsx", 1_000, write_workbook, table),
    Reader("borehole log", "log.xml", 100, as_text(log_text), lambda path: read_borehole(path, WORDS)),
    Reader("acceleration record", "motion.csv", 5_000, as_text(record_text), read_record),
]


def cost(reader: Reader, path: Path, size: int) -> tuple[float, int]:
    """The best time, and the peak of Python's memory."""
    reader.write(path, size)
    gc.collect()
    seconds = best_time(lambda: reader.read(path), repeat=3)
    gc.collect()  # also empties the free lists, whose reuse is not traced
    tracemalloc.start()
    reader.read(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak


def measure() -> list[Figure]:
    figures = []
    with tempfile.TemporaryDirectory() as folder:
        for reader in READERS:
            small, large = (cost(reader, Path(folder, reader.file), size) for size in (reader.size, 10 * reader.size))
            sizes = f"{reader.size:,} and {10 * reader.size:,} items"
            times = f"{sizes}: {small[0] * 1e3:.0f} and {large[0] * 1e3:.0f} ms"
            peaks = f"{sizes}: {small[1] / 1e6:.1f} and {large[1] / 1e6:.1f} MB"
            figures.append(Figure(f"Ten times the {reader.name}: time", large[0] / small[0], TARGET, times))
            figures.append(Figure(f"Ten times the {reader.name}: memory", large[1] / small[1], TARGET, peaks))
    return figures


if __name__ == "__main__":
    harness.main(measure)
