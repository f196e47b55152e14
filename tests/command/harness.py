"""Runs the polypath command in a scratch folder."""

import json
import os
import pathlib
import random
import subprocess
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
DATA = ROOT / "examples" / "data"
COMMAND = os.environ.get("POLYPATH", str(ROOT / "build/release/bin/polypath"))
TOWNS = ["route", "--graph", DATA / "roads.csv", "--two-way", "--from", "Ashby", "--to", "Zennor"]
WAREHOUSE = ["--instance", DATA / "warehouse.yaml"]


class CommandTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)

    def write(self, name, text):
        (self.folder / name).write_text(text)
        return name

    def write_grid(self, side, objectives):
        """A DIMACS grid with random costs, from vertex 0 to side * side - 1."""
        dice = random.Random(1)
        pairs = [(v, v + 1) for v in range(side * side) if (v + 1) % side]
        pairs += [(v, v + side) for v in range(side * side - side)]
        arcs = [f"a {a} {b} " + " ".join(str(dice.randint(1, 10)) for _ in range(objectives))
                for a, b in pairs]
        return self.write("grid.gr", "\n".join([f"p sp {side * side} {len(arcs)}", *arcs]))

    def run_command(self, *words, code=0, **options):
        done = subprocess.run([COMMAND, *map(str, words)], cwd=self.folder, capture_output=True,
                              text=True, timeout=120, check=False, **options)
        self.assertEqual(done.returncode, code, done.stderr)
        return done

    def solve(self, *words, code=0):
        return json.loads(self.run_command(*words, "--json", code=code).stdout)

    def front(self, *words):
        return [each["cost"] for each in self.solve(*words)["solutions"]]

    def assert_refused(self, words, *mentions, **options):
        """Bad input: exit code 2, one line on standard error, and nothing on standard output."""
        done = self.run_command(*words, code=2, **options)
        self.assertEqual((done.stdout, done.stderr.count("\n")), ("", 1), done.stderr)
        for mention in mentions:
            self.assertIn(mention, done.stderr)
