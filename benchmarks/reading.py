"""Reading reports: ten times the input should cost about ten times the time and memory, also for hostile text."""

from __future__ import annotations

import tempfile
import tracemalloc
from collections.abc import Callable
from pathlib import Path

import harness
from harness import Figure, best_time
from shosa.extraction.reader import read_report

REPORT = (harness.EXAMPLES / "reports" / "liner-report.md").read_text(encoding="utf-8")
TARGET = "about 10"
HOSTILE = {
    "brackets": "x = " + "(" * 300 + "1" + "\n",
    "braces": r"$$\frac{" * 40 + "\n",
    "equals signs": "更生管の外径 D = 1 " + "= 1 × 2 " * 60 + "\n",
    "table rows": "1 砂質土 2.0 3.0 4.0\n層 土質 層厚 N値\n" * 10,
    "differing values": "",
}


def _write_text(path: Path, text: str) -> None:
    path.write_text(text, encoding="utf-8")


def _write_pdf(path: Path, text: str) -> None:
    from reportlab.pdfbase import pdfmetrics
    from reportlab.pdfbase.cidfonts import UnicodeCIDFont
    from reportlab.pdfgen.canvas import Canvas

    pdfmetrics.registerFont(UnicodeCIDFont("HeiseiMin-W3"))
    canvas, lines = Canvas(str(path)), text.split("\n")
    for start in range(0, len(lines), 60):
        canvas.setFont("HeiseiMin-W3", 7)
        for row, line in enumerate(lines[start : start + 60]):
            canvas.drawString(20, 810 - 13 * row, line)
        canvas.showPage()
    canvas.save()


def _peak_memory(path: Path) -> int:
    tracemalloc.start()
    read_report(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def _pair(folder: Path, name: str, text: Callable[[int], str], copies: int) -> list[Path]:
    paths = [folder / f"{count}-{name}" for count in (copies, 10 * copies)]
    for path, count in zip(paths, (copies, 10 * copies), strict=True):
        (_write_pdf if name.endswith(".pdf") else _write_text)(path, text(count))
    return paths


def _time_ratio(paths: list[Path], repeat: int) -> float:
    read_report(paths[0])
    small, large = (best_time(lambda path=path: read_report(path), repeat) for path in paths)
    return large / small


def _hostile(name: str, count: int) -> str:
    if name == "differing values":
        return REPORT + "".join(f"固有周期 Ts = {n}.5 s\n更生管の外径 D {n}.5 mm\n" for n in range(10 * count))
    return REPORT + HOSTILE[name] * count


def measure() -> list[Figure]:
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        text = _pair(folder, "report.md", lambda count: REPORT * count, 5)
        pdf = _pair(folder, "report.pdf", lambda count: REPORT * count, 5)
        hostile = {
            name: _time_ratio(_pair(folder, "hostile.txt", lambda count, name=name: _hostile(name, count), 20), 1)
            for name in HOSTILE
        }
        worst = max(hostile, key=hostile.__getitem__)
        return [
            Figure("Report as text, 10 times the length: time", _time_ratio(text, 2), TARGET),
            Figure(
                "Report as text, 10 times the length: memory", _peak_memory(text[1]) / _peak_memory(text[0]), TARGET
            ),
            Figure("Report as PDF, 10 times the pages: time", _time_ratio(pdf, 2), TARGET),
            Figure("Hostile text, 10 times the length: time", hostile[worst], TARGET, f"the worst of five: {worst}"),
        ]


if __name__ == "__main__":
    harness.main(measure)
