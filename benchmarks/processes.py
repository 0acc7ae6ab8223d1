"""Whole processes with a warm cache: a check against two imports, and an audit against a check."""

import sys

import harness
from harness import EXAMPLES, ROOT, SHOSA, Figure, process_time


def measure():
    imports = process_time(sys.executable, "-c", "import sympy, scipy.optimize")
    liner = process_time(*SHOSA, "check", EXAMPLES / "liner.toml")
    shield = process_time(*SHOSA, "check", EXAMPLES / "shield.toml")
    audit = process_time(*SHOSA, "audit", EXAMPLES / "shield.toml", ROOT / "tests" / "data" / "shield.printed.csv")
    return [
        Figure(
            "Liner check / importing sympy and scipy.optimize",
            liner / imports,
            "< 1",
            f"{liner:.2f} s, {imports:.2f} s",
        ),
        Figure("Shield check / the same imports", shield / imports, "none", f"{shield:.2f} s"),
        Figure("Shield audit / shield check", audit / shield, "<= 5", f"{audit:.2f} s"),
    ]


if __name__ == "__main__":
    harness.main(measure)
