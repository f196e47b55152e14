"""Reads Google Benchmark's JSON into experiments, and lays them out as tables."""

from __future__ import annotations

import json
import pathlib
from dataclasses import dataclass


@dataclass
class Case:
    keys: dict[str, str]
    values: dict[str, float]
    samples: dict[str, list[float]]


def read(path: pathlib.Path) -> dict[str, list[Case]]:
    """The cases of each experiment. A case's name is "experiment/key:value/..."."""
    experiments: dict[str, list[Case]] = {}
    for run in json.loads(path.read_text() or "{}").get("benchmarks", []):
        if run.get("error_occurred"):
            raise SystemExit(f"{run['name']}: {run['error_message']}")
        experiment, *parts = run["name"].split("/")
        keys = dict(part.split(":", 1) for part in parts if not part.startswith("iterations:"))
        samples = json.loads(run.get("label", "{}"))
        case = Case(keys, {name: run[name] for name in samples}, samples)
        experiments.setdefault(experiment, []).append(case)
    return experiments


def number(value: float | None) -> str:
    if value is None:
        return "-"
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"


def table(header: list[str], rows: list[list[str]]) -> str:
    """Markdown, with its columns aligned for a terminal."""
    cells = [[cell.replace("|", "\\|") for cell in row] for row in [header, *rows]]
    widths = [max(len(row[i]) for row in cells) for i in range(len(header))]
    cells.insert(1, ["-" * width for width in widths])
    return "".join("| " + " | ".join(map(str.ljust, row, widths)) + " |\n" for row in cells)


def case_table(cases: list[Case]) -> str:
    counters = sorted({name for case in cases for name in case.values})
    rows = [[*case.keys.values(), *(number(case.values.get(name)) for name in counters)]
            for case in cases]
    return table([*cases[0].keys, *counters], rows)
