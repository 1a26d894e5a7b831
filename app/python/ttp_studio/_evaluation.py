"""The evaluator that the window and the command line use, for one solution or for many."""

import math
import numbers
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _checks as checks
from . import _core
from ._errors import InputError, UsageError, with_numbering
from ._goal import goal_judging
from ._instance import Instance, checked
from ._records import Leg, Solution, solution_from

Population = Iterable[checks.Ids] | NDArray[Any]


@dataclass(frozen=True, eq=False)
class Evaluations:
    """The figures of a population, as arrays with an entry for each member.

    An invalid member is the worst in every respect: its time and distance are infinite, its
    objective is minus infinity, and its profit and weight are 0.

    Attributes:
        objective: profit - rent * time.
        faults: The rule that each invalid member breaks, by its index.
    """

    time: NDArray[np.float64]
    profit: NDArray[np.int64]
    weight: NDArray[np.int64]
    distance: NDArray[np.float64]
    objective: NDArray[np.float64]
    valid: NDArray[np.bool_]
    faults: dict[int, str]

    def __len__(self) -> int:
        return len(self.time)


def _time_allowed(instance: Instance, max_time: float | None) -> float:
    if max_time is None:
        return math.inf if instance.goal.max_time is None else instance.goal.max_time
    if isinstance(max_time, float) and max_time == math.inf:
        return max_time
    return checks.real("max_time", max_time)


def evaluate(
    instance: Instance, tour: checks.Ids, items: checks.Ids | None = None, *,
    packing: checks.Ids | None = None, max_time: float | None = None,
) -> Solution:
    """The figures of a tour. Raises InputError, which names the broken rule, if it is invalid.

    Args:
        tour: Locations from the start to the end. The return to the start may be left out.
        items: The numbers of the items that are taken, or True or False for every item.
        packing: In place of `items`, a 1 or 0 for every item.
        max_time: A slower tour is invalid. By default the instance's own budget, if its goal has
            one; math.inf lifts that.
    """
    if items is not None and packing is not None:
        raise UsageError("give either items or packing, not both")
    taken = packing if packing is not None else items if items is not None else ()
    try:
        return solution_from(_core.evaluate(checked(instance)._model, tour, taken,
                                            packing is not None, _time_allowed(instance, max_time)))
    except InputError as error:
        if (isinstance(items, (Sequence, np.ndarray)) and "collected twice" in str(error)
                and len(items) == instance.item_count and set(items) <= {0, 1}):
            error.add_note("To give a 1 or 0 for every item, pass it as packing=.")
        raise


def _sized(name: str, rows: Any) -> Any:
    if hasattr(rows, "__array__") and np.ndim(rows) > 0:
        return np.asarray(rows)
    if isinstance(rows, (str, bytes, dict, np.ndarray)) or not isinstance(rows, Iterable):
        raise checks.wrong_type(name, "a list or an array", rows)
    return list(rows)


def evaluate_many(
    instance: Instance, tours: Population | checks.Ids, items: Population | None = None, *,
    packings: Population | None = None, max_time: float | None = None,
) -> Evaluations:
    """The figures of a whole population in one call, at nearly the speed of C++.

    Each argument is a list of what `evaluate` takes, or an array with a row for each member.
    `tours` may also be one tour that all members share. A member that breaks a rule is reported in
    the result, and does not stop the others. Other threads can run meanwhile.
    """
    if items is not None and packings is not None:
        raise UsageError("give either items or packings, not both")
    routes = _sized("tours", tours)
    if packings is not None:
        taken = _sized("packings", packings)
    else:
        taken = None if items is None else _sized("items", items)
    if len(routes) and isinstance(routes[0], numbers.Number):
        routes = [routes] * (1 if taken is None else len(taken))
    figures = _core.evaluate_many(
        checked(instance)._model, routes, [()] * len(routes) if taken is None else taken,
        packings is not None, _time_allowed(instance, max_time))

    faults = {index: with_numbering(fault) for index, fault in figures.pop("faults").items()}
    valid = np.ones(len(routes), bool)
    valid[list(faults)] = False
    arrays = {key: np.frombuffer(data, np.int64 if key in ("profit", "weight") else float).copy()
              for key, data in figures.items()}
    return Evaluations(**arrays, valid=valid, faults=faults)


def legs(instance: Instance, solution: Solution) -> list[Leg]:
    """The edges of a solution's tour in order, each with its load, speed and time."""
    model = checked(instance)._model
    goal = goal_judging(model, checks.one_of(Solution, "solution", solution))
    if goal.problem == "wtsp":
        model = model.for_goal(vars(goal))
    return [Leg(*leg) for leg in _core.legs(model, solution.tour, solution.items)]
