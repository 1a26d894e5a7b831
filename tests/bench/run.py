#!/usr/bin/env python3
"""Measures the figures of docs/benchmarks.md. Run `./run test` first, on an idle machine."""

import argparse
import os
import sys
import tempfile
from pathlib import Path
from typing import Callable

import proofs
import published
import responsiveness
import search_quality
import tightness
from harness import Bench

PARTS: list[Callable[[Bench], None]] = [
    responsiveness.latency,
    responsiveness.limits,
    proofs.exact,
    proofs.paper,
    proofs.certificates,
    tightness.awkward,
    tightness.generated,
    tightness.long_runs,
    tightness.minimum_latency,
    tightness.forty,
    search_quality.classic,
    search_quality.small,
    search_quality.tsplib,
    search_quality.formula,
    search_quality.fronts_10,
    search_quality.fronts_60,
    search_quality.fronts_600,
    published.orienteering,
    published.orienteering_exact,
    published.given_tour,
    published.records,
    published.classic_bounds,
    responsiveness.window,
]


def main() -> int:
    parts = {part.__name__: part for part in PARTS}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"default: all of {', '.join(parts)}")
    parser.add_argument("--programs", type=Path, default=Path(__file__).parents[2] / "build/bin")
    parser.add_argument("--seeds", type=int, default=3, help="for runs of 60 s or less")
    parser.add_argument("--only", default="", help="public instances whose name has this")
    parser.add_argument(
        "--keep", type=Path, help="a folder for the fronts and tables; its finished runs are reused"
    )
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"no such part: {', '.join(unknown)}")
    if not os.environ.get("TTP_DATA"):
        print("skipped: TTP_DATA does not name the folder of public instances")
        return 0

    print("| Work | Measured | Target | |\n|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(
            arguments.programs,
            Path(os.environ["TTP_DATA"]),
            arguments.keep or Path(scratch),
            arguments.seeds,
            arguments.only,
        )
        bench.scratch.mkdir(parents=True, exist_ok=True)
        for name in arguments.parts or parts:
            parts[name](bench)
    return 1 if bench.missed else 0


if __name__ == "__main__":
    sys.exit(main())
