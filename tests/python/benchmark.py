"""Times the evaluation of a population, in microseconds of processor time for each member.

    cmake --build build --target bench_evaluate
    PYTHONPATH=build/python python3 tests/python/benchmark.py build/bin/bench_evaluate FILE.ttp...
"""

import math
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import ttp_studio as ttp
from plain import PlainEvaluator, random_population

MEMBERS = 500
REPEATS = 9  # the quickest counts


def seconds_each(work: Callable[[], object]) -> float:
    least = math.inf
    for _ in range(REPEATS):
        started = time.process_time()
        work()
        least = min(least, time.process_time() - started)
    return least / MEMBERS


def measure(program: str, path: Path) -> dict[str, float]:
    instance = ttp.read(path)
    tours, packings = random_population(instance, MEMBERS)
    tour_lists, packing_lists = tours.tolist(), packings.astype(int).tolist()
    plain = PlainEvaluator(instance)

    def singly() -> list[ttp.Solution]:
        return [ttp.evaluate(instance, tour, packing) for tour, packing in zip(tours, packings)]

    figures = ttp.evaluate_many(instance, tours, packings)
    if not all(math.isclose(plain(*member)[0], found)
               for *member, found in zip(tour_lists, packing_lists, figures.time)):
        sys.exit(f"{path}: the evaluators disagree")
    with tempfile.TemporaryDirectory() as scratch:
        saved = Path(scratch, "population.json")
        ttp.save_solutions(instance, singly(), saved)
        native = float(subprocess.check_output([program, str(path), str(saved), str(REPEATS)]))
    return {
        "C++": native,
        "arrays": seconds_each(lambda: ttp.evaluate_many(instance, tours, packings)),
        "lists": seconds_each(
            lambda: ttp.evaluate_many(instance, tour_lists, packings=packing_lists)),
        "one by one": seconds_each(singly),
        "plain Python": seconds_each(lambda: list(map(plain, tour_lists, packing_lists))),
    }


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    for file in map(Path, sys.argv[2:]):
        row = measure(sys.argv[1], file)
        print(file.stem, *(f"{way} {1e6 * seconds:.1f}" for way, seconds in row.items()), sep=" | ")
