"""What the tests share."""

import csv
import json
import re
import tomllib
from pathlib import Path

import pytest
from typer.testing import CliRunner

from shosa.units import parse_unit

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
DATA = ROOT / "tests" / "data"


def shared_file(relative):
    path = ROOT.parent / "shared" / relative
    if not path.exists():
        pytest.skip(f"{relative} is other people's work and is not part of the project")
    return path


def example(name):
    """An example case as a dict, to change and pass to shosa.check."""
    return tomllib.loads((EXAMPLES / f"{name}.toml").read_text(encoding="utf-8"))


def run_cli(*args):
    """Run a command in this process, at 80 columns. The result has exit_code, stdout and stderr."""
    from shosa_cli.main import app

    return CliRunner().invoke(app, [str(arg) for arg in args], env={"COLUMNS": "80"}, catch_exceptions=False)


def run_json(*args):
    return json.loads(run_cli(*args, "--format", "json").stdout)


def assert_expected(result, csv_path):
    """Hold a result against every row of a table of name, value, unit and absolute tolerance."""
    output = result.to_json()
    with Path(csv_path).open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    misses = []
    for row in rows:
        name, item = re.fullmatch(r"(.*?)(?:\[(\d+)\])?", row["name"]).groups()
        if name.startswith("check:"):
            value = output["checks"][name.removeprefix("check:")]["ratio"]
        else:
            value = output["values"][name]["value"]
            value = value[int(item) - 1] if item else value
        shown = None if value is None else value / parse_unit(row["unit"]).factor
        if shown is None or abs(shown - float(row["value"])) > float(row["tolerance"]):
            misses.append(f"{row['name']}: {shown}, expected {row['value']} {row['unit']}")
    assert rows
    assert not misses, "\n".join(misses)
