"""What the benchmarks share: timing, and figures that are ratios measured in one run."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
SHOSA = [sys.executable, "-m", "shosa_cli"]


@dataclass(frozen=True)
class Figure:
    name: str
    ratio: float
    target: str
    note: str = ""


def best_time(work: Callable[[], object], repeat: int = 5) -> float:
    """The fastest of several runs, in seconds: the one that the rest of the machine disturbed least."""
    times = []
    for _ in range(repeat):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def process_time(*command: object, repeat: int = 7) -> float:
    """The time of a whole process, after one run that warms the caches."""
    # pip compiles what it installs; an editable checkout must be allowed to as well.
    env = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}

    def run() -> None:
        done = subprocess.run([str(word) for word in command], capture_output=True, env=env, check=False)
        if done.returncode == 2 or b"Traceback" in done.stderr:
            raise RuntimeError(done.stderr.decode(errors="replace"))

    run()
    return best_time(run, repeat)


def main(measure: Callable[[], list[Figure]]) -> None:
    for figure in measure():
        print(f"| {figure.name} | {figure.ratio:.3g} | {figure.target} | {figure.note} |", flush=True)
