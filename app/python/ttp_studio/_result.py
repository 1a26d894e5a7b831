"""The answer to a request."""

from dataclasses import dataclass, field
from typing import Any

from . import _checks as checks
from . import _core, _saving
from ._errors import warn_of
from ._goal import Goal
from ._instance import Instance
from ._records import Solution, Trace


@dataclass(frozen=True, repr=False)
class Result:
    """What `solve` found and proved, with the keys of `ttp solve --json` as attributes.

    Attributes:
        solutions: One solution, or a front sorted by time.
        instance: With any rules that `solve` was given.
        capacity: The one that the solutions were judged by.
        stopped: The run was cut short, by Ctrl-C, the callback or the time limit.
        interrupted: It was Ctrl-C. A loop over many runs should end on this.
        notes: What was assumed, changed or ignored.
        objective_bound: For classic: no objective is larger.
        front_bound: Ascending (time, profit): no tour with at least that profit is faster.
        remaining_bound: Ascending (load, distance): once it carries that load, no tour for the
            request has less far to go.
        trace: The paper's steps, if `trace=True` asked for them.
    """

    solutions: list[Solution]
    instance: Instance
    goal: Goal
    method: str
    seconds: float
    capacity: int
    stopped: bool
    interrupted: bool
    notes: list[str]
    objective_bound: float | None
    front_bound: list[tuple[float, int]]
    remaining_bound: list[tuple[int, float]]
    trace: Trace | None
    _options: dict[str, Any] = field(compare=False)

    @property
    def problem(self) -> str:
        """The goal's."""
        return self.goal.problem

    @property
    def target_profit(self) -> int | None:
        """For cttp; a percentage has been worked out."""
        return self.goal.profit

    @property
    def max_time(self) -> float | None:
        """For budget."""
        return self.goal.max_time

    @property
    def profit_bound(self) -> int | None:
        """For budget: no tour within the time brings more."""
        return self.solutions[0].profit_bound

    @property
    def given_tour(self) -> bool:
        """Whether only the items were chosen, so that bounds speak only of that tour."""
        return self.goal.tour is not None

    @property
    def rent(self) -> float:
        """The instance's."""
        return self.instance.rent

    def save(self, path: checks.Path) -> None:
        """Writes the solutions in the format that the name asks for.

        A .ttp.json holds the instance too, and opens solved in the window. The others are .json,
        .x, .f, .sol, .thop.sol, .tour and .csv. A `Note` warns of each thing that is left out.
        """
        instance = self.instance
        solutions = _saving.solution_list(instance, "solutions", self.solutions)
        name = _saving.destination(instance, path, solutions)
        if not _core.names_document(name):
            warn_of(_core.write_solutions(name, instance._model, vars(self.goal), solutions, True,
                                          self.problem == "pareto"))
            return
        if instance._origin.has_own_work and _core.same_file(name, instance._origin.path):
            raise _saving.would_overwrite(
                name, "the answer would overwrite an exercise or your own tour")
        draft = instance._draft(self.goal)
        draft.add_answer(instance._model, self._options, solutions, self.seconds)
        warn_of(_core.write(name, draft))

    def __repr__(self) -> str:
        found = f"{len(self.solutions)} solutions"
        if len(self.solutions) == 1:
            only = self.solutions[0]
            found = f"profit {only.profit} in time {only.time:.6g}, guarantee {only.guarantee}"
        stopped = ", stopped" if self.stopped else ""
        return f"<Result of {self.problem} by {self.method}: {found}{stopped}>"
