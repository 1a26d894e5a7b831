"""The speed of `paper` and `exact`, and the strength of the lower bounds."""

import math
import statistics

from harness import Bench

REQUESTS: list[tuple[str, list[str]]] = [("wtsp", [])]
REQUESTS += [("cttp", ["--profit", f"{share}%"]) for share in (25, 50, 90)]


def exact(bench: Bench) -> None:
    known = bench.table("exact/optima.csv")
    runs = [
        bench.solve("classic", bench.data / "exact" / row["instance"], "--method", "exact")
        for row in known
    ]
    proven = sum(
        run.solutions[0]["guarantee"] == "optimal"
        and math.isclose(run.solutions[0]["objective"], float(row["objective"]), rel_tol=1e-9)
        for run, row in zip(runs, known)
    )
    seconds = [run.seconds for run in runs]
    memory = max(run.megabytes for run in runs)
    bench.row(
        "exact classic",
        f"{proven} proven; median {statistics.median(seconds):.2f} s, "
        f"worst {max(seconds):.2f} s and {memory:.0f} MB",
        "all; 1 s, 60 s and 4 GB",
        proven == len(known)
        and statistics.median(seconds) < 1
        and max(seconds) < 60
        and memory < 4096,
    )
    path = bench.generate("--locations", 20, "--capacity-share", 1)
    for problem in ("wtsp", "cttp", "pareto"):
        flags = ["--profit", "90%"] if problem == "cttp" else []
        run = bench.solve(problem, path, "--method", "exact", *flags)
        bench.row(
            f"exact {problem}, 20 locations",
            f"{run.seconds:.2f} s, {run.megabytes:.0f} MB",
            "10 s, 2 GB",
            run.seconds < 10 and run.megabytes < 2048,
        )


def paper(bench: Bench) -> None:
    gecco = bench.data / "gecco19"
    for name, path, limits in [
        (
            "50 locations",
            bench.generate("--locations", 50),
            {"wtsp": 1, "cttp": 1, "pareto": 1, "classic": 1},
        ),
        ("a280-n279", gecco / "a280-n279.txt", {"wtsp": 2, "cttp": 5, "pareto": 30}),
        ("fnl4461-n4460", gecco / "fnl4461-n4460.txt", {"wtsp": 60, "cttp": 60}),
    ]:
        for problem, limit in limits.items():
            flags = ["--profit", "50%"] if problem == "cttp" else []
            run = bench.solve(problem, path, "--method", "paper", *flags)
            bench.row(
                f"paper {problem}, {name}",
                f"{run.seconds:.2f} s, {run.megabytes:.0f} MB",
                f"{limit} s, 1 GB",
                run.seconds < limit and run.megabytes < 1024,
            )


def certificates(bench: Bench) -> None:
    for path in bench.competition():
        for method in ("paper", "refined"):
            tight = method == "refined" and path.stem.startswith("a280")
            limit = ["--time-limit", 3 if tight else 10] if method == "refined" else []
            answers = [
                bench.solve(problem, path, "--method", method, *flags, *limit).solutions[0]
                for problem, flags in REQUESTS
            ]
            ratios = [answer["time"] / answer["lower_bound"] for answer in answers]
            bench.row(
                f"time ÷ bound, {method}, {path.stem}",
                ", ".join(f"{ratio:.3f}" for ratio in ratios),
                "1.5" if tight else "certified",
                all(answer["guarantee"] != "none" for answer in answers)
                and (not tight or max(ratios) <= 1.5),
            )
