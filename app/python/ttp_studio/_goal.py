"""The question that is asked of an instance."""

import math
import os
from dataclasses import dataclass
from typing import Any

from . import _checks as checks
from . import _core
from ._errors import UsageError
from ._records import Solution

TourLike = checks.Ids | Solution | checks.Path


@dataclass(frozen=True)
class Goal:
    """A problem with its figures. Those that the problem does not use are None.

    Attributes:
        problem: "wtsp", "cttp", "pareto", "classic" or "budget".
        profit: For cttp, the profit to reach.
        items: For wtsp, the items to collect; None means all.
        max_time: For budget, the time to keep within.
        tour: The given tour, along which only the items are chosen.
    """

    problem: str = "pareto"
    profit: int | None = None
    items: tuple[int, ...] | None = None
    max_time: float | None = None
    tour: tuple[int, ...] | None = None


def goal_from(fields: dict[str, Any]) -> Goal:
    for key, value in fields.items():
        fields[key] = tuple(value) if isinstance(value, list) else value
    return Goal(**fields)


def goal_judging(model: _core.Model, solution: Solution) -> Goal:
    """A goal under which the solution is valid: wtsp, if that raised the capacity for it."""
    if solution.weight == solution.capacity > model.capacity():
        return Goal("wtsp", items=tuple(_core.items(model, solution.items, False)))
    return Goal()


def given_tour(model: _core.Model, tour: TourLike, notes: list[str]) -> list[int]:
    if isinstance(tour, (str, bytes, os.PathLike)):
        stops, said = _core.read_given_tour(checks.path_bytes(tour), model)
        notes += said
        return stops
    return _core.tour(model, tour.tour if isinstance(tour, Solution) else tour)


def _target(model: _core.Model, profit: float | str, tour: list[int] | None) -> int:
    """Profits are whole, so the target is rounded up."""
    if not isinstance(profit, str):
        checks.real("profit", profit)
        return checks.whole("profit", profit if profit == int(profit) else math.ceil(profit))
    try:
        percent = float(profit[:-1]) if profit.endswith("%") else math.nan
    except ValueError:
        percent = math.nan
    if not 0 <= percent <= 100:
        raise UsageError(f'profit must be a number, or from "0%" to "100%", not {profit!r}')
    largest = model.largest_profit(tour)
    return min(largest, math.ceil(float(largest) * percent / 100))


def _chosen_items(model: _core.Model, items: checks.Ids | str) -> list[int] | None:
    if not isinstance(items, str):
        return sorted(_core.items(model, items, False))
    if items not in ("all", "none"):
        raise UsageError(f'items must be a list of numbers, "all" or "none", not {items!r}')
    return None if items == "all" else []


def asked_goal(
    model: _core.Model, saved: Goal, notes: list[str], problem: str | None,
    profit: float | str | None, items: checks.Ids | str | None, max_time: float | None,
    tour: TourLike | None,
) -> Goal:
    """The goal that the arguments ask for. What they leave open comes from the saved one."""
    if problem is None:
        problem = saved.problem
    problem = _core.problem_name(checks.text("problem", problem))
    for name, value, owner in (("profit", profit, "cttp"), ("items", items, "wtsp"),
                               ("max_time", max_time, "budget")):
        if value is not None and problem != owner:
            notes.append(f"{name} was ignored; it is for {owner}.")

    stops = None
    if problem == "wtsp":
        if tour is not None:
            notes.append("tour was ignored; wtsp keeps the items and chooses the tour.")
    elif tour is None and saved.tour is not None:
        notes.append('The tour is the one given with the instance; tour="none" lets the solver '
                     "choose.")
        stops = list(saved.tour)
    elif tour is not None and not (isinstance(tour, str) and tour == "none"):
        stops = given_tour(model, tour, notes)
    fields: dict[str, Any] = {"problem": problem, "tour": stops}

    if problem == "cttp":
        if profit is None and saved.profit is None:
            raise UsageError('cttp needs a target, such as profit=400 or profit="50%"')
        fields["profit"] = saved.profit if profit is None else _target(model, profit, stops)
    elif problem == "budget":
        if max_time is None and saved.max_time is None:
            raise UsageError("budget needs a time, such as max_time=500")
        fields["max_time"] = checks.real("max_time", saved.max_time if max_time is None
                                         else max_time)
    elif problem == "wtsp" and items is not None:
        fields["items"] = _chosen_items(model, items)
    elif problem == "wtsp" and saved.items is not None:
        notes.append('The items are those chosen with the instance; items="all" takes every one.')
        fields["items"] = saved.items
    return goal_from(fields)
