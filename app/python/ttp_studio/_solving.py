"""Solving a problem."""

import time
from collections.abc import Callable, Iterable
from typing import Any

from . import _checks as checks
from . import _core, _fields, _running, _saving
from ._goal import TourLike, asked_goal
from ._instance import Instance, checked
from ._records import Solution, solution_from, trace_from
from ._result import Result

LEAST_SECONDS = 1e-3  # for the solver, when the preparations have used up the time limit


def _optional_count(name: str, value: int | None, least: int = 0) -> int | None:
    return None if value is None else checks.whole(name, value, least, checks.UINT64)


def _notes_on(instance: Instance, problem: str, options: dict[str, Any]) -> list[str]:
    notes = []
    if instance._model.stays_home() and instance.end is None:
        notes.append("There are no items to collect, so the thief stays home. For a round trip "
                     'through every location, add visit="all".')
    if options["max_points"] is not None and problem != "pareto":
        notes.append("max_points was ignored; it is for pareto.")
    if options["trace"] and options["method"] != "paper":
        notes.append("trace was ignored; it is for the method paper.")
    if instance.goal.problem == "budget" != problem:
        notes.append("The instance's time budget was ignored; it is for budget.")
    return notes


def solve(
    instance: Instance, problem: str | None = None, *, method: str = "refined",
    profit: float | str | None = None, items: checks.Ids | str | None = None,
    max_time: float | None = None, tour: TourLike | None = None, max_points: int | None = None,
    time_limit: float | None = None, iterations: int | None = None, seed: int = 1,
    threads: int | None = None, epsilon: float = 1, base: int | str = "e", trace: bool = False,
    guess: int | None = None, warm_start: Solution | Iterable[Solution] = (),
    progress: Callable[[_running.Progress], object] | None = None, **rules: Any,
) -> Result:
    """Finds a tour, or the front of time against profit, as `ttp solve` does.

    Other threads can run meanwhile. Ctrl-C ends the run, and the best so far is returned. What the
    arguments leave open of the goal comes from `instance.goal`.

    Args:
        problem: "wtsp" (the fastest tour for given items), "cttp" (for a given profit), "pareto"
            (the front), "classic" (the largest profit - rent * time) or "budget" (the most profit
            within a time).
        method: "refined" (the best in the time allowed), "paper" or "exact" (a proven optimum).
        profit: For cttp: the profit to reach, or a share of the largest, such as "50%".
        items: For wtsp: the items to collect, "all" or "none". The capacity is raised to fit them.
        max_time: For budget: the travel time to keep within.
        tour: Keep this tour, and choose only the items: a list, a Solution, or a file. "none"
            drops the instance's own.
        max_points: For pareto: the most points in the front.
        time_limit: Seconds for this call. By default it ends when the search stalls.
        iterations: Units of search work. Without a time limit, one seed then gives one answer.
        seed: For the search's random choices.
        threads: By default one for each core.
        epsilon: The paper's accuracy, from 0.01; smaller is slower.
        base: The paper's Algorithm 1 as printed (2), or derandomised ("e").
        trace: Record the steps of the method "paper" in `Result.trace`.
        guess: Record those of this entry of `Trace.guesses`, and not the winner's.
        warm_start: Solutions for "refined" to start from.
        progress: Called with a Progress, on the calling thread, about 20 times a second and at
            the end. If it raises an exception, the run ends and that is passed on.
        rules: Any of Instance's arguments from `f` on, such as `end` or `capacity`.

    Raises:
        NoSolutionError: The profit cannot be reached, or the time cannot be kept.
        LimitError: The instance is too large for the method.
    """
    started = time.perf_counter()
    _fields.only(_fields.RULES, rules)
    instance = checked(instance).replace(**rules) if rules else checked(instance)
    if progress is not None and not callable(progress):
        raise checks.wrong_type("progress", "a function", progress)
    options: dict[str, Any] = {
        "method": _core.method_name(checks.text("method", method)),
        "epsilon": checks.real("epsilon", epsilon),
        "base": checks.text("base", str(base)),
        "max_points": _optional_count("max_points", max_points, 1),
        "time_limit": None if time_limit is None else checks.real("time_limit", time_limit),
        "iterations": _optional_count("iterations", iterations),
        "seed": checks.whole("seed", seed, most=checks.UINT64),
        "threads": 0 if threads is None else checks.whole("threads", threads, most=checks.INT32),
        "trace": checks.one_of(bool, "trace", trace) or guess is not None,
        "guess": _optional_count("guess", guess),
    }
    model = instance._model
    notes = [*instance._origin.notes, *model.metric_notes()]
    goal = asked_goal(model, instance.goal, notes, problem, profit, items, max_time, tour)
    notes += _notes_on(instance, goal.problem, options)
    seeds = _saving.solution_list(instance, "warm_start", warm_start)
    if seeds and options["method"] == "paper":
        notes.append("warm_start was ignored; the method paper builds its own tours.")

    left = dict(options)
    if time_limit is not None:
        spent = time.perf_counter() - started
        left["time_limit"] = max(options["time_limit"] - spent, LEAST_SECONDS)
    job = _core.Job()
    interrupted = _running.run(job, lambda: job.start(model, vars(goal), left, seeds), progress,
                               started)

    fields = job.result()
    fields["solutions"] = [solution_from(solution) for solution in fields["solutions"]]
    fields["trace"] = fields["trace"] and trace_from(fields["trace"])
    if guess is not None and fields["trace"] and fields["trace"].traced != guess:
        notes.append(f"There is no guess {guess}, so the steps are the winner's.")
    fields["notes"] = notes + fields["notes"]
    return Result(**fields, instance=instance, goal=goal, method=options["method"],
                  seconds=time.perf_counter() - started, interrupted=interrupted, _options=options)
