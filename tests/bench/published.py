"""Thief orienteering, packing for a given tour and classic records, beside published values."""

import math
import statistics
from decimal import Decimal
from typing import Iterator

from harness import Bench

Row = dict[str, str]

RECORD_SEEDS = 5
# Bound ÷ objective: half the excess that the sum over loads and the walks leave.
BOUND_TARGETS = {
    "eil76_n75": 1.135, "eil76_n375": 1.315, "eil76_n750": 1.125,
    "a280_n279": 1.11, "a280_n1395": 1.205, "a280_n2790": 1.08,
    "u574_n573": 1.145, "u574_n2865": 1.2, "u574_n5730": 1.09,
    "d2103_n2102": 1.15, "d2103_n10510": 1.235, "d2103_n21020": 1.09,
    "pla7397_n7396": 1.12, "pla7397_n36980": 1.15, "pla7397_n73960": 1.07,
}
RECORD_SECONDS = 10
NOISE = 2  # standard deviations of one run, which is all that release_1_10s is


def rounding(figure: str) -> float:
    """Half of the last printed digit."""
    return float(10.0 ** int(Decimal(figure).as_tuple().exponent) / 2)


def orienteering(bench: Bench) -> None:
    gaps = []
    for known in bench.chosen("orienteering/best.csv"):
        seconds = max(1, float(known["seconds"]) / 10)
        path = bench.data / "orienteering" / known["instance"]
        table = f"orienteering-{seconds:g}s"
        run = bench.batch(table, "budget", [path], "--time-limit", seconds)[0]
        gaps.append(1 - int(run["profit"]) / int(known["best_published"]))
        bench.row(
            f"budget, {path.stem}, {seconds:g} s",
            f"{run['profit']}, gap {gaps[-1]:+.3%}; bound {run['profit_bound']}",
            f"within 0.5% of {known['best_published']}",
            gaps[-1] <= 0.005,
        )
    if gaps:
        reached = sum(gap <= 0 for gap in gaps)
        bench.row(
            "thief orienteering",
            f"{reached} of {len(gaps)} reached, {sum(gap < 0 for gap in gaps)} passed; "
            f"worst gap {max(gaps):.3%}",
            "90%; 0.5%",
            reached >= 0.9 * len(gaps) and max(gaps) <= 0.005,
        )


def report_proofs(
    bench: Bench, work: str, pairs: list[tuple[Row, Row]], score: str, limit: float
) -> None:
    """Each pair is a run and the published optimum."""
    if not pairs:
        return
    failed = [
        known["instance"]
        for run, known in pairs
        if run["guarantee"] != "optimal"
        or not math.isclose(float(run[score]), float(known[score]), rel_tol=1e-9)
    ]
    seconds = [float(run["seconds"]) for run, _ in pairs]
    bench.row(
        work,
        f"{len(pairs) - len(failed)} of {len(pairs)} proven; "
        f"median {statistics.median(seconds):.2f} s, worst {max(seconds):.2f} s"
        + "".join(f"; not {name}" for name in failed),
        f"all, in {limit} s each",
        not failed and max(seconds) <= limit,
    )


def orienteering_exact(bench: Bench) -> None:
    limit = 10
    optima = bench.chosen("orienteering/optima.csv")
    paths = [bench.data / "orienteering" / known["instance"] for known in optima]
    flags = ["--method", "exact", "--time-limit", limit]
    runs = bench.batch("orienteering-exact", "budget", paths, *flags) if paths else []
    report_proofs(bench, "exact thief orienteering", list(zip(runs, optima)), "profit", limit)


def given_tour(bench: Bench) -> None:
    limit = 2
    folder = bench.data / "fixed-tour"
    pairs = []
    for known in bench.chosen("fixed-tour/optima.csv"):
        flags = ["--method", "exact", "--time-limit", limit, "--tour", folder / known["tour"]]
        path = folder / f"{known['instance']}.ttp"
        pairs.append((bench.batch(f"along-{known['tour']}", "classic", [path], *flags)[0], known))
    report_proofs(bench, "exact packing for a given tour", pairs, "objective", limit)


def classic_runs(bench: Bench, seeds: int) -> Iterator[tuple[Row, list[Row]]]:
    """Each instance's known values and its runs, which both parts below share."""
    for known in bench.chosen("classic/best.csv"):
        path = bench.data / "classic" / f"{known['instance']}.ttp"
        flags = ["--time-limit", RECORD_SECONDS, "--seeds", seeds]
        yield known, bench.batch("records", "classic", [path], *flags)[:seeds]


def records(bench: Bench) -> None:
    for known, runs in classic_runs(bench, RECORD_SEEDS):
        scores = [float(run["objective"]) for run in runs]
        worst, mean, best = min(scores), statistics.mean(scores), max(scores)
        record, first = known["best_published"], known["release_1_10s"]
        bench.row(
            f"classic, {known['instance']}, {RECORD_SECONDS} s",
            f"worst {worst:.1f}, mean {mean:.1f}, best {best:.1f}",
            f"worst {record} and within 1% of the best; mean {first}",
            worst >= float(record) - rounding(record)
            and worst >= best - 0.01 * abs(best)
            and mean >= float(first) - rounding(first) - NOISE * statistics.stdev(scores),
        )


def classic_bounds(bench: Bench) -> None:
    for known, (run,) in classic_runs(bench, 1):
        objective, bound = float(run["objective"]), float(run["objective_bound"] or "inf")
        record = known["best_published"]
        target = BOUND_TARGETS.get("_".join(known["instance"].split("_")[:2]), math.inf)
        bench.row(
            f"bound ÷ objective, {known['instance']}, {RECORD_SECONDS} s",
            f"{bound / objective:.3f}",
            f"{target}, and no bound below a known objective",
            max(objective, float(record) - rounding(record)) <= bound <= target * objective,
        )
