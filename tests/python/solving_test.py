import dataclasses
import itertools
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

import ttp_studio as ttp
from plain import PlainEvaluator
from support import EXAMPLES, cli_json

GOALS: dict[str, dict[str, Any]] = {
    "wtsp": {}, "cttp": {"profit": "50%"}, "pareto": {}, "classic": {}, "budget": {"max_time": 2500}
}


def as_json(record: Any, like: dict[str, Any]) -> dict[str, Any]:
    """The attributes under the JSON's keys, numbered from 1."""
    fields = {key: getattr(record, key) for key in like}
    for key in fields.keys() & {"tour", "items", "stops"}:
        fields[key] = [number + 1 for number in fields[key]]
    for key in fields.keys() & {"solutions", "subtours"}:
        fields[key] = [as_json(*pair) for pair in zip(fields[key], like[key], strict=True)]
    return fields


@pytest.mark.parametrize("method", ["paper", "refined", "exact"])
@pytest.mark.parametrize("problem", GOALS)
def test_agrees_with_the_command_line(town: ttp.Instance, problem: str, method: str) -> None:
    town.save("town.ttp.json")
    arguments = dict(GOALS[problem], method=method, iterations=20, seed=4, epsilon=2, base=2)
    flags = [f"--{key.replace('_', '-')}={value}" for key, value in arguments.items()]
    printed = cli_json("solve", problem, "town.ttp.json", *flags)
    del printed["seconds"]
    assert as_json(ttp.solve(town, problem, **arguments), printed) == printed


def all_points(town: ttp.Instance, tour: list[int] | None) -> Iterator[tuple[float, int]]:
    plain = PlainEvaluator(town)
    end = town.end or 0
    for packing in itertools.product([0, 1], repeat=town.item_count):
        stops = {at for at, taken in zip(town.item_locations, packing) if taken}
        if town.weights @ packing > town.capacity:
            continue
        if tour is None:
            for order in itertools.permutations(stops - {end}):
                yield plain([0, *order, end], packing)
        elif stops <= set(tour):
            yield plain(tour, packing)


@pytest.mark.parametrize("method", ["refined", "exact"])
@pytest.mark.parametrize("end, tour", [(None, None), (6, None), (None, [0, 4, 2, 1, 5, 0]),
                                       (6, [0, 3, 1, 2, 6])])
def test_agrees_with_brute_force(
    town: ttp.Instance, method: str, end: int | None, tour: list[int] | None
) -> None:
    points = sorted(all_points(town.replace(end=end), tour))
    max_time = points[len(points) // 3][0] + 1e-6
    given: dict[str, Any] = dict(method=method, end=end, tour=tour, iterations=50)

    budget = ttp.solve(town, "budget", max_time=max_time, **given)
    most = max(profit for time, profit in points if time <= max_time)
    assert budget.solutions[0].profit == most <= (budget.profit_bound or 0)
    assert budget.solutions[0].tour[-1] == (end or 0) and budget.given_tour == (tour is not None)

    cttp = ttp.solve(town, "cttp", profit="100%", **given)
    assert cttp.target_profit == max(profit for _, profit in points)
    least = min(time for time, profit in points if profit == cttp.target_profit)
    assert cttp.solutions[0].time == pytest.approx(least)

    front = ttp.solve(town, "pareto", **given)
    assert [best.profit for best in front.solutions] == [
        points[index][1] for index in ttp.non_dominated(points)]
    for bound_time, bound_profit in front.front_bound:
        assert all(time >= bound_time - 1e-6 for time, profit in points if profit >= bound_profit)


@pytest.mark.parametrize("name", ["town.thop", "town.ttp.json"])
@pytest.mark.filterwarnings("ignore::ttp_studio.Note")
def test_a_file_remembers_its_budget(town: ttp.Instance, name: str) -> None:
    town.replace(end=6, metric="ceil_2d").with_goal("budget", max_time=2500).save(name)
    again = ttp.read(name)
    assert (again.goal, again.end) == (ttp.Goal("budget", max_time=2500), 6)
    profit = cli_json("solve", "budget", name, "--method", "exact")["solutions"][0]["profit"]
    assert ttp.solve(again, "budget").solutions[0].profit == profit > 0
    assert ttp.solve(again).max_time == 2500 and ttp.solve(again, max_time=3000).max_time == 3000
    assert any("ignored" in note for note in ttp.solve(again, "classic").notes)


def test_a_tour_may_be_a_solution_a_file_or_the_instances(box: ttp.Instance) -> None:
    Path("given.txt").write_text("1 4 3 2\n")
    tour = [0, 3, 2, 1, 0]
    forms: list[Any] = [tour[:-1], ttp.evaluate(box, tour), "given.txt", Path("given.txt")]
    for given in forms:
        assert ttp.solve(box, "classic", tour=given).solutions[0].tour == tour
    kept = box.with_goal("classic", tour=tour)
    assert ttp.solve(kept, "cttp", profit=10).solutions[0].tour == tour
    assert ttp.solve(kept, "cttp", profit=10, tour="none").solutions[0].tour == [0, 1, 0]


def test_wtsp_takes_the_chosen_items(box: ttp.Instance) -> None:
    chosen = box.with_goal("wtsp", items=[2, 0])
    assert ttp.solve(chosen).solutions[0].items == [0, 2]
    assert ttp.solve(chosen, items="none").solutions[0].items == []
    result = ttp.solve(chosen, items="all", profit=3)
    best = result.solutions[0]
    assert result.capacity == best.capacity == 7 and len(result.notes) == 2
    assert sum(leg.time for leg in ttp.legs(box, best)) == best.time
    assert dataclasses.replace(best, lower_bound=None, guarantee="none") == ttp.evaluate(
        box.replace(capacity=7), best.tour, best.items)


def test_the_papers_steps_build_its_answer() -> None:
    figure = ttp.read(EXAMPLES / "figure-1.ttp.json")
    result = ttp.solve(figure, "wtsp", method="paper", base=2, trace=True)
    best, trace = result.solutions[0], result.trace
    assert trace and trace.solution.tour == best.tour == [
        0, *(stop for loop in best.subtours for stop in loop.stops), 0]
    assert (trace.steps[0].line, trace.steps[-1].line) == ("doubling_begin", "doubling_return")
    assert trace.steps[-1].tour_time == best.time and trace.steps[-1].remaining_count == 0
    assert ttp.solve(figure, "wtsp", method="paper").trace is None


def test_any_guess_can_be_traced(town: ttp.Instance) -> None:
    trace = ttp.solve(town, "cttp", profit="50%", method="paper", guess=0).trace
    assert trace and trace.traced == 0 and trace.guesses[trace.winner].outcome == "won"
    assert trace.solution.profit == trace.guesses[0].profit
    assert trace.steps[-1].line == "choose_tour"


def test_a_warm_start_is_never_lost() -> None:
    city = ttp.generate(60, visit="all")
    good = ttp.solve(city, "classic", iterations=30).solutions[0]
    again = ttp.solve(city, "classic", iterations=0, seed=2, warm_start=good).solutions[0]
    assert again.objective >= good.objective
