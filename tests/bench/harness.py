"""Runs the built programs and prints a benchmark's rows."""

import csv
import json
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass
class Outcome:
    """One run of `ttp solve --json`."""

    report: dict[str, Any]
    seconds: float
    megabytes: float

    @property
    def solutions(self) -> list[dict[str, Any]]:
        return list(self.report["solutions"])


@dataclass
class Bench:
    """Where the programs and the data are, and how the rows came out."""

    programs: Path
    data: Path
    scratch: Path
    seeds: int
    only: str
    missed: int = 0

    def table(self, name: str) -> list[dict[str, str]]:
        with (self.data / name).open(newline="") as rows:
            return list(csv.DictReader(rows))

    def competition(self) -> dict[Path, dict[str, str]]:
        """The chosen competition instances, each with its scoring box and published figures."""
        return {
            self.data / "gecco19" / f"{row['instance']}.txt": row
            for row in self.table("gecco19/hypervolume.csv")
            if self.only in row["instance"]
        }

    def solve(self, problem: str, path: Path, *flags: object, keep: str = "") -> Outcome:
        """Times the whole process. `keep` names a copy of its output in the scratch folder."""
        command = [self.programs / "ttp", "solve", problem, path, "--json", *flags]
        # Our own child would inherit this script's peak of memory, so GNU time stands between.
        peak = self.scratch / "peak.txt"
        timed = [str(word) for word in ["time", "-f", "%M", "-o", peak, *command]]
        with tempfile.TemporaryFile() as output:
            started = time.perf_counter()
            code = subprocess.run(timed, stdout=output, check=False).returncode
            seconds = time.perf_counter() - started
            if code != 0:
                sys.exit(f"exit code {code}: {' '.join(map(str, command))}")
            output.seek(0)
            text = output.read()
        if keep:
            (self.scratch / f"{keep}.json").write_bytes(text)
        return Outcome(json.loads(text), seconds, int(peak.read_text()) / 1024)

    def chosen(self, name: str) -> list[dict[str, str]]:
        """The rows of a table whose instance --only chooses."""
        return [row for row in self.table(name) if self.only in row["instance"]]

    def batch(
        self, name: str, problem: str, paths: list[Path], *flags: object
    ) -> list[dict[str, str]]:
        """The rows of `ttp batch` for these files, by file and seed.

        `name` is that of its table, and must differ where the flags do. Parts that give the same
        name share their runs, and a folder given as --keep keeps them for the next call.
        """
        table = self.scratch / f"{name}.csv"
        command = [self.programs / "ttp", "batch", problem, *paths, "--json", "--output", table]
        words = [str(word) for word in [*command, *flags]]
        done = subprocess.run(words, stdout=subprocess.PIPE, check=False)
        if done.returncode != 0 or json.loads(done.stdout)["missing"] > 0:
            sys.exit(f"not finished: {' '.join(words)}")
        places = {str(path): place for place, path in enumerate(paths)}
        with table.open(newline="", encoding="utf-8") as text:
            rows = [row for row in csv.DictReader(text) if row["file"] in places]
        for row in rows:
            if row["error"]:
                sys.exit(row["error"])
        return sorted(rows, key=lambda row: (places[row["file"]], int(row["seed"])))

    def generate(self, *flags: object) -> Path:
        path = self.scratch / "generated.ttp.json"
        command = [self.programs / "ttp", "generate", "--output", path, *flags]
        subprocess.run([str(word) for word in command], check=True, capture_output=True)
        return path

    def row(self, work: str, measured: str, target: str, met: bool) -> None:
        self.missed += not met
        print(f"| {work} | {measured} | {target} | {'met' if met else 'MISSED'} |", flush=True)
