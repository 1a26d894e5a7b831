"""How near `refined` and `exact` come to a proof on the paper's own model."""

import json
import statistics
import subprocess
import sys
from pathlib import Path

from harness import Bench

AWKWARD_SEEDS = [*range(1, 99), 110, 272]
SLOWDOWNS = {"linear": "1+9*W/wmax", "quadratic": "1+9*(W/wmax)^2", "stepped": "1+floor(9*W/wmax)"}


def awkward_request(bench: Bench, seed: int) -> tuple[str, Path, list[str]]:
    path = bench.scratch / "awkward.json"
    maker = bench.data.parent / "tools" / "awkward.py"
    made = subprocess.run(
        [sys.executable, maker, str(seed), path], check=True, capture_output=True, text=True
    )
    problem, _, *flags = made.stdout.split()
    return problem, path, flags


def ratio_of(answer: dict[str, float]) -> float:
    if answer["time"] == 0:
        return 1
    return answer["time"] / answer["lower_bound"] if answer["lower_bound"] > 0 else float("inf")


def awkward(bench: Bench) -> None:
    ratios, spreads, seconds = [], [], []
    unlabelled = 0
    for instance in AWKWARD_SEEDS:
        problem, path, flags = awkward_request(bench, instance)
        runs = [bench.solve(problem, path, *flags)]
        first = runs[0].solutions[0]
        if first["guarantee"] != "optimal":
            runs += [bench.solve(problem, path, *flags, "--seed", seed + 1)
                     for seed in range(1, bench.seeds)]
        times = [run.solutions[0]["time"] for run in runs]
        ratios.append(ratio_of(first))
        spreads.append(max(times) / min(times) if min(times) > 0 else 1 + max(times))
        seconds += [run.seconds for run in runs]
        unlabelled += first["guarantee"] == "none"
    median, high = statistics.median(ratios), sorted(ratios)[94]
    bench.row(
        "awkward, time ÷ bound",
        f"median {median:.3f}, 95th percentile {high:.2f}, worst {max(ratios):.2f}, "
        f"{unlabelled} none; at most {max(seconds):.1f} s",
        "1.02, 1.25, 2, never none",
        median <= 1.02 and high <= 1.25 and max(ratios) <= 2 and unlabelled == 0,
    )
    if bench.seeds > 1:
        close = sum(spread <= 1.01 for spread in spreads)
        bench.row(
            f"awkward, {bench.seeds} seeds within 1%",
            f"{close} of {len(spreads)}; widest {max(spreads):.2f}",
            "99",
            close >= 99,
        )


def generated(bench: Bench) -> None:
    for locations, items in [(100, 1), (100, 5), (300, 3), (1000, 1), (1000, 5)]:
        path = bench.generate("--locations", locations, "--items-per-location", items)
        ratios = [
            ratio_of(bench.solve("cttp", path, "--profit", share, "--f", f).solutions[0])
            for share in ("25%", "80%")
            for f in SLOWDOWNS.values()
        ]
        bench.row(
            f"time ÷ bound, {locations} locations with {items} each",
            f"{min(ratios):.2f} to {max(ratios):.2f}",
            "1.25",
            max(ratios) <= 1.25,
        )


def long_runs(bench: Bench) -> None:
    run = bench.solve("wtsp", bench.data / "gecco19" / "a280-n279.txt", "--time-limit", 10)
    ratio = ratio_of(run.solutions[0])
    bench.row("time ÷ bound, a280-n279 WTSP, 10 s", f"{ratio:.3f}", "1.08", ratio <= 1.08)


def latency_instance(bench: Bench, name: str) -> Path:
    """With a weight of 1 on every city but the first and f = W + 1, the time is the latency."""
    path = bench.scratch / f"{name}.ttp.json"
    source = bench.data / "latency" / f"{name}.tsp"
    subprocess.run([bench.programs / "ttp", "convert", source, path], check=True,
                   capture_output=True)
    document = json.loads(path.read_text())
    cities = range(2, len(document["locations"]) + 1)
    document |= {"items": [{"location": at, "profit": 1, "weight": 1} for at in cities], "f": "W+1"}
    document.pop("capacity", None)
    path.write_text(json.dumps(document))
    return path


def minimum_latency(bench: Bench) -> None:
    for row in bench.table("latency/optima.csv"):
        if bench.only not in row["instance"]:
            continue
        path = latency_instance(bench, row["instance"])
        limit = 10 if len(json.loads(path.read_text())["locations"]) <= 60 else 600
        run = bench.solve("wtsp", path, "--method", "exact", "--time-limit", limit)
        answer = run.solutions[0]
        if answer["lower_bound"] > float(row["time"]):
            sys.exit(f"{row['instance']}: the bound is above the published time")
        bench.row(
            f"exact, {row['instance']}",
            f"{answer['time']:.0f} at {ratio_of(answer):.4f} of its bound, {run.seconds:.1f} s",
            f"{row['time']} proven in {limit} s",
            answer["guarantee"] == "optimal" and answer["time"] <= float(row["time"]),
        )


def forty(bench: Bench) -> None:
    requests: dict[str, list[str]] = {"wtsp": [], "cttp": ["--profit", "60%"]}
    for problem, flags in requests.items():
        runs = [
            bench.solve(problem, bench.generate("--locations", 40, "--seed", seed), *flags,
                        "--method", "exact", "--time-limit", 60)
            for seed in range(1, 11)
        ]
        proven = sum(run.solutions[0]["guarantee"] == "optimal" for run in runs)
        memory = max(run.megabytes for run in runs)
        bench.row(
            f"exact {problem}, 40 locations",
            f"{proven} of 10; median {statistics.median(run.seconds for run in runs):.1f} s, "
            f"worst {max(run.seconds for run in runs):.1f} s and {memory:.0f} MB",
            "9 in 60 s and 2 GB",
            proven >= 9 and memory < 2048,
        )
