"""The limits on what is read. Each is far above real use; docs/input-files.md lists them."""

from __future__ import annotations

from typing import NamedTuple

from shosa.errors import InputError, Problem
from shosa.language import Text

MB = 2**20


class Limit(NamedTuple):
    most: int
    what: Text
    unit: Text
    scale: int = 1
    """How many of `most` make one `unit`."""

    def amount(self) -> Text:
        number = f"{self.most // self.scale:,}"
        return Text(f"{number} {self.unit.en}", f"{number} {self.unit.ja}")

    def check(self, found: int, file: str | None = None, line: int | None = None, key: str | None = None) -> None:
        """Refuse `found` if it is past the limit."""
        if found > self.most:
            raise self.error(file, line, key)

    def error(self, file: str | None = None, line: int | None = None, key: str | None = None) -> InputError:
        amount = self.amount()
        message = Text(
            f"{self.what.en} is over the limit of {amount.en}.", f"{self.what.ja}が上限（{amount.ja}）を超えています。"
        )
        fix = Text(
            "Check that this is the file you meant, or make it smaller.",
            "指定したファイルが正しいか確認するか、内容を減らしてください。",
        )
        return InputError(Problem(message, fix, file, line, key))


def megabytes(most: int, en: str, ja: str) -> Limit:
    return Limit(most * MB, Text(en, ja), Text("MB", "MB"), MB)


FILE_BYTES = megabytes(64, "The size of the file", "ファイルの大きさ")
CASE_BYTES = megabytes(2, "The size of a case file", "ケースファイルの大きさ")
FORM_BYTES = megabytes(8, "The size of an input form", "入力シートの大きさ")
RULE_BYTES = megabytes(2, "The size of a rule file", "ルールファイルの大きさ")
LOG_BYTES = megabytes(16, "The size of a borehole log", "柱状図ファイルの大きさ")
TABLE_BYTES = megabytes(64, "The size of a table", "表ファイルの大きさ")
REPORT_BYTES = megabytes(16, "The size of a report as text", "計算書（テキスト）の大きさ")
PDF_BYTES = megabytes(256, "The size of a PDF", "PDF の大きさ")
WORKBOOK_BYTES = megabytes(256, "The unpacked size of a workbook", "ブックの展開後の大きさ")
STYLE_BYTES = megabytes(16, "The size of a workbook's styles or names", "ブックの書式や名前の定義の大きさ")

PAGES = Limit(2_000, Text("The length of a PDF", "PDF のページ数"), Text("pages", "ページ"))
LAYERS = Limit(1_000, Text("The number of soil layers", "土層の数"), Text("layers", "層"))
TESTS = Limit(10_000, Text("The number of tests in a log", "柱状図の試験の数"), Text("tests", "件"))
NESTING = Limit(40, Text("The nesting", "入れ子の深さ"), Text("levels", "段"))
ELEMENTS = Limit(500_000, Text("The number of XML elements", "XML の要素数"), Text("elements", "個"))
ROWS = Limit(1_048_576, Text("The length of a table", "表の行数"), Text("rows", "行"))
COLUMNS = Limit(16_384, Text("The width of a table", "表の列数"), Text("columns", "列"))
CELLS = Limit(5_000_000, Text("The number of cells", "セルの数"), Text("cells", "個"))
PARTS = Limit(2_000, Text("The number of parts in a workbook", "ブックの構成ファイル数"), Text("parts", "個"))
EXPANSION = Limit(100, Text("The expansion of a workbook", "ブックの展開倍率"), Text("times", "倍"))
