import csv
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import ttp_studio as ttp
from support import setting


def test_against_counting_squares() -> None:
    random = np.random.default_rng(1)
    for size in range(30):
        points = random.integers(0, 12, (size, 2))
        squares = sum(any(time <= x and profit > y for time, profit in points)
                      for x in range(9) for y in range(12))
        assert ttp.hypervolume(points, nadir_time=9) == squares
        assert ttp.hypervolume(points, nadir_time=9, ideal_time=1, ideal_profit=4) == squares / 32
        rows = points.tolist()
        unbeaten = {rows.index(row) for row in rows if not any(
            other != row and other[0] <= row[0] and other[1] >= row[1] for other in rows)}
        assert ttp.non_dominated(points).tolist() == sorted(unbeaten, key=rows.__getitem__)


def test_every_form_of_a_front(town: ttp.Instance) -> None:
    result = ttp.solve(town, method="exact")
    result.save("front.json")
    population = ttp.evaluate_many(town, [[]] + [best.tour for best in result.solutions],
                                   [[]] + [best.items for best in result.solutions])
    area = ttp.hypervolume(result, nadir_time=9000)
    forms: list[Any] = [result.solutions, population, ttp.read_front("front.json")]
    for front in forms:
        assert ttp.hypervolume(front, nadir_time=9000) == area > 0
    assert ttp.non_dominated(population).tolist() == list(range(1, len(population)))
    assert len(ttp.non_dominated(ttp.evaluate_many(town, [[]]))) == 0


def test_gives_the_competitions_score() -> None:
    folder = Path(setting("TTP_DATA"), "gecco19")
    rows = csv.DictReader((folder / "hypervolume.csv").read_text().splitlines())
    row = next(row for row in rows if row["instance"] == "a280-n279")
    box = {key: float(row[key]) for key in ("nadir_time", "ideal_time", "ideal_profit")}
    score = ttp.hypervolume(ttp.read_front(folder / "HPI_a280-n279.f"), **box)
    assert score == pytest.approx(float(row["competition_best"]), abs=1e-6)
