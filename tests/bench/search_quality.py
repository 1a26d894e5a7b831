"""How good the answers of `refined` are in a given time."""

import math
import random
import statistics
from pathlib import Path
from typing import Any

from harness import Bench

# TSPLIB's published optima for the files that come without a tour.
MORE_OPTIMA = {"burma14": 3323, "d198": 15780, "si175": 21407}


def hypervolume(solutions: list[dict[str, Any]], box: dict[str, str]) -> float:
    ideal, nadir = float(box["ideal_time"]), float(box["nadir_time"])
    profits = [0] + [solution["profit"] for solution in solutions]
    area = sum(
        max(0.0, nadir - solution["time"]) * (solution["profit"] - below)
        for solution, below in zip(solutions, profits)
    )
    return float(area / ((nadir - ideal) * float(box["ideal_profit"])))


def front(bench: Bench, path: Path, box: dict[str, str], seconds: int, column: str) -> None:
    runs = [
        bench.solve(
            "pareto",
            path,
            "--time-limit",
            seconds,
            "--max-points",
            box["max_points"],
            "--seed",
            seed,
            keep=f"{path.stem}-{seconds}s-{seed}",
        )
        for seed in range(1, (bench.seeds if seconds <= 60 else 1) + 1)
    ]
    scores = [hypervolume(run.solutions, box) for run in runs]
    longest, memory = max(run.seconds for run in runs), max(run.megabytes for run in runs)
    bench.row(
        f"front, {path.stem}, {seconds} s",
        f"worst {min(scores):.6f}, mean {statistics.mean(scores):.6f}; "
        f"{longest:.2f} s, {memory:.0f} MB",
        f"{column} {box[column]}",
        min(scores) > float(box[column]) and longest <= 1.05 * seconds + 0.1 and memory < 1024,
    )


def fronts_10(bench: Bench) -> None:
    for path, box in bench.competition().items():
        front(bench, path, box, 10, "wsm_here_60s")


def fronts_60(bench: Bench) -> None:
    columns = {"a28": "best_published", "fnl": "wsm_600s", "pla": "wsm_here_60s"}
    for path, box in bench.competition().items():
        front(bench, path, box, 60, columns[path.stem[:3]])


def fronts_600(bench: Bench) -> None:
    for path, box in bench.competition().items():
        if not path.stem.startswith("a280"):
            front(bench, path, box, 600, "best_published")


def classic(bench: Bench) -> None:
    known = bench.table("exact/optima.csv")
    paths = [bench.data / "exact" / row["instance"] for row in known]
    rows = bench.batch("classic", "classic", paths, "--time-limit", 1, "--seeds", bench.seeds)
    for seed in range(1, bench.seeds + 1):
        runs = [run for run in rows if run["seed"] == str(seed)]
        best = sum(
            math.isclose(float(run["objective"]), float(row["objective"]), rel_tol=1e-9)
            for run, row in zip(runs, known)
        )
        bench.row(
            f"classic in 1 s, seed {seed}",
            f"{best} of {len(known)} optimal",
            "all",
            best == len(known),
        )


def small(bench: Bench) -> None:
    draw = random.Random(1)
    equal = {"wtsp": 0, "cttp": 0, "pareto": 0}
    cases = 40 * bench.seeds
    for case in range(cases):
        path = bench.generate(
            "--seed",
            case,
            "--locations",
            draw.choice([8, 12, 14, 15, 16, 17, 18, 18]),
            "--layout",
            draw.choice(["uniform", "clustered", "ring", "grid", "line"]),
            "--item-kind",
            draw.choice(["uncorrelated", "similar-weights", "strongly-correlated"]),
            "--capacity-share",
            draw.choice([0.3, 0.6, 1]),
            "--visit",
            draw.choice(["collected", "all"]),
            "--f",
            draw.choice(["1 / (1 - 0.9 * W / wmax)", "1 + W", "1 + 20 * (W / wmax)^2"]),
        )
        for problem in equal:
            flags = ["--profit", f"{draw.randint(10, 100)}%"] if problem == "cttp" else []
            best = bench.solve(problem, path, "--method", "exact", *flags).solutions
            found = bench.solve(
                problem, path, "--time-limit", 0.2, "--seed", case, *flags
            ).solutions
            equal[problem] += len(best) == len(found) and all(
                math.isclose(a["time"], b["time"], rel_tol=1e-9) for a, b in zip(best, found)
            )
    for problem, count in equal.items():
        bench.row(
            f"{problem}, 8 to 18 locations, 0.2 s",
            f"{count} of {cases} equal to exact",
            "99%",
            count >= 0.99 * cases,
        )


def tsplib(bench: Bench) -> None:
    optima = {row["instance"]: int(row["length"]) for row in bench.table("tsplib/lengths.csv")}
    for name, optimum in (optima | MORE_OPTIMA).items():
        path = bench.data / "tsplib" / f"{name}.tsp"
        flags = ["--f", 1, "--time-limit", 5, "--seeds", bench.seeds]
        runs = bench.batch("tsplib", "wtsp", [path], *flags)
        gap = max(float(run["distance"]) for run in runs) / optimum - 1
        bench.row(
            f"wtsp with constant f, {name}, 5 s", f"worst {gap:.3%} over", "0.5%", gap <= 0.005
        )


def formula(bench: Bench) -> None:
    for path in bench.competition():
        linear = bench.solve("pareto", path, "--iterations", 1000)
        typed = bench.solve("pareto", path, "--iterations", 1000, "--f", "1 / (1 - 0.9 * W / wmax)")
        ratio = typed.seconds / linear.seconds
        bench.row(
            f"formula for f, {path.stem}",
            f"{ratio:.2f}× the time of linear speed",
            "2×",
            ratio <= 2,
        )
