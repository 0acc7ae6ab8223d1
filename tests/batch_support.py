"""Tables for the batch tests, and the single check that each row must equal."""

import csv
import re
from dataclasses import replace

import pytest

import shosa
from shosa.batching.batch import batch
from support import EXAMPLES

LINER = EXAMPLES / "liner.toml"


def write_table(path, rows):
    """Rows are dicts with the same keys; ids are added."""
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, ["id", *rows[0]])
        writer.writeheader()
        writer.writerows({"id": f"{number:03d}", **row} for number, row in enumerate(rows))
    return path


def rows_of(folder, content, case=LINER, **options):
    path = folder / "table.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return batch(case, path, **options).table.to_dicts()


def overrides_of(cells):
    found = {}
    for heading, cell in cells.items():
        name, _, unit = heading.partition(" [")
        if cell != "":
            found[name] = f"{cell} {unit[:-1]}" if unit else cell
    return found


def sentences(text):
    return {part.strip() for part in re.split(r"。|\.(?: |$)", text)} - {""}


def assert_is_single_check(row, case, overrides, lang="en", rules=()):
    try:
        single = shosa.check(case, overrides=overrides, rules=rules)
    except shosa.InputError as error:
        assert (row["status"], row["ratio"], row["governing"]) == ("error", None, None), overrides
        assert any(replace(p, file=None, key=None).say(lang) in row["message"] for p in error.problems), overrides
        return
    assert row["status"] == single.status, (overrides, row["message"])
    for name, check in single.checks.items():
        assert row[name] == (check.ratio and pytest.approx(check.ratio, rel=1e-8, abs=1e-12)), (name, overrides)
    assert row["governing"] == (single.governing and single.governing.name)
    assert row["ratio"] == (row["governing"] and row[row["governing"]])
    reasons = dict.fromkeys(c.reason.say(lang) for c in single.checks.values() if c.status == "undetermined")
    said = re.split(" ?(?:Empty cell|空欄)", row["message"] or "")[0]
    assert sentences(said) == sentences(" ".join(reasons)), overrides
    advised = {advisory.rule for advisory in single.advisories} - set(single.trace.plan.replaced)
    assert set((row["advisories"] or "").replace(",", "").split()) - {"ground.log"} == advised - {"ground.log"}


def assert_all_single_checks(folder, case, cells, **options):
    rows = batch(case, write_table(folder / "table.csv", cells), **options).table.to_dicts()
    assert [row["id"] for row in rows] == [f"{number:03d}" for number in range(len(cells))]
    for row, own in zip(rows, cells, strict=True):
        assert_is_single_check(row, case, overrides_of(own), options.get("lang", "en"), options.get("rules", ()))
    return rows
