"""Solutions and the paper's steps as plain data, with the JSON's keys as attributes."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple


@dataclass(frozen=True)
class Subtour:
    """A loop through the start, as one of the paper's algorithms built it.

    Attributes:
        source: "doubling" (Algorithm 1), "intervals" (2), "single_items" (3) or "empty_round".
        stops: In travel order, without the start.
        length: What `length_budget` limits: the loop, or in Algorithm 2 the path home.
        interval_from, interval_to: The loads between which the loop is meant to run.
        time: As a separate loop, under the load carried into it.
        threshold: The least profit per unit of time that was acceptable.
        kept: Whether it is part of the solution's tour.
    """

    source: str
    stops: list[int]
    items: list[int]
    length: float
    length_budget: float | None
    weight: int
    interval_from: int
    interval_to: int
    profit: int
    time: float
    threshold: float | None
    kept: bool


@dataclass(frozen=True)
class Solution:
    """A valid tour with its items, its figures, and what is proven about it.

    Attributes:
        tour: From the start to the end, which as a rule is the start again.
        items: Ascending.
        objective: profit - rent * time.
        capacity: The one that it was judged by; wtsp may have raised it.
        lower_bound: No answer to the request is faster; outside wtsp and cttp, no tour with this
            profit. Where the tour was given, bounds speak only of the packings along it.
        profit_bound: For budget: no tour within the time brings more.
        guarantee: "optimal", "theorem", "certified" or "none".
        subtours: In travel order; only the method "paper" has them.
    """

    tour: list[int]
    items: list[int]
    profit: int
    weight: int
    distance: float
    time: float
    objective: float
    capacity: int
    lower_bound: float | None
    profit_bound: int | None
    guarantee: str
    subtours: list[Subtour] = field(repr=False)


class Leg(NamedTuple):
    """One edge of a tour, with the `load` and the `profit` that are in the bag along it."""

    origin: int
    destination: int
    distance: float
    load: int
    profit: int
    speed: float
    time: float


@dataclass(frozen=True)
class Step:
    """One line of the paper's pseudocode, as it ran.

    Attributes:
        line: The algorithm and the line, such as "doubling_quota" or "singles_append".
        outcome: "none", "accepted", "empty", "inefficient", "over_time", "too_heavy" or
            "too_little_profit".
        round: The loop's counter: s in Algorithm 1, i in Algorithm 2, the item in Algorithm 3.
        repeats: How many turns of the loop the step stands for. Figures are those of the first.
        candidate: The loop or tour that the line is about.
        abridged: The candidate's stops and items were left out to save memory.
        threshold: The least profit per unit of time.
        tour_time: Of the tour built so far.
        deadline: In Algorithm 3, the heaviest load under which the item is fetched.
        weight_bound: In Algorithm 1, no loop within the budget is heavier.
        remaining_count, remaining_weight, remaining_profit: Of the items that are still free.
    """

    line: str
    outcome: str
    round: int
    repeats: int
    candidate: Subtour
    abridged: bool
    threshold: float | None
    time_limit: float | None
    tour_time: float | None
    deadline: int | None
    weight_bound: int | None
    remaining_count: int
    remaining_weight: int
    remaining_profit: int


@dataclass(frozen=True)
class Guess:
    """One run of Algorithm 1 for an `offset`, or of Algorithms 2 and 3 for a `time_guess` D.

    Attributes:
        least_profit: What its tour needs in order to pass.
        outcome: "won", "slower" or "too_little_profit".
        source: The algorithm whose tour it chose, named as in Subtour.
    """

    start: int
    offset: float | None
    time_guess: float | None
    target_profit: float
    least_profit: float
    outcome: str
    source: str
    profit: int
    time: float


@dataclass(frozen=True)
class Trace:
    """What the paper's algorithms did: their guesses, and the steps of one of them.

    Attributes:
        steps, solution, thresholds: Of the guess `guesses[traced]`. Thresholds are loads.
        guesses: In order. Of a long sweep of `guesses_tried`, an even sample and every winner.
        winner: The guess that made the answer; for a front, its most profitable point.
        guess_of_solution: For each solution of the result, the guess that made it.
        exact_subroutines: Whether they were exact, so that the theorems apply as they stand.
    """

    steps: list[Step] = field(repr=False)
    solution: Solution = field(repr=False)
    thresholds: list[int] = field(repr=False)
    guesses: list[Guess] = field(repr=False)
    guesses_tried: int
    traced: int
    winner: int
    guess_of_solution: list[int] = field(repr=False)
    exact_subroutines: bool


def solution_from(fields: dict[str, Any]) -> Solution:
    fields["subtours"] = [Subtour(**loop) for loop in fields["subtours"]]
    return Solution(**fields)


def trace_from(fields: dict[str, Any]) -> Trace:
    for step in fields["steps"]:
        step["candidate"] = Subtour(**step["candidate"])
    fields["steps"] = [Step(**step) for step in fields["steps"]]
    fields["guesses"] = [Guess(**guess) for guess in fields["guesses"]]
    fields["solution"] = solution_from(fields["solution"])
    return Trace(**fields)
