"""Usage: report.py RESULTS.json. Prints the tables, and writes them and the plots beside it."""

from __future__ import annotations

import importlib.util
import pathlib
import sys

import results


def main(path: pathlib.Path) -> None:
    experiments = results.read(path)
    text = "".join(f"\n## {name}\n\n{results.case_table(cases)}"
                   for name, cases in experiments.items())
    print(text)
    path.with_suffix(".md").write_text(text)
    if importlib.util.find_spec("matplotlib") is None:
        print("matplotlib is not installed, so no plots are drawn", file=sys.stderr)
        return
    import plots
    for name, cases in experiments.items():
        plots.plot(name, cases, path.with_name(f"{name}.png"))


if __name__ == "__main__":
    main(pathlib.Path(sys.argv[1]))
