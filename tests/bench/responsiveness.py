"""How soon the solver answers and stops, and how smooth the window is."""

import json
import subprocess

from harness import Bench


def latency(bench: Bench) -> None:
    first_within = {"a28": 0.05, "fnl": 1, "pla": 5}
    for path in bench.competition():
        command = [str(bench.programs / "bench_latency"), str(path)]
        figures = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
        limit = first_within[path.stem[:3]]
        bench.row(
            f"first solution, {path.stem}",
            f"{1000 * figures['first']:.0f} ms",
            f"{1000 * limit:.0f} ms",
            figures["first"] < limit,
        )
        bench.row(
            f"stop, {path.stem}",
            f"{1000 * figures['stop']:.0f} ms",
            "100 ms",
            figures["stop"] < 0.1,
        )


def limits(bench: Bench) -> None:
    largest = bench.generate("--from", bench.data / "tsplib/pla85900.tsp")
    for name, path in [
        ("pla33810-n33809", bench.data / "gecco19/pla33810-n33809.txt"),
        ("pla85900", largest),
    ]:
        over = max(
            bench.solve(problem, path, "--time-limit", limit).seconds - 1.05 * limit
            for problem in ("wtsp", "pareto", "classic")
            for limit in (0.5, 1, 3)
        )
        bench.row(f"time limit, {name}", f"{1000 * over:+.0f} ms past 105%", "+100 ms", over <= 0.1)
    path = bench.generate("--locations", 50)
    longest = max(bench.solve(problem, path).seconds for problem in ("wtsp", "pareto", "classic"))
    bench.row("no limit, 50 locations", f"ends after {longest:.2f} s", "2 s", longest <= 2)


def window(bench: Bench) -> None:
    """The window's own benchmark prints its figures in a list of its own."""
    bench.missed += (
        subprocess.run([str(bench.programs / "bench_window")], check=False).returncode != 0
    )
