"""Fronts of time against profit."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _checks as checks
from ._errors import InputError, UsageError
from ._evaluation import Evaluations
from ._records import Solution
from ._result import Result

Front = Result | Evaluations | Iterable[Solution] | checks.Table


def points_of(front: Front) -> NDArray[np.float64]:
    """Rows of (time, profit). An invalid member of a population has an infinite time."""
    if isinstance(front, Evaluations):
        return np.column_stack([front.time, front.profit])
    rows: Any = front.solutions if isinstance(front, Result) else front
    if isinstance(rows, Iterable) and not hasattr(rows, "__array__"):
        rows = [(row.time, row.profit) if isinstance(row, Solution) else row for row in rows]
    points = checks.table("front", rows, ("time", "profit")).astype(float)
    if not ((points >= 0).all() and np.isfinite(points[:, 1]).all()):
        raise InputError("the times and profits of a front must be numbers that are not negative")
    return points


def non_dominated(front: Front) -> NDArray[np.intp]:
    """The indices of the points that no other beats, by rising time. Of equal ones, the first.

    `front` is a Result, Evaluations, solutions, or rows of (time, profit).
    """
    time, profit = points_of(front).T
    order = np.lexsort((-profit, time))
    order = order[np.isfinite(time[order])]
    best_before = np.maximum.accumulate(np.concatenate([[-1.0], profit[order]]))[:-1]
    return np.asarray(order[profit[order] > best_before], np.intp)


def hypervolume(
    front: Front, *, nadir_time: float, ideal_time: float | None = None,
    ideal_profit: float | None = None,
) -> float:
    """The area that a front dominates, above a profit of 0 and up to `nadir_time`.

    With `ideal_time` and `ideal_profit` it is a share of the box from there to the nadir, which is
    the score of the GECCO 2019 competition. `front` is as for `non_dominated`, and may have
    dominated points.
    """
    nadir = checks.real("nadir_time", nadir_time)
    points = points_of(front)
    time, profit = points[non_dominated(points)].T
    area = float(np.sum(np.maximum(nadir - time, 0) * np.diff(profit, prepend=0)))
    if ideal_time is None and ideal_profit is None:
        return area
    if ideal_time is None or ideal_profit is None:
        raise UsageError("give both ideal_time and ideal_profit, or neither")
    width = nadir - checks.real("ideal_time", ideal_time)
    height = checks.real("ideal_profit", ideal_profit)
    if width <= 0 or height == 0:
        raise UsageError("ideal_time must be below nadir_time, and ideal_profit above 0")
    return area / (width * height)
